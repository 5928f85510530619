"""The next month takes over what is unfinished and what was made ahead, and counts nothing twice."""

from dataclasses import replace

import pytest

from foundry_planner._model.demand import demands_of
from foundry_planner._model.evaluation import evaluate
from foundry_planner._model.next_month import hand_over, month_after, next_month
from foundry_planner._model.open_orders import Fate
from foundry_planner._model.problem import Order, Stock
from foundry_planner._model.replan import actuals_from_plan
from tests.builders import make_plan, make_problem

DONE, UNFINISHED = Order("SO-1", "P", 100, 4), Order("SO-2", "P", 200, 8)
MONTH = replace(
    make_problem(("P", 1, 1), ("Q", 1, 1), days=8), orders=(DONE, UNFINISHED, Order("SO-3", "Q", 35, 8))
)
PLAN = make_plan(("A-1", "P", 1, 8), ("A-2", "Q", 1, 2))
"""It makes 230 of P, which leaves SO-2 short by 70, and 50 of Q, which is 15 to spare."""
NEW = Order("SO-9", "Q", 40, 6)


def handover_to(*orders, problem=MONTH):
    return hand_over(problem, PLAN, replace(month_after(problem, PLAN), orders=orders))


def still_to_make(problem):
    demands = zip(problem.orders, demands_of(problem), strict=True)
    return {order.name: demand.quantity - demand.made for order, demand in demands}


@pytest.mark.parametrize(
    "old_lines",
    [
        pytest.param([], id="only new orders"),
        pytest.param([replace(UNFINISHED, due=0)], id="nothing of it delivered"),
        pytest.param([replace(UNFINISHED, due=0, quantity=70)], id="all that was made delivered"),
        pytest.param([replace(DONE, due=-4), replace(UNFINISHED, due=0)], id="exported before any shipped"),
    ],
)
def test_the_same_is_left_to_make_whatever_the_list_says_of_old_orders(old_lines):
    month = next_month(handover_to(NEW, *old_lines))
    assert {name: left for name, left in still_to_make(month).items() if left} == {"SO-2": 70, "SO-9": 25}


def test_deliveries_of_the_last_month_are_not_carried_as_stock():
    under_way = replace(MONTH, actuals=actuals_from_plan(MONTH, PLAN, 5))
    shipped = replace(under_way, orders=MONTH.orders[1:], stock=(Stock("P", delivered=100),))
    assert next_month(handover_to(NEW, problem=shipped)).stock == (Stock("P", 130), Stock("Q", 15))


def test_an_order_that_is_made_but_not_yet_due_is_carried_with_its_pieces():
    ahead = replace(MONTH, orders=(Order("SO-3", "Q", 35, 11),))
    month = next_month(handover_to(NEW, problem=ahead))
    assert (month.orders[1], still_to_make(month)) == (Order("SO-3", "Q", 35, 3), {"SO-3": 0, "SO-9": 25})


def test_without_stock_a_carried_order_asks_only_for_the_rest():
    month = next_month(handover_to(NEW), with_stock=False)
    assert (month.orders, month.stock) == ((NEW, Order("SO-2", "P", 70, 0)), ())


def test_a_cancelled_order_leaves_its_pieces():
    handover = handover_to(NEW)
    cancelled = tuple(replace(leftover, fate=Fate.CANCELLED) for leftover in handover.leftovers)
    month = next_month(replace(handover, leftovers=cancelled))
    assert (month.orders, month.stock) == ((NEW,), (Stock("P", 230), Stock("Q", 50)))


def test_opening_stock_counts_in_the_new_months_figures():
    evaluation = evaluate(next_month(handover_to(NEW)), make_plan(("A-1", "P", 1, 3), ("A-2", "Q", 1, 2)))
    assert evaluation.complete
    assert evaluation.surplus == (90 - 70) + (50 - 25)


def test_a_carried_order_gives_way_to_a_new_one_of_its_name():
    month = next_month(handover_to(replace(NEW, name="SO-2")))
    assert [order.name for order in month.orders] == ["SO-2", "SO-2/2"]
