import datetime as dt
from collections import Counter
from dataclasses import asdict, replace

import pytest

from foundry_planner import Plan, Result, Run, evaluate
from foundry_planner._model.floor_cost import floor_cost
from foundry_planner._model.headline import verdict
from foundry_planner._model.melt import days_over_the_melt
from foundry_planner._model.problem import CalendarEntry, Changeover, MeltLimit, Pin
from tests.builders import make_plan
from tests.hour_judge import judge_by_the_minute
from tests.hour_shops import hour_plan, hour_problem, random_hour_plan, tiny_shop


def sentences(problem, *runs):
    return [(v.rule, str(v)) for v in evaluate(problem, hour_plan(*runs)).violations]


def test_the_evaluation_agrees_with_a_count_of_every_minute():
    seen = Counter()
    for seed in range(120):
        problem = tiny_shop(seed)
        plan = random_hour_plan(problem, seed)
        evaluation, expected = evaluate(problem, plan), judge_by_the_minute(problem, plan)
        assert {violation.rule for violation in evaluation.violations} == expected.broken, seed
        assert evaluation.complete == (not expected.broken and not expected.short), seed
        assert (evaluation.changeovers, evaluation.die_changes) == (
            expected.changeovers,
            expected.die_changes,
        )
        assert 60 * evaluation.changeover_hours == pytest.approx(expected.changeover_minutes)
        assert 60 * evaluation.running_hours == pytest.approx(expected.running_minutes)
        for part, cost in (asdict(evaluation.cost) if evaluation.cost else {}).items():
            assert cost == pytest.approx(expected.costs[part], abs=1e-6), (seed, part)
        seen.update([*expected.broken, *["complete"] * evaluation.complete])
    assert len(seen) == 8, "seven rules are each broken somewhere, and some plan is complete"


def test_runs_that_touch_to_the_minute_are_one():
    assert hour_plan(("A-1", "P", 100, 1440), ("A-1", "P", 1440, 1500)).runs == (
        Run("A-1", "P", 1, 2, 100, 60),
    )
    assert len(hour_plan(("A-1", "P", 100, 200), ("A-1", "P", 201, 300)).runs) == 2
    assert Run.between("A-1", "P", 1440, 4320) == Run("A-1", "P", 2, 3)


def test_closed_time_pauses_a_changeover():
    """One open hour is left of day 1, and the second hour of the changeover is the first of day 2."""
    problem = hour_problem(("P", 100, 2), calendar=[CalendarEntry(1, 1, 1)])
    (run,) = evaluate(problem, hour_plan(("A-1", "P", 420, 1600))).runs
    assert (run.changeover_minutes, run.changeover_period, run.pieces) == (120, (420, 1500), 100)


def test_a_product_with_no_order_may_be_a_detour():
    lines = [Changeover("P", "Q", 9), Changeover("P", "Flush", 0.5), Changeover("Flush", "Q", 0.5)]
    problem = hour_problem(
        ("Q", 60, 1), parts={"P": {}, "Flush": {}}, mounted={"A-1": "P"}, changeovers=lines
    )
    evaluation = evaluate(problem, hour_plan(("A-1", "Flush", 0, 30), ("A-1", "Q", 30, 120)))
    assert (evaluation.complete, evaluation.changeover_hours) == (True, 1)
    assert [run.previous_product for run in evaluation.runs] == ["P", "Flush"]


def test_each_broken_rule_is_named_with_its_time():
    problem = hour_problem(
        ("P", 10, 1), ("Q", 10, 1), dies={"P": 1}, changeovers_at_once=1, start_date=dt.date(2027, 3, 1)
    )
    assert sentences(problem, ("A-1", "P", 1100, 1300), ("A-2", "P", 1200, 1290)) == [
        ("changeover", "P on A-2 from 2 March 02:00 ends before its changeover does: "
         "it has 1 h 30 min of the 2 h."),
        ("dies", "Die P has 1 copy, but is on 2 machines from 2 March 02:00, when A-2 takes it for P."),
        ("setters", "2 changeovers are under way at 2 March 02:00, with that to P on A-2; "
         "the setters can do 1 at once."),
    ]  # fmt: skip
    assert sentences(problem, ("A-1", "P", 0, 300), ("A-1", "Q", 200, 400)) == [
        ("overlap", "A-1 holds both P and Q at 1 March 09:20.")
    ]
    strays = ("Z", "P", 0, 200), ("A-1", "X", 0, 200), ("A-2", "Q", 4000, 4400)
    assert {rule for rule, _ in sentences(problem, *strays)} == {"machine", "product", "horizon"}


