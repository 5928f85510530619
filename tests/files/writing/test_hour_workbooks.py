import datetime as dt
from dataclasses import replace
from pathlib import Path

import pytest
from openpyxl import load_workbook

from foundry_planner import InputError, OutputError, Result, evaluate, read_month, write_plan
from foundry_planner._model.problem import CalendarEntry, MeltLimit, Pin
from foundry_planner._model.replan import actuals_from_plan
from tests.builders import make_plan
from tests.hour_shops import hour_plan, hour_problem, random_hour_plan, tiny_shop

FROZEN = Path(__file__).parent / "version-2.xlsx"
PLAN = hour_plan(("A-1", "P", 0, 1080), ("A-1", "Q", 1080, 1900), ("A-2", "P", 1900, 2300))
PROBLEM = hour_problem(
    ("P", 1200, 2),
    ("Q", 700, 2),
    parts={"P": {"alloy": "Al", "weight": 2.0}, "Q": {"least_run": 3.0}},
    start_date=dt.date(2027, 3, 1),
    melt=[MeltLimit("Al", 2500)],
    calendar=[CalendarEntry(1, 1, 0, "A-2", from_minute=60, to_minute=200)],
    pins=[Pin("A-1", "Q", 1, 2, 1100, 30)],
)
UNDER_WAY = replace(PROBLEM, actuals=actuals_from_plan(PROBLEM, PLAN, 1, 1110))


def saved(tmp_path, problem=PROBLEM, plan=PLAN, edit=None):
    path = tmp_path / "plan.xlsx"
    write_plan(path, Result(problem=problem, plan=plan), overwrite=True)
    if edit:
        book = load_workbook(path)
        edit(book)
        book.save(path)
    return path


def with_cells(**cells):
    def edit(book):
        for address, value in cells.items():
            book["Runs"][address] = value

    return edit


def test_the_frozen_workbook_opens_whole():
    """The file must never be written again. It was replanned half an hour into a changeover."""
    month = read_month(FROZEN)
    assert (month.problem, month.plan, month.notices) == (UNDER_WAY, PLAN, ())
    assert evaluate(month.problem, month.plan).complete


@pytest.mark.parametrize("seed", range(4))
def test_a_plan_comes_back_to_the_minute(tmp_path, seed):
    dates = {"start_date": dt.date(2027, 3, 27) if seed % 2 else None, "day_starts": dt.time(22 - 7 * seed)}
    problem = replace(tiny_shop(seed), **dates)
    plan = hour_plan(
        ("Gone", "P", 120, 9000),
        *(("A-1", r.product, r.start_minute, r.end_minute) for r in random_hour_plan(problem, seed).runs),
    )
    problem = replace(problem, actuals=actuals_from_plan(problem, plan, 1, 120))
    month = read_month(saved(tmp_path, problem, plan))
    assert (month.plan, month.problem.actuals) == (plan, problem.actuals)


@pytest.mark.parametrize(
    "end",
    [
        dt.datetime(2027, 3, 2, 18, 59, 59, 900_000),
        "2027-03-02 19:00",
        "2 19:00",
        "day 2, 19:00",
        46448 + 19 / 24,
    ],
)
def test_an_edit_to_runs_is_read_and_judged(tmp_path, end):
    month = read_month(saved(tmp_path, edit=with_cells(D4=end)))
    assert month.plan.runs[-1].end_minute == 2220
    assert [order.missing for order in evaluate(month.problem, month.plan).shortfalls] == [40]
    assert any("Runs!E4" in notice for notice in month.notices)


@pytest.mark.parametrize("end", [None, "soon", "19:00", dt.time(19), "2 25:00", 2.5])
def test_a_time_that_cannot_be_read_is_refused_with_its_cell(tmp_path, end):
    with pytest.raises(InputError, match="Runs!D4"):
        read_month(saved(tmp_path, edit=with_cells(D4=end)))


def test_runs_that_have_lost_a_heading_are_refused(tmp_path):
    with pytest.raises(InputError, match="needs the headings Machine, Product, Starts, Ends"):
        read_month(saved(tmp_path, edit=with_cells(C1="When")))


def test_edited_runs_may_be_saved_over_but_an_edited_picture_not(tmp_path):
    result = Result(problem=PROBLEM, plan=PLAN)
    path = saved(tmp_path, edit=with_cells(B4="Q"))
    write_plan(path, replace(result, plan=read_month(path).plan))
    path = saved(tmp_path, edit=lambda book: book["Schedule"].cell(7, 3, "Q"))
    assert read_month(path).plan == PLAN
    with pytest.raises(OutputError, match="Schedule"):
        write_plan(path, result)


def test_the_picture_shows_even_a_short_run(tmp_path):
    plan = hour_plan(("A-1", "P", 0, 900), ("A-1", "Q", 900, 910))
    sheet = load_workbook(saved(tmp_path, replace(PROBLEM, pins=()), plan))["Schedule"]
    assert [cell.value for cell in sheet[5][2:5]] == ["06:00", "14:00", "22:00"]
    assert [cell.value for cell in sheet[6][2:5]] == ["P", "P\nQ", None]


def test_both_kinds_of_plan_have_a_sheet_of_metal(tmp_path):
    def poured(*month):
        return [row[1:] for row in load_workbook(saved(tmp_path, *month))["Metal poured"].values]

    assert poured(PROBLEM, PLAN)[:3] == [("Al, kg", "Limit, kg"), (1920, 2500), (560, 2500)]
    by_day = replace(PROBLEM, plan_by="day", pins=())
    assert poured(by_day, make_plan(("A-1", "P", 1, 2)))[1:3] == [(1920, 2500, None), (2880, 2500, "Al")]
