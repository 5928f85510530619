"""Pages on screen. Qt's own preview needs a printer, and asking for one can take seconds on a network."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPageLayout, QPainter, QPalette, QResizeEvent
from PySide6.QtWidgets import (
    QGraphicsItem,
    QGraphicsRectItem,
    QGraphicsScene,
    QGraphicsView,
    QStyleOptionGraphicsItem,
    QWidget,
)

from foundry_planner._gui.printing.printout import UNITS_PER_INCH, Printout
from foundry_planner._text import tr

_GAP = 24
_LEAST_ZOOM, _MOST_ZOOM = 0.25, 8.0


class PageViewer(QGraphicsView):
    """It shows a printout's pages one under another, and paints only those that are in view."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setScene(QGraphicsScene(self))
        self.setAccessibleName(tr("Print"))
        self.setBackgroundBrush(self.palette().brush(QPalette.ColorRole.Mid))
        self.setDragMode(QGraphicsView.DragMode.ScrollHandDrag)
        # A bar that came and went with the scale would change the scale again.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.sheets: list[QGraphicsItem] = []
        self._paper = QRectF(0, 0, 1, 1)
        self._zoom = 1.0
        """At 1, a whole page is in view."""

    def show_pages(self, printout: Printout, layout: QPageLayout) -> None:
        self._paper = QRectF(layout.fullRectPixels(UNITS_PER_INCH))
        body = QRectF(layout.paintRectPixels(UNITS_PER_INCH))
        pitch = self._paper.height() + _GAP
        for sheet in self.sheets:
            self.scene().removeItem(sheet)
        self.sheets = [_Sheet(printout, n, self._paper, body) for n in range(1, len(printout.pages) + 1)]
        for place, sheet in enumerate(self.sheets):
            sheet.setY(place * pitch)
            self.scene().addItem(sheet)
        self.setSceneRect(-_GAP, -_GAP, self._paper.width() + 2 * _GAP, len(self.sheets) * pitch + _GAP)
        self._rescale()
        self.verticalScrollBar().setValue(self.verticalScrollBar().minimum())

    def zoom(self, factor: float) -> None:
        self._zoom = min(_MOST_ZOOM, max(_LEAST_ZOOM, self._zoom * factor))
        self._rescale()

    def resizeEvent(self, event: QResizeEvent) -> None:
        was_at_top = self.verticalScrollBar().value() == self.verticalScrollBar().minimum()
        self._rescale()
        super().resizeEvent(event)
        if was_at_top:
            self.verticalScrollBar().setValue(self.verticalScrollBar().minimum())

    def _rescale(self) -> None:
        room, page = self.maximumViewportSize(), self._paper.adjusted(-_GAP, -_GAP, _GAP, _GAP)
        fitting = min((room.width() - 2) / page.width(), room.height() / page.height())
        factor = max(fitting, 0.01) * self._zoom / self.transform().m11()
        self.scale(factor, factor)


class _Sheet(QGraphicsRectItem):
    """This is one sheet of paper, with its page inside the margins."""

    def __init__(self, printout: Printout, number: int, paper: QRectF, body: QRectF) -> None:
        super().__init__(paper)
        self._printout, self._number, self._body = printout, number, body
        self.setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)

    def paint(
        self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None
    ) -> None:
        painter.save()
        painter.fillRect(self.rect(), Qt.GlobalColor.white)
        painter.translate(self._body.topLeft())
        self._printout.paint(painter, self._number)
        painter.restore()
