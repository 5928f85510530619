"""A field for a day of the plan and, in an hour plan, a clock time on it."""

import datetime as dt
import re

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QWidget

from foundry_planner._model.clock import clock_at, date_and_time, plan_minute
from foundry_planner._model.problem import Problem
from foundry_planner._model.timing import MINUTES_PER_DAY, day_at
from foundry_planner._text import current_language, tr

_TIME = re.compile(r"([01]?[0-9]|2[0-3])(?:[:.,\- ]?([0-5][0-9]))?")


class _TimeField(QLineEdit):
    """It takes a time as it is typed: 14:00, 14.00, 1400 or 14. What is no time gives way to the last one."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.time = dt.time()
        self.setAccessibleName(tr("Time"))
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("00:00") + 20)
        self.editingFinished.connect(self._read)

    def show_time(self, time: dt.time) -> None:
        self.time = time
        self.setText(f"{time:%H:%M}")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The first Enter only takes the time, so that its effect is seen before the dialog is left."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.isModified():
            self._read()
        else:
            super().keyPressEvent(event)

    def _read(self) -> None:
        was, typed = self.time, _TIME.fullmatch(self.text().strip())
        self.show_time(dt.time(int(typed[1]), int(typed[2] or 0)) if typed else was)
        if self.time != was:
            self.changed.emit()


class MomentEdit(QWidget):
    """It offers the time from now to the end of the plan. Dates are the calendar's, also after midnight."""

    changed = Signal()

    def __init__(self, problem: Problem) -> None:
        super().__init__()
        self._problem = problem
        self.day = QComboBox(maxVisibleItems=20)
        for day in range(self._day_shown(problem.now), self._day_shown(self._last_minute) + 1):
            self.day.addItem(self._title(day), day)
        self.clock = _TimeField()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.day, 1)
        layout.addWidget(self.clock)
        self.clock.setVisible(problem.by_hour)
        self.setFocusProxy(self.day)
        self.show_minute(problem.now)
        self.day.currentIndexChanged.connect(self._tell)
        self.clock.changed.connect(self._tell)

    @property
    def minute(self) -> int:
        """Of the plan. In a day plan, the start of the day."""
        problem, time = self._problem, self.clock.time
        day: int = self.day.currentData()
        if not problem.by_hour:
            return (day - 1) * MINUTES_PER_DAY
        minute = plan_minute(problem, day, time, by_calendar=problem.start_date is not None)
        return max(problem.now, min(minute, self._last_minute))

    def show_minute(self, minute: int) -> None:
        minute = max(self._problem.now, min(minute, self._last_minute))
        self.clock.show_time(clock_at(self._problem, minute))
        with QSignalBlocker(self.day):
            self.day.setCurrentIndex(self.day.findData(self._day_shown(minute)))

    @property
    def _last_minute(self) -> int:
        return self._problem.days * MINUTES_PER_DAY - 1

    def _tell(self) -> None:
        self.show_minute(self.minute)
        self.changed.emit()

    def _day_shown(self, minute: int) -> int:
        problem, on_the_wall = self._problem, date_and_time(self._problem, minute)
        if problem.by_hour and problem.start_date and on_the_wall:
            return (on_the_wall.date() - problem.start_date).days + 1
        return day_at(minute)

    def _title(self, day: int) -> str:
        if date := self._problem.date_of(day):
            return tr("{weekday}, {date}", weekday=current_language().weekday(date.isoweekday()), date=date)
        return tr("Day {number}", number=day)
