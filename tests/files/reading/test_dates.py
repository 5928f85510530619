"""Dates that do not exist, lie far from the month or carry an hour, and lines that change nothing."""

import datetime as dt
from pathlib import Path

import pytest

from foundry_planner._files.reading import read_files
from foundry_planner._model.calendar import shifts_of
from tests.files.reading.months import CALENDAR, SETTINGS, SHEETS, march, with_column, with_rows

TROUBLES = Path(__file__).parent / "troubles"
HEADINGS = SHEETS["Calendar"][0]


def told(reading):
    return " ".join(map(str, reading.notices))


def at(day, hour):
    return dt.datetime(2027, 3, day, hour)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("due-on-29-february", "Orders!D2: The cell holds “29.02”, but 2027 has no such day"),
        ("repair-to-29-february", "Calendar!B2: The cell holds “29 Feb”, but 2027 has no such day"),
        ("half-day", "Holidays!B2: The cell holds “Christmas Eve (half day)”, so the day is not wholly"),
        ("year-first", "Orders!D2: “27-03-20” may have its year first"),
        ("day-number-in-a-date-cell", "Orders!D2: The cell holds 1900-01-15"),
    ],
)
def test_a_troubled_file_is_refused(refusal, name, words):
    assert words in refusal([TROUBLES / f"{name}.xlsx"])


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("last-years-holidays", "2 calendar lines lie in 2026, and change nothing"),
        ("last-years-repair", "1 calendar line lies in 2026, and changes nothing"),
        ("working-sunday", "the fewest shifts hold: Calendar!A3"),
        ("every-date-swapped", "Day and month seem swapped: Orders!D2"),
    ],
)
def test_a_troubled_file_gets_a_notice(name, words):
    assert words in told(read_files([TROUBLES / f"{name}.xlsx"]))


def test_a_line_until_further_notice_holds_on_every_day(month):
    problem = read_files([TROUBLES / "until-further-notice.xlsx"]).problem
    assert set(shifts_of(problem)[0]) == {2}
    problem = read_files(month(Calendar=[HEADINGS, [march(30), "until further notice", "N1", 1]])).problem
    assert list(shifts_of(problem)[0][-3:]) == [3, 1, 1]


def test_a_code_is_named_as_its_format_shows_it():
    assert read_files([TROUBLES / "code-shown-by-its-format.xlsx"]).problem.orders[0].name == "00417"


@pytest.mark.parametrize(
    "due",
    ["31.12.9999", "1900-01-01", "01.01.0001", "20.03.2072", dt.date(9999, 12, 31), dt.date(1900, 1, 1)],
)
def test_a_far_date_is_refused_as_it_was_typed(month, refusal, due):
    (fault,) = refusal(month(cells={"D2": due})).splitlines()
    assert fault.startswith("Orders!D2: ")
    assert str(due) in fault


@pytest.mark.parametrize("due", [dt.time(14), dt.timedelta(hours=36), "14:00", "10-", "(10)"])
def test_what_only_looks_like_a_day_is_refused(month, refusal, due):
    assert refusal(month(cells={"D2": due})).startswith("Orders!D2: ")


def test_old_and_distant_orders_read(month):
    """Year first, 27.03.24 would fall in the month, but the rest of its column would not."""
    orders = with_column("Due", "27.03.24", "12.03.27", "04.03.27", "01.03.33")
    assert [order.due for order in read_files(month(Orders=orders)).problem.orders] == [-1068, 12, 4, 2193]


def test_29_february_reads_in_a_year_that_has_it(month):
    settings = [["Days", 31], ["Start date", dt.date(2028, 2, 1)]]
    assert read_files(month(Settings=settings, cells={"D2": "29.02"})).problem.orders[0].due == 29


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (with_rows("Pinned", ["N2", "Housing", "05.03.2026", 7]), "“05.03.2026” lies before the start"),
        (with_rows("Pinned", ["N2", "Housing", 5, "07.03.2028"]), "“07.03.2028” lies after the last day"),
        (with_rows("Calendar", ["08.03.2027", "10.03.2026", None, 0]), "ends on 10.03.2026, before"),
        ({"Settings": [*SETTINGS[1:], ["End date", "31.03.2030"]]}, "“31.03.2030” lies over two years"),
        (with_rows("Settings", ["Backlog due", "05.02.2027"]), "“05.02.2027” lies before the start"),
    ],
)
def test_a_date_in_the_wrong_year_is_quoted(month, refusal, change, words):
    assert words in refusal(month(**change))


def test_a_sound_calendar_gets_no_notice(month):
    lines = [["Mon-Sun", None, None, 3], [1, 31, "N2", 2], [at(8, 0), "09.03.2027 23:59", None, 0]]
    assert "calendar" not in told(read_files(month(**with_rows("Calendar", *lines))))


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (["Sunday", None, "N1", 1], "fewest shifts hold"),
        ([15, 15, "S1", 3], "fewest shifts hold"),
        ([march(6), march(7), None, 3], "fewest shifts hold"),
        (["08.04.2027", None, None, 0], "outside the days planned"),
        (["08.03.2072", None, None, 0], "in 2072"),
    ],
)
def test_a_line_that_changes_nothing_is_named(month, line, words):
    reading = read_files(month(**with_rows("Calendar", line)))
    assert words in told(reading)
    assert "Calendar!A5" in told(reading)
    assert (shifts_of(reading.problem) == shifts_of(read_files(month()).problem)).all()


@pytest.mark.parametrize(
    ("sheets", "cell"),
    [
        (with_rows("Calendar", [at(9, 14), at(9, 17), "S1", 0]), "Calendar!A5 “14:00”"),
        (with_rows("Calendar", ["09.03.2027 14:00", "17:00", "S1", 0]), "Calendar!A5 “14:00”"),
        (with_rows("Calendar", ["9 Mar 2pm - 5pm", None, "S1", 0]), "Calendar!A5 “14:00”"),
        (with_rows("Calendar", ["09.03 с 14:00 до 17:00", None, "S1", 0]), "Calendar!A5 “14:00”"),
        (with_rows("Calendar", [46455, 46455.5, "S1", 0]), "Calendar!B5 “12:00”"),
        (
            {"Calendar": [[*HEADINGS, "Start time"], *CALENDAR, [9, 9, "S1", 0, dt.time(14)]]},
            "Calendar!E5 “14:00”",
        ),
        ({"Repairs": [["Machine", "From", "To"], ["S1", at(9, 14), at(9, 17)]]}, "Repairs!B2 “14:00”"),
        ({"Repairs": [["Machine", "Date", "Time"], ["S1", 9, "14:00-17:00"]]}, "Repairs!C2 “14:00-17:00”"),
        (
            {"Repairs": [["Machine", "Date", "From", "To"], ["S1", march(9), dt.time(14), dt.time(17)]]},
            "Repairs!D2 “17:00”",
        ),
    ],
)
def test_a_stop_of_some_hours_closes_its_day_and_says_so(month, sheets, cell):
    reading = read_files(month(**sheets))
    stop = reading.problem.calendar[-1]
    assert (stop.first, stop.last, stop.where, stop.shifts) == (9, 9, "S1", 0)
    assert f"applied to the whole day: {cell}" in told(reading)


@pytest.mark.parametrize("note", ["Closing early", "We close at 12:00", "½ day", "Рабочий день сокращён"])
def test_a_holiday_that_is_not_whole_is_refused(month, refusal, note):
    assert "Holidays!B2" in refusal(month(Holidays=[["Date", "Note"], [march(8), note]]))
