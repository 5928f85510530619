"""Changes to a month that are each shown, by a complete plan, to be enough."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from foundry_planner._model.evaluation import evaluate
from foundry_planner._model.order_changes import order_changes
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason, Remedy, Result
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.diagnosis.acceptance import accept_plan, fitted, postpone_the_rest
from foundry_planner._solvers.diagnosis.diagnostics import Diagnostics
from foundry_planner._solvers.diagnosis.explanation import explain
from foundry_planner._solvers.diagnosis.remedy_candidates import (
    Candidate,
    candidates_for,
    with_lower_alpha,
)
from foundry_planner._solvers.diagnosis.wording import sentences
from foundry_planner._text import Exact, Message

Attempt = Callable[[Problem, Plan | None], Result]

_MOST_FAILURES = 9
"""An attempt that settles nothing is the slow kind. Counting these, not seconds, makes a run repeatable."""
_ROUGH_COUNTS = ("departments", "setters", "melt", "not-found")
"""Clearing these by a hair seldom leaves room for a plan."""


def find_remedies(
    diagnostics: Diagnostics, result: Result, attempt: Attempt, should_stop: Callable[[], bool]
) -> tuple[tuple[Reason, ...], tuple[Remedy, ...]]:
    """The final reasons, and the remedies found before a stop. Those that need no search come anyway."""
    if result.evaluation.complete:
        return (), ()
    reasons = explain(diagnostics, result)
    without_search = (postpone_the_rest(diagnostics, result), accept_plan(result))
    remedies: dict[Problem, Remedy] = {}
    for trial in _run_trials(diagnostics, result, attempt, should_stop):
        if (remedy := trial.remedy()) and remedy.problem not in remedies:
            remedies[remedy.problem] = remedy
            if remedy.kind == "alpha":
                of_alpha = _only_the_floor(diagnostics, result, remedy.problem.alpha, highest=trial.is_least)
                reasons = explain(diagnostics, replace(result, reasons=(of_alpha,)))
    found = sorted(remedies.values(), key=lambda remedy: remedy.kind == "combined")
    found += [remedy for remedy in without_search if remedy and remedy.problem not in remedies]
    found = [remedy for remedy in found if not _leaves_out_more_than_is_late(remedy, result)]
    if any(remedy.kind == "due" for remedy in found):
        # Nobody gives up an order that only needs more time.
        found = [remedy for remedy in found if not _gives_up_pieces(remedy) or remedy.kind == "combined"]
    return reasons, tuple(found)


def _leaves_out_more_than_is_late(remedy: Remedy, result: Result) -> bool:
    """Then the nearest plan keeps more promises than the remedy would."""
    priority = {order.name: order.priority for order in result.problem.orders}
    late = sum(priority[order.order] for order in result.evaluation.shortfalls)
    left_out = sum(priority[change.order] for change in remedy.orders if change.new_due is None)
    return remedy.kind == "leave-out" and 0 < late < left_out


def _gives_up_pieces(remedy: Remedy) -> bool:
    return any(change.new_quantity < change.quantity for change in remedy.orders)


class _Trial:
    """A trial looks for the least that a candidate must be stretched for a complete plan to be found."""

    def __init__(self, diagnostics: Diagnostics, candidate: Candidate, result: Result) -> None:
        self._impossibilities = diagnostics.impossibilities
        self.candidate, self._result = candidate, result
        self.attempts = self.failures = 0
        self._too_little = -1
        """The most extra steps with which no plan was found."""
        self._enough: int | None = None
        """The fewest with which one was."""
        self._plan = result.plan
        self._failed: dict[Problem, bool] = {}
        """Whether each was proven to have no complete plan."""
        self._learn_from(result.plan, candidate.most_extra)

    @property
    def has_plan(self) -> bool:
        return self._enough is not None

    @property
    def next_extra(self) -> int | None:
        """None once there is nothing left to try."""
        most, enough, too_little = self.candidate.most_extra, self._enough, self._too_little
        first_known = most + 1 if enough is None else enough
        if too_little + 1 == first_known:
            return None
        rough = any(pull.bottleneck in _ROUGH_COUNTS for pull in self.candidate.pulls)
        if too_little < 0 and not rough:
            return 0
        if enough is not None:
            return (too_little + enough) // 2
        margin = max(pull.lever.margin for pull in self.candidate.pulls)
        if too_little < margin:
            return min(margin, most)
        return most

    def advance(self, attempt: Attempt) -> None:
        if (extra := self.next_extra) is None:
            return
        problem = self.candidate.stretched(extra).changed
        if problem not in self._failed and not find_faults(problem) and not self._impossibilities(problem):
            self.attempts += 1
            outcome = attempt(problem, fitted(self._plan, problem))
            if self._learn_from(outcome.plan, extra):
                return
            self._failed[problem] = outcome.proven_infeasible
            self.failures += not outcome.proven_infeasible
        self._too_little = extra

    def remedy(self) -> Remedy | None:
        if self._enough is None:
            return None
        candidate = self.candidate.stretched(self._enough).trimmed(partial(_is_complete, self._plan))
        if not candidate.pulls:
            return None
        problem, messages = candidate.edited
        kind = candidate.pulls[0].kind if len(messages) == 1 else "combined"
        if len(messages) > 1:
            messages = (Message("Make {n} [change|changes] together.", n=len(messages)), *messages)
        elif self.is_least and (no_less := candidate.pulls[0].lever.no_less):
            messages = (*messages, no_less)
        changes = order_changes(self._result.problem, problem)
        return Remedy(kind, sentences(*messages), problem, fitted(self._plan, problem), changes)

    @property
    def is_least(self) -> bool:
        """It has one lever, and a step less is proven not to be enough."""
        if self._enough is None or len(self.candidate.pulls) > 1:
            return False
        if self.candidate.pulls[0].step + self._enough == 1:
            return self._result.proven_infeasible or bool(self._impossibilities(self._result.problem))
        less = self.candidate.stretched(self._enough - 1).changed
        return self._failed.get(less, False) or bool(self._impossibilities(less))

    def _learn_from(self, plan: Plan, extra: int) -> bool:
        """Whether the plan is complete at that stretch. If so, it is kept, at the least that it needs."""

        def complete(stretch: int) -> bool:
            return _is_complete(plan, self.candidate.stretched(stretch).changed)

        if not complete(extra):
            return False
        self._enough, self._plan = bisect_left(range(extra), True, key=complete), plan
        self._too_little = min(self._too_little, self._enough - 1)
        return True


def _run_trials(
    diagnostics: Diagnostics, result: Result, attempt: Attempt, should_stop: Callable[[], bool]
) -> list[_Trial]:
    """Candidates take turns, one attempt each, so that all have a remedy before any is made smaller."""
    if should_stop():
        return []
    trials = []
    for candidate in candidates_for(diagnostics, result, should_stop):
        if should_stop():
            break
        trials.append(_Trial(diagnostics, candidate, result))
        trials[-1].advance(attempt)
    stuck = trials and not should_stop() and not any(trial.has_plan for trial in trials)
    if stuck and (with_alpha := with_lower_alpha(diagnostics, trials[0].candidate)):
        trials.append(_Trial(diagnostics, with_alpha, result))
    while waiting := [trial for trial in trials if trial.next_extra is not None]:
        if should_stop() or sum(trial.failures for trial in trials) >= _MOST_FAILURES:
            break
        min(waiting, key=lambda trial: (trial.failures, trial.attempts)).advance(attempt)
    return trials


def _is_complete(plan: Plan, problem: Problem) -> bool:
    return evaluate(problem, fitted(plan, problem)).complete and not find_faults(problem)


def _only_the_floor(diagnostics: Diagnostics, result: Result, works: float, *, highest: bool) -> Reason:
    """A lower alpha alone gave a complete plan, so nothing else is in the way."""
    counts = diagnostics.impossibilities(result.problem)
    proven = result.proven_infeasible or bool(counts)
    fields = {"alpha": Exact(result.problem.alpha), "works": Exact(works)}
    if highest:
        message = Message(
            "Every order fits, but not with alpha {alpha}. The highest that works is {works}.", **fields
        )
    elif proven:
        message = Message("Every order fits, but not with alpha {alpha}. It works with {works}.", **fields)
    else:
        message = Message(
            "Every order fits, but no plan was found with alpha {alpha}. One was found with {works}.",
            **fields,
        )
    reason = Reason("alpha", message, proven=proven or highest)
    if counts:
        return replace(reason, message=sentences(message, counts[0].message), day=counts[0].day)
    return reason
