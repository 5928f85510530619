"""A field for a day of the plan and, in an hour plan, a clock time on it."""

import datetime as dt

from PySide6.QtCore import QSignalBlocker, QTime, Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QTimeEdit, QWidget

from foundry_planner._model.clock import clock_at, date_and_time, plan_minute
from foundry_planner._model.problem import Problem
from foundry_planner._model.timing import MINUTES_PER_DAY, day_at
from foundry_planner._text import current_language, tr


class MomentEdit(QWidget):
    """It offers the time from now to the end of the plan. Dates are the calendar's, also after midnight."""

    changed = Signal()

    def __init__(self, problem: Problem) -> None:
        super().__init__()
        self._problem = problem
        self.day = QComboBox(maxVisibleItems=20)
        for day in range(self._day_shown(problem.now), self._day_shown(self._last_minute) + 1):
            self.day.addItem(self._title(day), day)
        # A time counts once it is whole: on the way to 14:00 it must not be put right as 01:00.
        self.time = QTimeEdit()
        self.time.setKeyboardTracking(False)
        self.time.setDisplayFormat("HH:mm")
        self.time.setWrapping(True)
        self.time.setAccessibleName(tr("Time"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.day, 1)
        layout.addWidget(self.time)
        self.time.setVisible(problem.by_hour)
        self.setFocusProxy(self.day)
        self.show_minute(problem.now)
        self.day.currentIndexChanged.connect(self._tell)
        self.time.timeChanged.connect(self._tell)

    @property
    def minute(self) -> int:
        """Of the plan. In a day plan, the start of the day."""
        problem, time = self._problem, dt.time(self.time.time().hour(), self.time.time().minute())
        day: int = self.day.currentData()
        if not problem.by_hour:
            return (day - 1) * MINUTES_PER_DAY
        minute = plan_minute(problem, day, time, by_calendar=problem.start_date is not None)
        return max(problem.now, min(minute, self._last_minute))

    def show_minute(self, minute: int) -> None:
        minute = max(self._problem.now, min(minute, self._last_minute))
        time = clock_at(self._problem, minute)
        with QSignalBlocker(self.day), QSignalBlocker(self.time):
            self.day.setCurrentIndex(self.day.findData(self._day_shown(minute)))
            self.time.setTime(QTime(time.hour, time.minute))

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
