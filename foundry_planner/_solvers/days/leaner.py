"""A short look for a plan with fewer changeovers than the floor allows, under as high an alpha as can be."""

import math
import time
from collections.abc import Callable
from dataclasses import replace

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import Grid, month_of
from foundry_planner._model.problem import Problem
from foundry_planner._solvers.days.best.changeover_search import ChangeoverSearch
from foundry_planner._solvers.days.bound import least_by_product
from foundry_planner._solvers.days.control import Control

_EFFORT = 60_000
"""For each alpha that is tried; a small part of a second."""


def leaner_grid(problem: Problem, solved: Control, stop: Callable[[], bool] | None) -> Grid | None:
    """It meets every due day with fewer changeovers than the search's plan, so it misses the floor."""
    changeovers = solved.measures.changeovers
    if not problem.alpha or changeovers <= least_by_product(solved.month).sum():
        return None
    deadline = time.perf_counter() + solved.seconds_left

    def attempt(hundredths: int, start: Grid, most_changeovers: int) -> Grid | None:
        seconds = deadline - time.perf_counter()
        if seconds <= 0 or (stop and stop()):
            return None
        month = month_of(replace(problem, alpha=hundredths / 100))
        control = Control(month, solved.base, seed=solved.seed, time_limit=seconds, start=start, stop=stop)
        control.raise_bound(int(least_by_product(month).sum()))
        search = ChangeoverSearch(control)
        search.work(_EFFORT)
        if search.best is None or measure(month, search.best).changeovers > most_changeovers:
            return None
        return search.best

    best = attempt(0, solved.grid, changeovers - 1)
    if best is None:
        return None
    fewest = measure(solved.month, best).changeovers
    works, fails = 0, math.ceil(100 * problem.alpha)
    while fails - works > 1:
        middle = (works + fails) // 2
        if (found := attempt(middle, best, fewest)) is None:
            fails = middle
        else:
            works, best = middle, found
    return best
