"""The tables of a web page, as they are written. Like a browser, it forgives tags that are never closed."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from foundry_planner._files.reading.grids.markup import Attributes

_UNSEEN = ("script", "style", "title", "xml")
_BREAKS = {"br", "p", "div", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6"}
_SPACE = re.compile(r"[ \t\r\n\f]+")


@dataclass(slots=True)
class HtmlCell:
    """A cell, or the page itself: text and tables, in their order."""

    attributes: Attributes
    content: list["str | HtmlTable"] = field(default_factory=list)


@dataclass(slots=True)
class HtmlRow:
    """A row's cells, from the left."""

    attributes: Attributes
    cells: list[HtmlCell] = field(default_factory=list)


@dataclass(slots=True)
class HtmlTable:
    """A table's rows, and the row and the cell that are still being read."""

    rows: list[HtmlRow] = field(default_factory=list)
    open_row: HtmlRow | None = None
    open_cell: HtmlCell | None = None


class Page(HTMLParser):
    """A parsed page: what it shows, and its style sheets."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self.body = HtmlCell({})
        self.styles = ""
        self.has_frames = False
        self._open_tables: list[HtmlTable] = []
        self._unseen_tag: str | None = None
        self.feed(text)
        self.close()

    @property
    def is_cut_short(self) -> bool:
        """Whether it ends in the middle of a row."""
        return bool(self._open_tables) and self._open_tables[-1].open_row is not None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _UNSEEN:
            self._unseen_tag = tag
        elif tag in _BREAKS:
            self._add("\n")
        elif tag in ("frameset", "iframe"):
            self.has_frames = True
        elif tag == "table":
            self._start_table()
        elif tag in ("tr", "td", "th") and self._open_tables:
            self._start_row_or_cell(tag, {name: value or "" for name, value in attrs})

    def handle_endtag(self, tag: str) -> None:
        if tag == self._unseen_tag:
            self._unseen_tag = None
        elif tag in _BREAKS:
            self._add("\n")
        elif tag in ("body", "html"):
            self._open_tables.clear()
        elif tag == "table" and self._open_tables:
            self._open_tables.pop()
        elif tag in ("tr", "td", "th") and self._open_tables:
            table = self._open_tables[-1]
            table.open_cell = None
            if tag == "tr":
                table.open_row = None

    def handle_data(self, data: str) -> None:
        if self._unseen_tag == "style":
            self.styles += data
        elif self._unseen_tag is None:
            self._add(_SPACE.sub(" ", data))

    def _add(self, text: str) -> None:
        cell = self._open_tables[-1].open_cell if self._open_tables else self.body
        if cell:
            cell.content.append(text)
        elif not text.isspace():
            # A caption, or stray text between cells, is shown above the table.
            self.body.content.insert(-1, f"\n{text}")

    def _start_table(self) -> None:
        # Outside any cell, a new table ends the last.
        while self._open_tables and self._open_tables[-1].open_cell is None:
            self._open_tables.pop()
        holder = self._open_tables[-1].open_cell if self._open_tables else None
        table = HtmlTable()
        (holder or self.body).content.append(table)
        self._open_tables.append(table)

    def _start_row_or_cell(self, tag: str, attributes: Attributes) -> None:
        table = self._open_tables[-1]
        if tag == "tr" or table.open_row is None:
            table.open_row, table.open_cell = HtmlRow(attributes if tag == "tr" else {}), None
            table.rows.append(table.open_row)
        if tag != "tr":
            table.open_cell = HtmlCell(attributes)
            table.open_row.cells.append(table.open_cell)
