"""Rule 2, Гриди."""

from collections.abc import Iterator

from foundry_planner.search._steps import Steps


class Greedy:
    """The rule that takes the candidate of highest λ; of equals, the first bit."""

    def choices(self, steps: Steps) -> Iterator[int]:
        while len(bits := steps.candidates()):
            yield int(bits[steps.merits(bits).argmax()])
