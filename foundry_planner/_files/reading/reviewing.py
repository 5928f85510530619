"""How a table was read, for the planner to check: its columns' roles, and the lines taken and left out."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from foundry_planner._files.reading.files import FilesReader, Reading
from foundry_planner._files.reading.grids.sheet import Book, Sheet
from foundry_planner._files.reading.headings import assign, list_roles_of, meaning_of
from foundry_planner._files.reading.options import MAPPABLE_COLUMNS, ColumnMapping, ReadOptions
from foundry_planner._files.reading.orders.reading import ListPart
from foundry_planner._files.reading.orders.selection import Line
from foundry_planner._files.reading.table import Table, column_names
from foundry_planner._model.faults import InputError
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message

_ROWS_SHOWN = 200
_ROWS_SEARCHED = 50
_TAKEN = Message("taken")
_NO_LINE = Message("headings, totals and notes")


@dataclass(frozen=True)
class ReviewedColumn:
    """A column, and what it was taken for."""

    heading: str
    """Its name, which no other column has."""
    role: str | None
    why: Message | None = None


@dataclass(frozen=True)
class ReviewedRow:
    """A row of the sheet, with a text for each column."""

    number: int
    cells: tuple[str, ...]
    left_out: Message | None = None


@dataclass(frozen=True)
class Tally:
    """The lines that were taken, or left out for one reason."""

    why: Message
    lines: int = 0
    pieces: float = 0.0


@dataclass(frozen=True)
class Review:
    """A table as it was read. If it could not be, as far as it was understood."""

    table: str
    sheets: tuple[str, ...]
    sheet: str = ""
    heading_row: int = 1
    columns: tuple[ReviewedColumn, ...] = ()
    rows: tuple[ReviewedRow, ...] = ()
    """The first ones."""
    taken: Tally = Tally(_TAKEN)
    left_out: tuple[Tally, ...] = ()
    error: InputError | None = None
    reading: Reading | None = None
    """None exactly when there is an error."""
    is_known: bool = False
    """It has our own headings, or those that the month's kept choices name: nothing need be asked."""

    @property
    def mapping(self) -> ColumnMapping:
        columns = tuple((column.role, column.heading) for column in self.columns if column.role)
        return ColumnMapping(self.table, columns, self.sheet, self.heading_row)


def review(
    books: Sequence[Book],
    table: str = "orders",
    *,
    options: ReadOptions = ReadOptions(),  # noqa: B008 - it is frozen
    base: Problem | None = None,
    only: Collection[str] | None = None,
) -> Review:
    """Reads as `read_books` does, and raises nothing: an InputError is part of the review."""
    sheets = [sheet for book in books for sheet in book.sheets if sheet.rows]
    reader = FilesReader(books, options, base, only)
    found = Review(table, tuple(dict.fromkeys(sheet.name for sheet in sheets)))
    try:
        found = replace(found, reading=reader.read())
    except InputError as error:
        found = replace(found, error=error)
    if not sheets:
        return found
    given = next((mapping for mapping in options.mappings if mapping.table == table), None)
    if table != "orders":
        return _of_plant_table(found, reader.tables(table), sheets, given)
    if reader.orders.parts:
        return _of_orders(found, reader.orders.parts)
    if given and given.heading_row and not given.columns and only == {"orders"}:
        return _of_plant_table(found, [], sheets, given)
    # The reading stopped short of the orders. They are shown as they would be read by themselves.
    sheet, row = _likely_headings(sheets, given, reader.tables("orders"))
    alone = replace(options, mappings=(ColumnMapping(table, (), sheet.name, row),))
    shown = review([sheet.book], options=alone, base=base or Problem(days=1), only={"orders"})
    return replace(shown, sheets=found.sheets, error=found.error, reading=found.reading, is_known=False)


