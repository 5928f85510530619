"""Which product each machine holds on each day."""

from dataclasses import dataclass, replace


@dataclass(frozen=True, order=True)
class Run:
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
        for run in sorted(self.runs):
            last = joined[-1] if joined else None
            if (
                last
                and (last.machine, last.product) == (run.machine, run.product)
                and run.first_day <= last.last_day + 1
            ):
                joined[-1] = replace(last, last_day=max(last.last_day, run.last_day))
            else:
                joined.append(run)
        joined.sort(key=lambda run: (run.machine, run.first_day, run.product))
        object.__setattr__(self, "runs", tuple(joined))


def days_of_plan(plan: Plan, first_day: int, last_day: int) -> Plan:
    """The part of a plan that lies within those days."""
    clipped = (
        replace(run, first_day=max(run.first_day, first_day), last_day=min(run.last_day, last_day))
        for run in plan.runs
    )
    return Plan(tuple(run for run in clipped if run.first_day <= run.last_day))
