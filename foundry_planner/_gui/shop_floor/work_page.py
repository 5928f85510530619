"""The shift list and the setters' list, for the days and the place that are chosen."""

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QHBoxLayout, QLabel, QListView, QStackedWidget, QVBoxLayout, QWidget

from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.lazy import WhenShown
from foundry_planner._gui.shop_floor.list_table import ListView
from foundry_planner._gui.shop_floor.scope_choice import ScopeChoice, Where
from foundry_planner._model.shop_floor.work_lists import Task, setters_list, shift_list
from foundry_planner._text import tr


class WorkPage(QWidget):
    """It has the plant's machines at the left, and one of the two lists beside them."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._is_new_month = document, True
        self.choice = ScopeChoice(self)
        self.places = QListView(uniformItemSizes=True)
        self.places.setModel(self.choice.places)
        self.places.setAccessibleName(tr("Where"))
        self.places.setFixedWidth(22 * self.fontMetrics().averageCharWidth())
        hint = tr("Double-click a line to see its run in the schedule.")
        self.shifts = ListView(document, tr("Shift list"), hint, _selection_of)
        self.setters = ListView(document, tr("Setters' list"), hint, _selection_of)
        self._lists = QStackedWidget()
        self._days = QWidget()
        self._lay_out()
        self.setFocusProxy(self.places)

        self._lazily = WhenShown(self, self._refresh)
        self.places.selectionModel().currentChanged.connect(self._place_clicked)
        self.choice.changed.connect(self._lazily.request)
        document.opened.connect(self._start_afresh)
        document.changed.connect(self._lazily.request)
        document.selection_changed.connect(self._follow)

    def turn_to(self, view: ListView) -> None:
        view.bar.insertWidget(0, self._days)
        self._lists.setCurrentWidget(view)
        self._days.show()
        self._lazily.request()

    def _lay_out(self) -> None:
        choice, days = self.choice, QHBoxLayout(self._days)
        days.setContentsMargins(0, 0, 0, 0)
        for widget in (choice.earlier, choice.day, choice.later, QLabel(tr("Days")), choice.count):
            days.addWidget(widget)
        days.insertSpacing(3, self.fontMetrics().height())
        self._lists.addWidget(self.shifts)
        self._lists.addWidget(self.setters)
        left = QVBoxLayout()
        left.setContentsMargins(9, 9, 0, 9)
        left.addWidget(self.places)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(left)
        layout.addWidget(self._lists, 1)

    def _start_afresh(self) -> None:
        self._is_new_month = True

    def _place_clicked(self, index: QModelIndex) -> None:
        if index.isValid():
            self.choice.place.setCurrentIndex(index.row())

    def _follow(self) -> None:
        """A machine that is picked elsewhere takes the place of the one machine that is shown."""
        machine = self._document.selection.machine
        if machine and not self.isVisible() and not self._is_new_month and self.choice.scope.machine:
            departments = {known.name: known.department for known in self._document.problem.machines}
            self.choice.choose_place(Where(departments.get(machine), machine))

    def _refresh(self) -> None:
        result, choice = self._document.result, self.choice
        choice.offer(result.problem, afresh=self._is_new_month)
        self._is_new_month = False
        self.places.setCurrentIndex(choice.places.index(choice.place.currentIndex(), 0))
        scope = choice.scope
        known = ["day"] * (len(scope.days) == 1) + ["department"] * bool(scope.department)
        if self._lists.currentWidget() is self.shifts:
            listing = shift_list(result, scope).without(*known)
            self.shifts.show_listing(listing, when_empty=tr("Nothing runs here then."))
        else:
            listing = setters_list(result, scope).without(*known)
            self.setters.show_listing(listing, when_empty=tr("There are no changeovers."))


def _selection_of(task: Task) -> Selection:
    run = task.run
    minute = None if run.run.fills_its_days else task.period.start_minute
    return Selection(product=run.product, run=run.run, machine=run.machine, day=task.day, minute=minute)
