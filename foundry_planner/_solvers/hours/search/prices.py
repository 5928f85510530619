"""What the search pays for what, so that its costs rank plans as the judge does."""

from dataclasses import dataclass

import numpy as np

from foundry_planner._model.days.measure import CHANGEOVER_LATENESS
from foundry_planner._model.hours.shop import DAY, Shop

_TIE_BREAK = 1e-4
"""In units. A changeover in itself, and a missed safety margin, matter only among plans otherwise equal."""
_REPAIR_RUNNING = 0.03
"""Units, for running as long as a changeover takes. Were it free, a repair would fill idle machines."""


@dataclass(frozen=True)
class Prices:
    """Prices are in changeover minutes, or in money if the goal is cost."""

    unit: float
    """About what one changeover costs. Temperatures and pressures are stated in units."""
    unit_minutes: float
    """About how long one changeover takes."""
    changeover_minute: float
    changeover: float
    running_minute: float
    missed_aim: float
    lateness: float
    """For a shift of work that is a day late, at priority 1."""


def prices_of(shop: Shop, *, is_repair: bool) -> Prices:
    minutes = _typical_changeover(shop, shop.changeover_minutes) or 60.0
    unit = _typical_cost(shop) if shop.by_cost else minutes
    return Prices(
        unit=unit,
        unit_minutes=minutes,
        changeover_minute=_TIE_BREAK * unit / minutes if shop.by_cost else 1.0,
        changeover=_TIE_BREAK * unit,
        running_minute=_REPAIR_RUNNING * unit / minutes if is_repair else _TIE_BREAK * unit / (10 * DAY),
        missed_aim=_TIE_BREAK * unit / 4,
        lateness=unit / minutes * shop.shift_minutes / CHANGEOVER_LATENESS,
    )


def _typical_changeover(shop: Shop, table: np.ndarray) -> float:
    """The mean of those that are not free, between products of one machine, on a sample of machines."""
    total, count = 0.0, 0
    for machine in range(0, len(shop.machines), 1 + len(shop.machines) // 20):
        products = np.flatnonzero(shop.pace[machine])[:200]
        values = table[shop.changeover_class[machine]][np.ix_(np.append(products, -1), products)]
        total, count = total + float(values.sum()), count + int(np.count_nonzero(values))
    return total / max(1, count)


def _typical_cost(shop: Shop) -> float:
    """A changeover's cost, or that of holding a day's output until the next count if that is more."""
    holding = shop.pace.max(axis=0, initial=0.0) * DAY * shop.holding_cost * shop.count_length.max(initial=1)
    return max(_typical_changeover(shop, shop.changeover_cost), float(holding.mean())) or 1.0
