"""Units in a heading. One that changes what the numbers mean is never dropped."""

import re

from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.vocabulary import heading_fields, words


def any_of(stems: str) -> re.Pattern[str]:
    return re.compile(rf"\b({stems})\b")


MONEY = "money"
_MEASURES = {
    MONEY: any_of(r"usd|eur|gbp|rub|руб\w*|price|cost|цена|стоимость"),
    "thousands": any_of(r"thousands?|x?1? ?000s?|k|kpcs|тыс\w*"),
    "kilograms": any_of("kgs?|кг"),
    "tonnes": any_of("t|tons?|tonnes?|т|тн|тонн\\w*"),
    "pounds": any_of("lbs?"),
    "volume": any_of(r"m3|м3|litres|liters|литр\w*"),
    "packs": any_of(r"box|boxes|cartons|pallets?|packs?|dozens?|sets|упак\w*|кор|коробок|ящ\w*|палл?ет\w*"),
}
SHORT_TIMES = r"hours?|hrs?|h|hourly|min|minutes?|sec|seconds?|час\w*|ч|мин|минут\w*|сек\w*"
LONG_TIMES = r"weeks?|weekly|wk|cw|months?|monthly|нед|недел\w+|мес|месяц\w*"
_TIME_FOR_WORK = any_of(
    rf"({SHORT_TIMES}) (per |a |в |за |на )?(shift|смену|pc|piece|шт)|s pc|с шт|(per|за|в) \d+ (shifts|смены)"
)
_NOT_A_SHIFT = any_of(rf"{SHORT_TIMES}|{LONG_TIMES}|day|daily|year|сутки|сут|суточная|день|год")
_DAYS = any_of(r"days?|date|день|дн|дни|дней|дата|число")
_NOT_DAYS = any_of(rf"{SHORT_TIMES}|{LONG_TIMES}|shifts|смен")
_NOT_WORKED = any_of(r"lost|off|closed|down|hours|потер\w*|просто\w+|нерабочих|часов")


def upper_line(heading: Cell) -> str:
    """A heading may run over two rows: "Срок" above "поставки". A title alone in its row is no part of it."""
    above = heading.sheet.cell(heading.row - 1, heading.column)
    if above.origin == heading.origin or not heading_fields(above.text):
        return ""
    return above.text if len({cell.origin for cell in heading.sheet.line(above.row)}) > 1 else ""


def full_heading(heading: Cell) -> str:
    """With its upper line, and the unit that may stand in a row of its own below."""
    below = heading.sheet.cell(heading.row + 1, heading.column).text
    return f"{upper_line(heading)} {heading.text} {'' if any(map(str.isdigit, below)) else below}"


def measure_in(text: str) -> str | None:
    """What is counted, if not single pieces."""
    if re.search(r"[$€£₽]|(?<![\d ])%|, %", text):
        return MONEY
    return next((name for name, pattern in _MEASURES.items() if pattern.search(words(text))), None)


def are_alike(quantity: str, rate: str) -> bool:
    """Kilograms can be planned too, if the rate is in kilograms."""
    return measure_in(quantity) == measure_in(rate) != MONEY


def is_per_shift(text: str) -> bool:
    """Whether a rate is, or may be taken to be."""
    plain = words(text)
    if _TIME_FOR_WORK.search(plain) and not re.search(r"\d+ ?(h|hr|hours?|ч|час\w*)\b", plain):
        return False
    return bool(re.search("shift|смен", plain)) or not _NOT_A_SHIFT.search(plain)


def is_in_days(text: str) -> bool:
    plain = words(text)
    return bool(_DAYS.search(plain)) or not _NOT_DAYS.search(plain)


def has_foreign_unit(field: str, heading: Cell) -> bool:
    if field not in ("quantity", "rate", "due", "shifts"):
        return False
    text = full_heading(heading)
    if field == "due":
        return not is_in_days(text)
    if field == "shifts":
        return bool(_NOT_WORKED.search(words(heading.text)))
    return measure_in(text) is not None or (field == "rate" and not is_per_shift(text))
