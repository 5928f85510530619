"""The periods that views mark on the runs of either kind of plan: those pinned, and those overdue."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.plan import pinned_run
from foundry_planner._model.problem import Problem
from foundry_planner._model.timing import Period, TimedRun, whole_days


class WatchedPeriods:
    """It knows when each machine is pinned, and when each product has an order overdue."""

    def __init__(self, problem: Problem, late_orders: Sequence[Fulfilment]) -> None:
        self._pins: defaultdict[tuple[str, str], list[Period]] = defaultdict(list)
        for pin in map(pinned_run, problem.pins):
            self._pins[pin.machine, pin.product].append(Period(pin.start_minute, pin.end_minute))
        self._overdue: defaultdict[str, dict[str, Period]] = defaultdict(dict)
        """By product and order: from the end of the due day until the order is complete."""
        for order in late_orders:
            until = order.day_complete or problem.days
            self._overdue[order.product][order.order] = whole_days(order.due + 1, until)

    def marked(self, timed: TimedRun) -> TimedRun:
        pins, overdue = (
            self._pins.get((timed.machine, timed.product), ()),
            self._overdue.get(timed.product, {}),
        )
        if not pins and not overdue:
            return timed
        return replace(
            timed,
            pinned_periods=_within(timed.period, pins),
            late_orders=tuple(name for name, late in overdue.items() if timed.first_day <= late.last_day),
            overdue_periods=_within(timed.period, overdue.values()),
        )


def _within(period: Period, others: Iterable[Period]) -> tuple[Period, ...]:
    shared = {period.shared_with(other) for other in others}
    return tuple(sorted(part for part in shared if part))
