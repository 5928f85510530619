"""What the solvers of an hour plan are given: a way to be stopped, and a way to report what they find."""

import math
from collections.abc import Callable, Iterable
from typing import Any

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.hours.building import in_plan_order, named_runs
from foundry_planner._model.hours.measure import Measures, measure, meets_bound
from foundry_planner._model.hours.shop import Shop, ShopPlan, ShopRun
from foundry_planner._model.plan import Run
from foundry_planner._solvers.supervision import Score, Supervision

_PART_WHEN_IMPOSSIBLE, _PART_WHEN_INCOMPLETE = 0.5, 0.9
"""Of the time limit, for a search that remedies may have to follow."""


class Control(Supervision):
    """This `Overseer` keeps the best plan and the bound of one search, and measures every plan itself."""

    def __init__(self, shop: Shop, **terms: Any) -> None:
        """`terms` are those of a `Supervision`."""
        super().__init__(**terms)
        self.shop = shop
        self.plan: ShopPlan = shop.pins
        """It is legal as soon as any plan that was offered is."""
        self.measures: Measures = measure(shop, self.plan)
        self.saves_time_for_remedies = False
        self.on_pause: Callable[[], None] | None = None
        """Called whenever a solver asks whether to stop, to take in what another process has found."""
        self._bound = 0.0

    @property
    def bound(self) -> float:
        return self._bound

    @property
    def proven(self) -> bool:
        measures = self.measures
        return measures.complete and meets_bound(measures.objective, self._bound, by_cost=self.shop.by_cost)

    @property
    def score(self) -> Score:
        return Score(self.measures.changeovers, self.measures.objective, self.measures.complete)

    @property
    def seconds_left(self) -> float:
        if self.measures.complete or not self.saves_time_for_remedies:
            return super().seconds_left
        part = _PART_WHEN_IMPOSSIBLE if self.infeasible else _PART_WHEN_INCOMPLETE
        return part * self.time_limit - self.seconds

    def best_runs(self) -> tuple[Run, ...]:
        return named_runs(self.shop, self.plan)

    def should_stop(self) -> bool:
        if self.on_pause:
            self.on_pause()
        if self.seconds_left <= 0:
            self.cut_short = True
        return super().should_stop() or self.seconds_left <= 0

    def offer(self, plan: Iterable[ShopRun]) -> Measures:
        """Keeps the plan if it is legal and the best so far."""
        runs, measures = self._judged(plan)
        if measures.legal and measures.rank < self.measures.rank:
            self._store(runs, measures)
        return measures

    def keep(self, plan: Iterable[ShopRun]) -> Measures:
        """Keeps the plan if it is legal, for a search that has its own idea of better."""
        runs, measures = self._judged(plan)
        if measures.legal:
            self._store(runs, measures)
        return measures

    def raise_bound(self, objective: float) -> None:
        """Only for a figure that holds for every complete plan: changeover hours, or cost."""
        if not self.shop.by_cost:
            # Changeovers take whole minutes.
            objective = math.ceil(60 * objective - 100 * TOLERANCE) / 60
        if objective > self._bound:
            self._bound = objective
            self._moved()

    def _judged(self, plan: Iterable[ShopRun]) -> tuple[ShopPlan, Measures]:
        runs = tuple(sorted(map(self._joined_to_the_past, plan), key=in_plan_order))
        return runs, measure(self.shop, runs)

    def _joined_to_the_past(self, run: ShopRun) -> ShopRun:
        """A changeover under way stays one run with its beginning, even if the machine is closed just now."""
        shop = self.shop
        resumes = shop.owed_changeover[run.machine] and run.product == shop.mounted[run.machine]
        if resumes and run.start == shop.clock.next_open(run.machine, shop.first_minute):
            return run._replace(start=shop.first_minute)
        return run

    def _store(self, runs: ShopPlan, measures: Measures) -> None:
        self.plan, self.measures = runs, measures
        self._moved()
