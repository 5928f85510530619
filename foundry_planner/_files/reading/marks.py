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
    has_yes, has_no = bool(used & _YES), bool(used & _NO) or "" in used
    meaning: dict[str, bool] = {"": False} | dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)
    for cross in used & _CROSSES:
        if cross in _DRAWN_CROSSES:
            if has_yes:
                meaning[cross] = False
        elif used & _TICKS and not has_no:
            meaning[cross] = False
        elif not used & _TICKS and (has_no or not has_yes):
            meaning[cross] = True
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


def _mark(cell: Cell) -> str:
    text = cell.text.casefold().replace("\ufe0f", "")
    if (
        len(text) > 1
        and text[0].isdigit()
        and (number := min(numbers.readings(cell).values(), default=2)) in (0, 1)
    ):
        return str(int(number))
    return text.removesuffix(".") or text
