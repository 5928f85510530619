"""The Orders and Plant tabs."""

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QMenu, QPushButton, QTabWidget, QVBoxLayout, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.checks import marks_of
from foundry_planner._gui.document import Document
from foundry_planner._gui.importing import read_pasted
from foundry_planner._gui.importing.pasted_orders import is_long_list, is_order_list, with_pasted_orders
from foundry_planner._gui.lazy import WhenShown
from foundry_planner._gui.shell.icons import icon
from foundry_planner._gui.tables.blocks import Block, as_text
from foundry_planner._gui.tables.editor import TableEditor
from foundry_planner._gui.tables.load_chart import LoadChart
from foundry_planner._gui.tables.machines import Departments, Machines
from foundry_planner._gui.tables.making import ChangeoverMatrix, Changeovers, Melt, Routings
from foundry_planner._gui.tables.not_made_here import NotMadeHere
from foundry_planner._gui.tables.orders import Orders
from foundry_planner._gui.tables.placing import with_pasted_columns
from foundry_planner._gui.tables.products import Products, Rates, Specialization
from foundry_planner._gui.tables.settings import Settings
from foundry_planner._gui.tables.spans import Calendar, Pins
from foundry_planner._gui.tables.stock import StockTable
from foundry_planner._gui.tables.switching import ask_to_switch
from foundry_planner._gui.tables.table import CellAt
from foundry_planner._model.faults import Place
from foundry_planner._model.names import name_key
from foundry_planner._text import tr


class OrdersView(TableEditor):
    """The Orders tab is the one table of orders."""

    def __init__(self, document: Document) -> None:
        super().__init__(Orders(), document)
        self.commands.take_list = self._take_list
        document.place_revealed.connect(self._go_to)

    def _take_list(self, text: str, block: Block, appends: bool) -> bool:
        """A list with headings of its own is read as a file is."""
        month = self._document.problem
        columns = with_pasted_columns(self.table, self.cells.columns)
        if not is_order_list(block, columns):
            if not (appends and is_long_list(block, columns)):
                return False
            text = as_text([[column.heading for column in columns[: len(block[0])]]]) + text
        reading = read_pasted(self, text, month)
        if reading and self.commands.replace_month(tr("Paste"), with_pasted_orders(month, reading.problem)):
            pasted = {name_key(order.name) for order in reading.problem.orders}
            orders = self._document.problem.orders
            self.show_cells(
                [CellAt(row, 0) for row, order in enumerate(orders) if name_key(order.name) in pasted]
            )
            added = len(orders) - len(month.orders)
            told = tr(
                "Orders added: {added}. Replaced: {replaced}.", added=added, replaced=len(pasted) - added
            )
            self.commands.noted.emit("\n".join([told, *map(str, reading.notices)]))
        return True

    def _go_to(self, place: Place) -> None:
        if _is_in_orders(self._document, place):
            self.reveal(place)


class PlantView(QWidget):
    """The Plant tab has a tab of its own for the load and for each of the plant's tables."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        tables = (
            Departments(),
            Machines(),
            Specialization(),
            Rates(),
            Products(),
            Routings(),
            Changeovers(),
            ChangeoverMatrix(),
            Melt(),
            Calendar(),
            Pins(),
            Settings(),
            StockTable(),
            NotMadeHere(),
        )
        self.editors = [TableEditor(table, document) for table in tables]
        self._asked_for: set[TableEditor] = set()
        self.switch = QPushButton(autoDefault=False)
        self.more_tables = QPushButton(tr("More tables"), autoDefault=False)
        self.load = LoadChart(document)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.load, tr("Load"))
        for editor in self.editors:
            self.tabs.addTab(editor, editor.table.title)
        self.tabs.setCornerWidget(self._offer_more_tables())
        settings = next(editor for editor in self.editors if isinstance(editor.table, Settings))
        settings.bar.insertWidget(0, self.switch)
        self.switch.clicked.connect(lambda: ask_to_switch(self, document))
        QVBoxLayout(self).addWidget(self.tabs)

        self._lazily = WhenShown(self, self._mark_tabs)
        self.tabs.currentChanged.connect(self._pass_focus_on)
        self.tabs.tabBarClicked.connect(self._focus_after_click)
        document.opened.connect(self._start_afresh)
        document.changed.connect(self._lazily.request)
        document.busy_changed.connect(self._lazily.request)
        document.place_revealed.connect(self._go_to)
        self._start_afresh()

    def _start_afresh(self) -> None:
        """A month that is built from nothing begins with its departments."""
        self._asked_for.clear()
        self.tabs.setCurrentWidget(self.load if self._document.problem.machines else self.editors[0])
        self._pass_focus_on()

    def _pass_focus_on(self) -> None:
        self.setFocusProxy(self.tabs.currentWidget())

    def _focus_after_click(self, index: int) -> None:
        if index >= 0:
            self.tabs.setCurrentIndex(index)
            self.setFocus()

    def _mark_tabs(self) -> None:
        problem = self._document.problem
        places = [place for fault in marks_of(problem) for place in fault.places]
        warning = icon("warning", theme.late())
        for editor in self.editors:
            faulty = any(editor.table.locate(problem, place) for place in places)
            self.tabs.setTabIcon(self.tabs.indexOf(editor), warning if faulty else QIcon())
            is_wanted = editor in self._asked_for or self.tabs.currentWidget() is editor
            is_shown = is_wanted or editor.table.is_needed(problem)
            self.tabs.setTabVisible(self.tabs.indexOf(editor), is_shown)
            self._offers[editor].setVisible(not is_shown)
        self.more_tables.setEnabled(any(offer.isVisible() for offer in self._offers.values()))
        self.switch.setText(tr("Plan by the day…") if problem.by_hour else tr("Plan by the hour…"))
        self.switch.setEnabled(not self._document.busy)

    def _offer_more_tables(self) -> QWidget:
        menu = QMenu(self.more_tables)
        self._offers = {editor: menu.addAction(editor.table.title) for editor in self.editors}
        for editor, offer in self._offers.items():
            offer.triggered.connect(lambda _=False, editor=editor: self._ask_for(editor))
        self.more_tables.setMenu(menu)
        return self.more_tables

    def _ask_for(self, editor: TableEditor) -> None:
        self._asked_for.add(editor)
        self._mark_tabs()
        self.tabs.setCurrentWidget(editor)
        self.setFocus()

    def _go_to(self, place: Place) -> None:
        if not _is_in_orders(self._document, place):
            # Some values stand in two tables, of which the one that the month needs is meant.
            problem = self._document.problem
            editors = sorted(self.editors, key=lambda editor: not editor.table.is_needed(problem))
            any(editor.reveal(place) for editor in editors)


def _is_in_orders(document: Document, place: Place) -> bool:
    """A product's rate and dies are given with its orders, unless the plant lists its products."""
    is_of_rates = place.table == "products" and place.field in ("rate", "dies")
    if is_of_rates and not Products().is_needed(document.problem):
        return bool(Orders().locate(document.problem, place))
    return place.table == "orders"
