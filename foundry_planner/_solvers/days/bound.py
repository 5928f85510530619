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
    products, dues = np.unique([month.order_product, month.order_due], axis=1)
    most = _most_by_each(month, products, dues)
    mounted = month.mounted == products[:, None]
    rest = month.need[products, dues] - (most * mounted).sum(axis=1)
    others = np.minimum(fewest_to_cover(most * ~mounted, rest), (~mounted).sum(axis=1) + 1)
    least = _forced_by_pins(month)
    np.maximum.at(least, products, others)
    return least


def fewest_to_cover(amounts: Floats, needs: Floats) -> Ints:
    """[row]; how many of its largest amounts reach its need, or one more than there are if all do not."""
    largest_together = np.sort(amounts)[:, ::-1].cumsum(axis=1)
    too_few = (largest_together < needs[:, None] - 2 * TOLERANCE).sum(axis=1)
    return np.where(needs > TOLERANCE, too_few + 1, 0)


def _most_by_each(month: Month, products: Ints, days: Ints) -> Floats:
    """[row, machine]; `most_by` for each product and its day, from sums that those with no pins share."""
    unpinned_shifts = np.where(month.pinned == IDLE, month.shifts, 0).cumsum(axis=1)
    shifts = unpinned_shifts.T[days] - (month.mounted != products[:, None])
    most: Floats = month.rate.T[products] * np.maximum(0, shifts)
    for row in np.flatnonzero(np.isin(products, month.pinned)):
        most[row] = most_by(month, products[row], days[row])
    return most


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
    return int(fewest_to_cover(most[empty].T, lacking).max())


def _forced_by_pins(month: Month) -> Ints:
    """A pin needs a changeover unless it follows the same product's pin or mounting."""
    forced = np.zeros(len(month.products), dtype=np.int64)
    held = month.mounted.tolist()
    for machine, product, _, _ in runs_in(month.pinned):
        forced[product] += held[machine] != product
        held[machine] = product
    return forced
