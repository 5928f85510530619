"""The run model: one integer for each (pool, product, first day, last day).

A bound is proven only by a model that admits every legal plan, or a stand-in for it with no more
changeovers. There are three, and each says why it does.
"""

import math
from dataclasses import dataclass
from enum import Enum

import numpy as np

from foundry_planner._model.days.month import IDLE, Bools, Floats, Grid, Ints, Month
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.problem import SHIFTS_PER_DAY
from foundry_planner._solvers.days.best.pools import PoolRun, deal, pools_of
from foundry_planner._solvers.days.bound import least_by_product, most_by
from foundry_planner._solvers.highs import Program

MOST_ENTRIES = 4_000_000
"""In the matrix. A larger model would not be solved in useful time, and would take gigabytes."""


class Scope(Enum):
    """A scope says which runs and rules a model holds."""

    WHOLE = "whole"
    """Every run and every rule."""
    ORDERS = "orders"
    """No floor, and no run that goes on after its product is done. Cutting such runs short turns
    any complete plan into a solution."""
    LEAST = "least"
    """As ORDERS, with each product held to its least changeovers. A plan with no more than their
    sum has exactly that many for each, so no solution here means that every plan has more."""


class TooLarge(Exception):
    """The model would have more entries than it was allowed."""


@dataclass(frozen=True)
class _Candidates:
    """These are the runs that a product may have, with an array for each field."""

    pool: Ints
    first: Ints
    last: Ints
    changeovers: Ints
    most: Ints
    """How many machines can take it."""
    pieces: Floats
    """[run, due day]"""

    def where(self, keep: Bools) -> "_Candidates":
        return _Candidates(*(field[keep] for field in vars(self).values()))


