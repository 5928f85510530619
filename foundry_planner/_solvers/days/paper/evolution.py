"""The genetic algorithm on a month."""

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
        self._shifts = month.shifts.astype(np.float64)
        self._breach = float(tables.weight.max(initial=1.0) * tables.rate.max(initial=1.0))
        """The weight of one die or setter too many."""

    def evaluate(self, points: Bools) -> tuple[Floats, Floats]:
        tables, month, count = self._tables, self._tables.month, len(points)
        days, kinds = month.days, len(tables.dies)
        set_bits, individual, cell, product, length = self._stretches(points)
        machine = cell // days
        day = cell - machine * days
        before = np.where(day > 0, np.roll(product, 1), month.mounted[machine])
        starts = (product != before) & (product != IDLE)
        product[product == IDLE] = kinds - 1
        rate = tables.rate.ravel()[machine * kinds + product]

        clock, row = tables.clock.ravel(), machine * (days + 1)
        first, last = clock[row + day] + starts, clock[row + day + length]
        own = individual * kinds + product
        violation = np.zeros(count)
        for deadline, need, weight in zip(tables.deadline, tables.need, tables.weight, strict=True):
            shifts = np.maximum(np.minimum(clock[row + deadline[product]], last) - first, 0)
            made = np.bincount(own, rate * shifts, count * kinds).reshape(count, kinds)
            violation += _beyond_rounding(need - made) @ weight

        on_day = individual * days + day
        rates = np.repeat(rate, length).reshape(count, -1, days)
        output = np.einsum("imd,md->id", rates, self._shifts)
        output -= np.bincount(on_day, rate * starts, count * days).reshape(count, days)
        violation += tables.floor_weight * _beyond_rounding(month.floor - output).sum(axis=1)

        if tables.setters_bind:
            setters = np.bincount(on_day, starts, count * days).reshape(count, days)
            violation += self._breach * np.maximum(setters - month.changeover_cap, 0).sum(axis=1)
        if tables.dies_bind:
            taken, size = own * (days + 1) + day, count * kinds * (days + 1)
            moves = np.bincount(taken, minlength=size) - np.bincount(taken + length, minlength=size)
            in_use = moves.cumsum().reshape(count, kinds, days + 1)
            violation += self._breach * np.maximum(in_use - tables.dies[:, None], 0).sum(axis=(1, 2))
        return -set_bits.astype(np.float64), violation

    def grid(self, point: Bools) -> Grid:
        *_, product, length = self._stretches(point[None])
        return np.repeat(product, length).reshape(self._tables.base.shape)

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

    def _stretches(self, points: Bools) -> tuple[Ints, Ints, Ints, Ints, Ints]:
        """Each point's count of set bits; and each stretch's individual, first cell, product and length."""
        count, cuts, cells = len(points), len(self._cell), self._tables.base.size
        found = np.flatnonzero(points)
        owner = found // max(1, self.size)
        chosen = owner * cuts + self._place_of_bit[found - owner * self.size]
        given = np.arange(count)[:, None] * cuts + self._place_of_given
        keys = np.sort(np.concatenate([given.ravel(), chosen]), kind="stable")
        individual = keys // cuts
        place = keys - individual * cuts
        cell = self._cell[place]
        length = np.diff(individual * cells + cell, append=count * cells)
        kept = np.flatnonzero(length)
        set_bits = np.bincount(owner, minlength=count)
        return set_bits, individual[kept], cell[kept], self._product[place[kept]], length[kept]


def _beyond_rounding(missing: Floats) -> Floats:
    return missing * (missing > TOLERANCE)
