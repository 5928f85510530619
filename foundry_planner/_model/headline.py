"""A result in three phrases, the same in the window, the terminal and the workbook."""

from foundry_planner._model.evaluation import count_orders, detail_of
from foundry_planner._model.fulfilment import Outcome
from foundry_planner._model.kind import kind_of
from foundry_planner._model.result import Result, Status
from foundry_planner._text import Message


def verdict(result: Result) -> Message:
    evaluation = result.evaluation
    if not evaluation.legal:
        return Message("{n} [rule is|rules are] broken", n=len(evaluation.violations))
    kind, detail = kind_of(result.problem), detail_of(evaluation)
    if evaluation.complete:
        figures = kind.verdict(detail, result.bound)
        if result.bound_needs_safety:
            return Message("With these safety days: {verdict}", verdict=figures)
        return figures
    objective = kind.objective(detail)
    if result.status is Status.INFEASIBLE:
        return Message("No complete plan exists; this one has {objective}", objective=objective)
    if result.algorithm:
        return Message("No complete plan found; the nearest has {objective}", objective=objective)
    return Message("This plan is not complete; it has {objective}", objective=objective)


def orders_on_time(result: Result) -> Message:
    counts = _counts_of_orders(result)
    if not result.least_late:
        return counts
    return Message("{counts} (at least {n} [order|orders] must be late)", counts=counts, n=result.least_late)


def _counts_of_orders(result: Result) -> Message:
    """Orders that are left for later months are counted apart: this plan does not put them on time."""
    evaluation = result.evaluation
    later = count_orders(evaluation, Outcome.LATER)
    on_time = Message(
        "{count} of {n} [order|orders] on time",
        count=count_orders(evaluation, Outcome.ON_TIME),
        n=len(evaluation.orders) - later,
    )
    if not later:
        return on_time
    if later == len(evaluation.orders):
        return Message("no order is due in this plan; {later} left for later months", later=later)
    return Message("{on_time}, {later} left for later months", on_time=on_time, later=later)


def floor_held(result: Result) -> Message:
    days = int((detail_of(result.evaluation).floor[result.problem.today - 1 :] > 0).sum())
    if not days:
        return Message("no daily floor")
    held = days - len(result.evaluation.floor_misses)
    return Message("floor held on {count} of {n} [day|days]", count=held, n=days)
