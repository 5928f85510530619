"""The remedy for a day plan that does not fit: the same month, planned by the hour."""

import time
from dataclasses import replace

from foundry_planner._model.problem import PlanBy, Problem
from foundry_planner._model.result import Remedy, Result
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.diagnosis.wording import sentences
from foundry_planner._solvers.engine import engine_for
from foundry_planner._solvers.method import Method
from foundry_planner._solvers.request import Request
from foundry_planner._text import Message

_SHARE, _MOST_SECONDS = 0.6, 10.0
"""Of the time that is left, since the other remedies come after it."""


def plan_by_the_hour(request: Request, method: Method, nearest: Result) -> Remedy | None:
    """None unless the month says how long its changeovers take, and a complete hour plan is found."""
    problem = replace(request.problem, plan_by=PlanBy.HOUR)
    if request.problem.by_hour or not _has_changeover_times(problem) or find_faults(problem):
        return None
    engine, spent = engine_for(problem), time.perf_counter() - request.began
    seconds = min(_MOST_SECONDS, _SHARE * (request.time_limit - spent))
    if seconds <= 0 or (request.stop and request.stop()) or engine.impossibilities(problem):
        return None
    attempt = Request(
        problem=problem, start=nearest.plan, seed=request.seed, time_limit=seconds, stop=request.stop
    )
    found = engine.search(attempt).run(method)
    if not found.evaluation.complete:
        return None
    message = Message(
        "Plan by the hour. With the month's own changeover times, a plan of {n} changeover [hour|hours] "
        "meets every rule.",
        n=found.evaluation.changeover_hours,
    )
    if problem.alpha != request.problem.alpha:
        message = sentences(message, Message("It has no daily floor, as the month gives no alpha."))
    return Remedy("hours", message, problem, found.plan)


def _has_changeover_times(problem: Problem) -> bool:
    given = [problem.changeover_hours, problem.same_family_hours]
    given += (line.hours for line in problem.changeovers)
    given += (product.changeover_hours for product in problem.products)
    return any(hours is not None for hours in given)
