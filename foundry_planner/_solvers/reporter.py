"""From the state of a running search to Results and reports of progress."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from foundry_planner._model.plan import Plan
from foundry_planner._model.result import Milestone, Progress, Result
from foundry_planner._solvers.supervision import Supervision

_REPORT_EVERY = 0.1
"""Seconds."""


class Past(NamedTuple):
    """This is what was done before now. A search does not see it, but a plan and its bound include it."""

    changeovers: int
    objective: float


class Reporter:
    """It listens to a search, keeps its history, and passes its best plan on a few times a second."""

    def __init__(self, template: Result, past: Past, on_progress: Callable[[Progress], None] | None) -> None:
        """`template` holds the past's runs, and what every Result says of the method."""
        self._template, self._past = template, past
        self._on_progress = on_progress
        self._history: list[Milestone] = []
        self._next_report = 0.0
        self._reported: Result | None = None
        self._noted_revision = self._reported_revision = -1

    def __call__(self, control: Supervision) -> None:
        if control.revision != self._noted_revision:
            self._noted_revision = control.revision
            self._note_milestone(control)
        if self._on_progress and control.seconds >= self._next_report:
            if control.revision != self._reported_revision:
                self._reported, self._reported_revision = self.result(control), control.revision
            self._on_progress(Progress(control.seconds, control.phase, control.fraction, self._reported))
            self._next_report = control.seconds + _REPORT_EVERY

    def result(self, control: Supervision) -> Result:
        now = self._milestone(control)
        return replace(
            self._template,
            plan=Plan(self._template.plan.runs + control.best_runs()),
            lower_bound=now.lower_bound,
            bound=now.bound,
            proven_infeasible=control.infeasible,
            least_late=control.least_late,
            seconds=control.seconds,
            seconds_to_proof=control.seconds_to_proof if control.proven else None,
            evaluations=control.evaluations or None,
            history=tuple(self._history),
        )

    def _note_milestone(self, control: Supervision) -> None:
        now = self._milestone(control)
        last = self._history[-1] if self._history else None
        if last and replace(last, seconds=now.seconds) == now:
            return
        self._history.append(now)
        if now.complete and not (last and last.complete):
            self._next_report = 0.0  # The first complete plan is shown at once.

    def _milestone(self, control: Supervision) -> Milestone:
        score = control.score
        bound = None if control.infeasible else self._past.objective + control.bound
        return Milestone(
            seconds=control.seconds,
            changeovers=self._past.changeovers + score.changeovers,
            complete=score.complete,
            lower_bound=None if bound is None or self._template.problem.by_hour else int(bound),
            objective=self._past.objective + score.objective,
            bound=bound,
        )


def timed(result: Result, control: Supervision) -> Result:
    """With how long the search took, and how it ended."""
    return replace(result, seconds=control.seconds, cut_short=control.cut_short, stopped=control.was_stopped)
