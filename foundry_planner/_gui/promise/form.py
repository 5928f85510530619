"""The fields in which the planner puts the customer's question."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QCompleter, QGridLayout, QLabel, QLineEdit, QWidget

from foundry_planner._gui.document import Document
from foundry_planner._gui.moment_edit import MomentEdit
from foundry_planner._gui.replan.morning import likely_now, now_caption, planned_at
from foundry_planner._gui.tables.kinds import Choice, DayOfMonth, Kind, Number
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model.making import (
    lacks_rate,
)
from foundry_planner._model.names import name_key
from foundry_planner._model.problem import Problem
from foundry_planner._model.promise import Question, free_order_name
from foundry_planner._model.replan import with_rate
from foundry_planner._text import Message, tr


def _product_names(problem: Problem) -> list[str]:
    return [product.name for product in problem.products]


_PRODUCT = Choice(_product_names, lambda name: Message("The plan has no {name}.", name=name))


class QuestionForm(QWidget):
    """Reads its fields as the tables read their cells. It asks for a rate only if the product has none."""

    edited = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._problem, self._plan = document.problem, document.plan
        self._layout = QGridLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._captions: dict[QWidget, QLabel] = {}

        self.product = self._product_box(document.selection.product)
        self.pieces, self.rate = QLineEdit(), QLineEdit()
        self.by = QLineEdit(placeholderText=tr("as soon as possible"))
        for line in (self.pieces, self.rate, self.by):
            widest = line.placeholderText() or "1,000,000"
            line.setMinimumWidth(self.fontMetrics().horizontalAdvance(widest + "00"))
        self.now = MomentEdit(self._problem)
        self.now.setToolTip(tr("All before then is taken to have gone to plan, and stays as it is."))
        self.now.show_minute(likely_now(self._problem))
        self._add(tr("&Product"), self.product)
        self._add(tr("Pie&ces"), self.pieces)
        self._add(tr("Pieces a s&hift"), self.rate)
        self._add(tr("Wanted &by"), self.by)
        self._add(now_caption(self._problem), self.now)
        self._show_rate_if_needed()

        self.product.currentTextChanged.connect(self._show_rate_if_needed)
        self.product.currentTextChanged.connect(self.edited)
        self.now.changed.connect(self.edited)
        for line in (self.pieces, self.rate, self.by):
            line.textChanged.connect(self.edited)
        self.setFocusProxy(self.pieces if self.product.currentText() else self.product)

    def question(self) -> Question:
        """Raises Refusal, and puts the focus in the field that is wrong."""
        problem = self._problem
        product = str(self._read(self.product, _PRODUCT))
        # Else the box would respell it on losing the focus, and that would count as a new question.
        self.product.setCurrentIndex(self.product.findText(product))
        self.product.setEditText(product)
        pieces = self._read(self.pieces, Number(pieces=True))
        if not self.rate.isHidden():
            problem = with_rate(problem, product, self._read(self.rate, Number()))
        by = self._read(self.by, DayOfMonth()) if self.by.text().strip() else None
        if self.now.minute != problem.now:
            problem = replace(problem, actuals=planned_at(problem, self._plan, self.now.minute))
        return Question(problem, self._plan, free_order_name(problem, product), product, pieces, by)

    def _read(self, field: QLineEdit | QComboBox, kind: Kind) -> Any:
        text = field.currentText() if isinstance(field, QComboBox) else field.text()
        try:
            return kind.parse(text, self._problem)
        except Refusal as refusal:
            field.setFocus()
            caption = self._captions[field].text().replace("&", "")
            raise Refusal(f"{caption}: {refusal}") from refusal

    def _product_box(self, selected: str | None) -> QComboBox:
        box = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMinimumContentsLength(16)
        box.addItems(sorted(_product_names(self._problem)))
        box.setCurrentIndex(box.findText(selected or ""))
        if completer := box.completer():
            completer.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
            completer.setFilterMode(Qt.MatchFlag.MatchContains)
        return box

    def _add(self, caption: str, field: QWidget) -> None:
        column = len(self._captions)
        label = self._captions[field] = QLabel(caption)
        label.setBuddy(field)
        self._layout.addWidget(label, 0, column)
        self._layout.addWidget(field, 1, column)

    def _show_rate_if_needed(self) -> None:
        typed = name_key(self.product.currentText())
        is_needed = any(
            name_key(p.name) == typed and lacks_rate(self._problem, p) for p in self._problem.products
        )
        self.rate.setVisible(is_needed)
        self._captions[self.rate].setVisible(is_needed)
