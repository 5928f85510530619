"""The inner loop of `ascent`. It keeps to the subset of Python that `search.native` compiles."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.hours.shop import Floats
from foundry_planner._solvers.hours.search.native.records import Table


class Variable:
    """A variable is a column with its value, or a row with its price. Both are scaled."""

    lower: float
    upper: float
    cost: float
    """Only a column has one."""
    anchor: float
    """Where it stood at the last restart."""
    present: float
    stepped: float
    """One plain step on from where it last was. Unlike `present`, this is always within its limits."""


class Pace:
    """The pace tells how long the steps are, and how far the last one went."""

    column_step: float
    row_step: float
    steps: int
    """Since the last restart."""
    movement: float
    """Squared."""


class State(NamedTuple):
    """The state holds a linear program, with its matrix both by column and by row."""

    pace: Pace
    columns: Table[Variable]
    rows: Table[Variable]
    column_start: NDArray[np.int32]
    row_of_entry: NDArray[np.int32]
    by_column: Floats
    row_start: NDArray[np.int32]
    column_of_entry: NDArray[np.int32]
    by_row: Floats
    prices: Floats
    """[row]; a copy of `present` that lies close together in memory."""
    mirrored: Floats
    """[column]; as far beyond `stepped` as that is from where the column was."""


def take_steps(state: State, steps: int) -> bool:
    for _ in range(steps):
        state.pace.steps += 1
        pull = 1.0 / (state.pace.steps + 1)
        state.pace.movement = _step_columns(state, pull) + _step_rows(state, pull)
    return True


def _step_columns(state: State, pull: float) -> float:
    step, movement = state.pace.column_step, 0.0
    for index in range(len(state.columns)):
        column = state.columns[index]
        slope = column.cost
        for entry in range(state.column_start[index], state.column_start[index + 1]):
            slope -= state.by_column[entry] * state.prices[state.row_of_entry[entry]]
        column.stepped = min(max(column.present - step * slope, column.lower), column.upper)
        change = column.stepped - column.present
        movement += change * change
        state.mirrored[index] = column.stepped + change
        column.present = (1.0 - pull) * (column.stepped + change) + pull * column.anchor
    return movement / step


def _step_rows(state: State, pull: float) -> float:
    step, movement = state.pace.row_step, 0.0
    for index in range(len(state.rows)):
        row, total = state.rows[index], 0.0
        for entry in range(state.row_start[index], state.row_start[index + 1]):
            total += state.by_row[entry] * state.mirrored[state.column_of_entry[entry]]
        price = row.present - step * total
        row.stepped = max(price + step * row.lower, 0.0) + min(price + step * row.upper, 0.0)
        change = row.stepped - row.present
        movement += change * change
        row.present = (1.0 - pull) * (row.stepped + change) + pull * row.anchor
        state.prices[index] = row.present
    return movement / step
