"""The ways to ease a bottleneck that are an hour plan's own."""

import math
from collections import Counter
from dataclasses import replace

import numpy as np

from foundry_planner._model.hours.building import shop_of
from foundry_planner._model.melt import metal_name
from foundry_planner._model.problem import Problem
from foundry_planner._solvers.diagnosis import edits
from foundry_planner._solvers.diagnosis.edits import Edit
from foundry_planner._solvers.diagnosis.relaxations import Bottleneck, Lever, levers_with, pins_in_the_way
from foundry_planner._solvers.diagnosis.wording import sentences
from foundry_planner._solvers.hours.diagnosis.needs import needs_of
from foundry_planner._solvers.hours.diagnosis.pins import pins_to_release
from foundry_planner._solvers.hours.diagnosis.plant import melt_strains
from foundry_planner._text import Message

_STEP = 0.02
"""Limits on metal and on stock are raised by this part of themselves."""
_MELT_MARGIN = 15
"""Steps. No plan pours the same on every day, so it takes well more than the count."""
_MELT_IN_THE_WAY = 0.6
"""A limit of which the orders take less than this is left alone."""


def _melt(bottleneck: Bottleneck) -> Lever | None:
    """The limits that a count rules out or, with none, those that are nearly used up."""
    needs = needs_of(shop_of(bottleneck.problem))
    strains = melt_strains(needs)
    in_play = np.flatnonzero(needs.shop.melt_use[:, bottleneck.products].any(axis=1)).tolist()
    rows = [row for row in in_play if strains[row].is_too_much]
    rows = rows or [row for row in in_play if strains[row].part >= _MELT_IN_THE_WAY]
    if not rows:
        return None
    most = needs.most_poured
    given = bottleneck.problem.melt
    units = {row: _STEP * (given[row].kg_a_day or most[row].max()) for row in rows}

    def pull(problem: Problem, step: int) -> Edit:
        lines, messages = list(problem.melt), []
        for row in rows:
            line = lines[row]
            lines[row] = replace(line, kg_a_day=_rounded_up(line.kg_a_day + step * units[row]))
            messages.append(
                Message(
                    "Melt {new} kg of {metal} a day instead of {old}.",
                    new=lines[row].kg_a_day,
                    metal=metal_name(line.alloy),
                    old=line.kg_a_day,
                )
            )
        return replace(problem, melt=tuple(lines)), sentences(*messages)

    steps = max(math.ceil((most[row].max() - given[row].kg_a_day) / max(units[row], 1e-9)) for row in rows)
    return Lever(max(0, steps), pull, margin=_MELT_MARGIN)


def _dies(bottleneck: Bottleneck) -> Lever | None:
    """The dies that the orders need for the largest part of the time get another copy first."""
    needs = needs_of(shop_of(bottleneck.problem))
    shop = needs.shop
    strain, spare, product_of = {}, {}, {}
    for product in bottleneck.products.tolist():
        die = int(shop.die[product])
        sharing = shop.die == die
        product_of[die] = shop.products[product]
        spare[die] = int(needs.able[:, sharing].any(axis=1).sum() - shop.die_copies[die])
        used = needs.machine_minutes[sharing].sum(axis=0) / np.maximum(needs.plant_open_by, 1)
        strain[die] = [used.max() / (shop.die_copies[die] + more) for more in range(spare[die])]
    additions = sorted(((part, die) for die, parts in strain.items() for part in parts), reverse=True)

    def pull(problem: Problem, step: int) -> Edit:
        return edits.add_dies(problem, Counter(product_of[die] for _, die in additions[:step]))

    return Lever(len(additions), pull)


def _setters(bottleneck: Bottleneck) -> Lever | None:
    """Both limits on changeovers are eased together, if the month has both."""
    given = bottleneck.problem
    if not given.changeovers_at_once and not given.changeovers_per_day:
        return None

    def pull(problem: Problem, step: int) -> Edit:
        messages = []
        if old := problem.changeovers_at_once:
            new = min(old + step, max(old + 1, len(problem.machines)))
            messages.append(
                Message("Allow {n} [changeover|changeovers] at once instead of {old}.", n=new, old=old)
            )
            problem = replace(problem, changeovers_at_once=new)
        if problem.changeovers_per_day:
            problem, message = edits.add_changeovers(problem, step)
            messages.append(message)
        return problem, sentences(*messages)

    a_day = len(given.orders) - given.changeovers_per_day if given.changeovers_per_day else 0
    at_once = len(given.machines) - given.changeovers_at_once if given.changeovers_at_once else 0
    return Lever(max(0, a_day, at_once), pull)


def _warehouse(bottleneck: Bottleneck) -> Lever | None:
    room = bottleneck.problem.warehouse
    if room is None or bottleneck.is_cleared:
        return None  # No count depends on it.
    everything = sum(order.quantity for order in bottleneck.problem.orders)
    unit = _STEP * (room or everything)

    def pull(problem: Problem, step: int) -> Edit:
        more = _rounded_up(room + step * unit)
        message = Message("Keep up to {new} pieces in the warehouse instead of {old}.", new=more, old=room)
        return replace(problem, warehouse=more), message

    return Lever(max(0, math.ceil((everything - room) / max(unit, 1e-9))), pull)


def _pins(bottleneck: Bottleneck) -> Lever | None:
    squeezed = [] if bottleneck.rows else pins_to_release(bottleneck.problem)
    if not squeezed:
        return pins_in_the_way(bottleneck)
    return Lever(1, lambda problem, _: edits.release_pins(problem, squeezed))


def _rounded_up(amount: float) -> float:
    """To three significant figures, and to no less than a whole one."""
    unit = max(1, 10 ** (math.floor(math.log10(max(amount, 1))) - 2))
    return float(math.ceil(round(amount / unit, 6)) * unit)


LEVERS = levers_with(melt=_melt, dies=_dies, pins=_pins, setters=_setters, warehouse=_warehouse)
