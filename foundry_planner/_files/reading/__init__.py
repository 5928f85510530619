"""Reads a month as planners keep it: files, then grids of cells, then tables, then a Problem."""

from foundry_planner._files.reading.files import Reading, open_books, read_books, read_files
from foundry_planner._files.reading.grids.delimited import book_of_text
from foundry_planner._files.reading.options import (
    MAPPABLE_COLUMNS,
    AmbiguousDates,
    ColumnMapping,
    ReadOptions,
    SeveralSheets,
    TableNotFound,
    UnclearColumns,
)
from foundry_planner._files.reading.orders.reading import LeftOut
from foundry_planner._files.reading.reviewing import Review, ReviewedColumn, ReviewedRow, Tally, review

__all__ = [
    "MAPPABLE_COLUMNS",
    "AmbiguousDates",
    "ColumnMapping",
    "LeftOut",
    "ReadOptions",
    "Reading",
    "Review",
    "ReviewedColumn",
    "ReviewedRow",
    "SeveralSheets",
    "TableNotFound",
    "Tally",
    "UnclearColumns",
    "book_of_text",
    "open_books",
    "read_books",
    "read_files",
    "review",
]
