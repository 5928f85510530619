"""Numbers and dates, as they are typed."""

import datetime as dt

import pytest

from foundry_planner._files.reading import AmbiguousDates, ReadOptions, read_files
from foundry_planner._files.reading.dates import week_start
from foundry_planner._files.reading.grids.delimited import book_of_text
from foundry_planner._files.reading.numbers import readings
from tests.files.reading.months import with_column


@pytest.mark.parametrize(
    "typed",
    [
        "4 200,000|1 250,000|300,000|900,000",
        "4.200|1.250|300|900",
        "4,200|1,250|300|900",
        "4,200.00|1,250.00|300.00|9E2",
        "4.200,00|1'250| 300 шт.|900 pcs",
    ],
)
def test_quantities(reads_the_same, typed):
    reads_the_same(Orders=with_column("Quantity", *typed.split("|")))


@pytest.mark.parametrize(
    "typed",
    [
        "20.03.27|12.03.2027 0:00:00|4.3.27|28.03",
        "20/03/2027|12/03/2027|04/03/2027|28/03/2027",
        "3/20/2027 12:00:00 AM|3/12/27|3/4/2027|3/28/2027",
        "2027-03-20|2027-03-12T00:00:00Z|20270304|46474",
        "20-Mar-27|Fri 12/03|4th March|Mar 28, 2027",
        "до 20.03|к 12 марта|«4» марта 2027 г.|28 мар.",
        "Day 20|12 день|4-е|28",
    ],
)
def test_due_days(reads_the_same, typed):
    reads_the_same(Orders=with_column("Due", *typed.split("|")))


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        *(
            ("C2", v)
            for v in (None, "4200-4500", "(4200)", "4.2k", "4200 kg", "50%", "12 days", "42 00", True)
        ),
        *(("D2", v) for v in ("ASAP", "31.02.2027", "W12", "March", 20.03, "3 shifts", "20-25.03")),
        ("E3", "1,250"),
        ("F2", "#REF!"),
        ("F2", "=1+1"),
        ("F2", 1.5),
    ],
)
def test_what_is_unreadable_never_becomes_a_value(month, refusal, cell, value):
    assert refusal(month(cells={cell: value})).startswith(f"Orders!{cell}: ")


def test_a_fraction_of_a_piece_is_told(month):
    assert "4.2 in Orders!C2" in str(read_files(month(cells={"C2": 4.2})).notices[0])


def test_dates_that_nothing_settles_are_asked(month):
    paths = month(cells={"D2": "04/05/2027"})
    with pytest.raises(AmbiguousDates):
        read_files(paths)
    assert read_files(paths, options=ReadOptions("mdy")).problem.orders[0].due == 36


def test_a_column_has_one_order_of_day_and_month(month, refusal):
    assert "expected one order" in refusal(month(cells={"D2": "20/03/2027", "D3": "03/28/2027"}))


def test_dates_that_excel_has_swapped_are_refused(month, refusal, reads_the_same):
    """An American Excel takes 12/03 for the third of December, and leaves 20/03 as text."""
    assert refusal(month(cells={"D2": "20/03/2027", "D3": dt.date(2027, 12, 3)})).startswith("Orders!D3")
    reads_the_same(cells={"D2": "20/03/2027", "D3": dt.date(2027, 3, 12)})


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("20,000-", {-20, -20_000}),
        ("1.520,500 -", {-1520.5}),
        ("(1,200.00)", {-1200}),
        ("(35) pcs", {-35}),
        *((text, set()) for text in ("-", "-5-", "(-5)", "(5", "5-6-", "(a)")),
    ],
)
def test_a_minus_may_come_last_or_be_a_pair_of_brackets(text, numbers):
    assert set(readings(book_of_text(text, "Pasted").sheets[0].cell(1, 1)).values()) == numbers


@pytest.mark.parametrize(
    "heading",
    [
        "2027-W09",
        "2027W9",
        "W09",
        "CW 9",
        "Wk 9/2027",
        "KW09.27",
        "Week 9 (1-7 Mar)",
        "нед. 9",
        "9 неделя",
        "9-я нед. 2027",
        "Неделя №9",
    ],
)
def test_a_week_begins_on_its_monday(heading):
    assert week_start(heading, dt.date(2027, 1, 20)) == dt.date(2027, 3, 1)


def test_a_week_without_its_year_is_the_nearest():
    assert week_start("W1", dt.date(2026, 12, 1)) == dt.date(2027, 1, 4)
    assert week_start("W53", dt.date(2027, 1, 10)) == dt.date(2026, 12, 28)


@pytest.mark.parametrize("heading", ["9", "Week", "W0", "2027-W53", "W53", "W-101", "Weight 9"])
def test_what_is_no_week(heading):
    assert week_start(heading, dt.date(2027, 12, 1)) is None
