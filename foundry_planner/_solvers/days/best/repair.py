"""Mending a plan with few changeovers and few machine-days changed."""

import math
import random

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import Grid
from foundry_planner._solvers.days.best.floor import raise_to_floor
from foundry_planner._solvers.days.best.old_plan import MOVES_PER_CHANGEOVER, OldPlan
from foundry_planner._solvers.days.best.pacing import out_of_time
from foundry_planner._solvers.days.best.packing import Packing
from foundry_planner._solvers.days.best.placing import Placer
from foundry_planner._solvers.days.bound import least_by_product
from foundry_planner._solvers.days.control import Control

_EFFORT = 2_000_000


def mended(control: Control, legal: Grid, old: Grid) -> Grid:
    """A plan near `old` that meets every due day, or as many as could be. `legal` is `old` cut back."""
    month = control.month
    if not measure(month, legal).shortfall.any():
        return raise_to_floor(month, legal)
    old_plan = OldPlan(old)
    placer = Placer(month, random.Random(control.seed))
    mending = Packing(placer, legal, least_by_product(month).tolist(), old_plan)
    best, least = legal, (math.inf, math.inf)
    effort = min(_EFFORT, 200 * month.shifts.size * len(month.products))
    while True:
        cost = MOVES_PER_CHANGEOVER * mending.extra + old_plan.moved(mending.board)
        rank = (bool(mending.owed), cost + 5 * sum(mending.owed.values()))
        if rank < least:
            best, least = mending.board.grid(), rank
        if mending.placer.effort > effort or out_of_time(control, 0.3):
            return raise_to_floor(month, best, new_runs=not least[0])
        mending.step()
