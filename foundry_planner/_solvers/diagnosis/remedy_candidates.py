"""Which levers, pulled how far, leave no count against a month. Nothing is solved here."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason, Result
from foundry_planner._solvers.diagnosis.diagnostics import Diagnostics
from foundry_planner._solvers.diagnosis.relaxations import Bottleneck, Lever
from foundry_planner._text import Message

IsEnough = Callable[[Problem], bool]

_MOST_CHANGES = 10
_MOST_COMBINED = 3


@dataclass(frozen=True)
class Pull:
    """A pull is a lever, moved by so many steps."""

    kind: str
    lever: Lever
    step: int
    bottleneck: str
    """The kind of reason that it answers."""


@dataclass(frozen=True)
class Candidate:
    """A candidate is a set of changes to a month that may prove to be a remedy."""

    problem: Problem
    pulls: tuple[Pull, ...]

    @property
    def most_extra(self) -> int:
        """The steps after which every lever is at its end."""
        return max(pull.lever.steps - pull.step for pull in self.pulls)

    @cached_property
    def edited(self) -> tuple[Problem, tuple[Message, ...]]:
        problem, messages = self.problem, []
        for pull in self.pulls:
            problem, message = pull.lever.pull(problem, pull.step)
            messages.append(message)
        return problem, tuple(messages)

    @property
    def changed(self) -> Problem:
        problem, _ = self.edited
        return problem

    def stretched(self, extra: int) -> "Candidate":
        """With every lever that many steps further, as far as it goes."""
        pulls = (replace(pull, step=min(pull.step + extra, pull.lever.steps)) for pull in self.pulls)
        return Candidate(self.problem, tuple(pulls))

    def least(self, index: int, steps: range, enough: IsEnough) -> "Candidate | None":
        """With one lever at the first of those steps that is enough. Step 0 leaves it out."""

        def at(step: int) -> Candidate:
            pull = [replace(self.pulls[index], step=step)] if step else []
            return Candidate(self.problem, (*self.pulls[:index], *pull, *self.pulls[index + 1 :]))

        if not steps or not enough(at(steps[-1]).changed):
            return None
        return at(steps[bisect_left(steps[:-1], True, key=lambda step: enough(at(step).changed))])

    def trimmed(self, enough: IsEnough) -> "Candidate":
        """With each lever let back as far as the others allow."""
        if len(self.pulls) < 2:
            return self
        candidate = self
        # From the last, so that leaving one out does not shift the indices still to come.
        for index, pull in reversed(list(enumerate(self.pulls))):
            candidate = candidate.least(index, range(pull.step + 1), enough) or candidate
        return candidate


def candidates_for(
    diagnostics: Diagnostics, result: Result, should_stop: Callable[[], bool]
) -> Iterator[Candidate]:
    """At most one for each kind of lever, which it uses wherever that helps."""
    if not diagnostics.impossibilities(result.problem):
        yield from _by_symptoms(diagnostics, result)
        return
    clearing = _Clearing(diagnostics, should_stop)
    seen, combined = set(), 0
    for kind in diagnostics.levers:
        candidate = clearing.clear_all(result.problem, kind)
        if candidate and candidate.changed not in seen:
            seen.add(candidate.changed)
            combined += len(candidate.pulls) > 1
            # An order given up for each bottleneck is no answer while there is any other.
            worth_trying = combined <= _MOST_COMBINED and (kind != "leave-out" or len(seen) == 1)
            if len(candidate.pulls) == 1 or worth_trying:
                yield candidate


def with_lower_alpha(diagnostics: Diagnostics, candidate: Candidate) -> Candidate | None:
    """For when the floor may be in the way as well, unseen by any count. Only alpha can be stretched."""
    lever = diagnostics.levers["alpha"](Bottleneck(candidate.problem, (), None, None))
    if not lever or not lever.steps or any(pull.kind == "alpha" for pull in candidate.pulls):
        return None
    fixed = (replace(pull, lever=replace(pull.lever, steps=pull.step)) for pull in candidate.pulls)
    return Candidate(candidate.problem, (*fixed, Pull("alpha", lever, 1, "not-found")))


def _by_symptoms(diagnostics: Diagnostics, result: Result) -> Iterator[Candidate]:
    """With no count to go by, ease what the nearest plan misses."""
    late, floors = result.evaluation.shortfalls, result.evaluation.floor_misses
    first_floor_miss = floors[0].day if floors else None
    day = max((order.due for order in late), default=first_floor_miss)
    bottleneck = Bottleneck(result.problem, tuple(order.order for order in late), day, None)
    for kind, lever_for in diagnostics.levers.items():
        if (lever := lever_for(bottleneck)) and lever.steps:
            yield Candidate(result.problem, (Pull(kind, lever, 1, "not-found"),))


class _Clearing:
    """The clearing pulls levers until no count is left against a month, and remembers what it tried."""

    def __init__(self, diagnostics: Diagnostics, should_stop: Callable[[], bool]) -> None:
        self._diagnostics, self._should_stop = diagnostics, should_stop
        self._pulls: dict[tuple[Problem, str], Pull | None] = {}
        self._trimmed: dict[Problem, Candidate] = {}

    def clear_all(self, problem: Problem, preferred: str) -> Candidate | None:
        """One bottleneck after another, as each may hide the next. None if one of them will not go."""
        candidate = Candidate(problem, ())
        for _ in range(_MOST_CHANGES):
            options = (self._eased(candidate, kind) for kind in (preferred, *self._diagnostics.levers))
            if not (eased := next(filter(None, options), None)):
                return None
            candidate = eased
            if not self._diagnostics.impossibilities(candidate.changed):
                if candidate.changed not in self._trimmed:
                    self._trimmed[candidate.changed] = candidate.trimmed(self._all_clear)
                return self._trimmed[candidate.changed]
        return None

    def _eased(self, candidate: Candidate, kind: str) -> Candidate | None:
        """Rid of its first bottleneck, if possible by a lever that it already has."""
        problem = candidate.changed
        target, *others = self._diagnostics.impossibilities(problem)

        def is_cleared(changed: Problem) -> bool:
            if self._should_stop():
                return False
            # What is left of the other bottlenecks is for later steps to clear.
            left = self._diagnostics.impossibilities(changed)
            new = (reason for reason in left if not any(_within(reason, other) for other in others))
            return not any(_overlap(reason, target) for reason in new)

        for index, pull in enumerate(candidate.pulls):
            further = range(pull.step + 1, pull.lever.steps + 1)
            if pull.kind == kind and (eased := candidate.least(index, further, is_cleared)):
                return eased
        if (problem, kind) not in self._pulls:
            self._pulls[problem, kind] = _least_pull(self._diagnostics, problem, target, kind, is_cleared)
        new_pull = self._pulls[problem, kind]
        return Candidate(candidate.problem, (*candidate.pulls, new_pull)) if new_pull else None

    def _all_clear(self, problem: Problem) -> bool:
        return not self._should_stop() and not self._diagnostics.impossibilities(problem)


def _least_pull(
    diagnostics: Diagnostics, problem: Problem, target: Reason, kind: str, is_cleared: IsEnough
) -> Pull | None:
    if not (lever := diagnostics.levers[kind](Bottleneck(problem, target.orders, target.day, is_cleared))):
        return None
    alone = Candidate(problem, (Pull(kind, lever, 1, target.kind),))
    least = alone.least(0, range(1, lever.steps + 1), is_cleared)
    return least.pulls[0] if least else None


def _within(reason: Reason, other: Reason) -> bool:
    return reason.kind == other.kind and set(reason.orders) <= set(other.orders)


def _overlap(reason: Reason, other: Reason) -> bool:
    is_same_rule = reason.kind == other.kind and not reason.orders and not other.orders
    return is_same_rule or not set(reason.orders).isdisjoint(other.orders)
