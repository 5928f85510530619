"""Tells of the calendar's lines that do less, or more, than their writer meant."""

import datetime as dt
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from foundry_planner._files.reading.closed_days import heads_hours, is_part_of_a_day
from foundry_planner._files.reading.days import is_day, times_in
from foundry_planner._files.reading.log import Log, quote
from foundry_planner._files.reading.table import Record
from foundry_planner._model import limits
from foundry_planner._model.calendar import days_covered, shifts_of
from foundry_planner._model.inputs.tables import is_timed
from foundry_planner._model.problem import SHIFTS_PER_DAY, CalendarEntry, Problem
from foundry_planner._text import Message, Names

_MOST_LISTED = 5


class CalendarLine(NamedTuple):
    """An entry of the calendar, and the row that it was read from."""

    entry: CalendarEntry
    record: Record


def tell_of_calendar(lines: Sequence[CalendarLine], problem: Problem, log: Log) -> None:
    _tell_of_hours(lines, problem, log)
    is_measurable = 1 <= problem.days <= limits.DAYS.most and all(
        count <= limits.ROWS[table].most
        for table, count in (("machines", len(problem.machines)), ("calendar", len(lines)))
    )
    if is_measurable:
        _tell_of_lines_outside(lines, problem, log)
        _tell_of_overruled_lines(lines, problem, log)


def _tell_of_hours(lines: Sequence[CalendarLine], problem: Problem, log: Log) -> None:
    unheeded = [
        line for line in lines if not (is_timed(line.entry) and (problem.by_hour or line.entry.overtime))
    ]
    timed = list(dict.fromkeys(hours for line in unheeded if (hours := _hours_of(line))))
    if timed and problem.by_hour:
        message = Message(
            "{n} calendar [line speaks|lines speak] of part of a day, but [was|were] applied to "
            "the whole day: {lines}. Give the clock times in From and To.",
            n=len(timed),
            lines=Names(tuple(timed), most=_MOST_LISTED),
        )
        log.tell(message)
    elif timed:
        message = Message(
            "A plan by days knows no hours, so {n} calendar [line|lines] for part of a day [was|were] "
            "applied to the whole day: {lines}. To keep part of a day open, give the shifts that are worked.",
            n=len(timed),
            lines=Names(tuple(timed), most=_MOST_LISTED),
        )
        log.tell(message)


def _hours_of(line: CalendarLine) -> Message | None:
    """The cell that limits the line to part of a day, and what it says."""
    record = line.record
    if not is_timed(line.entry) and (times_in(record["from"]) or times_in(record["to"])):
        return None  # It begins and ends with the days' first shifts.
    for cell in (record["from"], record["to"], record["hours"]):
        if (times := times_in(cell)) and is_timed(line.entry):
            return Message("{cell} “{text}”", cell=cell.address, text=f"{times[0]:%H:%M}")
    # Beside shifts that are worked, hours only say when those are.
    for heading in record.table.others if line.entry.shifts == 0 else ():
        cell = record.table.sheet.cell(record.row, heading.column)
        is_bare_hour = heads_hours(heading) and isinstance(cell.value, float) and 0 < cell.value < 24
        if is_bare_hour or is_part_of_a_day(cell.text) or (times_in(cell) and not is_day(cell)):
            return Message("{cell} “{text}”", cell=cell.address, text=quote(cell))
    return None


def _tell_of_lines_outside(lines: Sequence[CalendarLine], problem: Problem, log: Log) -> None:
    by_year: dict[int | None, list[CalendarLine]] = defaultdict(list)
    for line in lines:
        if not line.entry.weekly and (line.entry.last < 1 or line.entry.first > problem.days):
            by_year[_other_year(line.entry, problem)].append(line)
    for year, outside in by_year.items():
        listed = _listed(outside)
        if year is None:
            message = Message(
                "{n} calendar [line lies|lines lie] outside the days planned, "
                "and [changes|change] nothing: {lines}.",
                n=len(listed.items),
                lines=listed,
            )
        else:
            message = Message(
                "{n} calendar [line lies|lines lie] in {year}, "
                "and [changes|change] nothing in this plan: {lines}.",
                n=len(listed.items),
                year=str(year),
                lines=listed,
            )
        log.tell(message)


def _other_year(entry: CalendarEntry, problem: Problem) -> int | None:
    """The year of the entry's nearer end, unless the plan has days in that year too."""
    if problem.start_date is None:
        return None
    day_zero = problem.start_date.toordinal() - 1

    def year_of(day: int) -> int:
        return dt.date.fromordinal(min(max(day_zero + day, 1), dt.date.max.toordinal())).year

    year = year_of(entry.last if entry.last < 1 else entry.first)
    return None if year_of(1) <= year <= year_of(problem.days) else year


def _tell_of_overruled_lines(lines: Sequence[CalendarLine], problem: Problem, log: Log) -> None:
    """A line can only take shifts away, so one for a working Sunday does not open it."""
    opening = [
        line
        for line in lines
        if line.entry.shifts > 0 and line.entry.hours is None and not is_timed(line.entry)
    ]
    if not opening:
        return
    shifts = shifts_of(replace(problem, calendar=tuple(line.entry for line in lines)))
    overruled = []
    for line in opening:
        entry = line.entry
        machines = [entry.where in (None, machine.name, machine.department) for machine in problem.machines]
        has_fewer = shifts[np.array(machines, dtype=bool)][:, days_covered(problem, entry)] < entry.shifts
        # A full week is often written out for completeness, but full days by date are meant to be opened.
        can_only_open = entry.shifts == SHIFTS_PER_DAY and not entry.weekly
        if has_fewer.any() and (can_only_open or has_fewer.all()):
            overruled.append(line)
    if overruled:
        listed = _listed(overruled)
        message = Message(
            "{n} calendar [line changes|lines change] nothing, because where lines overlap "
            "the fewest shifts hold: {lines}. To open a day, take it out of the line that closes it. "
            "A mark under Overtime sets aside the weekly lines.",
            n=len(listed.items),
            lines=listed,
        )
        log.tell(message)


def _listed(lines: Sequence[CalendarLine]) -> Names:
    cells = dict.fromkeys(line.record["from"] for line in lines)
    quoted = (Message("{cell} “{text}”", cell=cell.address, text=quote(cell)) for cell in cells)
    return Names(tuple(quoted), most=_MOST_LISTED)
