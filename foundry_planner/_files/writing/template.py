"""A workbook for the planner to fill in, with a note and a check on each column."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from foundry_planner._files import layout
from foundry_planner._files.layout import Sheet
from foundry_planner._files.writing.inputs import add_inputs
from foundry_planner._files.writing.page import Page, new_workbook
from foundry_planner._files.writing.table import NAME, NUMBER, SheetColumn, put_table
from foundry_planner._model.first_month import FIRST_DEPARTMENT, USUAL_WEEK, weekly_calendar
from foundry_planner._model.problem import SHIFTS_PER_DAY, Order, Problem, Product, numbered_machines
from foundry_planner._text import Message, tr

_LAST_ROW, _LAST_DEPARTMENT = 2000, "AZ"


@dataclass(frozen=True)
class _Check:
    """A rule by which Excel judges what the planner types."""

    expected: Message | None = None
    kind: str | None = None
    operator: str | None = None
    limits: tuple[float, ...] = ()
    listed_in: Sheet | None = None
    """Offers the names in that sheet's first column."""


_ANY = _Check()
_POSITIVE = _Check(Message("Enter a number above 0."), "decimal", "greaterThan", (0,))
_COUNT = _Check(Message("Enter a whole number, 1 or more."), "whole", "greaterThanOrEqual", (1,))
_COUNT_OR_NONE = _Check(Message("Enter a whole number, 0 or more."), "whole", "greaterThanOrEqual", (0,))
_DAY = _Check(Message("Enter a day's number or a date."), "whole", "between", (-9999, 2_958_465))
_DATE = _Check(Message("Enter a date."), "date", "greaterThan", (36_526,))
_SHARE = _Check(Message("Enter a number from 0 to 1."), "decimal", "between", (0, 1))
_MARK = _Check(Message("Enter 1, or leave the cell empty."), "whole", "between", (0, 1))
_SHIFTS = _Check(Message("Enter 0, 1, 2 or 3."), "whole", "between", (0, SHIFTS_PER_DAY))
_PRODUCT = _Check(Message("This product has no row in Specialization yet."), listed_in=layout.SPECIALIZATION)
_DEPARTMENT = _Check(Message("This department has no row in Departments yet."), listed_in=layout.DEPARTMENTS)


class _Note(NamedTuple):
    """What a column or a setting is for, and what may be typed into it."""

    text: Message
    check: _Check


_PRODUCTS = replace(layout.OTHER_PRODUCTS, name=Message("Products"))
"""In a plant with no orders of its own, it lists them all."""

# A sheet's last note also serves the columns after it, which are departments.
_COLUMNS: dict[Sheet, tuple[_Note, ...]] = {
    layout.ORDERS: (
        _Note(Message("The order's name or number. Replace the example rows with your own."), _ANY),
        _Note(
            Message("Optional: what is cast. If empty, the order's name. Orders may share a product."),
            _PRODUCT,
        ),
        _Note(Message("Pieces ordered."), _POSITIVE),
        _Note(
            Message("The day by whose end it is needed: a number from 1 or, given a start date, a date."),
            _DAY,
        ),
        _Note(Message("Pieces a shift on one machine. The same in every row of a product."), _POSITIVE),
        _Note(
            Message("Optional: the most machines that can hold the product at once. Empty: no limit."), _COUNT
        ),
        _Note(
            Message("Optional: if not all fits, a late order counts this many times. Empty: 1."), _POSITIVE
        ),
    ),
    layout.DEPARTMENTS: (
        _Note(Message("A group of identical machines. Give it a column in Specialization too."), _ANY),
        _Note(Message("How many it has. They are called A-1, A-2 and so on, unless named."), _COUNT_OR_NONE),
    ),
    layout.SPECIALIZATION: (
        _Note(Message("A row for each product. Products with no order may stay."), _ANY),
        _Note(Message("A column for each department: 1 where it can make the product."), _MARK),
    ),
    layout.MACHINES: (
        _Note(Message("Optional sheet. If you use it, list every machine by its own name."), _ANY),
        _Note(Message("The machine's department."), _DEPARTMENT),
        _Note(
            Message("Optional: what it was making the day before day 1. Going on costs no changeover."),
            _PRODUCT,
        ),
    ),
    layout.RATES: (
        _Note(
            Message("Optional sheet. A row for each product whose rate depends on the department."), _PRODUCT
        ),
        _Note(Message("Pieces a shift in this department. Empty: the usual rate."), _POSITIVE),
    ),
    layout.CALENDAR: (
        _Note(Message("Optional sheet. The first day, or a weekday such as Sunday for every week."), _ANY),
        _Note(Message("The last day, or the last weekday. Weekdays need a start date."), _ANY),
        _Note(Message("A machine or a department. Empty: the whole plant."), _ANY),
        _Note(Message("Shifts a day; 0 is closed. Where lines overlap, the fewest hold."), _SHIFTS),
    ),
    layout.PINNED: (
        _Note(Message("Optional sheet. A machine that must hold a product on certain days."), _ANY),
        _Note(Message("The product. It must have an order."), _PRODUCT),
        _Note(Message("The first day of the pin."), _DAY),
        _Note(Message("The last day of the pin."), _DAY),
    ),
    _PRODUCTS: (
        _Note(Message("A row for each product. Give it a row in Specialization too."), _ANY),
        _Note(Message("Pieces a shift on one machine."), _POSITIVE),
        _Note(
            Message("Optional: the most machines that can hold the product at once. Empty: no limit."), _COUNT
        ),
    ),
    layout.NOT_MADE_HERE: (
        _Note(Message("Optional sheet. Lines for these parts are left out of every order list."), _PRODUCT),
    ),
    layout.SETTINGS: (
        _Note(Message("Every setting is optional."), _ANY),
        _Note(Message("Empty: the usual value. Select a cell to see what it means."), _ANY),
    ),
}
_SETTINGS: tuple[_Note, ...] = (
    _Note(Message("How many days to plan. Empty: up to the latest due day."), _COUNT),
    _Note(
        Message("Each day must make at least this part of an even day's output. 0: no floor. Empty: 0.5."),
        _SHARE,
    ),
    _Note(Message("The date of day 1. With it, days can be given as dates."), _DATE),
    _Note(Message("The most changeovers that the setters can do in a day. Empty: no limit."), _COUNT),
    _Note(Message("The day by which overdue orders are to be made, as a number. Empty: day 7."), _COUNT),
)


