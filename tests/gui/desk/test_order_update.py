"""Today's order list is looked at before it is applied, and is one undo step."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from foundry_planner._gui.replan import carry_over, update_from_list
from foundry_planner._gui.tables.editor import TableEditor
from foundry_planner._gui.tables.stock import StockTable
from foundry_planner._model.next_month import hand_over, month_after
from foundry_planner._model.open_orders import compare_list
from foundry_planner._model.plan import days_of_plan
from foundry_planner._model.problem import Order, Stock
from tests.builders import make_plan, make_problem

FIRST, SECOND = Order("SO-1", "P", 100, 4, customer="Acme"), Order("SO-2", "P", 100, 8, customer="Bolt")
MONTH = replace(make_problem(("P", 1, 1), days=8), orders=(FIRST, SECOND))
PLAN = make_plan(("A-1", "P", 1, 7))
"""It makes 200, and 110 of them before day 5."""
GROWN = replace(SECOND, quantity=130)


@pytest.fixture
def update(qtbot, document, solver, answer, shown):
    document.open(MONTH, PLAN)

    def update(orders, step, *later_steps):
        def on_day_five(dialog):
            dialog.now.day.setCurrentIndex(dialog.now.day.findData(5))
            step(dialog)

        answer(on_day_five, *later_steps)
        open_list = compare_list(document.problem, replace(document.problem, orders=orders))
        update_from_list(shown(QWidget()), document, solver, open_list)
        qtbot.waitUntil(lambda: not document.busy, timeout=60_000)

    return update


def texts(table, row):
    cells = table.model()
    return [text for column in range(cells.columnCount()) if (text := cells.index(row, column).data())]


def tick(qtbot, table, row, heading):
    table.setCurrentIndex(table.model().index(row, table.cells.headings.index(heading)))
    qtbot.keyClick(table, Qt.Key.Key_Space)


def test_the_preview_names_the_changes_and_who_would_be_short(document, update):
    def look(dialog):
        assert texts(dialog.orders, 0) == ["SO-1", "Acme", "P", "Gone: 100 pieces, due day 4", "100"]
        assert texts(dialog.orders, 1) == ["SO-2", "Bolt", "P", "Changed: quantity 100 → 130"]
        assert "SO-2 (Bolt): 30" in dialog.late.text()
        dialog.reject()

    update((GROWN,), look)
    assert (document.problem, document.undo_stack.count()) == (MONTH, 0)


def test_the_orders_and_the_repair_are_one_undo_step(document, update):
    update((GROWN,), lambda dialog: dialog.go.click())
    assert (document.problem.stock, document.problem.today) == ((Stock("P", delivered=100),), 5)
    assert document.result.evaluation.complete and document.plan != PLAN
    assert days_of_plan(document.plan, 1, 4) == days_of_plan(PLAN, 1, 4)

    update((GROWN,), lambda dialog: dialog.go.click())
    assert document.undo_stack.count() == 1
    document.undo_stack.undo()
    assert (document.problem, document.plan, document.unsaved) == (MONTH, PLAN, False)


def test_a_cancelled_order_leaves_its_pieces(qtbot, document, update):
    def cancel_it(dialog):
        tick(qtbot, dialog.orders, 0, "Cancelled")
        assert "still meets every rule" in dialog.outlook.text()
        dialog.leave.click()
        dialog.go.click()

    update((GROWN,), cancel_it)
    assert (document.problem.orders, document.problem.stock, document.plan) == ((GROWN,), (), PLAN)


def test_a_corrected_count_shows_in_the_preview(update, hands):
    def correct(dialog):
        dialog.tabs.setCurrentWidget(dialog.made)
        hands.type(dialog.made, 0, "Made", "60")
        assert "P (by 40)" in dialog.notices.text()
        dialog.done(0)

    update((SECOND,), correct)


def test_a_delivery_can_be_taken_back_later(document, update, shown, hands):
    update((replace(FIRST, quantity=50),), lambda dialog: dialog.go.click())
    editor = shown(TableEditor(StockTable(), document))
    assert (hands.column(editor, "Delivered so far"), hands.column(editor, "In hand")) == (["150"], ["0"])
    hands.type(editor, 0, "Delivered so far", "50")
    assert hands.column(editor, "In hand") == ["60"]


def test_the_next_month_takes_what_is_ticked(qtbot, answer, shown):
    month = replace(MONTH, orders=(FIRST, GROWN))
    new = Order("SO-3", "P", 10, 5)
    handover = hand_over(month, PLAN, replace(month_after(month, PLAN), orders=(new,)))

    def keep_both(dialog):
        assert texts(dialog.orders, 0) == ["SO-2", "Bolt", "P", "day 8", "130", "100"]
        assert "carried over: 1. Pieces in stock: 100." in dialog.summary.text()
        tick(qtbot, dialog.orders, 1, "Carry over")
        dialog.go.click()

    answer(keep_both)
    following = carry_over(shown(QWidget()), handover)
    assert {order.name for order in following.orders} == {"SO-1", "SO-2", "SO-3"}
    assert following.stock == (Stock("P", 200),)
