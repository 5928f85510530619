"""Orders that cannot be on time even if their product has the plant to itself."""

import math
from collections import defaultdict
from dataclasses import replace
from functools import lru_cache

import numpy as np

from foundry_planner._model.die_stops import when_away
from foundry_planner._model.hours.building import shop_of
from foundry_planner._model.hours.shop import DAY
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Reason
from foundry_planner._model.whole_pieces import whole_missing
from foundry_planner._solvers.diagnosis.wording import sentences
from foundry_planner._solvers.hours.diagnosis.needs import SLACK, Needs, needs_of
from foundry_planner._text import Message, Names


@lru_cache(maxsize=4)
def orders_out_of_reach(problem: Problem) -> dict[str, Reason]:
    """By the order's name, each with its own numbers."""
    needs = needs_of(shop_of(problem))
    shop = needs.shop
    at_due = shop.order_product, shop.order_due // DAY - 1
    most = np.minimum(needs.most_on_machines, needs.most_on_dies)[at_due]
    is_binding = (shop.order_quantity > SLACK) & ~shop.may_be_late[shop.order_product]
    short = np.flatnonzero(is_binding & (shop.order_target - SLACK > most))
    return {
        problem.orders[shop.order_index[order]].name: _reason(problem, needs, order)
        for order in short.tolist()
    }


def product_shortages(problem: Problem) -> list[Reason]:
    """One for each kind of cause, in the words of its first order."""
    by_kind = defaultdict(list)
    for reason in orders_out_of_reach(problem).values():
        by_kind[reason.kind].append(reason)
    return [_as_one(reasons) for reasons in by_kind.values()]


def _reason(problem: Problem, needs: Needs, order: int) -> Reason:
    shop = needs.shop
    product, day = shop.order_product[order], int(shop.order_due[order]) // DAY
    names = (problem.orders[shop.order_index[order]].name,)
    machines = int(needs.able[:, product].sum())
    if not machines:
        message = Message("No machine can make {product}.", product=shop.products[product])
        return Reason("specialization", message, names, day, proven=True)

    on_machines, on_dies = needs.most_on_machines[product, day - 1], needs.most_on_dies[product, day - 1]
    copies = int(shop.die_copies[shop.die[product]])
    fields = {
        "product": shop.products[product],
        "pieces": Message("{n} [piece|pieces]", n=whole_missing(shop.order_target[order])),
        "day": day_of(problem, day),
        "most": math.floor(min(on_machines, on_dies) + SLACK),
    }
    die = shop.die[product]
    if on_dies < on_machines and needs.die_open_by[die, day - 1] < copies * needs.plant_open_by[day - 1]:
        message = Message(
            "{product} needs {pieces} by {day}, but its die is away for part of that time, and can make "
            "at most {most}.",
            **fields,
        )
        die_name = next(known.die_name for known in problem.products if known.name == shop.products[product])
        message = sentences(message, *when_away(problem, {die_name: day}))
        return Reason("dies", message, names, day, proven=True)
    if on_dies < on_machines and copies < machines:
        message = Message(
            "{product} needs {pieces} by {day}, but its {n} [die|dies] can make at most {most} by then.",
            n=copies,
            **fields,
        )
        return Reason("dies", message, names, day, proven=True)
    message = Message(
        "{product} needs {pieces} by {day}, but the {n} [machine|machines] that can make it can give at most "
        "{most} in the open time that is not pinned to other work.",
        n=machines,
        **fields,
    )
    return Reason("machines", message, names, day, proven=True)


def _as_one(reasons: list[Reason]) -> Reason:
    first, *rest = reasons
    if not rest:
        return first
    others = tuple(order for reason in rest for order in reason.orders)
    message = Message(
        "{first} {n} more [order is|orders are] out of reach in the same way: {orders}.",
        first=first.message,
        n=len(others),
        orders=Names(others),
    )
    day = max(reason.day or 1 for reason in reasons)
    return replace(first, message=message, orders=first.orders + others, day=day)
