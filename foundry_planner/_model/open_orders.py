"""Bringing a list of open orders to a month that has a plan.

An open list says what is still owed. What an order has lost since the last list was delivered, out of the
pieces in hand, unless it was cancelled.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, StrEnum, auto

from foundry_planner._model.demand import TOLERANCE, horizon_notices
from foundry_planner._model.order_matching import LeftOutLine, match_orders
from foundry_planner._model.plan import Plan, Run, pin_of, pinned_run
from foundry_planner._model.problem import Actuals, Order, Problem, Product
from foundry_planner._model.replan import even_output_of, mounted_on
from foundry_planner._model.stock import after_deliveries, in_hand, made_so_far
from foundry_planner._text import Message, Names


class Fate(Enum):
    """It says what has become of an order that a list no longer has."""

    CARRIED_OVER = auto()
    DELIVERED = auto()
    CANCELLED = auto()


class ChangeKind(StrEnum):
    """How a line differs between two lists."""

    ADDED = "added"
    CHANGED = "changed"
    GONE = "gone"


@dataclass(frozen=True)
class OrderChange:
    """An order as it was and as it is now. It has no `old` if it was added, and no `new` if it is gone."""

    old: Order | None
    new: Order | None
    cancelled: bool = False
    """The pieces that it lost were not delivered."""

    @property
    def kind(self) -> ChangeKind:
        if self.old is None:
            return ChangeKind.ADDED
        return ChangeKind.CHANGED if self.new else ChangeKind.GONE

    @property
    def order(self) -> Order:
        """The order as the plan knows it, or else as it was added."""
        order = self.old or self.new
        assert order is not None
        return order

    @property
    def customer(self) -> str | None:
        return (self.new or self.order).customer

    @property
    def lost(self) -> float:
        """The pieces of its old product that it no longer asks for."""
        if self.old is None:
            return 0.0
        kept = self.new.quantity if self.new and self.new.product == self.old.product else 0.0
        lost = self.old.quantity - kept
        return lost if lost > TOLERANCE else 0.0

    @property
    def delivered(self) -> float:
        return 0.0 if self.cancelled else self.lost


@dataclass(frozen=True)
class OpenList:
    """A list of open orders, set against the month that it is brought to."""

    listed: Problem
    """The month with the list's orders, and with any product that the list has brought."""
    changes: tuple[OrderChange, ...]
    notices: tuple[Message, ...] = ()


@dataclass(frozen=True)
class Update:
    """A month with an open list applied, and what is left of its plan."""

    problem: Problem
    plan: Plan
    notices: tuple[Message, ...]


def base_for_reading(problem: Problem) -> Problem:
    """The month to read a list into. A pin whose order has left the list is no fault of the list."""
    return replace(problem, pins=())


def notices_of_the_file(notices: Iterable[Message], problem: Problem) -> list[Message]:
    """A reading's notices, less those on overdue and later orders, which hold only until stock is settled."""
    premature = horizon_notices(problem)
    return [notice for notice in notices if notice not in premature]


def compare_list(problem: Problem, listed: Problem, left_out: Sequence[LeftOutLine] = ()) -> OpenList:
    """`listed` is `problem` with the list read into it. The plant keeps its own rates and dies."""
    matching = match_orders(problem.orders, listed.orders, left_out)
    has_priorities = any(order.priority != 1 for order in listed.orders)
    orders, changes = [], []
    for line in listed.orders:
        old = matching.earlier.get(line)
        order = _with_details_of(old, line, has_priorities) if old else line
        orders.append(order)
        if old is None:
            changes.append(OrderChange(None, order))
        elif _terms(old) != _terms(order):
            changes.append(OrderChange(old, order, cancelled=old.product != order.product))
    changes += [OrderChange(order, None, order in matching.cancelled) for order in matching.gone]

    known = {product.name: product for product in problem.products}
    products = tuple(_as_the_plant_knows(product, known.get(product.name)) for product in listed.products)
    notices = _other_rate_notices(products, listed.products)
    return OpenList(replace(listed, orders=tuple(orders), products=products), tuple(changes), notices)


