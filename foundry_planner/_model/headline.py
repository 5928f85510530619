"""A result in three phrases, the same in the window, the terminal and the workbook."""

from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.result import Result, Status
from foundry_planner._text import Message


def verdict(result: Result) -> Message:
    evaluation, n = result.evaluation, result.evaluation.changeovers
    if not evaluation.legal:
        return Message("{n} [rule is|rules are] broken", n=len(evaluation.violations))
    if result.status is Status.OPTIMAL:
        return Message("{n} [changeover|changeovers], proven fewest", n=n)
    if result.status is Status.INFEASIBLE:
        return Message("No complete plan exists; this one has {n} [changeover|changeovers]", n=n)
    if result.status is Status.NOT_FOUND and result.algorithm:
        return Message("No complete plan found; the nearest has {n} [changeover|changeovers]", n=n)
    if result.status is Status.NOT_FOUND:
        return Message("This plan is not complete; it has {n} [changeover|changeovers]", n=n)
    if result.lower_bound:
        return Message(
            "{n} [changeover|changeovers]; no plan can have fewer than {bound}", n=n, bound=result.lower_bound
        )
    return Message("{n} [changeover|changeovers]", n=n)


def orders_on_time(result: Result) -> Message:
    orders = len(result.evaluation.orders)
    on_time = orders - len(result.evaluation.shortfalls)
    return Message("{count} of {n} [order|orders] on time", count=on_time, n=orders)


def floor_held(result: Result) -> Message:
    days = int((detail_of(result.evaluation).floor[result.problem.today - 1 :] > 0).sum())
    if not days:
        return Message("no daily floor")
    held = days - len(result.evaluation.floor_misses)
    return Message("floor held on {count} of {n} [day|days]", count=held, n=days)
