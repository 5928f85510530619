"""A workbook belongs to no one language."""

import re
from dataclasses import replace

import pytest
from openpyxl import load_workbook

from foundry_planner._files import layout
from foundry_planner._files.reading import read_files
from foundry_planner._files.writing import write_plan, write_template
from foundry_planner._model.problem import CalendarEntry, Machine, Order, Pin, Product
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.result import Result
from foundry_planner._solvers.solve import solve
from foundry_planner._text import use_language
from foundry_planner._text.catalog import load_language
from tests.russian.latin import english_in

SHEETS = (*layout.INPUT_SHEETS, layout.SCHEDULE, *layout.REPORT_SHEETS)
BOTH_WAYS = pytest.mark.parametrize(("first", "second"), [("ru", "en"), ("en", "ru")])


def speak(code):
    use_language(load_language(code))


def texts_of(path):
    for sheet in load_workbook(path):
        yield sheet.title
        yield from (
            text or ""
            for check in sheet.data_validations.dataValidation
            for text in (check.prompt, check.error)
        )
        for row in sheet.iter_rows():
            yield from (cell.value for cell in row if cell.data_type == "s")
            yield from (cell.comment.text for cell in row if cell.comment)


@pytest.fixture
def replanned(month, plan):
    return Result(problem=replace(month, actuals=actuals_from_plan(month, plan, 4)), plan=plan)


@BOTH_WAYS
@pytest.mark.parametrize("dated", [True, False])
def test_a_plan_saved_in_one_language_opens_whole_in_the_other(tmp_path, replanned, first, second, dated):
    problem = replanned.problem
    if not dated:
        problem = replace(problem, start_date=None, calendar=problem.calendar[-1:])
    speak(first)
    write_plan(tmp_path / "plan.xlsx", Result(problem=problem, plan=replanned.plan))
    own_notices = read_files([tmp_path / "plan.xlsx"]).notices
    speak(second)
    reading = read_files([tmp_path / "plan.xlsx"])
    assert (reading.problem, reading.plan, reading.saved_by_us) == (problem, replanned.plan, True)
    assert reading.notices == own_notices
    assert not any("Passed over" in notice.template for notice in own_notices)


@BOTH_WAYS
def test_saving_over_it_in_the_other_language_leaves_each_sheet_once(tmp_path, replanned, first, second):
    for code in (first, second):
        speak(code)
        write_plan(tmp_path / "plan.xlsx", replanned)
    write_plan(tmp_path / "fresh.xlsx", replanned)
    assert (
        load_workbook(tmp_path / "plan.xlsx").sheetnames == load_workbook(tmp_path / "fresh.xlsx").sheetnames
    )


def test_russian_names_of_sheets_and_columns_are_distinct_and_fit_excel():
    speak("ru")
    names = [str(sheet.name) for sheet in SHEETS]
    assert [name for name in names if not re.fullmatch(r"[^\\/?*\[\]:']{1,31}", name)] == []
    for group in (names, *(sheet.headings for sheet in SHEETS)):
        assert len({str(name).casefold() for name in group}) == len(group)


def test_a_saved_plan_holds_no_english(tmp_path, month):
    speak("ru")
    result = solve(month, "greedy")
    write_plan(tmp_path / "plan.xlsx", result)
    assert result.reasons
    codes = {result.algorithm, result.status.value}  # As in JSON and on the command line.
    assert english_in(set(texts_of(tmp_path / "plan.xlsx")) - codes) == []


@pytest.fixture
def template(tmp_path):
    speak("ru")
    write_template(tmp_path / "month.xlsx")
    return tmp_path / "month.xlsx"


def test_the_template_holds_no_english_and_no_prompt_too_long_for_excel(template):
    assert english_in(texts_of(template)) == []
    assert max(map(len, texts_of(template))) <= 255


@pytest.mark.parametrize("code", ["ru", "en"])
def test_the_template_is_read_once_filled_in(template, code):
    book = load_workbook(template)
    for name, row in {
        "Заказы": ["З-7", "Крышка", "1 500", "12.03.2027", "42,5", 1, 2],
        "Специализация": ["Крышка", "да", None],
        "Нормы": ["Крышка", 40],
        "Календарь": ["воскресенье", "воскресенье", None, 0],
        "Закреплено": ["Первая", "Крышка", 2, "3 марта 2027"],
    }.items():
        book[name].append(row)
    for row in (["Первая", "A", "Крышка"], ["Вторая", "A"], ["Третья", "B"]):
        book["Машины"].append(row)
    typed = {"Альфа": "0,3", "Дата начала": "01.03.2027", "Переналадок в день": 2, "Срок для просроченных": 4}
    for label, value in book["Параметры"].iter_rows(max_col=2):
        value.value = typed.get(label.value, value.value)
    book.save(template)

    speak(code)
    reading = read_files([template])
    problem = reading.problem
    assert reading.notices == ()
    assert (problem.alpha, problem.changeovers_per_day, problem.backlog_due) == (0.3, 2, 4)
    assert problem.orders[-1] == Order("З-7", "Крышка", 1500, 12, 2)
    assert problem.products[-1] == Product("Крышка", 42.5, ("A",), 1, (("A", 40),))
    assert problem.machines[0] == Machine("Первая", "A", "Крышка")
    assert problem.calendar == (CalendarEntry(7, 7, 0, weekly=True),)
    assert problem.pins == (Pin("Первая", "Крышка", 2, 3),)
