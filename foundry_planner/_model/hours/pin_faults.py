"""Pins of an hour plan that no plan can hold, as far as can be seen without a search."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from foundry_planner._model.faults import Fault, Place
from foundry_planner._model.hours.building import shop_of, shop_run
from foundry_planner._model.hours.shop import Shop
from foundry_planner._model.plan import pinned_run
from foundry_planner._model.problem import Problem
from foundry_planner._model.timing import moment_of
from foundry_planner._text import Message


class _Held(NamedTuple):
    """This is one open stretch that a pin covers. They sort by time."""

    start: int
    end: int
    machine: int
    product: int
    row: int


def hour_pin_conflicts(problem: Problem) -> Iterator[Fault]:
    """For a problem with no other faults. Closed time and the past are no part of a pin."""
    shop, told = shop_of(problem), set[int]()
    on_machine: defaultdict[int, list[_Held]] = defaultdict(list)
    on_die: defaultdict[int, list[_Held]] = defaultdict(list)
    for held in _open_stretches(problem, shop):
        beside = on_machine[held.machine] = [
            other for other in on_machine[held.machine] if other.end > held.start
        ]
        die = int(shop.die[held.product])
        sharing = on_die[die] = [other for other in on_die[die] if other.end > held.start]
        fault = (
            _on_an_unable_machine(shop, held)
            or _with_another_product(problem, shop, held, beside)
            or _over_the_dies(problem, shop, held, sharing)
        )
        if fault and held.row not in told:
            told.add(held.row)
            yield fault
        beside.append(held)
        sharing.append(held)


def _open_stretches(problem: Problem, shop: Shop) -> list[_Held]:
    ahead = {row: part for row, pin in enumerate(problem.pins) if (part := shop_run(shop, pinned_run(pin)))}
    machine, product, start, end = np.array(list(ahead.values()), dtype=np.int64).reshape(-1, 4).T
    pin, starts, ends = shop.clock.stretches(machine, start, end)
    columns = (starts, ends, machine[pin], product[pin], np.array(list(ahead), dtype=np.int64)[pin])
    return sorted(map(_Held, *(column.tolist() for column in columns)))


def _on_an_unable_machine(shop: Shop, held: _Held) -> Fault | None:
    if shop.pace[held.machine, held.product]:
        return None
    names = {"product": shop.products[held.product], "machine": shop.machines[held.machine]}
    message = Message("{product} is pinned to {machine}, which cannot make it.", **names)
    return Fault(message, (Place("pins", held.row, "product"),))


def _with_another_product(problem: Problem, shop: Shop, held: _Held, beside: list[_Held]) -> Fault | None:
    other = next((other for other in beside if other.product != held.product), None)
    if other is None:
        return None
    message = Message(
        "{machine} is pinned to both {product} and {other} at {moment}.",
        machine=shop.machines[held.machine],
        product=shop.products[other.product],
        other=shop.products[held.product],
        moment=moment_of(problem, held.start),
    )
    return Fault(message, (Place("pins", held.row, "machine"), Place("pins", other.row, "machine")))


def _over_the_dies(problem: Problem, shop: Shop, held: _Held, sharing: list[_Held]) -> Fault | None:
    machines = sorted({shop.machines[other.machine] for other in (held, *sharing)})
    copies = int(shop.die_copies[shop.die[held.product]])
    if len(machines) <= copies:
        return None
    message = Message(
        "The die of {product} has {n} [copy|copies], but at {moment} it is pinned to more machines: "
        "{machines}.",
        product=shop.products[held.product],
        n=copies,
        moment=moment_of(problem, held.start),
        machines=", ".join(machines),
    )
    return Fault(message, tuple(Place("pins", other.row, "machine") for other in (held, *sharing)))
