"""The marks that people use for yes and no."""

from collections.abc import Sequence

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._text import Message

# Excel shows ü as a tick in the Wingdings font.
_TICKS = set("✓✔✅☑√ü")
_YES = {*"1+v*●•■◆y д", "yes", "true", "ok", "can", "да", "истина", "есть", "может", "можно", *_TICKS} - {" "}
_NO = {*"0-–—−☐○nн", "no", "false", "n/a", "none", "cannot", "нет", "ложь", "нельзя", "--"}
_LETTER_CROSSES = set("xх×☒")
_DRAWN_CROSSES = set("✗✘✕✖❌û")
_CROSSES = _LETTER_CROSSES | _DRAWN_CROSSES


def is_mark(cell: Cell) -> bool:
    mark = _mark(cell)
    return mark in _YES or mark in _NO or mark in _CROSSES


def is_no(cell: Cell) -> bool:
    return _mark(cell) in _NO


def read_marks(cells: Sequence[Cell], log: Log) -> list[bool]:
    """A whole table's marks, since a cross means yes among blanks and no among ticks."""
    marks = [_mark(cell) for cell in cells]
    used = set(marks)
    has_yes = bool(used & _YES)
    meaning: dict[str, bool] = {"": False} | dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)
    for cross in sorted(used & _CROSSES):
        if (says_yes := _meaning_of_cross(cross, used)) is not None:
            meaning[cross] = says_yes
        cell = cells[marks.index(cross)]
        if cross not in meaning:
            log.fault(
                Message("“{mark}” may mean yes or no in this table; expected 1 or 0.", mark=cell.text), cell
            )
        elif has_yes and meaning[cross]:
            log.tell(Message("In Specialization, “{mark}” was read as yes.", mark=cell.text))
        elif has_yes:
            log.tell(Message("In Specialization, “{mark}” was read as no.", mark=cell.text))
    for cell, mark in zip(cells, marks, strict=True):
        if mark not in meaning and mark not in _CROSSES:
            log.unexpected(cell, Message("a mark for yes (1, x, yes) or for no (0, no, nothing)"))
    return [meaning.get(mark, True) for mark in marks]


def _meaning_of_cross(cross: str, used: set[str]) -> bool | None:
    """By the table's other marks. None if they leave it open."""
    has_yes, has_no = bool(used & _YES), bool(used & _NO) or "" in used
    if cross in _DRAWN_CROSSES:
        return False if has_yes else None
    if used & _TICKS:
        return None if has_no else False
    return True if has_no or not has_yes else None


def _mark(cell: Cell) -> str:
    text = cell.text.casefold().replace("\ufe0f", "")
    if len(text) > 1 and text[0].isdigit():
        # An export may write 1 as "1.00".
        number = min(numbers.readings(cell).values(), default=None)
        if number in (0, 1):
            return "1" if number else "0"
    return text.removesuffix(".") or text
