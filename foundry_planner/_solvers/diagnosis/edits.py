"""Changes to a problem, each with the sentence that proposes it."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count, groupby, islice

import numpy as np

from foundry_planner._model.calendar import days_covered
from foundry_planner._model.making import (
    die_copies,
)
from foundry_planner._model.problem import CalendarEntry, Order, Pin, Problem, day_of
from foundry_planner._text import Exact, Message, Names

Edit = tuple[Problem, Message]

MOST_ORDERS = 5
"""Named in a sentence. The remedy's table has them all."""
_MOST_NAMES = 40
"""Dies, pins and machines have no table, so their lists are cut short only when huge."""


def move_due(problem: Problem, names: Collection[str], day: int) -> Edit:
    names = set(names)
    moved = [order for order in problem.orders if order.name in names and order.due < day]
    if len(moved) == 1 and moved[0].due >= 1:
        message = Message(
            "Move the due day of {order} from {old} to {day}.",
            order=moved[0].name,
            old=day_of(problem, moved[0].due),
            day=day_of(problem, day),
        )
    else:
        message = Message(
            "Move the due day of {orders} to {day}.", orders=_named(moved), day=day_of(problem, day)
        )
    return _with_due(problem, moved, day), message


def extend_horizon(problem: Problem, names: Collection[str], days: int) -> Edit:
    """The orders become due on the new last day."""
    names = set(names)
    moved = [order for order in problem.orders if order.name in names]
    last = problem.days + days
    message = Message(
        "Plan {n} [day|days] longer, to {day}, and move the due day of {orders} to then.",
        n=days,
        day=day_of(problem, last),
        orders=_named(moved),
    )
    return with_days(_with_due(problem, moved, last), last), message


def with_days(problem: Problem, days: int) -> Problem:
    """With a longer horizon. In mid-month the floors are fixed, and the new days have none."""
    actuals = problem.actuals
    if actuals:
        actuals = replace(actuals, even_output=actuals.even_output + (0.0,) * (days - problem.days))
    return replace(problem, days=days, actuals=actuals)


def leave_out(problem: Problem, names: Collection[str]) -> Edit:
    names = set(names)
    dropped = [order for order in problem.orders if order.name in names]
    message = Message("Leave out {n} [order|orders]: {orders}.", n=len(dropped), orders=_named(dropped))
    return replace(problem, orders=tuple(o for o in problem.orders if o.name not in names)), message


def add_dies(problem: Problem, more: Mapping[str, int]) -> Edit:
    """`more` goes by product. Products that share a die go on agreeing on its copies."""
    copies = die_copies(problem)
    wanted: dict[str, int] = {}
    for product in problem.products:
        if product.name in more and (die := product.die_name) in copies:
            wanted[die] = max(wanted.get(die, 0), copies[die] + more[product.name])
    products = tuple(
        replace(p, dies=wanted[p.die_name]) if p.die_name in wanted else p for p in problem.products
    )
    total = sum(more.values())
    if len(more) == 1:
        product = next(product for product in products if product.name in more)
        message = Message(
            "Add {n} [die|dies] for {product}, making {dies}.",
            n=total,
            product=product.name,
            dies=product.dies,
        )
    else:
        parts = tuple(Message("{number} for {product}", number=n, product=name) for name, n in more.items())
        message = Message("Add {n} [die|dies]: {parts}.", n=total, parts=Names(parts, most=_MOST_NAMES))
    return replace(problem, products=products), message


def add_changeovers(problem: Problem, more: int) -> Edit:
    cap = (problem.changeovers_per_day or 0) + more
    message = Message("Allow {n} [changeover|changeovers] a day instead of {old}.", n=cap, old=cap - more)
    return replace(problem, changeovers_per_day=cap), message


def lower_alpha(problem: Problem, alpha: float) -> Edit:
    message = Message("Lower alpha from {old} to {alpha}.", old=Exact(problem.alpha), alpha=Exact(alpha))
    return replace(problem, alpha=alpha), message


def hundredths_below(alpha: float) -> int:
    """The largest whole number of hundredths that is less than alpha."""
    return math.ceil(round(100 * alpha, 6)) - 1


