"""The tabs. Each view is imported and built when it is first needed, to keep the start quick."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QTableView, QTabWidget, QVBoxLayout, QWidget

from foundry_planner._gui.document import Document
from foundry_planner._gui.solving import Solver
from foundry_planner._model.faults import Place
from foundry_planner._model.plan import Plan
from foundry_planner._text import tr

if TYPE_CHECKING:
    from foundry_planner._gui.schedule import ScheduleView

SCHEDULE, ORDERS, PLANT, COMPARE, SHOP_FLOOR = range(5)
_BREATH_MS = 150


class Tabs(QTabWidget):
    """Holds the views of the month, and turns to the one that the planner is sent to."""

    schedule_built = Signal()
    print_wanted = Signal(object, object)
    """As the Shop floor tab sends it."""

    def __init__(self, document: Document, solver: Solver) -> None:
        super().__init__(documentMode=True)
        self._document, self._solver = document, solver
        self._views: dict[int, QWidget] = {}
        self._schedule: ScheduleView | None = None
        self._pages: list[QVBoxLayout] = []
        for title in (tr("Schedule"), tr("Orders"), tr("Plant"), tr("Compare"), tr("Shop floor")):
            page = QWidget()
            self.addTab(page, title)
            self._pages.append(QVBoxLayout(page))
            self._pages[-1].setContentsMargins(0, 0, 0, 0)
        self.currentChanged.connect(self.view)
        self.tabBarClicked.connect(self._focus_after_click)
        document.opened.connect(self._start_afresh)
        document.revealed.connect(self._turn_to_schedule)
        document.changed.connect(self._offer_shop_floor)
        self._offer_shop_floor()

    @property
    def schedule(self) -> "ScheduleView":
        self.view(SCHEDULE)
        assert self._schedule
        return self._schedule

    def view(self, index: int) -> QWidget:
        if index not in self._views:
            self._views[index] = self._build(index)
            self._pages[index].addWidget(self._views[index])
            self._views[index].show()
            if index == SCHEDULE:
                self.schedule_built.emit()
        return self._views[index]

    def build_when_idle(self) -> None:
        """One view at a time, so that none is waited for later."""
        if missing := [index for index in range(self.count()) if index not in self._views]:
            self.view(missing[0])
            QTimer.singleShot(_BREATH_MS, self, self.build_when_idle)

    def turn_to(self, index: int) -> None:
        self.setCurrentIndex(index)
        self.view(index).setFocus()

    def table_actions(self, index: int) -> list[QAction]:
        """Those of the table in front on that tab, if it has one."""
        view = self.view(index)
        return next((grid.actions() for grid in view.findChildren(QTableView) if grid.isVisibleTo(view)), [])

    def reveal(self, place: Place) -> None:
        """The table that holds the place turns to its own tab."""
        self.view(ORDERS)
        self.view(PLANT)
        self._document.place_revealed.emit(place)

    def show_differences(self, other: Plan | None) -> None:
        self.schedule.show_differences(other)

    def showEvent(self, event: QShowEvent) -> None:
        self.view(SCHEDULE)  # The Plan menu is its, whichever tab is in front.
        self.view(self.currentIndex())
        super().showEvent(event)

    def _focus_after_click(self, index: int) -> None:
        """So that the next key, such as Ctrl+V, goes to the view."""
        if index >= 0:
            self.turn_to(index)

    def _start_afresh(self) -> None:
        self.setCurrentIndex(SCHEDULE if self._document.problem.machines else PLANT)

    def _offer_shop_floor(self) -> None:
        """It has nothing to tell until there is a plan."""
        has_runs = bool(self._document.plan.runs)
        if not has_runs and self.currentIndex() == SHOP_FLOOR:
            self._turn_to_schedule()
        if has_runs != self.isTabVisible(SHOP_FLOOR):
            self.setTabVisible(SHOP_FLOOR, has_runs)

    def _turn_to_schedule(self) -> None:
        self.setCurrentIndex(SCHEDULE)

    def _build(self, index: int) -> QWidget:
        if index == SCHEDULE:
            from foundry_planner._gui.schedule import ScheduleView

            self._schedule = ScheduleView(self._document)
            return self._schedule
        if index == COMPARE:
            from foundry_planner._gui.compare import CompareView

            return CompareView(self._document, self._solver)
        if index == SHOP_FLOOR:
            from foundry_planner._gui.shop_floor.view import ShopFloorView

            floor = ShopFloorView(self._document)
            floor.print_wanted.connect(self.print_wanted)
            return floor
        from foundry_planner._gui.data_tabs import OrdersView, PlantView

        return OrdersView(self._document) if index == ORDERS else PlantView(self._document)
