"""The days that are planned and the working week, as a plant that is being set up is asked for them."""

import datetime as dt
from collections.abc import Sequence

from PySide6.QtCore import QDate, QLocale, Qt, Signal
from PySide6.QtWidgets import QDateEdit, QFormLayout, QGridLayout, QGroupBox, QLabel, QSpinBox, QVBoxLayout

from foundry_planner._gui import theme
from foundry_planner._gui.shell.labels import Label
from foundry_planner._model import limits
from foundry_planner._model.problem import SHIFTS_PER_DAY, Problem
from foundry_planner._text import Message, current_language, tr


class PeriodForm(QGroupBox):
    """The first day and the length of the plan, with how the list's orders fall about them."""

    changed = Signal()

    def __init__(self, start: dt.date, days: int) -> None:
        super().__init__(tr("Days to plan"))
        self.start = QDateEdit()
        self.start.setCalendarPopup(True)
        self.start.setKeyboardTracking(False)
        self.start.setLocale(QLocale(current_language().code))
        self.start.setDisplayFormat("dd.MM.yyyy")
        self.start.setDateRange(QDate(limits.YEARS[0], 1, 1), QDate(limits.YEARS[-1], 12, 31))
        self.start.setDate(QDate(start.year, start.month, start.day))
        self.days = QSpinBox(minimum=1, maximum=limits.DAYS.most)
        self.days.setValue(days)
        self.outlook = Label(ink=theme.muted, wrap=True)
        form = QFormLayout()
        form.addRow(tr("&First day"), self.start)
        form.addRow(tr("&Days"), self.days)
        layout = QVBoxLayout(self)
        layout.addLayout(form)
        layout.addWidget(self.outlook)
        self.start.dateChanged.connect(self.changed)
        self.days.valueChanged.connect(self.changed)

    @property
    def first_day(self) -> dt.date:
        date = self.start.date()
        return dt.date(date.year(), date.month(), date.day())

    def tell_of(self, problem: Problem) -> None:
        dues, days = [order.due for order in problem.orders], self.days.value()
        overdue, later = sum(due < 1 for due in dues), sum(due > days for due in dues)
        last = self.first_day + dt.timedelta(days - 1)
        self.outlook.say(
            tr(
                "The plan runs from {first} to {last}, and {n} [order is|orders are] due in it. "
                "Overdue: {overdue}. Due later: {later}.",
                n=len(dues) - overdue - later,
                first=self.first_day,
                last=Message("{date} {year}", date=last, year=str(last.year)),
                overdue=overdue,
                later=later,
            ),
            theme.muted if overdue + later < len(dues) else theme.warning,
        )


class WeekForm(QGroupBox):
    """The shifts that are worked on each day of the week."""

    changed = Signal()

    def __init__(self, week: Sequence[int]) -> None:
        super().__init__(tr("Shifts a day"))
        self.boxes: list[QSpinBox] = []
        layout = QGridLayout(self)
        layout.setHorizontalSpacing(3)
        for at, shifts in enumerate(week):
            box = QSpinBox(maximum=SHIFTS_PER_DAY)
            box.setValue(shifts)
            box.setAccessibleName(current_language().weekday(at + 1))
            box.valueChanged.connect(self.changed)
            name = QLabel(current_language().weekday(at + 1, short=True))
            layout.addWidget(name, 0, at, Qt.AlignmentFlag.AlignCenter)
            layout.addWidget(box, 1, at)
            self.boxes.append(box)

    @property
    def shifts(self) -> list[int]:
        return [box.value() for box in self.boxes]
