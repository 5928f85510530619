"""Whether a problem's values are in range and agree with each other.

A fault's first place is the value to correct; any others are the values that it contradicts.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache
from operator import attrgetter, itemgetter
from typing import Any

from foundry_planner._model import limits
from foundry_planner._model.contradictions import contradictions
from foundry_planner._model.days.pin_faults import pin_conflicts
from foundry_planner._model.faults import Fault, Place
from foundry_planner._model.hours.pin_faults import hour_pin_conflicts
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.kinds import Amount, DayNumber, Kind, Name, Refers, Whole, exact
from foundry_planner._model.inputs.tables import SETTINGS, TABLES, InputTable
from foundry_planner._model.names import name_key, with_likely_name
from foundry_planner._model.problem import (
    DAY_MINUTES,
    EMPTY_MACHINE,
    Actuals,
    CalendarEntry,
    Pin,
    Problem,
    day_of,
)
from foundry_planner._text import Message

Faults = Iterator[Fault]

_MOST_SUGGESTIONS = 30
"""Looking for a likely name is slow, and past this many the cause is not a slip of the finger."""


@lru_cache(maxsize=4)
def faults_of(problem: Problem) -> tuple[Fault, ...]:
    """Remembered for the judge and the views: an edit of the plan leaves the problem as it was."""
    return find_faults(problem)


def find_faults(problem: Problem) -> tuple[Fault, ...]:
    """A product that no department can make is no fault: it makes the month infeasible."""
    if too_large := tuple(_sizes(problem)):
        return too_large
    names = _References(problem)
    faults = list(_settings(problem))
    for table in TABLES:
        faults += _declared_fields(problem, table, names)
    faults += [
        *_orders(problem),
        *_products(problem, names),
        *_plant(problem),
        *_calendar(problem),
        *_unique((stock.product for stock in problem.stock), "stock", "product"),
        *contradictions(problem),
        *_pins(problem, names),
    ]
    if problem.actuals:
        faults += _actuals(problem, problem.actuals, names)
    if problem.by_hour and problem.pins and not faults:
        faults += hour_pin_conflicts(problem)
    return tuple(faults)


class _References:
    """This checks that a name stands for something."""

    def __init__(self, problem: Problem) -> None:
        self._departments = dict.fromkeys(problem.departments)
        self._machines = dict.fromkeys(machine.name for machine in problem.machines)
        self._products = dict.fromkeys(product.name for product in problem.products)
        self._ordered = dict.fromkeys(order.product for order in problem.orders)
        places = self._machines | self._departments
        families = (product.family for product in problem.products if product.family)
        mounted = (machine.mounted for machine in problem.machines if machine.mounted)
        self._known: dict[Refers, Collection[str]] = {
            Refers.PRODUCT: self._products,
            Refers.DEPARTMENT: self._departments,
            Refers.PLACE: places,
            Refers.PLACE_OR_DIE: {*places, *(product.die_name for product in problem.products)},
            Refers.PRODUCT_OR_FAMILY: dict.fromkeys((*self._products, *families, *mounted)),
            Refers.ALLOY: dict.fromkeys(product.alloy for product in problem.products if product.alloy),
        }
        self._has_specialization = not self._products or any(p.departments for p in problem.products)
        self._suggestions = 0

    def knows(self, refers: Refers, name: str, field: str | None) -> bool:
        is_empty_machine = refers is Refers.PRODUCT_OR_FAMILY and name == EMPTY_MACHINE and field == "old"
        return is_empty_machine or name in self._known[refers]

    def check(self, refers: Refers, name: str, place: Place) -> Faults:
        if self.knows(refers, name, place.field):
            return
        match refers:
            case Refers.PRODUCT:
                yield from self.product(name, place)
            case Refers.DEPARTMENT:
                yield from self.department(name, place)
            case Refers.PLACE | Refers.PLACE_OR_DIE:
                message = Message("There is no machine or department “{name}”.", name=name)
                yield self._unknown(message, name, self._known[Refers.PLACE], place)
            case Refers.PRODUCT_OR_FAMILY:
                message = Message("There is no product or family “{name}”.", name=name)
                yield self._unknown(message, name, self._known[refers], place)
            case Refers.ALLOY:
                message = Message("No product has the alloy “{name}”.", name=name)
                yield self._unknown(message, name, self._known[refers], place)

    def department(self, name: str, place: Place) -> Faults:
        if name not in self._departments:
            message = Message("There is no department “{name}”.", name=name)
            yield self._unknown(message, name, self._departments, place)

    def machine(self, name: str, place: Place) -> Faults:
        if name not in self._machines:
            message = Message("There is no machine “{name}”.", name=name)
            yield self._unknown(message, name, self._machines, place)

    def product(self, name: str, place: Place) -> Faults:
        if name not in self._products:
            if self._has_specialization:
                message = Message("The product “{name}” is missing from Specialization.", name=name)
            else:
                message = Message("The product “{name}” is missing from Products.", name=name)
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
    for name, field in SETTINGS.items():
        if name == "days" and problem.days > limits.DAYS.most:
            yield Fault(limits.DAYS.passed(problem.days), (Place("days"),))
        elif field.is_set(problem):
            yield from _in_range(field.kind, field.label, field.of(problem), Place(name))


def _declared_fields(problem: Problem, table: InputTable, names: _References) -> Faults:
    """Row by row, though they are found a column at a time."""
    rows = table.rows(problem)
    # A name that refers to nothing, such as an order's own, has nothing to check here.
    fields = [f for f in table.fields_in_use(problem) if not isinstance(f.kind, Name) or f.kind.refers]
    wrong = [(index, field) for field in fields for index in _rows_at_fault(field, rows, names)]
    for index, field in sorted(wrong, key=itemgetter(0)):
        value, place = field.of(rows[index]), Place(table.name, index, field.name)
        if isinstance(field.kind, Name) and field.kind.refers:
            yield from names.check(field.kind.refers, value, place)
        else:
            yield from _in_range(field.kind, field.label, value, place)


def _rows_at_fault(field: Field, rows: Sequence[object], names: _References) -> list[int]:
    """A column holds few different values, and each is looked at once. True is not the same as 1 here."""
    values = list(map(attrgetter(field.name), rows))
    typed = list(zip(map(type, values), values, strict=True))
    unsound = {(kind, value) for kind, value in set(typed) if not _is_sound(field, value, names)}
    return [index for index, entry in enumerate(typed) if entry in unsound] if unsound else []


def _is_sound(field: Field, value: Any, names: _References) -> bool:
    if isinstance(field.kind, Name) and field.kind.refers:
        return value is None or names.knows(field.kind.refers, value, field.name)
    if not field.required and value == field.default:
        return True
    return value is not None and not field.kind.complaint(field.label, value)


def _orders(problem: Problem) -> Faults:
    if not problem.orders:
        yield Fault(Message("There are no orders."), (Place("orders"),))
    yield from _unique((order.name for order in problem.orders), "orders", "name")


def _products(problem: Problem, names: _References) -> Faults:
    yield from _unique((product.name for product in problem.products), "products", "name")
    for row, product in enumerate(problem.products):
        place = Place("products", row, "departments")
        for department in product.departments:
            yield from names.department(department, place)
        place = Place("products", row, "department_rates")
        for department, rate in product.department_rates:
            yield from names.department(department, place)
            what = Message("The rate in {department}", department=department)
            yield from _in_range(Amount(), what, rate, place)


def _plant(problem: Problem) -> Faults:
    if not problem.machines:
        yield Fault(Message("There are no machines."), (Place("machines"),))
    yield from _unique(problem.departments, "departments", "name")
    yield from _unique((machine.name for machine in problem.machines), "machines", "name")
    departments = {name_key(name): row for row, name in enumerate(problem.departments)}
    for row, machine in enumerate(problem.machines):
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


def _calendar(problem: Problem) -> Faults:
    for row, entry in enumerate(problem.calendar):
        first, last = Place("calendar", row, "first"), Place("calendar", row, "last")
        if entry.weekly:
            yield from _whole(Message("The weekday"), entry.first, 1, 7, first)
            yield from _whole(Message("The weekday"), entry.last, 1, 7, last)
            if problem.start_date is None:
                message = Message("A weekday needs a Start date in Settings, to tell which days it falls on.")
                yield Fault(message, (first,))
        else:
            wrong = [
                *_in_range(DayNumber(), Message("From"), entry.first, first),
                *_in_range(DayNumber(), Message("To"), entry.last, last),
            ]
            yield from wrong or _in_order(problem, entry.first, entry.last, (last, first))
        yield from _minutes(entry, first, last, is_one_day=entry.first == entry.last)


def _minutes(row: CalendarEntry | Pin, first: Place, last: Place, *, is_one_day: bool) -> Faults:
    yield from _whole(Message("The minute"), row.from_minute, 0, DAY_MINUTES - 1, first)
    yield from _whole(Message("The minute"), row.to_minute, 1, DAY_MINUTES, last)
    if is_one_day and row.to_minute <= row.from_minute:
        yield Fault(Message("It ends no later than it begins."), (last, first))


def _pins(problem: Problem, names: _References) -> Faults:
    sound = []
    days = min(max(problem.days, 1), limits.DAYS.most)
    for row, pin in enumerate(problem.pins):
        first, last = Place("pins", row, "first_day"), Place("pins", row, "last_day")
        wrong = [
            *_whole(Message("The pin's first day"), pin.first_day, 1, days, first),
            *_whole(Message("The pin's last day"), pin.last_day, 1, days, last),
        ] or list(_in_order(problem, pin.first_day, pin.last_day, (last, first)))
        wrong += _minutes(pin, first, last, is_one_day=pin.first_day == pin.last_day)
        wrong += names.machine(pin.machine, Place("pins", row, "machine"))
        is_past = problem.actuals is not None and pin.last_day < problem.today
        if not is_past:
            # An hour plan may run a product with no order, on the way from one to another.
            check = names.product if problem.by_hour else names.ordered_product
            wrong += check(pin.product, Place("pins", row, "product"))
        yield from wrong
        if not wrong:
            sound.append(row)
    if not problem.by_hour:
        yield from pin_conflicts(problem, sound)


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
    yield from _time_of_day(actuals, names)


def _time_of_day(actuals: Actuals, names: _References) -> Faults:
    yield from _whole(
        Message("The minute"), actuals.minute, 0, DAY_MINUTES - 1, Place("actuals", None, "today")
    )
    yield from _whole(
        Message("Changeovers today"), actuals.changeovers_today, 0, limits.COUNT, Place("changeovers_today")
    )
    for row, (product, pieces) in enumerate(actuals.made_today):
        yield from names.product(product, Place("actuals", row, "made_today"))
        yield from _pieces(pieces, Place("actuals", row, "made_today"))
    for row, work in enumerate(actuals.unfinished):
        place = Place("actuals", row, "unfinished")
        yield from names.machine(work.machine, place)
        for minutes in (work.changeover_minutes, work.run_minutes):
            yield from _whole(Message("Minutes left"), minutes, 0, limits.COUNT, place)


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


def _in_range(kind: Kind, what: Message, value: object, place: Place) -> Faults:
    if value is None:
        yield Fault(Message("{what} is missing.", what=what), (place,))
    elif complaint := kind.complaint(what, value):
        yield Fault(complaint, (place,))


def _whole(what: Message, value: int, least: int, most: int, place: Place) -> Faults:
    return _in_range(Whole(least, most), what, value, place)


def _pieces(value: float, place: Place) -> Faults:
    if not 0 <= value < float("inf"):
        yield Fault(Message("{value} pieces; expected 0 or more.", value=exact(value)), (place,))
