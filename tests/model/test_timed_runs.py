"""The timed runs, orders and frames that every view reads."""

import pickle
import subprocess
import sys
from dataclasses import replace

import pytest

from foundry_planner import (
    CalendarEntry,
    Machine,
    Order,
    Pin,
    Plan,
    Problem,
    Product,
    Result,
    Run,
    evaluate,
    solve,
)
from foundry_planner._model.headline import orders_on_time
from foundry_planner._model.problem import Actuals
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.timing import whole_days
from tests.builders import make_plan, make_problem

MONTH = make_problem(("P", 110, 10), ("Q", 50, 10), ("R", 20, 10), machines={"A": 1})
P_THEN_Q = make_plan(("A-1", "P", 1, 4), ("A-1", "Q", 7, 8))


def on_the_morning_of(today, mounted, problem=MONTH):
    return replace(problem, actuals=Actuals(today, (("P", 110),), mounted, (0.0,) * 10))


def test_a_day_plan_is_a_plan_in_minutes_that_fills_whole_days():
    first, second = evaluate(replace(MONTH, pins=(Pin("A-1", "Q", 8, 8),)), P_THEN_Q).runs
    assert (first.start_minute, first.end_minute, first.changeover_minutes, first.pieces) == (
        0,
        5760,
        480,
        110,
    )
    assert (second.start_minute, second.first_day, second.last_day, second.pieces) == (8640, 7, 8, 50)
    assert (first.previous_product, second.previous_product) == (None, "P")
    assert (first.pinned, second.pinned_periods) == (False, (whole_days(8, 8),))


@pytest.mark.parametrize(
    ("today", "mounted", "comes_off"),
    [
        (5, (("A-1", "R"),), "R"),
        (5, (("A-1", "P"),), "P"),
        (5, (), None),
        (6, (), "P"),
        (7, (("A-1", "R"),), "R"),
    ],
)
def test_what_comes_off_is_what_the_planner_found_mounted(today, mounted, comes_off):
    assert evaluate(on_the_morning_of(today, mounted), P_THEN_Q).runs[1].previous_product == comes_off


def test_a_run_is_carried_over_or_set_up_again_as_its_die_is_found():
    kept = evaluate(on_the_morning_of(7, (("A-1", "Q"),)), P_THEN_Q).runs[1]
    assert (kept.carried_over, kept.changeover, kept.pieces) == (True, False, 60)
    before, again, _ = evaluate(on_the_morning_of(3, (("A-1", "R"),)), P_THEN_Q).runs
    assert (before.run, before.last_day) == (again.run, 2)
    assert (again.changeover, again.previous_product, again.pieces) == (True, "R", 50)


def test_a_run_is_late_while_it_works_on_an_order_past_its_due_day():
    plan = make_plan(("A-1", "P", 1, 5), ("A-1", "P", 8, 9))
    late, afterwards = evaluate(make_problem(("P", 100, 2)), plan).runs
    assert (late.late_orders, late.overdue_periods) == (("P",), (whole_days(3, 4),))
    assert not afterwards.late


def test_slack_counts_working_days_and_an_order_with_none_is_at_risk():
    # The orders are complete on days 1, 2, 3 and 7. Days 4 and 5 are closed.
    orders = [("P", 20, 3), ("P", 30, 3), ("P", 30, 5), ("P", 60, 5), ("P", 500, 10)]
    problem = make_problem(*orders, calendar=[CalendarEntry(4, 5, 0)])
    plan = make_plan(("A-1", "P", 1, 7))
    evaluation = evaluate(problem, plan)
    by_quantity = sorted(evaluation.orders, key=lambda order: (order.due, order.quantity))
    assert [order.slack for order in by_quantity] == [2, 1, 0, -2, None]
    assert [order.order for order in evaluation.at_risk] == ["P/3"]
    # Once it is made, nothing can make it late.
    assert not evaluate(replace(problem, actuals=actuals_from_plan(problem, plan, 4)), plan).at_risk


@pytest.mark.parametrize(
    ("runs", "outcomes", "headline"),
    [
        ([], ["late", "late", "later"], "0 of 2 orders on time, 1 left for later months"),
        (
            [("A-1", "P", 1, 1), ("A-2", "Part", 1, 9)],
            ["on_time", "later", "later"],
            "1 of 1 order on time, 2 left",
        ),
    ],
)
def test_orders_of_later_months_are_never_on_time(runs, outcomes, headline):
    """Of `Part`, 30 pieces cannot wait. Without them it is late; with them it is still not done."""
    result = Result(
        problem=make_problem(("P", 20, 5), ("Part", 80, 12), ("Far", 10, 380)), plan=make_plan(*runs)
    )
    assert [order.outcome for order in result.evaluation.orders] == outcomes
    assert [order.slack for order in result.evaluation.orders][1:] == [None, None]
    assert str(orders_on_time(result)).startswith(headline)


def test_an_empty_plan_for_a_far_order_claims_nothing():
    result = Result(problem=make_problem(("Far", 10, 380)), plan=Plan())
    assert str(orders_on_time(result)) == "no order is due in this plan; 1 left for later months"


def test_a_result_offers_its_runs_orders_and_days_as_frames():
    problem = replace(MONTH, orders=[replace(MONTH.orders[0], customer="Acme"), *MONTH.orders[1:]])
    result = pickle.loads(pickle.dumps(Result(problem=problem, plan=P_THEN_Q)))
    assert result.runs_frame().groupby("product")["pieces"].sum().to_dict() == {"P": 110, "Q": 50}
    orders = result.orders_frame().set_index("order")
    assert orders.loc["P", ["customer", "slack", "outcome"]].tolist() == ["Acme", 6, "on_time"]
    assert orders["day_complete"].isna().tolist() == [False, False, True]
    daily = result.daily_frame()
    assert daily["output"].tolist() == daily["output_A"].tolist() == [20, 30, 30, 30, 0, 0, 20, 30, 0, 0]
    assert Result(problem=problem, plan=Plan()).runs_frame().dtypes.equals(result.runs_frame().dtypes)


def test_pandas_is_not_imported_until_a_frame_is_asked_for():
    code = "import sys; from foundry_planner import *; Result(problem=Problem(days=1), plan=Plan()).status; "
    assert (
        subprocess.check_output([sys.executable, "-c", code + "print('pandas' in sys.modules)"]).strip()
        == b"False"
    )


def test_a_problem_that_crosses_to_another_process_equals_one_made_there():
    code = "import pickle, sys; from dataclasses import replace; p = pickle.load(sys.stdin.buffer); "
    assert {MONTH} == {replace(MONTH)}
    found = subprocess.check_output(
        [sys.executable, "-c", code + "print(p in {replace(p)})"], input=pickle.dumps(MONTH)
    )
    assert found.strip() == b"True"


def test_any_sequence_will_do_for_a_tuple():
    problem = Problem(
        days=3,
        orders=[Order("O", "P", 50, 3)],
        products=[Product("P", 10, ["A"], department_rates=[["A", 12]])],
        departments=["A"],
        machines=(Machine(f"A-{number}", "A") for number in range(1, 3)),
        calendar=[],
        pins=[Pin("A-1", "P", 1, 1)],
    )
    assert problem.products[0].department_rates == (("A", 12),)
    assert solve(problem, start=Plan([Run("A-1", "P", 1, 3)])).evaluation.complete
    with pytest.raises(TypeError, match="departments"):
        Product("P", 10, "Casting")
