"""Dies that are away for repair. A calendar line that names a die takes one of its copies away.

A die that states no number of copies is away altogether. Only an hour plan heeds this.
"""

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from foundry_planner._model.calendar import time_closed_by
from foundry_planner._model.making import die_copies
from foundry_planner._model.problem import Problem
from foundry_planner._model.timing import Period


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


def with_stopped_dies_off(problem: Problem) -> Problem:
    """A month under way, in which no machine holds a copy that is away now, nor owes it any work.

    Where only some copies are away and the planner has not said which, the last machines give theirs up.
    """
    now, actuals = problem.now, problem.actuals
    away = Counter(die for die, (start, end) in die_stops(problem) if start <= now < end)
    if not actuals or not away:
        return problem
    copies, die_of = die_copies(problem), {product.name: product.die_name for product in problem.products}
    left = {die: copies.get(die, 0) - count for die, count in away.items()}
    emptied = set()
    for machine, product in actuals.mounted:
        if (die := die_of.get(product, product)) in left:
            left[die] -= 1
            if left[die] < 0:
                emptied.add(machine)
    mounted = tuple((machine, product) for machine, product in actuals.mounted if machine not in emptied)
    unfinished = tuple(work for work in actuals.unfinished if work.machine not in emptied)
    return replace(problem, actuals=replace(actuals, mounted=mounted, unfinished=unfinished))
