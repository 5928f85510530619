"""Rows that every plan keeps, of which there are too many to state any but those that a solution breaks.

What a pool makes of one delivery in some periods on end is at most all of it, and none unless one of its
machines holds the product then. The same goes for the product's die and its family.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from foundry_planner._model.hours.shop import Floats, Ints
from foundry_planner._solvers.hours.proof.deliveries import Shares
from foundry_planner._solvers.hours.proof.flow import Flow

_WORTH_ADDING = 0.01
"""As a part of a delivery."""


@dataclass(frozen=True, eq=False)
class Cut:
    """A cut says that the shares sum to no more than the visits. Both are columns."""

    shares: Ints
    visits: Ints

    @cached_property
    def columns(self) -> Ints:
        return np.append(self.shares, self.visits)

    @cached_property
    def values(self) -> Floats:
        return np.repeat([1.0, -1.0], [len(self.shares), len(self.visits)])


def broken_cuts(flow: Flow, shares: Shares, solution: Floats) -> list[Cut]:
    """For each delivery and kin, the one that is broken the most."""
    pool = flow.pool
    held = pool.kin[:, : len(pool.states)] @ solution[flow.held[:, :-1]]
    entered = pool.entries @ (solution[flow.early] + solution[flow.late])
    kin, delivery = np.nonzero(pool.kin[:, shares.product])
    gain = (solution[shares.columns] * shares.allowed)[delivery] - entered[kin]
    # The excess from a first to a last period is what has been gained by the last, less this at the first.
    gained = gain.cumsum(axis=1)
    at_first = gained - gain + held[kin]
    excess = gained - np.minimum.accumulate(at_first, axis=1)
    cuts = []
    for pair in np.flatnonzero(excess.max(axis=1) > _WORTH_ADDING).tolist():
        last = int(excess[pair].argmax())
        first = last - int(at_first[pair, last::-1].argmin())
        window = delivery[pair], slice(first, last + 1)
        cuts.append(Cut(shares.columns[window][shares.allowed[window]], flow.visits(kin[pair], first, last)))
    return cuts
