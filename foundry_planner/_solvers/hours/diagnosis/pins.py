"""Pins that stand too close together for the changeover between them.

Each machine is taken alone, with setters and dies to spare, so what fails here fails in every plan.
"""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np

from foundry_planner._model.hours.building import shop_of
from foundry_planner._model.hours.shop import DAY, Shop, ShopRun
from foundry_planner._model.plan import pinned_run
from foundry_planner._model.problem import Pin, Problem
from foundry_planner._model.result import Reason
from foundry_planner._model.timing import duration, moment_of
from foundry_planner._text import Message


class Squeeze(NamedTuple):
    """This is a pin whose changeover and least run need more open minutes than there are for them."""

    pin: ShopRun
    needed: int
    available: int
    following: ShopRun | None
    """The pin of another product that ends its time. None if the plan's end does."""


def squeezed_pins(problem: Problem) -> list[Reason]:
    shop = shop_of(problem)
    return [_reason(problem, shop, squeeze) for squeeze in squeezes_in(shop)]


def pins_to_release(problem: Problem) -> list[Pin]:
    """Without these, no pin is squeezed."""
    shop = shop_of(problem)
    squeezed = [squeeze.pin for squeeze in squeezes_in(shop)]

    def is_part_of(pin: Pin, held: ShopRun) -> bool:
        run = pinned_run(pin)
        is_alike = (run.machine, run.product) == (shop.machines[held.machine], shop.products[held.product])
        return is_alike and run.start_minute < held.end and held.start < run.end_minute

    return [pin for pin in problem.pins if any(is_part_of(pin, held) for held in squeezed)]


def squeezes_in(shop: Shop) -> Iterator[Squeeze]:
    binding = (pin for pin in shop.pins if shop.clock.open_between(pin.machine, pin.start, pin.end))
    for machine, pins in groupby(binding, key=lambda pin: pin.machine):
        yield from _squeezes_on(shop, machine, list(pins))


def _squeezes_on(shop: Shop, machine: int, pins: list[ShopRun]) -> Iterator[Squeeze]:
    """Times are readings of the machine's open clock. A squeezed pin is then left out, to find the next."""

    def reading(minute: int) -> int:
        return int(shop.clock.reading(machine, minute))

    held, free_from = int(shop.mounted[machine]), reading(shop.first_minute)
    for place, pin in enumerate(pins):
        if pin.product != held:
            following = next((later for later in pins[place:] if later.product != pin.product), None)
            available = reading(following.start if following else shop.last_minute) - free_from
            changing = _shortest_way(shop, held, pin, lead=reading(pin.start) - free_from)
            needed = changing + int(shop.least_run[machine, pin.product])
            if needed > available:
                yield Squeeze(pin, needed, available, following)
                continue
            held, free_from = pin.product, free_from + needed
        free_from = max(free_from, reading(pin.end))


def _shortest_way(shop: Shop, held: int, pin: ShopRun, lead: int) -> int:
    """The fewest minutes from one product to the end of the changeover to the pinned one.

    A detour may be shorter than the direct way, but must be over within the `lead` before the pin begins.
    """
    minutes = shop.changeover_minutes[shop.changeover_class[pin.machine]]
    least_run = shop.least_run[pin.machine]
    shortest = int(minutes[held, pin.product])
    # Dijkstra's method, over the moments at which each product could have had its least run.
    done_at = (minutes[held] + least_run).astype(np.float64)
    is_left = shop.pace[pin.machine] > 0
    while is_left.any():
        via = int(np.where(is_left, done_at, np.inf).argmin())
        if done_at[via] > lead or done_at[via] >= shortest:
            break
        is_left[via] = False
        shortest = min(shortest, int(done_at[via] + minutes[via, pin.product]))
        done_at = np.minimum(done_at, done_at[via] + minutes[via] + least_run)
    return shortest


def _reason(problem: Problem, shop: Shop, squeeze: Squeeze) -> Reason:
    pin = squeeze.pin
    fields = {
        "product": shop.products[pin.product],
        "machine": shop.machines[pin.machine],
        "moment": moment_of(problem, pin.start),
        "needed": duration(squeeze.needed),
        "found": duration(squeeze.available),
    }
    if squeeze.needed > shop.last_minute:
        message = Message(
            "The pin of {product} on {machine} from {moment} cannot be held: the machine cannot change over "
            "to it within the plan.",
            product=fields["product"],
            machine=fields["machine"],
            moment=fields["moment"],
        )
    elif squeeze.following:
        message = Message(
            "The pin of {product} on {machine} from {moment} cannot be held: its changeover and least run "
            "take at least {needed}, and it has {found} before the pin of {other} begins.",
            other=shop.products[squeeze.following.product],
            **fields,
        )
    else:
        message = Message(
            "The pin of {product} on {machine} from {moment} cannot be held: its changeover and least run "
            "take at least {needed}, and it has {found} before the plan ends.",
            **fields,
        )
    return Reason("pins", message, day=pin.start // DAY + 1, proven=True)
