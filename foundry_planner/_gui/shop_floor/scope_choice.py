"""Choosing the days and the place that a list is for."""

import datetime as dt
from typing import NamedTuple

from PySide6.QtCore import QObject, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QFont, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QComboBox, QSpinBox, QToolButton

from foundry_planner._gui.schedule.wording import day_title
from foundry_planner._model.problem import Problem
from foundry_planner._model.shop_floor.work_lists import Scope, next_working_day, whole_plan
from foundry_planner._text import tr

_ALL_DAYS = 0


class Where(NamedTuple):
    """This is a machine, a department or, with neither, the whole plant."""

    department: str | None = None
    machine: str | None = None


class ScopeChoice(QObject):
    """It holds the widgets that choose a scope, for its owner to lay out."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.places = QStandardItemModel(self)
        """A list beside the box `place` may show them too."""
        self.place, self.day = QComboBox(), QComboBox()
        self.place.setModel(self.places)
        self.count = QSpinBox(minimum=1, maximum=31)
        self.earlier = QToolButton(arrowType=Qt.ArrowType.LeftArrow)
        self.later = QToolButton(arrowType=Qt.ArrowType.RightArrow)
        self._problem = Problem(days=1)
        self._wheres: list[Where] = []
        self._day_titles: dict[int, str] = {}
        for widget, name in ((self.place, tr("Where")), (self.day, tr("Day")), (self.count, tr("Days"))):
            widget.setAccessibleName(name)
        for button, name in ((self.earlier, tr("The day before")), (self.later, tr("The day after"))):
            button.setToolTip(name)
            button.setAccessibleName(name)
        for box in (self.place, self.day):
            box.setMaxVisibleItems(24)
            box.currentIndexChanged.connect(self._announce)
        self.day.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.count.valueChanged.connect(self._announce)
        self.earlier.clicked.connect(lambda: self.day.setCurrentIndex(self.day.currentIndex() - 1))
        self.later.clicked.connect(lambda: self.day.setCurrentIndex(self.day.currentIndex() + 1))

    @property
    def scope(self) -> Scope:
        where, day = self._wheres[max(0, self.place.currentIndex())], self.day.currentData()
        days = (
            Scope(day, min(self._problem.days, day + self.count.value() - 1))
            if day
            else whole_plan(self._problem)
        )
        return Scope(days.first_day, days.last_day, where.department, where.machine)

    @property
    def has_all_days(self) -> bool:
        return bool(self.day.currentData() == _ALL_DAYS)

    def offer(self, problem: Problem, *, afresh: bool = False) -> None:
        """What was chosen stays, if the month still has it. Else it is the whole plant, tomorrow."""
        where = self._wheres[self.place.currentIndex()] if self._wheres and not afresh else Where()
        day = None if afresh else self.day.currentData()
        self._problem = problem
        with QSignalBlocker(self):
            self._offer_places(problem)
            self._offer_days(problem)
            self.place.setCurrentIndex(self._wheres.index(where) if where in self._wheres else 0)
            if day in self._day_titles:
                self.day.setCurrentIndex(self.day.findData(day))
            else:
                self.choose_tomorrow()
            self._announce()

    def choose(self, scope: Scope) -> None:
        self.choose_place(Where(scope.department, scope.machine))
        is_whole = scope.days == whole_plan(self._problem).days
        self.day.setCurrentIndex(self.day.findData(_ALL_DAYS if is_whole else scope.first_day))
        self.count.setValue(1 if is_whole else len(scope.days))

    def choose_place(self, where: Where) -> None:
        if where in self._wheres:
            self.place.setCurrentIndex(self._wheres.index(where))

    def choose_tomorrow(self) -> None:
        self.day.setCurrentIndex(self.day.findData(next_working_day(self._problem, dt.datetime.now())))

    def _offer_places(self, problem: Problem) -> None:
        """Each department is followed by its machines. A plant's only department is the whole plant."""
        by_department: dict[str, list[Where]] = {}
        for machine in problem.machines:
            by_department.setdefault(machine.department, []).append(Where(machine.department, machine.name))
        wheres = [Where()]
        for name, machines in by_department.items():
            wheres += [Where(name), *machines] if len(by_department) > 1 else machines
        if wheres == self._wheres:
            return
        self._wheres = wheres
        self.places.clear()
        bold = QFont()
        bold.setBold(True)
        for where in wheres:
            item = QStandardItem(where.machine or where.department or tr("Whole plant"))
            item.setEditable(False)
            if not where.machine:
                item.setFont(bold)
            self.places.appendRow(item)

    def _offer_days(self, problem: Problem) -> None:
        titles = {_ALL_DAYS: tr("All days")} | {
            day: day_title(problem, day) for day in whole_plan(problem).days
        }
        if titles != self._day_titles:
            self._day_titles = titles
            self.day.clear()
            for day, title in titles.items():
                self.day.addItem(title, day)

    def _announce(self) -> None:
        self.count.setEnabled(not self.has_all_days)
        self.earlier.setEnabled(self.day.currentIndex() > 1)
        self.later.setEnabled(self.day.currentIndex() < self.day.count() - 1)
        self.changed.emit()
