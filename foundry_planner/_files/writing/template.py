"""A workbook for the planner to fill in, with a note and a check on each column."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from foundry_planner._files import layout
from foundry_planner._files.layout import SheetLayout
from foundry_planner._files.writing.inputs import add_inputs, add_products
from foundry_planner._files.writing.page import Page, new_workbook
from foundry_planner._files.writing.table import NAME, SheetColumn, put_table
from foundry_planner._model import limits
from foundry_planner._model.first_month import FIRST_DEPARTMENT, USUAL_WEEK, weekly_calendar
from foundry_planner._model.inputs import tables
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.kinds import (
    Amount,
    Choice,
    Date,
    DayNumber,
    Flag,
    Kind,
    Name,
    Refers,
    Share,
    Sizes,
    Whole,
)
from foundry_planner._model.problem import Order, Problem, Product, numbered_machines
from foundry_planner._text import Message, tr

_LAST_ROW, _LAST_DEPARTMENT = 2000, "AZ"


@dataclass(frozen=True)
class _Check:
    """A rule by which Excel judges what the planner types."""

    expected: Message | None = None
    kind: str | None = None
    operator: str | None = None
    limits: tuple[float | str, ...] = ()
    listed_in: SheetLayout | None = None
    """Offers the names in that sheet's first column."""


_ANY = _Check()
_POSITIVE = _Check(Message("Enter a number above 0."), "decimal", "greaterThan", (0,))
_COUNT_OR_NONE = _Check(Message("Enter a whole number, 0 or more."), "whole", "greaterThanOrEqual", (0,))
_DAY = _Check(Message("Enter a day's number or a date."), "whole", "between", (-9999, 2_958_465))
_DATE = _Check(Message("Enter a date."), "date", "greaterThan", (36_526,))
_MARK = _Check(Message("Enter 1, or leave the cell empty."), "whole", "between", (0, 1))
_PRODUCT = _Check(Message("This product has no row in Specialization yet."), listed_in=layout.SPECIALIZATION)
_DEPARTMENT = _Check(Message("This department has no row in Departments yet."), listed_in=layout.DEPARTMENTS)


class _Note(NamedTuple):
    """What a column or a setting is for, and what may be typed into it."""

    text: Message
    check: _Check


_MATRICES = (layout.SPECIALIZATION, layout.RATES)

# These sheets have no declared fields. The last note of a matrix serves each department's column.
_OTHER_COLUMNS: dict[SheetLayout, tuple[_Note, ...]] = {
    layout.DEPARTMENTS: (
        _Note(Message("A group of identical machines. Give it a column in Specialization too."), _ANY),
        _Note(Message("How many it has. They are called A-1, A-2 and so on, unless named."), _COUNT_OR_NONE),
    ),
    layout.SPECIALIZATION: (
        _Note(Message("A row for each product. Products with no order may stay."), _ANY),
        _Note(Message("A column for each department: 1 where it can make the product."), _MARK),
    ),
    layout.RATES: (
        _Note(
            Message("Optional sheet. A row for each product whose rate depends on the department."), _PRODUCT
        ),
        _Note(Message("Pieces a shift in this department. Empty: the usual rate."), _POSITIVE),
    ),
    layout.NOT_MADE_HERE: (
        _Note(Message("Optional sheet. Lines for these parts are left out of every order list."), _PRODUCT),
    ),
    layout.SETTINGS: (
        _Note(Message("Every setting is optional."), _ANY),
        _Note(Message("Empty: the usual value. Select a cell to see what it means."), _ANY),
    ),
}


def template_workbook(listed: Problem | None = None) -> Workbook:
    """With `listed`, an order list as it was read, it is the plant that the list lacks."""
    book = new_workbook()
    if listed:
        _add_plant_for(book, listed)
    else:
        add_inputs(book, _example(), versioned=False)
    last_row = _LAST_ROW + (len(listed.products) if listed else 0)
    for sheet, notes in _OTHER_COLUMNS.items():
        if str(sheet.name) in book:
            _explain_columns(book[str(sheet.name)], notes, last_row, sheet)
    for table in tables.TABLES:
        if str(table.title) in book:
            page = book[str(table.title)]
            _explain_columns(page, _notes_on(page, table), last_row)
    settings = book[str(layout.SETTINGS.name)]
    for row, note in enumerate(map(_note_on, tables.SETTINGS.values()), 2):
        _annotate(settings, f"A{row}", note)
        _validate(settings, f"B{row}", note, last_row)
    return book


def _notes_on(page: Worksheet, table: tables.InputTable) -> tuple[_Note, ...]:
    """The orders have columns of the products', and the products one of the stock's."""
    fields = {str(field.label): field for field in (*tables.PRODUCTS.fields.values(), *table.fields.values())}
    fields[str(layout.Heading.STOCK)] = tables.STOCK.fields["opening"]
    return tuple(_note_on(fields[str(heading.value)]) for heading in page[1])


def _note_on(field: Field) -> _Note:
    return _Note(field.help, _check_of(field.kind))


def _check_of(kind: Kind) -> _Check:
    match kind:
        case Name(Refers.PRODUCT):
            return _PRODUCT
        case Name(Refers.DEPARTMENT):
            return _DEPARTMENT
        case Whole(least, most):
            expected = Message("Enter a whole number from {least} to {most}.", least=least, most=most)
            return _Check(expected, "whole", "between", (least, most))
        case Sizes():
            return _ANY
        case Amount(least=least, most=most) if least > 0 and most == limits.LARGEST:
            return _POSITIVE
        case Amount(least=least, most=most) | Share(least, most):
            expected = Message("Enter a number from {least} to {most}.", least=least, most=most)
            return _Check(expected, "decimal", "between", (least, most))
        case Choice(options):
            labels = ",".join(str(option.label) for option in options)
            return _Check(kind.expected, "list", limits=(f'"{labels}"',))
        case DayNumber():
            return _DAY
        case Date():
            return _DATE
        case Flag():
            return _MARK
    return _ANY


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
    book.remove(book[str(layout.PRODUCTS.name)])
    add_products(book, replace(plant, products=listed.products), every_column=True)
    put_table(Page(book, layout.NOT_MADE_HERE), [SheetColumn(layout.Heading.PRODUCT, NAME, 15)], [])
    for place, sheet in enumerate((layout.PRODUCTS, layout.NOT_MADE_HERE), 1):
        page = book[str(sheet.name)]
        book.move_sheet(page, place - book.index(page))


def _explain_columns(
    page: Worksheet, notes: tuple[_Note, ...], last_row: int, sheet: SheetLayout | None = None
) -> None:
    for column in range(1, page.max_column + 1):
        note = notes[min(column, len(notes)) - 1]
        letter = get_column_letter(column)
        _annotate(page, f"{letter}1", note)
        if sheet is not layout.SETTINGS:
            grows = sheet in _MATRICES and column == page.max_column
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
