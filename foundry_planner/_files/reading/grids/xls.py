"""Excel 97-2003 workbooks. xlrd tells errors, hidden rows and formats, and keeps rows ragged."""

import io
import struct
from collections.abc import Iterator
from typing import NamedTuple

import xlrd

from foundry_planner._files.reading.grids.decoding import code_page
from foundry_planner._files.reading.grids.number_formats import as_shown, built_in_format
from foundry_planner._files.reading.grids.sheet import EPOCH_1904, Book, Sheet, Unreadable

_FORMULA, _END, _UNCALCULATED, _BEGIN = 0x06, 0x0A, 0x5E, 0x809
_NO_TEXT, _ZERO = b"\x03\0\0\0\0\0\xff\xff", bytes(8)
_NO_TEXT_IN_FORMULA = b"\x17\0"
_FIRST_UNICODE_VERSION = 80


class _Formula(NamedTuple):
    """A formula's cell, and its bytes as the file has them."""

    sheet: Sheet
    row: int
    column: int
    result: bytes
    expression: bytes


def read_xls(data: bytes, book: Book) -> None:
    with _opened(data, _guessed_code_page(data, book)) as source:
        if source.datemode:
            book.epoch = EPOCH_1904
        custom = {number: entry.format_str for number, entry in source.format_map.items()}
        formats = [custom.get(xf.format_key) or built_in_format(xf.format_key) for xf in source.xf_list]
        for index in range(source.nsheets):
            page = source.sheet_by_index(index)
            _copy(page, book.add_sheet(page.name, hidden=bool(page.visibility)), formats)
            source.unload_sheet(index)
        # xlrd keeps no stream of the formats before Excel 5.
        if source.mem is not None:
            starts = zip(book.sheets, source._sh_abs_posn, strict=True)
            _mark_uncalculated({sheet: list(_formula_records(source.mem, start)) for sheet, start in starts})


def _opened(data: bytes, encoding: str | None) -> xlrd.Book:
    return xlrd.open_workbook(
        file_contents=data,
        logfile=io.StringIO(),
        encoding_override=encoding,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        # 1C writes containers that Excel accepts and xlrd by default does not.
        ignore_workbook_corruption=True,
    )


def _guessed_code_page(data: bytes, book: Book) -> str | None:
    """For a file of Excel 95 or earlier that names none, which xlrd then reads as Latin-1."""
    with _opened(data, None) as source:
        if source.biff_version >= _FIRST_UNICODE_VERSION or source.codepage is not None:
            return None
        texts = source.sheet_names()
        for page in source.sheets():
            for row in range(page.nrows):
                texts += [value for value in page.row_values(row) if isinstance(value, str)]
    beyond_ascii = [text for text in texts if not text.isascii()]
    if beyond_ascii:
        book.guessed_encoding = code_page("\n".join(beyond_ascii).encode("latin-1", "replace"))
    return book.guessed_encoding


def _formula_records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Of the sheet that begins there, since xlrd does not say which cells are formulas."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        if kind in (_FORMULA, _UNCALCULATED):
            yield kind, stream[at + 4 : at + 4 + size]
        depth += (kind == _BEGIN) - (kind == _END)
        if not depth:
            return
        at += 4 + size


def _mark_uncalculated(records: dict[Sheet, list[tuple[int, bytes]]]) -> None:
    """Programs that cannot calculate store empty text for every formula, or 0 and a plea to calculate."""
    formulas = [
        _formula(sheet, data) for sheet in records for kind, data in records[sheet] if kind == _FORMULA
    ]
    is_asked = any(kind == _UNCALCULATED for found in records.values() for kind, _ in found)
    results = {formula.result for formula in formulas}
    may_give_no_text = any(_NO_TEXT_IN_FORMULA in formula.expression for formula in formulas)
    if (results == {_NO_TEXT} and not may_give_no_text) or (results == {_ZERO} and is_asked):
        for formula in formulas:
            formula.sheet.put(formula.row, formula.column, Unreadable())


def _formula(sheet: Sheet, record: bytes) -> _Formula:
    row, column = struct.unpack_from("<HH", record)
    return _Formula(sheet, row + 1, column + 1, result=record[6:14], expression=record[22:])


def _copy(page: xlrd.sheet.Sheet, sheet: Sheet, formats: list[str]) -> None:
    for row in range(page.nrows):
        for column, (kind, value) in enumerate(zip(page.row_types(row), page.row_values(row), strict=True)):
            if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                style = page.cell_xf_index(row, column)
                value = as_shown(
                    float(value), formats[style] if style < len(formats) else "", sheet.book.epoch
                )
            elif kind == xlrd.XL_CELL_BOOLEAN:
                value = bool(value)
            elif kind == xlrd.XL_CELL_ERROR:
                value = Unreadable(xlrd.error_text_from_code.get(value, "#N/A"))
            sheet.put(row + 1, column + 1, value)
    sheet.hidden_rows = {row + 1 for row, info in page.rowinfo_map.items() if info.hidden}
    for top, bottom, left, right in page.merged_cells:
        sheet.merge(top + 1, left + 1, bottom, right)
