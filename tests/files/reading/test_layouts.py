"""Where the tables stand, and which of their rows count."""

import pytest

from foundry_planner._files.reading import open_books, read_books, read_files
from tests.files.reading.months import (
    CALENDAR,
    HEAD,
    NO_SHEETS,
    ORDERS,
    PINS,
    SETTINGS,
    SHEETS,
    SPECIALIZATION,
    march,
    with_column,
    with_rows,
)


def side_by_side(tables):
    padded = [[(row + [None] * 9)[: len(rows[0]) + 1] for row in rows + [[]] * 3] for rows in tables]
    return [[cell for part in parts for cell in part] for parts in zip(*padded, strict=False)]


@pytest.mark.parametrize(
    "sheets",
    [
        {"All": [row for rows in SHEETS.values() for row in (*rows, [])]},
        {"All": [row for name, rows in SHEETS.items() for row in ([name], *rows, [])]},
        {"All": side_by_side(SHEETS.values())},
        {f"Лист{number}": rows for number, rows in enumerate(SHEETS.values())},
    ],
)
def test_tables_are_found_anywhere(reads_the_same, sheets):
    reads_the_same(**NO_SHEETS, **sheets)


@pytest.mark.parametrize(
    "row",
    [
        HEAD,
        ["Customer: Acme"],
        ["Всего по заказам:", None, 6650],
        [None, None, 6650],
        ["Total orders", None, 6650, 28],
        ["Average", None, 1662.5],
        ["Page 1 of 1", None, None, march(1)],
        ["-----"] * 6,
        [None, None, 0, None, "#N/A"],
        ["SO-9", "Housing", 0, 5, 42],
    ],
)
def test_a_row_that_is_no_order_is_passed_over(reads_the_same, row):
    assert ("Passed over" in reads_the_same(**with_rows("Orders", row))) == (row != HEAD)


@pytest.mark.parametrize("row", [[None, None, "pcs", "day", "pcs/shift"], [1, 2, 3, 4, 5, 6]])
def test_a_row_under_the_headings_is_passed_over(reads_the_same, row):
    reads_the_same(Orders=[["Plan (month)"], HEAD, row, *ORDERS], merged=["Orders!A1:F1"])


@pytest.mark.parametrize(
    ("change", "cell"),
    [
        ({"Orders": [HEAD, ["SO-9", "Gear", "tbc", "tbc"], *ORDERS]}, "Orders!C2"),
        (with_rows("Orders", ["Date plate", None, 100, "31.02.2027", 40]), "Orders!D6"),
        (with_rows("Orders", ["SO-9", "Gear", 100, None, 40, None, "Total Energies"]), "Orders!D6"),
        (with_rows("Orders", ["Total pump", None, 5, 4, 40]), "Orders!A6"),
        (with_rows("Calendar", ["Easter", None, None, "closed"]), "Calendar!A5"),
        ({"merged": ["Orders!C2:C3"]}, "Orders!C2"),
    ],
)
def test_a_faulty_row_is_not_taken_for_a_note(month, refusal, change, cell):
    assert refusal(month(**change)).startswith(cell)


def test_merged_cells_hold_for_all_that_they_cover(reads_the_same):
    rows = [HEAD, ORDERS[0], ["SO-4", None, 900, 28], *ORDERS[1:3]]
    reads_the_same(Orders=rows, merged=["Orders!B2:B3", "Orders!E2:E3"])


def test_hidden_rows_are_read_and_told(reads_the_same):
    assert "Orders!4:4" in reads_the_same(hidden=[4])


def test_lines_of_one_order_are_numbered(month):
    orders = read_files(month(Orders=with_column("Order", "SO-1", "SO-1"))).problem.orders
    assert [order.name for order in orders] == ["SO-1/1", "SO-1/2", "SO-3", "SO-4"]


@pytest.mark.parametrize(
    "rows",
    [
        [["Product", "Quantity", "Date"], ["Housing", 5, march(1)]],
        [["Product", "Unit rate"], ["Housing", 5]],
        [["Part", "Tooling"], ["Housing", 4711]],
        [["Name", "Department", "Start date", "Shifts"], ["Setter", "North", march(2), 2]],
        [["Date", "Shifts worked"], [march(2), 2]],
    ],
)
def test_other_lists_are_passed_over(reads_the_same, rows):
    assert reads_the_same(Other=rows) == "Passed over 1 sheet: Other."


def test_a_record_of_work_done_is_no_pin(month):
    log = [["Machine", "Product", "Date"], ["N2", "Housing", march(5)]]
    assert read_files(month(Pinned=None, Log=log)).problem.pins == ()


def test_rates_and_dies_may_stand_apart(reads_the_same):
    reads_the_same(
        Orders=[row[:4] for row in SHEETS["Orders"]],
        Products=[["Product", "Rate"], *([order[1], order[4]] for order in ORDERS)],
        Tooling=[["Product", "Dies"], ["Housing", 2], ["00417", 1]],
        Rates=None,
        Speeds=[["Product", "Department", "Rate"], ["Housing", "South", 38]],
    )


