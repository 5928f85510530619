"""A chart of some figures by day, painted alike in the window and on paper."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QEvent, QPointF, QRectF
from PySide6.QtGui import QColor, QFontMetricsF, QHelpEvent, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.look import Look, screen_look
from foundry_planner._gui.schedule.wording import day_title
from foundry_planner._model.problem import Problem
from foundry_planner._model.shop_floor.day_series import DaySeries
from foundry_planner._text import current_language, tr

_GAP = 6
_DAY_STEPS = (1, 2, 7, 14, 28, 56, 112)


@dataclass(frozen=True)
class _Scale:
    """It turns days and values into positions within the plotted area."""

    area: QRectF
    days: range
    ticks: Sequence[float]

    @property
    def day_width(self) -> float:
        return self.area.width() / len(self.days)

    def left_of(self, day: int) -> float:
        return self.area.left() + (day - self.days[0]) * self.day_width

    def height_of(self, value: float) -> float:
        return self.area.bottom() - self.area.height() * (value - self.ticks[0]) / (
            self.ticks[-1] - self.ticks[0]
        )


def paint_day_chart(painter: QPainter, rect: QRectF, problem: Problem, series: DaySeries, look: Look) -> None:
    scale = _scale_of(rect, series, look)
    fill = look.product(problem, series.product) if series.product else look.tint(look.accent, 0.45)
    _paint_head(painter, QRectF(rect.left(), rect.top(), rect.width(), look.line + _GAP), series, look, fill)
    _paint_axes(painter, scale, problem, look)
    painter.setPen(QPen(look.muted, 0.5) if scale.day_width > 4 else QPen(fill, 0.8))
    painter.setBrush(fill)
    for day, value in zip(series.days, series.bars, strict=True):
        if value > 0:
            left, top = scale.left_of(day) + 0.14 * scale.day_width, scale.height_of(value)
            painter.drawRect(QRectF(left, top, 0.72 * scale.day_width, scale.height_of(0) - top))
    steps = [
        QPointF(scale.left_of(edge), scale.height_of(value))
        for day, value in zip(series.days, series.line, strict=False)
        for edge in (day, day + 1)
    ]
    painter.setPen(QPen(look.text, 1.6))
    painter.drawPolyline(QPolygonF(steps))
    for day in series.bad_days:
        column = QRectF(scale.left_of(day), scale.area.top(), scale.day_width, scale.area.height())
        painter.fillRect(column, QColor(look.late.red(), look.late.green(), look.late.blue(), 28))
        if scale.day_width > 12 or day - 1 not in series.bad_days:
            marks.late_sign(painter, column.center().x(), column.top() + 7, look)


def _scale_of(rect: QRectF, series: DaySeries, look: Look) -> _Scale:
    values = [0.0, *series.bars, *series.line]
    height = rect.height() - 2 * look.line - 4 * _GAP
    ticks = _round_ticks(
        min(values), 1.08 * max(1.0, *values), most=max(2, min(8, int(height / look.line / 2)))
    )
    # The same margin for most charts, so that the days of those that stand one above another are in line.
    widest = max(QFontMetricsF(look.small).horizontalAdvance(_whole(tick)) for tick in (*ticks, 100_000))
    left = widest + 2 * _GAP
    area = QRectF(rect.left() + left, rect.top() + look.line + 3 * _GAP, rect.width() - left - _GAP, height)
    return _Scale(area, series.days, ticks)


def _round_ticks(lowest: float, highest: float, *, most: int) -> list[float]:
    """Whole numbers that reach past both ends, 1, 2 or 5 times a power of ten apart."""
    least_step = max(1.0, (highest - lowest) / most)
    power = 10.0 ** math.floor(math.log10(least_step))
    step = next(power * size for size in (1, 2, 5, 10) if power * size >= least_step)
    return [step * count for count in range(math.floor(lowest / step), math.ceil(highest / step) + 1)]


def _paint_head(painter: QPainter, rect: QRectF, series: DaySeries, look: Look, fill: QColor) -> None:
    """The keys stand at the right, and the title has the room that they leave."""
    right, middle = rect.right() - _GAP, rect.center().y()

    def key(name: str) -> float:
        """Writes the name, and gives the middle of the place for its sign."""
        nonlocal right
        width = QFontMetricsF(look.small).horizontalAdvance(name) + 2
        marks.write(
            painter, QRectF(right - width, rect.top(), width, rect.height()), name, look.small, look.muted
        )
        right -= width + 26
        return right + 16

    if series.bad_days:
        marks.late_sign(painter, key(series.bad_name), middle, look)
    if series.line:
        painter.fillRect(QRectF(key(series.line_name) - 6, middle - 1, 12, 2), look.text)
    swatch = QRectF(key(series.bars_name) - 4, middle - 5, 8, 10)
    painter.fillRect(swatch, fill)
    marks.outline(painter, swatch, look.muted, 0.5)
    title = QRectF(rect.left() + _GAP, rect.top(), right - rect.left(), rect.height())
    marks.write(painter, title, series.title, look.bold, look.text)


def _paint_axes(painter: QPainter, scale: _Scale, problem: Problem, look: Look) -> None:
    area = scale.area
    for tick in scale.ticks:
        y = scale.height_of(tick)
        painter.fillRect(QRectF(area.left(), y - 0.4, area.width(), 0.8), look.grid if tick else look.muted)
        label = QRectF(area.left() - _GAP - 200, y - look.line / 2, 200, look.line)
        marks.write(painter, label, _whole(tick), look.small, look.muted, marks.RIGHT)
    room = (
        max(QFontMetricsF(look.small).horizontalAdvance(_day_label(problem, day)) for day in scale.days)
        + _GAP
    )
    step = next((step for step in _DAY_STEPS if step * scale.day_width >= room), len(scale.days))
    for day in scale.days[::step]:
        middle = scale.left_of(day) + scale.day_width / 2
        if middle + room / 2 <= area.right() + 2 * _GAP:
            painter.fillRect(QRectF(middle - 0.4, area.bottom(), 0.8, 3), look.muted)
            label = QRectF(middle - room / 2, area.bottom() + 3, room, look.line)
            marks.write(painter, label, _day_label(problem, day), look.small, look.muted, marks.CENTRE)


def _day_label(problem: Problem, day: int) -> str:
    date = problem.date_of(day)
    return current_language().date(date, short=True) if date else str(day)


def _whole(value: float) -> str:
    return current_language().number(round(value), 0)


class DayChart(QWidget):
    """This widget shows one such chart, and tells a day's figures where the mouse rests."""

    def __init__(self) -> None:
        super().__init__()
        self.series: DaySeries | None = None
        self._problem = Problem(days=1)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumHeight(9 * self.fontMetrics().height())

    def show_series(self, problem: Problem, series: DaySeries | None) -> None:
        self._problem, self.series = problem, series
        self.setAccessibleName(series.title if series else "")
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        look = screen_look(self.font())
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), look.ground)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.series:
                paint_day_chart(painter, self._room(), self._problem, self.series, look)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), theme.plain_tip(self.figures_at(event.x())), self)
            return True
        return super().event(event)

    def figures_at(self, x: float) -> str:
        if not (series := self.series):
            return ""
        scale = _scale_of(self._room(), series, screen_look(self.font()))
        at = math.floor((x - scale.area.left()) / scale.day_width)
        if not 0 <= at < len(series.days):
            return ""
        named = ((series.bars_name, series.bars), (series.line_name, series.line))
        lines = [
            tr("{name}: {value}", name=name, value=_whole(values[at])) for name, values in named if values
        ]
        return "\n".join([day_title(self._problem, series.days[at]), *lines])

    def _room(self) -> QRectF:
        return QRectF(self.rect()).adjusted(2, _GAP, -_GAP, -2)
