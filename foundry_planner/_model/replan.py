"""Replanning in mid-month: where a plan says the month stands, and what a new plan changes."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from foundry_planner._model.kind import kind_of
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import DAY_MINUTES, Actuals, Problem, day_of
from foundry_planner._model.timing import moment_of


@dataclass(frozen=True)
class Difference:
    """A difference is a machine-day, or a part of one, that two plans fill differently. None is idle."""

    machine: str
    day: int
    old: str | None
    new: str | None
    from_minute: int = 0
    to_minute: int = DAY_MINUTES

    @property
    def start_minute(self) -> int:
        return (self.day - 1) * DAY_MINUTES + self.from_minute

    @property
    def end_minute(self) -> int:
        return (self.day - 1) * DAY_MINUTES + self.to_minute


def actuals_from_plan(problem: Problem, plan: Plan, today: int, minute: int | None = None) -> Actuals:
    """Where the month stands on `today` if all went to plan, counting on from any actuals already given.

    `minute` is how much of that day has passed, for an hour plan. If None, it is as little as can be.
    Call it before adding a rush order or a breakdown, as the floor is kept from `problem`.
    """
    if not 1 <= today <= problem.days:
        raise ValueError(f"today must be a day from 1 to {problem.days}")
    if minute and not (problem.by_hour and 0 < minute < DAY_MINUTES):
        raise ValueError("minute must lie within the day, and only an hour plan takes one")
    earlier = problem.actuals
    if earlier and today == earlier.today and minute in (None, earlier.minute):
        return earlier
    actuals = kind_of(problem).actuals_at(problem, plan, (today - 1) * DAY_MINUTES + (minute or 0))
    return replace(actuals, even_output=earlier.even_output if earlier else even_output_of(problem))


def with_made(problem: Problem, product: str, pieces: float) -> Problem:
    """A month under way, with the planner's own count of what was made so far."""
    assert problem.actuals is not None
    made = dict(problem.actuals.made) | {product: pieces}
    return replace(problem, actuals=replace(problem.actuals, made=tuple(made.items())))


def with_rate(problem: Problem, product: str, rate: float) -> Problem:
    products = tuple(replace(p, rate=rate) if p.name == product else p for p in problem.products)
    return replace(problem, products=products)


def with_mounted(problem: Problem, machine: str, product: str | None) -> Problem:
    """A month under way, with what a machine holds this morning. None is nothing."""
    assert problem.actuals is not None
    held = {**dict(problem.actuals.mounted), machine: product}
    mounted = tuple((name, die) for name, die in held.items() if die)
    is_as_planned = dict(problem.actuals.mounted).get(machine) == product
    unfinished = tuple(
        work for work in problem.actuals.unfinished if work.machine != machine or is_as_planned
    )
    taken_off = tuple(name for name in problem.actuals.dies_taken_off if name != machine)
    actuals = replace(problem.actuals, mounted=mounted, unfinished=unfinished, dies_taken_off=taken_off)
    return replace(problem, actuals=actuals)


def made_before(problem: Problem, plan: Plan, day: int) -> dict[str, float]:
    """Pieces of each product from day 1 up to the night before `day`: the actuals, and then the plan."""
    return dict(kind_of(problem).actuals_at(problem, plan, (day - 1) * DAY_MINUTES).made)


def mounted_on(problem: Problem, plan: Plan, day: int) -> dict[str, str]:
    """The product on each machine that is not empty on the morning of `day`, if all went to plan."""
    return dict(kind_of(problem).actuals_at(problem, plan, (day - 1) * DAY_MINUTES).mounted)


def even_output_of(problem: Problem) -> tuple[float, ...]:
    """Each day's share of all that the month has to make."""
    return kind_of(problem).even_output(problem)


def differences(old_plan: Plan, new_plan: Plan) -> tuple[Difference, ...]:
    """By machine name and then time."""
    old, new = _by_machine(old_plan), _by_machine(new_plan)
    changed = sorted(machine for machine in old.keys() | new.keys() if old[machine] != new[machine])
    return tuple(
        found for machine in changed for found in _differences_on(machine, old[machine], new[machine])
    )


def machine_days_in(changed: Iterable[Difference]) -> int:
    return len({(difference.machine, difference.day) for difference in changed})


def machine_hours_in(changed: Iterable[Difference]) -> int:
    return math.ceil(sum(difference.end_minute - difference.start_minute for difference in changed) / 60)


def stretches_of(changed: Iterable[Difference]) -> list[tuple[Difference, Difference]]:
    """The first and the last of each unbroken row of differences that changed in the same way."""
    stretches: list[tuple[Difference, Difference]] = []
    for difference in changed:
        first = difference
        if stretches and _goes_on(stretches[-1][1], difference):
            first, _ = stretches.pop()
        stretches.append((first, difference))
    return stretches


def ends_of(problem: Problem, first: Difference, last: Difference) -> tuple[object, object]:
    """From when to when a stretch of differences lasts, as people read it."""
    if problem.by_hour:
        return moment_of(problem, first.start_minute), moment_of(problem, last.end_minute)
    return day_of(problem, first.day), day_of(problem, last.day)


def _goes_on(earlier: Difference, later: Difference) -> bool:
    is_alike = (earlier.machine, earlier.old, earlier.new) == (later.machine, later.old, later.new)
    return is_alike and earlier.end_minute == later.start_minute


def _by_machine(plan: Plan) -> defaultdict[str, list[Run]]:
    runs = defaultdict(list)
    for run in plan.runs:
        runs[run.machine].append(run)
    return runs


def _differences_on(machine: str, old: Sequence[Run], new: Sequence[Run]) -> Iterator[Difference]:
    edges = {minute for run in (*old, *new) for minute in (run.start_minute, run.end_minute)}
    for start, end in pairwise(sorted(edges)):
        was, now = _product_at(old, start), _product_at(new, start)
        if was == now:
            continue
        for days_before in range(start // DAY_MINUTES, (end - 1) // DAY_MINUTES + 1):
            morning = days_before * DAY_MINUTES
            within = max(0, start - morning), min(DAY_MINUTES, end - morning)
            yield Difference(machine, days_before + 1, was, now, *within)


def _product_at(runs: Sequence[Run], minute: int) -> str | None:
    return next((run.product for run in reversed(runs) if run.start_minute <= minute < run.end_minute), None)
