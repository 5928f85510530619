"""Daily output and changeovers, on the schedule's day axis: day n spans x from n to n + 1."""

import math
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen, QResizeEvent
from PySide6.QtWidgets import QWidget

from foundry_planner._gui.schedule import legend, marks
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.frame import Frame
from foundry_planner._gui.schedule.legend import Key
from foundry_planner._gui.schedule.look import Look, translucent
from foundry_planner._model.days.month import Floats
from foundry_planner._text import current_language, tr

_BAR_WIDTH, _NEARLY_A_DAY = 0.72, 0.995
_WIDE_DAY = 250
"""Pixels."""


class _Plot:
    """It stacks bars against a limit, with a sign over each day that is on the wrong side of it."""

    def __init__(self, scene: Any, symbol: str, most_ticks: int, line_scale: float) -> None:
        self.box = pg.ViewBox(enableMouse=False, enableMenu=False, defaultPadding=0)
        self.box.disableAutoRange()
        self.axis = pg.AxisItem("left", linkView=self.box, maxTickLength=0)
        self.shades = pg.BarGraphItem(x0=[], width=1, height=[], pen=pg.mkPen(None))
        self.grid, self.limit = pg.PlotCurveItem(), pg.PlotCurveItem()
        self.bars: list[Any] = []
        self.faults = pg.ScatterPlotItem(symbol=symbol, size=10, pen=pg.mkPen(None), useCache=False)
        for depth, item in ((-2, self.shades), (-1, self.grid), (1, self.limit), (2, self.faults)):
            item.setZValue(depth)
            self.box.addItem(item, ignoreBounds=True)
        scene.addItem(self.box)
        scene.addItem(self.axis)
        self._most_ticks, self._line_scale = most_ticks, line_scale
        self._scale: tuple[float, Look, int] | None = None

    def show(
        self,
        board: Board,
        look: Look,
        layers: Floats,
        colours: list[QColor],
        limit: Floats,
        faults: list[int],
    ) -> None:
        days = np.arange(1, board.problem.days + 1)
        total = layers.sum(axis=0)
        self._stack(layers, colours, self._pen(look.text, 0.6) if look.plain_bars else pg.mkPen(None))
        edges = np.column_stack([days, days + 1]).ravel().astype(float)
        level = np.repeat(np.where(limit > 0, limit, np.nan), 2)
        self.limit.setData(
            edges, level, connect="finite", pen=self._pen(look.text, 1.6 if self._line_scale > 1 else 2)
        )
        self.limit.setVisible(bool(limit.any()))
        top = self._set_scale(float(max(total.max(), limit.max())), look, len(days))
        over = np.array(faults, dtype=np.int64)
        self.faults.setData(over + 0.5, np.maximum(total, limit)[over - 1] + 0.1 * top, brush=look.late)
        shaded = days[(np.array(board.plant_shifts) == 0) | (days < board.problem.today)]
        self.shades.setOpts(x0=shaded, height=np.full(len(shaded), top), brush=translucent(look.closed, 0.6))

    def place(self, rect: QRectF, frame: Frame) -> None:
        # Zoomed to hours, a wide gap before a day's bar would read as a time at which nothing is made.
        width = _BAR_WIDTH if frame.day_width < _WIDE_DAY else _NEARLY_A_DAY
        for bars in self.bars:
            if bars.opts["width"] != width:
                bars.setOpts(width=width)
        self.box.setGeometry(rect)
        self.axis.setWidth(rect.left())
        self.axis.setGeometry(QRectF(0, rect.top(), rect.left(), rect.height()))
        self.box.setXRange(frame.time_at(rect.left()), frame.time_at(rect.right()), padding=0)

    def _stack(self, layers: Floats, colours: list[QColor], pen: QPen) -> None:
        """One item for each colour, not each layer: items are what is slow with dozens of departments."""
        shades = np.array([colour.rgb() for colour in colours], dtype=np.int64)
        distinct, bottoms = list(dict.fromkeys(shades.tolist())), layers.cumsum(axis=0) - layers
        while len(self.bars) < len(distinct):
            self.bars.append(pg.BarGraphItem(x=[], width=_BAR_WIDTH, height=[]))
            self.box.addItem(self.bars[-1], ignoreBounds=True)
        while len(self.bars) > len(distinct):
            self.box.removeItem(self.bars.pop())
        for item, shade in zip(self.bars, distinct, strict=True):
            rows, columns = np.nonzero((layers > 0) & (shades == shade)[:, None])
            brush = QColor.fromRgb(shade)
            item.setOpts(
                x=columns + 1.5, y0=bottoms[rows, columns], height=layers[rows, columns], brush=brush, pen=pen
            )

    def _set_scale(self, highest: float, look: Look, days: int) -> float:
        """A few round ticks above zero, and room for a sign over the highest bar."""
        unit = 10 ** math.floor(math.log10(max(highest / self._most_ticks, 1)))
        step = next(
            unit * size for size in (1, 2, 5, 10) if unit * size * (self._most_ticks + 0.7) >= highest
        )
        top = max(highest, 1) * 1.22
        if (top, look, days) != self._scale:
            self._scale = (top, look, days)
            ticks = list(range(0, int(top / 1.1) + 1, step))
            self.axis.setTicks([[(tick, current_language().number(tick)) for tick in ticks], []])
            self.axis.setStyle(tickFont=look.small, tickTextOffset=6, hideOverlappingLabels=False)
            self.axis.setTextPen(look.muted)
            self.axis.setPen(self._pen(look.tint(look.text, 0.45), 1))
            x, y = np.tile([1.0, days + 1.0], len(ticks)), np.repeat(np.array(ticks, dtype=float), 2)
            self.grid.setData(x, y, connect="pairs", pen=self._pen(look.grid, 1))
            self.box.setYRange(-0.02 * top, top, padding=0)
        return top

    def _pen(self, colour: QColor, width: float) -> QPen:
        pen: QPen = pg.mkPen(colour, width=width * self._line_scale)
        return pen


