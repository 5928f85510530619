"""What a cell means if it is a heading, and which of several headings a field takes."""

import re
from collections.abc import Mapping, Sequence

from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.keywords import guessed_fields
from foundry_planner._files.reading.orders.phrases import roles_named, speaks_of_pieces
from foundry_planner._files.reading.units import has_foreign_unit, upper_line
from foundry_planner._files.reading.vocabulary import Ranks, heading_fields, words

LABEL_FIELDS = {"product", "order", "department"}


def segments(line: list[Cell]) -> list[list[Cell]]:
    """The stretches between empty cells. A merged cell counts once."""
    found: list[list[Cell]] = []
    previous = -1
    for cell in line:
        if cell.column != previous + 1:
            found.append([])
        if cell.origin[1] == cell.column:
            found[-1].append(cell)
        previous = cell.column
    return [segment for segment in found if segment]


def fields_of(cell: Cell) -> Ranks:
    return heading_fields(cell.text) if isinstance(cell.value, str) else {}


def meaning_of(cell: Cell) -> Mapping[str, float]:
    """Of a cell that is taken to be a heading, so that a guess will do."""
    if not isinstance(cell.value, str):
        return {}
    both = _with_upper_line(cell)
    return heading_fields(both) or fields_of(cell) or guessed_fields(both)


def list_roles_of(cell: Cell) -> Mapping[str, float]:
    """What a heading may mean in a list of orders, by rank."""
    if not isinstance(cell.value, str):
        return {}
    # An order's or a product's heading stands under that of an outer group, and is no part of it.
    is_a_name = bool(fields_of(cell).keys() & {"order", "product"})
    is_whole = is_a_name or speaks_of_pieces(cell.text)
    return roles_named(cell.text if is_whole else _with_upper_line(cell), meaning_of(cell))


def _with_upper_line(cell: Cell) -> str:
    above = "" if re.search(r"\d", cell.text) else upper_line(cell)
    return words(f"{above} {cell.text}") if above else cell.text


def assign(meanings: Sequence[tuple[Cell, Mapping[str, float]]], wanted: Sequence[str]) -> dict[str, Cell]:
    """Gives each field its surest heading, among those in the right unit."""
    offers = [
        (has_foreign_unit(field, cell), rank, cell.column, wanted.index(field), cell)
        for cell, fields in meanings
        for field, rank in fields.items()
        if field in wanted
    ]
    columns: dict[str, Cell] = {}
    for *_, index, cell in sorted(offers, key=lambda offer: offer[:4]):
        if wanted[index] not in columns and cell not in columns.values():
            columns[wanted[index]] = cell
    return columns


def first_cells(heading: Cell) -> list[Cell]:
    return [heading.sheet.cell(heading.row + down, heading.column) for down in range(1, 30)]
