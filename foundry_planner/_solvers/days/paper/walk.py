"""The foundry problem as the search library sees it, with its λ."""

import numpy as np

from foundry_planner._model.days.month import IDLE, Bools, Floats, Grid, Ints
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._solvers.days.paper.changes import Changes, Outlook
from foundry_planner._solvers.days.paper.layout import Layout
from foundry_planner._solvers.days.paper.tables import Tables

_WHOLE_RUN = 0.1
"""The bonus in λ for needing one run fewer, as a part of what that run could make."""
_TIE = 1e-9
"""Taken off λ for each day of the run: enough to break ties, and no more."""


class FoundryWalk:
    """The walk whose points are grids. A bit is a start, and the objective is minus the changeovers."""

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._layout = Layout(tables)
        self._machine, self._day, self._product = tables.machine.data, tables.day.data, tables.product.data
        self._keys = tables.cell * len(tables.dies) + tables.product
        """[bit]; rising, so that the bit of a cell and a product can be looked up."""
        most_a_day = (tables.month.shifts * tables.rate.max(axis=1)[:, None]).max(axis=0, initial=0.0)
        self._safe_margin = np.where(tables.month.floor > 0, -most_a_day, np.inf)
        """[day]; with `under_floor` this low, no one start can break the floor."""
        self.restart()

    def restart(self) -> "FoundryWalk":
        self._layout.clear()
        self._cached_outlook: Outlook | None = None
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
        following = outlook.held.take(cells - cells % days + ends, mode="clip")
        cells = cells[(ends == days) | (following != outlook.held[cells])]
        bits: Ints = self._keys.searchsorted(cells * len(tables.dies) + outlook.held[cells])
        return bits

    def feasible_after(self, bits: Ints) -> Bools:
        changes = self._dropping(bits)
        short, made = changes.short(changes.lost)
        feasible: Bools = np.logical_and.reduce(short + made <= TOLERANCE)
        if days := self._days_at_risk():
            feasible &= (self._layout.under_floor[days, None] - changes.output(days) <= TOLERANCE).all(axis=0)
        return feasible

    def merits(self, bits: Ints) -> Floats:
        """The primal search runs on feasible points and the dual on all others."""
        return self._relief(bits) if self.violation else self._slack_left(bits)

    def flip(self, bit: int) -> None:
        """While something is missing a flip adds a start, and afterwards it drops one."""
        layout, m, day = self._layout, self._machine[bit], self._day[bit]
        layout.place(m, day, self._product[bit] if self.violation else self._runs_on(m, day))
        self._cached_outlook, self.violation = None, layout.violation

    def _relief(self, bits: Ints) -> Floats:
        """λ of the dual search: the fall in what is missing. Of equals, the shortest run is best."""
        tables = self._tables
        changes = Changes(self._outlook(), tables.cell[bits], tables.product[bits])
        short, made = changes.short(changes.gained)
        relief = self._worth(changes.gained.product, short, made)
        short, made = changes.short(changes.lost)
        relief -= self._worth(changes.lost.product, short + made, made)
        if days := self._days_at_risk():
            under = self._layout.under_floor[days, None]
            met = np.minimum(changes.output(days), under).sum(axis=0) - np.minimum(under, 0).sum()
            relief += tables.floor_weight * met
        return relief - _TIE * (changes.end - changes.day)

    def _worth(self, products: Ints, short: Floats, made: Floats) -> Floats:
        """What it is worth to make that much, for orders that are so short without it."""
        tables = self._tables
        weight, one_run = tables.weight.take(products, axis=1), tables.one_run.take(products, axis=1)
        short = np.maximum(short - TOLERANCE, 0)
        left = np.maximum(short - made, 0)
        runs_spared = np.ceil(short / one_run) - np.ceil(left / one_run)
        worth: Floats = (weight * (short - left + _WHOLE_RUN * one_run * runs_spared)).sum(axis=0)
        return worth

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

    def _days_at_risk(self) -> slice | None:
        """They include every day whose floor one machine can make a difference to."""
        days = np.flatnonzero(self._layout.under_floor > self._safe_margin)
        return slice(days[0], days[-1] + 1) if len(days) else None

    def _outlook(self) -> Outlook:
        if self._cached_outlook is None:
            self._cached_outlook = Outlook(self._layout)
        return self._cached_outlook
