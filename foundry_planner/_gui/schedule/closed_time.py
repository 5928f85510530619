"""The time that is shaded because nothing can be made in it."""

from collections.abc import Iterable
from functools import cached_property, lru_cache

from foundry_planner._model.calendar import open_times, shifts_of
from foundry_planner._model.problem import SHIFTS_PER_DAY, Problem
from foundry_planner._model.timing import MINUTES_PER_DAY, Period

Periods = tuple[Period, ...]


class ClosedTime:
    """It knows when each machine is closed. Machines with one calendar share one tuple of periods."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        times = open_times(problem)
        # One machine stands for all that share its open time.
        rows = {time: row for row, time in enumerate(times)}
        self._open = {time: self._open_periods(row) for time, row in rows.items()}
        closed = {time: self._gaps(periods) for time, periods in self._open.items()}
        self.of_machines: list[Periods] = [closed[time] for time in times]

    @cached_property
    def of_plant(self) -> Periods:
        """When every machine is closed."""
        if not self._open:
            return ()
        return self._gaps(sorted(period for periods in self._open.values() for period in periods))

    def _open_periods(self, row: int) -> list[Period]:
        if self._problem.by_hour:
            return [Period(*span) for span in open_times(self._problem)[row].spans]
        # A day plan knows only whole shifts, and draws each as a third of its day.
        third = MINUTES_PER_DAY // SHIFTS_PER_DAY
        days = enumerate(self._shifts[row])
        return [Period(day * MINUTES_PER_DAY, day * MINUTES_PER_DAY + n * third) for day, n in days if n]

    @cached_property
    def _shifts(self) -> list[list[int]]:
        shifts: list[list[int]] = shifts_of(self._problem).tolist()
        return shifts

    def _gaps(self, periods: Iterable[Period]) -> Periods:
        return gaps_in(Period(0, self._problem.days * MINUTES_PER_DAY), periods)


@lru_cache(maxsize=4)
def closed_time_of(problem: Problem) -> ClosedTime:
    return ClosedTime(problem)


def gaps_in(whole: Period, periods: Iterable[Period]) -> Periods:
    """The parts of `whole` that none of the periods covers. They come by start."""
    gaps, reached = [], whole.start_minute
    for start, end in periods:
        if start >= whole.end_minute:
            break
        if start > reached:
            gaps.append(Period(reached, start))
        reached = max(reached, end)
    if reached < whole.end_minute:
        gaps.append(Period(reached, whole.end_minute))
    return tuple(gaps)
