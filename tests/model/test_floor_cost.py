"""What the floor is said to cost is true, and the alpha that is offered avoids it."""

from dataclasses import replace

from foundry_planner import Pin, Result, evaluate, solve
from foundry_planner._model.floor_cost import floor_cost
from foundry_planner._model.plan import days_of_plan
from foundry_planner._model.replan import actuals_from_plan
from tests.builders import make_plan, make_problem
from tests.oracle import fewest_changeovers

# The order takes 7 days, which make 200 pieces. The floor keeps the machine going for 3 more.
SMALL = make_problem(("P", 190, 10), machines={"A": 1}, alpha=0.5)
ALL_MONTH = make_plan(("A-1", "P", 1, 10))


def cost_of(problem, plan):
    return floor_cost(Result(problem=problem, plan=plan))


def test_the_floors_surplus_is_told_from_that_of_whole_days():
    cost = cost_of(SMALL, ALL_MONTH)
    assert (cost.pieces, cost.whole_day_pieces, cost.changeovers) == (90, 10, 0)
    assert cost.remedy.problem == replace(SMALL, alpha=0)
    assert evaluate(cost.remedy.problem, cost.remedy.plan).surplus == 10


def test_surplus_that_the_floor_does_not_need_is_not_put_down_to_it():
    problem = make_problem(("P", 290, 10), ("Q", 20, 10), alpha=0.5)
    assert cost_of(problem, make_plan(("A-1", "P", 1, 10), ("A-2", "Q", 1, 10))) is None
    assert cost_of(replace(SMALL, pins=(Pin("A-1", "P", 1, 10),)), ALL_MONTH) is None


def test_pieces_that_a_later_month_will_take_are_needed():
    problem = make_problem(("P", 190, 10), ("P", 70, 40), machines={"A": 1}, alpha=0.5)
    assert cost_of(problem, ALL_MONTH).pieces == 30


def test_the_highest_alpha_that_the_leaner_plan_holds_is_offered():
    # The floor is 31 a day and P makes 30, so Q runs on. Without it, 30 / 31 is 0.968.
    problem = make_problem(("P", 290, 10), ("Q", 20, 10), alpha=1.0, mounted={"A-2": "Q"})
    cost = cost_of(problem, make_plan(("A-1", "P", 1, 10), ("A-2", "Q", 1, 10)))
    assert (cost.pieces, cost.remedy.problem.alpha) == (270, 0.96)


def test_the_past_is_not_trimmed():
    problem = replace(SMALL, actuals=actuals_from_plan(SMALL, ALL_MONTH, 9))
    cost = cost_of(problem, ALL_MONTH)
    assert (cost.pieces, cost.whole_day_pieces) == (60, 0)
    assert cost.remedy.plan == days_of_plan(ALL_MONTH, 1, 8)


def test_changeovers_put_down_to_the_floor_agree_with_the_exhaustive_search():
    # Even output is 28 a day. One machine makes only 20 on the day of its changeover, and 20 / 28 is 0.714.
    problem = make_problem(("P", 140, 5), days=5, alpha=0.9)
    result = solve(problem)
    cost = floor_cost(result)
    assert (result.evaluation.changeovers, cost.changeovers, cost.remedy.problem.alpha) == (2, 1, 0.71)
    assert [fewest_changeovers(replace(problem, alpha=alpha)) for alpha in (0.72, 0.71, 0)] == [2, 1, 1]
    assert evaluate(cost.remedy.problem, cost.remedy.plan).complete
