"""Cutting the horizon into periods of whole days, inside which a relaxation does not look at the clock."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from foundry_planner._model.hours.shop import DAY, Floats, Ints, Shop


@dataclass(frozen=True, eq=False)
class Periods:
    """Periods follow one another from the first day to the last. Closed days join the period before them."""

    shop: Shop
    first_day: Ints
    """[period]; the first is 0, and each of the others is a day on which some machine is open."""

    def __len__(self) -> int:
        return len(self.first_day)

    def summed(self, by_day: Floats | Ints) -> Floats:
        """From [..., day] to [..., period]."""
        sums: Floats = np.add.reduceat(by_day.astype(float), self.first_day, axis=-1)
        return sums

    def of_day(self, day: Ints) -> Ints:
        period: Ints = np.searchsorted(self.first_day, day, side="right") - 1
        return period

    @cached_property
    def edges(self) -> Ints:
        """[period + 1]; minutes."""
        edges: Ints = np.maximum(np.append(self.first_day, self.shop.days) * DAY, self.shop.first_minute)
        return edges

    @cached_property
    def open_hours(self) -> Floats:
        """[machine, period]"""
        return self.summed(self.shop.open_minutes) / 60

    @cached_property
    def plant_hours(self) -> Floats:
        """[period]; those in which any machine is open."""
        is_open = np.zeros(self.shop.last_minute, dtype=bool)
        for start, end in np.unique(np.vstack(self.shop.open_spans), axis=0).tolist():
            is_open[start:end] = True
        return self.summed(is_open.reshape(-1, DAY).sum(axis=1)) / 60

    @cached_property
    def last_open_day(self) -> Ints:
        """[period]"""
        days = np.arange(self.shop.days) * self.shop.open_minutes.any(axis=0)
        return np.maximum.reduceat(days, self.first_day)


def finest_periods(shop: Shop) -> Periods:
    """A period ends wherever a rule looks at what has been made."""
    looked_at = np.count_nonzero(np.diff(shop.need, prepend=0.0), axis=0) > 0
    if shop.by_cost or shop.warehouse is not None:
        looked_at[shop.count_day] = True
    if shop.floor.any() or shop.melt_limit.size or shop.changeovers_per_day is not None:
        looked_at[:] = True
    open_days = np.flatnonzero(shop.open_minutes.any(axis=0))
    looks_before = np.append(0, looked_at.cumsum())[open_days]
    return Periods(shop, np.append(0, open_days[1:][np.diff(looks_before) > 0]))


def coarser(periods: Periods, most: int) -> Periods:
    """Joins the neighbours between which the fewest orders fall due. Early due days weigh more."""
    shop = periods.shop
    first_day, hours = periods.first_day, periods.plant_hours.copy()
    orders = periods.summed((np.diff(shop.need, prepend=0.0) > 0).sum(axis=0))
    weight = (orders + 0.5) / (hours.cumsum() + 24)
    while len(first_day) > most:
        earlier = int((weight[:-1] * hours[1:]).argmin())
        weight[earlier + 1] += weight[earlier]
        hours[earlier + 1] += hours[earlier]
        first_day = np.delete(first_day, earlier + 1)
        weight, hours = np.delete(weight, earlier), np.delete(hours, earlier)
    return Periods(shop, first_day)
