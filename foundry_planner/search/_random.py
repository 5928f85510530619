"""Rule 1, СПГ."""

from collections.abc import Iterator

from numpy.typing import ArrayLike

from foundry_planner.search._steps import Steps, checked_weights


class Random:
    """The rule that draws any candidate: uniformly, or in proportion to `weights`, one for each bit."""

    def __init__(self, weights: ArrayLike | None = None) -> None:
        self._weights = checked_weights(weights)

    def choices(self, steps: Steps) -> Iterator[int]:
        return steps.draws(self._weights)
