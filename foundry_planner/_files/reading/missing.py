"""Says why a table was not found, and what it should look like."""

from collections.abc import Sequence
from itertools import islice

from foundry_planner._files import layout
from foundry_planner._files.reading.grids.sheet import Book, Sheet
from foundry_planner._files.reading.headings import assign, meaning_of
from foundry_planner._files.reading.log import quote
from foundry_planner._files.reading.options import MAPPABLE_COLUMNS, TableNotFound
from foundry_planner._files.reading.table import Table
from foundry_planner._model.faults import Fault
from foundry_planner._text import Message, Names

_SHEETS = {
    "orders": layout.ORDERS,
    "departments": layout.DEPARTMENTS,
    "specialization": layout.SPECIALIZATION,
    "settings": layout.SETTINGS,
    "machines": layout.MACHINES,
    "rates": layout.RATES,
    "calendar": layout.CALENDAR,
    "pins": layout.PINNED,
    "products": layout.OTHER_PRODUCTS,
    "dies": layout.OTHER_PRODUCTS,
    "stock": layout.STOCK,
    "made": layout.MADE,
    "mounted_today": layout.MOUNTED_TODAY,
    "even_output": layout.EVEN_OUTPUT,
    "schedule": layout.SCHEDULE,
}
_NOT_FOUND = {
    "orders": Message("No orders table was found; expected headings such as Order, Quantity, Due and Rate."),
    "departments": Message("No departments table was found; expected the headings Department and Machines."),
    "specialization": Message(
        "No specialization table was found; expected the heading Product and a column for each "
        "department, or the headings Product and Department."
    ),
}
_ROWS_SEARCHED = 200


def unrecognised(books: Sequence[Book], kind: str, sheet: Sheet | None = None) -> TableNotFound:
    """With a `sheet`, the table was to be on it."""
    if sheet:
        headings: tuple[Message, ...] = _SHEETS[kind].headings
        if kind == "rates":
            headings += (Message("a column for each department"),)
        elif kind == "schedule":
            headings += (Message("a column for each day"),)
        message = Message(
            "The headings on this sheet were not recognised; expected {headings}. "
            "To have the sheet passed over, rename it.",
            headings=Names(headings),
        )
        return TableNotFound([Fault(message, cells=(sheet.line(next(iter(sheet.rows)))[0].address,))], kind)
    faults = [Fault(_NOT_FOUND[kind], cells=tuple(book.path.name for book in books))]
    if kind == "orders":
        faults += _nearest_headings(books)
    return TableNotFound(faults, kind)


def several_sheets(tables: Sequence[Table]) -> TableNotFound:
    kind = tables[0].kind
    message = Message(
        "Several sheets hold a table like {table}. "
        "Name the sheet that is meant “{table}”, or remove the others.",
        table=_SHEETS[kind].name,
    )
    cells = tuple(next(iter(table.columns.values())).address for table in tables)
    return TableNotFound([Fault(message, cells=cells)], kind)


def _nearest_headings(books: Sequence[Book]) -> list[Fault]:
    """The row that comes closest to heading a list of orders, if any comes close."""
    columns = MAPPABLE_COLUMNS["orders"]
    lines = [
        sheet.line(row)
        for book in books
        for sheet in book.sheets
        for row in islice(sheet.rows, _ROWS_SEARCHED)
    ]
    for line in lines:
        found = assign([(cell, meaning_of(cell)) for cell in line], [column.field for column in columns])
        if "product" in found:
            found.setdefault("order", found["product"])
        missing = [column.label for column in columns if column.required and column.field not in found]
        if len(missing) == 1:
            message = Message(
                "This row has no heading that means {missing}. It has: {headings}.",
                missing=missing[0],
                headings=Names(tuple(quote(cell) for cell in line)),
            )
            return [Fault(message, cells=(line[0].address,))]
    return []
