"""A reason for every shortfall and missed floor of a plan, claiming no more than is known."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from foundry_planner._model.days.load import load_by_department
from foundry_planner._model.days.month import month_of
from foundry_planner._model.evaluation import Fulfilment
from foundry_planner._model.problem import day_of
from foundry_planner._model.result import Reason, Result
from foundry_planner._solvers.days.diagnosis.counting import in_pieces, sentences
from foundry_planner._solvers.days.diagnosis.proofs import impossibilities
from foundry_planner._text import Message, Names

FLOOR_KINDS = ("floor", "alpha", "floor-missed")
"""The reasons that account for missed floors."""

_BUSY = 0.8
"""A department that is less full than this is not worth naming as a suspect."""


def explain(result: Result) -> tuple[Reason, ...]:
    """Bottlenecks first, then what this plan misses besides. Nothing is solved."""
    evaluation = result.evaluation
    if evaluation.complete:
        return ()
    reasons = list(impossibilities(result.problem))
    # What solving has shown about alpha still holds after the plan is edited.
    if of_alpha := next((reason for reason in result.reasons if reason.kind == "alpha"), None):
        reasons = [of_alpha if result.algorithm else replace(of_alpha, orders=())]
    covered = {order for reason in reasons for order in reason.orders}
    late = [order for order in evaluation.shortfalls if order.order not in covered]

    if result.algorithm is None:
        if result.proven_infeasible and not reasons:
            reasons.append(_no_plan(result, []))
        reasons += _not_enough(result, late)
    elif reasons or result.proven_infeasible:
        reasons += _besides(result, late, covered) if reasons else [_no_plan(result, late)]
    else:
        reasons.append(_no_plan(result, late))
    if evaluation.floor_misses and not any(reason.kind in FLOOR_KINDS for reason in reasons):
        reasons.append(_floor_missed(result))
    return tuple(reasons)


def _no_plan(result: Result, late: list[Fulfilment]) -> Reason:
    if result.proven_infeasible:
        message = Message(
            "The search proved that no plan meets every rule, though no simple count shows why."
        )
    elif result.cut_short:
        message = Message("The search was cut short before it found a complete plan. One may still exist.")
    else:
        message = Message("The search found no complete plan, but one may still exist.")
    busiest = max(load_by_department(result.problem), key=lambda load: load.peak, default=None)
    if busiest and busiest.peak >= _BUSY:
        suspect = Message(
            "The fullest department is {name}: before changeovers, work due by {day} takes about "
            "{percent}% of its shifts.",
            name=busiest.department,
            day=day_of(result.problem, busiest.peak_day),
            percent=round(100 * busiest.peak),
        )
        message = sentences(message, suspect)
    kind = "proof" if result.proven_infeasible else "not-found"
    return Reason(kind, message, _names(late), proven=result.proven_infeasible)


def _not_enough(result: Result, late: list[Fulfilment]) -> Iterator[Reason]:
    """For a plan that was not searched for, there is only the plain fact."""
    if len(late) == 1:
        message = Message(
            "This plan makes {made} of the {pieces} of {order} by {day}.",
            made=late[0].made_by_due,
            pieces=in_pieces(late[0].quantity),
            order=late[0].order,
            day=day_of(result.problem, late[0].due),
        )
        yield Reason("plan", message, _names(late), late[0].due)
    elif late:
        message = Message(
            "This plan does not make enough in time for {n} [order|orders]: {orders}.",
            n=len(late),
            orders=Names(_names(late)),
        )
        yield Reason("plan", message, _names(late))


def _besides(result: Result, late: list[Fulfilment], blocked: set[str]) -> Iterator[Reason]:
    """Late orders that no count names. Those near a bottleneck are probably held up by it."""
    month = month_of(result.problem)
    able = dict(zip(month.products, month.rate.T > 0, strict=True))
    crowded = np.zeros(len(month.machines), dtype=bool)
    for order in result.problem.orders:
        if order.name in blocked:
            crowded |= able[order.product]
    near = _names([order for order in late if (able[order.product] & crowded).any()])
    apart = tuple(name for name in _names(late) if name not in near)
    if near:
        message = Message(
            "{n} more [order is late in this plan, and shares|orders are late in this plan, and share] "
            "machines with the work that does not fit: {orders}.",
            n=len(near),
            orders=Names(near),
        )
        yield Reason("knock-on", message, near)
    if apart:
        message = Message(
            "The search found no way to finish {n} [order|orders] in time, though no count rules it "
            "out: {orders}.",
            n=len(apart),
            orders=Names(apart),
        )
        yield Reason("not-found", message, apart)


def _floor_missed(result: Result) -> Reason:
    misses = result.evaluation.floor_misses
    worst = max(misses, key=lambda miss: miss.pieces)
    message = Message(
        "This plan is under the floor on {n} [day, by|days, at worst by] {pieces} on {day}.",
        n=len(misses),
        pieces=in_pieces(worst.pieces),
        day=day_of(result.problem, worst.day),
    )
    return Reason("floor-missed", message, day=worst.day)


def _names(orders: list[Fulfilment]) -> tuple[str, ...]:
    return tuple(order.order for order in orders)
