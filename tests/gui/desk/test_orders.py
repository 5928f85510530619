from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMainWindow

from foundry_planner._gui.data_tabs import OrdersView
from foundry_planner._gui.document import Selection
from foundry_planner._model.faults import Place
from foundry_planner._model.problem import Order
from foundry_planner._model.result import Status
from tests.builders import make_plan, make_problem


@pytest.fixture
def orders(document, shown):
    return shown(OrdersView(document))


def sort_by(qtbot, orders, number):
    header = orders.grid.horizontalHeader()
    point = QPoint(header.sectionViewportPosition(number) + 20, 5)
    qtbot.mouseClick(header.viewport(), Qt.LeftButton, pos=point)


def test_each_order_shows_how_it_fares(orders, hands):
    assert hands.column(orders, "Made by due day") == ["100", "50", "20"]
    assert hands.column(orders, "Missing") == ["", "30", ""]
    assert hands.column(orders, "Slack, days")[:2] == ["1", ""]
    assert hands.column(orders, "Outcome")[1:] == ["Late", "On time"]
    assert hands.column(orders, "Complete on") == ["Thu 4 Mar", "", "Wed 3 Mar"]
    assert [bool(why) for why in hands.column(orders, "Why")] == [False, True, False]


def test_an_edit_is_judged_at_once_and_ends_a_proof(document, orders, hands):
    hands.type(orders, 1, "Quantity", "50")
    assert hands.column(orders, "Missing") == ["", "", ""]
    document.adopt("Solve", replace(document.result, lower_bound=2))
    assert document.result.status is Status.OPTIMAL
    hands.type(orders, 0, "Quantity", "500")
    assert document.result.status is not Status.OPTIMAL


@pytest.mark.parametrize("text", ["7", "07.03.2027", "2027-03-07", "7 March 2027", "7 Mar", "7 марта 2027"])
def test_due_is_a_day_or_a_date(document, orders, hands, text):
    hands.type(orders, 0, "Due", text)
    assert document.problem.orders[0].due == 7


@pytest.mark.parametrize(
    ("heading", "text"),
    [
        ("Quantity", "lots"),
        ("Quantity", ""),
        ("Quantity", "-5"),
        ("Quantity", "nan"),
        ("Quantity", "1e400"),
        ("Due", "31.02.2027"),
        ("Due", "2.5"),
        ("Due", "99999999"),
        ("Due", "05/06/2027"),
        ("Rate", "0"),
        ("Dies", "1.5"),
        ("Order", " "),
    ],
)
def test_bad_input_is_refused_and_stays_to_be_corrected(document, orders, hands, heading, text):
    hands.type(orders, 0, heading, text)
    assert document.undo_stack.count() == 0
    assert orders.message.text().startswith("Nothing was changed. ")
    assert hands.box(orders).text() == text
    hands.press(orders, Qt.Key_Escape)
    assert hands.box(orders) is None


def test_a_name_given_twice_marks_both_cells(orders, hands):
    hands.type(orders, 2, "Order", "P")
    tips = [hands.index(orders, line, "Order").data(Qt.ToolTipRole) or "" for line in range(3)]
    assert ["twice" in tip for tip in tips] == [True, False, True]
    assert "twice" in orders.message.text()


def test_retyping_a_products_only_order_renames_it_everywhere(document, orders, hands):
    hands.type(orders, 0, "Product", "Hub")
    problem = document.problem
    assert (problem.pins[0].product, problem.machines[0].mounted) == ("Hub", "Hub")
    assert document.plan.runs[0].product == "Hub"
    assert hands.column(orders, "Made by due day")[0] == "100"


def test_a_pasted_product_is_another_product(document, orders, hands):
    hands.paste(orders, "N1\tHub\t5\r\n", 2, "Order")
    products = {product.name: product for product in document.problem.products}
    assert (products["Hub"].rate, products["Hub"].departments) == (None, ())
    assert products["R"].departments == ("B",)


def test_a_block_grows_the_table_in_one_step(document, orders, hands):
    before = document.problem
    hands.paste(
        orders, "R\tR\t30\t9\t10\r\n00417\tq \t1 200\t06.03.2027\t10\r\nS\t\t7\t3\t2,5\r\n", 2, "Order"
    )
    assert document.problem.orders[2:] == (
        Order("R", "R", 30, 9),
        Order("00417", "Q", 1200, 6),
        Order("S", "S", 7, 3),
    )
    assert [(p.name, p.rate) for p in document.problem.products] == [
        ("P", 10),
        ("Q", 10),
        ("R", 10),
        ("S", 2.5),
    ]
    document.undo_stack.undo()
    assert document.problem == before


def test_the_tables_own_headings_steer_a_block(document, orders, hands):
    hands.paste(orders, "Due\tCustomer\torder\tQuantity\n8\tAcme\tS\t70\n")
    assert document.problem.orders[3] == Order("S", "S", 70, 8, customer="Acme")


