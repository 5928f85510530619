import datetime as dt

import pytest

from foundry_planner._files.reading import read_files
from foundry_planner._model.plan import days_of_plan
from foundry_planner._model.problem import CalendarEntry, Order
from tests.builders import make_plan, make_problem

PROBLEM = make_problem(
    ("Housing", 170, 8),
    ("Cover", 50, 2),
    days=8,
    machines={"A": 3},
    alpha=0.1,
    start_date=dt.date(2027, 3, 1),
)
PLAN = make_plan(("A-1", "Housing", 1, 8), ("A-2", "Cover", 1, 2))


@pytest.fixture(autouse=True)
def saved_plan(save):
    save(PROBLEM, PLAN, "plan.xlsx")


@pytest.mark.parametrize("today", ["4", "2027-03-04", "04.03.2027", "04/03/2027"])
def test_a_plan_that_still_works_stays(run, today):
    outcome = run(f"replan plan.xlsx --today {today} --json")
    assert (outcome.code, outcome.json["today"], outcome.json["moved"]) == (0, 4, [])


def test_a_breakdown_moves_only_days_to_come(run, tmp_path):
    outcome = run("replan plan.xlsx --today 4 --down a-1:4:8 -o new.xlsx --json")
    new = read_files([tmp_path / "new.xlsx"])
    assert (outcome.code, outcome.json["changeovers"]) == (0, 3)
    assert min(change["day"] for change in outcome.json["moved"]) == 4
    assert new.problem.calendar == (CalendarEntry(4, 8, 0, "A-1"),)
    assert days_of_plan(new.plan, 1, 3) == days_of_plan(PLAN, 1, 3)
    assert run("check new.xlsx").code == 0


def test_corrections_and_a_rush_order_are_saved_under_the_old_floor(run, tmp_path):
    flags = "--made housing=75.5 --mounted A-1= --mounted A-3=Housing --order Rush=Cover:40:2027-03-06"
    outcome = run(f"replan plan.xlsx --today 4 {flags} -o new.xlsx")
    problem = read_files([tmp_path / "new.xlsx"]).problem
    assert outcome.code == 0
    assert "changed" in outcome.out
    assert problem.orders[-1] == Order("Rush", "Cover", 40, 6)
    assert dict(problem.actuals.made) == {"Housing": 75.5, "Cover": 50}
    assert problem.actuals.mounted == (("A-3", "Housing"),)
    assert sum(problem.actuals.even_output) == pytest.approx(220)


def test_a_new_order_book_keeps_the_old_floor_too(run, tmp_path):
    (tmp_path / "orders.csv").write_text("Order,Quantity,Due,Rate\nHousing,170,8,10\nCover,120,8,10\n")
    assert run("replan plan.xlsx orders.csv --today 4 -o new.xlsx").code == 0
    problem = read_files([tmp_path / "new.xlsx"]).problem
    assert (problem.orders[1].quantity, sum(problem.actuals.even_output)) == (120, pytest.approx(220))


def test_today_does_not_go_back_before_the_last_replanning(run):
    """What was said to be made by then would be lost."""
    run("replan plan.xlsx --today 4 --made Housing=60 -o new.xlsx")
    assert "from 4 March" in run("replan new.xlsx --today 3").err


def test_afresh_drops_a_needless_run(run, save):
    save(PROBLEM, make_plan(*(vars(run).values() for run in PLAN.runs), ("A-3", "Cover", 6, 6)), "plan.xlsx")
    assert run("replan plan.xlsx --today 4 --json").json["changeovers"] == 3
    assert run("replan plan.xlsx --today 4 --afresh --json").json["changeovers"] == 2


def test_every_unclear_flag_is_named_at_once(run):
    flags = "--made Hosing=5 --made Cover=1,200 --down A-1:6:5 --order Cover:5 --order Cover=Cover:5:5"
    outcome = run(f"replan plan.xlsx --today 4 {flags}")
    assert outcome.code == 2
    for cause in ("Did you mean “Housing”?", "Found 1,200", "ends before", "PRODUCT:PIECES:DUE", "already"):
        assert cause in outcome.err


@pytest.mark.parametrize("today", ["0", "9", "2027-04-01", "soon"])
def test_today_must_be_in_the_month(run, today):
    outcome = run(f"replan plan.xlsx --today {today}")
    assert outcome.code == 2
    assert outcome.err.startswith(f"--today {today}: ")
