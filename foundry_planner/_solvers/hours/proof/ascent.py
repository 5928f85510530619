"""Prices for the rows of a large linear program, which prove a bound at whatever moment they are taken.

The method is the primal-dual hybrid gradient with Halpern's anchoring and restarts. The simplex method takes
minutes over these programs, and the first-order solvers of HiGHS can neither be given more rows as they go
nor be asked for their prices on the way.
"""

import math
from functools import cache
from typing import Any

import numpy as np

from foundry_planner._model.hours.shop import Bools, Floats, Ints
from foundry_planner._solvers.hours.proof.linear import Linear
from foundry_planner._solvers.hours.proof.stepping import Pace, State, Variable, take_steps
from foundry_planner._solvers.hours.search.native.machine_code import Compiled
from foundry_planner._solvers.hours.search.native.records import table_of

_STRIDE = 50
"""Steps between two looks at whether to restart."""
_GOOD_PROGRESS, _SOME_PROGRESS, _LONGEST_PART = 0.2, 0.8, 0.36
"""A restart comes once steps have shrunk to the first, or to the second and grow again, or once that
part of all steps has gone by without one."""


class Ascent:
    """An ascent takes steps towards a program's solution and its prices."""

    def __init__(self, linear: Linear) -> None:
        self.steps = 0
        self._is_restart_due = False
        self._first_movement = self._last_movement = math.inf
        self._weight = 0.0
        """How much longer the steps of prices are than those of columns."""
        self._load(linear, np.zeros(len(linear.cost)), np.zeros(len(linear.row_lower)))

    @property
    def solution(self) -> Floats:
        """It keeps the rows only roughly."""
        values: Floats = self._state.columns.stepped * self._column_scale
        return values

    @property
    def prices(self) -> Floats:
        prices: Floats = self._state.rows.stepped * self._row_scale
        return prices

    def bound(self) -> float:
        """Infinite if the program is proven to have no solution."""
        drift = (self._state.rows.stepped - self._state.rows.anchor) * self._row_scale
        if max(self.linear.bound_from(prices, 0.0) for prices in (self.prices, drift)) > 0:
            return math.inf
        return self.linear.bound_from(self.prices, self.linear.cost)

    def discount(self, share: float) -> None:
        """Solves from now on as if the solution cost that share less, by the same on each scaled column.

        Prices that are nearly right for lower costs are safely right for the true ones. Without that, each
        column that they overprice by a hair would take its whole upper limit times the hair off the bound.
        """
        columns = self._state.columns
        true_cost = self.linear.cost * self._column_scale
        columns.cost = true_cost - share * (true_cost @ columns.stepped) / (1e-9 + columns.stepped.sum())

    def change_rows(self, linear: Linear, kept: Bools) -> None:
        """Goes on with a program that has the kept ones of the present rows, and then new ones."""
        self._reweigh()
        prices = np.zeros(len(linear.row_lower))
        prices[: kept.sum()] = self.prices[kept]
        self._load(linear, self.solution, prices)

    def stride(self) -> None:
        state = self._state
        if self._is_restart_due:
            self._restart()
        if not state.pace.steps:
            self._take_steps(1)
            self._first_movement = self._last_movement = math.sqrt(state.pace.movement)
        self._take_steps(_STRIDE)
        self.steps += _STRIDE
        movement = math.sqrt(state.pace.movement)
        self._is_restart_due = (
            movement <= _GOOD_PROGRESS * self._first_movement
            or self._last_movement < movement <= _SOME_PROGRESS * self._first_movement
            or state.pace.steps >= _LONGEST_PART * self.steps
        )
        self._last_movement = movement

    def _restart(self) -> None:
        self._reweigh()
        self._anchor()

    def _reweigh(self) -> None:
        columns, rows = self._state.columns, self._state.rows
        moved, repriced = (float(np.linalg.norm(part.stepped - part.anchor)) for part in (columns, rows))
        if min(moved, repriced) > 1e-9:
            self._weight = math.sqrt(self._weight * repriced / moved)

    def _anchor(self) -> None:
        state = self._state
        for part in (state.columns, state.rows):
            part.anchor = part.present = part.stepped
        state.prices[:] = state.rows.present
        state.pace.column_step, state.pace.row_step = 0.99 / self._weight, 0.99 * self._weight
        state.pace.steps = 0
        self._is_restart_due = False

    def _load(self, linear: Linear, solution: Floats, prices: Floats) -> None:
        self.linear = linear
        self._row_scale, self._column_scale = _scales(linear)
        columns, rows = table_of(Variable, len(solution)), table_of(Variable, len(prices))
        columns.cost, columns.upper = linear.cost * self._column_scale, linear.upper / self._column_scale
        rows.lower, rows.upper = linear.row_lower * self._row_scale, linear.row_upper * self._row_scale
        columns.stepped, rows.stepped = solution / self._column_scale, prices / self._row_scale
        value = linear.value * self._row_scale[linear.row] * self._column_scale[linear.column]
        self._state: Any = State(
            table_of(Pace, 1)[0],
            columns,
            rows,
            *_packed(linear.column, len(columns), linear.row, value),
            *_packed(linear.row, len(rows), linear.column, value),
            prices=np.zeros(len(rows)),
            mirrored=np.zeros(len(columns)),
        )
        self._take_steps = _compiled().bound_to(self._state)
        if not self._weight:
            demanded = np.linalg.norm(np.maximum(rows.lower, 0.0))
            self._weight = float((1 + np.linalg.norm(columns.cost)) / (1 + demanded))
        self._anchor()


@cache
def _compiled() -> Compiled:
    return Compiled(take_steps)


def _scales(linear: Linear) -> tuple[Floats, Floats]:
    """Of rows and columns. They leave the matrix a norm of at most 1, on which the length of a step rests."""
    sizes = np.abs(linear.value) * linear.usual[linear.column]
    largest = np.full(len(linear.row_lower), 1e-6)
    np.maximum.at(largest, linear.row, sizes)
    sizes /= largest[linear.row]
    row_sums = np.bincount(linear.row, sizes, len(largest))
    column_sums = np.bincount(linear.column, sizes, len(linear.usual))
    row_scale = np.where(row_sums > 0, 1 / largest / np.sqrt(np.maximum(row_sums, 1e-6)), 1.0)
    return row_scale, linear.usual / np.sqrt(np.maximum(column_sums, 1e-6))


def _packed(owner: Ints, owners: int, other: Ints, value: Floats) -> tuple[Any, Any, Floats]:
    """The entries by their owner, which is their row or their column, after where each owner's begin."""
    order = np.argsort(owner, kind="stable")
    starts = np.append(0, np.bincount(owner, minlength=owners).cumsum())
    return starts.astype(np.int32), other[order].astype(np.int32), value[order]
