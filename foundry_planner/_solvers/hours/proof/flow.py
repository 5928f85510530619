"""The columns and rows by which the machines of one pool go from product to product. Time is in hours."""

import numpy as np

from foundry_planner._model.hours.shop import Floats, Ints
from foundry_planner._solvers.hours.proof.linear import SizedProgram
from foundry_planner._solvers.hours.proof.periods import Periods
from foundry_planner._solvers.hours.proof.pools import Pool

_USUAL_PART = 0.3
"""Of a machine, that does any one thing in a period of the relaxation's solution."""


class Flow:
    """A flow counts a pool's machines by what they hold, period by period.

    A changeover that begins with a third of its period still to go counts as a third of an early one and two
    thirds of a late one. What machines hold between the early and the late changeovers is then just what
    they hold on average, and that is the time that a product has for its changeovers and its running.
    """

    def __init__(self, program: SizedProgram, periods: Periods, pool: Pool) -> None:
        self.pool, self.periods, self._program, self._shop = pool, periods, program, periods.shop
        self.length: Floats = periods.open_hours[pool.machines].max(axis=0)
        """[period]; the open hours of the machine that has the most."""
        self.usual_hours = _USUAL_PART * self.length
        machines = len(pool.machines)
        self.pace: Floats = 60 * self._shop.pace[pool.machines[0], pool.products]
        piece_cost = self._shop.piece_cost[pool.machines[0], pool.products] * self._shop.by_cost

        self.held = program.add_sized(np.zeros((len(pool.states), len(periods) + 1)), machines, usual=1.0)
        """[state, period + 1]; machines that hold it, or are being changed to it, as the period begins."""
        self._least = self._shop.least_run[pool.machines[0], pool.products] / 60
        most_taken = machines * self._most_by_one_machine()
        self.early = program.add_sized(pool.arcs.cost[:, None], most_taken, _USUAL_PART)
        self.late = program.add_sized(pool.arcs.cost[:, None], most_taken, _USUAL_PART)
        """[arc, period]"""
        self.running = program.add_sized(
            (self.pace * piece_cost)[:, None], machines * self.length, self.usual_hours
        )
        """[product, period]"""
        self._average = program.add_sized(np.zeros((len(pool.states), len(periods))), machines, usual=1.0)
        self._owed_at_first = self._at_first(self._shop.owed_changeover)
        self.longest = self._longest_changeovers()
        longest = self.longest[:, None]
        not_last = np.arange(len(periods)) < len(periods) - 1
        self.unfinished = program.add_sized(0.0, machines * longest * not_last, _USUAL_PART * longest)
        """[product, period]; hours of changeover that are left for after the period."""

        self._keep_machines()
        self._keep_time()
        self._limit_unfinished()
        self._keep_least_runs()
        self._keep_pins()

    def put_arcs(self, rows: Ints, arcs: Ints, values: Floats | float = 1.0) -> None:
        """Adds the times that those arcs are taken to rows of [arc, period] or [period]."""
        for taken in (self.early, self.late):
            self._program.put(rows, taken[arcs], np.reshape(values, (-1, 1)))

    def put_setting(self, rows: Ints, products: Ints) -> None:
        """Adds the hours of changeover to those products, to rows of [product, period]."""
        row_of = np.full(self.pool.nodes, -1)
        row_of[products] = np.arange(len(products))
        arcs = np.flatnonzero(row_of[self.pool.arcs.target] >= 0)
        self.put_arcs(rows[row_of[self.pool.arcs.target[arcs]]], arcs, self.pool.arcs.hours[arcs])
        self._program.put(rows, self.unfinished[products], -1.0)
        self._program.put(rows[:, 1:], self.unfinished[products, :-1])
        self._program.put(rows[:, 0], self.held[products, 0], self._owed_by_each(products))

    def put_work(self, rows: Ints, products: Ints) -> None:
        """As `put_setting`, with the hours of running too."""
        self.put_setting(rows, products)
        self._program.put(rows, self.running[products])

    def visits(self, kin: int, first: int, last: int) -> Ints:
        """Columns that sum to the machines in that kin as the first period begins, and those that come."""
        inside = self.pool.kin[kin, : len(self.pool.states)]
        entries, window = self.pool.entries[kin], slice(first, last + 1)
        return np.concatenate(
            [
                self.held[inside, first],
                self.early[entries, window].ravel(),
                self.late[entries, window].ravel(),
            ]
        )

    def make_whole(self, *, minutes_too: bool) -> Ints:
        """Machines and changeovers come whole, and a machine makes nothing until it is ready.

        Returns the columns of [changeover, period] that tell how often each is made.
        """
        program, arcs = self._program, self.pool.changeovers
        self._sum_is_whole(self.held[:, 1:])
        taken = self._sum_is_whole(self.early[arcs], self.late[arcs])
        if minutes_too:
            self._sum_is_whole(self.running, factor=60.0)
        each_cell = np.zeros(self.running.shape)
        being_set = program.add_columns(each_cell, len(self.pool.machines), integer=True)
        rows = program.add_rows(-np.inf, each_cell)
        program.put(rows, self.unfinished)
        program.put(rows, being_set, -self.longest[:, None])
        rows = program.add_rows(-np.inf, each_cell)
        program.put(rows, self.running, 1 / np.maximum(self.length, 1 / 60))
        program.put(rows, being_set)
        program.put(rows, self.held[self.every_product, :-1], -1.0)
        self.put_arcs(rows[self.pool.arcs.target[arcs]], arcs, -1.0)
        return taken

    def _sum_is_whole(self, *parts: Ints, factor: float = 1.0) -> Ints:
        rows = self._program.add_rows(np.zeros(parts[0].shape), 0.0)
        sums = self._program.add_columns(np.zeros(rows.shape), np.inf, integer=True)
        self._program.put(rows, sums, -1.0)
        for part in parts:
            self._program.put(rows, part, factor)
        return sums

    @property
    def every_product(self) -> Ints:
        return np.arange(len(self.pool.products))

    def _most_by_one_machine(self) -> Floats:
        """[arc, period]; how often it can take the arc.

        Where no pin holds it, it gains nothing by a round trip that brings no product new to the period.
        """
        pool, into = self.pool, self.pool.changeovers
        lasts = np.zeros(len(pool.arcs.hours))
        lasts[into] = pool.arcs.hours[into] + self._least[pool.arcs.target[into]]
        lasts[pool.arcs.target >= len(pool.states)] = lasts[into].min(initial=np.inf)
        fitting = np.floor(self.length / np.maximum(lasts, 1e-9)[:, None] + 1e-6) + 1
        most: Floats = np.where(lasts[:, None] > 0, fitting, np.diff(self.periods.edges))
        if any(pin.machine in pool.machines for pin in self._shop.pins):
            return most
        between_hubs = np.minimum(pool.arcs.source, pool.arcs.target) >= len(pool.states)
        paths = len(pool.products) + 2
        useful: Floats = np.minimum(most, paths * np.where(between_hubs, len(pool.states), 1)[:, None])
        return useful

    def _at_first(self, minutes: Ints) -> Floats:
        """[product]; hours, from minutes by machine, summed over the machines that begin with it."""
        machines = self.pool.machines
        holds = self.pool.products[:, None] == self._shop.mounted[machines]
        hours: Floats = holds @ (minutes[machines] / 60)
        return hours

    def _owed_by_each(self, products: Ints) -> Floats:
        holders = (self.pool.products[:, None] == self._shop.mounted[self.pool.machines]).sum(axis=1)
        hours: Floats = (self._owed_at_first / np.maximum(holders, 1))[products]
        return hours

    def _longest_changeovers(self) -> Floats:
        """[product]"""
        longest, arcs = self._owed_at_first.copy(), self.pool.changeovers
        np.maximum.at(longest, self.pool.arcs.target[arcs], self.pool.arcs.hours[arcs])
        return longest

    def _keep_machines(self) -> None:
        program, pool = self._program, self.pool
        mounted = (pool.states[:, None] == self._shop.mounted[pool.machines]).sum(axis=1)
        program.put(program.add_rows(mounted, mounted), self.held[:, 0])
        steps = (self.held[:, :-1], self.early, self._average), (self._average, self.late, self.held[:, 1:])
        for before, taken, after in steps:
            rows = program.add_rows(np.zeros((pool.nodes, len(self.periods))), 0.0)
            program.put(rows[: len(pool.states)], before)
            program.put(rows[pool.arcs.target], taken)
            program.put(rows[pool.arcs.source], taken, -1.0)
            program.put(rows[: len(pool.states)], after, -1.0)

    def _keep_time(self) -> None:
        rows = self._program.add_rows(-np.inf, np.zeros(self.running.shape))
        self.put_work(rows, self.every_product)
        self._program.put(rows, self._average[self.every_product], -self.length)
        open_hours = self.periods.open_hours[self.pool.machines].sum(axis=0)
        if (open_hours < len(self.pool.machines) * self.length).any():
            rows = self._program.add_rows(-np.inf, open_hours)
            self.put_work(np.broadcast_to(rows, self.running.shape), self.every_product)

    def _limit_unfinished(self) -> None:
        """A changeover goes on into the next period only as far as it is late, and if its product stays."""
        program, arcs = self._program, self.pool.changeovers
        rows = program.add_rows(-np.inf, np.zeros(self.running.shape))
        program.put(rows, self.unfinished)
        program.put(rows, self.held[self.every_product, 1:], -self.longest[:, None])

        rows = program.add_rows(-np.inf, np.zeros(self.running.shape))
        into, hours = rows[self.pool.arcs.target[arcs]], self.pool.arcs.hours[arcs, None]
        program.put(rows, self.unfinished)
        program.put(into, self.late[arcs], -hours)
        program.put(into, self.early[arcs], -np.maximum(hours - self.length, 0.0))
        outlasts = self.longest[:, None] > self.periods.open_hours[self.pool.machines].min(axis=0)
        program.put(rows[:, 1:], self.unfinished[:, :-1], -1.0 * outlasts[:, 1:])
        owed = self._owed_by_each(self.every_product)
        program.put(rows[:, 0], self.held[self.every_product, 0], -owed * outlasts[:, 0])

    def _keep_least_runs(self) -> None:
        """Each changeover adds a debt of running hours, which only a machine that stays can carry over."""
        program, pool, least = self._program, self.pool, self._least
        owed_at_first = self._at_first(self._shop.owed_run)
        if not least.any() and not owed_at_first.any():
            return
        most = np.maximum(least, owed_at_first)[:, None]
        owed = program.add_sized(
            np.zeros(len(self.periods) - 1), len(pool.machines) * most, _USUAL_PART * most
        )
        rows = program.add_rows(-np.inf, np.zeros(owed.shape))
        program.put(rows, owed)
        program.put(rows, self.held[self.every_product, 1:-1], -most)

        rows = program.add_rows(owed_at_first[:, None] * (np.arange(len(self.periods)) == 0), np.inf)
        into = pool.arcs.target[pool.changeovers]
        program.put(rows, self.running)
        program.put(rows[:, :-1], owed)
        program.put(rows[:, 1:], owed, -1.0)
        self.put_arcs(rows[into], pool.changeovers, -least[into])

    def _keep_pins(self) -> None:
        shop, pool, edges = self._shop, self.pool, self.periods.edges
        pinned = np.zeros(self.running.shape)
        covered_until: dict[tuple[int, int], int] = {}
        for machine, product, start, end in shop.pins:
            if machine not in pool.machines or product not in pool.products:
                continue
            start = max(start, covered_until.get((machine, product), 0))
            covered_until[machine, product] = end = max(start, end)
            minutes = np.diff(shop.clock.reading(machine, np.clip(edges, start, end)))
            pinned[pool.node_of(product)] += minutes / 60
        products = np.flatnonzero(pinned.any(axis=1))
        self.put_work(self._program.add_rows(pinned[products], np.inf), products)
        for product, period in np.argwhere(pinned).tolist():
            for kin in np.flatnonzero(pool.kin[:, product]).tolist():
                self._program.put(self._program.add_rows(1.0, np.inf), self.visits(kin, period, period))