@pytest.mark.parametrize(
    "rows",
    [
        "Product|North|South; housing |X|Х; Корпус 7|x|-; 00417||х",
        "|north|South|Notes; Housing|✓|✓|new die; Корпус 7|✓|✗; 00417|✗|✓",
        "Изделие|Цех North|Dept. South; Housing|Да|Y; Корпус 7|+|нет; 00417|○|●",
        "Product|Departments; |North|South; Housing|1|1; Корпус 7|1; 00417||1; Total|2|2",
        "Department|Housing|Корпус 7|00417; North|1|1; South|1||1",
        "Product|Departments; Housing|North, South; Корпус 7|North; 00417|South",
        "Department|Products; North|Housing, Корпус 7; South|Housing, 00417",
        "Участок|Изделие; North|Housing; |Корпус 7; South|Housing; |00417",
        "Product|Department 1|Department 2; Housing|North|South; Корпус 7|North; 00417|South",
        "Part|Department|OK?; Housing|North|x; Housing|South|x; Корпус 7|North|x; 00417|North; 00417|South|x",
    ],
)
def test_ways_to_keep_the_specialization(reads_the_same, rows):
    reads_the_same(Specialization=[row.split("|") for row in rows.split("; ")])


def test_the_specialization_may_stand_in_the_orders(reads_the_same):
    marks = {product: cells for product, *cells in SPECIALIZATION}
    reads_the_same(Specialization=None, Orders=[[*row, *marks[row[1]]] for row in SHEETS["Orders"]])


@pytest.mark.parametrize(
    ("rows", "told"),
    [
        ("Product|North|South; Housing|1|maybe; Корпус 7|1; 00417||1", "Specialization!C2"),
        ("Product|North|South; Housing|✓|x; Корпус 7|✓; 00417||✓", "“x” may mean yes or no"),
        ("Product|North|Suoth; Housing|1|1; Корпус 7|1; 00417||1", "Did you mean “South”?"),
        (
            "Product|Department|Blocked; Housing|North|no; Корпус 7|North|no; 00417|South|yes",
            "“Blocked” holds",
        ),
    ],
)
def test_an_unclear_specialization_is_refused(month, refusal, rows, told):
    assert told in refusal(month(Specialization=[row.split("|") for row in rows.split("; ")]))


@pytest.mark.parametrize(
    "change",
    [
        {"Settings": list(zip(*SETTINGS, strict=True))},
        {"Settings": [["Days: 31"], ["Alpha = 0.6"], ["Start date: 01.03.2027"], SETTINGS[3]]},
        {
            "Settings": [
                ["Setting", "Value"],
                ["End date", march(31)],
                *SETTINGS[1:],
                ["Shift start", "08:00"],
            ]
        },
        {"Settings": [["Число дней", 31], ["Альфа", "60%"], SETTINGS[2], ["Лимит переналадок", 3]]},
        {"Settings": None, "Orders": [["March"], *SETTINGS, [], HEAD, *ORDERS]},
        {
            "Calendar": [
                ["Date", "Where", "Shifts"],
                ["вс", "все", "выходной"],
                ["10.03 - 12.03", "n2", 0],
                CALENDAR[2][1:],
            ]
        },
        {"Calendar": SHEETS["Calendar"][:3], "Short days": [SHEETS["Calendar"][0], CALENDAR[2]]},
        with_rows("Calendar", [], ["0 = closed"]),
        {"Departments": None},
    ],
)
def test_ways_to_keep_settings_and_rules(reads_the_same, change):
    reads_the_same(**change)


@pytest.mark.parametrize(
    ("change", "told"),
    [
        (with_rows("Settings", ["Alfa", 0.9]), "Did you mean “Alpha”"),
        (with_rows("Settings", ["Format version", 99]), "newer"),
        (with_rows("Pinned", ["N1", "Корпус 7", 3, 6]), "Pinned!A3, Pinned!A2"),
        ({"Pinned": [PINS[0], ["S1", "Корпус 7", 1, 5]]}, "Pinned!B2, Specialization!A3"),
        (with_rows("Specialization", ["Housing", 1, 0]), "Specialization!C5, Specialization!C2"),
        (with_rows("Rates", ["Housing", None, 39]), "Rates!C3, Rates!C2"),
        ({"cells": {"E5": 43}}, "Orders!E5, Orders!E2"),
    ],
)
def test_contradictions_name_their_cells(month, refusal, change, told):
    assert told in refusal(month(**change))


def test_a_misspelt_first_setting_is_refused(month, refusal):
    assert "Did you mean “Alpha”" in refusal(month(Settings=[["Alfa", 0.9], *SETTINGS[2:]]))


def test_a_month_opened_with_its_faults_still_tells_of_orders_past_the_horizon(month):
    paths = month(Orders=with_column("Due", 90), **with_rows("Pinned", ["N9", "Housing", 1, 3]))
    reading = read_books(open_books(paths))
    assert "N9" in str(reading.faults[0])
    assert "due after the last day" in " ".join(map(str, reading.notices))
