"""Repair: a legal plan that keeps as many orders as it can, and otherwise as much of a given plan."""

import random

import numpy as np

from foundry_planner._model.hours.measure import Measures, measure
from foundry_planner._model.hours.shop import Floats, Shop, ShopPlan
from foundry_planner._model.hours.trimming import without_surplus
from foundry_planner._solvers.hours.overseer import Overseer
from foundry_planner._solvers.hours.search.chain import Chain
from foundry_planner._solvers.hours.search.compiling import await_kernel
from foundry_planner._solvers.hours.search.rounds import Job, Round
from foundry_planner._solvers.hours.search.rows import rows_of
from foundry_planner._solvers.hours.search.schedule import BOLD_REPAIR, GENTLE_REPAIR
from foundry_planner._solvers.hours.search.starting import chain_with
from foundry_planner._solvers.hours.search.undoing import without_needless_changes

_THREADS = 2
_STEPS = 1_500
"""For each order."""
_LEAST_STEPS = 30_000


def repair(overseer: Overseer, start: ShopPlan) -> ShopPlan:
    """No order that is on time in `start`, once that is made legal, becomes late.

    If it is stopped before it has a legal plan, or finds none, it gives the overseer's.
    """
    shop = overseer.shop
    given = measure(shop, start)
    if given.complete:
        return start
    kernel, rows = await_kernel(overseer), rows_of(shop, start)
    legalised = chain_with(shop, kernel, rows) if kernel else None
    if legalised is None:
        return overseer.plan
    priority = _protecting(shop, measure(shop, legalised.present_plan()))
    steps, seeds = max(_LEAST_STEPS, _STEPS * len(priority)), random.Random(overseer.seed)

    chains: list[Chain] = []
    for schedule, time_share in ((GENTLE_REPAIR, 0.4), (BOLD_REPAIR, 0.9)):
        jobs = []
        for _ in range(_THREADS):
            seed = seeds.getrandbits(62)
            if chain := chain_with(
                shop, kernel, rows, seed=seed, weighs_lateness=True, priority=priority, former=start
            ):
                jobs.append(Job(chain, schedule, steps))
        Round(overseer, jobs, _THREADS).run(time_share)
        chains += [job.chain for job in jobs if job.chain.improvements]
        if overseer.should_stop() or any(chain.best_standing.is_complete for chain in chains):
            break
    if not chains:
        return overseer.plan
    best = min(chains, key=lambda chain: chain.best_standing)
    # What the planner's own plan made beyond the orders may be meant, but no more than that.
    own_surplus = np.maximum(0.0, given.made[:, -1] - shop.need[:, -1])
    repaired = without_surplus(shop, best.plan_of(best.copy_of_best()), own_surplus)
    return without_needless_changes(shop, repaired, start, overseer.should_stop)


def _protecting(shop: Shop, measures: Measures) -> Floats:
    """Priorities by which one order that is on time outweighs all that are not."""
    is_sound = measures.shortfall == 0
    priority: Floats = shop.order_priority + is_sound * shop.order_priority[~is_sound].sum()
    return priority
