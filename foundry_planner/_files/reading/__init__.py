"""Reads a month as planners keep it: files, then grids of cells, then tables, then a Problem."""

from foundry_planner._files.reading.files import Reading, open_books, read_books, read_files
from foundry_planner._files.reading.options import (
    MAPPABLE_COLUMNS,
    AmbiguousDates,
    ColumnMapping,
    ReadOptions,
    TableNotFound,
)
from foundry_planner._files.reading.previews import likely_columns, preview

__all__ = [
    "MAPPABLE_COLUMNS",
    "AmbiguousDates",
    "ColumnMapping",
    "ReadOptions",
    "Reading",
    "TableNotFound",
    "likely_columns",
    "open_books",
    "preview",
    "read_books",
    "read_files",
]
