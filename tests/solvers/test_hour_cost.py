"""Retiming and resequencing make a plan cheaper, and keep it complete."""

from dataclasses import replace

import pytest

from foundry_planner._model.hours.building import shop_of
from foundry_planner._model.hours.measure import measure
from foundry_planner._model.hours.shop import ShopRun
from foundry_planner._solvers.hours.control import Control
from foundry_planner._solvers.hours.cost import find_cheapest
from foundry_planner._solvers.hours.cost.retiming import retimed
from foundry_planner._solvers.hours.cost.stages import Stages
from tests.hour_shops import hour_problem
from tests.minute_oracle import best_plan, minute_shop


def costly_to_hold(*orders, **rules):
    parts = {order[0]: {"holding_cost": 1.0} | rules.get("part", {}) for order in orders}
    rules.pop("part", None)
    return shop_of(hour_problem(*orders, parts=parts, goal="cost", changeover_cost=10, **rules))


def test_a_lot_moves_to_its_due_day_and_makes_no_more_than_is_ordered():
    shop = costly_to_hold(("P", 600, 5), days=5, machines={"A": 1})
    plan = retimed(shop, Stages(shop), (ShopRun(0, 0, 0, 1000),), lambda: False)
    assert measure(shop, plan).complete
    assert measure(shop, plan).objective == 20


def test_lots_that_share_a_die_keep_their_turns():
    shop = costly_to_hold(("P", 1000, 3), ("Q", 1000, 3), part={"die": "D", "dies": 1})
    plan = retimed(shop, Stages(shop), (ShopRun(0, 0, 0, 1120), ShopRun(1, 1, 1120, 2240)), lambda: False)
    assert measure(shop, plan).complete
    # Q takes 1120 minutes of the last day, so 680 pieces of P are made the day before.
    assert measure(shop, plan).objective == 40 + 680


def test_retiming_keeps_every_rule():
    cheaper = 0
    for seed in range(100, 112):
        shop = minute_shop(seed, "cost")
        paid_for_pieces = replace(shop, piece_cost=shop.piece_cost - 5)
        if not (plan := best_plan(paid_for_pieces)):
            continue
        before, after = measure(shop, plan), measure(shop, retimed(shop, Stages(shop), plan, lambda: False))
        assert after.complete, seed
        assert after.objective <= before.objective + 1e-6, seed
        cheaper += after.objective < before.objective - 1e-6
    assert cheaper >= 3


def test_long_lots_are_split_when_holding_costs_more_than_changeovers_and_that_is_proven():
    shop = costly_to_hold(*((name, 300, day) for name in "PQ" for day in (1, 2, 3)), machines={"A": 1})
    control = Control(shop, time_limit=60)
    control.offer((ShopRun(0, 0, 0, 1020), ShopRun(0, 1, 1020, 2040)))
    assert control.measures.complete
    find_cheapest(control)
    assert control.proven
    assert control.measures.objective == pytest.approx(4 * 20)
