"""Dates and weekdays as they are typed in English and Russian."""

import calendar
import datetime as dt
import re
import unicodedata
from functools import lru_cache

from foundry_planner._files.reading.options import DateOrder
from foundry_planner._files.reading.vocabulary import words

_MONTHS = (
    "january январь января", "february февраль февраля", "march март марта", "april апрель апреля",
    "may май мая", "june июнь июня", "july июль июля", "august август августа",
    "september сентябрь сентября", "october октябрь октября", "november ноябрь ноября",
    "december декабрь декабря",
)  # fmt: skip
_WEEKDAYS = (
    "mo mon monday mondays пн пон понедельник понедельника понедельники понедельникам",
    "tu tue tues tuesday tuesdays вт вторник вторника вторники вторникам",
    "we wed wednesday wednesdays ср среда среду среды средам",
    "th thu thur thurs thursday thursdays чт четверг четверга четверги четвергам",
    "fr fri friday fridays пт пятница пятницу пятницы пятницам",
    "sa sat saturday saturdays сб суббота субботу субботы субботам",
    "su sun sunday sundays вс вск воскресенье воскресенья воскресеньям",
)
_WEEKDAY = {word: number for number, names in enumerate(_WEEKDAYS, 1) for word in names.split()}
_SPANS = {
    **dict.fromkeys(("weekend", "weekends", "выходные", "выходным"), (6, 7)),
    **dict.fromkeys(("weekdays", "будни", "будням"), (1, 5)),
    **dict.fromkeys(("daily", "day", "ежедневно", "день"), (1, 7)),
}
_EVERY = re.compile(r"^(every|each|on|каждый|каждая|каждую|каждое|по|с|со) ")
_CLOCK = r"(?:\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?|\d\d? ?[ap]m)"
_HOURS = re.compile(rf"(?:(?:from|at|с|в) )?{_CLOCK}(?: ?(?:[-–—]|to|до|по) ?{_CLOCK})?")
_ZONE = re.compile(r"(?<=:\d\d:\d\d)(?:[.,]\d+)?[+-]\d\d:\d\d$")
_TRAILING_HOURS = re.compile(rf"(?:(?<=\d)t|[ ,]+)\(?{_HOURS.pattern}\)? ?(?:z|utc|[+-]\d\d:?\d\d)?$")
_TIME = re.compile(
    r"(?<![\d:])(?P<hour>\d\d?)(?::(?P<minute>\d\d)(?::\d\d)?|(?= ?[ap]m\b)) ?(?P<half>[ap]m\b)?"
)
_LEADING_WORD = re.compile(r'^(by|до|к) |[«»"]')
_ENDINGS = re.compile(r"(?<=\d)(st|nd|rd|th|-?го|-?е)\b|\bof\b|(?<=\d) ?(года?|г)\b\.?")
_FOREIGN_SIGN = re.compile(r"[^\w\s.,/()-]|^-")
_THREE_PAIRS = re.compile(r"(\d\d)[./-](\d\d)[./-](\d\d)")
_WEEK_WORD = r"(?:(?:calendar |cal\.? ?)?(?:week|wk|w)|cw|kw|неделя|нед|кн|н)\.?"
_WEEK_NUMBER = r"(?:no\.? ?|#)?(?P<week>\d\d?)"
_WEEK_YEAR = r"(?:(?:[ ,./'-]+| of )(?P<year>\d{4}|\d\d)(?: ?г\.?| года)?)?"
_WEEK_FORMS = (
    re.compile(rf"(?P<year>\d{{4}}|\d\d)[ ,./-]*{_WEEK_WORD}[ -]?{_WEEK_NUMBER}"),
    re.compile(rf"{_WEEK_WORD}[ -]?{_WEEK_NUMBER}{_WEEK_YEAR}"),
    re.compile(rf"{_WEEK_NUMBER}(?:st|nd|rd|th|-?а?я|\.)? ?{_WEEK_WORD}{_WEEK_YEAR}"),
    re.compile(rf"{_WEEK_WORD} ?(?P<year>\d{{4}})[ ./-]?{_WEEK_NUMBER}"),
)
_HALF_A_YEAR = dt.timedelta(190)

Readings = dict[DateOrder, dt.date]
"""The date that a text means under each order of day and month that fits it."""


@lru_cache(maxsize=16_384)
def date_readings(text: str, near: dt.date | None = None) -> Readings:
    """A date typed without its year takes the one that brings it closest to `near`."""
    text = _bare_date(text)
    parts = [part for part in re.findall(r"[0-9]+|[^\W\d_]+", text) if part not in _WEEKDAY]
    if len(parts) == 1 and (packed := re.fullmatch(r"((?:19|20)\d\d)(\d\d)(\d\d)", parts[0])):
        parts = list(packed.groups())
    if len(parts) not in (2, 3) or _FOREIGN_SIGN.search(text):
        return {}
    if not all(map(_is_digits, parts)):
        return _either_order(_date_with_named_month(parts, near))
    if len(parts[0]) != 4:
        return _readings_with_year_last(text, parts, near)
    year, month, *day = parts
    return _either_order(_date(day[0], month, year, near)) if day else {}


def year_first_reading(text: str) -> dt.date | None:
    """What three pairs of digits, such as 27-03-20, mean if the year comes first."""
    pairs = _THREE_PAIRS.fullmatch(_bare_date(text))
    return _date(pairs[3], pairs[2], pairs[1], None) if pairs else None


