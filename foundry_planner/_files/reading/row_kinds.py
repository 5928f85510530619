"""Which rows of a table are records, and which are titles, totals, notes and the like."""

import datetime as dt
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.dates import date_readings, weekday_spans
from foundry_planner._files.reading.days import day_number, is_day
from foundry_planner._files.reading.declared_words import COLUMNS
from foundry_planner._files.reading.grids.sheet import Cell, Unreadable
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.table import Record, Table
from foundry_planner._files.reading.vocabulary import heading_fields, is_total, words
from foundry_planner._model.inputs.kinds import Name
from foundry_planner._model.names import name_key
from foundry_planner._text import Message

_NAME_FIELDS = (
    "order", "product", "customer", "status", "department", "machine", "mounted", "where", "label", "setting",
)  # fmt: skip
_SUMMED_BY_HAND = ("departments", "made", "stock")
_COUNT_LABELS = ("total", "count", "итого", "всего")
_FOOTER = re.compile(
    r"(:$|^(printed|prepared|approved|signed|exported|generated|created|updated|date|page|notes?|rows|records"
    r"|count|average|среднее"
    r"|составил|утвердил|исполнитель|ответственный|подпись|дата|стр|страница|примечание|сформирован)\b)",
    re.IGNORECASE,
)


def records_of(tables: Sequence[Table], log: Log, known: Collection[str] = ()) -> list[Record]:
    """Passes over notes and totals. A row that names something `known`, by key, is never either."""
    records: list[Record] = []
    for table in tables:
        for heading in table.columns.values():
            log.use_column(heading)
        for heading in () if table.is_matrix else table.others:
            log.skip_column(heading)
        records += _records(table, log, known)
    return records


def is_full_date(cell: Cell) -> bool:
    """With its year and its marks, so that no price or amount can be mistaken for it."""
    if isinstance(cell.value, str):
        return bool(date_readings(cell.text)) and not cell.text.isdigit()
    return isinstance(cell.value, dt.date)


@dataclass
class _Row:
    """A row's filled cells in the columns that are read."""

    record: Record
    cells: list[Cell]
    name_columns: Collection[int]
    known: Collection[str]

    @property
    def table(self) -> Table:
        return self.record.table

    @cached_property
    def line(self) -> list[Cell]:
        return self.table.sheet.line(self.record.row)

    @cached_property
    def names(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.column in self.name_columns]

    @cached_property
    def values(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.column not in self.name_columns]

    @cached_property
    def is_dated(self) -> bool:
        return is_day(self.record["due"])

    @property
    def is_named_twice(self) -> bool:
        return self.record["order"].value is not None and self.record["product"].value is not None

    @property
    def stands_apart(self) -> bool:
        return self.record.row - 1 not in self.table.sheet.rows


def _is_banner(row: _Row) -> bool:
    """One cell that is merged across the table."""
    return len(row.cells) > 1 and len({cell.origin for cell in row.cells}) == 1


def _numbers_the_columns(row: _Row) -> bool:
    """Official forms put 1, 2, 3, … under their headings."""
    if row.record.row > row.table.heading_row + 2 or row.table.kind == "changeovers":
        return False
    texts = list({cell.origin: cell.text for cell in row.line}.values())
    return len(texts) > 2 and texts == [str(number) for number in range(1, len(texts) + 1)]


def _names_something_known(row: _Row) -> bool:
    return any(name_key(cell.text) in row.known for cell in row.names)


def _has_only_signs(row: _Row) -> bool:
    return not any(re.search(r"[^\W_]", c.text) or isinstance(c.value, Unreadable) for c in row.cells)


def _is_marks_without_a_name(row: _Row) -> bool:
    return row.table.is_matrix and not row.names and _has_only_signs(row)


def _is_whole_order(row: _Row) -> bool:
    """With both names and a due day it is an order, even for a customer called Total."""
    return row.is_named_twice and row.is_dated


def _counts_the_lines(row: _Row) -> bool:
    """A count may stand under From, where it looks like a day."""
    return day_number(row.record["from"]) is not None and words(row.line[0].text) in _COUNT_LABELS


def _begins_on_a_day(row: _Row) -> bool:
    """So that "Total shutdown" is a note on a line of the calendar."""
    start = row.record["from"]
    return is_day(start) or bool(weekday_spans(start.text))


def _is_total(row: _Row) -> bool:
    if row.names and (row.is_dated or row.is_named_twice):
        # With a due day, "Total pump" is an order.
        labels = [cell.text for cell in row.names if not (row.is_dated and " " in cell.text)]
    else:
        labels = [cell.text for cell in row.line if isinstance(cell.value, str)]
    return any(map(is_total, labels))


