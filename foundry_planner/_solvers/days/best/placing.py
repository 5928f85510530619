"""Finding room on the board for what a product still lacks."""

import math
import random
from bisect import bisect_left
from operator import itemgetter

import numpy as np

from foundry_planner._model.days.month import Grid, Month, runs_in
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._solvers.days.best.lots import Board, Lot

Lack = list[float]
"""Pieces still to be promised by each of a product's due days. It never falls from one to the next."""

_BLINK = 0.03
"""The chance of overlooking a place, which keeps the search from repeating itself."""
_NOISE = 0.1
"""Scores are blurred by up to this part, for the same reason."""
_TRIES = 4
"""Places, and days in each, to try before giving up on the setters or the dies."""
_HOME = 1000
"""Taken off the score of a machine that the product would rather be on."""
_PARTIAL = 1e9
"""Added to the score of a place that takes only a part."""


class Placer:
    def __init__(self, month: Month, rng: random.Random) -> None:
        self.board = Board(month)
        self.rng = rng
        self.effort = 0
        """Places looked at: a clock that runs the same on every computer."""
        self.rate: list[list[float]] = month.rate.T.tolist()
        self.machines = [np.flatnonzero(column).tolist() for column in month.rate.T]
        self.mounted_on = [[m for m in able if month.mounted[m] == p] for p, able in enumerate(self.machines)]
        rises = np.diff(month.need, prepend=0.0) > 0
        self.dues: list[list[int]] = [np.flatnonzero(row).tolist() for row in rises]
        self.need: list[list[float]] = [month.need[p, dues].tolist() for p, dues in enumerate(self.dues)]
        self.homes: list[dict[int, int]] = [{} for _ in month.products]
        """[product]; machines that it would rather be on, each with the day it would rather start."""

    def lack(self, p: int) -> Lack | None:
        """None if all is promised."""
        lots = self.board.lots[p]
        lack, most = [], 0.0
        for j, pieces in enumerate(self.need[p]):
            for lot in lots:
                pieces -= lot.pieces[j]
            if pieces > most and pieces > TOLERANCE:
                most = pieces
            lack.append(most)
        return lack if most else None

    def load(self, grid: Grid) -> None:
        """Take the runs of a legal grid as lots, each cut down to what its product needs."""
        board, month = self.board, self.board.month
        for m, p, first, last in sorted(runs_in(grid), key=lambda run: (run[2], run[0])):
            pinned = np.flatnonzero(month.pinned[m, first : last + 1] == p) + first
            pin = (int(pinned[0]), int(pinned[-1])) if len(pinned) else None
            changeovers = int(first > 0 or month.mounted[m] != p)
            lot = self._lot(p, m, first, last, changeovers, self.lack(p), pin)
            if lot:
                board.put_back((first, board.end_of(lot, first), lot), len(board.rows[m]))
        board.commit()

    def take_off(self, lot: Lot) -> None:
        """A pinned lot stays, but promises nothing."""
        board = self.board
        position = board.position(lot)
        first = board.rows[lot.machine][position][0]
        board.remove(lot)
        if lot.pin and (
            bare := self._lot(lot.product, lot.machine, first, first, lot.changeovers, None, lot.pin)
        ):
            board.put_back((first, board.end_of(bare, first), bare), position)

    def share_out(self, p: int) -> None:
        """Give the earliest orders to the earliest lots, which leaves the later ones free to slide."""
        board = self.board
        slots = sorted(
            (board.rows[lot.machine][board.position(lot)] for lot in board.lots[p]), key=itemgetter(0)
        )
        for _, _, old in slots:
            board.remove(old)
        for first, last, old in slots:
            if lot := self._lot(p, old.machine, first, last, old.changeovers, self.lack(p), old.pin):
                position = bisect_left(board.rows[lot.machine], first, key=itemgetter(0))
                board.put_back((first, board.end_of(lot, first), lot), position)

    def carry_on(self, p: int, m: int) -> bool:
        """Go on with the mounted product, which costs no changeover."""
        gaps, lack = self.board.gaps[m], self.lack(p)
        return bool(lack and gaps and gaps[0][3] == 0 and self._fill(p, m, 0, gaps[0][2], 0, 0, lack, None))

    def grow(self, lot: Lot) -> bool:
        """Let a lot promise more, in the room around it."""
        board, p, m = self.board, lot.product, lot.machine
        position = board.position(lot)
        slot = board.rows[m][position]
        board.remove(lot)
        lack = self.lack(p)
        for room, first, last, at in board.gaps[m]:
            if at == position and lack and room > lot.work:
                first *= lot.changeovers
                if self._fill(p, m, first, last, position, lot.changeovers, lack, lot):
                    return True
        board.put_back(slot, position)
        return False

    def add(self, p: int, lack: Lack, *, whole: bool) -> bool:
        """A new lot: for all that is lacking where that fits best, or unless `whole` for most of it."""
        places = self._places(p, lack, whole)
        places.sort()
        return any(self._fill(p, *place[1:], 1, lack, None) for place in places[:_TRIES])

    def _places(self, p: int, lack: Lack, whole: bool) -> list[tuple[float, int, int, int, int]]:
        """(score, machine, first day, last day, position); a lower score is better."""
        board, chance = self.board, self.rng.random
        spans, starts, cap = board.free_spans(p), board.starts, board.cap
        rates, all_gaps, timelines, homes = self.rate[p], board.gaps, board.timeline, self.homes[p]
        rises = zip(self.dues[p], lack, [0.0, *lack], strict=False)
        steps = [(due + 1, pieces) for due, pieces, less in rises if pieces > less]
        total, end = lack[-1], steps[-1][0]
        places = []
        known = None
        self.effort += len(self.machines[p]) + 20
        for m in self.machines[p]:
            gaps = all_gaps[m]
            if not gaps:
                continue
            rate, line = rates[m], timelines[m]
            if known != (rate, line):
                known, before = (rate, line), line.before
                work = math.ceil((total - TOLERANCE) / rate) + 1
                # The most shifts that may pass before its pieces must begin.
                slack = min([before[day] - math.ceil((pieces - TOLERANCE) / rate) for day, pieces in steps])
            if spans is not None:
                gaps = [
                    (room, line.next_open[max(first, a)], min(last, b), position)
                    for room, first, last, position in gaps
                    for a, b in spans
                    if a <= last and first <= b
                ]
            for room, first, last, position in gaps:
                if whole and room < work:
                    continue
                while starts[first] >= cap:
                    first = line.next_open[first + 1]
                if first >= end or first > last or chance() < _BLINK:
                    continue
                lost, room = before[first], before[last + 1] - before[first]
                if lost < slack and room >= work:
                    # A fast machine, and a snug fit.
                    score = work + (room - work + 3) * (1 + _NOISE * chance()) * 0.5
                    places.append((score - _HOME * (m in homes), m, first, last, position))
                    whole = True
                elif not whole:
                    left = total - rate * (room - 1)
                    for day, pieces in steps:
                        if day > first:
                            pieces -= rate * (before[day] - lost - 1)
                        if pieces > left:
                            left = pieces
                    if left < total - TOLERANCE:
                        gain = (total - left) / rate * (1 + (m in homes))
                        places.append((_PARTIAL - gain * (1 + _NOISE * chance()), m, first, last, position))
        return places

    def _fill(
        self,
        p: int,
        m: int,
        first: int,
        last: int,
        position: int,
        changeovers: int,
        lack: Lack,
        old: Lot | None,
    ) -> bool:
        """Put a lot in the gap, if it can promise more than `old` did."""
        board = self.board
        line, row = board.timeline[m], board.rows[m]
        self.effort += 30
        if (spans := board.free_spans(p)) is not None and (old or not changeovers):
            inside = [(max(a, first), min(b, last)) for a, b in spans if a <= last and first <= b]
            if not inside or (not changeovers and inside[0][0]):
                return False
            first, last = self.rng.choice(inside) if changeovers else inside[0]
        if changeovers:
            first = line.next_open[first]
            while board.starts[first] >= board.cap:
                first = line.next_open[first + 1]
        pin = old.pin if old else None
        if first > last or (pin and not first <= pin[0] <= pin[1] <= last):
            return False
        lot = self._lot(p, m, first, last, changeovers, lack, pin)
        if not lot or (old and sum(lot.pieces) <= sum(old.pieces)):
            return False
        if not changeovers:
            return board.insert(lot, position, 0)
        # Pushing neighbours can run into the setters or the dies, so first try the days that push least.
        latest = min(lot.latest, line.last_start[line.before[last + 1] - lot.work])
        wanted = row[position - 1][1] + 1 if position else 0
        if board.capped and self.rng.random() < 0.5:
            wanted = (
                row[position][0] - 1 - board.end_of(lot, first) + first if position < len(row) else latest
            )
        wanted = self.homes[p].get(m, wanted)
        days = [
            day
            for day in range(first, latest + 1)
            if line.next_open[day] == day and board.starts[day] < board.cap
        ]
        days.sort(key=lambda day: abs(day - wanted))
        return any(board.insert(lot, position, day) for day in days[:_TRIES])

    def _lot(
        self,
        p: int,
        m: int,
        first: int,
        last: int,
        changeovers: int,
        lack: Lack | None,
        pin: tuple[int, int] | None,
    ) -> Lot | None:
        """The lot that cuts the lack most within those days; None if it would do nothing."""
        line, rate, dues = self.board.timeline[m], self.rate[p][m], self.dues[p]
        before = line.before
        lost = before[first] + changeovers
        lack = lack or [0.0] * len(dues)
        possible = [rate * max(0, before[min(due, last) + 1] - lost) for due in dues]
        left = max([0.0] + [pieces - most for pieces, most in zip(lack, possible, strict=True)])
        amount = (lack[-1] if lack else 0.0) - (left if left > TOLERANCE else 0.0)
        if amount <= TOLERANCE and not pin:
            return None
        pieces = tuple([min(most, lacking, amount) for most, lacking in zip(possible, lack, strict=True)])
        level, shifts = before[-1] - changeovers, 0
        for due, promised in zip(dues, pieces, strict=True):
            needed = math.ceil(promised / rate - 1e-10)
            if needed > shifts:
                shifts = needed
                level = min(level, before[due + 1] - shifts - changeovers)
        if pin:
            level = min(level, before[pin[0] + 1] - 1)
        latest = line.last_start[level] if changeovers else 0
        return Lot(p, m, changeovers, shifts + changeovers, latest, pieces, pin)
