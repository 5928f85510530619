"""Mending a plan with few changeovers and few machine-days changed."""

import math
import random

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import IDLE, Grid, runs_in
from foundry_planner._solvers.days.best.annealing import MOVES_PER_CHANGEOVER
from foundry_planner._solvers.days.best.floor import raise_to_floor
from foundry_planner._solvers.days.best.lots import Row
from foundry_planner._solvers.days.best.pacing import out_of_time
from foundry_planner._solvers.days.best.packing import Packing
from foundry_planner._solvers.days.best.placing import Placer
from foundry_planner._solvers.days.control import Control

_EFFORT = 2_000_000


class _Mending(Packing):
    """Packing that pays for every machine-day that differs from the old plan."""

    extra_cost = MOVES_PER_CHANGEOVER

    def __init__(self, placer: Placer, legal: Grid, old: Grid) -> None:
        self._old: list[list[int]] = old.tolist()
        for m, p, first, _ in runs_in(old):
            placer.homes[p].setdefault(m, first)
        super().__init__(placer, legal)

    def cost(self) -> int:
        moved = sum(self._moved(m, row) for m, row in enumerate(self.board.rows))
        return MOVES_PER_CHANGEOVER * self.extra + moved

    def _price_of_change(self) -> float:
        return sum(self._moved(m, new) - self._moved(m, old) for m, old, new in self.board.changed_rows())

    def _moved(self, m: int, row: Row) -> int:
        """Less the days that the old plan had work on, which is the same for every row."""
        moved = 0
        for first, last, lot in row:
            was = self._old[m][first : last + 1]
            moved += was.count(IDLE) - was.count(lot.product)
        return moved


def mended(control: Control, legal: Grid, old: Grid) -> Grid:
    """A plan near `old` that meets every due day, or as many as could be. `legal` is `old` cut back."""
    month = control.month
    if not measure(month, legal).shortfall.any():
        return raise_to_floor(month, legal)
    mending = _Mending(Placer(month, random.Random(control.seed)), legal, old)
    best, least = legal, (math.inf, math.inf)
    effort = min(_EFFORT, 200 * month.shifts.size * len(month.products))
    while True:
        # Where lateness cannot be avoided, a shift owed weighs as much as a few days moved.
        rank = (bool(mending.owed), mending.cost() + 5 * sum(mending.owed.values()))
        if rank < least:
            best, least = mending.board.grid(), rank
        if mending.placer.effort > effort or out_of_time(control, 0.3):
            return raise_to_floor(month, best, new_runs=not least[0])
        mending.step()
