"""The `Schedule` sheet of a day plan, which is the plan itself."""

import datetime as dt
import math
from dataclasses import dataclass, field, replace
from functools import cache

from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from foundry_planner._files import layout
from foundry_planner._files.writing.errors import OutputError
from foundry_planner._files.writing.look import (
    HAIRLINE,
    HEADING,
    MUTED,
    NAVY,
    PALE_BLUE,
    RULE,
    TEXT,
    TITLE,
    Look,
)
from foundry_planner._files.writing.marks import LEGEND, Mark, look_of, marks_of
from foundry_planner._files.writing.page import Page, day_value, lines_needed
from foundry_planner._files.writing.period import period_of
from foundry_planner._model.palette import product_colour
from foundry_planner._model.result import Result
from foundry_planner._text import Message, current_language

_HEADING_ROW = layout.SCHEDULE_HEADING_ROW
_LEGEND_ROW, _MONTH_ROW, _WEEKDAY_ROW = range(_HEADING_ROW - 3, _HEADING_ROW)
_FIRST_DAY_COLUMN = len(layout.SCHEDULE.headings) + 1
_DAYS_OUTSIDE = 1000
"""The most days beyond the horizon that get a column."""
_NARROWEST_DAY, _WIDEST_DAY = 4.8, 14.0
_PAGE_WIDTH, _PAGE_ROWS = 220, 40
"""Characters across and machines down a printed page, at the smallest scale that is still legible."""


@dataclass
class ScheduleRow:
    """This is one row of the schedule: a machine, and what it holds."""

    machine: str
    department: str | None
    products: dict[int, str] = field(default_factory=dict)
    """By day."""


def add_schedule(book: Workbook, result: Result) -> None:
    days = _days(result)
    rows = _rows(result)
    marks = marks_of(result)
    page = Page(book, layout.SCHEDULE, tab=NAVY)

    longest = max((len(run.product) for run in result.plan.runs), default=0)
    day_width = min(_WIDEST_DAY, max(_NARROWEST_DAY, longest * 1.1 + 1))
    for column in range(_FIRST_DAY_COLUMN, _FIRST_DAY_COLUMN + len(days)):
        page.set_width(column, day_width)
    put_names(page, rows)
    _put_headings(page, result, days)
    put_legend(page, set(marks.values()))
    wrap = longest * 1.1 + 1 > _WIDEST_DAY
    _put_products(page, result, rows, days, marks, wrap)

    page.sheet.freeze_panes = f"{get_column_letter(_FIRST_DAY_COLUMN)}{_HEADING_ROW + 1}"
    page.sheet.print_title_rows = f"1:{_HEADING_ROW}"
    page.sheet.print_title_cols = f"A:{get_column_letter(_FIRST_DAY_COLUMN - 1)}"
    room = _PAGE_WIDTH - sum(map(page.width_of, range(1, _FIRST_DAY_COLUMN)))
    page.set_up_printing(landscape=True, pages_wide=math.ceil(len(days) * day_width / room))
    if len(rows) <= _PAGE_ROWS and not wrap:
        page.sheet.page_setup.fitToHeight = 1


def _days(result: Result) -> list[int]:
    """The horizon, and any days outside it on which the plan has a run."""
    problem = result.problem
    days = set(range(1, problem.days + 1))
    for run in result.plan.runs:
        if not -_DAYS_OUTSIDE < run.first_day <= run.last_day <= problem.days + _DAYS_OUTSIDE:
            raise OutputError(
                Message(
                    "The plan cannot be saved: a sheet cannot hold {product} on {machine} from day {first} "
                    "to day {last}.",
                    product=run.product,
                    machine=run.machine,
                    first=run.first_day,
                    last=run.last_day,
                )
            )
        days.update(range(run.first_day, run.last_day + 1))
    return sorted(days)


def _rows(result: Result) -> list[ScheduleRow]:
    """A row a machine, and more where its runs overlap."""
    lanes = {m.name: [ScheduleRow(m.name, m.department)] for m in result.problem.machines}
    for run in result.plan.runs:
        rows = lanes.setdefault(run.machine, [ScheduleRow(run.machine, None)])
        # Runs come in order of their first day, so a row that is free then stays free.
        free = next((row for row in rows if run.first_day not in row.products), None)
        if free is None:
            rows.append(free := ScheduleRow(run.machine, rows[0].department))
        free.products.update(dict.fromkeys(range(run.first_day, run.last_day + 1), run.product))
    return [row for rows in lanes.values() for row in rows]