def release_pins(problem: Problem, pins: Sequence[Pin]) -> Edit:
    described = tuple(
        Message(
            "{product} on {machine} from {day}",
            product=pin.product,
            machine=pin.machine,
            day=day_of(problem, pin.first_day),
        )
        for pin in pins
    )
    message = Message("Release {n} [pin|pins]: {pins}.", n=len(pins), pins=Names(described, most=_MOST_NAMES))
    return replace(problem, pins=tuple(pin for pin in problem.pins if pin not in pins)), message


def add_machines(problem: Problem, departments: Sequence[str]) -> Edit:
    """One machine for each time that a department is named, and like the last one there."""
    routings, models = list(problem.routings), []
    machines, wanted = list(problem.machines), Counter(sorted(departments))
    for department, number in wanted.items():
        taken = {name.casefold() for name in (*problem.departments, *(m.name for m in machines))}
        rows = [row for row, machine in enumerate(machines) if machine.department == department]
        names = (f"{department}-{n}" for n in count(len(rows) + 1))
        free = islice((name for name in names if name.casefold() not in taken), number)
        model = machines[rows[-1]]
        added = [replace(model, name=name, mounted=None) for name in free]
        machines[rows[-1] + 1 : rows[-1] + 1] = added
        own_routings = [routing for routing in problem.routings if routing.where == model.name != department]
        routings += [replace(routing, where=machine.name) for machine in added for routing in own_routings]
        if own_routings or model.tonnage is not None:
            models.append(model.name)
    if len(wanted) == 1:
        message = Message(
            "Add {n} [machine|machines] to department {name}.", n=len(departments), name=departments[0]
        )
    else:
        parts = tuple(Message("{number} to {name}", number=n, name=name) for name, n in wanted.items())
        message = Message(
            "Add {n} [machine|machines]: {parts}.", n=len(departments), parts=Names(parts, most=_MOST_NAMES)
        )
    if models:
        message = Message("{remedy} Each is like {machines}.", remedy=message, machines=Names(tuple(models)))
    return replace(problem, machines=tuple(machines), routings=tuple(routings)), message


def open_days(problem: Problem, days: Collection[int], departments: Collection[str]) -> Edit:
    """Lifts what the calendar says of the whole plant and of those departments. Downtime of machines stays.

    Where entries overlap the fewest shifts hold, so a day can only be opened by cutting it out of each.
    """
    calendar = [
        part
        for entry in problem.calendar
        for part in (_without(problem, entry, days) if closes(entry, departments) else [entry])
    ]
    message = Message(
        "Work all three shifts on {days}.",
        days=Names(tuple(day_of(problem, day) for day in sorted(days)), most=len(days)),
    )
    return replace(problem, calendar=tuple(calendar)), message


def closes(entry: CalendarEntry, departments: Collection[str]) -> bool:
    return entry.where is None or entry.where in departments


def _without(problem: Problem, entry: CalendarEntry, days: Collection[int]) -> Iterator[CalendarEntry]:
    covered = (np.flatnonzero(days_covered(problem, entry)) + 1).tolist()
    kept = [day for day in covered if day not in days]
    if kept == covered:
        yield entry
        return
    if entry.weekly and any(other.overtime for other in problem.calendar):
        # As dated entries, its other days would no longer give way to overtime.
        yield entry
        yield from (
            CalendarEntry(day, day, where=entry.where, overtime=True) for day in covered if day in days
        )
        return
    for _, stretch in groupby(enumerate(kept), key=lambda item: item[1] - item[0]):
        together = [day for _, day in stretch]
        yield replace(entry, first=together[0], last=together[-1], weekly=False)


def _with_due(problem: Problem, moved: Collection[Order], day: int) -> Problem:
    names = {order.name for order in moved}
    orders = tuple(replace(order, due=day) if order.name in names else order for order in problem.orders)
    return replace(problem, orders=orders)


def _named(orders: Collection[Order]) -> Names:
    return Names(tuple(order.name for order in orders), most=MOST_ORDERS)
