"""Solving a relaxation while the cuts that its solution breaks are added to it."""

from dataclasses import replace

import numpy as np

from foundry_planner._solvers.hours.proof.ascent import Ascent
from foundry_planner._solvers.hours.proof.cuts import Cut, broken_cuts
from foundry_planner._solvers.hours.proof.deliveries import Deliveries
from foundry_planner._solvers.hours.proof.linear import Linear
from foundry_planner._solvers.hours.proof.relaxation import Relaxation


class Tightening:
    """A tightening adds the deliveries to a relaxation, and holds its ascent and its present cuts."""

    def __init__(self, relaxation: Relaxation) -> None:
        self.relaxation = relaxation
        self._shares = Deliveries(relaxation.program, relaxation.periods, relaxation.flows).shares
        self._plain = Linear.of(relaxation.program)
        self.ascent = Ascent(self._plain)
        self.cuts: list[Cut] = []

    def renew_cuts(self) -> int:
        """Drops those that have room to spare and no price. Returns how many it adds."""
        plain, linear, solution = self._plain, self.ascent.linear, self.ascent.solution
        totals = np.bincount(linear.row, linear.value * solution[linear.column], len(linear.row_lower))
        kept = (self.ascent.prices != 0) | (totals > -0.1)
        kept[: len(plain.row_lower)] = True
        self.cuts = [cut for cut, keep in zip(self.cuts, kept[len(plain.row_lower) :], strict=True) if keep]
        known = {cut.columns.tobytes() for cut in self.cuts}
        pools = zip(self.relaxation.flows, self._shares, strict=True)
        broken = [cut for flow, shares in pools for cut in broken_cuts(flow, shares, solution)]
        fresh = [cut for cut in broken if cut.columns.tobytes() not in known]
        if fresh or not kept.all():
            self.cuts += fresh
            self.ascent.change_rows(self._with_cuts(), kept)
        return len(fresh)

    def _with_cuts(self) -> Linear:
        plain, cuts = self._plain, self.cuts
        rows = len(plain.row_lower) + np.arange(len(cuts))
        return replace(
            plain,
            row_lower=np.append(plain.row_lower, np.full(len(cuts), -np.inf)),
            row_upper=np.append(plain.row_upper, np.zeros(len(cuts))),
            row=np.append(plain.row, np.repeat(rows, [len(cut.columns) for cut in cuts])),
            column=np.concatenate([plain.column, *(cut.columns for cut in cuts)]),
            value=np.concatenate([plain.value, *(cut.values for cut in cuts)]),
        )
