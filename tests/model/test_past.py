"""Past days are what happened, whatever becomes of the orders."""

from dataclasses import replace

import pytest

from foundry_planner import Pin, evaluate
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.validation import find_faults
from tests.builders import make_plan, make_problem

PLAN = make_plan(("A-1", "P", 1, 2), ("A-1", "Q", 3, 10), ("A-2", "P", 2, 4))
_MONTH = make_problem(("P", 140, 6), ("Q", 200, 10), mounted={"A-1": "P"}, pins=(Pin("A-2", "P", 2, 3),))
UNDER_WAY = replace(_MONTH, actuals=actuals_from_plan(_MONTH, PLAN, 5))
P_ORDER, Q_ORDER = UNDER_WAY.orders


@pytest.mark.parametrize("orders", [(Q_ORDER,), (replace(P_ORDER, quantity=5), Q_ORDER), (Q_ORDER, P_ORDER)])
def test_the_past_stays_when_orders_shrink_or_go(orders):
    problem = replace(UNDER_WAY, orders=orders)
    evaluation = evaluate(problem, PLAN)
    assert evaluation.complete and not find_faults(problem)
    assert (evaluation.changeovers, evaluation.machine_days) == (2, 13)
    assert detail_of(evaluation).pieces[:, :4].tolist() == [[30, 30, 20, 30], [0, 20, 30, 30]]


def test_a_run_that_lost_its_order_breaks_a_rule_only_from_today():
    evaluation = evaluate(replace(UNDER_WAY, orders=(P_ORDER,)), PLAN)
    assert [(violation.rule, violation.day) for violation in evaluation.violations] == [("product", 5)]
    assert detail_of(evaluation).pieces[0, :5].tolist() == [30, 30, 20, 30, 0]
