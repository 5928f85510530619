"""Hour pins that leave no time for the changeover between them are named, and no others are."""

import random
from dataclasses import replace

import pytest

from foundry_planner import Status, evaluate, solve
from foundry_planner._model.problem import Changeover, Pin
from foundry_planner._solvers.hours.diagnosis.pins import squeezed_pins
from tests.hour_shops import hour_plan, hour_problem, planted_shop


def with_q_between(start, end, back, **rules):
    """P is pinned until minute 300 and again from `back`. A changeover takes two hours."""
    pins = [
        Pin("A-1", "P", 1, 1, 0, 300),
        Pin("A-1", "Q", 1, 1, start, end),
        Pin("A-1", "P", 1, 1, back, 900),
    ]
    return hour_problem(("P", 100, 3), ("Q", 100, 3), pins=pins, **rules)


def test_the_squeezed_pin_is_named_and_its_release_is_the_remedy():
    result = solve(with_q_between(330, 360, 419))
    assert (result.status, result.least_late) == (Status.INFEASIBLE, 0)
    assert [str(reason) for reason in result.reasons if reason.proven] == [
        "The pin of Q on A-1 from day 1, 11:30 cannot be held: its changeover and least run take "
        "at least 2 h, and it has 1 h 59 min before the pin of P begins."
    ]
    assert [[pin.product for pin in remedy.problem.pins] for remedy in result.remedies] == [["P", "P"]]


def test_a_changeover_may_begin_before_its_pin_and_end_after_it():
    assert not squeezed_pins(with_q_between(330, 360, 420))


@pytest.mark.parametrize(("start", "is_squeezed"), [(330, False), (329, True)])
def test_a_detour_counts_if_it_is_over_when_the_pin_begins(start, is_squeezed):
    """By way of R, Q is ready after an hour, but the first half of that is not Q's."""
    quick = [Changeover("P", "R", 0.5), Changeover("R", "Q", 0.5)]
    problem = with_q_between(start, 350, 360, parts={"R": {}}, changeovers=quick)
    detour = hour_plan(
        ("A-1", "P", 0, 300), ("A-1", "R", 300, 330), ("A-1", "Q", 330, 360), ("A-1", "P", 360, 900)
    )
    assert bool(squeezed_pins(problem)) == is_squeezed == (not evaluate(problem, detour).legal)


def test_no_pin_that_a_legal_plan_holds_is_squeezed():
    rng, pinned = random.Random(1), 0
    for problem, plan in filter(None, map(planted_shop, range(60))):
        pins = [
            Pin(run.machine, run.product, run.first_day, run.last_day, run.from_minute, run.to_minute)
            for run in plan.runs
            if rng.random() < 0.8
        ]
        assert not squeezed_pins(replace(problem, pins=pins))
        pinned += len(pins)
    assert pinned > 50
