"""Meeting the floor at once, by letting runs go on or start earlier."""

from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.measure import Measures, measure
from foundry_planner._model.days.month import IDLE, Grid, Month
from foundry_planner._model.demand import TOLERANCE

_FOR_ONE_SHIFT = 3
"""Starting a run a day sooner gains only its changeover's shift, so it counts as this many days added."""


class _Stretch(NamedTuple):
    """A stretch gives idle days of a machine to the product next to them. The cheapest sorts first."""

    days_added: int
    machine: int
    product: int
    first: int
    last: int


def raise_to_floor(month: Month, grid: Grid, *, new_runs: bool = True) -> Grid:
    """A legal grid with days added, the fewest first, until each day meets its floor or none can be."""
    measures = measure(month, grid)
    if not measures.floor_missing.any():
        return grid
    filler = _Filler(month, grid, measures)
    for day in np.flatnonzero(measures.floor_missing).tolist():
        filler.stretch_runs(day)
        if new_runs:
            filler.add_runs(day)
    return np.array(filler.rows, dtype=np.int64)


class _Filler:
    """The filler adds days to a plan, and keeps count of output, setters and dies as it goes."""

    def __init__(self, month: Month, grid: Grid, measures: Measures) -> None:
        self.month = month
        self.rows: list[list[int]] = grid.tolist()
        self.shifts: list[list[int]] = month.shifts.tolist()
        self.mounted: list[int] = month.mounted.tolist()
        self.floor: list[float] = (month.floor - TOLERANCE).tolist()
        self.output: list[float] = measures.pieces.sum(axis=0).tolist()
        self.starts: list[int] = measures.starts.sum(axis=0).tolist()
        self.spare_dies: list[list[int]] = (month.dies[:, None] - measures.in_use).tolist()

    def stretch_runs(self, day: int) -> None:
        for _ in range(2):  # A run that was pulled up to this day gives a shift more from the day before.
            options = [
                option for machine in range(len(self.rows)) for option in self._stretches(machine, day)
            ]
            for option in sorted(options):
                if self._holds_floor(day):
                    return
                self._paint(option.machine, option.product, option.first, option.last)

    def add_runs(self, day: int) -> None:
        """Start the fastest product that can be started on each idle machine, until the floor holds."""
        for machine, row in enumerate(self.rows):
            if self._holds_floor(day):
                return
            if row[day] != IDLE or not self.shifts[machine][day]:
                continue
            for product in np.argsort(-self.month.rate[machine], kind="stable").tolist():
                if self._paint(machine, product, day, day):
                    if day and not self._holds_floor(day):
                        self._paint(machine, product, day - 1, day - 1)
                    break

    def _holds_floor(self, day: int) -> bool:
        return self.output[day] >= self.floor[day]

    def _held_before(self, machine: int, day: int) -> int:
        return self.rows[machine][day - 1] if day else self.mounted[machine]

    def _stretches(self, machine: int, day: int) -> list[_Stretch]:
        """Each way to get more from the machine that day without another changeover."""
        row, shifts = self.rows[machine], self.shifts[machine]
        if not shifts[day]:
            return []
        idle_from = idle_until = day
        while idle_from and row[idle_from - 1] == IDLE:
            idle_from -= 1
        if row[day] != IDLE:
            for earlier in reversed(range(idle_from, day)):
                if shifts[earlier]:
                    return [_Stretch(_FOR_ONE_SHIFT, machine, row[day], earlier, day - 1)]
            return []
        while idle_until + 1 < len(row) and row[idle_until + 1] == IDLE:
            idle_until += 1
        options = []
        if (previous := self._held_before(machine, idle_from)) != IDLE:
            options.append(_Stretch(day - idle_from + 1, machine, previous, idle_from, day))
        if idle_until + 1 < len(row):
            # One day dearer than its length, as the changeover then falls on the day in need.
            options.append(_Stretch(idle_until - day + 2, machine, row[idle_until + 1], day, idle_until))
        return options

    def _paint(self, machine: int, product: int, first: int, last: int) -> bool:
        """Put a product on idle days, if that is legal."""
        row, shifts = self.rows[machine], self.shifts[machine]
        rate = float(self.month.rate[machine, product])
        days = range(first, last + 1)
        if not rate or any(row[day] != IDLE or not self.spare_dies[product][day] for day in days):
            return False
        if self._held_before(machine, first) != product:
            if not shifts[first] or self.starts[first] >= self.month.changeover_cap:
                return False
            self.starts[first] += 1
            self.output[first] -= rate
        if last + 1 < len(row) and row[last + 1] == product:
            # The run that follows is joined, and its changeover falls away.
            self.starts[last + 1] -= 1
            self.output[last + 1] += rate
        for day in days:
            row[day] = product
            self.spare_dies[product][day] -= 1
            self.output[day] += rate * shifts[day]
        return True
