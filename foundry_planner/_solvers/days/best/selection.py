"""Which orders could be on time together if only the plant's total time counted, solved with HiGHS.

The program has one choice for each order. By each day it holds every department to its machine-days
and its shifts, and the setters to their changeovers. It knows nothing of single machines or of the
order of runs, so the orders that any legal plan has on time are a solution. Its optimum is therefore
a bound, and its solution a good set to try first.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np
from highspy import HighsModelStatus

from foundry_planner._model.days.month import Bools, Floats, Ints
from foundry_planner._solvers.days.best.targets import Choice, Targets
from foundry_planner._solvers.days.diagnosis.counting import changeovers_possible
from foundry_planner._solvers.days.diagnosis.plant_time import (
    able_departments,
    has_short_days,
    time_in_days,
    time_in_shifts,
)
from foundry_planner._solvers.highs import Program

_SLACK = 1e-3
"""Added to a solver's bound before it is rounded down, far more than its tolerances."""
_TOLERANCE = 1e-7
_MOST_WHOLE_CHOICES = 250
"""With more orders than this, only the linear relaxation is solved."""
_RELAXED_OPTIONS: dict[str, str | float] = {"solver": "ipm", "run_crossover": "off"}
"""With thousands of orders, the interior point method takes a third of the simplex method's time."""
_WHOLE_OPTIONS: dict[str, str | float] = {"presolve": "off", "mip_rel_gap": 0.0, "mip_max_nodes": 30}
"""HiGHS's presolve has been known to cut off solutions of integer programs, and a bound rests on this one."""


@dataclass(frozen=True)
class Selection:
    """A selection is a set of orders that fits by the totals, and the most that any set could be worth."""

    chosen: Choice
    most_value: float


