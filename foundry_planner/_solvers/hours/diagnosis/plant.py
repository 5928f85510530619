"""What several products share and there is too little of: machines, dies, setters and metal."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from foundry_planner._model.die_stops import when_away
from foundry_planner._model.hours.shop import DAY, Bools, Floats, Ints
from foundry_planner._model.melt import metal_name
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Reason
from foundry_planner._solvers.diagnosis.wording import sentences
from foundry_planner._solvers.hours.diagnosis.needs import SLACK, Needs
from foundry_planner._solvers.hours.proof.count import least_changeover_hours, most_changeover_hours
from foundry_planner._text import Message, Names


class Strain(NamedTuple):
    """A strain is what is needed of something by the day on which it is scarcest, and what there is."""

    day: int
    needed: float
    available: float

    @property
    def part(self) -> float:
        return self.needed / max(self.available, SLACK)

    @property
    def is_too_much(self) -> bool:
        return self.needed > self.available + SLACK


class MachineGroup(NamedTuple):
    """A machine group is some machines, with the products that no other machine can make."""

    machines: Bools
    products: Bools
    strain: Strain


def shared_shortages(problem: Problem, needs: Needs) -> Iterator[Reason]:
    yield from _too_little_metal(problem, needs)
    yield from _too_few_machines(problem, needs)
    yield from _too_few_dies(problem, needs)
    yield from _too_few_setters(problem, needs)
    yield from _too_few_changeovers(problem, needs)


def _strain(needed: Floats | Ints, available: Floats | Ints) -> Strain:
    """Both are [day], and cumulative."""
    day = int((needed / np.maximum(available, SLACK)).argmax())
    return Strain(day + 1, float(needed[day]), float(available[day]))


def _reason(kind: str, message: Message, problem: Problem, needs: Needs, products: Bools, day: int) -> Reason:
    """It names the unfinished orders for those products that are due by that day."""
    shop = needs.shop
    counted = (products & ~shop.may_be_late)[shop.order_product] & (shop.order_quantity > 0)
    rows = np.sort(shop.order_index[counted & (shop.order_due <= day * DAY)]).tolist()
    return Reason(kind, message, tuple(problem.orders[row].name for row in rows), day, proven=True)


def _in_hours(strain: Strain) -> dict[str, float]:
    """Rounded apart, so that the two never read alike."""
    return {"needed": math.ceil(strain.needed / 6) / 10, "available": math.floor(strain.available / 6) / 10}


def melt_strains(needs: Needs) -> list[Strain]:
    """[line]; on a short day the machines may not be able to pour all that is melted."""
    shop = needs.shop
    melted = np.minimum(shop.melt_limit, needs.most_poured).cumsum(axis=1)
    return [_strain(use @ needs.pieces, limit) for use, limit in zip(shop.melt_use, melted, strict=True)]


def _too_little_metal(problem: Problem, needs: Needs) -> Iterator[Reason]:
    lines = zip(problem.melt, needs.shop.melt_use, needs.most_poured, melt_strains(needs), strict=True)
    for line, use, most, strain in lines:
        # If the limit is never what holds the machines back, melt is not the cause.
        if strain.is_too_much and (most > line.kg_a_day).any():
            message = Message(
                "The orders due by {day} take {needed} kg of {metal}, but at {limit} kg a day no more than "
                "{available} kg can be poured by then.",
                day=day_of(problem, strain.day),
                needed=math.ceil(strain.needed),
                metal=metal_name(line.alloy),
                limit=line.kg_a_day,
                available=math.floor(strain.available),
            )
            yield _reason("melt", message, problem, needs, use > 0, strain.day)


def machine_groups(problem: Problem, needs: Needs) -> list[MachineGroup]:
    """The most strained first. They are each product's machines, each department, and the linked ones."""
    wanted = needs.pieces.any(axis=1) & needs.able.any(axis=0)
    able = needs.able.T[wanted]
    if not len(able):
        return []
    departments = np.array([machine.department for machine in problem.machines])
    by_department = departments == np.unique(departments)[:, None]
    groups = _distinct(np.vstack([able, by_department, _linked(able)]))
    confined = ((~groups).astype(np.float32) @ needs.able.astype(np.float32) == 0) & wanted
    needed, available = confined @ needs.machine_minutes, groups @ needs.open_by.astype(np.float64)
    found = map(MachineGroup, groups, confined, map(_strain, needed, available))
    return sorted(found, key=lambda group: -group.strain.part)


def _distinct(sets: Bools) -> Bools:
    return np.array(list({machines.tobytes(): machines for machines in sets}.values()))


def _linked(able: Bools) -> Bools:
    """[set, machine]; machines that share a product, directly or through others."""
    sets: list[Bools] = []
    for machines in _distinct(able):
        touching = [found for found in sets if (found & machines).any()]
        sets = [found for found in sets if not (found & machines).any()]
        sets.append(np.any([machines, *touching], axis=0))
    return np.array(sets)


