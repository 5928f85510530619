"""The month in the paper's terms: its bits and its constraints. None of this changes in a search."""

import numpy as np

from foundry_planner._model.days.month import IDLE, Grid, Month, runs_in
from foundry_planner._solvers.days.paper.deadlines import deadlines_of


class Tables:
    """The arrays that the paper's methods share.

    Those by product have one more entry, which IDLE (-1) reads: a product that yields nothing.
    Each machine's open shifts are numbered through the month, so that a run is an interval of them.
    """

    def __init__(self, month: Month, base: Grid, *, impossible: bool = False) -> None:
        self.month = month
        self.base = base
        self.fixed = base != IDLE
        """[machine, day]; held by a pin."""
        self.reserved = self.fixed & (base != np.column_stack([month.mounted, base[:, :-1]]))
        """[machine, day]; a setter is kept for the pin's changeover, even while it needs none."""
        self.rate = np.pad(month.rate, ((0, 0), (0, 1)))
        self.dies = np.append(month.dies, len(month.machines) + 1)
        self._few_dies = np.append(month.dies < (month.rate > 0).sum(axis=0), False)
        self.dies_bind = bool(self._few_dies.any())
        self.setters_bind = month.changeover_cap < len(month.machines)
        self.clock = np.pad(month.shifts.cumsum(axis=1), ((0, 0), (1, 0))).astype(np.float64)
        """[machine, day]; open shifts before the day, up to the day after the last."""

        free = (month.shifts > 0) & ~self.fixed
        starts = [
            np.nonzero(days[:, None] & (rates > 0)) for days, rates in zip(free, month.rate, strict=True)
        ]
        self.machine = np.repeat(np.arange(len(free)), [len(days) for days, _ in starts])
        self.day, self.product = (np.concatenate(column) for column in zip(*starts, strict=True))
        """[bit]; "start this product on this machine on this day", for each start that can ever be made."""
        self.bits = np.arange(len(self.machine))
        self.cell = self.machine * month.days + self.day

        self.deadline, self.need, self.weight, self.one_run = deadlines_of(month, impossible=impossible)
        self.floor_weight = 1 / max(1.0, self.rate.max(initial=0.0) * self.clock.max(initial=0.0))
        self.opening = self._opening()
        """The plan with no bit set."""

    def _opening(self) -> Grid:
        """Pinned and mounted products run on for as long as they have a die."""
        month, grid = self.month, self.base.copy()
        in_use = np.zeros((len(self.dies), month.days), dtype=np.int64)
        for _, product, first, last in runs_in(grid):
            in_use[product, first : last + 1] += 1
        # No start can free a die from a machine that is down, so such a machine gives it up at once.
        first_working_day = month.shifts.any(axis=0).argmax()
        down = month.shifts[:, first_working_day] == 0
        held = np.where(down & self._few_dies[month.mounted], IDLE, month.mounted).tolist()
        for day in range(month.days):
            for m in np.flatnonzero(~self.fixed[:, day]).tolist():
                if self.rate[m, held[m]] and in_use[held[m], day] < self.dies[held[m]]:
                    grid[m, day] = held[m]
                    in_use[held[m], day] += 1
            held = grid[:, day].tolist()
        return grid
