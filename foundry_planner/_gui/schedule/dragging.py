"""What a drag would do with the pointer on a given machine-day."""

from dataclasses import dataclass, replace
from enum import Enum, auto

from foundry_planner._gui.schedule import wording
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.wording import Line
from foundry_planner._model.days import edits
from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.plan import Run
from foundry_planner._model.result import Result
from foundry_planner._model.spans import clipped, shifted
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


@dataclass(frozen=True)
class Trial:
    """This is the plan as it would be if the drag were let go now."""

    board: Board
    lifted: tuple[Run, ...]
    placed: tuple[Run, ...]
    able: frozenset[str] | None
    lines: list[Line]
    refused: bool = False


@dataclass(frozen=True)
class Drag:
    """This is what was taken hold of, and on which machine-day."""

    board: Board
    runs: tuple[Run, ...]
    """The one that is held comes last."""
    grip: Grip
    row: int
    day: int

    def edit(self, row: int, day: int, drop: Drop) -> Edit:
        problem, plan, held = self.board.problem, self.board.result.plan, self.runs[-1]
        day = max(day, problem.today)
        if self.grip is Grip.START:
            return edits.change(problem, plan, held, replace(held, first_day=min(day, held.last_day)))
        if self.grip is Grip.END:
            return edits.change(problem, plan, held, replace(held, last_day=max(day, held.first_day)))
        rows, days = row - self.row, day - self.day
        if drop is Drop.COPY:
            return edits.copy(problem, plan, self.runs, rows, days)
        if drop is Drop.SWAP and len(self.runs) == 1:
            return edits.swap(problem, plan, held, rows, days)
        return edits.move(problem, plan, self.runs, rows, days)

    def trial(self, row: int, day: int, drop: Drop) -> Trial:
        problem, held = self.board.problem, self.runs[-1]
        moving = self.grip is Grip.BODY
        able = edits.able_machines(problem, held.product) if moving else None
        lifted = tuple(clipped(run, problem.today, problem.days) for run in self.runs)
        try:
            edit = self.edit(row, day, drop)
        except Refused as refusal:
            ghost = shifted(lifted[-1], problem.machines[row].name, max(day, problem.today) - self.day)
            lines = [Line(str(refusal), "bad")]
            return Trial(self.board, lifted, (ghost,) if moving else (), able, lines, refused=True)
        board = Board(Result(problem=edit.problem, plan=edit.plan))
        lines = wording.about_edit(edit, self.board.evaluation, board.evaluation)
        if edit.displaced and moving and drop is Drop.MOVE and len(self.runs) == 1:
            lines.append(Line(tr("Hold Shift to swap them instead.")))
        return Trial(board, lifted, edit.placed, able, lines)
