"""Clock times, which are for people only: the model counts minutes from the start of a day's first shift."""

import datetime as dt
from typing import NamedTuple

from foundry_planner._model.problem import DAY_MINUTES, Problem


class DayAndMinute(NamedTuple):
    """This is a day of the plan, and the minutes since its first shift began."""

    day: int
    minute: int


def minute_of_day(problem: Problem, time: dt.time) -> int:
    return (_since_midnight(time) - _since_midnight(problem.day_starts)) % DAY_MINUTES


def clock_at(problem: Problem, minute: int) -> dt.time:
    return dt.time(*divmod((_since_midnight(problem.day_starts) + minute) % DAY_MINUTES, 60))


def moment_at(problem: Problem, day: int, time: dt.time, *, by_calendar: bool, is_end: bool) -> DayAndMinute:
    """A date or a weekday goes `by_calendar`, so its small hours belong to the plan's day before.

    What ends as a day begins ends with the day before.
    """
    minute = minute_of_day(problem, time)
    if by_calendar and time < problem.day_starts:
        day -= 1
    if is_end and minute == 0:
        return DayAndMinute(day - 1, DAY_MINUTES)
    return DayAndMinute(day, minute)


def plan_minute(problem: Problem, day: int, time: dt.time, *, by_calendar: bool) -> int:
    """The same moment, in minutes from the start of day 1."""
    moment = moment_at(problem, day, time, by_calendar=by_calendar, is_end=False)
    return (moment.day - 1) * DAY_MINUTES + moment.minute


def date_and_time(problem: Problem, minute: int) -> dt.datetime | None:
    """A minute of the plan as the calendar and the clock have it. None with no start date."""
    if problem.start_date is None:
        return None
    return dt.datetime.combine(problem.start_date, problem.day_starts) + dt.timedelta(minutes=minute)


def day_shown(problem: Problem, moment: DayAndMinute, *, by_calendar: bool) -> int:
    """The day that stands beside the moment's clock time. It undoes `moment_at`."""
    offset = _since_midnight(problem.day_starts) if by_calendar else 0
    return moment.day + (offset + moment.minute) // DAY_MINUTES


def _since_midnight(time: dt.time) -> int:
    return 60 * time.hour + time.minute
