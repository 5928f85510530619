"""A result arranged by machine and day: everything that is drawn, on screen or on paper."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np

from foundry_planner._gui.schedule.spans import by_machine, clipped, length, overlap
from foundry_planner._model.calendar import shifts_of
from foundry_planner._model.days.month import month_of
from foundry_planner._model.days.violations import Violation
from foundry_planner._model.evaluation import Fulfilment, detail_of
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import Pin
from foundry_planner._model.result import Result


@dataclass(frozen=True)
class Bar:
    run: Run
    first_day: int
    last_day: int
    """The run's days, within the horizon."""
    changeovers: tuple[int, ...]
    """Days. In mid-month, a run that was not really mounted has a second one today."""
    carried_over: bool
    late_orders: tuple[Fulfilment, ...]
    """Those that it works on."""
    violations: tuple[Violation, ...]


class Board:
    """Rows are worked out when first asked for, so a large plant costs only what is in view."""

    def __init__(self, result: Result, *, planned: bool = True) -> None:
        self.result, self.problem, self.evaluation = result, result.problem, result.evaluation
        self.planned = planned
        """False before a solve, when it would be no news that every order is late."""
        self.detail = detail_of(self.evaluation)
        self.month = month_of(self.problem)
        self.machines = self.problem.machines
        self.row_of = {machine.name: row for row, machine in enumerate(self.machines)}
        self.shifts = shifts_of(self.problem)
        self.late_orders = self.evaluation.shortfalls if planned else ()
        self.violations = self.evaluation.violations if planned else ()
        self.floor_misses = self.evaluation.floor_misses if planned else ()
        self._runs = by_machine(result.plan.runs)
        self._pins = by_machine(self.problem.pins)
        self._bars: dict[int, tuple[Bar, ...]] = {}

    @cached_property
    def departments(self) -> list[tuple[str, range]]:
        """Each stretch of rows that is of one department."""
        groups = groupby(range(len(self.machines)), lambda row: self.machines[row].department)
        return [(name, range(rows[0], rows[-1] + 1)) for name, group in groups if (rows := list(group))]

    @cached_property
    def plant_shifts(self) -> list[int]:
        """By day from 0: the most shifts that any machine has."""
        return [int(most) for most in np.max(self.shifts, axis=0, initial=0 if self.machines else 3)]

    def bars(self, row: int) -> tuple[Bar, ...]:
        if row not in self._bars:
            runs = self._runs.get(self.machines[row].name, ())
            shown = (run for run in runs if length(clipped(run, 1, self.problem.days)) > 0)
            self._bars[row] = tuple(self._bar(row, run) for run in shown)
        return self._bars[row]

    def bar_at(self, row: int, day: int) -> Bar | None:
        return next((bar for bar in self.bars(row) if bar.first_day <= day <= bar.last_day), None)

    def pins(self, row: int) -> list[Pin]:
        return self._pins.get(self.machines[row].name, [])

    def pin_at(self, row: int, day: int) -> Pin | None:
        return next((pin for pin in self.pins(row) if pin.first_day <= day <= pin.last_day), None)

    def orders_of(self, product: str | None) -> list[Fulfilment]:
        orders = (order for order in self.evaluation.orders if order.product == product and order.quantity)
        return sorted(orders, key=lambda order: order.due)

    def late_days(self, order: Fulfilment) -> range:
        """The days after its due day on which it is still being made."""
        return range(order.due + 1, (order.day_complete or self.problem.days) + 1)

    def _bar(self, row: int, run: Run) -> Bar:
        first, last = max(1, run.first_day), min(self.problem.days, run.last_day)
        starts = tuple((np.flatnonzero(self.detail.starts[row, first - 1 : last]) + first).tolist())
        return Bar(
            run,
            first,
            last,
            changeovers=starts,
            carried_over=first not in starts and run.product in self.month.products,
            late_orders=tuple(
                order
                for order in self.late_orders
                if order.product == run.product and first < self.late_days(order).stop
            ),
            violations=tuple(violation for violation in self.violations if self._concerns(violation, run)),
        )

    def _concerns(self, violation: Violation, run: Run) -> bool:
        if violation.rule == "changeovers":
            return run.first_day == violation.day
        if violation.rule == "pin":
            pins = self._pins.get(run.machine, ()) if violation.machine == run.machine else ()
            return any(pin.product != run.product and overlap(pin, run) for pin in pins)
        here = violation.machine in (None, run.machine) and violation.product == run.product
        return here and run.first_day <= violation.day <= run.last_day
