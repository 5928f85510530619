"""A day plan measured over the whole month: the past as it stands, and the days ahead by the rules."""

import numpy as np

from foundry_planner._model.calendar import working_days
from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import IDLE, Bools, Grid, Month, month_of, whole_month_of
from foundry_planner._model.days.violations import find_violations
from foundry_planner._model.detail import Detail, Standing
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.so_far import Ledger, past_floor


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
    past = as_planned.made[: len(month.products), :days_gone]
    ledger = Ledger(problem, month.products, past, ahead.made)
    starts = np.hstack([as_planned.starts[:, :days_gone], ahead.starts])
    busy_shifts = np.where(whole_grid != IDLE, whole.shifts, 0)
    return Detail(
        products=month.products,
        departments=month.departments,
        working=working_days(problem),
        starts=starts.astype(np.int64),
        pieces=pieces,
        output=np.hstack([np.diff(made, axis=1, prepend=0.0) for made in (past, ahead.made)]),
        made=ledger.made,
        taken=ledger.taken,
        by_department=by_department,
        floor=np.concatenate([past_floor(problem, days_gone), month.floor]),
        below_floor=np.concatenate([np.zeros(days_gone), ahead.floor_missing]),
        missing=ahead.shortfall,
        unfinished=ahead.missing[:, -1],
        may_be_late=np.zeros(len(problem.orders), dtype=bool),
        day_complete=ledger.day_complete(ahead.missing),
        machine_days=int(at_work[:, :days_gone].sum()) + ahead.machine_days,
        changeover_hours=float(starts.sum() * problem.shift_hours),
        die_changes=int((starts & ~_keeps_die(problem, whole, whole_grid)).sum()),
        running_hours=float(np.maximum(0, busy_shifts - starts).sum() * problem.shift_hours),
        cost=None,
        objective=int(starts.sum()),
        surplus=ledger.surplus,
        unevenness=ahead.unevenness,
        piece_days_late=ahead.piece_days_late,
        lateness=ahead.lateness,
        violations=violations,
        # A grid cannot hold every fault, such as two runs on one machine-day.
        rank=(Standing.ILLEGAL, *ahead.rank[1:]) if violations else tuple(ahead.rank),
    )


def _keeps_die(problem: Problem, month: Month, grid: Grid) -> Bools:
    """[machine, day]; it holds another product than the day before, but one with the same die."""
    die_of = {product.name: product.die_name for product in problem.products}
    dies = [die_of.get(name, name) for name in month.products]
    numbers = {die: number for number, die in enumerate(dies)}
    die = np.array([*(numbers[name] for name in dies), IDLE])
    before = np.column_stack([month.mounted, grid[:, :-1]])
    keeps: Bools = (grid != before) & (die[grid] == die[before])
    return keeps
