"""Counts that rule out a complete plan, boiled down to one reason for each bottleneck."""

from dataclasses import replace
from functools import lru_cache

from foundry_planner._model.month import month_of
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason
from foundry_planner._solvers.diagnosis.counting import Finding, sentences
from foundry_planner._solvers.diagnosis.departments import count_departments
from foundry_planner._solvers.diagnosis.floor import floor_out_of_reach
from foundry_planner._solvers.diagnosis.products import count_products, without_machine
from foundry_planner._solvers.diagnosis.setters import too_many_changeovers, too_slow_a_start
from foundry_planner._text import Message, Names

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

    # Dies belong to one product, but machines, their calendar and their pins are shared.
    alone: dict[object, list[Reason]] = {}
    for finding in sorted(of_products, key=lambda finding: -finding.severity):
        reason = finding.reason
        if reason.kind in ("dies", "setters"):
            alone.setdefault(reason.orders if reason.kind == "dies" else reason.kind, []).append(reason)
        elif not any(_part_of(finding, overload) for overload in overloads):
            alone.setdefault((reason.kind, finding.departments), []).append(reason)
    setters = too_many_changeovers(problem, month, needs)
    if not setters and not overloads:
        setters = too_slow_a_start(problem, month, needs)
    if setters:
        alone["setters"] = [setters, *alone.get("setters", [])]
    reasons = [
        without_machine(problem, month),
        *(finding.reason for finding in overloads),
        *(_as_one(*same) for same in alone.values()),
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


def _as_one(first: Reason, *rest: Reason) -> Reason:
    others = tuple(order for reason in rest for order in reason.orders if order not in first.orders)
    if not others:
        return first
    too = Message("The same holds up {orders}.", orders=Names(others))
    return replace(first, message=sentences(first.message, too), orders=first.orders + others)