def test_a_long_block_with_no_headings_is_added_whole(document, orders, hands):
    hands.paste(orders, "".join(f"S{number}\tP\t7\t5\n" for number in range(400)))
    assert document.problem.orders[3:] == tuple(Order(f"S{number}", "P", 7, 5) for number in range(400))


def test_customers_are_shown_when_asked_for_or_given(document, orders, hands):
    assert "Customer" not in [column.heading for column in orders.cells.columns]
    next(action for action in orders.grid.actions() if "Customer" in action.text()).trigger()
    hands.type(orders, 1, "Customer", "Acme")
    document.open(document.problem)
    assert hands.column(orders, "Customer") == ["", "Acme", ""]


def test_fill_down_copies_the_top_of_each_column_but_no_name(document, orders, hands):
    hands.click(orders, 0, "Quantity")
    hands.click(orders, 2, "Due", Qt.ShiftModifier)
    hands.click(orders, 1, "Order", Qt.ControlModifier)
    hands.click(orders, 2, "Order", Qt.ControlModifier)
    hands.press(orders, Qt.Key_D, Qt.ControlModifier)
    assert document.problem.orders == tuple(Order(name, name, 100, 5) for name in "PQR")


def test_slashed_dates_are_decided_for_the_column(document, orders, hands):
    hands.paste(orders, "05/06/2027\n03/25/2027\n", 0, "Due")
    assert [str(document.problem.date_of(o.due)) for o in document.problem.orders[:2]] == [
        "2027-05-06",
        "2027-03-25",
    ]


def test_a_block_with_faults_changes_nothing_and_names_each(document, orders, hands):
    hands.paste(orders, "1\t2\n#N/A\t2\n3\tsoon\n", 0, "Quantity")
    assert document.undo_stack.count() == 0
    assert "Row 2, Quantity" in orders.message.text()
    assert "Row 3, Due" in orders.message.text()


def test_rows_of_one_product_must_agree_but_a_blank_gives_way(document, orders, hands):
    hands.paste(orders, "X1\tX\t5\t5\t10\nX2\tX\t5\t5\t12\n")
    assert document.undo_stack.count() == 0
    hands.paste(orders, "X1\tX\t5\t5\t10\t2\nX2\tX\t5\t5\t\t\n")
    assert (document.problem.products[-1].rate, document.problem.products[-1].dies) == (10, 2)


def test_what_is_copied_pastes_back_unchanged(document, orders, hands):
    problem = make_problem(("=1+1", 1234.567, -3), ('"Big" 5"', 1.125, 40), ("007", 25000, 2), rate=0.125)
    for start in (None, document.problem.start_date):
        document.open(replace(problem, start_date=start))
        hands.press(orders, Qt.Key_A, Qt.ControlModifier)
        hands.press(orders, Qt.Key_C, Qt.ControlModifier | Qt.ShiftModifier)
        assert "mso-number-format" in QApplication.clipboard().mimeData().html()
        document.open(replace(problem, start_date=start, orders=(), products=()))
        hands.press(orders, Qt.Key_V, Qt.ControlModifier)
        assert document.problem.orders == problem.orders
        assert {product.rate for product in document.problem.products} == {0.125}


def test_one_value_fills_the_selection(document, orders, hands):
    hands.click(orders, 0, "Priority")
    hands.click(orders, 2, "Priority", Qt.ShiftModifier)
    hands.paste(orders, "3\r\n")
    assert [order.priority for order in document.problem.orders] == [3, 3, 3]


def test_edits_reach_the_right_order_when_sorted_and_filtered(qtbot, document, orders, hands):
    sort_by(qtbot, orders, 2)
    assert hands.column(orders, "Order") == ["R", "Q", "P"]
    hands.type(orders, 0, "Quantity", "500")
    assert hands.column(orders, "Order") == ["R", "Q", "P"], "a row stays put while it is typed in"
    qtbot.keyClicks(orders.filter, "500")
    hands.type(orders, 0, "Due", "9")
    assert document.problem.orders[2] == Order("R", "R", 500, 9)
    assert hands.column(orders, "Order") == ["R"]


def test_deleting_an_order_takes_its_runs_and_pins(document, orders, hands):
    hands.click(orders, 0, "Order")
    orders.delete_button.click()
    assert document.plan == make_plan(("A-2", "Q", 1, 2), ("B-1", "R", 3, 3))
    assert document.problem.pins == ()


