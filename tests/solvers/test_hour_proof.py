"""A bound, an `optimal` and an `infeasible` of an hour plan are never wrong."""

import random
from collections import Counter

import numpy as np
import pytest

from foundry_planner._model.hours.building import shop_of
from foundry_planner._model.hours.measure import measure, meets_bound
from foundry_planner._model.problem import EMPTY_MACHINE, Changeover
from foundry_planner._solvers.hours.control import Control
from foundry_planner._solvers.hours.proof import prove, quick_bound
from foundry_planner._solvers.hours.proof.periods import coarser, finest_periods
from foundry_planner._solvers.hours.proof.pools import pools_of
from foundry_planner._solvers.hours.proof.relaxation import Relaxation
from foundry_planner._solvers.hours.proof.tightening import Tightening
from tests.hour_shops import hour_problem
from tests.minute_oracle import best_plan, minute_shop


def proved(shop):
    control = Control(shop)
    prove(control)
    return control


def test_no_proof_contradicts_the_best_plan_and_nearly_all_meet_it():
    outcomes = Counter()
    for seed in range(20):
        shop = minute_shop(seed)
        plan, control = best_plan(shop), proved(shop)
        if plan is None:
            outcomes["ruled out" if control.infeasible else "open"] += 1
            continue
        best = measure(shop, plan)
        assert best.complete, seed
        assert not control.infeasible, seed
        assert control.bound <= best.objective + 1e-6, seed
        outcomes["met" if meets_bound(best.objective, control.bound, by_cost=shop.by_cost) else "open"] += 1
    assert outcomes["met"] >= 8
    assert outcomes["ruled out"] >= 4
    assert outcomes["open"] <= 2


def test_a_detour_through_a_product_with_no_order_is_allowed_for():
    lines = (Changeover("P", "Q", 9), Changeover("P", "R", 0.5), Changeover("R", "Q", 0.25))
    problem = hour_problem(
        ("Q", 100, 3), machines={"A": 1}, mounted={"A-1": "P"}, parts={"P": {}, "R": {}}, changeovers=lines
    )
    assert quick_bound(shop_of(problem)) == proved(shop_of(problem)).bound == 0.75


def test_a_long_part_master_keeps_its_detours_and_the_repeats_that_due_days_force():
    parts = {f"X{number}": {} for number in range(15)}
    lines = (Changeover("Q", "X3", 0.5), Changeover("X3", "P", 0.25))
    orders = ("P", 600, 1), ("Q", 1500, 2), ("P", 1400, 3)
    shop = shop_of(hour_problem(*orders, machines={"A": 1}, parts=parts, changeovers=lines))
    assert proved(shop).bound == 2 + 2 + 0.75


def test_only_one_product_a_machine_has_the_free_first_changeover():
    orders = [(name, 10, 3) for name in "PQRST"]
    shop = shop_of(hour_problem(*orders, changeovers=(Changeover(EMPTY_MACHINE, None, 0),)))
    assert quick_bound(shop) == 3 * 2


@pytest.mark.parametrize(("least_run", "fits"), [(6, True), (6.1, False)])
def test_least_runs_and_changeovers_can_rule_out_a_month(least_run, fits):
    parts = {name: {"least_run": least_run} for name in "PQR"}
    problem = hour_problem(*((name, 10, 1) for name in parts), days=1, machines={"A": 1}, parts=parts)
    assert proved(shop_of(problem)).infeasible != fits


@pytest.mark.parametrize("seed", range(3))
def test_hubs_give_every_changeover_its_own_hours(seed):
    rng = random.Random(seed)
    parts = {
        f"P{number}": {
            "die": f"D{number // 4}",
            "family": f"F{number // 8}",
            "changeover_hours": rng.randint(3, 6),
        }
        for number in range(24)
    }
    lines = (Changeover("P1", "P20", 0.25), Changeover("F2", "P3", 1))
    orders = [(name, 10, 3) for name in parts]
    shop = shop_of(
        hour_problem(*orders, parts=parts, same_die_hours=0.5, same_family_hours=2, changeovers=lines)
    )
    (pool,) = pools_of(shop)
    assert pool.nodes > len(pool.states)
    hours = np.full((pool.nodes, pool.nodes), np.inf)
    hours[pool.arcs.source, pool.arcs.target] = pool.arcs.hours
    for hub in range(len(pool.states), pool.nodes):
        hours = np.minimum(hours, hours[:, hub, None] + hours[hub])
    is_change = pool.states[:, None] != pool.products
    true_hours = shop.changeover_minutes[0, pool.states[:, None], pool.products] / 60
    assert (hours[: len(pool.states), : len(pool.products)] == true_hours)[is_change].all()


def test_periods_longer_than_a_day_bound_the_best_plan_too():
    raised = 0
    for seed in range(24, 36):
        shop = minute_shop(seed)
        if (plan := best_plan(shop)) is None:
            continue
        tightening = Tightening(Relaxation(coarser(finest_periods(shop), 1 + seed % 2), pools_of(shop)))
        for _ in range(8):
            tightening.renew_cuts()
            for _ in range(6):
                tightening.ascent.stride()
        assert tightening.ascent.bound() <= measure(shop, plan).objective + 1e-6, seed
        raised += tightening.ascent.bound() > 0
    assert raised >= 4
