"""A still chart in the window's colours."""

import html

import pyqtgraph as pg
from PySide6.QtGui import QColor

from foundry_planner._gui import theme
from foundry_planner._text import current_language


def dress(
    plot: pg.PlotItem, title: str, across: str = "", up: str = "", *, ink: QColor | None = None
) -> None:
    """Empties the plot, and gives it its words. pyqtgraph takes them as markup."""
    text = theme.text()
    plot.clear()
    plot.setMouseEnabled(False, False)
    plot.setMenuEnabled(False)
    plot.hideButtons()
    plot.showGrid(y=True, alpha=0.15)
    plot.setTitle(html.escape(title), color=ink or text, bold=True, justify="left")
    for side, label in (("bottom", across), ("left", up)):
        axis = plot.getAxis(side)
        axis.setPen(theme.muted())
        axis.setTextPen(text)
        axis.enableAutoSIPrefix(False)
        axis.setLabel(html.escape(label) or None, color=text.name())


class WholeAxis(pg.AxisItem):  # type: ignore[misc]
    """Counts have no ticks between whole numbers, and are written as the language writes them."""

    def tickSpacing(self, minVal: float, maxVal: float, size: float) -> list[tuple[float, float]]:
        spacing, offset = super().tickSpacing(minVal, maxVal, size)[0]
        return [(max(1.0, float(round(spacing))), offset)]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        return [current_language().number(value + 0.0, 0) for value in values]
