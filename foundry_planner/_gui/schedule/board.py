"""A result arranged by machine and day: everything that is drawn, on screen or on paper."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np

from foundry_planner._model.calendar import shifts_of
from foundry_planner._model.detail import Violation
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import SHIFTS_PER_DAY, Pin
from foundry_planner._model.result import Result
from foundry_planner._model.spans import by_machine, overlap
from foundry_planner._model.timing import Period, TimedRun


@dataclass(frozen=True)
class Bar:
    """This is one run of the plan, as it is drawn and picked."""

    run: Run
    parts: tuple[TimedRun, ...]
    """In mid-month, a run that was not really mounted has a second one from today."""
    violations: tuple[Violation, ...]

    @cached_property
    def period(self) -> Period:
        return Period(self.parts[0].start_minute, self.parts[-1].end_minute)

    @cached_property
    def first_day(self) -> int:
        return self.period.first_day

    @cached_property
    def last_day(self) -> int:
        return self.period.last_day

    @cached_property
    def changeovers(self) -> list[Period]:
        return [part.changeover_period for part in self.parts if part.changeover]

    @property
    def carried_over(self) -> bool:
        return self.parts[0].carried_over

    @cached_property
    def pinned(self) -> bool:
        return any(part.pinned for part in self.parts)

    @cached_property
    def late(self) -> bool:
        return any(part.late for part in self.parts)


class Board:
    """It arranges a result for drawing. Rows are laid out when first asked for, as most are out of view."""

    def __init__(self, result: Result, *, planned: bool = True) -> None:
        self.result, self.problem, self.evaluation = result, result.problem, result.evaluation
        self.planned = planned
        """False before a solve, when it would be no news that every order is late."""
        self.detail = detail_of(self.evaluation)
        self.machines = self.problem.machines
        self.row_of = {machine.name: row for row, machine in enumerate(self.machines)}
        self.shifts = shifts_of(self.problem)
        self.late_orders = self.evaluation.shortfalls if planned else ()
        self.violations = self.evaluation.violations if planned else ()
        self.floor_misses = self.evaluation.floor_misses if planned else ()
        self._pins = by_machine(self.problem.pins)
        self._bars: dict[int, tuple[Bar, ...]] = {}

    @cached_property
    def departments(self) -> list[tuple[str, range]]:
        """Each stretch of rows that is of one department."""
        stretches, first = [], 0
        for name, machines in groupby(self.machines, lambda machine: machine.department):
            stop = first + len(list(machines))
            stretches.append((name, range(first, stop)))
            first = stop
        return stretches

    @cached_property
    def plant_shifts(self) -> list[int]:
        """By day from 0: the most shifts that any machine has."""
        if not self.machines:
            return [SHIFTS_PER_DAY] * self.problem.days
        return [int(most) for most in np.max(self.shifts, axis=0)]

    def bars(self, row: int) -> tuple[Bar, ...]:
        if row not in self._bars:
            timed_runs = self.evaluation.runs_on(self.machines[row].name)
            self._bars[row] = tuple(
                Bar(run, tuple(parts), self._violations_of(run))
                for run, parts in groupby(timed_runs, lambda timed: timed.run)
            )
        return self._bars[row]

    def bar_at(self, row: int, day: int) -> Bar | None:
        return next((bar for bar in self.bars(row) if bar.first_day <= day <= bar.last_day), None)

    def pins(self, row: int) -> list[Pin]:
        return self._pins.get(self.machines[row].name, [])

    def pin_at(self, row: int, day: int) -> Pin | None:
        return next((pin for pin in self.pins(row) if pin.first_day <= day <= pin.last_day), None)

    def orders_of(self, product: str | None) -> list[Fulfilment]:
        """Those of which something is planned, by due day."""
        return self._orders[product] if product else []

    @cached_property
    def _orders(self) -> defaultdict[str, list[Fulfilment]]:
        by_product = defaultdict(list)
        for order in sorted(self.evaluation.orders, key=lambda order: order.due):
            if order.quantity:
                by_product[order.product].append(order)
        return by_product

    def _violations_of(self, run: Run) -> tuple[Violation, ...]:
        return tuple(violation for violation in self.violations if self._concerns(violation, run))

    def _concerns(self, violation: Violation, run: Run) -> bool:
        if violation.rule == "changeovers":
            return run.first_day == violation.day
        if violation.rule == "pin":
            pins = self._pins.get(run.machine, ()) if violation.machine == run.machine else ()
            return any(pin.product != run.product and overlap(pin, run) for pin in pins)
        here = violation.machine in (None, run.machine) and violation.product == run.product
        return here and run.first_day <= violation.day <= run.last_day
