"""Telling what we wrote in a workbook from what the planner added.

A saved workbook lists its sheets in its document properties, which Excel and LibreOffice keep.
So it is known again whatever language it was saved in.
"""

import warnings
import zipfile
import zlib
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from openpyxl import Workbook, load_workbook
from openpyxl.packaging.custom import StringProperty

from foundry_planner._files.layout import FORMAT_VERSION
from foundry_planner._files.writing.errors import WouldOverwrite
from foundry_planner._text import Message, Names

_VERSION = "Foundry Planner format"
_SHEET = "Foundry Planner sheet "
_TEXT = "Foundry Planner text "
_MARKS = "marks"
_ANY_WIDTH = "any"
"""Never written, but a workbook of format version 1 may hold it."""
_MOST_BYTES = 1 << 20
_LONGEST_MARK = 3


class EditArea(NamedTuple):
    """Edits are read in these rows, and in so many columns from the first. A report has no such area."""

    top: int = 0
    bottom: int = 0
    right: int = 0


def sign(
    book: Workbook, version: int, *, growing: Collection[str], edit_areas: Mapping[str, EditArea]
) -> None:
    """Record each sheet, its width, and what stands outside its area.

    Columns of marks or numbers that are added to a `growing` sheet are read, so are not lost.
    """
    record = {_VERSION: str(version)}
    for sheet in book.worksheets:
        record[_SHEET + sheet.title] = _MARKS if sheet.title in growing else str(sheet.max_column)
        if (area := edit_areas.get(sheet.title)) is not None:
            # Until they are saved, numbers are held as text.
            rows = ([0 if c.value and c.data_type == "n" else c.value for c in row] for row in sheet.rows)
            record[_TEXT + sheet.title] = " ".join(map(str, (*area, _digest(rows, area))))
    for name, value in record.items():
        book.custom_doc_props.append(StringProperty(name=name, value=value))  # type: ignore[attr-defined]


def refuse_to_lose_work(path: Path) -> None:
    """Raises WouldOverwrite unless all of the file is ours."""
    foreign = Message("{file} was not saved by Foundry Planner, and all in it would be lost.", file=path)
    try:
        record = _properties(path)
        version = int(record[_VERSION])
        sheets, widened, annotated = _additions(path, record)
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
    if annotated:
        raise WouldOverwrite(
            Message("Notes added to {file} would be lost, in: {sheets}.", file=path, sheets=Names(annotated))
        )
    if _has_comments(path):
        raise WouldOverwrite(Message("Comments on the cells of {file} would be lost.", file=path))


def _properties(path: Path) -> dict[str, str]:
    """Read by hand, since a stranger's workbook may be too large to load."""
    with zipfile.ZipFile(path) as archive, archive.open("docProps/custom.xml") as part:
        root = ElementTree.fromstring(part.read(_MOST_BYTES))
    return {entry.get("name", ""): "".join(entry.itertext()).strip() for entry in root}


def _has_comments(path: Path) -> bool:
    with zipfile.ZipFile(path) as archive:
        return any(name.startswith("xl/comments") for name in archive.namelist())


def _additions(path: Path, record: dict[str, str]) -> tuple[tuple[str, ...], ...]:
    """Sheets that were added, sheets of ours that have gained columns, and those that have gained notes."""
    with (
        warnings.catch_warnings(action="ignore"),
        path.open("rb") as file,
        closing(load_workbook(file, read_only=True)) as book,
    ):
        added = tuple(name for name in book.sheetnames if _SHEET + name not in record)
        widened, annotated = [], []
        for sheet in (sheet for sheet in book.worksheets if sheet.title not in added):
            sheet.reset_dimensions()  # Or a stray cell in a far corner would pad every row.
            rows = list(sheet.values)
            if _is_widened(rows, record[_SHEET + sheet.title]):
                widened.append(sheet.title)
            if text := record.get(_TEXT + sheet.title):
                top, bottom, right, digest = map(int, text.split())
                if _digest(rows, EditArea(top, bottom, right)) != digest:
                    annotated.append(sheet.title)
        return added, tuple(widened), tuple(annotated)


def _is_widened(rows: Sequence[Sequence[object]], width: str) -> bool:
    if width == _MARKS:
        return any(isinstance(v, str) and len(v) > _LONGEST_MARK for row in rows[1:] for v in row[1:])
    return width != _ANY_WIDTH and any(value is not None for row in rows for value in row[int(width) :])


def _digest(rows: Iterable[Sequence[object]], area: EditArea) -> int:
    """Of the cells that are not read: those outside the area, or alone in their row.

    It leaves out what sorting, or saving in another program, may change: order, spaces and numbers' values.
    """
    texts = []
    for number, row in enumerate(rows, 1):
        is_read = area.top <= number <= area.bottom and sum(value is not None for value in row) > 1
        for value in row[area.right if is_read else 0 :]:
            if value not in (None, ""):
                texts.append("".join(value.split()) if isinstance(value, str) else "0")
    return zlib.crc32(" ".join(sorted(texts)).encode(errors="replace"))