def nearest_year(month: int, day: int, near: dt.date) -> int:
    """Chosen before asking whether the day exists, or 29 February would leap to a year that has one."""

    def distance(year: int) -> dt.timedelta:
        _, last_day = calendar.monthrange(year, month)
        return abs(dt.date(year, month, min(day, last_day)) - near)

    return min(range(max(near.year - 1, dt.MINYEAR), min(near.year + 1, dt.MAXYEAR) + 1), key=distance)


def is_clock_time(text: str) -> bool:
    """Whether it is nothing but a time, or two: "14:00" or "14:00-17:00"."""
    return bool(_HOURS.fullmatch(text.casefold()))


def without_hours(text: str) -> str:
    """In lower case: "friday" for "Friday 14:00"."""
    return _TRAILING_HOURS.sub("", text.casefold())


def clock_times(text: str) -> list[dt.time]:
    """Every time of day that stands in the text."""
    times = []
    for match in _TIME.finditer(_ZONE.sub("", text.casefold())):
        hour, minute = int(match["hour"]), int(match["minute"] or 0)
        if match["half"]:
            hour = hour % 12 + (12 if match["half"] == "pm" else 0)
        if hour < 24 and minute < 60:
            times.append(dt.time(hour, minute))
    return times


def week_start(cell_text: str, near: dt.date | None) -> dt.date | None:
    """The Monday of the ISO week that a heading such as "2027-W09", "CW 9" or "9 неделя" names.

    A week without its year is the one closest to `near`. None for other text, or a week that does not exist.
    """
    text = " ".join(unicodedata.normalize("NFKC", cell_text).casefold().replace("–", "-").split())
    # A heading may give the week's dates in brackets.
    text = re.sub(r" ?\(.*\)$", "", text)
    matches = [match for form in _WEEK_FORMS if (match := form.fullmatch(text))]
    if not matches:
        return None
    week, year = int(matches[0]["week"]), matches[0]["year"]
    if year:
        return _monday(_full_year(year), week)
    if near is None:
        return None
    mondays = (_monday(near.year + step, week) for step in (-1, 0, 1))
    close = [monday for monday in mondays if monday and abs(monday - near) <= _HALF_A_YEAR]
    return min(close, key=lambda monday: abs(monday - near), default=None)


def weekday_spans(text: str) -> list[tuple[int, int]]:
    """(first, last) for each part of "Sunday", "Mon-Fri" or "Sat, Sun". Empty if it is anything else."""
    spans = []
    for part in re.split(r"[,;/&+]| and | и ", without_hours(text)):
        phrase = _EVERY.sub("", words(part))
        days = [_WEEKDAY.get(word, 0) for word in phrase.split() if word not in ("to", "по")]
        if phrase in _SPANS:
            spans.append(_SPANS[phrase])
        elif len(days) in (1, 2) and all(days):
            spans.append((days[0], days[-1]))
        else:
            return []
    return spans


def _monday(year: int, week: int) -> dt.date | None:
    try:
        return dt.date.fromisocalendar(year, week, 1)
    except ValueError:
        return None


def _full_year(digits: str) -> int:
    return int(digits) + (2000 if len(digits) == 2 else 0)


def _month(word: str) -> int | None:
    for number, names in enumerate(_MONTHS, 1):
        if len(word) >= 3 and any(name.startswith(word) for name in names.split()):
            return number
    return None


def _bare_date(text: str) -> str:
    """In lower case, without its time and the small words around its numbers."""
    text = _TRAILING_HOURS.sub("", unicodedata.normalize("NFKC", text).casefold())
    return _ENDINGS.sub(" ", _LEADING_WORD.sub("", text))


def _is_digits(part: str) -> bool:
    return part.isascii() and part.isdigit()


def _date_with_named_month(parts: list[str], near: dt.date | None) -> dt.date | None:
    numbers = [part for part in parts if _is_digits(part)]
    month = _month(next(part for part in parts if not _is_digits(part)))
    if not month or len(numbers) != len(parts) - 1:
        return None
    day, *year = reversed(numbers) if len(numbers[0]) == 4 else numbers
    return _date(day, str(month), "".join(year), near)


def _readings_with_year_last(text: str, parts: list[str], near: dt.date | None) -> Readings:
    """Dots always have the day first; slashes and dashes may have either."""
    first, second, year = parts[0], parts[1], "".join(parts[2:])
    if re.search(r"\d\. ?\d", text):
        # 12.5 is more likely a slip in a day's number than the twelfth of May.
        return _either_order(_date(first, second, year, near)) if year or len(second) == 2 else {}
    # Without a year, 10-12 is a stretch of days.
    if not re.search(r"\d ?[/-] ?\d" if year else r"\d ?/ ?\d", text):
        return {}
    both: dict[DateOrder, dt.date | None] = {
        "dmy": _date(first, second, year, near),
        "mdy": _date(second, first, year, near),
    }
    return {order: date for order, date in both.items() if date}


def _date(day: str, month: str, year: str, near: dt.date | None) -> dt.date | None:
    """None if there is no such date. The year may be empty."""
    if len(day) > 2 or len(month) > 2 or len(year) not in (0, 2, 4):
        return None
    try:
        if year:
            return dt.date(_full_year(year), int(month), int(day))
        return dt.date(nearest_year(int(month), int(day), near), int(month), int(day)) if near else None
    except ValueError:
        return None


def _either_order(date: dt.date | None) -> Readings:
    return {"dmy": date, "mdy": date} if date else {}
