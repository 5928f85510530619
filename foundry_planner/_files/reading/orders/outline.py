"""Reports whose lines stand under group headings, such as a product's name or an order with its subtotals."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.grids.sheet import Cell, Sheet
from foundry_planner._files.reading.row_kinds import is_full_date
from foundry_planner._files.reading.vocabulary import is_total
from foundry_planner._model.names import name_key

_MOST_LEVELS = 5
_Trait = Callable[[Sheet, int], object]


@dataclass
class Level:
    """One level of grouping."""

    labels: dict[int, Cell] = field(default_factory=dict)
    """For each line's row, the label of the group that it stands in."""
    is_summed: bool = False
    """Its headings hold subtotals, which proves them to be no lines."""


def levels_of(
    sheet: Sheet, rows: Sequence[int], amounts: Sequence[int], products: Collection[str]
) -> list[Level]:
    """From the outermost. `amounts` are the columns in which subtotals may stand; `products` are keys."""
    body = [row for row in rows if not _is_total_row(sheet, row)]
    filled = [row for row in body if not _is_label_row(sheet, row) and _has_figures(sheet, row)]
    summed = _summed_levels(sheet, filled, amounts)
    if summed and _is_a_line_itself(sheet, summed[0], products):
        summed = []
    lines = list(summed[0].labels) if summed else filled
    return [*_labelled_levels(sheet, body, lines), *summed]


def _is_a_line_itself(sheet: Sheet, level: Level, products: Collection[str]) -> bool:
    """A first row that names a product where the next does is no heading, even if it equals their sum."""
    line, label = next(iter(level.labels.items()))
    named = [cell.column for cell in sheet.line(line) if name_key(cell.text) in products]
    return any(name_key(sheet.cell(label.row, column).text) in products for column in named)


def _is_label_row(sheet: Sheet, row: int) -> bool:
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
        elif _is_label_row(sheet, row):
            label = sheet.line(row)[0]
            prefix, colon, _ = label.text.partition(": ")
            current = {key: cell for key, cell in current.items() if cell.column <= label.column}
            current[label.column, prefix if colon else ""] = label
    # A note in the middle of a list heads no group: groups take in the first line too.
    return [level for level in levels.values() if lines and lines[0] in level.labels]


def _summed_levels(sheet: Sheet, rows: Sequence[int], amounts: Sequence[int]) -> list[Level]:
    """Something sets the headings apart from the lines, and each holds the sum of the lines under it."""
    traits: tuple[_Trait, ...] = (_has_date, _names_an_order, _text_columns)
    for column in amounts if len(rows) > 2 else ():
        for trait in traits:
            if levels := _nested(sheet, rows, column, trait):
                return levels
    return []


def _nested(sheet: Sheet, rows: Sequence[int], column: int, trait: _Trait) -> list[Level]:
    """The rows that share the first one's trait are the headings.

    Empty unless each heading's number is used up exactly by its lines, and all lines lie equally deep.
    """
    of_headings = trait(sheet, rows[0])
    levels: list[Level] = []
    labels: list[Cell] = []
    unexplained: list[float] = []
    after_a_line = False
    for row in rows:
        value = _number(sheet.cell(row, column))
        if trait(sheet, row) == of_headings:
            while after_a_line and unexplained and _is_zero(unexplained[-1]):
                labels.pop()
                unexplained.pop()
            labels.append(sheet.line(row)[0])
            unexplained.append(value)
            after_a_line = False
        else:
            levels = levels or [Level(is_summed=True) for _ in labels]
            if len(labels) != len(levels):
                return []
            for level, label in zip(levels, labels, strict=True):
                level.labels[row] = label
            unexplained = [rest - value for rest in unexplained]
            after_a_line = True
        if len(labels) > _MOST_LEVELS:
            return []
    has_pieces = any(_number(sheet.cell(row, column)) for row in rows[:_MOST_LEVELS])
    return levels if has_pieces and after_a_line and all(map(_is_zero, unexplained)) else []


def _is_zero(pieces: float) -> bool:
    return abs(pieces) < 1e-6


def _number(cell: Cell) -> float:
    """A mark that may part thousands is taken to, as these are pieces."""
    return max(numbers.readings(cell).values(), key=abs, default=0.0)


def _is_total_row(sheet: Sheet, row: int) -> bool:
    first = sheet.cell(row, min(sheet.rows[row]))
    return isinstance(first.value, str) and is_total(first.text) and not _has_date(sheet, row)


def _has_figures(sheet: Sheet, row: int) -> bool:
    """Unlike a row of units."""
    return any(not isinstance(value, str) or re.search(r"\d", value) for value in sheet.rows[row].values())


def _has_date(sheet: Sheet, row: int) -> bool:
    return any(map(is_full_date, sheet.line(row)))


def _names_an_order(sheet: Sheet, row: int) -> bool:
    return bool(re.match(r"(sales |customer )?order\b|заказ\b", sheet.line(row)[0].text, re.IGNORECASE))


def _text_columns(sheet: Sheet, row: int) -> tuple[int, ...]:
    return tuple(cell.column for cell in sheet.line(row) if not numbers.readings(cell))
