"""Safety days: finishing early is a wish, which never costs an order its due day."""

from dataclasses import replace

import pytest

from foundry_planner import CalendarEntry, Machine, Order, Plan, Problem, Product, Run, Status, solve
from foundry_planner._model.headline import verdict
from foundry_planner._model.problem import PlanBy
from foundry_planner._model.safety import aims_of
from foundry_planner._solvers.judge import judge


def month(*orders, machines=2, **more):
    """A day makes 30 pieces, and 20 with a changeover."""
    return Problem(
        days=10,
        alpha=0,
        departments=("A",),
        machines=[Machine(f"A-{number + 1}", "A") for number in range(machines)],
        products=[Product(name, 10, ("A",)) for name in "PQ"],
        orders=orders,
        safety_days=2,
        **more,
    )


def risks(result):
    return [(order.slack, order.at_risk) for order in result.evaluation.orders]


def test_a_margin_is_worth_a_changeover_and_the_bound_says_what_it_speaks_of():
    """One machine needs all six days for 170 pieces, so only two can finish them in four."""
    problem = month(Order("1", "P", 170, 6))
    assert solve(replace(problem, safety_days=0)).evaluation.changeovers == 1
    shown = []
    result = solve(problem, on_progress=lambda progress: shown.append(progress.best.problem))
    assert (result.status, result.evaluation.changeovers, result.lower_bound) == (Status.OPTIMAL, 2, 2)
    assert not result.evaluation.orders[0].at_risk
    assert str(verdict(result)) == "With these safety days: 2 changeovers, proven fewest"
    assert set(shown) == {problem}

    edited = judge(problem, Plan([Run("A-1", "P", 1, 6)]), known=result)
    assert (edited.lower_bound, edited.bound_needs_safety, risks(edited)) == (1, False, [(0, True)])


def test_closed_days_are_no_margin():
    problem = month(Order("1", "P", 170, 8), calendar=[CalendarEntry(7, 8, 0)])
    assert solve(problem).evaluation.orders[0].day_complete <= 4


@pytest.mark.parametrize(("by_hour", "aim", "slack"), [(False, 4, 5), (True, 6, 7)])
def test_a_day_open_for_less_than_a_shift_is_a_margin_only_by_the_hour(by_hour, aim, slack):
    """A day plan can make nothing on days 7 and 8, so neither its aim nor its slack counts them."""
    problem = month(Order("1", "P", 10, 8), calendar=[CalendarEntry(7, 8, hours=4)])
    problem = replace(problem, plan_by=PlanBy.HOUR if by_hour else PlanBy.DAY)
    assert aims_of(problem) == {"1": aim}
    assert risks(judge(problem, Plan([Run("A-1", "P", 1, 1)]))) == [(slack, False)]


def test_an_order_that_cannot_have_its_margin_is_at_risk_and_the_others_keep_theirs():
    result = solve(month(Order("1", "P", 110, 4), Order("2", "Q", 50, 10), machines=1))
    assert (result.status, result.proven_infeasible, result.least_late) == (Status.OPTIMAL, False, 0)
    assert [at_risk for _, at_risk in risks(result)] == [True, False]


def test_no_order_is_made_late_for_the_margin_of_another():
    """Q would have its margin by going first, but then P would be late."""
    result = solve(month(Order("1", "P", 80, 3), Order("2", "Q", 50, 5, priority=9), machines=1))
    assert result.evaluation.complete
    assert risks(result) == [(0, True), (0, True)]


def test_an_impossible_order_does_not_cost_the_others_their_margins():
    products = [Product("P", 10, ("A",)), Product("Q", 10, ())]
    result = solve(replace(month(Order("1", "P", 170, 6), Order("2", "Q", 5, 5)), products=products))
    assert result.status is Status.INFEASIBLE
    assert result.evaluation.orders[0].slack >= 2
