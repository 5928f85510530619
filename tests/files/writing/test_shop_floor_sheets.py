"""The floor's sheets in a saved workbook."""

from openpyxl import load_workbook

from foundry_planner import write_plan
from foundry_planner._files.reading import read_files
from foundry_planner._files.writing import shop_floor
from foundry_planner._model.result import Result
from tests.builders import make_plan, make_problem

RESULT = Result(problem=make_problem(("P", 110, 3), machines={"A": 1}), plan=make_plan(("A-1", "P", 1, 4)))


def test_the_sheets_are_reports_of_a_version_1_workbook(tmp_path):
    write_plan(tmp_path / "plan.xlsx", RESULT)
    book = load_workbook(tmp_path / "plan.xlsx")
    assert list(book["Shift list"].values)[2] == (1, "A", "A-1", 2, "14:00–22:00", "P", None, 10, "P", None)
    assert list(book["Setters' list"].values)[1] == (
        1,
        "06:00",
        "A",
        "A-1",
        "–",
        "P",
        "8 h",
        110,
        4,
        "P",
        None,
    )
    assert [row[2] for row in book["Weekly load"].values][:4] == ["Days 1–7", 0.5714, 96, 168]
    assert list(book["Stock outlook"].values)[1] == ("P", 3, 0, 80, 110, -30, "P")
    assert ("Format version", 1) in [row[:2] for row in book["Settings"].values]
    reading = read_files([tmp_path / "plan.xlsx"])
    assert (reading.problem, reading.plan, reading.notices) == (RESULT.problem, RESULT.plan, ())


def test_a_long_shift_list_ends_with_a_whole_day_and_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(shop_floor, "_MOST_SHIFT_LINES", 10)
    write_plan(tmp_path / "plan.xlsx", RESULT)
    *days, _, note = [row[0] for row in load_workbook(tmp_path / "plan.xlsx")["Shift list"].values][1:]
    assert days == [1, 1, 1, 2, 2, 2, 3, 3, 3]
    assert note.startswith("This list ends with day 3.")
