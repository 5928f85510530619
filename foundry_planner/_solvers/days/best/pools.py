"""Interchangeable machines, and dealing runs out to them.

Runs that never need more machines on one day than a pool has can always be dealt out in order of
their first day. So a search need only say which pool a run is in.
"""

from collections.abc import Iterable
from typing import NamedTuple

from foundry_planner._model.days.month import IDLE, Grid, Month, runs_in


class PoolRun(NamedTuple):
    pool: int
    product: int
    first: int
    last: int
    changeovers: int
    """0 for a run that goes on with a mounted product."""


def pools_of(month: Month) -> list[list[int]]:
    """Machines of one department with one calendar. A machine with pins stands alone."""
    pools: dict[object, list[int]] = {}
    for m, department in enumerate(month.department.tolist()):
        alone = (month.pinned[m] != IDLE).any()
        pools.setdefault(m if alone else (department, month.shifts[m].tobytes()), []).append(m)
    return list(pools.values())


def pooled(month: Month, pools: list[list[int]], grid: Grid) -> list[PoolRun]:
    pool_of = {m: k for k, machines in enumerate(pools) for m in machines}
    return [
        PoolRun(pool_of[m], p, first, last, int(first > 0 or month.mounted[m] != p))
        for m, p, first, last in runs_in(grid)
    ]


def deal(month: Month, pools: list[list[int]], runs: Iterable[PoolRun]) -> Grid:
    """Each run goes to the free machine that was busy last, so that idle days stay together."""
    grid = month.empty_grid()
    free_from = [0] * len(month.machines)
    holds: list[int] = month.mounted.tolist()
    for k, p, first, last, _ in sorted(runs, key=lambda run: (run.first, run.changeovers, -run.last, run)):
        free = (m for m in pools[k] if free_from[m] <= first)
        m = max(free, key=lambda m: (free_from[m], holds[m] == p))
        grid[m, first : last + 1] = p
        free_from[m], holds[m] = last + 1, p
    return grid