def apply_list(morning: Problem, plan: Plan, open_list: OpenList) -> Update:
    """`morning` is the month as it stands today, still with its old orders."""
    delivered = deliveries_in(open_list.changes)
    settled = after_deliveries(morning, delivered)
    ordered = {order.product for order in open_list.listed.orders}
    dropped = {order.product for order in morning.orders} - ordered
    problem = replace(
        open_list.listed,
        actuals=_owing_nothing_to(dropped, settled.actuals),
        stock=settled.stock,
        pins=tuple(map(pin_of, _ended_by(morning.now, map(pinned_run, morning.pins), dropped))),
    )
    kept_plan = Plan(_ended_by(morning.now, plan.runs, dropped))
    notices = (
        *open_list.notices,
        *_overdelivery_notices(in_hand(morning), delivered),
        *_dropped_work_notices(morning, plan, dropped),
    )
    return Update(_not_yet_begun(problem) if problem.now == 0 else problem, kept_plan, notices)


def deliveries_in(changes: Iterable[OrderChange]) -> dict[str, float]:
    """Pieces by product."""
    delivered: dict[str, float] = defaultdict(float)
    for change in changes:
        if change.delivered:
            delivered[change.order.product] += change.delivered
    return dict(delivered)


def _overdelivery_notices(available: dict[str, float], delivered: dict[str, float]) -> list[Message]:
    excess = {product: pieces - available.get(product, 0.0) for product, pieces in delivered.items()}
    named = tuple(
        Message("{product} (by {pieces})", product=product, pieces=pieces)
        for product, pieces in excess.items()
        if pieces > TOLERANCE
    )
    if not named:
        return []
    return [
        Message(
            "More was delivered than had been made of {products}, so none is left in hand. If that is "
            "wrong, correct today's date or the pieces made, or say that the order was cancelled.",
            products=Names(named),
        )
    ]


def _terms(order: Order) -> tuple[object, ...]:
    """What the plan depends on. A line that has only been renumbered has not changed."""
    return order.product, order.quantity, order.due, order.priority


def _with_details_of(old: Order, line: Order, list_has_priorities: bool) -> Order:
    """What the list does not tell stays as the planner had it."""
    priority = line.priority if list_has_priorities else old.priority
    return replace(line, priority=priority, customer=line.customer or old.customer)


def _as_the_plant_knows(read: Product, own: Product | None) -> Product:
    if own is None:
        return read
    if own.rate is None and own.cycle is None:
        return replace(read, dies=own.dies or read.dies)
    return replace(read, rate=own.rate, dies=own.dies)


def _other_rate_notices(kept: Sequence[Product], read: Sequence[Product]) -> tuple[Message, ...]:
    names = tuple(own.name for own, other in zip(kept, read, strict=True) if own.rate != other.rate)
    if not names:
        return ()
    return (
        Message("The list gives other rates for {products}. The plant keeps its own.", products=Names(names)),
    )


def _ended_by(minute: int, runs: Iterable[Run], products: Collection[str]) -> tuple[Run, ...]:
    """The runs, without the time that those products have from that minute on."""
    kept = []
    for run in runs:
        if run.product not in products or run.end_minute <= minute:
            kept.append(run)
        elif run.start_minute < minute:
            kept.append(Run.between(run.machine, run.product, run.start_minute, minute))
    return tuple(kept)


def _owing_nothing_to(products: Collection[str], actuals: Actuals | None) -> Actuals | None:
    """A product that has lost its orders needs no least run. A changeover to it is given up half done."""
    if actuals is None:
        return None
    machines = {machine for machine, product in actuals.mounted if product in products}
    given_up = machines.intersection(work.machine for work in actuals.unfinished if work.changeover_minutes)
    return replace(
        actuals,
        mounted=tuple((machine, product) for machine, product in actuals.mounted if machine not in given_up),
        unfinished=tuple(work for work in actuals.unfinished if work.machine not in machines),
    )


def _dropped_work_notices(morning: Problem, plan: Plan, dropped: Collection[str]) -> list[Message]:
    def still_ahead(runs: Iterable[Run]) -> tuple[str, ...]:
        ahead = {run.product for run in runs if run.end_minute > morning.now}
        return tuple(sorted(ahead.intersection(dropped)))

    notices = []
    if products := still_ahead(plan.runs):
        notices.append(
            Message(
                "No order is left for {products}: the runs from today on are dropped.",
                products=Names(products),
            )
        )
    if products := still_ahead(map(pinned_run, morning.pins)):
        notices.append(Message("The pins of {products} are dropped from today on.", products=Names(products)))
    return notices


def _not_yet_begun(problem: Problem) -> Problem:
    """On the morning of day 1 there is no floor to keep: it follows the new orders."""
    actuals = problem.actuals
    if actuals is None:
        return problem
    if any(made_so_far(problem).values()) or dict(actuals.mounted) != mounted_on(problem, Plan(), 1):
        return replace(problem, actuals=replace(actuals, even_output=even_output_of(problem)))
    return replace(problem, actuals=None)
