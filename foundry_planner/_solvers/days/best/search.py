"""The phases of `best`, in order."""

import random

from foundry_planner._model.days.measure import Measures, measure
from foundry_planner._model.days.month import IDLE, Grid
from foundry_planner._solvers.days.best.annealing import (
    LEVEL,
    LEVEL_IN_PLACE,
    LEVEL_NEAREST,
    NEAREST,
    anneal,
    batches_for,
)
from foundry_planner._solvers.days.best.changeover_search import ChangeoverSearch
from foundry_planner._solvers.days.best.floor import raise_to_floor
from foundry_planner._solvers.days.best.legalise import made_legal
from foundry_planner._solvers.days.best.order_search import keep_most_orders
from foundry_planner._solvers.days.best.pacing import Phase, cooling
from foundry_planner._solvers.days.best.repair import repair
from foundry_planner._solvers.days.control import Control
from foundry_planner._text import Message

_QUICK_EFFORT = 600_000


def find_best(control: Control) -> None:
    if control.keep_plan and control.start is not None:
        repair(control, control.start)
        return
    control.report(Message("Looking for a complete plan"))
    search = ChangeoverSearch(control)
    search.run()
    best = search.best
    if best is None:
        # When a proof of impossibility arrives varies, so start from something that does not.
        closest = ChangeoverSearch(control).closest if control.infeasible else search.closest
        _find_nearest(control, closest)
        if not control.measures.complete:
            return
        best = control.grid
    _level(control, best)


def find_complete(control: Control) -> None:
    """A short try for any complete plan, or for a proof that there is none."""
    if control.infeasible:
        return
    search = ChangeoverSearch(control, any_plan=True)
    effort = min(_QUICK_EFFORT, 200 * control.month.shifts.size * len(control.month.products))
    search.work(effort / 6)
    if search.best is None and not control.should_stop():
        from foundry_planner._solvers.days.best.proving import rule_out

        rule_out(control.month, control, floor_binds=search.floor_binds)
        search.work(effort)


def _level(control: Control, grid: Grid) -> None:
    month, rng, phase = control.month, random.Random(control.seed), Message("Levelling daily output")
    control.keep(grid)
    if not ((grid != IDLE) & (month.pinned == IDLE)).any():
        return
    known = None
    if control.start is not None and (control.start != IDLE).any():
        schedule = cooling(control, batches_for(month, grid, 2), 0.9, phase)
        grid = anneal(month, grid, LEVEL_IN_PLACE, rng, schedule, original=control.start)
        known = control.keep(grid)

    def offer(levelled: Grid) -> None:
        if known is None or _worth_a_new_plan(known, measure(month, levelled)):
            control.offer(levelled)

    offer(anneal(month, grid, LEVEL, rng, cooling(control, batches_for(month, grid, 4), 0.95, phase), offer))


def _worth_a_new_plan(known: Measures, new: Measures) -> bool:
    """For a gain of under 1%, a planner would rather keep the plan that they know."""
    gain = 1 - new.machine_days / max(1, known.machine_days) + known.unevenness - new.unevenness
    return new.changeovers < known.changeovers or gain > 0.01


def _find_nearest(control: Control, grid: Grid) -> None:
    month, rng = control.month, random.Random(control.seed)
    control.keep(grid)
    if control.start is not None:
        control.offer(made_legal(month, control.base, control.start))
    control.offer(keep_most_orders(control, control.grid))

    grid, phase = control.grid, Message("Looking for the nearest plan")
    schedule = cooling(control, batches_for(month, grid, 6), Phase(control, 0.55).share, phase)
    control.offer(anneal(month, grid, NEAREST, rng, schedule, control.offer))
    control.offer(raise_to_floor(month, control.grid, new_runs=False))
    control.offer(raise_to_floor(month, control.grid))

    grid, phase = control.grid, Message("Levelling daily output")
    schedule = cooling(control, batches_for(month, grid, 2), Phase(control, 0.3).share, phase)
    control.offer(anneal(month, grid, LEVEL_NEAREST, rng, schedule))
