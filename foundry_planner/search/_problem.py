"""A problem stated as plain functions, and the paper's functions of it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike

from foundry_planner.search._arrays import Bits, Bools, Floats

Function = Callable[[Bools], float]


class BatchProblem(Protocol):
    """What `genetic` needs of a problem. Write one to evaluate many points at once."""

    @property
    def size(self) -> int:
        """The number of bits."""

    def evaluate(self, points: Bools) -> tuple[Floats, Floats]:
        """The objective and the violation of each row."""


@dataclass(frozen=True, eq=False)
class Problem:
    """Maximise `objective(x)` over `size` bits, with `function(x) <= limit` for each constraint."""

    size: int
    objective: Function
    constraints: Sequence[tuple[Function, float]]
    _: KW_ONLY
    merit: Function | None = None
    """λ of a point. The objective, unless this or `merits` is given."""
    merits: Callable[[Bools, Bits], ArrayLike] | None = None
    """λ for a whole step: given the present point and some bits, λ after flipping each one alone."""
    origin: ArrayLike | None = None
    """The point of least objective, from which every flip raises it. All zeros, unless given."""

    def __post_init__(self) -> None:
        if self.size < 0:
            raise ValueError("size must be 0 or more")
        if self.merit and self.merits:
            raise ValueError("give merit or merits, not both")
        object.__setattr__(self, "constraints", tuple(self.constraints))
        point_of(self, self.origin)

    def violation(self, point: Bools) -> float:
        """Σ max(0, A(x) − H), which is 0 exactly where the point is feasible."""
        excesses = [float(function(point)) - limit for function, limit in self.constraints]
        if any(map(math.isnan, excesses)):
            raise ValueError("a constraint gave NaN")
        return math.fsum(excess for excess in excesses if excess > 0)

    def evaluate(self, points: Bools) -> tuple[Floats, Floats]:
        """The objective and the violation of each row."""
        objectives = np.array([self.objective(point) for point in points], dtype=np.float64)
        return objectives, np.array([self.violation(point) for point in points], dtype=np.float64)


def point_of(problem: Problem, values: ArrayLike | None) -> Bools:
    point = np.zeros(problem.size, dtype=bool) if values is None else np.array(values, dtype=bool)
    if point.shape != (problem.size,):
        raise ValueError(f"a point must have {problem.size} bits, not the shape {point.shape}")
    return point


def by_objective(objective: Function) -> Function:
    """λ = C."""
    return objective


def by_ratio(objective: Function, constraint: Function) -> Function:
    """λ = C ÷ A, value for each unit of the one resource. Value that takes none is infinitely good."""

    def merit(point: Bools) -> float:
        value, used = float(objective(point)), float(constraint(point))
        if used:
            return value / used
        return math.copysign(math.inf, value) if value else 0.0

    return merit


def penalized(problem: Problem, penalty: float) -> Function:
    """The paper's function (3): F = C − r × Σ max(0, A − H), with r the `penalty`."""
    return lambda point: float(problem.objective(point)) - penalty * problem.violation(point)
