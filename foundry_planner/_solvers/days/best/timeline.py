"""A machine's calendar as tables, so that a search converts between days and shifts without a loop."""

from bisect import bisect_left, bisect_right
from itertools import accumulate

from foundry_planner._model.days.month import Ints


class Timeline:
    """A timeline relates the days of one calendar to the shifts that have passed since its start."""

    def __init__(self, shifts: tuple[int, ...]) -> None:
        days = len(shifts)
        self.shifts_before = before = [0, *accumulate(shifts)]
        """[day]; the shifts of all earlier days."""
        counts = range(before[-1] + 1)
        self.day_reaching = [max(0, bisect_left(before, count) - 1) for count in counts]
        """[shifts]; the first day by whose end there have been that many."""
        self.next_open = [bisect_right(before, before[day]) - 1 for day in range(days + 1)]
        """[day]; the first open day from then on, or the number of days."""
        open_days = [day for day in range(days) if shifts[day]]
        passed = [before[day] for day in open_days]
        self.last_start = [
            open_days[bisect_right(passed, count) - 1] if open_days else -1 for count in counts
        ]
        """[shifts]; the last open day with no more than that many before it."""


def timelines_of(shifts: Ints) -> list[Timeline]:
    """One for each row of [machine, day] shifts. Equal calendars share one."""
    calendars = [tuple(row) for row in shifts.tolist()]
    timelines = {calendar: Timeline(calendar) for calendar in set(calendars)}
    return [timelines[calendar] for calendar in calendars]
