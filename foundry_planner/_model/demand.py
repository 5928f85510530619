"""What each order asks of the days still to be planned, once both ends of the horizon are settled."""

from dataclasses import dataclass, replace

from foundry_planner._model.problem import DEFAULT_BACKLOG_DUE, SHIFTS_PER_DAY, Order, Problem, day_of
from foundry_planner._text import Message, Names

TOLERANCE = 1e-6
"""Pieces. A smaller shortfall is rounding."""


@dataclass(frozen=True)
class Demand:
    quantity: float
    """To be made within the horizon."""
    due: int
    made: float = 0.0
    """The part of `quantity` made before today."""


def demands_of(problem: Problem) -> tuple[Demand, ...]:
    """One for each order, in the same order."""
    rates = {product.name: product.rate or 0.0 for product in problem.products}
    demands = [_within_horizon(problem, order, rates.get(order.product, 0.0)) for order in problem.orders]
    if problem.actuals:
        stock = dict(problem.actuals.made)
        # Pieces go to the older order first, so an overdue one cannot wait past its product's next due day.
        backlog_day = _backlog_day(problem, problem.today)
        catch_up: dict[str, int] = {}
        for order, demand in zip(problem.orders, demands, strict=True):
            if demand.due >= problem.today:
                catch_up[order.product] = min(demand.due, catch_up.get(order.product, backlog_day))
        for index in serving_order(problem, demands):
            product, demand = problem.orders[index].product, demands[index]
            made = min(demand.quantity, stock.get(product, 0.0))
            stock[product] = stock.get(product, 0.0) - made
            overdue = demand.due < problem.today and made < demand.quantity - TOLERANCE
            due = catch_up.get(product, backlog_day) if overdue else demand.due
            demands[index] = Demand(demand.quantity, due, made)
    return tuple(demands)


def serving_order(problem: Problem, demands: list[Demand] | tuple[Demand, ...]) -> list[int]:
    """Order indices by due day. Of those due together, the older and then the weightier goes first."""
    orders = problem.orders
    return sorted(range(len(orders)), key=lambda i: (demands[i].due, orders[i].due, -orders[i].priority))


def horizon_notices(problem: Problem) -> tuple[Message, ...]:
    """Names the orders that are planned otherwise than they were given."""
    backlog: dict[int, list[str]] = {}
    brought_forward, left_out = [], []
    for order, demand in zip(problem.orders, demands_of(problem), strict=True):
        if demand.due > order.due:
            backlog.setdefault(demand.due, []).append(order.name)
        elif order.due > problem.days and demand.quantity > 0:
            brought_forward.append(Message("{order} ({pieces})", order=order.name, pieces=demand.quantity))
        elif order.due > problem.days:
            left_out.append(order.name)
    notices = [
        Message(
            "{n} [order is|orders are] already overdue, and planned as due on {day}: {orders}.",
            n=len(names),
            day=day_of(problem, due),
            orders=Names(tuple(names), most=len(names)),
        )
        for due, names in sorted(backlog.items())
    ]
    if brought_forward:
        notices.append(
            Message(
                "{n} [order is|orders are] due after the last day. Only the pieces that one machine "
                "could not make afterwards are planned now: {orders}.",
                n=len(brought_forward),
                orders=Names(tuple(brought_forward), most=len(brought_forward)),
            )
        )
    if left_out:
        notices.append(
            Message(
                "{n} [order is|orders are] due after the last day, and can wait until then: {orders}.",
                n=len(left_out),
                orders=Names(tuple(left_out), most=len(left_out)),
            )
        )
    return tuple(notices)


def _within_horizon(problem: Problem, order: Order, rate: float) -> Demand:
    demand = Demand(order.quantity, order.due)
    if order.due < 1:
        return replace(demand, due=_backlog_day(problem, 1))
    if order.due > problem.days:
        afterwards = rate * (SHIFTS_PER_DAY * (order.due - problem.days) - 1)
        return Demand(max(0.0, order.quantity - afterwards), problem.days)
    return demand


def _backlog_day(problem: Problem, today: int) -> int:
    return min(problem.days, today - 1 + (problem.backlog_due or DEFAULT_BACKLOG_DUE))