def test_a_pin_needs_only_its_open_minutes():
    problem = hour_problem(
        ("P", 10, 1), calendar=[CalendarEntry(1, 1, 1)], pins=[Pin("A-1", "P", 1, 2, 60, 100)]
    )
    assert not sentences(problem, ("A-1", "P", 60, 480), ("A-1", "P", 1440, 1540))
    assert sentences(problem, ("A-1", "P", 60, 480), ("A-1", "P", 1441, 1540)) == [
        ("pin", "A-1 is not on P at day 2, 06:00, as pinned.")
    ]


def test_a_run_says_what_it_waits_for():
    problem = hour_problem(
        ("P", 10, 1), ("Q", 10, 1), dies={"P": 1}, changeovers_at_once=1, machines={"A": 3}
    )
    plan = hour_plan(
        ("A-1", "P", 0, 300), ("A-2", "Q", 120, 300), ("A-3", "P", 300, 500), ("A-2", "Q", 900, 950)
    )
    assert [run.waits_for and str(run.waits_for) for run in evaluate(problem, plan).runs] == [
        None,
        "Waits for a setter, who is at A-1.",
        None,
        "Waits for its die, which is on A-1.",
    ]


def test_the_headline_speaks_of_hours_or_of_cost():
    parts = {"P": {"die": "D"}, "Q": {"die": "D", "holding_cost": 1}}
    problem = hour_problem(("P", 100, 1), ("Q", 100, 2), parts=parts, same_die_hours=0.5, changeover_cost=100)
    plan = hour_plan(("A-1", "P", 0, 220), ("A-1", "Q", 220, 350))

    def headline(problem, bound):
        return str(verdict(Result(problem=problem, plan=plan, bound=bound)))

    assert headline(problem, 2.5) == "2.5 changeover hours, proven fewest; 1 die change"
    assert headline(problem, 2) == "2.5 changeover hours; no plan can have fewer than 2; 1 die change"
    by_cost = replace(problem, goal="cost")
    assert headline(by_cost, 349.99) == "Cost 350, proven lowest"
    assert headline(by_cost, 300.9) == "Cost 350; no plan can cost less than 300"


def test_lateness_with_a_price_leaves_a_plan_complete_only_under_cost():
    problem = hour_problem(("P", 100, 1), parts={"P": {"late_cost": 2}})
    assert not evaluate(problem, Plan()).complete
    evaluation = evaluate(replace(problem, goal="cost"), Plan())
    assert (evaluation.complete, evaluation.objective, len(evaluation.shortfalls)) == (True, 600, 1)


def test_a_day_plan_names_the_days_over_the_melt_and_stays_legal():
    parts = {"P": {"alloy": "Al", "weight": 2}}
    problem = hour_problem(("P", 1000, 3), parts=parts, melt=[MeltLimit("Al", 2000)], plan_by="day", alpha=0)
    evaluation = evaluate(problem, make_plan(("A-1", "P", 1, 2)))
    assert evaluation.complete
    assert evaluation.melt[0].kilograms == pytest.approx((1920, 2880, 0))
    assert list(map(str, days_over_the_melt(problem, evaluation.melt))) == [
        "More than 2,000 kg of Al is poured on 1 day, up to 2,880 kg: day 2."
    ]


def test_what_only_the_floor_needs_is_found():
    """Day 2 has a floor of 50, and the order takes nothing of that day's output."""
    problem = hour_problem(("P", 100, 1), days=2, alpha=1.0)
    cost = floor_cost(Result(problem=problem, plan=hour_plan(("A-1", "P", 0, 220), ("A-1", "P", 1440, 1490))))
    assert (cost.pieces, cost.changeovers) == (50, 0)
    assert evaluate(cost.remedy.problem, cost.remedy.plan).complete
