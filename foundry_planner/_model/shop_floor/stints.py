"""The work still to be done, cut at the ends of shifts, with the orders that its pieces go to."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.calendar import OpenTime, open_times, shifts_of
from foundry_planner._model.demand import demands_of, serving_order
from foundry_planner._model.hours.open_clock import OpenClock
from foundry_planner._model.problem import DAY_MINUTES, SHIFTS_PER_DAY, Order, Problem, minutes_in
from foundry_planner._model.result import Result

_Ints = NDArray[np.int64]
_HALF = 0.5 + 1e-6
"""Added before rounding down. It is a little more, so that the noise of adding up decides no tie."""


class Share(NamedTuple):
    """So many pieces go to this order or, if there is none, into stock."""

    order: Order | None
    pieces: int


class Stints:
    """A stint is an unbroken part of a timed run within one shift. They are held as arrays, by machine.

    A product's pieces are counted off in the order in which they are made, and each stint gets a
    whole number of them, so that no list adds up to more or less than another.
    """

    def __init__(self, result: Result) -> None:
        problem = result.problem
        self.problem, self.runs = problem, result.evaluation.runs
        self.clock = _shift_clock(problem)
        rows = {machine.name: row for row, machine in enumerate(problem.machines)}
        fields = [(rows[r.machine], r.start_minute, r.running_from, r.end_minute) for r in self.runs]
        machine, start, running_from, end = np.array(fields, dtype=np.int64).reshape(-1, 4).T
        if not problem.by_hour:
            running_from = self._after_first_open_shift(machine, start, running_from)
        self.running_from: _Ints = running_from
        """[run]"""

        self.run, self.start, self.end = self.clock.stretches(machine, np.maximum(start, problem.now), end)
        self.machine: _Ints = machine[self.run]
        self.day: _Ints = self.start // DAY_MINUTES + 1
        self.shift: _Ints = np.searchsorted(_shift_starts(problem), self.start % DAY_MINUTES, side="right")
        self.running_minutes: _Ints = self.end - np.clip(running_from[self.run], self.start, self.end)
        self.changeover_minutes: _Ints = self.end - self.start - self.running_minutes

        whole_run = np.maximum(1, self.clock.open_between(machine, running_from, end))
        pieces_a_minute = np.array([run.pieces for run in self.runs]) / whole_run
        self.exact_pieces: NDArray[np.float64] = self.running_minutes * pieces_a_minute[self.run]
        self._made_before, self.pieces = self._counted_off()
        self._queues = _queues(problem)

    def shares(self, stints: _Ints) -> list[Share]:
        """Of those stints together, an order once, in the order in which they are first served."""
        pieces: dict[int | None, int] = defaultdict(int)
        for stint in stints.tolist():
            for order, part in self._served_by(stint):
                pieces[order] += part
        in_stock = pieces.pop(None, 0)
        shares = [Share(self.problem.orders[order], n) for order, n in pieces.items() if order is not None]
        return [*shares, Share(None, in_stock)] if in_stock else shares

    def _served_by(self, stint: int) -> Iterator[tuple[int | None, int]]:
        """The index of each order that the stint makes pieces for, or None for stock, and how many."""
        made = int(self._made_before[stint])
        last = made + int(self.pieces[stint])
        for order, complete_at in self._queue_of(stint):
            if made == last:
                break
            if complete_at > made:
                yield order, min(complete_at, last) - made
                made = min(complete_at, last)
        if made < last:
            yield None, last - made

    def time_spent(self, stint: int) -> list[tuple[int | None, int, float]]:
        """As `_served_by`, with each order's part of the running time."""
        if whole := int(self.pieces[stint]):
            return [(order, pieces, pieces / whole) for order, pieces in self._served_by(stint)]
        # A large casting may take longer than a shift. The time goes to the order that it is for.
        waiting = (
            turn.order for turn in self._queue_of(stint) if turn.complete_at > self._made_before[stint]
        )
        return [(next(waiting, None), 0, 1.0)] if self.running_minutes[stint] else []

    def _queue_of(self, stint: int) -> "list[_Turn]":
        return self._queues.get(self.runs[self.run[stint]].product, [])

    def _after_first_open_shift(self, machine: _Ints, start: _Ints, running_from: _Ints) -> _Ints:
        """A day plan does not mind when in the day a machine is closed, but the floor must."""
        return np.minimum(self.clock.after(machine, start, running_from - start), start + DAY_MINUTES)

    def _counted_off(self) -> tuple[_Ints, _Ints]:
        """For each stint, the whole pieces of its product that are made before it, and by it."""
        names = [run.product for run in self.runs]
        product = np.unique(names, return_inverse=True)[1][self.run]
        in_turn = np.lexsort((self.start, product))
        made, made_before = np.zeros((2, len(product)), dtype=np.int64)
        for stints in np.split(in_turn, np.flatnonzero(np.diff(product[in_turn])) + 1):
            made[stints] = np.floor(self.exact_pieces[stints].cumsum() + _HALF)
            made_before[stints[1:]] = made[stints[:-1]]
        return made_before, made - made_before


@lru_cache(maxsize=2)
def stints_of(result: Result) -> Stints:
    return Stints(result)


class _Turn(NamedTuple):
    """The order with this index is complete when so many more pieces of its product have been made."""

    order: int
    complete_at: int


def _queues(problem: Problem) -> dict[str, list[_Turn]]:
    """What an order leaves for a later month is served last."""
    demands = demands_of(problem)
    in_turn = serving_order(problem, demands)
    wanted = [(index, demands[index].quantity - demands[index].made) for index in in_turn]
    wanted += [(index, problem.orders[index].quantity - demands[index].quantity) for index in in_turn]
    queues: dict[str, list[_Turn]] = defaultdict(list)
    needed: dict[str, float] = defaultdict(float)
    for index, pieces in wanted:
        if pieces > 0:
            product = problem.orders[index].product
            needed[product] += pieces
            queues[product].append(_Turn(index, int(needed[product] + _HALF)))
    return queues


def _shift_starts(problem: Problem) -> list[int]:
    return [minutes_in(shift * problem.shift_hours) for shift in range(SHIFTS_PER_DAY)]


def _shift_clock(problem: Problem) -> OpenClock:
    """Its stretches of open time never run from one shift into the next."""
    spans: dict[OpenTime, _Ints] = {}
    for time, shifts in zip(open_times(problem), shifts_of(problem).tolist(), strict=True):
        if time not in spans:
            whole_shifts = [minutes_in(count * problem.shift_hours) for count in shifts]
            usable = time.minutes.tolist() if problem.by_hour else whole_shifts
            parts = list(_by_shift(time, usable, _shift_starts(problem)))
            spans[time] = np.array(parts, dtype=np.int64).reshape(-1, 2)
    return OpenClock([spans[time] for time in open_times(problem)], problem.days * DAY_MINUTES)


def _by_shift(time: OpenTime, usable: list[int], shift_starts: list[int]) -> Iterator[tuple[int, int]]:
    """The start and end of each part of the open time, up to each day's `usable` minutes."""
    left = list(usable)
    for start, end in time.spans:
        day = start // DAY_MINUTES
        end = min(end, start + left[day])
        left[day] -= end - start
        cuts = (day * DAY_MINUTES + minute for minute in shift_starts)
        if start < end:
            yield from pairwise([start, *(cut for cut in cuts if start < cut < end), end])
