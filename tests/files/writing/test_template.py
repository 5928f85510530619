import pytest
from openpyxl import load_workbook

from foundry_planner._files.reading import read_files
from foundry_planner._files.writing import write_template
from foundry_planner._solvers.solve import solve


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "month.xlsx"
    write_template(path)
    return path


def test_it_reads_cleanly_and_can_be_solved(template):
    reading = read_files([template])
    assert (reading.notices, reading.saved_by_us) == ((), False)
    assert solve(reading.problem, "greedy").evaluation.complete


def test_every_column_has_a_note(template):
    for sheet in load_workbook(template):
        assert all(cell.comment.text for cell in sheet[1])


@pytest.mark.parametrize(
    ("sheet", "cell", "rule"),
    [
        ("Orders", "C50", ("decimal", "0", None)),
        ("Orders", "B50", ("list", "'Specialization'!$A$2:$A$2000", None)),
        ("Specialization", "H9", ("whole", "0", "1")),
        ("Calendar", "D2", ("whole", "0", "3")),
        ("Settings", "B3", ("decimal", "0", "1")),
    ],
)
def test_excel_checks_what_is_typed(template, sheet, cell, rule):
    checks = load_workbook(template)[sheet].data_validations.dataValidation
    assert [(c.type, c.formula1, c.formula2) for c in checks if cell in c and c.showErrorMessage] == [rule]


def test_prompts_are_as_short_as_excel_demands(template):
    for sheet in load_workbook(template):
        assert all(len(check.prompt) <= 255 for check in sheet.data_validations.dataValidation)
