"""Where each product can be made, and how fast. Both kinds of plan take it from here."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from foundry_planner._model.problem import Machine, Problem, Product, Routing


@dataclass(frozen=True)
class Making:
    """This is how one machine makes one product."""

    rate: float
    """Good pieces a shift; 0 if the month does not say yet."""
    least_run: float
    """Hours."""
    piece_cost: float


def plant_of(problem: Problem) -> Problem:
    """Without what edits, promises and remedies change all the time, so that caches of the rest still hit."""
    return replace(problem, orders=(), pins=(), calendar=(), actuals=None, stock=())


@lru_cache(maxsize=8)
def makings_of(problem: Problem) -> Mapping[str, Mapping[str, Making]]:
    """By product and then machine, in the problem's order. A machine that cannot make it is left out."""
    return _makings_in(plant_of(problem))


@lru_cache(maxsize=4)
def _makings_in(problem: Problem) -> Mapping[str, Mapping[str, Making]]:
    routings, rows_at = _routings_by_product(problem), _machine_rows_by_place(problem)
    return {
        product.name: _makings(problem, product, routings[product.name], rows_at)
        for product in problem.products
    }


@lru_cache(maxsize=8)
def usual_rates(problem: Problem) -> Mapping[str, float]:
    """Each product's good pieces a shift, on no machine in particular: its own, or else its fastest."""
    return _usual_rates_in(plant_of(problem))


@lru_cache(maxsize=4)
def _usual_rates_in(problem: Problem) -> Mapping[str, float]:
    rates = {}
    for product in problem.products:
        own = _good_pieces(problem, product, Routing(product.name))
        makings = () if own else makings_of(problem)[product.name].values()
        rates[product.name] = max((making.rate for making in makings), default=own)
    return rates


def department_rates(problem: Problem, product: Product) -> dict[str, float]:
    """The departments that can make the product, each with the good pieces a shift of its fastest machine."""
    makings, own = makings_of(problem).get(product.name, {}), dict(product.department_rates)
    rates: dict[str, float] = {}
    for machine in problem.machines:
        if making := makings.get(machine.name):
            rates[machine.department] = max(making.rate, rates.get(machine.department, 0.0))
    for name in product.departments:  # It may have no machines yet.
        rates.setdefault(name, _good_pieces(problem, product, Routing(product.name, name, own.get(name))))
    return {name: rates[name] for name in problem.departments if name in rates}


def lacks_rate(problem: Problem, product: Product) -> bool:
    """It needs a rate or a cycle of its own, unless it has routings and each of them has one."""
    if product.rate is not None or product.cycle is not None:
        return False
    if product.name not in problem.routed_products:
        return True
    return not all(making.rate for making in makings_of(problem)[product.name].values())


def is_placed(problem: Problem, product: Product) -> bool:
    """Whether the month says at all where it can be made."""
    return bool(product.departments) or product.tonnage is not None or product.name in problem.routed_products


def die_copies(problem: Problem) -> dict[str, int]:
    """By `Product.die_name`, for the dies that are limited. One product may state it for all that share."""
    return {product.die_name: product.dies for product in problem.products if product.dies is not None}


def _routings_by_product(problem: Problem) -> dict[str, dict[str | None, Routing]]:
    """By product and place. A department of the Specialization counts as a routing to it."""
    routings: dict[str, dict[str | None, Routing]] = defaultdict(dict)
    for product in problem.products:
        rates = dict(product.department_rates)
        for department in product.departments:
            routings[product.name][department] = Routing(product.name, department, rates.get(department))
    for routing in problem.routings:
        routings[routing.product][routing.where] = routing
    return routings


def _machine_rows_by_place(problem: Problem) -> dict[str | None, list[int]]:
    """So that a routing need not go through all the machines of a large plant. None is anywhere."""
    rows_at: dict[str | None, list[int]] = defaultdict(list)
    for row, machine in enumerate(problem.machines):
        for place in (machine.name, machine.department, None):
            rows_at[place].append(row)
    return rows_at


def _makings(
    problem: Problem,
    product: Product,
    routings: Mapping[str | None, Routing],
    rows_at: Mapping[str | None, Sequence[int]],
) -> dict[str, Making]:
    if not routings:
        usual = _making(problem, product, Routing(product.name))
        return {machine.name: usual for machine in problem.machines if _fits(product, machine)}
    by_place = {where: _making(problem, product, routing) for where, routing in routings.items()}
    rows = sorted({row for place in by_place for row in rows_at.get(place, ())})
    return {
        machine.name: by_place.get(machine.name) or by_place.get(machine.department) or by_place[None]
        for machine in (problem.machines[row] for row in rows)
    }


def _fits(product: Product, machine: Machine) -> bool:
    if product.tonnage is None or machine.tonnage is None:
        return False
    if isinstance(product.tonnage, Sequence):
        return machine.tonnage in product.tonnage
    return machine.tonnage >= product.tonnage


def _making(problem: Problem, product: Product, routing: Routing) -> Making:
    least_run = product.least_run if routing.least_run is None else routing.least_run
    return Making(_good_pieces(problem, product, routing), least_run or 0.0, routing.piece_cost or 0.0)


def _good_pieces(problem: Problem, product: Product, routing: Routing) -> float:
    source = routing if routing.rate or routing.cycle else product
    if source.rate:
        pieces = source.rate
    elif source.cycle:
        shots = 3600 * problem.shift_hours / source.cycle
        pieces = shots * (source.cavities or product.cavities or 1) * problem.efficiency
    else:
        pieces = 0.0
    return pieces * (1 - product.scrap)
