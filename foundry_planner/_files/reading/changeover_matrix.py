"""Changeovers as a from-to matrix: what comes off down the side, and what goes on across the top."""

import re
from collections.abc import Iterator, Mapping
from itertools import islice, takewhile
from typing import Any

from foundry_planner._files.reading import units
from foundry_planner._files.reading.grids.sheet import Cell, Sheet
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.marks import is_mark
from foundry_planner._files.reading.places import name_or_anything
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.values import read_values
from foundry_planner._files.reading.vocabulary import heading_fields, is_total, words
from foundry_planner._model.inputs.kinds import Refers
from foundry_planner._model.inputs.tables import CHANGEOVERS
from foundry_planner._model.names import name_key
from foundry_planner._text import Message

_FROM_TO = re.compile(r"\b(from|с|из)( \w+)? (to|на)\b")
_TO_FROM = re.compile(r"\b(to|на)( \w+)? (from|с|из)\b")
_COST = re.compile(r"\b(costs?|стоимость|затраты)\b")
_ROWS_SEARCHED = 10


def has_from_to_corner(sheet: Sheet) -> bool:
    corners = (sheet.line(row)[0].text for row in islice(sheet.rows, _ROWS_SEARCHED))
    return any(re.search(r"[\\/]", text) and _FROM_TO.fullmatch(words(text)) for text in corners)


def matrices_on(sheet: Sheet) -> list[Table]:
    """Each is known by names across that stand down its side too, or by its corner."""
    tables: list[Table] = []
    for row in sheet.rows:
        if not tables or row > tables[-1].rows[-1]:
            tables += filter(None, [_matrix_headed_in(sheet, row)])
    return tables


def _matrix_headed_in(sheet: Sheet, row: int) -> Table | None:
    line = sheet.line(row)
    for side in range(max(1, line[0].column - 1), line[0].column + 2):
        corner = sheet.cell(row, side)
        across = [cell for cell in line if cell.column > side and cell.origin == (row, cell.column)]
        below = list(takewhile(sheet.rows.__contains__, range(row + 1, max(sheet.rows) + 1)))
        down = {name_key(sheet.cell(number, side).text) for number in below} - {""}
        shared = sum(name_key(cell.text) in down for cell in across)
        is_marked = _FROM_TO.search(words(corner.text)) or _TO_FROM.search(words(corner.text))
        if across and down and (is_marked or (shared > 1 and 2 * shared >= len(across))):
            return Table("changeovers", sheet, row, {"label": corner}, across, below)
    return None


def matrix_lines(
    table: Table, names: Mapping[Refers, Spelling], log: Log
) -> Iterator[tuple[dict[str, Any], dict[str, Cell]]]:
    """Its corner, its title or its sheet's name may give the unit, and a machine or department."""
    corner, ends = table.columns["label"], names[Refers.PRODUCT_OR_FAMILY]
    titles = _titles(table)
    caption = Cell(table.sheet, 0, 0, " / ".join(["matrix", *titles]))
    is_cost = bool(_COST.search(words(caption.text))) or units.measure_in(caption.text) == units.MONEY
    field = CHANGEOVERS.fields["cost" if is_cost else "hours"]
    where = _place_named(titles, names[Refers.PLACE])
    is_turned = bool(_TO_FROM.search(words(corner.text)))
    _tell_how_read(corner, field.label, where, is_turned, log)

    crossings = list(_crossings(table, ends, log))
    amounts = read_values(field, [cell for _, _, cell in crossings], caption, log)
    for (side, top, cell), amount in zip(crossings, amounts, strict=True):
        off, on = (top, side) if is_turned else (side, top)
        old, new = name_or_anything(off.text, ends), name_or_anything(on.text, ends)
        stays_the_same = old == new and names[Refers.PRODUCT].knows(off.text) and not amount
        if amount is not None and not stays_the_same:
            values = {"old": old, "new": new, "where": where, field.name: amount}
            yield values, {"old": off, "new": on, field.name: cell}


def _crossings(table: Table, ends: Spelling, log: Log) -> Iterator[tuple[Cell, Cell, Cell]]:
    """Each filled cell, after the names beside and above it."""
    tops = []
    for top in table.others:
        if ends.knows(top.text) or not (is_total(top.text) or "aside" in heading_fields(top.text)):
            tops.append(top)
        else:
            log.skip_column(top)
    for side in table.below(table.columns["label"]):
        cells = [(top, table.sheet.cell(side.row, top.column)) for top in tops]
        if not ends.knows(side.text) and is_total(side.text):
            log.skip_row(side)
            continue
        for top, cell in cells:
            is_struck_out = name_key(top.text) == name_key(side.text) and not cell.text[:1].isdigit()
            if cell.value is None or (is_struck_out and is_mark(cell)):
                continue
            if side.value is None:
                log.unexpected(side, Message("a name"))
            else:
                yield side, top, cell


def _titles(table: Table) -> list[str]:
    """The nearest first."""
    sheet, corner = table.sheet, table.columns["label"]
    above: list[str] = []
    for row in (corner.row - 1, corner.row - 2):
        line = sheet.line(row)
        if len({cell.origin for cell in line}) > 2:
            break  # The end of another matrix.
        above += dict.fromkeys(cell.text for cell in line)
    return [corner.text, *above, sheet.name]


def _place_named(titles: list[str], places: Spelling) -> str | None:
    for title in titles:
        for place in sorted(places.values(), key=len, reverse=True):
            # A department called A is not the word "a".
            flags = re.IGNORECASE if len(place) > 2 else re.NOFLAG
            if re.search(rf"(?<![\w-]){re.escape(place)}(?![\w-])", title, flags):
                return place
    return None


def _tell_how_read(corner: Cell, what: Message, where: str | None, is_turned: bool, log: Log) -> None:
    rows, columns = Message("its rows"), Message("its columns")
    message = Message(
        "The matrix at {cell} was read as changeovers from {old} to {new}: {what}, {where}.",
        cell=corner.address,
        old=columns if is_turned else rows,
        new=rows if is_turned else columns,
        what=what,
        where=where or Message("whole plant"),
    )
    log.tell(message)
