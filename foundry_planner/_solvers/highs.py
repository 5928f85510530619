"""A linear or integer program, gathered as arrays and handed to HiGHS."""

import highspy
import numpy as np
from numpy.typing import ArrayLike

from foundry_planner._model.days.month import Floats, Ints


class Program:
    """A program that minimises over columns that are 0 or more."""

    def __init__(self) -> None:
        self.rows = 0
        self.columns = 0
        self._row_bounds: list[tuple[Floats, Floats]] = []
        self._column_data: list[tuple[Floats, Floats, Ints]] = []
        self._entries: list[tuple[Ints, Ints, Floats]] = []

    def add_rows(self, lower: ArrayLike, upper: ArrayLike) -> Ints:
        low, high = np.broadcast_arrays(np.asarray(lower, float), np.asarray(upper, float))
        self._row_bounds.append((low.ravel(), high.ravel()))
        self.rows += low.size
        return np.arange(self.rows - low.size, self.rows).reshape(low.shape)

    def add_columns(self, cost: ArrayLike, upper: ArrayLike, *, integer: bool) -> Ints:
        costs, high = np.broadcast_arrays(np.asarray(cost, float), np.asarray(upper, float))
        self._column_data.append((costs.ravel(), high.ravel(), np.full(costs.size, int(integer))))
        self.columns += costs.size
        return np.arange(self.columns - costs.size, self.columns).reshape(costs.shape)

    def put(self, rows: ArrayLike, columns: ArrayLike, values: ArrayLike = 1.0) -> None:
        """Add to the matrix. The three are broadcast together."""
        at_row, at_column, value = np.broadcast_arrays(
            np.asarray(rows, int), np.asarray(columns, int), np.asarray(values, float)
        )
        used = value != 0
        self._entries.append((at_row[used], at_column[used], value[used]))

    def row_bounds(self) -> tuple[Floats, Floats]:
        lower, upper = (np.concatenate(part) for part in zip(*self._row_bounds, strict=True))
        return lower, upper

    def column_data(self) -> tuple[Floats, Floats, Ints]:
        """Cost, upper bound and integrality."""
        cost, upper, integer = (np.concatenate(part) for part in zip(*self._column_data, strict=True))
        return cost, upper, integer

    def matrix(self) -> tuple[Ints, Ints, Floats]:
        """By column: where each starts, then rows and values. Entries at one place are summed."""
        rows, columns, values = (np.concatenate(part) for part in zip(*self._entries, strict=True))
        places, which = np.unique(columns * self.rows + rows, return_inverse=True)
        sums = np.bincount(which, values).astype(float)
        places, sums = places[sums != 0], sums[sums != 0]
        return np.searchsorted(places // self.rows, np.arange(self.columns + 1)), places % self.rows, sums

    def to_highs(self, *, relaxed: bool = False) -> highspy.Highs:
        cost, upper, integer = self.column_data()
        starts, rows, values = self.matrix()
        highs = highspy.Highs()  # type: ignore[no-untyped-call]
        highs.setOptionValue("output_flag", False)
        highs.passModel(
            self.columns,
            self.rows,
            len(values),
            int(highspy.MatrixFormat.kColwise),
            int(highspy.ObjSense.kMinimize),
            0.0,
            cost,
            np.zeros(self.columns),
            upper,
            *self.row_bounds(),
            starts.astype(np.int32),
            rows.astype(np.int32),
            values,
            (integer * (not relaxed)).astype(np.int32),
        )
        return highs

    def optimum(self) -> Floats | None:
        """For a small program. None if it has no solution."""
        if not self.columns:
            lower, upper = self.row_bounds()
            return np.zeros(0) if ((lower <= 0) & (upper >= 0)).all() else None
        highs = self.to_highs()
        highs.run()
        if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
            return None
        return np.array(highs.getSolution().col_value)
