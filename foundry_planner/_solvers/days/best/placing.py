"""Finding room on the board for what a product still lacks."""

import math
import random
from bisect import bisect_left
from operator import itemgetter

import numpy as np

from foundry_planner._model.days.month import Grid, Month, runs_in
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._solvers.days.best.lots import Board, Gap, Lot, Span
from foundry_planner._solvers.days.best.timeline import Timeline

Lack = list[float]
"""Pieces still to be promised by each of a product's due days. It never falls from one to the next."""
_Place = tuple[float, int, int, int, int]
"""Score, machine, first day, last day, position in the row. A lower score is better."""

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

_first_day = itemgetter(0)
"""Of a slot."""


class Placer:
    """The placer turns what products need into lots on its board."""

    def __init__(self, month: Month, rng: random.Random) -> None:
        self.board = Board(month)
        self.rng = rng
        self.effort = 0
        """Places looked at: a clock that runs the same on every computer."""
        self.rate: list[list[float]] = month.rate.T.tolist()
        """[product, machine]"""
        self.best_rate: list[float] = [max(rates, default=0.0) or 1.0 for rates in self.rate]
        """[product]; 1 if no machine can make it, so that it can always be divided by."""
        self.machines = [np.flatnonzero(column).tolist() for column in month.rate.T]
        """[product]; those that can make it."""
        self.mounted_on = [
            [machine for machine in able if month.mounted[machine] == product]
            for product, able in enumerate(self.machines)
        ]
        rises = np.diff(month.need, prepend=0.0) > 0
        self.dues: list[list[int]] = [np.flatnonzero(row).tolist() for row in rises]
        """[product]; its due days."""
        self.need: list[list[float]] = [
            month.need[product, dues].tolist() for product, dues in enumerate(self.dues)
        ]
        """[product]; the pieces to be made by each of its due days."""
        self.homes: list[dict[int, int]] = [{} for _ in month.products]
        """[product]; machines that it would rather be on, each with the day it would rather start."""

    def lack(self, product: int) -> Lack | None:
        """None if all is promised."""
        lots = self.board.lots[product]
        lack, most = [], 0.0
        for index, pieces in enumerate(self.need[product]):
            for lot in lots:
                pieces -= lot.pieces[index]
            if pieces > most and pieces > TOLERANCE:
                most = pieces
            lack.append(most)
        return lack if most else None

    def load(self, grid: Grid) -> None:
        """Take the runs of a legal grid as lots, each cut down to what its product needs."""
        board, month = self.board, self.board.month
        for machine, product, first, last in sorted(runs_in(grid), key=lambda run: run.first):
            pinned = np.flatnonzero(month.pinned[machine, first : last + 1] == product) + first
            pin = Span(int(pinned[0]), int(pinned[-1])) if len(pinned) else None
            changeovers = int(first > 0 or month.mounted[machine] != product)
            if lot := self._best_lot(product, machine, first, last, changeovers, self.lack(product), pin):
                board.put(lot, len(board.rows[machine]), first)
        board.commit()

    def take_off(self, lot: Lot) -> None:
        """A pinned lot stays, but promises nothing."""
        board = self.board
        if not lot.pin:
            board.remove(lot)
            return
        position = board.position(lot)
        first, _, _ = board.rows[lot.machine][position]
        board.remove(lot)
        if bare := self._best_lot(lot.product, lot.machine, first, first, lot.changeovers, None, lot.pin):
            board.put(bare, position, first)

    def serve(self, product: int, changeovers: float, *, last_must_finish: bool) -> bool:
        """Promise all that the product lacks, with no more than so many changeovers in all.

        With `last_must_finish`, the last of them is not spent on a lot that would leave something lacking.
        """
        board, rng = self.board, self.rng
        for machine in self.mounted_on[product]:
            if rng.random() > 0.05:
                self._carry_on(product, machine)
        lack = self.lack(product)
        lots = list(board.lots[product])
        left = changeovers - board.changeovers_of(product)
        if lack and lots and (left <= 0 or not last_must_finish or rng.random() < 0.5):
            rng.shuffle(lots)
            for lot in lots:
                if self._grow(lot) and not (lack := self.lack(product)):
                    break
        while lack and left > 0 and self._add(product, lack, whole=last_must_finish and left == 1):
            left -= 1
            lack = self.lack(product)
        if len(board.lots[product]) > 1 and len(self.dues[product]) > 1:
            self.share_out(product)
            lack = self.lack(product)
        return not lack

    def share_out(self, product: int) -> None:
        """Give the earliest orders to the earliest lots, which leaves the later ones free to slide."""
        board = self.board
        slots = sorted(map(board.slot_of, board.lots[product]), key=_first_day)
        for _, _, old in slots:
            board.remove(old)
        for first, last, old in slots:
            lack = self.lack(product)
            if lot := self._best_lot(product, old.machine, first, last, old.changeovers, lack, old.pin):
                board.put(lot, bisect_left(board.rows[lot.machine], first, key=_first_day), first)

    def _carry_on(self, product: int, machine: int) -> None:
        """Go on with the mounted product, which costs no changeover."""
        gaps, lack = self.board.gaps[machine], self.lack(product)
        if lack and gaps:
            _, _, last, position = gaps[0]
            if position == 0:
                self._fill(product, machine, 0, last, position, lack, changeovers=0)

    def _grow(self, lot: Lot) -> bool:
        """Let a lot promise more, in the room around it."""
        board, product, machine = self.board, lot.product, lot.machine
        position = board.position(lot)
        old_first, _, _ = board.rows[machine][position]
        board.remove(lot)
        lack = self.lack(product)
        for room, first, last, gap_position in board.gaps[machine]:
            if gap_position == position and lack and room > lot.work:
                start = first if lot.changeovers else 0
                if self._fill(product, machine, start, last, position, lack, lot.changeovers, lot):
                    return True
        board.put(lot, position, old_first)
        return False

    def _add(self, product: int, lack: Lack, *, whole: bool) -> bool:
        """A new lot: for all that is lacking where that fits best, or unless `whole` for most of it."""
        for _, machine, first, last, position in sorted(self._places(product, lack, whole))[:_TRIES]:
            if self._fill(product, machine, first, last, position, lack, changeovers=1):
                return True
        return False

    def _places(self, product: int, lack: Lack, whole: bool) -> list[_Place]:
        """Where a new lot could go. The search spends most of its time here, so it calls little else."""
        board, chance = self.board, self.rng.random
        with_a_die, starts, cap = board.days_with_a_die(product), board.starts, board.cap
        rates, all_gaps, timelines, homes = (
            self.rate[product],
            board.gaps,
            board.timeline,
            self.homes[product],
        )
        # Only a due day on which the lack rises can bind. Each is given as the day after it.
        rises = zip(self.dues[product], lack, [0.0, *lack], strict=False)
        deadlines = [(due + 1, pieces) for due, pieces, earlier in rises if pieces > earlier]
        too_late, total = deadlines[-1]
        places = []
        worked_out_for = None
        self.effort += len(self.machines[product]) + 20
        for machine in self.machines[product]:
            gaps = all_gaps[machine]
            if not gaps:
                continue
            rate, line = rates[machine], timelines[machine]
            if worked_out_for != (rate, line):
                worked_out_for, before = (rate, line), line.shifts_before
                work = math.ceil((total - TOLERANCE) / rate) + 1
                # The most shifts that may pass before its pieces must begin.
                slack = min(
                    [before[day] - math.ceil((pieces - TOLERANCE) / rate) for day, pieces in deadlines]
                )
            if with_a_die is not None:
                gaps = _cut_to(gaps, with_a_die, line)
            for room, first, last, position in gaps:
                if whole and room < work:
                    continue
                while starts[first] >= cap:
                    first = line.next_open[first + 1]
                if first >= too_late or first > last or chance() < _BLINK:
                    continue
                passed, room = before[first], before[last + 1] - before[first]
                if passed < slack and room >= work:
                    # A fast machine, and a snug fit.
                    score = work + (room - work + 3) * (1 + _NOISE * chance()) * 0.5
                    places.append((score - _HOME * (machine in homes), machine, first, last, position))
                    whole = True  # No place that takes only a part can beat this one.
                elif not whole:
                    # What is left to other lots is the most that this one would miss on any due day.
                    left = total - rate * (room - 1)
                    for day, pieces in deadlines:
                        if day > first:
                            pieces -= rate * (before[day] - passed - 1)
                        if pieces > left:
                            left = pieces
                    if left < total - TOLERANCE:
                        gain = (total - left) / rate * (1 + (machine in homes))
                        score = _PARTIAL - gain * (1 + _NOISE * chance())
                        places.append((score, machine, first, last, position))
        return places

    def _fill(
        self,
        product: int,
        machine: int,
        first: int,
        last: int,
        position: int,
        lack: Lack,
        changeovers: int,
        old: Lot | None = None,
    ) -> bool:
        """Put a lot in the gap, if it can promise more than `old` did."""
        board = self.board
        self.effort += 30
        # The gap of a new lot with a changeover is already cut to the days with a die.
        if old or not changeovers:
            if not (days := self._with_a_die(product, first, last, changeovers)):
                return False
            first, last = days
        if changeovers:
            next_open = board.timeline[machine].next_open
            first = next_open[first]
            while board.starts[first] >= board.cap:
                first = next_open[first + 1]
        pin = old.pin if old else None
        if first > last or (pin and not first <= pin.first <= pin.last <= last):
            return False
        lot = self._best_lot(product, machine, first, last, changeovers, lack, pin)
        if not lot or (old and sum(lot.pieces) <= sum(old.pieces)):
            return False
        start_days = self._start_days(lot, first, last, position) if changeovers else [0]
        return any(board.insert(lot, position, day) for day in start_days)

    def _with_a_die(self, product: int, first: int, last: int, changeovers: int) -> tuple[int, int] | None:
        """A stretch of those days with a die to spare. A run that carries on needs one from day 0."""
        stretches = self.board.days_with_a_die(product)
        if stretches is None:
            return first, last
        inside = [
            (max(since, first), min(until, last))
            for since, until in stretches
            if since <= last and first <= until
        ]
        if not inside:
            return None
        if changeovers:
            return self.rng.choice(inside)
        since, until = inside[0]
        return (since, until) if since == 0 else None

    def _start_days(self, lot: Lot, first: int, last: int, position: int) -> list[int]:
        """Pushing neighbours can run into the setters or the dies, so these are the days that push least."""
        board = self.board
        line, row = board.timeline[lot.machine], board.rows[lot.machine]
        latest = min(lot.latest, line.last_start[line.shifts_before[last + 1] - lot.work])
        wanted = 0
        if board.capped and self.rng.random() < 0.5:
            # Against the next lot instead, so that not every changeover crowds into the first days.
            wanted = latest
            if position < len(row):
                next_first, _, _ = row[position]
                wanted = next_first - 1 - (board.end_of(lot, first) - first)
        elif position:
            _, previous_last, _ = row[position - 1]
            wanted = previous_last + 1
        wanted = self.homes[lot.product].get(lot.machine, wanted)
        days = [
            day
            for day in range(first, latest + 1)
            if line.next_open[day] == day and board.starts[day] < board.cap
        ]
        days.sort(key=lambda day: abs(day - wanted))
        return days[:_TRIES]

    def _best_lot(
        self,
        product: int,
        machine: int,
        first: int,
        last: int,
        changeovers: int,
        lack: Lack | None,
        pin: Span | None,
    ) -> Lot | None:
        """The lot that cuts the lack most within those days; None if it would do nothing."""
        line, rate, dues = self.board.timeline[machine], self.rate[product][machine], self.dues[product]
        before = line.shifts_before
        lost = before[first] + changeovers
        lack = lack or [0.0] * len(dues)
        possible = [rate * max(0, before[min(due, last) + 1] - lost) for due in dues]
        # Other lots must make what this one cannot on its worst due day. Those pieces serve the later
        # due days too, so this lot leaves them out.
        left = max([0.0] + [pieces - most for pieces, most in zip(lack, possible, strict=True)])
        amount = (lack[-1] if lack else 0.0) - (left if left > TOLERANCE else 0.0)
        if amount <= TOLERANCE and not pin:
            return None
        pieces = tuple([min(most, lacking, amount) for most, lacking in zip(possible, lack, strict=True)])
        may_pass, shifts = before[-1] - changeovers, 0
        for due, promised in zip(dues, pieces, strict=True):
            needed = math.ceil(promised / rate - 1e-10)
            if needed > shifts:
                shifts = needed
                may_pass = min(may_pass, before[due + 1] - shifts - changeovers)
        if pin:
            may_pass = min(may_pass, before[pin.first + 1] - 1)
        latest = line.last_start[may_pass] if changeovers else 0
        return Lot(product, machine, changeovers, shifts + changeovers, latest, pieces, pin)


def _cut_to(gaps: list[Gap], stretches: list[tuple[int, int]], line: Timeline) -> list[Gap]:
    """The parts of the gaps within those stretches of days. Their shifts are left as an upper bound."""
    return [
        (room, line.next_open[max(first, since)], min(last, until), position)
        for room, first, last, position in gaps
        for since, until in stretches
        if since <= last and first <= until
    ]
