"""Numbers as they are typed in English and Russian."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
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
_PATTERNS = {
    point: re.compile(_NUMBER.replace("{group}", group).replace("{point}", point), re.IGNORECASE)
    for point, group in (".,", ",.")
}
_NO_LIMIT = ("-", "–", "—", "∞", "any", "no limit", "unlimited", "без ограничений", "не ограничено")


def readings(cell: Cell) -> dict[str, float]:
    """The cell's number under each decimal mark that fits it: "1,234" has two."""
    if isinstance(cell.value, float):
        return dict.fromkeys(".,", cell.value) if math.isfinite(cell.value) else {}
    if not isinstance(cell.value, str):
        return {}
    text = _UNIT.sub("", unicodedata.normalize("NFKC", cell.text)).replace("−", "-").replace("–", "-")
    scale = 100 if text.endswith("%") else 1
    text = text.removesuffix("%").rstrip()
    found = {}
    for point, group in (".,", ",."):
        match = _PATTERNS[point].fullmatch(text)
        if (
            match
            and re.match(r"[-+]?[.,]?[0-9]", text)
            and not (match["gap"] and text.lstrip("+-")[0] == "0")
        ):
            number = float(re.sub(rf"[ '’{group}]", "", text).replace(",", ".")) / scale
            if math.isfinite(number):
                found[point] = number
    return found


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
        values = sorted(set(options.values()))
        number = values[0] if len(values) == 1 else options.get(point or "")
        if len(values) > 1 and number is None:
            message = Message(
                "“{text}” may mean {small} or {large}. "
                "Type it without a thousands mark, or with fewer decimals.",
                text=cell.text,
                small=f"{values[0]:.12g}",
                large=f"{values[1]:.12g}",
            )
            log.fault(message, cell)
        elif number is None:
            if required or cell.value is not None:
                log.unexpected(cell, expected)
        elif number.is_integer() or (whole and abs(number - round(number)) < 1e-9):
            number = round(number)
        elif whole:
            log.unexpected(cell, expected)
            number = None
        numbers.append(number)
    return numbers


def read_counts(cells: Sequence[Cell], log: Log, *, required: bool = False) -> list[int | None]:
    numbers = read_numbers(cells, log, Message("a whole number"), required=required, whole=True)
    return [None if number is None else int(number) for number in numbers]


def _decimal_mark(
    cells: Sequence[Cell], doubtful: list[Cell], beside: Iterable[Cell], pieces: bool
) -> str | None:
    if marks := _marks_shown(cells):
        return marks.pop() if len(marks) == 1 else None
    typed = {"," if "," in cell.text else "." for cell in doubtful}
    if len(typed) > 1:
        return None
    mark = typed.pop()
    other = "." if mark == "," else ","
    # Where commas part the fields, they are not the decimal mark.
    shown = _marks_shown(beside) or ({"."} if doubtful[0].sheet.book.separator == "," else set())
    if not pieces:
        return shown.pop() if len(shown) == 1 else None
    # An export with three decimals gives them to every number, and for pieces they are all 0.
    is_padded = all(
        re.search(r"[.,]000$", cell.text) for cell in cells if isinstance(cell.value, str) and readings(cell)
    )
    if is_padded:
        return shown.pop() if len(shown) == 1 else None
    return None if shown == {mark} else other


def _marks_shown(cells: Iterable[Cell]) -> set[str]:
    return {next(iter(options)) for options in map(readings, cells) if len(options) == 1}
