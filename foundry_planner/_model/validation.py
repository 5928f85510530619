"""Whether a problem's values are in range and agree with each other.

A fault's first place is the value to correct; any others are the values that it contradicts.
"""

from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache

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
        self._dies = {product.die_name for product in problem.products}
        self._alloys = dict.fromkeys(product.alloy for product in problem.products if product.alloy)
        families = (product.family for product in problem.products if product.family)
        mounted = (machine.mounted for machine in problem.machines if machine.mounted)
        self._changeover_ends = dict.fromkeys((*self._products, *families, *mounted))
        self._has_specialization = not self._products or any(p.departments for p in problem.products)
        self._suggestions = 0

    def check(self, refers: Refers, name: str, place: Place) -> Faults:
        match refers:
            case Refers.PRODUCT:
                return self.product(name, place)
            case Refers.DEPARTMENT:
                return self.department(name, place)
            case Refers.PLACE:
                return self.machine_or_department(name, place)
            case Refers.PLACE_OR_DIE:
                return iter(()) if name in self._dies else self.machine_or_department(name, place)
            case Refers.PRODUCT_OR_FAMILY:
                return self.product_or_family(name, place)
            case Refers.ALLOY:
                return self.alloy(name, place)

    def product_or_family(self, name: str, place: Place) -> Faults:
        is_empty_machine = name == EMPTY_MACHINE and place.field == "old"
        if name not in self._changeover_ends and not is_empty_machine:
            message = Message("There is no product or family “{name}”.", name=name)
            yield self._unknown(message, name, self._changeover_ends, place)

    def alloy(self, name: str, place: Place) -> Faults:
        if name not in self._alloys:
            yield self._unknown(
                Message("No product has the alloy “{name}”.", name=name), name, self._alloys, place
            )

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
    # A name that refers to nothing, such as an order's own, has nothing to check here.
    fields = [f for f in table.fields_in_use(problem) if not isinstance(f.kind, Name) or f.kind.refers]
    # A column holds few different values, so one that was found sound is not looked at again.
    sound: set[tuple[str, type, object]] = set()
    for index, row in enumerate(table.rows(problem)):
        for field in fields:
            value = field.of(row)
            if (key := (field.name, type(value), value)) in sound:
                continue
            faults = list(_declared_value(field, row, names, Place(table.name, index, field.name)))
            if not faults:
                sound.add(key)
            yield from faults


def _declared_value(field: Field, row: object, names: _References, place: Place) -> Faults:
    kind, value = field.kind, field.of(row)
    if isinstance(kind, Name):
        if kind.refers and value is not None:
            yield from names.check(kind.refers, value, place)
    elif field.is_set(row):
        yield from _in_range(kind, field.label, value, place)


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
