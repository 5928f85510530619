"""A planner's plan, cut back until it breaks no rule."""

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import IDLE, Grid, Month, runs_in


def made_legal(month: Month, base: Grid, wanted: Grid) -> Grid:
    """The legal `base` with as many days of `wanted` as can be added to it, earlier runs first."""
    if measure(month, wanted).legal:
        return wanted
    grid = base.copy()
    measures = measure(month, base)
    spare_dies = month.dies[:, None] - measures.in_use
    spare_setters = month.changeover_cap - measures.starts.sum(axis=0)
    for m, p, first, last in sorted(runs_in(wanted), key=lambda run: run[2]):
        for day in range(first, last + 1):
            if grid[m, day] != IDLE or not month.rate[m, p] or not spare_dies[p, day]:
                continue
            if (grid[m, day - 1] if day else month.mounted[m]) != p:
                if not month.shifts[m, day] or not spare_setters[day]:
                    continue
                spare_setters[day] -= 1
            grid[m, day] = p
            spare_dies[p, day] -= 1
    return grid
