"""Whole files, and the planner's answers."""

import csv
import datetime as dt
from dataclasses import replace
from pathlib import Path

import pytest
from openpyxl import load_workbook

from foundry_planner._files.reading import ColumnMapping, ReadOptions, TableNotFound, read_files
from foundry_planner._files.writing import OutputError, write_plan
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import CalendarEntry, Machine, Order, Pin, Problem, Product
from foundry_planner._model.result import Result
from tests.files.reading.months import HEAD, ORDERS, as_text, with_column

HERE = Path(__file__).parent
EXPECTED = list(csv.reader((HERE / "messy/expected.csv").read_text().splitlines()))[1:]
REFUSED_AT = {"error-value": "Orders!D4: The cell holds the error", "formula-never-calculated": "Orders!E3"}


def clean():
    return read_files([HERE / "messy/clean.xlsx"]).problem


def test_the_plain_month(month):
    reading = read_files(month())
    assert reading.notices == ()
    assert reading.problem == Problem(
        days=31,
        alpha=0.6,
        start_date=dt.date(2027, 3, 1),
        changeovers_per_day=3,
        orders=tuple(Order(*row[:4]) for row in ORDERS),
        products=(
            Product("Housing", 42, ("North", "South"), 2, (("South", 38),)),
            Product("Корпус 7", 45.5, ("North",)),
            Product("00417", 50, ("South",), 1),
        ),
        departments=("North", "South"),
        machines=(Machine("N1", "North", "Housing"), Machine("N2", "North"), Machine("S1", "South", "00417")),
        calendar=(
            CalendarEntry(7, 7, 0, None, True),
            CalendarEntry(10, 12, 0, "N2"),
            CalendarEntry(15, 15, 2, "South"),
        ),
        pins=(Pin("N1", "Housing", 1, 3),),
    )


@pytest.mark.parametrize(("files", "expected"), EXPECTED)
def test_messy_files(refusal, files, expected):
    paths = [HERE / "messy" / name for name in files.split()]
    if expected.startswith("same"):
        problem = read_files(paths).problem
        # One of the files also names the customers.
        orders = tuple(replace(order, customer=None) for order in problem.orders)
        assert replace(problem, orders=orders) == clean()
    else:
        assert expected.split()[-1] in refusal(paths)


@pytest.mark.parametrize("path", sorted((HERE / "converted").iterdir()), ids=lambda path: path.name)
def test_other_formats(refusal, path):
    if path.stem in REFUSED_AT:
        assert REFUSED_AT[path.stem] in refusal([path])
    else:
        assert read_files([path]).problem == clean()


def test_a_later_file_replaces_a_table(month):
    problem = read_files(month(files={"april.csv": as_text([HEAD, ORDERS[0]]).encode()})).problem
    assert problem.orders == (Order("SO-1", "Housing", 4200, 20),)


def test_all_faults_come_at_once(month, refusal):
    faults = refusal(month(Orders=with_column("Product", "Housng"), cells={"C3": "many", "D4": "31.02.2027"}))
    assert [line.split(":")[0] for line in faults.splitlines()] == ["Orders!C3", "Orders!D4", "Orders!B2"]


def test_picked_columns_replace_one_table(month, tmp_path):
    base, path = read_files(month()).problem, tmp_path / "april.csv"
    path.write_text("Что;Сколько;Когда\nhousing;70;9\n", encoding="cp1251")
    with pytest.raises(TableNotFound):
        read_files([path], base=base, only={"orders"})
    mapping = ColumnMapping("orders", (("order", "Что"), ("quantity", "Сколько"), ("due", "Когда")))
    options = ReadOptions(mappings=(mapping,))
    problem = read_files([path], options=options, base=base, only={"orders"}).problem
    assert problem.orders == (Order("Housing", "Housing", 70, 9),)
    assert problem.products == base.products


def test_a_total_added_to_a_saved_month_is_passed_over(month, tmp_path):
    problem, path = read_files(month()).problem, tmp_path / "saved.xlsx"
    write_plan(path, Result(problem=problem, plan=Plan()))
    book = load_workbook(path)
    book["Orders"].append(["Total", None, "=SUM(C2:C5)"])
    book.save(path)
    assert read_files([path]).problem == problem


def test_a_total_under_saved_departments_is_no_department(month, tmp_path):
    problem, path = read_files(month()).problem, tmp_path / "saved.xlsx"
    write_plan(path, Result(problem=problem, plan=Plan()))
    book = load_workbook(path)
    book["Departments"].append(["Total", 3])
    book.save(path)
    assert read_files([path]).problem == problem
    with pytest.raises(OutputError, match="Departments"):
        write_plan(path, Result(problem=problem, plan=Plan()))
