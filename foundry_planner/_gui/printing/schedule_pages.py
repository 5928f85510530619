"""The schedule and its charts, cut into pages between whole days and whole machines."""

import math
from dataclasses import dataclass, replace

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QPainter

from foundry_planner._gui.schedule import legend, marks
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.charts import Charts
from foundry_planner._gui.schedule.frame import Frame
from foundry_planner._gui.schedule.headers import Focus, header_height, names_width, paint_days
from foundry_planner._gui.schedule.look import Look
from foundry_planner._gui.schedule.painting import paint_schedule
from foundry_planner._model.problem import day_of
from foundry_planner._model.shop_floor.weekly_load import weeks_of
from foundry_planner._text import tr

_CHART_SCALE = 3
"""The charts are drawn at about 300 dots an inch."""


@dataclass(frozen=True)
class SchedulePage:
    """This is one page of the schedule, of its charts, or of both."""

    board: Board
    look: Look
    frame: Frame
    """With no height below the header on a page that holds only the charts."""
    charts_height: int

    @property
    def title(self) -> str:
        problem, days = self.board.problem, self.frame.visible_days
        first, last = day_of(problem, days[0]), day_of(problem, days[-1])
        if self.frame.height > self.frame.top:
            return tr("Schedule, {first} to {last}", first=first, last=last)
        return tr("Output and changeovers, {first} to {last}", first=first, last=last)

    @property
    def keys(self) -> list[legend.Key]:
        return legend.schedule_keys(self.board, self.look) if self.frame.height > self.frame.top else []

    def paint(self, painter: QPainter) -> None:
        frame, look = self.frame, self.look
        if frame.height > frame.top:
            paint_schedule(painter, self.board, frame, look)
        else:
            paint_days(painter, self.board, frame, look, Focus())
        marks.outline(painter, QRectF(0, 0, frame.width, frame.height), look.muted, 0.7)
        if self.charts_height:
            painter.drawImage(QPointF(0, frame.height + 3), self._charts())

    def _charts(self) -> QImage:
        # Qt paints nothing past 32,767 pixels.
        scale = min(_CHART_SCALE, 32_000 / self.frame.width)
        charts = Charts(line_scale=scale)
        charts.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        charts.resize(math.ceil(self.frame.width), self.charts_height - 3)
        charts.show()
        charts.show_board(self.board, self.frame, self.look)
        image = QImage(charts.size() * scale, QImage.Format.Format_RGB32)
        image.fill(self.look.ground)
        with QPainter(image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            charts.render(painter, QRectF(image.rect()), charts.viewport().rect())
        charts.hide()
        charts.deleteLater()
        image.setDevicePixelRatio(scale)
        return image


def schedule_pages(
    board: Board, look: Look, size: QSizeF, *, rows: bool, charts: bool, days: range | None = None
) -> list[SchedulePage]:
    """Of those days, or of all. If runs are too short to bear their names, each week follows, larger."""
    problem = board.problem
    shown = days or range(1, problem.days + 1)
    room = size.width() - _names_width(board, look, size)
    # Long names narrow the days, but never spread a calendar month over two sheets.
    per_page = _even_share(len(shown), max(31, int(room / (2.2 * look.line))))
    stretches = [shown[first : first + per_page] for first in range(0, len(shown), per_page)]
    pages = _pages_of(board, look, size, stretches, rows=rows, charts=charts)
    if rows and problem.by_hour and per_page > 7 and board.short_run_days * room / per_page < 3 * look.line:
        weeks = weeks_of(problem, range(max(shown.start, problem.today), shown.stop))
        pages += _pages_of(board, look, size, weeks, rows=True, charts=False)
    return pages


def _names_width(board: Board, look: Look, size: QSizeF) -> float:
    return min(names_width(board.problem, look), size.width() / 3)


def _pages_of(
    board: Board, look: Look, size: QSizeF, stretches: list[range], *, rows: bool, charts: bool
) -> list[SchedulePage]:
    """All machines for the first stretch of days, with its charts; then for the next."""
    problem, count = board.problem, len(board.machines) if rows else 0
    left, top = _names_width(board, look, size), header_height(problem, look)
    day_width, room = (size.width() - left) / max(map(len, stretches), default=1), size.height() - top
    least_row, least_charts = look.line + 4, 11 * look.line if charts else 0
    fits = count * least_row + least_charts <= room
    per_page = count if fits else _even_share(count, int(room / least_row))
    row_height = min(2 * look.line + 2, int((room - (1.4 * least_charts if fits else 0)) / max(1, per_page)))
    row_height = max(least_row, row_height)

    pages = []
    for days in stretches:
        header = Frame(
            days=problem.days,
            rows=len(board.machines),
            left=left,
            top=top,
            width=left + len(days) * day_width,
            height=top,
            day_width=day_width,
            row_height=row_height,
            scroll_x=(days[0] - 1) * day_width,
        )
        frames = [
            replace(
                header, scroll_y=first * row_height, height=top + min(per_page, count - first) * row_height
            )
            for first in range(0, count, max(1, per_page))
        ]
        if charts and (not frames or size.height() - frames[-1].height < least_charts):
            frames.append(header)
        for frame in frames:
            spare = int(min(size.height() - frame.height, 26 * look.line))
            pages.append(SchedulePage(board, look, frame, spare if charts and frame is frames[-1] else 0))
    return pages


def whole_schedule(board: Board, look: Look) -> SchedulePage:
    """On one page, of whatever size that takes."""
    problem, rows, row_height = board.problem, len(board.machines), look.line + 8
    left, top = names_width(problem, look), header_height(problem, look)
    day_width = max(3 * look.line, 70 * look.line // problem.days)
    frame = Frame(
        days=problem.days,
        rows=rows,
        left=left,
        top=top,
        width=left + problem.days * day_width,
        height=top + rows * row_height,
        day_width=day_width,
        row_height=row_height,
    )
    return SchedulePage(board, look, frame, 18 * look.line)


def _even_share(total: int, most: int) -> int:
    """So that the last page is not left with a sliver."""
    return math.ceil(total / math.ceil(total / max(1, most))) if total else 0
