"""Save, then open."""

import datetime as dt
import random
from pathlib import Path

import pytest
from openpyxl import load_workbook

from foundry_planner._files.layout import SCHEDULE_HEADING_ROW
from foundry_planner._files.reading import read_files
from foundry_planner._files.writing import check_output, write_plan
from foundry_planner._model.faults import InputError
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import (
    Actuals,
    CalendarEntry,
    Machine,
    Order,
    Pin,
    Problem,
    Product,
    numbered_machines,
)
from foundry_planner._model.result import Result
from tests.builders import make_plan, make_problem

# fmt: off
AWKWARD_NAMES = [
    "=1+1", "<b>x</b>", "1E5", "00417", "417", "#N/A", "#REF!", "+7", "-", "@sum", "'quoted", 'a"b', "a&b",
    "TRUE", "0", "1", "1.50", "1,5", "2027-03-01", "01/02", "Total", "Итого", "Order", "Product", "Machine",
    "Department", "Rate", "Sunday", "All", "x", "нет", "Корпус 7", "Ø90 🔧", "_x0041_", "two  spaces",
    "line\nbreak", "tab\there", "bell\x07", "return\rhere", "odd\uffff", "{field}", "[a|b]", "%s",
    "long " * 60 + "end",
]
# fmt: on


def awkward_month(seed):
    """Every rule and oddity that a valid problem can have, with any plan at all."""
    rng = random.Random(seed)

    def maybe(value, otherwise=None):
        return value if rng.random() < 0.5 else otherwise

    def amount():
        return rng.choice([rng.randint(1, 5000), rng.uniform(0.1, 900), 0.1 + 0.2])

    def span():
        first = rng.randint(1, days)
        return first, rng.randint(first, days)

    days = rng.randint(1, 9)
    start = maybe(dt.date(2027, 12, 27) + dt.timedelta(rng.randint(0, 70)))
    places = rng.sample(AWKWARD_NAMES, 10)
    departments = tuple(places.pop() for _ in range(rng.randint(1, 3)))
    products = []
    for name in rng.sample(AWKWARD_NAMES, rng.randint(1, 5)):
        able = tuple(d for d in departments if d == departments[0] or maybe(True))
        special = tuple((d, amount()) for d in able if maybe(True))
        products.append(Product(name, amount(), able, maybe(rng.randint(1, 3)), special))
    ordered = products[: rng.randint(1, len(products))]
    products[len(ordered) :] = [
        maybe(p, Product(p.name, None, maybe(p.departments, ()))) for p in products[len(ordered) :]
    ]
    rng.shuffle(products)
    orders = tuple(
        Order(name, product.name, amount(), rng.randint(-3, days + 4), maybe(rng.choice([2, 0.25]), 1))
        for name, product in zip(rng.sample(AWKWARD_NAMES, 10), ordered * rng.randint(1, 2), strict=False)
    )

    machines = [m for d in departments for m in numbered_machines(d, rng.randint(d == departments[0], 2))]
    if maybe(True):
        machines = [Machine(places.pop(), m.department, maybe(rng.choice(products).name)) for m in machines]
        rng.shuffle(machines)
    wheres = [None, *departments, *(machine.name for machine in machines)]
    calendar = [
        CalendarEntry(*span(), rng.randint(0, 3), rng.choice(wheres)) for _ in range(rng.randint(0, 2))
    ]
    if start:
        calendar.append(
            CalendarEntry(rng.randint(1, 7), rng.randint(1, 7), 2, rng.choice(wheres), weekly=True)
        )
    pinned = next(machine for machine in machines if machine.department == departments[0])
    actuals = Actuals(
        today=rng.randint(1, days),
        made=tuple((product.name, maybe(amount(), 0.0)) for product in ordered if maybe(True)),
        mounted=maybe(((pinned.name, ordered[0].name),), ()),
        even_output=tuple(maybe(amount(), 0.0) for _ in range(days)),
    )
    problem = Problem(
        days=days,
        orders=orders,
        products=tuple(products),
        departments=departments,
        machines=tuple(machines),
        alpha=rng.choice([0, 1, rng.random()]),
        start_date=start,
        changeovers_per_day=maybe(rng.randint(1, 4)),
        backlog_due=maybe(rng.randint(1, days)),
        calendar=tuple(calendar),
        pins=maybe((Pin(pinned.name, ordered[0].name, *span()),), ()),
        actuals=maybe(actuals),
    )
    runs = (
        Run(rng.choice(machines).name, rng.choice(products).name, *span()) for _ in range(rng.randint(0, 6))
    )
    return problem, Plan(tuple(runs))


