from dataclasses import replace

from foundry_planner._model.problem import Actuals
from tests.builders import make_plan, make_problem

PROBLEM = make_problem(("P", 50, 4), days=4, machines={"A": 2, "B": 1}, can={"P": ["A"]})


def verdict(outcome):
    return outcome.code, outcome.json["status"], outcome.json["changeovers"], outcome.json["lower_bound"]


def test_a_plan_at_the_cheap_bound_is_optimal(run, save):
    save(PROBLEM, make_plan(("A-1", "P", 1, 2)))
    assert verdict(run("check month.xlsx --json")) == (0, "optimal", 1, 1)


def test_a_stored_bound_is_not_trusted(run, save):
    save(PROBLEM, make_plan(("A-1", "P", 1, 2), ("A-2", "P", 1, 1)), algorithm="best", lower_bound=2)
    outcome = run("check month.xlsx --json")
    assert verdict(outcome) == (0, "feasible", 2, 1)
    assert outcome.json["seconds_to_proof"] is None


def test_in_mid_month_the_bound_counts_past_changeovers(run, save):
    # Two changeovers are behind us, and the 10 pieces left need a third, as the machines are empty.
    problem = replace(PROBLEM, actuals=Actuals(3, (("P", 40),), (), (0.0,) * 4))
    save(problem, make_plan(("A-1", "P", 1, 1), ("A-2", "P", 1, 1), ("A-1", "P", 4, 4)))
    assert verdict(run("check month.xlsx --json")) == (0, "optimal", 3, 3)


def test_broken_rules_are_listed(run, save):
    save(PROBLEM, make_plan(("A-1", "P", 1, 2), ("B-1", "P", 3, 3)))
    outcome = run("check month.xlsx --json")
    assert (outcome.code, outcome.json["status"]) == (1, "not_found")
    assert [(v["rule"], v["machine"], v["day"]) for v in outcome.json["violations"]] == [
        ("specialization", "B-1", 3)
    ]
    assert "B-1 cannot make P." in run("check month.xlsx").out


def test_a_short_plan_of_a_month_that_fits_is_not_called_infeasible(run, save):
    save(PROBLEM, make_plan(("A-1", "P", 1, 1)))
    outcome = run("check month.xlsx --json")
    assert verdict(outcome) == (1, "not_found", 1, 1)
    assert outcome.json["shortfalls"][0]["reason"]


def test_a_month_that_cannot_fit_is_infeasible(run, save):
    save(make_problem(("P", 999, 2), days=2), make_plan(("A-1", "P", 1, 2)))
    assert verdict(run("check month.xlsx --json")) == (1, "infeasible", 1, None)


def test_a_workbook_with_no_plan_is_bad_input(run, save):
    save(PROBLEM)
    outcome = run("check month.xlsx")
    assert outcome.code == 2
    assert "no Schedule sheet" in outcome.err


def test_orders_are_given_with_their_customer_outcome_and_slack(run, save):
    problem = make_problem(("P", 50, 4), ("Q", 50, 1), ("Far", 10, 90), days=4)
    problem = replace(problem, orders=[replace(order, customer="Acme") for order in problem.orders])
    save(problem, make_plan(("A-1", "P", 1, 2), ("A-2", "Q", 1, 2)))
    answer = run("check month.xlsx --json").json
    assert [(order["customer"], order["outcome"], order["slack"]) for order in answer["orders"]] == [
        ("Acme", "on_time", 2),
        ("Acme", "late", -1),
        ("Acme", "later", None),
    ]
    assert (answer["orders_on_time"], answer["orders_late"], answer["orders_for_later"]) == (1, 1, 1)
