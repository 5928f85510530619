"""No save may cost the planner a file."""

import errno
import shutil
import sys
from pathlib import Path
from xml.etree.ElementTree import SubElement

import pytest
from openpyxl import Workbook, load_workbook
from openpyxl.chart import BarChart
from openpyxl.comments import Comment
from openpyxl.packaging.custom import StringProperty
from openpyxl.workbook.protection import WorkbookProtection
from openpyxl.worksheet.table import Table

from foundry_planner import read_month
from foundry_planner._files.read_in import remember_as_read
from foundry_planner._files.writing import (
    OutputError,
    WouldOverwrite,
    check_output,
    write_plan,
    write_template,
)
from foundry_planner._files.writing.keeping.archive import Archive
from foundry_planner._model.result import Result
from foundry_planner._text import Language, use_language
from tests.builders import make_plan, make_problem
from tests.hour_shops import random_hour_plan, tiny_shop

RESULT = Result(problem=make_problem(("P", 50, 3), days=3), plan=make_plan(("A-1", "P", 1, 2)))


@pytest.fixture
def saved(tmp_path):
    write_plan(tmp_path / "plan.xlsx", RESULT)
    return tmp_path / "plan.xlsx"


def edit(path, change):
    book = load_workbook(path)
    change(book)
    book.save(path)


def assert_kept_until_told(path, cause):
    before = path.read_bytes()
    with pytest.raises(WouldOverwrite, match=cause):
        write_plan(path, RESULT)
    assert path.read_bytes() == before
    write_plan(path, RESULT, overwrite=True)
    assert path.read_bytes() != before


def test_edits_are_saved_over_only_once_they_have_been_read_in(saved):
    edit(saved, lambda book: book["Orders"].append(["Q", "P", "5", 2]))
    edit(saved, lambda book: setattr(book["Orders"]["H1"], "value", "Customer"))
    edit(saved, lambda book: setattr(book["Orders"]["H2"], "value", "North"))
    edit(saved, lambda book: book["Calendar"].append(["Sat", "Sun", None, 0]))
    edit(saved, lambda book: setattr(book["Settings"]["B4"], "value", "2027-03-01"))
    edit(saved, lambda book: book["Schedule"].cell(6, 5, "P"))
    with pytest.raises(WouldOverwrite, match="changes to Schedule, Orders, Settings, Calendar that were not"):
        write_plan(saved, RESULT)
    read_month(saved)
    write_plan(saved, RESULT)
    assert load_workbook(saved)["Orders"].max_row == 2


def test_an_edit_after_the_reading_is_not_saved_over(saved):
    read_month(saved)
    edit(saved, lambda book: setattr(book["Orders"]["C2"], "value", 51))
    assert_kept_until_told(saved, "changes to Orders")


def test_a_workbook_of_the_first_release_is_replaced_unless_it_was_added_to(tmp_path):
    old = Path(shutil.copy(Path(__file__).with_name("version-1.xlsx"), tmp_path))
    check_output(old)
    edit(old, lambda book: book["Settings"].append(["Ask the foreman about Friday"]))
    assert_kept_until_told(old, "in Settings!A")


def test_our_own_workbook_is_known_in_another_language(saved):
    class Shouting(Language):
        def translate(self, template, n):
            return template.upper() if "{" not in template else super().translate(template, n)

    use_language(Shouting())
    write_plan(saved, RESULT)
    assert "ORDERS" in load_workbook(saved).sheetnames


@pytest.mark.parametrize("write", [Workbook().save, write_template, lambda path: path.write_text("notes")])
def test_a_file_of_the_planner_is_kept(tmp_path, write):
    write(tmp_path / "mine.xlsx")
    assert_kept_until_told(tmp_path / "mine.xlsx", "not saved by Foundry Planner")


@pytest.mark.parametrize(
    "address",
    [
        *("Schedule!H6", "Schedule!C9", "Schedule!A2", "Summary!A40", "Runs!A2", "Orders!A5", "Orders!I2"),
        *("Specialization!D2", "Settings!A12", "Settings!B12", "Settings!C2", "Calendar!A3", "Pinned!G1"),
    ],
)
def test_a_note_is_kept(saved, address):
    sheet, cell = address.split("!")
    edit(saved, lambda book: setattr(book[sheet][cell], "value", "call the customer"))
    remember_as_read([saved])
    assert_kept_until_told(saved, f"would lose: .*{sheet}")


