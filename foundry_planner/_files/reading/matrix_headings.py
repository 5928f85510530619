"""Whether a row of cells heads a matrix of products and departments."""

from collections.abc import Collection, Iterator
from itertools import takewhile

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.headings import LABEL_FIELDS, fields_of, first_cells
from foundry_planner._files.reading.marks import is_mark
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.vocabulary import heading_fields
from foundry_planner._model.names import name_key


def matrices_in(parts: list[list[Cell]], names: Collection[str], is_expected: bool) -> Iterator[Table]:
    """Headings that are departments or products, by key in `names`, and a column of labels beside them.

    Where a matrix `is_expected`, less evidence will do.
    """
    groups: list[list[Cell]] = []
    for part in parts:
        if groups and name_key(part[0].text) in names and any(map(_is_label, groups[-1])):
            groups[-1] = groups[-1] + part
        else:
            groups.append(part)
    for group in groups:
        named = [cell for cell in group if name_key(cell.text) in names and not _is_label(cell)]
        labels = [cell for cell in group if _is_label(cell)]
        if labels and len(group) > 1 and (is_expected or (named and _marks_follow(named))):
            label = max(labels, key=lambda cell: _fitness_as_label(cell, names))
        elif named and named[0].column > 1 and _looks_like_names(group, named, is_expected):
            label = named[0].sheet.cell(named[0].row, max(1, group[0].column - (group[0] in named)))
            if name_key(label.text) in names or not _first_keys(label) & set(names):
                continue
        else:
            continue
        others = [cell for cell in group if cell.column != label.column]
        yield Table("matrix", label.sheet, label.row, {"label": label}, others)


def _is_label(cell: Cell) -> bool:
    if not isinstance(cell.value, str):
        return False
    halves = cell.text.replace("\\", "/").split("/")
    return all(LABEL_FIELDS & heading_fields(half.strip()).keys() for half in halves)


def _looks_like_names(group: list[Cell], named: list[Cell], is_expected: bool) -> bool:
    distinct = len({name_key(cell.text) for cell in named})
    is_cornerless = group[0] in named and distinct > 1
    return distinct == len(named) and (is_expected or is_cornerless or distinct > 2) and _marks_follow(named)


def _marks_follow(headings: list[Cell]) -> bool:
    sheet, top = headings[0].sheet, headings[0].row
    rows = takewhile(sheet.rows.__contains__, range(top + 1, top + 4))
    cells = [sheet.cell(row, heading.column) for row in rows for heading in headings]
    filled = [cell for cell in cells if cell.value is not None]
    return 2 * sum(is_mark(cell) or bool(numbers.readings(cell)) for cell in filled) >= len(filled)


def _fitness_as_label(heading: Cell, names: Collection[str]) -> tuple[bool, bool, int]:
    known = sum(key in names for key in _first_keys(heading))
    return known > 0, "order" not in fields_of(heading), known


def _first_keys(heading: Cell) -> set[str]:
    return {name_key(cell.text) for cell in first_cells(heading)}
