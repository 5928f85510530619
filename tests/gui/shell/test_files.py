"""Opening and saving never lose the planner's work."""

import os
from dataclasses import replace

import openpyxl
import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from foundry_planner._files.reading import open_books, read_books, read_files
from foundry_planner._files.writing import write_plan
from foundry_planner._gui.document import Origin
from foundry_planner._gui.importing.faults import FaultList
from foundry_planner._gui.shell import preferences
from foundry_planner._gui.shell.files import EXAMPLES
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Pin
from foundry_planner._model.result import Result


@pytest.fixture
def saved(month, tmp_path):
    write_plan(tmp_path / "march.xlsx", Result(problem=month, plan=Plan()))
    return tmp_path / "march.xlsx"


@pytest.fixture
def edited(window, month):
    window.document.open(month)
    window.methods.alpha.setValue(0.25)
    return window


def alpha_in(path):
    return read_files([path]).problem.alpha


def test_an_example_that_is_opened_by_its_path_is_not_saved_over(window):
    window.files.open([EXAMPLES[0].path])
    assert window.document.origin == Origin("A simple month", path=None)
    assert preferences.last_folder() != EXAMPLES[0].path.parent


def test_a_dropped_file_opens_and_save_goes_back_to_it(window, saved, month, qtbot):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(saved)])
    for kind in (QDragEnterEvent, QDropEvent):
        event = kind(
            QPoint(50, 50),
            Qt.DropAction.CopyAction,
            data,
            Qt.MouseButton.LeftButton,
            Qt.KeyboardModifier.NoModifier,
        )
        QApplication.sendEvent(window, event)
    qtbot.waitUntil(lambda: window.document.is_open, timeout=30_000)
    assert window.document.problem == month
    assert preferences.recent_files() == [saved]

    window.methods.alpha.setValue(0.25)
    assert window.isWindowModified()
    window.menus.actions["save"].trigger()
    assert alpha_in(saved) == 0.25
    assert not window.isWindowModified()


def test_a_foreign_workbook_is_replaced_only_when_told(edited, planner, tmp_path):
    theirs = tmp_path / "theirs.xlsx"
    openpyxl.Workbook().save(theirs)
    before = theirs.read_bytes()

    planner.files, planner.answers = [theirs], ["Cancel"]
    assert not edited.saving.save()
    planner.files, planner.answers = [theirs, tmp_path / "ours.xlsx"], ["Choose another name…"]
    assert edited.saving.save()
    assert theirs.read_bytes() == before
    assert edited.document.origin.path == tmp_path / "ours.xlsx"

    planner.files, planner.answers = [theirs], ["Replace it"]
    assert edited.saving.save_as()
    assert alpha_in(theirs) == 0.25


def test_changes_made_in_excel_meanwhile_are_not_saved_over(window, planner, saved):
    window.files.open([saved])
    window.methods.alpha.setValue(0.25)
    book = openpyxl.load_workbook(saved)
    book["Orders"]["C2"] = 101
    book.save(saved)
    os.utime(saved, (0, 1))
    planner.answers = ["Cancel"]
    assert not window.saving.save()
    assert "changed elsewhere" in planner.asked[0]
    assert alpha_in(saved) == 0


def test_a_sheet_added_in_excel_meanwhile_is_kept_without_a_question(window, saved):
    window.files.open([saved])
    window.methods.alpha.setValue(0.25)
    book = openpyxl.load_workbook(saved)
    book.create_sheet("Mine")["A1"] = "note"
    book.save(saved)
    os.utime(saved, (0, 1))
    assert window.saving.save()
    assert (alpha_in(saved), openpyxl.load_workbook(saved)["Mine"]["A1"].value) == (0.25, "note")


def test_edits_made_in_excel_before_opening_are_saved_over_without_a_question(window, saved):
    book = openpyxl.load_workbook(saved)
    book["Orders"]["C2"] = 101
    book.create_sheet("Mine")["A1"] = "=Orders!C2"
    book.save(saved)
    window.files.open([saved])
    window.methods.alpha.setValue(0.25)
    assert window.saving.save()
    assert (alpha_in(saved), openpyxl.load_workbook(saved)["Mine"]["A1"].value) == (0.25, "=Orders!C2")


