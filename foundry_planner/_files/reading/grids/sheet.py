"""A sheet as a person sees it. Rows and columns are counted from 1."""

import datetime as dt
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from foundry_planner._model.limits import Limit
from foundry_planner._model.names import tidy
from foundry_planner._text import Message

FILE_MEGABYTES = Limit(Message("The file's size in MB"), 50)
UNPACKED_MEGABYTES = Limit(Message("The workbook's unpacked size in MB"), 100)
CELLS = Limit(Message("Filled cells"), 1_000_000)
SHEETS = Limit(Message("Sheets"), 1_000)
LINES = Limit(Message("Lines of a text file"), 2_000_000)
LINE = Limit(Message("Characters in a line"), 100_000)

EPOCH_1900, EPOCH_1904 = dt.date(1899, 12, 30), dt.date(1904, 1, 1)

DAMAGED = Message("The file is damaged or cut short. Open it in a spreadsheet program and save it again.")

_tidy = lru_cache(maxsize=65_536)(tidy)


class BadFile(Exception):
    """The whole file is refused."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


def keep_within(limit: Limit, count: float) -> None:
    if count > limit.most:
        raise BadFile(Message("{what}: over the limit of {most}.", what=limit.what, most=limit.most))


@dataclass(frozen=True)
class Unreadable:
    """An error value or, with no `error`, a formula that has no stored result."""

    error: str | None = None


class Code(float):
    """A number that its format shows as a code, such as 00417: text as a name, and a number as a quantity."""

    shown: str

    def __new__(cls, number: float, shown: str = "") -> "Code":
        code = super().__new__(cls, number)
        code.shown = shown
        return code


class Merge(NamedTuple):
    """A block of cells that are shown as one."""

    top: int
    left: int
    bottom: int
    right: int


Value = str | float | bool | dt.date | Unreadable


class Cell(NamedTuple):
    """A place on a sheet, and its value. An empty cell has None."""

    sheet: "Sheet"
    row: int
    column: int
    value: Value | None = None

    @property
    def origin(self) -> tuple[int, int]:
        """Where the value is kept: for a merged cell, its top left."""
        position = (self.row, self.column)
        return self.sheet.origins.get(position, position)

    @property
    def address(self) -> str:
        row, column = self.origin
        return f"{self.sheet.label}!{column_letters(column)}{row}"

    @property
    def time_of_day(self) -> dt.time | None:
        """The time that is stored with a date, unless it is midnight."""
        return self.sheet.times.get(self.origin)

    @property
    def text(self) -> str:
        match self.value:
            case None:
                return ""
            case str(text):
                return _tidy(text)
            case Code(shown=shown):
                return shown
            case bool(flag):
                return str(flag).upper()
            case float(number):
                return f"{number:.15g}"
            case Unreadable(error):
                return error or "=…"
        return str(self.value)


@dataclass(eq=False)
class Sheet:
    """The filled cells of one sheet, by row and then by column."""

    book: "Book"
    name: str
    label: str
    """The name as it stands in a cell's address."""
    hidden: bool = False
    rows: dict[int, dict[int, Value]] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    merged: list[Merge] = field(default_factory=list)
    origins: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)
    """For each merged cell, the top left one of its block."""
    times: dict[tuple[int, int], dt.time] = field(default_factory=dict)
    """Kept apart from their dates, since Python cannot compare a date with a date and time."""

    def put(self, row: int, column: int, value: Value) -> None:
        """Blank text leaves the cell empty."""
        if isinstance(value, str):
            if not (value.strip() if value.isascii() else _tidy(value)):
                return
        elif isinstance(value, dt.datetime):
            if value.time() != dt.time():
                self.times[row, column] = value.time()
            value = value.date()
        self.book.count_cell()
        if row not in self.rows:
            self.rows[row] = {}
        self.rows[row][column] = value

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        if bottom > top or right > left:
            self.merged.append(Merge(top, left, bottom, right))
            keep_within(CELLS, len(self.merged))

    def cell(self, row: int, column: int) -> Cell:
        return Cell(self, row, column, self.rows.get(row, {}).get(column))

    def line(self, row: int) -> list[Cell]:
        """The row's filled cells, from the left."""
        return [Cell(self, row, column, value) for column, value in sorted(self.rows.get(row, {}).items())]

    def finish(self) -> None:
        """Sorts the rows, and gives each merged value to all the cells that it covers."""
        self.rows = dict(sorted(self.rows.items()))
        filled = list(self.rows)
        width = max((max(row) for row in self.rows.values()), default=0)
        for top, left, bottom, right in self.merged:
            if (value := self.cell(top, left).value) is None:
                continue
            for row in filled[bisect_left(filled, top) : bisect_right(filled, bottom)]:
                for column in range(left, min(right, width) + 1):
                    self.put(row, column, value)
                    self.origins[row, column] = (top, left)


@dataclass(eq=False)
class Book:
    """The sheets of one file or pasted block."""

    path: Path
    sheets: list[Sheet] = field(default_factory=list)
    epoch: dt.date = EPOCH_1900
    separator: str | None = None
    """Of a text file."""
    guessed_encoding: str | None = None
    cells: int = 0

    def add_sheet(self, name: str, *, hidden: bool = False) -> Sheet:
        self.sheets.append(Sheet(self, name, name, hidden))
        keep_within(SHEETS, len(self.sheets))
        return self.sheets[-1]

    def add_file_sheet(self) -> Sheet:
        """The one sheet of a format that names none. Its addresses bear the file's name."""
        sheet = self.add_sheet(self.path.stem)
        sheet.label = self.path.name
        return sheet

    def count_cell(self) -> None:
        self.cells += 1
        if self.cells > CELLS.most:
            keep_within(CELLS, self.cells)


def column_letters(column: int) -> str:
    letters = ""
    while column > 0:
        column, digit = divmod(column - 1, 26)
        letters = chr(ord("A") + digit) + letters
    return letters
