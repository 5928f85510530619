"""Rule 4, МСПГ."""

from collections.abc import Iterator

from numpy.typing import ArrayLike

from foundry_planner.search._steps import Steps, checked_weights


class Modified:
    """The rule that takes the highest λ among R different `candidates`, drawn as `Random` draws them."""

    def __init__(self, candidates: int, weights: ArrayLike | None = None) -> None:
        if candidates < 1:
            raise ValueError("candidates must be 1 or more")
        self._candidates = candidates
        self._weights = checked_weights(weights)

    def choices(self, steps: Steps) -> Iterator[int]:
        while len(bits := steps.sample(self._candidates, self._weights)):
            yield int(bits[steps.merits(bits).argmax()])
