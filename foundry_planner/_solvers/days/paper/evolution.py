"""The genetic algorithm on a month."""

import math
from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import IDLE, Bools, Floats, Grid, Ints
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._solvers.days.bound import least_changeovers
from foundry_planner._solvers.days.control import Control
from foundry_planner._solvers.days.paper.layout import Layout
from foundry_planner._solvers.days.paper.nearest import offer_nearest
from foundry_planner._solvers.days.paper.tables import Tables
from foundry_planner._solvers.days.paper.trim import trimmed
from foundry_planner._text import Message
from foundry_planner.search import Result, genetic

GENERATIONS = 8000


def evolve(control: Control) -> None:
    month = control.month
    tables = Tables(month, control.base, impossible=control.infeasible)
    population = FoundryPopulation(tables)
    generation, offered = 0, None

    def offer(best: Result) -> None:
        nonlocal offered
        control.evaluations = best.evaluations
        if offered != (best.violation, best.objective):
            offered = (best.violation, best.objective)
            control.offer(trimmed(month, population.legal_grid(best.point)))

    def on_generation(best: Result) -> None:
        nonlocal generation
        generation += 1
        offer(best)
        phase = Message("Generation {number} of {total}", number=generation, total=GENERATIONS)
        control.report(phase, generation / GENERATIONS)

    best = genetic(
        population,
        # One missing piece of any order outweighs a start.
        penalty=2 / tables.weight[tables.weight > 0].min(initial=tables.floor_weight),
        rng=np.random.default_rng(control.seed),
        generations=GENERATIONS if population.size else 1,
        density=min(0.5, max(1, least_changeovers(month)) / max(1, population.size)),
        stop=control.should_stop,
        on_generation=on_generation,
    )
    control.evaluations = best.evaluations
    grid = population.legal_grid(best.point)
    if best.feasible:
        control.offer(trimmed(month, grid))
    else:
        offer_nearest(control, grid)


class _Stretches(NamedTuple):
    """Many plans, as stretches of days on which a machine holds one product or none. Each is [stretch]."""

    individual: Ints
    first_cell: Ints
    """Machine times days, plus day."""
    product: Ints
    length: Ints


class FoundryPopulation:
    """Algorithm 1 for many sets of starts at once. Dies and setters are constraints like the others.

    Each machine's month is cut into stretches, at its starts and where its first day and pins begin.
    """

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._layout = Layout(tables)
        self.size = len(tables.bits)
        month = tables.month
        given = tables.reserved.copy()
        given[:, 0] = True
        machines, days = np.nonzero(given)
        # One table of all cuts, in order of machine and day. On a shared day the last one holds.
        cells = np.concatenate([machines * month.days + days, tables.cell])
        order = np.argsort(cells, kind="stable")
        place = np.argsort(order, kind="stable")
        self._place_of_given, self._place_of_bit = place[: len(days)], place[len(days) :]
        self._cell = cells[order]
        self._product = np.concatenate([tables.opening[machines, days], tables.product])[order]
        self._breach = float(tables.weight.max(initial=1.0) * tables.rate.max(initial=1.0))
        """The weight of one die or setter too many."""

    def evaluate(self, points: Bools) -> tuple[Floats, Floats]:
        set_bits, stretches = self._stretches(points)
        plans = _Plans(self._tables, stretches, len(points))
        violation = plans.missing_from_orders() + plans.missing_from_floor()
        if self._tables.setters_bind:
            violation += self._breach * plans.setters_lacking()
        if self._tables.dies_bind:
            violation += self._breach * plans.dies_lacking()
        return -set_bits.astype(np.float64), violation

    def grid(self, point: Bools) -> Grid:
        _, stretches = self._stretches(point[None])
        return np.repeat(stretches.product, stretches.length).reshape(self._tables.base.shape)

    def legal_grid(self, point: Bools) -> Grid:
        """The point's plan. If that lacks dies or setters, as many of its starts as can be made."""
        tables, layout = self._tables, self._layout
        grid = self.grid(point)
        measures = measure(tables.month, grid)
        if measures.legal:
            return grid
        layout.clear()
        for day, m in np.argwhere((measures.starts & ~tables.fixed).T).tolist():
            if layout.can_start(m, day, grid[m, day]):
                layout.place(m, day, int(grid[m, day]))
        return layout.grid.copy()

    def _stretches(self, points: Bools) -> tuple[Ints, _Stretches]:
        """Each point's count of set bits, and the stretches of all the points."""
        count, cuts, cells = len(points), len(self._cell), self._tables.base.size
        found = np.flatnonzero(points)
        owner = found // max(1, self.size)
        chosen = owner * cuts + self._place_of_bit[found - owner * self.size]
        given = np.arange(count)[:, None] * cuts + self._place_of_given
        # Sorted, the cuts of each individual follow one another, and each stretch lasts until the next.
        keys = np.sort(np.concatenate([given.ravel(), chosen]), kind="stable")
        individual = keys // cuts
        place = keys - individual * cuts
        cell = self._cell[place]
        length = np.diff(individual * cells + cell, append=count * cells)
        kept = np.flatnonzero(length)
        set_bits = np.bincount(owner, minlength=count)
        return set_bits, _Stretches(individual[kept], cell[kept], self._product[place[kept]], length[kept])


