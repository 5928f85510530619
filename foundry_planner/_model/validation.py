"""Whether a problem's values are in range and agree with each other.

A fault's first place is the value to correct; any others are the values that it contradicts.
"""

from collections.abc import Collection, Iterable, Iterator

from foundry_planner._model import limits
from foundry_planner._model.days.pin_faults import pin_conflicts
from foundry_planner._model.faults import Fault, Place
from foundry_planner._model.names import name_key, with_likely_name
from foundry_planner._model.problem import SHIFTS_PER_DAY, Actuals, Problem, day_of
from foundry_planner._text import Message

Faults = Iterator[Fault]

_MOST_SUGGESTIONS = 30
"""Looking for a likely name is slow, and past this many the cause is not a slip of the finger."""


def find_faults(problem: Problem) -> tuple[Fault, ...]:
    """A product that no department can make is no fault: it makes the month infeasible."""
    if too_large := tuple(_sizes(problem)):
        return too_large
    names = _References(problem)
    faults = [
        *_settings(problem),
        *_orders(problem, names),
        *_products(problem, names),
        *_plant(problem, names),
        *_calendar(problem, names),
        *_pins(problem, names),
        *_stock(problem, names),
    ]
    if problem.actuals:
        faults += _actuals(problem, problem.actuals, names)
    return tuple(faults)


class _References:
    """Checks that a name stands for something."""

    def __init__(self, problem: Problem) -> None:
        self._departments = dict.fromkeys(problem.departments)
        self._machines = dict.fromkeys(machine.name for machine in problem.machines)
        self._products = dict.fromkeys(product.name for product in problem.products)
        self._ordered = dict.fromkeys(order.product for order in problem.orders)
        self._suggestions = 0

    def department(self, name: str, place: Place) -> Faults:
        if name not in self._departments:
            message = Message("There is no department “{name}”.", name=name)
            yield self._unknown(message, name, self._departments, place)

    def machine(self, name: str, place: Place) -> Faults:
        if name not in self._machines:
            message = Message("There is no machine “{name}”.", name=name)
            yield self._unknown(message, name, self._machines, place)

    def machine_or_department(self, name: str, place: Place) -> Faults:
        if name not in self._machines and name not in self._departments:
            message = Message("There is no machine or department “{name}”.", name=name)
            yield self._unknown(message, name, self._machines | self._departments, place)

    def product(self, name: str, place: Place) -> Faults:
        if name not in self._products:
            message = Message("The product “{name}” is missing from Specialization.", name=name)
            spare = [other for other in self._products if other not in self._ordered]
            yield self._unknown(message, name, spare or self._products, place)

    def ordered_product(self, name: str, place: Place) -> Faults:
        if name not in self._ordered:
            message = Message("“{name}” has no order, so it cannot be pinned.", name=name)
            yield self._unknown(message, name, () if name in self._products else self._ordered, place)

    def _unknown(self, message: Message, name: str, known: Collection[str], place: Place) -> Fault:
        if not name_key(name):
            return Fault(Message("A name is missing."), (place,))
        self._suggestions += 1
        affordable = self._suggestions <= _MOST_SUGGESTIONS
        return Fault(with_likely_name(message, name, known if affordable else ()), (place,))


def _sizes(problem: Problem) -> Faults:
    for table, limit in limits.ROWS.items():
        if (count := len(getattr(problem, table))) > limit.most:
            yield Fault(limit.passed(count), (Place(table),))


def _settings(problem: Problem) -> Faults:
    if problem.days > limits.DAYS.most:
        yield Fault(limits.DAYS.passed(problem.days), (Place("days"),))
    else:
        yield from _whole(Message("Days"), problem.days, 1, limits.DAYS.most, Place("days"))
    if not 0 <= problem.alpha <= 1:
        message = Message("Alpha is {value}; expected a number from 0 to 1.", value=_exact(problem.alpha))
        yield Fault(message, (Place("alpha"),))
    if problem.start_date and problem.start_date.year not in limits.YEARS:
        message = Message(
            "The start date is in the year {year}; expected {first} to {last}.",
            year=str(problem.start_date.year),
            first=str(limits.YEARS[0]),
            last=str(limits.YEARS[-1]),
        )
        yield Fault(message, (Place("start_date"),))
    for what, field in (
        (Message("Changeovers per day"), "changeovers_per_day"),
        (Message("Backlog due"), "backlog_due"),
    ):
        if (value := getattr(problem, field)) is not None:
            yield from _whole(what, value, 1, limits.COUNT, Place(field))


