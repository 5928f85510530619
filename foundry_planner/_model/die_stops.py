"""Dies that are away for repair. A calendar line that names a die takes one of its copies away.

A die that states no number of copies is away altogether. Only an hour plan heeds this.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from foundry_planner._model.calendar import time_closed_by
from foundry_planner._model.making import die_copies
from foundry_planner._model.problem import Problem
from foundry_planner._model.run_wording import time_of
from foundry_planner._model.timing import Period
from foundry_planner._text import Message, Names

_MOST_SPELLS = 3


class DieStop(NamedTuple):
    """A stop is a time for which one copy of a die is on no machine."""

    die: str
    period: Period


def stoppable_dies(problem: Problem) -> list[str]:
    """Those that a calendar line can name. A machine or a department of the same name comes first."""
    places = {*problem.departments, *(machine.name for machine in problem.machines)}
    return [
        die for die in dict.fromkeys(product.die_name for product in problem.products) if die not in places
    ]


def has_die_lines(problem: Problem) -> bool:
    return not {entry.where for entry in problem.calendar}.isdisjoint(stoppable_dies(problem))


def die_stops(problem: Problem) -> list[DieStop]:
    if not problem.by_hour or not any(entry.where for entry in problem.calendar):
        return []
    dies = set(stoppable_dies(problem))
    return [
        DieStop(entry.where, Period(*span))
        for entry in problem.calendar
        if entry.where and entry.where in dies
        for span in time_closed_by(problem, entry)
    ]


def when_away(problem: Problem, last_days: Mapping[str, int]) -> list[Message]:
    """A sentence for each of those dies that is away between now and the end of its last day."""
    times = defaultdict(list)
    for die, period in sorted(die_stops(problem)):
        if die in last_days and period.end_minute > problem.now and period.first_day <= last_days[die]:
            times[die].append(time_of(problem, period))
    return [
        Message("Die {die} is away, {time}.", die=die, time=Names(tuple(spells), most=_MOST_SPELLS))
        for die, spells in times.items()
    ]


def with_stopped_dies_off(problem: Problem, expected: Problem, suspect: str | None = None) -> Problem:
    """A month under way, in which no machine holds a copy that is away now, nor owes it any work.

    `expected` is the month had all gone to plan. A new stop that begins just now is a copy that broke on
    a machine: unless the planner has emptied another, on the `suspect` or else the last that holds it.
    """
    now, actuals = problem.now, problem.actuals
    stops = Counter(
        stop for stop in die_stops(problem) if stop.period.start_minute <= now < stop.period.end_minute
    )
    if not actuals or not expected.actuals or not stops:
        return problem
    away = Counter(stop.die for stop in stops.elements())
    new_stops = (stops - Counter(die_stops(expected))).elements()
    just_broken = Counter(stop.die for stop in new_stops if stop.period.start_minute == now)
    die_of = {product.name: product.die_name for product in problem.products}
    copies, emptied = die_copies(problem), set[str]()
    for die, count in away.items():
        holders = [machine for machine, product in actuals.mounted if die_of.get(product) == die]
        were_mounted = sum(die_of.get(product) == die for _, product in expected.actuals.mounted)
        staying = copies.get(die, 0) - count
        if just_broken[die]:
            staying = min(staying, were_mounted - just_broken[die])
        emptied.update(sorted(holders, key=lambda machine: machine == suspect)[max(0, staying) :])
    mounted = tuple((machine, product) for machine, product in actuals.mounted if machine not in emptied)
    unfinished = tuple(work for work in actuals.unfinished if work.machine not in emptied)
    return replace(problem, actuals=replace(actuals, mounted=mounted, unfinished=unfinished))
