"""Which product each machine holds, and when."""

from dataclasses import dataclass
from operator import attrgetter

from foundry_planner._model.frozen import HoldsTuples
from foundry_planner._model.problem import DAY_MINUTES, Pin


@dataclass(frozen=True, order=True)
class Run:
    """A machine holds one product on these days, both included: whole, unless the minutes say less."""

    machine: str
    product: str
    first_day: int
    last_day: int
    from_minute: int = 0
    """Of the first day, counted from the start of its first shift."""
    to_minute: int = DAY_MINUTES
    """Of the last day, likewise."""

    @classmethod
    def between(cls, machine: str, product: str, start_minute: int, end_minute: int) -> "Run":
        """From minutes of the plan, in which day d ends at minute 1440 d."""
        days_before, from_minute = divmod(start_minute, DAY_MINUTES)
        whole_days, last_minute = divmod(end_minute - 1, DAY_MINUTES)
        return cls(machine, product, days_before + 1, whole_days + 1, from_minute, last_minute + 1)

    @property
    def start_minute(self) -> int:
        return (self.first_day - 1) * DAY_MINUTES + self.from_minute

    @property
    def end_minute(self) -> int:
        return (self.last_day - 1) * DAY_MINUTES + self.to_minute

    @property
    def fills_its_days(self) -> bool:
        return (self.from_minute, self.to_minute) == (0, DAY_MINUTES)


@dataclass(frozen=True)
class Plan(HoldsTuples):
    """Runs are kept sorted, and those of one product that touch on a machine are joined.

    So two plans that hold the same products on the same machines at the same times are equal.
    """

    runs: tuple[Run, ...] = ()

    def __post_init__(self) -> None:
        joined: list[Run] = []
        for run in sorted(self.runs, key=attrgetter("machine", "product", "first_day", "from_minute")):
            if not joined or not _continues(joined[-1], run):
                joined.append(run)
            elif run.end_minute > joined[-1].end_minute:
                joined[-1] = Run.between(run.machine, run.product, joined[-1].start_minute, run.end_minute)
        joined.sort(key=attrgetter("machine", "first_day", "from_minute", "product"))
        object.__setattr__(self, "runs", tuple(joined))


def _continues(earlier: Run, later: Run) -> bool:
    same_work = earlier.product == later.product and earlier.machine == later.machine
    return same_work and later.start_minute <= earlier.end_minute


def days_of_plan(plan: Plan, first_day: int, last_day: int) -> Plan:
    """The part of a plan that lies within those days."""
    return minutes_of_plan(plan, (first_day - 1) * DAY_MINUTES, last_day * DAY_MINUTES)


def minutes_of_plan(plan: Plan, start_minute: int, end_minute: int) -> Plan:
    """The part of a plan that lies between those minutes."""
    within = []
    for run in plan.runs if start_minute < end_minute else ():
        start, end = max(run.start_minute, start_minute), min(run.end_minute, end_minute)
        if start < end:
            within.append(Run.between(run.machine, run.product, start, end))
    return Plan(tuple(within))


def pinned_run(pin: Pin) -> Run:
    return Run(pin.machine, pin.product, pin.first_day, pin.last_day, pin.from_minute, pin.to_minute)


def pin_of(run: Run) -> Pin:
    return Pin(run.machine, run.product, run.first_day, run.last_day, run.from_minute, run.to_minute)
