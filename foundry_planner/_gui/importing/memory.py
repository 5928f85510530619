"""The columns that the planner has picked, kept for next month's file."""

import json
from collections.abc import Iterable

from PySide6.QtCore import QSettings

from foundry_planner._files.reading.options import MAPPABLE_COLUMNS, ColumnMapping

_KEY = "import/columns"
_MOST_KEPT = 30


def remembered_columns() -> tuple[ColumnMapping, ...]:
    """The latest first. Settings that cannot be understood only mean that the planner is asked again."""
    try:
        mappings = [ColumnMapping.from_json(data) for data in json.loads(str(QSettings().value(_KEY, "[]")))]
        return tuple(mapping for mapping in mappings if mapping.table in MAPPABLE_COLUMNS)
    except (ValueError, TypeError, KeyError, AttributeError):
        return ()


def remember_columns(mappings: Iterable[ColumnMapping]) -> None:
    kept = list(dict.fromkeys((*mappings, *remembered_columns())))[:_MOST_KEPT]
    QSettings().setValue(_KEY, json.dumps([mapping.to_json() for mapping in kept]))


def forget_columns() -> None:
    QSettings().remove(_KEY)
