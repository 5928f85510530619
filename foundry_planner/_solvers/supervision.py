"""What every running search is given, whatever its kind of plan: a clock, a stop and a listener."""

import math
import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import NamedTuple

from foundry_planner._model.plan import Run
from foundry_planner._text import Message


class Score(NamedTuple):
    """A score is how the best plan of a search stands, without the past."""

    changeovers: int
    objective: float
    complete: bool


class Supervision(ABC):
    """It times one search, ends it, and keeps what has been proven. Each kind adds its plan."""

    def __init__(
        self,
        *,
        seed: int = 0,
        time_limit: float = math.inf,
        stop: Callable[[], bool] | None = None,
        began: float | None = None,
    ) -> None:
        self.seed = seed
        self.time_limit = time_limit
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
        self.listener: Callable[[Supervision], None] | None = None
        self._stop = stop
        self._stopped = False
        self._began = time.perf_counter() if began is None else began

    @property
    @abstractmethod
    def bound(self) -> float:
        """On the objective of what lies ahead."""

    @property
    @abstractmethod
    def proven(self) -> bool:
        """The best plan is complete and meets the bound."""

    @property
    @abstractmethod
    def score(self) -> Score: ...

    @abstractmethod
    def best_runs(self) -> tuple[Run, ...]: ...

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self._began

    @property
    def seconds_left(self) -> float:
        return self.time_limit - self.seconds

    @property
    def was_stopped(self) -> bool:
        """By the planner, and not by the clock."""
        return self.cut_short and self._stop is not None and self._stop()

    def should_stop(self) -> bool:
        """Methods ask at least ten times a second, which also keeps progress reports flowing."""
        self._notify()
        if self.seconds >= self.time_limit or (self._stop is not None and self._stop()):
            self._stopped = self.cut_short = True
        return self._stopped

    def report(self, phase: Message, fraction: float | None = None) -> None:
        self.phase, self.fraction = phase, fraction
        self._notify()

    def prove_infeasible(self) -> None:
        self.infeasible = True
        self._moved()

    def prove_late(self, orders: int) -> None:
        """Only for a count of late orders that holds for every legal plan."""
        if orders > self.least_late:
            self.least_late = orders
            self.prove_infeasible()

    def _moved(self) -> None:
        self.revision += 1
        if self.seconds_to_proof is None and self.proven:
            self.seconds_to_proof = self.seconds
        self._notify()

    def _notify(self) -> None:
        if self.listener:
            self.listener(self)
