"""Sets of departments that have less time by some day than the orders confined to them need."""

from dataclasses import dataclass

import numpy as np

from foundry_planner._model.days.month import IDLE, Bools, Ints, Month
from foundry_planner._model.problem import SHIFTS_PER_DAY, Problem
from foundry_planner._model.result import Reason
from foundry_planner._solvers.days.diagnosis.counting import (
    Finding,
    day_in,
    in_shifts,
    orders_due,
    sentences,
    severity,
)
from foundry_planner._solvers.days.diagnosis.cut import overloaded_sets
from foundry_planner._solvers.days.diagnosis.products import Needs
from foundry_planner._text import Day, Message, Names


@dataclass(frozen=True, eq=False)
class _Time:
    """The plant's time up to each day's end, in shifts or in machine-days."""

    unit: int
    """The most shifts in one."""
    open: Ints
    """[department, day]"""
    unpinned: Ints
    """[department, day]"""
    pinned: Ints
    """[product, day]"""

    def of(self, shifts: Ints) -> Ints:
        return -(-shifts // self.unit)

    def beyond_pins(self, shifts: Ints, column: int) -> Ints:
        """[product]; what its own pins do not give it."""
        rest: Ints = np.maximum(0, self.of(shifts[:, column]) - self.pinned[:, column])
        return rest


def count_departments(problem: Problem, month: Month, needs: Needs) -> list[Finding]:
    """One finding for each overloaded set, on its worst day. The set short of the most comes first."""
    able = np.zeros((len(month.departments), len(month.products)), dtype=bool)
    able[month.department] = month.rate > 0
    choices = [np.flatnonzero(column).tolist() for column in able.T]
    shifts, days = _time(month, month.shifts, 1), _time(month, np.sign(month.shifts), SHIFTS_PER_DAY)
    # Without short days, whatever fits in whole days fits in shifts.
    measures = (shifts, days) if (month.shifts % SHIFTS_PER_DAY).any() else (days,)

    worst: dict[frozenset[int], tuple[int, int]] = {}
    for time in measures:
        for column in needs.due_days:
            amounts = time.beyond_pins(needs.attainable, column)
            jobs = [job for job in zip(amounts.tolist(), choices, strict=True) if job[0]]
            for group in overloaded_sets(jobs, time.unpinned[:, column].tolist()):
                short = amounts[_confined(able, group)].sum() - time.unpinned[list(group), column].sum()
                worst[group] = max(worst.get(group, (0, 0)), (int(short) * time.unit, column))

    findings = []
    for group, (_, column) in sorted(worst.items(), key=lambda item: item[1], reverse=True):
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


def _time(month: Month, amounts: Ints, unit: int) -> _Time:
    total, unpinned = np.zeros((2, len(month.departments), month.days), dtype=np.int64)
    pinned = np.zeros(month.need.shape, dtype=np.int64)
    machines, columns = np.nonzero(month.pinned != IDLE)
    np.add.at(total, month.department, amounts)
    np.add.at(unpinned, month.department, amounts * (month.pinned == IDLE))
    np.add.at(pinned, (month.pinned[machines, columns], columns), amounts[machines, columns])
    return _Time(unit, total.cumsum(axis=1), unpinned.cumsum(axis=1), pinned.cumsum(axis=1))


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
    needs: Needs
    departments: list[int]
    products: Ints
    column: int
    day: Day

    def simplest(self, shifts: _Time, days: _Time) -> tuple[str, float, Message]:
        """The kind, severity and words of the easiest count that shows the overload."""
        work = int(self.needs.shifts[self.products, self.column].sum())
        (needed, has, left), (days_needed, has_days, days_left) = self._in(shifts), self._in(days)
        if work > has:
            message = Message(
                "They need {shifts} by {day}, out of {has} available.",
                shifts=in_shifts(work),
                day=self.day,
                has=has,
            )
            return "departments", severity(work, has), message
        if needed > has or (days_needed <= has_days and needed > left):
            message = Message(
                "They need {shifts} by {day} and at least {n} more for changeovers, out of {has} available.",
                shifts=in_shifts(work),
                day=self.day,
                n=needed - work,
                has=has,
            )
        else:
            needed, has, left = days_needed, has_days, days_left
            message = Message(
                "With a shift for each changeover and each product rounded up to whole days, they need "
                "{n} [machine-day|machine-days] by {day}, out of {has} available.",
                n=needed,
                day=self.day,
                has=has,
            )
        if needed > has:
            return "departments", severity(needed, has), message
        pins = Message("Pins hold {n} of those for other work, which leaves {left}.", n=has - left, left=left)
        return "pins", severity(needed, left), sentences(message, pins)

    def _in(self, time: _Time) -> tuple[int, int, int]:
        """What is needed with changeovers, what is open, and what the pins leave of that."""
        at = (self.products, self.column)
        needed = time.of(self.needs.shifts[at] + self.needs.changeovers[at])
        left = time.unpinned[self.departments, self.column].sum() + np.minimum(needed, time.pinned[at]).sum()
        return int(needed.sum()), int(time.open[self.departments, self.column].sum()), int(left)
