"""The hours that each department needs in each week, against those that it is open."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.days.load import shared_work
from foundry_planner._model.demand import TOLERANCE, demands_of, serving_order
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.problem import Order, Problem
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.listing import Holds, ListColumn, Listing
from foundry_planner._model.shop_floor.stints import stints_of
from foundry_planner._model.shop_floor.work_lists import whole_plan
from foundry_planner._model.timing import whole_days
from foundry_planner._text import Message, current_language, tr

_Floats = NDArray[np.float64]
_IDLE, _FULL = (246, 249, 252), (112, 166, 222)
_OVER, _CLOSED = "#f2968c", "#dddddd"

ABOUT_LOAD = Message(
    "Machine-hours needed against those open. Needed are the hours planned, changeovers included, and "
    "those that it would take to make what is due in a week and still missing at its end."
)


@dataclass(frozen=True)
class LoadCell:
    """This is one department's load in one week, in machine-hours."""

    needed: float
    open: float

    @property
    def share(self) -> float | None:
        return self.needed / self.open if self.open else None

    @property
    def is_over(self) -> bool:
        return self.needed > self.open + TOLERANCE

    @property
    def percent(self) -> str:
        """An overload is marked by a sign too, and not by colour alone."""
        text = tr("closed")
        if self.share is not None:
            text = f"{current_language().number(100 * self.share, 0)}%"
        return f"▲ {text}" if self.is_over else text

    @property
    def colour(self) -> str:
        """As "#rrggbb", under dark text. It deepens with the load, and is red for an overload."""
        if self.is_over:
            return _OVER
        if self.share is None:
            return _CLOSED
        depth = self.share**2  # Most cells lie near the top, and it is there that they must differ.
        channels = (round(idle + (full - idle) * depth) for idle, full in zip(_IDLE, _FULL, strict=True))
        return "#" + bytes(channels).hex()

    @property
    def hours(self) -> str:
        return tr("{needed} of {open} h", needed=round(self.needed), open=round(self.open))


@dataclass
class LoadPart:
    """This is what an order, or some other work, adds to a cell."""

    name: str
    product: str | None = None
    order: Order | None = None
    pieces: int = 0
    hours: float = 0.0
    missing_hours: float = 0.0