def template_workbook(listed: Problem | None = None) -> Workbook:
    """With `listed`, an order list as it was read, it is the plant that the list lacks."""
    book = new_workbook()
    if listed:
        _add_plant_for(book, listed)
    else:
        add_inputs(book, _example(), versioned=False)
    last_row = _LAST_ROW + (len(listed.products) if listed else 0)
    for sheet, notes in _COLUMNS.items():
        if str(sheet.name) in book:
            _explain_columns(book[str(sheet.name)], sheet, notes, last_row)
    settings = book[str(layout.SETTINGS.name)]
    for row, note in enumerate(_SETTINGS, 2):
        _annotate(settings, f"A{row}", note)
        _validate(settings, f"B{row}", note, last_row)
    return book


def _add_plant_for(book: Workbook, listed: Problem) -> None:
    """One department makes every product. Its machines, and the rates that the list lacks, are left empty."""
    plant = replace(
        listed,
        orders=(),
        products=tuple(Product(product.name, None, (FIRST_DEPARTMENT,)) for product in listed.products),
        departments=(FIRST_DEPARTMENT,),
        calendar=weekly_calendar(USUAL_WEEK),
        not_made_here=(),
    )
    add_inputs(book, plant, versioned=False)
    book.remove(book[str(layout.ORDERS.name)])
    book[str(layout.DEPARTMENTS.name)]["B2"].value = None
    products = [(product.name, product.rate, product.dies) for product in listed.products]
    for place, (sheet, rows) in enumerate(((_PRODUCTS, products), (layout.NOT_MADE_HERE, [])), 1):
        page = Page(book, sheet)
        looks = zip(sheet.headings, (NAME, NUMBER, NUMBER), strict=False)
        put_table(page, [SheetColumn(heading, look, 15) for heading, look in looks], rows)
        book.move_sheet(page.sheet, place - book.index(page.sheet))


def _explain_columns(page: Worksheet, sheet: Sheet, notes: tuple[_Note, ...], last_row: int) -> None:
    for column in range(1, page.max_column + 1):
        note = notes[min(column, len(notes)) - 1]
        letter = get_column_letter(column)
        _annotate(page, f"{letter}1", note)
        if sheet is not layout.SETTINGS:
            grows = sheet in (layout.SPECIALIZATION, layout.RATES) and column == page.max_column
            _validate(page, f"{letter}2:{_LAST_DEPARTMENT if grows else letter}{last_row}", note, last_row)


def _example() -> Problem:
    """Just enough to show the shape of each table that must be filled in."""
    first, second = tr("Example housing"), tr("Example bracket")
    return Problem(
        days=31,
        orders=(
            Order(tr("Example {number}", number=1), first, 6000, 31),
            Order(tr("Example {number}", number=2), second, 1500, 15),
        ),
        products=(Product(first, 45, ("A", "B")), Product(second, 50, ("B",), dies=1)),
        departments=("A", "B"),
        machines=numbered_machines("A", 2) + numbered_machines("B", 1),
    )


def _annotate(page: Worksheet, cell: str, note: _Note) -> None:
    page[cell].comment = Comment(str(note.text), "Foundry Planner", height=110, width=280)


def _validate(page: Worksheet, cells: str, note: _Note, last_row: int) -> None:
    check = note.check
    rule: dict[str, Any] = {"type": check.kind, "operator": check.operator}
    rule.update(zip(("formula1", "formula2"), check.limits, strict=False))
    if check.listed_in:
        names = f"{quote_sheetname(str(check.listed_in.name))}!$A$2:$A${last_row}"
        # Only a warning, since the sheets may be filled in in any order.
        rule = {"type": "list", "formula1": names, "errorStyle": "warning"}
    validation = DataValidation(
        sqref=cells,
        allow_blank=True,
        showInputMessage=True,
        prompt=str(note.text),
        showErrorMessage=check.expected is not None,
        error=str(check.expected or ""),
        **rule,
    )
    page.add_data_validation(validation)
