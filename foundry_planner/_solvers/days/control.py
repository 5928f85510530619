"""What a running method is given: a way to be stopped, and a way to report what it finds."""

from typing import Any

from foundry_planner._model.days.measure import Measures, measure
from foundry_planner._model.days.month import Grid, Month
from foundry_planner._model.plan import Run
from foundry_planner._solvers.supervision import Score, Supervision


class Control(Supervision):
    """A control keeps the best plan and the bound of one search, and measures every plan itself."""

    def __init__(self, month: Month, base: Grid, *, start: Grid | None = None, **terms: Any) -> None:
        """`terms` are those of a `Supervision`."""
        super().__init__(**terms)
        self.month = month
        self.base = base
        """A legal plan that holds the pins and as little else as it can."""
        self.start = start
        """The planner's present plan, which may break rules."""
        self.keep_plan = False
        """Change `start` as little as possible, rather than solve afresh."""
        self.grid = base
        self.measures: Measures = measure(month, base)
        self._bound = 0

    @property
    def bound(self) -> int:
        return self._bound

    @property
    def proven(self) -> bool:
        return self.measures.complete and self.measures.changeovers <= self.bound

    @property
    def score(self) -> Score:
        return Score(self.measures.changeovers, self.measures.changeovers, self.measures.complete)

    def best_runs(self) -> tuple[Run, ...]:
        return self.month.plan_of(self.grid).runs

    def offer(self, grid: Grid) -> Measures:
        """Keeps a copy of the plan if it is legal and the best so far."""
        measures = measure(self.month, grid)
        if measures.rank < self.measures.rank:
            self._store(grid, measures)
        return measures

    def keep(self, grid: Grid) -> Measures:
        """Keeps a copy of the plan if it is legal, for a search that has its own idea of better."""
        measures = measure(self.month, grid)
        self._store(grid, measures)
        return measures

    def raise_bound(self, changeovers: int) -> None:
        """Only for a count that holds for every complete plan."""
        if changeovers > self._bound:
            self._bound = changeovers
            self._moved()

    def _store(self, grid: Grid, measures: Measures) -> None:
        if measures.legal:
            self.grid, self.measures = grid.copy(), measures
            self._moved()
