"""What a cell's number format says of the number in it."""

import datetime as dt
import re
from functools import lru_cache

from foundry_planner._files.reading.grids.sheet import Value

_BUILT_IN_DATES = {*range(14, 18), 22, *range(27, 32), 34, 35, 36, *range(50, 59)}
_BUILT_IN_TIMES = {*range(18, 22), 32, 33, 45, 46, 47}
_DECORATION = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general|am/pm', re.IGNORECASE)
_LAST_DATE = 2_900_000


def built_in_format(number: int) -> str:
    return "dd.mm.yyyy" if number in _BUILT_IN_DATES else "hh:mm" if number in _BUILT_IN_TIMES else ""


def as_shown(number: float, number_format: str, epoch: dt.date) -> Value:
    """A date, a time as text, a code with its leading zeros, or else the number itself."""
    kind = _kind(number_format)
    if kind == "number" or not 0 <= number < _LAST_DATE:
        return number
    if kind == "date":
        return epoch + dt.timedelta(int(number + 1e-7))
    if kind == "time":
        return "{}:{:02}".format(*divmod(round(number * 24 * 60), 60))
    return f"{int(number):0{len(number_format)}}" if number.is_integer() else number


@lru_cache(maxsize=1024)
def _kind(number_format: str) -> str:
    if re.fullmatch("00+", number_format):
        return "code"
    letters = set(_DECORATION.sub("", number_format).split(";")[0].lower())
    if letters & set("dy") or ("m" in letters and not letters & set("hs0#")):
        return "date"
    return "time" if letters & set("hs") and ":" in letters else "number"
