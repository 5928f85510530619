"""What a running method is given: a way to be stopped, and a way to report what it finds."""

import math
import time
from collections.abc import Callable

from foundry_planner._model.days.measure import Measures, measure
from foundry_planner._model.days.month import Grid, Month
from foundry_planner._text import Message


class Control:
    """A control keeps the best plan and the bound of one search, and measures every plan itself."""

    def __init__(
        self,
        month: Month,
        base: Grid,
        *,
        seed: int = 0,
        time_limit: float = math.inf,
        start: Grid | None = None,
        stop: Callable[[], bool] | None = None,
        began: float | None = None,
    ) -> None:
        self.month = month
        self.base = base
        """A legal plan that holds the pins and as little else as it can."""
        self.start = start
        """The planner's present plan, which may break rules."""
        self.keep_plan = False
        """Change `start` as little as possible, rather than solve afresh."""
        self.seed = seed
        self.time_limit = time_limit
        self.grid = base
        self.measures: Measures = measure(month, base)
        self.bound = 0
        self.infeasible = False
        self.least_late = 0
        """No legal plan has fewer orders late."""
        self.evaluations = 0
        self.cut_short = False
        """A stop or the clock ended the search, or a part of it."""
        self.seconds_to_proof: float | None = None
        self.phase = Message("Starting")
        self.fraction: float | None = None
        self.revision = 0
        """Rises whenever the plan, the bound or the verdict moves."""
        self.listener: Callable[[Control], None] | None = None
        self._stop = stop
        self._stopped = False
        self._began = time.perf_counter() if began is None else began

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self._began

    @property
    def seconds_left(self) -> float:
        return self.time_limit - self.seconds

    @property
    def proven(self) -> bool:
        return self.measures.complete and self.measures.changeovers <= self.bound

    def should_stop(self) -> bool:
        """Methods ask at least ten times a second, which also keeps progress reports flowing."""
        self._notify()
        if self.seconds_left <= 0 or (self._stop is not None and self._stop()):
            self._stopped = self.cut_short = True
        return self._stopped

    def report(self, phase: Message, fraction: float | None = None) -> None:
        self.phase, self.fraction = phase, fraction
        self._notify()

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
        if changeovers > self.bound:
            self.bound = changeovers
            self._moved()

    def prove_infeasible(self) -> None:
        self.infeasible = True
        self._moved()

    def prove_late(self, orders: int) -> None:
        """Only for a count of late orders that holds for every legal plan."""
        if orders > self.least_late:
            self.least_late = orders
            self.prove_infeasible()

    def _store(self, grid: Grid, measures: Measures) -> None:
        if measures.legal:
            self.grid, self.measures = grid.copy(), measures
            self._moved()

    def _moved(self) -> None:
        self.revision += 1
        if self.seconds_to_proof is None and self.proven:
            self.seconds_to_proof = self.seconds
        self._notify()

    def _notify(self) -> None:
        if self.listener:
            self.listener(self)
