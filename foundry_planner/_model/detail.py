"""What is measured of a plan of any kind. The evaluation is put together from this."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from foundry_planner._text import Message

_Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Violation:
    """This is one broken rule, and where to look for it. `str` gives the sentence."""

    rule: str
    """One of: machine, product, horizon, overlap, specialization, dies, changeovers, pin. In a day plan
    also closed, and in an hour plan changeover, under-way, least-run, die-away, die-gone, setters, melt and
    warehouse."""
    message: Message
    day: int
    machine: str | None = None
    product: str | None = None
    minute: int | None = None
    """In an hour plan, for a rule that one machine breaks."""

    def __str__(self) -> str:
        return str(self.message)


class Standing(IntEnum):
    """A plan's standing is the first figure of its rank."""

    COMPLETE = 0
    LEGAL = 1
    ILLEGAL = 2


@dataclass(frozen=True)
class Cost:
    """This is what an hour plan costs, in its four parts."""

    changeovers: float
    making: float
    holding: float
    lateness: float

    @property
    def total(self) -> float:
        return self.changeovers + self.making + self.holding + self.lateness


@dataclass(frozen=True, eq=False, kw_only=True)
class Detail:
    """These are a plan's measurements. Column 0 is day 1; machines and orders are in the problem's order."""

    products: tuple[str, ...]
    """Those that have an order, and in an hour plan then the others."""
    departments: tuple[str, ...]
    working: NDArray[np.bool_]
    """[day]; some machine is open."""
    starts: NDArray[np.int64]
    """[machine, day]; the changeovers that begin."""
    pieces: _Floats
    """[machine, day]"""
    output: _Floats
    """[product, day]; as planned."""
    made: _Floats
    """[product, day]; cumulative."""
    taken: _Floats
    """[product]; the part of `made` that has been delivered, less any stock that the month opened with."""
    by_department: _Floats
    """[department, day]"""
    floor: _Floats
    """[day]"""
    below_floor: _Floats
    """[day]; 0 on a past day."""
    missing: _Floats
    """[order]; pieces missing at the end of its due day."""
    unfinished: _Floats
    """[order]; pieces missing at the end of the last day."""
    may_be_late: NDArray[np.bool_]
    """[order]; its lateness has a price, and leaves the plan complete."""
    day_complete: NDArray[np.int64]
    """[order]; past the last day if it is never complete."""
    machine_days: int
    changeover_hours: float
    die_changes: int
    running_hours: float
    cost: Cost | None
    objective: float
    """The figure that complete plans are first ranked by."""
    surplus: float
    unevenness: float
    piece_days_late: float
    lateness: float
    violations: tuple[Violation, ...]
    rank: tuple[float, ...]
    """Smaller is better."""

    def made_of(self, product: str) -> _Floats:
        """[day]; cumulative."""
        made: _Floats = self.made[self.products.index(product)]
        return made

    def taken_of(self, product: str) -> float:
        return float(self.taken[self.products.index(product)])
