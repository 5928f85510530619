"""Searching for a plan that finishes orders early, by solving the month with earlier due days.

Margins are only a wish. An order that cannot have its own gives it up, and each plan that is found is judged
by the true due days, so no order is ever made late for the margin of another.
"""

import time
from dataclasses import replace

from foundry_planner._model.evaluation import Evaluation, detail_of, orders_in_good_time
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Progress, Result, Status
from foundry_planner._model.safety import aims_of, with_margins
from foundry_planner._solvers.engine import engine_for
from foundry_planner._solvers.method import Method
from foundry_planner._solvers.request import Request

_SHARE = 0.6
"""Of the time that is left, for a search that another may have to follow."""
_LEAST_SECONDS = 0.2


def search_with_safety(request: Request, method: Method) -> Result:
    """As a search's `run`: the result has no reasons yet."""
    return _SafetySearch(request, method).run()


class _SafetySearch:
    """It first meets the due days, and then as many margins as it can."""

    def __init__(self, request: Request, method: Method) -> None:
        self._request, self._method, self._problem = request, method, request.problem
        self._engine = engine_for(request.problem)
        self._aims = aims_of(request.problem)
        self._best = Result(problem=request.problem, plan=Plan())
        self._plain = self._best
        """What is known of the month without its margins."""
        self._last_shown: Result | None = None

    def run(self) -> Result:
        self._meet_due_days()
        if self._best.evaluation.complete and not self._request.keep_plan:
            self._solve_for_margins()
        else:
            self._repair_for_margins()
        stop = self._request.stop
        stopped = stop is not None and stop()
        cut_short = self._best.cut_short or stopped
        return replace(self._best, seconds=self._seconds, cut_short=cut_short, stopped=stopped)

    @property
    def _seconds(self) -> float:
        return time.perf_counter() - self._request.began

    @property
    def _may_go_on(self) -> bool:
        stop = self._request.stop
        return self._request.time_limit - self._seconds > _LEAST_SECONDS and not (stop and stop())

    def _part_of_the_time(self, share: float) -> Request:
        limit = self._seconds + share * (self._request.time_limit - self._seconds)
        return replace(self._request, time_limit=limit)

    def _meet_due_days(self) -> None:
        request = self._request
        if not request.keep_plan:
            found = self._engine.search(self._part_of_the_time(1 / 4)).find_complete()
            # This plan is only a stand-in, unless the time runs out before a better one.
            self._best = self._plain = replace(found, algorithm=self._method.name, cut_short=True)
        if request.keep_plan or not self._best.evaluation.complete:
            self._best = self._plain = self._engine.search(self._part_of_the_time(_SHARE)).run(self._method)

    def _solve_for_margins(self) -> None:
        """Each round gives up the margins that the one before could not keep."""
        wanted, share, start = frozenset(self._aims), _SHARE, self._request.start
        while self._may_go_on:
            found = self._search(wanted, share, start, keep_plan=False)
            self._consider(found, wanted)
            if found.evaluation.complete:
                if not found.cut_short or share == 1:
                    return
                share, start = 1, found.plan
            elif wanted:
                missed = wanted - orders_in_good_time(self._as_planned(found).evaluation)
                wanted = wanted - missed if missed else frozenset()
                share, start = _SHARE, self._best.plan
            else:
                return

    def _repair_for_margins(self) -> None:
        """A plan that is to be kept, or that has late orders, changes only as far as margins need it to."""
        on_time = {order.order for order in self._best.evaluation.orders if not order.missing}
        wanted = frozenset(self._aims.keys() & on_time)
        if self._may_go_on and not wanted <= orders_in_good_time(self._best.evaluation):
            self._consider(self._search(wanted, 1 / 2, self._best.plan, keep_plan=True), wanted)

    def _search(self, wanted: frozenset[str], share: float, start: Plan | None, *, keep_plan: bool) -> Result:
        earlier = _favouring_due_days(with_margins(self._problem, wanted), wanted, self._best.evaluation)
        report = self._request.on_progress
        request = replace(
            self._part_of_the_time(share),
            problem=earlier,
            start=start,
            keep_plan=keep_plan,
            on_progress=None if report is None else lambda progress: report(self._shown(progress, wanted)),
        )
        return self._engine.search(request).run(self._method)

    def _shown(self, progress: Progress, wanted: frozenset[str]) -> Progress:
        """The planner sees the month as it is, and never with the earlier due days."""
        if progress.best is not None and progress.best is not self._last_shown:
            self._last_shown = progress.best
            self._consider(progress.best, wanted)
        return replace(progress, best=self._best, fraction=None)

    def _as_planned(self, found: Result) -> Result:
        """With what is proven of the month itself: the search's own proofs speak of the earlier due days."""
        return replace(self._plain, plan=found.plan, cut_short=found.cut_short, seconds_to_proof=None)

    def _consider(self, found: Result, wanted: frozenset[str]) -> None:
        result = self._as_planned(found)
        if self._rank(result) > self._rank(self._best):
            return
        keeps_all = found.evaluation.complete and wanted <= orders_in_good_time(result.evaluation)
        is_higher = (found.bound or 0) > (result.bound or 0)
        if keeps_all and result.evaluation.complete and is_higher:
            result = replace(
                result,
                lower_bound=found.lower_bound,
                bound=found.bound,
                history=found.history,
                _margins=wanted,
            )
        if result.status is Status.OPTIMAL:
            result = replace(result, seconds_to_proof=found.seconds_to_proof)
        self._best = result

    def _rank(self, result: Result) -> tuple[float, ...]:
        """Smaller is better."""
        evaluation = result.evaluation
        pairs = list(zip(self._problem.orders, evaluation.orders, strict=True))
        return (
            not evaluation.legal,
            not evaluation.complete,
            sum(order.priority for order, fate in pairs if fate.missing),
            round(evaluation.lateness, 6),
            sum(order.priority for order, fate in pairs if fate.at_risk),
            detail_of(evaluation).objective,
        )


def _favouring_due_days(problem: Problem, wanted: frozenset[str], now: Evaluation) -> Problem:
    """An order that has given up its margin has nothing more to give, so it outweighs all the margins."""
    weight = sum(order.priority for order in problem.orders if order.name in wanted)
    orders = (
        order if order.name in wanted or fate.missing else replace(order, priority=order.priority + weight)
        for order, fate in zip(problem.orders, now.orders, strict=True)
    )
    return replace(problem, orders=tuple(orders))
