"""Interchangeable machines, and dealing runs out to them.

Runs that never need more machines on one day than a pool has can always be dealt out in order of
their first day. So a search need only say which pool a run is in.
"""

from collections.abc import Iterable
from typing import NamedTuple

from foundry_planner._model.days.month import IDLE, Grid, Month, runs_in


class PoolRun(NamedTuple):
    """A pool run is a run that has its days, and not yet its machine within the pool."""

    pool: int
    product: int
    first: int
    last: int
    changeovers: int
    """0 for a run that goes on with a mounted product."""


def pools_of(month: Month) -> list[list[int]]:
    """Machines of one department with one calendar and the same rates. A machine with pins stands alone."""
    pools: dict[object, list[int]] = {}
    for machine, department in enumerate(month.department.tolist()):
        has_pins = (month.pinned[machine] != IDLE).any()
        likeness = (
            machine
            if has_pins
            else (department, month.shifts[machine].tobytes(), month.rate[machine].tobytes())
        )
        pools.setdefault(likeness, []).append(machine)
    return list(pools.values())


def pooled(month: Month, pools: list[list[int]], grid: Grid) -> list[PoolRun]:
    pool_of = {machine: pool for pool, machines in enumerate(pools) for machine in machines}
    return [
        PoolRun(pool_of[machine], product, first, last, int(first > 0 or month.mounted[machine] != product))
        for machine, product, first, last in runs_in(grid)
    ]


def deal(month: Month, pools: list[list[int]], runs: Iterable[PoolRun]) -> Grid:
    """Each run goes to the free machine that was busy last, so that idle days stay together."""
    grid = month.empty_grid()
    free_from = [0] * len(month.machines)
    holds: list[int] = month.mounted.tolist()
    # On day 0 the runs that carry on choose first, so that each finds the machine that has its product.
    in_turn = sorted(runs, key=lambda run: (run.first, run.changeovers, -run.last, run))
    for pool, product, first, last, _ in in_turn:
        free = (machine for machine in pools[pool] if free_from[machine] <= first)
        machine = max(free, key=lambda machine: (free_from[machine], holds[machine] == product))
        grid[machine, first : last + 1] = product
        free_from[machine], holds[machine] = last + 1, product
    return grid
