"""What a cell's number format says of the number in it."""

import datetime as dt
import re
from enum import Enum, auto
from functools import lru_cache

from foundry_planner._files.reading.grids.sheet import Code, Value

_DATE, _TIME = "dd.mm.yyyy", "hh:mm"
_BUILT_IN_DATES = {*range(14, 18), 22, *range(27, 32), 34, 35, 36, *range(50, 59)}
_BUILT_IN_TIMES = {*range(18, 22), 32, 33, 45, 46, 47}
_NAMED = re.compile(
    r"(?:general|short|medium|long) (date|time)|standard|fixed|scientific|(?:euro )?currency|yes/no"
)
_DECORATION = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general|am/pm', re.IGNORECASE)
_ELAPSED = re.compile(r"\[(h+|m+|s+)\]")
_TOKEN = re.compile(r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[[^\]]*\]|[_*].|(?P<sign>.)')
_CODE_SHAPE = re.compile(r"0\d+|0\d*([ ./-]\d+)+|\d+([/-]\d+)+|[^\W\d_]+[ ./-]?\d+([ ./-]\d+)*")
_CURRENCY = re.compile(r"(USD|EUR|GBP|RUB|CHF|руб)\b")
_SECONDS_A_DAY = 86_400
_LAST_SERIAL = 2_958_465
"""31 December 9999."""


class _Kind(Enum):
    """What a format makes of a number."""

    NUMBER = auto()
    DATE = auto()
    TIME = auto()
    DIGITS = auto()
    """Whole numbers with leading zeros or with text, which may be codes."""


def built_in_format(number: int) -> str:
    if number in _BUILT_IN_DATES:
        return _DATE
    return _TIME if number in _BUILT_IN_TIMES else ""


def named_format(name: str) -> str:
    """Web pages and XML spreadsheets have names, such as "Short Date", for the built-in formats."""
    named = _NAMED.fullmatch(name.lower())
    return {"date": _DATE, "time": _TIME}.get(named[1], "") if named else name


def as_shown(number: float, number_format: str, epoch: dt.date) -> Value:
    """A date, a time as text, a code, or else the number itself."""
    kind = _kind(number_format)
    if kind is _Kind.NUMBER or not 0 <= number < 1e15:
        return number
    if kind is _Kind.DIGITS:
        return as_code(number, _formatted(int(number), number_format))
    if kind is _Kind.TIME or 0 < number < 1:
        return clock_text(number)
    return _moment(number, epoch)


def as_code(number: float, shown: str) -> float:
    """The number with the text that it is shown as, if that is a code such as 00417 or SO-0417."""
    if not _CODE_SHAPE.fullmatch(shown) or _CURRENCY.match(shown):
        return number
    return Code(number, shown) if float(re.sub(r"\D", "", shown)) == number != 0 else number


def clock_text(days: float) -> str:
    """A time of day or a duration, as hours and minutes."""
    hours, minutes = divmod(round(days * 24 * 60), 60)
    return f"{hours}:{minutes:02}"


def is_time_format(number_format: str) -> bool:
    return _kind(number_format) is _Kind.TIME


def iso_moment(text: str) -> dt.datetime:
    """As the file's author saw it, whatever the zone. Raises ValueError."""
    return dt.datetime.fromisoformat(text.strip()).replace(tzinfo=None, microsecond=0)


def _moment(serial: float, epoch: dt.date) -> Value:
    days, seconds = divmod(round(serial * _SECONDS_A_DAY), _SECONDS_A_DAY)
    if days > _LAST_SERIAL:
        return serial
    date = dt.date.fromordinal(min(epoch.toordinal() + days, dt.date.max.toordinal()))
    if date < dt.date(1900, 2, 28) and days:
        # Excel counts a 29 February 1900, so it shows the days before that one day later.
        date += dt.timedelta(1)
    return dt.datetime.combine(date, dt.time()) + dt.timedelta(seconds=seconds) if seconds else date


@lru_cache(maxsize=1024)
def _kind(number_format: str) -> _Kind:
    signs = set(_DECORATION.sub("", number_format).split(";")[0].lower())
    if _ELAPSED.search(number_format.lower()):
        return _Kind.TIME
    if signs & set("dy") or ("m" in signs and not signs & set("hs0#")):
        return _Kind.DATE
    if (signs & set("hs") and not signs & set("0#")) or {"s", ":"} <= signs:
        return _Kind.TIME
    return _Kind.DIGITS if "0" in signs and not signs & set(".,%e?") else _Kind.NUMBER


def _formatted(number: int, number_format: str) -> str:
    """Digits fill the format's places from the right, and the first place takes what is left."""
    tokens = list(_TOKEN.finditer(number_format.split(";")[0]))
    places = [index for index, token in enumerate(tokens) if token["sign"] in ("0", "#")]
    shown = [token["quoted"] or token["escaped"] or token["sign"] or "" for token in tokens]
    digits = str(number)
    for index in reversed(places):
        taken = digits if index == places[0] else digits[-1:]
        shown[index] = taken or shown[index].replace("#", "")
        digits = digits.removesuffix(taken)
    return "".join(shown).strip()
