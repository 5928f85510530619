"""The toolbar's fields: the method and its parameters from the registry, alpha, time limit and seed."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QPainter, QPalette, QStandardItemModel
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QComboBox,
    QDoubleSpinBox,
    QGridLayout,
    QSpinBox,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from foundry_planner._gui import theme
from foundry_planner._gui.document import Document
from foundry_planner._gui.shell import preferences
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.solving import Job
from foundry_planner._solvers.method import Method
from foundry_planner._solvers.registry import DEFAULT_METHOD, METHODS
from foundry_planner._text import tr

_Index = QModelIndex | QPersistentModelIndex
_GOOD_FOR = Qt.ItemDataRole.AccessibleDescriptionRole
_SECONDS_IN_A_DAY = 86_400


class MethodBar(QWidget):
    """Shows the fields of the chosen method. Each method remembers its own parameters and time limit."""

    method_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._captions: dict[QWidget, Label] = {}
        self._layout = QGridLayout(self)
        self._layout.setContentsMargins(8, 0, 8, 2)
        self._layout.setHorizontalSpacing(10)
        self._layout.setVerticalSpacing(1)

        self.methods = _method_box()
        self._add(tr("Method"), self.methods)
        self.parameters: dict[str, QSpinBox] = {}
        for parameter in (parameter for method in METHODS.values() for parameter in method.parameters):
            if parameter.name not in self.parameters:
                self.parameters[parameter.name] = QSpinBox()
                self._add(f"{parameter.symbol}: {parameter.label}", self.parameters[parameter.name])
        self.time_limit = QSpinBox(maximum=_SECONDS_IN_A_DAY, suffix=" " + tr("s"))
        self._add(
            tr("Time limit"), self.time_limit, tr("The search ends by then, with the best plan it has.")
        )
        self.seed = QSpinBox(maximum=999_999, value=preferences.recall("seed", 0))
        self._add(tr("Seed"), self.seed, tr("The same seed gives the same plan. Change it to see another."))
        self.alpha = QDoubleSpinBox(maximum=1.0, singleStep=0.05)
        self._add(
            tr("Alpha: Floor"),
            self.alpha,
            tr("Each day must make at least this part of an even day's output. 0 turns the floor off."),
        )

        self.methods.currentIndexChanged.connect(self._show_method)
        for name, box in (*self.parameters.items(), ("time_limit", self.time_limit)):
            box.valueChanged.connect(partial(self._remember, name))
        self.seed.valueChanged.connect(partial(preferences.remember, "seed"))
        self.alpha.valueChanged.connect(self._edit_alpha)
        document.changed.connect(self._show_alpha)
        document.changed.connect(self._offer_methods)
        self._show_method()
        self._show_alpha()
        self._offer_methods()
        # Few planners ever need the seed, but one that is in force must be seen.
        self._set_shown(self.seed, self.seed.value() != 0)

    @property
    def method(self) -> Method:
        return METHODS[self.methods.currentData()]

    def job(self) -> Job:
        return Job(
            self._document.problem,
            self.method.name,
            {parameter.name: self.parameters[parameter.name].value() for parameter in self.method.parameters},
            self.seed.value(),
            self.time_limit.value() or None,
        )

    def ask_for_seed(self) -> None:
        self._set_shown(self.seed, True)
        self.seed.setFocus()
        self.seed.selectAll()

    def _set_shown(self, field: QWidget, shown: bool) -> None:
        field.setVisible(shown)
        self._captions[field].setVisible(shown)

    def _add(self, caption: str, field: QWidget, tip: str = "") -> None:
        if isinstance(field, QAbstractSpinBox):
            field.setKeyboardTracking(False)
            field.setCorrectionMode(QAbstractSpinBox.CorrectionMode.CorrectToNearestValue)
        field.setAccessibleName(caption)
        field.setToolTip(theme.plain_tip(tip))
        column = len(self._captions)
        self._captions[field] = Label(caption, ink=theme.muted, scale=0.9, elide=True)
        self._layout.addWidget(self._captions[field], 0, column, Qt.AlignmentFlag.AlignBottom)
        self._layout.addWidget(field, 1, column, Qt.AlignmentFlag.AlignTop)

    def _show_method(self) -> None:
        method = self.method
        preferences.remember("method", method.name)
        self.methods.setToolTip(theme.plain_tip(str(method.good_for)))
        own = {parameter.name: parameter for parameter in method.parameters}
        for name, box in self.parameters.items():
            self._set_shown(box, name in own)
            if parameter := own.get(name):
                self._recall(box, name, parameter.default, parameter.minimum, parameter.maximum)
        if method.time_limit:
            self._recall(self.time_limit, "time_limit", round(method.time_limit), 1, _SECONDS_IN_A_DAY)
        else:
            self._recall(self.time_limit, "time_limit", 0, 0, _SECONDS_IN_A_DAY, blank="–")
        self.method_changed.emit()

    def _recall(self, box: QSpinBox, name: str, default: int, least: int, most: int, blank: str = "") -> None:
        """`blank` is shown in place of the least value."""
        with QSignalBlocker(box):
            box.setRange(least, most)
            box.setSpecialValueText(blank)
            box.setValue(preferences.recall(f"{self.method.name}/{name}", default))

    def _remember(self, name: str, value: int) -> None:
        preferences.remember(f"{self.method.name}/{name}", value)

    def _offer_methods(self) -> None:
        """A method that plans only by the day cannot be chosen for an hour plan."""
        by_hour, rows = self._document.problem.by_hour, self.methods.model()
        assert isinstance(rows, QStandardItemModel)
        for row, method in enumerate(METHODS.values()):
            is_able = method.plans_by_hour or not by_hour
            if rows.item(row).isEnabled() != is_able:
                rows.item(row).setEnabled(is_able)
                rows.item(row).setData(
                    str(method.good_for) if is_able else tr("It plans only by the day."), _GOOD_FOR
                )
        if by_hour and not self.method.plans_by_hour:
            self.methods.setCurrentIndex(self.methods.findData(DEFAULT_METHOD))

    def _show_alpha(self) -> None:
        with QSignalBlocker(self.alpha):
            self.alpha.setValue(self._document.problem.alpha)

    def _edit_alpha(self, alpha: float) -> None:
        self._document.edit_problem(
            tr("Change alpha"), replace(self._document.problem, alpha=round(alpha, 2))
        )


def _method_box() -> QComboBox:
    box = QComboBox()
    for row, method in enumerate(METHODS.values()):
        box.addItem(str(method.label), method.name)
        box.setItemData(row, str(method.good_for), _GOOD_FOR)
    box.setCurrentIndex(max(0, box.findData(preferences.recall("method", DEFAULT_METHOD))))
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(16)
    box.setItemDelegate(_TwoLines(box))
    box.view().setMinimumWidth(box.view().sizeHintForColumn(0))
    return box


class _TwoLines(QStyledItemDelegate):
    """Paints a method's name, and under it what it is good for."""

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        metrics = option.fontMetrics
        return QSize(metrics.horizontalAdvance(index.data(_GOOD_FOR)) + 28, 2 * metrics.height() + 14)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        chosen = bool(option.state & QStyle.StateFlag.State_Selected)
        lit = option.palette.color(QPalette.ColorRole.HighlightedText)
        words, font = option.rect.adjusted(10, 6, -10, -6), option.font
        painter.save()
        painter.fillRect(option.rect, option.palette.highlight() if chosen else theme.background())
        painter.setPen(lit if chosen else theme.muted())
        painter.drawText(words, Qt.AlignmentFlag.AlignBottom, index.data(_GOOD_FOR))
        font.setBold(True)
        painter.setFont(font)
        ink = theme.text() if option.state & QStyle.StateFlag.State_Enabled else theme.muted()
        painter.setPen(lit if chosen else ink)
        painter.drawText(words, Qt.AlignmentFlag.AlignTop, index.data())
        painter.restore()
