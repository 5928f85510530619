"""The `Daily output` sheet and its charts."""

from dataclasses import replace

from openpyxl import Workbook
from openpyxl.chart import BarChart, LineChart, Reference
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import CharacterProperties, Font, Paragraph, ParagraphProperties, RegularTextRun
from openpyxl.utils import get_column_letter

from foundry_planner._files import layout
from foundry_planner._files.layout import Heading
from foundry_planner._files.writing.look import FONT, INK, NAVY, RED, in_language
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
_OUTPUT, _FLOOR, _CHANGEOVERS, _FIRST_DEPARTMENT = 2, 3, 5, 6
"""The sheet's columns that the charts read."""
_CHART_CM = 20
_ROWS_A_CHART = 16


def add_daily_output(book: Workbook, result: Result) -> None:
    frame = result.daily_frame()
    frame["day"] = as_days(result.problem, frame["day"])
    is_short = frame["below_floor"] > 0
    frame["below_floor"] = frame["below_floor"].where(is_short)
    columns = {
        "day": SheetColumn(Heading.DAY, NUMBER),
        "output": SheetColumn(tr("Output"), FIGURE),
        "floor": SheetColumn(tr("Floor"), replace(NUMBER, number_format=_FLOOR_FORMAT)),
        "below_floor": SheetColumn(tr("Below floor"), replace(NUMBER, number_format=_FLOOR_FORMAT)),
        "changeovers": SheetColumn(tr("Changeovers"), FIGURE),
    }
    departments = detail_of(result.evaluation).departments
    stacked = len(departments) if 1 < len(departments) <= len(_STACK_COLOURS) else 0
    for name in departments[:stacked]:
        columns[DEPARTMENT_OUTPUT + name] = SheetColumn(name, FIGURE)

    page = Page(book, layout.DAILY_OUTPUT, tab=NAVY)
    put_frame(page, frame, columns, flagged=rows_where(is_short), filtered=False)
    page.set_width(len(columns) + 1, 3)
    beside = get_column_letter(len(columns) + 2)
    page.sheet.add_chart(_output_chart(page, result, stacked), f"{beside}2")
    changeovers = _bars(page, result, tr("Changeovers by day"), _CHANGEOVERS, (NAVY,))
    changeovers.legend = None
    if frame["changeovers"].max() < 6:
        changeovers.y_axis.majorUnit = 1
    page.sheet.add_chart(changeovers, f"{beside}{2 + _ROWS_A_CHART}")
    page.set_up_printing(landscape=True)


def _output_chart(page: Page, result: Result, stacked: int) -> BarChart:
    first = _FIRST_DEPARTMENT if stacked else _OUTPUT
    chart = _bars(page, result, tr("Daily output, in pieces"), first, _STACK_COLOURS[: stacked or 1])
    floor = LineChart()
    floor.add_data(Reference(page.sheet, _FLOOR, 1, _FLOOR, result.problem.days + 1), titles_from_data=True)
    floor.series[0].graphicalProperties.line = LineProperties(solidFill=RED, w=22_000)
    floor.series[0].smooth = False
    chart += floor
    return chart


def _bars(page: Page, result: Result, title: str, first_column: int, colours: tuple[str, ...]) -> BarChart:
    """A stack a day, from one column for each colour."""
    last_row = result.problem.days + 1
    chart = BarChart(grouping="stacked", overlap=100, gapWidth=35)
    values = Reference(page.sheet, first_column, 1, first_column + len(colours) - 1, last_row)
    chart.add_data(values, titles_from_data=True)
    chart.set_categories(Reference(page.sheet, 1, 2, 1, last_row))
    for series, colour in zip(chart.series, colours, strict=True):
        series.graphicalProperties = GraphicalProperties(solidFill=colour, ln=LineProperties(noFill=True))

    heading = Paragraph(pPr=_lettering(11, bold=True), r=[RegularTextRun(t=title)])
    chart.title = Title(tx=Text(rich=RichText(p=[heading])), overlay=False)
    chart.width, chart.height = _CHART_CM, 9.6
    chart.roundedCorners = False
    assert chart.legend is not None
    # Excel lays titles over the plot and hides axes, unless told not to.
    chart.legend.overlay = False
    chart.x_axis.delete = chart.y_axis.delete = False
    for part in (chart.x_axis, chart.y_axis, chart.legend):
        part.txPr = RichText(p=[Paragraph(pPr=_lettering(9), endParaRPr=CharacterProperties())])
    chart.legend.position = "b"
    chart.x_axis.axPos = "b"
    dates = "d" if result.problem.days <= 31 else in_language("d mmm")
    chart.x_axis.number_format = dates if result.problem.start_date else "0"
    chart.y_axis.number_format = "#,##0"
    chart.y_axis.scaling.min = 0
    assert chart.y_axis.majorGridlines is not None
    chart.y_axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill="D9DEE5"))
    return chart


def _lettering(size: int, *, bold: bool = False) -> ParagraphProperties:
    letters = CharacterProperties(sz=100 * size, b=bold, solidFill=INK, latin=Font(typeface=FONT))
    return ParagraphProperties(defRPr=letters)
