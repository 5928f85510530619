"""What the dialogs about a month under way share: today, the actuals, and how to go on."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QComboBox, QDialog, QHBoxLayout, QLabel, QRadioButton, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.checks import with_owner
from foundry_planner._gui.document import Document
from foundry_planner._gui.replan.actuals_tables import Made, Mounted, moved_to, recounted
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import ask
from foundry_planner._gui.tables.editor import TableEditor
from foundry_planner._gui.tables.kinds import DayOfMonth
from foundry_planner._model.faults import Fault
from foundry_planner._model.headline import floor_held, orders_on_time
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.result import Result
from foundry_planner._text import tr


class MorningDialog(QDialog):
    """It works on a document of its own, so that the month is untouched until the planner agrees."""

    def __init__(self, parent: QWidget | None, document: Document, today: int) -> None:
        super().__init__(parent)
        before = document.problem
        self._planned = cache(partial(actuals_from_plan, before, document.plan))
        self.draft = Document(self)
        self.draft.open(replace(before, actuals=self._planned(today)), document.plan)

        self.today = QComboBox(maxVisibleItems=20)
        # An earlier day would drop what was confirmed at the last replan.
        for day in range(before.today, before.days + 1):
            text = DayOfMonth().show(day, before) if before.start_date else str(day_of(before, day))
            self.today.addItem(text, day)
        self._show_today()
        self.made = TableEditor(Made(self._planned), self.draft)
        self.mounted = TableEditor(Mounted(self._planned), self.draft)
        self.outlook = Label(bold=True, wrap=True)
        self.repair = QRadioButton(tr("Repair the plan, changing as little as possible"))
        self.repair.setChecked(True)
        self.afresh = QRadioButton(tr("Solve the rest of the month afresh, for the fewest changeovers"))

        self.today.currentIndexChanged.connect(self._move_today)
        self.draft.changed.connect(self._show_today)
        QShortcut(QKeySequence.StandardKey.Undo, self).activated.connect(self.draft.undo_stack.undo)
        QShortcut(QKeySequence.StandardKey.Redo, self).activated.connect(self.draft.undo_stack.redo)

    @property
    def morning(self) -> Problem:
        """The month as the planner says that it stands."""
        return recounted(self.draft.problem, self._planned)

    def reject(self) -> None:
        question, answers = tr("Discard what you have entered?"), {"discard": tr("Discard")}
        if not self._has_entries() or ask(self, question, "", answers, cancel=tr("Go back"), risky=True):
            super().reject()

    def _has_entries(self) -> bool:
        problem = self.draft.problem
        return problem.actuals != self._planned(problem.today)

    def _today_row(self, remark: str) -> QHBoxLayout:
        label = QLabel(tr("&Today is"))
        label.setBuddy(self.today)
        row = QHBoxLayout()
        row.addWidget(label)
        row.addWidget(self.today)
        row.addWidget(Label(remark, wrap=True), 1)
        return row

    def _show_outlook(self, result: Result, faults: Sequence[Fault]) -> None:
        """How the present plan would fare."""
        if faults:
            text = tr("Correct this first: {fault}", fault=with_owner(faults[0], result.problem))
        elif result.evaluation.complete:
            text = tr("The present plan still meets every rule. Repairing leaves it exactly as it is.")
        elif not result.evaluation.legal:
            text = tr("The present plan now breaks a rule: {rule}", rule=result.evaluation.violations[0])
        else:
            text = tr(
                "If the present plan is kept: {orders}; {floor}.",
                orders=orders_on_time(result),
                floor=floor_held(result),
            )
        self.outlook.say(text, theme.good if not faults and result.evaluation.complete else theme.late)

    def _show_today(self) -> None:
        self.today.setCurrentIndex(self.today.findData(self.draft.problem.today))

    def _move_today(self, index: int) -> None:
        problem, day = self.draft.problem, self.today.itemData(index)
        if day != problem.today:
            self.draft.edit_problem(tr("Change today"), moved_to(problem, day, self._planned))


def likely_today(problem: Problem, *guesses: int | None) -> int:
    """The real date if the month is under way, and else the first guess that is still to be planned."""
    by_clock = (dt.date.today() - problem.start_date).days + 1 if problem.start_date else None
    possible = (day for day in (by_clock, *guesses) if day and problem.today <= day <= problem.days)
    return next(possible, problem.today)
