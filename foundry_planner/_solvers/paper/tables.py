"""The month in the paper's terms: its bits and its constraints. None of this changes in a search."""

import numpy as np

from foundry_planner._model.month import IDLE, Grid, Month, runs_in


class Tables:
    """Arrays by product have one more entry, which IDLE (-1) reads: a product that yields nothing.

    Each machine's open shifts are numbered through the month, so that a run is an interval of them.
    """

    def __init__(self, month: Month, base: Grid) -> None:
        self.month = month
        self.base = base
        self.fixed = base != IDLE
        """[machine, day]; held by a pin."""
        self.reserved = self.fixed & (base != np.column_stack([month.mounted, base[:, :-1]]))
        """[machine, day]; a setter is kept for the pin's changeover, even while it needs none."""
        self.rate = np.pad(month.rate, ((0, 0), (0, 1)))
        self.dies = np.append(month.dies, len(month.machines) + 1)
        self.dies_bind = bool((month.dies < (month.rate > 0).sum(axis=0)).any())
        self.setters_bind = month.changeover_cap < len(month.machines)
        self.clock = np.pad(month.shifts.cumsum(axis=1), ((0, 0), (1, 0))).astype(np.float64)
        """[machine, day]; open shifts before the day, up to the day after the last."""

        free = (month.shifts > 0) & ~self.fixed
        self.machine, self.day, self.product = np.nonzero(free[:, :, None] & (month.rate > 0)[:, None, :])
        """[bit]; "start this product on this machine on this day", for each start that can ever be made."""
        self.bits = np.arange(len(self.machine))
        self.cell = self.machine * month.days + self.day

        self._list_deadlines()
        self.floor_weight = 1 / month.days
        self.opening = self._opening()
        """The plan with no bit set."""

    def _list_deadlines(self) -> None:
        """[rank, product]: what must be made before day `deadline`, and what a missing piece weighs."""
        month = self.month
        weights: list[dict[int, float]] = [{} for _ in range(len(month.products) + 1)]
        top_rate = month.rate.max(axis=0, initial=0.0)
        priority = month.order_weight * np.where(top_rate > 0, top_rate, 1.0)[month.order_product]
        for order in np.flatnonzero(month.order_quantity > 0).tolist():
            of_product, due = weights[month.order_product[order]], int(month.order_due[order])
            of_product[due] = max(of_product.get(due, 0.0), priority[order] / (due + 1))
        shape = (max(1, *map(len, weights)), len(weights))
        self.deadline = np.zeros(shape, dtype=np.int64)
        self.need, self.weight = np.zeros(shape), np.zeros(shape)
        for product, of_product in enumerate(weights):
            for rank, (due, weight) in enumerate(sorted(of_product.items())):
                self.deadline[rank, product] = due + 1
                self.need[rank, product], self.weight[rank, product] = month.need[product, due], weight

    def _opening(self) -> Grid:
        """Pinned and mounted products run on for as long as they have a die."""
        month, grid = self.month, self.base.copy()
        in_use = np.zeros((len(self.dies), month.days), dtype=np.int64)
        for _, product, first, last in runs_in(grid):
            in_use[product, first : last + 1] += 1
        held = month.mounted.tolist()
        for day in range(month.days):
            for m in np.flatnonzero(~self.fixed[:, day]).tolist():
                if self.rate[m, held[m]] and in_use[held[m], day] < self.dies[held[m]]:
                    grid[m, day] = held[m]
                    in_use[held[m], day] += 1
            held = grid[:, day].tolist()
        return grid
