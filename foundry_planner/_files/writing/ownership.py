"""Telling what we wrote in a workbook from what the planner added.

A saved workbook lists its sheets in its document properties, which Excel and LibreOffice keep.
So it is known again whatever language it was saved in.
"""

import warnings
import zipfile
from collections.abc import Collection
from contextlib import closing
from pathlib import Path
from xml.etree import ElementTree

from openpyxl import Workbook, load_workbook
from openpyxl.packaging.custom import StringProperty

from foundry_planner._files.layout import FORMAT_VERSION
from foundry_planner._files.writing.errors import WouldOverwrite
from foundry_planner._text import Message, Names

_VERSION = "Foundry Planner format"
_SHEET = "Foundry Planner sheet "
_ANY_WIDTH = "any"
_MOST_BYTES = 1 << 20
_ROWS_SEARCHED = 2000


def sign(book: Workbook, *, growing: Collection[str]) -> None:
    """Record each sheet and its width. Columns added to a `growing` sheet are read, so are not lost."""
    record = {_VERSION: str(FORMAT_VERSION)}
    for sheet in book.worksheets:
        record[_SHEET + sheet.title] = _ANY_WIDTH if sheet.title in growing else str(sheet.max_column)
    for name, value in record.items():
        book.custom_doc_props.append(StringProperty(name=name, value=value))  # type: ignore[attr-defined]


def refuse_to_lose_work(path: Path) -> None:
    """Raises WouldOverwrite unless all of the file is ours."""
    foreign = Message("{file} was not saved by Foundry Planner, and all in it would be lost.", file=path)
    try:
        record = _properties(path)
        version = int(record[_VERSION])
        sheets, widened = _additions(path, record)
    except Exception as error:  # Whatever keeps us from knowing the file, it is not ours to replace.
        raise WouldOverwrite(foreign) from error
    if version > FORMAT_VERSION:
        raise WouldOverwrite(
            Message("{file} was saved by a newer Foundry Planner, and all in it would be lost.", file=path)
        )
    if sheets:
        raise WouldOverwrite(
            Message(
                "{n} [sheet|sheets] added to {file} would be lost: {sheets}.",
                n=len(sheets),
                file=path,
                sheets=Names(sheets),
            )
        )
    if widened:
        raise WouldOverwrite(
            Message("Columns added to {file} would be lost, in: {sheets}.", file=path, sheets=Names(widened))
        )


def _properties(path: Path) -> dict[str, str]:
    """Read by hand, since a stranger's workbook may be too large to load."""
    with zipfile.ZipFile(path) as archive, archive.open("docProps/custom.xml") as part:
        root = ElementTree.fromstring(part.read(_MOST_BYTES))
    return {entry.get("name", ""): "".join(entry.itertext()).strip() for entry in root}


def _additions(path: Path, record: dict[str, str]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Sheets that were added, and sheets of ours that have gained columns."""
    with (
        warnings.catch_warnings(action="ignore"),
        path.open("rb") as file,
        closing(load_workbook(file, read_only=True)) as book,
    ):
        widened = []
        for sheet in book.worksheets:
            width = record.get(_SHEET + sheet.title, _ANY_WIDTH)
            if width != _ANY_WIDTH:
                beyond = sheet.iter_rows(min_col=int(width) + 1, max_row=_ROWS_SEARCHED, values_only=True)
                if any(value is not None for row in beyond for value in row):
                    widened.append(sheet.title)
        return tuple(name for name in book.sheetnames if _SHEET + name not in record), tuple(widened)