class _Plans:
    """Measures many plans at once. Each method gives one figure for each plan."""

    def __init__(self, tables: Tables, stretches: _Stretches, count: int) -> None:
        month = tables.month
        self._tables, self._count, self._length = tables, count, stretches.length
        self._days, self._kinds = month.days, len(tables.dies)
        self._machine = stretches.first_cell // month.days
        self._day = stretches.first_cell - self._machine * month.days
        before = np.where(self._day > 0, np.roll(stretches.product, 1), month.mounted[self._machine])
        is_idle = stretches.product == IDLE
        self._starts = (stretches.product != before) & ~is_idle
        self._product = np.where(is_idle, self._kinds - 1, stretches.product)
        self._rate = tables.rate.ravel()[self._machine * self._kinds + self._product]
        # Flat indices into [plan, product] and [plan, day], so that one bincount sums over all plans.
        self._plan_and_product = stretches.individual * self._kinds + self._product
        self._plan_and_day = stretches.individual * month.days + self._day

    def missing_from_orders(self) -> Floats:
        tables, count, kinds = self._tables, self._count, self._kinds
        clock, row = tables.clock.ravel(), self._machine * (self._days + 1)
        first_shift = clock[row + self._day] + self._starts
        last_shift = clock[row + self._day + self._length]
        missing = np.zeros(count)
        for deadline, need, weight in zip(tables.deadline, tables.need, tables.weight, strict=True):
            in_time = np.minimum(clock[row + deadline[self._product]], last_shift)
            pieces = self._rate * np.maximum(in_time - first_shift, 0)
            made = np.bincount(self._plan_and_product, pieces, count * kinds).reshape(count, kinds)
            missing += _beyond_rounding(need - made) @ weight
        return missing

    def missing_from_floor(self) -> Floats:
        month = self._tables.month
        rates = np.repeat(self._rate, self._length).reshape(self._count, -1, self._days)
        output = np.einsum("imd,md->id", rates, month.shifts.astype(np.float64))
        output -= self._by_day(self._rate * self._starts)  # A changeover takes a shift.
        missing: Floats = self._tables.floor_weight * _beyond_rounding(month.floor - output).sum(axis=1)
        return missing

    def setters_lacking(self) -> Floats:
        too_many = self._by_day(self._starts) - self._tables.month.changeover_cap
        lacking: Floats = np.maximum(too_many, 0).sum(axis=1)
        return lacking

    def dies_lacking(self) -> Ints:
        shape = (self._count, self._kinds, self._days + 1)
        taken_at, size = self._plan_and_product * shape[2] + self._day, math.prod(shape)
        taken = np.bincount(taken_at, minlength=size)
        given_back = np.bincount(taken_at + self._length, minlength=size)
        in_use = (taken - given_back).cumsum().reshape(shape)
        lacking: Ints = np.maximum(in_use - self._tables.dies[:, None], 0).sum(axis=(1, 2))
        return lacking

    def _by_day(self, values: Floats | Bools) -> Floats:
        """[plan, day]; the sum over the stretches that begin on that day."""
        sums = np.bincount(self._plan_and_day, values, self._count * self._days)
        return sums.astype(np.float64, copy=False).reshape(self._count, self._days)


def _beyond_rounding(missing: Floats) -> Floats:
    return missing * (missing > TOLERANCE)
