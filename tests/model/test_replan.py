import random
from dataclasses import replace

import pytest

from foundry_planner._model.days.month import IDLE, month_of
from foundry_planner._model.demand import demands_of
from foundry_planner._model.evaluation import detail_of, evaluate
from foundry_planner._model.problem import CalendarEntry, Order
from foundry_planner._model.replan import Difference, actuals_from_plan, differences
from foundry_planner._model.validation import find_faults
from tests.builders import make_plan, make_problem, tiny_problem

MONTH = make_problem(("P", 200, 10), ("Q", 80, 10), alpha=0.5)
PLAN = make_plan(("A-1", "P", 1, 10), ("A-2", "Q", 2, 4))


def replanned(problem, plan, today):
    return replace(problem, actuals=actuals_from_plan(problem, plan, today))


def test_the_prefill_is_what_the_plan_made_and_held_by_last_night():
    actuals = actuals_from_plan(MONTH, PLAN, 4)
    assert dict(actuals.made) == {"P": 80, "Q": 50}  # 8 and 5 shifts after their changeovers
    assert dict(actuals.mounted) == {"A-1": "P", "A-2": "Q"}
    assert dict(actuals_from_plan(MONTH, PLAN, 6).mounted) == {"A-1": "P"}


def test_on_the_first_day_nothing_is_made_and_the_machines_are_as_mounted():
    actuals = actuals_from_plan(make_problem(("P", 200, 10), mounted={"A-2": "P"}), PLAN, 1)
    assert (actuals.made, actuals.mounted) == ((("P", 0),), (("A-2", "P"),))


@pytest.mark.parametrize("today", [0, 11])
def test_today_must_lie_within_the_horizon(today):
    with pytest.raises(ValueError, match="from 1 to 10"):
        actuals_from_plan(MONTH, PLAN, today)


def test_a_second_replan_counts_on_from_the_corrected_actuals():
    first = actuals_from_plan(MONTH, PLAN, 4)
    corrected = replace(first, made=(("P", 30), ("Q", 50)), mounted=(("A-2", "Q"),))
    problem = replace(MONTH, actuals=corrected)
    assert actuals_from_plan(problem, PLAN, 4) == corrected
    # A-1 stood empty, so going on with P on day 4 lost a shift.
    assert dict(actuals_from_plan(problem, PLAN, 6).made) == {"P": 30 + 20 + 30, "Q": 80}
    assert dict(actuals_from_plan(problem, PLAN, 2).made) == {"P": 20, "Q": 0}


def test_the_original_floor_outlives_rush_orders_breakdowns_and_replans():
    problem = replace(
        replanned(MONTH, PLAN, 4),
        orders=(*MONTH.orders, Order("Rush", "Q", 500, 9)),
        calendar=(CalendarEntry(5, 7, 0, "A-2"),),
    )
    assert month_of(replanned(problem, PLAN, 6)).floor.tolist() == pytest.approx([14] * 5)


def test_an_overdue_order_is_due_no_later_than_the_next_for_its_product():
    """What is made next goes to the older order, so a second replan would find the newer one short."""
    problem = replanned(make_problem(("P", 30, 2), ("P", 20, 5), machines={"A": 1}), make_plan(), 3)
    assert [demand.due for demand in demands_of(problem)] == [5, 5]
    for plan, complete in [
        (make_plan(("A-1", "P", 3, 3), ("A-1", "P", 7, 8)), False),
        (make_plan(("A-1", "P", 4, 5)), True),
    ]:
        assert evaluate(problem, plan).complete == complete
        assert evaluate(replanned(problem, plan, 5), plan).complete == complete


def random_plan(problem, rng):
    month = month_of(problem)
    grid = month.pinned.copy()
    for m, row in enumerate(grid):
        held = month.mounted[m]
        for day in range(month.days):
            if month.shifts[m, day] and rng.random() < 0.4:
                held = rng.choice([IDLE, *month.rate[m].nonzero()[0].tolist() * 3])
            held = row[day] = held if row[day] == IDLE else row[day]
    return month.plan_of(grid)


def complete_plans(problem, rng):
    plans = (random_plan(problem, rng) for _ in range(8))
    return [plan for plan in plans if evaluate(problem, plan).complete][:1]


def test_a_complete_plan_stays_complete_on_any_later_morning():
    """Also with backlog, orders past the horizon, and orders that an earlier replan found overdue."""
    checked = overdue = 0
    for seed in range(400):
        rng = random.Random(seed)
        problem = tiny_problem(seed)
        orders = [replace(o, quantity=o.quantity / 3, due=o.due + rng.randint(-2, 1)) for o in problem.orders]
        problem = replace(problem, orders=tuple(orders), backlog_due=rng.choice([None, 1, 2]))
        if seed % 2:
            problem = replanned(problem, make_plan(), rng.randint(1, problem.days))
        for plan in complete_plans(problem, rng):
            before = evaluate(problem, plan)
            for today in range(problem.today, problem.days + 1):
                later = replanned(problem, plan, today)
                after = evaluate(later, plan)
                assert after.complete and not find_faults(later), (seed, today)
                assert detail_of(after).floor == pytest.approx(detail_of(before).floor)
                assert detail_of(after).made[:, -1] == pytest.approx(detail_of(before).made[:, -1])
            checked += 1
            overdue += any(d.due > o.due > 0 for d, o in zip(demands_of(problem), orders, strict=True))
    assert checked > 100 and overdue > 10


def test_differences_name_each_changed_machine_day():
    new = make_plan(("A-1", "P", 1, 9), ("A-1", "Q", 10, 10), ("A-2", "Q", 3, 5))
    assert differences(PLAN, new) == (
        Difference("A-1", 10, "P", "Q"),
        Difference("A-2", 2, "Q", None),
        Difference("A-2", 5, None, "Q"),
    )
    assert differences(PLAN, PLAN) == ()
