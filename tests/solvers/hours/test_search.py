"""The search for hour plans, judged by the one evaluation."""

import random
from dataclasses import replace

import pytest

from foundry_planner._model.hours.building import shop_of, shop_plan
from foundry_planner._model.hours.measure import measure
from foundry_planner._model.hours.shop import ShopRun
from foundry_planner._model.problem import CalendarEntry, Changeover, MeltLimit
from foundry_planner._solvers.hours.control import Control
from foundry_planner._solvers.hours.search import compiled_kernel, find_complete, first_plan, repair, search
from foundry_planner._solvers.hours.search.parts import parts_of
from foundry_planner._solvers.hours.search.rows import rows_of
from foundry_planner._solvers.hours.search.schedule import HARD_TRIAGE, QUICK, THOROUGH
from foundry_planner._solvers.hours.search.starting import chain_with, fresh_rows
from tests.hour_shops import hour_plan, hour_problem, random_hour_plan, tiny_shop

ONE_MACHINE = {"A": 1}


@pytest.fixture(scope="module")
def kernel():
    return compiled_kernel().result()


def broken_rules(shop, plan):
    return {breach.rule for breach in measure(shop, plan).breaches}


def annealed(shop, kernel, schedule=THOROUGH, steps=20_000, rows=None, **options):
    """The best plan. No plan on the way may break a rule, other than the warehouse's."""
    chain = chain_with(
        shop, kernel, rows or fresh_rows(shop), weighs_lateness=bool(schedule.patience), **options
    )
    for stage in range(50):
        chain.run(steps // 50, schedule, stage / 49)
        if stage % 25 == 0:
            assert broken_rules(shop, chain.present_plan()) <= {"warehouse"}
    plan = chain.plan_of(chain.copy_of_best())
    measures = measure(shop, plan)
    assert measures.legal
    assert (chain.best_standing.is_complete, chain.best_standing.late) == (
        measures.complete,
        measures.rank.late_orders,
    )
    return plan


def best_measures(problem, kernel, schedule=THOROUGH):
    shop = shop_of(problem)
    return measure(shop, annealed(shop, kernel, schedule))


def pinned_in_part(shop, plan, seed):
    rng, pins = random.Random(seed), []
    for run in plan[::2]:
        start = rng.choice([run.start, rng.randrange(run.start, run.end)])
        pins.append(run._replace(start=start, end=rng.randint(start + 1, run.end)))
    return replace(shop, pins=tuple(pins))


@pytest.mark.parametrize("seed", range(30))
def test_plans_are_legal_from_any_start_and_with_pins(kernel, seed):
    problem = tiny_shop(seed)
    shop = shop_of(problem)
    wild = shop_plan(shop, random_hour_plan(problem, seed))
    plan = annealed(shop, kernel, HARD_TRIAGE, 5_000, rows_of(shop, wild), former=wild)

    assert chain_with(shop, kernel, rows_of(shop, plan)).present_plan() == plan
    annealed(pinned_in_part(shop, plan, seed), kernel, QUICK, 5_000)


@pytest.mark.parametrize("seed", range(6))
def test_the_kernel_takes_the_same_steps_compiled_or_not(kernel, seed):
    shop = shop_of(tiny_shop(seed))
    chains = [chain_with(shop, runner, fresh_rows(shop), seed=seed) for runner in (kernel, None)]
    for chain in chains:
        chain.run(60, QUICK, 0.0)
    assert chains[0].present_plan() == chains[1].present_plan()
    assert chains[0].state.search.item() == chains[1].state.search.item()


def test_a_lot_is_split_only_where_a_due_day_forces_it(kernel):
    problem = hour_problem(("P", 600, 1), ("Q", 1900, 2), ("P", 1000, 3), ("Q", 200, 3), machines=ONE_MACHINE)
    measures = best_measures(problem, kernel)
    assert (measures.complete, measures.changeovers, measures.running_minutes) == (True, 3, 3700)


def test_a_detour_is_taken_if_it_is_shorter(kernel):
    problem = hour_problem(
        ("Q", 100, 1),
        machines=ONE_MACHINE,
        mounted={"A-1": "P"},
        parts={"P": {}, "R": {}},
        changeovers=(Changeover("P", "R", 0.25), Changeover("R", "Q", 0.25)),
    )
    measures = best_measures(problem, kernel)
    assert (measures.complete, measures.changeover_minutes) == (True, 30)


def test_a_run_pauses_for_the_next_days_melt(kernel):
    problem = hour_problem(
        ("P", 1500, 3), machines=ONE_MACHINE, parts={"P": {"weight": 2}}, melt=(MeltLimit(None, 1000),)
    )
    measures = best_measures(problem, kernel)
    assert (measures.output[0].tolist(), measures.changeovers) == ([500, 500, 500], 1)


def test_work_waits_for_room_in_the_warehouse(kernel):
    assert best_measures(hour_problem(("P", 1000, 3), machines=ONE_MACHINE, warehouse=10), kernel).complete


def test_work_is_spread_to_meet_the_floor(kernel):
    assert best_measures(hour_problem(("P", 900, 3), machines=ONE_MACHINE, alpha=0.9), kernel).complete


def test_the_cost_goal_makes_pieces_on_the_day_they_leave(kernel):
    parts = {"P": {"holding_cost": 1}}
    problem = hour_problem(("P", 1000, 3), machines=ONE_MACHINE, parts=parts, goal="cost", changeover_cost=10)
    assert best_measures(problem, kernel).objective == pytest.approx(20)


def test_one_large_order_gives_way_to_several_small_ones(kernel):
    problem = hour_problem(("P", 1300, 1), ("Q", 300, 1), ("R", 300, 1), ("S", 300, 1), machines=ONE_MACHINE)
    rank = best_measures(problem, kernel, HARD_TRIAGE).rank
    assert (rank.late_orders, rank.unfinished_orders) == (1, 0)


def test_a_changeover_under_way_and_its_least_run_come_first(kernel):
    shop = shop_of(hour_problem(("Q", 100, 1), machines=ONE_MACHINE, mounted={"A-1": "P"}, parts={"P": {}}))
    shop = replace(shop, owed_changeover=shop.owed_changeover + 50, owed_run=shop.owed_run + 200)
    p, q = map(shop.products.index, "PQ")
    first, second = annealed(shop, kernel)
    assert (first, second.product) == (ShopRun(0, p, 0, 250), q)


def test_pins_that_need_one_setter_at_once_are_held_by_starting_one_earlier():
    shop = shop_of(hour_problem(("P", 100, 3), ("Q", 100, 3), changeovers_at_once=1))
    shop = replace(shop, pins=(ShopRun(0, 0, 1440, 2000), ShopRun(1, 1, 1440, 2000)))
    assert measure(shop, first_plan(shop)).complete
    assert first_plan(replace(shop, pins=(ShopRun(0, 0, 0, 500), ShopRun(1, 1, 0, 500)))) is None


def two_departments(**rules):
    names = {f"{department}{number}": department for department in "AB" for number in range(10)}
    orders = [(name, 100, due) for name in names for due in range(4, 14)]
    can = {name: (department,) for name, department in names.items()}
    return shop_of(hour_problem(*orders, days=13, machines={"A": 3, "B": 2}, can=can, **rules))


def test_departments_that_share_nothing_are_searched_apart_and_share_out_the_setters():
    shop = two_departments(changeovers_at_once=5)
    assert sorted((part.machines, part.shop.setters) for part in parts_of(shop)) == [
        ((0, 1, 2), 3),
        ((3, 4), 2),
    ]
    control = Control(shop)
    find_complete(control)
    assert control.measures.complete


@pytest.mark.parametrize(
    "rules",
    [
        {"changeovers_at_once": 3},
        {"changeovers_per_day": 4},
        {"alpha": 0.1},
        {"warehouse": 9000},
        {"parts": {"A0": {"die": "D", "dies": 1}, "B0": {"die": "D", "dies": 1}}},
    ],
)
def test_departments_that_share_a_limit_are_searched_together(rules):
    assert len(parts_of(two_departments(**rules))) == 1


def test_the_search_ends_when_its_plan_meets_the_bound():
    control = Control(
        shop_of(hour_problem(("P", 600, 1), ("Q", 1900, 2), ("P", 1000, 3), machines=ONE_MACHINE))
    )
    control.raise_bound(6)
    search(control)
    assert control.proven


def test_a_stop_ends_a_search_that_has_no_time_limit(kernel):
    control = Control(shop_of(hour_problem(("P", 600, 1))), stop=lambda: control.measures.complete)
    search(control)
    assert control.was_stopped


def test_a_repair_changes_only_what_a_breakdown_touches():
    problem = hour_problem(
        ("P", 1200, 3), ("Q", 900, 3), ("R", 900, 3), calendar=(CalendarEntry(1, 1, where="A-1", hours=10),)
    )
    shop = shop_of(problem)
    start = shop_plan(
        shop, hour_plan(("A-1", "P", 0, 1320), ("A-2", "Q", 200, 1220), ("A-2", "R", 2000, 3020))
    )
    plan = repair(Control(shop), start)
    assert measure(shop, plan).complete
    assert (plan[1:], plan[0].start) == (start[1:], 0)


def test_a_repair_never_makes_a_sound_order_late():
    shop = shop_of(hour_problem(("P", 1300, 1), ("Q", 300, 1, 5), ("R", 300, 1), machines=ONE_MACHINE))
    measures = measure(shop, repair(Control(shop), shop_plan(shop, hour_plan(("A-1", "P", 0, 1420)))))
    assert (measures.shortfall > 0).tolist() == [False, True, True]
    assert measures.rank.unfinished_orders == 0


@pytest.mark.parametrize("seed", range(3))
def test_a_repair_makes_nothing_that_no_order_needs(seed):
    orders = [(name, 700, due) for name in "PQR" for due in (2, 9)]
    shop = shop_of(hour_problem(*orders, days=20, machines={"A": 3}))
    start = shop_plan(shop, hour_plan(("A-1", "P", 0, 1520), ("A-2", "Q", 0, 500)))
    measures = measure(shop, repair(Control(shop, seed=seed), start))
    assert (measures.complete, measures.running_minutes) == (True, 4200)
