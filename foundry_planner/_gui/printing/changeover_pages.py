"""The setters' list, set in columns. Long names wrap, and no row is cut in two."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, groupby

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter

from foundry_planner._gui.printing.changeovers import changeovers_of
from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.legend import Key
from foundry_planner._gui.schedule.look import Look
from foundry_planner._gui.schedule.wording import day_title
from foundry_planner._model.problem import day_of
from foundry_planner._model.timing import TimedRun
from foundry_planner._text import tr

_PAD, _GUTTER = 4, 22
_WRAPPED = marks.LEFT | Qt.TextFlag.TextWrapAnywhere.value


@dataclass(frozen=True)
class Row:
    """This is one line of the list, with the height that its wrapped names need."""

    cells: tuple[str, ...]
    """Just one in the heading of a day."""
    height: float
    opens_department: bool = False


@dataclass(frozen=True)
class ChangeoverPage:
    """This is one page of the setters' list."""

    look: Look
    headings: Row
    widths: tuple[float, ...]
    columns: tuple[tuple[Row, ...], ...]

    @property
    def title(self) -> str:
        return tr("Changeovers by day and department")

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
                colour = look.muted if row.opens_department else look.grid
                painter.fillRect(QRectF(rect.left(), rect.top(), width, 0.6), colour)
                self._cells(painter, rect, row, heading=False)
                box = QRectF(rect.right() - self.widths[-1] + _PAD, rect.center().y() - 5, 10, 10)
                marks.outline(painter, box, look.text, 0.8)

    def _cells(self, painter: QPainter, rect: QRectF, row: Row, *, heading: bool) -> None:
        painter.setPen(self.look.text)
        lefts = accumulate(self.widths, initial=rect.left())
        for text, left, width in zip(row.cells, lefts, self.widths, strict=False):
            painter.setFont(self.look.bold if heading else self.look.font)
            # A little wider than it was measured, so that no printer's rounding adds a line.
            painter.drawText(QRectF(left + _PAD, rect.top(), width - _PAD - 1, rect.height()), _WRAPPED, text)


def changeover_pages(board: Board, look: Look, size: QSizeF) -> list[ChangeoverPage]:
    headings = (tr("Department"), tr("Machine"), tr("Last made"), tr("Set up"), tr("Runs until"), tr("Done"))
    changes = changeovers_of(board.result)
    bold = QFontMetricsF(look.bold)
    needed = [
        min(max(map(bold.horizontalAdvance, column)), 24 * look.line) + 2 * _PAD + 2
        for column in zip(headings, *(_cells(board, change) for change in changes), strict=True)
    ]
    across = max(1, min(3, int((size.width() + _GUTTER) / (sum(needed) + _GUTTER))))
    stretch = (size.width() - (across - 1) * _GUTTER) / across / sum(needed)
    widths = tuple(width * stretch for width in needed)

    def row(cells: tuple[str, ...], *, opens_department: bool = False) -> Row:
        heights = (
            bold.boundingRect(QRectF(0, 0, width - 2 * _PAD, 0), _WRAPPED, text).height()
            for text, width in zip(cells, widths, strict=True)
        )
        return Row(cells, min(max(heights) + 7, size.height() / 2), opens_department)

    days = []
    for day, group in groupby(changes, lambda change: change.first_day):
        rows = [
            row(_cells(board, change), opens_department=not index)
            for _, department in groupby(group, lambda change: change.department)
            for index, change in enumerate(department)
        ]
        days.append((day_title(board.problem, day), rows))
    heading = row(headings)
    columns = list(_flow(days, size.height() - heading.height, look.line + 7))
    return [
        ChangeoverPage(look, heading, widths, tuple(columns[first : first + across]))
        for first in range(0, len(columns), across)
    ]


def _cells(board: Board, change: TimedRun) -> tuple[str, ...]:
    until = str(day_of(board.problem, change.last_day))
    return change.department, change.machine, change.previous_product or "–", change.product, until, ""


def _flow(days: list[tuple[str, list[Row]]], room: float, title_height: float) -> Iterator[tuple[Row, ...]]:
    """A short day stays in one column. A long one runs on, under its heading again."""
    column: list[Row] = []
    used = 0.0
    for title, rows in days:
        whole = title_height + sum(row.height for row in rows)
        heading = tr("{day}: {n} [changeover|changeovers]", day=title, n=len(rows))
        for index, row in enumerate(rows):
            if index:
                needed = row.height
            elif whole < room / 3:
                needed = whole
            else:
                needed = title_height + row.height
            if column and used + needed > room:
                yield tuple(column)
                column, used = [], 0.0
            if not index or not column:
                column.append(Row((tr("{day}, continued", day=title) if index else heading,), title_height))
                used += title_height
            column.append(row)
            used += row.height
    yield tuple(column) or (Row((tr("There are no changeovers."),), title_height),)
