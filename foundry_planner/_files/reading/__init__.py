"""Reads a month as planners keep it: files, then grids of cells, then tables, then a Problem."""

from foundry_planner._files.reading.files import FaultyMonth, Reading, read_files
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
    "FaultyMonth",
    "ReadOptions",
    "Reading",
    "TableNotFound",
    "likely_columns",
    "preview",
    "read_files",
]
