"""What a month keeps from one order list to the next: the planner's choices, and the parts not made here."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from foundry_planner._files.reading.grids.sheet import Book, Sheet
from foundry_planner._files.reading.headings import fields_of
from foundry_planner._files.reading.options import ROLE_LABELS, ColumnMapping, DateOrder, ReadOptions
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.vocabulary import sheet_kind
from foundry_planner._model.problem import Problem

KEPT_SHEETS = ("list_choices", "not_made_here")
_SHEET, _DATE_ORDER = "sheet", "date-order"

Choices = tuple[tuple[str, str], ...]


def kept_choices(books: Sequence[Book], base: Problem | None) -> Choices:
    for sheet in reversed(_sheets(books, "list_choices")):
        rows = [(sheet.cell(row, 1).text, sheet.cell(row, 2).text) for row in sheet.rows]
        return tuple(row for row in rows if row[0] in (*ROLE_LABELS, _SHEET, _DATE_ORDER))
    return base.list_choices if base else ()


def kept_parts(books: Sequence[Book], base: Problem | None) -> tuple[str, ...]:
    """The parts that are not made here: the first column of that sheet, under its heading."""
    for sheet in reversed(_sheets(books, "not_made_here")):
        cells = [sheet.cell(row, 1) for row in sheet.rows]
        names = cells[1:] if cells and "product" in fields_of(cells[0]) else cells
        return distinct(cell.text for cell in names if cell.value is not None)
    return base.not_made_here if base else ()


def distinct(names: Iterable[str]) -> tuple[str, ...]:
    return tuple(Spelling(names).values())


def mapping_of(choices: Choices) -> ColumnMapping | None:
    columns = tuple(choice for choice in choices if choice[0] in ROLE_LABELS)
    sheet = dict(choices).get(_SHEET)
    return ColumnMapping("orders", columns, sheet) if columns or sheet else None


def with_kept(options: ReadOptions, choices: Choices) -> ReadOptions:
    """A kept choice of columns applies only where its headings are there, and nothing else was chosen."""
    orders: dict[str | None, DateOrder] = {"dmy": "dmy", "mdy": "mdy"}
    kept = mapping_of(choices)
    given = orders_mapping(options)
    if kept and given and not given.columns and not given.heading_row:
        kept = replace(kept, sheet=given.sheet)
    elif given:
        kept = None
    return replace(
        options,
        date_order=options.date_order or orders.get(dict(choices).get(_DATE_ORDER)),
        mappings=(*options.mappings, *([kept] if kept else [])),
    )


def choices_after(options: ReadOptions, choices: Choices) -> Choices:
    """What to keep once a list has been read with these options.

    The order of day and month is kept only along with other choices: alone, it is as likely to be that of one
    typed file as of the system's exports.
    """
    mapping = orders_mapping(options)
    if mapping is None:
        return choices
    columns = mapping.columns or tuple(choice for choice in choices if choice[0] in ROLE_LABELS)
    others = {_SHEET: mapping.sheet, _DATE_ORDER: options.date_order or dict(choices).get(_DATE_ORDER)}
    return (*columns, *((name, value) for name, value in others.items() if value))


def orders_mapping(options: ReadOptions) -> ColumnMapping | None:
    return next((mapping for mapping in options.mappings if mapping.table == "orders"), None)


def _sheets(books: Sequence[Book], kind: str) -> list[Sheet]:
    return [sheet for book in books for sheet in book.sheets if sheet_kind(sheet.name) == (kind, 0)]
