"""States a shop's orders, safety days and counts as the kernel's marks."""

from typing import Any

import numpy as np

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.hours.shop import DAY, Bools, Floats, Ints, Shop
from foundry_planner._solvers.hours.search.kernel.state import NONE, Mark
from foundry_planner._solvers.hours.search.native.records import table_of
from foundry_planner._solvers.hours.search.prices import Prices

_LEAST_PRESSURE = 0.25
"""Units, for missing as much work as could be done in the time of one changeover."""
_ENTRY = 0.4
"""Changeovers' worth of work."""
_UNFINISHED_WORTH = 0.2
"""Beside 1 for being late."""
_LATENESS_SAMPLES = 10
"""The days on which a product's lateness is measured."""


def marks_of(shop: Shop, prices: Prices, priority: Floats, *, weighs_lateness: bool) -> tuple[Any, Ints]:
    """The table, by product, and each mark's product.

    Lateness takes many more marks, which slow every move. It is left out while a complete plan is in reach.
    """
    binding = (shop.order_quantity > TOLERANCE) & ~shop.may_be_late[shop.order_product]
    groups = [_due_marks(shop, prices, priority, binding), _aim_marks(shop, prices)]
    if weighs_lateness:
        groups += [_end_marks(shop, prices, binding), _lateness_marks(shop, prices, binding)]
    if shop.by_cost or shop.warehouse is not None:
        groups.append(_count_marks(shop))
    products = np.concatenate([products for _, products in groups])
    marks = table_of(Mark, len(products))
    np.concatenate([group for group, _ in groups], out=marks)
    by_product = np.argsort(products, kind="stable")
    return marks[by_product], products[by_product]


def least_pressure(prices: Prices, pace: Any) -> Any:
    """For a piece that is made at this pace."""
    return _LEAST_PRESSURE * prices.unit / (prices.unit_minutes * pace)


def _marks(days: Ints, targets: Floats) -> Any:
    marks = table_of(Mark, len(days))
    marks.day, marks.target, marks.count = days, targets, NONE
    return marks


def _pressed_marks(shop: Shop, prices: Prices, orders: Bools, days: Ints) -> Any:
    pace = shop.pace.max(axis=0, initial=0.0)[shop.order_product[orders]]
    pace[pace == 0] = 1.0
    marks = _marks(days[orders], shop.order_target[orders])
    marks.pressure = marks.least_pressure = least_pressure(prices, pace)
    marks.entry = _ENTRY * prices.unit_minutes * pace
    return marks


def _due_marks(shop: Shop, prices: Prices, priority: Floats, orders: Bools) -> tuple[Any, Ints]:
    marks = _pressed_marks(shop, prices, orders, shop.order_due // DAY - 1)
    marks.late = priority[orders]
    marks.worth = _relative(priority[orders])
    return marks, shop.order_product[orders]


def _end_marks(shop: Shop, prices: Prices, orders: Bools) -> tuple[Any, Ints]:
    marks = _pressed_marks(shop, prices, orders, np.full(len(orders), shop.days - 1))
    marks.unfinished = shop.order_priority[orders]
    marks.worth = _UNFINISHED_WORTH * _relative(shop.order_priority[orders])
    return marks, shop.order_product[orders]


def _relative(priorities: Floats) -> Floats:
    """Even the least urgent order is worth more than changeovers."""
    return priorities / float(priorities.min(initial=np.inf))


def _aim_marks(shop: Shop, prices: Prices) -> tuple[Any, Ints]:
    orders = (shop.order_quantity > TOLERANCE) & (shop.order_aim < shop.order_due)
    marks = _marks(shop.order_aim[orders] // DAY - 1, shop.order_target[orders])
    marks.flat_cost = prices.missed_aim
    return marks, shop.order_product[orders]


def _lateness_marks(shop: Shop, prices: Prices, orders: Bools) -> tuple[Any, Ints]:
    """Each stands for the days up to the next, and weighs a product's orders by their mean weight."""
    count = len(shop.products)
    ordered = np.bincount(shop.order_product[orders], shop.order_quantity[orders], count)
    weighed = np.bincount(
        shop.order_product[orders], (shop.order_quantity * shop.order_weight)[orders], count
    )
    products, days, lengths = [], [], []
    for product in np.flatnonzero(ordered).tolist():
        first_due = int(np.argmax(shop.need[product] > 0))
        sampled = np.unique(np.linspace(first_due, shop.days - 1, _LATENESS_SAMPLES).round().astype(int))
        products += [product] * len(sampled)
        days += sampled.tolist()
        lengths += np.diff(sampled, append=shop.days).tolist()
    marks = _marks(np.array(days, dtype=np.int64), shop.need[products, days])
    marks.short_cost = prices.lateness * weighed[products] / ordered[products] * lengths
    return marks, np.array(products, dtype=np.int64)


def _count_marks(shop: Shop) -> tuple[Any, Ints]:
    products, counts = (index.ravel() for index in np.indices(shop.idle_position.shape))
    marks = _marks(shop.count_day[counts], -shop.idle_position.ravel())
    if shop.by_cost:
        marks.short_cost = shop.late_cost[products] * shop.count_length[counts]
        marks.over_cost = shop.holding_cost[products] * shop.count_length[counts]
    if shop.warehouse is not None:
        marks.count = counts
    return marks, products
