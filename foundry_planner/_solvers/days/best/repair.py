"""Mending a plan with few changeovers and few machine-days changed."""

import math
import random
from dataclasses import replace

import numpy as np

from foundry_planner._model.days.measure import Measures, measure
from foundry_planner._model.days.month import Grid, Month
from foundry_planner._solvers.days.best.annealing import REPAIR, REPAIR_NEAREST, anneal, batches_for
from foundry_planner._solvers.days.best.changeover_search import ChangeoverSearch
from foundry_planner._solvers.days.best.floor import raise_to_floor
from foundry_planner._solvers.days.best.legalise import made_legal
from foundry_planner._solvers.days.best.old_plan import MOVES_PER_CHANGEOVER, OldPlan
from foundry_planner._solvers.days.best.order_search import save_most_orders
from foundry_planner._solvers.days.best.pacing import Phase, cooling, out_of_time
from foundry_planner._solvers.days.best.packing import Packing
from foundry_planner._solvers.days.best.placing import Placer
from foundry_planner._solvers.days.best.undoing import without_needless_changes
from foundry_planner._solvers.days.bound import least_by_product
from foundry_planner._solvers.days.control import Control
from foundry_planner._text import Message

_EFFORT = 2_000_000
_PATIENCE = 300_000
"""Once every due day is met, this much effort without a cheaper way ends the packing."""
_SOUND_BONUS = 1e-3
"""An order that the old plan has on time counts this part more, so that no tie is decided against it."""
_PHASE = Message("Repairing the plan")


def repair(control: Control, old: Grid) -> None:
    month = control.month
    control.report(_PHASE)
    legal = made_legal(month, control.base, old)
    if control.keep(legal).complete and legal is old:
        return
    on_time = None if control.least_late else _with_all_on_time(control, legal, old)
    if on_time is not None:
        _settle(control, on_time, legal, old)
    if not control.measures.complete and not control.infeasible:
        # A complete plan always wins, however much has to move.
        near = control.grid
        search = ChangeoverSearch(control, any_plan=True)
        search.run()
        if search.best is not None:
            _settle(control, search.best, legal, old)
            return
        control.keep(near)
    if control.measures.shortfall.any():
        _save_what_can_be(control, legal, old)


def _with_all_on_time(control: Control, legal: Grid, old: Grid) -> Grid | None:
    """A plan near `old` that meets every due day, if one is found. `legal` is `old` cut back."""
    month = control.month
    if not measure(month, legal).shortfall.any():
        return raise_to_floor(month, legal)
    old_plan, placer = OldPlan(old), Placer(month, random.Random(control.seed))
    packing = Packing(placer, legal, least_by_product(month).tolist(), old_plan)
    best, least = None, math.inf
    until = most_effort = min(_EFFORT, 200 * month.shifts.size * len(month.products))
    while True:
        if not packing.owed:
            cost = MOVES_PER_CHANGEOVER * packing.extra + old_plan.moved(packing.board)
            if cost < least:
                best, least = packing.board.grid(), cost
                until = min(most_effort, placer.effort + _PATIENCE)
                control.offer(raise_to_floor(month, best))
        if placer.effort > until or out_of_time(control, 0.3):
            return None if best is None else raise_to_floor(month, best)
        packing.step()


def _settle(control: Control, grid: Grid, legal: Grid, old: Grid) -> None:
    """Draw a plan that meets every due day back toward the old one."""
    month = control.month
    grid = without_needless_changes(month, grid, legal)
    control.keep(grid)
    # Where little has moved, there is little to draw back.
    batches = min(batches_for(month, grid, 3), 20 + 3 * int((grid != old).sum()))
    schedule = cooling(control, batches, 0.85, _PHASE)
    grid = anneal(month, grid, REPAIR, random.Random(control.seed), schedule, original=old)
    control.keep(without_needless_changes(month, grid, legal))


def _save_what_can_be(control: Control, legal: Grid, old: Grid) -> None:
    """No step here lets the late orders weigh more. So a sound order gives way only to ones that it saves."""
    month = _favouring_sound_orders(control.month, control.measures)
    grid = save_most_orders(control, month, legal, OldPlan(old))
    grid = without_needless_changes(month, grid, legal)
    measures = control.keep(grid)
    if not measures.shortfall.any():
        _settle(control, raise_to_floor(month, grid), legal, old)
        return
    schedule = cooling(control, batches_for(month, grid, 3), Phase(control, 0.6).share, _PHASE)
    frozen = _unrelated_machines(month, measures, grid, legal)
    rng = random.Random(control.seed)
    grid = anneal(month, grid, REPAIR_NEAREST, rng, schedule, original=old, frozen=frozen)
    control.keep(without_needless_changes(month, grid, legal))


def _favouring_sound_orders(month: Month, measures: Measures) -> Month:
    sound = measures.shortfall == 0
    return replace(month, order_priority=month.order_priority * (1 + _SOUND_BONUS * sound))


def _unrelated_machines(month: Month, measures: Measures, grid: Grid, legal: Grid) -> frozenset[int]:
    """Those that are still as they were, and can make nothing that is late."""
    of_use = month.rate[:, month.order_product[measures.shortfall > 0]].any(axis=1)
    return frozenset(np.flatnonzero(~of_use & (grid == legal).all(axis=1)).tolist())
