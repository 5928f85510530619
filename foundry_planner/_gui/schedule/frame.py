"""Where each moment and row lies on a surface, in device-independent pixels."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from foundry_planner._model.timing import MINUTES_PER_DAY, Period


class Cell(NamedTuple):
    """This is a place on the chart."""

    row: int
    minute: int


@dataclass(frozen=True, kw_only=True)
class Frame:
    """A frame places time and rows.

    The rows' names fill the `left` margin and the day header the `top` one; the rest scrolls.
    """

    days: int
    rows: int
    left: float
    top: float
    width: float
    height: float
    day_width: float
    row_height: float
    scroll_x: float = 0.0
    scroll_y: float = 0.0
    stale: QRectF | None = field(default=None, compare=False)
    """The part of the body that needs painting, if not all of it does."""

    def x(self, day: float) -> float:
        """Where the day begins."""
        return self.left + (day - 1) * self.day_width - self.scroll_x

    def x_of(self, minute: float) -> float:
        return self.left + minute * self.day_width / MINUTES_PER_DAY - self.scroll_x

    @property
    def pixel(self) -> float:
        """The minutes that one pixel stands for."""
        return MINUTES_PER_DAY / self.day_width

    def y(self, row: float) -> float:
        return self.top + row * self.row_height - self.scroll_y

    def time_at(self, x: float) -> float:
        """The inverse of `x`: 3.5 is the middle of day 3."""
        return (x - self.left + self.scroll_x) / self.day_width + 1

    def minute_at(self, x: float) -> int:
        """Kept within the horizon."""
        minute = math.floor(round((self.time_at(x) - 1) * MINUTES_PER_DAY, 6))
        return max(0, min(minute, self.days * MINUTES_PER_DAY - 1))

    def nearest_cell(self, point: QPointF) -> Cell:
        row = math.floor((point.y() - self.top + self.scroll_y) / self.row_height)
        return Cell(max(0, min(row, self.rows - 1)), self.minute_at(point.x()))

    def cell_at(self, point: QPointF) -> Cell | None:
        return self.nearest_cell(point) if self.body.contains(point) else None

    def span(self, row: int, first_day: int, last_day: int) -> QRectF:
        width = (last_day - first_day + 1) * self.day_width
        return QRectF(self.x(first_day), self.y(row), width, self.row_height)

    def during(self, row: int, period: Period) -> QRectF:
        left = self.x_of(period.start_minute)
        return QRectF(left, self.y(row), self.x_of(period.end_minute) - left, self.row_height)

    def columns(self, first_day: int, last_day: int) -> QRectF:
        width = (last_day - first_day + 1) * self.day_width
        return QRectF(self.x(first_day), self.top, width, self.body.height())

    @cached_property
    def body(self) -> QRectF:
        """The part of the rows that is in view."""
        right, bottom = min(self.width, self.x(self.days + 1)), min(self.height, self.y(self.rows))
        return QRectF(self.left, self.top, max(0.0, right - self.left), max(0.0, bottom - self.top))

    @property
    def visible_rows(self) -> range:
        return _touched(self.scroll_y, self.height - self.top, self.row_height, self.rows)

    @property
    def stale_rows(self) -> range:
        """With one more on each side, as a sign may reach over the edge of its row."""
        rows = self.visible_rows
        if self.stale is None:
            return rows
        first, last = (
            self.nearest_cell(corner).row for corner in (self.stale.topLeft(), self.stale.bottomLeft())
        )
        return range(max(rows.start, first - 1), min(rows.stop, last + 2))

    @cached_property
    def visible_time(self) -> Period:
        return Period(self.minute_at(self.left), self.minute_at(self.width) + 1)

    @property
    def visible_days(self) -> range:
        columns = _touched(self.scroll_x, self.width - self.left, self.day_width, self.days)
        return range(columns.start + 1, columns.stop + 1)


def _touched(start: float, extent: float, step: float, count: int) -> range:
    # Rounded, so that a cell that only touches the edge of a page is not on it.
    first, last = round(start / step, 6), round((start + extent) / step, 6)
    return range(max(0, math.floor(first)), min(count, math.ceil(last)))
