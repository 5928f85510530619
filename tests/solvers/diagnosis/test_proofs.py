import datetime as dt
import random
from collections import Counter
from dataclasses import replace

import pytest

from foundry_planner._model.faults import InputError
from foundry_planner._model.problem import Actuals, CalendarEntry, Pin, Problem, Product
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.days.diagnosis import impossibilities
from foundry_planner._solvers.days.pins import legal_base
from tests.builders import make_problem, tiny_problem
from tests.oracle import fewest_changeovers

TWO_SHOPS = {"A": 2, "C": 1}
IN_C = {"P": "C", "Q": "C", "R": "C"}


def said(problem):
    reasons = impossibilities(problem)
    assert all(reason.proven for reason in reasons)
    return [(reason.kind, str(reason)) for reason in reasons]


def test_no_department_can_make_it():
    problem = make_problem(("P", 10, 5), ("Q", 10, 5), ("R", 10, 5), can={"P": "", "R": ""})
    assert said(problem) == [("specialization", "No machine in any department can make P, R.")]
    assert impossibilities(problem)[0].orders == ("P", "R")


def test_dies_give_three_shifts_a_day_less_a_changeover_each():
    def month(pieces):
        rules = {"machines": {"A": 4}, "dies": {"P17": 2}, "start_date": dt.date(2027, 3, 1)}
        return make_problem(("P17", pieces, 5), **rules)

    assert said(month(4120)) == [("dies", "P17 needs 412 shifts by 5 March. Its 2 dies give at most 28.")]
    assert said(month(281)) and not said(month(280))


def test_dies_are_not_blamed_when_more_would_give_no_more():
    problem = make_problem(("P", 200, 5), dies={"P": 1}, calendar=(CalendarEntry(1, 5, 0, "A-2"),))
    assert [kind for kind, _ in said(problem)] == ["machines"]


def test_a_mounted_product_loses_no_shift():
    assert said(make_problem(("P", 300, 5), mounted={"A-1": "P"})) == [
        ("machines", "P needs 30 shifts by day 5. The 2 machines that can make it give at most 29.")
    ]
    assert not said(make_problem(("P", 300, 5), mounted={"A-1": "P", "A-2": "P"}))


def test_a_product_with_rates_by_department_is_counted_in_pieces():
    problem = make_problem(("P", 151, 2), machines={"A": 1, "B": 1})
    problem = replace(problem, products=(Product("P", 10, ("A", "B"), None, (("B", 20),)),))
    assert said(problem) == [
        ("machines", "P needs 151 pieces by day 2. The 2 machines that can make it give at most 150.")
    ]


def test_one_closure_is_one_reason():
    problem = make_problem(("P", 20, 2), ("Q", 10, 1), calendar=(CalendarEntry(1, 2, 0),))
    assert said(problem) == [
        (
            "calendar",
            "P needs 2 shifts by day 2. No machine that can make it is open by then. "
            "The same bottleneck affects Q.",
        )
    ]


def test_a_department_overloaded_on_several_days_is_one_reason_with_its_worst_day():
    problem = make_problem(
        ("P", 80, 3), ("Q", 80, 4), ("R", 80, 5), ("S", 90, 5), machines=TWO_SHOPS, can=IN_C
    )
    assert said(problem) == [
        (
            "departments",
            "3 orders can only run in department C. They need 24 shifts by day 5, out of 15 available.",
        )
    ]
    assert (impossibilities(problem)[0].orders, impossibilities(problem)[0].day) == (("P", "Q", "R"), 5)


def test_the_overloaded_set_need_not_be_any_one_products_departments():
    can = {"P": "AB", "Q": "BC", "R": "D"}
    problem = make_problem(
        ("P", 250, 5), ("Q", 250, 5), ("R", 10, 5), machines=dict.fromkeys("ABCD", 1), can=can
    )
    assert said(problem)[0][1] == (
        "2 orders can only run in departments A, B, C. They need 50 shifts by day 5, out of 45 available."
    )


def test_separate_bottlenecks_have_a_reason_each():
    orders = [(name, 100, 5) for name in "PQRS"]
    can = {"P": "A", "Q": "A", "R": "B", "S": "B", "T": "C"}
    problem = make_problem(*orders, ("T", 200, 5), machines={"A": 1, "B": 1, "C": 2}, can=can, dies={"T": 1})
    assert sorted(reason.orders for reason in impossibilities(problem)) == [("P", "Q"), ("R", "S"), ("T",)]


def test_one_oversized_order_does_not_also_count_as_an_overloaded_plant():
    problem = make_problem(("P", 9000, 10), ("Q", 50, 10), dies={"P": 1})
    assert [kind for kind, _ in said(problem)] == ["dies"]


@pytest.mark.parametrize(
    ("pieces", "numbers"),
    [
        ((70, 70), "They need 14 shifts by day 5 and at least 2 more for changeovers, out of 15 available."),
        (
            (60, 60),  # 7 shifts each with the changeover, so 3 days each.
            "With a shift for each changeover and each product rounded up to whole days, they need "
            "6 machine-days by day 5, out of 5 available.",
        ),
    ],
)
def test_changeovers_and_whole_days_are_named_when_they_tip_the_count(pieces, numbers):
    problem = make_problem(("P", pieces[0], 5), ("Q", pieces[1], 5), machines=TWO_SHOPS, can=IN_C)
    assert said(problem) == [("departments", f"2 orders can only run in department C. {numbers}")]


