"""Ruin and recreate for a month that does not fit: meet the targets that are worth the most.

A target counts only when it is met in full, so the board holds no work that meets none. A step that
gains value is always taken. One that keeps the value is judged by the time that it uses, which
trades large orders for small ones until there is room for one more.
"""

import math
import random

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import Grid
from foundry_planner._solvers.days.best.old_plan import MOVES_PER_CHANGEOVER, OldPlan
from foundry_planner._solvers.days.best.ruin import ruin
from foundry_planner._solvers.days.best.targets import (
    Choice,
    Target,
    Targets,
    changeovers_for,
    promise_of,
    value_of,
)

_HEAT = 2.0
"""In shifts: a step that uses this much more time is still taken about one time in three."""
_VALUE_HEAT = 0.2
"""The same for a step that loses value, as a part of the least valuable target."""
_CHANGEOVER = 3.0
"""What a changeover costs in shifts, besides its own."""
_NEW_LOTS = 2
"""Beyond a product's least, in one step."""
_TRIES = 3
"""How often a product gives up a due day and tries for the later ones, in one step."""


class Keeping:
    """A keeping is one search for the most valuable set of targets that a board can hold."""

    def __init__(self, targets: Targets, grid: Grid, rng: random.Random, old: OldPlan | None) -> None:
        """With `old`, it saves machine-days moved rather than time."""
        self._targets, self._rng, self._old = targets, rng, old
        self.placer = targets.placer_for(targets.met_by_plan(measure(targets.month, grid).made), rng)
        self._board = self.placer.board
        if old:
            old.attract(self.placer)
        self.placer.load(grid)
        products = range(len(targets.all))
        self._met = [targets.met_by_lots(product, self.placer) for product in products]
        self._costs = [self._cost(product) for product in products]
        self._promise: dict[int, float] = {}
        """For each product that misses a target, how much is to be had there for a shift."""
        self._split: set[int] = set()
        """Products with more changeovers than their targets need."""
        for product in products:
            self._note(product)
        self._value_heat = _VALUE_HEAT * min((target.value for target in targets), default=1.0)
        self._gained = self._spent = 0.0
        """Value and cost, against the best board."""
        self.best = grid
        """The board with the most value, and of those the cheapest."""

    def fill(self, chosen: Choice) -> None:
        """Give the room that there is to those targets, first where it brings the most for each shift."""
        waiting = self._most_promising()
        self._try(
            waiting, [(product, sorted({*self._met[product], *chosen[product]})) for product in waiting]
        )

    def step(self) -> None:
        rng, waiting = self._rng, self._most_promising()
        hopeful = waiting[: 2 + int(len(waiting) * rng.random() ** 2)]
        touched = sorted(ruin(self.placer, hopeful, sorted(self._split)))
        self._put_in_turn(touched)
        turns = [(product, self._met[product]) for product in touched]
        attempts = [(product, self._with_more(product)) for product in touched if product in self._promise]
        if attempts and rng.random() < 0.6:
            # One goes before the others have taken their room back. Whoever then finds none gives way.
            turns.insert(0, attempts.pop(rng.randrange(len(attempts))))
        self._try(touched, turns + attempts)

    def _most_promising(self) -> list[int]:
        return sorted(self._promise, key=self._promise.__getitem__, reverse=True)

    def _put_in_turn(self, products: list[int]) -> None:
        self._rng.shuffle(products)
        draw = self._rng.random()
        if draw < 0.3:
            products.sort(key=lambda product: -self._costs[product])
        elif draw < 0.6:
            products.sort(
                key=lambda product: min(self._met[product] or self._targets.all[product], default=())
            )

    def _with_more(self, product: int) -> list[Target]:
        """Its targets, with one more that is mostly the smallest, and perhaps all that are smaller."""
        met, rng = self._met[product], self._rng
        missed = self._targets.missed(product, met)
        last = int(len(missed) * rng.random() ** 3)
        return sorted(met + missed[last if rng.random() < 0.5 else 0 : last + 1])

    def _try(self, touched: list[int], turns: list[tuple[int, list[Target]]]) -> None:
        """Let each product in turn try for those targets, and take it all back if it does not pay."""
        placer = self.placer
        old_need = {product: placer.need[product] for product in touched}
        met: dict[int, list[Target]] = {}
        for product, wanted in turns:
            if product not in met or value_of(wanted) > value_of(met[product]):
                met[product] = self._serve(product, wanted)
        costs = {product: self._cost(product) for product in touched}
        gained = sum(value_of(met[product]) - value_of(self._met[product]) for product in touched)
        spent = sum(costs[product] - self._costs[product] for product in touched)
        if self._old:
            spent += self._old.moved_since_commit(self._board)

        if not self._pays(gained, spent):
            self._board.roll_back()
            for product, need in old_need.items():
                placer.need[product] = need
            return
        self._board.commit()
        for product in touched:
            self._met[product], self._costs[product] = met[product], costs[product]
            self._note(product)
        self._gained += gained
        self._spent += spent
        if (self._rounded(self._gained), -self._spent) > (0, 0):
            self.best, self._gained, self._spent = self._board.grid(), 0.0, 0.0

    def _pays(self, gained: float, spent: float) -> bool:
        gained = self._rounded(gained)
        if gained > 0:
            return True
        if gained < 0 and gained < self._value_heat * math.log(1 - self._rng.random()):
            return False
        return spent <= -_HEAT * math.log(1 - self._rng.random())

    def _rounded(self, value: float) -> float:
        return value if abs(value) > 1e-4 * self._value_heat else 0.0

    def _serve(self, product: int, wanted: list[Target]) -> list[Target]:
        """Meet as many of the targets as there is room for, keep no other work, and give those met."""
        placer, targets = self.placer, self._targets
        placer.effort += 20 + len(targets.all[product])
        for _ in range(_TRIES):
            placer.need[product] = targets.need(product, wanted)
            least = changeovers_for(wanted)
            most = max(least, self._board.changeovers_of(product)) + _NEW_LOTS + least // 2
            if not placer.lack(product):
                break
            if placer.serve(product, least, last_must_finish=True):
                break
            if placer.serve(product, most, last_must_finish=False):
                break
            # A lack that stays at an early due day keeps lots from serving the later ones.
            met = set(targets.met_by_lots(product, placer))
            given_up = min([target.day for target in wanted if target not in met], default=math.inf)
            wanted = [target for target in wanted if target in met or target.day > given_up]
        need = targets.need(product, targets.met_by_lots(product, placer))
        promised = sum([lot.pieces[-1] for lot in self._board.lots[product] if lot.pieces])
        if need != placer.need[product] or (need and promised > need[-1] + 1):
            placer.need[product] = need
            placer.share_out(product)
        return targets.met_by_lots(product, placer)

    def _cost(self, product: int) -> float:
        board = self._board
        if self._old:
            return MOVES_PER_CHANGEOVER * board.changeovers_of(product)
        return sum([lot.work + _CHANGEOVER * lot.changeovers for lot in board.lots[product]])

    def _note(self, product: int) -> None:
        met = self._met[product]
        if len(met) < len(self._targets.all[product]):
            self._promise[product] = promise_of(self._targets.missed(product, met), met)
        else:
            self._promise.pop(product, None)
        if self._board.changeovers_of(product) > changeovers_for(met):
            self._split.add(product)
        else:
            self._split.discard(product)
