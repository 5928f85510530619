"""What the counts share. Each sets the least that is needed against the most that any plan can give."""

from dataclasses import dataclass

import numpy as np

from foundry_planner._model.days.month import Bools, Floats, Ints, Month
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Reason
from foundry_planner._text import Day, Message

SLACK = 1e-3
"""Pieces. Far above the evaluation's tolerance, so that rounding never makes a proof."""


@dataclass(frozen=True)
class Finding:
    """A finding is a count that fails. Several may be symptoms of one bottleneck."""

    reason: Reason
    departments: frozenset[int]
    severity: float
    """What is needed, over what there is."""


def severity(needed: float, available: float) -> float:
    return needed / max(available, SLACK)


def orders_due(problem: Problem, month: Month, products: Ints, column: int) -> tuple[str, ...]:
    """The unfinished orders for those products that are due by that day."""
    due = np.isin(month.order_product, products) & (month.order_due <= column) & (month.order_quantity > 0)
    return tuple(problem.orders[o].name for o in np.flatnonzero(due).tolist())


def day_in(problem: Problem, column: int) -> Day:
    return day_of(problem, problem.today + column)


def first_open_day(month: Month) -> Bools:
    """[machine, day]; whatever is not mounted loses a shift on this day."""
    is_open = month.shifts > 0
    first: Bools = is_open & (is_open.cumsum(axis=1) == 1)
    return first


def changeovers_possible(month: Month, machines: Bools) -> Ints:
    """[day]; the most that the setters can have done on those machines by the day's end."""
    possible: Ints = month.changeover_cap * (month.shifts[machines].sum(axis=0) > 0).cumsum()
    return possible


def largest_by_day(amounts: Floats, count: Ints | int) -> Floats:
    """[day]; the sum of the `count` largest of that day's [machine, day] amounts."""
    sums = np.vstack([np.zeros(amounts.shape[1]), np.sort(amounts, axis=0)[::-1].cumsum(axis=0)])
    largest: Floats = sums[np.minimum(count, len(amounts)), np.arange(amounts.shape[1])]
    return largest


def in_shifts(count: float) -> Message:
    return Message("{n} [shift|shifts]", n=int(count))
