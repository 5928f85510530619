"""Shows what was read from a list, and lets the planner correct any of it."""

import re
from dataclasses import replace

from PySide6.QtCore import QSize
from PySide6.QtWidgets import (
    QComboBox,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from foundry_planner._files.reading import AmbiguousDates, ColumnMapping, Review
from foundry_planner._gui import theme
from foundry_planner._gui.importing.attempt import Attempt
from foundry_planner._gui.importing.faults import FaultTable, faults_in
from foundry_planner._gui.importing.preview import Preview
from foundry_planner._gui.importing.steps import FormDialog, Step
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import buttons_for
from foundry_planner._model.faults import Fault
from foundry_planner._text import Message, Names, current_language, tr

_ROOMY = QSize(1500, 900)
_LAST_ROW = 1_048_576
_MOST_LINES = 4
_TABLES = {
    "orders": Message("Orders"),
    "departments": Message("Departments"),
    "specialization": Message("Specialization"),
}
_SHARED_ROLES = {"status"}
"""Those that several columns may have at once."""


class ReviewDialog(FormDialog):
    """Every change is read at once, so that what is shown is always what would be taken."""

    def __init__(
        self, parent: QWidget, attempt: Attempt, review: Review, *, has_files: bool, has_plant_alone: bool
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("What was read"))
        self._attempt, self.review = attempt, review
        self.table, self.sheet, self.date_order = QComboBox(), QComboBox(), QComboBox()
        for table in attempt.tables:
            self.table.addItem(str(_TABLES[table]), table)
        self.sheet.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.date_order.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.date_order.addItem(tr("As the dates show"), None)
        self.date_order.addItem(tr("Day first"), "dmy")
        self.date_order.addItem(tr("Month first"), "mdy")
        self.heading_row = QSpinBox(minimum=1, maximum=_LAST_ROW)
        self.heading_row.setKeyboardTracking(False)
        self.preview = Preview()
        self.taken, self.left_out = Label(bold=True), Label(wrap=True)
        self.advice, self.faults = Label(wrap=True), FaultTable()
        self.faults.setMaximumHeight(8 * self.fontMetrics().height())
        roles, buttons = QDialogButtonBox.ButtonRole, buttons_for(self, tr("Cancel"))
        self.again_button = buttons.addButton(tr("Read again"), roles.ResetRole)
        self.again_button.setVisible(has_files)
        self.copy_button = buttons.addButton(tr("Copy all"), roles.ResetRole)
        self.plant_button = buttons.addButton(tr("Open without orders"), roles.ActionRole)
        self.plant_button.setVisible(has_plant_alone)
        self.go = buttons.addButton(tr("Continue"), roles.AcceptRole)
        self._lay_out(buttons)
        self.go.setDefault(True)

        self.table.activated.connect(lambda: self._read(self.table.currentData()))
        self.sheet.activated.connect(self._choose_sheet)
        self.heading_row.valueChanged.connect(self._choose_heading_row)
        self.preview.rows.verticalHeader().sectionDoubleClicked.connect(
            lambda line: self.heading_row.setValue(self.review.rows[line].number)
        )
        self.date_order.activated.connect(self._choose_date_order)
        self.preview.role_chosen.connect(self._choose_role)
        self.again_button.clicked.connect(lambda: self.done(Step.READ_AGAIN))
        self.plant_button.clicked.connect(lambda: self.done(Step.WITHOUT_ORDERS))
        self.copy_button.clicked.connect(self.faults.copy_all)
        self._show()
        if isinstance(review.error, AmbiguousDates):
            self.date_order.setFocus()
        elif self.go.isEnabled():
            self.go.setFocus()

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        choices: list[tuple[str, QWidget]] = [
            (tr("&Table"), self.table),
            (tr("&Sheet"), self.sheet),
            (tr("&Headings in row"), self.heading_row),
            (tr("&Dates"), self.date_order),
        ]
        top = QHBoxLayout()
        for text, widget in choices:
            if widget is not self.table or self.table.count() > 1:
                label = QLabel(text)
                label.setBuddy(widget)
                top.addWidget(label)
                top.addWidget(widget)
                top.addSpacing(self.fontMetrics().height())
        top.addStretch()
        files = Names(tuple(book.path.name for book in self._attempt.books))
        layout = QVBoxLayout(self)
        layout.addWidget(
            Label(tr("What was read from {files}", files=files), bold=True, scale=1.15, elide=True)
        )
        about = tr(
            "Check what each column is read as. Your choices are kept with the month for the next list."
        )
        layout.addWidget(Label(about, ink=theme.muted, wrap=True))
        layout.addLayout(top)
        layout.addWidget(self.preview, 1)
        for widget in (self.taken, self.left_out, self.advice, self.faults, buttons):
            layout.addWidget(widget)
        self.resize(self.screen().availableSize().boundedTo(_ROOMY) * 0.94)

    def _choose_sheet(self) -> None:
        if self.sheet.currentText() != self.review.sheet:
            self._choose(ColumnMapping(self.review.table, (), self.sheet.currentText()))

    def _choose_heading_row(self, row: int) -> None:
        if row != self.review.heading_row:
            self._choose(ColumnMapping(self.review.table, (), self.review.sheet, row))

    def _choose_role(self, heading: str, role: str | None) -> None:
        self._choose(_with_role(self.review, self._attempt.chosen(self.review.table), heading, role))

    def _choose_date_order(self) -> None:
        self._attempt.choose_date_order(self.date_order.currentData())
        self._read(self.review.table)

    def _choose(self, mapping: ColumnMapping) -> None:
        self._attempt.choose(mapping)
        self._read(mapping.table)

    def _read(self, table: str) -> None:
        self.review = self._attempt.review(table)
        self._show()

    def _show(self) -> None:
        review, faults = self.review, faults_in(self.review)
        self.table.setCurrentIndex(self.table.findData(review.table))
        self.sheet.clear()
        self.sheet.addItems(list(review.sheets))
        self.sheet.setCurrentText(review.sheet)
        self.heading_row.setValue(review.heading_row)
        if isinstance(review.error, AmbiguousDates):
            self._explain_date_orders(review.error.example)
        self.date_order.setCurrentIndex(max(0, self.date_order.findData(self._attempt.options.date_order)))
        self.preview.show_review(review, faults)
        self._show_tallies()
        self.faults.show_faults(faults)
        self.faults.setVisible(bool(faults))
        self.copy_button.setVisible(bool(faults))
        advice = self._advice(faults)
        self.advice.say(advice, theme.warning)
        self.advice.setVisible(bool(advice))
        self.go.setEnabled(review.reading is not None)

    def _show_tallies(self) -> None:
        review = self.review
        has_tallies = review.table == "orders" and bool(review.taken.lines or review.reading)
        self.taken.say(tr("Taken: {amount}", amount=_amount(review.taken.lines, review.taken.pieces)))
        self.taken.setVisible(has_tallies)
        reasons = [
            tr("Left out, {why}: {amount}", why=tally.why, amount=_amount(tally.lines, tally.pieces))
            for tally in review.left_out
        ]
        between = "\n" if len(reasons) <= _MOST_LINES else "  ·  "
        self.left_out.say(between.join(reasons))
        self.left_out.setVisible(has_tallies and bool(reasons))

    def _advice(self, faults: tuple[Fault, ...]) -> str:
        review = self.review
        if isinstance(review.error, AmbiguousDates):
            question = tr("Does the day or the month come first in {date}?", date=review.error.example)
            return tr("{question} Choose it under Dates.", question=question)
        if review.error:
            return tr("Change what the columns are read as, or correct the file, save it and read it again.")
        if faults:
            return tr(
                "Correct the file, save it and read it again, or correct the faults in the tables here."
            )
        if review.table == "specialization":
            return tr("Choose no department column if the departments are the headings.")
        return ""

    def _explain_date_orders(self, example: str) -> None:
        parts = [int(part) for part in re.findall(r"[0-9]+", example)[:2]]
        if len(parts) == 2 and all(1 <= part <= 12 for part in parts):
            (one, other), month = parts, current_language().month
            self.date_order.setItemText(1, tr("Day first: {day} {month}", day=one, month=month(other)))
            self.date_order.setItemText(2, tr("Month first: {day} {month}", day=other, month=month(one)))


def _amount(lines: int, pieces: float) -> Message:
    counted = Message("{n} [line|lines]", n=lines)
    if not pieces:
        return counted
    return Message("{lines}, {n} [piece|pieces]", lines=counted, n=pieces)


def _with_role(
    review: Review, earlier: ColumnMapping | None, heading: str, role: str | None
) -> ColumnMapping:
    """A role that loses its column is said to have none, or the evidence would give it straight back."""
    before = [(column.role, column.heading) for column in review.columns if column.role]
    after = [
        (other_role, other)
        for other_role, other in before
        if other != heading and (other_role != role or role in _SHARED_ROLES)
    ]
    if role:
        after.append((role, heading))
    ever_given = dict([*(earlier.columns if earlier else ()), *before])
    taken_away = [(lost, "") for lost in ever_given if lost not in dict(after)]
    columns = (*after, *taken_away) if review.table == "orders" else tuple(after)
    return replace(review.mapping, columns=columns, sheet=review.sheet, heading_row=review.heading_row)
