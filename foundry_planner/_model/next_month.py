"""The month that follows a plan, and what is carried over into it."""

import datetime as dt
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import count

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.names import name_key
from foundry_planner._model.open_orders import Fate, compare_list, deliveries_in
from foundry_planner._model.order_matching import LeftOutLine
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import CalendarEntry, Order, Problem, Stock, day_of
from foundry_planner._model.replan import made_before, mounted_on
from foundry_planner._model.stock import in_hand, made_so_far
from foundry_planner._text import Day, Message


@dataclass(frozen=True)
class Leftover:
    """An order of the last month that is not on the next month's list. Its due day is the new month's."""

    order: Order
    was_due: Day
    """The due day as the last month called it."""
    made: float
    """The pieces that the plan has for it by the end of the month."""
    fate: Fate

    @property
    def is_finished(self) -> bool:
        return self.made >= self.order.quantity - TOLERANCE


@dataclass(frozen=True)
class Handover:
    """What one month leaves to the next."""

    listed: Problem
    """The next month, with only the orders of its own list."""
    pieces: dict[str, float]
    """In hand after the last day by product, before any of `leftovers` is delivered."""
    leftovers: tuple[Leftover, ...]
    notices: tuple[Message, ...]


def empty_month(today: dt.date) -> Problem:
    """The coming calendar month."""
    first = _first_of_next(today)
    return Problem(days=(_first_of_next(first) - first).days, start_date=first)


def month_after(problem: Problem, plan: Plan) -> Problem:
    """The same plant on the morning after the last day, with what the plan leaves mounted and no orders."""
    days, start = problem.days, problem.date_of(problem.days + 1)
    if problem.start_date and problem.start_date.day == 1 and start == _first_of_next(problem.start_date):
        days = (_first_of_next(start) - start).days
    mounted = mounted_on(problem, plan, problem.days + 1)
    return replace(
        problem,
        days=days,
        start_date=start,
        orders=(),
        machines=tuple(replace(machine, mounted=mounted.get(machine.name)) for machine in problem.machines),
        calendar=_calendar_after(problem),
        pins=(),
        actuals=None,
        stock=(),
    )


def hand_over(
    problem: Problem, plan: Plan, listed: Problem, left_out: Sequence[LeftOutLine] = ()
) -> Handover:
    """`listed` is `month_after` with its list read into it.

    The list may hold only new orders, or all that are open. An old order that it has is taken from the
    list alone. One that it lacks is thought delivered if it is due and finished, and else is carried over.
    """
    old_orders = tuple(replace(order, due=order.due - problem.days) for order in problem.orders)
    open_list = compare_list(replace(problem, orders=old_orders), listed, left_out)
    pieces = _in_hand_at_the_end(problem, plan)
    partly_delivered = deliveries_in(change for change in open_list.changes if change.new)
    for product, delivered in partly_delivered.items():
        pieces[product] = max(0.0, pieces[product] - delivered)

    gone = [change for change in open_list.changes if change.new is None]
    still_owed = [change.order for change in gone if not change.cancelled]
    made = _shared_out(pieces, [*still_owed, *open_list.listed.orders])
    leftovers = []
    for change in gone:
        order = change.order
        was_due = day_of(problem, order.due + problem.days)
        leftover = Leftover(order, was_due, made.get(order, 0.0), Fate.CARRIED_OVER)
        if change.cancelled:
            leftover = replace(leftover, fate=Fate.CANCELLED)
        elif leftover.is_finished and order.due < 1:
            leftover = replace(leftover, fate=Fate.DELIVERED)
        leftovers.append(leftover)
    return Handover(open_list.listed, pieces, tuple(leftovers), open_list.notices)


def next_month(handover: Handover, *, with_stock: bool = True) -> Problem:
    """A carried order keeps its whole quantity, as order lists will show it, and its pieces become stock.

    Without stock, it asks only for the pieces that are still to be made.
    """
    pieces = dict(handover.pieces)
    orders = list(handover.listed.orders)
    names = {name_key(order.name) for order in orders}
    for leftover in handover.leftovers:
        order = leftover.order
        if leftover.fate is Fate.DELIVERED:
            pieces[order.product] -= order.quantity
        elif leftover.fate is Fate.CARRIED_OVER and (with_stock or not leftover.is_finished):
            quantity = order.quantity if with_stock else order.quantity - leftover.made
            orders.append(replace(order, name=_free_name(order.name, names), quantity=quantity))
            names.add(name_key(orders[-1].name))
    stock = tuple(Stock(product, round(left, 6)) for product, left in pieces.items() if left > TOLERANCE)
    return replace(handover.listed, orders=tuple(orders), stock=stock if with_stock else ())


def _in_hand_at_the_end(problem: Problem, plan: Plan) -> dict[str, float]:
    pieces, made_already = in_hand(problem), made_so_far(problem)
    for product, made in made_before(problem, plan, problem.days + 1).items():
        pieces[product] = pieces.get(product, 0.0) + made - made_already.get(product, 0.0)
    return pieces


def _shared_out(pieces: dict[str, float], orders: Sequence[Order]) -> dict[Order, float]:
    """The pieces that each order gets, the earliest first."""
    left = defaultdict(float, pieces)
    shares = {}
    for order in sorted(orders, key=lambda order: (order.due, -order.priority)):
        shares[order] = min(order.quantity, left[order.product])
        left[order.product] -= shares[order]
    return shares


def _free_name(name: str, taken: set[str]) -> str:
    if name_key(name) not in taken:
        return name
    numbered = (f"{name}/{number}" for number in count(2))
    return next(other for other in numbered if name_key(other) not in taken)


def _calendar_after(problem: Problem) -> tuple[CalendarEntry, ...]:
    """The weekly lines, and whatever else reaches past the last day."""
    entries = []
    for entry in problem.calendar:
        if entry.weekly:
            entries.append(entry)
        elif entry.last > problem.days:
            moved = replace(entry, first=entry.first - problem.days, last=entry.last - problem.days)
            entries.append(moved if moved.first >= 1 else replace(moved, first=1, from_minute=0))
    return tuple(entries)


def _first_of_next(day: dt.date) -> dt.date:
    return (day.replace(day=1) + dt.timedelta(31)).replace(day=1)
