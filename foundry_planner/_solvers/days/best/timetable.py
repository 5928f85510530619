"""Runs in pools with their exact days, and what a change to a few of them would cost.

This is the state of the annealing search. Counts by day are packed into one integer, a lane of bits
for each day, so that adding a run or testing every day against a limit is a single operation.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.month import IDLE, Floats, Grid, Ints, Month
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._solvers.days.best.pools import PoolRun, deal, pooled, pools_of
from foundry_planner._solvers.days.best.timeline import timelines_of

Lanes = int
"""A count for each day, in `_LANE` bits apiece."""

_LANE = 16
_OVER = 1 << (_LANE - 1)
"""A lane starts just far enough below this bit that passing its limit sets it."""
_MOST_CACHED_DAYS = 2_000_000
_ROUNDING = 1e-9


@dataclass
class Weights:
    """The weights say what each thing costs. Floor and unevenness count in shifts of an average product."""

    changeover: float
    machine_day: float = 0.0
    floor: float = 0.0
    unevenness: float = 0.0
    lateness: float | None = None
    """None: no order may be late. Even with a weight, no change may leave more late or unfinished."""
    moved: float = 0.0
    """For each machine-day that differs from the original plan."""


class Delay(NamedTuple):
    """A delay is how far orders fall behind, in the three figures by which plans are ranked."""

    late_orders: float
    unfinished_orders: float
    lateness: float


_NO_DELAY = Delay(0.0, 0.0, 0.0)


class Score(NamedTuple):
    """A score holds the figures of a timetable that a goal can weigh."""

    changeovers: int
    machine_days: int
    moved: int
    delay: Delay
    total_output: float
    floor_missing: float
    unevenness: float


class Deadline(NamedTuple):
    """By the end of this day, so many pieces of a product must have been made."""

    day: int
    pieces: float


class _Orders(NamedTuple):
    """These are one product's orders, with an array for each field."""

    target: Floats
    """[order, 1]"""
    quantity: Floats
    """[order, 1]"""
    priority: Floats
    due_cells: Ints
    """Where each due day lies in a flat [order, day] array."""
    weight: Floats
    """Flat [order, day]; the lateness of one missing piece."""


class _RunFigures(NamedTuple):
    """These are what one run adds to a timetable."""

    output: Floats
    """[day]"""
    total_output: float
    machine_days: int
    moved: int


