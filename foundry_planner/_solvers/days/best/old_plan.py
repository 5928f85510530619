"""The plan that a repair stays near, and what it costs to leave it."""

from foundry_planner._model.days.month import IDLE, Grid, runs_in
from foundry_planner._solvers.days.best.lots import Board, Row
from foundry_planner._solvers.days.best.placing import Placer

MOVES_PER_CHANGEOVER = 5
"""A repair takes one more changeover only to leave this many more machine-days as they were."""


class OldPlan:
    """The old plan counts the machine-days in which a board differs from it."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._rows: list[list[int]] = grid.tolist()

    def attract(self, placer: Placer) -> None:
        """Have each product prefer the machines and days that it had."""
        for run in runs_in(self.grid):
            placer.homes[run.product].setdefault(run.machine, run.first)

    def moved(self, board: Board) -> int:
        """Less the days that the old plan had work on, which is the same for every board."""
        return sum(self._moved_in(machine, row) for machine, row in enumerate(board.rows))

    def moved_since_commit(self, board: Board) -> int:
        return sum(
            self._moved_in(machine, after) - self._moved_in(machine, before)
            for machine, before, after in board.changed_rows()
        )

    def _moved_in(self, machine: int, row: Row) -> int:
        # Against an empty row, a day that was idle is one more difference, and one that is as it was is
        # one fewer. A day that had another product differs either way.
        moved = 0
        for first, last, lot in row:
            was = self._rows[machine][first : last + 1]
            moved += was.count(IDLE) - was.count(lot.product)
        return moved
