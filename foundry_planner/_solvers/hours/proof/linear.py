"""A linear program in the form that an ascent works on, and the bound that any prices prove for it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from foundry_planner._model.hours.shop import Floats, Ints
from foundry_planner._solvers.highs import Program

_ROUNDING = 1e-9
"""Of the size of a sum's terms; far more than floating point can lose."""


class SizedProgram(Program):
    """This program also knows how large each column usually is. An ascent is many times faster for it."""

    def __init__(self) -> None:
        super().__init__()
        self.sizes: list[Floats] = []

    def add_sized(self, cost: ArrayLike, upper: ArrayLike, usual: ArrayLike) -> Ints:
        columns = self.add_columns(cost, upper, integer=False)
        self.sizes.append(np.broadcast_to(np.maximum(usual, 0.01), columns.shape).ravel())
        return columns


@dataclass(frozen=True, eq=False, kw_only=True)
class Linear:
    """This program minimises over columns from 0 to a finite upper limit. Its matrix is a list of entries."""

    cost: Floats
    upper: Floats
    usual: Floats
    row_lower: Floats
    row_upper: Floats
    row: Ints
    column: Ints
    value: Floats

    @staticmethod
    def of(program: SizedProgram) -> "Linear":
        cost, upper, _ = program.column_data()
        row_lower, row_upper = program.row_bounds()
        starts, row, value = program.matrix()
        column = np.repeat(np.arange(program.columns), np.diff(starts))
        return Linear(
            cost=cost,
            upper=upper,
            usual=np.concatenate(program.sizes),
            row_lower=row_lower,
            row_upper=row_upper,
            row=row,
            column=column,
            value=value,
        )

    def bound_from(self, prices: Floats, cost: Floats | float) -> float:
        """No solution costs less, whatever the prices. So if it is above 0 at no cost, there is none."""
        side = np.where(prices > 0, self.row_lower, self.row_upper)
        prices = np.where(np.isfinite(side), prices, 0.0)
        earned = prices * np.where(np.isfinite(side), side, 0.0)
        terms = self.value * prices[self.row]
        reduced = cost - np.bincount(self.column, terms, len(self.upper))
        reduced -= _ROUNDING * np.bincount(self.column, np.abs(terms), len(self.upper))
        return float(earned.sum() - _ROUNDING * np.abs(earned).sum() + np.minimum(reduced, 0.0) @ self.upper)