def _orders(problem: Problem, names: _References) -> Faults:
    if not problem.orders:
        yield Fault(Message("There are no orders."), (Place("orders"),))
    yield from _unique((order.name for order in problem.orders), "orders", "name")
    quantity, due, priority = Message("Quantity"), Message("Due"), Message("Priority")
    for row, order in enumerate(problem.orders):
        yield from names.product(order.product, Place("orders", row, "product"))
        yield from _positive(quantity, order.quantity, Place("orders", row, "quantity"))
        yield from _day(due, order.due, Place("orders", row, "due"))
        yield from _positive(priority, order.priority, Place("orders", row, "priority"))


def _products(problem: Problem, names: _References) -> Faults:
    yield from _unique((product.name for product in problem.products), "products", "name")
    ordered = {order.product for order in problem.orders}
    for row, product in enumerate(problem.products):
        if product.rate is not None:
            yield from _positive(Message("Rate"), product.rate, Place("products", row, "rate"))
        elif product.name in ordered:
            message = Message("“{name}” has no rate; expected its pieces a shift.", name=product.name)
            yield Fault(message, (Place("products", row, "rate"),))
        if product.dies is not None:
            yield from _whole(Message("Dies"), product.dies, 1, limits.COUNT, Place("products", row, "dies"))
        place = Place("products", row, "departments")
        for department in product.departments:
            yield from names.department(department, place)
        place = Place("products", row, "department_rates")
        for department, rate in product.department_rates:
            yield from names.department(department, place)
            yield from _positive(Message("The rate in {department}", department=department), rate, place)


def _plant(problem: Problem, names: _References) -> Faults:
    if not problem.machines:
        yield Fault(Message("There are no machines."), (Place("machines"),))
    yield from _unique(problem.departments, "departments", "name")
    yield from _unique((machine.name for machine in problem.machines), "machines", "name")
    departments = {name_key(name): row for row, name in enumerate(problem.departments)}
    for row, machine in enumerate(problem.machines):
        yield from names.department(machine.department, Place("machines", row, "department"))
        namesake = departments.get(name_key(machine.name))
        if namesake is None:
            continue
        # A department of one machine may share its name: the calendar means the same by both.
        if [m for m in problem.machines if m.department == problem.departments[namesake]] != [machine]:
            message = Message(
                "“{name}” names both a machine and a department, which the calendar could not tell apart.",
                name=machine.name,
            )
            yield Fault(message, (Place("machines", row, "name"), Place("departments", namesake, "name")))


def _calendar(problem: Problem, names: _References) -> Faults:
    for row, entry in enumerate(problem.calendar):
        first, last = Place("calendar", row, "first"), Place("calendar", row, "last")
        if entry.weekly:
            yield from _whole(Message("The weekday"), entry.first, 1, 7, first)
            yield from _whole(Message("The weekday"), entry.last, 1, 7, last)
            if problem.start_date is None:
                message = Message("A weekday needs a Start date in Settings, to tell which days it falls on.")
                yield Fault(message, (first,))
        else:
            wrong = [*_day(Message("From"), entry.first, first), *_day(Message("To"), entry.last, last)]
            yield from wrong or _in_order(problem, entry.first, entry.last, (last, first))
        yield from _whole(
            Message("Shifts"), entry.shifts, 0, SHIFTS_PER_DAY, Place("calendar", row, "shifts")
        )
        if entry.where is not None:
            yield from names.machine_or_department(entry.where, Place("calendar", row, "where"))


