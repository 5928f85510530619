"""What each of many possible placements would change, worked out at once."""

from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.month import IDLE, Bools, Floats, Ints
from foundry_planner._solvers.days.paper.layout import Layout


class Outlook:
    """Where runs would end in a layout as it stands. Arrays are flat, by machine and then day."""

    def __init__(self, layout: Layout) -> None:
        tables, grid = layout.tables, layout.grid
        self.layout = layout
        before = np.concatenate([tables.month.mounted[:, None], grid[:, :-1]], axis=1)
        changed, busy = grid != before, grid != IDLE
        self.held, self.before, self.starts = grid.ravel(), before.ravel(), (changed & busy).ravel()
        self.held_until = _next_marked_day(changed | tables.fixed).ravel()
        """The day on which the machine stops holding what it holds."""
        self.free_until = _next_marked_day((changed & busy) | tables.fixed).ravel()
        """The day of its next start or pin."""
        self.dies_until = None
        """[product, day]; the first day from then on with no die to spare."""
        if tables.dies_bind:
            taken = layout.in_use >= tables.dies[:, None]
            self.dies_until = np.where(taken, np.arange(grid.shape[1]), _next_marked_day(taken))


class Spans(NamedTuple):
    """Stretches of work, each an interval on its machine's clock."""

    product: Ints
    rate: Floats
    first: Floats
    last: Floats

    def made_by(self, clock: Floats) -> Floats:
        made = np.minimum(clock, self.last)
        made -= self.first
        np.maximum(made, 0.0, out=made)
        made *= self.rate
        return made


class Changes:
    """`Layout.place` for each (cell, product), without making it: one span is lost and one gained."""

    def __init__(self, outlook: Outlook, cells: Ints, products: Ints) -> None:
        layout = self._layout = outlook.layout
        tables = layout.tables
        days = tables.month.days
        self._machine = machine = cells // days
        self._row = machine * (days + 1)
        self.day = day = cells - machine * days
        old, before, old_end = outlook.held[cells], outlook.before[cells], outlook.held_until[cells]
        self.end = outlook.free_until[cells]
        if outlook.dies_until is not None:
            self.end = np.minimum(self.end, outlook.dies_until[products, day])

        clock, began = tables.clock.ravel(), tables.clock.ravel()[self._row + day]

        def spans(product: Ints, end: Ints) -> Spans:
            # Running on into the same product spares that run's changeover, which gains a shift.
            joins = (end < days) & (outlook.held.take(cells - day + end, mode="clip") == product)
            rate = tables.rate.ravel()[machine * len(tables.dies) + product % len(tables.dies)]
            return Spans(product, rate, began + (product != before), clock[self._row + end] + joins)

        self.lost, self.gained = spans(old, old_end), spans(products, self.end)

    def short(self, spans: Spans) -> tuple[Floats, Floats]:
        """[rank, placement]; pieces of the span's product missing now, and the span's own output."""
        tables = self._layout.tables
        until = tables.clock.ravel()[self._row + tables.deadline.take(spans.product, axis=1)]
        return self._layout.short.take(spans.product, axis=1), spans.made_by(until)

    def output(self, days: slice) -> Floats:
        """[day, placement]; the rise in output on those days."""
        clock = self._layout.tables.clock.T[days.start : days.stop + 1].take(self._machine, axis=1)
        so_far = self.gained.made_by(clock)
        so_far -= self.lost.made_by(clock)
        return so_far[1:] - so_far[:-1]


def _next_marked_day(marks: Bools) -> Ints:
    """[row, day]; the first marked day after this one, or the day after the last."""
    days = marks.shape[1]
    following = np.full(marks.shape, days)
    np.copyto(following[:, :-1], np.arange(1, days), where=marks[:, 1:])
    return np.minimum.accumulate(following[:, ::-1], axis=1)[:, ::-1]
