"""Load against capacity by department over time. It needs no plan."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.month import Floats, Ints, Month, month_of
from foundry_planner._model.problem import Problem

_ROUNDS = 120
_STEEPNESS = 16
"""Work shuns a department in proportion to this power of how full it is."""


@dataclass(frozen=True, eq=False)
class DepartmentLoad:
    """These are machine-shifts added up from today to the end of each of `days`, without changeovers."""

    department: str
    days: Ints
    capacity: Floats
    """Open shifts."""
    dedicated: Floats
    """Work due that no other department can do."""
    load: Floats
    """`dedicated`, and its part of the work that several could do, shared out as evenly as it goes."""

    @property
    def peak_day(self) -> int:
        """The day by which the load takes the largest part of the capacity."""
        return int(self.days[_fullness(self.load, self.capacity).argmax()])

    @property
    def peak(self) -> float:
        """That part; above 1 the department is overloaded."""
        return float(_fullness(self.load, self.capacity).max())


class SharedWork(NamedTuple):
    """This is the work of the open orders, an entry for each order and department that can make it."""

    department: Ints
    order: Ints
    shifts: Floats
    """That department's part, when work is shared out as evenly as it goes."""


def load_by_department(problem: Problem) -> tuple[DepartmentLoad, ...]:
    """In the order of the problem's departments. Work that none can do is in no department's load."""
    month, (department, order, shifts) = month_of(problem), shared_work(problem)
    capacity = _capacity(month)
    cell = department * month.days + month.order_due[order]
    dedicated = _due_by_day(cell, shifts * (np.bincount(order)[order] == 1), capacity)
    load = _due_by_day(cell, shifts, capacity)
    days = np.arange(month.days) + month.first_day
    return tuple(
        DepartmentLoad(name, days, capacity[d], dedicated[d], load[d])
        for d, name in enumerate(month.departments)
    )


@lru_cache(maxsize=1)
def shared_work(problem: Problem) -> SharedWork:
    month = month_of(problem)
    rate = np.zeros((len(month.departments), len(month.products)))
    np.maximum.at(rate, month.department, month.rate)
    department, order = np.nonzero((rate[:, month.order_product] > 0) & (month.order_quantity > 0))
    shifts = month.order_quantity[order] / rate[department, month.order_product[order]]
    cell = department * month.days + month.order_due[order]
    return SharedWork(department, order, shifts * _even_parts(order, cell, shifts, _capacity(month)))


def _capacity(month: Month) -> Floats:
    """[department, day]; cumulative."""
    capacity = np.zeros((len(month.departments), month.days))
    np.add.at(capacity, month.department, month.shifts.cumsum(axis=1))
    return capacity


def _even_parts(order: Ints, cell: Ints, shifts: Floats, capacity: Floats) -> Floats:
    """Each entry's part of its order, moved round by round toward the less full departments."""
    parts: Floats = 1 / np.bincount(order)[order]
    for _ in range(_ROUNDS if (parts < 1).any() else 0):
        fullness = _fullness(_due_by_day(cell, shifts * parts, capacity), capacity)
        strain = np.clip(fullness, 1e-6, 1e6) ** _STEEPNESS / np.maximum(capacity, 1)
        # Work weighs on its due day and on every later one.
        price = strain[:, ::-1].cumsum(axis=1)[:, ::-1].ravel()[cell] * shifts
        parts = parts * price ** (-1 / _STEEPNESS)
        parts /= np.bincount(order, parts)[order]
    return parts


def _due_by_day(cell: Ints, shifts: Floats, capacity: Floats) -> Floats:
    return np.bincount(cell, shifts, capacity.size).reshape(capacity.shape).cumsum(axis=1, dtype=np.float64)


def _fullness(load: Floats, capacity: Floats) -> Floats:
    # A closed department counts as a sliver of a shift, so that any work overloads it by a finite factor.
    return load / np.maximum(capacity, 0.01)
