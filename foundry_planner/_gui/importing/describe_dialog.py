"""Asks for what an order list does not say: how its products are made and, if need be, the plant."""

import datetime as dt
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from PySide6.QtCore import QSize, QTimer
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialogButtonBox, QGroupBox, QHBoxLayout, QVBoxLayout, QWidget

from foundry_planner._files.reading import Reading
from foundry_planner._gui import theme
from foundry_planner._gui.document import Document
from foundry_planner._gui.importing.described import products_to_ask, with_answers
from foundry_planner._gui.importing.parts_table import Parts, undescribed
from foundry_planner._gui.importing.period_form import PeriodForm, WeekForm
from foundry_planner._gui.importing.steps import FormDialog, Step
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import ask, buttons_for
from foundry_planner._gui.tables.editor import TableEditor
from foundry_planner._gui.tables.machines import Departments
from foundry_planner._gui.tables.table import CellAt
from foundry_planner._model.faults import InputError
from foundry_planner._model.first_month import (
    FIRST_DEPARTMENT,
    USUAL_WEEK,
    shifts_by_weekday,
    weekly_calendar,
)
from foundry_planner._model.problem import Problem
from foundry_planner._text import Names, tr

_ROOMY = QSize(1300, 800)
_TYPING_PAUSE_MS = 400


class DescribeDialog(FormDialog):
    """Lists the parts that the plant does not know, in a document of its own that holds only those."""

    def __init__(self, parent: QWidget, reading: Reading) -> None:
        super().__init__(parent)
        self._reading = reading
        self.draft = Document(self)
        self.draft.open(self._first_draft())
        asked = [product.name for product in self.draft.problem.products]
        self.parts = TableEditor(Parts(reading.problem, asked), self.draft)
        self.status = Label(wrap=True)
        self._buttons = buttons_for(self, tr("Cancel"))
        roles = QDialogButtonBox.ButtonRole
        self.review_button = self._buttons.addButton(tr("Show what was read…"), roles.ResetRole)
        self.review_button.setAutoDefault(False)
        self.go = self._buttons.addButton(tr("Continue"), roles.AcceptRole)
        self._title, self._about = Label(bold=True, scale=1.15), Label(ink=theme.muted, wrap=True)
        self._middle = QHBoxLayout()
        self._middle.addWidget(_framed(self.parts), 1)
        layout = QVBoxLayout(self)
        layout.addWidget(self._title)
        layout.addWidget(self._about)
        layout.addLayout(self._middle, 1)
        layout.addWidget(self.status)
        layout.addWidget(self._buttons)
        self.resize(self.screen().availableSize().boundedTo(_ROOMY) * 0.92)
        self.go.setDefault(True)

        self.review_button.clicked.connect(lambda: self._leave_for(Step.REVIEW))
        self.draft.changed.connect(self._show_status)
        QShortcut(QKeySequence.StandardKey.Undo, self).activated.connect(self.draft.undo_stack.undo)
        QShortcut(QKeySequence.StandardKey.Redo, self).activated.connect(self.draft.undo_stack.redo)
        self._begin()
        self._show_status()

    def answered(self) -> Reading:
        return with_answers(self._reading, self._answers())

    def accept(self) -> None:
        problem = self.draft.problem
        if rest := undescribed(problem):
            answer = ask(
                self,
                tr(
                    "{n} [product is|products are] not described yet: {products}.",
                    n=len(rest),
                    products=Names(rest),
                ),
                tr("The month cannot be planned in full until each is described or left out."),
                {"later": tr("Describe later"), "leave out": tr("Not made here")},
                cancel=tr("Go back"),
                risky=True,
            )
            if answer is None:
                return
            if answer == "leave out":
                left_out = (*problem.not_made_here, *rest)
                self.draft.edit_problem(tr("Not made here"), replace(problem, not_made_here=left_out))
        super().accept()

    def reject(self) -> None:
        self._leave_for(Step.GIVE_UP)

    def _leave_for(self, step: Step) -> None:
        answers = {"discard": tr("Discard")}
        question = tr("Discard what you have entered?")
        if not self.draft.unsaved or ask(self, question, "", answers, cancel=tr("Go back"), risky=True):
            self.done(step)

    def _first_draft(self) -> Problem:
        problem = self._reading.problem
        return Problem(
            days=problem.days,
            start_date=problem.start_date,
            products=products_to_ask(self._reading),
            departments=problem.departments or (FIRST_DEPARTMENT,),
            machines=problem.machines,
            calendar=problem.calendar,
            not_made_here=problem.not_made_here,
        )

    def _begin(self) -> None:
        self.setWindowTitle(tr("New products"))
        count = len(self.draft.problem.products)
        self._title.say(tr("The plant does not know how to make {n} [product|products] of the list", n=count))
        self._about.say(tr("Describe each, or mark it as not made here. Both are kept with the month."))
        _go_to_first(self.parts)

    def _answers(self) -> Problem:
        return self.draft.problem

    def _obstacle(self) -> str:
        """What must be answered before the planner can go on."""
        return ""

    def _show_status(self) -> None:
        obstacle, rest = self._obstacle(), undescribed(self.draft.problem)
        self.go.setEnabled(not obstacle)
        if obstacle:
            self.status.say(obstacle, theme.warning)
        elif rest:
            self.status.say(
                tr("{n} [product is|products are] still to be described.", n=len(rest)), theme.warning
            )
        else:
            self.status.say(tr("Nothing is missing."), theme.good)


