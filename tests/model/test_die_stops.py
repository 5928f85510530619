"""A calendar line that names a die takes one of its copies away."""

from dataclasses import replace

import pytest

from foundry_planner import evaluate, solve
from foundry_planner._files.layout import version_for
from foundry_planner._model.die_stops import die_stops, with_stopped_dies_off
from foundry_planner._model.left_out import left_out_notices
from foundry_planner._model.problem import CalendarEntry
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.validation import find_faults
from tests.hour_shops import hour_plan, hour_problem

AWAY = CalendarEntry(1, 2, 0, "D", from_minute=480, to_minute=60)
"""From minute 480 to minute 1500."""


def shop(copies, *lines):
    return hour_problem(("P", 600, 3), parts={"P": {"die": "D", "dies": copies}}, calendar=lines or [AWAY])


def broken_at(problem, *runs):
    return [(v.machine, v.minute) for v in evaluate(problem, hour_plan(*runs)).violations]


def test_a_stop_runs_on_through_the_night_and_closes_no_machine():
    assert not find_faults(shop(1))
    assert die_stops(shop(1)) == [("D", (480, 1500))]
    assert die_stops(replace(shop(1, CalendarEntry(1, 1, 3, "D")), shift_hours=7)) == []


@pytest.mark.parametrize("copies", [1, None])
def test_a_die_with_no_other_copy_cannot_run_while_it_is_away(copies):
    assert broken_at(shop(copies), ("A-1", "P", 0, 481)) == [("A-1", 480)]
    assert broken_at(shop(copies), ("A-1", "P", 1499, 2000)) == [("A-1", 1499)]
    assert broken_at(shop(copies), ("A-1", "P", 0, 480), ("A-2", "P", 1500, 2000)) == []
    # It cannot wait on the machine either.
    assert broken_at(shop(copies), ("A-1", "P", 0, 480), ("A-1", "P", 1500, 2000)) == [("A-1", 480)]


def test_each_line_takes_one_copy():
    one, other = ("A-1", "P", 0, 900), ("A-2", "P", 600, 900)
    assert broken_at(shop(2), one) == broken_at(shop(3), one, other) == []
    assert broken_at(shop(2), one, other) == [("A-1", 600), ("A-2", 600)]
    assert broken_at(shop(2, AWAY, AWAY), one) == [("A-1", 480)]


def test_a_run_waits_for_a_die_that_is_away():
    (run,) = evaluate(shop(1), hour_plan(("A-1", "P", 1500, 2220))).runs
    assert str(run.waits_for) == "Waits for its die, which is away."


def broken_at_480(problem, plan, suspect=None):
    now = replace(problem, actuals=actuals_from_plan(problem, plan, 1, 480))
    return with_stopped_dies_off(now, replace(now, calendar=()), suspect)


@pytest.mark.parametrize(
    ("copies", "suspect", "holding"),
    [(2, None, ["A-1"]), (2, "A-1", ["A-2"]), (3, None, ["A-1"]), (None, None, [])],
)
def test_a_copy_that_breaks_now_comes_off_its_machine(copies, suspect, holding):
    plan = hour_plan(("A-1", "P", 400, 900), ("A-2", "P", 400, 900))
    actuals = broken_at_480(shop(copies), plan, suspect).actuals
    assert list(dict(actuals.mounted)) == [work.machine for work in actuals.unfinished] == holding


def test_a_stop_that_was_known_takes_no_other_copy_off():
    problem, plan = shop(2), hour_plan(("A-1", "P", 0, 900))
    now = replace(problem, actuals=actuals_from_plan(problem, plan, 1, 480))
    assert with_stopped_dies_off(now, now) == now


def test_a_day_plan_says_that_it_leaves_the_stops_out():
    problem = replace(shop(1, CalendarEntry(1, 1, 0, "P")), plan_by="day", changeover_hours=None)
    problem = replace(problem, products=[replace(problem.products[0], die=None)])
    assert "Dies that are away" in str(left_out_notices(problem)[0])
    assert version_for(problem) == 2


@pytest.mark.parametrize("copies", [1, 2, None])
def test_a_repair_waits_for_the_broken_die_and_mounts_it_again(copies):
    problem, plan = shop(copies), hour_plan(("A-1", "P", 0, 720))
    broken = broken_at_480(problem, plan)
    result = solve(broken, start=plan, keep_plan=True, time_limit=60)
    assert result.evaluation.complete
    # The changeover of two hours is made again, at once if there is a spare copy.
    assert result.evaluation.changeover_hours == 4
    resumes = min(run.start_minute for run in result.evaluation.runs if run.start_minute >= 480)
    assert (resumes < 1500) == (copies == 2)
