"""What the planner is shown when they are to pick a table's columns."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from foundry_planner._files.reading.grids.opening import open_book
from foundry_planner._files.reading.grids.sheet import Book, Cell
from foundry_planner._files.reading.headings import assign, meaning_of
from foundry_planner._files.reading.options import MAPPABLE_COLUMNS

_ROWS, _COLUMNS = 50, 100


@dataclass(frozen=True)
class SheetPreview:
    name: str
    rows: tuple[tuple[str, ...], ...]
    """The first rows, all of one length, from A1."""


def preview(path: str | os.PathLike[str]) -> tuple[SheetPreview, ...]:
    """The first rows of each sheet that holds anything. Raises InputError."""
    previews = []
    for sheet in open_book(Path(path)).sheets:
        if filled := list(islice(sheet.rows, _ROWS)):
            rows = sorted({*filled, *range(1, min(filled[-1], _ROWS))})
            columns = range(1, min(_COLUMNS, max(max(sheet.rows[row]) for row in filled)) + 1)
            texts = tuple(tuple(sheet.cell(row, column).text for column in columns) for row in rows)
            previews.append(SheetPreview(sheet.name, texts))
    return tuple(previews)


def likely_columns(table: str, headings: Sequence[str]) -> dict[str, int]:
    """The index of each field's heading, as far as they are recognised."""
    sheet = Book(Path()).add_sheet("")
    cells = [Cell(sheet, 1, index, text) for index, text in enumerate(headings)]
    fields = [column.field for column in MAPPABLE_COLUMNS[table]]
    found = assign([(cell, meaning_of(cell)) for cell in cells], fields)
    if table == "orders" and "order" not in found and "product" in found:
        found["order"] = found.pop("product")
    return {field: cell.column for field, cell in found.items()}