@pytest.mark.parametrize(
    ("sheet", "row", "named"),
    [
        ("Orders", ["Total", None, 50], "“Total” in Orders!A3"),
        ("Settings", ["Scrap last month", 4], "“Scrap last month” in Settings!A"),
        ("Schedule", ["Total", None, 1, 1, 0], "typed on Schedule"),
    ],
)
def test_a_row_that_is_not_read_is_kept(saved, sheet, row, named):
    edit(saved, lambda book: book[sheet].append(row))
    remember_as_read([saved])
    assert_kept_until_told(saved, named)


def test_a_remark_in_a_heading_is_kept(saved):
    edit(saved, lambda book: setattr(book["Orders"]["C1"], "value", "Quantity (ask sales)"))
    assert read_month(saved).problem.orders == RESULT.problem.orders
    assert_kept_until_told(saved, "ask sales.* in Orders!C1")


def test_a_total_under_the_products_does_not_become_one_in_silence(tmp_path):
    path, problem = tmp_path / "plan.xlsx", tiny_shop(1)
    write_plan(path, Result(problem=problem, plan=random_hour_plan(problem, 1)))
    edit(path, lambda book: book["Products"].append(["Total"]))
    cell = f"Products!A{len(problem.products) + 2}"
    assert f"“Total” in {cell} was read as a product." in read_month(path).notices


@pytest.mark.parametrize(
    ("add", "named"),
    [
        (lambda book: setattr(book["Schedule"]["C6"], "comment", Comment("ask", "")), "comments on Schedule"),
        (lambda book: book["Daily output"].add_chart(BarChart()), "charts on Daily output"),
        (lambda book: book["Orders"].add_chart(BarChart()), "charts on Orders"),
        (lambda book: setattr(book["Orders"]["C2"], "value", "=25*2"), "formulas on Orders"),
        (lambda book: setattr(book["Orders"]["A2"], "hyperlink", "drawing.pdf"), "links on Orders"),
        (lambda book: book["Orders"].add_table(Table(displayName="T", ref="A1:B2")), "tables on Orders"),
        (lambda book: setattr(book["Daily output"]._charts[0], "title", "Mine"), "charts on Daily output"),
        (lambda book: setattr(book["Schedule"].oddHeader.left, "text", "Approved"), "footers on Schedule"),
        (lambda book: setattr(book["Orders"].protection, "sheet", True), "protection on Orders"),
        (lambda book: setattr(book["Schedule"]["B6"], "value", "oil it"), "“oil it” in Schedule!B6"),
    ],
)
def test_what_lies_on_our_sheets_is_kept(saved, add, named):
    edit(saved, add)
    remember_as_read([saved])
    assert_kept_until_told(saved, named)


@pytest.mark.parametrize(("tag", "named"), [("pic", "pictures"), ("sp", "text boxes or shapes")])
def test_what_is_drawn_beside_our_charts_is_kept(saved, tag, named):
    archive = Archive(saved.read_bytes())
    (part,) = archive.linked(archive.sheet_parts()["Daily output"], "drawing")
    drawing = archive.tree(part)
    SubElement(SubElement(drawing, "oneCellAnchor"), tag)
    archive.put_tree(part, drawing)
    saved.write_bytes(archive.packed())
    assert_kept_until_told(saved, f"{named} on Daily output")


def test_a_workbook_of_a_newer_version_is_kept(saved):
    edit(saved, lambda book: setattr(book.custom_doc_props["Foundry Planner format"], "value", "99"))
    assert_kept_until_told(saved, "newer")


def test_a_template_replaces_not_even_our_own_workbook(saved):
    with pytest.raises(WouldOverwrite):
        write_template(saved)


def test_an_empty_file_holds_nothing_to_lose(tmp_path):
    (tmp_path / "plan.xlsx").touch()
    write_plan(tmp_path / "plan.xlsx", RESULT)
    assert "Schedule" in load_workbook(tmp_path / "plan.xlsx")


