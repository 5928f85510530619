"""When each machine is open: to the minute for an hour plan, and in whole shifts for a day plan."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.inputs.tables import is_timed
from foundry_planner._model.problem import DAY_MINUTES, SHIFTS_PER_DAY, CalendarEntry, Problem, minutes_in


@dataclass(frozen=True, eq=False)
class OpenTime:
    """This is one machine's open time. Every day is cut alike, into parts that are open or closed whole."""

    cuts: NDArray[np.int64]
    """The minutes of a day at which its parts begin, and then the day's length."""
    is_open: NDArray[np.bool_]
    """[day, part]"""

    @cached_property
    def minutes(self) -> NDArray[np.int64]:
        """[day]"""
        return (self.is_open * np.diff(self.cuts)).sum(axis=1)  # type: ignore[no-any-return]

    @cached_property
    def spans(self) -> tuple[tuple[int, int], ...]:
        """(start, end) of each open stretch, in minutes of the plan. None runs over into another day."""
        steps = np.diff(self.is_open.astype(np.int8), axis=1, prepend=0, append=0)
        days, opening = np.nonzero(steps > 0)
        closing = np.nonzero(steps < 0)[1]
        starts, ends = days * DAY_MINUTES + self.cuts[opening], days * DAY_MINUTES + self.cuts[closing]
        return tuple(zip(starts.tolist(), ends.tolist(), strict=True))


@lru_cache(maxsize=8)
def open_times(problem: Problem) -> tuple[OpenTime, ...]:
    """One for each machine, over the whole horizon. Machines with no entries of their own share theirs."""
    # Without what has no bearing on it, so that an edit of that finds it remembered.
    bare = replace(problem, orders=(), products=(), routings=(), pins=(), actuals=None, stock=())
    return _open_times_in(bare)


@lru_cache(maxsize=4)
def _open_times_in(problem: Problem) -> tuple[OpenTime, ...]:
    entries = defaultdict(list)
    for entry in problem.calendar:
        entries[entry.where].append(_as_planned(problem, entry))
    by_places: dict[tuple[str | None, ...], OpenTime] = {}
    times = []
    for machine in problem.machines:
        places = tuple(where for where in (None, machine.department, machine.name) if where in entries)
        if places not in by_places:
            by_places[places] = _open_time(problem, [entry for where in places for entry in entries[where]])
        times.append(by_places[places])
    return tuple(times)


def shifts_of(problem: Problem) -> NDArray[np.int64]:
    """[machine, day] over the whole horizon: the whole shifts that its open minutes come to."""
    minutes = np.array([time.minutes for time in open_times(problem)], dtype=np.int64)
    lengths = [minutes_in(shifts * problem.shift_hours) for shifts in range(1, SHIFTS_PER_DAY + 1)]
    shifts = np.searchsorted(lengths, minutes, side="right").astype(np.int64)
    return shifts.reshape(len(problem.machines), problem.days)


def working_days(problem: Problem) -> NDArray[np.bool_]:
    """[day]; some machine can work: for any time in an hour plan, and for a whole shift in a day plan."""
    least_minutes = 1 if problem.by_hour else minutes_in(problem.shift_hours)
    working = np.zeros(problem.days, dtype=bool)
    for time in set(open_times(problem)):
        working |= time.minutes >= least_minutes
    return working


def days_covered(problem: Problem, entry: CalendarEntry) -> NDArray[np.bool_]:
    days = np.arange(1, problem.days + 1)
    if not entry.weekly:
        return (entry.first <= days) & (days <= entry.last)
    if problem.start_date is None:
        return np.zeros(problem.days, dtype=bool)
    weekdays = problem.start_date.isoweekday() + days - 1
    return (weekdays - entry.first) % 7 <= (entry.last - entry.first) % 7


def minutes_allowed(problem: Problem, entry: CalendarEntry) -> int:
    """How long after its start a day stays open under this entry."""
    hours = entry.shifts * problem.shift_hours
    return minutes_in(hours if entry.hours is None else min(hours, entry.hours))


def _as_planned(problem: Problem, entry: CalendarEntry) -> CalendarEntry:
    """A day plan applies a stop of some hours to the whole of its days. Overtime opens only what it says."""
    if problem.by_hour or entry.overtime or not is_timed(entry):
        return entry
    return replace(entry, from_minute=0, to_minute=DAY_MINUTES)


def time_closed_by(problem: Problem, entry: CalendarEntry) -> list[tuple[int, int]]:
    """(start, end) of each unbroken stretch that this entry closes, whatever the others say."""
    allowed = minutes_allowed(problem, entry)
    if allowed >= minutes_in(SHIFTS_PER_DAY * problem.shift_hours):
        return []
    cuts = _cuts(problem, [entry])
    is_closed = _parts_covered(problem, entry, cuts[:-1]) & (cuts[:-1] >= allowed)
    stretches: list[tuple[int, int]] = []
    for start, end in OpenTime(cuts, is_closed).spans:
        goes_on = bool(stretches) and stretches[-1][1] == start
        stretches.append((stretches.pop()[0] if goes_on else start, end))
    return stretches


def _cuts(problem: Problem, entries: Sequence[CalendarEntry]) -> NDArray[np.int64]:
    """The minutes of a day at which any of the entries opens or closes."""
    edges = {0, minutes_in(SHIFTS_PER_DAY * problem.shift_hours), DAY_MINUTES}
    for entry in entries:
        edges |= {entry.from_minute, entry.to_minute, minutes_allowed(problem, entry)}
    return np.array(sorted(edge for edge in edges if 0 <= edge <= DAY_MINUTES), dtype=np.int64)


def _open_time(problem: Problem, entries: Sequence[CalendarEntry]) -> OpenTime:
    full_day = minutes_in(SHIFTS_PER_DAY * problem.shift_hours)
    cuts = _cuts(problem, entries)
    starts = cuts[:-1]

    closed, closed_weekly, overtime = np.zeros((3, problem.days, len(starts)), dtype=bool)
    for entry in entries:
        covered = _parts_covered(problem, entry, starts)
        closing = covered & (starts >= minutes_allowed(problem, entry))
        if entry.overtime:
            overtime |= covered
        if entry.weekly and not entry.overtime:
            closed_weekly |= closing
        else:
            closed |= closing
    return OpenTime(cuts, (starts < full_day) & ~closed & (overtime | ~closed_weekly))


def _parts_covered(problem: Problem, entry: CalendarEntry, starts: NDArray[np.int64]) -> NDArray[np.bool_]:
    """[day, part], for the parts of a day that begin at `starts`."""
    days = np.arange(1, problem.days + 1)
    if not entry.weekly:
        days_in, last = days - entry.first, entry.last - entry.first
    elif problem.start_date is None:
        return np.zeros((problem.days, len(starts)), dtype=bool)
    else:
        weekdays = problem.start_date.isoweekday() + days - 1
        days_in, last = (weekdays - entry.first) % 7, (entry.last - entry.first) % 7
    minutes = days_in[:, None] * DAY_MINUTES + starts
    return (entry.from_minute <= minutes) & (minutes < last * DAY_MINUTES + entry.to_minute)
