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
    at_first = least = walk.violation
    done, next_ask, furthest, stopped = 0, 0.0, 0.0, False

    def stop() -> bool:
        """Asked after every step, and a step can take less time than asking the control."""
        nonlocal next_ask, furthest, stopped
        if time.perf_counter() < next_ask:
            return stopped
        next_ask = time.perf_counter() + _ASK_EVERY
        within = 1 - walk.violation / at_first if at_first else 1.0
        furthest = max(furthest, min(1.0, (done + within) / restarts))
        attempt = min(done + 1, restarts)
        control.report(Message("Attempt {number} of {total}", number=attempt, total=restarts), furthest)
        stopped = control.should_stop()
        return stopped

    def offer(result: Result) -> None:
        nonlocal done, least
        done += 1
        control.evaluations += result.evaluations
        if result.feasible or result.violation < least:
            control.offer(trimmed(month, result.point))
        least = min(least, result.violation)

    best = dual(
        walk.restart,
        rule,
        rng=np.random.default_rng(control.seed),
        restarts=restarts,
        max_steps=_STEPS_A_RUN * max(least_changeovers(month), len(month.machines), len(month.products)),
        stop=stop,
        on_pass=offer,
    )
    if not best.feasible:
        offer_nearest(control, best.point)
