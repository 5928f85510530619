"""The review of what was read, and the list of faults."""

import threading

import pytest
from openpyxl import Workbook
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QWidget

from foundry_planner._gui.importing import attempt, read_interactively
from foundry_planner._gui.importing.faults import FaultList
from foundry_planner._model.problem import Order
from foundry_planner._model.validation import find_faults

HEADINGS = ("Order", "Quantity", "Due", "Rate")


@pytest.fixture
def book(tmp_path):
    def write(*rows, name="orders.xlsx", **sheets):
        book = Workbook()
        book.active.title = "Cover"
        book.active.append(["Monthly export"])
        for title, lines in {"Export": rows, **sheets}.items():
            sheet = book.create_sheet(title)
            for row in lines:
                sheet.append(row)
        book.save(tmp_path / name)
        return tmp_path / name

    return write


@pytest.fixture
def read(document, shown, answer):
    parent = shown(QWidget())

    def read(path, base=document.problem, only=("orders",), **options):
        return read_interactively(parent, [path], base=base, only=only, **options)

    return read


def choose(box, text):
    assert box.findText(text) >= 0, text
    box.setCurrentText(text)
    box.activated.emit(box.currentIndex())


def roles(dialog):
    return {heading: box.currentData() for heading, box in dialog.preview.boxes.items() if box.currentData()}


def give_role(dialog, heading, role):
    box = dialog.preview.boxes[heading]
    choose(box, box.itemText(max(0, box.findData(role))))


def test_a_plain_file_asks_nothing_and_is_read_off_the_windows_thread(read, book, monkeypatch):
    threads, review = [], attempt.review

    def watched(*books, **options):
        threads.append(threading.current_thread())
        return review(*books, **options)

    monkeypatch.setattr(attempt, "review", watched)
    assert read(book(HEADINGS, ("P", 5, 3, 10))).problem.orders == (Order("P", "P", 5, 3),)
    assert threads and threading.main_thread() not in threads


def test_the_review_is_shown_when_it_is_asked_for(read, book, answer, press):
    answer(press("Cancel"))
    assert read(book(HEADINGS, ("P", 5, 3, 10)), show_review=True) is None


def test_all_bad_cells_are_listed_and_copied_and_the_file_is_read_again(read, book, answer):
    def correct(dialog):
        assert [dialog.faults.item(row, 0).text() for row in range(2)] == ["Export!B2", "Export!C3"]
        assert "lots" in dialog.preview.rows.item(0, 0).text()
        assert not dialog.go.isEnabled()
        dialog.copy_button.click()
        book(HEADINGS, ("P", 5, 3, 10))
        dialog.again_button.click()

    answer(correct)
    assert read(book(HEADINGS, ("P", "lots", 3, 10), ("Q", 5, "soon", 10))).problem.orders[0].quantity == 5
    first, second = QApplication.clipboard().text().splitlines()
    assert "Export!B2" in first and "lots" in first and "soon" in second


def test_a_file_that_is_no_workbook_gets_its_cause(read, tmp_path, answer):
    def close(dialog):
        assert isinstance(dialog, FaultList) and dialog.list.rowCount() == 1
        assert not dialog.review_button.isVisible()
        dialog.reject()

    answer(close)
    assert read(tmp_path / "gone.xlsx") is None


@pytest.mark.parametrize(
    ("choice", "due"), [("Day first: 5 June", "2027-06-05"), ("Month first: 6 May", "2027-05-06")]
)
def test_the_planner_settles_day_and_month(read, book, answer, choice, due):
    def settle(dialog):
        assert not dialog.go.isEnabled()
        choose(dialog.date_order, choice)
        dialog.go.click()

    answer(settle)
    problem = read(book(HEADINGS, ("P", 5, "05/06/2027", 10))).problem
    assert str(problem.date_of(problem.orders[0].due)) == due


def test_orders_are_imported_although_a_pin_loses_its_order(read, book):
    """Nothing in the file could be corrected, so the window takes it and marks the pin."""
    problem = read(book(HEADINGS, ("Q", 70, 6, 10))).problem
    assert problem.orders == (Order("Q", "Q", 70, 6),)
    assert [fault.places[0].table for fault in find_faults(problem)] == ["pins"]


def test_a_faulty_month_may_be_corrected_in_the_tables(read, book, answer, press):
    answer(press("Continue"))
    problem = read(book(HEADINGS, ("P", 5, 3, -10))).problem
    assert [fault.places[0].field for fault in find_faults(problem)] == ["rate"]


