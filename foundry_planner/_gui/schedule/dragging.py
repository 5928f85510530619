"""What a drag would do with the pointer at a given place."""

from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from foundry_planner._gui.schedule import edit_wording
from foundry_planner._gui.schedule.board import Board, Stretch
from foundry_planner._gui.schedule.frame import Cell
from foundry_planner._gui.schedule.handling import Handling, handling_of
from foundry_planner._gui.schedule.lanes import RowsBy
from foundry_planner._gui.schedule.wording import Line
from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.plan import Run
from foundry_planner._model.result import Result
from foundry_planner._model.spans import ahead_part, overlap
from foundry_planner._model.timing import Period
from foundry_planner._text import tr


class Grip(Enum):
    """A run is held by its body, to move it, or by an end, to stretch it."""

    BODY = auto()
    START = auto()
    END = auto()


class Drop(Enum):
    """The modifier keys choose what letting go of a run does."""

    MOVE = auto()
    COPY = auto()
    SWAP = auto()


class Aim(NamedTuple):
    """An aim is how far the run, or the end that is held, has gone once it has snapped."""

    rows: int
    minutes: int
    drop: Drop


@dataclass(frozen=True)
class Trial:
    """This is the plan as it would be if the drag were let go now."""

    board: Board
    lifted: list[Stretch]
    placed: list[Stretch]
    pushed: list[Stretch]
    able: frozenset[str] | None
    lines: list[Line]
    refused: bool = False
    unjudged: Edit | None = None
    """In a sketch, the edit that `board` does not show yet."""


@dataclass(frozen=True)
class Drag:
    """This is what was taken hold of, and where."""

    board: Board
    runs: tuple[Run, ...]
    """The one that is held comes last."""
    grip: Grip
    cell: Cell

    @cached_property
    def handling(self) -> Handling:
        return handling_of(self.board.problem, self.board.result.plan)

    def aim(self, pointer: Cell, drop: Drop, pixel: float) -> Aim:
        """In the rows of dies and setters a run stays on its machine. `pixel` is the minutes in one."""
        board, held = self.board, self.runs[-1]
        if self.grip is Grip.START:
            return Aim(0, self.handling.snapped_start(held, pointer.minute, pixel) - held.start_minute, drop)
        if self.grip is Grip.END:
            return Aim(0, self.handling.snapped_end(held, pointer.minute, pixel) - held.end_minute, drop)
        rows = pointer.row - self.cell.row if board.rows_by is RowsBy.MACHINE else 0
        machine = board.machines[board.row_of[held.machine] + rows].name
        return Aim(rows, self.handling.travel(held, machine, self.cell.minute, pointer.minute, pixel), drop)

    def edit(self, aim: Aim) -> Edit:
        handling, held = self.handling, self.runs[-1]
        if self.grip is Grip.START:
            return handling.stretch(held, held.start_minute + aim.minutes, held.end_minute)
        if self.grip is Grip.END:
            return handling.stretch(held, held.start_minute, held.end_minute + aim.minutes)
        if aim.drop is Drop.COPY:
            return handling.copy(self.runs, aim.rows, aim.minutes)
        if aim.drop is Drop.SWAP and len(self.runs) == 1:
            return handling.swap(held, aim.rows, aim.minutes)
        return handling.move(self.runs, aim.rows, aim.minutes)

    def sketch(self, aim: Aim, shown: Trial | None) -> Trial:
        """Where the runs would go, outlined over the trial that is on show. It judges nothing."""
        try:
            edit = self.edit(aim)
        except Refused as refusal:
            lines = [Line(str(refusal), "bad")]
            return Trial(self.board, self._lifted, self._ghost(aim), [], self._able, lines, refused=True)
        # The card keeps its size, which spares the eye a flicker at every step.
        outdated = [Line(line.text, "faint") for line in shown.lines[1:]] if shown else []
        lines = [edit_wording.title_of(edit), *outdated]
        board = shown.board if shown else self.board
        placed = board.stretches_of(edit.placed) if board.rows_by is RowsBy.MACHINE else self._ghost(aim)
        return Trial(board, self._lifted, placed, [], self._able, lines, unjudged=edit)

    def judged(self, edit: Edit, drop: Drop) -> Trial:
        before = self.board
        board = Board(Result(problem=edit.problem, plan=edit.plan), rows_by=before.rows_by)
        lines = edit_wording.about_edit(edit, before.result, board.result)
        if drop is Drop.MOVE and self._lands_on_another(edit):
            lines.append(Line(tr("Hold Shift to swap them instead.")))
        placed, pushed = board.stretches_of(edit.placed), board.stretches_of(edit.pushed)
        return Trial(board, self._lifted, placed, pushed, self._able, lines)

    @cached_property
    def _lifted(self) -> list[Stretch]:
        ahead = (ahead_part(self.board.problem, run) for run in self.runs)
        return self.board.stretches_of(filter(None, ahead))

    @cached_property
    def _able(self) -> frozenset[str] | None:
        if self.grip is Grip.BODY and self.board.rows_by is RowsBy.MACHINE:
            return self.handling.able_machines(self.runs[-1].product)
        return None

    def _ghost(self, aim: Aim) -> list[Stretch]:
        """The held run where the pointer has it, whether or not it can go there."""
        if self.grip is not Grip.BODY or not self._lifted:
            return []
        row, (start, end) = self._lifted[-1]
        return [Stretch(row + aim.rows, Period(start + aim.minutes, end + aim.minutes))]

    def _lands_on_another(self, edit: Edit) -> bool:
        if self.grip is not Grip.BODY or len(self.runs) > 1:
            return False
        placed = edit.placed[0]
        others = (bar.run for bar in self.board.bars_on(self.board.row_of[placed.machine]))
        return any(other.product != placed.product and overlap(other, placed) for other in others)
