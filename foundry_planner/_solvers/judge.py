"""The one judge of a plan: for `check`, for `solve`, for a file that is opened and for every edit."""

from dataclasses import replace

from foundry_planner._model.evaluation import evaluate, orders_in_good_time
from foundry_planner._model.plan import Plan, minutes_of_plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result
from foundry_planner._model.validation import faults_of
from foundry_planner._solvers.engine import Engine, engine_for


def judge(problem: Problem, plan: Plan, known: Result | None = None) -> Result:
    """The plan with its evaluation, its status, a bound and reasons. It only counts, so it takes a moment.

    `known` is the result of a search, or of an earlier plan. What it has proven is kept wherever it
    still holds. Nothing is proven or explained of a problem with faults.
    """
    result = _with_what_still_holds(problem, plan, known)
    if faults_of(problem):
        return result
    engine = engine_for(problem)
    result = _with_quick_proofs(engine, result)
    return replace(result, reasons=engine.reasons(result))


def _with_quick_proofs(engine: Engine, result: Result) -> Result:
    """With the bound, or the proof of impossibility, that counting gives in a moment."""
    problem = result.problem
    # Counting takes longer than all the rest of an edit, and can find nothing against a complete plan.
    if result.proven_infeasible or (not result.evaluation.complete and engine.impossibilities(problem)):
        least_late = max(result.least_late, engine.least_late(problem))
        return replace(result, proven_infeasible=True, lower_bound=None, bound=None, least_late=least_late)
    bound = max(engine.counted_bound(problem, result.plan), result.bound or 0)
    return replace(result, bound=bound, lower_bound=None if problem.by_hour else int(bound))


def _with_what_still_holds(problem: Problem, plan: Plan, known: Result | None) -> Result:
    if known is None or known.problem != problem:
        return Result(problem=problem, plan=plan)
    if known.plan == plan:
        return known
    # Proofs and remedies speak of the problem, but the bound also counts the past days' changeovers.
    same_past = minutes_of_plan(plan, 0, problem.now) == minutes_of_plan(known.plan, 0, problem.now)
    keeps_margins = not known._margins or known._margins <= orders_in_good_time(evaluate(problem, plan))
    bound_holds = same_past and keeps_margins
    return Result(
        problem=problem,
        plan=plan,
        lower_bound=known.lower_bound if bound_holds else None,
        bound=known.bound if bound_holds else None,
        _margins=known._margins if bound_holds else frozenset(),
        proven_infeasible=known.proven_infeasible,
        least_late=known.least_late,
        reasons=tuple(reason for reason in known.reasons if reason.proven),
        remedies=known.remedies,
    )
