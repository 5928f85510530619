"""Where a day plan says the month stands on a given morning."""

from dataclasses import replace

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import month_of
from foundry_planner._model.plan import Plan, days_of_plan
from foundry_planner._model.problem import DAY_MINUTES, Actuals, Problem
from foundry_planner._model.stock import made_so_far


def actuals_at(problem: Problem, plan: Plan, minute: int) -> Actuals:
    """On the morning of that minute's day, if all went to plan. It has no floor yet."""
    day = minute // DAY_MINUTES + 1
    made, mounted = _made_before(problem, plan, day), _mounted_on(problem, plan, day)
    return Actuals(day, tuple(made.items()), tuple(mounted.items()), even_output=())


def even_output(problem: Problem) -> tuple[float, ...]:
    month = month_of(replace(problem, actuals=None))
    return tuple((month.order_quantity.sum() * month.share).tolist())


def _made_before(problem: Problem, plan: Plan, day: int) -> dict[str, float]:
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


def _mounted_on(problem: Problem, plan: Plan, day: int) -> dict[str, str]:
    if day == 1:
        held = {machine.name: machine.mounted for machine in problem.machines}
    else:
        held = {run.machine: run.product for run in days_of_plan(plan, day - 1, day - 1).runs}
    return {machine.name: product for machine in problem.machines if (product := held.get(machine.name))}
