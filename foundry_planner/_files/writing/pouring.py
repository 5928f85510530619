"""The `Metal poured` sheet: each day's kilograms by alloy, against the melt's limits."""

from dataclasses import replace

from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from foundry_planner._files import layout
from foundry_planner._files.layout import Heading
from foundry_planner._files.writing.charts import ROWS_A_CHART, daily_bars, limit_line
from foundry_planner._files.writing.look import DATE_WITH_WEEKDAY, MUTED, NAVY
from foundry_planner._files.writing.page import Page, day_value
from foundry_planner._files.writing.report import FIGURE
from foundry_planner._files.writing.table import NAME, NUMBER, SheetColumn, put_table
from foundry_planner._model.result import Result
from foundry_planner._text import tr

_MOST_CHARTS = 6


def add_pouring(book: Workbook, result: Result) -> None:
    """Nothing, for a month with no weights and no limits."""
    problem, melt = result.problem, result.evaluation.melt
    if not melt:
        return
    days = range(1, problem.days + 1)
    columns = [SheetColumn(Heading.DAY, NUMBER)]
    cells: list[list[object]] = [[day_value(problem, day) for day in days]]
    poured_in = {}
    for pouring in melt:
        columns.append(SheetColumn(tr("{metal}, kg", metal=pouring.title), FIGURE))
        cells.append([round(kilograms) for kilograms in pouring.kilograms])
        poured_in[pouring] = len(columns)
        if pouring.limit is not None:
            columns.append(SheetColumn(tr("Limit, kg"), replace(FIGURE, ink=MUTED)))
            cells.append([pouring.limit] * problem.days)
    over = [", ".join(pouring.title for pouring in melt if day in pouring.days_over) or None for day in days]
    if any(over):
        columns.append(SheetColumn(tr("Over the limit"), NAME))
        cells.append([*over])

    page = Page(book, layout.POURING, tab=NAVY)
    flagged = {row for row, alloys in enumerate(over) if alloys}
    put_table(page, columns, zip(*cells, strict=True), flagged=flagged, dates=DATE_WITH_WEEKDAY)
    page.set_width(len(columns) + 1, 3)
    charted = [pouring for pouring in melt if pouring.limit is not None] or melt[-1:]
    for place, pouring in enumerate(charted[:_MOST_CHARTS]):
        title = tr("{metal}, kg", metal=pouring.title)
        chart = daily_bars(page, problem, title, poured_in[pouring], ("4C78A8",))
        if pouring.limit is None:
            chart.legend = None
        else:
            chart += limit_line(page, problem, poured_in[pouring] + 1)
        page.sheet.add_chart(chart, f"{get_column_letter(len(columns) + 2)}{2 + place * ROWS_A_CHART}")
    page.set_up_printing(landscape=True)
