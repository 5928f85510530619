"""Whether a part of a workbook is read, found by reading the workbook again without it.

So there is no second list of what the reader understands, to fall behind the first.
"""

import tempfile
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from foundry_planner._files.reading import AmbiguousDates, ReadOptions, read_books
from foundry_planner._files.reading.grids.opening import open_book
from foundry_planner._files.reading.grids.sheet import Book, Sheet, Value
from foundry_planner._model.faults import InputError
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem


class Held(NamedTuple):
    """This is all that a reading takes from a workbook."""

    problem: Problem
    plan: Plan | None


def held_by(book: Book) -> Held | None:
    """None if it cannot be read."""
    try:
        try:
            reading = read_books([book])
        except AmbiguousDates:  # Either order shows which cells are read.
            reading = read_books([book], options=ReadOptions(date_order="dmy"))
    except InputError:
        return None
    return Held(reading.problem, reading.plan)


def grids_of(content: bytes) -> Book:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "plan.xlsx")
        path.write_bytes(content)
        return open_book(path)


def holds_the_same(path: Path, earlier: bytes) -> bool:
    """Whether a workbook gives the month and plan that it gave with its earlier content."""
    try:
        now, before = held_by(open_book(path)), held_by(grids_of(earlier))
    except (InputError, OSError):
        return False
    return now is not None and now == before


def without_row(sheet: Sheet, row: int) -> Book:
    return _with_rows(sheet, {number: cells for number, cells in sheet.rows.items() if number != row})


def without_column(sheet: Sheet, column: int) -> Book:
    rows = {}
    for number, cells in sheet.rows.items():
        if others := {place: value for place, value in cells.items() if place != column}:
            rows[number] = others
    return _with_rows(sheet, rows)


def without_sheets(book: Book, names: set[str]) -> Book:
    copy = replace(book, sheets=[])
    copy.sheets += [replace(sheet, book=copy) for sheet in book.sheets if sheet.name not in names]
    return copy


def _with_rows(sheet: Sheet, rows: Mapping[int, dict[int, Value]]) -> Book:
    copy = without_sheets(sheet.book, set())
    copy.sheets[sheet.book.sheets.index(sheet)].rows = dict(rows)
    return copy
