"""Algorithm 2: end each run as early as every rule allows."""

import numpy as np

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import IDLE, Grid, Month
from foundry_planner._model.demand import TOLERANCE


def trimmed(month: Month, grid: Grid) -> Grid:
    """Takes days off the ends of runs, from the month's last day back.

    The paper stops a run once its order is complete, which breaks the floor. Here a day goes only if
    it is not pinned and no order or floor misses a piece more for it, so this suits any legal plan.
    """
    measures = measure(month, grid)
    grid = grid.copy()
    spare_output = measures.pieces.sum(axis=0) - month.floor
    spare_by_day = np.maximum(0.0, measures.made - month.need)
    spare = np.full(len(month.products), np.inf)
    following = np.full(len(grid), IDLE)
    for day in reversed(range(month.days)):
        held = grid[:, day]
        # A piece made today counts on every later day too, so the least of those margins holds.
        spare = np.minimum(spare, spare_by_day[:, day])
        above_floor = max(0.0, spare_output[day]) if month.floor[day] else np.inf
        ending = (held != IDLE) & (held != following) & (month.pinned[:, day] == IDLE)
        for m in np.flatnonzero(ending).tolist():
            pieces = measures.pieces[m, day]
            if pieces <= min(above_floor, spare[held[m]]) + TOLERANCE / 2:
                above_floor -= pieces
                spare[held[m]] -= pieces
                held[m] = IDLE
        following = held
    return grid
