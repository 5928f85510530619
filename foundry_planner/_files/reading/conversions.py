"""The units of declared fields, such as minutes for hours, which are converted rather than refused."""

import re
from collections.abc import Iterator

from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.units import LONG_TIMES, MONEY, SHORT_TIMES, any_of, measure_in
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.kinds import Share, Unit

_SECONDS, _MINUTES = r"s|secs?|seconds?|с|сек\w*", r"mins?|minutes?|мин|минут\w*"
_WHOLE_HOURS = r"h|hrs?|hours?|ч|час\w*"
_TONNES = r"t|tf|tons?|tonnes?|т|тс|тн|тонн\w*"
_MASSES = {"kgs?|кг": 1.0, r"g|grams?|gr|г|гр|грамм\w*": 0.001, _TONNES: 1000.0, "lbs?": 0.45359237}
_SCALES: dict[Unit | None, dict[str, float]] = {
    Unit.SECONDS: {_SECONDS: 1.0, _MINUTES: 60.0, _WHOLE_HOURS: 3600.0},
    Unit.HOURS: {_MINUTES: 1 / 60, _WHOLE_HOURS: 1.0, r"secs?|seconds?|сек\w*": 1 / 3600},
    Unit.KILOGRAMS: _MASSES,
    Unit.KILOGRAMS_A_DAY: _MASSES,
    # Makers count ten kilonewtons to the tonne.
    Unit.TONNES: {_TONNES: 1.0, "kn|кн": 0.1},
    Unit.MONEY_A_PIECE_DAY: {r"weeks?|weekly|недел\w+": 1 / 7, r"years?|yearly|annual|год": 1 / 365},
    Unit.MONEY_AN_HOUR: {_MINUTES: 60.0},
}
"""What a number in each other unit is multiplied by."""
_PIECES = r"pcs|pieces|shots|шт|штук"
_UNCONVERTIBLE: dict[Unit | None, re.Pattern[str]] = {
    Unit.SECONDS: any_of(r"days?|дн|дней|(per|an?|в|за) (hour|shift|minute|min|час|смену|минуту)|shots"),
    Unit.HOURS: any_of(rf"{_PIECES}|days|дн|дней|shifts|смен|сменах"),
    Unit.KILOGRAMS_A_DAY: any_of(rf"{SHORT_TIMES}|{LONG_TIMES}|shift|смен\w*"),
    Unit.MONEY_A_PIECE_DAY: any_of(rf"{SHORT_TIMES}|months?|monthly|мес\w*"),
}
MONEY_UNITS = (Unit.MONEY, Unit.MONEY_AN_HOUR, Unit.MONEY_A_PIECE_DAY)
_PERCENT = re.compile("%|percent|pct|процент", re.IGNORECASE)
_CURRENCY = r"[$€£₽]|\b(usd|eur|gbp|rub|руб\w*)\b\.?"
_UNIT_WORD = re.compile(
    "|".join((SHORT_TIMES, LONG_TIMES, _SECONDS, _PIECES, *_MASSES))
    + r"|kn|кн|usd|eur|gbp|rub|руб\w*|percent|pct"
    r"|per|an?|in|в|за|на|day|days|день|сутки|shot|pc|piece|year|год"
)


def without_units(text: str) -> Iterator[str]:
    """The text's words, with one more word of a unit taken off its end each time."""
    parts = words(text).split()
    while len(parts) > 1 and _UNIT_WORD.fullmatch(parts.pop()):
        yield " ".join(parts)


def is_convertible(unit: Unit | None) -> bool:
    return unit in _SCALES


def scale_of(unit: Unit | None, word: str) -> float | None:
    """What turns a number in the unit that the word names into one in ours. None if it names none."""
    scales = _SCALES.get(unit, {})
    return next((scale for stems, scale in scales.items() if re.fullmatch(stems, word.casefold())), None)


def scale_in_heading(unit: Unit | None, heading: Cell) -> float | None:
    """1 if the heading names no unit, and None if it names one that cannot be turned into ours."""
    word = _unit_word(unit, _with_unit_below(heading))
    return None if word is None else scale_of(unit, word) or 1.0


def unit_for_cells(field: Field, heading: str) -> str | None:
    """What a number under this heading needs after it to mean the same alone. None if nothing would do."""
    if isinstance(field.kind, Share):
        return "%" if _PERCENT.search(heading) else ""
    return _unit_word(field.unit, heading)


def _unit_word(unit: Unit | None, text: str) -> str | None:
    if unit in _UNCONVERTIBLE and _UNCONVERTIBLE[unit].search(words(text)):
        return None
    if unit in (Unit.PIECES, Unit.PIECES_A_SHIFT, *MONEY_UNITS):
        measure = measure_in(text)
        if "%" in text or (measure and not (measure == MONEY and unit in MONEY_UNITS)):
            return None
    # The last unit holds, as in "Changeover hours (min)", and "Min run" is not in minutes.
    parts = words(re.sub(r"^(min|мин)\.? (?=\w)", "", text, flags=re.IGNORECASE)).split()
    return next((word for word in reversed(parts) if scale_of(unit, word)), "")


def is_in_percent(heading: Cell) -> bool:
    return bool(_PERCENT.search(_with_unit_below(heading)))


def without_currency(text: str) -> str:
    return re.sub(_CURRENCY, "", text, flags=re.IGNORECASE).strip()


def _with_unit_below(heading: Cell) -> str:
    below = heading.sheet.cell(heading.row + 1, heading.column).text
    is_a_unit = all(map(_UNIT_WORD.fullmatch, words(below).split()))
    return f"{heading.text} {below}" if is_a_unit else heading.text
