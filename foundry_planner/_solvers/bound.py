"""The cheap bound: each product's fewest changeovers if it had the plant to itself."""

import numpy as np

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.month import IDLE, Floats, Ints, Month, runs_in


def least_changeovers(month: Month) -> int:
    """No complete plan has fewer."""
    return int(least_by_product(month).sum())


def least_by_product(month: Month) -> Ints:
    """[product]; changeovers to it in any complete plan.

    By a due day, a machine makes at most what one run from the first day would. It costs a
    changeover unless the product is mounted on it. So count how many of the most productive other
    machines it takes to cover what the mounted ones cannot.
    """
    free = _UsableShifts(month)
    least = _forced_by_pins(month)
    for p, due in set(zip(month.order_product.tolist(), month.order_due.tolist(), strict=True)):
        mounted = month.mounted == p
        most = month.rate[:, p] * np.maximum(0, free(p, due) - ~mounted)
        least[p] = max(least[p], fewest_to_cover(most[~mounted], month.need[p, due] - most[mounted].sum()))
    return least


def fewest_to_cover(amounts: Floats, need: float) -> int:
    """How many of the largest amounts reach `need`; one more than there are if all do not."""
    if need <= TOLERANCE:
        return 0
    return int(np.searchsorted(np.sort(amounts)[::-1].cumsum(), need - 2 * TOLERANCE)) + 1


class _UsableShifts:
    """Shifts on each machine up to a day that no other product's pin takes."""

    def __init__(self, month: Month) -> None:
        self._month = month
        self._unpinned = np.where(month.pinned == IDLE, month.shifts, 0).cumsum(axis=1)
        self._has_pins = set(np.unique(month.pinned).tolist())

    def __call__(self, product: int, day: int) -> Ints:
        shifts: Ints = self._unpinned[:, day]
        if product in self._has_pins:
            own = self._month.shifts * (self._month.pinned == product)
            shifts = shifts + own[:, : day + 1].sum(axis=1)
        return shifts


def _forced_by_pins(month: Month) -> Ints:
    """A pin needs a changeover unless it follows the same product's pin or mounting."""
    forced = np.zeros(len(month.products), dtype=np.int64)
    before = month.mounted.tolist()
    for m, p, _, _ in runs_in(month.pinned):
        forced[p] += before[m] != p
        before[m] = p
    return forced
