"""Replanning in mid-month: where a plan says the month stands, and what a new plan changes."""

from dataclasses import dataclass, replace

from foundry_planner._model.days.month import IDLE, month_of
from foundry_planner._model.evaluation import detail_of, evaluate
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Actuals, Problem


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
    whole = month_of(replace(problem, actuals=None))
    made = dict.fromkeys(whole.products, 0.0)
    if earlier and today >= earlier.today:
        made |= earlier.made  # Also keeps the stock of a product whose orders were since withdrawn.
    if earlier and today == earlier.today:
        return replace(earlier, made=tuple(made.items()))

    held = whole.mounted
    if today > 1:
        held = whole.grid_of(plan)[:, today - 2]
        by_yesterday = detail_of(evaluate(problem, plan)).made[:, today - 2]
        made |= zip(whole.products, by_yesterday.tolist(), strict=True)
    even_output = whole.order_quantity.sum() * whole.share
    return Actuals(
        today=today,
        made=tuple(made.items()),
        mounted=tuple(
            (machine, whole.products[p])
            for machine, p in zip(whole.machines, held.tolist(), strict=True)
            if p != IDLE
        ),
        even_output=earlier.even_output if earlier else tuple(even_output.tolist()),
    )


def differences(old_plan: Plan, new_plan: Plan) -> tuple[Difference, ...]:
    """By machine name and then day."""
    old, new = _machine_days(old_plan), _machine_days(new_plan)
    changed = sorted({place for place, _ in old.items() ^ new.items()})
    return tuple(Difference(*place, old.get(place), new.get(place)) for place in changed)


def _machine_days(plan: Plan) -> dict[tuple[str, int], str]:
    return {
        (run.machine, day): run.product for run in plan.runs for day in range(run.first_day, run.last_day + 1)
    }
