"""Excel's binary workbooks. The records' numbers and layouts are those of [MS-XLSB]."""

import struct
from collections.abc import Iterator

from foundry_planner._files.reading.grids.number_formats import as_shown, built_in_format
from foundry_planner._files.reading.grids.package import Package
from foundry_planner._files.reading.grids.sheet import (
    CELLS,
    EPOCH_1904,
    Book,
    Sheet,
    Unreadable,
    Value,
    keep_within,
)

_ROW, _SHARED_STRING, _FORMAT, _STYLE, _WORKBOOK_PROPERTIES, _SHEET, _MERGE = 0, 19, 44, 47, 153, 156, 176
_BEGIN_CELL_STYLES, _END_CELL_STYLES = 617, 618
_BLANK, _PACKED, _ERROR, _BOOLEAN, _REAL, _TEXT, _SHARED = range(1, 8)
_RICH_TEXT = 62
_FORMULAS = {8: _TEXT, 9: _REAL, 10: _BOOLEAN, 11: _ERROR}
"""A formula's record begins as that of its result."""
_CELLS = {kind: kind for kind in (*range(1, 8), _RICH_TEXT)} | _FORMULAS
_SHORT_CELLS = {kind + 11: kind for kind in range(1, 8)}
"""These have no column: each follows the last."""
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_HIDDEN_ROW = 0x10


def read_xlsb(package: Package, workbook: str, book: Book) -> None:
    links = package.relations(workbook)
    parts = package.parts_by_kind(workbook)
    strings = _strings(package, parts["sharedStrings"]) if "sharedStrings" in parts else []
    formats = _number_formats(package, parts["styles"]) if "styles" in parts else []
    for kind, record in _records(package, workbook):
        if kind == _WORKBOOK_PROPERTIES and record[0] & 1:
            book.epoch = EPOCH_1904
        elif kind == _SHEET:
            link, after = _string(record, 8)
            if link in links and links[link].kind == "worksheet":
                sheet = book.add_sheet(_string(record, after)[0], hidden=bool(record[0]))
                _fill(sheet, _records(package, links[link].part), strings, formats)


def _strings(package: Package, part: str) -> list[str]:
    strings = []
    for kind, record in _records(package, part):
        if kind == _SHARED_STRING:
            strings.append(_string(record, 1)[0])
            keep_within(CELLS, len(strings))
    return strings


def _number_formats(package: Package, part: str) -> list[str]:
    """By style index."""
    custom: dict[int, str] = {}
    formats, is_for_cells = [], False
    for kind, record in _records(package, part):
        if kind == _FORMAT:
            custom.setdefault(_integer(record[:2]), _string(record, 2)[0])
        elif kind in (_BEGIN_CELL_STYLES, _END_CELL_STYLES):
            is_for_cells = kind == _BEGIN_CELL_STYLES
        elif kind == _STYLE and is_for_cells:
            number = _integer(record[2:4])
            formats.append(custom.get(number, built_in_format(number)))
    return formats


def _fill(sheet: Sheet, records: Iterator[tuple[int, bytes]], strings: list[str], formats: list[str]) -> None:
    row = column = 0
    for kind, record in records:
        if kind == _ROW:
            row, column = _integer(record[:4]) + 1, 0
            if record[11] & _HIDDEN_ROW:
                sheet.hidden_rows.add(row)
        elif kind in _CELLS or kind in _SHORT_CELLS:
            if kind in _CELLS:
                kind, column, record = _CELLS[kind], _integer(record[:4]) + 1, record[4:]
            else:
                kind, column = _SHORT_CELLS[kind], column + 1
            value = _value(kind, record[4:], strings)
            if isinstance(value, float) and (style := _integer(record[:3])) < len(formats):
                value = as_shown(value, formats[style], sheet.book.epoch)
            sheet.put(row, column, value)
        elif kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", record)
            sheet.merge(top + 1, left + 1, bottom + 1, right + 1)


def _value(kind: int, data: bytes, strings: list[str]) -> Value:
    if kind == _BLANK:
        return ""
    if kind == _PACKED:
        return _unpacked(struct.unpack_from("<i", data)[0])
    if kind == _REAL:
        return float(struct.unpack_from("<d", data)[0])
    if kind == _SHARED:
        return strings[_integer(data[:4])]
    if kind == _BOOLEAN:
        return bool(data[0])
    if kind == _ERROR:
        return Unreadable(_ERRORS.get(data[0], "#N/A"))
    return _string(data, int(kind == _RICH_TEXT))[0]


def _unpacked(bits: int) -> float:
    """The two low bits say whether the rest is a hundredfold, and a whole number or half a double."""
    is_hundredfold, is_whole = bits & 1, bits & 2
    if is_whole:
        number = float(bits >> 2)
    else:
        (number,) = struct.unpack("<d", struct.pack("<ii", 0, bits & ~3))
    return number / 100 if is_hundredfold else number


def _records(package: Package, part: str) -> Iterator[tuple[int, bytes]]:
    with package.open(part) as stream:
        data = stream.read()
    at = 0
    while at < len(data):
        kind, at = _varint(data, at)
        size, at = _varint(data, at)
        if at + size > len(data):
            raise ValueError("the last record is cut short")
        yield kind, data[at : at + size]
        at += size


def _varint(data: bytes, at: int) -> tuple[int, int]:
    """A number of seven bits a byte, and where it ends."""
    if data[at] < 0x80:
        return data[at], at + 1
    value = 0
    for index in range(4):
        value |= (data[at + index] & 0x7F) << 7 * index
        if data[at + index] < 0x80:
            break
    return value, at + index + 1


def _integer(data: bytes) -> int:
    return int.from_bytes(data, "little")


def _string(record: bytes, at: int) -> tuple[str, int]:
    """The text that begins there, and where it ends."""
    end = at + 4 + 2 * max(0, struct.unpack_from("<i", record, at)[0])
    return record[at + 4 : end].decode("utf-16-le", "replace"), end
