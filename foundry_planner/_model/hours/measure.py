"""The arithmetic of the one evaluation, for the runs of a shop."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.measure import CHANGEOVER_LATENESS
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.detail import Cost, Standing
from foundry_planner._model.hours.rules import Breach, find_breaches
from foundry_planner._model.hours.shop import DAY, Floats, Shop, ShopRun
from foundry_planner._model.hours.timetable import Timetable, pieces_by_day, timetable_of

_COST_GAP = 1e-4
"""A cost that is within this part of its bound counts as proven."""


class Rank(NamedTuple):
    """A rank orders plans by the first field in which they differ. Smaller is better."""

    standing: Standing
    late_orders: float
    """The priorities of those that may not be late, summed."""
    unfinished_orders: float
    """The same, for those that are not finished within the plan."""
    cost: float
    """The objective of a complete plan. For any other, lateness with the changeovers weighed in."""
    floor_missing: float
    changeover_minutes: int
    changeovers: int
    without_safety: float
    """The priorities of the orders that are not complete by the day that they aim at, summed."""
    running_minutes: int
    unevenness: float


@dataclass(frozen=True, eq=False, kw_only=True)
class Measures:
    """The measures are all that some runs make, miss, break and cost, from the shop's first minute on."""

    shop: Shop
    timetable: Timetable
    output: Floats
    """[product, day]"""
    made: Floats
    """[product, day]; cumulative."""
    missing: Floats
    """[order, day]; pieces still missing at the day's end, whether due yet or not."""
    floor_missing: Floats
    """[day]"""
    cost: Cost
    breaches: tuple[Breach, ...]

    @cached_property
    def shortfall(self) -> Floats:
        """[order]; pieces missing at the end of its due day."""
        return self.missing[np.arange(len(self.missing)), self.shop.order_due // DAY - 1]

    @cached_property
    def piece_days_late(self) -> Floats:
        """[order]"""
        is_due = np.arange(1, self.shop.days + 1) * DAY >= self.shop.order_due[:, None]
        late: Floats = (self.missing * is_due).sum(axis=1)
        return late

    @property
    def changeovers(self) -> int:
        return int(self.timetable.changes.sum())

    @property
    def changeover_minutes(self) -> int:
        return int(self.timetable.changeover_minutes.sum())

    @property
    def running_minutes(self) -> int:
        return int(self.timetable.running_minutes.sum())

    @property
    def unevenness(self) -> float:
        daily = self.output.sum(axis=0)
        total = daily.sum()
        return float(np.abs(daily - total * self.shop.share).sum() / total) if total else 0.0

    @property
    def objective(self) -> float:
        """Changeover hours, or cost."""
        return self.cost.total if self.shop.by_cost else self.changeover_minutes / 60

    @property
    def legal(self) -> bool:
        """It keeps the rules that no plan may break."""
        return not self.breaches

    @cached_property
    def complete(self) -> bool:
        must_be_on_time = ~self.shop.may_be_late[self.shop.order_product]
        return self.legal and not self.shortfall[must_be_on_time].any() and not self.floor_missing.any()

    @cached_property
    def rank(self) -> Rank:
        shop = self.shop
        binding_priority = shop.order_priority * ~shop.may_be_late[shop.order_product]
        short_of_aim = self.missing[np.arange(len(self.missing)), shop.order_aim // DAY - 1] > 0
        if self.complete:
            standing, cost = Standing.COMPLETE, self.objective
        else:
            standing = Standing.LEGAL if self.legal else Standing.ILLEGAL
            shifts = self.changeover_minutes / shop.shift_minutes
            cost = float(self.piece_days_late @ shop.order_weight) + CHANGEOVER_LATENESS * shifts
        # Rounded, so that the order in which a sum was taken never tells two plans apart.
        return Rank(
            standing=standing,
            late_orders=round(float((self.shortfall > 0) @ binding_priority), 9),
            unfinished_orders=round(float((self.missing[:, -1] > 0) @ binding_priority), 9),
            cost=round(cost, 6),
            floor_missing=round(float(self.floor_missing.sum()), 6),
            changeover_minutes=self.changeover_minutes,
            changeovers=self.changeovers,
            without_safety=round(float(short_of_aim @ shop.order_priority), 9),
            running_minutes=self.running_minutes,
            unevenness=round(self.unevenness, 9),
        )


def measure(shop: Shop, runs: Sequence[ShopRun]) -> Measures:
    """Raises ValueError for a run that is empty, or does not lie within the shop's time."""
    if not all(shop.first_minute <= start < end <= shop.last_minute for _, _, start, end in runs):
        raise ValueError("a run is empty, or lies outside the time that is being planned")
    timetable = timetable_of(shop, runs)
    output = pieces_by_day(shop, timetable, timetable.product, len(shop.products))
    made = output.cumsum(axis=1)
    missing = np.minimum(shop.order_target[:, None] - made[shop.order_product], shop.order_quantity[:, None])
    missing[missing <= TOLERANCE] = 0.0
    floor_missing = shop.floor - output.sum(axis=0)
    floor_missing[floor_missing <= TOLERANCE] = 0.0

    position = shop.idle_position + made[:, shop.count_day]
    stored, overdue = np.maximum(position, 0.0), np.maximum(-position, 0.0)
    return Measures(
        shop=shop,
        timetable=timetable,
        output=output,
        made=made,
        missing=missing,
        floor_missing=floor_missing,
        cost=Cost(
            changeovers=float(timetable.changeover_cost.sum()),
            making=float(timetable.pieces @ shop.piece_cost[timetable.machine, timetable.product]),
            holding=float(shop.holding_cost @ stored @ shop.count_length),
            lateness=float(shop.late_cost @ overdue @ shop.count_length),
        ),
        breaches=find_breaches(shop, timetable, output, stored.sum(axis=0)),
    )


def meets_bound(objective: float, bound: float, *, by_cost: bool) -> bool:
    """Whether no plan can be better, as far as anyone could tell."""
    return objective - bound <= TOLERANCE + (_COST_GAP * objective if by_cost else 0.0)
