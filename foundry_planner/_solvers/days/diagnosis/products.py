"""Each product as if it had the plant to itself: can its machines and dies make it in time?"""

import math
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache, partial

import numpy as np

from foundry_planner._model.days.month import IDLE, Bools, Floats, Ints, Month, month_of
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason
from foundry_planner._model.whole_pieces import whole_missing
from foundry_planner._solvers.days.diagnosis.counting import (
    SLACK,
    Finding,
    changeovers_possible,
    day_in,
    first_open_day,
    in_shifts,
    largest_by_day,
    orders_due,
    severity,
)
from foundry_planner._solvers.diagnosis.wording import in_pieces, sentences
from foundry_planner._text import Message, Names


@dataclass(frozen=True, eq=False)
class Needs:
    """The needs are the least that a complete plan has given each product by each day, as [product, day]."""

    shifts: Ints
    """Of work, at the product's best rate."""
    changeovers: Ints
    attainable: Ints
    """The sum of both, cut to what the product could get alone, so that no shortage is counted twice."""
    due_days: list[int]


@dataclass(frozen=True, eq=False)
class OrderNeeds:
    """This is the least that finishes each order by some day, with the orders that are served before it."""

    shifts: Ints
    changeovers: Ints
    out_of_reach: Bools
    """It cannot be finished by then, even if its product has the plant to itself."""


def needs_by_order(month: Month, columns: Ints) -> OrderNeeds:
    """`columns` gives each order's day."""
    products, pieces = month.order_product, month.order_target
    best_rate = month.rate.max(axis=0, initial=0.0)[products]
    is_open = month.order_quantity > SLACK
    changeovers, in_doubt = _screen(month, products, columns, pieces)
    out_of_reach = is_open & (best_rate == 0)
    doubtful = is_open & (best_rate > 0) & np.array(in_doubt, dtype=bool)
    for product in np.unique(products[doubtful]).tolist():
        orders = doubtful & (products == product)
        out_of_reach[orders] = _Limits(month, product).most[columns[orders]] < pieces[orders] - SLACK
    shifts = np.ceil(np.maximum(0.0, pieces - SLACK) / np.where(best_rate > 0, best_rate, 1.0))
    return OrderNeeds(shifts.astype(np.int64), np.array(changeovers, dtype=np.int64), out_of_reach)


def count_products(problem: Problem, month: Month) -> tuple[Needs, list[Finding]]:
    """What every product needs, and one finding for each that cannot get it."""
    best_rate = month.rate.max(axis=0, initial=0.0)
    by_day = np.argsort(month.order_due, kind="stable")
    to_be_made = (month.order_quantity > 0) & (best_rate[month.order_product] > 0)
    orders = by_day[to_be_made[by_day]]
    products, columns = month.order_product[orders], month.order_due[orders]
    least, in_doubt = _screen(month, products, columns, month.need[products, columns])

    shifts, changeovers, attainable = np.zeros((3, *month.need.shape), dtype=np.int64)
    limits: dict[int, _Limits] = {}
    short_days: dict[int, list[int]] = {}
    for product, column, runs, doubt in zip(
        products.tolist(), columns.tolist(), least, in_doubt, strict=True
    ):
        need = month.need[product, column] - SLACK
        work = max(0, math.ceil(need / best_rate[product]))
        shifts[product, column:] = work
        if doubt and product not in limits:
            limits[product] = _Limits(month, product)
        if doubt and (most := limits[product].most[column]) < need:
            short_days.setdefault(product, []).append(column)
            changeovers[product, column:] = 0
            attainable[product, column:] = most // best_rate[product]
        else:
            changeovers[product, column:] = runs
            attainable[product, column:] = work + runs
    findings = [_finding(problem, limits[product], days) for product, days in sorted(short_days.items())]
    return Needs(shifts, changeovers, attainable, sorted(set(columns.tolist()))), findings


@lru_cache(maxsize=4)
def orders_out_of_reach(problem: Problem) -> dict[str, Reason]:
    """By name, each order that would be late even if its product had the plant to itself, and why."""
    month, reasons = month_of(problem), {}
    limits_of = cache(partial(_Limits, month))
    for row in np.flatnonzero(needs_by_order(month, month.order_due).out_of_reach).tolist():
        name, column, need = problem.orders[row].name, int(month.order_due[row]), month.order_target[row]
        limits = limits_of(int(month.order_product[row]))
        if limits.machines:
            kind, _, cause = _cause(limits, column, need)
            is_first = need <= month.order_quantity[row] + SLACK
            message = sentences(_claim(problem, limits, column, need, None if is_first else name), cause)
        else:
            kind, message = "specialization", _no_machine_for((month.products[limits.product],))
        reasons[name] = Reason(kind, message, (name,), column + month.first_day, proven=True)
    return reasons


def _no_machine_for(products: tuple[str, ...]) -> Message:
    return Message("No machine in any department can make {products}.", products=Names(products))


def without_machine(problem: Problem, month: Month) -> Reason | None:
    products = np.flatnonzero(~month.rate.any(axis=0) & (month.need[:, -1] > SLACK))
    if not len(products):
        return None
    message = _no_machine_for(tuple(month.products[product] for product in products))
    return Reason("specialization", message, orders_due(problem, month, products, month.days), proven=True)


def dies_needed(month: Month, product: int) -> int:
    """The fewest with which the count allows all its orders; one for each of its machines if none do."""
    limits = _Limits(month, product)
    # Row n is the most by each day with n + 1 dies, which are each day on the most productive machines.
    most = np.sort(limits.pieces, axis=0)[::-1].cumsum(axis=0).cumsum(axis=1)
    too_few = (most < month.need[product] - SLACK).any(axis=1)
    return min(limits.machines, 1 + int(too_few.sum()))


