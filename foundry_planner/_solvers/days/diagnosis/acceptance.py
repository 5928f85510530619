"""The remedy that needs no search: promise what the nearest plan delivers."""

import math
from dataclasses import replace

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import month_of
from foundry_planner._model.evaluation import detail_of, evaluate
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Remedy, Result
from foundry_planner._solvers.days.diagnosis import edits
from foundry_planner._solvers.days.diagnosis.counting import in_pieces, sentences
from foundry_planner._text import Message, Names


def accept_plan(result: Result) -> Remedy | None:
    """None if only the floor is missed, as lowering alpha is a remedy of its own."""
    if not result.evaluation.shortfalls or not result.plan.runs:
        return None
    problem, messages = _as_delivered(result)
    plan = fitted(result.plan, problem)
    evaluation = evaluate(problem, plan)
    if evaluation.floor_misses:
        floor = detail_of(evaluation).floor
        held = min(1 - miss.pieces / floor[miss.day - 1] for miss in evaluation.floor_misses)
        problem, message = edits.lower_alpha(problem, max(0, math.floor(100 * held * problem.alpha)) / 100)
        messages.append(message)
    if not problem.orders or not evaluate(problem, plan).complete:
        return None
    return Remedy(
        "accept",
        sentences(Message("Accept what the nearest plan delivers."), *messages),
        problem,
        plan,
    )


def fitted(plan: Plan, problem: Problem) -> Plan:
    """Without the runs ahead for products that have lost their orders."""
    ordered = {order.product for order in problem.orders}
    return Plan(tuple(run for run in plan.runs if run.product in ordered or run.last_day < problem.today))


def _as_delivered(result: Result) -> tuple[Problem, list[Message]]:
    problem, month = result.problem, month_of(result.problem)
    never_made = measure(month, month.grid_of(result.plan)).missing[:, -1].tolist()
    orders, moved, cut, dropped = [], [], [], []
    for order, fate, missing in zip(problem.orders, result.evaluation.orders, never_made, strict=True):
        if not fate.missing:
            orders.append(order)
        elif fate.day_complete:
            orders.append(replace(order, due=fate.day_complete))
            moved.append(
                Message("{order} to {day}", order=order.name, day=day_of(problem, fate.day_complete))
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
        messages.append(
            Message("Move {n} [due day|due days]: {orders}.", n=len(moved), orders=Names(tuple(moved)))
        )
    if cut:
        messages.append(Message("Cut {n} [order|orders]: {orders}.", n=len(cut), orders=Names(tuple(cut))))
    if dropped:
        messages.append(edits.leave_out(problem, dropped)[1])
    return replace(problem, orders=tuple(orders)), messages
