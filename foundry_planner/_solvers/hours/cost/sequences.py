"""Between a plan and one machine's columns in a program: its changeovers and running hours by period."""

from collections import defaultdict

import numpy as np

from foundry_planner._model.hours.shop import Floats, Ints, ShopRun
from foundry_planner._model.hours.timetable import Timetable
from foundry_planner._solvers.hours.proof.flow import Flow


def changeovers_in(flow: Flow, timetable: Timetable) -> Ints:
    """[arc, period]; how often the machine takes each."""
    pool, taken = flow.pool, np.zeros(flow.early.shape, dtype=np.int64)
    sources, targets = pool.states[pool.arcs.source], pool.states[pool.arcs.target]
    for run in np.flatnonzero(timetable.changes & (timetable.machine == pool.machines[0])):
        is_taken = (sources == timetable.held[run]) & (targets == timetable.product[run])
        taken[is_taken, flow.periods.of_day(timetable.first_day[run])] += 1
    return taken


def runs_from(flow: Flow, solution: Floats) -> list[ShopRun]:
    """Each as early as its period allows. Rounding may leave them a few minutes short of complete."""
    shop, pool = flow.periods.shop, flow.pool
    machine = int(pool.machines[0])
    changeover_minutes = shop.changeover_minutes[shop.changeover_class[machine]]
    taken = np.rint(solution[flow.early] + solution[flow.late]).astype(np.int64)
    held, free = int(shop.mounted[machine]), shop.first_minute
    setting, owed = int(shop.owed_changeover[machine]), int(shop.owed_run[machine])
    runs = []
    for period in range(len(flow.periods)):
        minutes = np.rint(60 * solution[flow.running[:, period]]).astype(int)
        left = defaultdict(int, zip(pool.products.tolist(), minutes.tolist(), strict=True))
        trail = pool.states[_trail(flow, taken[:, period], pool.node_of(held))].tolist()
        free = max(free, int(flow.periods.edges[period]))
        for place, product in enumerate(trail):
            if product != held:
                setting = int(changeover_minutes[held, product])
                owed = max(int(shop.least_run[machine, product]), int(not setting))
            running = owed if product in trail[place + 1 :] else max(left[product], 0)
            end = min(int(shop.clock.after(machine, free, setting + running)), shop.last_minute)
            if end == free and product != held:
                end = min(int(shop.clock.after(machine, free, 1)), shop.last_minute)
            if free < end:
                runs.append(ShopRun(machine, product, free, end))
            left[product] -= running
            held, free, setting, owed = product, end, 0, max(owed - running, 0)
    return runs


def _trail(flow: Flow, taken: Ints, first: int) -> list[int]:
    """The nodes of a walk that takes each arc so many times, by Hierholzer's method."""
    ways_out = defaultdict(list)
    for arc in np.repeat(np.arange(len(taken)), taken).tolist():
        ways_out[int(flow.pool.arcs.source[arc])].append(int(flow.pool.arcs.target[arc]))
    open_walk, backwards = [first], []
    while open_walk:
        if ways_out[open_walk[-1]]:
            open_walk.append(ways_out[open_walk[-1]].pop())
        else:
            backwards.append(open_walk.pop())
    return backwards[::-1]
