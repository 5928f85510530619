"""An hour plan's shortfalls in the planner's terms: whole pieces, and the die that is away."""

from dataclasses import replace

import pytest
from openpyxl import load_workbook

from foundry_planner._model.problem import CalendarEntry
from tests.hour_shops import hour_plan, hour_problem

AWAY = "Die D is away, day 1, 14:00 to day 2, 07:00."


def shop(*orders):
    parts = {name: {"die": "D", "dies": 1} for name, _, _ in orders}
    stop = CalendarEntry(1, 2, 0, "D", from_minute=480, to_minute=60)
    return hour_problem(*orders, parts=parts, calendar=[stop])


def test_missing_pieces_are_whole_for_people_and_exact_in_json(run, save):
    problem = hour_problem(("P", 100, 1))
    problem = replace(problem, products=[replace(problem.products[0], rate=48)])
    path = save(problem, hour_plan(("A-1", "P", 0, 120 + 897)))  # It makes 89.7 pieces.
    said = run("check month.xlsx").out
    assert "makes 89 of the 100 pieces" in said
    assert ["P", "day", "1", "11"] in [line.split()[:4] for line in said.splitlines()]
    assert run("check month.xlsx --json").json["shortfalls"][0]["pieces"] == pytest.approx(10.3)
    headings, row = list(load_workbook(path)["Fulfilment"].values)[:2]
    assert (row[headings.index("Made by due day")], row[headings.index("Missing")]) == (89, 11)


@pytest.mark.parametrize("orders", [[("P", 900, 1)], [("P", 300, 1), ("Q", 300, 1)]], ids=["own", "shared"])
def test_inspect_names_the_stop_and_so_does_the_count_that_it_causes(run, save, orders):
    save(shop(*orders))
    said = run("inspect month.xlsx").out
    assert "D    day 1, 14:00 to day 2, 07:00  P" in said.partition("Dies that are away")[2]
    assert AWAY in said.partition("No complete plan exists")[2]


def test_a_late_order_that_no_count_explains_is_told_of_the_stop(run, save):
    save(shop(("P", 600, 2)), hour_plan(("A-1", "P", 0, 480)))
    assert AWAY in run("check month.xlsx").out
