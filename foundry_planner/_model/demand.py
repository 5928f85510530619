"""What each order asks of the days still to be planned, once both ends of the horizon are settled."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from foundry_planner._model.making import usual_rates
from foundry_planner._model.problem import DEFAULT_BACKLOG_DUE, SHIFTS_PER_DAY, Order, Problem, day_of
from foundry_planner._model.stock import in_hand
from foundry_planner._text import Message, Names

TOLERANCE = 1e-6
"""Pieces. A smaller shortfall is rounding."""


class Demand(NamedTuple):
    """An order as it is planned."""

    quantity: float
    """To be ready within the horizon."""
    due: int
    made: float = 0.0
    """The part of `quantity` that is in hand this morning."""


@lru_cache(maxsize=8)
def demands_of(problem: Problem) -> tuple[Demand, ...]:
    """One for each order, in the same order."""
    rates = usual_rates(problem)
    demands = [_within_horizon(problem, order, rates.get(order.product, 0.0)) for order in problem.orders]
    if problem.actuals or problem.stock:
        return _served_from_stock(problem, demands)
    return tuple(demands)


def serving_order(problem: Problem, demands: Sequence[Demand]) -> list[int]:
    """Order indices by due day. Of those due together: the older, the higher priority, the smaller."""

    def turn(index: int) -> tuple[int, int, float, float]:
        order, demand = problem.orders[index], demands[index]
        return (demand.due, order.due, -order.priority, demand.quantity)

    return sorted(range(len(demands)), key=turn)


def horizon_notices(problem: Problem) -> tuple[Message, ...]:
    """Tells of the orders that are planned otherwise than they were given, and names the first few."""
    overdue: dict[int, list[str]] = defaultdict(list)
    brought_forward, left_out = [], []
    for order, demand in zip(problem.orders, demands_of(problem), strict=True):
        if demand.due > order.due:
            overdue[demand.due].append(order.name)
        elif order.due > problem.days and demand.quantity > 0:
            brought_forward.append(Message("{order} ({pieces})", order=order.name, pieces=demand.quantity))
        elif order.due > problem.days:
            left_out.append(order.name)
    notices = []
    if overdue:
        notices.append(_overdue_notice(problem, overdue))
    if brought_forward:
        notices.append(
            Message(
                "{n} [order is|orders are] due after the last day. Only the pieces that one machine "
                "could not make afterwards are planned now: {orders}.",
                n=len(brought_forward),
                orders=Names(tuple(brought_forward)),
            )
        )
    if left_out:
        notices.append(
            Message(
                "{n} [order is|orders are] due after the last day, and can wait until then: {orders}.",
                n=len(left_out),
                orders=Names(tuple(left_out)),
            )
        )
    return tuple(notices)


def _overdue_notice(problem: Problem, names_by_day: dict[int, list[str]]) -> Message:
    days = sorted(names_by_day)
    names = tuple(name for day in days for name in names_by_day[day])
    if len(days) == 1:
        return Message(
            "{n} [order is|orders are] already overdue, and planned as due on {day}: {orders}.",
            n=len(names),
            day=day_of(problem, days[0]),
            orders=Names(names),
        )
    return Message(
        "{n} [order is|orders are] already overdue, and planned as due from {first} to {last}: {orders}.",
        n=len(names),
        first=day_of(problem, days[0]),
        last=day_of(problem, days[-1]),
        orders=Names(names),
    )


def _within_horizon(problem: Problem, order: Order, rate: float) -> Demand:
    if order.due < 1:
        return Demand(order.quantity, _backlog_day(problem, 1))
    if order.due > problem.days:
        # One machine can work every shift after the horizon, but for the one that its changeover takes.
        afterwards = rate * (SHIFTS_PER_DAY * (order.due - problem.days) - 1)
        return Demand(max(0.0, order.quantity - afterwards), problem.days)
    return Demand(order.quantity, order.due)


def _served_from_stock(problem: Problem, demands: Sequence[Demand]) -> tuple[Demand, ...]:
    """Shares out the pieces in hand, and gives a new day to each order that is overdue even so."""
    left = defaultdict(float, in_hand(problem))
    catch_up_days = _catch_up_days(problem, demands)
    served = list(demands)
    for index in serving_order(problem, demands):
        product, demand = problem.orders[index].product, demands[index]
        made = min(demand.quantity, left[product])
        left[product] -= made
        is_overdue = demand.due < problem.today and made < demand.quantity - TOLERANCE
        due = catch_up_days[product] if is_overdue else demand.due
        served[index] = Demand(demand.quantity, due, made)
    return tuple(served)


def _catch_up_days(problem: Problem, demands: Sequence[Demand]) -> dict[str, int]:
    """The day by which each product's overdue orders are to be made.

    Pieces go to the older order first, so an overdue one cannot wait past its product's next due day.
    """
    backlog_day = _backlog_day(problem, problem.today)
    days = {order.product: backlog_day for order in problem.orders}
    for order, demand in zip(problem.orders, demands, strict=True):
        if demand.due >= problem.today:
            days[order.product] = min(days[order.product], demand.due)
    return days


def _backlog_day(problem: Problem, today: int) -> int:
    return min(problem.days, today - 1 + (problem.backlog_due or DEFAULT_BACKLOG_DUE))
