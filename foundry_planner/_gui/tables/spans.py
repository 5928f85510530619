"""The tables whose rows are stretches of days: the calendar and the pins."""

import datetime as dt
from collections.abc import Collection, Hashable, Sequence
from dataclasses import replace

from foundry_planner._gui.document import Selection
from foundry_planner._gui.tables import edits
from foundry_planner._gui.tables.declared import DeclaredTable, kind_of
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import Choice, DayOfMonth, DayOrWeekday, Number, Weekday
from foundry_planner._gui.tables.machines import MACHINE
from foundry_planner._gui.tables.table import TableColumn, field_column
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model.clock import clock_at, minute_of_day
from foundry_planner._model.inputs.tables import CALENDAR, PINS, SETTINGS, is_timed
from foundry_planner._model.making import makings_of
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import DAY_MINUTES, SHIFTS_PER_DAY, CalendarEntry, Pin, Problem
from foundry_planner._text import Message, tr


class _Spans(DeclaredTable):
    """Its rows are stretches of days, which may begin and end at a clock time."""

    always_by_hour: tuple[str, ...] = ("from_minute", "to_minute")

    def keys(self, problem: Problem) -> Sequence[Hashable]:
        return self.declared.rows(problem)

    def delete(self, draft: Draft, rows: Collection[int]) -> Draft:
        return draft.having(**{self.declared.name: edits.without(self.declared.rows(draft.problem), rows)})

    def fields_in_use(self, problem: Problem) -> set[str]:
        has_times = any(map(is_timed, self.declared.rows(problem)))
        return super().fields_in_use(problem) | ({"from_minute", "to_minute"} if has_times else set())

    def clock_column(self, field: str, heading: str, *, whole_day: int) -> TableColumn:
        """Empty stands for the minute `whole_day`, which is the day's start or its end."""

        def get(problem: Problem, row: int) -> dt.time | None:
            minute = getattr(self.declared.rows(problem)[row], field)
            return None if minute == whole_day else clock_at(problem, minute)

        def put(draft: Draft, row: int, time: dt.time | None) -> Draft:
            minute = minute_of_day(draft.problem, time) if time is not None else 0
            return draft.with_row(self.declared.name, row, **{field: minute or whole_day})

        kind = kind_of(replace(SETTINGS["day_starts"], default=None))
        hint = tr("Such as 14:00. The small hours count to the day whose night shift they are in.")
        return TableColumn(field, heading, kind, get, put, hint)

    def clock_columns(self) -> list[TableColumn]:
        return [
            self.clock_column("from_minute", tr("From time"), whole_day=0),
            self.clock_column("to_minute", tr("To time"), whole_day=DAY_MINUTES),
        ]


class Calendar(_Spans):
    """Each line takes shifts away on some days, or on some weekdays of every week."""

    always = ("first", "last", "where", "shifts")
    always_by_hour = ("hours", "overtime", *_Spans.always_by_hour)

    def __init__(self) -> None:
        super().__init__(CALENDAR)
        self.add_label = tr("Add line")
        self.about = tr(
            "Days with fewer than three shifts. A weekday, such as Sunday, holds for every week. Where "
            "lines overlap, the fewest shifts hold."
        )

    def every_column(self) -> list[TableColumn]:
        columns = {column.field: column for column in super().every_column()}
        hint = tr("A day, a date or a weekday.")
        columns["first"] = TableColumn("first", tr("From"), DayOrWeekday(), _first, _put_first, hint)
        columns["last"] = TableColumn("last", tr("To"), DayOrWeekday(optional=True), _last, _put_last)
        shifts = Number(whole=True, zero=True, most=SHIFTS_PER_DAY, optional=True)
        columns["shifts"] = replace(columns["shifts"], kind=shifts, get=_shifts, put=_put_shifts)
        columns["hours"] = replace(columns["hours"], put=_put_hours)
        return [*columns.values(), *self.clock_columns()]

    def add(self, draft: Draft) -> Draft:
        today = draft.problem.today
        return draft.having(calendar=(*draft.problem.calendar, CalendarEntry(today, today, 0)))


def _shifts(problem: Problem, row: int) -> int | None:
    entry = problem.calendar[row]
    return None if entry.hours is not None and entry.shifts == SHIFTS_PER_DAY else entry.shifts


def _put_shifts(draft: Draft, row: int, shifts: int | None) -> Draft:
    """A line gives shifts or hours, so the one takes the other's place."""
    if shifts is None:
        return draft
    return draft.with_row("calendar", row, shifts=shifts, hours=None)


def _put_hours(draft: Draft, row: int, hours: float | None) -> Draft:
    if hours is None:
        return draft.with_row("calendar", row, hours=None)
    return draft.with_row("calendar", row, shifts=SHIFTS_PER_DAY, hours=hours)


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


class Pins(_Spans):
    """Each row holds a product on a machine for a stretch of days."""

    always = ("machine", "product", "first_day", "last_day")

    def __init__(self) -> None:
        super().__init__(PINS)
        self.title, self.add_label = tr("Pins"), tr("Add pin")
        self.about = tr("Every solve keeps the product on the machine on these days, and plans around it.")

    def every_column(self) -> list[TableColumn]:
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
            *self.clock_columns(),
        ]

    def add(self, draft: Draft) -> Draft:
        problem = draft.problem
        if not problem.orders or not problem.machines:
            raise Refusal(tr("A pin needs an order and a machine. Add those first."))
        product = edits.product_named(problem, problem.orders[0].product)
        machine = max(
            problem.machines, key=lambda machine: machine.name in makings_of(problem).get(product.name, ())
        )
        return draft.having(
            pins=(*problem.pins, Pin(machine.name, product.name, problem.today, problem.today))
        )

    def selection_of(self, problem: Problem, row: int) -> Selection:
        pin = problem.pins[row]
        return Selection(product=pin.product, machine=pin.machine, day=pin.first_day)
