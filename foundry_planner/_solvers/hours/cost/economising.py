"""How the time is shared between bounding the cost, retiming the best plan and resequencing it."""

import math
import time

from foundry_planner._model.hours.shop import ShopPlan
from foundry_planner._solvers.hours.control import Control
from foundry_planner._solvers.hours.cost.resequencing import Resequencer, can_resequence
from foundry_planner._solvers.hours.cost.retiming import retimed
from foundry_planner._solvers.hours.cost.stages import Stages
from foundry_planner._solvers.hours.proof.proving import Proof

_SECONDS_BETWEEN_PLANS = 4.0
"""Retiming takes as long as a step of resequencing, so it is not done after each."""
_NAP = 0.05


def economise(control: Control) -> None:
    proof = Proof(control)
    proof.ascend()
    if not control.measures.complete:
        proof.branch()
    if not control.shop.open_minutes.any():
        return
    economiser = Economiser(control)
    while not control.measures.complete and not economiser.is_over():
        time.sleep(_NAP)
    economiser.resequence()
    proof.branch()
    while not economiser.is_over():
        if not economiser.retime_best():
            time.sleep(_NAP)


class Economiser:
    """An economiser works on whatever complete plan is the best, and offers what it makes of it."""

    def __init__(self, control: Control) -> None:
        self._control, self._stages = control, Stages(control.shop)
        self._seen: ShopPlan | None = None

    def is_over(self) -> bool:
        return self._control.should_stop() or self._control.proven or self._control.infeasible

    def retime_best(self) -> bool:
        """False if there is no new complete plan."""
        control = self._control
        if control.plan == self._seen or not control.measures.complete:
            return False
        self._seen = control.plan
        self._offer_retimed(control.plan)
        return True

    def resequence(self) -> None:
        """From a complete plan, until it can gain no more. It does nothing in a shop that is too large."""
        control = self._control
        if self.is_over() or not can_resequence(self._stages.periods):
            return
        resequencer = Resequencer(self._stages.periods, control.seed, self.is_over)
        offered_cost, offered_at = math.inf, -math.inf
        while not self.is_over() and not resequencer.is_exhausted:
            if control.plan != self._seen and control.measures.objective < resequencer.cost:
                self.retime_best()
                resequencer.adopt(control.plan)
                offered_cost = resequencer.cost
            if resequencer.cost == math.inf:
                return
            resequencer.step()
            pause = min(_SECONDS_BETWEEN_PLANS, control.seconds_left / 4)
            is_time = resequencer.is_exhausted or control.seconds >= offered_at + pause
            if is_time and resequencer.cost < offered_cost * (1 - 1e-5):
                if not self._offer_retimed(resequencer.plan()):
                    resequencer.adopt(control.plan)
                offered_cost, offered_at = resequencer.cost, control.seconds

    def _offer_retimed(self, plan: ShopPlan) -> bool:
        """Whether it came out complete."""
        control = self._control
        better = retimed(control.shop, self._stages, plan, self.is_over)
        if better is None or not control.offer(better).complete:
            return False
        if sorted(control.plan) == sorted(better):
            self._seen = control.plan
        return True
