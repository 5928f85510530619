"""The one entry point: a problem and a method in, a Result out."""

import math
import time
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from numbers import Integral

from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Progress, Result, Status
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.by_the_hour import plan_by_the_hour
from foundry_planner._solvers.engine import engine_for
from foundry_planner._solvers.judge import judge
from foundry_planner._solvers.method import Method
from foundry_planner._solvers.registry import DEFAULT_METHOD, METHODS
from foundry_planner._solvers.request import Request
from foundry_planner._solvers.safety import search_with_safety
from foundry_planner._text import Message


def solve(
    problem: Problem,
    algorithm: str = DEFAULT_METHOD,
    *,
    seed: int = 0,
    time_limit: float | None = None,
    start: Plan | None = None,
    keep_plan: bool = False,
    stop: Callable[[], bool] | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    **parameters: int,
) -> Result:
    """Find a plan. If none meets every rule, give the nearest, with reasons.

    `start` is the present plan: `best` starts from it, and in mid-month its past days are kept.
    With `keep_plan`, `best` changes it as little as it can instead of solving afresh. `stop` is
    asked many times a second. `parameters` are the method's: `restarts` (L), `candidates` (R).

    Raises InputError for a faulty problem or one that the method cannot plan, and ValueError for any
    other bad argument.
    """
    began = time.perf_counter()
    method = _method(algorithm, keep_plan)
    values = _parameter_values(method, parameters)
    if time_limit is not None and not time_limit > 0:
        raise ValueError("time_limit must be above 0")
    if not isinstance(seed, Integral) or seed < 0:
        raise ValueError("seed must be a whole number, 0 or more")
    if faults := find_faults(problem):
        raise InputError(faults)
    if problem.by_hour and not method.plans_by_hour:
        message = Message(
            "The method {method} plans only by the day. Use {best}, or plan this month by the day.",
            method=method.name,
            best=DEFAULT_METHOD,
        )
        raise InputError([Fault(message)])

    request = Request(
        problem=problem,
        start=start,
        keep_plan=keep_plan,
        parameters=values,
        seed=int(seed),
        time_limit=time_limit or method.time_limit or math.inf,
        began=began,
        stop=stop,
        on_progress=on_progress,
    )
    aims_early = problem.safety_days > 0 and method.name == DEFAULT_METHOD
    # Safety days have searches of their own, and need this one only for remedies.
    search = cache(lambda: engine_for(problem).search(request))
    found = search_with_safety(request, method) if aims_early else search().run(method)
    result = judge(problem, found.plan, known=found)
    if method.name != DEFAULT_METHOD:
        return result
    if not result.evaluation.complete:
        by_the_hour = plan_by_the_hour(request, method, result)
        result = replace(search().try_remedies(result), algorithm=method.name)
        if by_the_hour and not result.evaluation.complete:
            result = replace(result, remedies=(by_the_hour, *result.remedies))
        return result
    if result.status is Status.OPTIMAL and not keep_plan and not aims_early:
        return search().weigh_floor(result)
    return result


def _method(algorithm: str, keep_plan: bool) -> Method:
    if algorithm not in METHODS:
        raise ValueError(f"no method is named {algorithm!r}; choose from {', '.join(METHODS)}")
    if keep_plan and algorithm != DEFAULT_METHOD:
        raise ValueError(f"only {DEFAULT_METHOD!r} can keep a plan")
    return METHODS[algorithm]


def _parameter_values(method: Method, given: dict[str, int]) -> dict[str, int]:
    if unknown := given.keys() - {parameter.name for parameter in method.parameters}:
        raise ValueError(f"{method.name!r} takes no parameter {', '.join(sorted(unknown))}")
    values: dict[str, int] = {}
    for parameter in method.parameters:
        value = given.get(parameter.name, parameter.default)
        if not isinstance(value, Integral) or not parameter.minimum <= value <= parameter.maximum:
            raise ValueError(
                f"{parameter.name} must be a whole number from {parameter.minimum} to {parameter.maximum}"
            )
        values[parameter.name] = int(value)
    return values
