"""First rows, from one pass over the orders by due day. Timing then makes them legal."""

import numpy as np

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.hours.shop import EMPTY, Shop
from foundry_planner._solvers.hours.search.rows import RowLot, Rows

_CHANGEOVER_WEIGHT = 3
"""A minute of changeover is worth finishing this many minutes later."""


def greedy_rows(shop: Shop, base: Rows) -> Rows:
    """Each order goes to the end of the row where it is ready soonest. The base's pins keep their times."""
    rows: Rows = [[] for _ in shop.machines]
    free, held = np.zeros(len(rows)), shop.mounted.copy()
    die_free = [np.zeros(copies) for copies in shop.die_copies]
    pinned = np.zeros(len(shop.products))
    for machine, row in enumerate(base):
        for lot in row:
            pinned[lot.product] += lot.pieces
            free[machine] += lot.pieces / shop.pace[machine, lot.product]

    for order in np.lexsort((-shop.order_priority, shop.order_due)).tolist():
        product = int(shop.order_product[order])
        pieces = float(min(shop.order_quantity[order], shop.order_target[order] - pinned[product]))
        makers = np.flatnonzero(shop.pace[:, product])
        if pieces <= TOLERANCE or not len(makers):
            continue
        copies = die_free[shop.die[product]]
        keeps_die = (held[makers] != EMPTY) & (shop.die[held[makers]] == shop.die[product])
        setup = shop.changeover_minutes[shop.changeover_class[makers], held[makers], product]
        begin = np.maximum(free[makers], np.where(keeps_die, 0, copies.min()))
        end = begin + setup + pieces / shop.pace[makers, product]
        best = int(np.argmin(end + _CHANGEOVER_WEIGHT * setup))
        machine = int(makers[best])
        rows[machine].append(RowLot(product, pieces, release=int(begin[best])))
        copy = np.abs(copies - free[machine]).argmin() if keeps_die[best] else copies.argmin()
        copies[copy] = free[machine] = end[best]
        held[machine] = product
    return [_interleaved(fixed, row) for fixed, row in zip(base, rows, strict=True)]


def _interleaved(fixed: list[RowLot], loose: list[RowLot]) -> list[RowLot]:
    """By their releases, which the loose lots then lose."""
    turns = [(lot.release, lot) for lot in fixed] + [(lot.release, lot._replace(release=0)) for lot in loose]
    return [lot for _, lot in sorted(turns, key=lambda turn: turn[0])]
