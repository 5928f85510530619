"""Choosing the changeovers of a few machines and periods anew, by an integer program, while the rest stay."""

import math
import time
from collections.abc import Callable, Sequence

import numpy as np
from highspy import HighsModelStatus, HighsSolution

from foundry_planner._model.hours.shop import Bools, Floats, Ints, ShopPlan
from foundry_planner._model.hours.timetable import timetable_of
from foundry_planner._solvers.hours.cost.neighbourhoods import Neighbourhoods
from foundry_planner._solvers.hours.cost.sequences import changeovers_in, runs_from
from foundry_planner._solvers.hours.cost.stocks import add_stocks
from foundry_planner._solvers.hours.proof.periods import Periods
from foundry_planner._solvers.hours.proof.pools import pool_of
from foundry_planner._solvers.hours.proof.relaxation import Relaxation

_MOST_CHOICES = 30_000
"""Changeovers times periods. With more, HiGHS takes longer to set the fixed ones aside than to solve."""
_FIRST_SECONDS = 0.8
"""Of processor time, for a step. It grows while steps gain nothing."""
_OPTIONS = {
    "mip_rel_gap": 2e-4,
    # The programs are small and come with a good solution, so only branching pays.
    "mip_allow_restart": False,
    "mip_allow_cut_separation_at_nodes": False,
    "mip_detect_symmetry": False,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_pscost_minreliable": 0,
}


def can_resequence(periods: Periods) -> bool:
    products = (periods.shop.pace > 0).sum(axis=1)
    return bool(0 < (products**2).sum() * len(periods) <= _MOST_CHOICES)


class Resequencer:
    """A resequencer improves a whole solution of the relaxation in which each machine is alone."""

    def __init__(self, periods: Periods, seed: int, should_stop: Callable[[], bool]) -> None:
        self._shop = shop = periods.shop
        machines = np.flatnonzero(shop.pace.any(axis=1)).tolist()
        relaxation = Relaxation(periods, [pool_of(shop, [machine], with_hubs=False) for machine in machines])
        self._flows, output = relaxation.flows, add_stocks(relaxation.program, periods, shop.need)
        for flow in self._flows:
            relaxation.program.put(output[flow.pool.products], flow.running, flow.pace[:, None])
        self._taken = [flow.make_whole(minutes_too=False) for flow in self._flows]
        self._neighbourhoods = Neighbourhoods(self._flows, seed)
        self._solution = np.zeros(relaxation.program.columns)
        self._seconds, self._until = _FIRST_SECONDS, math.inf
        self.cost = math.inf
        """Infinite while it holds no solution."""
        self.is_exhausted = False
        """It has had every changeover free at once."""

        self._highs = relaxation.program.to_highs()
        for name, value in _OPTIONS.items():
            self._highs.setOptionValue(name, value)
        self._highs.cbMipInterrupt.subscribe(
            lambda event: event.interrupt(time.process_time() > self._until or should_stop())
        )

    def adopt(self, plan: ShopPlan) -> None:
        """Takes the changeovers of a complete plan."""
        timetable = timetable_of(self._shop, plan)
        taken = _flattened([changeovers_in(flow, timetable) for flow in self._flows])
        self.cost = self._until = math.inf
        self._solve(taken, np.zeros(len(taken), dtype=bool))

    def plan(self) -> ShopPlan:
        """It keeps dies and setters only in sum over each period, and has yet to be retimed."""
        return tuple(run for flow in self._flows for run in runs_from(flow, self._solution))

    def step(self) -> None:
        taken = [np.rint(self._solution[columns]) for columns in self._taken]
        kind = self._neighbourhoods.pick_kind()
        freed = self._neighbourhoods.draw(kind, taken)
        before, began = self.cost, time.process_time()
        self._until = began + 1.5 * self._seconds
        self._solve(_flattened(taken), freed)
        kind.learn(before - self.cost, time.process_time() - began, self._seconds)
        has_gained = self.cost < before * (1 - 1e-4)
        self._seconds = max(_FIRST_SECONDS, self._seconds * (0.85 if has_gained else 1.06))
        self.is_exhausted = bool(freed.all()) and self._highs.getModelStatus() == HighsModelStatus.kOptimal

    def _solve(self, taken: Floats, freed: Bools) -> None:
        highs, columns = self._highs, _flattened(self._taken).astype(np.int32)
        highs.clearSolver()
        highs.changeColsBounds(len(columns), columns, taken * ~freed, np.maximum(taken, freed))
        if self.cost < math.inf:
            start = HighsSolution()
            start.col_value = self._solution.tolist()
            highs.setSolution(start)
        highs.run()
        solution, cost = highs.getSolution(), highs.getInfo().objective_function_value
        if solution.value_valid and cost <= self.cost:
            self._solution, self.cost = np.array(solution.col_value), cost


def _flattened(parts: Sequence[Floats | Ints]) -> Floats:
    return np.concatenate([part.ravel() for part in parts]).astype(float)
