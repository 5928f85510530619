"""A result arranged in rows: everything that is drawn, on screen or on paper."""

import math
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from foundry_planner._gui.schedule.bar import Bar
from foundry_planner._gui.schedule.closed_time import Periods, closed_time_of, gaps_in
from foundry_planner._gui.schedule.lanes import Lane, RowsBy, die_lanes, machine_lanes, setter_lanes
from foundry_planner._gui.schedule.look_alikes import look_alikes_in
from foundry_planner._gui.schedule.short_names import ShortNames, short_names
from foundry_planner._model.calendar import open_times, shifts_of
from foundry_planner._model.detail import Violation
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.palette import colourings_of
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import SHIFTS_PER_DAY
from foundry_planner._model.result import Result
from foundry_planner._model.spans import by_machine, next_run, overlap, period_of, pinned_runs
from foundry_planner._model.timing import MINUTES_PER_DAY, Period, TimedRun


class Stretch(NamedTuple):
    """This is a period in one row."""

    row: int
    period: Period


class Board:
    """It arranges a result for drawing. Rows are laid out when first asked for, as most are out of view."""

    def __init__(self, result: Result, *, planned: bool = True, rows_by: RowsBy = RowsBy.MACHINE) -> None:
        self.result, self.problem, self.evaluation = result, result.problem, result.evaluation
        self.rows_by = rows_by
        self.planned = planned
        """False before a solve, when it would be no news that every order is late."""
        self.detail = detail_of(self.evaluation)
        self.machines = self.problem.machines
        self.row_of = {machine.name: row for row, machine in enumerate(self.machines)}
        """The place of each machine, which is its row only while rows are by machine."""
        self.late_orders = self.evaluation.shortfalls if planned else ()
        self.violations = self.evaluation.violations if planned else ()
        self.floor_misses = self.evaluation.floor_misses if planned else ()
        self._pins = by_machine(pinned_runs(self.problem))
        self._bars: dict[int, tuple[Bar, ...]] = {}
        self._look_alikes: dict[int, set[Run]] = {}

    @cached_property
    def lanes(self) -> list[Lane]:
        if self.rows_by is RowsBy.MACHINE:
            return machine_lanes(self.problem)
        arrange = die_lanes if self.rows_by is RowsBy.DIE else setter_lanes
        return arrange(self.problem, [self.bars_on(machine) for machine in range(len(self.machines))])

    @cached_property
    def groups(self) -> list[tuple[str, range]]:
        """Each stretch of rows that is of one department or die."""
        stretches, first = [], 0
        for name, lanes in groupby(self.lanes, lambda lane: lane.group):
            stop = first + len(list(lanes))
            stretches.append((name, range(first, stop)))
            first = stop
        return stretches

    @cached_property
    def shifts(self) -> NDArray[np.int64]:
        """[machine, day]"""
        return shifts_of(self.problem)

    @cached_property
    def plant_shifts(self) -> list[int]:
        """By day from 0: the most shifts that any machine has. In an hour plan a part of one counts."""
        if not self.machines:
            return [SHIFTS_PER_DAY] * self.problem.days
        most = np.max(self.shifts, axis=0)
        if self.problem.by_hour:
            most = np.maximum(most, np.any([time.minutes for time in open_times(self.problem)], axis=0))
        return [int(shifts) for shifts in most]

    def machine_at(self, row: int) -> str | None:
        """None in the row of a die or a setter."""
        return self.machines[row].name if self.rows_by is RowsBy.MACHINE else None

    def closed(self, row: int) -> Periods:
        closed = closed_time_of(self.problem)
        return closed.of_machines[row] if self.rows_by is RowsBy.MACHINE else closed.of_plant

    def is_open_during(self, row: int, period: Period) -> bool:
        """At any minute of it."""
        return bool(gaps_in(period, self.closed(row)))

    def bars(self, row: int) -> tuple[Bar, ...]:
        return self.bars_on(row) if self.rows_by is RowsBy.MACHINE else self.lanes[row].bars

    def bars_on(self, machine: int) -> tuple[Bar, ...]:
        if machine not in self._bars:
            timed_runs = self.evaluation.runs_on(self.machines[machine].name)
            runs = [tuple(parts) for _, parts in groupby(timed_runs, lambda timed: timed.run)]
            self._bars[machine] = tuple(Bar.of(parts, self._violations_of(parts[0])) for parts in runs)
        return self._bars[machine]

    def look_alikes(self, row: int) -> set[Run]:
        if row not in self._look_alikes:
            rows = (other for other in (row - 1, row + 1) if 0 <= other < len(self.lanes))
            across = [bar for other in rows for bar in self.bars(other)]
            self._look_alikes[row] = look_alikes_in(self.problem, self.bars(row), across)
        return self._look_alikes[row]

    @cached_property
    def has_repeated_colours(self) -> bool:
        return any(colouring.place for colouring in colourings_of(self.problem).values())

    @cached_property
    def short_run_days(self) -> float:
        """The length that a quarter of the runs do not pass."""
        lengths = sorted(run.end_minute - run.start_minute for run in self.result.plan.runs)
        return lengths[len(lengths) // 4] / MINUTES_PER_DAY if lengths else math.inf

    @cached_property
    def short_names(self) -> ShortNames:
        """Of what the bars are named after."""
        named = self.problem.products if self.rows_by is RowsBy.MACHINE else self.machines
        return short_names(tuple(thing.name for thing in named))

    def bar_at(self, row: int, minute: int, reach: float = 0) -> Bar | None:
        """A bar that is shorter than twice `reach` counts as that long, and comes before its neighbours."""
        bars = self.bars(row)
        short = [bar for bar in bars if bar.period.end_minute - bar.period.start_minute < 2 * reach]

        def distance(bar: Bar) -> float:
            return abs(sum(bar.period) / 2 - minute)

        if near := [bar for bar in short if distance(bar) <= reach]:
            return min(near, key=distance)
        return next((bar for bar in bars if bar.period.start_minute <= minute < bar.period.end_minute), None)

    def stretches_of(self, runs: Iterable[Run]) -> list[Stretch]:
        """Where these runs, or parts of runs, are drawn."""
        if self.rows_by is RowsBy.MACHINE:
            return [
                Stretch(self.row_of[run.machine], period_of(run))
                for run in runs
                if run.machine in self.row_of
            ]
        return [
            Stretch(row, shared)
            for run in runs
            for row, period in self._stretches[run.machine, run.product]
            if (shared := period.shared_with(period_of(run)))
        ]

    def pins(self, row: int) -> list[Run]:
        return self._pins.get(self.machine_at(row) or "", [])

    def pin_at(self, row: int, minute: int) -> Run | None:
        return next((pin for pin in self.pins(row) if pin.start_minute <= minute < pin.end_minute), None)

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

    @cached_property
    def _stretches(self) -> defaultdict[tuple[str, str], list[Stretch]]:
        """By machine and product."""
        stretches = defaultdict(list)
        for row, lane in enumerate(self.lanes):
            for bar in lane.bars:
                stretches[bar.run.machine, bar.run.product].append(Stretch(row, bar.period))
        return stretches

    @cached_property
    def _violations_by_machine(self) -> defaultdict[str | None, list[Violation]]:
        by_place = defaultdict(list)
        for violation in self.violations:
            by_place[violation.machine].append(violation)
        return by_place

    def _violations_of(self, timed: TimedRun) -> tuple[Violation, ...]:
        near = (*self._violations_by_machine[timed.machine], *self._violations_by_machine[None])
        return tuple(violation for violation in near if self._concerns(violation, timed))

    def _concerns(self, violation: Violation, timed: TimedRun) -> bool:
        run = timed.run
        if violation.rule == "changeovers":
            return timed.changeover and run.first_day == violation.day
        if violation.rule == "pin":
            return any(
                pin.product != run.product and overlap(pin, run) for pin in self._pins.get(run.machine, ())
            )
        if violation.product != run.product:
            return False
        if violation.minute is None:
            return run.first_day <= violation.day <= run.last_day
        runs = (other.run for other in self.evaluation.runs_on(run.machine))
        return run == next_run(runs, run.machine, run.product, violation.minute)
