import csv
import datetime as dt
import re
from pathlib import Path

import pytest
from openpyxl import Workbook

from foundry_planner._files.reading import (
    AmbiguousDates,
    ColumnMapping,
    ReadOptions,
    TableNotFound,
    read_files,
)
from foundry_planner._model.faults import InputError
from foundry_planner._model.problem import CalendarEntry

HERE = Path(__file__).parent
EXPECTED = list(csv.reader((HERE / "messy/expected.csv").read_text().splitlines()))[1:]
HEAD = ["Order", "Quantity", "Due", "Rate"]
PINS = ["Machine", "Product", "From", "To"]
PLAIN = {
    "Orders": [HEAD, ["P", 1200, 4, 40], ["Q", 300, 12, 50]],
    "Departments": [["Department", "Machines"], ["A", 2], ["B", 1]],
    "Specialization": [["Product", "A", "B"], ["P", 1, 1], ["Q", 1, 0]],
    "Settings": [["Setting", "Value"], ["Days", 31], ["Start date", dt.date(2027, 3, 1)]],
}


@pytest.fixture
def month(tmp_path):
    def write(cells=(), **sheets):
        book = Workbook()
        for name, rows in (PLAIN | sheets).items():
            for row in rows:
                (book[name] if name in book else book.create_sheet(name)).append(row)
        for address in cells:
            book["Orders"][address] = cells[address]
        book.save(tmp_path / "month.xlsx")
        return [tmp_path / "month.xlsx"]

    return write


def clean():
    return read_files([HERE / "messy/clean.xlsx"]).problem


@pytest.mark.parametrize(("files", "expected"), EXPECTED)
def test_messy_files(files, expected):
    paths = [HERE / "messy" / name for name in files.split()]
    if expected.startswith("same"):
        assert read_files(paths).problem == clean()
    else:
        with pytest.raises(InputError, match=expected.split()[-1]):
            read_files(paths)


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_other_formats(suffix):
    for name in ("title-and-blank-rows", "dates-from-1904"):
        assert read_files([HERE / f"converted/{name}.{suffix}"]).problem == clean()
    with pytest.raises(InputError, match="Orders!D4"):
        read_files([HERE / f"converted/error-value.{suffix}"])


@pytest.mark.parametrize(
    "change",
    [
        {"cells": {"XFD1048576": "stray"}},
        {"cells": {"B2": "1,200", "C2": "04/03/2027", "C3": "12/03/2027"}},
        {"cells": {"B2": "1 200 шт.", "C2": "4 марта 2027 г.", "C3": "Mar 12"}},
        {"Orders": [HEAD, [1, 2, 3, 4], PLAIN["Orders"][1], HEAD, PLAIN["Orders"][2], [None, 1500]]},
        {"Specialization": [[None, "a ", "B", "Notes"], ["q", "✓", "✗", "new die"], ["P", "✓", "✓"]]},
        {"Specialization": [["Product", "Departments"], ["P", "A, B"], ["Q", "A"]]},
        dict.fromkeys(PLAIN, ()) | {"All": [row for rows in PLAIN.values() for row in (*rows, [])]},
    ],
)
def test_the_same_month_kept_otherwise(month, change):
    plain = read_files(month()).problem
    assert read_files(month(**change)).problem == plain


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"cells": {"D1": "Rate, pcs/hour"}}, "Orders!D1"),
        ({"cells": {"D2": "1,250"}}, "Orders!D2"),
        ({"cells": {"A2": "R", "B3": "many"}}, "Orders!A2"),
        ({"Specialization": [["Product", "A", "B"], ["P", 1, "=1+0"], ["Q", 1, 0]]}, "Specialization!C2"),
        ({"Departments": [["Department", "Machines"], ["A", 10**9], ["B", 1]]}, "limit of 2,000"),
        ({"Settings": [["Setting", "Value"], ["Alfa", 0.9]]}, "Did you mean “Alpha”"),
        ({"Settings": [["Setting", "Value"], ["Format version", 99]]}, "newer"),
        ({"Calendar": [["Wann", "Schichten"], [7, 0]]}, "Calendar!A1"),
        ({"Pinned": [PINS, ["A-1", "P", 1, 5], ["A-1", "Q", 5, 6]]}, "Pinned!A3, Pinned!A2"),
        ({"Pinned": [PINS, ["B-1", "Q", 1, 5]]}, "Pinned!B2, Specialization!A3"),
    ],
)
def test_refusals_name_the_cause(month, change, told):
    with pytest.raises(InputError, match=re.escape(told)):
        read_files(month(**change))


def test_weekly_calendar(month):
    rows = [["From", "To", "Where", "Shifts"], ["Sunday", None, None, 0], ["пн", "пт", "a", 2]]
    expected = (CalendarEntry(7, 7, 0, None, True), CalendarEntry(1, 5, 2, "A", True))
    assert read_files(month(Calendar=rows)).problem.calendar == expected


def test_dates_that_nothing_settles_are_asked(month):
    paths = month(cells={"C2": "04/05/2027"})
    with pytest.raises(AmbiguousDates):
        read_files(paths)
    assert read_files(paths, options=ReadOptions("mdy")).problem.orders[0].due == 36


def test_picked_columns_replace_one_table(month, tmp_path):
    base, path = read_files(month()).problem, tmp_path / "april.csv"
    path.write_text("Что;Сколько;Когда\nq;70;9\n", encoding="cp1251")
    with pytest.raises(TableNotFound):
        read_files([path], base=base, only={"orders"})
    mapping = ColumnMapping("orders", (("order", "Что"), ("quantity", "Сколько"), ("due", "Когда")))
    options = ReadOptions(mappings=(ColumnMapping.from_json(mapping.to_json()),))
    problem = read_files([path], options=options, base=base, only={"orders"}).problem
    assert [(order.product, order.quantity, order.due) for order in problem.orders] == [("Q", 70, 9)]
    assert problem.products == base.products


def test_an_order_that_begins_like_a_total_is_kept(month):
    orders = [HEAD, ["Total pump", 5, 4, 40], ["Total", 5, 4, 40]]
    paths = month(Orders=orders, Specialization=[["Product", "A", "B"], ["Total pump", 1, 1]])
    assert [order.name for order in read_files(paths).problem.orders] == ["Total pump"]
