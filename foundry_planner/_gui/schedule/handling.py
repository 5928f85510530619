"""How the runs of each kind of plan answer the mouse and the keys. The edits themselves are the model's."""

from collections.abc import Sequence
from typing import Protocol

from foundry_planner._gui.schedule.day_handling import DayHandling
from foundry_planner._gui.schedule.hour_handling import HourHandling
from foundry_planner._model.edit import Edit
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message


class Handling(Protocol):
    """A handling turns gestures on one plan into edits, each of which may raise Refused.

    Times are minutes of the plan, and `rows` counts machines downward. `pixel` is the minutes that one takes.
    """

    @property
    def past_is_locked(self) -> Message: ...

    def able_machines(self, product: str) -> frozenset[str]: ...

    def travel(self, run: Run, machine: str, held_at: int, pointer: int, pixel: float) -> int:
        """The minutes by which a dragged run moves, once it has snapped."""

    def snapped_start(self, run: Run, pointer: int, pixel: float) -> int: ...

    def snapped_end(self, run: Run, pointer: int, pixel: float) -> int: ...

    def stepped(self, machine: str, minute: int, by: int) -> int:
        """Where a key takes an end of a run, so many minutes on or back."""

    def move(self, runs: Sequence[Run], rows: int, minutes: int) -> Edit: ...

    def copy(self, runs: Sequence[Run], rows: int, minutes: int) -> Edit: ...

    def swap(self, run: Run, rows: int, minutes: int) -> Edit:
        """With the work that it would land on."""

    def stretch(self, run: Run, start: int, end: int) -> Edit: ...

    def split(self, run: Run, minute: int | None) -> Edit:
        """In half, if it cannot be split at that minute."""

    def delete(self, runs: Sequence[Run]) -> Edit: ...

    def pin(self, runs: Sequence[Run]) -> Edit: ...

    def unpin(self, runs: Sequence[Run]) -> Edit: ...


def handling_of(problem: Problem, plan: Plan) -> Handling:
    return HourHandling(problem, plan) if problem.by_hour else DayHandling(problem, plan)
