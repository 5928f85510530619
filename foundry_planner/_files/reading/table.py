"""A table that was found on a sheet, and which of its rows are records."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.dates import weekday_spans
from foundry_planner._files.reading.days import day_number, is_day
from foundry_planner._files.reading.grids.sheet import Cell, Sheet, Unreadable
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.vocabulary import heading_fields, is_total, words
from foundry_planner._model.names import name_key
from foundry_planner._text import Message

_NAME_FIELDS = ("order", "product", "department", "machine", "mounted", "where", "label", "setting")
_TOTALS = ("total", "count", "итого", "всего")
_FOOTER = re.compile(
    r"(:$|^(printed|prepared|approved|signed|exported|generated|created|updated|date|page|notes?|rows|records"
    r"|count|average|среднее"
    r"|составил|утвердил|исполнитель|ответственный|подпись|дата|стр|страница|примечание|сформирован)\b)",
    re.IGNORECASE,
)


@dataclass(eq=False)
class Table:
    kind: str
    sheet: Sheet
    heading_row: int
    columns: dict[str, Cell]
    """Each field's heading. A matrix has the one field `label`."""
    others: list[Cell] = field(default_factory=list)
    """The remaining headings."""
    rows: list[int] = field(default_factory=list)
    mapped: bool = False
    """The planner picked its columns."""
    exact: bool = False
    """It was saved by this program, so every row is a record and names are as written."""
    embedded: bool = False
    """A matrix that shares its rows with a list."""

    @property
    def is_matrix(self) -> bool:
        return "label" in self.columns

    @property
    def span(self) -> range:
        headings = [*self.columns.values(), *(self.others if self.is_matrix else ())]
        return range(min(cell.column for cell in headings), max(cell.column for cell in headings) + 1)

    def below(self, heading: Cell) -> list[Cell]:
        return [self.sheet.cell(row, heading.column) for row in self.rows]

    def keys(self, heading: Cell) -> set[str]:
        return {name_key(cell.text) for cell in self.below(heading) if cell.value is not None}


@dataclass(frozen=True)
class Record:
    table: Table
    row: int

    def __getitem__(self, field: str) -> Cell:
        """For a field that the table lacks, an empty cell in column 0."""
        heading = self.table.columns.get(field)
        return self.table.sheet.cell(self.row, heading.column if heading else 0)

    def name(self, field: str, log: Log, *, required: bool = True) -> str | None:
        return name_in(self[field], log, exact=self.table.exact, required=required)


def name_in(cell: Cell, log: Log, *, exact: bool, required: bool = True) -> str | None:
    if isinstance(cell.value, Unreadable) or (required and cell.value is None):
        log.unexpected(cell, Message("a name"))
    elif cell.value is not None:
        return cell.value if exact and isinstance(cell.value, str) else cell.text
    return None


def column(records: Sequence[Record], field: str) -> list[Cell]:
    return [record[field] for record in records]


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


def _records(table: Table, log: Log, known: Collection[str]) -> Iterator[Record]:
    sheet = table.sheet
    headings = [*table.columns.values(), *(table.others if table.is_matrix else ())]
    headings.sort(key=lambda heading: heading.column)
    name_columns = {cell.column for field, cell in table.columns.items() if field in _NAME_FIELDS}
    widest = max(cell.column for cell in (*table.columns.values(), *table.others))
    for row in table.rows:
        cells = [cell for heading in headings if (cell := sheet.cell(row, heading.column)).value is not None]
        # What is merged down from above belongs to the row above, or to the headings.
        if all(cell.origin[0] < row for cell in cells):
            continue
        # A saved order has a due day, so a row without one was added by the planner.
        is_ours = table.exact and not (table.kind == "orders" and Record(table, row)["due"].value is None)
        if not is_ours and _is_remark(table, cells, name_columns, known):
            log.skip_row(cells[0])
            continue
        if sheet.book.separator == "," and _overflows(sheet.line(row), widest):
            message = Message(
                "The row has more fields than there are headings. "
                "A name or a number with a comma in it needs quotation marks."
            )
            log.fault(message, sheet.line(row)[-1])
        log.use_row(sheet, row)
        yield Record(table, row)


def _overflows(line: list[Cell], widest: int) -> bool:
    """Whether a comma has pushed the row along, rather than a note being added to it."""
    return line[-1].column > widest and any(
        is_day(cell) or numbers.readings(cell) for cell in line if cell.column > widest
    )


def _is_remark(table: Table, cells: list[Cell], name_columns: set[int], known: Collection[str]) -> bool:
    row = cells[0].row
    if len(cells) > 1 and len({cell.origin for cell in cells}) == 1:
        return True
    if row <= table.heading_row + 2 and _numbers_the_columns(table.sheet.line(row)):
        return True
    names = [cell for cell in cells if cell.column in name_columns]
    values = [cell for cell in cells if cell.column not in name_columns]
    if any(name_key(cell.text) in known for cell in names):
        return False
    if not any(re.search(r"[^\W_]", cell.text) or isinstance(cell.value, Unreadable) for cell in cells):
        return bool(names) or not table.is_matrix
    record = Record(table, row)
    # With a name and a due day, "Total pump" is an order, and so is a row for a customer called Total.
    is_dated = is_day(record["due"])
    is_named_twice = record["order"].value is not None and record["product"].value is not None
    labels = [cell.text for cell in table.sheet.line(row) if isinstance(cell.value, str)]
    if is_dated and is_named_twice:
        return False
    # "Total shutdown" is a note on a line of the calendar. A count of lines has its label first.
    start = record["from"]
    if is_day(start) or weekday_spans(start.text):
        return day_number(start) is not None and words(table.sheet.line(row)[0].text) in _TOTALS
    if names and (is_dated or is_named_twice):
        labels = [cell.text for cell in names if not (is_dated and " " in cell.text)]
    if any(map(is_total, labels)):
        return True
    is_order = bool(numbers.readings(record["quantity"])) and (
        record["due"].value is not None or is_named_twice
    )
    if _FOOTER.search(cells[0].text) and not is_order:
        return True
    stands_apart = row - 1 not in table.sheet.rows
    if len(cells) == 1 and re.match(r"\d+ ?[=–—-] ?[^\W\d]", cells[0].text) and not is_day(cells[0]):
        return True  # A legend: "0 = closed".
    if any(_is_data(cell, table) for cell in values):
        return False
    if table.is_matrix or "can" in table.columns:
        return not (names and values)
    if len(table.columns) == len(name_columns):
        # A list of names alone: a note is a sentence, or stands apart.
        return len(cells) == 1 and (len(cells[0].text.split()) > 3 or stands_apart)
    if row == table.heading_row + 1 and _holds_units(names, values):
        return True
    return len(cells) < (2 if "from" in table.columns and not stands_apart else 3)


def _holds_units(names: list[Cell], values: list[Cell]) -> bool:
    """Or the second line of the headings."""
    has_digits = any(re.search(r"\d", cell.text) for cell in (*names, *values))
    return not has_digits and (not names or any(heading_fields(cell.text) for cell in (*names, *values)))


def _is_data(cell: Cell, table: Table) -> bool:
    if not isinstance(cell.value, str) or re.match(r"[-+~≈<>]? ?\d", cell.text) or is_day(cell):
        return True
    return table.kind == "calendar" and bool(weekday_spans(cell.text))


def _numbers_the_columns(line: list[Cell]) -> bool:
    """Official forms put 1, 2, 3, … under their headings."""
    texts = list({cell.origin: cell.text for cell in line}.values())
    return len(texts) > 2 and texts == [str(number) for number in range(1, len(texts) + 1)]
