"""A plan as a sequence of lots on each machine, where a lot may slide while its pieces stay on time.

This is the state of the packing search. It is always legal, and knows nothing of the floor. It is
plain Python, since numpy costs more than it saves on steps this small. For the same reason `Slot`
and `Gap` are plain tuples, which are unpacked into names where they are used.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.month import Grid, Month
from foundry_planner._solvers.days.best.timeline import timelines_of


class Span(NamedTuple):
    """A stretch of days that includes both its ends."""

    first: int
    last: int


@dataclass(slots=True, eq=False)
class Lot:
    """A promise to make pieces of a product in one run. It is never changed, only replaced."""

    product: int
    machine: int
    changeovers: int
    """0 for the run that carries on from the day before the first."""
    work: int
    """Shifts, with the changeover."""
    latest: int
    """The last day on which it can start and keep its promise."""
    pieces: tuple[float, ...]
    """Promised by each of the product's due days."""
    pin: Span | None = None
    """Days that it must cover."""


Slot = tuple[int, int, Lot]
"""First day, last day, lot."""
Row = tuple[Slot, ...]
Gap = tuple[int, int, int, int]
"""Shifts, first day, last day, position in the row: the room there once neighbours are pushed aside."""


class Board:
    """The board holds every machine's row of lots, and a journal so that a trial can be taken back."""

    def __init__(self, month: Month) -> None:
        self.month = month
        self.days = month.days
        self.timeline = timelines_of(month.shifts)
        machines = range(len(month.machines))
        able_machines = (month.rate > 0).sum(axis=0)
        self.dies: list[float] = np.where(month.dies < able_machines, month.dies, np.inf).tolist()
        """[product]; infinite where the machines run out before the dies do."""
        self.cap = month.changeover_cap
        self.capped = self.cap < len(machines)
        self.rows: list[Row] = [() for _ in machines]
        self.gaps = [self._gaps_of(machine, ()) for machine in machines]
        self.lots: list[tuple[Lot, ...]] = [() for _ in month.products]
        self.starts = [0] * (self.days + 1)
        """[day]; changeovers. Kept only when they are capped."""
        self._old_rows: dict[int, tuple[Row, list[Gap]]] = {}
        self._old_lots: dict[int, tuple[Lot, ...]] = {}

    def grid(self) -> Grid:
        grid = self.month.empty_grid()
        for machine, row in enumerate(self.rows):
            for first, last, lot in row:
                grid[machine, first : last + 1] = lot.product
        return grid

    def commit(self) -> None:
        self._old_rows, self._old_lots = {}, {}

    def roll_back(self) -> None:
        for machine, (row, gaps) in self._old_rows.items():
            self._write(machine, row, gaps)
        for product, lots in self._old_lots.items():
            self.lots[product] = lots
        self.commit()

    def changed_rows(self) -> list[tuple[int, Row, Row]]:
        """(machine, before, after) since the last commit."""
        return [(machine, old, self.rows[machine]) for machine, (old, _) in self._old_rows.items()]

    def position(self, lot: Lot) -> int:
        return [held for _, _, held in self.rows[lot.machine]].index(lot)

    def slot_of(self, lot: Lot) -> Slot:
        return self.rows[lot.machine][self.position(lot)]

    def changeovers_of(self, product: int) -> int:
        return sum([lot.changeovers for lot in self.lots[product]])

    def remove(self, lot: Lot) -> None:
        row, position = self.rows[lot.machine], self.position(lot)
        self._set_row(lot.machine, row[:position] + row[position + 1 :])
        self._set_lots(lot.product, tuple([other for other in self.lots[lot.product] if other is not lot]))

    def put(self, lot: Lot, position: int, first: int) -> None:
        """Place a lot on days that are known to be free and legal."""
        row = self.rows[lot.machine]
        slot = (first, self.end_of(lot, first), lot)
        self._set_row(lot.machine, (*row[:position], slot, *row[position:]))
        self._set_lots(lot.product, (*self.lots[lot.product], lot))

    def insert(self, lot: Lot, position: int, first: int) -> bool:
        """Start a lot on that day, pushing its neighbours aside, unless that breaks a rule."""
        row = self.rows[lot.machine]
        starts = self.starts[:]
        last = self.end_of(lot, first)
        if lot.changeovers and not self._book_start(lot, first, last, starts):
            return False
        new_row = [*row[:position], (first, last, lot), *row[position:]]
        if not self._push_earlier(new_row, position, starts):
            return False
        if not self._push_later(new_row, position, starts):
            return False
        self._set_row(lot.machine, tuple(new_row))
        self._set_lots(lot.product, (*self.lots[lot.product], lot))
        return True

    def end_of(self, lot: Lot, first: int) -> int:
        line = self.timeline[lot.machine]
        last = line.day_reaching[line.shifts_before[first] + lot.work]
        return max(last, lot.pin.last) if lot.pin else last

    def days_with_a_die(self, product: int, ignoring: Lot | None = None) -> list[tuple[int, int]] | None:
        """The first and last day of each stretch with a die to spare; None if there always is one."""
        lots, dies = self.lots[product], self.dies[product]
        if len(lots) - (ignoring in lots) < dies:
            return None
        events = []
        for lot in lots:
            if lot is not ignoring:
                first, last, _ = self.slot_of(lot)
                events += [(first, 1), (last + 1, -1)]
        # On one day a die is given back before it is taken, as -1 sorts first.
        stretches, free_from, in_use = [], 0, 0
        for day, taken in sorted(events):
            in_use += taken
            if taken > 0 and in_use == dies and free_from < day:
                stretches.append((free_from, day - 1))
            elif taken < 0 and in_use == dies - 1:
                free_from = day
        if free_from < self.days:
            stretches.append((free_from, self.days - 1))
        return stretches

    def _book_start(self, lot: Lot, first: int, last: int, starts: list[int]) -> bool:
        """Take a setter from `starts`, if one is free, the machine is open and the run has a die."""
        if starts[first] >= self.cap or self.timeline[lot.machine].next_open[first] != first:
            return False
        with_a_die = self.days_with_a_die(lot.product, lot)
        if with_a_die is not None and not any(
            since <= first and last <= until for since, until in with_a_die
        ):
            return False
        starts[first] += self.capped
        return True

    def _push_earlier(self, row: list[Slot], position: int, starts: list[int]) -> bool:
        """Move the lots before `position` back, each only as far as the one after it demands."""
        taken_from, _, _ = row[position]
        for index in range(position - 1, -1, -1):
            first, last, lot = row[index]
            if last < taken_from:
                break
            starts[first] -= self.capped
            day = self._latest_start(lot, taken_from)
            while day >= 0 and not self._book_start(lot, day, self.end_of(lot, day), starts):
                day -= 1
            if day < 0 or not lot.changeovers:
                return False
            row[index] = (day, self.end_of(lot, day), lot)
            taken_from = day
        return True

    def _push_later(self, row: list[Slot], position: int, starts: list[int]) -> bool:
        """Move the lots after `position` on, each only as far as the one before it demands."""
        _, taken_until, _ = row[position]
        for index in range(position + 1, len(row)):
            first, _, lot = row[index]
            if taken_until < first:
                break
            starts[first] -= self.capped
            day = taken_until + 1
            while day <= lot.latest and not self._book_start(lot, day, self.end_of(lot, day), starts):
                day += 1
            if day > lot.latest:
                return False
            taken_until = self.end_of(lot, day)
            row[index] = (day, taken_until, lot)
        return True

    def _latest_start(self, lot: Lot, limit: int) -> int:
        """The last day on which it can start and be done before day `limit`; -1 if there is none."""
        line = self.timeline[lot.machine]
        may_pass = line.shifts_before[limit] - lot.work
        if may_pass < 0 or (lot.pin and lot.pin.last >= limit):
            return -1
        day = line.last_start[may_pass]
        return day if day < lot.latest else lot.latest

    def _gaps_of(self, machine: int, row: Row) -> list[Gap]:
        """Setters and dies are left out here, so the room may prove smaller."""
        line = self.timeline[machine]
        shifts_before, next_open = line.shifts_before, line.next_open
        # A gap is widest with all lots after it as late as they can be, and all before it as early.
        latest_starts = [self.days]
        for _, _, lot in reversed(row):
            latest_starts.append(self._latest_start(lot, latest_starts[-1]) if lot.changeovers else 0)
        gaps, first = [], next_open[0]
        for position, limit in enumerate(reversed(latest_starts)):
            if shifts_before[limit] > shifts_before[first]:
                gaps.append((shifts_before[limit] - shifts_before[first], first, limit - 1, position))
            if position < len(row):
                _, _, lot = row[position]
                first = next_open[self.end_of(lot, first) + 1]
        return gaps

    def _set_row(self, machine: int, row: Row) -> None:
        if machine not in self._old_rows:
            self._old_rows[machine] = (self.rows[machine], self.gaps[machine])
        self._write(machine, row, self._gaps_of(machine, row))

    def _write(self, machine: int, row: Row, gaps: list[Gap]) -> None:
        if self.capped:
            for first, _, lot in self.rows[machine]:
                self.starts[first] -= lot.changeovers
            for first, _, lot in row:
                self.starts[first] += lot.changeovers
        self.rows[machine], self.gaps[machine] = row, gaps

    def _set_lots(self, product: int, lots: tuple[Lot, ...]) -> None:
        self._old_lots.setdefault(product, self.lots[product])
        self.lots[product] = lots
