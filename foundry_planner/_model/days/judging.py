"""A day plan measured over the whole month: the past as it stands, and the days ahead by the rules."""

from collections import defaultdict

import numpy as np

from foundry_planner._model.days.measure import Measures, measure
from foundry_planner._model.days.month import IDLE, Floats, Ints, Month, month_of, whole_month_of
from foundry_planner._model.days.violations import find_violations
from foundry_planner._model.demand import TOLERANCE, demands_of, serving_order
from foundry_planner._model.detail import Detail
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.stock import in_hand, made_so_far

_ILLEGAL = 2
"""The first figure in the rank of a plan that breaks a rule."""


def measure_plan(problem: Problem, plan: Plan) -> Detail:
    """In mid-month, past days count toward changeovers and machine-days only."""
    month = month_of(problem)
    grid = month.grid_of(plan)
    ahead = measure(month, grid)
    violations = find_violations(problem, plan, month, grid, ahead)

    days_gone = month.first_day - 1
    whole, whole_grid, as_planned = month, grid, ahead
    if days_gone:
        made_earlier = {run.product for run in plan.runs if run.first_day <= days_gone}
        whole = whole_month_of(problem, tuple(sorted(made_earlier)))
        whole_grid = whole.grid_of(plan)
        as_planned = measure(whole, whole_grid)

    at_work = (whole_grid != IDLE) & (whole.shifts > 0)
    pieces = np.hstack([as_planned.pieces[:, :days_gone], ahead.pieces])
    by_department = np.zeros((len(month.departments), problem.days))
    np.add.at(by_department, month.department, pieces)
    made = _cumulative_output(problem, month, ahead, as_planned)
    taken = _by_product(month, made_so_far(problem)) - _by_product(month, in_hand(problem))
    available = made - taken[:, None]
    quantities = [demand.quantity for demand in demands_of(problem)]
    ordered = np.bincount(month.order_product, quantities, len(month.products))
    return Detail(
        products=month.products,
        departments=month.departments,
        working=whole.shifts.any(axis=0),
        starts=np.hstack([as_planned.starts[:, :days_gone], ahead.starts]),
        pieces=pieces,
        made=made,
        taken=taken,
        by_department=by_department,
        floor=np.concatenate([_past_floor(problem, days_gone), month.floor]),
        below_floor=np.concatenate([np.zeros(days_gone), ahead.floor_missing]),
        missing=ahead.shortfall,
        day_complete=_day_complete(problem, month, ahead, available),
        machine_days=int(at_work[:, :days_gone].sum()) + ahead.machine_days,
        surplus=float(np.maximum(0.0, available[:, -1] - ordered).sum()),
        unevenness=ahead.unevenness,
        piece_days_late=ahead.piece_days_late,
        lateness=ahead.lateness,
        violations=violations,
        # A grid cannot hold every fault, such as two runs on one machine-day.
        rank=(_ILLEGAL, *ahead.rank[1:]) if violations else tuple(ahead.rank),
    )


def _cumulative_output(problem: Problem, month: Month, ahead: Measures, as_planned: Measures) -> Floats:
    """[product, day]; it passes through what the planner says was made by this morning."""
    this_morning = _by_product(month, made_so_far(problem))[:, None]
    past = as_planned.made[: len(month.products), : month.first_day - 1]
    return np.hstack([np.minimum(past, this_morning), ahead.made + this_morning])


def _by_product(month: Month, pieces: dict[str, float]) -> Floats:
    return np.array([pieces.get(name, 0.0) for name in month.products], dtype=np.float64)


def _past_floor(problem: Problem, days_gone: int) -> Floats:
    even_output = problem.actuals.even_output if problem.actuals else ()
    padded = even_output + (0.0,) * days_gone
    return problem.alpha * np.array(padded[:days_gone], dtype=np.float64)


def _day_complete(problem: Problem, month: Month, ahead: Measures, available: Floats) -> Ints:
    # Missing pieces only ever fall, so counting the days with some gives the first day with none.
    from_today: Ints = (ahead.missing > 0).sum(axis=1) + month.first_day
    if month.first_day == 1:
        return from_today
    # An order that is already made was complete when the plan said so, and by yesterday at the latest.
    past = available[month.order_product, : month.first_day - 1]
    days_short = (past < _needed_for(problem)[:, None] - TOLERANCE).sum(axis=1)
    in_the_past = np.minimum(days_short + 1, month.first_day - 1)
    return np.where(month.order_quantity > TOLERANCE, from_today, in_the_past)


def _needed_for(problem: Problem) -> Floats:
    """[order]; the pieces of its product that complete it and all that are served before it."""
    demands = demands_of(problem)
    needed, served = np.zeros(len(demands)), defaultdict[str, float](float)
    for index in serving_order(problem, demands):
        product = problem.orders[index].product
        served[product] += demands[index].quantity
        needed[index] = served[product]
    return needed
