"""Runs in pools with their exact days, and what a change to a few of them would cost.

This is the state of the annealing search. Counts by day are packed into one integer, a lane of bits
for each day, so that adding a run or testing every day against a limit is a single operation.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.month import IDLE, Floats, Grid, Month
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._solvers.days.best.lots import Timeline
from foundry_planner._solvers.days.best.pools import PoolRun, deal, pooled, pools_of

LANE = 16
_OVER = 1 << (LANE - 1)
"""A lane starts just far enough below this bit that passing its limit sets it."""
_MOST_CACHED_DAYS = 2_000_000


@dataclass
class Weights:
    """What each thing costs. Floor and unevenness are counted in shifts of an average product."""

    changeover: float
    machine_day: float = 0.0
    floor: float = 0.0
    unevenness: float = 0.0
    lateness: float | None = None
    """None: no order may be late."""
    moved: float = 0.0
    """For each machine-day that differs from the original plan."""


class Score(NamedTuple):
    changeovers: int
    machine_days: int
    moved: int
    lateness: float
    total: float
    floor: float
    unevenness: float


class Timetable:
    def __init__(self, month: Month, grid: Grid, weights: Weights, original: Grid | None = None) -> None:
        """With an `original` to stay near, every machine is a pool of its own."""
        self.month, self.weights, self.days = month, weights, month.days
        self.pools = pools_of(month) if original is None else [[m] for m in range(len(month.machines))]
        leaders = [machines[0] for machines in self.pools]
        calendars = [tuple(month.shifts[m].tolist()) for m in leaders]
        timelines = {shifts: Timeline(shifts) for shifts in set(calendars)}
        self.timeline = [timelines[shifts] for shifts in calendars]
        self.rate: list[list[float]] = month.rate[leaders].tolist()
        self.pools_for = [np.flatnonzero(column).tolist() for column in month.rate[leaders].T]
        self.products_for = [np.flatnonzero(row).tolist() for row in month.rate[leaders]]
        self.mounted: list[list[int]] = [month.mounted[machines].tolist() for machines in self.pools]
        self.deadlines = [
            [(day, float(need[day])) for day in np.flatnonzero(np.diff(need, prepend=0.0) > 0).tolist()]
            for need in month.need
        ]

        self._ones = [sum(1 << (LANE * t) for t in range(day)) for day in range(self.days + 1)]
        every_day = self._ones[-1]
        self._over = every_day * _OVER
        self.load = [every_day * (_OVER - 1 - len(machines)) for machines in self.pools]
        self._dies = [every_day * (_OVER - 1 - dies) for dies in month.dies.tolist()]
        self._starts = every_day * (_OVER - 1 - month.changeover_cap)
        self._pins = [self._pin_lanes(month.pinned[m].tolist()) for m in leaders]

        self._unit = float(month.rate[month.rate > 0].mean()) if month.rate.any() else 1.0
        self._shifts = month.shifts[leaders] / self._unit
        self._floor = (month.floor - TOLERANCE) / self._unit
        self._all_days = np.ones(self.days)
        self._original = None if original is None else original.tolist()
        self._orders = [np.flatnonzero(month.order_product == p) for p in range(len(month.products))]
        self._late_weight = month.order_weight[:, None] * (np.arange(self.days) >= month.order_due[:, None])
        self._facts: dict[PoolRun, tuple[Floats, float, int, int]] = {}

        self.runs: list[PoolRun] = []
        self.by_pool: list[list[PoolRun]] = [[] for _ in self.pools]
        self.by_product: list[list[PoolRun]] = [[] for _ in month.products]
        self.output = np.zeros(self.days)
        self.late = [self._lateness(p, []) for p in range(len(month.products))]
        moved = 0 if original is None else int(((original != IDLE) & (month.shifts > 0)).sum())
        self.score = Score(0, 0, moved, sum(self.late), 0.0, 0.0, 0.0)
        self.cost = 0.0
        lateness, weights.lateness = weights.lateness, 1.0
        self.change([], pooled(month, self.pools, grid), np.inf)
        weights.lateness = lateness
        self.reweigh()

    def grid(self, runs: list[PoolRun]) -> Grid:
        """A run ends on an open day, unless a pin or the original plan holds it longer."""
        month, grid = self.month, deal(self.month, self.pools, runs)
        loose = (month.shifts == 0) & (month.pinned == IDLE) & (grid != np.array(self._original or IDLE))
        for day in reversed(np.flatnonzero(loose.any(axis=0)).tolist()):
            goes_on = day + 1 < self.days and grid[:, day] == grid[:, day + 1]
            grid[loose[:, day] & np.logical_not(goes_on), day] = IDLE
        return grid

    def reweigh(self) -> None:
        """Call after changing `weights`."""
        self.cost = self._cost(self.score)

    def span(self, run: PoolRun) -> int:
        return self._ones[run[3] + 1] - self._ones[run[2]]

    def overloaded(self, load: int) -> tuple[int, int] | None:
        """The first and last day on which a pool with this load has too few machines."""
        over = load & self._over
        return ((over & -over).bit_length() // LANE - 1, over.bit_length() // LANE - 1) if over else None

    def made_by(self, runs: list[PoolRun], day: int) -> float:
        made = 0.0
        for k, p, first, last, changeovers in runs:
            if first <= day:
                before = self.timeline[k].before
                made += self.rate[k][p] * (
                    before[(last if last < day else day) + 1] - before[first] - changeovers
                )
        return made

    def change(self, old: list[PoolRun], new: list[PoolRun], allowance: float) -> bool:
        """Swap runs for others, if that is legal and costs no more than `allowance` extra."""
        ones, over = self._ones, self._over
        load: dict[int, int] = {}
        dies: dict[int, int] = {}
        starts, changeovers = self._starts, self.score.changeovers
        for sign, runs in ((-1, old), (1, new)):
            for k, p, first, last, changeover in runs:
                span = sign * (ones[last + 1] - ones[first])
                load[k] = load.get(k, self.load[k]) + span
                dies[p] = dies.get(p, self._dies[p]) + span
                if changeover:
                    starts += sign << (LANE * first)
                    changeovers += sign
        if starts & over:
            return False
        for lanes in (*load.values(), *dies.values()):
            if lanes & over:
                return False

        by_product, late, lateness = {}, {}, self.score.lateness
        for p in dies:
            runs = self.by_product[p][:]
            for run in old:
                if run[1] == p:
                    runs.remove(run)
            runs += [run for run in new if run[1] == p]
            by_product[p], late[p] = runs, 0.0
            for day, need in self.deadlines[p]:
                if self.made_by(runs, day) < need - TOLERANCE:
                    if self.weights.lateness is None:
                        return False
                    late[p] = self._lateness(p, runs)
                    break
            lateness += late[p] - self.late[p]
        for k in load:
            if self._pins[k] and not self._holds_pins(k, by_product):
                return False
        for run in new:
            if not run[4] and not self._may_carry(run, by_product[run[1]]):
                return False

        output = self.output
        _, machine_days, moved, _, total, _, _ = self.score
        for run in old:
            pieces, size, days, differs = self._facts.get(run) or self._facts_of(run)
            output, total, machine_days, moved = (
                output - pieces,
                total - size,
                machine_days - days,
                moved - differs,
            )
        for run in new:
            pieces, size, days, differs = self._facts.get(run) or self._facts_of(run)
            output, total, machine_days, moved = (
                output + pieces,
                total + size,
                machine_days + days,
                moved + differs,
            )
        floor = float(np.maximum(self._floor - output, 0.0).dot(self._all_days))
        unevenness = float(np.abs(output - total * self.month.share).dot(self._all_days))
        score = Score(changeovers, machine_days, moved, lateness, total, floor, unevenness)
        cost = self._cost(score)
        if cost > self.cost + allowance:
            return False

        self.output, self.score, self.cost, self._starts = output, score, cost, starts
        for k, lanes in load.items():
            self.load[k] = lanes
        for p, lanes in dies.items():
            self._dies[p], self.by_product[p], self.late[p] = lanes, by_product[p], late[p]
        for run in old:
            self.runs.remove(run)
            self.by_pool[run[0]].remove(run)
        for run in new:
            self.runs.append(run)
            self.by_pool[run[0]].append(run)
        return True

    def _cost(self, score: Score) -> float:
        weights = self.weights
        return (
            weights.changeover * score.changeovers
            + weights.machine_day * score.machine_days
            + weights.moved * score.moved
            + (weights.lateness or 0.0) * score.lateness
            # However few pieces are missing, they count as half a shift.
            + (weights.floor * (score.floor + 0.5) if score.floor else 0.0)
            + weights.unevenness * score.unevenness
        )

    def _facts_of(self, run: PoolRun) -> tuple[Floats, float, int, int]:
        """Output by day and in all, machine-days, and what it adds to the machine-days moved."""
        k, p, first, last, changeovers = run
        pieces = np.zeros(self.days)
        pieces[first : last + 1] = self._shifts[k, first : last + 1] * self.rate[k][p]
        pieces[first] -= changeovers * self.rate[k][p] / self._unit
        before = self.timeline[k].before
        open_days = [t for t in range(first, last + 1) if before[t + 1] > before[t]]
        differs = 0
        if self._original:
            was = [self._original[k][t] for t in open_days]
            differs = was.count(IDLE) - was.count(p)
        if len(self._facts) * self.days > _MOST_CACHED_DAYS:
            self._facts.clear()
        facts = self._facts[run] = (pieces, float(pieces.sum()), len(open_days), differs)
        return facts

    def _lateness(self, p: int, runs: list[PoolRun]) -> float:
        pieces = np.zeros(self.days)
        for run in runs:
            pieces += (self._facts.get(run) or self._facts_of(run))[0]
        made, month, lateness = pieces.cumsum() * self._unit, self.month, 0.0
        for o in self._orders[p]:
            missing = np.maximum(month.order_target[o] - made, 0.0)
            lateness += np.minimum(missing, month.order_quantity[o]).dot(self._late_weight[o])
        return float(lateness)

    def _may_carry(self, run: PoolRun, runs: list[PoolRun]) -> bool:
        k, p = run[:2]
        return sum([other[0] == k and not other[4] for other in runs]) <= self.mounted[k].count(p)

    def _holds_pins(self, k: int, by_product: dict[int, list[PoolRun]]) -> bool:
        for p, pinned in self._pins[k].items():
            if p in by_product and pinned & ~sum([self.span(run) for run in by_product[p] if run[0] == k]):
                return False
        return True

    @staticmethod
    def _pin_lanes(row: list[int]) -> dict[int, int]:
        return {p: sum(1 << (LANE * t) for t, held in enumerate(row) if held == p) for p in set(row) - {IDLE}}