def group_name(problem: Problem, machines: Bools) -> Message:
    chosen = [machine for machine, is_in in zip(problem.machines, machines.tolist(), strict=True) if is_in]
    departments = tuple(dict.fromkeys(machine.department for machine in chosen))
    if sum(machine.department in departments for machine in problem.machines) == len(chosen):
        return Message("[department|departments] {names}", n=len(departments), names=Names(departments))
    names = tuple(machine.name for machine in chosen)
    return Message("[machine|machines] {names}", n=len(names), names=Names(names))


def _too_few_machines(problem: Problem, needs: Needs) -> Iterator[Reason]:
    told = np.zeros(len(problem.machines), dtype=bool)
    for machines, products, strain in machine_groups(problem, needs):
        # One product alone has a sharper count of its own.
        is_shared = (needs.pieces[products, strain.day - 1] > 0).sum() > 1
        if strain.is_too_much and is_shared and not (machines & told).any():
            told |= machines
            message = Message(
                "The work due by {day} that only {group} can do takes at least {needed} machine-hours with "
                "its changeovers, but {available} are open.",
                day=day_of(problem, strain.day),
                group=group_name(problem, machines),
                **_in_hours(strain),
            )
            yield _reason("departments", message, problem, needs, products, strain.day)


def _too_few_dies(problem: Problem, needs: Needs) -> Iterator[Reason]:
    """A die is in use through a changeover to any of its products, as well as while they are made."""
    shop = needs.shop
    shared = np.bincount(shop.die[needs.pieces.any(axis=1)], minlength=len(shop.die_copies)) > 1
    die_names = {product.name: product.die_name for product in problem.products}
    for die in np.flatnonzero(shared).tolist():
        products = shop.die == die
        strain = _strain(needs.machine_minutes[products].sum(axis=0), needs.die_open_by[die])
        if not strain.is_too_much:
            continue
        due = np.flatnonzero(products & (needs.pieces[:, strain.day - 1] > 0)).tolist()
        if len(due) > 1:
            name = die_names[shop.products[due[0]]]
            message = Message(
                "{products} share die {die}, and need it for at least {needed} hours by {day}, but its {n} "
                "[copy has|copies have] {available}.",
                products=Names(tuple(shop.products[product] for product in due)),
                die=name,
                day=day_of(problem, strain.day),
                n=int(shop.die_copies[die]),
                **_in_hours(strain),
            )
            message = sentences(message, *when_away(problem, {name: strain.day}))
            yield _reason("dies", message, problem, needs, products, strain.day)


def _too_few_setters(problem: Problem, needs: Needs) -> Iterator[Reason]:
    if not (setters := needs.shop.setters):
        return
    strain = _strain(needs.changeover_minutes.sum(axis=0), setters * needs.plant_open_by)
    if strain.is_too_much:
        message = Message(
            "The changeovers for the orders due by {day} take at least {needed} hours, but with {n} at once "
            "there are {available}.",
            day=day_of(problem, strain.day),
            n=setters,
            **_in_hours(strain),
        )
        yield _reason("setters", message, problem, needs, needs.must_mount[:, strain.day - 1], strain.day)


def _too_few_changeovers(problem: Problem, needs: Needs) -> Iterator[Reason]:
    if (allowed := needs.shop.changeovers_per_day) is None:
        return
    # Closed days count too: a changeover that takes no time can be made on one.
    is_ahead = np.arange(1, problem.days + 1) >= problem.today
    strain = _strain(needs.must_mount.sum(axis=0), (allowed * is_ahead).cumsum())
    if strain.is_too_much:
        message = Message(
            "The orders due by {day} need at least {n} [changeover|changeovers], but at {cap} a day the "
            "setters can do {available} by then.",
            day=day_of(problem, strain.day),
            n=strain.needed,
            cap=problem.changeovers_per_day,
            available=strain.available,
        )
        yield _reason("setters", message, problem, needs, needs.must_mount[:, strain.day - 1], strain.day)


def no_time_for_changeovers(problem: Problem, needs: Needs) -> Iterator[Reason]:
    """Sharper than the count of machines, as it sees that not every changeover can be its shortest."""
    shop = needs.shop
    hours_left = most_changeover_hours(shop)
    # The least takes a while to work out, and is never more than the longest way to each product.
    if hours_left >= shop.changeover_minutes.max(axis=(0, 1), initial=0).sum() / 60:
        return
    strain = Strain(shop.days, 60 * least_changeover_hours(shop), 60 * hours_left)
    if strain.is_too_much and hours_left >= 0:
        message = Message(
            "In any sequence the changeovers take at least {needed} hours, but the machines have only "
            "{available} left once the pieces are made.",
            **_in_hours(strain),
        )
        yield _reason("departments", message, problem, needs, needs.pieces[:, -1] > 0, strain.day)


def floor_out_of_reach(problem: Problem, needs: Needs) -> Iterator[Reason]:
    shop = needs.shop
    strain = _strain(shop.floor, shop.pace.max(axis=1, initial=0.0) @ shop.open_minutes)
    if strain.is_too_much:
        message = Message(
            "The floor asks for {needed} pieces on {day}, but the machines can make at most {available}.",
            needed=math.ceil(strain.needed),
            day=day_of(problem, strain.day),
            available=math.floor(strain.available),
        )
        yield Reason("floor", message, day=strain.day, proven=True)