class Timetable:
    """A timetable is a legal set of runs whose score is kept up to date as runs are swapped."""

    def __init__(self, month: Month, grid: Grid, weights: Weights, original: Grid | None = None) -> None:
        """With an `original` to stay near, every machine is a pool of its own."""
        self.month, self.weights, self.days = month, weights, month.days
        alone = [[machine] for machine in range(len(month.machines))]
        self.pools = pools_of(month) if original is None else alone
        leaders = [machines[0] for machines in self.pools]
        self.timeline = timelines_of(month.shifts[leaders])
        self.rate: list[list[float]] = month.rate[leaders].tolist()
        """[pool, product]"""
        self.pools_for = [np.flatnonzero(column).tolist() for column in month.rate[leaders].T]
        self.products_for = [np.flatnonzero(row).tolist() for row in month.rate[leaders]]
        self.mounted: list[list[int]] = [month.mounted[machines].tolist() for machines in self.pools]
        self.deadlines = [_deadlines(need) for need in month.need]

        self._ones_before = [sum(1 << (_LANE * day) for day in range(end)) for end in range(self.days + 1)]
        self._over = self._ones_before[-1] * _OVER
        self.load = [self._lanes_up_to(len(machines)) for machines in self.pools]
        self._dies = [self._lanes_up_to(dies) for dies in month.dies.tolist()]
        self._starts = self._lanes_up_to(month.changeover_cap)
        self._pins = [_pin_lanes(month.pinned[machine].tolist()) for machine in leaders]

        self._unit = float(month.rate[month.rate > 0].mean()) if month.rate.any() else 1.0
        """The pieces in a shift of an average product, in which output is counted here."""
        self._shifts = month.shifts[leaders] / self._unit
        self._floor = (month.floor - TOLERANCE) / self._unit
        self._share, self._all_days, self._no_output = month.share, np.ones(self.days), np.zeros(self.days)
        self._original = None if original is None else original.tolist()
        products = range(len(month.products))
        self._orders = [_orders_of(month, product) for product in products]
        self._figures: dict[PoolRun, _RunFigures] = {}

        self.runs: list[PoolRun] = []
        self.by_pool: list[list[PoolRun]] = [[] for _ in self.pools]
        self.by_product: list[list[PoolRun]] = [[] for _ in month.products]
        self.output = np.zeros(self.days)
        self.delays = [self._delay(product, []) for product in products]
        self.surplus = [self._surplus(product) for product in products]
        """[product]; the pieces made by its last due day beyond those ordered."""
        self.frozen: frozenset[int] = frozenset()
        """Pools whose runs must stay as they are."""

        # The timetable starts empty, and takes the plan as its first change.
        moved = 0 if original is None else int(((original != IDLE) & (month.shifts > 0)).sum())
        delay = Delay(*np.reshape(self.delays, (-1, len(_NO_DELAY))).sum(axis=0).tolist())
        self.score = Score(0, 0, moved, delay, 0.0, 0.0, 0.0)
        self.cost = 0.0
        self.may_be_late = True
        self.change([], pooled(month, self.pools, grid), np.inf)
        self.may_be_late = weights.lateness is not None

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

    def span(self, run: PoolRun) -> Lanes:
        return self._ones_before[run.last + 1] - self._ones_before[run.first]

    def overloaded(self, load: Lanes) -> tuple[int, int] | None:
        """The first and last day on which a pool with this load has too few machines."""
        over = load & self._over
        if not over:
            return None
        lowest_bit = over & -over
        return lowest_bit.bit_length() // _LANE - 1, over.bit_length() // _LANE - 1

    def made_by(self, runs: list[PoolRun], day: int) -> float:
        made = 0.0
        for pool, product, first, last, changeovers in runs:
            if first <= day:
                before = self.timeline[pool].shifts_before
                until = last if last < day else day
                made += self.rate[pool][product] * (before[until + 1] - before[first] - changeovers)
        return made

    def change(self, old: list[PoolRun], new: list[PoolRun], allowance: float) -> bool:
        """Swap runs for others, if that is legal and costs no more than `allowance` extra.

        Most changes are refused, so the cheapest tests come first.
        """
        if not (counts := self._counts_after(old, new)):
            return False
        load, dies, starts, changeovers = counts

        if self.frozen and not self.frozen.isdisjoint(load):
            return False

        # Unless a late product is touched, there is nothing to gain that could pay for a missed deadline.
        may_miss = self.may_be_late and any(self.delays[product].late_orders for product in dies)
        by_product, delays = self._runs_after(dies, old, new), dict.fromkeys(dies, _NO_DELAY)
        for product, runs in by_product.items():
            if self._misses_a_deadline(product, runs):
                if not may_miss:
                    return False
                delays[product] = self._delay(product, runs)
        delay = self.score.delay
        if may_miss:
            delay, orders_lost = self._delay_after(delays)
            if orders_lost > 0:
                return False
            if orders_lost < 0:
                allowance = np.inf
        for pool in load:
            if self._pins[pool] and not self._holds_pins(pool, by_product):
                return False
        for run in new:
            if not run.changeovers and not self._may_carry_on(run, by_product[run.product]):
                return False

        most = self.cost + allowance
        if not (scored := self._score_after(old, new, changeovers, delay, most)):
            return False
        output, score = scored
        if (cost := self._cost(score)) > most:
            return False

        self.output, self.score, self.cost, self._starts = output, score, cost, starts
        for pool, lanes in load.items():
            self.load[pool] = lanes
        for product, lanes in dies.items():
            self._dies[product], self.delays[product] = lanes, delays[product]
            self.by_product[product] = by_product[product]
            self.surplus[product] = self._surplus(product)
        for run in old:
            self.runs.remove(run)
            self.by_pool[run.pool].remove(run)
        for run in new:
            self.runs.append(run)
            self.by_pool[run.pool].append(run)
        return True

    def _surplus(self, product: int) -> float:
        if not self.deadlines[product]:
            return 0.0
        last_due, ordered = self.deadlines[product][-1]
        return self.made_by(self.by_product[product], last_due) - ordered

    def _lanes_up_to(self, limit: int) -> Lanes:
        return self._ones_before[-1] * (_OVER - 1 - limit)

    def _counts_after(
        self, old: list[PoolRun], new: list[PoolRun]
    ) -> tuple[dict[int, Lanes], dict[int, Lanes], Lanes, int] | None:
        """Machines by pool, dies by product, setters and changeovers; None if any passes its limit."""
        ones_before, over = self._ones_before, self._over
        load: dict[int, Lanes] = {}
        dies: dict[int, Lanes] = {}
        starts, changeovers = self._starts, self.score.changeovers
        for sign, runs in ((-1, old), (1, new)):
            for pool, product, first, last, changeover in runs:
                span = sign * (ones_before[last + 1] - ones_before[first])
                load[pool] = load.get(pool, self.load[pool]) + span
                dies[product] = dies.get(product, self._dies[product]) + span
                if changeover:
                    starts += sign << (_LANE * first)
                    changeovers += sign
        for lanes in (starts, *load.values(), *dies.values()):
            if lanes & over:
                return None
        return load, dies, starts, changeovers

    def _runs_after(
        self, products: Iterable[int], old: list[PoolRun], new: list[PoolRun]
    ) -> dict[int, list[PoolRun]]:
        by_product = {}
        for product in products:
            by_product[product] = self.by_product[product][:]
        for run in old:
            by_product[run.product].remove(run)
        for run in new:
            by_product[run.product].append(run)
        return by_product

    def _misses_a_deadline(self, product: int, runs: list[PoolRun]) -> bool:
        for day, pieces in self.deadlines[product]:  # noqa: SIM110 (`any` is slower)
            if self.made_by(runs, day) < pieces - TOLERANCE:
                return True
        return False

    def _delay_after(self, delays: dict[int, Delay]) -> tuple[Delay, float]:
        """With the rise in late orders or, if they stay the same, in unfinished ones."""
        more_late = more_unfinished = more_lateness = 0.0
        for product, after in delays.items():
            before = self.delays[product]
            more_late += after.late_orders - before.late_orders
            more_unfinished += after.unfinished_orders - before.unfinished_orders
            more_lateness += after.lateness - before.lateness
        late, unfinished, lateness = self.score.delay
        delay = Delay(late + more_late, unfinished + more_unfinished, lateness + more_lateness)
        if abs(more_late) > _ROUNDING:
            return delay, more_late
        return delay, more_unfinished if abs(more_unfinished) > _ROUNDING else 0.0

    def _score_after(
        self, old: list[PoolRun], new: list[PoolRun], changeovers: int, delay: Delay, most: float
    ) -> tuple[Floats, Score] | None:
        """With the output by day. None as soon as it is plain that the cost will be above `most`."""
        output = self.output
        machine_days, moved, total = self.score.machine_days, self.score.moved, self.score.total_output
        known = self._figures
        for run in old:
            run_output, run_total, run_days, run_moved = known.get(run) or self._figures_of(run)
            output = output - run_output
            total -= run_total
            machine_days -= run_days
            moved -= run_moved
        for run in new:
            run_output, run_total, run_days, run_moved = known.get(run) or self._figures_of(run)
            output = output + run_output
            total += run_total
            machine_days += run_days
            moved += run_moved
        # On arrays this short, a dot product with ones is quicker than `sum`, and an array of
        # zeros is quicker to compare with than a number.
        unevenness = float(np.abs(output - self._share * total).dot(self._all_days))
        weights = self.weights
        of_runs = weights.changeover * changeovers + weights.machine_day * machine_days
        if of_runs + weights.unevenness * unevenness > most:
            return None
        floor_missing = float(np.maximum(self._floor - output, self._no_output).dot(self._all_days))
        return output, Score(changeovers, machine_days, moved, delay, total, floor_missing, unevenness)

    def _cost(self, score: Score) -> float:
        weights = self.weights
        return (
            weights.changeover * score.changeovers
            + weights.machine_day * score.machine_days
            + weights.moved * score.moved
            + (weights.lateness or 0.0) * score.delay.lateness
            # However few pieces are missing, they count as half a shift.
            + (weights.floor * (score.floor_missing + 0.5) if score.floor_missing else 0.0)
            + weights.unevenness * score.unevenness
        )

    def _figures_of(self, run: PoolRun) -> _RunFigures:
        pool, product, first, last, changeovers = run
        output = np.zeros(self.days)
        output[first : last + 1] = self._shifts[pool, first : last + 1] * self.rate[pool][product]
        output[first] -= changeovers * self.rate[pool][product] / self._unit
        before = self.timeline[pool].shifts_before
        open_days = [day for day in range(first, last + 1) if before[day + 1] > before[day]]
        moved = 0
        if self._original:
            was = [self._original[pool][day] for day in open_days]
            moved = was.count(IDLE) - was.count(product)
        if len(self._figures) * self.days > _MOST_CACHED_DAYS:
            self._figures.clear()
        figures = self._figures[run] = _RunFigures(output, float(output.sum()), len(open_days), moved)
        return figures

    def _delay(self, product: int, runs: list[PoolRun]) -> Delay:
        output = np.zeros(self.days)
        for run in runs:
            output += (self._figures.get(run) or self._figures_of(run)).output
        orders = self._orders[product]
        short = orders.target - output.cumsum() * self._unit
        missing = np.minimum(np.maximum(short, 0.0), orders.quantity).ravel()
        return Delay(
            late_orders=float(orders.priority.dot(missing[orders.due_cells] > TOLERANCE)),
            unfinished_orders=float(orders.priority.dot(short[:, -1] > TOLERANCE)),
            lateness=float(missing.dot(orders.weight)),
        )

    def _may_carry_on(self, run: PoolRun, runs: list[PoolRun]) -> bool:
        """No more of a pool's runs go without a changeover than it has machines with the product mounted."""
        carried = sum([other.pool == run.pool and not other.changeovers for other in runs])
        return carried <= self.mounted[run.pool].count(run.product)

    def _holds_pins(self, pool: int, by_product: dict[int, list[PoolRun]]) -> bool:
        # A pool with pins is one machine, so its runs never overlap and their lanes add up to bits.
        for product, pinned in self._pins[pool].items():
            if product in by_product:
                covered = sum([self.span(run) for run in by_product[product] if run.pool == pool])
                if pinned & ~covered:
                    return False
        return True


def _orders_of(month: Month, product: int) -> _Orders:
    orders = np.flatnonzero(month.order_product == product)
    due = month.order_due[orders]
    return _Orders(
        target=month.order_target[orders, None],
        quantity=month.order_quantity[orders, None],
        priority=month.order_priority[orders] * (month.order_quantity[orders] > TOLERANCE),
        due_cells=np.arange(len(orders)) * month.days + due,
        weight=(month.order_weight[orders, None] * (np.arange(month.days) >= due[:, None])).ravel(),
    )


def _deadlines(need: Floats) -> list[Deadline]:
    rises = np.flatnonzero(np.diff(need, prepend=0.0) > 0)
    return [Deadline(day, float(need[day])) for day in rises.tolist()]


def _pin_lanes(row: list[int]) -> dict[int, Lanes]:
    """By product, the days on which it is pinned."""
    return {
        product: sum(1 << (_LANE * day) for day, held in enumerate(row) if held == product)
        for product in set(row) - {IDLE}
    }
