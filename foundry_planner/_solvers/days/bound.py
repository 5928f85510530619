"""The cheap bound: each product's fewest changeovers if it had the plant to itself."""

import numpy as np

from foundry_planner._model.days.month import IDLE, Floats, Ints, Month, runs_in
from foundry_planner._model.demand import TOLERANCE


def least_changeovers(month: Month) -> int:
    """No complete plan has fewer."""
    return max(int(least_by_product(month).sum()), _least_for_floor(month))


def least_by_product(month: Month) -> Ints:
    """[product]; changeovers to it in any complete plan.

    By a due day, a machine makes at most what one run from the first day would. It costs a
    changeover unless the product is mounted on it. So count how many of the most productive other
    machines it takes to cover what the mounted ones cannot.
    """
    least = _forced_by_pins(month)
    unpinned_shifts = np.where(month.pinned == IDLE, month.shifts, 0).cumsum(axis=1)
    has_pins = set(month.pinned[month.pinned != IDLE].tolist())
    for product, due in set(zip(month.order_product.tolist(), month.order_due.tolist(), strict=True)):
        mounted = month.mounted == product
        if product in has_pins:
            most = most_by(month, product, due)
        else:  # The same, from sums that all such products share.
            most = month.rate[:, product] * np.maximum(0, unpinned_shifts[:, due] - ~mounted)
        rest = month.need[product, due] - most[mounted].sum()
        least[product] = max(least[product], fewest_to_cover(most[~mounted], rest))
    return least


def fewest_to_cover(amounts: Floats, need: float) -> int:
    """How many of the largest amounts reach `need`; one more than there are if all do not."""
    if need <= TOLERANCE:
        return 0
    largest_together = np.sort(amounts)[::-1].cumsum()
    return int(np.searchsorted(largest_together, need - 2 * TOLERANCE)) + 1


def most_by(month: Month, product: int, day: int) -> Floats:
    """[machine]; the most pieces that it can make by the end of that day."""
    pinned = month.pinned[:, : day + 1]
    shifts = np.where((pinned == IDLE) | (pinned == product), month.shifts[:, : day + 1], 0).sum(axis=1)
    most: Floats = month.rate[:, product] * np.maximum(0, shifts - (month.mounted != product))
    return most


def _least_for_floor(month: Month) -> int:
    """The floor keeps some machines busy, and each of them that starts empty needs a changeover."""
    empty = month.mounted == IDLE
    shifts = month.shifts.copy()
    shifts[empty, 0] = np.maximum(0, shifts[empty, 0] - 1)
    most = month.rate.max(axis=1, initial=0.0)[:, None] * shifts
    lacking = month.floor - most[~empty].sum(axis=0)
    return max(fewest_to_cover(most[empty, day], lacking[day]) for day in range(month.days))


def _forced_by_pins(month: Month) -> Ints:
    """A pin needs a changeover unless it follows the same product's pin or mounting."""
    forced = np.zeros(len(month.products), dtype=np.int64)
    held = month.mounted.tolist()
    for machine, product, _, _ in runs_in(month.pinned):
        forced[product] += held[machine] != product
        held[machine] = product
    return forced
