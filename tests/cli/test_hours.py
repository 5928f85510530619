import datetime as dt
from dataclasses import replace

import pytest

from foundry_planner import read_month
from foundry_planner._model.plan import minutes_of_plan
from foundry_planner._model.problem import CalendarEntry
from tests.builders import make_plan, make_problem
from tests.hour_shops import hour_plan, hour_problem

MONTH = hour_problem(("P", 1000, 1), ("Q", 1000, 2), machines={"A": 1}, start_date=dt.date(2027, 3, 1))
PLAN = hour_plan(("A-1", "P", 0, 1120), ("A-1", "Q", 1120, 2240))


@pytest.fixture(autouse=True)
def saved_plan(save):
    save(MONTH, PLAN, "plan.xlsx")


def test_check_gives_the_figures_of_an_hour_plan(run):
    data = run("check plan.xlsx --json").json
    keys = ("status", "plan_by", "goal", "objective", "bound", "lower_bound", "die_changes", "cost")
    assert [data[key] for key in keys] == ["optimal", "hour", "changeovers", 4, 4, None, 2, None]
    keys = ("first_day", "last_day", "start_minute", "end_minute", "changeover_minutes", "pieces")
    assert [data["runs"][1][key] for key in keys] == [1, 2, 1120, 2240, 120, 1000]
    assert run("check plan.xlsx").out.startswith("4 changeover hours, proven fewest; 2 die changes\n")


def test_a_day_plan_has_the_same_keys(run, save):
    save(make_problem(("P", 50, 3)), make_plan(("A-1", "P", 1, 2)), "days.xlsx")
    data = run("check days.xlsx --json").json
    assert data.keys() == run("check plan.xlsx --json").json.keys()
    keys = ("plan_by", "objective", "bound", "changeover_hours", "running_hours")
    assert [data[key] for key in keys] == ["day", 1, 1, 8, 40]


@pytest.mark.parametrize(
    ("today", "down"),
    [
        ("1T01:00", "A-1:1T01:00:04:00"),
        ("2027-03-02T01:00", "A-1:2027-03-02T01:00:2027-03-02T04:00"),
    ],
)
def test_a_breakdown_during_a_changeover_puts_the_rest_off(run, today, down):
    """One o'clock is in the night of day 1, twenty minutes into the changeover."""
    outcome = run(f"replan plan.xlsx --today {today} --down {down} -o new.xlsx --json")
    month = read_month("new.xlsx")
    assert (outcome.code, outcome.json["objective"], month.problem.now) == (0, 4, 1140)
    assert month.problem.calendar == (CalendarEntry(1, 1, 0, "A-1", from_minute=1140, to_minute=1320),)
    assert month.plan == hour_plan(("A-1", "P", 0, 1120), ("A-1", "Q", 1120, 2420))
    assert [(move["start_minute"], move["end_minute"]) for move in outcome.json["moved"]] == [(2240, 2420)]
    assert "last replanned from 2 March 01:00" in run("replan new.xlsx --today 1T23:00").err


def test_times_that_make_no_sense_are_refused(run, save):
    assert "no time of day" in run("replan plan.xlsx --today 1T24:30").err
    assert "ends before it begins" in run("replan plan.xlsx --today 1 --down A-1:2T10:00:2T09:00").err
    save(replace(MONTH, plan_by="day"), make_plan(("A-1", "P", 1, 2)), "days.xlsx")
    assert "Leave out the time" in run("replan days.xlsx --today 2T10:00").err


def test_an_order_that_has_left_the_list_frees_its_machine_from_now(run, tmp_path):
    (tmp_path / "open.csv").write_text("Order,Product,Quantity,Due\nP,P,1000,1\n")
    outcome = run("replan plan.xlsx --today 1T01:00 --open-orders open.csv --cancelled Q -o new.xlsx")
    assert (outcome.code, read_month("new.xlsx").plan) == (0, minutes_of_plan(PLAN, 0, 1140))


def test_a_promise_counts_in_minutes(run):
    """Day 2 has 640 minutes to spare."""
    fits, too_many = (run(f"promise plan.xlsx --order Q:{n} --today 1T12:00 --json").json for n in (640, 641))
    assert [(data["earliest_day"], data["earlier_is_impossible"]) for data in (fits, too_many)] == [
        (2, True),
        (3, True),
    ]
