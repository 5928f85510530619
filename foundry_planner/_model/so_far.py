"""What has been made so far joined to what a plan of either kind will make, over the whole month."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.demand import TOLERANCE, demands_of, serving_order
from foundry_planner._model.problem import Problem
from foundry_planner._model.stock import in_hand, made_so_far

_Floats = NDArray[np.float64]
_Ints = NDArray[np.int64]


class Ledger:
    """A ledger follows each product's output, which passes through what the planner says has been made."""

    def __init__(self, problem: Problem, products: Sequence[str], past: _Floats, ahead: _Floats) -> None:
        """Both are [product, day] and cumulative: as planned for the days gone, and from today on."""
        self._problem, self._products, self._days_gone = problem, products, past.shape[1]
        index = {name: number for number, name in enumerate(products)}
        self._order_product = np.array([index[order.product] for order in problem.orders], dtype=np.int64)
        so_far = self._by_product(made_so_far(problem))
        self.made = np.hstack([np.minimum(past, so_far[:, None]), ahead + so_far[:, None]])
        self.taken = so_far - self._by_product(in_hand(problem))

    @property
    def surplus(self) -> float:
        """Stock of a product that is neither ordered nor made is no part of it."""
        quantities = [demand.quantity for demand in demands_of(self._problem)]
        ordered = np.bincount(self._order_product, quantities, len(self._products))
        available = self.made[:, -1] - self.taken
        available = np.where(ordered > 0, available, np.minimum(available, self.made[:, -1]))
        return float(np.maximum(0.0, available - ordered).sum())

    def day_complete(self, missing: _Floats) -> _Ints:
        """[order], from the pieces missing at the end of each day from today on."""
        # Missing pieces only ever fall, so counting the days with some gives the first day with none.
        from_today: _Ints = (missing > 0).sum(axis=1) + self._days_gone + 1
        if not self._days_gone:
            return from_today
        # An order that is already made was complete when the plan said so, and by yesterday at the latest.
        available = (self.made - self.taken[:, None])[self._order_product, : self._days_gone]
        days_short = (available < self._needed_for_each_order()[:, None] - TOLERANCE).sum(axis=1)
        is_made = [demand.quantity - demand.made <= TOLERANCE for demand in demands_of(self._problem)]
        has_today_begun = self._problem.actuals is not None and self._problem.actuals.minute > 0
        return np.where(is_made, np.minimum(days_short + 1, self._days_gone + has_today_begun), from_today)

    def _by_product(self, pieces: Mapping[str, float]) -> _Floats:
        return np.array([pieces.get(name, 0.0) for name in self._products], dtype=np.float64)

    def _needed_for_each_order(self) -> _Floats:
        """The pieces of its product that complete it and all that are served before it."""
        demands = demands_of(self._problem)
        needed, served = np.zeros(len(demands)), defaultdict[str, float](float)
        for index in serving_order(self._problem, demands):
            product = self._problem.orders[index].product
            served[product] += demands[index].quantity
            needed[index] = served[product]
        return needed


def past_floor(problem: Problem, days: int) -> _Floats:
    """The floor of the first so many days, as it was kept when the month was replanned."""
    even_output = problem.actuals.even_output if problem.actuals else ()
    padded = even_output + (0.0,) * days
    return problem.alpha * np.array(padded[:days], dtype=np.float64)