def test_undo_keeps_scroll_and_selection(document, orders, hands):
    document.open(make_problem(*((f"P{number}", 10, 5) for number in range(90))))
    hands.click(orders, 0, "Order")
    orders.delete_button.click()
    hands.click(orders, 60, "Quantity")
    scroll = orders.grid.verticalScrollBar().value()
    document.undo_stack.undo()
    QApplication.processEvents()
    assert scroll == orders.grid.verticalScrollBar().value() > 0
    assert orders.grid.selected_cells() == [(61, 2)]
    assert orders.grid.currentIndex().siblingAtColumn(0).data() == "P61"


def test_selection_is_shared(document, orders, hands):
    hands.click(orders, 1, "Due")
    assert document.selection == Selection(product="Q", order="Q")
    document.select(Selection(product="R", machine="B-1"))
    assert orders.grid.currentIndex().row() == 2
    assert document.selection.machine == "B-1"


def test_a_revealed_place_beats_the_filter(document, orders, hands):
    orders.filter.setText("100")
    document.place_revealed.emit(Place("products", 2, "rate"))
    assert orders.grid.currentIndex() == hands.index(orders, 2, "Rate")


def test_nothing_is_edited_during_a_search(document, orders, hands):
    document.set_busy(True)
    hands.paste(orders, "5", 0, "Quantity")
    hands.press(orders, Qt.Key_F2)
    assert hands.box(orders) is None
    orders.add_button.click()
    assert document.undo_stack.count() == 0


def test_a_hidden_table_waits(document, orders, hands):
    orders.hide()
    document.edit_problem("Edit", replace(document.problem, orders=document.problem.orders[:1]))
    assert orders.cells.rowCount() == 3
    orders.show()
    assert hands.column(orders, "Order") == ["P"]


def test_orders_under_headings_go_by_their_names(document, orders, hands):
    hands.paste(orders, "Order\tQuantity\tDue\nr\t25\t9\nS\t5\t2\n", 0, "Order")
    assert hands.column(orders, "Quantity") == ["100", "80", "25", "5"]
    hands.paste(orders, "Order\tQuantity\nT\t5\nt\t5\n")
    assert "listed twice" in orders.message.text()


def test_a_new_orders_blanks_leave_its_product_alone(document, orders, hands):
    hands.type(orders, 0, "Dies", "1")
    products = document.problem.products
    QApplication.clipboard().setText("P2\tP\t5\t5\t\t\n")
    hands.press(orders, Qt.Key_V, Qt.ControlModifier | Qt.ShiftModifier)
    assert (len(document.problem.orders), document.problem.products) == (4, products)


@pytest.mark.parametrize("by_mouse", [False, True])
def test_text_being_typed_is_taken_before_a_command(qtbot, document, shown, hands, by_mouse):
    window, orders, saved = QMainWindow(), OrdersView(document), []
    window.setCentralWidget(orders)
    bar = window.addToolBar("")
    save = bar.addAction("Save", "Ctrl+S", lambda: saved.append(document.problem.orders[0].quantity))
    with qtbot.waitActive(window):
        shown(window).activateWindow()
    hands.click(orders, 0, "Quantity")
    hands.press(orders, Qt.Key_7)
    if by_mouse:
        button = bar.widgetForAction(save)
        QTest.mouseClick(
            window.windowHandle(), Qt.LeftButton, pos=button.mapTo(window, button.rect().center())
        )
    else:
        hands.press(orders, Qt.Key_S, Qt.ControlModifier)
    assert saved == [7]


def test_an_edit_redraws_the_cells_that_it_changes_and_no_others(orders, hands):
    before = [hands.column(orders, column.heading) for column in orders.cells.columns]
    redrawn = set()
    orders.cells.dataChanged.connect(lambda a, b: redrawn.update((i.row(), i.column()) for i in (a, b)))
    hands.type(orders, 0, "Quantity", "500")
    after = [hands.column(orders, column.heading) for column in orders.cells.columns]
    changed = {(0, number) for number in range(len(after)) if after[number][0] != before[number][0]}
    assert len(changed) > 1
    assert changed <= redrawn
    assert all(line != 2 for line, _ in redrawn)


def test_the_button_for_choices_hides_none_of_a_long_name(document, orders, hands):
    document.open(make_problem(("Bearing cover, left", 100, 5)))
    hands.click(orders, 0, "Product")
    hands.press(orders, Qt.Key_F2)
    assert hands.box(orders).cursorPositionAt(QPoint(1, 5)) == 0
    assert hands.box(orders).width() > orders.grid.visualRect(orders.grid.currentIndex()).width()


def test_the_delete_key_of_a_mac_clears_cells_and_deletes_rows(orders, document, hands):
    before = document.problem.orders
    hands.type(orders, 0, "Priority", "3")
    hands.click(orders, 0, "Priority")
    hands.press(orders, Qt.Key_Backspace)
    assert document.problem.orders[0].priority == 1
    hands.press(orders, Qt.Key_Backspace, Qt.ControlModifier)
    assert document.problem.orders == before[1:]
