"""Excel's binary workbooks.

calamine gives the values. It allocates a sheet's whole rectangle and reads errors as empty, so
each sheet's records are surveyed first. Their numbers and layouts are those of [MS-XLSB].
"""

import datetime as dt
import io
import struct
from collections.abc import Iterator

from python_calamine import CalamineWorkbook

from foundry_planner._files.reading.grids.package import Package
from foundry_planner._files.reading.grids.sheet import (
    CELLS,
    EPOCH_1904,
    BadFile,
    Book,
    Sheet,
    Unreadable,
    Value,
    keep_within,
)
from foundry_planner._text import Message

_ROW, _WORKBOOK_PROPERTIES, _SHEET, _MERGE = 0, 153, 156, 176
_FILLED_CELLS = range(2, 12)
_ERROR_CELLS = (3, 11)
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_HIDDEN_ROW = 0x10
_LARGEST_RECTANGLE = 5_000_000


def read_xlsb(package: Package, workbook: str, data: bytes, book: Book) -> None:
    links = package.relations(workbook)
    for kind, record in _records(package, workbook):
        if kind == _WORKBOOK_PROPERTIES and record[0] & 1:
            book.epoch = EPOCH_1904
        elif kind == _SHEET:
            link, after = _string(record, 8)
            if link in links and links[link][0] == "worksheet":
                sheet = book.add_sheet(_string(record, after)[0], hidden=bool(record[0]))
                _survey(package, links[link][1], sheet)
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as source:
        for sheet in book.sheets:
            page = source.get_sheet_by_name(sheet.name)
            top, left = page.start or (0, 0)
            for row, values in enumerate(page.to_python(), top + 1):
                for column, value in enumerate(values, left + 1):
                    if value != "" and sheet.cell(row, column).value is None:
                        sheet.put(row, column, _value(value))


def _survey(package: Package, part: str, sheet: Sheet) -> None:
    """Notes errors, hidden rows and merged cells, and refuses a sheet that reaches too far."""
    row = filled = width = 0
    widest = sheet.cell(1, 1)
    for kind, record in _records(package, part):
        if kind == _ROW:
            row = struct.unpack_from("<I", record)[0] + 1
            if record[11] & _HIDDEN_ROW:
                sheet.hidden_rows.add(row)
        elif kind in _FILLED_CELLS:
            column = struct.unpack_from("<I", record)[0] + 1
            filled += 1
            keep_within(CELLS, filled)
            if column > width:
                width, widest = column, sheet.cell(row, column)
            if row * width > _LARGEST_RECTANGLE:
                raise BadFile(
                    Message(
                        "With {cells}, the sheet spans over the limit of {most} cells for .xlsb. "
                        "Delete what stands far from the tables, or save the workbook as .xlsx.",
                        cells=", ".join(dict.fromkeys((widest.address, sheet.cell(row, column).address))),
                        most=_LARGEST_RECTANGLE,
                    )
                )
            if kind in _ERROR_CELLS:
                sheet.put(row, column, Unreadable(_ERRORS.get(record[8], "#N/A")))
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", record)
            sheet.merged.append((top + 1, left + 1, bottom + 1, right + 1))


def _records(package: Package, part: str) -> Iterator[tuple[int, bytes]]:
    with package.open(part) as stream:
        data = stream.read()
    at = 0
    while at < len(data):
        kind, at = _varint(data, at)
        size, at = _varint(data, at)
        yield kind, data[at : at + size]
        at += size


def _varint(data: bytes, at: int) -> tuple[int, int]:
    value = 0
    for index in range(4):
        value |= (data[at + index] & 0x7F) << 7 * index
        if data[at + index] < 0x80:
            break
    return value, at + index + 1


def _string(record: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * max(0, struct.unpack_from("<i", record, at)[0])
    return record[at + 4 : end].decode("utf-16-le"), end


def _value(value: object) -> Value:
    if isinstance(value, dt.datetime):
        return value.date()
    if isinstance(value, bool | dt.date):
        return value
    return float(value) if isinstance(value, int | float) else str(value)