class WeeklyLoad:
    """It holds each department's load in each week from now on."""

    def __init__(self, result: Result) -> None:
        problem = self._problem = result.problem
        self._detail = detail_of(result.evaluation)
        self._stints = stints = stints_of(result)
        self.departments, self.weeks = self._detail.departments, weeks_of(problem, whole_plan(problem).days)
        self._last_days = np.array([week[-1] for week in self.weeks], dtype=np.int64)
        of_machine = np.array(
            [self.departments.index(m.department) for m in problem.machines], dtype=np.int64
        )
        self._department_of_stint = of_machine[stints.machine]
        self._week_of_stint = np.searchsorted(self._last_days, stints.day)

        self._open, self._needed = np.zeros((2, len(self.departments), len(self.weeks)))
        machines = np.arange(len(of_machine))
        for column, week in enumerate(self.weeks):
            start, end = whole_days(week[0], week[-1])
            minutes = stints.clock.open_between(machines, max(start, problem.now), end)
            np.add.at(self._open[:, column], of_machine, minutes / 60)
        cells = (self._department_of_stint, self._week_of_stint)
        np.add.at(self._needed, cells, (stints.end - stints.start) / 60)
        for cell, hours_by_order in self._missing_hours.items():
            self._needed[cell] += sum(hours_by_order.values())

    def cell(self, department: int, week: int) -> LoadCell:
        return LoadCell(float(self._needed[department, week]), float(self._open[department, week]))

    @property
    def fullest(self) -> tuple[int, int]:
        """Its department and week."""
        if not self._needed.size:
            return 0, 0
        return divmod(int((self._needed / np.maximum(self._open, TOLERANCE)).argmax()), len(self.weeks))

    def week_title(self, week: int) -> str:
        days, language = self.weeks[week], current_language()
        first, last = self._problem.date_of(days[0]), self._problem.date_of(days[-1])
        if not first or not last:
            if len(days) == 1:
                return tr("Day {number}", number=days[0])
            return tr("Days {first}–{last}", first=days[0], last=days[-1])
        if first == last:
            return language.date(last, short=True)
        start = str(first.day) if first.month == last.month else language.date(first, short=True)
        return f"{start}–{language.date(last, short=True)}"

    def behind(self, department: int, week: int) -> Listing[LoadPart]:
        """The orders behind a cell, those with work missing first and then by size; other work last."""
        stints, orders = self._stints, self._problem.orders
        chosen = np.flatnonzero((self._department_of_stint == department) & (self._week_of_stint == week))
        parts: dict[int, LoadPart] = {}
        other = LoadPart(tr("For stock"))

        def part_of(index: int | None) -> LoadPart:
            if index is None:
                return other
            return parts.setdefault(index, LoadPart(orders[index].name, orders[index].product, orders[index]))

        for stint in chosen.tolist():
            hours = int(stints.running_minutes[stint]) / 60
            for index, pieces, fraction in stints.time_spent(stint):
                part = part_of(index)
                part.pieces += pieces
                part.hours += hours * fraction
        for index, hours in self._missing_hours.get((department, week), {}).items():
            part_of(index).missing_hours = hours
        changeovers = LoadPart(tr("Changeovers"), hours=int(stints.changeover_minutes[chosen].sum()) / 60)
        records = sorted(parts.values(), key=lambda part: (-part.missing_hours, -part.hours))
        return self._listing([*records, *(part for part in (changeovers, other) if part.hours)])

    def _listing(self, parts: list[LoadPart]) -> Listing[LoadPart]:
        columns: tuple[ListColumn[LoadPart], ...] = (
            ListColumn("order", Message("Order"), Holds.TEXT, lambda part: part.name),
            ListColumn("customer", Message("Customer"), Holds.TEXT, lambda p: p.order and p.order.customer),
            ListColumn("product", Message("Product"), Holds.TEXT, lambda part: part.product),
            ListColumn("due", Message("Due"), Holds.DAY, lambda part: part.order and part.order.due),
            ListColumn("pieces", Message("Pieces"), Holds.WHOLE, lambda part: part.pieces or None),
            ListColumn("hours", Message("Hours planned"), Holds.HOURS, lambda part: part.hours or None),
            ListColumn("missing", Message("Hours missing"), Holds.HOURS, lambda p: p.missing_hours or None),
        )
        listing = Listing(columns, parts, is_flagged=lambda part: part.missing_hours > 0)
        if not any(order.customer for order in self._problem.orders):
            listing = listing.without("customer")
        return listing if self._missing_hours else listing.without("missing")

    @cached_property
    def _missing_hours(self) -> dict[tuple[int, int], dict[int, float]]:
        """By department and week, and then by order. They are shared out as the plant's load chart does."""
        if not self._detail.missing.any():
            return {}
        due_weeks, missing = self._missing_at_end_of_due_week()
        work, cells = shared_work(self._problem), defaultdict[tuple[int, int], dict[int, float]](dict)
        hours = work.shifts * missing[work.order] * self._problem.shift_hours
        for entry in np.flatnonzero(hours > 0).tolist():
            order = int(work.order[entry])
            cells[int(work.department[entry]), int(due_weeks[order])][order] = float(hours[entry])
        return cells

    def _missing_at_end_of_due_week(self) -> tuple[NDArray[np.int64], _Floats]:
        """[order]; that week, and the part of the order's open pieces that is missing then."""
        problem, detail, demands = self._problem, self._detail, demands_of(self._problem)
        due_weeks = np.searchsorted(self._last_days, [demand.due for demand in demands])
        missing, needed = np.zeros(len(demands)), defaultdict[str, float](float)
        for index in serving_order(problem, demands):
            product, demand = problem.orders[index].product, demands[index]
            needed[product] += demand.quantity
            if detail.missing[index]:
                at_hand = detail.made_of(product)[self._last_days[due_weeks[index]] - 1] - detail.taken_of(
                    product
                )
                lacking = needed[product] - at_hand
                if lacking > TOLERANCE:
                    missing[index] = min(1.0, lacking / (demand.quantity - demand.made))
        return due_weeks, missing


def weeks_of(problem: Problem, days: range) -> list[range]:
    """Weeks begin on Mondays or, in a month with no dates, with day 1."""
    weekday_of_day_1 = problem.start_date.weekday() if problem.start_date else 0
    mondays = range(1 - weekday_of_day_1, days.stop, 7)
    weeks = (range(max(monday, days.start), min(monday + 7, days.stop)) for monday in mondays)
    return [week for week in weeks if week]
