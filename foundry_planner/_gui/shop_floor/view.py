"""The Shop floor tab."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QStackedWidget, QTabBar, QVBoxLayout, QWidget

from foundry_planner._gui.document import Document
from foundry_planner._gui.lazy import WhenShown
from foundry_planner._gui.shop_floor.load_page import LoadPage
from foundry_planner._gui.shop_floor.melt_page import MeltPage
from foundry_planner._gui.shop_floor.stock_page import StockPage
from foundry_planner._gui.shop_floor.work_page import WorkPage
from foundry_planner._text import tr

SHIFTS, SETTERS, LOAD, STOCK, MELT = range(5)
_PRINTED_PARTS = ("shifts", "changeovers", "load", "stock", "melt")


class ShopFloorView(QWidget):
    """This tab has a page for each of the floor's lists, and a button that prints the one in front."""

    print_wanted = Signal(object, object)
    """With the names of the parts to print, and their `Scope` or None."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.work, self.load = WorkPage(document), LoadPage(document)
        self.stock, self.melt = StockPage(document), MeltPage(document)
        self.tabs = QTabBar(documentMode=True, expanding=False, drawBase=False)
        for title in (tr("Shift list"), tr("Setters' list"), tr("Weekly load"), tr("Stock"), tr("Melt")):
            self.tabs.addTab(title)
        self.print_button = QPushButton(tr("Print…"))
        self._pages = QStackedWidget()
        for page in (self.work, self.load, self.stock, self.melt):
            self._pages.addWidget(page)
        top = QHBoxLayout()
        top.addWidget(self.tabs, 1)
        top.addWidget(self.print_button)
        layout = QVBoxLayout(self)
        layout.setSpacing(0)
        layout.addLayout(top)
        layout.addWidget(self._pages, 1)

        self._lazily = WhenShown(self, self._offer_melt)
        self.tabs.currentChanged.connect(self._turn)
        self.print_button.clicked.connect(self._print)
        document.changed.connect(self._lazily.request)
        self._turn(SHIFTS)

    def _turn(self, index: int) -> None:
        page = {LOAD: self.load, STOCK: self.stock, MELT: self.melt}.get(index, self.work)
        if page is self.work:
            self.work.turn_to(self.work.shifts if index == SHIFTS else self.work.setters)
        had_focus = self._pages.isAncestorOf(self.window().focusWidget() or self)
        self._pages.setCurrentWidget(page)
        self.setFocusProxy(page)
        if had_focus:
            page.setFocus()  # Qt would pick the filter, where the arrow keys do nothing.

    def _offer_melt(self) -> None:
        self.tabs.setTabVisible(MELT, bool(self._document.result.evaluation.melt))

    def _print(self) -> None:
        """The whole plant's shift lists come with those of the setters and the melt shop."""
        index = self.tabs.currentIndex()
        parts, scope = [_PRINTED_PARTS[index]], None
        if index in (SHIFTS, SETTERS):
            scope = self.work.choice.scope
            if index == SHIFTS and not scope.department:
                parts += ["changeovers", "melt"]
        self.print_wanted.emit(parts, scope)
