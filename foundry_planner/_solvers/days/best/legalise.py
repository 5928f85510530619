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
    for machine, product, first, last in sorted(runs_in(wanted), key=lambda run: run.first):
        for day in range(first, last + 1):
            if grid[machine, day] != IDLE or not month.rate[machine, product] or not spare_dies[product, day]:
                continue
            held_before = grid[machine, day - 1] if day else month.mounted[machine]
            if held_before != product:
                if not month.shifts[machine, day] or not spare_setters[day]:
                    continue
                spare_setters[day] -= 1
            grid[machine, day] = product
            spare_dies[product, day] -= 1
    return grid
