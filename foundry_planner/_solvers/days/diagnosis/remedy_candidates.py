"""Which levers, pulled how far, leave no count against a month. Nothing is solved here."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason, Result
from foundry_planner._solvers.days.diagnosis.proofs import impossibilities
from foundry_planner._solvers.days.diagnosis.relaxations import LEVERS, Bottleneck, Lever
from foundry_planner._text import Message

Test = Callable[[Problem], bool]

_MOST_CHANGES = 10
_MOST_COMBINED = 3


@dataclass(frozen=True)
class Pull:
    kind: str
    lever: Lever
    step: int
    bottleneck: str
    """The kind of reason that it answers."""


@dataclass(frozen=True)
class Recipe:
    problem: Problem
    pulls: tuple[Pull, ...]

    @property
    def most_extra(self) -> int:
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
        return self.edited[0]

    def stretched(self, extra: int) -> "Recipe":
        """With every lever that many steps further, as far as it goes."""
        pulls = (replace(pull, step=min(pull.step + extra, pull.lever.steps)) for pull in self.pulls)
        return Recipe(self.problem, tuple(pulls))

    def least(self, index: int, steps: range, enough: Test) -> "Recipe | None":
        """With one lever at the first of those steps that is enough. Step 0 leaves it out."""

        def at(step: int) -> Recipe:
            pull = [replace(self.pulls[index], step=step)] if step else []
            return Recipe(self.problem, (*self.pulls[:index], *pull, *self.pulls[index + 1 :]))

        if not steps or not enough(at(steps[-1]).changed):
            return None
        return at(steps[bisect_left(steps[:-1], True, key=lambda step: enough(at(step).changed))])

    def trimmed(self, enough: Test) -> "Recipe":
        """With each lever let back as far as the others allow."""
        recipe = self
        for index, pull in reversed(list(enumerate(self.pulls if len(self.pulls) > 1 else ()))):
            recipe = recipe.least(index, range(pull.step + 1), enough) or recipe
        return recipe


def recipes_for(result: Result, should_stop: Callable[[], bool]) -> Iterator[Recipe]:
    """At most one for each kind of lever, which it uses wherever that helps."""
    if not impossibilities(result.problem):
        yield from _by_symptoms(result)
        return
    planner = _Planner(should_stop)
    seen, combined = set(), 0
    for kind in LEVERS:
        recipe = planner.clear_all(result.problem, kind)
        if recipe and recipe.changed not in seen:
            seen.add(recipe.changed)
            combined += len(recipe.pulls) > 1
            # An order given up for each bottleneck is no answer while there is any other.
            worth_trying = combined <= _MOST_COMBINED and (kind != "leave-out" or len(seen) == 1)
            if len(recipe.pulls) == 1 or worth_trying:
                yield recipe


def with_lower_alpha(recipe: Recipe) -> Recipe | None:
    """For when the floor may be in the way as well, unseen by any count. Only alpha can be stretched."""
    lever = LEVERS["alpha"](Bottleneck(recipe.problem, (), None, None))
    if not lever or not lever.steps or any(pull.kind == "alpha" for pull in recipe.pulls):
        return None
    fixed = (replace(pull, lever=replace(pull.lever, steps=pull.step)) for pull in recipe.pulls)
    return Recipe(recipe.problem, (*fixed, Pull("alpha", lever, 1, "not-found")))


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
        self._pulls: dict[tuple[Problem, str], Pull | None] = {}
        self._trimmed: dict[Problem, Recipe] = {}

    def clear_all(self, problem: Problem, preferred: str) -> Recipe | None:
        """One bottleneck after another, as each may hide the next. None if one of them will not go."""
        recipe = Recipe(problem, ())
        for _ in range(_MOST_CHANGES):
            options = (self._eased(recipe, kind) for kind in (preferred, *LEVERS))
            if not (eased := next(filter(None, options), None)):
                return None
            recipe = eased
            if not impossibilities(recipe.changed):
                if recipe.changed not in self._trimmed:
                    self._trimmed[recipe.changed] = recipe.trimmed(self._all_clear)
                return self._trimmed[recipe.changed]
        return None

    def _eased(self, recipe: Recipe, kind: str) -> Recipe | None:
        """Rid of its first bottleneck, if possible by a lever that it already has."""
        problem = recipe.changed
        target, *others = impossibilities(problem)

        def is_cleared(changed: Problem) -> bool:
            if self._should_stop():
                return False
            new = (r for r in impossibilities(changed) if not any(_within(r, other) for other in others))
            return not any(_overlap(reason, target) for reason in new)

        for index, pull in enumerate(recipe.pulls):
            further = range(pull.step + 1, pull.lever.steps + 1)
            if pull.kind == kind and (eased := recipe.least(index, further, is_cleared)):
                return eased
        if (problem, kind) not in self._pulls:
            self._pulls[problem, kind] = _least_pull(problem, target, kind, is_cleared)
        new_pull = self._pulls[problem, kind]
        return Recipe(recipe.problem, (*recipe.pulls, new_pull)) if new_pull else None

    def _all_clear(self, problem: Problem) -> bool:
        return not self._should_stop() and not impossibilities(problem)


def _least_pull(problem: Problem, target: Reason, kind: str, is_cleared: Test) -> Pull | None:
    if not (lever := LEVERS[kind](Bottleneck(problem, target.orders, target.day, is_cleared))):
        return None
    alone = Recipe(problem, (Pull(kind, lever, 1, target.kind),))
    least = alone.least(0, range(1, lever.steps + 1), is_cleared)
    return least.pulls[0] if least else None


def _within(reason: Reason, other: Reason) -> bool:
    return reason.kind == other.kind and set(reason.orders) <= set(other.orders)


def _overlap(reason: Reason, other: Reason) -> bool:
    return reason.kind == other.kind == "floor" or not set(reason.orders).isdisjoint(other.orders)
