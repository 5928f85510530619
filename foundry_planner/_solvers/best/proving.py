"""Raising the bound, or proving that no complete plan exists, with HiGHS."""

import contextlib
import math
from typing import Any, Protocol

import numpy as np
from highspy import Highs, HighsModelStatus
from numpy.typing import ArrayLike

from foundry_planner._model.measure import measure
from foundry_planner._model.month import Bools, Grid, Month
from foundry_planner._solvers.best.floor import raise_to_floor
from foundry_planner._solvers.best.run_model import MOST_ENTRIES, RunModel, Scope, TooLarge
from foundry_planner._solvers.bound import least_by_product

_SLACK = 1e-3
"""Taken off a solver's bound before it is rounded up, far more than its tolerances."""


class Findings(Protocol):
    def raise_bound(self, changeovers: int) -> None: ...
    def prove_infeasible(self) -> None: ...
    def offer(self, grid: Grid) -> object: ...
    def should_stop(self) -> bool: ...


def prove(month: Month, findings: Findings, *, floor_binds: bool) -> None:
    """Solve ever wider models until one gives a complete plan at the bound, or has no solution."""
    scopes = (Scope.LEAST, Scope.WHOLE) if floor_binds else (Scope.LEAST, Scope.ORDERS, Scope.WHOLE)
    with contextlib.suppress(TooLarge):
        for scope in scopes:
            if findings.should_stop() or _settles(RunModel(month, scope), findings):
                return


def rule_out(month: Month, findings: Findings, *, floor_binds: bool) -> None:
    """Only the linear relaxation, and only of a model small enough to take a moment."""
    with contextlib.suppress(TooLarge):
        model = RunModel(month, Scope.WHOLE if floor_binds else Scope.ORDERS, MOST_ENTRIES // 10)
        if _relax(model, findings).getModelStatus() == HighsModelStatus.kInfeasible:
            findings.prove_infeasible()


def _settles(model: RunModel, findings: Findings) -> bool:
    """Whether a wider model could add nothing."""
    relaxation = _relax(model, findings)
    status = relaxation.getModelStatus()
    if status == HighsModelStatus.kOptimal:
        value = relaxation.getInfo().objective_function_value
        target = math.ceil(value - _SLACK)
        findings.raise_bound(target)
        # First ask for that very count. A run whose reduced cost exceeds the room left cannot be in it.
        useless = np.array(relaxation.getSolution().col_dual) > target - value + _SLACK
        solver = _solve(model, findings, target, useless & (model.program.column_data()[2] == 1))
        status = solver.getModelStatus()
        over = (
            status == HighsModelStatus.kOptimal and solver.getInfo().objective_function_value > target + 0.5
        )
        if over or status in (HighsModelStatus.kInfeasible, HighsModelStatus.kObjectiveBound):
            findings.raise_bound(target + 1)
            if model.scope is Scope.LEAST:
                return False
            solver = _solve(model, findings)
            status = solver.getModelStatus()
        if status == HighsModelStatus.kOptimal:
            count = round(solver.getInfo().objective_function_value)
            findings.raise_bound(count)
            grid = _plan(model, solver.getSolution().col_value)
            findings.offer(grid)
            measures = measure(model.month, grid)
            return measures.complete and measures.changeovers <= count
    if status != HighsModelStatus.kInfeasible:
        return False
    if model.scope is Scope.LEAST:
        findings.raise_bound(int(least_by_product(model.month).sum()) + 1)
        return False
    findings.prove_infeasible()
    return True


def _relax(model: RunModel, findings: Findings) -> Highs:
    highs = model.program.to_highs(relaxed=True)
    highs.setOptionValue("presolve", "off")  # It takes longer than the simplex method does.
    highs.cbSimplexInterrupt.subscribe(lambda event: event.interrupt(findings.should_stop()))
    highs.run()
    return highs


def _solve(
    model: RunModel, findings: Findings, most: int | None = None, left_out: Bools | None = None
) -> Highs:
    """The integer program, or only its part with `most` changeovers or fewer."""
    highs = model.program.to_highs()
    highs.setOptionValue("mip_rel_gap", 0.0)
    if most is not None and left_out is not None:
        highs.setOptionValue("objective_bound", most + 0.5)
        columns = np.flatnonzero(left_out).astype(np.int32)
        highs.changeColsBounds(len(columns), columns, np.zeros(len(columns)), np.zeros(len(columns)))

    def on_step(event: Any) -> None:
        if most is None and math.isfinite(bound := event.data_out.mip_dual_bound):
            findings.raise_bound(math.ceil(bound - _SLACK))
        event.interrupt(findings.should_stop())

    def on_solution(event: Any) -> None:
        findings.offer(_plan(model, event.data_out.mip_solution))

    highs.cbMipInterrupt.subscribe(on_step)
    highs.cbMipImprovingSolution.subscribe(on_solution)
    highs.run()
    return highs


def _plan(model: RunModel, values: ArrayLike) -> Grid:
    return raise_to_floor(model.month, model.grid(np.array(values)))
