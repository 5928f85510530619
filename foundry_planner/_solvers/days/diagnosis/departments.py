"""Sets of departments that have less time by some day than the orders confined to them need."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.month import Bools, Ints, Month
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason
from foundry_planner._solvers.days.diagnosis.counting import Finding, day_in, in_shifts, orders_due, severity
from foundry_planner._solvers.days.diagnosis.cut import overloaded_sets
from foundry_planner._solvers.days.diagnosis.plant_time import (
    PlantTime,
    able_departments,
    has_short_days,
    time_in_days,
    time_in_shifts,
)
from foundry_planner._solvers.days.diagnosis.products import Needs
from foundry_planner._solvers.diagnosis.wording import sentences
from foundry_planner._text import Day, Message, Names


class _Shortage(NamedTuple):
    """A set of departments is short of this many shifts by that day."""

    shifts: int
    column: int


class _Tally(NamedTuple):
    """A tally sets what some products need against what their departments have, in one unit."""

    needed: int
    """With changeovers."""
    open: int
    left_by_pins: int


def count_departments(problem: Problem, month: Month, needs: Needs) -> list[Finding]:
    """One finding for each overloaded set, on its worst day. The set short of the most comes first."""
    able = able_departments(month)
    shifts, days = time_in_shifts(month), time_in_days(month)
    worst = _worst_shortages(able, needs, (shifts, days) if has_short_days(month) else (days,))

    findings = []
    for group in sorted(worst, key=worst.__getitem__, reverse=True):
        column = worst[group].column
        products = np.flatnonzero(_confined(able, group) & (needs.shifts[:, column] > 0))
        orders = orders_due(problem, month, products, column)
        count = _Count(needs, sorted(group), products, column, day_in(problem, column))
        kind, how_bad, numbers = count.simplest(shifts, days)
        rates = month.rate[:, products]
        if ((rates > 0) & (rates < rates.max(axis=0))).any():
            numbers = sentences(numbers, Message("Each product is counted at its best rate."))
        message = sentences(_who(month, group, len(orders)), numbers)
        reason = Reason(kind, message, orders, column + month.first_day, proven=True)
        findings.append(Finding(reason, group, how_bad))
    return findings


def _worst_shortages(
    able: Bools, needs: Needs, times: tuple[PlantTime, ...]
) -> dict[frozenset[int], _Shortage]:
    choices = [np.flatnonzero(of_product).tolist() for of_product in able.T]
    products = np.arange(len(choices))
    worst: dict[frozenset[int], _Shortage] = {}
    for time in times:
        for column in needs.due_days:
            amounts = time.beyond_pins(needs.attainable[:, column], products, column)
            jobs = [
                (amount, choice) for amount, choice in zip(amounts.tolist(), choices, strict=True) if amount
            ]
            for group in overloaded_sets(jobs, time.unpinned[:, column].tolist()):
                short = amounts[_confined(able, group)].sum() - time.unpinned[list(group), column].sum()
                shortage = _Shortage(int(short) * time.shifts_per_unit, column)
                worst[group] = max(worst.get(group, shortage), shortage)
    return worst


def _confined(able: Bools, group: frozenset[int]) -> Bools:
    """[product]; no other department can make it."""
    confined: Bools = able[list(group)].sum(axis=0) == able.sum(axis=0)
    return confined


def _who(month: Month, group: frozenset[int], orders: int) -> Message:
    names = Names(tuple(month.departments[d] for d in sorted(group)))
    if group == set(month.department.tolist()):
        return Message("{n} [order is|orders are] more than the whole plant can make in time.", n=orders)
    if len(group) == 1:
        return Message("{n} [order|orders] can only run in department {name}.", n=orders, name=names)
    return Message("{n} [order|orders] can only run in departments {names}.", n=orders, names=names)


@dataclass(frozen=True)
class _Count:
    """A count puts one overload into numbers that a planner can check by hand."""

    needs: Needs
    departments: list[int]
    products: Ints
    column: int
    day: Day

    def simplest(self, shifts: PlantTime, days: PlantTime) -> tuple[str, float, Message]:
        """The kind, severity and words of the easiest count that shows the overload."""
        work = int(self.needs.shifts[self.products, self.column].sum())
        by_shifts, by_days = self._tally(shifts), self._tally(days)
        if work > by_shifts.open:
            message = Message(
                "They need {shifts} by {day}, out of {has} available.",
                shifts=in_shifts(work),
                day=self.day,
                has=by_shifts.open,
            )
            return "departments", severity(work, by_shifts.open), message
        only_with_pins = by_days.needed <= by_days.open
        if by_shifts.needed > (by_shifts.left_by_pins if only_with_pins else by_shifts.open):
            tally = by_shifts
            message = Message(
                "They need {shifts} by {day} and at least {n} more for changeovers, out of {has} available.",
                shifts=in_shifts(work),
                day=self.day,
                n=tally.needed - work,
                has=tally.open,
            )
        else:
            tally = by_days
            message = Message(
                "With a shift for each changeover and each product rounded up to whole days, they need "
                "{n} [machine-day|machine-days] by {day}, out of {has} available.",
                n=tally.needed,
                day=self.day,
                has=tally.open,
            )
        if tally.needed > tally.open:
            return "departments", severity(tally.needed, tally.open), message
        left = tally.left_by_pins
        pins = Message(
            "Pins hold {n} of those for other work, which leaves {left}.", n=tally.open - left, left=left
        )
        return "pins", severity(tally.needed, left), sentences(message, pins)

    def _tally(self, time: PlantTime) -> _Tally:
        at = (self.products, self.column)
        needed = time.taken_by(self.needs.shifts[at] + self.needs.changeovers[at])
        # A product's own pins are of use to it, but only as far as it needs them.
        left = time.unpinned[self.departments, self.column].sum() + np.minimum(needed, time.pinned[at]).sum()
        return _Tally(int(needed.sum()), int(time.open[self.departments, self.column].sum()), int(left))
