"""The tables of a problem whose rows have declared fields, and its settings."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from operator import attrgetter
from typing import Any

from foundry_planner._model.inputs.field import Field, declared
from foundry_planner._model.problem import (
    DAY_MINUTES,
    CalendarEntry,
    Changeover,
    Machine,
    MeltLimit,
    Order,
    Pin,
    Problem,
    Product,
    Routing,
    Stock,
)
from foundry_planner._text import Message


@dataclass(frozen=True)
class InputTable:
    """An input table is an attribute of `Problem` that holds rows of one type."""

    name: str
    row_type: type
    title: Message
    since: int = 1
    """The oldest format of workbook that holds it."""
    hours_only: bool = False
    """Whether a day plan leaves it out."""
    key: tuple[str, ...] = ()
    """Rows that agree in these fields must agree in all."""
    leading: tuple[str, ...] = ()
    """The columns that come first, where that differs from the order of the attributes."""

    @property
    def fields(self) -> Mapping[str, Field]:
        """By name, in the order of the columns."""
        fields = declared(self.row_type)
        return {name: fields[name] for name in (*self.leading, *fields)}

    def rows(self, problem: Problem) -> tuple[Any, ...]:
        rows: tuple[Any, ...] = getattr(problem, self.name)
        return rows

    def fields_in_use(self, problem: Problem) -> Iterator[Field]:
        rows = self.rows(problem)
        for field in self.fields.values():
            # Counted, since asking each of thousands of rows would be felt in every edit.
            unset = 0 if field.required else list(map(attrgetter(field.name), rows)).count(field.default)
            if unset < len(rows):
                yield field


ORDERS = InputTable("orders", Order, Message("Orders"))
PRODUCTS = InputTable("products", Product, Message("Products"))
MACHINES = InputTable("machines", Machine, Message("Machines"))
CALENDAR = InputTable("calendar", CalendarEntry, Message("Calendar"), leading=("first", "last", "where"))
PINS = InputTable("pins", Pin, Message("Pinned"))
STOCK = InputTable("stock", Stock, Message("Stock and deliveries"), since=2)
ROUTINGS = InputTable("routings", Routing, Message("Routings"), since=2, key=("product", "where"))
CHANGEOVERS = InputTable(
    "changeovers",
    Changeover,
    Message("Changeovers"),
    since=2,
    hours_only=True,
    key=("old", "new", "where"),
    leading=("old", "new", "where"),
)
MELT = InputTable("melt", MeltLimit, Message("Melt"), since=2, hours_only=True, key=("alloy",))

PLAIN_TABLES = (ROUTINGS, CHANGEOVERS, MELT)
"""Each is a sheet with a column for each field, and nothing else."""
TABLES = (ORDERS, PRODUCTS, MACHINES, CALENDAR, PINS, STOCK, *PLAIN_TABLES)
SETTINGS = declared(Problem)


def has_clock_times(problem: Problem) -> bool:
    return any(map(is_timed, problem.calendar)) or any(map(is_timed, problem.pins))


def is_timed(row: CalendarEntry | Pin) -> bool:
    """Whether it begins or ends within a day."""
    return (row.from_minute, row.to_minute) != (0, DAY_MINUTES)