@pytest.mark.parametrize(
    ("step", "code", "cause"),
    [
        ("write_bytes", errno.ENOSPC, "disk is full"),
        ("replace", errno.EACCES, "locked, probably by Excel"),
        ("replace", errno.EIO, "the cable"),
    ],
)
def test_a_failure_is_named_and_leaves_the_old_file_whole(saved, monkeypatch, step, code, cause):
    def fail(*_):
        raise OSError(code, "the cable")

    before = saved.read_bytes()
    monkeypatch.setattr(Path, step, fail)
    with pytest.raises(OutputError, match=cause):
        write_plan(saved, RESULT)
    assert saved.read_bytes() == before
    assert list(saved.parent.iterdir()) == [saved]


@pytest.mark.parametrize(
    ("name", "cause"), [("nowhere/plan.xlsx", "no folder"), ("plan.csv", "end in .xlsx"), (".", "a folder")]
)
def test_a_hopeless_path_is_known_beforehand(tmp_path, name, cause):
    with pytest.raises(OutputError, match=cause):
        check_output(tmp_path / name, overwrite=True)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("run", [("A-1", "P", 3, 1), ("A-1", "P", 1, 10**6), ("A-1", "P" * 40_000, 1, 1)])
def test_a_plan_that_no_sheet_can_hold_is_refused(tmp_path, run):
    with pytest.raises(OutputError):
        write_plan(tmp_path / "plan.xlsx", Result(problem=RESULT.problem, plan=make_plan(run)))
    assert not list(tmp_path.iterdir())


def test_a_folder_that_refuses_new_files_is_not_blamed_on_excel(saved, monkeypatch):
    """As a read-only share on Windows does, while `os.access` says that all is well."""

    def refuse(*_, **__):
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(Path, "touch", refuse)
    with pytest.raises(OutputError, match="may not write in its folder"):
        write_plan(saved, RESULT)


@pytest.mark.skipif(sys.platform != "win32", reason="only there does an open file keep others from writing")
def test_a_file_that_another_program_holds_is_called_locked(saved):
    import _winapi

    shared_for_reading = 1
    held = _winapi.CreateFile(
        str(saved), _winapi.GENERIC_READ, shared_for_reading, 0, _winapi.OPEN_EXISTING, 0, 0
    )
    with pytest.raises(OutputError, match="locked, probably by Excel"):
        write_plan(saved, RESULT)
    _winapi.CloseHandle(held)


def test_the_runs_of_an_hour_plan_may_be_edited_but_a_total_under_them_is_kept(tmp_path):
    path, problem = tmp_path / "plan.xlsx", tiny_shop(1)
    result = Result(problem=problem, plan=random_hour_plan(problem, 1))
    write_plan(path, result)
    edit(path, lambda book: book["Runs"].delete_rows(2))
    read_month(path)
    write_plan(path, result)
    edit(path, lambda book: book["Runs"].append(["Total", *[None] * (book["Runs"].max_column - 2), 70]))
    remember_as_read([path])
    with pytest.raises(WouldOverwrite, match="Runs"):
        write_plan(path, result)


@pytest.mark.parametrize(("address", "typed"), [("I2", "Tell the setter"), ("E2", 98765)])
def test_what_is_typed_in_the_grey_columns_of_the_runs_is_kept(tmp_path, address, typed):
    path, problem = tmp_path / "plan.xlsx", tiny_shop(1)
    write_plan(path, Result(problem=problem, plan=random_hour_plan(problem, 1)))
    edit(path, lambda book: setattr(book["Runs"][address], "value", typed))
    read_month(path)
    assert_kept_until_told(path, f"“{typed}” in Runs!{address}")


def test_the_description_and_labels_of_a_workbook_come_through_a_save(saved):
    def describe(book):
        book.properties.title = "March"
        book.custom_doc_props.append(StringProperty(name="Label", value="Internal"))
        book.security = WorkbookProtection(lockStructure=True)

    edit(saved, describe)
    write_plan(saved, RESULT)
    book = load_workbook(saved)
    assert (book.properties.title, book.custom_doc_props["Label"].value) == ("March", "Internal")
    assert book.security.lockStructure