def _pins(problem: Problem, names: _References) -> Faults:
    sound = []
    days = min(max(problem.days, 1), limits.DAYS.most)
    for row, pin in enumerate(problem.pins):
        first, last = Place("pins", row, "first_day"), Place("pins", row, "last_day")
        wrong = [
            *_whole(Message("The pin's first day"), pin.first_day, 1, days, first),
            *_whole(Message("The pin's last day"), pin.last_day, 1, days, last),
        ] or list(_in_order(problem, pin.first_day, pin.last_day, (last, first)))
        wrong += names.machine(pin.machine, Place("pins", row, "machine"))
        is_past = problem.actuals is not None and pin.last_day < problem.today
        if not is_past:
            wrong += names.ordered_product(pin.product, Place("pins", row, "product"))
        yield from wrong
        if not wrong:
            sound.append(row)
    yield from pin_conflicts(problem, sound)


def _stock(problem: Problem, names: _References) -> Faults:
    yield from _unique((stock.product for stock in problem.stock), "stock", "product")
    for row, stock in enumerate(problem.stock):
        yield from names.product(stock.product, Place("stock", row, "product"))
        yield from _pieces(stock.opening, Place("stock", row, "opening"))
        yield from _pieces(stock.delivered, Place("stock", row, "delivered"))
        yield from _pieces(stock.unaccounted, Place("stock", row, "unaccounted"))


def _actuals(problem: Problem, actuals: Actuals, names: _References) -> Faults:
    yield from _whole(Message("Today"), actuals.today, 1, problem.days, Place("actuals", None, "today"))
    yield from _unique((product for product, _ in actuals.made), "actuals", "made")
    for row, (product, pieces) in enumerate(actuals.made):
        yield from names.product(product, Place("actuals", row, "made"))
        yield from _pieces(pieces, Place("actuals", row, "made"))
    yield from _unique((machine for machine, _ in actuals.mounted), "actuals", "mounted")
    for row, (machine, _) in enumerate(actuals.mounted):
        yield from names.machine(machine, Place("actuals", row, "mounted"))
    for row, pieces in enumerate(actuals.even_output):
        yield from _pieces(pieces, Place("actuals", row, "even_output"))


def _unique(names: Iterable[str], table: str, field: str) -> Faults:
    first_row: dict[str, int] = {}
    for row, name in enumerate(names):
        if not (key := name_key(name)):
            yield Fault(Message("A name is missing."), (Place(table, row, field),))
        elif (first := first_row.setdefault(key, row)) != row:
            message = Message("“{name}” is listed twice; expected each name once.", name=name)
            yield Fault(message, (Place(table, row, field), Place(table, first, field)))


def _in_order(problem: Problem, first: int, last: int, places: tuple[Place, ...]) -> Faults:
    if last < first:
        message = Message(
            "It ends on {last}, before it begins on {first}.",
            first=day_of(problem, first),
            last=day_of(problem, last),
        )
        yield Fault(message, places)


# The comparisons below are written so that NaN fails them.


def _positive(what: Message, value: float, place: Place) -> Faults:
    if not value > 0:
        message = Message("{what} is {value}; expected a number above 0.", what=what, value=_exact(value))
        yield Fault(message, (place,))
    elif not limits.SMALLEST <= value <= limits.LARGEST:
        message = Message(
            "{what} is {value}; the limits are {least} and {most}.",
            what=what,
            value=_exact(value),
            least=_exact(limits.SMALLEST),
            most=limits.LARGEST,
        )
        yield Fault(message, (place,))


def _pieces(value: float, place: Place) -> Faults:
    if not 0 <= value < float("inf"):
        yield Fault(Message("{value} pieces; expected 0 or more.", value=_exact(value)), (place,))


def _day(what: Message, value: int, place: Place) -> Faults:
    if not (abs(value) <= limits.FARTHEST_DAY and value == int(value)):
        message = Message(
            "{what} is day {value}; expected a whole day within {most} days of the start.",
            what=what,
            value=_exact(value),
            most=limits.FARTHEST_DAY,
        )
        yield Fault(message, (place,))


def _whole(what: Message, value: int, least: int, most: int, place: Place) -> Faults:
    if not (least <= value <= most and value == int(value)):
        message = Message(
            "{what} is {value}; expected a whole number from {least} to {most}.",
            what=what,
            value=_exact(value),
            least=least,
            most=most,
        )
        yield Fault(message, (place,))


def _exact(value: float) -> str:
    """A message rounds numbers, which would show a faulty 1.001 as a sound 1."""
    return f"{value:.12g}"
