"""Leaving out the products that nothing calls for, of which a part master may list hundreds."""

from dataclasses import replace

import numpy as np

from foundry_planner._model.hours.shop import EMPTY, Bools, Floats, Shop
from foundry_planner._solvers.hours.proof.count import with_detours

_FEW = 10
"""So many cost a relaxation less than the rules that must go with them."""


def without_bystanders(shop: Shop) -> Shop:
    """A shop that has a complete plan as good as any of this one's, and in which no machine can make them.

    A detour through them becomes one changeover, which may come at other minutes than the detour's did. So
    the rules that look at those minutes are dropped.
    """
    called_for = shop.need[:, -1] > 0
    called_for[shop.mounted[shop.mounted != EMPTY]] = True
    bystanders = ~called_for & shop.pace.any(axis=0)
    if bystanders.sum() <= _FEW or shop.floor.any():
        return shop
    return replace(
        shop,
        pace=shop.pace * called_for,
        changeover_minutes=_shortened(shop, shop.changeover_minutes.astype(float), called_for).astype(
            np.int32
        ),
        changeover_cost=_shortened(shop, shop.changeover_cost, called_for)
        if shop.by_cost
        else shop.changeover_cost,
        die_copies=np.full_like(shop.die_copies, len(shop.machines)),
        setters=None,
        changeovers_per_day=None,
        pins=(),
    )


def _shortened(shop: Shop, tables: Floats, kept: Bools) -> Floats:
    """[class, held, product]; with any detour that some machine of the class can take."""
    shortened, with_empty = np.array(tables), np.append(kept, True)
    for kind, table in enumerate(tables):
        able = shop.pace[shop.changeover_class == kind].any(axis=0)
        prices = np.pad(np.where(able | kept, table, np.inf), ((0, 0), (0, 1)), constant_values=np.inf)
        shortened[kind][np.ix_(with_empty, kept)] = with_detours(prices, with_empty)[:, :-1]
    return shortened
