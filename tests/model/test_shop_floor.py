"""The floor's lists, against figures worked out by hand and against the evaluation."""

import datetime as dt
import random
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import CalendarEntry, MeltLimit, Stock
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.result import Result
from foundry_planner._model.savings import savings
from foundry_planner._model.shop_floor.metal import metal_by_shift, metal_list
from foundry_planner._model.shop_floor.stints import stints_of
from foundry_planner._model.shop_floor.stock_levels import deliveries, stock_levels
from foundry_planner._model.shop_floor.weekly_load import WeeklyLoad
from foundry_planner._model.shop_floor.work_lists import (
    Scope,
    next_working_day,
    setters_list,
    shift_list,
    whole_plan,
)
from tests.builders import make_plan, make_problem, tiny_problem
from tests.hour_shops import hour_plan, hour_problem, random_hour_plan, tiny_shop

MONDAY = dt.date(2027, 3, 1)


def lines(problem, listing, *names):
    columns = {column.name: column for column in listing.columns}
    return [tuple(columns[name].text(problem, record) for name in names) for record in listing.records]


def shifts(problem, plan, scope):
    listing = shift_list(Result(problem=problem, plan=plan), scope)
    return lines(problem, listing, "shift", "time", "product", "first", "pieces", "orders")


def test_a_day_plan_is_listed_by_shift_with_its_orders_and_customers():
    problem = make_problem(("P", 15, 1), ("P", 30, 5))
    problem = replace(problem, orders=[replace(problem.orders[0], customer="Acme"), problem.orders[1]])
    plan = make_plan(("A-1", "P", 1, 2))
    assert shifts(problem, plan, Scope(1, 2, machine="A-1")) == [
        ("1", "06:00–14:00", "P", "until 14:00", "", ""),
        ("2", "14:00–22:00", "P", "", "10", "P/1 (Acme)"),
        ("3", "22:00–06:00", "P", "", "10", "P/1 (Acme): 5; P/2: 5"),
        ("1", "06:00–14:00", "P", "", "10", "P/2"),
        ("2", "14:00–22:00", "P", "", "10", "P/2"),
        ("3", "22:00–06:00", "P", "", "10", "P/2: 5; for stock: 5"),
    ]
    assert shifts(problem, plan, Scope(1, 2, machine="A-2")) == []


def test_a_day_plan_works_overtime_in_the_hours_that_were_opened():
    closed, overtime = (
        CalendarEntry(1, 1, 0, weekly=True),
        CalendarEntry(1, 1, overtime=True, from_minute=480),
    )
    problem = make_problem(("P", 10, 1), start_date=MONDAY, calendar=[closed, overtime])
    assert shifts(problem, make_plan(("A-1", "P", 1, 1)), Scope(1, 1)) == [
        ("2", "14:00–22:00", "P", "until 22:00", "", ""),
        ("3", "22:00–06:00", "P", "", "10", "P"),
    ]


def test_a_changeover_that_runs_into_the_next_shift_is_on_both():
    problem = hour_problem(("P", 100, 1), stock=[Stock("P", opening=40)])
    assert shifts(problem, hour_plan(("A-1", "P", 420, 600)), Scope(1, 1)) == [
        ("1", "13:00–14:00", "P", "goes on after 14:00", "", ""),
        ("2", "14:00–16:00", "P", "until 15:00", "60", "P"),
    ]


def test_after_a_replan_the_list_begins_at_that_minute():
    problem, plan = hour_problem(("P", 300, 1), ("P", 300, 2)), hour_plan(("A-1", "P", 0, 720))
    problem = replace(problem, actuals=actuals_from_plan(problem, plan, 1, 360))
    assert shifts(problem, plan, whole_plan(problem)) == [
        ("1", "12:00–14:00", "P", "", "120", "P/1: 60; P/2: 60"),
        ("2", "14:00–18:00", "P", "", "240", "P/2"),
    ]
    assert not setters_list(Result(problem=problem, plan=plan), whole_plan(problem)).records


