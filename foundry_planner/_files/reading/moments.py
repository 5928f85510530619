"""Cells that each name one minute of the plan: a date or a day's number, with a clock time."""

import datetime as dt
from collections.abc import Sequence

from foundry_planner._files.reading.dates import clock_times, is_clock_time, without_hours
from foundry_planner._files.reading.days import DayReader, Reach, day_number, is_date
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._model.clock import plan_minute
from foundry_planner._model.problem import DAY_MINUTES, Problem
from foundry_planner._text import Message

_EXPECTED = Message("a date or a day's number with a time, such as 3 14:30")


def read_minutes(
    starts: Sequence[Cell], ends: Sequence[Cell], problem: Problem, days: DayReader, log: Log
) -> tuple[list[int | None], list[int | None]]:
    """None where a cell is faulty. A day's number or a typed date with no time stands for all of that day."""
    cells = [*starts, *ends]
    sound = [cell for cell in cells if _is_a_moment(cell, log)]
    day_in = dict(zip(sound, days.read(list(map(_day_part, sound))), strict=True))

    def minute(cell: Cell, *, is_end: bool) -> int | None:
        if (day := day_in.get(cell)) is None:
            return None
        if (since_midnight := _minutes_since_midnight(cell)) is None:
            return (day - 1 + is_end) * DAY_MINUTES
        return _in_the_plan(problem, cell, day, since_midnight)

    return [minute(cell, is_end=False) for cell in starts], [minute(cell, is_end=True) for cell in ends]


def read_now(cell: Cell, problem: Problem, days: DayReader) -> int | None:
    """The minute that the setting Today names. A date alone is the start of its first shift."""
    has_time = (isinstance(cell.value, str) and bool(clock_times(cell.text))) or cell.time_of_day is not None
    (day,) = days.read([_day_part(cell)], reach=Reach.NEAR if has_time else Reach.PLANNED)
    if day is None:
        return None
    if not has_time:
        return (day - 1) * DAY_MINUTES
    return _in_the_plan(problem, cell, day, _minutes_since_midnight(cell) or 0)


def _is_a_moment(cell: Cell, log: Log) -> bool:
    """A time alone is not, nor text with something like a time that no clock shows."""
    is_text = isinstance(cell.value, str)
    has_bad_time = is_text and ":" in cell.text and len(clock_times(cell.text)) != 1
    part = _day_part(cell)
    if has_bad_time or is_clock_time(cell.text) or not (is_date(part) or day_number(part) is not None):
        log.unexpected(cell, _EXPECTED)
        return False
    return True


def _day_part(cell: Cell) -> Cell:
    if not isinstance(cell.value, str):
        return cell
    bare = cell._replace(value=without_hours(cell.text).rstrip(", "))
    return cell if day_number(bare) is None else bare


def _minutes_since_midnight(cell: Cell) -> int | None:
    """To the nearest minute, as a spreadsheet's sums leave stray seconds. None if it gives no time."""
    if isinstance(cell.value, dt.date):
        time = cell.time_of_day or dt.time()
    elif isinstance(cell.value, float):
        return round(cell.value % 1 * DAY_MINUTES) if is_date(cell) else None
    elif times := clock_times(cell.text):
        time = times[0]
    else:
        return None
    return round(60 * time.hour + time.minute + time.second / 60)


def _in_the_plan(problem: Problem, cell: Cell, day: int, since_midnight: int) -> int:
    days_on, minutes = divmod(since_midnight, DAY_MINUTES)
    by_calendar = day_number(_day_part(cell)) is None
    return plan_minute(problem, day + days_on, dt.time(*divmod(minutes, 60)), by_calendar=by_calendar)
