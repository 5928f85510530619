"""Counts that rule out a complete hour plan, boiled down to one reason for each bottleneck."""

import math
from functools import lru_cache

from foundry_planner._model.hours.building import shop_of
from foundry_planner._model.melt import metal_name
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._solvers.diagnosis.diagnostics import BUSY, Counts
from foundry_planner._solvers.hours.diagnosis.needs import needs_of
from foundry_planner._solvers.hours.diagnosis.pins import squeezed_pins
from foundry_planner._solvers.hours.diagnosis.plant import (
    floor_out_of_reach,
    group_name,
    machine_groups,
    melt_strains,
    no_time_for_changeovers,
    shared_shortages,
)
from foundry_planner._solvers.hours.diagnosis.products import orders_out_of_reach, product_shortages
from foundry_planner._text import Message


@lru_cache(maxsize=16)
def counts_against(problem: Problem) -> Counts:
    """Each reason alone proves that no complete plan exists. An empty answer proves nothing."""
    needs = needs_of(shop_of(problem))
    shared = tuple(shared_shortages(problem, needs))
    others = (*squeezed_pins(problem), *product_shortages(problem), *floor_out_of_reach(problem, needs))
    if not shared and not others:
        shared = tuple(no_time_for_changeovers(problem, needs))
    competing = (*(frozenset(reason.orders) for reason in shared), *(frozenset[str]() for _ in others))
    return Counts((*shared, *others), competing)


def late_by_count(problem: Problem) -> int:
    """The orders that counting alone proves must be late."""
    if not any(reason.orders for reason in counts_against(problem).reasons):
        return 0  # The counts of the floor and of pins name no orders.
    return max(1, len(orders_out_of_reach(problem)))


def suspect(problem: Problem) -> Message | None:
    """The metal or the machines of which the orders take the largest part."""
    needs = needs_of(shop_of(problem))
    suspects = []
    for line, strain in zip(problem.melt, melt_strains(needs), strict=True):
        message = Message(
            "Melt is the tightest: the orders due by {day} take {needed} kg of {metal}, and it gives "
            "{available} kg by then.",
            day=day_of(problem, strain.day),
            needed=math.ceil(strain.needed),
            metal=metal_name(line.alloy),
            available=math.floor(strain.available),
        )
        suspects.append((strain.part, message))
    for machines, _, strain in machine_groups(problem, needs)[:1]:
        message = Message(
            "Time is tightest on {group}: the work due by {day} takes at least {percent}% of the open hours.",
            group=group_name(problem, machines),
            day=day_of(problem, strain.day),
            percent=math.floor(100 * strain.part),
        )
        suspects.append((strain.part, message))
    part, fullest = max(suspects, key=lambda found: found[0], default=(0.0, None))
    return fullest if part >= BUSY else None
