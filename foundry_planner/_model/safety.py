"""Safety days: the working days by which orders are meant to be finished early."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.calendar import working_days
from foundry_planner._model.demand import demands_of, serving_order
from foundry_planner._model.problem import Problem


def days_aimed_at(problem: Problem, due_days: NDArray[np.int64]) -> NDArray[np.int64]:
    """The last day that leaves each due day its safety days. 0 where there is none."""
    if not problem.safety_days:
        return due_days
    working_days_by = working_days(problem).cumsum()
    wanted = working_days_by[due_days - 1] - problem.safety_days
    return np.asarray(np.searchsorted(working_days_by, wanted, side="right"), dtype=np.int64)


def aims_of(problem: Problem) -> dict[str, int]:
    """The day that each order aims at, by name, unless that day has passed or the order is for later."""
    due_days = np.array([demand.due for demand in demands_of(problem)], dtype=np.int64)
    aims = zip(problem.orders, days_aimed_at(problem, due_days).tolist(), strict=True)
    return {order.name: aim for order, aim in aims if aim >= problem.today and order.due <= problem.days}


def with_margins(problem: Problem, names: Collection[str]) -> Problem:
    """The month in which those orders are due on the days that they aim at.

    Its complete plans are the month's complete plans that give those orders their safety days.
    """
    aims, demands = aims_of(problem), demands_of(problem)
    orders = list(problem.orders)
    needed_by: dict[str, int] = {}
    # A product's orders are served in turn, so none can be finished before those ahead of it.
    for index in reversed(serving_order(problem, demands)):
        order, due = orders[index], demands[index].due
        own = aims[order.name] if order.name in names else due
        day = needed_by[order.product] = min(own, needed_by.get(order.product, own))
        if day < due and order.due <= problem.days:
            orders[index] = replace(order, due=day)
    return replace(problem, orders=tuple(orders), safety_days=0)
