"""A planner's own sheets come through a save unharmed, or the save names them first."""

import re
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from openpyxl import load_workbook
from openpyxl.workbook.defined_name import DefinedName

from foundry_planner import read_month
from foundry_planner._files.writing import WouldOverwrite, write_plan
from foundry_planner._files.writing.keeping.archive import Archive, PartLink
from foundry_planner._model.plan import Plan
from foundry_planner._model.result import Result
from tests.files.writing.test_saving import RESULT, assert_kept_until_told, edit

WITH_OWN_SHEETS = Path(__file__).with_name("own-sheets.xlsx")
"""RESULT, saved again by LibreOffice with a sheet Costs in front and a pivot table By part at the end."""


@pytest.fixture
def saved(tmp_path):
    write_plan(tmp_path / "plan.xlsx", RESULT)
    return tmp_path / "plan.xlsx"


@pytest.fixture
def saved_twice(tmp_path):
    path = Path(shutil.copy(WITH_OWN_SHEETS, tmp_path))
    for alpha in (0.1, 0.2):
        write_plan(path, replace(RESULT, problem=replace(RESULT.problem, alpha=alpha)))
    return path


def add_sheet(path, name, *rows):
    def add(book):
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)

    edit(path, add)


def cells_of(sheet):
    traits = ("coordinate", "value", "number_format", "font", "fill", "border", "alignment", "comment")
    return [[repr(getattr(cell, trait)) for trait in traits] for row in sheet.rows for cell in row]


def test_cells_keep_their_values_and_looks_and_sheets_their_places(saved_twice):
    before, after = load_workbook(WITH_OWN_SHEETS), load_workbook(saved_twice)
    assert [name for name in after.sheetnames if name in before] == before.sheetnames
    assert (after.sheetnames[0], after.sheetnames[-1]) == ("Costs", "By part")
    assert cells_of(after["Costs"]) == cells_of(before["Costs"])
    (rule,) = next(iter(after["Costs"].conditional_formatting)).rules
    assert rule.dxf.font.color.rgb == "FFCC0000"
    assert after.defined_names["Ordered"].value == "Orders!$C$2:$C$99"
    assert after["Orders"].print_title_rows == "$1:$1"
    assert (after.active.title, after["Costs"].sheet_view.tabSelected) == ("Summary", None)
    assert read_month(saved_twice).problem.alpha == 0.2


@pytest.mark.parametrize("sheet", ["Costs", "By part"])
def test_charts_pictures_shapes_and_pivot_data_are_kept_but_for_numbering(saved_twice, sheet):
    def attached(path):
        archive = Archive(path.read_bytes())
        family = archive.family(archive.sheet_parts()[sheet])
        return [re.sub(rb'numFmtId="\d+"', b"", archive.parts[part]) for part in family[1:]]

    assert attached(saved_twice) == attached(WITH_OWN_SHEETS) != []


def test_no_formula_shows_what_the_old_plan_gave(saved_twice):
    assert load_workbook(WITH_OWN_SHEETS, data_only=True)["Costs"]["B2"].value == 50
    assert load_workbook(saved_twice, data_only=True)["Costs"]["B2"].value is None


def test_a_sheet_is_kept_even_when_a_note_is_given_up(saved):
    add_sheet(saved, "Mine", ["=Orders!C2"])
    edit(saved, lambda book: book["Summary"].cell(40, 1, "call the customer"))
    assert_kept_until_told(saved, "would lose: what was typed on Summary.$")
    assert load_workbook(saved)["Mine"]["A1"].value == "=Orders!C2"


@pytest.mark.parametrize("formula", ["=Runs!A2", "=FirstRun", "='Bob''s runs'!A1"])
def test_a_sheet_that_would_point_nowhere_is_named(saved, formula):
    add_sheet(saved, "Mine", [formula])
    add_sheet(saved, "Bob's runs", ["=runs!A2"])
    edit(saved, lambda book: book.defined_names.add(DefinedName("FirstRun", attr_text="Runs!$A$2")))
    with pytest.raises(WouldOverwrite, match="the sheet Mine, whose formulas need"):
        write_plan(saved, Result(problem=RESULT.problem, plan=Plan()))


def test_a_sheet_whose_name_the_plan_needs_is_named(tmp_path):
    path = tmp_path / "month.xlsx"
    write_plan(path, Result(problem=RESULT.problem, plan=Plan()))
    add_sheet(path, "SUMMARY", ["mine"])
    assert_kept_until_told(path, "SUMMARY, whose name the plan needs")


def test_a_sheet_that_would_change_the_month_is_named(saved):
    add_sheet(saved, "Not made here", ["Product"], ["Gasket"])
    assert_kept_until_told(saved, "Not made here, which would be read")
    assert read_month(saved).problem == RESULT.problem


def test_formulas_whose_columns_would_move_are_named(saved):
    add_sheet(saved, "Mine", ["=SUM(Specialization!B:B)"])
    problem = replace(RESULT.problem, departments=("New", *RESULT.problem.departments))
    with pytest.raises(WouldOverwrite, match="on Mine, since columns move on Specialization"):
        write_plan(saved, replace(RESULT, problem=problem))


def test_an_input_sheet_that_was_added_and_read_in_is_ours_but_for_its_notes(saved):
    def save_as_read():
        month = read_month(saved)
        write_plan(saved, Result(problem=month.problem, plan=month.plan))

    add_sheet(saved, "Not made here", ["Product"], ["Bolt"])
    save_as_read()
    assert read_month(saved).problem.not_made_here == ("Bolt",)
    add_sheet(saved, "Melt", ["Alloy", "Kg a day", "Why"], [None, 900, "One furnace"])
    with pytest.raises(WouldOverwrite, match="“Why” in Melt!C1"):
        save_as_read()


def test_the_part_that_tick_boxes_need_goes_with_their_sheet(saved):
    add_sheet(saved, "Checklist", [True])
    old = Archive(saved.read_bytes())
    part = old.add_part("xl/bag.xml", b"<bags/>", "application/vnd.ms-excel.featurepropertybag+xml")
    kind = "http://schemas.microsoft.com/office/2022/11/relationships/FeaturePropertyBag"
    old.add_link(old.workbook, PartLink("", kind, part))
    saved.write_bytes(old.packed())
    write_plan(saved, RESULT)
    new = Archive(saved.read_bytes())
    assert [new.parts[part] for part in new.linked(new.workbook, "FeaturePropertyBag")] == [b"<bags/>"]