class RunModel:
    """The run model builds the program for one scope, and turns its solutions back into plans."""

    def __init__(self, month: Month, scope: Scope, most_entries: int = MOST_ENTRIES) -> None:
        self.month, self.scope = month, scope
        self.program = Program()
        self._size, self._most_entries = 0, most_entries
        self._pools = pools_of(month)
        self._leaders = [machines[0] for machines in self._pools]
        self._day_pairs = np.triu_indices(month.days)
        self.least = least_by_product(month)
        self.extras: list[int] = []
        """[product]; the column that counts its changeovers beyond the least."""
        self.need_extra: list[Ints] = []
        """[product]; the columns that are of no use without such a changeover."""
        self._chosen: list[tuple[int, _Candidates, Ints]] = []
        sizes = np.array([len(machines) for machines in self._pools])
        self._machines = self._add_usage(np.repeat(sizes[:, None], month.days, axis=1))
        self._setters = self.program.add_rows(-np.inf, np.full(month.days, month.changeover_cap))
        if scope is Scope.WHOLE:
            self._add_floor()
        for product in range(len(month.products)):
            self._add_product(product)

    def grid(self, values: Floats) -> Grid:
        counts = np.rint(values).astype(int)
        runs = [
            PoolRun(
                int(runs.pool[i]), product, int(runs.first[i]), int(runs.last[i]), int(runs.changeovers[i])
            )
            for product, runs, columns in self._chosen
            for i in np.repeat(np.arange(len(columns)), counts[columns])
        ]
        return deal(self.month, self._pools, runs)

    def lengths(self) -> Floats:
        """[column]; its run's days, or 0."""
        lengths = np.zeros(self.program.columns)
        for _, runs, columns in self._chosen:
            lengths[columns] = runs.last - runs.first + 1
        return lengths

    def _add_product(self, product: int) -> None:
        month, program = self.month, self.program
        dues = np.flatnonzero(np.diff(month.need[product], prepend=0.0) > TOLERANCE)
        runs = self._candidates(product, dues)
        enough = self._within_least(product, dues, runs)
        if self.scope is Scope.LEAST:
            runs, enough = runs.where(enough), enough[enough]
        columns = program.add_columns(runs.changeovers, runs.most, integer=True)
        self._chosen.append((product, runs, columns))

        self._occupy(self._machines, runs.pool, runs, columns)
        if month.changeover_cap < len(month.machines):
            program.put(self._setters[runs.first], columns, runs.changeovers)
        self._add_orders(product, dues, runs, columns)
        self._add_least(product, runs, columns, enough)
        self._add_whole_days(product, runs, columns)
        self._add_dies(product, runs, columns)
        self._add_mounted_and_pins(product, runs, columns)
        if self.scope is Scope.WHOLE:
            rate = month.rate[self._leaders, product][runs.pool] / self._unit
            self._occupy(self._speed, self._calendar[runs.pool], runs, columns, rate)
            program.put(self._floor[runs.first], columns, -rate * runs.changeovers)

    def _candidates(self, product: int, dues: Ints) -> _Candidates:
        empty = np.zeros(0, dtype=np.int64)
        parts = [_Candidates(empty, empty, empty, empty, empty, np.zeros((0, len(dues))))]
        for pool, leader in enumerate(self._leaders):
            if self.month.rate[leader, product]:
                parts.append(self._candidates_in(pool, product, dues))
        fields = zip(*(vars(part).values() for part in parts), strict=True)
        return _Candidates(*(np.concatenate(field) for field in fields))

    def _candidates_in(self, pool: int, product: int, dues: Ints) -> _Candidates:
        month, machines, leader = self.month, self._pools[pool], self._leaders[pool]
        rate, shifts, pinned = month.rate[leader, product], month.shifts[leader], month.pinned[leader]
        mounted = int((month.mounted[machines] == product).sum())

        # The runs that carry on from before day 0, and then every pair of a first and a last day.
        carried_until = np.arange(month.days if mounted else 0)
        firsts, lasts = self._day_pairs
        first = np.concatenate([np.zeros_like(carried_until), firsts])
        last = np.concatenate([carried_until, lasts])
        changeovers = (np.arange(len(first)) >= len(carried_until)).astype(np.int64)
        shifts_before = np.concatenate([[0], shifts.cumsum()])
        lost = shifts_before[first] + changeovers

        pinned_to_others = np.concatenate([[0], ((pinned != IDLE) & (pinned != product)).cumsum()])
        can_start = (shifts[first] > 0) | (changeovers == 0)
        keep = can_start & (pinned_to_others[last + 1] == pinned_to_others[first])
        if not (pinned == product).any():
            # Without a pin to reach, closed days at a run's end add nothing.
            keep &= shifts[last] > 0
            if self.scope is not Scope.WHOLE:
                done_a_day_sooner = rate * (shifts_before[last] - lost) >= month.need[product, -1]
                keep &= ~done_a_day_sooner & (last <= dues.max(initial=-1))
        first, last, changeovers, lost = first[keep], last[keep], changeovers[keep], lost[keep]

        self._size += len(first) * (len(dues) + 5)
        if self._size > self._most_entries:
            raise TooLarge
        worked = np.maximum(0, shifts_before[np.minimum(last[:, None], dues) + 1] - lost[:, None])
        most = np.minimum(np.where(changeovers, len(machines), mounted), month.dies[product])
        return _Candidates(np.full(len(first), pool), first, last, changeovers, most, rate * worked)

    def _within_least(self, product: int, dues: Ints, runs: _Candidates) -> Bools:
        """Which runs could be part of a plan that gives the product only its least changeovers."""
        mounted, least = self.month.mounted == product, int(self.least[product])
        enough: Bools = runs.changeovers <= least
        others = np.maximum(0, least - runs.changeovers)
        # It must meet each due day with the help of every mounted machine and the best of the others.
        for index, due in enumerate(dues.tolist()):
            most = most_by(self.month, product, due)
            best = np.concatenate([[0.0], np.sort(most[~mounted])[::-1], np.zeros(least)]).cumsum()
            enough &= (
                runs.pieces[:, index] + most[mounted].sum() + best[others]
                >= self.month.need[product, due] - 2 * TOLERANCE
            )
        return enough

    def _add_orders(self, product: int, dues: Ints, runs: _Candidates, columns: Ints) -> None:
        rates = self.month.rate[:, product]
        unit = rates.max() or 1.0
        need = (self.month.need[product, dues] - TOLERANCE) / unit
        if (rates[rates > 0] == unit).all():
            need = np.ceil(need)  # Whole shifts: exact, and tighter.
        rows = self.program.add_rows(need, np.inf)
        # A run that makes more than the need counts only for the need, which cuts off no whole solution.
        self.program.put(rows, columns[:, None], np.minimum(runs.pieces / unit, need))

    def _add_least(self, product: int, runs: _Candidates, columns: Ints, enough: Bools) -> None:
        """Either the least number of runs, all of them productive enough, or at least one more."""
        program, least = self.program, int(self.least[product])
        most_extra = 0 if self.scope is Scope.LEAST else self.month.shifts.size
        extra = program.add_columns(0, most_extra, integer=True)
        count = program.add_rows(least, least)
        program.put(count, columns, runs.changeovers)
        program.put(count, extra, -1)
        # A productive run counts least + 1 and any other least. So `least` runs reach the row's limit only
        # if all are productive, and one run more always does.
        row = program.add_rows(least * (least + 1), np.inf)
        program.put(row, columns, runs.changeovers * (least + enough))
        self.extras.append(int(extra))
        self.need_extra.append(columns[~enough])

    def _add_whole_days(self, product: int, runs: _Candidates, columns: Ints) -> None:
        """The shifts needed, with those lost to changeovers, take a whole number of machine-days."""
        if (fastest := self.month.rate[:, product].max()) and self.month.need[product, -1] > TOLERANCE:
            shifts = math.ceil((self.month.need[product, -1] - 2 * TOLERANCE) / fastest) + self.least[product]
            open_days = np.pad((self.month.shifts[self._leaders] > 0).cumsum(axis=1), ((0, 0), (1, 0)))
            row = self.program.add_rows(math.ceil(shifts / SHIFTS_PER_DAY), np.inf)
            self.program.put(
                row, columns, open_days[runs.pool, runs.last + 1] - open_days[runs.pool, runs.first]
            )

    def _add_dies(self, product: int, runs: _Candidates, columns: Ints) -> None:
        month = self.month
        most = np.count_nonzero(month.rate[:, product])
        if self.scope is Scope.LEAST:
            most = min(most, self.least[product] + np.count_nonzero(month.mounted == product))
        if month.dies[product] < most:
            in_use = self._add_usage(np.full((1, month.days), month.dies[product]))
            self._occupy(in_use, np.zeros_like(runs.pool), runs, columns)

    def _add_mounted_and_pins(self, product: int, runs: _Candidates, columns: Ints) -> None:
        month, program = self.month, self.program
        for pool, machines in enumerate(self._pools):
            if mounted := np.count_nonzero(month.mounted[machines] == product):
                program.put(
                    program.add_rows(0, mounted), columns[(runs.pool == pool) & (runs.changeovers == 0)]
                )
            # Two runs of a product that touch are one run, so one alone covers each pinned stretch.
            pinned = np.flatnonzero(
                np.diff(month.pinned[machines[0]] == product, prepend=False, append=False)
            )
            for first, after in pinned.reshape(-1, 2).tolist():
                covers = (runs.pool == pool) & (runs.first <= first) & (runs.last >= after - 1)
                program.put(program.add_rows(1, 1), columns[covers])

    def _add_floor(self) -> None:
        """A day's output is the summed rate of the running machines times their shifts, less changeovers."""
        month = self.month
        self._unit = month.rate.max() or 1.0
        calendars, calendar = np.unique(month.shifts[self._leaders], axis=0, return_inverse=True)
        self._calendar = calendar.ravel()
        first_level = self.program.columns
        self._speed = self._add_usage(np.full(calendars.shape, math.inf))
        self._floor = self.program.add_rows((month.floor - TOLERANCE) / self._unit, np.inf)
        self.program.put(
            self._floor, first_level + np.arange(calendars.size).reshape(calendars.shape), calendars
        )

    def _add_usage(self, limits: Ints | Floats) -> Ints:
        """Amounts in use by day, up to `limits`. Each row says how one changes from the day before.

        A run then has two entries, however long it is, which keeps the matrix sparse.
        """
        rows = self.program.add_rows(np.zeros(limits.shape), 0.0)
        levels = self.program.add_columns(0.0, limits, integer=False)
        self.program.put(rows, levels, -1.0)
        self.program.put(rows[:, 1:], levels[:, :-1])
        return rows

    def _occupy(
        self, rows: Ints, which: Ints, runs: _Candidates, columns: Ints, amount: Floats | float = 1.0
    ) -> None:
        """Each run adds to a usage on its first day, and gives that back on the day after its last."""
        ends = runs.last + 1 < self.month.days
        self.program.put(rows[which, runs.first], columns, amount)
        self.program.put(rows[which, (runs.last + 1) * ends], columns, -1.0 * ends * amount)
