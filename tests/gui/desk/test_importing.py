import threading

import pytest
from openpyxl import Workbook
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication, QLabel, QWidget

from foundry_planner._gui.importing import forget_columns, read_interactively, reading
from foundry_planner._gui.importing.picker import ColumnPicker
from foundry_planner._model.problem import Order
from foundry_planner._model.validation import find_faults

HEADINGS = ("Order", "Quantity", "Due", "Rate")


@pytest.fixture
def book(tmp_path):
    def write(*rows, name="orders.xlsx"):
        book = Workbook()
        book.active.title = "Cover"
        book.active.append(["Monthly export"])
        sheet = book.create_sheet("Export")
        for row in rows:
            sheet.append(row)
        book.save(tmp_path / name)
        return tmp_path / name

    return write


@pytest.fixture
def read(document, shown, answer):
    parent = shown(QWidget())
    return lambda path: read_interactively(parent, [path], base=document.problem, only={"orders"})


def test_a_sound_file_is_read_off_the_windows_thread(read, book, monkeypatch):
    threads, read_books = [], reading.read_books

    def watched(*paths, **options):
        threads.append(threading.current_thread())
        return read_books(*paths, **options)

    monkeypatch.setattr(reading, "read_books", watched)
    assert read(book(HEADINGS, ("P", 5, 3, 10))).problem.orders == (Order("P", "P", 5, 3),)
    assert threads != [threading.main_thread()]


def test_all_faults_are_listed_and_copied_and_the_file_is_read_again(read, book, answer):
    def correct(dialog):
        assert [dialog.list.item(row, 0).text() for row in range(2)] == ["Export!B2", "Export!C3"]
        assert dialog.again_button.isDefault()
        dialog.copy_button.click()
        book(HEADINGS, ("P", 5, 3, 10))
        dialog.again_button.click()

    answer(correct)
    assert read(book(HEADINGS, ("P", "lots", 3, 10), ("Q", 5, "soon", 10))).problem.orders[0].quantity == 5
    first, second = QApplication.clipboard().text().splitlines()
    assert "Export!B2" in first and "lots" in first and "soon" in second


def test_a_file_that_is_no_workbook_gets_its_cause(read, tmp_path, answer):
    def close(dialog):
        assert dialog.list.rowCount() == 1
        assert not dialog.choose_button.isVisible()
        dialog.reject()

    answer(close)
    assert read(tmp_path / "gone.xlsx") is None


@pytest.mark.parametrize(
    ("button", "due"), [("Day first: 5 June", "2027-06-05"), ("Month first: 6 May", "2027-05-06")]
)
def test_the_planner_settles_day_and_month(read, book, answer, press, button, due):
    answer(press(button))
    problem = read(book(HEADINGS, ("P", 5, "05/06/2027", 10))).problem
    assert str(problem.date_of(problem.orders[0].due)) == due


def test_orders_are_imported_although_a_pin_loses_its_order(read, book):
    """Nothing in the file could be corrected, so the window takes it and marks the pin."""
    problem = read(book(HEADINGS, ("Q", 70, 6, 10))).problem
    assert problem.orders == (Order("Q", "Q", 70, 6),)
    assert [fault.places[0].table for fault in find_faults(problem)] == ["pins"]


def test_a_faulty_month_may_be_corrected_in_the_tables(read, book, answer, press):
    answer(press("Correct them here"))
    assert read(book(HEADINGS, ("P", -5, 3, 10))).problem.orders == (Order("P", "P", -5, 3),)


@pytest.mark.parametrize("row", [("P", "lots", 3, 10), ("P", 5, 9999, 10)])
def test_what_the_tables_cannot_hold_must_be_corrected_in_the_file(read, book, answer, row):
    def close(dialog):
        assert not dialog.correct_button.isVisible()
        dialog.reject()

    answer(close)
    assert read(book(HEADINGS, row)) is None


def test_the_picker_offers_the_columns_that_it_knows(read, book, answer):
    def pick(dialog):
        assert dialog.mapping().columns == (("order", "Part No."), ("quantity", "Qty"))
        dialog.reject()

    answer(pick)
    assert read(book(("Qty", "Part No.", "Termin"), (5, "P", 3))) is None


def test_picked_columns_are_remembered_for_next_month(read, book, answer):
    QSettings().setValue("import/columns", "[3")
    headings = ("ZZ1", "KWMENG", "VBELN", "EDATU", "TAKT")

    def pick(dialog):
        assert (dialog.sheet.currentText(), dialog.heading_row.value()) == ("Export", 3)
        for field, heading in {"order": "VBELN", "quantity": "KWMENG", "rate": "TAKT", "due": "TAKT"}.items():
            dialog.fields[field].setCurrentText(heading)
        assert not dialog.go.isEnabled()
        dialog.fields["due"].setCurrentText("EDATU")
        dialog.go.click()

    answer(pick)
    assert read(book(["March"], [], headings, (1, 50, "P", 4, 10))).problem.orders == (
        Order("P", "P", 50, 4),
    )
    april = book(headings[::-1], (10, 6, "P", 70, 1), name="april.xlsx")
    assert read(april).problem.orders == (Order("P", "P", 70, 6),)
    forget_columns()
    answer(ColumnPicker.reject)
    assert read(april) is None


def test_orders_opened_without_a_plant_are_told_how_to_get_one(shown, book, answer):
    def close(dialog):
        assert any("open both together" in label.text() for label in dialog.findChildren(QLabel))
        dialog.reject()

    answer(close)
    assert read_interactively(shown(QWidget()), [book(HEADINGS, ("P", 5, 3, 10))]) is None
