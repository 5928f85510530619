"""The fields of the run dialog that say when a run is, and how long: by days, or by its start and pieces."""

import math

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QLineEdit

from foundry_planner._gui.moment_edit import MomentEdit
from foundry_planner._gui.schedule import wording
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.tables.kinds import Number
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model.days import edits as day_edits
from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.hours import edits as hour_edits
from foundry_planner._model.making import makings_of
from foundry_planner._model.plan import Run
from foundry_planner._model.spans import pinned_runs
from foundry_planner._model.timing import day_at
from foundry_planner._text import Message, current_language, tr


class DayFields(QObject):
    """These are a run's first and last day. For a new run they offer the free days from `minute` on."""

    changed = Signal()

    def __init__(self, form: QFormLayout, board: Board, run: Run | None, machine: str, minute: int) -> None:
        super().__init__(form)
        self._board, self._run = board, run
        problem = board.problem
        self.first_day, self.last_day = QComboBox(), QComboBox()
        days = (run.first_day, run.last_day) if run else self._free_days(machine, day_at(minute))
        for box, chosen in zip((self.first_day, self.last_day), days, strict=True):
            for day in range(problem.today, problem.days + 1):
                box.addItem(wording.day_title(problem, day), day)
            box.setCurrentIndex(max(problem.today, min(chosen, problem.days)) - problem.today)
        form.addRow(tr("First day"), self.first_day)
        form.addRow(tr("Last day"), self.last_day)
        self.first_day.currentIndexChanged.connect(self._change_first_day)
        self.last_day.currentIndexChanged.connect(self.changed)

    def edit(self, machine: str, product: str) -> Edit:
        problem, plan = self._board.problem, self._board.result.plan
        new = Run(machine, product, self.first_day.currentData(), self.last_day.currentData())
        if new.last_day < new.first_day:
            raise Refused(Message("The last day comes before the first."))
        return (
            day_edits.change(problem, plan, self._run, new)
            if self._run
            else day_edits.add(problem, plan, new)
        )

    def _free_days(self, machine: str, day: int) -> tuple[int, int]:
        board, row = self._board, self._board.row_of[machine]
        first = min(max(board.problem.today, day), board.problem.days)
        taken = (
            run for run in (*board.result.plan.runs, *pinned_runs(board.problem)) if run.machine == machine
        )
        last = min(
            [board.problem.days, *(max(first, run.first_day - 1) for run in taken if run.last_day > first)]
        )
        while first < last and not board.shifts[row, first - 1]:
            first += 1
        return first, last

    def _change_first_day(self) -> None:
        self.last_day.setCurrentIndex(max(self.first_day.currentIndex(), self.last_day.currentIndex()))
        self.changed.emit()


class HourFields(QObject):
    """These are a run's start and its pieces. With none typed, a new run makes what is missing."""

    changed = Signal()

    def __init__(self, form: QFormLayout, board: Board, run: Run | None, machine: str, minute: int) -> None:
        super().__init__(form)
        self._board, self._run = board, run
        problem = board.problem
        self.start, self.pieces = MomentEdit(problem), QLineEdit()
        self.start.show_minute(run.start_minute if run else minute)
        is_under_way = run is not None and run.start_minute < problem.now
        form.addRow(tr("Starts at"), self.start)
        form.addRow(tr("Pieces from now on") if is_under_way else tr("Pieces"), self.pieces)
        self._planned = hour_edits.pieces_ahead(problem, board.result.plan, run) if run else 0.0
        if run:
            self.pieces.setText(current_language().number(round(self._planned)))
        self._shown_at_first = self.pieces.text()
        self.start.changed.connect(self.changed)
        self.pieces.textChanged.connect(self.changed)

    def edit(self, machine: str, product: str) -> Edit:
        problem, plan = self._board.problem, self._board.result.plan
        spot, pieces = hour_edits.Spot(machine, self.start.minute), self._pieces(machine, product)
        if self._run:
            return hour_edits.restate(problem, plan, self._run, product, spot, pieces)
        return hour_edits.add(problem, plan, product, spot, pieces)

    def is_started_otherwise(self, edit: Edit) -> bool:
        """Whether the run cannot start when the field says. One that is under way keeps its start."""
        start = self.start.minute
        return not any(run.start_minute <= start < run.end_minute for run in edit.placed)

    def is_cut_short(self, edit: Edit, machine: str, product: str) -> bool:
        """Whether the plan ends before the run has made the pieces that the field asks for."""
        made = sum(hour_edits.pieces_ahead(edit.problem, edit.plan, run) for run in edit.placed)
        return made < self._pieces(machine, product) - 1

    def _pieces(self, machine: str, product: str) -> float:
        board, text = self._board, self.pieces.text()
        if self._run and text == self._shown_at_first:
            return self._planned  # The field shows them rounded.
        if not self._run and not text.strip():
            missing = sum(order.missing for order in board.evaluation.shortfalls if order.product == product)
            usual = math.ceil(missing or makings_of(board.problem)[product][machine].rate)
            self.pieces.setPlaceholderText(current_language().number(usual))
            return usual
        try:
            return float(Number(pieces=True).parse(text, board.problem))
        except Refusal as refusal:
            raise Refused(f"{tr('Pieces')}: {refusal}") from refusal
