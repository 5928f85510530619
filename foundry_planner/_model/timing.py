"""Time in a plan: whole minutes from the start of day 1, so that day d ends at minute 1440 d."""

from dataclasses import dataclass
from typing import NamedTuple

from foundry_planner._model.plan import Run
from foundry_planner._model.problem import SHIFTS_PER_DAY

MINUTES_PER_DAY = 1440
MINUTES_PER_SHIFT = MINUTES_PER_DAY // SHIFTS_PER_DAY


class Period(NamedTuple):
    """A stretch of time, from `start_minute` up to `end_minute`."""

    start_minute: int
    end_minute: int

    @property
    def first_day(self) -> int:
        return self.start_minute // MINUTES_PER_DAY + 1

    @property
    def last_day(self) -> int:
        return (self.end_minute - 1) // MINUTES_PER_DAY + 1

    def shared_with(self, other: "Period") -> "Period | None":
        start, end = max(self.start_minute, other.start_minute), min(self.end_minute, other.end_minute)
        return Period(start, end) if start < end else None


def whole_days(first_day: int, last_day: int) -> Period:
    return Period((first_day - 1) * MINUTES_PER_DAY, last_day * MINUTES_PER_DAY)


@dataclass(frozen=True, slots=True)
class TimedRun:
    """A run as it takes place, with all that a view says of it. It has at most one changeover, at its start.

    In mid-month a run of the plan is two timed runs, if its die is found to be off the machine today.
    """

    run: Run
    """The run of the plan that this is, or is a part of."""
    department: str
    period: Period
    changeover: bool
    changeover_minutes: int
    pieces: float
    previous_product: str | None
    """What the machine held last, or None if it was empty."""
    carried_over: bool
    """It needs no changeover, as its die was mounted when planning began."""
    pinned_periods: tuple[Period, ...]
    late_orders: tuple[str, ...]
    """The orders that it works on and that are late."""
    overdue_periods: tuple[Period, ...]
    """When it works on an order whose due day has passed."""

    @property
    def machine(self) -> str:
        return self.run.machine

    @property
    def product(self) -> str:
        return self.run.product

    @property
    def start_minute(self) -> int:
        return self.period.start_minute

    @property
    def end_minute(self) -> int:
        return self.period.end_minute

    @property
    def first_day(self) -> int:
        return self.period.first_day

    @property
    def last_day(self) -> int:
        return self.period.last_day

    @property
    def changeover_period(self) -> Period:
        return Period(self.start_minute, self.start_minute + self.changeover_minutes)

    @property
    def pinned(self) -> bool:
        return bool(self.pinned_periods)

    @property
    def late(self) -> bool:
        return bool(self.late_orders)