class SelectionModel:
    """The selection model builds the program once, and solves it for any values of the orders."""

    def __init__(self, targets: Targets) -> None:
        month = targets.month
        self._targets, self._listed = targets, list(targets)
        self._program = Program()
        self._kept = self._program.add_columns(0.0, np.ones(len(self._listed)), integer=True)
        self._products = month.order_product[[target.order for target in self._listed]]
        self._days = np.array([target.day for target in self._listed], dtype=np.int64)
        changeovers = np.array([target.changeovers for target in self._listed], dtype=np.int64)
        shifts = np.array([target.shifts for target in self._listed], dtype=np.int64) + changeovers

        # A step is one due day of one product. Targets are listed by product, day and size.
        self._starts_step = np.diff(self._products * month.days + self._days, prepend=-1) > 0
        self._add_serving_order()
        times = (
            [time_in_days(month), time_in_shifts(month)] if has_short_days(month) else [time_in_days(month)]
        )
        for time in times:
            taken = time.beyond_pins(shifts, self._products, self._days)
            self._add_resource(taken, able_departments(month), time.unpinned)
        if month.changeover_cap < len(month.machines):
            possible = changeovers_possible(month, month.rate.sum(axis=1) > 0)
            self._add_resource(changeovers, np.ones((1, len(month.products)), dtype=bool), possible[None])

    def solve(self, order_values: Floats, should_stop: Callable[[], bool]) -> Selection | None:
        """None if it was stopped before it had a solution."""
        values = order_values[[target.order for target in self._listed]]
        # The solver's tolerances are absolute, so it sees values of at most 1.
        scale = float(values.max())
        relaxed = len(values) > _MOST_WHOLE_CHOICES
        highs = self._program.to_highs(relaxed=relaxed)
        highs.changeColsCost(len(values), self._kept.astype(np.int32), -values / scale)
        for option, value in (_RELAXED_OPTIONS if relaxed else _WHOLE_OPTIONS).items():
            highs.setOptionValue(option, value)
        for callback in (highs.cbSimplexInterrupt, highs.cbIpmInterrupt, highs.cbMipInterrupt):
            callback.subscribe(lambda event: event.interrupt(should_stop()))
        highs.run()

        solution, info = highs.getSolution(), highs.getInfo()
        if not solution.value_valid or (relaxed and highs.getModelStatus() != HighsModelStatus.kOptimal):
            return None
        bound = -scale * (info.objective_function_value if relaxed else info.mip_dual_bound)
        bound = min(bound, float(values.sum()))
        if (values == values.round()).all():
            bound = math.floor(bound + _SLACK * scale)
        else:
            bound -= _TOLERANCE * scale  # So that a plan which meets the bound is seen to.
        chosen: Choice = [[] for _ in self._targets.all]
        for index in np.flatnonzero(np.array(solution.col_value)[self._kept] > 0.9).tolist():
            chosen[self._products[index]].append(self._listed[index])
        return Selection(chosen, bound)

    def _add_serving_order(self) -> None:
        """Of a product's orders due on one day, none is on time unless the one served before it is."""
        later = np.flatnonzero(~self._starts_step)
        rows = self._program.add_rows(np.zeros(len(later)), np.inf)
        self._program.put(rows, self._kept[later - 1])
        self._program.put(rows, self._kept[later], -1.0)

    def _add_resource(self, taken: Ints, able: Bools, available: Ints) -> None:
        """`taken` is by target, `able` is [source, product], and `available` is cumulative [source, day]."""
        program, first = self._program, np.flatnonzero(self._starts_step)
        step = self._starts_step.cumsum() - 1
        products, days = self._products[first], self._days[first]
        goes_on = np.flatnonzero(np.diff(products, prepend=-1) == 0)
        drawn = program.add_columns(np.zeros(len(first)), np.inf, integer=False)
        self._draw(drawn, able[:, products], days, available)

        def add_running_total(less_by_target: Ints) -> Ints:
            """[step]; what the product has drawn so far, less so much for each kept target so far."""
            totals = program.add_columns(np.zeros(len(first)), np.inf, integer=False)
            rows = program.add_rows(np.zeros(len(first)), 0.0)
            program.put(rows, totals)
            program.put(rows[goes_on], totals[goes_on - 1], -1.0)
            program.put(rows, drawn, -1.0)
            program.put(rows[step], self._kept, less_by_target)
            return totals

        # By each due day, a product has drawn all that its last kept target of that day takes.
        enough = program.add_rows(np.zeros(len(first)), np.inf)
        program.put(enough, add_running_total(np.zeros_like(taken)))
        program.put(enough[step], self._kept, -np.where(self._starts_step, taken, np.diff(taken, prepend=0)))
        # It has also drawn each kept target's own part. That follows for whole choices, and keeps
        # fractional ones from using the same time for several due days.
        if len(goes_on):
            add_running_total(self._own_parts(taken))

    def _own_parts(self, taken: Ints) -> Ints:
        """[target]; parts that add up, as far as any target of a product, to no more than it takes."""
        parts = []
        for _, indices in groupby(range(len(taken)), key=self._products.__getitem__):
            # A later due day may need fewer changeovers, so each counts as the least of those from it on.
            never_falling = np.minimum.accumulate(taken[list(indices)][::-1])[::-1]
            parts += [after - before for before, after in pairwise([0, *never_falling.tolist()])]
        return np.array(parts, dtype=np.int64)

    def _draw(self, drawn: Ints, able: Bools, days: Ints, available: Ints) -> None:
        """What a step draws comes from its [source, step] able sources, out of what is left by its day."""
        program = self._program
        new_each_day = np.diff(available, prepend=0)
        balance = program.add_rows(new_each_day, new_each_day)
        left = program.add_columns(np.zeros(available.shape), np.inf, integer=False)
        program.put(balance, left)
        program.put(balance[:, 1:], left[:, :-1], -1.0)
        # Steps with the same day and the same sources share their columns.
        kinds, kind_of_step = np.unique(np.vstack([days, able]), axis=1, return_inverse=True)
        shared_out = program.add_rows(np.zeros(kinds.shape[1]), 0.0)
        program.put(shared_out[kind_of_step.ravel()], drawn, -1.0)
        sources, of_kind = np.nonzero(kinds[1:])
        shares = program.add_columns(np.zeros(len(sources)), np.inf, integer=False)
        program.put(shared_out[of_kind], shares)
        program.put(balance[sources, kinds[0, of_kind]], shares)
