"""The search for the plan with the fewest orders late, and then the fewest unfinished."""

import math
import random
from collections.abc import Callable

import numpy as np

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import Grid, Month
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._solvers.days.best.keeping import Keeping
from foundry_planner._solvers.days.best.old_plan import OldPlan
from foundry_planner._solvers.days.best.pacing import Phase
from foundry_planner._solvers.days.best.packing import Packing
from foundry_planner._solvers.days.best.targets import Choice, Targets, changeovers_for, promise_of, value_of
from foundry_planner._solvers.days.control import Control
from foundry_planner._text import Message

_ROUND = 100_000
"""In the packing's effort, of which a second holds about a million."""
_SHORTEST_ROUND = 1_500
_PATIENCE = 25
"""Rounds without a gain, after which the search for orders on time ends."""
_MOST_ROUNDS = 80
_EFFORT_PER_CELL = 10
"""A small month gets shorter rounds: this much for each machine, day and product."""


def keep_most_orders(
    control: Control, month: Month, start: Grid, old: OldPlan | None, on_better: Callable[[Grid], object]
) -> Grid:
    """A legal plan that is no worse than `start`. `month` is the control's, but for its priorities."""
    rng = random.Random(control.seed)
    control.report(Message("Choosing the orders to keep"))
    targets = Targets(month, finishing=False)
    suggested, most_value = _select(control, targets)
    search = _Rounds(targets, start, rng, old, Phase(control, 0.45), on_better)
    search.run(suggested, most_value, _PATIENCE, _MOST_ROUNDS)

    control.report(Message("Finishing the late orders"))
    targets = Targets(month, finishing=True)
    search = _Rounds(targets, search.best, rng, old, Phase(control, 0.3), on_better)
    search.run(None, math.inf, _PATIENCE * 2 // 3, _MOST_ROUNDS // 2)
    return search.best


def _select(control: Control, targets: Targets) -> tuple[Choice | None, float]:
    """Proves how many orders must be late. Gives a set to try first, and the most that any set is worth."""
    month = targets.month
    open_orders = int((month.order_quantity > TOLERANCE).sum())
    within_reach = sum(map(len, targets.all))
    control.prove_late(open_orders - within_reach)
    if not within_reach:
        return None, 0.0

    from foundry_planner._solvers.days.best.selection import SelectionModel

    model, phase = SelectionModel(targets), Phase(control, 0.3)
    weighted = len(np.unique(month.order_priority)) > 1
    by_priority = model.solve(month.order_priority, phase.is_over) if weighted else None
    if by_count := model.solve(np.ones(len(month.order_priority)), phase.is_over):
        control.prove_late(open_orders - int(by_count.most_value))
    if by_priority:
        return by_priority.chosen, by_priority.most_value
    if by_count:
        return by_count.chosen, by_count.most_value * float(month.order_priority.max())
    return None, math.inf


class _Rounds:
    """The rounds let two searches take turns, each starting from the best plan that either has found.

    Keeping exchanges orders freely, but sees no gain until a whole order fits. Packing holds a set of
    orders fixed, and works off what it owes shift by shift.
    """

    def __init__(
        self,
        targets: Targets,
        start: Grid,
        rng: random.Random,
        old: OldPlan | None,
        phase: Phase,
        on_better: Callable[[Grid], object],
    ) -> None:
        self._targets, self._month = targets, targets.month
        self._rng, self._old, self._phase, self._on_better = rng, old, phase, on_better
        cells = self._month.shifts.size * len(self._month.products)
        self._round = min(_ROUND, _SHORTEST_ROUND + _EFFORT_PER_CELL * cells)
        self.best = start
        self._met, self._value, self._tie_break = self._judge(start)

    def run(self, suggested: Choice | None, most_value: float, patience: int, most_rounds: int) -> None:
        """Until the value reaches `most_value`, or has not risen for `patience` rounds."""
        most_value = min(most_value, sum(map(value_of, self._targets.all)))
        keeping, last_gain = None, 0
        of_suggested = self._packing_for(suggested) if suggested and self._value < most_value else None
        for number in range(most_rounds):
            value, reached = self._value, self._value >= most_value * (1 - 1e-13)
            if reached or number - last_gain >= patience or self._phase.is_over():
                break
            if of_suggested and number % 4 == 0:
                self._pack(of_suggested)
                if self._value > value:
                    keeping = None
                if not of_suggested.owed:
                    of_suggested = None
            elif number % 4 == 2:
                self._pack(self._packing_for(self._with_one_more()))
                if self._value > value:
                    keeping = None
            else:
                keeping = keeping or Keeping(self._targets, self.best, self._rng, self._old)
                self._keep(keeping)
            if self._value > value:
                last_gain = number
        if self._old and self._tie_break > (0,):
            # The orders are settled, but there may be a way to them that moves less.
            keeping = Keeping(self._targets, self.best, self._rng, self._old)
            self._keep(keeping)
            self._keep(keeping)

    def _keep(self, keeping: Keeping) -> None:
        until = keeping.placer.effort + self._round
        while keeping.placer.effort < until and not self._phase.is_over():
            keeping.step()
        self._offer(keeping.best)

    def _pack(self, packing: Packing) -> None:
        until = packing.placer.effort + self._round
        while packing.owed and packing.placer.effort < until and not self._phase.is_over():
            packing.step()
            packing.placer.effort += 1  # A step that finds nothing to look at must still count.
        self._offer(packing.board.grid())

    def _packing_for(self, chosen: Choice) -> Packing:
        least = [changeovers_for(targets) for targets in chosen]
        return Packing(self._targets.placer_for(chosen, self._rng), self.best, least, self._old)

    def _with_one_more(self) -> Choice:
        """The targets of the best plan, and the smallest missed one of a promising product."""
        missed = {product: self._targets.missed(product, met) for product, met in enumerate(self._met)}
        waiting = [product for product in missed if missed[product]]
        waiting.sort(key=lambda product: -promise_of(missed[product], self._met[product]))
        product = waiting[int(min(len(waiting), 8) * self._rng.random() ** 2)]
        chosen = list(self._met)
        chosen[product] = sorted([*chosen[product], missed[product][0]])
        return chosen

    def _offer(self, grid: Grid) -> None:
        met, value, tie_break = self._judge(grid)
        if (-value, tie_break) < (-self._value, self._tie_break):
            self.best, self._met, self._value, self._tie_break = grid, met, value, tie_break
            self._on_better(grid)

    def _judge(self, grid: Grid) -> tuple[Choice, float, tuple[float, ...]]:
        """The targets that it meets, their value, and what is less in the better of two equal plans."""
        measures = measure(self._month, grid)
        met = self._targets.met_by_plan(measures.made)
        value = math.fsum(target.value for targets in met for target in targets)
        if self._old:
            return met, value, (int((grid != self._old.grid).sum()),)
        return met, value, (measures.changeovers, measures.machine_days)
