"""XML Spreadsheet 2003, which many systems export under the name .xls."""

import datetime as dt
import re
from xml.etree.ElementTree import Element

from foundry_planner._files.reading.grids.markup import CHUNK, Attributes, attributes_of, local, stream
from foundry_planner._files.reading.grids.number_formats import (
    as_shown,
    clock_text,
    is_time_format,
    iso_moment,
    named_format,
)
from foundry_planner._files.reading.grids.sheet import CELLS, Book, Sheet, Unreadable, Value, keep_within

_WORKBOOK = re.compile(r"<(\w+:)?Workbook\b[^>]*urn:schemas-microsoft-com:office:spreadsheet")
_FILLED_CELL = re.compile(r"</(?:\w+:)?Data>")
_DAY_OF_BARE_TIMES = dt.datetime(1899, 12, 31)


def is_xml_spreadsheet(beginning: str) -> bool:
    return bool(_WORKBOOK.search(beginning))


def read_xml_spreadsheet(text: str, book: Book) -> None:
    keep_within(CELLS, len(_FILLED_CELL.findall(text)))
    text = text.lstrip()
    chunks = (text[start : start + CHUNK] for start in range(0, len(text), CHUNK))
    formats: dict[str, str] = {}
    readers: dict[Element, _SheetReader] = {}
    for element, ancestors in stream(chunks, ("Style", "Column", "Row", "Visible")):
        worksheet = next((outer for outer in ancestors if local(outer.tag) == "Worksheet"), None)
        if local(element.tag) == "Style":
            formats[attributes_of(element).get("ID", "")] = _number_format(element, formats)
        elif worksheet is not None:
            if worksheet not in readers:
                sheet = book.add_sheet(attributes_of(worksheet).get("Name", book.path.stem))
                readers[worksheet] = _SheetReader(sheet, formats)
            readers[worksheet].read(element)


class _SheetReader:
    """Fills one sheet. A column, row or cell without an index follows the last."""

    def __init__(self, sheet: Sheet, formats: dict[str, str]) -> None:
        self._sheet, self._formats = sheet, formats
        self._column_styles: dict[range, str] = {}
        self._row = self._last_styled_column = 0

    def read(self, element: Element) -> None:
        tag, attributes = local(element.tag), attributes_of(element)
        if tag == "Row":
            self._read_row(element, attributes)
        elif tag == "Column":
            first = int(attributes.get("Index", self._last_styled_column + 1))
            self._last_styled_column = first + int(attributes.get("Span", 0))
            if style := attributes.get("StyleID"):
                self._column_styles[range(first, self._last_styled_column + 1)] = style
        else:
            self._sheet.hidden = "Hidden" in (element.text or "")

    def _read_row(self, element: Element, row_attributes: Attributes) -> None:
        row, column = int(row_attributes.get("Index", self._row + 1)), 0
        for cell in element:
            attributes = attributes_of(cell)
            column = int(attributes.get("Index", column + 1))
            style = attributes.get("StyleID") or row_attributes.get("StyleID") or self._style_of(column)
            self._sheet.put(row, column, self._value(cell, self._formats.get(style, "")))
            down, across = int(attributes.get("MergeDown", 0)), int(attributes.get("MergeAcross", 0))
            self._sheet.merge(row, column, row + down, column + across)
            column += across
        if row_attributes.get("Hidden") == "1" and row in self._sheet.rows:
            self._sheet.hidden_rows.add(row)
        self._row = row + int(row_attributes.get("Span", 0))

    def _style_of(self, column: int) -> str:
        return next((style for columns, style in self._column_styles.items() if column in columns), "")

    def _value(self, cell: Element, number_format: str) -> Value:
        data = next((child for child in cell if local(child.tag) == "Data"), None)
        kind = "" if data is None else attributes_of(data).get("Type", "String")
        text = "" if data is None else "".join(data.itertext())
        if not text.strip():
            return Unreadable() if kind != "String" and "Formula" in attributes_of(cell) else ""
        if kind == "Error":
            return Unreadable(text)
        if kind == "Boolean":
            return text.strip() == "1"
        try:
            if kind == "Number":
                return as_shown(float(text), number_format, self._sheet.book.epoch)
            return _date_or_time(iso_moment(text), number_format) if kind == "DateTime" else text
        except ValueError:
            return text


def _date_or_time(moment: dt.datetime, number_format: str) -> Value:
    days = (moment - _DAY_OF_BARE_TIMES) / dt.timedelta(1)
    return clock_text(days) if 0 < days < 1 or is_time_format(number_format) else moment


def _number_format(style: Element, formats: dict[str, str]) -> str:
    for child in style:
        if local(child.tag) == "NumberFormat":
            return named_format(attributes_of(child).get("Format", ""))
    return formats.get(attributes_of(style).get("Parent", ""), "")
