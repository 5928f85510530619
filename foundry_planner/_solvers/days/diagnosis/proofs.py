"""Counts that rule out a complete plan, boiled down to one reason for each bottleneck."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from foundry_planner._model.days.load import load_by_department
from foundry_planner._model.days.month import month_of
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Reason
from foundry_planner._solvers.days.diagnosis.counting import SLACK, Finding
from foundry_planner._solvers.days.diagnosis.departments import count_departments
from foundry_planner._solvers.days.diagnosis.floor import floor_out_of_reach
from foundry_planner._solvers.days.diagnosis.products import (
    count_products,
    orders_out_of_reach,
    without_machine,
)
from foundry_planner._solvers.days.diagnosis.setters import too_many_changeovers, too_slow_a_start
from foundry_planner._solvers.diagnosis.diagnostics import BUSY, Counts
from foundry_planner._solvers.diagnosis.wording import sentences
from foundry_planner._text import Message, Names

_MARKEDLY_WORSE = 1.25
"""A shortage within a wider one is a bottleneck of its own if it is this many times as severe."""


def impossibilities(problem: Problem) -> tuple[Reason, ...]:
    """Each reason alone proves that no complete plan exists. An empty answer proves nothing."""
    return counts_against(problem).reasons


@lru_cache(maxsize=16)
def counts_against(problem: Problem) -> Counts:
    month = month_of(problem)
    needs, of_products = count_products(problem, month)
    overloads: list[Finding] = []
    for finding in count_departments(problem, month, needs):
        if all(_stands_apart(finding, other) for other in overloads):
            overloads.append(finding)

    alone = [
        finding for finding in of_products if not any(_part_of(finding, overload) for overload in overloads)
    ]
    bottlenecks = _by_cause([finding for finding in overloads + alone if finding.reason.kind != "setters"])
    of_all_setters = [
        too_many_changeovers(problem, month, needs),
        None if overloads else too_slow_a_start(problem, month, needs),
    ]
    candidates: list[Sequence[Reason | None]] = [
        [without_machine(problem, month)],
        *([finding.reason for finding in group] for group in bottlenecks),
        [*of_all_setters, *(finding.reason for finding in alone if finding.reason.kind == "setters")],
        [floor_out_of_reach(problem, month)],
    ]
    groups = [found for group in candidates if (found := [reason for reason in group if reason])]
    shared = [*(finding.reason for finding in overloads), *of_all_setters]
    return Counts(
        reasons=tuple(map(_as_one, groups)),
        competing=tuple(
            frozenset(order for reason in group if reason in shared for order in reason.orders)
            for group in groups
        ),
    )


@lru_cache(maxsize=4)
def late_by_count(problem: Problem) -> int:
    """The orders that counting alone proves must be late."""
    counts = counts_against(problem)
    if not any(reason.orders for reason in counts.reasons):
        return 0  # Only the floor's count names no orders.
    crowded_out = (_crowded_out(problem, orders) for orders in counts.competing if orders)
    return max(1, len(orders_out_of_reach(problem)), *crowded_out)


def suspect(problem: Problem) -> Message | None:
    busiest = max(load_by_department(problem), key=lambda load: load.peak, default=None)
    if busiest is None or busiest.peak < BUSY:
        return None
    return Message(
        "The fullest department is {name}: before changeovers, work due by {day} takes about "
        "{percent}% of its shifts.",
        name=busiest.department,
        day=day_of(problem, busiest.peak_day),
        percent=round(100 * busiest.peak),
    )


def _crowded_out(problem: Problem, names: frozenset[str]) -> int:
    """How many of those orders find no room by the last of their due days, even if the smallest go first."""
    month = month_of(problem)
    rows = [row for row, order in enumerate(problem.orders) if order.name in names]
    rates = month.rate[:, month.order_product[rows]]
    available = month.shifts[rates.any(axis=1), : month.order_due[rows].max() + 1].sum()
    shifts = (month.order_quantity[rows] - SLACK) / np.maximum(rates.max(axis=0), SLACK)
    return int((np.sort(shifts).cumsum() > available).sum())


def _by_cause(findings: list[Finding]) -> list[list[Finding]]:
    """Groups of findings with one cause. The most severe comes first, among groups and within each."""
    groups: list[list[Finding]] = []
    for finding in sorted(findings, key=lambda finding: -finding.severity):
        for group in groups:
            if any(_same_cause(finding, other) for other in group):
                group.append(finding)
                break
        else:
            groups.append([finding])
    return groups


def _stands_apart(finding: Finding, other: Finding) -> bool:
    """Whether an overload deserves a reason of its own beside a larger one."""
    if not finding.departments & other.departments:
        return True
    return finding.departments < other.departments and finding.severity > _MARKEDLY_WORSE * other.severity


def _part_of(product: Finding, overload: Finding) -> bool:
    """Whether a product's shortage is only the overload of its departments, seen from that product."""
    return (
        product.reason.kind not in ("dies", "setters")
        and product.departments == overload.departments
        and set(product.reason.orders) <= set(overload.reason.orders)
        and product.severity <= _MARKEDLY_WORSE * overload.severity
    )


def _same_cause(finding: Finding, other: Finding) -> bool:
    """Dies belong to one product, but machines, their closed days and their pins are shared."""
    kind = finding.reason.kind
    if kind != other.reason.kind:
        return False
    if kind in ("calendar", "pins"):
        return bool(finding.departments & other.departments)
    return kind == "machines" and finding.departments == other.departments


def _as_one(reasons: list[Reason]) -> Reason:
    """In the words of the first, for the orders of all."""
    first = reasons[0]
    orders = tuple(dict.fromkeys(order for reason in reasons for order in reason.orders))
    if orders == first.orders:
        return first
    others = Message("The same bottleneck affects {orders}.", orders=Names(orders[len(first.orders) :]))
    return replace(first, message=sentences(first.message, others), orders=orders)
