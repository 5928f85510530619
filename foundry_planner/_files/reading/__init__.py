"""Reads a month as planners keep it: files, then grids of cells, then tables, then a Problem."""

from foundry_planner._files.reading.files import FaultyMonth, Reading, SheetPreview, preview, read_files
from foundry_planner._files.reading.options import (
    MAPPABLE_COLUMNS,
    AmbiguousDates,
    ColumnMapping,
    ReadOptions,
    TableNotFound,
)

__all__ = [
    "MAPPABLE_COLUMNS",
    "AmbiguousDates",
    "ColumnMapping",
    "FaultyMonth",
    "ReadOptions",
    "Reading",
    "SheetPreview",
    "TableNotFound",
    "preview",
    "read_files",
]
