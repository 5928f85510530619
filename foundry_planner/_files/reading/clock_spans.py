"""The clock times that From and To may carry, in the calendar and in pins."""

import datetime as dt
from typing import NamedTuple

from foundry_planner._files.reading.dates import clock_times, is_clock_time, without_hours
from foundry_planner._files.reading.days import day_number, times_in
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.spans import Span, last_cell
from foundry_planner._files.reading.table import Record
from foundry_planner._model.clock import DayAndMinute, moment_at
from foundry_planner._model.problem import DAY_MINUTES, Problem


class ClockEnds(NamedTuple):
    """These are the times at which a row begins and ends, as far as it gives them."""

    start: dt.time | None = None
    end: dt.time | None = None
    is_daily: bool = False
    """Both stand in one cell, so they hold on each of the row's days."""
    starts_by_calendar: bool = True
    ends_by_calendar: bool = True


class Stretch(NamedTuple):
    """This is a span of days, with the minutes within its first and its last."""

    first: int
    last: int
    from_minute: int
    to_minute: int


def clock_ends(record: Record, *, looks_beside: bool) -> ClockEnds:
    """With `looks_beside`, the times may stand in columns of their own."""
    begins, ends = _times(record["from"]), _times(record["to"])
    beside = [_times(cell) for cell in _beside(record) if looks_beside and is_clock_time(cell.text)]
    by_calendar = (_is_by_calendar(record["from"]), _is_by_calendar(last_cell(record)))
    if len(begins) == 2:
        found = ClockEnds(begins[0], begins[1], False, *by_calendar)
    elif window := next((times for times in (ends, *beside) if len(times) == 2), None):
        found = ClockEnds(window[0], window[1], True, *by_calendar)
    else:
        spare = [times[0] for times in beside if times]
        if len(begins) + len(ends) + len(spare) == 2:
            begins, ends = begins or spare[:1], ends or spare[-1:]
        found = ClockEnds(next(iter(begins), None), next(iter(ends), None), False, *by_calendar)
    # Exports write a whole day as 00:00 to 23:59.
    is_whole = {found.start, found.end} <= {None, dt.time(0, 0), dt.time(23, 59)}
    return ClockEnds() if is_whole and not record.table.exact else found


def timed(span: Span, ends: ClockEnds, problem: Problem) -> Stretch:
    start, end = DayAndMinute(span.first, 0), DayAndMinute(span.last, DAY_MINUTES)
    if ends.start is not None:
        start = moment_at(problem, span.first, ends.start, by_calendar=ends.starts_by_calendar, is_end=False)
    if ends.end is not None:
        end = moment_at(problem, span.last, ends.end, by_calendar=ends.ends_by_calendar, is_end=True)
        if span.first == span.last and end <= start and ends.start is not None:
            # From 22:00 to 02:00 runs over into the next day.
            end = end._replace(day=end.day + 1)
    return Stretch(start.day, end.day, start.minute, end.minute)


def _times(cell: Cell) -> list[dt.time]:
    return clock_times(cell.text) if isinstance(cell.value, str) and ":" in cell.text else times_in(cell)


def _beside(record: Record) -> list[Cell]:
    sheet = record.table.sheet
    headings = sorted(record.table.others, key=lambda heading: heading.column)
    cells = [sheet.cell(record.row, heading.column) for heading in headings]
    return [*cells, record["hours"]] if len(clock_times(record["hours"].text)) == 2 else cells


def _is_by_calendar(cell: Cell) -> bool:
    """A date or a weekday begins at midnight, and a day's number with the first shift."""
    return day_number(cell._replace(value=without_hours(cell.text))) is None
