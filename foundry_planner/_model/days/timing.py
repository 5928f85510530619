"""The runs of a day plan in minutes. Each fills whole days, and its changeover is its first shift."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from foundry_planner._model.detail import Detail
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Machine, Problem
from foundry_planner._model.timing import MINUTES_PER_SHIFT, Period, TimedRun, whole_days


class DayTimer:
    """It times the runs of one day plan, a machine at a time."""

    def __init__(
        self, problem: Problem, plan: Plan, detail: Detail, late_orders: Sequence[Fulfilment]
    ) -> None:
        self._problem, self._detail = problem, detail
        self._runs: defaultdict[str, list[Run]] = defaultdict(list)
        for run in plan.runs:
            self._runs[run.machine].append(run)
        self._mounted_today = dict(problem.actuals.mounted) if problem.actuals else {}
        self._pins: defaultdict[tuple[str, str], list[Period]] = defaultdict(list)
        for pin in problem.pins:
            self._pins[pin.machine, pin.product].append(whole_days(pin.first_day, pin.last_day))
        self._overdue: defaultdict[str, dict[str, Period]] = defaultdict(dict)
        """By product and order: from the end of the due day until the order is complete."""
        for order in late_orders:
            until = order.day_complete or problem.days
            self._overdue[order.product][order.order] = whole_days(order.due + 1, until)

    def runs_on(self, row: int) -> Iterator[TimedRun]:
        machine = self._problem.machines[row]
        starts, pieces = self._detail.starts[row].tolist(), self._detail.pieces[row].tolist()
        held, held_until = machine.mounted, 0
        for run in self._runs[machine.name]:
            for first, last in self._parts(run, starts):
                if self._problem.actuals and held_until < self._problem.today <= first:
                    held = self._held_this_morning(machine, held, held_until)
                period, changeover = whole_days(first, last), starts[first - 1]
                overdue = self._overdue.get(run.product, {})
                yield TimedRun(
                    run=run,
                    department=machine.department,
                    period=period,
                    changeover=changeover,
                    changeover_minutes=MINUTES_PER_SHIFT if changeover else 0,
                    pieces=sum(pieces[first - 1 : last]),
                    previous_product=held,
                    carried_over=not changeover and held == run.product and first in (1, self._problem.today),
                    pinned_periods=_within(period, self._pins.get((run.machine, run.product), ())),
                    late_orders=tuple(name for name, late in overdue.items() if first <= late.last_day),
                    overdue_periods=_within(period, overdue.values()),
                )
                held, held_until = run.product, last

    def _parts(self, run: Run, starts: list[bool]) -> Iterator[tuple[int, int]]:
        """The first and last day of each stretch in the horizon that has no changeover after its start."""
        first, last = max(1, run.first_day), min(self._problem.days, run.last_day)
        if first > last:
            return
        set_up_again = [day for day in range(first + 1, last + 1) if starts[day - 1]]
        for begins, next_begins in pairwise([first, *set_up_again, last + 1]):
            yield begins, next_begins - 1

    def _held_this_morning(self, machine: Machine, planned: str | None, planned_until: int) -> str | None:
        """The planner's word comes before the plan's."""
        if machine.name in self._mounted_today:
            return self._mounted_today[machine.name]
        # Only machines that were at work yesterday are expected on the list. One that stood idle is left
        # off it as a matter of course, and its last die is still the one to take off.
        was_expected = planned_until == self._problem.today - 1
        return None if was_expected else planned


def _within(period: Period, others: Iterable[Period]) -> tuple[Period, ...]:
    shared = {period.shared_with(other) for other in others}
    return tuple(sorted(part for part in shared if part))
