"""The one entry point: a problem and a method in, a Result out."""

import math
import time
from collections.abc import Callable
from dataclasses import replace
from numbers import Integral

from foundry_planner._model.days.month import month_of
from foundry_planner._model.evaluation import evaluate
from foundry_planner._model.faults import InputError
from foundry_planner._model.plan import Plan, days_of_plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Milestone, Progress, Result
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.days.best.search import find_complete
from foundry_planner._solvers.days.bound import least_changeovers
from foundry_planner._solvers.days.control import Control
from foundry_planner._solvers.days.diagnosis import explain, find_remedies, impossibilities
from foundry_planner._solvers.days.pins import legal_base
from foundry_planner._solvers.method import Method
from foundry_planner._solvers.registry import DEFAULT_METHOD, METHODS
from foundry_planner._text import Message

_REPORT_EVERY = 0.1


def solve(
    problem: Problem,
    algorithm: str = DEFAULT_METHOD,
    *,
    seed: int = 0,
    time_limit: float | None = None,
    start: Plan | None = None,
    keep_plan: bool = False,
    stop: Callable[[], bool] | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    **parameters: int,
) -> Result:
    """Find a plan. If none meets every rule, give the nearest, with reasons.

    `start` is the present plan: `best` starts from it, and in mid-month its past days are kept.
    With `keep_plan`, `best` changes it as little as it can instead of solving afresh. `stop` is
    asked many times a second. `parameters` are the method's: `restarts` (L), `candidates` (R).

    Raises InputError for a faulty problem, and ValueError for any other bad argument.
    """
    began = time.perf_counter()
    method = _method(algorithm, keep_plan)
    values = _values(method, parameters)
    if time_limit is not None and not time_limit > 0:
        raise ValueError("time_limit must be above 0")
    if not isinstance(seed, Integral) or seed < 0:
        raise ValueError("seed must be a whole number, 0 or more")
    if faults := find_faults(problem):
        raise InputError(faults)

    template = Result(
        problem=problem,
        plan=days_of_plan(start or Plan(), 1, problem.today - 1),
        algorithm=method.name,
        parameters=tuple(values.items()),
        seed=int(seed),
    )
    reporter = _Reporter(template, on_progress)
    control = _control(problem, start, int(seed), time_limit or method.time_limit or math.inf, stop, began)
    control.keep_plan = keep_plan and start is not None
    control.listener = reporter
    reporter(control)
    method.run(control, **values)

    result = reporter.result(control)
    if not control.measures.complete:
        diagnosed = _diagnosed(result, control, remedies=method.name == DEFAULT_METHOD)
        result = reporter.result(control) if control.measures.complete else diagnosed
    return replace(result, seconds=control.seconds, cut_short=control.cut_short)


def _method(algorithm: str, keep_plan: bool) -> Method:
    if algorithm not in METHODS:
        raise ValueError(f"no method is named {algorithm!r}; choose from {', '.join(METHODS)}")
    if keep_plan and algorithm != DEFAULT_METHOD:
        raise ValueError(f"only {DEFAULT_METHOD!r} can keep a plan")
    return METHODS[algorithm]


def _values(method: Method, given: dict[str, int]) -> dict[str, int]:
    if unknown := given.keys() - {parameter.name for parameter in method.parameters}:
        raise ValueError(f"{method.name!r} takes no parameter {', '.join(sorted(unknown))}")
    values: dict[str, int] = {}
    for parameter in method.parameters:
        value = given.get(parameter.name, parameter.default)
        if not isinstance(value, Integral) or not parameter.minimum <= value <= parameter.maximum:
            raise ValueError(
                f"{parameter.name} must be a whole number from {parameter.minimum} to {parameter.maximum}"
            )
        values[parameter.name] = int(value)
    return values


def _control(
    problem: Problem,
    start: Plan | None,
    seed: int,
    time_limit: float,
    stop: Callable[[], bool] | None,
    began: float,
) -> Control:
    month = month_of(problem)
    control = Control(
        month,
        legal_base(problem),
        seed=seed,
        time_limit=time_limit,
        start=month.grid_of(start) if start is not None else None,
        stop=stop,
        began=began,
    )
    if impossibilities(problem):
        control.prove_infeasible()
    else:
        control.raise_bound(least_changeovers(month))
    return control


def _diagnosed(result: Result, control: Control, *, remedies: bool) -> Result:
    result = replace(result, reasons=explain(result))
    if not remedies or control.should_stop():
        return result
    control.report(Message("Trying remedies"))

    def attempt(problem: Problem, start: Plan | None) -> Result:
        try:
            trial = _control(problem, start, control.seed, math.inf, control.should_stop, time.perf_counter())
        except InputError:
            return Result(problem=problem, plan=Plan(), proven_infeasible=True)
        find_complete(trial)
        past = days_of_plan(result.plan, 1, problem.today - 1)
        found = _Reporter(replace(result, problem=problem, plan=past, reasons=()), None).result(trial)
        # A plan for a remedy may turn out not to need it.
        if found.evaluation.complete and evaluate(result.problem, found.plan).complete:
            control.offer(control.month.grid_of(found.plan))
        return found

    reasons, found = find_remedies(result, attempt, control.should_stop)
    return replace(result, reasons=reasons, remedies=found)


class _Reporter:
    """Turns the state of a search into Results, and passes them on a few times a second."""

    def __init__(self, template: Result, on_progress: Callable[[Progress], None] | None) -> None:
        self._template = template
        self._past = evaluate(template.problem, template.plan).changeovers if template.plan.runs else 0
        self._on_progress = on_progress
        self._history: list[Milestone] = []
        self._next_report = 0.0
        self._reported: Result | None = None
        self._reported_revision = -1

    def __call__(self, control: Control) -> None:
        state = (self._past + control.measures.changeovers, control.measures.complete, self._bound(control))
        last = self._history[-1] if self._history else None
        if not last or state != (last.changeovers, last.complete, last.lower_bound):
            self._history.append(Milestone(control.seconds, *state))
            if state[1] and not (last and last.complete):
                self._next_report = 0.0  # The first complete plan is shown at once.
        if self._on_progress and control.seconds >= self._next_report:
            if control.revision != self._reported_revision:
                self._reported, self._reported_revision = self.result(control), control.revision
            self._on_progress(Progress(control.seconds, control.phase, control.fraction, self._reported))
            self._next_report = control.seconds + _REPORT_EVERY

    def result(self, control: Control) -> Result:
        return replace(
            self._template,
            plan=Plan(self._template.plan.runs + control.month.plan_of(control.grid).runs),
            lower_bound=self._bound(control),
            proven_infeasible=control.infeasible,
            seconds=control.seconds,
            seconds_to_proof=control.seconds_to_proof if control.proven else None,
            evaluations=control.evaluations or None,
            history=tuple(self._history),
        )

    def _bound(self, control: Control) -> int | None:
        return None if control.infeasible else self._past + control.bound
