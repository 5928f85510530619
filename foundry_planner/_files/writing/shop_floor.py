"""The sheets for the shop floor: the shift list, the setters' list, the weekly load and the stock."""

from bisect import bisect_right
from dataclasses import replace
from typing import Any

from openpyxl import Workbook

from foundry_planner._files import layout
from foundry_planner._files.writing.look import (
    DATE_WITH_WEEKDAY,
    HAIRLINE,
    HEADING,
    MUTED,
    NAVY,
    RULE,
    TEXT,
    WHOLE,
    Look,
)
from foundry_planner._files.writing.page import Page, day_value
from foundry_planner._files.writing.table import NAME, NUMBER, SheetColumn, put_table
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.listing import Holds, ListColumn, Listing
from foundry_planner._model.shop_floor.stock_levels import deliveries, stock_levels
from foundry_planner._model.shop_floor.weekly_load import ABOUT_LOAD, WeeklyLoad
from foundry_planner._model.shop_floor.work_lists import setters_list, shift_list, whole_plan
from foundry_planner._text import tr

_MOST_SHIFT_LINES = 2000
"""A month of the paper's size fits. A large plant's would make every save many times as slow."""
_LOOKS = {
    Holds.TEXT: NAME,
    Holds.DAY: NUMBER,
    Holds.WHOLE: replace(NUMBER, number_format=WHOLE),
    Holds.HOURS: replace(NUMBER, number_format="#,##0.0"),
    Holds.BLANK: Look(left=HAIRLINE, right=HAIRLINE),
}
_NOTE = Look(italic=True, ink=MUTED, wrap=True)


def add_shop_floor(book: Workbook, result: Result) -> None:
    for add in (_add_shift_list, _add_setters_list, _add_weekly_load, _add_stock_outlook):
        add(book, result)


def _add_shift_list(book: Workbook, result: Result) -> None:
    problem = result.problem
    listing = shift_list(result, whole_plan(problem))
    tasks = shown = listing.records
    if len(tasks) > _MOST_SHIFT_LINES:
        last_day = max(tasks[_MOST_SHIFT_LINES].day - 1, tasks[0].day + 1)
        shown = tasks[: bisect_right(tasks, last_day, key=lambda task: task.day)]
    page = Page(book, layout.SHIFT_LIST, tab=NAVY)
    _put_listing(page, problem, replace(listing, records=shown), grouped_by=("day", "machine"))
    if len(shown) < len(tasks):
        note = tr(
            "This list ends with {day}. The window shows and prints the list for any day.",
            day=day_of(problem, shown[-1].day),
        )
        page.put_across(len(shown) + 3, 1, len(listing.columns), note, _NOTE)


def _add_setters_list(book: Workbook, result: Result) -> None:
    listing = setters_list(result, whole_plan(result.problem))
    _put_listing(Page(book, layout.SETTERS_LIST, tab=NAVY), result.problem, listing, grouped_by=("day",))


def _add_stock_outlook(book: Workbook, result: Result) -> None:
    listing = deliveries(stock_levels(result))
    _put_listing(Page(book, layout.STOCK_OUTLOOK, tab=NAVY), result.problem, listing, grouped_by=("product",))


def _add_weekly_load(book: Workbook, result: Result) -> None:
    """Three rows for each department, of which the first is the heat map."""
    load, page = WeeklyLoad(result), Page(book, layout.WEEKLY_LOAD, tab=NAVY)
    weeks = range(len(load.weeks))
    page.set_width(1, min(40, max([14, *(len(name) + 4 for name in load.departments)])))
    page.set_width(2, 20)
    page.put(1, 1, layout.Heading.DEPARTMENT, HEADING)
    page.put(1, 2, None, HEADING)
    for week in weeks:
        page.set_width(3 + week, 18)
        page.put(1, 3 + week, load.week_title(week), replace(HEADING, align="right"))
    share = replace(NUMBER, bold=True, number_format="0%", top=RULE)
    for department, name in enumerate(load.departments):
        row = 2 + 3 * department
        page.put(row, 1, name, Look(bold=True, number_format=TEXT, top=RULE))
        page.put(row, 2, tr("Load"), Look(top=RULE))
        page.put(row + 1, 2, tr("Hours needed"))
        page.put(row + 2, 2, tr("Hours open"))
        for week in weeks:
            cell = load.cell(department, week)
            look = replace(share, fill=cell.colour.removeprefix("#").upper())
            page.put(row, 3 + week, cell.percent if cell.share is None else round(cell.share, 4), look)
            page.put(row + 1, 3 + week, round(cell.needed, 2), _LOOKS[Holds.WHOLE])
            page.put(row + 2, 3 + week, round(cell.open, 2), _LOOKS[Holds.WHOLE])
    page.put_across(3 + 3 * len(load.departments), 1, 2 + min(len(weeks), 5), ABOUT_LOAD, _NOTE)
    page.sheet.freeze_panes = "C2"
    page.set_up_printing(landscape=True, pages_wide=len(weeks) // 15 + 1)


def _put_listing(page: Page, problem: Problem, listing: Listing[Any], *, grouped_by: tuple[str, ...]) -> None:
    """A line is ruled wherever one of the columns named in `grouped_by` changes."""
    columns, records = listing.columns, listing.records
    rows = [[_cell(problem, column, record) for column in columns] for record in records]
    groups = [
        [value for value, column in zip(row, columns, strict=True) if column.name in grouped_by]
        for row in rows
    ]
    put_table(
        page,
        [SheetColumn(column.heading, _LOOKS[column.holds]) for column in columns],
        rows,
        flagged={row for row, record in enumerate(records) if listing.is_flagged(record)},
        ruled={row for row in range(1, len(rows)) if groups[row] != groups[row - 1]},
        dates=DATE_WITH_WEEKDAY,
        filtered=True,
    )


def _cell(problem: Problem, column: ListColumn[Any], record: object) -> object:
    value = column.value(record)
    if value is None or column.holds is Holds.TEXT:
        return value
    if column.holds is Holds.DAY:
        return day_value(problem, value)
    return round(value) if column.holds is Holds.WHOLE else round(value, 2)
