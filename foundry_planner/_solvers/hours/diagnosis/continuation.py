"""An hour plan carried on past its last day, until the orders that it leaves are made."""

from dataclasses import replace

from foundry_planner._model import limits
from foundry_planner._model.hours.building import named_runs, shop_of
from foundry_planner._model.hours.measure import measure
from foundry_planner._model.hours.progress import actuals_at
from foundry_planner._model.hours.shop import DAY
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Goal, Problem
from foundry_planner._solvers.diagnosis import edits
from foundry_planner._solvers.hours.search import first_plan

_MOST_TRIES = 3


def continued(problem: Problem, plan: Plan) -> tuple[Problem, Plan] | None:
    """The days beyond are planned as a replan from the end of the last one would plan them."""
    at_the_end = actuals_at(problem, plan, problem.days * DAY)
    # What is due in a later month stays there, however many days are added.
    orders = tuple(order for order in problem.orders if order.due <= problem.days)
    days = problem.days
    for _ in range(_MOST_TRIES):
        if days == limits.DAYS.most:
            break
        days = min(2 * days + 7, limits.DAYS.most)
        shop = shop_of(replace(problem, days=days, orders=orders, actuals=at_the_end, goal=Goal.CHANGEOVERS))
        runs = first_plan(shop)
        can_be_made = shop.pace[:, shop.order_product].sum(axis=0) > 0
        if runs and not measure(shop, runs).missing[can_be_made, -1].any():
            added = named_runs(shop, runs)
            return edits.with_days(problem, max(run.last_day for run in added)), Plan(plan.runs + added)
    return None
