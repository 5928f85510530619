"""The constraints on orders, and what a piece missing from each weighs in λ."""

from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.month import Floats, Ints, Month

_URGENCY = 2
"""A missing shift weighs (days ÷ due day) to this power. Less completes fewer full months;
more costs changeovers."""
_LATE_CHECKS = 4


class Deadlines(NamedTuple):
    """Each product's due days in order, as [rank, product]. Unused ranks and IDLE's are 0."""

    day: Ints
    """The first day that comes too late."""
    need: Floats
    weight: Floats
    """Of a missing piece. One machine's month of the least pressing product weighs about 1."""
    one_run: Floats
    """The most pieces that one run can make in time."""


def deadlines_of(month: Month, *, impossible: bool) -> Deadlines:
    """In an `impossible` month the weights follow lateness instead, so that late work is still made."""
    top_rate = month.rate.max(axis=0, initial=0.0)
    open_shifts = month.shifts.cumsum(axis=1).max(axis=0, initial=0)
    weights = [*(_weights_by_lateness(month) if impossible else _weights_by_urgency(month)), {}]
    shape = (max(1, *map(len, weights)), len(weights))
    table = Deadlines(np.zeros(shape, dtype=np.int64), np.zeros(shape), np.zeros(shape), np.ones(shape))
    for product, by_day in enumerate(weights):
        for rank, (due, weight) in enumerate(sorted(by_day.items())):
            at = (rank, product)
            table.day[at], table.need[at] = due + 1, month.need[product, due]
            table.weight[at] = weight / max(1, open_shifts[-1])
            table.one_run[at] = (top_rate[product] or 1.0) * max(1, open_shifts[due] - 1)
    return table


def _weights_by_urgency(month: Month) -> list[dict[int, float]]:
    """Early orders, and those that few machines can make, must be placed while there is room."""
    able_machines = np.maximum(1, (month.rate > 0).sum(axis=0))
    weights: list[dict[int, float]] = [{} for _ in month.products]
    for order in np.flatnonzero(month.order_quantity > 0).tolist():
        product, due = int(month.order_product[order]), int(month.order_due[order])
        urgency = (month.days / (due + 1)) ** _URGENCY
        weight = month.order_weight[order] * urgency * able_machines.max() / able_machines[product]
        weights[product][due] = max(weights[product].get(due, 0.0), weight)
    return weights


def _weights_by_lateness(month: Month) -> list[dict[int, float]]:
    """Checks each product on its due days and a few later ones, each standing for the days to the next."""
    checks = np.linspace(month.days - 1, 0, _LATE_CHECKS, endpoint=False).astype(int).tolist()
    weights = []
    for product in range(len(month.products)):
        orders = (month.order_product == product) & (month.order_quantity > 0)
        dues, weight = month.order_due[orders], month.order_weight[orders]
        days = sorted({*dues.tolist(), *(day for day in checks if (dues <= day).any())})
        stands_for = np.diff([*days, month.days])
        weights.append({day: n * weight[dues <= day].mean() for day, n in zip(days, stands_for, strict=True)})
    return weights
