"""A program of which every complete plan is a solution, at no more than the plan's objective."""

from collections.abc import Sequence

import numpy as np

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.hours.shop import Ints
from foundry_planner._solvers.hours.proof.flow import Flow
from foundry_planner._solvers.hours.proof.linear import SizedProgram
from foundry_planner._solvers.hours.proof.periods import Periods
from foundry_planner._solvers.hours.proof.pools import Pool


class Relaxation:
    """A relaxation keeps each of the plant's rules in sum over a period. Its user adds the orders."""

    def __init__(self, periods: Periods, pools: Sequence[Pool]) -> None:
        self.shop, self.periods, self.program = periods.shop, periods, SizedProgram()
        self.flows = [Flow(self.program, periods, pool) for pool in pools]
        self._limit_dies()
        self._limit_setters()
        self._limit_changeovers_per_day()
        self._limit_melt()
        self._keep_floor()

    def _limit_dies(self) -> None:
        shop = self.shop
        able = np.zeros(len(shop.die_copies), dtype=np.int64)
        for flow in self.flows:
            able[np.unique(shop.die[flow.pool.products])] += len(flow.pool.machines)
        scarce = np.flatnonzero(shop.die_copies < able)
        rows = self.program.add_rows(-np.inf, shop.die_copies[scarce, None] * self.periods.plant_hours)
        for flow in self.flows:
            dies = shop.die[flow.pool.products]
            products = np.flatnonzero(np.isin(dies, scarce))
            flow.put_work(rows[np.searchsorted(scarce, dies[products])], products)

    def _limit_setters(self) -> None:
        if not self.shop.setters:
            return
        rows = self.program.add_rows(-np.inf, self.shop.setters * self.periods.plant_hours)
        for flow in self.flows:
            flow.put_setting(np.broadcast_to(rows, flow.running.shape), flow.every_product)

    def _limit_changeovers_per_day(self) -> None:
        if self.shop.changeovers_per_day is None:
            return
        rows = self.program.add_rows(-np.inf, self.periods.summed(self.shop.changeovers_per_day))
        for flow in self.flows:
            flow.put_arcs(rows, flow.pool.changeovers)

    def _limit_melt(self) -> None:
        shop = self.shop
        limits = self.periods.summed((shop.melt_limit + TOLERANCE) * shop.open_minutes.any(axis=0))
        for rows, use in zip(self.program.add_rows(-np.inf, limits), shop.melt_use, strict=True):
            for flow in self.flows:
                self.program.put(rows, flow.running, (use[flow.pool.products] * flow.pace)[:, None])

    def _keep_floor(self) -> None:
        if not self.shop.floor.any():
            return
        rows: Ints = self.program.add_rows(self.periods.summed(self.shop.floor - TOLERANCE), np.inf)
        for flow in self.flows:
            self.program.put(rows, flow.running, flow.pace[:, None])