class NewPlantDialog(DescribeDialog):
    """For a list that comes with no plant, it also asks for the days, the working week and the machines."""

    def __init__(
        self,
        parent: QWidget,
        reading: Reading,
        read_from: Callable[[dt.date], Reading],
        *,
        can_add_plant: bool,
    ) -> None:
        """`read_from` reads the list with another first day, and may raise InputError."""
        self._read_from, self._can_add_plant = read_from, can_add_plant
        self._refusal = ""
        super().__init__(parent, reading)

    def accept(self) -> None:
        self._follow_period()
        if not self._obstacle():
            super().accept()

    def _begin(self) -> None:
        problem = self._reading.problem
        assert problem.start_date
        self.setWindowTitle(tr("Start from an order list"))
        self._title.say(tr("The list has {n} [order|orders]. What are they made on?", n=len(problem.orders)))
        self._about.say(
            tr("This is asked once and saved with the month. All of it can be changed under Plant.")
        )
        self.period, self.week = (
            PeriodForm(problem.start_date, problem.days),
            WeekForm(shifts_by_weekday(problem) or USUAL_WEEK),
        )
        departments = Departments()
        departments.filtered = False
        self.departments = TableEditor(departments, self.draft)
        side = QVBoxLayout()
        side.addWidget(self.period)
        side.addWidget(self.week)
        side.addWidget(_framed(self.departments), 1)
        self._middle.insertLayout(0, side)
        chain = [self.period.start, self.period.days, *self.week.boxes, self.departments.grid]
        chain += [self.departments.add_button, self.departments.delete_button, self.parts.grid]
        for one, other in pairwise(chain):
            self.setTabOrder(one, other)
        self.plant_button = self._buttons.addButton(
            tr("My plant is in a file…"), QDialogButtonBox.ButtonRole.ResetRole
        )
        self.plant_button.setAutoDefault(False)
        self.plant_button.setVisible(self._can_add_plant)
        self.plant_button.clicked.connect(lambda: self._leave_for(Step.ADD_PLANT))

        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._follow_period)
        self.period.changed.connect(self._pause.start)
        self.week.changed.connect(self._show_status)
        self.period.tell_of(problem)
        _go_to_first(self.parts)
        _go_to_first(self.departments)

    def _follow_period(self) -> None:
        """The list is read again, since its due days may be dates or may count from the first day."""
        self._pause.stop()
        self._refusal = ""
        if self.period.first_day != self._reading.problem.start_date:
            try:
                self._reading = self._read_from(self.period.first_day)
            except InputError as error:
                self._refusal = tr("The list does not fit this first day. {fault}", fault=error.faults[0])
        self.period.tell_of(self._reading.problem)
        self._show_status()

    def _answers(self) -> Problem:
        problem = self.draft.problem
        others = tuple(entry for entry in problem.calendar if entry.where or not entry.weekly)
        calendar = (*weekly_calendar(self.week.shifts), *others)
        return replace(problem, days=self.period.days.value(), calendar=calendar)

    def _obstacle(self) -> str:
        problem = self.draft.problem
        equipped = {machine.department for machine in problem.machines}
        if self._refusal:
            return self._refusal
        if not problem.departments:
            return tr("Add a department first.")
        if empty := tuple(name for name in problem.departments if name not in equipped):
            return tr("Give the number of machines in {departments}.", departments=Names(empty))
        if not any(self.week.shifts):
            return tr("The week has no shifts.")
        return ""


def _framed(editor: TableEditor) -> QGroupBox:
    box = QGroupBox(editor.table.title)
    inside = QVBoxLayout(box)
    inside.setContentsMargins(0, 0, 0, 0)
    inside.addWidget(editor)
    return box


def _go_to_first(editor: TableEditor) -> None:
    """To the cell beside the first name, so that the planner can begin to type at once."""
    editor.lazily.flush()
    editor.show_cells([CellAt(row, 1) for row in editor.cells.rows[:1]])
    editor.setFocus()
