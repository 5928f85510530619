"""Small random changes to a timetable. Each gives the runs to take out and the runs to put in."""

import math
import random
from collections.abc import Callable
from typing import TypeVar

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._solvers.days.best.pools import PoolRun
from foundry_planner._solvers.days.best.timetable import Timetable

Change = tuple[list[PoolRun], list[PoolRun]]
Move = Callable[["Mover"], Change | None]

_T = TypeVar("_T")
_MOST_PUSHED = 4


class Mover:
    def __init__(self, table: Timetable, rng: random.Random) -> None:
        self.table = table
        self.chance = rng.random
        self.may_cut = table.weights.lateness is not None
        """Runs in the way may be cut short, and not only pushed aside."""

    def slide(self) -> Change | None:
        run = self._any_run()
        step = (1 + int(3 * self.chance() ** 3)) * (1 if self.chance() < 0.5 else -1)
        return self._with_room([run], [self._like(run, run.pool, run.first + step)])

    def relocate(self) -> Change | None:
        run = self._any_run()
        deadlines = self.table.deadlines[run.product]
        due = deadlines[-1][0] if deadlines and not self.may_cut else self.table.days - 1
        latest = max(run.last, due) - (run.last - run.first)
        first = min(latest, max(0, int(self.chance() * (latest + 3)) - 1))
        return self._with_room([run], [self._like(run, self._pick(self.table.pools_for[run.product]), first)])

    def exchange(self) -> Change | None:
        """Two runs take each other's place, or their order if they are close in one pool."""
        a = self._any_run()
        others = self.table.by_pool[self._pick(self.table.pools_for[a.product])]
        if self.chance() < 0.5:
            others = [run for run in self.table.by_pool[a.pool] if 0 < run.first - a.last <= 2]
            if not others:
                return None
            b = self._pick(others)
            return self._with_room(
                [a, b], [self._like(b, b.pool, a.first), self._like(a, a.pool, last=b.last)]
            )
        if not others or (b := self._pick(others)) is a or not self.table.rate[a.pool][b.product]:
            return None
        if self.chance() < 0.5:
            new = [self._like(a, b.pool, b.first), self._like(b, a.pool, a.first)]
        else:
            new = [self._like(a, b.pool, last=b.last), self._like(b, a.pool, last=a.last)]
        return self._with_room([a, b], new)

    def rebalance(self) -> Change | None:
        """One run of a product takes days from another, or all of them."""
        a = self._any_run()
        b = self._pick(self.table.by_product[a.product])
        if a is b:
            return None
        length = b.last - b.first + 1
        step = length if self.chance() < 0.1 else 1 + int(length * self.chance() ** 4)
        grown = self._resized(a, step)
        return self._with_room([a, b], [grown, self._resized(b, -step)] if step < length else [grown])

    def resize(self) -> Change | None:
        run = self._any_run()
        step = (1 + int(5 * self.chance() ** 5)) * (1 if self.chance() < 0.5 else -1)
        return self._with_room([run], [self._resized(run, step)])

    def trade_day(self) -> Change | None:
        """One run gains a day and another loses one, which moves a day that only the floor needs."""
        a, b = self._any_run(), self._any_run()
        return None if a is b else self._with_room([a, b], [self._resized(a, 1), self._resized(b, -1)])

    def drop(self) -> Change | None:
        """Take a run out; the one before it may run on in its place."""
        run = self._any_run()
        earlier = [other for other in self.table.by_pool[run.pool] if other.last < run.first]
        if not earlier or self.chance() < 0.3:
            return [run], []
        other = max(earlier, key=lambda other: other.last + 2 * self.chance() + 2 * (other[1] == run[1]))
        return self._with_room([run, other], [other._replace(last=run.last)])

    def add(self) -> Change | None:
        """A new run, for a late product if there is one."""
        table = self.table
        late = [p for p, lateness in enumerate(table.late) if lateness] if self.may_cut else []
        p = self._pick(late) if late and self.chance() < 0.9 else int(self.chance() * len(table.late))
        if not table.pools_for[p]:
            return None
        k = self._pick(table.pools_for[p])
        first = int(self.chance() * table.days)
        if self.chance() < 0.7:
            first = self._pick([0, *(run.last + 1 for run in table.by_pool[k])])
        lacking = (
            table.deadlines[p][-1][1] - table.made_by(table.by_product[p], table.days) if table.late[p] else 0
        )
        days = math.ceil((lacking / table.rate[k][p] + 1) / 3)
        if (days <= 1 and not late) or self.chance() < 0.3:
            days = 1 + int(max(days, 4) * self.chance())
        return self._with_room([], [self._run(k, p, first, min(first + days, table.days) - 1)])

    def retool(self) -> Change | None:
        """A run keeps its days and changes its product."""
        run = self._any_run()
        p = self._pick(self.table.products_for[run.pool])
        new = self._run(run.pool, p, run.first, run.last)
        return ([run], [new]) if new else None

    def _any_run(self) -> PoolRun:
        runs = self.table.runs
        return runs[int(self.chance() * len(runs))]

    def _pick(self, items: list[_T]) -> _T:
        return items[int(self.chance() * len(items))]

    def _run(self, k: int, p: int, first: int, last: int) -> PoolRun | None:
        table = self.table
        if first == 0 and p in table.mounted[k] and self.chance() < 0.9:
            return PoolRun(k, p, 0, last, 0) if 0 <= last < table.days else None
        if not 0 <= first <= last < table.days:
            return None
        first = table.timeline[k].next_open[first]
        return PoolRun(k, p, first, last, 1) if first <= last else None

    def _resized(self, run: PoolRun, days: int) -> PoolRun | None:
        k, p, first, last, _ = run
        if (self.chance() < 0.5 and last + days < self.table.days) or first < days:
            return self._run(k, p, first, last + days)
        return self._run(k, p, first - days, last)

    def _like(self, run: PoolRun, k: int, first: int | None = None, *, last: int = 0) -> PoolRun | None:
        """The run in pool `k`, from day `first` or up to day `last`, making as much as it has to."""
        table, p = self.table, run.product
        line, deadlines = table.timeline[k], table.deadlines[p]
        before = table.timeline[run.pool].before
        pieces = table.rate[run.pool][p] * (before[run.last + 1] - before[run.first] - run.changeovers)
        if deadlines and self.chance() < 0.7:
            surplus = table.made_by(table.by_product[p], deadlines[-1][0]) - deadlines[-1][1]
            if 0 < surplus < pieces:
                pieces -= surplus
        work = math.ceil((pieces - TOLERANCE) / table.rate[k][p]) + 1
        if first is None:
            level = line.before[last + 1] - work
            return self._run(k, p, line.last_start[level] if level > 0 else 0, last)
        if not 0 <= first < table.days:
            return None
        level = line.before[first] + work - (first == 0 and p in table.mounted[k])
        if level >= len(line.day_reaching):
            return self._run(k, p, first, table.days - 1) if self.may_cut else None
        return self._run(k, p, first, line.day_reaching[level])

    def _with_room(self, old: list[PoolRun], wanted: list[PoolRun | None]) -> Change | None:
        """The change, with the runs that stand in its way pushed aside or cut short."""
        table = self.table
        new = [run for run in wanted if run]
        if len(new) < len(wanted):
            return None
        for k in {run[0] for run in new}:
            load = table.load[k]
            for run in old:
                if run[0] == k:
                    load -= table.span(run)
            for run in new:
                if run[0] == k:
                    load += table.span(run)
            while days := table.overloaded(load):
                if len(old) > _MOST_PUSHED or not (found := self._make_way(k, *days, old)):
                    return None
                victim, moved = found
                old.append(victim)
                load -= table.span(victim)
                if moved:
                    new.append(moved)
                    load += table.span(moved)
        return old, new

    def _make_way(
        self, k: int, first: int, last: int, busy: list[PoolRun]
    ) -> tuple[PoolRun, PoolRun | None] | None:
        """A run that can leave those days without going far, and what becomes of it."""
        chance, best, least = self.chance, None, math.inf
        for run in self.table.by_pool[k]:
            if run[2] <= last and run[3] >= first and run not in busy:
                later, earlier = last + 1 - run[2], run[3] + 1 - first
                if (distance := later * (1 + 2 * chance())) < least and (
                    self.may_cut or run[3] + later < self.table.days
                ):
                    best, least = (run, True), distance
                if (distance := earlier * (1 + 2 * chance())) < least and (self.may_cut or run[2] >= earlier):
                    best, least = (run, False), distance
        if not best:
            return None
        run, later = best
        if chance() < (0.5 if self.may_cut else 0.1):
            return run, self._run(k, run[1], *((last + 1, run[3]) if later else (run[2], first - 1)))
        moved = self._like(run, k, last + 1) if later else self._like(run, k, last=first - 1)
        return (run, moved) if moved or self.may_cut else None
