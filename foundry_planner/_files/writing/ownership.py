"""Telling what we wrote in a workbook from what the planner added.

A saved workbook describes its sheets in its document properties, which Excel and LibreOffice keep.
So it is known again whatever language it was saved in, and whichever sheets it has.
"""

import datetime as dt
import textwrap
import warnings
import zipfile
import zlib
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from typing import NamedTuple, Self
from xml.etree import ElementTree

from openpyxl import Workbook, load_workbook
from openpyxl.packaging.custom import StringProperty
from openpyxl.worksheet.worksheet import Worksheet

from foundry_planner._files.reading.vocabulary import sheet_kind

RECORD_PREFIX = "Foundry Planner "
_VERSION = "Foundry Planner format"
_WIDTH = "Foundry Planner sheet "
_TEXT = "Foundry Planner text "
_CONTENTS = "Foundry Planner contents "
_DERIVED = "Foundry Planner derived "
_TITLES = "Foundry Planner charts "
_LONGEST_ENTRY = 250
"""Excel cuts a property short after 255 characters."""
_GROWING = "marks"
_MOST_BYTES = 1 << 20
_CHARTS_OF_RELEASE_1 = {"Daily output": 2, "Выпуск по дням": 2}
"""That release recorded no contents."""
_LONGEST_SAVE = dt.timedelta(seconds=10)

_Rows = Sequence[Sequence[object]]


class EditArea(NamedTuple):
    """Edits are read in these rows, and in so many columns from the first. A report has no such area."""

    top: int = 0
    bottom: int = 0
    right: int = 0


class Place(NamedTuple):
    """This is a cell's row and column, each counted from 1."""

    row: int
    column: int


def sign(
    book: Workbook,
    version: int,
    *,
    growing: Collection[str],
    edit_areas: Mapping[str, EditArea],
    derived: Mapping[str, range],
) -> None:
    """Record each sheet: its width, its contents, and what stands outside its area.

    A `growing` sheet has a column for each department, so no fixed width. `derived` gives the columns
    within an area that only repeat what follows from the month and its plan.
    """
    record = {_VERSION: str(version)}
    for sheet in book.worksheets:
        rows = _values_of(sheet)
        titles = [chart.title.tx.rich.p[0].r[0].t for chart in sheet._charts]  # type: ignore[attr-defined]
        record[_WIDTH + sheet.title] = _GROWING if sheet.title in growing else str(sheet.max_column)
        record[_CONTENTS + sheet.title] = f"{_digest_of_all(rows)} {len(titles)}"
        if titles:
            record[_TITLES + sheet.title] = " ".join(map(_short_digest, titles))
        if (area := edit_areas.get(sheet.title)) is not None:
            record[_TEXT + sheet.title] = " ".join(map(str, (*area, _digest_outside(rows, area))))
        if columns := derived.get(sheet.title):
            record |= _record_of_derived(sheet.title, rows, columns)
    for name, value in record.items():
        book.custom_doc_props.append(StringProperty(name=name, value=value))  # type: ignore[attr-defined]


def _record_of_derived(name: str, rows: _Rows, columns: range) -> dict[str, str]:
    """Each value by itself, so that rows may be sorted, copied and deleted."""
    digests = sorted({digest for _, digest in _digests_in(rows, columns)})
    lines = textwrap.wrap(" ".join([str(columns.start), str(columns.stop), *digests]), _LONGEST_ENTRY)
    return {f"{_DERIVED}{name} {number}": line for number, line in enumerate(lines)}


@dataclass(frozen=True)
class Signature:
    """This is what `sign` recorded in a workbook."""

    record: Mapping[str, str]
    version: int
    was_saved_again: bool
    """By its dates, which is all there is to go by if it does not know its contents."""

    @classmethod
    def of(cls, path: Path) -> Self:
        """Raises any error if there is none. A stranger's workbook may be too large to load, so it is not."""
        custom, core = (part_of(path, f"docProps/{name}.xml") for name in ("custom", "core"))
        record = {entry.get("name", ""): "".join(entry.itertext()).strip() for entry in custom}
        created, modified = (core.findtext(f"{{*}}{name}", "")[:19] for name in ("created", "modified"))
        is_as_written = bool(created and modified) and (
            dt.datetime.fromisoformat(modified) - dt.datetime.fromisoformat(created) < _LONGEST_SAVE
        )
        return cls(record, int(record[_VERSION]), was_saved_again=not is_as_written)

    @property
    def sheets(self) -> list[str]:
        return [name.removeprefix(_WIDTH) for name in self.record if name.startswith(_WIDTH)]

    @property
    def knows_contents(self) -> bool:
        return any(name.startswith(_CONTENTS) for name in self.record)

    def with_added(self, sheets: Iterable[str]) -> Self:
        """As if we had written these input sheets empty, and the planner had filled them in."""
        record = dict(self.record)
        for name in sheets:
            record |= {_WIDTH + name: "0", _CONTENTS + name: f"{_digest_of_all([])} 0"}
        return replace(self, record=record)

    def wrote_chart(self, sheet: str, title: str) -> bool:
        """Earlier releases recorded only how many charts a sheet has."""
        titles = self.record.get(_TITLES + sheet)
        return titles is None or _short_digest(title) in titles.split()


