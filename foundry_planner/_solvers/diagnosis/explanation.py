"""A reason for every shortfall and missed floor of a plan, claiming no more than is known."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from foundry_planner._model.demand import demands_of, serving_order
from foundry_planner._model.die_stops import die_stops, when_away
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.making import makings_of
from foundry_planner._model.problem import day_of
from foundry_planner._model.result import Reason, Result
from foundry_planner._model.whole_pieces import whole_made, whole_missing
from foundry_planner._solvers.diagnosis.diagnostics import Diagnostics
from foundry_planner._solvers.diagnosis.wording import in_pieces, sentences
from foundry_planner._text import Message, Names

FLOOR_KINDS = ("floor", "alpha", "floor-missed")
"""The reasons that account for missed floors."""


def explain(diagnostics: Diagnostics, result: Result) -> tuple[Reason, ...]:
    """Bottlenecks first, then what this plan misses besides. Nothing is solved."""
    evaluation = result.evaluation
    if evaluation.complete:
        return ()
    reasons = list(_bottlenecks(diagnostics, result))
    # What solving has shown about alpha still holds after the plan is edited.
    if of_alpha := next((reason for reason in result.reasons if reason.kind == "alpha"), None):
        reasons = [of_alpha]
    covered = {order for reason in reasons for order in reason.orders}
    late = [order for order in evaluation.shortfalls if order.order not in covered]

    if result.algorithm is None:
        if result.proven_infeasible and not reasons:
            reasons.append(_no_plan(diagnostics, result, []))
        reasons += _not_enough(result, late)
    elif reasons:
        reasons += _besides(result, late, covered)
    else:
        reasons.append(_no_plan(diagnostics, result, late))
    if evaluation.floor_misses and not any(reason.kind in FLOOR_KINDS for reason in reasons):
        reasons.append(_floor_missed(result))
    return tuple(reason if reason.proven else _with_die_stops(result, reason) for reason in reasons)


def _with_die_stops(result: Result, reason: Reason) -> Reason:
    """A die that is away before an order is due may be why that is late, though no count shows it."""
    problem = result.problem
    if not reason.orders or not die_stops(problem):
        return reason
    die_of = {product.name: product.die_name for product in problem.products}
    named = set(reason.orders)
    late = [order for order in result.evaluation.shortfalls if order.order in named]
    last_due = {die_of[order.product]: order.due for order in sorted(late, key=lambda order: order.due)}
    return replace(reason, message=sentences(reason.message, *when_away(problem, last_due)))


def _bottlenecks(diagnostics: Diagnostics, result: Result) -> Iterator[Reason]:
    """The counts, each beside only those late orders that it accounts for.

    A product's count does not account for an order of it that could be on time.
    """
    counts = diagnostics.counts_against(result.problem)
    if not counts.reasons:
        return
    late, out_of_reach = (
        set(_names(result.evaluation.shortfalls)),
        diagnostics.orders_out_of_reach(result.problem),
    )
    for reason, competing in zip(counts.reasons, counts.competing, strict=True):
        orders = tuple(
            name for name in reason.orders if name not in late or name in out_of_reach or name in competing
        )
        own = tuple(out_of_reach[name] for name in orders if name in out_of_reach)
        yield replace(reason, orders=orders, _of_single_orders=own)


def _no_plan(diagnostics: Diagnostics, result: Result, late: list[Fulfilment]) -> Reason:
    if result.proven_infeasible:
        message = Message(
            "The search proved that no plan meets every rule, though no simple count shows why."
        )
    elif result.cut_short:
        message = Message("The search was cut short before it found a complete plan. One may still exist.")
    else:
        message = Message("The search found no complete plan, but one may still exist.")
    if suspect := diagnostics.suspect(result.problem):
        message = sentences(message, suspect)
    kind = "proof" if result.proven_infeasible else "not-found"
    return Reason(kind, message, _names(late), proven=result.proven_infeasible)


def _not_enough(result: Result, late: list[Fulfilment]) -> Iterator[Reason]:
    """For a plan that was not searched for, there is only the plain fact."""
    if len(late) == 1:
        message = Message(
            "This plan makes {made} of the {pieces} of {order} by {day}.",
            made=whole_made(late[0].quantity, late[0].missing),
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
    able = makings_of(result.problem)
    crowded = {
        machine for order in result.problem.orders if order.name in blocked for machine in able[order.product]
    }
    queued = _behind_a_late_order(result)
    behind = _names([order for order in late if order.order in queued])
    others = [order for order in late if order.order not in queued]
    near = _names([order for order in others if not crowded.isdisjoint(able[order.product])])
    apart = _names([order for order in others if crowded.isdisjoint(able[order.product])])
    if behind:
        message = Message(
            "{n} [order waits|orders wait] behind a late order of the same product, which gets the pieces "
            "first: {orders}.",
            n=len(behind),
            orders=Names(behind),
        )
        yield Reason("queue", message, behind)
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


def _behind_a_late_order(result: Result) -> set[str]:
    """Late orders that have no piece on their due day, as an order served before them is still short."""
    problem, orders = result.problem, result.evaluation.orders
    busy_until: dict[str, int] = {}
    behind = set()
    for row in serving_order(problem, demands_of(problem)):
        if (order := orders[row]).missing:
            if busy_until.get(order.product, 0) > order.due:
                behind.add(order.order)
            busy_until[order.product] = order.day_complete or problem.days + 1
    return behind


def _floor_missed(result: Result) -> Reason:
    misses = result.evaluation.floor_misses
    worst = max(misses, key=lambda miss: miss.pieces)
    message = Message(
        "This plan is under the floor on {n} [day, by|days, at worst by] {pieces} on {day}.",
        n=len(misses),
        pieces=in_pieces(whole_missing(worst.pieces)),
        day=day_of(result.problem, worst.day),
    )
    return Reason("floor-missed", message, day=worst.day)


def _names(orders: Sequence[Fulfilment]) -> tuple[str, ...]:
    return tuple(order.order for order in orders)
