"""A day plan measured over the whole month: the past as it stands, and the days ahead by the rules."""

import numpy as np

from foundry_planner._model.days.measure import Measures, measure
from foundry_planner._model.days.month import IDLE, Floats, Ints, Month, month_of, whole_month_of
from foundry_planner._model.days.violations import find_violations
from foundry_planner._model.demand import demands_of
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
    quantities = [demand.quantity for demand in demands_of(problem)]
    ordered = np.bincount(month.order_product, quantities, len(month.products))
    return Detail(
        products=month.products,
        departments=month.departments,
        working=whole.shifts.any(axis=0),
        starts=np.hstack([as_planned.starts[:, :days_gone], ahead.starts]),
        pieces=pieces,
        made=made,
        by_department=by_department,
        floor=np.concatenate([_past_floor(problem, days_gone), month.floor]),
        below_floor=np.concatenate([np.zeros(days_gone), ahead.floor_missing]),
        missing=ahead.shortfall,
        day_complete=_day_complete(month, ahead, as_planned),
        machine_days=int(at_work[:, :days_gone].sum()) + ahead.machine_days,
        surplus=float(np.maximum(0.0, made[:, -1] - ordered).sum()),
        unevenness=ahead.unevenness,
        piece_days_late=ahead.piece_days_late,
        lateness=ahead.lateness,
        violations=violations,
        # A grid cannot hold every fault, such as two runs on one machine-day.
        rank=(_ILLEGAL, *ahead.rank[1:]) if violations else tuple(ahead.rank),
    )


def _cumulative_output(problem: Problem, month: Month, ahead: Measures, as_planned: Measures) -> Floats:
    """[product, day]; it passes through what is in hand this morning, so it leaves out what was delivered."""
    made, stock = made_so_far(problem), in_hand(problem)
    this_morning = np.array([stock.get(name, 0.0) for name in month.products]).reshape(-1, 1)
    made_in_all = np.array([made.get(name, 0.0) for name in month.products]).reshape(-1, 1)
    past = as_planned.made[: len(month.products), : month.first_day - 1] + (this_morning - made_in_all)
    return np.hstack([np.clip(past, 0.0, this_morning), ahead.made + this_morning])


def _past_floor(problem: Problem, days_gone: int) -> Floats:
    even_output = problem.actuals.even_output if problem.actuals else ()
    padded = even_output + (0.0,) * days_gone
    return problem.alpha * np.array(padded[:days_gone], dtype=np.float64)


def _day_complete(month: Month, ahead: Measures, as_planned: Measures) -> Ints:
    # Missing pieces only ever fall, so counting the days with some gives the first day with none.
    from_today: Ints = (ahead.missing > 0).sum(axis=1) + month.first_day
    if month.first_day == 1:
        return from_today
    # An order that is already made was complete when the plan said so, and by yesterday at the latest.
    in_the_past = np.minimum((as_planned.missing > 0).sum(axis=1) + 1, month.first_day - 1)
    return np.where(month.order_quantity > 0, from_today, in_the_past)
