"""A run as it is drawn and picked."""

from typing import NamedTuple

from foundry_planner._model.detail import Violation
from foundry_planner._model.plan import Run
from foundry_planner._model.timing import Period, TimedRun, Wait


class Bar(NamedTuple):
    """This is one run of the plan, or in a setter's row its changeover."""

    run: Run
    parts: tuple[TimedRun, ...]
    """In mid-month, a run that was not really mounted has a second one from today."""
    violations: tuple[Violation, ...]
    period: Period
    label: str
    changeovers: tuple[Period, ...]
    wait: Wait | None
    pinned: bool
    late: bool
    die_held_from: int | None = None
    """In a die's row: since when the idle machine has kept the die for this run."""

    @classmethod
    def of(cls, parts: tuple[TimedRun, ...], violations: tuple[Violation, ...]) -> "Bar":
        first, last = parts[0], parts[-1]
        return cls(
            run=first.run,
            parts=parts,
            violations=violations,
            period=Period(first.start_minute, last.end_minute),
            label=first.product,
            changeovers=tuple(part.changeover_period for part in parts if part.changeover),
            wait=first.waits_for,
            pinned=first.pinned or last.pinned,
            late=first.late or last.late,
        )

    @property
    def taken(self) -> Period:
        """The time for which it takes up its row."""
        return (
            self.period if self.die_held_from is None else Period(self.die_held_from, self.period.end_minute)
        )

    @property
    def drawn_from(self) -> int:
        """The minute at which it begins, or the wait or the holding of its die before it."""
        start = self.taken.start_minute
        return min(start, self.wait.since) if self.wait else start

    @property
    def carried_over(self) -> bool:
        return self.parts[0].carried_over

    @property
    def has_signs(self) -> bool:
        return bool(self.violations) or self.late or self.pinned
