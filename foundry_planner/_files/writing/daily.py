"""The `Daily output` sheet and its charts."""

from dataclasses import replace

from openpyxl import Workbook
from openpyxl.chart import BarChart
from openpyxl.utils import get_column_letter

from foundry_planner._files import layout
from foundry_planner._files.layout import Heading
from foundry_planner._files.writing.charts import ROWS_A_CHART, daily_bars, limit_line
from foundry_planner._files.writing.look import NAVY
from foundry_planner._files.writing.page import Page
from foundry_planner._files.writing.report import FIGURE, as_days, put_frame, rows_where
from foundry_planner._files.writing.table import NUMBER, SheetColumn
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.frames import DEPARTMENT_OUTPUT
from foundry_planner._model.result import Result
from foundry_planner._text import tr

_STACK_COLOURS = ("4C78A8", "9ECAE9", "59A89C", "F2C46D", "9C86B8", "BAB0AC")
"""With more departments than these, only the total is shown."""
_FLOOR_FORMAT = "#,##0.0"
_PIECES = replace(NUMBER, number_format="#,##0;-#,##0")
"""Shown whole, while the cell keeps the fraction that a rate gives, so that the days add up."""
_OUTPUT, _FLOOR, _CHANGEOVERS, _FIRST_DEPARTMENT = 2, 3, 5, 6
"""The sheet's columns that the charts read."""


def add_daily_output(book: Workbook, result: Result) -> None:
    frame = result.daily_frame()
    frame["day"] = as_days(result.problem, frame["day"])
    is_short = frame["below_floor"] > 0
    frame["below_floor"] = frame["below_floor"].where(is_short)
    columns = {
        "day": SheetColumn(Heading.DAY, NUMBER),
        "output": SheetColumn(tr("Output"), _PIECES),
        "floor": SheetColumn(tr("Floor"), replace(NUMBER, number_format=_FLOOR_FORMAT)),
        "below_floor": SheetColumn(tr("Below floor"), replace(NUMBER, number_format=_FLOOR_FORMAT)),
        "changeovers": SheetColumn(tr("Changeovers"), FIGURE),
    }
    departments = detail_of(result.evaluation).departments
    stacked = len(departments) if 1 < len(departments) <= len(_STACK_COLOURS) else 0
    for name in departments[:stacked]:
        columns[DEPARTMENT_OUTPUT + name] = SheetColumn(name, _PIECES)

    page = Page(book, layout.DAILY_OUTPUT, tab=NAVY)
    put_frame(page, frame, columns, flagged=rows_where(is_short), filtered=False)
    page.set_width(len(columns) + 1, 3)
    beside = get_column_letter(len(columns) + 2)
    page.sheet.add_chart(_output_chart(page, result, stacked), f"{beside}2")
    changeovers = daily_bars(page, result.problem, tr("Changeovers by day"), _CHANGEOVERS, (NAVY,))
    changeovers.legend = None
    if frame["changeovers"].max() < 6:
        changeovers.y_axis.majorUnit = 1
    page.sheet.add_chart(changeovers, f"{beside}{2 + ROWS_A_CHART}")
    page.set_up_printing(landscape=True)


def _output_chart(page: Page, result: Result, stacked: int) -> BarChart:
    first = _FIRST_DEPARTMENT if stacked else _OUTPUT
    chart = daily_bars(
        page, result.problem, tr("Daily output, in pieces"), first, _STACK_COLOURS[: stacked or 1]
    )
    chart += limit_line(page, result.problem, _FLOOR)
    return chart
