"""What is measured of a plan of any kind. The evaluation is put together from this."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from foundry_planner._text import Message

_Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Violation:
    """This is one broken rule, and where to look for it. `str` gives the sentence."""

    rule: str
    """One of: machine, product, horizon, overlap, specialization, closed, dies, changeovers, pin."""
    message: Message
    day: int
    machine: str | None = None
    product: str | None = None

    def __str__(self) -> str:
        return str(self.message)


@dataclass(frozen=True, eq=False, kw_only=True)
class Detail:
    """These are a plan's measurements. Column 0 is day 1; machines and orders are in the problem's order."""

    products: tuple[str, ...]
    """Those that have an order."""
    departments: tuple[str, ...]
    working: NDArray[np.bool_]
    """[day]; some machine is open."""
    starts: NDArray[np.bool_]
    """[machine, day]; a changeover."""
    pieces: _Floats
    """[machine, day]"""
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
    day_complete: NDArray[np.int64]
    """[order]; past the last day if it is never complete."""
    machine_days: int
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
