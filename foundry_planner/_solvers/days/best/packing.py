"""Ruin and recreate: meet every due day within a budget of changeovers.

Each step takes a few lots off the board and places their products again. A product may use its
least number of changeovers, and more only while the budget lasts. What cannot be placed is owed,
and the longer a product stays owed the more it weighs, until others make way for it.
"""

import math
from typing import TypeVar

from foundry_planner._model.days.month import Grid
from foundry_planner._solvers.days.best.lots import Lot
from foundry_planner._solvers.days.best.placing import Placer
from foundry_planner._solvers.days.bound import least_by_product

_Amount = TypeVar("_Amount", int, float)

_HEAT = 3.0
"""In shifts owed: a step that is worse by this much is still taken about one time in three."""
_OWING = 4.0
"""What it costs to owe anything at all, on top of the shifts."""
_GROWTH, _DECAY = 0.07, 0.9
"""An owed product's weight rises with each step, and all sink back toward 1 every hundred steps."""
_NEW_LOTS = 2
"""Beyond its least, in one step. More would scatter a product over scraps of idle time."""
_MOST_MACHINES, _MOST_LOTS = 3, 3
"""What one step clears: so many machines, and so many lots in a row on each."""


class Packing:
    extra_cost: float = 3.0
    """Of a changeover beyond a product's least, in shifts owed."""

    def __init__(self, placer: Placer, grid: Grid) -> None:
        self.placer, self.board, self.rng = placer, placer.board, placer.rng
        month = self.board.month
        self.least: list[int] = least_by_product(month).tolist()
        self.budget = math.inf
        """The most changeovers beyond the products' least."""
        self.steps = 0
        self._fastest: list[float] = month.rate.max(axis=0, initial=0.0).tolist()
        self._weight = [1.0] * len(self.least)
        self.placer.load(grid)
        products = range(len(self.least))
        self.owed = {p: shifts for p in products if (shifts := self._shifts_owed(p))}
        """Shifts, by product."""
        self._extra = {p: count for p in products if (count := self._count_extra(p))}
        self._step(set(self.owed), "urgent", always=True)

    @property
    def extra(self) -> int:
        return sum(self._extra.values())

    @property
    def packed(self) -> bool:
        """Every due day is met, within the budget."""
        return not self.owed and self.extra <= self.budget

    def tighten(self, budget: int) -> None:
        """Lower the budget, giving up the smallest lots that lie beyond it."""
        self.budget = budget
        while self.extra > budget:
            lots = [lot for p in self._extra for lot in self.board.lots[p] if lot.changeovers and not lot.pin]
            if not lots:
                return
            lot = min(lots, key=lambda lot: lot.work)
            self.placer.take_off(lot)
            self._step({lot.product}, "urgent", always=True, spend=False)

    def step(self) -> None:
        self.steps += 1
        touched = self._ruin()
        self._step(touched, self.rng.choice(("random", "random", "large", "large", "urgent", "weight")))
        for p in self.owed:
            self._weight[p] += _GROWTH
        if self.steps % 100 == 0:
            self._weight = [1 + (weight - 1) * _DECAY for weight in self._weight]

    def _step(self, touched: set[int], order: str, *, always: bool = False, spend: bool = True) -> None:
        owed, extra = self._recreate(touched, order, spend)
        change = sum(
            self._cost(p, owed[p], extra[p]) - self._cost(p, self.owed.get(p, 0.0), self._extra.get(p, 0))
            for p in touched
        )
        change += self._price_of_change()
        if not always and change > -_HEAT * math.log(1 - self.rng.random()):
            self.board.roll_back()
            return
        self.board.commit()
        for p in touched:
            _set(self.owed, p, owed[p])
            _set(self._extra, p, extra[p])

    def _price_of_change(self) -> float:
        """What the step costs besides lots and debts: nothing, unless a plan is being kept."""
        return 0.0

    def _cost(self, p: int, owed: float, extra: int) -> float:
        return self.extra_cost * extra + (self._weight[p] * (_OWING + owed) if owed else 0.0)

    def _ruin(self) -> set[int]:
        """Clears lots from a few machines that could trade work. Returns the products to place."""
        rng, board, placer = self.rng, self.board, self.placer
        if self.owed and rng.random() < 0.7:
            first = rng.choice(list(self.owed))
        elif self._extra and rng.random() < 0.5:
            first = rng.choice(list(self._extra))
        else:
            first = rng.randrange(len(self.least))
        products = [first]
        if rng.random() < 0.5:
            self._take_off(list(board.lots[first]), products)
        if self._extra and rng.random() < 0.2:
            self._take_off(list(board.lots[rng.choice(list(self._extra))]), products)
        for _ in range(rng.randint(1, _MOST_MACHINES)):
            p = rng.choice(products)
            if board.lots[p] and rng.random() < 0.3:
                m = rng.choice(board.lots[p]).machine
            elif placer.machines[p]:
                m = rng.choice(placer.machines[p])
            else:
                continue
            if row := board.rows[m]:
                length = rng.randint(1, min(len(row), _MOST_LOTS))
                at = rng.randint(0, len(row) - length)
                self._take_off([slot[2] for slot in row[at : at + length]], products)
        owed = list(self.owed)
        return {*products, *(owed if len(owed) <= 3 else rng.sample(owed, 3))}

    def _take_off(self, lots: list[Lot], products: list[int]) -> None:
        for lot in lots:
            self.placer.take_off(lot)
            products.append(lot.product)

    def _recreate(
        self, touched: set[int], order: str, spend: bool
    ) -> tuple[dict[int, float], dict[int, int]]:
        rng, placer = self.rng, self.placer
        lacking = {p: lack for p in sorted(touched) if (lack := placer.lack(p))}
        products = list(lacking)
        rng.shuffle(products)
        if order == "large":
            products.sort(key=lambda p: -lacking[p][-1] / (self._fastest[p] or 1))
        elif order == "weight":
            products.sort(key=lambda p: -self._weight[p])
        elif order == "urgent":
            products.sort(key=lambda p: (not placer.mounted_on[p], self._slack(p, lacking[p])))
        waiting = [p for p in products if not self._serve(p, self.least[p], hold_last=True)]
        extra = {p: self._count_extra(p) for p in touched}
        spare = self.budget - sum((self._extra | extra).values()) if spend else 0
        owed = dict.fromkeys(touched, 0.0)
        for p in waiting:
            if not self._serve(
                p,
                self.least[p] + extra[p] + max(0, min(spare, _NEW_LOTS + self.least[p] // 2)),
                hold_last=False,
            ):
                owed[p] = self._shifts_owed(p)
            now = self._count_extra(p)
            spare -= now - extra[p]
            extra[p] = now
        return owed, extra

    def _serve(self, p: int, changeovers: float, *, hold_last: bool) -> bool:
        """Promise all that the product lacks. With `hold_last`, the last changeover must finish the job."""
        placer, board, rng = self.placer, self.board, self.rng
        for m in placer.mounted_on[p]:
            if rng.random() > 0.05:
                placer.carry_on(p, m)
        lack = placer.lack(p)
        lots = list(board.lots[p])
        left = changeovers - sum([lot.changeovers for lot in lots])
        if lack and lots and (left <= 0 or not hold_last or rng.random() < 0.5):
            rng.shuffle(lots)
            for lot in lots:
                if placer.grow(lot) and not (lack := placer.lack(p)):
                    break
        while lack and left > 0 and placer.add(p, lack, whole=hold_last and left == 1):
            left -= 1
            lack = placer.lack(p)
        if len(board.lots[p]) > 1 and len(placer.dues[p]) > 1:
            placer.share_out(p)
            lack = placer.lack(p)
        return not lack

    def _slack(self, p: int, lack: list[float]) -> float:
        rate = 3 * (self._fastest[p] or 1)
        return min(
            due - pieces / rate for due, pieces in zip(self.placer.dues[p], lack, strict=True) if pieces
        )

    def _shifts_owed(self, p: int) -> float:
        lack = self.placer.lack(p)
        return lack[-1] / (self._fastest[p] or 1) if lack else 0.0

    def _count_extra(self, p: int) -> int:
        return max(0, sum([lot.changeovers for lot in self.board.lots[p]]) - self.least[p])


def _set(table: dict[int, _Amount], key: int, value: _Amount) -> None:
    if value:
        table[key] = value
    else:
        table.pop(key, None)
