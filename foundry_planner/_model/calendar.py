"""Shifts for each machine and day."""

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.problem import SHIFTS_PER_DAY, CalendarEntry, Problem


def shifts_of(problem: Problem) -> NDArray[np.int64]:
    """[machine, day] over the whole horizon. Where entries overlap, the fewest shifts hold."""
    shifts = np.full((len(problem.machines), problem.days), SHIFTS_PER_DAY, dtype=np.int64)
    for entry in problem.calendar:
        rows = [entry.where in (None, machine.name, machine.department) for machine in problem.machines]
        block = np.ix_(np.flatnonzero(rows), np.flatnonzero(days_covered(problem, entry)))
        shifts[block] = np.minimum(shifts[block], entry.shifts)
    return shifts


def days_covered(problem: Problem, entry: CalendarEntry) -> NDArray[np.bool_]:
    days = np.arange(1, problem.days + 1)
    if not entry.weekly:
        return (entry.first <= days) & (days <= entry.last)
    if problem.start_date is None:
        return np.zeros(problem.days, dtype=bool)
    weekdays = problem.start_date.isoweekday() + days - 1
    return (weekdays - entry.first) % 7 <= (entry.last - entry.first) % 7
