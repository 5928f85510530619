"""Charts with a bar for each day, drawn from the columns of a sheet whose first column is the days."""

from openpyxl.chart import BarChart, LineChart, Reference
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import CharacterProperties, Font, Paragraph, ParagraphProperties, RegularTextRun

from foundry_planner._files.writing.look import FONT, INK, RED, in_language
from foundry_planner._files.writing.page import Page
from foundry_planner._model.problem import Problem

ROWS_A_CHART = 16
_CHART_CM = 20


def limit_line(page: Page, problem: Problem, column: int) -> LineChart:
    line = LineChart()
    line.add_data(Reference(page.sheet, column, 1, column, problem.days + 1), titles_from_data=True)
    line.series[0].graphicalProperties.line = LineProperties(solidFill=RED, w=22_000)
    line.series[0].smooth = False
    return line


def daily_bars(
    page: Page, problem: Problem, title: str, first_column: int, colours: tuple[str, ...]
) -> BarChart:
    """A stack a day, from one column for each colour."""
    last_row = problem.days + 1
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
    dates = "d" if problem.days <= 31 else in_language("d mmm")
    chart.x_axis.number_format = dates if problem.start_date else "0"
    chart.y_axis.number_format = "#,##0"
    chart.y_axis.scaling.min = 0
    assert chart.y_axis.majorGridlines is not None
    chart.y_axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill="D9DEE5"))
    return chart


def _lettering(size: int, *, bold: bool = False) -> ParagraphProperties:
    letters = CharacterProperties(sz=100 * size, b=bold, solidFill=INK, latin=Font(typeface=FONT))
    return ParagraphProperties(defRPr=letters)
