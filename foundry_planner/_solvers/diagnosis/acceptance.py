"""The remedies that need no search: promise what the nearest plan delivers, or would if it went on."""

import math
from dataclasses import replace

from foundry_planner._model.evaluation import detail_of, evaluate
from foundry_planner._model.order_changes import order_changes
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Remedy, Result
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.diagnosis import edits
from foundry_planner._solvers.diagnosis.diagnostics import Diagnostics
from foundry_planner._solvers.diagnosis.wording import in_pieces, sentences
from foundry_planner._text import Message, Names


def accept_plan(result: Result) -> Remedy | None:
    """None if only the floor is missed, as lowering alpha is a remedy of its own."""
    if not result.evaluation.shortfalls or not result.plan.runs:
        return None
    opening = Message("Accept what the nearest plan delivers.")
    return _promising("accept", opening, result.problem, result.problem, result.plan)


def postpone_the_rest(diagnostics: Diagnostics, result: Result) -> Remedy | None:
    """Every order that is on time keeps its day, and the unfinished ones get a day after the plan's end."""
    if all(order.day_complete for order in result.evaluation.shortfalls) or not result.plan.runs:
        return None
    if not (found := diagnostics.continued(result.problem, result.plan)):
        return None
    longer, plan = found
    opening = Message(
        "Keep the nearest plan, and go on for {n} more [day|days], to {day}.",
        n=longer.days - result.problem.days,
        day=day_of(longer, longer.days),
    )
    return _promising("postpone", opening, result.problem, longer, plan)


def fitted(plan: Plan, problem: Problem) -> Plan:
    """Without the runs ahead for products that have lost their orders.

    An hour plan keeps them: they break no rule there, and the changeover after each depends on it.
    """
    if problem.by_hour:
        return plan
    ordered = {order.product for order in problem.orders}
    return Plan(tuple(run for run in plan.runs if run.product in ordered or run.last_day < problem.today))


def _promising(kind: str, opening: Message, given: Problem, problem: Problem, plan: Plan) -> Remedy | None:
    """The remedy that changes the orders and the floor of `problem` to what the plan delivers."""
    problem, messages = _as_delivered(problem, plan)
    ordered = {order.product for order in problem.orders}
    if orphans := [
        pin for pin in problem.pins if pin.product not in ordered and pin.last_day >= problem.today
    ]:
        problem, message = edits.release_pins(problem, orphans)
        messages.append(message)
    if not problem.orders or find_faults(problem):
        return None
    plan = fitted(plan, problem)
    evaluation = evaluate(problem, plan)
    if evaluation.floor_misses:
        floor = detail_of(evaluation).floor
        held = min(1 - miss.pieces / floor[miss.day - 1] for miss in evaluation.floor_misses)
        problem, message = edits.lower_alpha(problem, max(0, math.floor(100 * held * problem.alpha)) / 100)
        messages.append(message)
    if not evaluate(problem, plan).complete:
        return None
    return Remedy(kind, sentences(opening, *messages), problem, plan, order_changes(given, problem))


def _as_delivered(problem: Problem, plan: Plan) -> tuple[Problem, list[Message]]:
    never_made = detail_of(evaluate(problem, plan)).unfinished.tolist()
    orders, moved, cut, dropped = [], [], [], []
    for order, fares, missing in zip(problem.orders, evaluate(problem, plan).orders, never_made, strict=True):
        if not fares.missing:
            orders.append(order)
        elif fares.day_complete:
            orders.append(replace(order, due=fares.day_complete))
            moved.append(
                Message("{order} to {day}", order=order.name, day=day_of(problem, fares.day_complete))
            )
        elif (quantity := math.floor(order.quantity - missing)) > 0:
            due = max(order.due, problem.days)
            orders.append(replace(order, quantity=quantity, due=due))
            cut.append(
                Message(
                    "{order} to {pieces} by {day}",
                    order=order.name,
                    pieces=in_pieces(quantity),
                    day=day_of(problem, due),
                )
            )
        else:
            dropped.append(order.name)
    messages = []
    if moved:
        listed = Names(tuple(moved), most=edits.MOST_ORDERS)
        messages.append(Message("Move {n} [due day|due days]: {orders}.", n=len(moved), orders=listed))
    if cut:
        listed = Names(tuple(cut), most=edits.MOST_ORDERS)
        messages.append(Message("Cut {n} [order|orders]: {orders}.", n=len(cut), orders=listed))
    if dropped:
        _, message = edits.leave_out(problem, dropped)
        messages.append(message)
    return replace(problem, orders=tuple(orders)), messages
