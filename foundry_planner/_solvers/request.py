"""What an engine is asked to search for."""

import math
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Progress


@dataclass(frozen=True, kw_only=True)
class Request:
    """The terms of one search, whatever its method. The problem has no faults."""

    problem: Problem
    start: Plan | None = None
    """The present plan, which may break rules. In mid-month its past days are kept."""
    keep_plan: bool = False
    """Repair `start` with as few changes as possible, rather than solve afresh."""
    parameters: Mapping[str, int] = field(default_factory=dict)
    seed: int = 0
    time_limit: float = math.inf
    began: float = field(default_factory=time.perf_counter)
    """The moment from which the time limit counts."""
    stop: Callable[[], bool] | None = None
    on_progress: Callable[[Progress], None] | None = None


def fraction_done(progress: Progress, time_limit: float | None) -> float:
    """A search ends at its time limit at the latest, so it is at least as far on as its clock."""
    by_clock = progress.seconds / time_limit if time_limit else 0.0
    return min(1.0, max(by_clock, progress.fraction or 0.0))