class Charts(pg.GraphicsView):  # type: ignore[misc]
    """It draws both plots. `line_scale` thickens lines, which are in device pixels, for print."""

    def __init__(self, parent: QWidget | None = None, *, line_scale: float = 1) -> None:
        self._frame: Frame | None = None
        self._look: Look | None = None
        super().__init__(parent)
        self.output = _Plot(self.scene(), "t", 3, line_scale)
        self.changeovers = _Plot(self.scene(), "t1", 2, line_scale)
        self._counts: list[int] = []
        self._captions: list[tuple[str, list[Key]]] = []
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        # `_place` asks for each repaint. Left to itself, the scene would paint twice for one zoom.
        self.setViewportUpdateMode(self.ViewportUpdateMode.NoViewportUpdate)
        self.setAccessibleName(tr("Daily output and changeovers"))

    def show_board(self, board: Board, frame: Frame, look: Look) -> None:
        self._frame, self._look = frame, look
        detail, cap = board.detail, board.problem.changeovers_per_day or 0
        self.setBackground(look.ground)
        colours = [look.department(index) for index in range(len(board.detail.departments))]
        missed = [miss.day for miss in board.floor_misses]
        self.output.show(board, look, detail.by_department, colours, detail.floor, missed)
        over = [violation.day for violation in board.violations if violation.rule == "changeovers"]
        counts = detail.starts.sum(axis=0, dtype=np.float64)
        self._counts = counts.astype(int).tolist()
        limit = np.full(len(counts), float(cap))
        self.changeovers.show(board, look, counts[None], [look.tint(look.text, 0.62)], limit, over)

        def line(text: str) -> Key:
            def paint(painter: QPainter, rect: QRectF) -> None:
                painter.setPen(QPen(look.text, 1.6))
                painter.drawLine(QLineF(rect.left(), rect.center().y(), rect.right(), rect.center().y()))

            return Key(text, paint)

        def sign(text: str, *, up: bool) -> Key:
            return legend.sign(text, lambda painter, x, y: marks.arrow_sign(painter, x, y, look.late, up=up))

        output = [line(tr("Floor"))] if detail.floor.any() else []
        output += [sign(tr("Under the floor"), up=False)] if missed else []
        output += [
            legend.swatch(name, colour, look)
            for name, colour in zip(board.detail.departments, colours, strict=True)
        ]
        setters = [line(tr("The setters can do {cap} a day", cap=cap))] if cap else []
        setters += [sign(tr("Too many"), up=True)] if over else []
        self._captions = [(tr("Daily output, pieces"), output), (tr("Changeovers by day"), setters)]
        self._place()

    def show_frame(self, frame: Frame) -> None:
        if frame.days == len(self._counts):  # Or else another board is about to be shown.
            self._frame = frame
            self._place()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        self._place()

    def drawForeground(self, painter: QPainter, rect: QRectF) -> None:
        if not (look := self._look) or not self._frame:
            return
        for plot, (title, keys) in zip((self.output, self.changeovers), self._captions, strict=True):
            box: QRectF = plot.box.geometry()
            strip = QRectF(box.left(), box.top() - look.line - 2, box.width(), look.line + 2)
            marks.write(painter, strip, title, look.bold, look.text)
            indent = QFontMetricsF(look.bold).horizontalAdvance(title) + 18
            legend.paint_keys(painter, strip.adjusted(indent, 0, 0, 0), keys, look)
        self._paint_counts(painter, self._frame, look)

    def _paint_counts(self, painter: QPainter, frame: Frame, look: Look) -> None:
        """Day 1 often dwarfs the rest, so each bar bears its number: on it if it fits, else above."""
        box, metrics = self.changeovers.box, QFontMetricsF(look.small)
        with marks.clip(painter, box.geometry()):
            for day in frame.visible_days:
                text = str(count := self._counts[day - 1])
                if count and metrics.horizontalAdvance(text) <= frame.day_width * _BAR_WIDTH:
                    top, foot = (box.mapViewToScene(QPointF(day, height)).y() for height in (count, 0))
                    inside = foot - top > metrics.height() - 2
                    rect = QRectF(frame.x(day), top, frame.day_width, metrics.height())
                    rect.translate(0, 0 if inside else -rect.height())
                    colour = look.ground if inside else look.text
                    marks.write(painter, rect, text, look.small, colour, marks.CENTRE)

    def _place(self) -> None:
        if not (frame := self._frame) or not (look := self._look):
            return
        caption, width = look.line + 6, max(1.0, frame.width - frame.left)
        room = max(20.0, self.height() - 2 * caption - 7)
        upper = round(room * 0.66)
        self.output.place(QRectF(frame.left, caption, width, upper), frame)
        self.changeovers.place(QRectF(frame.left, 2 * caption + upper, width, room - upper), frame)
        self.viewport().update()
