"""The search for a complete plan with the fewest changeovers, with the proof running beside it."""

import math
import random
from collections.abc import Iterator
from contextlib import closing

from foundry_planner._model.days.month import Grid
from foundry_planner._solvers.days.best.annealing import FLOOR, anneal
from foundry_planner._solvers.days.best.floor import raise_to_floor
from foundry_planner._solvers.days.best.legalise import made_legal
from foundry_planner._solvers.days.best.pacing import cooling, out_of_time
from foundry_planner._solvers.days.best.packing import Packing
from foundry_planner._solvers.days.best.placing import Placer
from foundry_planner._solvers.days.best.prover import Prover
from foundry_planner._solvers.days.bound import least_by_product
from foundry_planner._solvers.days.control import Control
from foundry_planner._text import Message

_FIRST_ROUND = 20_000
"""In the packing's effort, of which a second holds about a million."""
_LONGEST_ROUND = 2_500_000
_BATCH_EFFORT = 10_000
"""An annealing batch takes about as long as this much packing."""
_PROOF_AFTER = 50_000
"""Most months meet the cheap bound sooner, and never start a solver."""
_HEAD_START = 1_200
"""Effort, times the square of the number of orders and products."""
_TINY = 200
"""Machines × days × products. Up to here the proof takes less time than starting a process."""


class ChangeoverSearch:
    """The search works in rounds of growing length: packing, then annealing if the floor costs changeovers.

    The prover's findings arrive at moments that differ from run to run. So they may end this search,
    but never steer it.
    """

    def __init__(self, control: Control, *, any_plan: bool = False) -> None:
        """With `any_plan`, the first complete plan ends the search."""
        self._any_plan = any_plan
        self.control, self.month = control, control.month
        self.best: Grid | None = None
        """The first complete plan that reached the lowest count."""
        self._count = math.inf
        self._packed: Grid | None = None
        """The lowest count that meets every due day, whatever it does to the floor."""
        self._packed_count = 0
        self._rng = random.Random(control.seed)
        self._prover: Prover | None = None
        self._spent = 0
        self._head_start_over = False
        start = control.base
        if control.start is not None:
            start = made_legal(self.month, control.base, control.start)
            self._offer(start)
        self._packing = Packing(Placer(self.month, self._rng), start, least_by_product(self.month).tolist())
        self.closest = self._packing.board.grid()
        """The packing that owed least."""
        self._least_owed = math.inf

    def run(self) -> None:
        """Until the count is proven, no plan can be complete, or effort or time run out."""
        control = self.control
        self.work(_PROOF_AFTER)
        if self._finished():
            return
        if self.month.shifts.size * len(self.month.products) > _TINY:
            self._prover = Prover(control, floor_binds=self.floor_binds)
            with closing(self._prover):
                self._search_beside(self._prover)
            return

        from foundry_planner._solvers.days.best.proving import prove

        prove(self.month, control, floor_binds=self.floor_binds)
        if control.measures.complete and control.measures.changeovers < self._count:
            self.best = control.grid

    def _search_beside(self, prover: Prover) -> None:
        """Which of two equal plans is kept must not depend on which process was quicker this time.

        So a plan found within a head start wins, and after that the prover's does.
        """
        head_start = _HEAD_START * (len(self.month.order_due) + len(self.month.products)) ** 2
        self.work(head_start)
        early_count = self._count
        self._head_start_over = True
        self.work(math.inf if math.isfinite(self.control.time_limit) else 10 * head_start)
        # Unless the head start's plan is proven, the prover's may still win, so it is waited for.
        while not prover.done and not self.control.infeasible and early_count > self.control.bound:
            if self._out_of_time():
                break
            prover.collect(wait=0.05)
        if prover.count < early_count and prover.count <= self._count:
            self.best = prover.best

    def work(self, effort: float) -> None:
        """Go on with rounds until that much effort has been spent in all."""
        while self._spent < effort:
            length = min(max(_FIRST_ROUND, self._spent), _LONGEST_ROUND)
            self._spent += length
            self._pack(length)
            if self._finished():
                return
            if self.floor_binds:
                self._anneal(length // _BATCH_EFFORT)

    @property
    def floor_binds(self) -> bool:
        """Whether the due days have been met with fewer changeovers than any complete plan so far has."""
        return self._packed is not None and self._count > self._packed_count

    def _pack(self, effort: int) -> None:
        packing = self._packing
        until = packing.placer.effort + effort
        while True:
            if packing.packed:
                self._packed, self._packed_count = packing.board.grid(), sum(packing.least) + packing.extra
                self.closest = self._packed
                self._offer(raise_to_floor(self.month, self._packed))
                if not packing.extra:
                    return
                packing.tighten(packing.extra - 1)
                continue
            if self._packed is None and (owed := sum(packing.owed.values())) < self._least_owed:
                self._least_owed, self.closest = owed, packing.board.grid()
                self.control.offer(self.closest)
            if packing.placer.effort > until or self._finished():
                return
            packing.step()

    def _anneal(self, batches: int) -> None:
        def until_settled() -> Iterator[float]:
            for progress in cooling(self.control, batches, 1.0):
                if self._finished() or not self.floor_binds:
                    return
                yield progress

        assert self._packed is not None
        start = self.best if self.best is not None and self._rng.random() < 0.5 else self._packed
        self._offer(anneal(self.month, start, FLOOR, self._rng, until_settled(), self._offer))

    def _offer(self, grid: Grid) -> None:
        measures = self.control.offer(grid)
        if measures.complete and measures.changeovers < self._count:
            self.best, self._count = grid, measures.changeovers
            self.control.report(Message("Looking for fewer changeovers"))

    def _finished(self) -> bool:
        control = self.control
        if self._prover:
            self._prover.collect()
            if self._head_start_over and control.proven:
                return True
        if control.infeasible or self._count <= control.bound or (self._any_plan and self.best is not None):
            return True
        return self._out_of_time()

    def _out_of_time(self) -> bool:
        # Levelling needs a little of the time. The nearest plan and remedies need more.
        return out_of_time(self.control, 0.85 if self.control.measures.complete else 0.6)
