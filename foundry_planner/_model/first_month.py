"""The month that is offered to a planner who has an order list and no plant yet."""

import calendar
import datetime as dt
from collections.abc import Sequence
from dataclasses import replace
from statistics import median_low

from foundry_planner._model.problem import DEFAULT_BACKLOG_DUE, SHIFTS_PER_DAY, CalendarEntry, Problem

FIRST_DEPARTMENT = "A"
USUAL_WEEK = (SHIFTS_PER_DAY,) * 5 + (0, 0)
"""The shifts of each weekday, from Monday."""

_NEAR = dt.timedelta(days=31)
_RUN_UP = dt.timedelta(days=4)
"""Before the first due day, so that the first order can be made at all."""
_LONGEST_WHOLE_LIST = 45
"""Days. A list that ends sooner is planned to its end, and of a longer one a month is planned."""


def blank_month(start: dt.date) -> Problem:
    """A month's days from that date on, with nothing in them."""
    return Problem(days=calendar.monthrange(start.year, start.month)[1], start_date=start)


def with_suggested_period(base: Problem, read: Problem, today: dt.date) -> Problem:
    """`base` with the first day and length that suit the orders of `read`."""
    dues = sorted(date for order in read.orders if (date := read.date_of(order.due)))
    if not dues:
        return base
    start = _first_day(dues, today)
    days_to_last_due = (dues[-1] - start).days + 1
    days = max(days_to_last_due, DEFAULT_BACKLOG_DUE)
    if not 1 <= days_to_last_due <= _LONGEST_WHOLE_LIST:
        days = blank_month(start).days
    return replace(base, start_date=start, days=days)


def weekly_calendar(week: Sequence[int]) -> tuple[CalendarEntry, ...]:
    """A line for each weekday that has fewer than all its shifts."""
    return tuple(
        CalendarEntry(weekday, weekday, shifts, weekly=True)
        for weekday, shifts in enumerate(week, 1)
        if shifts < SHIFTS_PER_DAY
    )


def shifts_by_weekday(problem: Problem) -> list[int] | None:
    """The week that the whole plant's weekly lines give, if it has any."""
    lines = [entry for entry in problem.calendar if entry.weekly and not entry.where]
    week = [SHIFTS_PER_DAY] * 7
    for entry in lines:
        for offset in range((entry.last - entry.first) % 7 + 1):
            at = (entry.first - 1 + offset) % 7
            week[at] = min(week[at], entry.shifts)
    return week if lines else None


def _first_day(dues: Sequence[dt.date], today: dt.date) -> dt.date:
    """Today, unless the list speaks of another time: then the start of the month that it is about."""
    if any(abs(due - today) <= _NEAR for due in dues):
        return today
    middle = median_low(dues)
    is_old_list = middle < today
    anchor = middle if is_old_list else next(due for due in dues if due > today)
    return min(anchor.replace(day=1), anchor - _RUN_UP)
