"""What a search returns."""

from dataclasses import dataclass
from typing import Any

from numpy.typing import NDArray


@dataclass(frozen=True, eq=False)
class Result:
    """The best feasible point found or, if there was none, the nearest to feasible."""

    point: NDArray[Any]
    objective: float
    violation: float
    """By how much the constraints are exceeded, in all."""
    evaluations: int
    """Candidates examined."""

    @property
    def feasible(self) -> bool:
        return self.violation == 0


def rank(result: Result) -> tuple[float, float]:
    """Smaller is better."""
    return result.violation, -result.objective
