"""Why a machine stands idle before a run: what would break if the run began an open minute earlier."""

from functools import cached_property

import numpy as np

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.hours.measure import Measures
from foundry_planner._model.hours.shop import DAY, Floats, Ints
from foundry_planner._model.melt import metal_name
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.timing import Wait
from foundry_planner._text import Message


class Waits:
    """It tells what each run of a timetable waits for. What all runs share is worked out once."""

    def __init__(self, problem: Problem, measures: Measures) -> None:
        self._problem, self._output = problem, measures.output
        self._shop, self._timetable = shop, timetable = measures.shop, measures.timetable
        self._free_from: list[int] = timetable.free_from.tolist()
        self._minute_before: list[int] = shop.clock.before(timetable.machine, timetable.start, 1).tolist()
        self._die, self._die_taken_from = shop.die[timetable.product], timetable.die_taken_from

    def of(self, run: int) -> Wait | None:
        """None if the run follows straight on, or if nothing holds it back."""
        since, earlier = self._free_from[run], self._minute_before[run]
        if earlier < since:
            return None
        return (
            self._for_the_die(run, since, earlier)
            or self._for_a_setter(run, since, earlier)
            or self._for_a_new_day(run, since, earlier)
            or self._for_metal(run, since)
        )

    def _for_the_die(self, run: int, since: int, earlier: int) -> Wait | None:
        shop, timetable, die = self._shop, self._timetable, self._die[run]
        if timetable.keeps_die[run]:
            return None
        users = np.flatnonzero(self._die == die)
        holders = users[(self._die_taken_from[users] <= earlier) & (earlier < timetable.end[users])]
        away = sum(gone.die == die and gone.start <= earlier < gone.end for gone in shop.die_absences)
        if len(holders) + away < shop.die_copies[die]:
            return None
        if not len(holders):
            return Wait("die", Message("Waits for its die, which is away."), since)
        other = shop.machines[timetable.machine[holders[timetable.end[holders].argmin()]]]
        return Wait("die", Message("Waits for its die, which is on {machine}.", machine=other), since, other)

    def _for_a_setter(self, run: int, since: int, earlier: int) -> Wait | None:
        shop, timetable, setting = self._shop, self._timetable, self._timetable.setting
        if not shop.setters or not timetable.setting_minutes[run]:
            return None
        busy = np.flatnonzero((setting.start <= earlier) & (earlier < setting.end))
        if len(busy) < shop.setters:
            return None
        other = shop.machines[timetable.machine[setting.period[busy[setting.end[busy].argmin()]]]]
        message = Message("Waits for a setter, who is at {machine}.", machine=other)
        return Wait("setter", message, since, other)

    def _for_a_new_day(self, run: int, since: int, earlier: int) -> Wait | None:
        timetable, allowed, day = self._timetable, self._shop.changeovers_per_day, earlier // DAY
        if allowed is None or not timetable.changes[run] or day == timetable.first_day[run]:
            return None
        if (timetable.changes & (timetable.first_day == day)).sum() < allowed[day]:
            return None
        full_day = day_of(self._problem, day + 1)
        message = Message("Waits because the changeovers of {day} are all taken.", day=full_day)
        return Wait("changeovers", message, since)

    def _for_metal(self, run: int, since: int) -> Wait | None:
        if not self._problem.melt:
            return None
        shop, machine, product = self._shop, self._timetable.machine[run], self._timetable.product[run]
        day = int(self._day_before_pouring[run])
        for_a_minute = shop.melt_use[:, product] * shop.pace[machine, product]
        used_up = np.flatnonzero((for_a_minute > 0) & (self._metal_left[:, day] + TOLERANCE < for_a_minute))
        if not used_up.size:
            return None
        metal, full_day = metal_name(self._problem.melt[used_up[0]].alloy), day_of(self._problem, day + 1)
        message = Message("Waits because the {metal} of {day} is used up.", metal=metal, day=full_day)
        return Wait("melt", message, since)

    @cached_property
    def _day_before_pouring(self) -> Ints:
        """[run]; the index of the day of the last open minute before it makes pieces."""
        return self._shop.clock.before(self._timetable.machine, self._timetable.running_from, 1) // DAY

    @cached_property
    def _metal_left(self) -> Floats:
        """[line, day]"""
        return self._shop.melt_limit - self._shop.melt_use @ self._output
