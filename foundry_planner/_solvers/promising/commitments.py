"""A question as a problem that has a complete plan exactly when the new order can be promised.

An engine looks for complete plans, and proves that there are none. A month with late orders has none
to begin with, so the engine is given only what has to be kept.
"""

from collections.abc import Collection
from dataclasses import dataclass, replace

from foundry_planner._model.demand import TOLERANCE, demands_of, serving_order
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.problem import Goal, Order, Problem
from foundry_planner._model.promise import Question, with_order
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.result import Result


@dataclass(frozen=True)
class Commitment:
    """So many pieces of an order are to be ready by that day."""

    pieces: float
    day: int


def on_time_orders(present: Result) -> set[str]:
    return {order.order for order in present.evaluation.orders if not order.missing}


def late_deliveries(present: Result) -> dict[str, Commitment]:
    """What the present plan does for each order that it leaves late."""
    problem, fates = present.problem, present.evaluation.orders
    detail = detail_of(present.evaluation)
    supply = {product: float(detail.made_of(product)[-1]) for product in detail.products}
    deliveries = {}
    for index in serving_order(problem, demands_of(problem)):
        fate = fates[index]
        pieces = min(fate.quantity, supply[fate.product])
        supply[fate.product] -= pieces
        if fate.missing:
            deliveries[fate.order] = Commitment(pieces, fate.day_complete or problem.days)
    return deliveries


def committed_problem(
    question: Question,
    new_order: Order,
    kept: Collection[str],
    *,
    keep_floor: bool,
    late: dict[str, Commitment] | None = None,
) -> Problem:
    """The new order and those in `kept` must be on time, and those in `late` no later than it says.

    Any other order stays with no pieces, so that its product can still be pinned, mounted and run.
    """
    problem = with_order(question.problem, new_order)
    demands = demands_of(problem)
    orders = list(problem.orders)
    next_day_of: dict[str, int] = {}
    for index in reversed(serving_order(problem, demands)):
        order, demand = orders[index], demands[index]
        if order is new_order or order.name in kept:
            commitment = Commitment(demand.quantity, demand.due)
        else:
            commitment = (late or {}).get(order.name, Commitment(0.0, problem.days))
        # Pieces go to the earlier order first, so it must be whole by the time that the next one is.
        if order.product in next_day_of:
            commitment = Commitment(demand.quantity, min(commitment.day, next_day_of[order.product]))
        still_to_make = max(0.0, commitment.pieces - demand.made)
        if still_to_make > TOLERANCE:
            next_day_of[order.product] = commitment.day
        orders[index] = replace(order, quantity=still_to_make, due=commitment.day)

    # The actuals hold the floor of the whole order book. What is in hand has been taken off already.
    actuals = replace(actuals_from_plan(problem, question.plan, problem.today), made=())
    alpha = problem.alpha if keep_floor else 0.0
    return replace(
        problem,
        orders=tuple(orders),
        actuals=actuals,
        stock=(),
        alpha=alpha,
        # A promise is no promise if lateness can be bought.
        goal=Goal.CHANGEOVERS,
        warehouse=_room_for_what_was_left_out(problem, orders),
    )


def _room_for_what_was_left_out(problem: Problem, committed: Collection[Order]) -> float | None:
    """Pieces that the other orders would have taken away must not make the commitments look impossible."""
    if problem.warehouse is None:
        return None
    to_make = sum(demand.quantity - demand.made for demand in demands_of(problem))
    return problem.warehouse + max(0.0, to_make - sum(order.quantity for order in committed))
