"""The names of settings, wherever they stand."""

import re
from collections.abc import Iterator

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.days import is_day
from foundry_planner._files.reading.declared_words import own_meaning
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.vocabulary import setting_named, sheet_kind


def setting_of(cell: Cell) -> str | None:
    if not isinstance(cell.value, str):
        return None
    is_among_settings = sheet_kind(cell.sheet.name)[0] == "settings"
    return setting_named(cell.text) or (newer_setting_of(cell) if is_among_settings else None)


def newer_setting_of(cell: Cell) -> str | None:
    return next(iter(own_meaning("settings", cell)), None)


def split_setting(cell: Cell) -> tuple[Cell, Cell] | None:
    """The name and the value of "Days: 31"."""
    match = re.fullmatch(r"([^:=]+)[:=] ?(\S.*)", cell.text) if isinstance(cell.value, str) else None
    if not match or not setting_of(name := cell._replace(value=match[1])):
        return None
    value = cell._replace(value=match[2])
    is_newer = not setting_named(name.text)
    return (name, value) if is_newer or is_day(value) or numbers.readings(value) else None


def bare_settings_in(parts: list[list[Cell]], is_expected: bool) -> Iterator[Table]:
    """Settings with no headings: names with their values beside them, or below them."""
    for index, part in enumerate(parts):
        first = part[0]
        if split_setting(first) and len(part) == 1:
            columns = {"setting": first, "value": first.sheet.cell(first.row, first.column + 1)}
            yield Table("settings", first.sheet, first.row, columns, rows=[first.row])
            continue
        if not setting_of(first):
            continue
        if len(part) > 1 and setting_of(part[1]):
            yield Table("settings", first.sheet, first.row, {"across": first}, part)
            continue
        value = [*part[1:], *(later[0] for later in parts[index + 1 :])][:1]
        if value and (is_expected or (len(part) < 3 and (is_day(value[0]) or numbers.readings(value[0])))):
            yield Table(
                "settings", first.sheet, first.row, {"setting": first, "value": value[0]}, rows=[first.row]
            )
