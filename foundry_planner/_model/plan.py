"""Which product each machine holds on each day."""

from dataclasses import dataclass, replace
from operator import attrgetter


@dataclass(frozen=True, order=True)
class Run:
    """A machine holds one product on these days, both included."""

    machine: str
    product: str
    first_day: int
    last_day: int


@dataclass(frozen=True)
class Plan:
    """Runs are kept sorted, and those of one product that touch on a machine are joined.

    So two plans that hold the same products on the same machine-days are equal.
    """

    runs: tuple[Run, ...] = ()

    def __post_init__(self) -> None:
        joined: list[Run] = []
        for run in sorted(self.runs, key=attrgetter("machine", "product", "first_day")):
            if joined and _continues(joined[-1], run):
                joined[-1] = replace(joined[-1], last_day=max(joined[-1].last_day, run.last_day))
            else:
                joined.append(run)
        joined.sort(key=attrgetter("machine", "first_day", "product"))
        object.__setattr__(self, "runs", tuple(joined))


def _continues(earlier: Run, later: Run) -> bool:
    same_work = (earlier.machine, earlier.product) == (later.machine, later.product)
    return same_work and later.first_day <= earlier.last_day + 1


def days_of_plan(plan: Plan, first_day: int, last_day: int) -> Plan:
    """The part of a plan that lies within those days."""
    within = []
    for run in plan.runs:
        first, last = max(run.first_day, first_day), min(run.last_day, last_day)
        if first <= last:
            within.append(Run(run.machine, run.product, first, last))
    return Plan(tuple(within))
