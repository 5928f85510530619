"""What is wrong with a month, found once for all the views that tell of it."""

from functools import lru_cache

from foundry_planner._model.faults import Fault, Place
from foundry_planner._model.making import (
    is_placed,
)
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result
from foundry_planner._model.validation import faults_of
from foundry_planner._text import Message


def unplaced_products(problem: Problem) -> tuple[Fault, ...]:
    """Ordered, with no department. That stops no solve, but it leaves no plan complete."""
    ordered = {order.product for order in problem.orders}
    return tuple(
        Fault(
            Message("No department can make “{name}”: its specialization is empty.", name=product.name),
            (Place("products", row, "departments"),),
        )
        for row, product in enumerate(problem.products)
        if product.name in ordered and not is_placed(problem, product)
    )


@lru_cache(maxsize=2)
def marks_of(problem: Problem) -> tuple[Fault, ...]:
    """What the tables mark."""
    return (*faults_of(problem), *unplaced_products(problem))


def with_owner(fault: Fault, problem: Problem) -> str:
    """Away from its table, "Quantity is 0" must say whose."""
    place = fault.places[0] if fault.places else Place("")
    if place.table == "orders" and place.row is not None and place.field not in ("name", "product"):
        return f"{problem.orders[place.row].name}: {fault}"
    return str(fault)


def is_planned(result: Result) -> bool:
    return bool(result.plan.runs) or result.algorithm is not None
