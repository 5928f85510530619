"""Gestures on a day plan."""

from collections.abc import Sequence
from dataclasses import dataclass

from foundry_planner._model.days import edits
from foundry_planner._model.edit import Edit
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem
from foundry_planner._model.timing import MINUTES_PER_DAY, day_at, whole_days
from foundry_planner._text import Message


@dataclass(frozen=True)
class DayHandling:
    """Runs move by whole days, and take their days from what they land on."""

    problem: Problem
    plan: Plan

    @property
    def past_is_locked(self) -> Message:
        return edits.past_is_locked(self.problem)

    def able_machines(self, product: str) -> frozenset[str]:
        return edits.able_machines(self.problem, product)

    def travel(self, run: Run, machine: str, held_at: int, pointer: int, pixel: float) -> int:
        return (self._day_ahead(pointer) - day_at(held_at)) * MINUTES_PER_DAY

    def snapped_start(self, run: Run, pointer: int, pixel: float) -> int:
        return whole_days(min(self._day_ahead(pointer), run.last_day), run.last_day).start_minute

    def snapped_end(self, run: Run, pointer: int, pixel: float) -> int:
        return whole_days(run.first_day, max(self._day_ahead(pointer), run.first_day)).end_minute

    def stepped(self, machine: str, minute: int, by: int) -> int:
        return minute + by

    def move(self, runs: Sequence[Run], rows: int, minutes: int) -> Edit:
        return edits.move(self.problem, self.plan, runs, rows, minutes // MINUTES_PER_DAY)

    def copy(self, runs: Sequence[Run], rows: int, minutes: int) -> Edit:
        return edits.copy(self.problem, self.plan, runs, rows, minutes // MINUTES_PER_DAY)

    def swap(self, run: Run, rows: int, minutes: int) -> Edit:
        return edits.swap(self.problem, self.plan, run, rows, minutes // MINUTES_PER_DAY)

    def stretch(self, run: Run, start: int, end: int) -> Edit:
        return edits.change(self.problem, self.plan, run, Run.between(run.machine, run.product, start, end))

    def split(self, run: Run, minute: int | None) -> Edit:
        day = day_at(minute or 0)
        if not run.first_day < day <= run.last_day:
            day = (max(run.first_day, self.problem.today) + run.last_day + 1) // 2
        return edits.split(self.problem, self.plan, run, day)

    def delete(self, runs: Sequence[Run]) -> Edit:
        return edits.delete(self.problem, self.plan, runs)

    def pin(self, runs: Sequence[Run]) -> Edit:
        return edits.pin(self.problem, self.plan, runs)

    def unpin(self, runs: Sequence[Run]) -> Edit:
        return edits.unpin(self.problem, self.plan, runs)

    def _day_ahead(self, minute: int) -> int:
        return max(day_at(minute), self.problem.today)
