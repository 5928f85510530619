"""Where each day and machine lies on a surface, in device-independent pixels."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from foundry_planner._model.timing import MINUTES_PER_DAY, Period


class MachineDay(NamedTuple):
    """This is one cell of the chart."""

    row: int
    day: int


@dataclass(frozen=True, kw_only=True)
class Frame:
    """A frame places days and machines.

    Machine names fill the `left` margin and the day header the `top` one; the rest scrolls.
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

    def x(self, day: float) -> float:
        """Where the day begins."""
        return self.left + (day - 1) * self.day_width - self.scroll_x

    def y(self, row: float) -> float:
        return self.top + row * self.row_height - self.scroll_y

    def time_at(self, x: float) -> float:
        """The inverse of `x`: 3.5 is the middle of day 3."""
        return (x - self.left + self.scroll_x) / self.day_width + 1

    def minute_at(self, x: float) -> float:
        """Kept within the horizon."""
        minute = (self.time_at(x) - 1) * MINUTES_PER_DAY
        return max(0, min(minute, self.days * MINUTES_PER_DAY - 1))

    def nearest_cell(self, point: QPointF) -> MachineDay:
        row = math.floor((point.y() - self.top + self.scroll_y) / self.row_height)
        day = math.floor(self.time_at(point.x()))
        return MachineDay(max(0, min(row, self.rows - 1)), max(1, min(day, self.days)))

    def cell_at(self, point: QPointF) -> MachineDay | None:
        return self.nearest_cell(point) if self.body.contains(point) else None

    def span(self, row: int, first_day: int, last_day: int) -> QRectF:
        width = (last_day - first_day + 1) * self.day_width
        return QRectF(self.x(first_day), self.y(row), width, self.row_height)

    def cell_rect(self, cell: MachineDay) -> QRectF:
        return self.span(cell.row, cell.day, cell.day)

    def during(self, row: int, period: Period) -> QRectF:
        left = self.x(1 + period.start_minute / MINUTES_PER_DAY)
        width = (period.end_minute - period.start_minute) / MINUTES_PER_DAY * self.day_width
        return QRectF(left, self.y(row), width, self.row_height)

    def columns(self, first_day: int, last_day: int) -> QRectF:
        width = (last_day - first_day + 1) * self.day_width
        return QRectF(self.x(first_day), self.top, width, self.body.height())

    @property
    def body(self) -> QRectF:
        """The machine-days in view."""
        right, bottom = min(self.width, self.x(self.days + 1)), min(self.height, self.y(self.rows))
        return QRectF(self.left, self.top, max(0.0, right - self.left), max(0.0, bottom - self.top))

    @property
    def visible_rows(self) -> range:
        return _touched(self.scroll_y, self.height - self.top, self.row_height, self.rows)

    @property
    def visible_days(self) -> range:
        columns = _touched(self.scroll_x, self.width - self.left, self.day_width, self.days)
        return range(columns.start + 1, columns.stop + 1)


def _touched(start: float, extent: float, step: float, count: int) -> range:
    # Rounded, so that a cell that only touches the edge of a page is not on it.
    first, last = round(start / step, 6), round((start + extent) / step, 6)
    return range(max(0, math.floor(first)), min(count, math.ceil(last)))
