"""Putting old runs back, wherever a repair changed them to no purpose."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.hours.building import in_plan_order
from foundry_planner._model.hours.measure import Measures, measure
from foundry_planner._model.hours.shop import Floats, Shop, ShopPlan
from foundry_planner._solvers.trades import trades_among


class _Change(NamedTuple):
    """A change is what differs on one machine between two runs that stayed as they were."""

    old: ShopPlan
    new: ShopPlan

    @property
    def products(self) -> set[int]:
        return {run.product for run in (*self.old, *self.new)}

    @property
    def only_shifts(self) -> bool:
        return [run.product for run in self.old] == [run.product for run in self.new]


def without_needless_changes(
    shop: Shop, plan: ShopPlan, old: ShopPlan, should_stop: Callable[[], bool]
) -> ShopPlan:
    """The legal `plan` with parts of `old` put back, for as long as no order or floor is the worse for it."""
    measures = measure(shop, plan)
    most_made = np.maximum(measures.made[:, -1], measure(shop, old).made[:, -1])
    changes = list(_changes(plan, old))
    undone = True
    while undone:
        undone = False
        for group in _groups(changes):
            if should_stop():
                return plan
            if not (left := [change for change in group if change in changes]):
                continue
            trial = _put_back(plan, left)
            if _no_worse(after := measure(shop, trial), measures, most_made):
                plan, measures, undone = trial, after, True
                changes = [change for change in changes if change not in left]
    return plan


def _changes(plan: ShopPlan, old: ShopPlan) -> Iterator[_Change]:
    new_runs, old_runs = set(plan), set(old)
    stayed = new_runs & old_runs
    in_turn = sorted(new_runs | old_runs, key=in_plan_order)
    for (_, has_stayed), stretch in groupby(in_turn, lambda run: (run.machine, run in stayed)):
        if not has_stayed:
            runs = list(stretch)
            yield _Change(
                old=tuple(run for run in runs if run in old_runs),
                new=tuple(run for run in runs if run in new_runs),
            )


def _groups(changes: list[_Change]) -> list[list[_Change]]:
    """Runs that only shifted may have done so for each other's setter, and go back together too."""
    trades = trades_among({change: change.products for change in changes})
    shifts = [change for change in changes if change.only_shifts]
    return [*trades, shifts, *([change] for change in changes)]


def _put_back(plan: ShopPlan, changes: list[_Change]) -> ShopPlan:
    gone = {run for change in changes for run in change.new}
    kept = [run for run in plan if run not in gone]
    return tuple(sorted([*kept, *(run for change in changes for run in change.old)], key=in_plan_order))


def _no_worse(after: Measures, before: Measures, most_made: Floats) -> bool:
    """Work that has found another place is not put back as well."""
    return bool(
        after.legal
        and (after.piece_days_late <= before.piece_days_late + TOLERANCE).all()
        and ((after.shortfall > 0) <= (before.shortfall > 0)).all()
        and (after.floor_missing <= before.floor_missing).all()
        and (after.made[:, -1] <= most_made + TOLERANCE).all()
    )
