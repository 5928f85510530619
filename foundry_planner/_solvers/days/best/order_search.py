"""The search for the plan with the fewest orders late, and then the fewest unfinished."""

import math
import random
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import Grid, Month
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._solvers.days.best.greedy_choice import greedy_choice
from foundry_planner._solvers.days.best.keeping import Keeping
from foundry_planner._solvers.days.best.old_plan import OldPlan
from foundry_planner._solvers.days.best.pacing import Phase
from foundry_planner._solvers.days.best.packing import Packing
from foundry_planner._solvers.days.best.targets import Choice, Targets, changeovers_for, promise_of
from foundry_planner._solvers.days.control import Control
from foundry_planner._text import Message

if TYPE_CHECKING:
    from foundry_planner._solvers.days.best.selection import Selection

_ROUND = 100_000
"""In the packing's effort, of which a second holds about a million."""
_EFFORT_PER_CELL, _SHORTEST_ROUND = 10, 1_500
"""A small month gets shorter rounds: this much for each machine, day and product, and this much more."""
_PATIENCE = 24
"""Rounds without a gain, after which the search for orders on time ends."""
_MOST_ROUNDS = 3
"""As a multiple of the patience."""
_SOUND_FIRST = 1e4
"""While a repair may give up no sound order, each is worth this many times its priority."""
_CHOOSING, _FINISHING = Message("Choosing the orders to keep"), Message("Finishing the late orders")


def keep_most_orders(control: Control, start: Grid) -> Grid:
    """A legal plan that is no worse than `start`."""
    control.report(_CHOOSING)
    rng, targets = random.Random(control.seed), Targets(control.month, finishing=False)
    rounds = _Rounds(targets, start, rng, None, Phase(control, 0.6), control.offer)
    rounds.start_afresh(control.base, greedy_choice(targets))
    if selection := _select(control, targets):
        rounds.start_afresh(control.base, selection.chosen)
    grid = rounds.run(_PATIENCE, selection)

    control.report(_FINISHING)
    targets = Targets(control.month, finishing=True)
    return _Rounds(targets, grid, rng, None, Phase(control, 0.3), control.offer).run(_PATIENCE * 2 // 3)


def save_most_orders(control: Control, month: Month, start: Grid, old: OldPlan) -> Grid:
    """The same for a repair. `month` is the control's, but for its priorities.

    It first saves what it can with every sound order kept. So it gives one up only for a plan that is
    better than that, in which the orders that it saves outweigh those that it loses.
    """
    control.report(_CHOOSING)
    rng, targets = random.Random(control.seed), Targets(month, finishing=False)
    selection = _select(control, targets)
    sound = measure(month, start).shortfall == 0
    priorities = month.order_priority * np.where(sound, _SOUND_FIRST, 1.0)
    sound_first = Targets(replace(month, order_priority=priorities), finishing=False)
    grid = _Rounds(sound_first, start, rng, old, Phase(control, 0.3), control.keep).run(_PATIENCE // 3)
    grid = _Rounds(targets, grid, rng, old, Phase(control, 0.4), control.keep).run(_PATIENCE // 2, selection)

    control.report(_FINISHING)
    targets = Targets(month, finishing=True)
    return _Rounds(targets, grid, rng, old, Phase(control, 0.3), control.keep).run(_PATIENCE // 3)


def _select(control: Control, targets: Targets) -> "Selection | None":
    """The orders to try first. On the way, it proves how many must be late."""
    month = targets.month
    open_orders = int((month.order_quantity > TOLERANCE).sum())
    within_reach = sum(map(len, targets.all))
    control.prove_late(open_orders - within_reach)
    if not within_reach or control.should_stop():
        return None

    from foundry_planner._solvers.days.best.selection import SelectionModel

    model, phase = SelectionModel(targets), Phase(control, 0.3)
    ones = np.ones(len(month.order_priority))
    selection = by_count = model.solve(month.order_priority, phase.is_over)
    if (month.order_priority != ones).any():
        by_count = model.solve(ones, phase.is_over)
    if by_count:
        control.prove_late(open_orders - int(by_count.most_value))
    return selection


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
        self.best = self._start = start
        self._met, self._value, self._tie_break = self._judge(start)

    def start_afresh(self, base: Grid, chosen: Choice) -> None:
        """Place those targets once. It gives a fair plan even if no time is left for more."""
        self._offer(self._keeping_from(base, chosen).best)

    def run(self, patience: int, selection: "Selection | None" = None) -> Grid:
        """Until no set could be worth more, or the value has not risen for `patience` rounds."""
        most_value = math.fsum(target.value for target in self._targets)
        if selection:
            most_value = min(most_value, selection.most_value)
        keeping, of_selection, last_gain = None, None, 0
        for number in range(_MOST_ROUNDS * patience):
            value = self._value
            if value >= most_value or number - last_gain >= patience or self._phase.is_over():
                break
            if number % 4 == 0 and selection:
                of_selection = of_selection or self._packing_for(selection.chosen)
                if self._pack(of_selection):
                    selection = None
            elif number % 4 == 2:
                self._pack(self._packing_for(self._with_one_more()))
            else:
                keeping = keeping or self._keeping_from(self.best, self._targets.all)
                self._keep(keeping)
            if self._value > value:
                last_gain = number
                if keeping and keeping.best is not self.best:
                    keeping = None  # It has fallen behind, and starts again from the best plan.
        if self._old and self.best is not self._start and not self._phase.is_over():
            # The orders are settled, but there may be a way to them that moves less.
            self._keep(self._keeping_from(self.best, self._met))
        return self.best

    def _keep(self, keeping: Keeping) -> None:
        until = keeping.placer.effort + self._round
        while keeping.placer.effort < until and not self._phase.is_over():
            keeping.step()
        self._offer(keeping.best)

    def _pack(self, packing: Packing) -> bool:
        """Whether it now holds all its targets."""
        until = packing.placer.effort + self._round
        while packing.owed and packing.placer.effort < until and not self._phase.is_over():
            packing.step()
            packing.placer.effort += 1  # A step that finds nothing to look at must still count.
        self._offer(packing.board.grid())
        return not packing.owed

    def _keeping_from(self, grid: Grid, chosen: Choice) -> Keeping:
        keeping = Keeping(self._targets, grid, self._rng, self._old)
        keeping.fill(chosen)
        return keeping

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
