"""A workbook for the planner to fill in, with a note and a check on each column."""

from dataclasses import dataclass
from typing import Any

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from foundry_planner._files import layout
from foundry_planner._files.layout import Sheet
from foundry_planner._files.writing.inputs import add_inputs
from foundry_planner._files.writing.page import new_workbook
from foundry_planner._model.problem import SHIFTS_PER_DAY, Order, Problem, Product, numbered_machines
from foundry_planner._text import Message, tr

_LAST_ROW, _LAST_DEPARTMENT = 2000, "AZ"


@dataclass(frozen=True)
class _Check:
    """What Excel lets the planner type."""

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

_Note = tuple[Message, _Check]

# A sheet's last note also serves the columns after it, which are departments.
_COLUMNS: dict[Sheet, tuple[_Note, ...]] = {
    layout.ORDERS: (
        (Message("The order's name or number. Replace the example rows with your own."), _ANY),
        (
            Message("Optional: what is cast. If empty, the order's name. Orders may share a product."),
            _PRODUCT,
        ),
        (Message("Pieces ordered."), _POSITIVE),
        (Message("The day by whose end it is needed: a number from 1 or, given a start date, a date."), _DAY),
        (Message("Pieces a shift on one machine. The same in every row of a product."), _POSITIVE),
        (Message("Optional: the most machines that can hold the product at once. Empty: no limit."), _COUNT),
        (Message("Optional: if not all fits, a late order counts this many times. Empty: 1."), _POSITIVE),
    ),
    layout.DEPARTMENTS: (
        (Message("A group of identical machines. Give it a column in Specialization too."), _ANY),
        (Message("How many it has. They are called A-1, A-2 and so on, unless named."), _COUNT_OR_NONE),
    ),
    layout.SPECIALIZATION: (
        (Message("A row for each product. Products with no order may stay."), _ANY),
        (Message("A column for each department: 1 where it can make the product."), _MARK),
    ),
    layout.MACHINES: (
        (Message("Optional sheet. If you use it, list every machine by its own name."), _ANY),
        (Message("The machine's department."), _DEPARTMENT),
        (
            Message("Optional: what it was making the day before day 1. Going on costs no changeover."),
            _PRODUCT,
        ),
    ),
    layout.RATES: (
        (Message("Optional sheet. A row for each product whose rate depends on the department."), _PRODUCT),
        (Message("Pieces a shift in this department. Empty: the usual rate."), _POSITIVE),
    ),
    layout.CALENDAR: (
        (Message("Optional sheet. The first day, or a weekday such as Sunday for every week."), _ANY),
        (Message("The last day, or the last weekday. Weekdays need a start date."), _ANY),
        (Message("A machine or a department. Empty: the whole plant."), _ANY),
        (Message("Shifts a day; 0 is closed. Where lines overlap, the fewest hold."), _SHIFTS),
    ),
    layout.PINNED: (
        (Message("Optional sheet. A machine that must hold a product on certain days."), _ANY),
        (Message("The product. It must have an order."), _PRODUCT),
        (Message("The first day of the pin."), _DAY),
        (Message("The last day of the pin."), _DAY),
    ),
    layout.SETTINGS: (
        (Message("Every setting is optional."), _ANY),
        (Message("Empty: the usual value. Select a cell to see what it means."), _ANY),
    ),
}
_SETTINGS: tuple[_Note, ...] = (
    (Message("How many days to plan. Empty: up to the latest due day."), _COUNT),
    (
        Message("Each day must make at least this part of an even day's output. 0: no floor. Empty: 0.5."),
        _SHARE,
    ),
    (Message("The date of day 1. With it, days can be given as dates."), _DATE),
    (Message("The most changeovers that the setters can do in a day. Empty: no limit."), _COUNT),
    (Message("The day by which overdue orders are to be made, as a number. Empty: day 7."), _COUNT),
)


def template_workbook() -> Workbook:
    book = new_workbook()
    add_inputs(book, _example(), versioned=False)
    for sheet, notes in _COLUMNS.items():
        page = book[str(sheet.name)]
        for column in range(1, page.max_column + 1):
            note, check = notes[min(column, len(notes)) - 1]
            letter = get_column_letter(column)
            grows = sheet in (layout.SPECIALIZATION, layout.RATES) and column == page.max_column
            last = _LAST_DEPARTMENT if grows else letter
            _annotate(page, f"{letter}1", note)
            if sheet is not layout.SETTINGS:
                _validate(page, f"{letter}2:{last}{_LAST_ROW}", note, check)
    settings = book[str(layout.SETTINGS.name)]
    for row, (note, check) in enumerate(_SETTINGS, 2):
        _annotate(settings, f"A{row}", note)
        _validate(settings, f"B{row}", note, check)
    return book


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


def _annotate(page: Worksheet, cell: str, note: Message) -> None:
    page[cell].comment = Comment(str(note), "Foundry Planner", height=110, width=280)


def _validate(page: Worksheet, cells: str, note: Message, check: _Check) -> None:
    rule: dict[str, Any] = {"type": check.kind, "operator": check.operator}
    rule.update(zip(("formula1", "formula2"), check.limits, strict=False))
    if check.listed_in:
        names = f"{quote_sheetname(str(check.listed_in.name))}!$A$2:$A${_LAST_ROW}"
        # Only a warning, since the sheets may be filled in in any order.
        rule = {"type": "list", "formula1": names, "errorStyle": "warning"}
    validation = DataValidation(
        sqref=cells,
        allow_blank=True,
        showInputMessage=True,
        prompt=str(note),
        showErrorMessage=check.expected is not None,
        error=str(check.expected or ""),
        **rule,
    )
    page.add_data_validation(validation)
