"""Replanning in mid-month: where a plan says the month stands, and what a new plan changes."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import month_of
from foundry_planner._model.plan import Plan, days_of_plan
from foundry_planner._model.problem import Actuals, Problem
from foundry_planner._model.stock import made_so_far


@dataclass(frozen=True)
class Difference:
    """A machine-day that two plans fill differently. None is idle."""

    machine: str
    day: int
    old: str | None
    new: str | None


def actuals_from_plan(problem: Problem, plan: Plan, today: int) -> Actuals:
    """The morning of `today` if all went to plan, counting on from any actuals already given.

    Call it before adding a rush order or a breakdown, as the floor is kept from `problem`.
    """
    if not 1 <= today <= problem.days:
        raise ValueError(f"today must be a day from 1 to {problem.days}")
    earlier = problem.actuals
    if earlier and today == earlier.today:
        return earlier
    return Actuals(
        today=today,
        made=tuple(made_before(problem, plan, today).items()),
        mounted=tuple(mounted_on(problem, plan, today).items()),
        even_output=earlier.even_output if earlier else even_output_of(problem),
    )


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
    return replace(problem, actuals=replace(problem.actuals, mounted=mounted))


def made_before(problem: Problem, plan: Plan, day: int) -> dict[str, float]:
    """Pieces of each product from day 1 up to the night before `day`: the actuals, and then the plan."""
    if day < problem.today:
        problem = replace(problem, actuals=None)
    month = month_of(problem)
    made = dict.fromkeys(month.products, 0.0) | made_so_far(problem)
    if day > month.first_day:
        since_today = measure(month, month.grid_of(plan)).made[:, day - 1 - month.first_day]
        for product, pieces in zip(month.products, since_today.tolist(), strict=True):
            made[product] += pieces
    return made


def mounted_on(problem: Problem, plan: Plan, day: int) -> dict[str, str]:
    """The product on each machine that is not empty on the morning of `day`, if all went to plan."""
    if day == 1:
        held = {machine.name: machine.mounted for machine in problem.machines}
    else:
        held = {run.machine: run.product for run in days_of_plan(plan, day - 1, day - 1).runs}
    return {machine.name: product for machine in problem.machines if (product := held.get(machine.name))}


def even_output_of(problem: Problem) -> tuple[float, ...]:
    """Each day's share of all that the month has to make."""
    month = month_of(replace(problem, actuals=None))
    return tuple((month.order_quantity.sum() * month.share).tolist())


def differences(old_plan: Plan, new_plan: Plan) -> tuple[Difference, ...]:
    """By machine name and then day."""
    old, new = _machine_days(old_plan), _machine_days(new_plan)
    changed = sorted({place for place, _ in old.items() ^ new.items()})
    return tuple(Difference(*place, old.get(place), new.get(place)) for place in changed)


def stretches_of(changed: Iterable[Difference]) -> list[tuple[Difference, Difference]]:
    """The first and the last of each row of days that changed in the same way."""
    stretches: list[tuple[Difference, Difference]] = []
    for difference in changed:
        first = difference
        if stretches and stretches[-1][1] == replace(difference, day=difference.day - 1):
            first, _ = stretches.pop()
        stretches.append((first, difference))
    return stretches


def _machine_days(plan: Plan) -> dict[tuple[str, int], str]:
    return {
        (run.machine, day): run.product for run in plan.runs for day in range(run.first_day, run.last_day + 1)
    }
