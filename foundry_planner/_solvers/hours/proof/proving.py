"""Which relaxations are solved, in which order, and for how long."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from highspy import HighsModelStatus

from foundry_planner._solvers.hours.control import Control
from foundry_planner._solvers.hours.proof.bystanders import without_bystanders
from foundry_planner._solvers.hours.proof.count import (
    cost_of_opening_stock,
    least_changeover_hours,
    most_changeover_hours,
    quick_bound,
)
from foundry_planner._solvers.hours.proof.periods import Periods, coarser, finest_periods
from foundry_planner._solvers.hours.proof.pools import pool_of, pools_of
from foundry_planner._solvers.hours.proof.relaxation import Relaxation
from foundry_planner._solvers.hours.proof.tightening import Tightening

_FIRST_COLUMNS, _MOST_COLUMNS, _COLUMNS_A_SECOND = 12_000, 150_000, 3_000
"""The size of the first relaxation and of the largest, and how much of one a second of the limit allows."""
_DISCOUNTS = (0.01, 0.002)
_LEAST_GAIN = 1e-3
"""Of the bound, in three rounds. With less, an ascent has stalled."""
_MOST_ROUNDS = 40
_MOST_COLUMNS_TO_BRANCH, _MOST_COLUMNS_BY_MACHINE = 10_000, 1_500
_PATIENCE = 5.0
"""Seconds that branching may take without raising the bound, or as long as it took to get there."""
_SLACK = 1e-6
"""The part that is taken off a bound from HiGHS, for its tolerances."""


class Proof:
    """A proof tells its control of each bound as it is found."""

    def __init__(self, control: Control) -> None:
        control.raise_bound(quick_bound(control.shop))
        self._control, self._shop = control, without_bystanders(control.shop)
        self._pools = pools_of(self._shop)
        self._finest = finest_periods(self._shop)
        self._last: Tightening | None = None
        self._fixed_cost = cost_of_opening_stock(self._shop) if self._shop.by_cost else 0.0
        minutes = self._shop.changeover_minutes
        self._grain = int(np.gcd.reduce(minutes[minutes <= self._shop.last_minute])) or 1
        """Every plan's changeover minutes are a multiple of it."""
        self._most_hours = most_changeover_hours(control.shop) + 1e-6
        if least_changeover_hours(control.shop) > self._most_hours:
            control.prove_infeasible()

    def ascend(self) -> None:
        """By linear relaxations, with ever shorter periods."""
        if not self._shop.machines:
            return
        for periods in self._ladder():
            if self._is_over():
                return
            self._last = Tightening(Relaxation(periods, self._pools))
            self._climb(self._last)

    def branch(self) -> None:
        """By whole machines and changeovers, if the shop is small enough. A second call does nothing."""
        last, self._last = self._last, None
        if last is None or self._is_over() or last.relaxation.program.columns > _MOST_COLUMNS_TO_BRANCH:
            return
        largest = max((len(pool.machines) for pool in self._pools), default=0)
        is_tiny = largest * last.relaxation.program.columns <= _MOST_COLUMNS_BY_MACHINE
        if is_tiny and largest > 1:
            alone = [pool_of(self._shop, [machine]) for pool in self._pools for machine in pool.machines]
            last = Tightening(Relaxation(self._finest, alone))
            self._climb(last)
        if last.relaxation.flows and not self._is_over():
            self._solve_whole(last, minutes_too=is_tiny)

    def _is_over(self) -> bool:
        return self._control.should_stop() or self._control.proven or self._control.infeasible

    def _ladder(self) -> Iterator[Periods]:
        each = 1 + sum(2 * len(pool.arcs.source) + 8 * len(pool.products) for pool in self._pools)
        affordable = min(_MOST_COLUMNS, max(_FIRST_COLUMNS, _COLUMNS_A_SECOND * self._control.seconds_left))
        counts = [min(len(self._finest), int(affordable // each))]
        while counts[-1] * each > 2 * _FIRST_COLUMNS and counts[-1] >= 8:
            counts.append(counts[-1] // 4)
        return (coarser(self._finest, count) for count in reversed(counts) if count)

    def _climb(self, tightening: Tightening) -> None:
        ascent, discounts = tightening.ascent, list(_DISCOUNTS)
        bounds = [-math.inf] * 3
        for round_ in range(_MOST_ROUNDS):
            for _ in range(6 + round_ // 2):
                if self._is_over():
                    return
                ascent.stride()
            bounds.append(max(ascent.bound(), bounds[-1]))
            self._report(bounds[-1])
            estimate = float(ascent.solution @ ascent.linear.cost)
            is_near = bounds[-1] >= (1 - 3 * discounts[0]) * estimate - 1e-6
            if is_near and bounds[-1] - bounds[-4] <= _LEAST_GAIN * estimate:
                bounds[-3:] = [-math.inf] * 3
                del discounts[0]
            if not discounts:
                return
            tightening.renew_cuts()
            ascent.discount(discounts[0])

    def _solve_whole(self, tightening: Tightening, *, minutes_too: bool) -> None:
        control, program = self._control, tightening.relaxation.program
        for cut in tightening.cuts:
            program.put(program.add_rows(-np.inf, 0.0), cut.columns, cut.values)
        for flow in tightening.relaxation.flows:
            flow.make_whole(minutes_too=minutes_too)
        highs = program.to_highs()
        highs.setOptionValue("presolve", "off")  # It has been seen to rule out programs that have solutions.
        highs.setOptionValue("mip_rel_gap", 1e-5)
        began = risen_at = control.seconds

        def on_step(event: Any) -> None:
            nonlocal risen_at
            before = control.bound
            self._report_from_highs(event.data_out.mip_dual_bound)
            if control.bound > before:
                risen_at = control.seconds
            event.interrupt(self._is_over() or control.seconds - risen_at > max(_PATIENCE, risen_at - began))

        highs.cbMipInterrupt.subscribe(on_step)
        highs.setOptionValue("time_limit", max(0.0, control.seconds_left))
        highs.run()
        if highs.getModelStatus() == HighsModelStatus.kInfeasible:
            self._report(math.inf)
        elif highs.getModelStatus() == HighsModelStatus.kOptimal:
            self._report_from_highs(highs.getInfo().mip_dual_bound)

    def _report_from_highs(self, bound: float) -> None:
        if math.isfinite(bound):
            self._report(bound - _SLACK * (1 + abs(bound)))

    def _report(self, bound: float) -> None:
        """`bound` is a relaxation's, and infinite if that has no solution."""
        if bound == math.inf or (bound > self._most_hours and not self._shop.by_cost):
            self._control.prove_infeasible()
        elif self._shop.by_cost:
            self._control.raise_bound(self._fixed_cost + bound)
        elif bound > 0:
            self._control.raise_bound(math.ceil(60 * bound / self._grain - 1e-6) * self._grain / 60)
