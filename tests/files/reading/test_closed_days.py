"""Holidays and repairs close their days, though they have no Shifts column."""

import pytest

from foundry_planner import read_month, solve, write_plan
from tests.files.reading.months import CALENDAR, SHEETS, march
from tests.files.writing.test_saving import edit

HEADINGS = SHEETS["Calendar"][0]


def added_days(paths):
    calendar = read_month(*paths).problem.calendar
    return [(entry.first, entry.last, entry.where, entry.shifts) for entry in calendar[len(CALENDAR) :]]


@pytest.mark.parametrize(
    "sheets",
    [
        {"Holidays 2027": [["No", "Date", "Name"], [1, march(8), "Total shutdown"], ["Total", 1]]},
        {"Праздники": [["08.03.2027"]]},
        {"Other": [["Holiday", "Date"], ["Spring day", march(8)]]},
        {"Calendar": [*SHEETS["Calendar"], [None], ["Public holidays"], [march(8)]]},
        {"Calendar": [*SHEETS["Calendar"], [8, 8, None, 0, "Total shutdown"]]},
        {"Calendar": [[*HEADINGS, None, "Holidays"], [*CALENDAR[0], None, march(8)], *CALENDAR[1:]]},
        {"files": {"holidays.csv": b"Date\n08.03.2027\n"}},
    ],
)
def test_a_holiday_adds_to_the_calendar(month, sheets):
    assert added_days(month(**sheets)) == [(8, 8, None, 0)]


@pytest.mark.parametrize(
    "sheets",
    [
        {"Repairs": [["Machine", "Part", "From", "To"], ["S1", "Pump", 3, 4]]},
        {"График ППР": [["Станок", "Цех", "Начало", "Окончание"], ["S1", "South", march(3), march(4)]]},
        {"Other": [["Downtime"], ["Unit", "Start", "End"], ["S1", 3, 4]]},
    ],
)
def test_a_repair_closes_its_machine(month, sheets):
    assert added_days(month(**sheets)) == [(3, 4, "S1", 0)]
    assert "were read as closed" in " ".join(map(str, read_month(*month(**sheets)).notices))


@pytest.mark.parametrize(
    ("name", "rows", "cell"),
    [
        ("Holidays", [["Employee", "From", "To"], ["E7", 3, 4]], "A1"),
        ("Holidays", [[march(3), march(8)]], "A1"),
        ("Other", [["Date", "Holiday"], [march(7), "no"], [march(8), "yes"]], "B1"),
        ("Downtime", [["Machine", "Hours", "Date"], ["S1", 4, march(3)]], "B1"),
        ("Repairs", [["Machine", "Date"], ["S1", 3], [None, 4]], "B3"),
        ("Maintenance", [["Machine", "Last", "Next"], ["S1", march(1), march(9)]], "A1"),
    ],
)
def test_a_list_that_may_mean_something_else_is_refused(month, refusal, name, rows, cell):
    assert f"{name}!{cell}" in refusal(month(**{name: rows}))


def test_other_lists_of_dates_close_nothing(reads_the_same):
    reads_the_same(**{"Staff holidays": [["Name", "From", "To"], ["E7", 3, 4]]})
    reads_the_same(Claims=[["Claim", "Opened", "Closed"], ["C1", march(2), march(3)]])


def test_a_saved_plan_takes_holidays_and_a_note_under_its_schedule(month, tmp_path):
    path, result = tmp_path / "plan.xlsx", solve(read_month(*month()).problem, "greedy")
    write_plan(path, result)
    edit(path, lambda book: book.create_sheet("Holidays").append([march(8)]))
    edit(path, lambda book: book["Schedule"].cell(12, 4, "call the customer"))
    assert added_days([path]) == [(8, 8, None, 0)]
    assert read_month(path).plan == result.plan
