"""The sheets of a saved plan, in order."""

from openpyxl import Workbook

from foundry_planner._files import layout
from foundry_planner._files.writing.inputs import add_inputs
from foundry_planner._files.writing.ownership import sign
from foundry_planner._files.writing.page import new_workbook
from foundry_planner._model.result import Result


def plan_workbook(result: Result) -> Workbook:
    book = new_workbook()
    if result.plan.runs or result.algorithm:
        _add_plan(book, result)
    add_inputs(book, result.problem, versioned=True)
    sign(book, growing=[str(sheet.name) for sheet in (layout.SPECIALIZATION, layout.RATES, layout.SCHEDULE)])
    return book


def _add_plan(book: Workbook, result: Result) -> None:
    # Imported here, so that saving a bare problem need not wait for pandas.
    from foundry_planner._files.writing.daily import add_daily_output
    from foundry_planner._files.writing.fulfilment import add_fulfilment
    from foundry_planner._files.writing.runs import add_runs
    from foundry_planner._files.writing.schedule import add_schedule
    from foundry_planner._files.writing.summary import add_summary

    for add in (add_summary, add_schedule, add_runs, add_fulfilment, add_daily_output):
        add(book, result)
