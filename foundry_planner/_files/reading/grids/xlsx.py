"""Excel's XML workbooks.

Streamed here because the libraries each lose something that matters: calamine reads errors and
uncalculated formulas as empty, and allocates the whole rectangle up to a stray cell; openpyxl
fails on the files of several real programs.
"""

import datetime as dt
import re
from functools import lru_cache

from foundry_planner._files.reading.grids.number_formats import as_shown, built_in_format
from foundry_planner._files.reading.grids.package import Attributes, Package, local
from foundry_planner._files.reading.grids.sheet import (
    CELLS,
    EPOCH_1904,
    Book,
    Sheet,
    Unreadable,
    Value,
    keep_within,
)

_TRUE = ("1", "true")
_FILLED_CELL = re.compile(rb"</(?:\w+:)?(?:v|is)>|</f></c>")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


def read_xlsx(package: Package, workbook: str, book: Book) -> None:
    links = package.relations(workbook)
    parts = {kind: part for kind, part in links.values() if part in package}
    sheets, recalculates = [], False
    for tag, attributes in package.elements(workbook, "sheet", "workbookPr", "calcPr"):
        if tag == "sheet" and (link := links.get(attributes.get("id", ""))) and link[0] == "worksheet":
            hidden = attributes.get("state", "visible") != "visible"
            sheets.append((book.add_sheet(_unescaped(attributes["name"]), hidden=hidden), link[1]))
        if attributes.get("date1904") in _TRUE:
            book.epoch = EPOCH_1904
        recalculates |= attributes.get("fullCalcOnLoad") in _TRUE
    package.limit_cells((part for _, part in sheets), _FILLED_CELL)

    strings = _Strings()
    if (part := parts.get("sharedStrings", "xl/sharedStrings.xml")) in package:
        package.parse(part, strings.start, strings.end, strings.text)
    formats = _number_formats(package, parts["styles"]) if "styles" in parts else []
    formulas = []
    for sheet, part in sheets:
        cells = _Cells(sheet, strings.items, formats)
        package.parse(part, cells.start, cells.end, cells.text)
        formulas += [sheet.cell(row, column) for row, column in cells.formulas]

    # Programs that cannot calculate store 0 for every formula, and ask Excel to do it on opening.
    if recalculates and all(cell.value == 0 for cell in formulas):
        for cell in formulas:
            cell.sheet.put(cell.row, cell.column, Unreadable())


def _number_formats(package: Package, styles: str) -> list[str]:
    """By style index."""
    custom: dict[int, str] = {}
    formats, section = [], ""
    for tag, attributes in package.elements(styles, "numFmt", "xf", "cellXfs", "cellStyleXfs", "dxfs"):
        number = int(attributes.get("numFmtId", 0))
        if tag == "numFmt":
            if section != "dxfs":
                custom[number] = attributes.get("formatCode", "")
        elif tag != "xf":
            section = tag
        elif section == "cellXfs":
            formats.append(custom.get(number, built_in_format(number)))
    return formats


class _Text:
    """Gathers what stands in `t` and `v` elements, leaving out phonetic hints."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._gathering = self._phonetic = False

    def start(self, tag: str, attributes: Attributes) -> None:
        tag = local(tag)
        self._phonetic |= tag == "rPh"
        self._gathering = tag in ("t", "v") and not self._phonetic

    def text(self, text: str) -> None:
        if self._gathering:
            self._pieces.append(text)

    def end(self, tag: str) -> None:
        self._gathering = False
        if self._phonetic and tag.endswith("rPh"):
            self._phonetic = False

    def take(self) -> str:
        text = "".join(self._pieces)
        self._pieces.clear()
        return text


class _Strings(_Text):
    def __init__(self) -> None:
        super().__init__()
        self.items: list[str] = []

    def end(self, tag: str) -> None:
        super().end(tag)
        if local(tag) == "si":
            self.items.append(_unescaped(self.take()))
            keep_within(CELLS, len(self.items))


class _Cells(_Text):
    def __init__(self, sheet: Sheet, strings: list[str], formats: list[str]) -> None:
        super().__init__()
        self.formulas: list[tuple[int, int]] = []
        self._sheet, self._strings, self._formats = sheet, strings, formats
        self._row = self._column = 0
        self._cell: Attributes = {}
        self._has_formula = self._has_result = self._row_is_hidden = False

    def start(self, tag: str, attributes: Attributes) -> None:
        tag = local(tag)
        if tag == "c":
            self._cell, self._has_formula, self._has_result = attributes, False, False
            self._pieces.clear()
            # Addresses are optional: a cell without one follows the last.
            address = attributes.get("r")
            self._row, self._column = _position(address) if address else (self._row, self._column + 1)
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
            self._row_is_hidden = attributes.get("hidden") in _TRUE
        elif tag == "f":
            self._has_formula = True
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self._sheet.merged.append((*_position(first), *_position(last or first)))
            keep_within(CELLS, len(self._sheet.merged))
        else:
            self._has_result |= tag in ("v", "is")
            super().start(tag, attributes)

    def end(self, tag: str) -> None:
        super().end(tag)
        if (self._pieces or self._has_formula) and local(tag) == "c":
            self._sheet.put(self._row, self._column, self._value(self.take()))
            if self._has_formula:
                self.formulas.append((self._row, self._column))
            if self._row_is_hidden:
                self._sheet.hidden_rows.add(self._row)

    def _value(self, text: str) -> Value:
        kind = self._cell.get("t", "n")
        if kind in ("str", "inlineStr") and self._has_result:
            return _unescaped(text)
        if not text.strip():
            return Unreadable() if self._has_formula else ""
        if kind == "s":
            return self._strings[int(text)]
        if kind == "e":
            return Unreadable(text)
        if kind == "b":
            return text in _TRUE
        try:
            if kind == "d":
                return dt.date.fromisoformat(text[:10])
            number = float(text)
        except ValueError:
            return text
        style = int(self._cell.get("s") or 0)
        number_format = self._formats[style] if style < len(self._formats) else ""
        return as_shown(number, number_format, self._sheet.book.epoch)


def _position(address: str) -> tuple[int, int]:
    letters = address.rstrip("0123456789")
    return int(address[len(letters) :]), _column_number(letters)


@lru_cache(maxsize=1024)
def _column_number(letters: str) -> int:
    if not re.fullmatch(r"\$?[A-Za-z]{1,3}\$?", letters):
        raise ValueError(f"{letters} is no column")
    return sum(
        26**power * (ord(letter) - 64) for power, letter in enumerate(letters.strip("$").upper()[::-1])
    )


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    # A character beyond 16 bits is escaped as two halves, which the round trip joins.
    halves = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
