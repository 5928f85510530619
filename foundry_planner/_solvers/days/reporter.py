"""From the state of a running search to Results and reports of progress."""

from collections.abc import Callable
from dataclasses import replace

from foundry_planner._model.evaluation import evaluate
from foundry_planner._model.plan import Plan, days_of_plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Milestone, Progress, Result
from foundry_planner._solvers.days.control import Control

_REPORT_EVERY = 0.1
"""Seconds."""


def past_changeovers(problem: Problem, plan: Plan) -> int:
    """Those before today. A search does not see them, but a plan's count and its bound include them."""
    past = days_of_plan(plan, 1, problem.today - 1)
    return evaluate(problem, past).changeovers if past.runs else 0


class Reporter:
    """Listens to a `Control`, keeps its history, and passes its best plan on a few times a second."""

    def __init__(self, template: Result, on_progress: Callable[[Progress], None] | None) -> None:
        """`template` holds the past days' runs, and what every Result says of the method."""
        self._template = template
        self._past_changeovers = past_changeovers(template.problem, template.plan)
        self._on_progress = on_progress
        self._history: list[Milestone] = []
        self._next_report = 0.0
        self._reported: Result | None = None
        self._reported_revision = -1

    def __call__(self, control: Control) -> None:
        self._note_milestone(control)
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
            least_late=control.least_late,
            seconds=control.seconds,
            seconds_to_proof=control.seconds_to_proof if control.proven else None,
            evaluations=control.evaluations or None,
            history=tuple(self._history),
        )

    def _note_milestone(self, control: Control) -> None:
        changeovers = self._past_changeovers + control.measures.changeovers
        complete, bound = control.measures.complete, self._bound(control)
        last = self._history[-1] if self._history else None
        if last and (last.changeovers, last.complete, last.lower_bound) == (changeovers, complete, bound):
            return
        self._history.append(Milestone(control.seconds, changeovers, complete, bound, changeovers, bound))
        if complete and not (last and last.complete):
            self._next_report = 0.0  # The first complete plan is shown at once.

    def _bound(self, control: Control) -> int | None:
        return None if control.infeasible else self._past_changeovers + control.bound
