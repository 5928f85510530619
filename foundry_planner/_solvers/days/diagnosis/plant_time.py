"""The time that each department has by each day, in the two units that the counts use."""

from dataclasses import dataclass

import numpy as np

from foundry_planner._model.days.month import IDLE, Bools, Ints, Month
from foundry_planner._model.problem import SHIFTS_PER_DAY


@dataclass(frozen=True, eq=False)
class PlantTime:
    """This is the plant's time up to each day's end, in shifts or in machine-days."""

    shifts_per_unit: int
    """At most."""
    open: Ints
    """[department, day]"""
    unpinned: Ints
    """[department, day]"""
    pinned: Ints
    """[product, day]"""

    def taken_by(self, shifts: Ints) -> Ints:
        """Rounded up, since a machine holds one product a day."""
        return -(-shifts // self.shifts_per_unit)

    def beyond_pins(self, shifts: Ints, products: Ints, columns: Ints | int) -> Ints:
        """What that many shifts of each product take by then, besides the time of its own pins."""
        rest: Ints = np.maximum(0, self.taken_by(shifts) - self.pinned[products, columns])
        return rest


def time_in_shifts(month: Month) -> PlantTime:
    return _plant_time(month, month.shifts, 1)


def time_in_days(month: Month) -> PlantTime:
    return _plant_time(month, np.sign(month.shifts), SHIFTS_PER_DAY)


def has_short_days(month: Month) -> bool:
    """If not, whatever fits in whole days fits in shifts."""
    return bool((month.shifts % SHIFTS_PER_DAY).any())


def able_departments(month: Month) -> Bools:
    """[department, product]; whether any of its machines can. To count on all of them only overstates it."""
    able = np.zeros((len(month.departments), len(month.products)), dtype=bool)
    np.logical_or.at(able, month.department, month.rate > 0)
    return able


def _plant_time(month: Month, amounts: Ints, shifts_per_unit: int) -> PlantTime:
    total, unpinned = np.zeros((2, len(month.departments), month.days), dtype=np.int64)
    pinned = np.zeros(month.need.shape, dtype=np.int64)
    machines, columns = np.nonzero(month.pinned != IDLE)
    np.add.at(total, month.department, amounts)
    np.add.at(unpinned, month.department, amounts * (month.pinned == IDLE))
    np.add.at(pinned, (month.pinned[machines, columns], columns), amounts[machines, columns])
    return PlantTime(shifts_per_unit, total.cumsum(axis=1), unpinned.cumsum(axis=1), pinned.cumsum(axis=1))
