"""The sheets of a saved plan, in order."""

from openpyxl import Workbook
from openpyxl.worksheet.worksheet import Worksheet

from foundry_planner._files import layout
from foundry_planner._files.writing.inputs import add_inputs
from foundry_planner._files.writing.ownership import EditArea, sign
from foundry_planner._files.writing.page import new_workbook
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result

_LAST_ROW = 1_048_576


def plan_workbook(result: Result) -> Workbook:
    book = new_workbook()
    if result.plan.runs or result.algorithm:
        _add_plan(book, result)
    edit_areas = {sheet.title: _edit_area_of(sheet, result.problem) for sheet in book.worksheets}
    derived = _derived_columns(book, result.problem)
    add_inputs(book, result.problem, versioned=True)
    edit_areas[str(layout.ORDERS.name)] = EditArea(1, _LAST_ROW, book[str(layout.ORDERS.name)].max_column)
    growing = [str(sheet.name) for sheet in (layout.SPECIALIZATION, layout.RATES)]
    sign(book, layout.version_for(result.problem), growing=growing, edit_areas=edit_areas, derived=derived)
    return book


def _edit_area_of(sheet: Worksheet, problem: Problem) -> EditArea:
    """Of a plan's sheet. The schedule's legend may reach beyond its last day."""
    if sheet.title != str(layout.plan_sheet(problem).name):
        return EditArea()
    if problem.by_hour:
        return EditArea(1, _LAST_ROW, sheet.max_column)
    headings = [cell for cell in sheet[layout.SCHEDULE_HEADING_ROW] if cell.value is not None]
    return EditArea(layout.SCHEDULE_HEADING_ROW, sheet.max_row, len(headings))


def _derived_columns(book: Workbook, problem: Problem) -> dict[str, range]:
    """Of the sheet that is the plan: the grey columns of the runs, or the names ahead of the days."""
    sheet = layout.plan_sheet(problem)
    name, headed = str(sheet.name), len(sheet.headings)
    if name not in book:
        return {}
    if problem.by_hour:
        return {name: range(headed + 1, book[name].max_column + 1)}
    return {name: range(1, headed + 1)}


def _add_plan(book: Workbook, result: Result) -> None:
    # Imported here, so that saving a bare problem need not wait for pandas.
    from foundry_planner._files.writing.daily import add_daily_output
    from foundry_planner._files.writing.fulfilment import add_fulfilment
    from foundry_planner._files.writing.pouring import add_pouring
    from foundry_planner._files.writing.run_list import add_run_list
    from foundry_planner._files.writing.runs import add_runs
    from foundry_planner._files.writing.schedule import add_schedule
    from foundry_planner._files.writing.shift_picture import add_shift_picture
    from foundry_planner._files.writing.shop_floor import add_shop_floor
    from foundry_planner._files.writing.summary import add_summary

    of_its_kind = (add_shift_picture, add_run_list) if result.problem.by_hour else (add_schedule, add_runs)
    for add in (add_summary, *of_its_kind, add_fulfilment, add_daily_output, add_pouring, add_shop_floor):
        add(book, result)
