"""Counts that rule out a complete hour plan, boiled down to one reason for each bottleneck."""

from functools import lru_cache

from foundry_planner._model.hours.building import shop_of
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason
from foundry_planner._solvers.hours.diagnosis.needs import needs_of
from foundry_planner._solvers.hours.diagnosis.plant import floor_out_of_reach, shared_shortages
from foundry_planner._solvers.hours.diagnosis.products import orders_out_of_reach, product_shortages


@lru_cache(maxsize=16)
def impossibilities(problem: Problem) -> tuple[Reason, ...]:
    """Each reason alone proves that no complete plan exists. An empty answer proves nothing."""
    needs = needs_of(shop_of(problem))
    return (
        *shared_shortages(problem, needs),
        *product_shortages(problem),
        *floor_out_of_reach(problem, needs),
    )


def late_by_count(problem: Problem) -> int:
    """The orders that counting alone proves must be late."""
    if not any(reason.orders for reason in impossibilities(problem)):
        return 0  # Only the floor's count names no orders.
    return max(1, len(orders_out_of_reach(problem)))
