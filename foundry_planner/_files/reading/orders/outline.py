"""Reports whose lines stand under group headings, such as a product's name or an order with its subtotals."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.grids.sheet import Cell, Sheet
from foundry_planner._files.reading.row_kinds import is_date
from foundry_planner._files.reading.vocabulary import is_total

_ROWS_TO_THE_FIRST_LINE = 12
"""A report that has shown no group by then has none, which spares a long flat list the search."""


@dataclass
class Level:
    """One level of grouping."""

    labels: dict[int, Cell] = field(default_factory=dict)
    """For each line's row, the label of the group that it stands in."""
    is_summed: bool = False
    """Its headings hold subtotals, which proves them to be no lines."""


def levels_of(sheet: Sheet, rows: Sequence[int], amounts: Sequence[int]) -> list[Level]:
    """From the outermost. `amounts` are the columns in which subtotals may stand."""
    opening = [row for row in rows[:_ROWS_TO_THE_FIRST_LINE] if not is_label_row(sheet, row)]
    if not opening:
        return []
    has_labels = opening[0] != rows[0]
    is_uniform = len({(_has_date(sheet, row), len(sheet.rows[row])) for row in opening}) == 1
    if not has_labels and is_uniform and not _begins_with_a_sum(sheet, opening, amounts):
        return []
    body = [row for row in rows if not _is_total_row(sheet, row)]
    filled = [row for row in body if not is_label_row(sheet, row)]
    summed = _summed_levels(sheet, filled, amounts)
    lines = list(summed[0].labels) if summed else filled
    return [*_labelled_levels(sheet, body, lines), *summed]


def is_label_row(sheet: Sheet, row: int) -> bool:
    """Whether the row holds one value, which may be merged across it."""
    cells = sheet.rows[row]
    if len(cells) > 1 and not sheet.origins:
        return False
    return len({sheet.origins.get((row, column), (row, column)) for column in cells}) == 1


def _labelled_levels(sheet: Sheet, body: Sequence[int], lines: Sequence[int]) -> list[Level]:
    """A level is told by its labels' column, and by the word before a colon: "Customer: Acme"."""
    levels: dict[tuple[int, str], Level] = {}
    current: dict[tuple[int, str], Cell] = {}
    is_line = set(lines)
    for row in body:
        if row in is_line:
            for key, label in current.items():
                levels.setdefault(key, Level()).labels[row] = label
        elif is_label_row(sheet, row):
            label = sheet.line(row)[0]
            prefix, colon, _ = label.text.partition(": ")
            current = {key: cell for key, cell in current.items() if cell.column <= label.column}
            current[label.column, prefix if colon else ""] = label
    # A note in the middle of a list heads no group: groups take in the first line too.
    return [level for level in levels.values() if lines and lines[0] in level.labels]


def _summed_levels(sheet: Sheet, rows: Sequence[int], amounts: Sequence[int]) -> list[Level]:
    """Something sets the headings apart from the lines, and each holds the sum of the lines under it."""
    traits: tuple[Callable[[Sheet, int], object], ...] = (_has_date, _names_an_order, _text_columns)
    for column in amounts if len(rows) > 1 else ():
        values = [_number(sheet.cell(row, column)) for row in rows]
        if not values[0] or not _is_sum_of_some(values[0], values[1:]):
            continue
        for trait in traits:
            of_headings = trait(sheet, rows[0])
            is_heading = [trait(sheet, row) == of_headings for row in rows]
            if levels := _nested(sheet, rows, values, is_heading):
                return levels
    return []


def _nested(sheet: Sheet, rows: Sequence[int], values: list[float], is_heading: list[bool]) -> list[Level]:
    """Empty unless every heading's number is used up exactly by its lines, and every line has a heading."""
    levels: list[Level] = []
    labels: list[Cell] = []
    unexplained: list[float] = []
    has_lines = False
    for row, value, heads in zip(rows, values, is_heading, strict=True):
        if heads:
            while has_lines and unexplained and _is_zero(unexplained[-1]):
                labels.pop()
                unexplained.pop()
            labels.append(sheet.line(row)[0])
            unexplained.append(value)
            has_lines = False
            continue
        levels += [Level(is_summed=True) for _ in labels[len(levels) :]]
        for level, label in zip(levels, labels, strict=False):
            level.labels[row] = label
        unexplained = [rest - value for rest in unexplained]
        has_lines = True
    is_even = len({len(level.labels) for level in levels}) == 1
    # One heading over one line may as well be two lines of the same size.
    return levels if len(rows) > 2 and has_lines and is_even and all(map(_is_zero, unexplained)) else []


def _begins_with_a_sum(sheet: Sheet, rows: Sequence[int], amounts: Sequence[int]) -> bool:
    """Or with a number so large that it may be the sum of more rows than these."""
    for column in amounts:
        first, *rest = (_number(sheet.cell(row, column)) for row in rows)
        if first >= sum(rest) or _is_sum_of_some(first, rest):
            return True
    return False


def _is_sum_of_some(total: float, values: Sequence[float]) -> bool:
    """Of the first few values. Each level of groups within counts the same pieces once more."""
    running = 0.0
    for value in values:
        running += value
        if any(math.isclose(running, total * levels) for levels in (1, 2, 3)):
            return True
    return False


def _is_zero(pieces: float) -> bool:
    return abs(pieces) < 1e-6


def _number(cell: Cell) -> float:
    """A mark that may part thousands is taken to, as these are pieces."""
    return max(numbers.readings(cell).values(), key=abs, default=0.0)


def _is_total_row(sheet: Sheet, row: int) -> bool:
    first = sheet.cell(row, min(sheet.rows[row]))
    return isinstance(first.value, str) and is_total(first.text) and not _has_date(sheet, row)


def _has_date(sheet: Sheet, row: int) -> bool:
    return any(map(is_date, sheet.line(row)))


def _names_an_order(sheet: Sheet, row: int) -> bool:
    return bool(re.match(r"(sales |customer )?order\b|заказ\b", sheet.line(row)[0].text, re.IGNORECASE))


def _text_columns(sheet: Sheet, row: int) -> tuple[int, ...]:
    return tuple(cell.column for cell in sheet.line(row) if not numbers.readings(cell))