def _screen(month: Month, products: Ints, columns: Ints, need: Floats) -> tuple[list[int], list[bool]]:
    """For each need of a product by a day: the fewest changeovers, and whether it may be out of reach.

    One run from the first day is the most that a machine can give. If few enough such runs will do
    to leave dies and setters to spare, there is no need to count day by day.
    """
    shifts = np.where(month.pinned == IDLE, month.shifts, 0).cumsum(axis=1).T[columns]
    for product in np.unique(month.pinned[month.pinned != IDLE]).tolist():
        own = (month.shifts * (month.pinned == product)).cumsum(axis=1).T
        shifts[products == product] += own[columns[products == product]]
    mounted = products[:, None] == month.mounted
    pieces = month.rate.T[products] * np.maximum(0, shifts - ~mounted)
    rest = need - SLACK - (pieces * mounted).sum(axis=1)
    from_others = np.sort(pieces * ~mounted, axis=1)[:, ::-1].cumsum(axis=1)
    runs = np.where(rest > 0, (from_others < rest[:, None]).sum(axis=1) + 1, 0)
    in_doubt = (runs + mounted.sum(axis=1) > month.dies[products]) | (runs > month.changeover_cap)
    return runs.tolist(), in_doubt.tolist()


class _Limits:
    """These are the most pieces of one product by each day's end, as one rule after another is added."""

    def __init__(self, month: Month, product: int) -> None:
        self.month, self.product = month, product
        self.able = month.rate[:, product] > 0
        self.rates = month.rate[self.able, product]
        self.machines, self.dies = len(self.rates), int(month.dies[product])
        self.mounted = month.mounted[self.able] == product

    @cached_property
    def pieces(self) -> Floats:
        """[machine, day], for the machines that can make it."""
        lost = first_open_day(self.month)[self.able] & ~self.mounted[:, None]
        pieces: Floats = self.rates[:, None] * (self.month.shifts[self.able] - lost)
        return pieces

    @cached_property
    def _at_once(self) -> Ints:
        """[day]; the most machines that the dies and the setters let it be on."""
        mounted = int(self.mounted.sum())
        return (mounted + changeovers_possible(self.month, self.able)).clip(max=self.dies)

    @property
    def with_dies(self) -> Floats:
        return largest_by_day(self.pieces, self.dies).cumsum()

    @property
    def with_setters(self) -> Floats:
        return largest_by_day(self.pieces, self._at_once).cumsum()

    @cached_property
    def most(self) -> Floats:
        """With the pins of other products too."""
        pinned = self.month.pinned[self.able]
        free = (pinned == IDLE) | (pinned == self.product)
        # A shift is lost on the first day that is both open and free.
        shifts = self.month.shifts[self.able] * free
        lost = (shifts > 0) & ((shifts > 0).cumsum(axis=1) == 1) & ~self.mounted[:, None]
        return largest_by_day(self.rates[:, None] * (shifts - lost), self._at_once).cumsum()


def _finding(problem: Problem, limits: _Limits, short_days: list[int]) -> Finding:
    """Tells of the day on which the most is missing."""
    month, product = limits.month, limits.product
    column = max(short_days, key=lambda day: month.need[product, day] - limits.most[day])
    need = month.need[product, column]
    kind, most, cause = _cause(limits, column, need)
    claim = _claim(problem, limits, column, need)
    orders = orders_due(problem, month, np.array([product]), short_days[-1])
    reason = Reason(kind, sentences(claim, cause), orders, column + month.first_day, proven=True)
    return Finding(reason, frozenset(month.department[limits.able].tolist()), severity(need, most))


def _claim(problem: Problem, limits: _Limits, column: int, need: float, order: str | None = None) -> Message:
    """With an `order`, the need is that of the order and of those served before it."""
    amount = in_pieces(whole_missing(need))
    if _one_rate(limits):
        amount = in_shifts(math.ceil((need - SLACK) / limits.rates[0]))
    fields = {
        "product": limits.month.products[limits.product],
        "amount": amount,
        "day": day_in(problem, column),
    }
    if order is None:
        return Message("{product} needs {amount} by {day}.", **fields)
    return Message(
        "For {order} and the orders before it, {product} needs {amount} by {day}.", order=order, **fields
    )


def _cause(limits: _Limits, column: int, pieces: float) -> tuple[str, float, Message]:
    """The first rule that puts the need out of reach, and the pieces that it leaves."""
    month = limits.month
    need = pieces - SLACK
    unit = limits.rates[0] if _one_rate(limits) else 1.0

    if not month.shifts[limits.able, : column + 1].any():
        return "calendar", 0.0, Message("No machine that can make it is open by then.")
    if (most := limits.with_dies[column]) < need:
        if most < limits.pieces[:, : column + 1].sum() - SLACK:  # More dies would give more.
            cause = Message("Its {n} [die gives|dies give] at most {most}.", n=limits.dies, most=most / unit)
            return "dies", most, cause
        cause = Message(
            "The {n} [machine that can make it gives|machines that can make it give] at most {most}.",
            n=limits.machines,
            most=most / unit,
        )
        return "machines", most, cause
    if (most := limits.with_setters[column]) < need:
        cause = Message(
            "With {n} [changeover|changeovers] a day, its machines start one after another and give "
            "at most {most}.",
            n=month.changeover_cap,
            most=most / unit,
        )
        return "setters", most, cause
    most = limits.most[column]
    return "pins", most, Message("Pins of other products leave it at most {most}.", most=most / unit)


def _one_rate(limits: _Limits) -> bool:
    """If not, its shifts are not all worth the same, and it is counted in pieces."""
    return bool((limits.rates == limits.rates[0]).all())
