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
    WHOLE = "whole"
    """Every run and every rule."""
    ORDERS = "orders"
    """No floor, and no run that goes on after its product is done. Cutting such runs short turns
    any complete plan into a solution."""
    LEAST = "least"
    """As ORDERS, with each product held to its least changeovers. A plan with no more than their
    sum has exactly that many for each, so no solution here means that every plan has more."""


class TooLarge(Exception):
    pass


@dataclass(frozen=True)
class _Runs:
    """A product's candidate runs, an array for each field."""

    pool: Ints
    first: Ints
    last: Ints
    changeovers: Ints
    most: Ints
    """How many machines can take it."""
    pieces: Floats
    """[run, due day]"""

    def where(self, keep: Bools) -> "_Runs":
        return _Runs(*(field[keep] for field in vars(self).values()))


class RunModel:
    def __init__(self, month: Month, scope: Scope, most_entries: int = MOST_ENTRIES) -> None:
        self.month, self.scope = month, scope
        self.program = Program()
        self._size, self._most_entries = 0, most_entries
        self._pools = pools_of(month)
        self._leaders = [machines[0] for machines in self._pools]
        self.least = least_by_product(month)
        self.extras: list[int] = []
        """[product]; the column that counts its changeovers beyond the least."""
        self.need_extra: list[Ints] = []
        """[product]; the columns that are of no use without such a changeover."""
        self._chosen: list[tuple[int, _Runs, Ints]] = []
        sizes = np.array([len(machines) for machines in self._pools])
        self._machines = self._add_level(np.repeat(sizes[:, None], month.days, axis=1))
        self._setters = self.program.add_rows(-np.inf, np.full(month.days, month.changeover_cap))
        if scope is Scope.WHOLE:
            self._add_floor()
        for p in range(len(month.products)):
            self._add_product(p)

    def grid(self, values: Floats) -> Grid:
        counts = np.rint(values).astype(int)
        runs = [
            PoolRun(int(runs.pool[i]), p, int(runs.first[i]), int(runs.last[i]), int(runs.changeovers[i]))
            for p, runs, columns in self._chosen
            for i in np.repeat(np.arange(len(columns)), counts[columns])
        ]
        return deal(self.month, self._pools, runs)

    def lengths(self) -> Floats:
        """[column]; its run's days, or 0."""
        lengths = np.zeros(self.program.columns)
        for _, runs, columns in self._chosen:
            lengths[columns] = runs.last - runs.first + 1
        return lengths

    def _add_product(self, p: int) -> None:
        month, program = self.month, self.program
        dues = np.flatnonzero(np.diff(month.need[p], prepend=0.0) > TOLERANCE)
        runs = self._candidates(p, dues)
        enough = self._within_least(p, dues, runs)
        if self.scope is Scope.LEAST:
            runs, enough = runs.where(enough), enough[enough]
        columns = program.add_columns(runs.changeovers, runs.most, integer=True)
        self._chosen.append((p, runs, columns))

        self._hold(self._machines, runs.pool, runs, columns)
        if month.changeover_cap < len(month.machines):
            program.put(self._setters[runs.first], columns, runs.changeovers)
        self._add_orders(p, dues, runs, columns)
        self._add_least(p, runs, columns, enough)
        self._add_whole_days(p, runs, columns)
        self._add_dies(p, runs, columns)
        self._add_mounted_and_pins(p, runs, columns)
        if self.scope is Scope.WHOLE:
            rate = month.rate[self._leaders, p][runs.pool] / self._unit
            self._hold(self._speed, self._calendar[runs.pool], runs, columns, rate)
            program.put(self._floor[runs.first], columns, -rate * runs.changeovers)

    def _candidates(self, p: int, dues: Ints) -> _Runs:
        month, days = self.month, self.month.days
        parts = [(*[np.zeros(0, dtype=np.int64)] * 5, np.zeros((0, len(dues))))]
        firsts, lasts = np.triu_indices(days)
        for k, machines in enumerate(self._pools):
            m = machines[0]
            if not month.rate[m, p]:
                continue
            mounted = int((month.mounted[machines] == p).sum())
            carried = np.arange(days if mounted else 0)
            first, last = np.concatenate([0 * carried, firsts]), np.concatenate([carried, lasts])
            changeovers = (np.arange(len(first)) >= len(carried)).astype(np.int64)
            shifts = month.shifts[m]
            before = np.concatenate([[0], shifts.cumsum()])
            lost = before[first] + changeovers
            others = np.concatenate([[0], ((month.pinned[m] != IDLE) & (month.pinned[m] != p)).cumsum()])
            keep = ((shifts[first] > 0) | (changeovers == 0)) & (others[last + 1] == others[first])
            if not (month.pinned[m] == p).any():
                keep &= shifts[last] > 0
                if self.scope is not Scope.WHOLE:
                    done = month.rate[m, p] * (before[last] - lost) >= month.need[p, -1]
                    keep &= ~done & (last <= dues.max(initial=-1))
            first, last, changeovers, lost = first[keep], last[keep], changeovers[keep], lost[keep]
            self._size += len(first) * (len(dues) + 5)
            if self._size > self._most_entries:
                raise TooLarge
            worked = np.maximum(0, before[np.minimum(last[:, None], dues) + 1] - lost[:, None])
            most = np.minimum(np.where(changeovers, len(machines), mounted), month.dies[p])
            parts.append((np.full(len(first), k), first, last, changeovers, most, month.rate[m, p] * worked))
        return _Runs(*(np.concatenate(field) for field in zip(*parts, strict=True)))

    def _within_least(self, p: int, dues: Ints, runs: _Runs) -> Bools:
        """Which runs could be part of a plan that gives the product only its least changeovers."""
        mounted, least = self.month.mounted == p, int(self.least[p])
        enough: Bools = runs.changeovers <= least
        others = np.maximum(0, least - runs.changeovers)
        for j, due in enumerate(dues.tolist()):
            most = most_by(self.month, p, due)
            best = np.concatenate([[0.0], np.sort(most[~mounted])[::-1], np.zeros(least)]).cumsum()
            enough &= (
                runs.pieces[:, j] + most[mounted].sum() + best[others]
                >= self.month.need[p, due] - 2 * TOLERANCE
            )
        return enough

    def _add_orders(self, p: int, dues: Ints, runs: _Runs, columns: Ints) -> None:
        rates = self.month.rate[:, p]
        unit = rates.max() or 1.0
        need = (self.month.need[p, dues] - TOLERANCE) / unit
        if (rates[rates > 0] == unit).all():
            need = np.ceil(need)  # Whole shifts: exact, and tighter.
        rows = self.program.add_rows(need, np.inf)
        self.program.put(rows, columns[:, None], np.minimum(runs.pieces / unit, need))

    def _add_least(self, p: int, runs: _Runs, columns: Ints, enough: Bools) -> None:
        """Either the least number of runs, all of them productive enough, or at least one more."""
        program, least = self.program, int(self.least[p])
        extra = program.add_columns(0, self.month.shifts.size * (self.scope is not Scope.LEAST), integer=True)
        count = program.add_rows(least, least)
        program.put(count, columns, runs.changeovers)
        program.put(count, extra, -1)
        program.put(
            program.add_rows(least * (least + 1), np.inf), columns, runs.changeovers * (least + enough)
        )
        self.extras.append(int(extra))
        self.need_extra.append(columns[~enough])

    def _add_whole_days(self, p: int, runs: _Runs, columns: Ints) -> None:
        """The shifts needed, with those lost to changeovers, take a whole number of machine-days."""
        if (fastest := self.month.rate[:, p].max()) and self.month.need[p, -1] > TOLERANCE:
            shifts = math.ceil((self.month.need[p, -1] - 2 * TOLERANCE) / fastest) + self.least[p]
            open_days = np.pad((self.month.shifts[self._leaders] > 0).cumsum(axis=1), ((0, 0), (1, 0)))
            row = self.program.add_rows(math.ceil(shifts / SHIFTS_PER_DAY), np.inf)
            self.program.put(
                row, columns, open_days[runs.pool, runs.last + 1] - open_days[runs.pool, runs.first]
            )

    def _add_dies(self, p: int, runs: _Runs, columns: Ints) -> None:
        month = self.month
        most = np.count_nonzero(month.rate[:, p])
        if self.scope is Scope.LEAST:
            most = min(most, self.least[p] + np.count_nonzero(month.mounted == p))
        if month.dies[p] < most:
            self._hold(self._add_level(np.full((1, month.days), month.dies[p])), 0 * runs.pool, runs, columns)

    def _add_mounted_and_pins(self, p: int, runs: _Runs, columns: Ints) -> None:
        month, program = self.month, self.program
        for k, machines in enumerate(self._pools):
            if mounted := np.count_nonzero(month.mounted[machines] == p):
                program.put(program.add_rows(0, mounted), columns[(runs.pool == k) & (runs.changeovers == 0)])
            # Two runs of a product that touch are one run, so one alone covers each pinned stretch.
            pinned = np.flatnonzero(np.diff(month.pinned[machines[0]] == p, prepend=False, append=False))
            for first, after in pinned.reshape(-1, 2).tolist():
                covers = (runs.pool == k) & (runs.first <= first) & (runs.last >= after - 1)
                program.put(program.add_rows(1, 1), columns[covers])

    def _add_floor(self) -> None:
        """A day's output is the summed rate of the running machines times their shifts, less changeovers."""
        month = self.month
        self._unit = month.rate.max() or 1.0
        calendars, calendar = np.unique(month.shifts[self._leaders], axis=0, return_inverse=True)
        self._calendar = calendar.ravel()
        first_level = self.program.columns
        self._speed = self._add_level(np.full(calendars.shape, math.inf))
        self._floor = self.program.add_rows((month.floor - TOLERANCE) / self._unit, np.inf)
        self.program.put(
            self._floor, first_level + np.arange(calendars.size).reshape(calendars.shape), calendars
        )

    def _add_level(self, limits: Ints | Floats) -> Ints:
        """Amounts in use by day, up to `limits`. Each row says how one changes from the day before.

        A run then has two entries, however long it is, which keeps the matrix sparse.
        """
        rows = self.program.add_rows(np.zeros(limits.shape), 0.0)
        levels = self.program.add_columns(0.0, limits, integer=False)
        self.program.put(rows, levels, -1.0)
        self.program.put(rows[:, 1:], levels[:, :-1])
        return rows

    def _hold(
        self, rows: Ints, which: Ints, runs: _Runs, columns: Ints, amount: Floats | float = 1.0
    ) -> None:
        ends = runs.last + 1 < self.month.days
        self.program.put(rows[which, runs.first], columns, amount)
        self.program.put(rows[which, (runs.last + 1) * ends], columns, -1.0 * ends * amount)
