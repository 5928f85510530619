from dataclasses import replace

import pytest

from foundry_planner._files.reading import read_files
from foundry_planner._model.problem import Order, Product
from tests.builders import make_plan, make_problem

# One machine makes 30 a day, and 20 on the day of a changeover.
MONTH = make_problem(("P", 80, 3), ("Q", 50, 6), machines={"A": 1})
PLAN = make_plan(("A-1", "P", 1, 3), ("A-1", "Q", 4, 5))


@pytest.fixture(autouse=True)
def saved_plan(save):
    save(replace(MONTH, products=(*MONTH.products, Product("R", None, ("A",)))), PLAN, "plan.xlsx")


def test_the_json_is_that_of_replan_with_the_earliest_day(run, tmp_path):
    before = (tmp_path / "plan.xlsx").read_bytes()
    outcome = run("promise plan.xlsx --order P:30 --json")
    data = outcome.json
    assert (outcome.code, data["earliest_day"], data["earlier_is_impossible"]) == (0, 4, True)
    assert data.keys() >= run("replan plan.xlsx --today 1 --json").json.keys()
    assert (len(data["moved"]), data["offer"]["added_changeovers"]) == (2, 0)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]


def test_the_offered_plan_is_saved_with_its_order(run):
    outcome = run("promise plan.xlsx --order SO-9=p:30 -o new.xlsx")
    assert outcome.out.startswith("The earliest day for 30 pieces of P is day 4.")
    assert read_files(["new.xlsx"]).problem.orders[-1] == Order("SO-9", "P", 30, 4)
    assert run("check new.xlsx").code == 0


def test_a_day_that_takes_only_a_part_makes_no_order_late_unasked(run):
    outcome = run("promise plan.xlsx --order P:90 --by 6 --json")
    data = outcome.json
    assert (outcome.code, data["by"]["pieces"], data["shortfalls"], data["earliest_day"]) == (1, 30, [], 9)
    assert data["by"]["give_way"] == [{"order": "Q", "due": 6, "day_complete": 8}]

    data = run("promise plan.xlsx --order P:90 --by 6 --give-way --json").json
    assert (data["offer"]["pieces"], [late["order"] for late in data["shortfalls"]]) == (90, ["Q"])


def test_nothing_is_saved_if_nothing_can_be_offered(run, tmp_path):
    outcome = run("promise plan.xlsx --order P:900 --by 6 --give-way -o new.xlsx --json")
    assert (outcome.code, outcome.json["offer"], outcome.json["by"]["rest_is_impossible"]) == (1, None, True)
    assert not (tmp_path / "new.xlsx").exists()


def test_days_before_today_stay(run):
    data = run("promise plan.xlsx --order R:20 --rate R=10 --today 7 --json").json
    assert (data["earliest_day"], [change["day"] for change in data["moved"]]) == (7, [7])


@pytest.mark.parametrize(
    ("flags", "told"),
    [
        ("--order P", "Expected [NAME=]PRODUCT:PIECES."),
        ("--order X:5", "The plan has no X."),
        ("--order P:0", "expected a number of pieces"),
        ("--order R:5", "--rate"),
        ("--order P:5 --by soon", "--by soon"),
        ("--order P:5 --today 4 --by 3", "is past"),
        ("--order P:5 --give-way", "needs --by"),
    ],
)
def test_an_unclear_question_is_refused(run, flags, told):
    outcome = run(f"promise plan.xlsx {flags}")
    assert (outcome.code, outcome.out) == (2, "")
    assert told in outcome.err
