"""What a method shows when it has found no complete plan."""

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import IDLE, Grid, runs_in
from foundry_planner._solvers.days.control import Control
from foundry_planner._solvers.days.paper.trim import trimmed
from foundry_planner._text import Message


def offer_nearest(control: Control, grid: Grid) -> None:
    """A failed search leaves starts that gain less than their changeover costs, so drop those first."""
    month = control.month
    control.report(Message("Tidying the nearest plan"), control.fraction)
    best = measure(month, grid).rank
    before_pass = None
    while before_pass is None or best < before_pass:
        before_pass = best
        for m, _, first, last in reversed(runs_in(grid)):
            if control.should_stop():
                break
            before = grid[m, first - 1] if first else month.mounted[m]
            for instead in dict.fromkeys([before, IDLE]):
                trial = grid.copy()
                trial[m, first : last + 1] = instead
                if (rank := measure(month, trial).rank) < best:
                    grid, best = trial, rank
    control.offer(trimmed(month, grid))
