"""Ruin and recreate: meet every due day within a budget of changeovers.

Each step takes a few lots off the board and places their products again. A product may use its
least number of changeovers, and more only while the budget lasts. What cannot be placed is owed,
and the longer a product stays owed the more it weighs, until others make way for it.
"""

import math
from enum import Enum, auto
from typing import TypeVar

from foundry_planner._model.days.month import Grid
from foundry_planner._model.problem import SHIFTS_PER_DAY
from foundry_planner._solvers.days.best.old_plan import MOVES_PER_CHANGEOVER, OldPlan
from foundry_planner._solvers.days.best.placing import Lack, Placer
from foundry_planner._solvers.days.best.ruin import ruin

_Amount = TypeVar("_Amount", int, float)

_HEAT = 3.0
"""In shifts owed: a step that is worse by this much is still taken about one time in three."""
_OWING = 4.0
"""What it costs to owe anything at all, on top of the shifts."""
_EXTRA_CHANGEOVER = 3.0
"""What a changeover beyond a product's least costs, in shifts owed."""
_GROWTH, _DECAY = 0.07, 0.9
"""An owed product's weight rises with each step, and all sink back toward 1 every hundred steps."""
_NEW_LOTS = 2
"""Beyond its least, in one step. More would scatter a product over scraps of idle time."""


class _First(Enum):
    """This says which products a step places first."""

    ANY = auto()
    LARGEST = auto()
    MOST_URGENT = auto()
    LONGEST_OWED = auto()


_TURNS = (_First.ANY, _First.ANY, _First.LARGEST, _First.LARGEST, _First.MOST_URGENT, _First.LONGEST_OWED)


class Packing:
    """A packing is one search for a board that meets all that its placer needs."""

    def __init__(self, placer: Placer, grid: Grid, least: list[int], old: OldPlan | None = None) -> None:
        """`least` is each product's fewest changeovers. With `old`, each machine-day moved costs a shift."""
        self.placer, self.board, self.rng = placer, placer.board, placer.rng
        self.least = least
        self.budget = math.inf
        """The most changeovers beyond the products' least."""
        self._steps = 0
        self._old = old
        self._extra_cost = MOVES_PER_CHANGEOVER if old else _EXTRA_CHANGEOVER
        self._weight = [1.0] * len(least)
        if old:
            old.attract(placer)
        placer.load(grid)
        products = range(len(least))
        self.owed = {product: shifts for product in products if (shifts := self._shifts_owed(product))}
        """Shifts, by product."""
        self._extra = {product: count for product in products if (count := self._count_extra(product))}
        self._place_again(set(self.owed), _First.MOST_URGENT, always=True)

    @property
    def extra(self) -> int:
        """Changeovers beyond the products' least."""
        return sum(self._extra.values())

    @property
    def packed(self) -> bool:
        """Every due day is met, within the budget."""
        return not self.owed and self.extra <= self.budget

    def tighten(self, budget: int) -> None:
        """Lower the budget, giving up the smallest lots that lie beyond it."""
        self.budget = budget
        while self.extra > budget:
            lots = [lot for product in self._extra for lot in self.board.lots[product]]
            loose = [lot for lot in lots if lot.changeovers and not lot.pin]
            if not loose:
                return
            smallest = min(loose, key=lambda lot: lot.work)
            self.placer.take_off(smallest)
            self._place_again({smallest.product}, _First.MOST_URGENT, always=True, spend=False)

    def step(self) -> None:
        self._steps += 1
        touched = ruin(self.placer, list(self.owed), list(self._extra))
        self._place_again(touched, self.rng.choice(_TURNS))
        for product in self.owed:
            self._weight[product] += _GROWTH
        if self._steps % 100 == 0:
            self._weight = [1 + (weight - 1) * _DECAY for weight in self._weight]

    def _place_again(
        self, touched: set[int], first: _First, *, always: bool = False, spend: bool = True
    ) -> None:
        """Recreate, and take the step back if it costs too much. `spend` lets it use the budget."""
        owed, extra = self._recreate(touched, first, spend)
        change = sum(
            self._cost(product, owed[product], extra[product])
            - self._cost(product, self.owed.get(product, 0.0), self._extra.get(product, 0))
            for product in touched
        )
        if self._old:
            change += self._old.moved_since_commit(self.board)
        if not always and change > -_HEAT * math.log(1 - self.rng.random()):
            self.board.roll_back()
            return
        self.board.commit()
        for product in touched:
            _set_or_drop(self.owed, product, owed[product])
            _set_or_drop(self._extra, product, extra[product])

    def _cost(self, product: int, owed: float, extra: int) -> float:
        return self._extra_cost * extra + (self._weight[product] * (_OWING + owed) if owed else 0.0)

    def _recreate(
        self, touched: set[int], first: _First, spend: bool
    ) -> tuple[dict[int, float], dict[int, int]]:
        """Gives the shifts owed and the extra changeovers of each touched product."""
        placer = self.placer
        # Every product has a try with its least changeovers before any takes room with more.
        waiting = [
            product
            for product in self._in_turn(touched, first)
            if not placer.serve(product, self.least[product], last_must_finish=True)
        ]
        extra = {product: self._count_extra(product) for product in touched}
        spare = self.budget - sum((self._extra | extra).values()) if spend else 0
        owed = dict.fromkeys(touched, 0.0)
        for product in waiting:
            least, had = self.least[product], extra[product]
            more = max(0, min(spare, _NEW_LOTS + least // 2))
            if not placer.serve(product, least + had + more, last_must_finish=False):
                owed[product] = self._shifts_owed(product)
            extra[product] = self._count_extra(product)
            spare -= extra[product] - had
        return owed, extra

    def _in_turn(self, touched: set[int], first: _First) -> list[int]:
        """Those of the products that lack something, in the order in which they are placed."""
        placer = self.placer
        lacking = {product: lack for product in sorted(touched) if (lack := placer.lack(product))}
        products = list(lacking)
        self.rng.shuffle(products)
        if first is _First.LARGEST:
            products.sort(key=lambda product: -lacking[product][-1] / placer.best_rate[product])
        elif first is _First.LONGEST_OWED:
            products.sort(key=lambda product: -self._weight[product])
        elif first is _First.MOST_URGENT:
            # A mounted product goes first, before another takes the start of its machine's row.
            products.sort(
                key=lambda product: (not placer.mounted_on[product], self._slack(product, lacking[product]))
            )
        return products

    def _slack(self, product: int, lack: Lack) -> float:
        """The days that one machine could wait before starting on it."""
        daily = SHIFTS_PER_DAY * self.placer.best_rate[product]
        dues = self.placer.dues[product]
        return min(due - pieces / daily for due, pieces in zip(dues, lack, strict=True) if pieces)

    def _shifts_owed(self, product: int) -> float:
        lack = self.placer.lack(product)
        return lack[-1] / self.placer.best_rate[product] if lack else 0.0

    def _count_extra(self, product: int) -> int:
        return max(0, self.board.changeovers_of(product) - self.least[product])


def _set_or_drop(table: dict[int, _Amount], key: int, value: _Amount) -> None:
    if value:
        table[key] = value
    else:
        table.pop(key, None)