def _is_starred_total(row: _Row) -> bool:
    return not row.is_dated and row.table.kind == "orders" and not row.line[0].text.strip("* ")


def _is_footer(row: _Row) -> bool:
    has_quantity = bool(numbers.readings(row.record["quantity"]))
    is_order = has_quantity and (row.record["due"].value is not None or row.is_named_twice)
    return bool(_FOOTER.search(row.cells[0].text)) and not is_order


def _is_legend(row: _Row) -> bool:
    """Such as "0 = closed"."""
    first = row.cells[0]
    return len(row.cells) == 1 and bool(re.match(r"\d+ ?[=–—-] ?[^\W\d]", first.text)) and not is_day(first)


def _holds_data(row: _Row) -> bool:
    def is_data(cell: Cell) -> bool:
        if not isinstance(cell.value, str) or re.match(r"[-+~≈<>]? ?\d", cell.text) or is_day(cell):
            return True
        return row.table.kind == "calendar" and bool(weekday_spans(cell.text))

    return any(map(is_data, row.values))


def _is_mere_words(row: _Row) -> bool:
    """A row with no data is a note, unless it has so much of a record that it is a faulty one."""
    table, filled = row.table, len(row.cells)
    if table.is_matrix or "can" in table.columns:
        return not (row.names and row.values)
    if len(table.columns) == len(row.name_columns):
        # In a list of names alone, a note is a sentence, or stands apart.
        return filled == 1 and (len(row.cells[0].text.split()) > 3 or row.stands_apart)
    if row.record.row == table.heading_row + 1 and _continues_the_headings(row):
        return True
    return filled < (2 if "from" in table.columns and not row.stands_apart else 3)


def _continues_the_headings(row: _Row) -> bool:
    """Whether this row gives units, or the headings' second line."""
    has_digits = any(re.search(r"\d", cell.text) for cell in row.cells)
    return not has_digits and (not row.names or any(heading_fields(cell.text) for cell in row.cells))


_RECORD, _REMARK = True, False
_TESTS: tuple[tuple[Callable[[_Row], bool], bool], ...] = (
    (_is_banner, _REMARK),
    (_numbers_the_columns, _REMARK),
    (_is_starred_total, _REMARK),
    (_names_something_known, _RECORD),
    (_is_marks_without_a_name, _RECORD),
    (_has_only_signs, _REMARK),
    (_is_whole_order, _RECORD),
    (_counts_the_lines, _REMARK),
    (_begins_on_a_day, _RECORD),
    (_is_total, _REMARK),
    (_is_footer, _REMARK),
    (_is_legend, _REMARK),
    (_holds_data, _RECORD),
    (_is_mere_words, _REMARK),
)
"""The first that holds decides. A row that none fits is a record, so that its faults are told."""


def _is_record(row: _Row) -> bool:
    # A saved order has a due day, so a row without one was added by the planner.
    is_added = row.table.kind == "orders" and row.record["due"].value is None
    # So was a total, unless another table has that name too.
    is_added |= row.table.kind in _SUMMED_BY_HAND and _is_total(row) and not _names_something_known(row)
    if row.table.exact and not is_added:
        return True
    return next((verdict for test, verdict in _TESTS if test(row)), _RECORD)


def _records(table: Table, log: Log, known: Collection[str]) -> Iterator[Record]:
    sheet = table.sheet
    read = [*table.columns.values(), *(table.others if table.is_matrix else ())]
    columns = sorted({heading.column for heading in read})
    declared = COLUMNS.get(table.kind, ())
    name_roles = {*_NAME_FIELDS, *(field.role for field in declared if isinstance(field.kind, Name))}
    name_columns = {cell.column for field, cell in table.columns.items() if field in name_roles}
    widest = table.headings[-1].column
    for number in table.rows:
        cells = [sheet.cell(number, column) for column in columns if column in sheet.rows[number]]
        # What is merged down from above belongs to the row above, or to the headings.
        if all(cell.origin[0] < number for cell in cells):
            continue
        row = _Row(Record(table, number), cells, name_columns, known)
        if not _is_record(row):
            log.skip_row(cells[0])
            continue
        if sheet.book.separator == "," and _overflows(row.line, widest):
            message = Message(
                "The row has more fields than there are headings. "
                "A name or a number with a comma in it needs quotation marks."
            )
            log.fault(message, row.line[-1])
        log.use_row(sheet, number)
        yield row.record


def _overflows(line: list[Cell], widest: int) -> bool:
    """Whether a comma has pushed the row along, rather than a note being added to it."""
    return any(is_day(cell) or numbers.readings(cell) for cell in line if cell.column > widest)
