"""Counts that rule out a complete plan, boiled down to one reason for each bottleneck."""

from dataclasses import replace
from functools import lru_cache

from foundry_planner._model.month import month_of
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason
from foundry_planner._solvers.diagnosis.counting import Finding
from foundry_planner._solvers.diagnosis.departments import count_departments
from foundry_planner._solvers.diagnosis.floor import floor_out_of_reach
from foundry_planner._solvers.diagnosis.products import count_products, without_machine
from foundry_planner._solvers.diagnosis.setters import too_many_changeovers, too_slow_a_start

_MARKEDLY_WORSE = 1.25
"""A shortage within a wider one is a bottleneck of its own if it is this many times as severe."""


@lru_cache(maxsize=16)
def impossibilities(problem: Problem) -> tuple[Reason, ...]:
    """Each reason alone proves that no complete plan exists. An empty answer proves nothing."""
    month = month_of(problem)
    needs, of_products = count_products(problem, month)
    overloads: list[Finding] = []
    for finding in count_departments(problem, month, needs):
        if all(_stands_apart(finding, other) for other in overloads):
            overloads.append(finding)

    of_products.sort(key=lambda finding: -finding.severity)
    alone = [
        finding.reason
        for finding in of_products
        if finding.reason.kind in ("dies", "setters") or not any(_part_of(finding, o) for o in overloads)
    ]
    of_setters = [
        too_many_changeovers(problem, month, needs),
        None if overloads else too_slow_a_start(problem, month, needs),
        *(reason for reason in alone if reason.kind == "setters"),
    ]
    reasons = [
        without_machine(problem, month),
        *(finding.reason for finding in overloads),
        *(reason for reason in alone if reason.kind != "setters"),
        _as_one([reason for reason in of_setters if reason]),
        floor_out_of_reach(problem, month),
    ]
    return tuple(reason for reason in reasons if reason)


def _stands_apart(finding: Finding, other: Finding) -> bool:
    if not finding.departments & other.departments:
        return True
    return finding.departments < other.departments and finding.severity > _MARKEDLY_WORSE * other.severity


def _part_of(product: Finding, overload: Finding) -> bool:
    return (
        product.departments == overload.departments
        and set(product.reason.orders) <= set(overload.reason.orders)
        and product.severity <= _MARKEDLY_WORSE * overload.severity
    )


def _as_one(reasons: list[Reason]) -> Reason | None:
    """The first reason, for the orders of all."""
    orders = dict.fromkeys(order for reason in reasons for order in reason.orders)
    return replace(reasons[0], orders=tuple(orders)) if reasons else None
