"""Changes to a month that are each shown, by a complete plan, to be enough."""

from collections.abc import Callable

from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason, Remedy, Result
from foundry_planner._solvers.diagnosis.explanation import explain


def find_remedies(
    result: Result, attempt: Callable[[Problem, Plan | None], Result], should_stop: Callable[[], bool]
) -> tuple[tuple[Reason, ...], tuple[Remedy, ...]]:
    return explain(result), ()
