"""Says why a table was not found, and what it should look like."""

from collections.abc import Sequence
from itertools import islice

from foundry_planner._files import layout
from foundry_planner._files.reading.grids.sheet import Book, Cell, Sheet
from foundry_planner._files.reading.headings import list_roles_of
from foundry_planner._files.reading.log import quote
from foundry_planner._files.reading.options import ROLE_LABELS, ColumnMapping, SeveralSheets, TableNotFound
from foundry_planner._files.reading.table import Table, column_names
from foundry_planner._model.faults import Fault
from foundry_planner._model.names import name_key
from foundry_planner._text import Message, Names

TABLE_SHEETS = {
    "orders": layout.ORDERS,
    "departments": layout.DEPARTMENTS,
    "specialization": layout.SPECIALIZATION,
    "settings": layout.SETTINGS,
    "machines": layout.MACHINES,
    "rates": layout.RATES,
    "calendar": layout.CALENDAR,
    "pins": layout.PINNED,
    "products": layout.PRODUCTS,
    "routings": layout.ROUTINGS,
    "changeovers": layout.CHANGEOVERS,
    "melt": layout.MELT,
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
        headings: tuple[Message, ...] = TABLE_SHEETS[kind].headings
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
        faults += _nearest_headings(_top_lines(books))
    return TableNotFound(faults, kind)


def several_sheets(tables: Sequence[Table]) -> TableNotFound:
    kind = tables[0].kind
    message = Message(
        "Several sheets hold a table like {table}. "
        "Name the sheet that is meant “{table}”, or remove the others.",
        table=TABLE_SHEETS[kind].name,
    )
    return SeveralSheets([Fault(message, cells=tuple(table.corner.address for table in tables))], kind)


def unmet_choice(books: Sequence[Book], mapping: ColumnMapping) -> TableNotFound:
    """The planner has named a sheet or headings that the files lack."""
    sheets = [sheet for book in books for sheet in book.sheets if sheet.rows]
    named = [sheet for sheet in sheets if sheet.name == mapping.sheet]
    if mapping.sheet is not None and not named:
        names = Names(tuple(sheet.name for sheet in sheets), most=30)
        message = Message(
            "There is no sheet “{sheet}”. The sheets are: {sheets}.", sheet=mapping.sheet, sheets=names
        )
        return TableNotFound([Fault(message)], mapping.table)
    wanted = [name for _, name in mapping.columns if name]
    lines = [sheet.line(row) for sheet in named or sheets for row in islice(sheet.rows, _ROWS_SEARCHED)]
    if not wanted or not lines:
        faults = [Fault(_NOT_FOUND[mapping.table], cells=(mapping.sheet or "",)), *_nearest_headings(lines)]
        return TableNotFound(faults, mapping.table)

    def lacking(line: list[Cell]) -> list[str]:
        keys = {name_key(name) for name in column_names(line, line).values()}
        return [name for name in wanted if name_key(name) not in keys]

    nearest = min(lines, key=lambda line: (len(lacking(line)), -sum(bool(list_roles_of(c)) for c in line)))
    message = Message(
        "No column is headed {missing}. This row has: {headings}.",
        missing=Names(tuple(Message("“{text}”", text=name) for name in lacking(nearest) or wanted)),
        headings=Names(tuple(column_names(nearest, nearest).values()), most=40),
    )
    return TableNotFound([Fault(message, cells=(nearest[0].address,))], mapping.table)


def has_near_headings(books: Sequence[Book]) -> bool:
    """Whether some row lacks but one heading of a list of orders, and has an order's number."""
    numbered = [line for line in _top_lines(books) if any("order" in list_roles_of(cell) for cell in line)]
    return bool(_nearest_headings(numbered))


def _top_lines(books: Sequence[Book]) -> list[list[Cell]]:
    sheets = [sheet for book in books for sheet in book.sheets]
    return [sheet.line(row) for sheet in sheets for row in islice(sheet.rows, _ROWS_SEARCHED)]


def _nearest_headings(lines: Sequence[list[Cell]]) -> list[Fault]:
    """The row that comes closest to heading a list of orders, if any comes close."""
    needs = {"order": {"order", "product"}, "quantity": {"quantity", "ordered"}, "due": {"due"}}
    for line in lines:
        roles = {role for cell in line for role in list_roles_of(cell)}
        missing = [ROLE_LABELS[need] for need, fitting in needs.items() if roles.isdisjoint(fitting)]
        if len(missing) == 1:
            message = Message(
                "This row has no heading that means {missing}. It has: {headings}.",
                missing=missing[0],
                headings=Names(tuple(quote(cell) for cell in line), most=40),
            )
            return [Fault(message, cells=(line[0].address,))]
    return []
