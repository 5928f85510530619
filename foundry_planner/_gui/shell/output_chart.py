"""A product's cumulative output against its orders.

Drawn by hand: it is on screen from the start, and a plotting library would double the time to get there.
"""

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from foundry_planner._gui import theme
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import day_of
from foundry_planner._model.result import Result
from foundry_planner._text import current_language, tr

_Align = Qt.AlignmentFlag


class Step(NamedTuple):
    """This is where one order raises the line of what is ordered."""

    due: int
    total: float
    """All that is due by then."""
    late: bool


class OutputChart(QWidget):
    """It draws what is made of one product as an area, and what is ordered as stairs."""

    def __init__(self) -> None:
        super().__init__(accessibleName=tr("Cumulative output against orders"))
        self.made: list[float] = [0.0, 0.0]
        """By the end of each day, from day 0."""
        self.steps: list[Step] = []
        self._delivered = 0.0
        self._colour, self._ends = QColor(), ("", "")
        self.setFixedHeight(self.fontMetrics().height() * 10)

    def show_product(self, result: Result, product: str) -> None:
        problem, evaluation = result.problem, result.evaluation
        self.made = [0.0, *detail_of(evaluation).made_of(product).tolist()]
        orders = sorted(
            (o for o in evaluation.orders if o.product == product and o.quantity), key=lambda o: o.due
        )
        # The open orders stand on what was delivered, and opening stock covers the first of them.
        total, self.steps = detail_of(evaluation).taken_of(product), []
        self._delivered = max(0.0, total)
        for order in orders:
            total += order.quantity
            self.steps.append(Step(order.due, max(0.0, total), late=bool(order.missing and result.plan.runs)))
        self._colour = QColor(product_colour(problem, product))
        self._ends = (str(day_of(problem, 1)), str(day_of(problem, problem.days)))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        line, days = self.fontMetrics().height(), len(self.made) - 1
        plot = QRectF(self.rect()).adjusted(1, line + 6, -6, -line - 4)
        top = max(1.0, self._delivered, self.made[-1], *(step.total for step in self.steps))

        def at(day: float, pieces: float) -> QPointF:
            return QPointF(
                plot.left() + plot.width() * day / days, plot.bottom() - plot.height() * pieces / top
            )

        made = [at(day, pieces) for day, pieces in enumerate(self.made)]
        stairs = [at(0, self._delivered)]
        for step in self.steps:
            stairs += [QPointF(at(step.due, 0).x(), stairs[-1].y()), at(step.due, step.total)]
        stairs.append(QPointF(plot.right(), stairs[-1].y()))
        with QPainter(self) as painter:
            self._frame(painter, plot, top)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(self._fill())
            painter.drawPolygon(QPolygonF([*made, plot.bottomRight()]))
            painter.setPen(QPen(theme.mix(self._colour, theme.text(), 0.35), 1.5))
            painter.drawPolyline(QPolygonF(made))
            painter.setPen(_ordered_pen())
            painter.drawPolyline(QPolygonF(stairs))
            for due, total, late in self.steps:
                _mark(painter, at(due, total), late)

    def _fill(self) -> QColor:
        return theme.mix(theme.background(), self._colour, 0.45 if theme.is_dark() else 0.8)

    def _frame(self, painter: QPainter, plot: QRectF, top: float) -> None:
        painter.setPen(theme.grid())
        for y in (plot.top(), plot.center().y(), plot.bottom()):
            painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y))
        painter.setPen(theme.muted())
        whole, metrics = QRectF(self.rect()), self.fontMetrics()
        painter.drawText(whole, _Align.AlignTop, current_language().number(top, 0))
        painter.drawText(whole, _Align.AlignBottom, self._ends[0])
        painter.drawText(whole, _Align.AlignBottom | _Align.AlignRight, self._ends[1])
        ordered, made, middle = tr("ordered"), tr("made"), metrics.height() / 2
        painter.drawText(whole, _Align.AlignTop | _Align.AlignRight, ordered)
        x = whole.right() - metrics.horizontalAdvance(ordered) - 20
        painter.drawText(QRectF(0, 0, x - 10, whole.height()), _Align.AlignTop | _Align.AlignRight, made)
        painter.fillRect(QRectF(x - 25 - metrics.horizontalAdvance(made), middle - 5, 10, 10), self._fill())
        painter.setPen(_ordered_pen())
        painter.drawLine(QPointF(x, middle), QPointF(x + 16, middle))


def _ordered_pen() -> QPen:
    return QPen(theme.text(), 1.2, Qt.PenStyle.DashLine)


def _mark(painter: QPainter, centre: QPointF, late: bool) -> None:
    """A cross where an order is late, so that it reads without colour."""
    if late:
        painter.setPen(QPen(theme.late(), 2.4))
        for corner in (QPointF(4, 4), QPointF(4, -4)):
            painter.drawLine(centre - corner, centre + corner)
    else:
        painter.setPen(QPen(theme.background(), 1))
        painter.setBrush(theme.text())
        painter.drawEllipse(centre, 3.5, 3.5)
