"""A sheet as a person sees it. Rows and columns are counted from 1."""

import datetime as dt
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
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


Value = str | float | bool | dt.date | Unreadable


class Cell(NamedTuple):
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
    def text(self) -> str:
        match self.value:
            case None:
                return ""
            case str(text):
                return tidy(text)
            case bool(flag):
                return str(flag).upper()
            case float(number):
                return f"{number:.15g}"
            case Unreadable(error):
                return error or "=…"
        return str(self.value)


@dataclass(eq=False)
class Sheet:
    book: "Book"
    name: str
    label: str
    """The name as it stands in a cell's address."""
    hidden: bool = False
    rows: dict[int, dict[int, Value]] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    """(top, left, bottom, right)"""
    origins: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)

    def put(self, row: int, column: int, value: Value) -> None:
        if isinstance(value, str) and not (value.strip() if value.isascii() else tidy(value)):
            return
        self.book.count_cell()
        self.rows.setdefault(row, {})[column] = value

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