@dataclass(frozen=True)
class SignedSheet:
    """This is a sheet that we wrote, compared with its record."""

    name: str
    width: int
    charts: int
    is_input: bool
    """It may have gained columns that are read."""
    is_list: bool
    """It may have gained rows that are read."""
    is_edited: bool
    may_be_edited: bool
    """It is edited, or there is no record to tell."""
    is_annotated: bool
    """Something is typed where nothing is ever read."""
    retyped: Sequence[Place]
    """The cells of its derived columns that hold something which we did not write there."""


def signed_sheets(path: Path, signature: Signature) -> list[SignedSheet]:
    with (
        warnings.catch_warnings(action="ignore"),
        path.open("rb") as file,
        closing(load_workbook(file, read_only=True)) as book,
    ):
        sheets = []
        for sheet in book.worksheets:
            if sheet.title in signature.sheets:
                sheet.reset_dimensions()  # Or a stray cell in a far corner would pad every row.
                sheets.append(_compared(sheet.title, list(sheet.values), signature.record))
        return sheets


def _compared(name: str, rows: _Rows, record: Mapping[str, str]) -> SignedSheet:
    is_recorded = _CONTENTS + name in record
    is_edited, charts = False, _CHARTS_OF_RELEASE_1.get(name, 0)
    if is_recorded:
        digest, charts = map(int, record[_CONTENTS + name].split())
        is_edited = _digest_of_all(rows) != digest
    # Release 1 may have left the width open.
    has_width = record[_WIDTH + name].isdigit()
    width = int(record[_WIDTH + name]) if has_width else max(map(len, rows), default=0)

    area, digest_outside = _area_of(name, record)
    is_input = _is_input(name, area)
    may_be_edited = is_edited or not is_recorded
    is_annotated = False
    if may_be_edited and not is_input:
        is_widened = any(value is not None for row in rows for value in row[width:])
        is_edited_report = is_edited and area == EditArea()
        differs_outside = area is not None and _digest_outside(rows, area) != digest_outside
        is_annotated = is_widened or is_edited_report or differs_outside
    return SignedSheet(
        name,
        width,
        charts,
        is_input=is_input,
        is_list=is_input or (area is not None and area.top == 1),
        is_edited=is_edited,
        may_be_edited=may_be_edited,
        is_annotated=is_annotated,
        retyped=_retyped(name, rows, record) if is_edited else (),
    )


def _retyped(name: str, rows: _Rows, record: Mapping[str, str]) -> list[Place]:
    words: list[str] = []
    for number in count():
        if (line := record.get(f"{_DERIVED}{name} {number}")) is None:
            break
        words += line.split()
    if not words:
        return []
    start, stop, *digests = words
    written = set(digests)
    return [
        place for place, digest in _digests_in(rows, range(int(start), int(stop))) if digest not in written
    ]


def _digests_in(rows: _Rows, columns: range) -> Iterator[tuple[Place, str]]:
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if column in columns and _plainly(value):
                yield Place(number, column), _short_digest(value)


def _short_digest(value: object) -> str:
    return f"{_digest([_plainly(value)]):08x}"[:6]


def _area_of(name: str, record: Mapping[str, str]) -> tuple[EditArea | None, int]:
    """With the digest of what stood outside it."""
    if _TEXT + name not in record:
        return None, 0
    top, bottom, right, digest = map(int, record[_TEXT + name].split())
    return EditArea(top, bottom, right), digest


def _is_input(name: str, area: EditArea | None) -> bool:
    """The orders have an area only for the sake of release 1."""
    kind, _ = sheet_kind(name)
    return kind == "orders" or (area is None and kind not in ("schedule", "report"))


def part_of(path: Path, name: str) -> ElementTree.Element:
    """One of a workbook's small parts."""
    with zipfile.ZipFile(path) as archive, archive.open(name) as part:
        return ElementTree.fromstring(part.read(_MOST_BYTES))


def _values_of(sheet: Worksheet) -> _Rows:
    """Until they are saved, numbers are held as text."""
    return [
        [float(str(cell.value)) if cell.value and cell.data_type == "n" else cell.value for cell in row]
        for row in sheet.rows
    ]


def _digest_of_all(rows: _Rows) -> int:
    """It leaves out what sorting, or saving in another program, may change: order, spaces and last digits."""
    lines = (
        " ".join(f"{column}={text}" for column, value in enumerate(row) if (text := _plainly(value)))
        for row in rows
    )
    return _digest(line for line in lines if line)


def _plainly(value: object) -> str:
    if isinstance(value, int | float):
        return f"{value + 0.0:.11g}"
    if isinstance(value, dt.date):
        return value.isoformat().removesuffix("T00:00:00")
    return "" if value is None else "".join(str(value).split())


def _digest_outside(rows: _Rows, area: EditArea) -> int:
    """Of the cells that are not read: those outside the area, or alone in a row. All numbers are alike."""
    texts = []
    for number, row in enumerate(rows, 1):
        is_read = area.top <= number <= area.bottom and sum(value is not None for value in row) > 1
        for value in row[area.right if is_read else 0 :]:
            if value not in (None, ""):
                texts.append("".join(value.split()) if isinstance(value, str) else "0")
    return _digest(texts)


def _digest(texts: Iterable[str]) -> int:
    return zlib.crc32(" ".join(sorted(texts)).encode(errors="replace"))
