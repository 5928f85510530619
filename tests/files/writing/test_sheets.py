"""What the planner sees in a saved plan."""

import datetime as dt
import zipfile
from dataclasses import replace

import pytest
from openpyxl import load_workbook

from foundry_planner._files.layout import SCHEDULE_HEADING_ROW
from foundry_planner._files.writing import write_plan
from foundry_planner._model.palette import product_colour
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Actuals, CalendarEntry, Pin, Problem
from foundry_planner._model.result import Reason, Remedy, Result
from foundry_planner._text import Message
from tests.builders import make_plan, make_problem

# Thursday 4 March to Monday 8 March. Sunday is closed, and A-2 is down on Friday.
PROBLEM = make_problem(
    ("P", 60, 2),
    ("Q", 50, 3),
    days=5,
    alpha=0.5,
    mounted={"A-1": "P"},
    start_date=dt.date(2027, 3, 4),
    calendar=(CalendarEntry(7, 7, 0, weekly=True), CalendarEntry(2, 2, 0, "A-2")),
    pins=(Pin("A-2", "Q", 3, 3),),
)
# P makes 30 + 30. Q makes 20 by its due day, and the other 30 on Monday.
PLAN = make_plan(("A-1", "P", 1, 2), ("A-2", "Q", 3, 5))
RESULT = Result(
    problem=PROBLEM,
    plan=PLAN,
    algorithm="modified",
    parameters=(("restarts", 12),),
    seed=7,
    lower_bound=1,
    reasons=(Reason("test", Message("Too little time."), ("Q",)),),
    remedies=(Remedy("test", Message("Wait until Monday."), PROBLEM, PLAN),),
)


def march(day):
    return dt.datetime(2027, 3, day)


def saved(folder, result):
    write_plan(folder / "plan.xlsx", result)
    return load_workbook(folder / "plan.xlsx")


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return saved(tmp_path_factory.mktemp("sheets"), RESULT)


def test_the_summary_has_the_figures_and_the_search(book):
    figures = {row[0]: row[1] for row in book["Summary"].values}
    expected = {"Status": "not_found", "Changeovers": 1, "Lower bound": 1, "Surplus": 0, "Seed": 7}
    assert figures.items() >= {**expected, "Method": "modified", "Attempts (L)": 12}.items()
    assert figures["Unevenness"] == RESULT.evaluation.unevenness


def test_the_schedule_holds_names_under_dates_and_weekdays(book):
    weekdays, *rows = list(book["Schedule"].values)[SCHEDULE_HEADING_ROW - 2 :]
    assert weekdays[2:7] == ("Thu", "Fri", "Sat", "Sun", "Mon")
    assert [row[:7] for row in rows] == [
        ("Machine", "Department", *map(march, range(4, 9))),
        ("A-1", "A", "P", "P", None, None, None),
        ("A-2", "A", None, None, "Q", "Q", "Q"),
    ]
    assert book["Schedule"].freeze_panes == f"C{SCHEDULE_HEADING_ROW + 1}"


def test_marks_in_the_schedule_match_its_legend(book):
    sheet = book["Schedule"]
    legend = {cell.value: cell for cell in sheet[2] if cell.value}
    first, second = (sheet[SCHEDULE_HEADING_ROW + row][2:7] for row in (1, 2))

    def where(has):
        return [
            (m, day) for m, row in ((1, first), (2, second)) for day, cell in enumerate(row, 1) if has(cell)
        ]

    def like(label, trait):
        return where(lambda cell: trait(cell) == trait(legend[label]))

    assert like("Changeover", lambda cell: cell.border.left and cell.border.left.style) == [(2, 3)]
    assert like("Carried over", lambda cell: cell.font.italic) == [(1, 1), (1, 2)]
    assert like("Pinned", lambda cell: cell.font.underline) == [(2, 3)]
    assert like("Closed", lambda cell: cell.fill.fgColor.rgb) == [(1, 4), (2, 4)]
    assert like("Downtime", lambda cell: cell.fill.fgColor.rgb) == [(2, 2)]
    assert like("Late work", lambda cell: cell.border.bottom.style) == [(2, 4), (2, 5)]
    assert first[0].fill.fgColor.rgb[2:] == product_colour(PROBLEM, "P")[1:]


def test_runs_come_in_order_of_day(book):
    assert list(book["Runs"].values)[1:] == [
        (march(4), march(5), "A", "A-1", "P", "P", 60, "Carried over"),
        (march(6), march(8), "A", "A-2", None, "Q", 50, "Changeover, Pinned"),
    ]


def test_a_die_found_off_its_machine_is_on_the_setters_list_again(tmp_path):
    problem = replace(make_problem(("P", 90, 4), days=4), actuals=Actuals(3, (("P", 50),), (), (0.0,) * 4))
    runs = saved(tmp_path, Result(problem=problem, plan=make_plan(("A-1", "P", 1, 4))))["Runs"]
    assert [(row[0], row[1], row[-1]) for row in runs.values][1:] == [
        (1, 2, "Changeover"),
        (3, 4, "Changeover"),
    ]


def test_fulfilment_gives_reasons_and_remedies(book):
    rows = list(book["Fulfilment"].values)
    assert rows[1:3] == [
        ("P", "P", 60, march(5), 60, march(5), 0, None, 0, "At risk"),
        ("Q", "Q", 50, march(6), 20, march(8), 30, "Too little time.", -1, "Late"),
    ]
    assert rows[-1][0] == "Wait until Monday."


def test_daily_output_has_the_floor_and_a_chart(book):
    sheet = book["Daily output"]
    _, output, floor, _, changeovers = zip(*(row[:5] for row in list(sheet.values)[1:]), strict=True)
    assert (output, changeovers) == ((30, 30, 20, 0, 30), (0, 0, 1, 0, 0))
    assert floor == pytest.approx([0.5 * 110 * shifts / 21 for shifts in (6, 3, 6, 0, 6)])
    assert sheet._charts[0].series[0].val.numRef.f == "'Daily output'!$B$2:$B$6"


def test_no_name_becomes_a_formula_or_an_error(tmp_path):
    problem = make_problem(("=1+1", 10, 1), ("#N/A", 10, 1), machines={"=A1": 1, "<b>": 1}, days=1)
    saved(tmp_path, Result(problem=problem, plan=make_plan(("=A1-1", "=1+1", 1, 1), ("<b>-1", "#N/A", 1, 1))))
    with zipfile.ZipFile(tmp_path / "plan.xlsx") as archive:
        sheets = b"".join(archive.read(name) for name in archive.namelist() if "worksheets/sheet" in name)
    assert b"=1+1" in sheets
    assert b"<f>" not in sheets
    assert b't="e"' not in sheets


def test_a_problem_alone_has_no_plan_sheets(tmp_path):
    assert saved(tmp_path, Result(problem=PROBLEM, plan=Plan())).sheetnames[0] == "Orders"


def test_a_month_with_nothing_in_it_can_be_saved(tmp_path):
    book = saved(tmp_path, Result(problem=Problem(days=3), plan=Plan(), algorithm="best"))
    assert book["Runs"].max_row == book["Orders"].max_row == 1
