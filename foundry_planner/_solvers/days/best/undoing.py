"""Giving machines their old runs back, wherever a repair changed them to no purpose."""

import numpy as np

from foundry_planner._model.days.measure import Measures, measure
from foundry_planner._model.days.month import IDLE, Grid, Month
from foundry_planner._solvers.trades import trades_among


def without_needless_changes(month: Month, grid: Grid, old: Grid) -> Grid:
    """`grid` with rows of `old` put back, for as long as no order and no floor is the worse for it.

    Both are legal. Saving a changeover is no purpose: the planner asked for a repair.
    """
    measures, old_floor_missing = measure(month, grid), measure(month, old).rank.floor_missing
    undone = True
    while undone:
        undone = False
        for machines in _groups(grid, old):
            trial = grid.copy()
            trial[machines] = old[machines]
            if (trial != grid).any() and _no_worse(
                after := measure(month, trial), measures, old_floor_missing
            ):
                grid, measures, undone = trial, after, True
    return grid


def _no_worse(after: Measures, before: Measures, old_floor_missing: float) -> bool:
    floor_allowed = before.rank.floor_missing
    if before.shortfall.any():
        # With orders late no plan is complete, so a floor that the old plan missed is worth no change.
        floor_allowed = max(floor_allowed, old_floor_missing)
    return after.legal and after.rank.floor_missing <= floor_allowed and _delay(after) <= _delay(before)


def _delay(measures: Measures) -> tuple[float, float, float]:
    rank = measures.rank
    return (rank.late_orders, rank.unfinished_orders, round(measures.lateness, 6))


def _groups(grid: Grid, old: Grid) -> list[list[int]]:
    """Changed machines that traded products, which can only go back together, and then each alone."""
    products_of = {}
    for machine in np.flatnonzero((grid != old).any(axis=1)).tolist():
        days = grid[machine] != old[machine]
        products_of[machine] = {*grid[machine, days].tolist(), *old[machine, days].tolist()} - {IDLE}
    return trades_among(products_of) + [[machine] for machine in products_of]
