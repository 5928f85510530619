"""Where and when each delivery is made, and what its stock or lateness costs, leaving opening stock aside."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.hours.shop import DAY, Bools, Floats, Ints
from foundry_planner._solvers.hours.proof.flow import Flow
from foundry_planner._solvers.hours.proof.linear import SizedProgram
from foundry_planner._solvers.hours.proof.periods import Periods


class Shares(NamedTuple):
    """These are the parts of deliveries that one pool makes."""

    product: Ints
    """[delivery]; its node in the pool."""
    columns: Ints
    """[delivery, period]"""
    allowed: Bools
    """[delivery, period]; the column exists."""


class Deliveries:
    """A delivery is all that is due of one product on one day, beyond its stock.

    Where a count falls inside a period, pieces are taken to be made on the cheaper side of it.
    """

    def __init__(self, program: SizedProgram, periods: Periods, flows: Sequence[Flow]) -> None:
        self._program, self._periods, self._shop = program, periods, periods.shop
        shop = self._shop
        due = np.diff(np.maximum(shop.need - TOLERANCE, 0.0), prepend=0.0)
        self._product, self._day = np.nonzero(due > 0)
        self._pieces = due[due > 0]
        self._days_counted = np.append(0, shop.count_length.cumsum())
        self._made_by_count = np.searchsorted(shop.count_day, periods.last_open_day)
        """[period]; the first count that is sure to find its pieces."""
        self._leaves_by_count = np.searchsorted(shop.count_day, self._day)

        self._served = program.add_rows(np.ones(len(self._day)), 1.0)
        self._allow_unserved()
        self._stock_rows = self._add_warehouse()
        self.shares = [self._share_out(flow) for flow in flows]
        """[flow]"""

    def _allow_unserved(self) -> None:
        late = np.flatnonzero(self._shop.may_be_late[self._product])
        days = self._days_counted[-1] - self._days_counted[self._leaves_by_count[late]]
        cost = self._pieces[late] * self._shop.late_cost[self._product[late]] * days
        self._program.put(self._served[late], self._program.add_sized(cost, 1.0, usual=1.0))

    def _add_warehouse(self) -> Ints | None:
        """[count + 1]; rows that take what is stored from that count on, less what has left by it."""
        shop, program = self._shop, self._program
        if shop.warehouse is None:
            return None
        room = np.maximum(shop.warehouse - np.maximum(shop.idle_position, 0.0).sum(axis=0), 0.0) + TOLERANCE
        stored = program.add_sized(0.0, room, usual=room / 10)
        leeway = np.append(np.zeros(len(stored)), np.inf)
        rows = program.add_rows(-leeway, leeway)
        program.put(rows[:-1], stored, -1.0)
        program.put(rows[1:], stored)
        return rows

    def _share_out(self, flow: Flow) -> Shares:
        shop, program, products = self._shop, self._program, flow.pool.products
        own = np.flatnonzero(np.isin(self._product, products))
        node = np.searchsorted(products, self._product[own])
        in_time = self._periods.edges[:-1] < (self._day[own, None] + 1) * DAY
        allowed = (in_time | shop.may_be_late[self._product[own], None]) & (flow.length > 0)
        row, period = np.nonzero(allowed)
        delivery, pieces = own[row], self._pieces[own[row]]
        shares = program.add_sized(pieces * self._cost_of_a_piece(delivery, period), 1.0, usual=1.0)
        program.put(self._served[delivery], shares)

        days_held = self._days_counted[-1] - self._days_counted[self._made_by_count]
        holding = (flow.pace * shop.holding_cost[products] * shop.by_cost)[:, None] * days_held
        excess = program.add_sized(holding, len(flow.pool.machines) * flow.length, flow.usual_hours)
        hours = program.add_rows(np.zeros(flow.running.shape), 0.0)
        program.put(hours, flow.running, -1.0)
        program.put(hours, excess)
        program.put(hours[node[row], period], shares, pieces / flow.pace[node[row]])

        if self._stock_rows is not None:
            comes, leaves = self._made_by_count[period], self._leaves_by_count[delivery]
            program.put(self._stock_rows[comes], shares, pieces * (comes < leaves))
            program.put(self._stock_rows[leaves], shares, -pieces * (comes < leaves))
            program.put(self._stock_rows[self._made_by_count], excess, flow.pace[:, None])
        columns = np.zeros(allowed.shape, dtype=np.int64)
        columns[allowed] = shares
        return Shares(node, columns, allowed)

    def _cost_of_a_piece(self, delivery: Ints, period: Ints) -> Floats:
        shop, counted, product = self._shop, self._days_counted, self._product[delivery]
        leaves = counted[self._leaves_by_count[delivery]]
        earliest = counted[np.searchsorted(shop.count_day, self._periods.first_day)]
        days_held = np.maximum(leaves - counted[self._made_by_count[period]], 0)
        days_late = np.maximum(earliest[period] - leaves, 0)
        cost: Floats = shop.holding_cost[product] * days_held + shop.late_cost[product] * days_late
        return cost * shop.by_cost