@pytest.mark.parametrize(
    ("lock", "program"), [(".~lock.march.xlsx#", "LibreOffice"), ("~$march.xlsx", "Excel")]
)
def test_a_workbook_that_is_open_elsewhere_is_asked_about(window, planner, saved, lock, program):
    window.files.open([saved])
    window.methods.alpha.setValue(0.25)
    saved.with_name(lock).touch()
    planner.answers = ["Try again", "Cancel"]
    assert not window.saving.save()
    assert f"open in {program}" in planner.asked[1]
    assert alpha_in(saved) == 0
    planner.answers = ["Save anyway"]
    assert window.saving.save()
    assert alpha_in(saved) == 0.25


def test_a_failed_save_gives_its_cause_and_keeps_the_window_open(edited, planner, tmp_path):
    planner.files, planner.answers = [tmp_path / "gone" / "plan.xlsx"], ["Save", "Cancel"]
    assert not edited.close()
    assert "there is no folder" in planner.asked[1]
    assert edited.document.unsaved


def test_unsaved_work_is_asked_about(edited, planner):
    planner.answers = ["Cancel", "Cancel"]
    assert not edited.close()
    edited.menus.actions["new"].trigger()
    assert edited.document.problem.alpha == 0.25

    planner.answers = ["Don't save"]
    edited.menus.actions["new"].trigger()
    assert edited.headline.verdict.text() == "No orders yet"
    assert not edited.menus.actions["undo"].isEnabled()


def test_the_template_can_be_saved_from_the_welcome_page(window, planner, tmp_path):
    planner.files = [tmp_path / "template.xlsx"]
    window.menus.actions["template"].trigger()
    assert "Orders" in openpyxl.load_workbook(tmp_path / "template.xlsx").sheetnames
    assert window.banners.isVisible()


def test_a_month_opened_after_recovered_work_is_not_unsaved(window, month, saved, planner):
    window.document.open(month)
    window.document.undo_stack.resetClean()
    planner.answers = ["Don't save"]
    window.files.open([saved])
    assert not window.isWindowModified()


def test_an_export_is_no_longer_offered_once_the_month_changes(window, month, planner, tmp_path):
    window.document.open(month)
    planner.files = [tmp_path / "copy.xlsx"]
    window.menus.actions["export"].trigger()
    assert "export" in window.banners.shown
    window.document.edit_problem("Edit", replace(month, alpha=0.2))
    assert "export" not in window.banners.shown


def with_first(month, table, **changes):
    first, *others = getattr(month, table)
    return replace(month, **{table: (replace(first, **changes), *others)})


HALF_BUILT = {
    "nothing yet": lambda month: replace(month, orders=(), products=(), departments=(), machines=()),
    "no orders": lambda month: replace(month, orders=()),
    "no machines": lambda month: replace(month, machines=()),
    "no rate": lambda month: with_first(month, "products", rate=None),
    "one name twice": lambda month: with_first(month, "orders", name="Q"),
    "a pin without an order": lambda m: replace(m, orders=m.orders[1:], pins=(Pin("A-1", "P", 1, 2),)),
}


@pytest.mark.parametrize("fault", HALF_BUILT)
def test_a_half_built_month_is_saved_with_a_warning_and_reads_back_whole(
    window, month, planner, tmp_path, fault
):
    half_built = HALF_BUILT[fault](month)
    window.document.open(half_built)
    planner.files = [tmp_path / "half.xlsx"]
    assert window.saving.save()
    assert "with faults" in window.banners.shown["faults"].text

    reading = read_books(open_books([tmp_path / "half.xlsx"]))
    assert reading.problem == half_built
    assert reading.faults


def test_an_order_with_no_name_reads_back_under_its_products(month, tmp_path):
    write_plan(tmp_path / "half.xlsx", Result(problem=with_first(month, "orders", name=""), plan=Plan()))
    assert read_books(open_books([tmp_path / "half.xlsx"])).problem == month


def test_an_order_of_no_pieces_is_not_lost_in_silence(month, tmp_path):
    write_plan(tmp_path / "half.xlsx", Result(problem=with_first(month, "orders", quantity=0), plan=Plan()))
    reading = read_books(open_books([tmp_path / "half.xlsx"]))
    assert reading.problem.orders[-2:] == month.orders[1:]
    assert reading.faults or reading.notices


def test_a_half_built_month_opens_in_the_window_to_be_saved_over(window, month, tmp_path, monkeypatch):
    half_built = replace(month, machines=())
    write_plan(tmp_path / "half.xlsx", Result(problem=half_built, plan=Plan()))
    monkeypatch.setattr(FaultList, "exec", lambda _: FaultList.DialogCode.Accepted)
    window.files.open([tmp_path / "half.xlsx"])
    assert (window.document.problem, window.document.origin.path) == (half_built, tmp_path / "half.xlsx")
