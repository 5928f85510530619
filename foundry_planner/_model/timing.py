"""Time in a plan: whole minutes from the start of day 1, so that day d ends at minute 1440 d."""

from dataclasses import dataclass
from typing import NamedTuple

from foundry_planner._model.clock import clock_at, date_and_time
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import SHIFTS_PER_DAY, Problem, day_of, minutes_in
from foundry_planner._text import Day, Message

MINUTES_PER_DAY = 1440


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


def day_at(minute: int) -> int:
    return minute // MINUTES_PER_DAY + 1


def shift_edges(problem: Problem) -> tuple[int, ...]:
    """The minutes of a day at which each shift starts, and then that at which the last one ends."""
    return tuple(minutes_in(shift * problem.shift_hours) for shift in range(SHIFTS_PER_DAY + 1))


def moment_of(problem: Problem, minute: int) -> Message:
    """The minute as a field of a message: "5 March 14:00", "day 5, 14:00" or "day 5 night, 02:00"."""
    on_the_wall = date_and_time(problem, minute)
    day = Day(minute // MINUTES_PER_DAY + 1, on_the_wall.date() if on_the_wall else None)
    if on_the_wall:
        return Message("{day} {time}", day=day, time=f"{on_the_wall:%H:%M}")
    time = clock_at(problem, minute)
    if time < problem.day_starts:  # It is past midnight, and would else be taken for that day's morning.
        return Message("{day} night, {time}", day=day, time=f"{time:%H:%M}")
    return Message("{day}, {time}", day=day, time=f"{time:%H:%M}")


def now_of(problem: Problem) -> object:
    """When planning begins, as a field of a message: the day, with the time if the day has begun."""
    return (
        moment_of(problem, problem.now) if problem.now % MINUTES_PER_DAY else day_of(problem, problem.today)
    )


def duration(minutes: int) -> Message:
    """Such as "2 h 30 min"."""
    hours, rest = divmod(minutes, 60)
    if hours and rest:
        return Message("{hours} h {minutes} min", hours=hours, minutes=rest)
    return Message("{hours} h", hours=hours) if hours else Message("{minutes} min", minutes=rest)


@dataclass(frozen=True, slots=True)
class Wait:
    """A wait is the reason why a machine stands idle before a run. `str` gives the sentence."""

    kind: str
    """One of: die, setter, changeovers, melt."""
    message: Message
    since: int
    """The minute from which the machine is idle."""
    machine: str | None = None
    """The one that has the die or the setter."""

    def __str__(self) -> str:
        return str(self.message)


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
    """Open ones."""
    running_from: int
    """The minute at which the changeover ends, which closed time may put off."""
    die_change: bool
    pieces: float
    previous_product: str | None
    """What the machine held last, or None if it was empty."""
    carried_over: bool
    """It needs no changeover, as its die was mounted when planning began."""
    pinned_periods: tuple[Period, ...] = ()
    late_orders: tuple[str, ...] = ()
    """The orders that it works on and that are late."""
    overdue_periods: tuple[Period, ...] = ()
    """When it works on an order whose due day has passed."""
    waits_for: Wait | None = None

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
        return Period(self.start_minute, self.running_from)

    @property
    def pinned(self) -> bool:
        return bool(self.pinned_periods)

    @property
    def late(self) -> bool:
        return bool(self.late_orders)
