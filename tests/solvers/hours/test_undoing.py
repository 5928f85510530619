from foundry_planner._model.hours.building import shop_of, shop_plan
from foundry_planner._solvers.hours.search.undoing import without_needless_changes
from tests.hour_shops import hour_plan, hour_problem

# A piece takes a minute, and a changeover two hours.
P, Q, R = ("A-1", "P", 0, 220), ("A-2", "Q", 120, 340), ("A-1", "R", 600, 820)


def undone(repaired, old, **rules):
    shop = shop_of(hour_problem(("P", 100, 1), ("Q", 100, 1), ("R", 100, 1), **rules))
    repaired, old = (shop_plan(shop, hour_plan(*runs)) for runs in (repaired, old))
    kept = without_needless_changes(shop, repaired, old, lambda: False)
    return {(shop.machines[run.machine], shop.products[run.product], run.start, run.end) for run in kept}


def test_a_shift_of_a_minute_is_taken_back_and_the_missing_run_stays():
    assert undone([P, ("A-2", "Q", 121, 341), R], [P, Q]) == {P, Q, R}


def test_runs_that_shifted_for_one_setter_go_back_together():
    old = [("A-1", "P", 1, 221), ("A-2", "Q", 121, 341)]
    swapped_turns = [("A-1", "P", 121, 341), ("A-2", "Q", 1, 221), ("A-3", "R", 600, 820)]
    kept = undone(swapped_turns, old, changeovers_at_once=1, machines={"A": 3})
    assert kept == {*old, ("A-3", "R", 600, 820)}


def test_a_run_that_moved_to_no_purpose_goes_back_and_is_not_made_twice():
    assert undone([P, ("A-3", *Q[1:]), R], [P, Q], machines={"A": 3}) == {P, Q, R}


def test_a_change_that_keeps_a_rule_or_an_order_stays():
    clashing, late = ("A-2", "Q", 60, 280), ("A-1", "R", 1400, 1620)
    assert undone([P, Q, R], [P, clashing, R], changeovers_at_once=1) == {P, Q, R}
    assert undone([P, Q, R], [P, Q, late]) == {P, Q, R}