def test_columns_with_a_role_are_in_view_and_lines_left_out_are_counted(read, book, answer):
    spare = [f"Z{letter}{other}" for letter in "ABCD" for other in "ABCDEFGH"]
    headings = (*spare, "Status", "Due date", "Open qty", "Part", "Sales order")
    lines = [("Open", 4, 50, "P", "S1"), ("Cancelled", 5, 70, "Q", "S2"), ("Open", 6, 30, "Q", "S3")]

    def look(dialog):
        dialog.resize(1280, 680)
        QApplication.processEvents()
        assert list(dialog.preview.boxes)[:5] == ["Sales order", "Part", "Open qty", "Due date", "Status"]
        assert dialog.preview.boxes["Status"].geometry().right() < dialog.preview.strip.viewport().width()
        assert dialog.taken.text() == "Taken: 2 lines, 80 pieces"
        assert "Cancelled" in dialog.left_out.text() and "1 line, 70 pieces" in dialog.left_out.text()
        assert [dialog.preview.rows.item(line, 1).font().strikeOut() for line in range(3)] == [0, 1, 0]
        give_role(dialog, "Status", None)
        assert dialog.taken.text() == "Taken: 3 lines, 150 pieces"
        dialog.go.click()

    answer(look)
    reading = read(book(headings, *((*["x"] * len(spare), *line) for line in lines)))
    assert len(reading.problem.orders) == 3


def test_chosen_columns_are_kept_with_the_month(read, book, answer, press, qtbot):
    headings = ("ZZ1", "ZZ2", "ZZ3", "ZZ4", "ZZ5")

    def pick(dialog):
        choose(dialog.sheet, "Export")
        dialog.heading_row.setFocus()
        dialog.heading_row.selectAll()
        qtbot.keyClicks(dialog.heading_row, "3\r")
        for heading, role in {"ZZ3": "product", "ZZ1": "quantity", "ZZ4": "due"}.items():
            give_role(dialog, heading, role)
        give_role(dialog, "ZZ2", "quantity")
        assert roles(dialog) == {"ZZ3": "product", "ZZ2": "quantity", "ZZ4": "due"}
        dialog.go.click()

    answer(pick)
    march = read(book(["March"], [], headings, (1, 50, "P", 4, "x"))).problem
    assert march.orders == (Order("P", "P", 50, 4),)
    april = book(headings[::-1], ("x", 6, "P", 70, 1), name="april.xlsx")
    assert read(april, march).problem.orders == (Order("P", "P", 70, 6),)
    answer(press("Cancel"))
    assert read(april) is None, "another month knows nothing of them"


def test_arrow_keys_take_no_role_from_another_column(read, book, answer, qtbot):
    def press_down(dialog):
        before, box = roles(dialog), dialog.preview.boxes["Order"]
        qtbot.keyClick(box, Qt.Key_Down)
        assert box.view().isVisible() and roles(dialog) == before
        box.hidePopup()
        dialog.reject()

    answer(press_down)
    read(book(HEADINGS, ("P", 5, 3, 10)), show_review=True)


def test_a_plants_table_can_be_pointed_out(read, book, answer):
    def pick(dialog):
        choose(dialog.table, "Departments")
        choose(dialog.sheet, "Halls")
        give_role(dialog, "YY1", "department")
        give_role(dialog, "YY2", "machines")
        dialog.go.click()

    answer(pick)
    path = book(
        HEADINGS,
        ("P", 5, 3, 10),
        Halls=[("YY1", "YY2"), ("North", 2)],
        Specialization=[("Product", "North"), ("P", 1)],
    )
    problem = read(path, None, None, show_review=True).problem
    assert ([machine.name for machine in problem.machines], find_faults(problem)) == (
        ["North-1", "North-2"],
        (),
    )


def test_the_reasons_get_the_height_that_they_need_and_do_not_scroll(read, book, answer):
    seen = {}

    def narrow_a_column(dialog):
        strip, rows = dialog.preview.strip, dialog.preview.rows
        strip.item(1, 1).setText("a reason of many words " * 2)
        strip.setColumnWidth(1, strip.fontMetrics().horizontalAdvance("reason of m"))
        QApplication.processEvents()
        seen["lines"] = strip.rowHeight(1) // strip.fontMetrics().height()
        seen["scrolls"] = strip.verticalScrollBar().isVisible() or strip.verticalScrollBar().maximum() > 0
        seen["offset"] = strip.viewport().width() - rows.viewport().width()
        dialog.reject()

    answer(narrow_a_column)
    read(book(HEADINGS, ("P", 5, 3, 10)), show_review=True)
    assert seen["lines"] >= 4
    assert (seen["scrolls"], seen["offset"]) == (False, 0)
