"""No save may cost the planner a file."""

import errno
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook
from openpyxl.comments import Comment

from foundry_planner._files.writing import (
    OutputError,
    WouldOverwrite,
    check_output,
    write_plan,
    write_template,
)
from foundry_planner._model.result import Result
from foundry_planner._text import Language, use_language
from tests.builders import make_plan, make_problem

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


def test_our_own_workbook_is_replaced_even_after_edits_that_are_read(saved):
    edit(saved, lambda book: book["Orders"].append(["Q", "Q", 5, 2, 10]))
    edit(saved, lambda book: book["Specialization"].cell(1, 3, "B"))
    edit(saved, lambda book: book["Schedule"].cell(6, 5, "P"))
    write_plan(saved, RESULT)
    assert load_workbook(saved)["Orders"].max_row == 2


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


@pytest.mark.parametrize("name", ["Notes", "Made so far"])
def test_an_added_sheet_is_kept(saved, name):
    edit(saved, lambda book: book.create_sheet(name))
    assert_kept_until_told(saved, f"would be lost: {name}")


def test_an_added_column_is_kept(saved):
    edit(saved, lambda book: book["Orders"].cell(2, 9, "call the customer"))
    assert_kept_until_told(saved, "Columns added .* Orders")


@pytest.mark.parametrize(
    "address",
    ["Schedule!H6", "Schedule!C9", "Schedule!A2", "Summary!A40", "Runs!A2", "Orders!A5", "Specialization!D2"],
)
def test_a_note_is_kept(saved, address):
    sheet, cell = address.split("!")
    edit(saved, lambda book: setattr(book[sheet][cell], "value", "call the customer"))
    assert_kept_until_told(saved, f"would be lost, in: {sheet}")


def test_a_comment_is_kept(saved):
    edit(saved, lambda book: setattr(book["Schedule"]["C6"], "comment", Comment("ask first", "")))
    assert_kept_until_told(saved, "Comments")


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
