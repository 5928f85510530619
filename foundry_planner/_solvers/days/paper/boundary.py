"""The dual search, improved by the primal, on a month."""

import time

import numpy as np

from foundry_planner._solvers.days.bound import least_changeovers
from foundry_planner._solvers.days.control import Control
from foundry_planner._solvers.days.paper.nearest import offer_nearest
from foundry_planner._solvers.days.paper.tables import Tables
from foundry_planner._solvers.days.paper.trim import trimmed
from foundry_planner._solvers.days.paper.walk import FoundryWalk
from foundry_planner._text import Message
from foundry_planner.search import Adaptive, Greedy, Modified, Random, Result, dual

_STEPS_A_RUN = 8
"""A pass gives up after this many steps for each run that the month needs: about 400 in the paper's."""
_ASK_EVERY = 0.01


def search_boundary(control: Control, rule: Random | Greedy | Adaptive | Modified, restarts: int) -> None:
    month = control.month
    walk = FoundryWalk(Tables(month, control.base, impossible=control.infeasible))
    attempts = _Attempts(control, walk, restarts)
    runs_needed = max(least_changeovers(month), len(month.machines), len(month.products))
    best = dual(
        walk.restart,
        rule,
        rng=np.random.default_rng(control.seed),
        restarts=restarts,
        max_steps=_STEPS_A_RUN * runs_needed,
        stop=attempts.should_stop,
        on_pass=attempts.finish_one,
    )
    if not best.feasible:
        offer_nearest(control, best.point)


class _Attempts:
    """Follows the passes of a search, to report their progress and offer their plans."""

    def __init__(self, control: Control, walk: FoundryWalk, total: int) -> None:
        self._control, self._walk, self._total = control, walk, total
        self._first_violation = self._least_violation = walk.violation
        self._done = 0
        self._progress = 0.0
        self._next_ask = 0.0
        self._stopped = False

    def should_stop(self) -> bool:
        """Asked after every step, and a step can take less time than asking the control."""
        if time.perf_counter() >= self._next_ask:
            self._next_ask = time.perf_counter() + _ASK_EVERY
            self._report()
            self._stopped = self._control.should_stop()
        return self._stopped

    def finish_one(self, result: Result) -> None:
        self._done += 1
        self._control.evaluations += result.evaluations
        if result.feasible or result.violation < self._least_violation:
            self._control.offer(trimmed(self._control.month, result.point))
        self._least_violation = min(self._least_violation, result.violation)

    def _report(self) -> None:
        of_this_pass = 1 - self._walk.violation / self._first_violation if self._first_violation else 1.0
        # The violation may rise again within a pass, but a progress bar must not run backwards.
        self._progress = max(self._progress, min(1.0, (self._done + of_this_pass) / self._total))
        number = min(self._done + 1, self._total)
        phase = Message("Attempt {number} of {total}", number=number, total=self._total)
        self._control.report(phase, self._progress)
