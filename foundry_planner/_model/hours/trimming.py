"""Taking out of an hour plan the work that no order needs. Nothing is moved, and nothing is added."""

import math

import numpy as np

from foundry_planner._model.demand import TOLERANCE, demands_of
from foundry_planner._model.hours.building import named_runs, shop_of, shop_plan
from foundry_planner._model.hours.measure import measure
from foundry_planner._model.hours.shop import DAY, Floats, Shop, ShopPlan, ShopRun
from foundry_planner._model.plan import Plan, minutes_of_plan
from foundry_planner._model.problem import Problem


def trimmed(problem: Problem, plan: Plan, *, keep_floor: bool) -> Plan:
    """A complete plan less the ends of runs, and the last runs of machines, that no order needs."""
    shop = shop_of(problem)
    runs = shop_plan(shop, plan)
    kept = _Trimmer(shop, runs, _wanted_later(problem, shop), keep_floor).trim()
    if kept == runs:
        return plan
    return Plan(minutes_of_plan(plan, 0, shop.first_minute).runs + named_runs(shop, kept))


def without_surplus(shop: Shop, runs: ShopPlan, welcome: Floats | float = 0.0) -> ShopPlan:
    """The same for a solver's plan, which keeps its floor, and the `welcome` surplus of each product."""
    return _Trimmer(shop, runs, np.zeros(len(shop.products)) + welcome, keep_floor=True).trim()


def _wanted_later(problem: Problem, shop: Shop) -> Floats:
    """[product]; the pieces of later months' orders. Made early, they are still not in excess."""
    later = np.zeros(len(shop.products))
    for order, demand in zip(problem.orders, demands_of(problem), strict=True):
        later[shop.product_index[order.product]] += order.quantity - demand.quantity
    return later


class _Trimmer:
    """It keeps count of what each product and day can spare while runs are cut short."""

    def __init__(self, shop: Shop, runs: ShopPlan, wanted_later: Floats, keep_floor: bool) -> None:
        measures = measure(shop, runs)
        self._shop, self._runs, self._timetable = shop, runs, measures.timetable
        self._spare = measures.made - shop.need
        """[product, day]; pieces made by then beyond those due by then."""
        self._spare[:, -1] -= wanted_later
        self._above_floor = measures.output.sum(axis=0) - (shop.floor if keep_floor else 0.0)

    def trim(self) -> ShopPlan:
        """The latest go first, so that the last run of a machine can take its changeover with it."""
        kept: list[ShopRun] = []
        followed: set[int] = set()
        for entry in np.argsort(-self._timetable.end, kind="stable").tolist():
            run = self._runs[entry]
            if run.machine in followed or not self._dropped(entry):
                kept.append(self._shortened(entry))
                followed.add(run.machine)
        return tuple(sorted(kept, key=lambda run: (run.machine, run.start)))

    def _dropped(self, entry: int) -> bool:
        run, timetable = self._runs[entry], self._timetable
        may_be_owed = (
            not timetable.changes[entry] and self._least_run(run) + timetable.setting_minutes[entry] > 0
        )
        if may_be_owed or self._pinned_until(run):
            return False
        own = timetable.output.run == entry
        loss = np.bincount(timetable.output.day[own], timetable.output.pieces[own], self._shop.days)
        is_needed = (loss.cumsum() > np.maximum(self._spare[run.product], 0.0) + TOLERANCE).any()
        if is_needed or (loss > np.maximum(self._above_floor, 0.0) + TOLERANCE).any():
            return False
        self._spare[run.product] -= loss.cumsum()
        self._above_floor -= loss
        return True

    def _shortened(self, entry: int) -> ShopRun:
        run, shop = self._runs[entry], self._shop
        least = max(self._least_run(run), 1)
        earliest = int(shop.clock.after(run.machine, self._timetable.running_from[entry], least))
        earliest = max(earliest, self._pinned_until(run))
        pace, end = shop.pace[run.machine, run.product], run.end
        for opens, closes in reversed(shop.open_spans[run.machine].tolist()):
            first, last, day = max(opens, earliest), min(closes, run.end), opens // DAY
            if first >= last:
                continue
            spare = min(self._spare[run.product, day:].min(), self._above_floor[day])
            minutes = min(last - first, max(0, math.floor(spare / pace)))
            if minutes:
                end = last - minutes
                self._spare[run.product, day:] -= minutes * pace
                self._above_floor[day] -= minutes * pace
            if minutes < last - first:
                break
        return run._replace(end=end)

    def _least_run(self, run: ShopRun) -> int:
        return int(max(self._shop.least_run[run.machine, run.product], self._shop.owed_run[run.machine]))

    def _pinned_until(self, run: ShopRun) -> int:
        pins = (pin for pin in self._shop.pins if pin.machine == run.machine)
        return max((pin.end for pin in pins if pin.start < run.end and run.start < pin.end), default=0)
