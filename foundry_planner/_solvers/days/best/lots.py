"""A plan as a sequence of lots on each machine, where a lot may slide while its pieces stay on time.

This is the state of the packing search. It is always legal, and knows nothing of the floor. It is
plain Python, since numpy costs more than it saves on steps this small.
"""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass

import numpy as np

from foundry_planner._model.days.month import Grid, Month


class Timeline:
    """One machine calendar, as tables between days and shifts worked since the start."""

    def __init__(self, shifts: tuple[int, ...]) -> None:
        days = len(shifts)
        self.before = before = [0]
        """[day]; shifts before it."""
        for count in shifts:
            before.append(before[-1] + count)
        levels = range(before[-1] + 1)
        self.day_reaching = [max(0, bisect_left(before, level) - 1) for level in levels]
        """[shifts]; the first day by whose end there have been that many."""
        self.next_open = [bisect_right(before, before[day]) - 1 for day in range(days + 1)]
        """[day]; the first open day from then on, or the number of days."""
        open_days = [day for day in range(days) if shifts[day]]
        passed = [before[day] for day in open_days]
        self.last_start = [
            open_days[bisect_right(passed, level) - 1] if open_days else -1 for level in levels
        ]
        """[shifts]; the last open day with no more than that many before it."""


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
    pin: tuple[int, int] | None = None
    """Days that it must cover."""


Slot = tuple[int, int, Lot]
"""First day, last day, lot."""
Row = tuple[Slot, ...]
Gap = tuple[int, int, int, int]
"""Shifts, first day, last day, position in the row: the room there once neighbours are pushed aside."""


