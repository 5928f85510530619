"""Gestures on an hour plan, and what a dragged run snaps to."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.hours import edits
from foundry_planner._model.hours.building import shop_of
from foundry_planner._model.hours.edits import Spot
from foundry_planner._model.hours.lots import past_is_locked
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem
from foundry_planner._model.spans import overlap
from foundry_planner._model.timing import MINUTES_PER_DAY, shift_edges
from foundry_planner._text import Message

_QUARTER_HOUR = 15
# In pixels: how near an end must come to be drawn to a neighbour, and to the edge of a shift.
_PULL_OF_NEIGHBOUR, _PULL_OF_SHIFT = 8, 5


class HourHandling:
    """Runs snap to their neighbours, to shifts and to quarter hours, and push later runs along."""

    def __init__(self, problem: Problem, plan: Plan) -> None:
        self._problem, self._plan, self._shop = problem, plan, shop_of(problem)

    @property
    def past_is_locked(self) -> Message:
        return past_is_locked(self._problem)

    def able_machines(self, product: str) -> frozenset[str]:
        shop = self._shop
        if product not in shop.product_index:
            return frozenset()
        paces = shop.pace[:, shop.product_index[product]].tolist()
        return frozenset(machine for machine, pace in zip(shop.machines, paces, strict=True) if pace)

    def travel(self, run: Run, machine: str, held_at: int, pointer: int, pixel: float) -> int:
        was = self._start_ahead(run)
        wanted = self._within_plan(was + pointer - held_at)
        neighbours = [was, *self._ends_before(run, machine), *self._starts_that_fit(run, machine, wanted)]
        start = self._snapped(wanted, neighbours, pixel)
        return (start if (machine, start) == (run.machine, was) else self._opening(machine, start)) - was

    def snapped_start(self, run: Run, pointer: int, pixel: float) -> int:
        start = self._snapped(pointer, [run.start_minute, *self._ends_before(run, run.machine)], pixel)
        return min(start, run.end_minute - 1)

    def snapped_end(self, run: Run, pointer: int, pixel: float) -> int:
        starts = (other.start_minute for other in self._rivals(run, run.machine))
        return max(self._snapped(pointer, [run.end_minute, *starts], pixel), self._start_ahead(run) + 1)

    def stepped(self, machine: str, minute: int, by: int) -> int:
        """Closed time is stepped over."""
        clock, row = self._shop.clock, self._shop.machine_index[machine]
        walk = clock.after if by > 0 else clock.before
        return self._within_plan(int(walk(row, self._within_plan(minute), abs(by))))

    def move(self, runs: Sequence[Run], rows: int, minutes: int) -> Edit:
        return edits.move(self._problem, self._plan, self._spots(runs, rows, minutes))

    def copy(self, runs: Sequence[Run], rows: int, minutes: int) -> Edit:
        return edits.copy(self._problem, self._plan, self._spots(runs, rows, minutes))

    def swap(self, run: Run, rows: int, minutes: int) -> Edit:
        machine, start = self._spots([run], rows, minutes)[run]
        landing = Run.between(machine, run.product, start, start + run.end_minute - self._start_ahead(run))
        under = [other for other in self._plan.runs if other != run and overlap(other, landing)]
        if not under:
            return self.move([run], rows, minutes)
        swapped = edits.swap(self._problem, self._plan, run, max(under, key=lambda o: overlap(o, landing)))
        # The run that was held stays the selected one.
        held = [placed for placed in swapped.placed if placed.product == run.product][-1]
        others = tuple(placed for placed in swapped.placed if placed != held)
        return replace(swapped, placed=(held,), pushed=(*others, *swapped.pushed))

    def stretch(self, run: Run, start: int, end: int) -> Edit:
        return edits.stretch(self._problem, self._plan, run, start, end)

    def split(self, run: Run, minute: int | None) -> Edit:
        if minute is not None:
            with suppress(Refused):
                return self._split_at(run, minute)
        return self._split_at(run, edits.halfway(self._problem, self._plan, run))

    def delete(self, runs: Sequence[Run]) -> Edit:
        return edits.delete(self._problem, self._plan, runs)

    def pin(self, runs: Sequence[Run]) -> Edit:
        return edits.pin(self._problem, self._plan, runs)

    def unpin(self, runs: Sequence[Run]) -> Edit:
        return edits.unpin(self._problem, self._plan, runs)

    def _split_at(self, run: Run, minute: int) -> Edit:
        """Only the second part is left selected, as that is the one to be taken elsewhere."""
        edit = edits.split(self._problem, self._plan, run, minute)
        return replace(edit, placed=edit.placed[-1:])

    def _spots(self, runs: Sequence[Run], rows: int, minutes: int) -> dict[Run, Spot]:
        shop, spots = self._shop, {}
        for run in runs:
            row = shop.machine_index[run.machine] + rows
            if not 0 <= row < len(shop.machines):
                raise Refused(Message("There is no machine there."))
            start = self._within_plan(self._start_ahead(run) + minutes)
            machine = shop.machines[row]
            spots[run] = Spot(machine, self._opening(machine, start) if rows or minutes else start)
        return spots

    def _snapped(self, minute: int, neighbours: Iterable[int], pixel: float) -> int:
        day_start = minute - minute % MINUTES_PER_DAY
        shifts = [day_start + edge for edge in (*shift_edges(self._problem), MINUTES_PER_DAY)]
        for marks, pull in ((neighbours, _PULL_OF_NEIGHBOUR), (shifts, _PULL_OF_SHIFT)):
            nearest = min(marks, key=lambda mark: abs(mark - minute))
            if abs(nearest - minute) <= pull * pixel:
                return self._within_plan(nearest)
        # Quarter hours are those of the clock, whenever the day starts.
        past_the_hour = self._problem.day_starts.minute
        quarters = round((minute + past_the_hour) / _QUARTER_HOUR)
        return self._within_plan(quarters * _QUARTER_HOUR - past_the_hour)

    def _ends_before(self, run: Run, machine: str) -> list[int]:
        """The minutes at which the machine, or the run's die, comes free."""
        return [self._problem.now, *(other.end_minute for other in self._rivals(run, machine))]

    def _starts_that_fit(self, run: Run, machine: str, start: int) -> list[int]:
        """Those from which it would end just as another begins, with the changeover that it needs there."""
        try:
            length = edits.open_minutes_at(self._problem, self._plan, run, Spot(machine, start))
        except Refused:
            return []
        clock, row = self._shop.clock, self._shop.machine_index[machine]
        starts = [self._within_plan(other.start_minute) for other in self._rivals(run, machine)]
        later_starts = np.array([later for later in starts if later > start], dtype=np.int64)
        fitting: list[int] = clock.before(row, later_starts, length).tolist()
        return [minute for minute in fitting if minute >= self._problem.now]

    def _rivals(self, run: Run, machine: str) -> list[Run]:
        """The other runs on that machine, and those that use the same die."""
        dies = {product.name: product.die_name for product in self._problem.products}
        same_die = {name for name, die in dies.items() if die == dies.get(run.product)}
        near = (other for other in self._plan.runs if other.machine == machine or other.product in same_die)
        return [other for other in near if other != run]

    def _opening(self, machine: str, minute: int) -> int:
        """That minute if the machine is open, or else when it next is."""
        return self._within_plan(int(self._shop.clock.next_open(self._shop.machine_index[machine], minute)))

    def _start_ahead(self, run: Run) -> int:
        return self._within_plan(run.start_minute)

    def _within_plan(self, minute: int) -> int:
        return max(self._shop.first_minute, min(minute, self._shop.last_minute))
