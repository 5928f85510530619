"""How long each changeover takes and what it costs, as tables."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.hours.shop import EMPTY, Floats, Ints
from foundry_planner._model.making import plant_of
from foundry_planner._model.problem import EMPTY_MACHINE, Changeover, Problem, Product

_ANYTHING, _FAMILY, _PRODUCT = 1, 2, 3
"""The points that one side of a line earns by what it names."""


class ChangeoverTables(NamedTuple):
    """These are the fields of a `Shop` that tell of changeovers."""

    machine_class: Ints
    minutes: NDArray[np.int32]
    cost: Floats


class _Part(NamedTuple):
    """This is all of a product that its changeovers depend on, so that other edits find them remembered."""

    name: str
    family: str | None
    die_name: str
    changeover_hours: float | None


class _Match(NamedTuple):
    """A match is a line with the changeovers that it covers at one number of points."""

    points: int
    line: Changeover
    held: Ints
    products: Ints


def changeover_tables(problem: Problem, products: tuple[Product, ...]) -> ChangeoverTables:
    """For those products, in that order."""
    parts = tuple(_Part(p.name, p.family, p.die_name, p.changeover_hours) for p in products)
    return _tables(replace(plant_of(problem), products=(), routings=()), parts)


@lru_cache(maxsize=2)
def _tables(plant: Problem, products: tuple[_Part, ...]) -> ChangeoverTables:
    named = {line.where for line in plant.changeovers}
    classes: dict[tuple[str | None, ...], int] = {}
    machine_class = []
    for machine in plant.machines:
        places = (None, *(where for where in (machine.department, machine.name) if where in named))
        machine_class.append(classes.setdefault(places, len(classes)))

    count = len(products)
    shape = (len(classes), count + 1, count)
    has_costs = bool(plant.changeover_cost) or any(line.cost for line in plant.changeovers)
    minutes = np.zeros(shape, dtype=np.int32)
    costs = np.zeros(shape) if has_costs else np.broadcast_to(0.0, shape)
    usual, matches = _hours_without_lines(plant, products), _matches_by_place(plant, products)
    for places, index in classes.items():
        hours, cost = _with_lines(usual, [matches[where] for where in places])
        minutes[index] = np.rint(60 * hours)
        if has_costs:
            costs[index] = np.where(np.isnan(cost), hours * (plant.changeover_cost or 0.0), cost)
    return ChangeoverTables(np.array(machine_class, dtype=np.int64), minutes, costs)


def _hours_without_lines(plant: Problem, products: Sequence[_Part]) -> Floats:
    """[held, product]; each rule is laid over the ones that it comes before."""
    usual = plant.shift_hours if plant.changeover_hours is None else plant.changeover_hours
    own = [usual if product.changeover_hours is None else product.changeover_hours for product in products]
    hours = np.tile(np.array(own, dtype=np.float64), (len(products) + 1, 1))
    if plant.same_family_hours is not None:
        hours[:EMPTY][_alike([product.family for product in products])] = plant.same_family_hours
    hours[:EMPTY][_alike([product.die_name for product in products])] = plant.same_die_hours
    return hours


def _alike(names: Sequence[str | None]) -> NDArray[np.bool_]:
    """[product, product]; both have that name. Having none is not being alike."""
    numbers = {name: number for number, name in enumerate(names)}
    group = np.array([numbers[name] if name else own for own, name in enumerate(names)], dtype=np.int64)
    alike: NDArray[np.bool_] = group[:, None] == group
    return alike


def _with_lines(usual: Floats, by_place: Sequence[Sequence[_Match]]) -> tuple[Floats, Floats]:
    """Hours, and the cost where a line gives one or else NaN. `by_place` has the narrowest place last."""
    ranked = [(narrowness, match) for narrowness, matches in enumerate(by_place) for match in matches]
    ranked.sort(key=lambda item: _closeness(*item))
    hours, cost = np.full((2, *usual.shape), np.nan)
    for _, match in ranked:
        block = match.held[:, None], match.products
        hours[block] = np.nan if match.line.hours is None else match.line.hours
        cost[block] = np.nan if match.line.cost is None else match.line.cost
    hours = np.where(np.isnan(hours), usual, hours)
    np.fill_diagonal(hours, 0.0)
    np.fill_diagonal(cost, 0.0)
    return hours, cost


def _closeness(narrowness: int, match: _Match) -> tuple[float, ...]:
    line = match.line
    return match.points, narrowness, -1.0 if line.hours is None else line.hours, line.cost or 0.0


def _matches_by_place(plant: Problem, products: Sequence[_Part]) -> dict[str | None, list[_Match]]:
    index = {product.name: number for number, product in enumerate(products)}
    families = defaultdict(list)
    for number, product in enumerate(products):
        families[product.family].append(number)

    def named(name: str | None, *, held: bool) -> Iterator[tuple[int, Ints]]:
        if name is None:
            yield _ANYTHING, np.arange(len(index) + held)
            return
        if name in families:
            yield _FAMILY, np.array(families[name])
        if name in index:
            yield _PRODUCT, np.array([index[name]])
        if held and name == EMPTY_MACHINE:
            yield _PRODUCT, np.array([EMPTY])

    matches = defaultdict(list)
    for line in plant.changeovers:
        for old_points, held in named(line.old, held=True):
            for new_points, new in named(line.new, held=False):
                matches[line.where].append(_Match(old_points + new_points, line, held, new))
    return matches
