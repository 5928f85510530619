import datetime as dt
from dataclasses import replace

import pytest

from foundry_planner._cli.canonical import problem_json
from foundry_planner._cli.result_json import json_lines
from foundry_planner._model.problem import CalendarEntry, Pin, Product
from tests.builders import make_problem

PROBLEM = make_problem(
    ("P", 50, 4),
    ("Корпус", 70, 9),
    days=14,
    machines={"A": 2, "B": 1},
    start_date=dt.date(2027, 3, 1),
    calendar=(CalendarEntry(7, 7, 0, weekly=True),),
    pins=(Pin("A-1", "P", 1, 4),),
)


def text(problem):
    return json_lines(problem_json(problem))


def test_the_layout_leaves_no_trace():
    products = [Product(p.name, 10.0, ("B", "A"), None, (("B", 10),)) for p in reversed(PROBLEM.products)]
    other = replace(
        PROBLEM,
        orders=tuple(replace(order, quantity=float(order.quantity)) for order in reversed(PROBLEM.orders)),
        products=(Product("Unordered", None, ("A",)), *products),
        departments=("B", "A"),
        machines=PROBLEM.machines[::-1],
        backlog_due=7,
        calendar=(CalendarEntry(14, 20, 0), CalendarEntry(7, 7, 0, "A"), CalendarEntry(7, 7, 0, "B-1")),
        pins=(Pin("A-1", "P", 3, 4), Pin("A-1", "P", 1, 2)),
    )
    assert text(other) == text(PROBLEM)


@pytest.mark.parametrize(
    "change",
    [
        {"alpha": 0.001},
        {"changeovers_per_day": 2},
        {"backlog_due": 2},
        {"calendar": ()},
        {"pins": ()},
        {"machines": (replace(PROBLEM.machines[0], mounted="P"), *PROBLEM.machines[1:])},
        *(
            {"orders": (replace(PROBLEM.orders[0], **{field: 3}), PROBLEM.orders[1])}
            for field in ("quantity", "due", "priority")
        ),
        *(
            {"products": (replace(PROBLEM.products[0], **change), PROBLEM.products[1])}
            for change in (
                {"rate": 9},
                {"dies": 1},
                {"departments": ("A",)},
                {"department_rates": (("B", 9),)},
            )
        ),
    ],
)
def test_every_real_difference_shows(change):
    assert text(replace(PROBLEM, **change)) != text(PROBLEM)


def test_the_summary_shows_what_was_read(run, save):
    save(PROBLEM)
    outcome = run("inspect month.xlsx")
    assert outcome.code == 0
    lines = [" ".join(line.split()) for line in outcome.out.splitlines()]
    assert {
        "2 orders, 3 machines, 14 days",
        "Корпус Корпус 70 9 March 1 10 A, B",
        "Sunday Sunday whole plant 0",
    } <= set(lines)


def test_a_later_file_replaces_a_table_and_doubtful_dates_name_the_flag(run, save, tmp_path):
    save(replace(PROBLEM, days=60))
    (tmp_path / "orders.csv").write_text("Order,Quantity,Due,Rate\nP,500,03/04/2027,10\n")
    outcome = run("inspect month.xlsx orders.csv --json")
    assert outcome.code == 2
    assert outcome.err.count("--date-order dmy") == 1
    for order, due in (("dmy", 34), ("mdy", 4)):
        orders = run(f"inspect month.xlsx orders.csv --date-order {order} --json").json["orders"]
        assert [(row["quantity"], row["due"]) for row in orders] == [(500, due)]
