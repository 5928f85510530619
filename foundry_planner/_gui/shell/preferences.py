"""What is remembered from one start to the next."""

import os
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QByteArray, QSettings, QStandardPaths

_Value = TypeVar("_Value", str, int, QByteArray)
_MOST_RECENT = 8


def data_folder() -> Path:
    """Holds the log and recovery copies. It may not exist yet."""
    usual = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(os.environ.get("FOUNDRY_PLANNER_HOME") or Path(usual, "foundry-planner"))


def recall(key: str, default: _Value) -> _Value:
    """A value that is missing or damaged gives the default."""
    value = QSettings().value(key)
    if isinstance(default, int) and isinstance(value, str) and value.isdecimal() and len(value) < 10:
        value = int(value)
    return value if isinstance(value, type(default)) else default


def remember(key: str, value: str | int | QByteArray) -> None:
    QSettings().setValue(key, value)


def last_folder() -> Path:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    choices = (recall("folder", ""), documents)
    return next((Path(folder) for folder in choices if folder and os.path.isdir(folder)), Path.home())  # noqa: PTH112


def recent_files() -> list[Path]:
    return [Path(line) for line in recall("recent", "").split("\n") if line]


def remember_file(path: Path) -> None:
    remember("folder", str(path.parent))
    set_recent_files([path, *(other for other in recent_files() if other != path)])


def set_recent_files(paths: list[Path]) -> None:
    remember("recent", "\n".join(map(str, paths[:_MOST_RECENT])))