def put_names(page: Page, rows: list[ScheduleRow]) -> None:
    names: list[list[str | None]] = [[row.machine for row in rows], [row.department for row in rows]]
    for column, (heading, values) in enumerate(zip(layout.SCHEDULE.headings, names, strict=True), 1):
        page.set_width(column, min(30, max(len(str(text)) for text in (heading, *values)) * 1.1 + 3))
        page.put(_HEADING_ROW, column, heading, HEADING)
        look = Look(bold=column == 1, fill=PALE_BLUE, number_format=TEXT, shrink=True, bottom=HAIRLINE)
        for r, value in enumerate(values):
            page.put(_HEADING_ROW + 1 + r, column, value, _ruled(look, rows, r))


def _put_headings(page: Page, result: Result, days: list[int]) -> None:
    page.put(1, 1, layout.SCHEDULE.name, TITLE)
    page.put(1, _FIRST_DAY_COLUMN, period_of(result.problem), Look(size=11, ink=MUTED))
    page.fit_row(1, 1, TITLE.size)
    heading = replace(HEADING, align="center", wrap=False, shrink=True)
    language = current_language()
    for column, day in enumerate(days, _FIRST_DAY_COLUMN):
        value = day_value(result.problem, day)
        dated = isinstance(value, dt.date)
        page.put(_HEADING_ROW, column, value, replace(heading, number_format="d" if dated else "0"))
        if isinstance(value, dt.date):
            look = Look(size=9, align="center", fill=PALE_BLUE, shrink=True)
            page.put(_WEEKDAY_ROW, column, language.weekday(value.isoweekday(), short=True), look)
            # Named each week, so that it is in view wherever the sheet is scrolled or cut.
            if day == 1 or value.day == 1 or value.isoweekday() == 1:
                month = language.month(value.month, short=True)
                page.put(_MONTH_ROW, column, month, replace(look, fill=None, bold=True, ink=NAVY))
    if not result.problem.start_date:
        page.sheet.row_dimensions[_MONTH_ROW].height = page.sheet.row_dimensions[_WEEKDAY_ROW].height = 3


def put_legend(page: Page, used: set[Mark]) -> None:
    """A sample of each mark that the sheet has."""
    column = _FIRST_DAY_COLUMN
    for mark, label in LEGEND.items():
        if any(mark in marks for marks in used):
            span = 1
            while sum(map(page.width_of, range(column, column + span))) < len(str(label)) + 2:
                span += 1
            page.put_across(_LEGEND_ROW, column, column + span - 1, label, look_of(mark, PALE_BLUE))
            column += span


def _put_products(
    page: Page,
    result: Result,
    rows: list[ScheduleRow],
    days: list[int],
    marks: dict[tuple[str, int], Mark],
    wrap: bool,
) -> None:
    @cache
    def look(mark: Mark, product: str | None, last_of_department: bool) -> Look:
        colour = product_colour(result.problem, product).lstrip("#") if product is not None else None
        look = replace(look_of(mark, colour), wrap=wrap, shrink=not wrap)
        return replace(look, bottom=RULE) if last_of_department and look.bottom == HAIRLINE else look

    for r, row in enumerate(rows):
        for column, day in enumerate(days, _FIRST_DAY_COLUMN):
            product = row.products.get(day)
            mark = marks.get((row.machine, day), Mark.NONE if product is None else Mark.BROKEN)
            page.put(_HEADING_ROW + 1 + r, column, product, look(mark, product, ends_department(rows, r)))
        lines = [lines_needed(name, _WIDEST_DAY) for name in set(row.products.values()) if wrap]
        page.fit_row(_HEADING_ROW + 1 + r, max(lines, default=1))


def ends_department(rows: list[ScheduleRow], r: int) -> bool:
    return r + 1 == len(rows) or rows[r + 1].department != rows[r].department


def _ruled(look: Look, rows: list[ScheduleRow], r: int) -> Look:
    return replace(look, bottom=RULE) if ends_department(rows, r) else look
