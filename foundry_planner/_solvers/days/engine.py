"""The engine for plans by the day. The rest of the program reaches this package only through it."""

from dataclasses import replace
from functools import lru_cache

from foundry_planner._model.days.month import month_of
from foundry_planner._model.evaluation import evaluate
from foundry_planner._model.faults import InputError
from foundry_planner._model.plan import Plan, days_of_plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason, Result
from foundry_planner._solvers.days.best.search import find_complete
from foundry_planner._solvers.days.bound import least_changeovers
from foundry_planner._solvers.days.control import Control
from foundry_planner._solvers.days.diagnosis import explain, find_remedies, impossibilities, late_by_count
from foundry_planner._solvers.days.leaner import leaner_grid
from foundry_planner._solvers.days.pins import legal_base
from foundry_planner._solvers.method import Method
from foundry_planner._solvers.reporter import Past, Reporter, timed
from foundry_planner._solvers.request import Request
from foundry_planner._text import Message


class DayEngine:
    """The `Engine` for plans that give a machine one product a day."""

    def check_pins(self, problem: Problem) -> None:
        legal_base(problem)

    def impossibilities(self, problem: Problem) -> tuple[Reason, ...]:
        return impossibilities(problem)

    def least_late(self, problem: Problem) -> int:
        return late_by_count(problem)

    def counted_bound(self, problem: Problem, plan: Plan) -> float:
        return _past_of(problem, plan).objective + _counted_bound(problem)

    def reasons(self, result: Result) -> tuple[Reason, ...]:
        return explain(result)

    def search(self, request: Request) -> "DaySearch":
        return DaySearch(request)


class DaySearch:
    """The `Search` that hands a method a `Control`, and turns the grid that it leaves into a Result."""

    def __init__(self, request: Request) -> None:
        self._request = request
        self._control = _control_for(request)
        past = days_of_plan(request.start or Plan(), 1, request.problem.today - 1)
        self._template = Result(problem=request.problem, plan=past, seed=request.seed)
        self._past = _past_of(request.problem, past)
        self._reporter = Reporter(self._template, self._past, None)

    def run(self, method: Method) -> Result:
        parameters = self._request.parameters
        template = replace(self._template, algorithm=method.name, parameters=tuple(parameters.items()))
        self._reporter = self._control.listener = Reporter(template, self._past, self._request.on_progress)
        self._reporter(self._control)
        method.run(self._control, **parameters)
        return timed(self._reporter.result(self._control), self._control)

    def find_complete(self) -> Result:
        find_complete(self._control)
        return timed(self._reporter.result(self._control), self._control)

    def weigh_floor(self, result: Result) -> Result:
        control = self._control
        grid = leaner_grid(result.problem, control, self._request.stop)
        if grid is None:
            return result
        leaner_plan = Plan(self._template.plan.runs + control.month.plan_of(grid).runs)
        return replace(result, leaner_plan=leaner_plan, seconds=control.seconds)

    def try_remedies(self, result: Result) -> Result:
        control = self._control
        control.report(Message("Trying remedies"))
        reasons, remedies = find_remedies(result, self._attempt, control.should_stop)
        result = replace(result, reasons=reasons, remedies=remedies)
        if control.measures.complete:
            result = self._reporter.result(control)
        return timed(result, control)

    def _attempt(self, changed: Problem, start: Plan | None) -> Result:
        """A short search on the problem as a remedy would change it."""
        control = self._control
        request = Request(problem=changed, start=start, seed=control.seed, stop=control.should_stop)
        try:
            found = DaySearch(request).find_complete()
        except InputError:
            return Result(problem=changed, plan=Plan(), proven_infeasible=True)
        # A plan for a remedy may turn out not to need it.
        if found.evaluation.complete and evaluate(self._request.problem, found.plan).complete:
            control.offer(control.month.grid_of(found.plan))
        return found


def _past_of(problem: Problem, plan: Plan) -> Past:
    past = days_of_plan(plan, 1, problem.today - 1)
    changeovers = evaluate(problem, past).changeovers if past.runs else 0
    return Past(changeovers, changeovers)


@lru_cache(maxsize=4)
def _counted_bound(problem: Problem) -> int:
    """Cached, since every edit of a plan is judged against it."""
    return least_changeovers(month_of(problem))


def _control_for(request: Request) -> Control:
    problem, month = request.problem, month_of(request.problem)
    control = Control(
        month,
        legal_base(problem),
        seed=request.seed,
        time_limit=request.time_limit,
        start=month.grid_of(request.start) if request.start is not None else None,
        stop=request.stop,
        began=request.began,
    )
    control.keep_plan = request.keep_plan and request.start is not None
    if impossibilities(problem):
        control.prove_infeasible()
        control.prove_late(late_by_count(problem))
    else:
        control.raise_bound(least_changeovers(month))
    return control
