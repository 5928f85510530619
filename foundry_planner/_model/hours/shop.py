"""A problem as arrays for planning by the hour: the form that its judge and its solvers work on.

Everything is indexed from 0. Time is in whole minutes from the start of day 1's first shift, also in a
replan, and a stretch of time includes its start but not its end. Day index d covers DAY × d to DAY × (d + 1).
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.hours.open_clock import OpenClock

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Bools = NDArray[np.bool_]

DAY = 1440
"""Minutes."""
EMPTY = -1
"""In place of a product, for a machine that holds none."""


class ShopRun(NamedTuple):
    """A run as solvers state it, by indices. Its first open minutes are its changeover, if it needs one."""

    machine: int
    product: int
    start: int
    end: int


class Absence(NamedTuple):
    """An absence is a time for which one copy of a die is away, as if another machine were using it."""

    die: int
    start: int
    end: int


ShopPlan = tuple[ShopRun, ...]
"""The runs from `Shop.first_minute` on, by machine and then start."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Shop:
    """A shop holds every rule and cost of an hour plan, for the time that is still to be planned."""

    machines: tuple[str, ...]
    products: tuple[str, ...]
    """Those with an order come first. In a replan, the stand-ins of `bare_machines.py` may come last."""
    days: int
    shift_minutes: int
    """Among plans that are not complete, lateness and changeovers are weighed in shifts."""

    # Machines
    open_spans: tuple[Ints, ...]
    """[machine][span] = (start, end): in order, apart, each within one day, none before `first_minute`."""
    pace: Floats
    """[machine, product]; good pieces a minute, and 0 where the machine cannot make it."""
    least_run: Ints
    """[machine, product]; the minutes that it must make pieces between a changeover and the next."""

    # Changeovers
    changeover_class: Ints
    """[machine]; machines whose changeovers are alike share one table."""
    changeover_minutes: NDArray[np.int32]
    """[class, held, product]; 0 from a product to itself. The one extra, last row is `held` = EMPTY."""
    changeover_cost: Floats
    """[class, held, product], likewise. With no costs it may be a broadcast zero, which takes no memory."""
    setters: int | None
    """The changeovers that may be under way at one open minute."""
    changeovers_per_day: Ints | None
    """[day]; those that may still begin on it, counting even one that takes no time."""

    # Products
    die: Ints
    """[product]"""
    die_copies: Ints
    """[die]; the number of machines where there is no limit."""
    die_absences: tuple[Absence, ...] = ()
    """None starts before `first_minute`. For such a die, `die_copies` is a limit however large it is."""
    family: Ints
    """[product]; one with no family has a number of its own. No rule reads it: it only guides solvers."""

    # Where the plan begins
    first_minute: int
    """No run starts earlier. It is 0 unless this is a replan."""
    mounted: Ints
    """[machine]; what it holds, or is being changed to, at `first_minute`. EMPTY if nothing."""
    owed_changeover: Ints
    """[machine]; open minutes left of a changeover under way. If any, its first run is of `mounted` and
    starts at `first_minute`. They take a setter, but count as no new changeover."""
    owed_run: Ints
    """[machine]; minutes that `mounted` must still make pieces, to have had its least run."""
    pins: ShopPlan
    """Runs of its product must cover every open minute of each. None starts before `first_minute`."""

    # Orders, by product and then as they are served. Those that stock covers have a quantity of 0.
    order_index: Ints
    """[order]; its place in the problem's orders."""
    order_product: Ints
    order_quantity: Floats
    """[order]; what is still to be made."""
    order_target: Floats
    """[order]; the product's output from `first_minute` on at which the order is complete."""
    order_due: Ints
    """[order]; a minute, always the end of a day."""
    order_aim: Ints
    """[order]; the end of the day that leaves it its safety days. At most `order_due`, and only a wish."""
    order_priority: Floats
    order_weight: Floats
    """[order]; lateness for one piece missing at the end of one day: priority ÷ good pieces a shift."""

    # Days. In a replan, the figures of the first day are net of what it has already made and poured.
    floor: Floats
    """[day]; the pieces that the plant must make."""
    share: Floats
    """[day]; its part of all open machine-minutes."""
    melt_limit: Floats
    """[line, day]; kilograms."""
    melt_use: Floats
    """[line, product]; kilograms of that line's metal for one good piece."""

    # Money and the warehouse
    by_cost: bool
    """The goal is cost, and not changeover hours."""
    piece_cost: Floats
    """[machine, product]"""
    holding_cost: Floats
    """[product]; for one piece and day."""
    late_cost: Floats
    """[product]; for one piece and day."""
    may_be_late: Bools
    """[product]; the goal is cost and it has a late cost, so its lateness leaves a plan complete."""
    count_day: Ints
    """[count]; the day at whose end it is taken. Only those still to come."""
    count_length: Ints
    """[count]; days since the count before."""
    idle_position: Floats
    """[product, count]; pieces in stock, or overdue if negative, were nothing more made."""
    warehouse: Floats | None
    """[count]; the most pieces that it may find: the setting, or the opening stock left if that is more."""

    def __post_init__(self) -> None:
        for value in (*vars(self).values(), *self.open_spans):
            if isinstance(value, np.ndarray):
                value.flags.writeable = False

    @property
    def last_minute(self) -> int:
        """No run ends later."""
        return self.days * DAY

    @cached_property
    def clock(self) -> OpenClock:
        return OpenClock(self.open_spans, self.last_minute)

    @cached_property
    def machine_index(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.machines)}

    @cached_property
    def product_index(self) -> dict[str, int]:
        """Of the real products."""
        return {name: index for index, name in enumerate(dict.fromkeys(self.products))}

    @cached_property
    def has_costs(self) -> bool:
        costs = (self.piece_cost, self.holding_cost, self.late_cost, self.changeover_cost)
        return any(cost.any() for cost in costs)

    @cached_property
    def need(self) -> Floats:
        """[product, day]; pieces that must have been made by the day's end."""
        due = np.zeros((len(self.products), self.days))
        np.add.at(due, (self.order_product, self.order_due // DAY - 1), self.order_quantity)
        return due.cumsum(axis=1)

    @cached_property
    def open_minutes(self) -> Ints:
        """[machine, day]"""
        minutes = np.zeros((len(self.machines), self.days), dtype=np.int64)
        for machine, spans in enumerate(self.open_spans):
            starts, ends = spans.T
            np.add.at(minutes[machine], starts // DAY, ends - starts)
        return minutes