def test_the_setters_are_told_the_time_the_dies_and_what_follows():
    parts = {"P": {"die": "D1"}, "Q": {"die": "D2"}, "R": {"die": "D2"}}
    orders = ("Q", 100, 1), ("Q", 80, 2), ("R", 1200, 3)
    problem = hour_problem(*orders, parts=parts, mounted={"A-1": "P"}, same_die_hours=0.5)
    result = Result(problem=problem, plan=hour_plan(("A-1", "Q", 90, 390), ("A-1", "R", 390, 1620)))
    listing = setters_list(result, whole_plan(problem))
    assert lines(problem, listing, "time", "off", "on", "length", "product", "pieces", "until", "orders") == [
        ("07:30", "D1", "D2", "2 h", "Q", "180", "day 1", "Q/1, Q/2"),
        ("12:30", "stays on", "D2", "30 min", "R", "1,200", "day 2", "R"),
    ]


def random_day_plan(problem, seed):
    rng, names = random.Random(seed), [order.product for order in problem.orders]
    cells = [(machine.name, day) for machine in problem.machines for day in range(1, problem.days + 1)]
    return Plan(
        tuple(Run(machine, rng.choice(names), day, day) for machine, day in cells if rng.random() < 0.8)
    )


def random_results():
    for seed in range(60):
        for problem, planner in ((tiny_problem(seed), random_day_plan), (tiny_shop(seed), random_hour_plan)):
            plan = planner(problem, seed)
            yield Result(problem=problem, plan=plan)
            if problem.days > 1:
                actuals = actuals_from_plan(problem, plan, 2)
                yield Result(problem=replace(problem, actuals=actuals), plan=plan)


def test_every_list_adds_up_to_the_evaluation():
    for result in random_results():
        problem, detail = result.problem, detail_of(result.evaluation)
        stints = stints_of(result)
        pieces = np.zeros_like(detail.pieces)
        np.add.at(pieces, (stints.machine, stints.day - 1), stints.exact_pieces)
        assert pieces[:, problem.today - 1 :] == pytest.approx(detail.pieces[:, problem.today - 1 :])

        changeovers = setters_list(result, whole_plan(problem)).records
        if result.evaluation.legal and not problem.actuals:
            assert len(changeovers) == result.evaluation.changeovers

        load = WeeklyLoad(result)
        for department in range(len(load.departments)):
            parts = load.behind(department, 0).records
            behind = sum(part.hours + part.missing_hours for part in parts)
            assert behind == pytest.approx(load.cell(department, 0).needed)

        late = {(order.product, order.due) for order in result.evaluation.shortfalls}
        short = {
            (line.product, line.day) for line in deliveries(stock_levels(result)).records if line.stock < 0
        }
        assert late <= short
        assert {product for product, _ in short} == {product for product, _ in late}


def test_an_order_is_given_its_quantity_by_the_day_that_it_is_complete():
    for result in (result for result in random_results() if not result.problem.actuals):
        if result.problem.stock:
            continue
        tasks = shift_list(result, whole_plan(result.problem)).records
        stints, given = stints_of(result), Counter()
        assert sum(task.pieces for task in tasks) == stints.pieces.sum()
        complete_on = {order.order: order.day_complete for order in result.evaluation.orders}
        for day in range(1, result.problem.days + 1):
            for order, pieces in stints.shares(np.flatnonzero(stints.day == day)):
                given[order] += pieces
            for order in result.problem.orders:
                if complete_on[order.name] == day and order.due <= result.problem.days:
                    assert given[order] == pytest.approx(order.quantity, abs=1)


