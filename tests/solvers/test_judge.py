from dataclasses import replace

from foundry_planner import Status, solve
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._solvers.judge import judge
from tests.builders import make_plan, make_problem

MONTH = make_problem(("P", 50, 5), ("Q", 50, 10))
FEWEST = make_plan(("A-1", "P", 1, 2), ("A-1", "Q", 3, 4))
SPLIT = make_plan(("A-1", "P", 1, 1), ("A-2", "P", 1, 2), ("A-1", "Q", 3, 4))


def test_a_plan_gets_its_bound_without_a_search():
    assert (judge(MONTH, FEWEST).status, judge(MONTH, FEWEST).lower_bound) == (Status.OPTIMAL, 2)
    assert (judge(MONTH, SPLIT).status, judge(MONTH, SPLIT).lower_bound) == (Status.FEASIBLE, 2)


def test_an_overloaded_month_is_proven_impossible_with_a_reason():
    result = judge(make_problem(("P", 5000, 5)), make_plan(("A-1", "P", 1, 5)))
    assert (result.status, result.lower_bound) == (Status.INFEASIBLE, None)
    assert result.reason_for("P").proven


def test_nothing_is_claimed_of_a_month_with_faults():
    result = judge(replace(MONTH, machines=()), FEWEST)
    assert (result.lower_bound, result.proven_infeasible, result.reasons) == (None, False, ())


def test_a_searchs_bound_outlives_an_edit_of_the_plan_but_not_of_the_problem():
    known = replace(solve(MONTH), lower_bound=3)
    assert judge(MONTH, SPLIT, known).lower_bound == 3
    assert judge(replace(MONTH, days=11), SPLIT, known).lower_bound == 2


def test_the_bound_follows_an_edit_of_the_past():
    under_way = replace(MONTH, actuals=actuals_from_plan(MONTH, SPLIT, 3))
    known = judge(under_way, SPLIT)
    assert known.lower_bound == 3
    assert judge(under_way, FEWEST, known).lower_bound == 2