def _of_orders(found: Review, parts: Sequence[ListPart]) -> Review:
    orders, roles, table = parts[0].orders, parts[0].roles, parts[0].orders.table
    of_periods = dict.fromkeys(orders.periods, Message("the pieces that are due then"))
    reasons = roles.reasons | of_periods
    columns = tuple(ReviewedColumn(c.name, roles.of(c), reasons.get(c)) for c in orders.columns)

    # A schedule's row has several lines, and is taken if any is.
    fates = {line.record.row: line.left_out for line in sorted(parts[0].lines, key=lambda x: not x.left_out)}
    below = (row for row in table.sheet.rows if table.heading_row < row <= max(table.rows, default=0))
    rows = tuple(
        ReviewedRow(
            row, tuple(c.at(row).text for c in orders.columns), fates.get(row, _NO_LINE) if fates else None
        )
        for row in sorted({*table.rows[:1], *islice(below, _ROWS_SHOWN)})
    )
    lines = [line for part in parts for line in part.lines]
    reasons_left_out = dict.fromkeys(line.left_out for line in lines if line.left_out)
    return replace(
        found,
        sheet=table.sheet.name,
        heading_row=table.heading_row,
        columns=columns,
        rows=rows,
        taken=_tally(_TAKEN, [line for line in lines if line.left_out is None]),
        left_out=tuple(_tally(why, [x for x in lines if x.left_out == why]) for why in reasons_left_out),
        is_known=found.error is None and all(map(_is_known, parts)),
    )


def _tally(why: Message, lines: Sequence[Line]) -> Tally:
    return Tally(why, len(lines), sum(max(0.0, line.pieces or 0.0) for line in lines))


def _is_known(part: ListPart) -> bool:
    table, roles = part.orders.table, part.roles
    if table.picks:
        given = {*roles.columns, *(["status"] if roles.statuses else [])}
        return given <= {role for role, _ in table.picks}
    is_sure = all(min(column.ranks.values(), default=2) <= 1 for column in roles.columns.values())
    is_plain = not (roles.statuses or roles.notices or part.orders.periods or "ordered" in roles.columns)
    has_groups = any(column.level for column in roles.columns.values())
    return table.exact or (is_sure and is_plain and not has_groups and not part.orders.is_export)


def _of_plant_table(
    found: Review, tables: Sequence[Table], sheets: Sequence[Sheet], given: ColumnMapping | None
) -> Review:
    sheet, heading_row = _likely_headings(sheets, given, tables)
    line = [cell for cell in sheet.line(heading_row) if cell.origin[1] == cell.column]
    fields = [role.field for role in MAPPABLE_COLUMNS[found.table]]
    names = column_names(line, line)
    if tables:
        by_field = {"product" if f == "label" else f: cell for f, cell in tables[0].columns.items()}
    elif given and given.columns:
        by_field = {field: cell for field, name in given.columns for cell in line if names[cell] == name}
    else:
        by_field = assign([(cell, meaning_of(cell)) for cell in line], fields)
    roles = {cell: field for field, cell in by_field.items() if field in fields}
    below = islice((row for row in sheet.rows if row > heading_row), _ROWS_SHOWN)
    return replace(
        found,
        sheet=sheet.name,
        heading_row=heading_row,
        columns=tuple(ReviewedColumn(names[cell], roles.get(cell)) for cell in line),
        rows=tuple(ReviewedRow(row, tuple(sheet.cell(row, c.column).text for c in line)) for row in below),
        taken=Tally(_TAKEN, sum(len(table.rows) for table in tables)),
        is_known=found.error is None,
    )


def _likely_headings(
    sheets: Sequence[Sheet], given: ColumnMapping | None, tables: Sequence[Table]
) -> tuple[Sheet, int]:
    """Where the planner says, or the table was found, or else the top row that is most like headings."""
    named = [sheet for sheet in sheets if given and sheet.name == given.sheet]
    if named and given and given.heading_row:
        return named[-1], given.heading_row
    for table in tables:
        if not named or table.sheet in named:
            return table.sheet, table.heading_row

    def likeness(place: tuple[Sheet, int]) -> tuple[int, ...]:
        sheet, row = place
        line = sheet.line(row)
        roles = {role for cell in line for role in list_roles_of(cell)}
        wordy = sum(any(map(str.isalpha, cell.text)) for cell in line)
        return (
            not sheet.hidden,
            sheet.book is sheets[-1].book,
            wordy > 1,
            min(len(roles), 3) * (2 * wordy > len(line)),
            wordy,
            len(sheet.rows),
        )

    places = [(sheet, row) for sheet in named or sheets for row in islice(sheet.rows, _ROWS_SEARCHED)]
    return max(places, key=likeness)
