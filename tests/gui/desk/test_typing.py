"""A table takes keys as a spreadsheet does."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QToolTip

from foundry_planner._gui.data_tabs import OrdersView
from foundry_planner._gui.document import Selection
from foundry_planner._gui.tables.editor import TableEditor
from foundry_planner._gui.tables.products import Specialization
from foundry_planner._model.plan import Plan


@pytest.fixture
def orders(document, shown, qtbot):
    view = shown(OrdersView(document))
    view.activateWindow()
    qtbot.waitUntil(view.isActiveWindow)
    return view


@pytest.mark.parametrize(
    ("key", "then"), [(Qt.Key_Tab, (1, 2)), (Qt.Key_Backtab, (1, 0)), (Qt.Key_Return, (2, 1))]
)
def test_one_key_ends_typing_while_the_choices_are_listed(document, orders, hands, qtbot, key, then):
    hands.click(orders, 1, "Product")
    hands.press(orders, Qt.Key_F2)
    box = hands.box(orders)
    qtbot.keyClicks(box, "p")
    choices = box.completer().popup()
    assert choices.isVisible()
    qtbot.keyClick(choices, key)
    qtbot.waitUntil(lambda: orders.cells.cell(orders.grid.currentIndex()) == then)
    assert document.problem.orders[1].product == "P"


def test_enter_goes_down_a_column_and_a_refusal_is_told_at_the_cell(orders, hands):
    hands.type(orders, 0, "Quantity", "90")
    assert orders.grid.currentIndex() == hands.index(orders, 1, "Quantity")
    hands.type(orders, 1, "Quantity", "many")
    assert orders.grid.currentIndex() == hands.index(orders, 1, "Quantity")
    assert "many" in QToolTip.text()
    QToolTip.hideText()


def test_getting_the_focus_selects_no_order(document, orders):
    orders.filter.setFocus()
    orders.grid.setFocus()
    assert document.selection == Selection()


def test_enter_in_the_filter_goes_to_the_first_match(document, orders, qtbot):
    orders.filter.setFocus()
    qtbot.keyClicks(orders.filter, "q 80")
    qtbot.keyClick(orders.filter, Qt.Key_Return)
    assert orders.grid.hasFocus() and document.selection.order == "Q"


def test_columns_that_come_back_are_fitted_again(document, orders):
    def widths():
        return [orders.grid.columnWidth(number) for number in range(orders.cells.columnCount() - 1)]

    before = widths()
    document.edit_plan("Clear", Plan())
    document.undo_stack.undo()
    assert widths() == before


def test_a_reason_with_no_room_is_given_under_the_table(orders, hands, qtbot):
    orders.resize(800, 400)
    qtbot.wait(1)
    hands.click(orders, 1, "Order")
    assert orders.message.text() == hands.column(orders, "Why")[1] != ""


@pytest.mark.parametrize(
    ("block", "can"), [("✓\tx\n✓\tx", ("A",)), ("\tx\n\tx", ("B",)), ("-\t+\n-\t+", ("B",))]
)
def test_pasted_marks_are_read_as_a_workbook_s_are(document, shown, hands, block, can):
    table = shown(TableEditor(Specialization(), document))
    hands.paste(table, block, 0, "A")
    assert [product.departments for product in document.problem.products[:2]] == [can, can]


def test_a_hidden_table_never_types_into_a_row_that_has_gone(document, orders, hands):
    first = hands.index(orders, 0, "Quantity")
    orders.hide()
    rest = document.problem.orders[1:]
    document.edit_problem("Delete", replace(document.problem, orders=rest))
    assert not orders.commands.type(first, "7")
    assert document.problem.orders == rest
