"""The ways from an order list, or from a plant alone, to an open month."""

import threading
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from foundry_planner._files.writing import write_plan
from foundry_planner._gui.importing.describe_dialog import NewPlantDialog
from foundry_planner._model.plan import Plan
from foundry_planner._model.result import Result
from foundry_planner._solvers import background

MESSY = Path(__file__).parents[2] / "files" / "reading" / "messy"


@pytest.fixture
def on_new_plant(qapp):
    steps, timer = [], QTimer(interval=5)

    def look():
        if isinstance(dialog := QApplication.activeModalWidget(), NewPlantDialog) and steps:
            steps.pop()(dialog)

    timer.timeout.connect(look)
    timer.start()
    yield steps.append
    timer.stop()
    assert not steps


def test_the_solvers_are_not_imported_on_a_thread_while_the_tabs_are_built(start, monkeypatch):
    threads = []
    monkeypatch.setattr(background, "warm_up", lambda: threads.append(threading.current_thread()))
    start().begin([])
    assert threads == [threading.main_thread()]


def test_a_list_pasted_on_the_welcome_page_becomes_an_unsaved_month(window, qtbot, on_new_plant):
    def describe(dialog):
        dialog.departments.commands.type(dialog.departments.cells.index(0, 1), "1")
        dialog.go.click()

    on_new_plant(describe)
    QApplication.clipboard().setText("Order\tQuantity\tDue\tRate\nHub\t100\t9\t20\n")
    qtbot.keyClick(window.focusWidget(), Qt.Key_V, Qt.ControlModifier)
    assert [order.due for order in window.document.problem.orders] == [9]
    assert window.document.unsaved and window.menus.actions["solve"].isEnabled()


def test_the_plant_may_be_in_another_file(window, planner, on_new_plant):
    on_new_plant(lambda dialog: dialog.plant_button.click())
    planner.files.append(MESSY / "plant-only.xlsx")
    QApplication.clipboard().setText("Order\tQuantity\tDue\tRate\nHousing\t100\t9\t20\n")
    window.files.open_pasted()
    problem = window.document.problem
    assert (problem.departments, len(problem.orders)) == (("North", "South"), 1)


@pytest.mark.parametrize("saved", [False, True])
def test_a_plant_with_no_orders_says_how_to_add_them(window, month, tmp_path, saved):
    path = tmp_path / "plant.xlsx" if saved else MESSY / "plant-only.xlsx"
    if saved:
        write_plan(path, Result(problem=replace(month, orders=()), plan=Plan()))
    window.files.open([path])
    assert window.document.problem.machines
    assert "Import orders" in window.banners.shown["reading"].text


def test_a_list_dropped_on_an_open_plant_goes_to_it(window, month, planner, tmp_path):
    window.document.open(month)
    (tmp_path / "list.csv").write_text("Order,Product,Quantity,Due\nS1,P,50,5\n")
    planner.answers.append("For this plant")
    window.files.open([tmp_path / "list.csv"])
    assert window.document.problem.machines == month.machines
    assert [order.name for order in window.document.problem.orders] == ["S1"]
