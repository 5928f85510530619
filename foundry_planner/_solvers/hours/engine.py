"""The engine for plans by the hour. The rest of the program reaches this package only through it."""

from dataclasses import replace
from functools import lru_cache

from foundry_planner._model.evaluation import evaluate
from foundry_planner._model.hours.building import shop_of, shop_plan
from foundry_planner._model.hours.judging import halves_of
from foundry_planner._model.plan import Plan, minutes_of_plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason, Result
from foundry_planner._solvers.diagnosis.explanation import explain
from foundry_planner._solvers.diagnosis.remedies import find_remedies
from foundry_planner._solvers.hours import search as solvers
from foundry_planner._solvers.hours.control import Control
from foundry_planner._solvers.hours.diagnosis import DIAGNOSTICS, impossibilities, late_by_count
from foundry_planner._solvers.hours.legalising import without_offending_runs
from foundry_planner._solvers.hours.proof import quick_bound
from foundry_planner._solvers.hours.prover import proving
from foundry_planner._solvers.method import Method
from foundry_planner._solvers.reporter import Past, Reporter, timed
from foundry_planner._solvers.request import Request
from foundry_planner._text import Message

_SECONDS_TO_CARRY_ON = 1.0
"""Carrying a large plan on past its last day takes about this long, and cannot be stopped."""


class HourEngine:
    """The `Engine` for plans that time their runs to the minute."""

    def check_pins(self, problem: Problem) -> None:
        """Pins that contradict each other are faults. Those that are too close together get a reason."""

    def impossibilities(self, problem: Problem) -> tuple[Reason, ...]:
        return impossibilities(problem)

    def least_late(self, problem: Problem) -> int:
        return late_by_count(problem)

    def counted_bound(self, problem: Problem, plan: Plan) -> float:
        return _past_of(problem, plan).objective + _counted_bound(problem)

    def reasons(self, result: Result) -> tuple[Reason, ...]:
        return explain(DIAGNOSTICS, result)

    def search(self, request: Request) -> "HourSearch":
        return HourSearch(request)


class HourSearch:
    """The `Search` that runs the solvers under one `Control`, and turns their plan into a Result."""

    def __init__(self, request: Request) -> None:
        problem, shop = request.problem, shop_of(request.problem)
        self._request, self._control = request, _control_for(request)
        self._start = None if request.start is None else shop_plan(shop, request.start)
        past = minutes_of_plan(request.start or Plan(), 0, problem.now)
        self._template = Result(problem=problem, plan=past, seed=request.seed)
        self._past = _past_of(problem, past)
        self._reporter = Reporter(self._template, self._past, None)

    def run(self, method: Method) -> Result:
        """Only the default method plans by the hour."""
        request, control = self._request, self._control
        template = replace(self._template, algorithm=method.name)
        self._reporter = control.listener = Reporter(template, self._past, request.on_progress)
        self._offer_first_plans()
        self._reporter(control)
        control.saves_time_for_remedies = True
        if request.keep_plan and self._start is not None:
            control.report(Message("Repairing the plan"))
            control.keep(solvers.repair(control, self._start))
        else:
            control.report(Message("Looking for a better plan"))
            with proving(request.problem, control):
                solvers.search(control, start=self._start or None)
        control.saves_time_for_remedies = False
        return timed(self._reporter.result(control), control)

    def find_complete(self) -> Result:
        control = self._control
        self._offer_first_plans()
        if not control.infeasible and not control.measures.complete:
            solvers.find_complete(control, start=self._start or None)
        return timed(self._reporter.result(control), control)

    def weigh_floor(self, result: Result) -> Result:
        """Runs need not fill whole days, so what the floor costs shows in the plan itself."""
        return result

    def try_remedies(self, result: Result) -> Result:
        control = self._control
        control.report(Message("Trying remedies"))
        diagnostics = DIAGNOSTICS
        if control.should_stop() or control.seconds_left < _SECONDS_TO_CARRY_ON:
            diagnostics = replace(diagnostics, continued=lambda *_: None)
        reasons, remedies = find_remedies(diagnostics, result, self._attempt, control.should_stop)
        result = replace(result, reasons=reasons, remedies=remedies)
        if control.measures.complete:
            result = self._reporter.result(control)
        return timed(result, control)

    def _attempt(self, changed: Problem, start: Plan | None) -> Result:
        """A short search on the problem as a remedy would change it."""
        control = self._control
        request = Request(problem=changed, start=start, seed=control.seed, stop=control.should_stop)
        found = HourSearch(request).find_complete()
        # A plan for a remedy may turn out not to need it.
        if found.evaluation.complete and evaluate(self._request.problem, found.plan).complete:
            control.offer(shop_plan(control.shop, found.plan))
        return found

    def _offer_first_plans(self) -> None:
        control = self._control
        own = without_offending_runs(control.shop, self._start) if self._start else ()
        # The planner's own plan is as good a thing to show at first as one built by a simple rule.
        if own and control.offer(own).legal:
            return
        if (first := solvers.first_plan(control.shop)) is not None:
            control.offer(first)


def _past_of(problem: Problem, plan: Plan) -> Past:
    if not problem.now:
        return Past(0, 0.0)
    halves = halves_of(problem, plan)
    return Past(halves.past.changeovers if halves.past else 0, halves.objective - halves.ahead.objective)


@lru_cache(maxsize=4)
def _counted_bound(problem: Problem) -> float:
    """Cached, since every edit of a plan is judged against it. Pins only forbid, so it holds without them."""
    if problem.pins:
        return _counted_bound(replace(problem, pins=()))
    return quick_bound(shop_of(problem))


def _control_for(request: Request) -> Control:
    problem = request.problem
    control = Control(
        shop_of(problem),
        seed=request.seed,
        time_limit=request.time_limit,
        stop=request.stop,
        began=request.began,
    )
    if impossibilities(problem):
        control.prove_infeasible()
        control.prove_late(late_by_count(problem))
    else:
        control.raise_bound(_counted_bound(problem))
    return control
