"""Every product's stock in figures, and the chosen one's from day to day."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter

from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.lazy import WhenShown
from foundry_planner._gui.shop_floor.day_chart import DayChart
from foundry_planner._gui.shop_floor.list_table import ListView
from foundry_planner._gui.tables.table import CellAt
from foundry_planner._model.shop_floor.stock_levels import (
    ABOUT_STOCK,
    StockLevels,
    StockLine,
    deliveries,
    stock_levels,
    stock_summary,
)
from foundry_planner._text import tr


class StockPage(QSplitter):
    """It charts the product that is selected, here or in any other view, and lists its deliveries."""

    def __init__(self, document: Document) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._document = document
        self._levels: list[StockLevels] = []
        self.chart = DayChart()
        self.products = ListView(document, tr("Stock"), str(ABOUT_STOCK), _product_of)
        self.deliveries = ListView(document, tr("Deliveries"), "", _order_of)
        tables = QSplitter(childrenCollapsible=False)
        tables.addWidget(self.products)
        tables.addWidget(self.deliveries)
        tables.setSizes([1000, 1000])
        self.addWidget(self.chart)
        self.addWidget(tables)
        self.setSizes([800, 1200])
        self.setFocusProxy(self.products)

        self._listing = WhenShown(self, self._list_products)
        self._following = WhenShown(self.chart, self._show_chosen)
        document.changed.connect(self._listing.request)
        document.selection_changed.connect(self._following.request)

    def _list_products(self) -> None:
        self._levels = stock_levels(self._document.result)
        self.products.show_listing(stock_summary(self._levels), when_empty=tr("Nothing is due or in stock."))
        self._show_chosen()

    def _show_chosen(self) -> None:
        """With none selected, it is the first that runs short, or else the first."""
        levels, product = self._levels, self._document.selection.product
        candidates = [row for row, of in enumerate(levels) if of.product == product]
        candidates = candidates or [row for row, of in enumerate(levels) if of.short_days] or [0]
        chosen = levels[candidates[0] : candidates[0] + 1]
        self.chart.show_series(self._document.problem, chosen[0].series if chosen else None)
        self.deliveries.show_listing(deliveries(chosen).without("product"), when_empty=" ")
        if chosen and chosen[0].product == product and self.products.current_record is not chosen[0]:
            self.products.point_at(CellAt(candidates[0], 0))


def _product_of(levels: StockLevels) -> Selection:
    return Selection(product=levels.product)


def _order_of(line: StockLine) -> Selection:
    return Selection(product=line.product, order=line.orders[0].order if line.orders else None)
