"""Months that have no orders yet: an empty one, and the one that follows a plan."""

import datetime as dt
from dataclasses import replace

from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem


def empty_month(today: dt.date) -> Problem:
    """The coming calendar month."""
    first = _first_of_next(today)
    return Problem(days=(_first_of_next(first) - first).days, start_date=first)


def month_after(problem: Problem, plan: Plan) -> Problem:
    """The same plant on the morning after the last day, with what the plan leaves mounted."""
    passed, days, start = problem.days, problem.days, problem.date_of(problem.days + 1)
    if problem.start_date and problem.start_date.day == 1 and start == _first_of_next(problem.start_date):
        days = (_first_of_next(start) - start).days
    mounted = {run.machine: run.product for run in plan.runs if run.first_day <= passed <= run.last_day}
    return replace(
        problem,
        days=days,
        start_date=start,
        orders=(),
        machines=tuple(replace(machine, mounted=mounted.get(machine.name)) for machine in problem.machines),
        calendar=tuple(
            entry
            if entry.weekly
            else replace(entry, first=max(1, entry.first - passed), last=entry.last - passed)
            for entry in problem.calendar
            if entry.weekly or entry.last > passed
        ),
        pins=(),
        actuals=None,
    )


def _first_of_next(day: dt.date) -> dt.date:
    return (day.replace(day=1) + dt.timedelta(31)).replace(day=1)
