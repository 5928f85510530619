"""The runs of an hour plan as they take place, with what each of them waits for."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from foundry_planner._model.detail import Detail
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.hours.judging import halves_of
from foundry_planner._model.hours.measure import Measures
from foundry_planner._model.hours.shop import EMPTY
from foundry_planner._model.hours.waiting import Waits
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem
from foundry_planner._model.timing import Period, TimedRun
from foundry_planner._model.watched import WatchedPeriods


class HourTimer:
    """It times the runs of one hour plan, a machine at a time."""

    def __init__(
        self, problem: Problem, plan: Plan, detail: Detail, late_orders: Sequence[Fulfilment]
    ) -> None:
        self._problem, self._halves = problem, halves_of(problem, plan)
        self._watched = WatchedPeriods(problem, late_orders)
        self._waits = Waits(problem, self._halves.ahead)
        self._runs: defaultdict[tuple[str, str], list[Run]] = defaultdict(list)
        for run in plan.runs:
            if run.start_minute < run.end_minute:
                self._runs[run.machine, run.product].append(run)

    def runs_on(self, row: int) -> Iterator[TimedRun]:
        timed: list[TimedRun] = []
        for half in self._halves.both:
            first, end = np.searchsorted(half.timetable.machine, [row, row + 1]).tolist()
            for part in (self._timed(half, entry) for entry in range(first, end)):
                if timed and timed[-1].run == part.run and not part.changeover:
                    timed[-1] = self._joined(timed[-1], part)
                else:
                    timed.append(part)
        return map(self._watched.marked, timed)

    def _timed(self, half: Measures, entry: int) -> TimedRun:
        shop, timetable = half.shop, half.timetable
        machine = self._problem.machines[timetable.machine.item(entry)]
        period = Period(timetable.start.item(entry), timetable.end.item(entry))
        runs = self._runs[machine.name, shop.products[timetable.product.item(entry)]]
        changes, held = timetable.changes.item(entry), timetable.held.item(entry)
        return TimedRun(
            run=runs[bisect_right(runs, period.start_minute, key=lambda run: run.start_minute) - 1],
            department=machine.department,
            period=period,
            changeover=changes,
            changeover_minutes=timetable.changeover_minutes.item(entry),
            running_from=timetable.running_from.item(entry),
            die_change=changes and not timetable.keeps_die.item(entry),
            pieces=timetable.pieces.item(entry),
            previous_product=None if held == EMPTY else shop.products[held],
            carried_over=timetable.is_first.item(entry) and not changes,
            waits_for=self._waits.of(entry) if half is self._halves.ahead else None,
        )

    @staticmethod
    def _joined(past: TimedRun, ahead: TimedRun) -> TimedRun:
        """A run that is under way, whose changeover may be under way too."""
        is_set_up = ahead.running_from == ahead.start_minute
        return replace(
            past,
            period=Period(past.start_minute, ahead.end_minute),
            running_from=past.running_from if is_set_up else ahead.running_from,
            pieces=past.pieces + ahead.pieces,
        )
