"""Machines that begin a replan without the die of the product that they hold.

The die has been on other machines while this one stood idle. A die that a machine goes on with counts as in
use through the idle time before, so this machine must first change to another die. That changeover is still
the one from the product held. So it holds a stand-in: a product of the same name that shares no die,
cannot be made, and from which the way back to its own die is longer than the plan.
"""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.hours.shop import EMPTY, Ints, Shop


def with_bare_machines(shop: Shop, dies_taken_off: Collection[str]) -> Shop:
    """The stand-ins come after all real products."""
    is_bare = np.array([name in dies_taken_off for name in shop.machines], dtype=bool)
    is_bare &= shop.mounted != EMPTY
    if not is_bare.any():
        return shop
    held, which = np.unique(shop.mounted[is_bare], return_inverse=True)
    mounted = shop.mounted.copy()
    mounted[is_bare] = len(shop.products) + which

    def padded(array: NDArray[Any], axis: int = -1) -> NDArray[Any]:
        widths = [(0, 0)] * array.ndim
        widths[axis] = (0, len(held))
        return np.pad(array, widths)

    by_product = ("pace", "least_run", "melt_use", "piece_cost", "holding_cost", "late_cost", "may_be_late")
    changed: dict[str, Any] = {name: padded(getattr(shop, name)) for name in by_product}
    return replace(
        shop,
        **changed,
        products=(*shop.products, *(shop.products[product] for product in held)),
        changeover_minutes=padded(_with_rows_from(held, shop, shop.changeover_minutes, way_back=never(shop))),
        changeover_cost=padded(_with_rows_from(held, shop, shop.changeover_cost, way_back=0)),
        die=np.append(shop.die, np.full(len(held), len(shop.die_copies))),
        die_copies=np.append(shop.die_copies, len(shop.machines)),
        family=np.append(shop.family, shop.family[held]),
        idle_position=padded(shop.idle_position, axis=0),
        mounted=mounted,
        owed_changeover=shop.owed_changeover * ~is_bare,
        owed_run=shop.owed_run * ~is_bare,
    )


def never(shop: Shop) -> int:
    """The minutes of a changeover that cannot be made."""
    return shop.last_minute + 1


def _with_rows_from(held: Ints, shop: Shop, table: NDArray[Any], *, way_back: int) -> NDArray[Any]:
    """A table of changeovers, with a row for each stand-in ahead of the empty machine's."""
    from_empty = table[:, EMPTY:]
    rows = np.where(shop.die[held][:, None] == shop.die, way_back, table[:, held])
    return np.concatenate([table[:, :EMPTY], rows, from_empty], axis=1)
