"""Meeting the floor at once, by letting runs go on or start earlier."""

import numpy as np

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import IDLE, Grid, Month
from foundry_planner._model.demand import TOLERANCE


def raise_to_floor(month: Month, grid: Grid, *, new_runs: bool = True) -> Grid:
    """A legal grid with days added, the fewest first, until each day meets its floor or none can be."""
    measures = measure(month, grid)
    if not measures.floor_missing.any():
        return grid
    filler = _Filler(month, grid)
    for day in np.flatnonzero(measures.floor_missing).tolist():
        filler.fill(day, new_runs)
    return np.array(filler.rows, dtype=np.int64)


class _Filler:
    def __init__(self, month: Month, grid: Grid) -> None:
        measures = measure(month, grid)
        self.month = month
        self.rows: list[list[int]] = grid.tolist()
        self.shifts: list[list[int]] = month.shifts.tolist()
        self.mounted: list[int] = month.mounted.tolist()
        self.output: list[float] = measures.pieces.sum(axis=0).tolist()
        self.starts: list[int] = measures.starts.sum(axis=0).tolist()
        self.spare_dies: list[list[int]] = (month.dies[:, None] - measures.in_use).tolist()

    def fill(self, day: int, new_runs: bool) -> None:
        floor = self.month.floor[day] - TOLERANCE
        for _ in range(2):  # A run that was pulled up to this day gives a shift more from the day before.
            options = [option for m in range(len(self.rows)) for option in self._stretches(m, day)]
            for _, m, p, first, last in sorted(options):
                if self.output[day] >= floor:
                    return
                self._paint(m, p, first, last)
        for m in range(len(self.rows) if new_runs else 0):
            for p in np.argsort(-self.month.rate[m], kind="stable").tolist():
                if self.output[day] >= floor or self.rows[m][day] != IDLE or not self.shifts[m][day]:
                    break
                if not self._paint(m, p, day, day):
                    continue
                if self.output[day] < floor and day:
                    self._paint(m, p, day - 1, day - 1)

    def _stretches(self, m: int, day: int) -> list[tuple[int, int, int, int, int]]:
        """(days added, machine, product, first, last) for each way to get more from the machine that day."""
        row, shifts = self.rows[m], self.shifts[m]
        if not shifts[day]:
            return []
        first = last = day
        while first and row[first - 1] == IDLE:
            first -= 1
        if row[day] != IDLE:
            start = next((t for t in range(day - 1, first - 1, -1) if shifts[t]), None)
            return [] if start is None else [(3, m, row[day], start, day - 1)]
        while last + 1 < len(row) and row[last + 1] == IDLE:
            last += 1
        options = []
        before = row[first - 1] if first else self.mounted[m]
        if before != IDLE:
            options.append((day - first + 1, m, before, first, day))
        if last + 1 < len(row):
            options.append((last - day + 2, m, row[last + 1], day, last))
        return options

    def _paint(self, m: int, p: int, first: int, last: int) -> bool:
        """Put a product on idle days, if that is legal."""
        row, shifts, rate = self.rows[m], self.shifts[m], float(self.month.rate[m, p])
        days = range(first, last + 1)
        if not rate or any(row[t] != IDLE or not self.spare_dies[p][t] for t in days):
            return False
        if (row[first - 1] if first else self.mounted[m]) != p:
            if not shifts[first] or self.starts[first] >= self.month.changeover_cap:
                return False
            self.starts[first] += 1
            self.output[first] -= rate
        if last + 1 < len(row) and row[last + 1] == p:
            self.starts[last + 1] -= 1
            self.output[last + 1] += rate
        for t in days:
            row[t] = p
            self.spare_dies[p][t] -= 1
            self.output[t] += rate * shifts[t]
        return True
