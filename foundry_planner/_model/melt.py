"""The metal that a plan of either kind pours, by alloy and day."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.problem import Problem, Product, day_of
from foundry_planner._text import Message, Names


@dataclass(frozen=True)
class Pouring:
    """This is what a plan pours of one alloy, or of all metal together if `alloy` is None."""

    alloy: str | None
    limit: float | None
    """Kilograms a day."""
    kilograms: tuple[float, ...]
    """For each day from day 1."""
    days_over: tuple[int, ...]
    """The days from today on that pour more than the limit."""

    @property
    def title(self) -> str:
        return self.alloy or str(Message("All metal"))


def metal_in(product: Product, alloy: str | None) -> float:
    """Kilograms of the alloy, or of any if it is None, that are poured for one good piece."""
    if alloy not in (None, product.alloy) or product.scrap >= 1:
        return 0.0
    return (product.weight or 0.0) / (1 - product.scrap)


def metal_name(alloy: str | None) -> object:
    """As it stands in a sentence after "kg of"."""
    return alloy or Message("metal")


def pourings(problem: Problem, products: Sequence[str], output: NDArray[np.float64]) -> tuple[Pouring, ...]:
    """For each alloy that has a limit or is poured, and last for all metal if that adds anything.

    `output` is [product, day], in good pieces.
    """
    known = {product.name: product for product in problem.products}
    made = [known.get(name) or Product(name) for name in products]
    poured = {
        product.alloy for product, pieces in zip(made, output, strict=True) if product.weight and pieces.any()
    }
    limits: dict[str | None, float] = {}
    for line in problem.melt:
        limits[line.alloy] = min(line.kg_a_day, limits.get(line.alloy, np.inf))
    alloys: list[str | None] = [*sorted(alloy for alloy in {*limits, *poured} if alloy is not None)]
    if None in limits or None in poured or len(alloys) > 1:
        alloys.append(None)

    found = []
    for alloy in alloys:
        kilograms = np.array([metal_in(product, alloy) for product in made]) @ output
        over = np.flatnonzero(kilograms > limits.get(alloy, np.inf) + TOLERANCE) + 1
        days_over = tuple(day for day in over.tolist() if day >= problem.today)
        found.append(Pouring(alloy, limits.get(alloy), tuple(kilograms.tolist()), days_over))
    return tuple(found)


def days_over_the_melt(problem: Problem, melt: Sequence[Pouring]) -> list[Message]:
    """A sentence for each limit that a day plan passes. For an hour plan that is a broken rule."""
    if problem.by_hour:
        return []
    return [
        Message(
            "More than {limit} kg of {metal} is poured on {n} [day|days], up to {most} kg: {days}.",
            limit=pouring.limit,
            metal=metal_name(pouring.alloy),
            n=len(pouring.days_over),
            most=max(pouring.kilograms[day - 1] for day in pouring.days_over),
            days=Names(tuple(day_of(problem, day) for day in pouring.days_over), most=12),
        )
        for pouring in melt
        if pouring.days_over
    ]