class Board:
    """Every machine's row, with a journal so that a trial can be taken back."""

    def __init__(self, month: Month) -> None:
        self.month = month
        self.days = month.days
        calendars = [tuple(row) for row in month.shifts.tolist()]
        timelines = {shifts: Timeline(shifts) for shifts in set(calendars)}
        self.timeline = [timelines[shifts] for shifts in calendars]
        able = (month.rate > 0).sum(axis=0)
        self.dies: list[float] = np.where(month.dies < able, month.dies, np.inf).tolist()
        self.cap = month.changeover_cap
        self.capped = self.cap < len(calendars)
        self.rows: list[Row] = [() for _ in calendars]
        self.gaps = [self._gaps_of(m, ()) for m in range(len(calendars))]
        self.lots: list[tuple[Lot, ...]] = [() for _ in month.products]
        self.starts = [0] * (self.days + 1)
        """[day]; changeovers. Kept only when they are capped."""
        self._old_rows: dict[int, tuple[Row, list[Gap]]] = {}
        self._old_lots: dict[int, tuple[Lot, ...]] = {}

    def grid(self) -> Grid:
        grid = self.month.empty_grid()
        for m, row in enumerate(self.rows):
            for first, last, lot in row:
                grid[m, first : last + 1] = lot.product
        return grid

    def commit(self) -> None:
        self._old_rows, self._old_lots = {}, {}

    def roll_back(self) -> None:
        for m, (row, gaps) in self._old_rows.items():
            self._write(m, row, gaps)
        for p, lots in self._old_lots.items():
            self.lots[p] = lots
        self.commit()

    def changed_rows(self) -> list[tuple[int, Row, Row]]:
        """(machine, before, after) since the last commit."""
        return [(m, old, self.rows[m]) for m, (old, _) in self._old_rows.items()]

    def position(self, lot: Lot) -> int:
        return [slot[2] for slot in self.rows[lot.machine]].index(lot)

    def remove(self, lot: Lot) -> None:
        m = lot.machine
        self._set_row(m, tuple([slot for slot in self.rows[m] if slot[2] is not lot]))
        self._set_lots(lot.product, tuple([other for other in self.lots[lot.product] if other is not lot]))

    def put_back(self, slot: Slot, position: int) -> None:
        """Place a lot on days that are known to be free and legal."""
        lot = slot[2]
        row = self.rows[lot.machine]
        self._set_row(lot.machine, (*row[:position], slot, *row[position:]))
        self._set_lots(lot.product, (*self.lots[lot.product], lot))

    def insert(self, lot: Lot, position: int, first: int) -> bool:
        """Start a lot on that day, pushing its neighbours aside, unless that breaks a rule."""
        m = lot.machine
        row = self.rows[m]
        starts = self.starts[:]
        last = self.end_of(lot, first)
        if lot.changeovers and not self._may_start(lot, first, last, starts):
            return False
        new = [*row[:position], (first, last, lot), *row[position:]]
        if not (self._push_earlier(new, position, starts) and self._push_later(new, position, starts)):
            return False
        self._set_row(m, tuple(new))
        self._set_lots(lot.product, (*self.lots[lot.product], lot))
        return True

    def end_of(self, lot: Lot, first: int) -> int:
        line = self.timeline[lot.machine]
        last = line.day_reaching[line.before[first] + lot.work]
        return max(last, lot.pin[1]) if lot.pin else last

    def free_spans(self, product: int, ignoring: Lot | None = None) -> list[tuple[int, int]] | None:
        """Stretches of days on which the product has a die to spare; None if it always has."""
        lots = self.lots[product]
        if len(lots) - (ignoring in lots) < self.dies[product]:
            return None
        steps = []
        for lot in lots:
            if lot is not ignoring:
                first, last, _ = self.rows[lot.machine][self.position(lot)]
                steps += [(first, 1), (last + 1, -1)]
        spans, free_from, in_use = [], 0, 0
        for day, step in sorted(steps):
            in_use += step
            if step > 0 and in_use == self.dies[product] and free_from < day:
                spans.append((free_from, day - 1))
            elif step < 0 and in_use == self.dies[product] - 1:
                free_from = day
        if free_from < self.days:
            spans.append((free_from, self.days - 1))
        return spans

    def _may_start(self, lot: Lot, first: int, last: int, starts: list[int]) -> bool:
        """Takes a setter from `starts` if so."""
        if starts[first] >= self.cap or self.timeline[lot.machine].next_open[first] != first:
            return False
        spans = self.free_spans(lot.product, lot)
        if spans is not None and not any(a <= first and last <= b for a, b in spans):
            return False
        starts[first] += self.capped
        return True

    def _push_earlier(self, row: list[Slot], position: int, starts: list[int]) -> bool:
        for i in range(position - 1, -1, -1):
            first, last, lot = row[i]
            limit = row[i + 1][0]
            if last < limit:
                break
            starts[first] -= self.capped
            day = self._latest_start(lot, limit)
            while day >= 0 and not self._may_start(lot, day, self.end_of(lot, day), starts):
                day -= 1
            if day < 0 or not lot.changeovers:
                return False
            row[i] = (day, self.end_of(lot, day), lot)
        return True

    def _push_later(self, row: list[Slot], position: int, starts: list[int]) -> bool:
        for i in range(position + 1, len(row)):
            first, _, lot = row[i]
            day = row[i - 1][1] + 1
            if day <= first:
                break
            starts[first] -= self.capped
            while day <= lot.latest and not self._may_start(lot, day, self.end_of(lot, day), starts):
                day += 1
            if day > lot.latest:
                return False
            row[i] = (day, self.end_of(lot, day), lot)
        return True

    def _latest_start(self, lot: Lot, limit: int) -> int:
        """The last day on which it can start and be done before day `limit`; -1 if there is none."""
        line = self.timeline[lot.machine]
        level = line.before[limit] - lot.work
        if level < 0 or (lot.pin and lot.pin[1] >= limit):
            return -1
        day = line.last_start[level]
        return day if day < lot.latest else lot.latest

    def _gaps_of(self, m: int, row: Row) -> list[Gap]:
        """Setters and dies are left out here, so the room may prove smaller."""
        line = self.timeline[m]
        before, next_open = line.before, line.next_open
        limits = [self.days]
        for _, _, lot in reversed(row):
            limits.append(self._latest_start(lot, limits[-1]) if lot.changeovers else 0)
        gaps, first = [], next_open[0]
        for position, limit in enumerate(reversed(limits)):
            if before[limit] > before[first]:
                gaps.append((before[limit] - before[first], first, limit - 1, position))
            if position < len(row):
                first = next_open[self.end_of(row[position][2], first) + 1]
        return gaps

    def _set_row(self, m: int, row: Row) -> None:
        if m not in self._old_rows:
            self._old_rows[m] = (self.rows[m], self.gaps[m])
        self._write(m, row, self._gaps_of(m, row))

    def _write(self, m: int, row: Row, gaps: list[Gap]) -> None:
        if self.capped:
            for first, _, lot in self.rows[m]:
                self.starts[first] -= lot.changeovers
            for first, _, lot in row:
                self.starts[first] += lot.changeovers
        self.rows[m], self.gaps[m] = row, gaps

    def _set_lots(self, p: int, lots: tuple[Lot, ...]) -> None:
        self._old_lots.setdefault(p, self.lots[p])
        self.lots[p] = lots