def test_load_counts_what_is_missing_in_the_week_that_it_is_due():
    # From a Friday, the first week has 9 shifts. 110 pieces take 11, and the changeover one more.
    problem = make_problem(("P", 110, 3), machines={"A": 1}, start_date=MONDAY + dt.timedelta(4))
    load = WeeklyLoad(Result(problem=problem, plan=make_plan(("A-1", "P", 1, 4))))
    assert [load.week_title(week) for week in (0, 1)] == ["5–7 Mar", "8–14 Mar"]
    assert [(load.cell(0, week).percent, load.cell(0, week).hours) for week in (0, 1)] == [
        ("▲ 133%", "96 of 72 h"),
        ("14%", "24 of 168 h"),
    ]
    assert lines(problem, load.behind(0, 0), "order", "pieces", "hours", "missing") == [
        ("P", "80", "64.0", "24.0"),
        ("Changeovers", "", "8.0", ""),
    ]


def test_stock_rises_with_output_and_falls_with_each_delivery():
    problem = make_problem(("P", 40, 2), ("P", 60, 4), days=5, stock=[Stock("P", opening=5)])
    (levels,) = stock_levels(Result(problem=problem, plan=make_plan(("A-1", "P", 1, 3))))
    assert (levels.stock.tolist(), levels.short_days) == ([25, 15, 45, -15, -15], [4, 5])
    assert lines(problem, deliveries([levels]), "day", "before", "made", "due", "stock", "orders") == [
        ("day 2", "5", "50", "40", "15", "P/1"),
        ("day 4", "15", "30", "60", "-15", "P/2"),
    ]


def test_the_melt_shop_is_told_each_shift_and_what_goes_over():
    problem = make_problem(("P", 50, 5), melt=[MeltLimit("Al", 50)])
    problem = replace(problem, products=[replace(problem.products[0], alloy="Al", weight=2)])
    result = Result(problem=problem, plan=make_plan(("A-1", "P", 1, 2)))
    assert lines(problem, metal_list(result, range(1, 3)), "alloy 0", "over") == [
        ("40", ""),
        ("60", "Al: 10 kg over"),
    ]
    names = ("shift 1", "shift 2", "shift 3", "day", "limit")
    assert lines(problem, metal_by_shift(result, 1), *names) == [("0", "20", "20", "40", "50")]


@pytest.mark.parametrize(
    ("now", "day"),
    [
        (dt.datetime(2027, 2, 25, 9), 1),
        (dt.datetime(2027, 3, 2, 9), 3),
        (dt.datetime(2027, 3, 3, 2), 3),  # Tuesday's night shift is still at work.
        (dt.datetime(2027, 3, 5, 9), 8),
        (dt.datetime(2027, 5, 5, 9), 1),
    ],
)
def test_tomorrow_is_the_next_working_day(now, day):
    weekend = CalendarEntry(6, 7, shifts=0, weekly=True)
    assert next_working_day(make_problem(("P", 1, 1), start_date=MONDAY, calendar=[weekend]), now) == day


def test_savings_are_told_against_the_fewest_changeovers_and_the_planners_own_plan():
    # One changeover costs 200, and holding 100 pieces over a night costs 100.
    problem = hour_problem(("P", 100, 3), parts={"P": {"holding_cost": 1}}, changeover_cost=100)

    def result(day, goal, algorithm):
        start = 1440 * (day - 1)
        plan = hour_plan(("A-1", "P", start, start + 220))
        return Result(problem=replace(problem, goal=goal), plan=plan, algorithm=algorithm)

    fewest, own, cheapest = (
        result(1, "changeovers", "best"),
        result(2, "cost", None),
        result(3, "cost", "best"),
    )
    assert savings([fewest, own]) == []
    assert list(map(str, savings([fewest, own, cheapest]))) == [
        "The cheapest plan found costs 200.",
        "It saves 200 (50.0%) against the plan with the fewest changeovers.",
        "It saves 100 (33.3%) against your own plan.",
    ]
    beaten = savings([result(2, "cost", "best"), result(3, "cost", None)])
    assert str(beaten[-1]) == "It costs 100 more than your own plan."
