"""An order list taken apart into columns, each with a sample of what it holds."""

import datetime as dt
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.dates import date_readings
from foundry_planner._files.reading.days import is_day
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.headings import list_roles_of
from foundry_planner._files.reading.orders.outline import Level, levels_of
from foundry_planner._files.reading.orders.phrases import AMOUNTS
from foundry_planner._files.reading.orders.schedules import period_headings
from foundry_planner._files.reading.table import GROUP_MARK, Table, column_names
from foundry_planner._files.reading.vocabulary import heading_fields

_SAMPLE = 200
_EXPORT_COLUMNS = 9
"""A list with more columns than a planner would type is taken for another program's export."""
_TITLED_LABEL = re.compile(
    r"(?P<title>[^:]+): (?P<value>.+)|(?P<kind>\D+?) (№ ?)?(?P<number>\S*\d\S*) (от|of|dated) \d.*"
)
"""A group's label that says what it is: "Customer: Acme", "Заказ клиента 4101 от 02.02.2027"."""


@dataclass(eq=False)
class ListColumn:
    """A column of an order list, or the labels of one level of its groups."""

    heading: Cell
    name: str
    """What the planner calls it. No two columns have the same."""
    sample_rows: Sequence[int]
    level: Level | None = None

    def at(self, row: int) -> Cell:
        if self.level is None:
            return self.heading.sheet.cell(row, self.heading.column)
        label = self.level.labels.get(row)
        if label is None:
            return self.heading.sheet.cell(row, 0)
        titled = _title_and_value(label.text)
        return label._replace(value=titled[1]) if titled else label

    @cached_property
    def ranks(self) -> Mapping[str, float]:
        """What its heading may mean."""
        return list_roles_of(self.heading)

    @cached_property
    def sample(self) -> list[Cell]:
        return [self.at(row) for row in self.sample_rows]

    @cached_property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.sample if cell.value is not None]

    @cached_property
    def texts(self) -> set[str]:
        return {cell.text for cell in self.filled}

    @cached_property
    def sample_numbers(self) -> list[float | None]:
        """Good enough to weigh evidence with. The numbers that are planned are read with more care."""
        readings = [numbers.readings(cell) for cell in self.sample]
        marks = {mark for found in readings if len(found) == 1 for mark in found}
        mark = marks.pop() if len(marks) == 1 else ""
        return [found.get(mark, max(found.values(), key=abs, default=None)) for found in readings]

    @cached_property
    def numbers(self) -> list[float]:
        return [number for number in self.sample_numbers if number is not None]

    @property
    def holds_numbers(self) -> bool:
        return 2 * len(self.numbers) > len(self.filled)

    @cached_property
    def holds_days(self) -> bool:
        return 2 * sum(map(is_day, self.filled)) > len(self.filled)

    @cached_property
    def latest_date(self) -> dt.date:
        dates = [cell.value for cell in self.filled if isinstance(cell.value, dt.date)]
        typed = [cell.text for cell in self.filled if isinstance(cell.value, str)]
        dates += [date for text in typed for date in date_readings(text).values()]
        return max(dates, default=dt.date.min)


@dataclass(frozen=True)
class KnownPlant:
    """What the other tables say, as far as it helps to understand a list."""

    products: frozenset[str] = frozenset()
    """Names, by key. Those of departments may be among them."""
    has_rates: bool = False


@dataclass
class OrderList:
    """A table of orders before its columns have roles."""

    table: Table
    plant: KnownPlant
    columns: list[ListColumn]
    periods: list[ListColumn] = field(default_factory=list)
    """In a delivery schedule, the columns that are headed by a day or a week."""

    @property
    def is_export(self) -> bool:
        """Whether a column that makes no sense as ours is rather another program's than a slip."""
        return len(self.columns) >= _EXPORT_COLUMNS

    def named(self, name: str) -> ListColumn | None:
        return next((column for column in self.columns if column.name == name), None)


def order_list(table: Table, plant: KnownPlant) -> OrderList:
    sheet = table.sheet
    headings = table.headings
    names = column_names(sheet.line(table.heading_row), headings)
    amounts = [heading.column for heading in headings if list_roles_of(heading).keys() & AMOUNTS]
    levels = [] if table.exact else levels_of(sheet, table.rows, amounts, plant.products)
    sample = _sample_rows(table, list(levels[-1].labels) if levels else table.rows, headings)
    columns = [ListColumn(heading, names[heading], sample) for heading in headings]
    for depth, level in enumerate(levels):
        heading = _heading_of(level, table, depth, len(levels))
        name = f"{GROUP_MARK} {heading.text or depth + 1}"
        columns.append(ListColumn(heading, name, sample, level))
    periods = period_headings(headings) if table.is_schedule else []
    return OrderList(table, plant, columns, [column for column in columns if column.heading in periods])


def _sample_rows(table: Table, rows: Sequence[int], headings: Sequence[Cell]) -> list[int]:
    """Spread over the list, without the titles, notes and totals, which are much emptier than its lines."""
    spread = rows[:: max(1, len(rows) // _SAMPLE)]
    columns = {heading.column for heading in headings}
    widths = {row: len(columns & table.sheet.rows[row].keys()) for row in spread}
    usual = max(Counter(widths.values()).items(), key=lambda seen: seen[::-1], default=(0, 0))[0]
    return [row for row, width in widths.items() if 2 * width > usual]


def _heading_of(level: Level, table: Table, depth: int, levels: int) -> Cell:
    """The title in its labels, or its own line of a heading that has one for each level."""
    label = next(iter(level.labels.values()))
    heading = table.sheet.cell(table.heading_row, label.column)
    if titled := _title_and_value(label.text):
        return Cell(table.sheet, 0, label.column, titled[0])
    above = table.sheet.cell(table.heading_row - levels + depth, label.column)
    if heading.value is not None and above.origin != heading.origin and heading_fields(above.text):
        return Cell(table.sheet, 0, label.column, above.value)
    is_empty_below = all(table.sheet.cell(row, label.column).value is None for row in level.labels)
    return Cell(table.sheet, 0, label.column, heading.value if is_empty_below else None)


def _title_and_value(text: str) -> tuple[str, str] | None:
    match = _TITLED_LABEL.fullmatch(text)
    if match is None:
        return None
    title, value = match["title"] or match["kind"], match["value"] or match["number"]
    return (title, value) if heading_fields(title) else None
