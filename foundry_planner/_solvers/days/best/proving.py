"""Raising the bound, or proving that no complete plan exists, with HiGHS."""

import contextlib
import math
from typing import Any, Protocol

import numpy as np
from highspy import Highs
from highspy import HighsModelStatus as _Status
from numpy.typing import ArrayLike

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import Floats, Grid, Month
from foundry_planner._solvers.days.best.floor import raise_to_floor
from foundry_planner._solvers.days.best.run_model import MOST_ENTRIES, RunModel, Scope, TooLarge

_SLACK = 1e-3
"""Taken off a solver's bound before it is rounded up, far more than its tolerances."""
_MOST_TARGETS, _MOST_NODES, _MOST_LEFT_OPEN, _LEAF_NODES = 4, 400, 6, 5
"""How far our own branching goes before the whole program is left to HiGHS."""


class Findings(Protocol):
    """Findings take what a proof learns, and say when it must end."""

    def raise_bound(self, changeovers: int) -> None: ...
    def prove_infeasible(self) -> None: ...
    def prove_late(self, orders: int) -> None: ...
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
        if _run(_relaxation(model, findings)) == _Status.kInfeasible:
            findings.prove_infeasible()


def _settles(model: RunModel, findings: Findings) -> bool:
    """Whether a wider model could add nothing."""
    status, solver = _solve(model, findings)
    if status == _Status.kOptimal:
        values = solver.getSolution().col_value
        count = round(float(_changeovers_by_column(model) @ values))
        findings.raise_bound(count)
        grid = _plan(model, values)
        findings.offer(grid)
        measures = measure(model.month, grid)
        return measures.complete and measures.changeovers <= count
    if status != _Status.kInfeasible:
        return False
    if model.scope is Scope.LEAST:
        findings.raise_bound(int(model.least.sum()) + 1)
        return False
    if model.scope is Scope.ORDERS or not model.month.floor.any():
        findings.prove_late(1)  # The floor had no part in it.
    findings.prove_infeasible()
    return True


def _solve(model: RunModel, findings: Findings) -> tuple[_Status, Highs]:
    """By the relaxation, then by our own branching, and at last by HiGHS alone."""
    relaxation = _relaxation(model, findings)
    status = _run(relaxation)
    if status != _Status.kOptimal:
        return status, relaxation
    one_count_only = model.scope is Scope.LEAST
    lowest = math.ceil(relaxation.getInfo().objective_function_value - _SLACK)
    for target in range(lowest, lowest + (1 if one_count_only else _MOST_TARGETS)):
        findings.raise_bound(target)
        status, solver = _branch(model, relaxation, target, findings)
        if status != _Status.kInfeasible:
            break
        findings.raise_bound(target + 1)
    if status == _Status.kOptimal or (one_count_only and status == _Status.kInfeasible):
        return status, solver
    solver = _whole_program(model, findings)
    return _run(solver), solver


def _changeovers_by_column(model: RunModel) -> Floats:
    cost, _, _ = model.program.column_data()
    return cost


def _branch(model: RunModel, relaxation: Highs, target: int, findings: Findings) -> tuple[_Status, Highs]:
    """Is there a solution with `target` changeovers, given that none has fewer?

    Goes through the ways to share the extra changeovers among products. A product that gets none loses
    most of its columns, which HiGHS would not see by itself: relaxations then rule out most ways at once,
    and those that are left are small programs. Any status but optimal or infeasible leaves it open.
    """
    spare = target - int(model.least.sum())
    # Each way gives every product its fewest and its most extra changeovers.
    ways = [(np.zeros(len(model.extras)), np.full(len(model.extras), float(spare)))]
    left_open = 0
    for _ in range(_MOST_NODES):
        if not ways or left_open >= _MOST_LEFT_OPEN or findings.should_stop():
            break
        low, high = ways.pop()
        high = np.minimum(high, low + spare - low.sum())
        _limit_extras(model, relaxation, low, high)
        status = _run(relaxation)
        if status == _Status.kInfeasible:
            continue
        if status != _Status.kOptimal:
            return status, relaxation
        if relaxation.getInfo().objective_function_value > target + _SLACK:
            continue
        if (low < high).any():
            # Split on the product that the relaxation most wants to give more: one more for it, or none.
            wanted = np.array(relaxation.getSolution().col_value)[model.extras] - low
            chosen = np.arange(len(low)) == np.argmax(np.where(low < high, wanted, -1))
            ways += [(low, np.where(chosen, low, high)), (low + chosen, high)]
            continue
        solver = _leaf_program(model, low, findings)
        status = _run(solver)
        if status == _Status.kOptimal:
            return status, solver
        left_open += status != _Status.kInfeasible
    return _Status.kUnknown if ways or left_open else _Status.kInfeasible, relaxation


def _limit_extras(model: RunModel, highs: Highs, low: Floats, high: Floats) -> None:
    _, upper, _ = model.program.column_data()
    lower = np.zeros(len(upper))
    lower[model.extras], upper[model.extras] = low, high
    for product in np.flatnonzero(high == 0):
        upper[model.need_extra[product]] = 0
    highs.changeColsBounds(len(upper), np.arange(len(upper), dtype=np.int32), lower, upper)


def _relaxation(model: RunModel, findings: Findings) -> Highs:
    highs = model.program.to_highs(relaxed=True)
    highs.setOptionValue("presolve", "off")  # It takes longer than the simplex method does.
    highs.cbSimplexInterrupt.subscribe(lambda event: event.interrupt(findings.should_stop()))
    return highs


def _integer_program(model: RunModel, findings: Findings) -> Highs:
    highs = model.program.to_highs()
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(findings.should_stop()))
    return highs


def _leaf_program(model: RunModel, extras: Floats, findings: Findings) -> Highs:
    """With every count fixed, any solution will do. A slight taste for short runs finds one sooner."""
    highs = _integer_program(model, findings)
    _limit_extras(model, highs, extras, extras)
    cost = _changeovers_by_column(model) + 1e-4 * model.lengths()
    highs.changeColsCost(len(cost), np.arange(len(cost), dtype=np.int32), cost)
    highs.setOptionValue("mip_abs_gap", 0.45)
    highs.setOptionValue("mip_max_nodes", _LEAF_NODES)
    return highs


def _whole_program(model: RunModel, findings: Findings) -> Highs:
    """The integer program, reporting its bound and its plans as it goes."""

    def on_step(event: Any) -> None:
        if model.scope is not Scope.LEAST and math.isfinite(bound := event.data_out.mip_dual_bound):
            findings.raise_bound(math.ceil(bound - _SLACK))

    def on_solution(event: Any) -> None:
        findings.offer(_plan(model, event.data_out.mip_solution))

    highs = _integer_program(model, findings)
    highs.cbMipInterrupt.subscribe(on_step)
    highs.cbMipImprovingSolution.subscribe(on_solution)
    return highs


def _run(highs: Highs) -> _Status:
    highs.run()
    return highs.getModelStatus()


def _plan(model: RunModel, values: ArrayLike) -> Grid:
    return raise_to_floor(model.month, model.grid(np.array(values)))
