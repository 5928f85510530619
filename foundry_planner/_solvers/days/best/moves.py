"""Small random changes to a timetable. Each gives the runs to take out and the runs to put in."""

import math
import random
from collections.abc import Callable
from typing import TypeVar

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.problem import SHIFTS_PER_DAY
from foundry_planner._solvers.days.best.pools import PoolRun
from foundry_planner._solvers.days.best.timetable import Timetable

Change = tuple[list[PoolRun], list[PoolRun]]
Move = Callable[["Mover"], Change | None]

_T = TypeVar("_T")
_MOST_PUSHED = 4


class Mover:
    """The mover proposes changes, and gives None for one that it sees cannot work."""

    def __init__(self, table: Timetable, rng: random.Random) -> None:
        self.table = table
        self.chance = rng.random
        self.may_cut = table.may_be_late
        """Runs in the way may be cut short, and not only pushed aside."""

    def slide(self) -> Change | None:
        run = self._any_run()
        return self._with_room([run], [self._starting(run, run.pool, run.first + self._few_days(3))])

    def relocate(self) -> Change | None:
        run = self._any_run()
        deadlines = self.table.deadlines[run.product]
        due = deadlines[-1].day if deadlines and not self.may_cut else self.table.days - 1
        latest = max(run.last, due) - (run.last - run.first)
        # Drawn a day too wide on both sides, so that the two ends come up twice as often.
        first = min(latest, max(0, int(self.chance() * (latest + 3)) - 1))
        pool = self._pick(self.table.pools_for[run.product])
        return self._with_room([run], [self._starting(run, pool, first)])

    def exchange(self) -> Change | None:
        """Two runs take each other's place, or their order if they are close in one pool."""
        run = self._any_run()
        others = self.table.by_pool[self._pick(self.table.pools_for[run.product])]
        if self.chance() < 0.5:
            return self._swap_with_next(run)
        if not others:
            return None
        other = self._pick(others)
        if other is run or not self.table.rate[run.pool][other.product]:
            return None
        if self.chance() < 0.5:
            new = [self._starting(run, other.pool, other.first), self._starting(other, run.pool, run.first)]
        else:
            new = [self._ending(run, other.pool, other.last), self._ending(other, run.pool, run.last)]
        return self._with_room([run, other], new)

    def rebalance(self) -> Change | None:
        """One run of a product takes days from another, or all of them."""
        taker = self._any_run()
        giver = self._pick(self.table.by_product[taker.product])
        if taker is giver:
            return None
        length = giver.last - giver.first + 1
        days = length if self.chance() < 0.1 else 1 + int(length * self.chance() ** 4)
        new = [self._resized(taker, days)]
        if days < length:
            new.append(self._resized(giver, -days))
        return self._with_room([taker, giver], new)

    def resize(self) -> Change | None:
        run = self._any_run()
        return self._with_room([run], [self._resized(run, self._few_days(5))])

    def trade_day(self) -> Change | None:
        """One run gains a day and another loses one, which moves a day that only the floor needs."""
        taker, giver = self._any_run(), self._any_run()
        if taker is giver:
            return None
        return self._with_room([taker, giver], [self._resized(taker, 1), self._resized(giver, -1)])

    def drop(self) -> Change | None:
        """Take a run out; one that ends shortly before it, best of the same product, may run on instead."""
        run = self._any_run()
        earlier = [other for other in self.table.by_pool[run.pool] if other.last < run.first]
        if not earlier or self.chance() < 0.3:
            return [run], []
        heir = max(
            earlier, key=lambda other: other.last + 2 * self.chance() + 2 * (other.product == run.product)
        )
        return self._with_room([run, heir], [heir._replace(last=run.last)])

    def add(self) -> Change | None:
        """A new run, for a late product if there is one."""
        table = self.table
        late = []
        if self.may_cut:
            late = [product for product, delay in enumerate(table.delays) if delay.lateness]
        any_product = not late or self.chance() >= 0.9
        product = int(self.chance() * len(table.delays)) if any_product else self._pick(late)
        if not table.pools_for[product]:
            return None
        pool = self._pick(table.pools_for[product])
        first = int(self.chance() * table.days)
        if self.chance() < 0.7:
            first = self._pick([0, *(run.last + 1 for run in table.by_pool[pool])])
        days = self._days_to_finish(product, pool)
        if (days <= 1 and not late) or self.chance() < 0.3:
            days = 1 + int(max(days, 4) * self.chance())
        return self._with_room([], [self._run(pool, product, first, min(first + days, table.days) - 1)])

    def retool(self) -> Change | None:
        """A run keeps its days and changes its product."""
        run = self._any_run()
        new = self._run(run.pool, self._pick(self.table.products_for[run.pool]), run.first, run.last)
        return ([run], [new]) if new else None

    def _any_run(self) -> PoolRun:
        runs = self.table.runs
        return runs[int(self.chance() * len(runs))]

    def _pick(self, items: list[_T]) -> _T:
        return items[int(self.chance() * len(items))]

    def _few_days(self, most: int) -> int:
        """Forward or back, and mostly one."""
        days = 1 + int(most * self.chance() ** most)
        return days if self.chance() < 0.5 else -days

    def _days_to_finish(self, product: int, pool: int) -> int:
        table, lacking = self.table, 0.0
        if table.delays[product].lateness:
            made = table.made_by(table.by_product[product], table.days)
            lacking = table.deadlines[product][-1].pieces - made
        return math.ceil((lacking / table.rate[pool][product] + 1) / SHIFTS_PER_DAY)

    def _swap_with_next(self, run: PoolRun) -> Change | None:
        following = [other for other in self.table.by_pool[run.pool] if 0 < other.first - run.last <= 2]
        if not following:
            return None
        other = self._pick(following)
        new = [self._starting(other, run.pool, run.first), self._ending(run, run.pool, other.last)]
        return self._with_room([run, other], new)

    def _run(self, pool: int, product: int, first: int, last: int) -> PoolRun | None:
        """A run within those days. It mostly carries on if it can, and else starts on an open day."""
        table = self.table
        if first == 0 and product in table.mounted[pool] and self.chance() < 0.9:
            return PoolRun(pool, product, 0, last, 0) if 0 <= last < table.days else None
        if not 0 <= first <= last < table.days:
            return None
        first = table.timeline[pool].next_open[first]
        return PoolRun(pool, product, first, last, 1) if first <= last else None

    def _resized(self, run: PoolRun, days: int) -> PoolRun | None:
        pool, product, first, last, _ = run
        if (self.chance() < 0.5 and last + days < self.table.days) or first < days:
            return self._run(pool, product, first, last + days)
        return self._run(pool, product, first - days, last)

    def _starting(self, run: PoolRun, pool: int, first: int) -> PoolRun | None:
        """The run in that pool from that day, as long as it has to be there."""
        table, product, work = self.table, run.product, self._work_in(run, pool)
        if not 0 <= first < table.days:
            return None
        line = table.timeline[pool]
        carries_on = first == 0 and product in table.mounted[pool]
        done_after = line.shifts_before[first] + work - carries_on
        if done_after < len(line.day_reaching):
            return self._run(pool, product, first, line.day_reaching[done_after])
        return self._run(pool, product, first, table.days - 1) if self.may_cut else None

    def _ending(self, run: PoolRun, pool: int, last: int) -> PoolRun | None:
        """The run in that pool up to that day, as long as it has to be there."""
        line = self.table.timeline[pool]
        may_pass = line.shifts_before[last + 1] - self._work_in(run, pool)
        return self._run(pool, run.product, line.last_start[may_pass] if may_pass > 0 else 0, last)

    def _work_in(self, run: PoolRun, pool: int) -> int:
        """The shifts, with a changeover, that its pieces take there. Surplus is mostly left behind."""
        table, product, old_pool = self.table, run.product, run.pool
        before, deadlines = table.timeline[old_pool].shifts_before, table.deadlines[product]
        pieces = table.rate[old_pool][product] * (before[run.last + 1] - before[run.first] - run.changeovers)
        if deadlines and self.chance() < 0.7:
            surplus = table.surplus[product]
            if 0 < surplus < pieces:
                pieces -= surplus
        return math.ceil((pieces - TOLERANCE) / table.rate[pool][product]) + 1

    def _with_room(self, old: list[PoolRun], wanted: list[PoolRun | None]) -> Change | None:
        """The change, with the runs that stand in its way pushed aside or cut short."""
        table = self.table
        new = [run for run in wanted if run]
        if len(new) < len(wanted):
            return None
        for pool in {run.pool for run in new}:
            load = table.load[pool]
            for run in old:
                if run.pool == pool:
                    load -= table.span(run)
            for run in new:
                if run.pool == pool:
                    load += table.span(run)
            while crowded := table.overloaded(load):
                if len(old) > _MOST_PUSHED or not (found := self._make_way(pool, *crowded, old)):
                    return None
                pushed, becomes = found
                old.append(pushed)
                load -= table.span(pushed)
                if becomes:
                    new.append(becomes)
                    load += table.span(becomes)
        return old, new

    def _make_way(
        self, pool: int, first: int, last: int, taken_out: list[PoolRun]
    ) -> tuple[PoolRun, PoolRun | None] | None:
        """A run that can leave those days without going far, and what becomes of it."""
        chance, may_cut = self.chance, self.may_cut
        nearest, goes_later, least = None, False, math.inf
        for run in self.table.by_pool[pool]:
            if run.first <= last and run.last >= first and run not in taken_out:
                # Distances are blurred, so that the nearest run is only the likeliest to go.
                days_later, days_earlier = last + 1 - run.first, run.last + 1 - first
                distance = days_later * (1 + 2 * chance())
                if distance < least and (may_cut or run.last + days_later < self.table.days):
                    nearest, goes_later, least = run, True, distance
                distance = days_earlier * (1 + 2 * chance())
                if distance < least and (may_cut or run.first >= days_earlier):
                    nearest, goes_later, least = run, False, distance
        if not nearest:
            return None
        if chance() < (0.5 if may_cut else 0.1):
            days_left = (last + 1, nearest.last) if goes_later else (nearest.first, first - 1)
            return nearest, self._run(pool, nearest.product, *days_left)
        if goes_later:
            moved = self._starting(nearest, pool, last + 1)
        else:
            moved = self._ending(nearest, pool, first - 1)
        return (nearest, moved) if moved or may_cut else None
