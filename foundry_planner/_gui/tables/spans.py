"""The tables whose rows are stretches of days: the calendar and the pins."""

from collections.abc import Collection, Hashable, Sequence

from foundry_planner._gui.document import Selection
from foundry_planner._gui.tables import edits
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import Choice, DayOfMonth, DayOrWeekday, Number, Weekday
from foundry_planner._gui.tables.machines import MACHINE, place_names
from foundry_planner._gui.tables.table import Table, TableColumn, field_column
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import SHIFTS_PER_DAY, CalendarEntry, Pin, Problem
from foundry_planner._model.result import Result
from foundry_planner._text import Message, tr


class Calendar(Table):
    """Each line takes shifts away on some days, or on some weekdays of every week."""

    source = "calendar"

    def __init__(self) -> None:
        self.title, self.add_label = tr("Calendar"), tr("Add line")
        self.about = tr(
            "Days with fewer than three shifts. A weekday, such as Sunday, holds for every week. Where "
            "lines overlap, the fewest shifts hold."
        )

    def keys(self, problem: Problem) -> Sequence[Hashable]:
        return problem.calendar

    def columns(self, result: Result) -> Sequence[TableColumn]:
        where = Choice(
            place_names,
            optional=True,
            unknown=lambda name: Message("There is no machine or department “{name}”.", name=name),
            blank_shown=Message("Whole plant"),
        )
        shifts = Number(whole=True, zero=True, most=SHIFTS_PER_DAY)
        return [
            TableColumn(
                "first", tr("From"), DayOrWeekday(), _first, _put_first, tr("A day, a date or a weekday.")
            ),
            TableColumn("last", tr("To"), DayOrWeekday(optional=True), _last, _put_last),
            field_column(
                "calendar", "where", tr("Where"), where, tr("A machine, a department, or empty for all.")
            ),
            field_column("calendar", "shifts", tr("Shifts"), shifts, tr("From 0, closed, to 3.")),
        ]

    def add(self, draft: Draft) -> Draft:
        today = draft.problem.today
        return draft.having(calendar=(*draft.problem.calendar, CalendarEntry(today, today, 0)))

    def delete(self, draft: Draft, rows: Collection[int]) -> Draft:
        return draft.having(calendar=edits.without(draft.problem.calendar, rows))


def _first(problem: Problem, row: int) -> int | Weekday:
    entry = problem.calendar[row]
    return Weekday(entry.first) if entry.weekly else entry.first


def _last(problem: Problem, row: int) -> int | Weekday:
    entry = problem.calendar[row]
    return Weekday(entry.last) if entry.weekly else entry.last


def _put_first(draft: Draft, row: int, value: int | Weekday) -> Draft:
    """A line of one day stays one, and the end never falls before the start."""
    entry = draft.problem.calendar[row]
    weekly, first = isinstance(value, Weekday), _number_of(value)
    would_end_before_it_begins = not weekly and first > entry.last
    follows = entry.first == entry.last or weekly != entry.weekly or would_end_before_it_begins
    return draft.with_row("calendar", row, first=first, last=first if follows else entry.last, weekly=weekly)


def _put_last(draft: Draft, row: int, value: int | Weekday | None) -> Draft:
    entry = draft.problem.calendar[row]
    if value is not None and isinstance(value, Weekday) != entry.weekly:
        raise Refusal(tr("From and To must both be days, or both be weekdays."))
    return draft.with_row("calendar", row, last=entry.first if value is None else _number_of(value))


def _number_of(day: int | Weekday) -> int:
    return day.number if isinstance(day, Weekday) else day


def _ordered_products(problem: Problem) -> list[str]:
    return list(dict.fromkeys(order.product for order in problem.orders))


class Pins(Table):
    """Each row holds a product on a machine for a stretch of days."""

    source = "pins"

    def __init__(self) -> None:
        self.title, self.add_label = tr("Pins"), tr("Add pin")
        self.about = tr("Every solve keeps the product on the machine on these days, and plans around it.")

    def keys(self, problem: Problem) -> Sequence[Hashable]:
        return problem.pins

    def columns(self, result: Result) -> Sequence[TableColumn]:
        def first(problem: Problem, row: int) -> int:
            return problem.pins[row].first_day

        def put_first(draft: Draft, row: int, day: int) -> Draft:
            last = max(day, draft.problem.pins[row].last_day)
            return draft.with_row("pins", row, first_day=day, last_day=last)

        product = Choice(
            _ordered_products,
            unknown=lambda name: Message("“{name}” has no order, so it cannot be pinned.", name=name),
        )
        return [
            field_column("pins", "machine", tr("Machine"), MACHINE),
            field_column("pins", "product", tr("Product"), product, colour=product_colour),
            TableColumn("first_day", tr("From"), DayOfMonth(), first, put_first),
            field_column("pins", "last_day", tr("To"), DayOfMonth()),
        ]

    def add(self, draft: Draft) -> Draft:
        problem = draft.problem
        if not problem.orders or not problem.machines:
            raise Refusal(tr("A pin needs an order and a machine. Add those first."))
        product = edits.product_named(problem, problem.orders[0].product)
        machine = max(problem.machines, key=lambda machine: machine.department in product.departments)
        return draft.having(
            pins=(*problem.pins, Pin(machine.name, product.name, problem.today, problem.today))
        )

    def delete(self, draft: Draft, rows: Collection[int]) -> Draft:
        return draft.having(pins=edits.without(draft.problem.pins, rows))

    def selection_of(self, problem: Problem, row: int) -> Selection:
        pin = problem.pins[row]
        return Selection(product=pin.product, machine=pin.machine, day=pin.first_day)
