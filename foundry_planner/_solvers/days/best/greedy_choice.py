"""A set of orders that fits by the totals, chosen in a moment by value for each shift."""

import heapq

import numpy as np

from foundry_planner._model.days.month import Ints
from foundry_planner._solvers.days.best.targets import Choice, Target, Targets
from foundry_planner._solvers.days.diagnosis.plant_time import able_departments, time_in_shifts

_SHIFTS_PER_RUN = 2
"""Lost to its changeover, and to the unused part of its last day."""


def greedy_choice(targets: Targets) -> Choice:
    """Each product is served in its own order, and drops out at the first target that finds no room."""
    month = targets.month
    able, left = able_departments(month), time_in_shifts(month).open.copy()
    chosen: Choice = [[] for _ in targets.all]
    queue = [(-_best_gain(listed, 0), product) for product, listed in enumerate(targets.all) if listed]
    heapq.heapify(queue)
    while queue:
        _, product = heapq.heappop(queue)
        listed, count = targets.all[product], len(chosen[product])
        target = listed[count]
        more = _time_for(target) - (_time_for(listed[count - 1]) if count else 0)
        if not _take(left, np.flatnonzero(able[:, product]), target.day, more):
            continue
        chosen[product].append(target)
        if count + 1 < len(listed):
            heapq.heappush(queue, (-_best_gain(listed, count + 1), product))
    return chosen


def _time_for(target: Target) -> int:
    return target.shifts + _SHIFTS_PER_RUN * target.changeovers


def _best_gain(listed: list[Target], count: int) -> float:
    """The most value for each shift of going on from the first `count` targets to any later one."""
    spent = _time_for(listed[count - 1]) if count else 0
    value = best = 0.0
    for target in listed[count:]:
        value += target.value
        best = max(best, value / max(1, _time_for(target) - spent))
    return best


def _take(left: Ints, departments: Ints, day: int, shifts: int) -> bool:
    """Take shifts by that day out of the cumulative [department, day] `left`, from the emptiest first."""
    room = left[departments, day:].min(axis=1)
    if room.sum() < shifts:
        return False
    for index in np.argsort(-room, kind="stable").tolist():
        taken = max(0, min(shifts, int(room[index])))
        left[departments[index], day:] -= taken
        shifts -= taken
    return True