def reopened(folder, problem, plan, algorithm="best"):
    write_plan(folder / "plan.xlsx", Result(problem=problem, plan=plan, algorithm=algorithm))
    check_output(folder / "plan.xlsx")  # Whatever it holds, none of it is taken for the planner's.
    return read_files([folder / "plan.xlsx"])


@pytest.mark.parametrize("seed", range(30))
def test_the_same_problem_and_plan_come_back(tmp_path, seed):
    problem, plan = awkward_month(seed)
    reading = reopened(tmp_path, problem, plan)
    assert (reading.problem, reading.plan, reading.saved_by_us) == (problem, plan, True)


@pytest.mark.parametrize("start", [None, dt.date(2027, 3, 1)])
def test_a_plan_that_outlived_its_problem_comes_back(tmp_path, start):
    problem = make_problem(("P", 50, 3), days=3, start_date=start)
    plan = make_plan(("A-1", "P", -1, 5), ("A-1", "Gone", 2, 2), ("Sold", "P", 1, 1), ("A-2", "P", 9, 9))
    assert reopened(tmp_path, problem, plan).plan == plan


def test_a_problem_alone_comes_back_without_a_plan(tmp_path):
    problem = make_problem(("P", 50, 3))
    reading = reopened(tmp_path, problem, Plan(), algorithm=None)
    assert (reading.problem, reading.plan) == (problem, None)


def test_an_edited_schedule_is_the_plan(tmp_path):
    reopened(tmp_path, make_problem(("P", 50, 3), days=3), make_plan(("A-1", "P", 1, 2)))
    book = load_workbook(tmp_path / "plan.xlsx")
    book["Schedule"].cell(SCHEDULE_HEADING_ROW + 1, 3).value = None
    book["Schedule"].cell(SCHEDULE_HEADING_ROW + 2, 5).value = "P"
    book.save(tmp_path / "plan.xlsx")
    assert read_files([tmp_path / "plan.xlsx"]).plan == make_plan(("A-1", "P", 2, 2), ("A-2", "P", 3, 3))


def test_a_newer_version_is_refused(tmp_path):
    reopened(tmp_path, make_problem(("P", 50, 3)), Plan())
    book = load_workbook(tmp_path / "plan.xlsx")
    next(row for row in book["Settings"] if row[0].value == "Format version")[1].value = 99
    book.save(tmp_path / "plan.xlsx")
    with pytest.raises(InputError, match="newer"):
        read_files([tmp_path / "plan.xlsx"])


VERSION_1_PROBLEM = Problem(
    days=7,
    orders=(
        Order("SO-1", "00417", 120.5, 4, 2),
        Order("SO-2", "00417", 900, 9),
        Order("SO-3", "Корпус", 80, -2),
    ),
    products=(
        Product("Корпус", 12, ("North", "South"), None, (("South", 7.5),)),
        Product("00417", 40, ("North",), 1),
        Product("Spare", 30, ("South",), 2),
        Product("Unpriced", None),
    ),
    departments=("North", "South", "Empty"),
    machines=(Machine("Big", "North", "00417"), Machine("=Small", "South")),
    alpha=0.25,
    start_date=dt.date(2027, 3, 1),
    changeovers_per_day=2,
    backlog_due=3,
    calendar=(CalendarEntry(7, 7, 0, weekly=True), CalendarEntry(5, 6, 1, "South")),
    pins=(Pin("Big", "00417", 3, 4),),
    actuals=Actuals(
        2, (("00417", 110.0),), (("Big", "00417"),), (200.0, 200.0, 200.0, 200.0, 1 / 3, 1 / 3, 0.0)
    ),
)
VERSION_1_PLAN = make_plan(("Big", "00417", 1, 7), ("=Small", "Корпус", 2, 5))


def test_a_version_1_file_still_opens():
    """The file is frozen: it must never be written again."""
    reading = read_files([Path(__file__).with_name("version-1.xlsx")])
    assert (reading.problem, reading.plan) == (VERSION_1_PROBLEM, VERSION_1_PLAN)
