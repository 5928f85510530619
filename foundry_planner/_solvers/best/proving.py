"""Raising the bound, or proving that no complete plan exists, with HiGHS."""

import contextlib
import math
from typing import Any, Protocol

import numpy as np
from highspy import Highs, HighsModelStatus

from foundry_planner._model.measure import measure
from foundry_planner._model.month import Grid, Month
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
        if _run(model, findings, relaxed=True).getModelStatus() == HighsModelStatus.kInfeasible:
            findings.prove_infeasible()


def _settles(model: RunModel, findings: Findings) -> bool:
    """Whether a wider model could add nothing."""
    # The relaxation goes first: it answers sooner than the integer solver's presolve.
    for relaxed in (True, False):
        highs = _run(model, findings, relaxed=relaxed)
        status = highs.getModelStatus()
        if status == HighsModelStatus.kInfeasible and model.scope is Scope.LEAST:
            findings.raise_bound(int(least_by_product(model.month).sum()) + 1)
            return False
        if status == HighsModelStatus.kInfeasible:
            findings.prove_infeasible()
            return True
        if status != HighsModelStatus.kOptimal:
            return False
        info = highs.getInfo()
        _report_bound(findings, info.objective_function_value if relaxed else info.mip_dual_bound)
    grid = raise_to_floor(model.month, model.grid(np.array(highs.getSolution().col_value)))
    findings.offer(grid)
    measures = measure(model.month, grid)
    return measures.complete and measures.changeovers <= round(info.objective_function_value)


def _run(model: RunModel, findings: Findings, *, relaxed: bool) -> Highs:
    highs = model.program.to_highs(relaxed=relaxed)

    def on_step(event: Any) -> None:
        if not relaxed and model.scope is not Scope.LEAST:
            _report_bound(findings, event.data_out.mip_dual_bound)
        if findings.should_stop():
            event.interrupt()

    def on_solution(event: Any) -> None:
        findings.offer(raise_to_floor(model.month, model.grid(np.array(event.data_out.mip_solution))))

    if relaxed:
        highs.setOptionValue("presolve", "off")
        highs.cbSimplexInterrupt.subscribe(on_step)
    else:
        highs.setOptionValue("mip_rel_gap", 0.0)
        highs.cbMipInterrupt.subscribe(on_step)
        highs.cbMipImprovingSolution.subscribe(on_solution)
    highs.run()
    return highs


def _report_bound(findings: Findings, value: float) -> None:
    if math.isfinite(value):
        findings.raise_bound(math.ceil(value - _SLACK))
