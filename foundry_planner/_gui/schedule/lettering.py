"""One size of the schedule's type."""

import math
from functools import lru_cache

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QStaticText

_NAMES_KEPT = 8192


class Lettering:
    """It measures and writes names quickly, as a frame writes hundreds of them and the next the same."""

    def __init__(self, font: QFont, *, on_paper: bool) -> None:
        self.font, self.size = font, font.pixelSize()
        self._on_paper, self._metrics = on_paper, QFontMetricsF(font)
        self.width_of = lru_cache(_NAMES_KEPT)(self._measure)
        self._laid_out = lru_cache(_NAMES_KEPT)(self._lay_out)

    def write(self, painter: QPainter, left: float, middle: float, text: str, ink: QColor) -> None:
        painter.setFont(self.font)
        painter.setPen(ink)
        top = middle - self._metrics.height() / 2
        if self._on_paper:
            painter.drawText(QPointF(left, top + self._metrics.ascent()), text)
        else:
            painter.drawStaticText(round(left), math.ceil(top - 0.5), self._laid_out(text))

    def _measure(self, text: str) -> float:
        return self._metrics.horizontalAdvance(text)

    def _lay_out(self, text: str) -> QStaticText:
        layout = QStaticText(text)
        layout.setTextFormat(Qt.TextFormat.PlainText)
        layout.prepare(font=self.font)
        return layout
