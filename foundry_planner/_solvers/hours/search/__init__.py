"""The search for hour plans: lots in order of their due days, each where it ends soonest."""

import math

import numpy as np

from foundry_planner._model.hours.measure import measure
from foundry_planner._model.hours.shop import EMPTY, Shop, ShopPlan, ShopRun
from foundry_planner._solvers.hours.overseer import Overseer


def first_plan(shop: Shop) -> ShopPlan | None:
    """None if it breaks a rule."""
    free, held = np.full(len(shop.machines), shop.first_minute), shop.mounted.copy()
    die_free, setter_free = np.zeros(len(shop.die_copies), dtype=int), [0] * (shop.setters or len(free))
    runs = []
    for order in np.argsort(shop.order_due, kind="stable").tolist():
        product, options = int(shop.order_product[order]), []
        for machine in np.flatnonzero(shop.pace[:, product] * shop.order_quantity[order]).tolist():
            setting = shop.changeover_minutes[shop.changeover_class[machine], held[machine], product]
            start = max(free[machine], die_free[shop.die[product]], min(setter_free) if setting else 0)
            keeps_die = held[machine] != EMPTY and shop.die[held[machine]] == shop.die[product]
            running = math.ceil(shop.order_quantity[order] / shop.pace[machine, product])
            running = max(running, shop.least_run[machine, product])
            if not keeps_die or die_free[shop.die[product]] <= free[machine]:
                options.append(
                    (int(shop.clock.after(machine, start, setting + running)), machine, start, setting)
                )
        if options and min(options)[0] <= shop.last_minute:
            end, machine, start, setting = min(options)
            if setting:
                setter_free[setter_free.index(min(setter_free))] = int(
                    shop.clock.after(machine, start, setting)
                )
            runs.append(ShopRun(machine, product, int(start), end))
            free[machine], held[machine], die_free[shop.die[product]] = end, product, end
    return tuple(sorted(runs)) if measure(shop, runs).legal else None


def search(overseer: Overseer, *, start: ShopPlan | None = None) -> None:
    overseer.offer(first_plan(overseer.shop) or ())


find_complete = search


def repair(overseer: Overseer, start: ShopPlan) -> ShopPlan:
    if not measure(overseer.shop, start).complete:
        search(overseer)
    return overseer.plan
