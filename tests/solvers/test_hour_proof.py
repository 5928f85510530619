"""A bound, an `optimal` and an `infeasible` of an hour plan are never wrong."""

from collections import Counter

from foundry_planner._model.hours.measure import measure, meets_bound
from foundry_planner._solvers.hours.control import Control
from foundry_planner._solvers.hours.proof import prove
from tests.minute_oracle import best_plan, minute_shop


def proved(shop):
    control = Control(shop)
    prove(control)
    return control


def test_no_proof_contradicts_the_best_plan_and_nearly_all_meet_it():
    outcomes = Counter()
    for seed in range(24):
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
    assert outcomes["met"] >= 10
    assert outcomes["ruled out"] >= 4
    assert outcomes["open"] <= 2
