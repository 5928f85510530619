"""OpenDocument spreadsheets, streamed for the same reasons as Excel's."""

import re

from foundry_planner._files.reading.grids.markup import Attributes, local, new_parser
from foundry_planner._files.reading.grids.number_formats import as_code, clock_text, iso_moment
from foundry_planner._files.reading.grids.package import Package
from foundry_planner._files.reading.grids.sheet import CELLS, Book, Sheet, Unreadable, Value, keep_within

_FILLED_CELL = re.compile(rb"office:value-type=")
_CELLS = ("table-cell", "covered-table-cell")
_NOT_CONTENT = ("annotation", "shapes", "dde-links", "tracked-changes")
_DRAWINGS = ("draw:", "dr3d:")
"""A shape is stored in the cell that it lies over, with paragraphs of its own."""
_DURATION = re.compile(r"P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_LONGEST_GAP = 1_000


def read_ods(package: Package, book: Book) -> None:
    package.limit_cells(["content.xml"], _FILLED_CELL)
    content = _Content(book)
    parser = new_parser()
    parser.StartElementHandler = content.start
    parser.EndElementHandler = content.end
    parser.CharacterDataHandler = content.text
    for chunk in package.chunks("content.xml"):
        parser.Parse(chunk)
    parser.Parse(b"", True)


class _Content:
    """Fills the book from the parser's events."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._style = ""
        self._hidden_styles: set[str] = set()
        self._row = self._column = 1
        self._row_attributes: Attributes = {}
        self._cell: Attributes = {}
        self._paragraphs: list[list[str]] = []
        self._in_paragraph = False
        self._ignored_depth = 0

    @property
    def _sheet(self) -> Sheet:
        return self._book.sheets[-1]

    def start(self, name: str, attributes: Attributes) -> None:
        tag = local(name)
        if self._ignored_depth or tag in _NOT_CONTENT or name.startswith(_DRAWINGS):
            self._ignored_depth += 1
        elif tag in _CELLS:
            self._cell, self._paragraphs = attributes, []
        elif tag == "p":
            self._paragraphs.append([])
            self._in_paragraph = True
        elif tag == "s":
            self.text(" " * min(int(attributes.get("text:c", 1)), _LONGEST_GAP))
        elif tag in ("tab", "line-break"):
            self.text("\t" if tag == "tab" else "\n")
        else:
            self._start_structure(tag, attributes)

    def _start_structure(self, tag: str, attributes: Attributes) -> None:
        if tag == "table-row":
            self._row_attributes, self._column = attributes, 1
        elif tag == "table":
            hidden = attributes.get("table:style-name") in self._hidden_styles
            self._book.add_sheet(attributes.get("table:name", ""), hidden=hidden)
            self._row = 1
        elif tag == "style":
            self._style = attributes.get("style:name", "")
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def text(self, text: str) -> None:
        if self._in_paragraph and not self._ignored_depth:
            self._paragraphs[-1].append(text)

    def end(self, tag: str) -> None:
        tag = local(tag)
        if self._ignored_depth:
            self._ignored_depth -= 1
        elif tag == "p":
            self._in_paragraph = False
        elif tag in _CELLS:
            self._end_cell()
        elif tag == "table-row":
            self._row += self._rows_repeated()

    def _rows_repeated(self) -> int:
        return int(self._row_attributes.get("table:number-rows-repeated", 1))

    def _end_cell(self) -> None:
        repeated = int(self._cell.get("table:number-columns-repeated", 1))
        value = _value(self._cell, self._paragraphs)
        if value != "":
            keep_within(CELLS, repeated * self._rows_repeated())
            down = int(self._cell.get("table:number-rows-spanned", 1)) - 1
            across = int(self._cell.get("table:number-columns-spanned", 1)) - 1
            for row in range(self._row, self._row + self._rows_repeated()):
                for column in range(self._column, self._column + repeated):
                    self._sheet.put(row, column, value)
                    self._sheet.merge(row, column, row + down, column + across)
                if self._row_attributes.get("table:visibility", "visible") != "visible":
                    self._sheet.hidden_rows.add(row)
        self._column += repeated


def _value(cell: Attributes, paragraphs: list[list[str]]) -> Value:
    shown = "\n".join(map("".join, paragraphs))
    kind = cell.get("office:value-type")
    is_formula = "table:formula" in cell
    if cell.get("calcext:value-type") == "error" or (
        is_formula and re.fullmatch(r"#[A-Z/0]+[!?]?|Err:\d+", shown)
    ):
        return Unreadable(shown)
    if kind in ("float", "percentage", "currency"):
        if "office:value" not in cell:
            return Unreadable() if is_formula else shown
        return as_code(float(cell["office:value"]), shown)
    if kind == "date" and re.match(r"\d{4}-", stored := cell.get("office:date-value", "")):
        return iso_moment(stored[:19])
    if kind == "time" and (duration := _DURATION.fullmatch(cell.get("office:time-value", ""))):
        days, hours, minutes, seconds = (float(part or 0) for part in duration.groups())
        return clock_text(days + (hours + minutes / 60 + seconds / 3600) / 24)
    if kind == "boolean":
        return cell.get("office:boolean-value") == "true"
    if is_formula and kind is None and not paragraphs:
        return Unreadable()
    return cell.get("office:string-value") or shown
