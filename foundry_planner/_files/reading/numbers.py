"""Numbers as they are typed in English and Russian."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal

from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._text import Message

_UNIT = re.compile(
    r"\s*((?P<pieces>pcs?|pieces?|units?|ea|st|шт|штук[аи]?|ед)|(?P<days>days?|дн|дней|дня|день)"
    r"|shifts?|смен[аы]?|machines?|машин[аы]?)"
    r"\.?(\s*(/|per|a|в|за)\s*(shift|смен[ау]|см)\.?)?$",
    re.IGNORECASE,
)
_NUMBER = (
    r"[-+]?([0-9]{1,3}(?P<gap>[ '’]|\{group})[0-9]{3}((?P=gap)[0-9]{3})*|[0-9]*)"
    r"(\{point}[0-9]*)?(e[-+]?[0-9]+)?"
)
_GROUP_MARKS = {".": ",", ",": "."}
"""The mark between thousands that goes with each decimal mark."""
_PATTERNS = {
    point: re.compile(_NUMBER.replace("{group}", group).replace("{point}", point), re.IGNORECASE)
    for point, group in _GROUP_MARKS.items()
}
# SAP puts the minus last, and accountants put the number in brackets.
_NEGATIVE = re.compile(r"([.,]?[0-9][^()]*?) ?-|\( ?([.,]?[0-9][^()]*?) ?\)")
_NO_LIMIT = ("-", "–", "—", "∞", "any", "no limit", "unlimited", "без ограничений", "не ограничено")


def readings(cell: Cell) -> dict[str, float]:
    """The cell's number under each decimal mark that fits it: "1,234" has two."""
    if isinstance(cell.value, float):
        return dict.fromkeys(_GROUP_MARKS, float(cell.value)) if math.isfinite(cell.value) else {}
    return _readings_of_text(cell.text) if isinstance(cell.value, str) else {}


@lru_cache(maxsize=65_536)
def _readings_of_text(text: str) -> dict[str, float]:
    text = _UNIT.sub("", unicodedata.normalize("NFKC", text)).replace("−", "-").replace("–", "-")
    if negative := _NEGATIVE.fullmatch(text):
        text = f"-{negative[1] or negative[2]}"
    scale = 100 if text.endswith("%") else 1
    text = text.removesuffix("%").rstrip()
    if not re.match(r"[-+]?[.,]?[0-9]", text):
        return {}
    found = {point: _number(text, point) for point in _GROUP_MARKS}
    return {point: number / scale for point, number in found.items() if number is not None}


def _number(text: str, point: str) -> float | None:
    match = _PATTERNS[point].fullmatch(text)
    # No group of thousands begins with 0, so 0,125 is a fraction.
    if not match or (match["gap"] and text.lstrip("+-").startswith("0")):
        return None
    number = float(re.sub(rf"[ '’{_GROUP_MARKS[point]}]", "", text).replace(",", "."))
    return number if math.isfinite(number) else None


def is_in(unit: Literal["pieces", "days"], cell: Cell) -> bool:
    """False if another unit is typed after the number."""
    match = _UNIT.search(cell.text) if isinstance(cell.value, str) else None
    return bool(match[unit]) if match else not cell.text.endswith("%")


def limit_in(cell: Cell) -> Cell:
    """Empty if it says that there is no limit."""
    return cell._replace(value=None) if cell.text.casefold() in _NO_LIMIT else cell


def read_numbers(
    cells: Sequence[Cell],
    log: Log,
    expected: Message,
    *,
    required: bool = False,
    whole: bool = False,
    pieces: bool = False,
    beside: Iterable[Cell] = (),
) -> list[float | None]:
    """A column's numbers; None for a cell that is empty, or faulty and logged.

    What the mark in 1,234 means is decided for the column as a whole, or else by the numbers
    `beside` it. In a column of `pieces`, fractions are not to be expected.
    """
    found = [readings(cell) if not pieces or is_in("pieces", cell) else {} for cell in cells]
    doubtful = [cell for cell, options in zip(cells, found, strict=True) if len(set(options.values())) > 1]
    point = _decimal_mark(cells, doubtful, beside, pieces) if doubtful else "."
    if doubtful and point:
        log.tell(
            Message(
                "Numbers such as “{text}” in {cell} were read as {number}.",
                text=doubtful[0].text,
                cell=doubtful[0].address,
                number=f"{readings(doubtful[0])[point]:.12g}",
            )
        )
    numbers: list[float | None] = []
    for cell, options in zip(cells, found, strict=True):
        if len(set(options.values())) > 1 and point is None:
            log.fault(_either_number(cell, options), cell)
            numbers.append(None)
            continue
        number = _settled(options, point, whole=whole)
        if number is None and (required or cell.value is not None):
            log.unexpected(cell, expected)
        numbers.append(number)
    return numbers


def read_counts(cells: Sequence[Cell], log: Log, *, required: bool = False) -> list[int | None]:
    numbers = read_numbers(cells, log, Message("a whole number"), required=required, whole=True)
    return [None if number is None else int(number) for number in numbers]


def _settled(options: dict[str, float], point: str | None, *, whole: bool) -> float | None:
    """The reading under the column's decimal mark, or else the only one; an int where it is whole."""
    if not options:
        return None
    number = options[point] if point in options else next(iter(options.values()))
    if number.is_integer() or (whole and abs(number - round(number)) < 1e-9):
        return round(number)
    return None if whole else number


def _either_number(cell: Cell, options: dict[str, float]) -> Message:
    return Message(
        "“{text}” may mean {small} or {large}. Type it without a thousands mark, or with fewer decimals.",
        text=cell.text,
        small=f"{min(options.values()):.12g}",
        large=f"{max(options.values()):.12g}",
    )


def _decimal_mark(
    cells: Sequence[Cell], doubtful: list[Cell], beside: Iterable[Cell], pieces: bool
) -> str | None:
    """None if nothing shows which it is."""
    if marks := _marks_shown(cells):
        return _only(marks)
    typed = _only({"," if "," in cell.text else "." for cell in doubtful})
    if typed is None:
        return None
    shown = _marks_shown(beside)
    if not shown and doubtful[0].sheet.book.separator == ",":
        # Where commas part the fields, they are not the decimal mark.
        shown = {"."}
    if not pieces or _is_padded(cells):
        return _only(shown)
    # Pieces are whole, so the typed mark parts thousands, unless it is the decimal mark beside them.
    return None if shown == {typed} else _GROUP_MARKS[typed]


def _is_padded(cells: Sequence[Cell]) -> bool:
    """An export with three decimals gives them to every number, and for pieces they are all 0."""
    typed = [cell.text for cell in cells if isinstance(cell.value, str) and readings(cell)]
    return all(re.search(r"[.,]000 ?[-)]?$", text) for text in typed)


def _only(marks: set[str]) -> str | None:
    return next(iter(marks)) if len(marks) == 1 else None


def _marks_shown(cells: Iterable[Cell]) -> set[str]:
    return {next(iter(options)) for options in map(readings, cells) if len(options) == 1}