def test_pins_that_take_the_capacity():
    pins = (Pin("C-1", "R", 1, 2),)
    problem = make_problem(("P", 50, 5), ("Q", 50, 5), ("R", 10, 10), machines=TWO_SHOPS, can=IN_C, pins=pins)
    assert said(problem) == [
        (
            "pins",
            "2 orders can only run in department C. They need 10 shifts by day 5 and at least 2 more for "
            "changeovers, out of 15 available. Pins hold 6 of those for other work, which leaves 9.",
        )
    ]
    assert not said(replace(problem, pins=(Pin("C-1", "P", 1, 2),)))


def test_pins_that_squeeze_several_orders_are_one_reason():
    pins = (Pin("C-1", "R", 1, 4),)
    orders = [("P", 50, 5), ("Q", 200, 10), ("R", 10, 10)]
    (reason,) = impossibilities(make_problem(*orders, machines=TWO_SHOPS, can=IN_C, pins=pins))
    assert reason.kind == "pins" and {"P", "Q"} <= set(reason.orders)


def test_more_changeovers_than_the_setters_can_do():
    orders = [(name, 10, 3) for name in "PQR"]
    problem = make_problem(
        *orders, machines={"A": 3}, changeovers_per_day=1, calendar=(CalendarEntry(2, 2, 0),)
    )
    assert said(problem) == [
        (
            "setters",
            "The orders due by day 3 need at least 3 changeovers. "
            "At 1 a day on 2 working days, the setters can do 2.",
        )
    ]


def test_machines_that_wait_for_the_setters():
    problem = make_problem(*[(name, 80, 3) for name in "PQR"], machines={"A": 3}, changeovers_per_day=1)
    ((kind, text),) = said(problem)
    assert kind == "setters" and "need 27 shifts" in text and "at most 18" in text  # 3 + 6 + 9


def test_a_floor_above_what_the_first_day_can_make():
    problem = make_problem(("P", 500, 10), alpha=0.904)
    assert said(problem) == [
        (
            "floor",
            "With alpha 0.904, the floor on day 1 is 45.2 pieces. With every machine on its fastest "
            "product, and a shift lost to each first changeover, the plant makes at most 40 that day.",
        )
    ]
    assert not said(replace(problem, alpha=0.8))


def test_a_month_that_is_still_being_built():
    assert said(Problem(days=5)) == []
    assert said(make_problem(alpha=0.5, actuals=Actuals(2, (), (), (10,) * 10))) == []
    assert [kind for kind, _ in said(replace(make_problem(("P", 10, 5), alpha=0.5), machines=()))] == [
        "specialization"
    ]


def varied_problem(seed):
    """A tiny month with, in turn, more pins, a changed calendar and actuals. None if that is bad input."""
    rng, problem = random.Random(-seed), tiny_problem(seed)
    products = sorted({order.product for order in problem.orders})
    for machine in problem.machines if seed % 2 else ():
        first = rng.randint(1, problem.days)
        pin = Pin(machine.name, rng.choice(products), first, min(problem.days, first + rng.randint(0, 2)))
        if rng.random() < 0.6 and not find_faults(pinned := replace(problem, pins=(*problem.pins, pin))):
            problem = pinned
    if seed % 3 == 0:
        actuals = Actuals(
            today=rng.randint(1, problem.days),
            made=tuple((name, rng.uniform(0, 40)) for name in products),
            mounted=tuple((m.name, rng.choice(products)) for m in problem.machines if rng.random() < 0.6),
            even_output=tuple(rng.uniform(0, 20 * len(problem.machines)) for _ in range(problem.days)),
        )
        problem = replace(problem, actuals=actuals)
    if seed % 5 == 0:
        day = rng.randint(1, problem.days)
        closed = CalendarEntry(1, day, rng.randint(0, 1), rng.choice(problem.machines).name)
        problem = replace(problem, calendar=(*problem.calendar, closed), changeovers_per_day=1)
    try:
        legal_base(problem)
    except InputError:
        return None
    return problem


def just_impossible(problem):
    """Scaled down to where a count only just fails: that is where a wrong one would show."""

    def scaled(factor):
        return replace(
            problem, orders=tuple(replace(o, quantity=o.quantity * factor) for o in problem.orders)
        )

    fits, fails = 0.01, 4.0
    for _ in range(8):
        middle = (fits + fails) / 2
        fits, fails = (fits, middle) if impossibilities(scaled(middle)) else (middle, fails)
    return scaled(fails)


def test_what_is_called_impossible_has_no_plan():
    kinds = Counter()
    for seed in range(400):
        if problem := varied_problem(seed):
            for month in (problem, just_impossible(problem)):
                if reasons := impossibilities(month):
                    assert fewest_changeovers(month) is None, (seed, reasons)
                    assert len({str(reason) for reason in reasons}) == len(reasons)
                    kinds.update(reason.kind for reason in reasons)
    assert all(
        kinds[k] > 3 for k in ("dies", "machines", "calendar", "departments", "pins", "setters", "floor")
    )
