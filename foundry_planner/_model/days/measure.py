"""The arithmetic of the one evaluation, on a grid."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.month import IDLE, Bools, Floats, Grid, Ints, Month
from foundry_planner._model.demand import TOLERANCE

CHANGEOVER_LATENESS = 10.0
"""Among plans with the same orders late, a changeover weighs as much as this many shift-days late."""

_COMPLETE, _LEGAL, _ILLEGAL = range(3)


class Rank(NamedTuple):
    """A rank orders plans by the first field in which they differ. Smaller is better."""

    standing: int
    """Complete, only legal, or neither."""
    late_orders: float
    """Their priorities, summed."""
    unfinished_orders: float
    """The same, for those that are not finished within the plan."""
    cost: float
    """Lateness, with each changeover counted as `CHANGEOVER_LATENESS`."""
    floor_missing: float
    machine_days: int
    unevenness: float


@dataclass(frozen=True, eq=False)
class Measures:
    """The measures are all that a grid makes, misses and breaks."""

    starts: Bools
    """[machine, day]; a changeover."""
    pieces: Floats
    """[machine, day]"""
    made: Floats
    """[product, day]; cumulative."""
    in_use: Ints
    """[product, day]; machines that hold it."""
    missing: Floats
    """[order, day]; pieces still missing at the day's end, whether due yet or not."""
    shortfall: Floats
    """[order]; pieces missing at the end of its due day."""
    floor_missing: Floats
    """[day]"""
    unable: Bools
    """[machine, day]; holds a product that it cannot make."""
    closed_starts: Bools
    """[machine, day]"""
    off_pin: Bools
    """[machine, day]"""
    over_dies: Bools
    """[product, day]"""
    over_cap: Bools
    """[day]"""
    changeovers: int
    machine_days: int
    surplus: float
    unevenness: float
    piece_days_late: float
    lateness: float
    late_orders: float
    """Their priorities, summed."""
    unfinished_orders: float
    """The same, for those that still miss pieces on the last day."""

    @property
    def legal(self) -> bool:
        """It keeps the rules that no plan may break."""
        broken = (self.unable, self.closed_starts, self.off_pin, self.over_dies, self.over_cap)
        return not any(rule.any() for rule in broken)

    @property
    def complete(self) -> bool:
        return self.legal and not self.shortfall.any() and not self.floor_missing.any()

    @property
    def rank(self) -> Rank:
        standing = _LEGAL if self.legal else _ILLEGAL
        # Rounded, so that the order in which a sum was taken never tells two plans apart.
        return Rank(
            standing=_COMPLETE if self.complete else standing,
            late_orders=round(self.late_orders, 9),
            unfinished_orders=round(self.unfinished_orders, 9),
            cost=round(self.lateness + CHANGEOVER_LATENESS * self.changeovers, 6),
            floor_missing=round(float(self.floor_missing.sum()), 6),
            machine_days=self.machine_days,
            unevenness=round(self.unevenness, 9),
        )


def measure(month: Month, grid: Grid) -> Measures:
    busy = grid != IDLE
    starts = busy & (grid != np.column_stack([month.mounted, grid[:, :-1]]))
    machines, days = np.nonzero(busy)
    products = grid[machines, days]
    rate = np.zeros(grid.shape)
    rate[machines, days] = month.rate[machines, products]
    pieces = rate * np.maximum(0, month.shifts - starts)

    shape = (len(month.products), month.days)
    cells, size = products * month.days + days, shape[0] * shape[1]
    made = np.bincount(cells, pieces[machines, days], size).reshape(shape).cumsum(axis=1, dtype=np.float64)
    in_use = np.bincount(cells, minlength=size).reshape(shape)

    missing = np.minimum(
        month.order_target[:, None] - made[month.order_product], month.order_quantity[:, None]
    )
    missing[missing <= TOLERANCE] = 0.0
    shortfall = missing[np.arange(len(missing)), month.order_due]
    late = (missing * (np.arange(month.days) >= month.order_due[:, None])).sum(axis=1)

    output = pieces.sum(axis=0)
    total = float(output.sum())
    floor_missing = month.floor - output
    floor_missing[floor_missing <= TOLERANCE] = 0.0

    return Measures(
        starts=starts,
        pieces=pieces,
        made=made,
        in_use=in_use,
        missing=missing,
        shortfall=shortfall,
        floor_missing=floor_missing,
        unable=busy & (rate == 0),
        closed_starts=starts & (month.shifts == 0),
        off_pin=(month.pinned != IDLE) & (grid != month.pinned),
        over_dies=in_use > month.dies[:, None],
        over_cap=starts.sum(axis=0) > month.changeover_cap,
        changeovers=int(starts.sum()),
        machine_days=int((busy & (month.shifts > 0)).sum()),
        surplus=float(np.maximum(0.0, made[:, -1] - month.need[:, -1]).sum()),
        unevenness=float(np.abs(output - total * month.share).sum() / total) if total else 0.0,
        piece_days_late=float(late.sum()),
        lateness=float(late @ month.order_weight),
        late_orders=float((shortfall > 0) @ month.order_priority),
        unfinished_orders=float((missing[:, -1] > 0) @ month.order_priority),
    )
