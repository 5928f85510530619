"""Pages of charts by day, and of the heat map of load."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QFontMetricsF, QPainter

from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.legend import Key
from foundry_planner._gui.schedule.look import Look
from foundry_planner._gui.shop_floor.day_chart import paint_day_chart
from foundry_planner._gui.shop_floor.load_page import paint_load_cell
from foundry_planner._model.problem import Problem
from foundry_planner._model.shop_floor.day_series import DaySeries
from foundry_planner._model.shop_floor.weekly_load import ABOUT_LOAD, WeeklyLoad
from foundry_planner._text import tr

_CHARTS_DOWN = 4
_GUTTER = 14


@dataclass(frozen=True)
class ChartPage:
    """This is one page of charts, in columns."""

    title: str
    problem: Problem
    charts: Sequence[DaySeries]
    across: int
    look: Look
    size: QSizeF

    @property
    def keys(self) -> list[Key]:
        return []

    def paint(self, painter: QPainter) -> None:
        down = _CHARTS_DOWN if self.across > 1 else max(2, len(self.charts))
        width, height = (self.size.width() + _GUTTER) / self.across, self.size.height() / down
        for index, series in enumerate(self.charts):
            row, column = divmod(index, self.across)
            rect = QRectF(column * width, row * height, width - _GUTTER, height - 4)
            paint_day_chart(painter, rect, self.problem, series, self.look)


def chart_pages(
    title: str, problem: Problem, charts: Sequence[DaySeries], look: Look, size: QSizeF
) -> list[ChartPage]:
    across = min(3, math.ceil(len(charts) / _CHARTS_DOWN))
    step = max(1, across * _CHARTS_DOWN)
    return [
        ChartPage(title, problem, charts[first : first + step], across, look, size)
        for first in range(0, len(charts), step)
    ]


@dataclass(frozen=True)
class LoadPage:
    """This is one page of the heat map."""

    load: WeeklyLoad
    departments: range
    weeks: range
    look: Look
    size: QSizeF

    @property
    def title(self) -> str:
        return tr("Weekly load")

    @property
    def keys(self) -> list[Key]:
        return []

    def paint(self, painter: QPainter) -> None:
        look, load = self.look, self.load
        names = max(QFontMetricsF(look.bold).horizontalAdvance(name) for name in load.departments)
        left, top = min(names + 2 * _GUTTER, self.size.width() / 5), 2 * look.line
        width = min(14 * look.line, (self.size.width() - left) / len(self.weeks))
        height = min(5 * look.line, (self.size.height() - 3 * top) / len(self.departments))
        for column, week in enumerate(self.weeks):
            heading = QRectF(left + column * width, 0, width, top)
            marks.write(painter, heading, load.week_title(week), look.bold, look.text, marks.CENTRE)
        for row, department in enumerate(self.departments):
            name = QRectF(0, top + row * height, left - _GUTTER, height)
            marks.write(painter, name, load.departments[department], look.bold, look.text)
            for column, week in enumerate(self.weeks):
                tile = QRectF(left + column * width, name.top(), width, height)
                paint_load_cell(painter, tile, load.cell(department, week), look)
        painter.setFont(look.small)
        painter.setPen(look.muted)
        note = QRectF(0, top + len(self.departments) * height + _GUTTER, self.size.width(), 2 * top)
        painter.drawText(note, str(ABOUT_LOAD))


def load_pages(load: WeeklyLoad, look: Look, size: QSizeF) -> list[LoadPage]:
    departments, weeks = range(len(load.departments)), range(len(load.weeks))
    down = int((size.height() - 6 * look.line) / (2.4 * look.line))
    across = int(0.8 * size.width() / (6.5 * look.line))
    return [
        LoadPage(load, departments[row : row + down], weeks[column : column + across], look, size)
        for column in weeks[::across]
        for row in departments[::down]
    ]
