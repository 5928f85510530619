"""`replan --open-orders` takes a list as what is still owed."""

from dataclasses import replace

import openpyxl
import pytest

from foundry_planner._files.reading import read_files
from foundry_planner._model.plan import days_of_plan
from foundry_planner._model.problem import Order, Stock
from tests.builders import make_plan, make_problem

ORDERS = (
    Order("SO-1013", "P10", 1404, 12),
    Order("SO-1014", "P10", 1156, 24),
    Order("SO-1015", "P11", 90, 5),
)
PROBLEM = replace(
    make_problem(("P10", 1, 1), ("P11", 1, 1), days=31, rate=48, dies={"P10": 1}), orders=ORDERS
)
PLAN = make_plan(("A-1", "P10", 1, 19), ("A-2", "P11", 1, 1))
"""By the morning of day 13 it has made 1,680 of P10."""
MORNING = "replan plan.xlsx --today 13 --open-orders list.csv"


@pytest.fixture(autouse=True)
def write_list(save, tmp_path):
    def write_list(*lines, headings="Order,Product,Quantity,Due"):
        (tmp_path / "list.csv").write_text("\n".join((headings, *lines)))

    save(PROBLEM, PLAN, "plan.xlsx")
    write_list("SO-1014,P10,1156,24", "SO-1015,P11,90,5")
    return write_list


def last_day_of_p10(outcome):
    return max(run["last_day"] for run in outcome.json["runs"] if run["product"] == "P10")


def test_a_fresh_solve_still_makes_the_order_that_follows_a_shipped_one(run, tmp_path):
    """276 pieces are in hand, so SO-1014 needs 880 more: seven days at 144."""
    outcome = run(f"{MORNING} --afresh --json -o new.xlsx")
    assert (outcome.code, last_day_of_p10(outcome)) == (0, 19)
    (change,) = outcome.json["order_changes"]
    assert (change["order"], change["change"], change["delivered"]) == ("SO-1013", "gone", 1404)
    new = read_files([tmp_path / "new.xlsx"])
    assert (new.problem.stock, new.problem.products) == ((Stock("P10", delivered=1404),), PROBLEM.products)
    assert days_of_plan(new.plan, 1, 12) == days_of_plan(PLAN, 1, 12)
    assert run("check new.xlsx").code == 0


def test_a_cancelled_order_leaves_its_pieces_to_the_next(run):
    outcome = run(f"{MORNING} --cancelled so-1013 --afresh --json")
    assert (last_day_of_p10(outcome), outcome.json["order_changes"][0]["cancelled"]) == (12, 1404)


def test_the_same_list_again_changes_nothing(run, tmp_path):
    assert "1,404 delivered" in run(f"{MORNING} -o new.xlsx").out
    again = run("replan new.xlsx --today 13 --open-orders list.csv --json -o again.xlsx")
    assert (again.json["order_changes"], again.json["moved"]) == ([], [])
    assert read_files([tmp_path / "again.xlsx"]).problem == read_files([tmp_path / "new.xlsx"]).problem


def test_a_count_of_pieces_made_includes_those_delivered(run):
    outcome = run(f"{MORNING} --made P10=1000 --afresh --json")
    assert "P10 (by 404)" in outcome.err
    assert last_day_of_p10(outcome) == 21


@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_product_with_no_order_left_keeps_its_rate_and_dies(
    run, write_list, tmp_path, monkeypatch, language
):
    monkeypatch.setenv("FOUNDRY_PLANNER_LANGUAGE", language)
    write_list("SO-1015,P11,90,5,7", headings="Order,Product,Quantity,Due,Rate")
    assert run(f"{MORNING} --cancelled SO-1014 -o new.xlsx").code == 0
    new = read_files([tmp_path / "new.xlsx"])
    assert (new.problem.products, new.problem.stock) == (PROBLEM.products, (Stock("P10", delivered=1404),))
    assert new.plan == days_of_plan(PLAN, 1, 12)


def test_only_a_workbook_with_deliveries_needs_the_newer_format(run, tmp_path):
    def version(name):
        return dict(openpyxl.load_workbook(tmp_path / name)["Settings"].values)["Format version"]

    run(f"{MORNING} -o delivered.xlsx")
    run(f"{MORNING} --cancelled SO-1013 -o cancelled.xlsx")
    assert (version("delivered.xlsx"), version("cancelled.xlsx")) == (2, 1)


def test_a_rush_order_joins_the_list(run):
    changes = run(f"{MORNING} --order Rush=P11:50:20 --json").json["order_changes"]
    assert [(change["order"], change["change"]) for change in changes] == [
        ("Rush", "added"),
        ("SO-1013", "gone"),
    ]


def test_a_plain_file_is_still_the_whole_order_book(run, write_list):
    write_list("SO-1014,P10,1156,24,48", "SO-1015,P11,90,5,48", headings="Order,Product,Quantity,Due,Rate")
    outcome = run("replan plan.xlsx list.csv --today 13 --afresh --json")
    assert last_day_of_p10(outcome) == 12
    assert "--open-orders" in outcome.err


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (f"{MORNING} --cancelled SO-1014", "No order SO-1014 has shrunk"),
        ("replan plan.xlsx --today 13 --cancelled SO-1013", "needs --open-orders"),
        ("replan plan.xlsx --today 13 --open-orders nowhere.csv", "nowhere.csv"),
    ],
)
def test_what_cannot_be_meant_is_refused(run, line, cause):
    outcome = run(line)
    assert outcome.code == 2
    assert cause in outcome.err


def test_an_unknown_part_is_named(run, write_list):
    write_list("SO-1014,P10,1156,24", "SO-2000,Flange,10,20")
    outcome = run(MORNING)
    assert outcome.code == 2
    assert "Flange" in outcome.err


def test_an_unknown_part_can_be_skipped_and_is_remembered(run, write_list):
    write_list("SO-1014,P10,1156,24", "SO-2000,Flange,10,20")
    assert run(f"{MORNING} --skip-unknown -o new.xlsx").code == 0
    assert run("replan new.xlsx --today 14 --open-orders list.csv").code == 0


def test_the_list_itself_can_say_what_was_cancelled(run, write_list):
    lines = ("SO-1013,P10,1404,12,Cancelled", "SO-1014,P10,1156,24,Open", "SO-1015,P11,90,5,Closed")
    write_list(*lines, headings="Order,Product,Quantity,Due,Status")
    changes = run(f"{MORNING} --json").json["order_changes"]
    assert [(change["cancelled"], change["delivered"]) for change in changes] == [(1404, 0), (0, 90)]


def test_a_named_column_is_looked_for_in_the_list_alone(run, write_list):
    write_list("SO-1014,P10,1156,24", "SO-1015,P11,90,5", headings="Order,Product,Owing,Due")
    assert len(run(f"{MORNING} --column quantity=Owing --json").json["order_changes"]) == 1
