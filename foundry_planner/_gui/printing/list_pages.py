"""A list, set in columns. Long names wrap, and no row is cut in two."""

from dataclasses import dataclass
from functools import cache
from itertools import accumulate

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter

from foundry_planner._gui.printing.lists import Cells, PrintedList, Section
from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.legend import Key
from foundry_planner._gui.schedule.look import Look

_PAD, _GUTTER = 4, 22
_WIDEST_LINES = 24
"""A column asks for no more width than this many times the height of a line."""
_WRAPPED = Qt.TextFlag.TextWordWrap.value
_BROKEN = Qt.TextFlag.TextWrapAnywhere.value


@dataclass(frozen=True)
class Row:
    """This is one line of the list, with the height that its wrapped names need."""

    cells: Cells
    """Just one in the heading of a section."""
    height: float
    opens_group: bool = False


@dataclass(frozen=True)
class ListPage:
    """This is one page of a list."""

    listed: PrintedList
    look: Look
    headings: Row
    widths: tuple[float, ...]
    columns: tuple[tuple[Row, ...], ...]

    @property
    def title(self) -> str:
        return self.listed.title

    @property
    def keys(self) -> list[Key]:
        return []

    def paint(self, painter: QPainter) -> None:
        look, width = self.look, sum(self.widths)
        for index, rows in enumerate(self.columns):
            rect = QRectF(index * (width + _GUTTER), 0, width, self.headings.height)
            self._cells(painter, rect, self.headings, heading=True)
            for row in rows:
                rect = QRectF(rect.left(), rect.bottom(), width, row.height)
                if len(row.cells) == 1:
                    painter.fillRect(rect, look.tint(look.text, 0.12))
                    marks.write(painter, rect.adjusted(_PAD, 0, -_PAD, 0), row.cells[0], look.bold, look.text)
                    continue
                colour = look.muted if row.opens_group else look.grid
                painter.fillRect(QRectF(rect.left(), rect.top(), width, 0.6), colour)
                self._cells(painter, rect, row, heading=False)
                if box := self.listed.box:
                    corner = QPointF(
                        rect.right() - self.widths[-1] + _PAD, rect.center().y() - box.height() / 2
                    )
                    marks.outline(painter, QRectF(corner, box), look.muted, 0.8)

    def _cells(self, painter: QPainter, rect: QRectF, row: Row, *, heading: bool) -> None:
        font = self.look.bold if heading else self.look.font
        painter.setPen(self.look.text)
        painter.setFont(font)
        lefts = accumulate(self.widths, initial=rect.left())
        for number, (text, left, width) in enumerate(zip(row.cells, lefts, self.widths, strict=False)):
            if number in self.listed.figures:
                flags, room = marks.RIGHT | _WRAPPED, width - 3 * _PAD
            else:
                # A little wider than it was measured, so that no printer's rounding adds a line.
                flags, room = marks.LEFT | _wrapping(QFontMetricsF(font), text, width), width - _PAD - 1
            painter.drawText(QRectF(left + _PAD, rect.top(), room, rect.height()), flags, text)


def _wrapping(metrics: QFontMetricsF, text: str, width: float) -> int:
    """Between words, unless one of them is too long for the column."""
    longest = max(text.split(), key=len, default="")
    return _WRAPPED if metrics.horizontalAdvance(longest) <= width - 2 * _PAD else _BROKEN


def _needed_widths(listed: PrintedList, look: Look) -> list[float]:
    bold = QFontMetricsF(look.bold)
    body = [cells for section in listed.sections for group in section.groups for cells in group]
    widths = []
    for heading, *texts in zip(listed.headings, *body, strict=True):
        widest = max([bold.horizontalAdvance(heading), *map(look.metrics.horizontalAdvance, set(texts))])
        widths.append(min(widest, _WIDEST_LINES * look.line) + 3 * _PAD + 2)
    if listed.box and widths:
        widths[-1] = max(widths[-1], listed.box.width() + 2 * _PAD)
    return widths or [_WIDEST_LINES * look.line]


def _fitted(needed: list[float], room: float) -> tuple[float, ...]:
    """All grow alike to fill the room. If there is too little, only the widest give way."""
    if sum(needed) <= room:
        return tuple(width * room / sum(needed) for width in needed)
    wide = sorted(needed, reverse=True)
    while wide[-1] * len(wide) < room:
        room -= wide.pop()
    return tuple(min(width, room / len(wide)) for width in needed)


def list_pages(listed: PrintedList, look: Look, size: QSizeF) -> list[ListPage]:
    bold, needed = QFontMetricsF(look.bold), _needed_widths(listed, look)
    across = max(1, min(3, int((size.width() + _GUTTER) / (sum(needed) + _GUTTER))))
    widths = _fitted(needed, (size.width() - (across - 1) * _GUTTER) / across)

    @cache
    def height_of(text: str, width: float, is_heading: bool) -> float:
        metrics, room = bold if is_heading else look.metrics, QRectF(0, 0, width - 2 * _PAD, 0)
        return metrics.boundingRect(room, marks.LEFT | _wrapping(metrics, text, width), text).height()

    def row(cells: Cells, *, opens_group: bool = False, is_heading: bool = False) -> Row:
        heights = [height_of(text, width, is_heading) for text, width in zip(cells, widths, strict=False)]
        tallest = max([listed.box.height() if listed.box else 0, *heights])
        return Row(cells, min(tallest + 6, size.height() / 2), opens_group)

    headings = row(listed.headings, is_heading=True)
    flow = _Flow(size.height() - headings.height, look.line + 7)
    for section in listed.sections:
        rows = [row(cells, opens_group=not at) for group in section.groups for at, cells in enumerate(group)]
        flow.add(section, rows)
    columns = [tuple(column) for column in flow.columns if column]
    return [
        ListPage(listed, look, headings, widths, tuple(columns[first : first + across]))
        for first in range(0, len(columns), across)
    ]


class _Flow:
    """It fills columns of one height. A short section stays in one; a long one runs on, headed again."""

    def __init__(self, room: float, heading_height: float) -> None:
        self.columns: list[list[Row]] = [[]]
        self._room, self._heading_height = room, heading_height
        self._used = 0.0

    def add(self, section: Section, rows: list[Row]) -> None:
        whole = self._heading_height + sum(row.height for row in rows)
        is_short = not rows or whole < self._room / 3
        self._make_room(whole if is_short else self._heading_height + rows[0].height)
        self._put(Row((section.heading,), self._heading_height))
        for index, row in enumerate(rows):
            if index and self._make_room(row.height):
                self._put(Row((section.continued,), self._heading_height))
            self._put(row)

    def _make_room(self, height: float) -> bool:
        """Whether that took a new column."""
        if not self.columns[-1] or self._used + height <= self._room:
            return False
        self.columns.append([])
        self._used = 0.0
        return True

    def _put(self, row: Row) -> None:
        self.columns[-1].append(row)
        self._used += row.height
