"""Excel's XML workbooks.

Streamed here because the libraries each lose something that matters: calamine reads errors and
uncalculated formulas as empty, and allocates the whole rectangle up to a stray cell; openpyxl
fails on the files of several real programs.
"""

import re
from functools import lru_cache
from xml.etree.ElementTree import Element

from foundry_planner._files.reading.grids.markup import attributes_of, local
from foundry_planner._files.reading.grids.number_formats import as_shown, built_in_format, iso_moment
from foundry_planner._files.reading.grids.package import Package
from foundry_planner._files.reading.grids.sheet import (
    CELLS,
    EPOCH_1904,
    Book,
    Cell,
    Sheet,
    Unreadable,
    Value,
    keep_within,
)

_TRUE = ("1", "true")
_FILLED_CELL = re.compile(rb"</(?:\w+:)?(?:v|is)>|</f></c>")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_DIGITS = "0123456789"


def read_xlsx(package: Package, workbook: str, book: Book) -> None:
    links = package.relations(workbook)
    sheet_parts: dict[Sheet, str] = {}
    asks_to_be_calculated = False
    for element, _ in package.stream(workbook, "sheet", "workbookPr", "calcPr"):
        attributes = attributes_of(element)
        link = links.get(attributes.get("id", ""))
        if link and link.kind == "worksheet":
            hidden = attributes.get("state", "visible") != "visible"
            sheet_parts[book.add_sheet(_unescaped(attributes["name"]), hidden=hidden)] = link.part
        if attributes.get("date1904") in _TRUE:
            book.epoch = EPOCH_1904
        asks_to_be_calculated |= attributes.get("fullCalcOnLoad") in _TRUE
    package.limit_cells(sheet_parts.values(), _FILLED_CELL)

    parts = package.parts_by_kind(workbook)
    strings = _shared_strings(package, parts.get("sharedStrings", "xl/sharedStrings.xml"))
    reader = _SheetReader(strings, _number_formats(package, parts["styles"]) if "styles" in parts else {})
    for sheet, part in sheet_parts.items():
        reader.read(package, part, sheet)

    # Programs that cannot calculate store 0 for every formula, and ask Excel to do it on opening.
    if asks_to_be_calculated and not reader.has_calculated_formula:
        for cell in reader.zero_formulas:
            cell.sheet.put(cell.row, cell.column, Unreadable())


class _SheetReader:
    """Fills a workbook's sheets, and notes what their formulas have stored."""

    def __init__(self, strings: list[str], formats: dict[str, str]) -> None:
        self.zero_formulas: list[Cell] = []
        self.has_calculated_formula = False
        self._strings, self._formats = strings, formats

    def read(self, package: Package, part: str, sheet: Sheet) -> None:
        row = 0
        for element, _ in package.stream(part, "row", "mergeCell"):
            if local(element.tag) == "row":
                row = self._read_row(element, sheet, int(element.get("r", row + 1)))
            else:
                first, _, last = element.attrib["ref"].partition(":")
                sheet.merge(*_position(first), *_position(last or first))

    def _read_row(self, element: Element, sheet: Sheet, row: int) -> int:
        """Gives the row's number, for which the addresses of its cells have the last word."""
        prefix = element.tag.removesuffix("row")
        value_tag, inline_tag, formula_tag = f"{prefix}v", f"{prefix}is", f"{prefix}f"
        row_digits, column = str(row), 0
        for cell in element:
            # Addresses are optional: a cell without one follows the last.
            if address := cell.get("r"):
                letters = address.rstrip(_DIGITS)
                column = _column_number(letters)
                if address != letters + row_digits:
                    row_digits = address[len(letters) :]
                    row = int(row_digits)
            else:
                column += 1
            if not len(cell):
                continue
            # An inline string may have a value beside it, which only repeats it.
            inline = cell.find(inline_tag)
            stored = cell.findtext(value_tag) if inline is None else _text_of(inline)
            value = self._value(cell, stored or "", sheet.book)
            if cell.find(formula_tag) is not None:
                value = self._formula_result(cell, stored, Cell(sheet, row, column, value))
            sheet.put(row, column, value)
        if element.get("hidden") in _TRUE and row in sheet.rows:
            sheet.hidden_rows.add(row)
        return row

    def _formula_result(self, element: Element, stored: str | None, cell: Cell) -> Value:
        gives_text = element.get("t") in ("str", "inlineStr")
        if stored is None or not (stored.strip() or gives_text):
            return Unreadable()
        if stored.strip() in ("0", "0.0") and element.get("t") != "s":
            self.zero_formulas.append(cell)
        elif stored:
            self.has_calculated_formula = True
        return "" if cell.value is None else cell.value

    def _value(self, cell: Element, stored: str, book: Book) -> Value:
        kind = cell.get("t", "n")
        if not stored or stored.isspace():
            return ""
        if kind == "s":
            return self._strings[int(stored)]
        if kind in ("str", "inlineStr"):
            return _unescaped(stored)
        if kind == "e":
            return Unreadable(stored)
        if kind == "b":
            return stored in _TRUE
        try:
            if kind == "d":
                return iso_moment(stored)
            number = float(stored)
        except ValueError:
            return stored
        number_format = self._formats.get(cell.get("s") or "0")
        return as_shown(number, number_format, book.epoch) if number_format else number


def _shared_strings(package: Package, part: str) -> list[str]:
    strings = []
    for item, _ in package.stream(part, "si") if part in package else ():
        strings.append(_unescaped(_text_of(item)))
        keep_within(CELLS, len(strings))
    return strings


def _text_of(item: Element) -> str:
    """Plain text and formatted runs, without phonetic hints."""
    text = ""
    for child in item:
        tag = local(child.tag)
        if tag == "t":
            text += child.text or ""
        elif tag == "r":
            text += _text_of(child)
    return text


def _number_formats(package: Package, styles: str) -> dict[str, str]:
    """By the style's index, as a cell spells it."""
    custom: dict[int, str] = {}
    formats: dict[str, str] = {}
    for element, ancestors in package.stream(styles, "numFmt", "xf"):
        number, section = int(element.get("numFmtId", 0)), local(ancestors[-1].tag)
        if section == "numFmts":
            custom[number] = element.get("formatCode", "")
        elif section == "cellXfs":
            formats[str(len(formats))] = custom.get(number, built_in_format(number))
    return formats


def _position(address: str) -> tuple[int, int]:
    letters = address.rstrip(_DIGITS)
    return int(address[len(letters) :]), _column_number(letters)


@lru_cache(maxsize=1024)
def _column_number(letters: str) -> int:
    if not re.fullmatch(r"\$?[A-Za-z]{1,3}\$?", letters):
        raise ValueError(f"{letters} is no column")
    number = 0
    for letter in letters.strip("$").upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    # A character beyond 16 bits is escaped as two halves, which the round trip joins.
    halves = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
