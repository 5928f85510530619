"""Which levers, pulled how far, leave no count against a month. Nothing is solved here."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason, Result
from foundry_planner._solvers.diagnosis.levers import LEVERS, Bottleneck, Lever
from foundry_planner._solvers.diagnosis.proofs import impossibilities
from foundry_planner._text import Message

_MOST_CHANGES = 8
_MOST_COMBINED = 3


@dataclass(frozen=True)
class Pull:
    kind: str
    lever: Lever
    step: int
    """The least that the counts allow."""
    bottleneck: str
    """The kind of reason that it answers."""


@dataclass(frozen=True)
class Recipe:
    problem: Problem
    pulls: tuple[Pull, ...]

    @property
    def most_extra(self) -> int:
        return max(pull.lever.steps - pull.step for pull in self.pulls)

    def apply(self, extra: int) -> tuple[Problem, list[Message]]:
        """With every lever that many steps further than the counts ask."""
        problem, messages = self.problem, []
        for pull in self.pulls:
            problem, message = pull.lever.pull(problem, min(pull.step + extra, pull.lever.steps))
            messages.append(message)
        return problem, messages


def recipes_for(result: Result, should_stop: Callable[[], bool]) -> Iterator[Recipe]:
    """At most one for each kind of lever, which it uses wherever that helps."""
    problem = result.problem
    if not impossibilities(problem):
        yield from _by_symptoms(result)
        return
    planner = _Planner(should_stop)
    seen: list[tuple[Pull, ...]] = []
    for kind in LEVERS:
        pulls = planner.clear_all(problem, kind)
        if not pulls or pulls in seen:
            continue
        if len(pulls) == 1 or sum(len(other) > 1 for other in seen) < _MOST_COMBINED:
            seen.append(pulls)
            yield Recipe(problem, pulls)


def _by_symptoms(result: Result) -> Iterator[Recipe]:
    """With no count to go by, ease what the nearest plan misses."""
    late, floors = result.evaluation.shortfalls, result.evaluation.floor_misses
    day = max((order.due for order in late), default=floors[0].day if floors else None)
    at = Bottleneck(result.problem, tuple(order.order for order in late), day, None)
    for kind, lever_for in LEVERS.items():
        if (lever := lever_for(at)) and lever.steps:
            yield Recipe(result.problem, (Pull(kind, lever, 1, "not-found"),))


class _Planner:
    def __init__(self, should_stop: Callable[[], bool]) -> None:
        self._should_stop = should_stop
        self._known: dict[tuple[Problem, str], Pull | None] = {}

    def clear_all(self, problem: Problem, preferred: str) -> tuple[Pull, ...]:
        """One bottleneck after another, as each may hide the next. Empty if one of them will not go."""
        pulls: list[Pull] = []
        while impossibilities(problem):
            options = (self._clear_first(problem, kind) for kind in (preferred, *LEVERS))
            if len(pulls) == _MOST_CHANGES or not (pull := next(filter(None, options), None)):
                return ()
            pulls.append(pull)
            problem, _ = pull.lever.pull(problem, pull.step)
        return tuple(pulls)

    def _clear_first(self, problem: Problem, kind: str) -> Pull | None:
        if (problem, kind) not in self._known:
            self._known[problem, kind] = self._least_pull(problem, kind)
        return self._known[problem, kind]

    def _least_pull(self, problem: Problem, kind: str) -> Pull | None:
        target, *others = impossibilities(problem)

        def is_cleared(changed: Problem) -> bool:
            if self._should_stop():
                return False
            new = (r for r in impossibilities(changed) if not any(_within(r, other) for other in others))
            return not any(_overlap(reason, target) for reason in new)

        lever = LEVERS[kind](Bottleneck(problem, target.orders, target.day, is_cleared))
        if not lever or not lever.steps or not is_cleared(lever.pull(problem, lever.steps)[0]):
            return None
        steps = range(1, lever.steps)
        least = 1 + bisect_left(steps, True, key=lambda step: is_cleared(lever.pull(problem, step)[0]))
        return Pull(kind, lever, least, target.kind)


def _within(reason: Reason, other: Reason) -> bool:
    return reason.kind == other.kind and set(reason.orders) <= set(other.orders)


def _overlap(reason: Reason, other: Reason) -> bool:
    return reason.kind == other.kind == "floor" or not set(reason.orders).isdisjoint(other.orders)
