"""What a month that does not fit can still achieve: each order on time, or at least finished."""

import random
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.month import Floats, Ints, Month
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._solvers.days.best.placing import Placer
from foundry_planner._solvers.days.diagnosis.products import needs_by_order

_ON_TIME_FIRST = 1e7
"""Being on time is worth this many times being finished, so that none is traded for the other."""


class Target(NamedTuple):
    """A target is met if a product's output reaches so many pieces by the end of that day.

    Pieces go to the earlier order first. So the pieces include those of every order before this one,
    even of one that is given up as late.
    """

    day: int
    pieces: float
    order: int
    value: float
    shifts: int
    """The least that it takes."""
    changeovers: int
    """The least that it takes."""


Choice = list[list[Target]]
"""[product]; some of its targets, by day and then by pieces."""


class Targets:
    """The targets of a month, without those that are out of reach whatever else is given up."""

    def __init__(self, month: Month, *, finishing: bool) -> None:
        """With `finishing`, each order has a second and lesser target on the last day."""
        self.month = month
        self.all: Choice = [[] for _ in month.products]
        if finishing:
            self._add(month.order_due, _ON_TIME_FIRST * month.order_priority)
            self._add(np.full_like(month.order_due, month.days - 1), month.order_priority)
        else:
            self._add(month.order_due, month.order_priority)
        for targets in self.all:
            targets.sort()
        self._days = [sorted({target.day for target in targets}) for targets in self.all]
        self._index_of_day = [{day: index for index, day in enumerate(days)} for days in self._days]

    def _add(self, days: Ints, values: Floats) -> None:
        month, needs = self.month, needs_by_order(self.month, days)
        for order in np.flatnonzero((month.order_quantity > TOLERANCE) & ~needs.out_of_reach).tolist():
            target = Target(
                day=int(days[order]),
                pieces=float(month.order_target[order]),
                order=order,
                value=float(values[order]),
                shifts=int(needs.shifts[order]),
                changeovers=int(needs.changeovers[order]),
            )
            self.all[month.order_product[order]].append(target)

    def __iter__(self) -> Iterator[Target]:
        return (target for targets in self.all for target in targets)

    def placer_for(self, chosen: Choice, rng: random.Random) -> Placer:
        """One that needs only the chosen targets, and can be told to need any others."""
        placer = Placer(self.month, rng)
        placer.dues = self._days
        placer.need = [self.need(product, targets) for product, targets in enumerate(chosen)]
        return placer

    def need(self, product: int, chosen: Sequence[Target]) -> list[float]:
        """The pieces that meet those targets, by each day on which the product has any."""
        need, index_of_day = [0.0] * len(self._days[product]), self._index_of_day[product]
        for target in chosen:
            index = index_of_day[target.day]
            if target.pieces > need[index]:
                need[index] = target.pieces
        return list(accumulate(need, max))

    def met_by_plan(self, made: Floats) -> Choice:
        """`made` is a plan's cumulative output, as [product, day]."""
        return [
            [target for target in targets if output[target.day] >= target.pieces - TOLERANCE]
            for targets, output in zip(self.all, made.tolist(), strict=True)
        ]

    def met_by_lots(self, product: int, placer: Placer) -> list[Target]:
        lots, index_of_day = placer.board.lots[product], self._index_of_day[product]
        if not lots:
            return []
        promised = [sum(pieces) + TOLERANCE for pieces in zip(*[lot.pieces for lot in lots], strict=True)]
        return [target for target in self.all[product] if promised[index_of_day[target.day]] >= target.pieces]

    def missed(self, product: int, met: Sequence[Target]) -> list[Target]:
        """The product's other targets, the smallest first."""
        known = set(met)
        return sorted((target for target in self.all[product] if target not in known), key=_pieces)


def value_of(targets: Sequence[Target]) -> float:
    return sum([target.value for target in targets])


def changeovers_for(targets: Sequence[Target]) -> int:
    """The least with which one product can meet those targets."""
    return max([target.changeovers for target in targets], default=0)


def promise_of(missed: Sequence[Target], met: Sequence[Target]) -> float:
    """The most value for each further shift that one of a product's missed targets would bring."""
    shifts = max([target.shifts + target.changeovers for target in met], default=0)
    return max([target.value / max(1, target.shifts + target.changeovers - shifts) for target in missed])


def _pieces(target: Target) -> float:
    return target.pieces
