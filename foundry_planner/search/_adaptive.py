"""Rule 3, АСПГ."""

from collections.abc import Iterator

import numpy as np

from foundry_planner.search._arrays import Floats
from foundry_planner.search._steps import Steps


class Adaptive:
    """The rule that draws a candidate with probability proportional to λ.

    A negative λ counts as 0. If all are 0 the draw is uniform, as it is among infinite ones.
    """

    def choices(self, steps: Steps) -> Iterator[int]:
        while len(bits := steps.candidates()):
            running = _weights(steps.merits(bits)).cumsum()
            yield int(bits[running.searchsorted(steps.rng.random() * running[-1], side="right")])


def _weights(merits: Floats) -> Floats:
    highest = merits.max()
    if highest <= 0:
        return np.ones(len(merits))
    if highest == np.inf:
        return np.where(merits == highest, 1.0, 0.0)
    weights: Floats = np.maximum(merits, 0) / highest
    return weights
