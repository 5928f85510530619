"""The runs of a day plan in minutes. Each fills whole days, and its changeover is its first shift."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from foundry_planner._model.detail import Detail
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Machine, Problem, minutes_in
from foundry_planner._model.timing import TimedRun, whole_days
from foundry_planner._model.watched import WatchedPeriods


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
        self._dies = {product.name: product.die_name for product in problem.products}
        self._watched = WatchedPeriods(problem, late_orders)

    def runs_on(self, row: int) -> Iterator[TimedRun]:
        machine = self._problem.machines[row]
        starts, pieces = (self._detail.starts[row] > 0).tolist(), self._detail.pieces[row].tolist()
        held, held_until = machine.mounted, 0
        for run in self._runs[machine.name]:
            for first, last in self._parts(run, starts):
                if self._problem.actuals and held_until < self._problem.today <= first:
                    held = self._held_this_morning(machine, held, held_until)
                period, changeover = whole_days(first, last), starts[first - 1]
                changeover_minutes = minutes_in(self._problem.shift_hours) if changeover else 0
                shares_die = held != run.product and self._dies.get(held or "", "") == self._dies.get(
                    run.product
                )
                timed = TimedRun(
                    run=run,
                    department=machine.department,
                    period=period,
                    changeover=changeover,
                    changeover_minutes=changeover_minutes,
                    running_from=period.start_minute + changeover_minutes,
                    die_change=changeover and not (shares_die and held_until == first - 1),
                    pieces=sum(pieces[first - 1 : last]),
                    previous_product=held,
                    carried_over=not changeover and held == run.product and first in (1, self._problem.today),
                )
                yield self._watched.marked(timed)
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
