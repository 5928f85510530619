"""Why a machine stands idle before a run: what would break if the run began an open minute earlier."""

import numpy as np

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.hours.measure import Measures
from foundry_planner._model.hours.shop import DAY
from foundry_planner._model.melt import metal_name
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.timing import Wait
from foundry_planner._text import Message


def wait_of(problem: Problem, measures: Measures, run: int) -> Wait | None:
    """None if the run follows straight on, or if nothing holds it back."""
    timetable = measures.timetable
    since = int(timetable.free_from[run])
    if since >= timetable.start[run]:
        return None
    earlier = int(measures.shop.clock.before(timetable.machine[run], timetable.start[run], 1))
    if earlier < since:
        return None
    return (
        _for_the_die(measures, run, since, earlier)
        or _for_a_setter(measures, run, since, earlier)
        or _for_a_new_day(problem, measures, run, since, earlier)
        or _for_metal(problem, measures, run, since)
    )


def _for_the_die(measures: Measures, run: int, since: int, earlier: int) -> Wait | None:
    shop, timetable = measures.shop, measures.timetable
    if timetable.keeps_die[run]:
        return None
    die = shop.die[timetable.product[run]]
    in_use = (timetable.die_taken_from <= earlier) & (earlier < timetable.end)
    holders = np.flatnonzero(in_use & (shop.die[timetable.product] == die))
    away = sum(absence.die == die and absence.start <= earlier < absence.end for absence in shop.die_absences)
    if len(holders) + away < shop.die_copies[die]:
        return None
    if not len(holders):
        return Wait("die", Message("Waits for its die, which is away."), since)
    other = shop.machines[timetable.machine[holders[timetable.end[holders].argmin()]]]
    return Wait("die", Message("Waits for its die, which is on {machine}.", machine=other), since, other)


def _for_a_setter(measures: Measures, run: int, since: int, earlier: int) -> Wait | None:
    shop, timetable, setting = measures.shop, measures.timetable, measures.timetable.setting
    if not shop.setters or not timetable.setting_minutes[run]:
        return None
    busy = np.flatnonzero((setting.start <= earlier) & (earlier < setting.end))
    if len(busy) < shop.setters:
        return None
    other = shop.machines[timetable.machine[setting.period[busy[setting.end[busy].argmin()]]]]
    return Wait("setter", Message("Waits for a setter, who is at {machine}.", machine=other), since, other)


def _for_a_new_day(problem: Problem, measures: Measures, run: int, since: int, earlier: int) -> Wait | None:
    timetable, allowed, day = measures.timetable, measures.shop.changeovers_per_day, earlier // DAY
    if allowed is None or not timetable.changes[run] or day == timetable.first_day[run]:
        return None
    if (timetable.changes & (timetable.first_day == day)).sum() < allowed[day]:
        return None
    message = Message("Waits because the changeovers of {day} are all taken.", day=day_of(problem, day + 1))
    return Wait("changeovers", message, since)


def _for_metal(problem: Problem, measures: Measures, run: int, since: int) -> Wait | None:
    shop, timetable = measures.shop, measures.timetable
    machine, product = timetable.machine[run], timetable.product[run]
    day = int(shop.clock.before(machine, timetable.running_from[run], 1)) // DAY
    for_a_minute = shop.melt_use[:, product] * shop.pace[machine, product]
    left = shop.melt_limit[:, day] - shop.melt_use @ measures.output[:, day]
    used_up = np.flatnonzero((for_a_minute > 0) & (left + TOLERANCE < for_a_minute))
    if not used_up.size:
        return None
    metal = metal_name(problem.melt[used_up[0]].alloy)
    message = Message(
        "Waits because the {metal} of {day} is used up.", metal=metal, day=day_of(problem, day + 1)
    )
    return Wait("melt", message, since)
