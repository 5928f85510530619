"""An order list is brought to the open month, or begins the next."""

import datetime as dt
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QDialog

from foundry_planner._gui.document import Origin
from foundry_planner._gui.importing.review_dialog import ReviewDialog
from foundry_planner._gui.importing.steps import Step
from foundry_planner._gui.replan.carry_over import CarryOverDialog
from foundry_planner._gui.replan.update import UpdateDialog
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import CalendarEntry, Pin, Stock
from foundry_planner._model.replan import actuals_from_plan
from tests.builders import make_plan, make_problem


def test_imported_orders_replace_one_table_in_one_step(window, month, planner, tmp_path):
    orders = tmp_path / "orders.csv"
    orders.write_text("Order,Quantity,Due,Rate\nP,70,4,10\nQ,30,40,10\n")
    window.document.open(month)
    planner.files = [orders]
    window.menus.actions["import_orders"].trigger()
    problem = window.document.problem
    assert [(order.name, order.quantity) for order in problem.orders] == [("P", 70), ("Q", 30)]
    assert (problem.machines, problem.days) == (month.machines, month.days)

    banner = window.banners.shown["reading"]
    assert "due after the last day" in banner.text
    banner.close_button.click()
    assert not window.banners.isVisible()
    window.menus.actions["undo"].trigger()
    assert window.document.problem == month


SUNDAYS = CalendarEntry(7, 7, 0, weekly=True)


@pytest.fixture(autouse=True)
def agree_to_previews(monkeypatch):
    def leave_the_plan(dialog):
        dialog.leave.setChecked(True)
        return QDialog.DialogCode.Accepted

    monkeypatch.setattr(ReviewDialog, "exec", lambda _: Step.GO_ON)
    monkeypatch.setattr(UpdateDialog, "exec", leave_the_plan)
    monkeypatch.setattr(CarryOverDialog, "exec", lambda _: QDialog.DialogCode.Accepted)


@pytest.fixture
def march(window, tmp_path):
    """Replanned on the 12th, and saved. A-1 ends on P, and A-2 is under repair until 2 April."""
    calendar = (SUNDAYS, CalendarEntry(8, 8, 0), CalendarEntry(30, 33, 0, "A-2"))
    problem = make_problem(
        ("P", 100, 31),
        ("Q", 80, 10),
        days=31,
        start_date=dt.date(2027, 3, 1),
        mounted={"A-2": "Q"},
        calendar=calendar,
        pins=(Pin("A-2", "Q", 1, 2),),
    )
    plan = make_plan(("A-1", "P", 25, 31), ("A-2", "Q", 1, 3))
    problem = replace(problem, actuals=actuals_from_plan(problem, plan, 12))
    window.document.open(problem, plan, Origin("march", tmp_path / "march.xlsx"))
    (tmp_path / "april.csv").write_text("Order,Quantity,Due,Rate\nP,70,20.04.2027,10\n")
    return window.document.result


def test_next_months_orders_begin_a_month_of_their_own(window, march, planner, tmp_path):
    planner.files, planner.answers = [tmp_path / "april.csv"], ["The next month"]
    window.menus.actions["import_orders"].trigger()
    document, april = window.document, window.document.problem
    assert (april.start_date, april.days, april.orders[0].due) == (dt.date(2027, 4, 1), 30, 20)
    assert (april.actuals, april.pins, document.plan) == (None, (), Plan())
    assert [machine.mounted for machine in april.machines] == ["P", None]
    assert april.calendar == (SUNDAYS, CalendarEntry(1, 2, 0, "A-2"))
    assert (document.origin.path, document.unsaved) == (None, True)


@pytest.mark.parametrize("answers", [["Cancel"], ["The next month", "Cancel"]])
def test_turning_back_from_the_next_month_keeps_this_one(window, march, planner, tmp_path, answers):
    window.document.undo_stack.resetClean()
    planner.files, planner.answers = [tmp_path / "april.csv"], list(answers)
    window.menus.actions["import_orders"].trigger()
    assert window.document.result is march


def test_orders_for_this_month_keep_its_plan(window, march, planner, tmp_path):
    planner.files, planner.answers = [tmp_path / "april.csv"], ["This month"]
    window.menus.actions["import_orders"].trigger()
    problem = window.document.problem
    assert (window.document.plan, problem.today, problem.orders[0].due) == (march.plan, 12, 51)
    assert Stock("Q", delivered=80) in problem.stock


def test_the_update_command_asks_for_no_month(window, march, planner, tmp_path):
    planner.files = [tmp_path / "april.csv"]
    window.menus.actions["update_orders"].trigger()
    assert [order.quantity for order in window.document.problem.orders] == [70]
    assert "due after the last day" in window.banners.shown["reading"].text


def test_a_line_that_the_list_marks_cancelled_is_no_delivery(window, march, planner, tmp_path):
    lines = "Order,Quantity,Due,Status\nP,100,31.03.2027,Open\nQ,80,10.03.2027,Cancelled\n"
    (tmp_path / "today.csv").write_text(lines)
    planner.files = [tmp_path / "today.csv"]
    window.menus.actions["update_orders"].trigger()
    assert ([order.name for order in window.document.problem.orders], window.document.problem.stock) == (
        ["P"],
        (),
    )


def test_the_runs_that_an_update_drops_are_among_its_changes(
    window, march, planner, tmp_path, qtbot, monkeypatch
):
    monkeypatch.setattr(UpdateDialog, "exec", lambda _: QDialog.DialogCode.Accepted)
    lines = "Order,Quantity,Due,Status\nP,100,31.03.2027,Cancelled\nQ,80,10.03.2027,Open\n"
    (tmp_path / "today.csv").write_text(lines)
    planner.files = [tmp_path / "today.csv"]
    with qtbot.waitSignal(window.planning.compared, timeout=60_000) as marked:
        window.menus.actions["update_orders"].trigger()
    assert marked.args == [march.plan]
    assert "7 machine-days changed" in window.banners.shown["moves"].text
