"""A still chart in the window's colours, under a title."""

import html
import math
from collections.abc import Callable, Mapping

import pyqtgraph as pg
from PySide6.QtGui import QColor, QFontMetrics, QPalette
from PySide6.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.shell.labels import Label
from foundry_planner._text import current_language


class Plot(QWidget):
    """A chart that asks for no width of its own, so that plots side by side are equally wide."""

    def __init__(self) -> None:
        super().__init__(autoFillBackground=True)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Expanding)
        self.title = Label(bold=True, scale=1.1, elide=True)
        self.title.setContentsMargins(10, 8, 6, 2)
        self.across = _NamedAxis("bottom")
        self._canvas = pg.PlotWidget(axisItems={"left": _WholeAxis("left"), "bottom": self.across})
        self._canvas.setAntialiasing(True)
        self.item: pg.PlotItem = self._canvas.getPlotItem()
        self.item.layout.setContentsMargins(4, 6, 20, 4)
        self.item.setMouseEnabled(False, False)
        self.item.setMenuEnabled(False)
        self.item.hideButtons()
        self.item.showGrid(y=True, alpha=0.15)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.title)
        layout.addWidget(self._canvas, 1)

    def begin(
        self, title: str, across: str = "", up: str = "", *, ink: Callable[[], QColor] = theme.text
    ) -> None:
        """Empties the plot, and gives it its words."""
        self.title.say(title, ink)
        self._canvas.setBackground(theme.background())
        self.item.clear()
        for side, label in (("bottom", across), ("left", up)):
            axis = self.item.getAxis(side)
            axis.setPen(theme.muted())
            axis.setTextPen(theme.text())
            axis.enableAutoSIPrefix(False)
            axis.setLabel(html.escape(label) or None, color=theme.text().name())


class _WholeAxis(pg.AxisItem):  # type: ignore[misc]
    """Counts have no ticks between whole numbers, and are written as the language writes them."""

    def tickSpacing(self, minVal: float, maxVal: float, size: float) -> list[tuple[float, float]]:
        spacing, offset = super().tickSpacing(minVal, maxVal, size)[0]
        return [(max(1.0, float(round(spacing))), offset)]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [current_language().number(value + 0.0, 0) for value in values]


class _NamedAxis(pg.AxisItem):  # type: ignore[misc]
    """It shows as many of the labels that it is given as have room."""

    def __init__(self, side: str) -> None:
        self._labels: Mapping[float, str] = {}
        super().__init__(side)

    def offer(self, labels: Mapping[float, str]) -> None:
        """By rising position."""
        self._labels, self.picture = labels, None
        self.update()

    def tickValues(self, minVal: float, maxVal: float, size: float) -> list[tuple[float, list[float]]]:
        widest = max(map(QFontMetrics(self.font()).horizontalAdvance, self._labels.values()), default=0)
        apart = (widest + 14) * (maxVal - minVal) / max(1.0, size)
        shown = [-math.inf]
        for position in self._labels:
            if minVal <= position <= maxVal and position - shown[-1] >= apart:
                shown.append(position)
        return [(1.0, shown[1:])]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [self._labels[value] for value in values]
