"""The foundry problem as the search library sees it, with its λ."""

import numpy as np

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.month import IDLE, Bools, Floats, Grid, Ints
from foundry_planner._solvers.paper.changes import Changes, Outlook
from foundry_planner._solvers.paper.layout import Layout
from foundry_planner._solvers.paper.tables import Tables

_TIE = 1e-6


class FoundryWalk:
    """A bit is a start, and the objective is minus the changeovers. Its points are grids."""

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._layout = Layout(tables)
        self._machine, self._day, self._product = tables.machine.data, tables.day.data, tables.product.data
        self._keys = tables.cell * len(tables.dies) + tables.product
        self._most_a_day = (tables.month.shifts * tables.rate.max(axis=1)[:, None]).max(axis=0, initial=0.0)
        self.restart()

    def restart(self) -> "FoundryWalk":
        self._layout.clear()
        self._known: Outlook | None = None
        self.violation = self._layout.violation
        return self

    @property
    def objective(self) -> float:
        return -self._layout.changeovers

    def point(self) -> Grid:
        return self._layout.grid.copy()

    def worsening(self) -> Ints:
        return self._tables.bits

    def can_worsen(self, bit: int) -> bool:
        return self._layout.can_start(self._machine[bit], self._day[bit], self._product[bit])

    def can_worsen_each(self, bits: Ints) -> Bools:
        tables, layout, outlook = self._tables, self._layout, self._outlook()
        cells, products = tables.cell[bits], tables.product[bits]
        allowed: Bools = ~outlook.starts[cells] & (outlook.held[cells] != products)
        if tables.dies_bind:
            allowed &= layout.in_use[products, tables.day[bits]] < tables.dies[products]
        if tables.setters_bind:
            allowed &= layout.setters[tables.day[bits]] < tables.month.changeover_cap
        return allowed

    def improving(self) -> Ints:
        tables, outlook = self._tables, self._outlook()
        cells = np.flatnonzero(outlook.starts & ~tables.fixed.ravel())
        # Dropping a start that runs on into its own pin would only move the changeover.
        days = tables.month.days
        ends = outlook.held_until[cells]
        pinned = (ends < days) & (outlook.held.take(cells - cells % days + ends, mode="clip") == outlook.held[cells])
        cells = cells[~pinned]
        return self._keys.searchsorted(cells * len(tables.dies) + outlook.held[cells])

    def feasible_after(self, bits: Ints) -> Bools:
        changes = self._dropping(bits)
        short, made = changes.short(changes.lost)
        days = self._days_at_risk()
        under = self._layout.under[days, None] - changes.output(days)
        return np.asarray((short + made <= TOLERANCE).all(axis=0) & (under <= TOLERANCE).all(axis=0))

    def merits(self, bits: Ints) -> Floats:
        """The primal search runs on feasible points and the dual on all others."""
        return self._relief(bits) if self.violation else self._slack_left(bits)

    def flip(self, bit: int) -> None:
        layout, m, day = self._layout, self._machine[bit], self._day[bit]
        layout.place(m, day, self._product[bit] if self.violation else self._runs_on(m, day))
        self._known, self.violation = None, layout.violation

    def _relief(self, bits: Ints) -> Floats:
        """λ of the dual search: the fall in what is missing."""
        tables = self._tables
        changes = Changes(self._outlook(), tables.cell[bits], tables.product[bits])
        short, made = changes.short(changes.gained)
        gain = np.minimum(np.maximum(short, 0), made) * tables.weight.take(changes.gained.product, axis=1)
        short, made = changes.short(changes.lost)
        loss = np.minimum(np.maximum(short + made, 0), made) * tables.weight.take(changes.lost.product, axis=1)
        days = self._days_at_risk()
        under = self._layout.under[days, None]
        floors = (np.maximum(under, 0) - np.maximum(under - changes.output(days), 0)).sum(axis=0)
        relief: Floats = (gain - loss).sum(axis=0) + tables.floor_weight * floors
        return relief - _TIE * (changes.end - changes.day)

    def _slack_left(self, bits: Ints) -> Floats:
        """λ of the primal search: the pieces to spare at all deadlines, weighed as missing ones are."""
        tables, changes = self._tables, self._dropping(bits)
        slack: Floats = np.full(len(bits), -(self._layout.short * tables.weight).sum())
        for spans, sign in ((changes.gained, 1), (changes.lost, -1)):
            slack += sign * (changes.short(spans)[1] * tables.weight.take(spans.product, axis=1)).sum(axis=0)
        return slack

    def _dropping(self, bits: Ints) -> Changes:
        tables, outlook = self._tables, self._outlook()
        cells = tables.cell[bits]
        before = outlook.before[cells]
        able = tables.rate[tables.machine[bits], before] > 0
        if tables.dies_bind:
            able &= self._layout.in_use[before, tables.day[bits]] < tables.dies[before]
        return Changes(outlook, cells, np.where(able, before, IDLE))

    def _runs_on(self, m: int, day: int) -> int:
        """What the machine holds on this day once the day's start is dropped."""
        tables, before = self._tables, self._layout.before(m, day)
        has_die = not tables.dies_bind or self._layout.in_use[before, day] < tables.dies[before]
        return before if tables.rate[m, before] and has_die else IDLE

    def _days_at_risk(self) -> Ints:
        """Days whose floor one machine can make a difference to."""
        return np.flatnonzero((self._layout.under > -self._most_a_day) & (self._tables.month.floor > 0))

    def _outlook(self) -> Outlook:
        if self._known is None:
            self._known = Outlook(self._layout)
        return self._known
