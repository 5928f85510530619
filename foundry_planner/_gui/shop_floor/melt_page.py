"""Metal by alloy and day against the limits, in charts and in figures."""

from PySide6.QtWidgets import QFrame, QScrollArea, QSplitter, QVBoxLayout, QWidget

from foundry_planner._gui.document import Document
from foundry_planner._gui.lazy import WhenShown
from foundry_planner._gui.shop_floor.day_chart import DayChart
from foundry_planner._gui.shop_floor.list_table import ListView
from foundry_planner._model.shop_floor.metal import metal_list, metal_series
from foundry_planner._model.shop_floor.work_lists import whole_plan
from foundry_planner._text import tr


class MeltPage(QSplitter):
    """It has a chart for each alloy, one above another, beside a table of the days."""

    def __init__(self, document: Document) -> None:
        super().__init__(childrenCollapsible=False)
        self._document = document
        self.charts: list[DayChart] = []
        self.days = ListView(document, tr("Melt"), tr("Kilograms poured, scrap included."))
        stack = QWidget()
        self._stack = QVBoxLayout(stack)
        scrolled = QScrollArea(widgetResizable=True)
        scrolled.setFrameShape(QFrame.Shape.NoFrame)
        scrolled.setWidget(stack)
        self.addWidget(scrolled)
        self.addWidget(self.days)
        self.setSizes([1200, 800])
        self.setFocusProxy(self.days)
        self._lazily = WhenShown(self, self._refresh)
        document.changed.connect(self._lazily.request)

    def _refresh(self) -> None:
        result = self._document.result
        alloys = metal_series(result)
        while len(self.charts) > len(alloys):
            self.charts[-1].hide()
            self.charts.pop().deleteLater()
        while len(self.charts) < len(alloys):
            self.charts.append(DayChart())
            self._stack.addWidget(self.charts[-1], 1)
        for chart, series in zip(self.charts, alloys, strict=True):
            chart.show_series(result.problem, series)
        self.days.show_listing(metal_list(result, whole_plan(result.problem).days))
