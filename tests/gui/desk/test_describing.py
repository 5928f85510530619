"""A list that comes with no plant, or with parts that the plant does not know."""

import datetime as dt

import pytest
from PySide6.QtCore import QDate, Qt, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from foundry_planner._gui.data_tabs import OrdersView
from foundry_planner._gui.importing import read_interactively, read_pasted
from foundry_planner._model.problem import CalendarEntry, Order, Product
from foundry_planner._model.validation import find_faults

YEAR = dt.date.today().year + 2
LIST = (
    "Order\tProduct\tQuantity\tDue\n"
    f"S1\tHub\t500\t{YEAR}-03-12\nS2\tCap\t70\t{YEAR}-03-20\nS3\tBolt\t9\t{YEAR}-03-20\n"
)


@pytest.fixture
def parent(shown, answer):
    return shown(QWidget())


def test_a_list_alone_needs_only_machines_and_rates(parent, answer, hands):
    def describe(dialog):
        assert (dialog.period.first_day, dialog.period.days.value()) == (dt.date(YEAR, 3, 1), 20)
        assert not dialog.go.isEnabled() and "machines" in dialog.status.text()
        hands.type(dialog.departments, 0, "Machines", "2")
        hands.type(dialog.parts, 0, "Pieces a shift", "40")
        hands.press(dialog.parts, Qt.Key_D, Qt.ControlModifier)
        hands.click(dialog.parts, 2, "Not made here")
        dialog.week.boxes[5].setValue(3)
        dialog.period.start.setDate(QDate(YEAR, 3, 4))
        dialog.go.click()

    answer(describe)
    problem = read_pasted(parent, LIST).problem
    assert problem.orders == (Order("S1", "Hub", 500, 9), Order("S2", "Cap", 70, 17))
    assert problem.products == (Product("Hub", 40, ("A",)), Product("Cap", 40, ("A",)))
    assert (len(problem.machines), problem.days, problem.not_made_here) == (2, 20, ("Bolt",))
    assert problem.calendar == (CalendarEntry(7, 7, 0, weekly=True),)
    assert find_faults(problem) == ()


def test_a_pasted_parts_list_is_matched_by_name_and_brings_its_departments(parent, answer, hands, press):
    master = (
        "Parts\n\nName\tMATNR\tDept\tPcs/shift\n"
        "Lid\tcap\tNorth, South\t30\nx\tNut\tWest\t1\nWheel\tHub\tSouth\t45\n"
    )

    def describe(dialog):
        hands.paste(dialog.parts, master)
        assert "1 row for other parts" in dialog.parts.message.text()
        assert hands.column(dialog.parts, "Still needed") == ["", "", "Rate and departments"]
        hands.type(dialog.departments, 0, "Machines", "1")
        assert "South" in dialog.status.text() and not dialog.go.isEnabled()
        hands.type(dialog.departments, 1, "Machines", "1")
        QTimer.singleShot(20, lambda: press("Not made here")(QApplication.activeModalWidget()))
        dialog.go.click()

    answer(describe)
    problem = read_pasted(parent, LIST).problem
    assert problem.products == (Product("Hub", 45, ("South",)), Product("Cap", 30, ("North", "South")))
    assert problem.not_made_here == ("Bolt",)


@pytest.mark.parametrize("master", ["Part\tPcs/hour\nHub\t5\n", "Part\tWeight\nHub\t5\n"])
def test_other_figures_of_a_parts_list_are_never_taken_for_rates(parent, answer, hands, master):
    def describe(dialog):
        hands.paste(dialog.parts, master)
        assert dialog.parts.message.text().startswith("Nothing was changed.")
        dialog.reject()

    answer(describe)
    assert read_pasted(parent, LIST) is None


def test_unknown_parts_are_asked_for_once(parent, document, answer, hands, tmp_path):
    def describe(dialog):
        assert hands.column(dialog.parts, "Product") == ["Hub", "Bolt"]
        assert dialog.go.isDefault()
        hands.paste(dialog.parts, "Hub\t25\n", 0, "Pieces a shift")
        hands.click(dialog.parts, 0, "B")
        hands.click(dialog.parts, 1, "Not made here")
        dialog.go.click()

    path = tmp_path / "list.csv"
    path.write_text("Order,Product,Quantity,Due\nS1,Hub,50,5\nS2,P,10,6\nS3,Bolt,9,7\n")
    answer(describe)
    month = read_interactively(parent, [path], base=document.problem, only={"orders"}).problem
    assert Product("Hub", 25, ("B",)) in month.products
    again = read_interactively(parent, [path], base=month, only={"orders"}).problem
    assert [order.name for order in again.orders] == [order.name for order in month.orders] == ["S1", "S2"]


def test_a_pasted_export_is_read_as_a_file_and_added_to_the_orders(document, shown, answer, hands):
    orders, before = shown(OrdersView(document)), document.problem
    hands.paste(
        orders,
        'Sales order\tPart\tNote\tOpen qty\tDue date\tPcs/shift\nS1\tP\t"\t5\t3\t12\nQ\tQ\t"\t60\t4\t10\n',
    )
    assert document.problem.orders == (
        before.orders[0],
        Order("Q", "Q", 60, 4),
        before.orders[2],
        Order("S1", "P", 5, 3),
    )
    assert document.problem.products[0].rate == 12
    document.undo_stack.undo()
    assert document.problem == before
