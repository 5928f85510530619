"""The cells of a declared field, as its kind of value."""

import datetime as dt
import re
from collections.abc import Sequence
from typing import Any

from foundry_planner._files.reading import conversions, numbers
from foundry_planner._files.reading.dates import clock_times
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.marks import is_mark, is_no
from foundry_planner._files.reading.table import Record, name_in
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.kinds import Amount, Choice, Clock, Flag, Share, Sizes, Unit, Whole
from foundry_planner._text import Message

_NOTHING = ("-", "–", "—", "n/a", "н/д", "none", "нет")
_TYPED_UNIT = re.compile(r"(?P<number>.*\d) ?(?P<unit>[^\W\d_]+)\.?")
_DURATION = re.compile(r"(?P<hours>\d+)(?::| ?(?:h|ч) ?)(?P<minutes>[0-5]?\d)(?::00| ?(?:m|min|м|мин))?")
_LIST_MARK = re.compile(r" ?[/;|] ?|, | or | или ")
_LEAST_LIKELY_SHARE = 0.002
"""A column whose largest share would be smaller than this holds fractions, whatever its heading says."""


def read_column(field: Field, records: Sequence[Record], log: Log) -> list[Any]:
    """A value for each record; None for a cell that is empty, or faulty and logged."""
    by_table: dict[object, list[Record]] = {}
    for record in records:
        by_table.setdefault(record.table, []).append(record)
    values: dict[Record, Any] = {}
    for part in by_table.values():
        table = part[0].table
        if heading := table.columns.get(field.role):
            cells = [record[field.role] for record in part]
            found = read_values(field, cells, heading, log, exact=table.exact)
            values.update(zip(part, found, strict=True))
    return [values.get(record) for record in records]


def read_values(
    field: Field, cells: Sequence[Cell], heading: Cell, log: Log, *, exact: bool = False
) -> list[Any]:
    """The `heading`, or a setting's label, may give the unit."""
    if not exact:
        cells = [_unless_nothing(cell) for cell in cells]
    match field.kind:
        case Whole():
            return numbers.read_counts([numbers.limit_in(cell) for cell in cells], log)
        case Sizes():
            return _sizes(field, cells, heading, log)
        case Amount():
            return _amounts(field, cells, heading, log)
        case Share() as share:
            return _shares(share, cells, heading, log)
        case Flag():
            return [_flag(cell, log) for cell in cells]
        case Clock():
            return [_clock(cell, log) for cell in cells]
        case Choice() as choice:
            return [_option(choice, cell, log) for cell in cells]
    return [name_in(cell, log, exact=exact, required=False) for cell in cells]


def _unless_nothing(cell: Cell) -> Cell:
    return cell._replace(value=None) if cell.text.casefold() in _NOTHING else cell


def _amounts(field: Field, cells: Sequence[Cell], heading: Cell, log: Log) -> list[float | None]:
    expected = field.label_with_unit
    scale = conversions.scale_in_heading(field.unit, heading)
    if scale is None and any(cell.value is not None for cell in cells):
        log.unexpected(heading, expected)
    typed = [_number_and_scale(numbers.limit_in(cell), field.unit, scale or 1.0) for cell in cells]
    found = numbers.read_numbers(
        [cell for cell, _ in typed],
        log,
        Message("a number for {what}", what=expected),
        pieces=field.unit is Unit.PIECES,
    )
    return [_scaled(number, factor) for number, (_, factor) in zip(found, typed, strict=True)]


def _scaled(number: float | None, factor: float) -> float | None:
    return number if number is None or factor == 1 else round(number * factor, 12)


def _number_and_scale(cell: Cell, unit: Unit | None, usual_scale: float) -> tuple[Cell, float]:
    """A unit that is typed in the cell, as in "90 min" or "1:30", comes before the heading's."""
    if not isinstance(cell.value, str):
        return cell, usual_scale
    if unit is Unit.HOURS and (duration := _DURATION.fullmatch(cell.text.casefold())):
        return cell._replace(value=int(duration["hours"]) + int(duration["minutes"]) / 60), 1.0
    typed = _TYPED_UNIT.fullmatch(cell.text)
    if typed and (scale := conversions.scale_of(unit, typed["unit"])):
        return cell._replace(value=typed["number"]), scale
    if unit in conversions.MONEY_UNITS:
        return cell._replace(value=conversions.without_currency(cell.text) or cell.value), usual_scale
    return cell, usual_scale


def _sizes(field: Field, cells: Sequence[Cell], heading: Cell, log: Log) -> list[Any]:
    lists = [_listed(cell) for cell in cells]
    amounts = iter(_amounts(field, [part for parts in lists for part in parts], heading, log))
    found: list[Any] = []
    for parts in lists:
        sizes = [next(amounts) for _ in parts]
        if None in sizes:
            found.append(None)
        else:
            found.append(tuple(dict.fromkeys(sizes)) if len(sizes) > 1 else sizes[0])
    return found


def _listed(cell: Cell) -> list[Cell]:
    if not isinstance(cell.value, str):
        return [cell]
    return [cell._replace(value=part) for part in _LIST_MARK.split(cell.text)]


def _shares(share: Share, cells: Sequence[Cell], heading: Cell, log: Log) -> list[float | None]:
    # A share has no thousands, so of two readings the smaller holds.
    found = [min(numbers.readings(cell).values(), default=None) for cell in cells]
    for cell, number in zip(cells, found, strict=True):
        if number is None and cell.value is not None:
            log.unexpected(cell, Message("a number from 0 to 1"))
    bare = {cell: n for cell, n in zip(cells, found, strict=True) if n and not cell.text.endswith("%")}
    if not bare or not conversions.is_in_percent(heading):
        return found
    # A cell that shows 4% holds 0.04, so a heading with % does not settle it for numbers under 1.
    largest = max(bare.values())
    scale = 0.01 if largest / 100 >= max(_LEAST_LIKELY_SHARE, 2 * share.least) else 1.0
    if doubtful := next((cell for cell, number in bare.items() if number < 1), None):
        message = Message(
            "Numbers such as “{text}” in {cell} were read as {number}.",
            text=doubtful.text,
            cell=doubtful.address,
            number=f"{100 * scale * bare[doubtful]:.6g}%",
        )
        log.tell(message)
    return [_scaled(n, scale) if cell in bare else n for cell, n in zip(cells, found, strict=True)]


def _flag(cell: Cell, log: Log) -> bool | None:
    if cell.value is None:
        return None
    if is_mark(cell):
        return not is_no(cell)
    log.unexpected(cell, Message("a mark for yes (1, x, yes) or for no (0, no, nothing)"))
    return None


def _clock(cell: Cell, log: Log) -> dt.time | None:
    if cell.value is None:
        return None
    if len(times := clock_times(cell.text)) == 1:
        return times[0]
    hour = min(numbers.readings(cell).values(), default=-1.0)
    if hour in range(24):
        return dt.time(int(hour))
    log.unexpected(cell, Message("a time such as 06:00"))
    return None


def _option(choice: Choice, cell: Cell, log: Log) -> str | None:
    for option in choice.options:
        if words(cell.text) in (option.value, *option.phrases.split("|")):
            return option.value
    if cell.value is not None:
        log.unexpected(cell, choice.expected)
    return None
