"""Algorithm 1, one start at a time: a legal plan and what it still lacks."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import IDLE
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._solvers.days.paper.tables import Tables


class Layout:
    """A plan that is built one start at a time, and knows what it lacks.

    A run lasts until the machine's next start or pin, or until other machines hold all its dies.

    `random` makes nearly a million starts a month, so `place` touches only what changes, through
    memoryviews, which read single numbers several times faster than the arrays that they share.
    """

    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        month, measures = tables.month, measure(tables.month, tables.opening)
        self._opening_grid = tables.opening
        self._opening_in_use = np.pad(measures.in_use, ((0, 1), (0, 0)))
        self._opening_setters = (measures.starts | tables.reserved).sum(axis=0)
        made = np.pad(measures.made, ((0, 1), (1, 0)))
        self._opening_short = tables.need - made[np.arange(len(made)), tables.deadline]
        self._opening_under_floor = month.floor - measures.pieces.sum(axis=0)
        self._opening_changeovers = measures.changeovers

        self.grid = self._opening_grid.copy()
        self.in_use = self._opening_in_use.copy()
        """[product, day]; kept up only where dies can run out."""
        self.setters = self._opening_setters.copy()
        """[day]; taken or reserved."""
        self.short = self._opening_short.copy()
        """[rank, product]; pieces missing at the deadline, or spare if negative."""
        self.under_floor = self._opening_under_floor.copy()
        """[day]; pieces missing from the floor, or spare if negative."""

        self._days = month.days
        self._rows, self._in_use = _views(self.grid), _views(self.in_use)
        self._setters, self._under_floor = _views(self.setters[None])[0], _views(self.under_floor[None])[0]
        self._short = _views(self.short.T)
        self._mounted, self._dies = month.mounted.tolist(), tables.dies.tolist()
        self._fixed, self._reserved = tables.fixed.tolist(), tables.reserved.tolist()
        self._rate, self._clock = tables.rate.tolist(), tables.clock.tolist()
        self._shifts = month.shifts.tolist()
        self._deadlines = [
            [(rank, day, weight) for rank, (day, weight) in enumerate(zip(days, weights, strict=True)) if day]
            for days, weights in zip(tables.deadline.T.tolist(), tables.weight.T.tolist(), strict=True)
        ]
        self.clear()

    def clear(self) -> None:
        """Back to the plan with no bit set."""
        self.grid[:] = self._opening_grid
        self.in_use[:] = self._opening_in_use
        self.setters[:] = self._opening_setters
        self.short[:] = self._opening_short
        self.under_floor[:] = self._opening_under_floor
        self.changeovers = self._opening_changeovers
        missed = self.short > TOLERANCE
        # The count says exactly when nothing is missing; the running sum gathers rounding errors.
        self._missed = int(missed.sum())
        self._missing = float((self.short * self.tables.weight)[missed].sum())
        self._update_violation()

    def before(self, m: int, day: int) -> int:
        product: int = self._rows[m][day - 1] if day else self._mounted[m]
        return product

    def can_start(self, m: int, day: int, product: int) -> bool:
        """For a start that has a bit. Two starts cannot share a machine-day."""
        row = self._rows[m]
        held = row[day]
        if held == product or (held != IDLE and held != (row[day - 1] if day else self._mounted[m])):
            return False
        if self.tables.dies_bind and self._in_use[product][day] >= self._dies[product]:
            return False
        return bool(self._setters[day] < self.tables.month.changeover_cap)

    def place(self, m: int, day: int, product: int) -> None:
        """Run the product from this day on. The product of the day before undoes the day's start."""
        row, fixed, days, under = self._rows[m], self._fixed[m], self._days, self._under_floor
        old, before = row[day], row[day - 1] if day else self._mounted[m]
        # The new run takes the rest of the old one, and the idle days after it.
        old_end = day + 1
        while old_end < days and row[old_end] == old and not fixed[old_end]:
            old_end += 1
        end = old_end
        while end < days and row[end] == IDLE:
            end += 1
        if self.tables.dies_bind:
            end = self._move_dies(old, product, day, old_end, end)

        # Either product may run on into the same product's next run, which spares its changeover.
        old_starts, starts = old != before and old != IDLE, product != before and product != IDLE
        old_joins = old_end < days and row[old_end] == old and old != IDLE
        joins = end < days and row[end] == product and product != IDLE
        self.changeovers += starts - old_starts + old_joins - joins
        self._setters[day] += starts - old_starts
        if joins and not self._reserved[m][end]:
            self._setters[end] -= 1

        old_rate, rate = self._rate[m][old], self._rate[m][product]
        clock, shifts = self._clock[m], self._shifts[m]
        # The old run's output leaves each day's total and the new one's enters, less their changeovers.
        under[day] += rate * starts - old_rate * old_starts
        for at in range(day, old_end):
            row[at] = IDLE
            under[at] += old_rate * shifts[at]
        for at in range(day, end):
            row[at] = product
            under[at] -= rate * shifts[at]
        if old_joins:
            under[old_end] += old_rate
        if joins:
            under[end] -= rate
        self._count_output(old, -old_rate, clock, clock[day] + old_starts, clock[old_end] + old_joins)
        self._count_output(product, rate, clock, clock[day] + starts, clock[end] + joins)
        self._update_violation()

    def _update_violation(self) -> None:
        floors = sum([gap for gap in self._under_floor if gap > TOLERANCE])
        self.violation = (self._missing if self._missed else 0.0) + self.tables.floor_weight * floors

    def _move_dies(self, old: int, product: int, day: int, old_end: int, end: int) -> int:
        """Gives the day on which the new run must end."""
        if old != IDLE:
            for at in range(day, old_end):
                self._in_use[old][at] -= 1
        if product != IDLE:
            for at in range(day, end):
                if self._in_use[product][at] >= self._dies[product]:
                    return at
                self._in_use[product][at] += 1
        return end

    def _count_output(self, product: int, rate: float, clock: list[float], first: float, last: float) -> None:
        """Count the output of the shifts from `first` up to `last`."""
        short = self._short[product]
        for rank, deadline, weight in self._deadlines[product]:
            until = clock[deadline]
            if until > first:
                was = short[rank]
                now = short[rank] = was - rate * ((until if until < last else last) - first)
                if was > TOLERANCE:
                    self._missed -= 1
                    self._missing -= weight * was
                if now > TOLERANCE:
                    self._missed += 1
                    self._missing += weight * now


def _views(array: NDArray[Any]) -> list[Any]:
    return [row.data for row in array]
