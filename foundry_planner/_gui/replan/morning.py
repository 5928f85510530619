"""What the dialogs about a month under way share: today, the actuals, and how to go on."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QHBoxLayout, QLabel, QRadioButton, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.checks import with_owner
from foundry_planner._gui.document import Document
from foundry_planner._gui.moment_edit import MomentEdit
from foundry_planner._gui.replan.actuals_tables import (
    Made,
    Mounted,
    moved_to,
    recounted,
    with_breakdowns_moved,
)
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import ask
from foundry_planner._gui.tables.editor import TableEditor
from foundry_planner._model.clock import plan_minute
from foundry_planner._model.die_stops import with_stopped_dies_off
from foundry_planner._model.faults import Fault
from foundry_planner._model.headline import floor_held, orders_on_time
from foundry_planner._model.kind import kind_of
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import DAY_MINUTES, Actuals, Goal, Problem
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.result import Result
from foundry_planner._text import tr


class MorningDialog(QDialog):
    """It works on a document of its own, so that the month is untouched until the planner agrees."""

    def __init__(self, parent: QWidget | None, document: Document, now: int) -> None:
        """`now` is the minute of the plan that it offers at first."""
        super().__init__(parent)
        before = document.problem
        self._planned = cache(partial(planned_at, before, document.plan))
        self._before, self._selected_machine = before, document.selection.machine
        self.draft = Document(self)
        self.draft.open(replace(before, actuals=self._planned(now)), document.plan)

        # It offers no earlier time, which would drop what was confirmed at the last replan.
        self.now = MomentEdit(before)
        self._show_now()
        self.made = TableEditor(Made(self._planned, by_hour=before.by_hour), self.draft)
        self.mounted = TableEditor(Mounted(self._planned, by_hour=before.by_hour), self.draft)
        self.outlook = Label(bold=True, wrap=True)
        self.repair = QRadioButton(tr("Repair the plan, changing as little as possible"))
        self.repair.setChecked(True)
        self.afresh = QRadioButton(_afresh_text(before))

        self.now.changed.connect(self._move_now)
        self.draft.changed.connect(self._show_now)
        QShortcut(QKeySequence.StandardKey.Undo, self).activated.connect(self.draft.undo_stack.undo)
        QShortcut(QKeySequence.StandardKey.Redo, self).activated.connect(self.draft.undo_stack.redo)

    @property
    def morning(self) -> Problem:
        """The month as the planner says that it stands."""
        problem = recounted(self.draft.problem, self._planned)
        expected = replace(self._before, actuals=self._planned(problem.now))
        return with_stopped_dies_off(problem, expected, self._selected_machine)

    def reject(self) -> None:
        question, answers = tr("Discard what you have entered?"), {"discard": tr("Discard")}
        if not self._has_entries() or ask(self, question, "", answers, cancel=tr("Go back"), risky=True):
            super().reject()

    def _has_entries(self) -> bool:
        problem = self.draft.problem
        return problem.actuals != self._planned(problem.now)

    def _today_row(self, remark: str) -> QHBoxLayout:
        label = QLabel(now_caption(self.draft.problem))
        label.setBuddy(self.now)
        row = QHBoxLayout()
        row.addWidget(label)
        row.addWidget(self.now)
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

    def _show_now(self) -> None:
        self.now.show_minute(self.draft.problem.now)

    def _move_now(self) -> None:
        problem = self.draft.problem
        if self.now.minute != problem.now:
            moved = moved_to(problem, self.now.minute, self._planned)
            self.draft.edit_problem(
                tr("Change today"), with_breakdowns_moved(moved, len(self._before.calendar), problem.now)
            )


def planned_at(problem: Problem, plan: Plan, minute: int) -> Actuals:
    days_before, into_day = divmod(minute, DAY_MINUTES)
    return actuals_from_plan(problem, plan, days_before + 1, into_day)


def now_caption(problem: Problem) -> str:
    return tr("&Now is") if problem.by_hour else tr("&Today is")


def likely_now(problem: Problem, *guesses: int | None) -> int:
    """The real time if the month is under way, and else the first guessed minute that lies ahead."""
    ahead = range(problem.now, problem.days * DAY_MINUTES)
    minutes = (minute for minute in (_by_the_clock(problem), *guesses) if minute is not None)
    snapped = (kind_of(problem).snap(minute).start_minute for minute in minutes if minute in ahead)
    return max(problem.now, next(snapped, problem.now))


def _by_the_clock(problem: Problem) -> int | None:
    if problem.start_date is None:
        return None
    now = dt.datetime.now()
    day = (now.date() - problem.start_date).days + 1
    return (
        plan_minute(problem, day, now.time(), by_calendar=True)
        if problem.by_hour
        else (day - 1) * DAY_MINUTES
    )


def _afresh_text(problem: Problem) -> str:
    if problem.by_hour and problem.goal == Goal.COST:
        return tr("Solve the rest of the month afresh, for the lowest cost")
    return tr("Solve the rest of the month afresh, for the fewest changeovers")
