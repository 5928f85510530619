"""A list, set in columns. Long names wrap, and no row is cut in two."""

from dataclasses import dataclass
from itertools import accumulate

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter

from foundry_planner._gui.printing.lists import Cells, PrintedList, Section
from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.legend import Key
from foundry_planner._gui.schedule.look import Look

_PAD, _GUTTER = 4, 22
_WRAPPED = marks.LEFT | Qt.TextFlag.TextWrapAnywhere.value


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

    title: str
    ticked: bool
    look: Look
    headings: Row
    widths: tuple[float, ...]
    columns: tuple[tuple[Row, ...], ...]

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
                if self.ticked:
                    box = QRectF(rect.right() - self.widths[-1] + _PAD, rect.center().y() - 5, 10, 10)
                    marks.outline(painter, box, look.text, 0.8)

    def _cells(self, painter: QPainter, rect: QRectF, row: Row, *, heading: bool) -> None:
        painter.setPen(self.look.text)
        lefts = accumulate(self.widths, initial=rect.left())
        for text, left, width in zip(row.cells, lefts, self.widths, strict=False):
            painter.setFont(self.look.bold if heading else self.look.font)
            # A little wider than it was measured, so that no printer's rounding adds a line.
            painter.drawText(QRectF(left + _PAD, rect.top(), width - _PAD - 1, rect.height()), _WRAPPED, text)


def list_pages(listed: PrintedList, look: Look, size: QSizeF) -> list[ListPage]:
    bold = QFontMetricsF(look.bold)
    body = [cells for section in listed.sections for group in section.groups for cells in group]
    needed = [
        min(max(map(bold.horizontalAdvance, set(column))), 24 * look.line) + 2 * _PAD + 2
        for column in zip(listed.headings, *body, strict=True)
    ]
    across = max(1, min(3, int((size.width() + _GUTTER) / (sum(needed) + _GUTTER))))
    stretch = (size.width() - (across - 1) * _GUTTER) / across / sum(needed)
    widths = tuple(width * stretch for width in needed)

    def row(cells: Cells, *, opens_group: bool = False) -> Row:
        heights = (
            bold.boundingRect(QRectF(0, 0, width - 2 * _PAD, 0), _WRAPPED, text).height()
            for text, width in zip(cells, widths, strict=True)
        )
        return Row(cells, min(max(heights) + 7, size.height() / 2), opens_group)

    headings = row(listed.headings)
    flow = _Flow(size.height() - headings.height, look.line + 7)
    for section in listed.sections:
        rows = [row(cells, opens_group=not at) for group in section.groups for at, cells in enumerate(group)]
        flow.add(section, rows)
    columns = [tuple(column) for column in flow.columns if column]
    return [
        ListPage(listed.title, listed.ticked, look, headings, widths, tuple(columns[first : first + across]))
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
