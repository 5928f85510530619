"""Dates and weekdays as they are typed in English and Russian."""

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
_TIME = re.compile(r"[t ,]+\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([ap]m|z|utc|[+-]\d\d:?\d\d)?$")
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


@lru_cache(maxsize=4_096)
def date_readings(text: str, near: dt.date | None = None) -> Readings:
    """A date typed without its year takes the one that brings it closest to `near`."""
    text = _TIME.sub("", unicodedata.normalize("NFKC", text).casefold())
    text = re.sub(r'^(by|до|к) |[«»"]', "", text)
    text = re.sub(r"(?<=\d)(st|nd|rd|th|-?го|-?е)\b|\bof\b|(?<=\d) ?(года?|г)\b\.?", " ", text)
    parts = [part for part in re.findall(r"[0-9]+|[^\W\d_]+", text) if part not in _WEEKDAY]
    if len(parts) == 1 and re.fullmatch(r"(19|20)\d{6}", parts[0]):
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    numbers = [part for part in parts if part.isascii() and part.isdigit()]
    if len(parts) not in (2, 3) or re.search(r"[^\w\s.,/()-]|^-", text):
        return {}
    if len(numbers) < len(parts):
        month = _month(next(part for part in parts if part not in numbers))
        if not month or len(numbers) != len(parts) - 1:
            return {}
        day, *year = numbers[::-1] if len(numbers[0]) == 4 else numbers
        return _either_order(_date(day, str(month), year, near))
    if len(parts[0]) == 4:
        return _either_order(_date(parts[2], parts[1], parts[:1], near)) if len(parts) == 3 else {}
    first, second, *year = parts
    if re.search(r"\d\. ?\d", text):
        # 12.5 is more likely a slip in a day's number than the twelfth of May.
        return _either_order(_date(first, second, year, near)) if year or len(second) == 2 else {}
    if not re.search(r"\d ?/ ?\d" if not year else r"\d ?[/-] ?\d", text):
        return {}
    both: dict[DateOrder, dt.date | None] = {
        "dmy": _date(first, second, year, near),
        "mdy": _date(second, first, year, near),
    }
    return {order: date for order, date in both.items() if date}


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
    for part in re.split(r"[,;/&+]| and | и ", text.casefold()):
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


def _date(day: str, month: str, year: list[str], near: dt.date | None) -> dt.date | None:
    if len(day) > 2 or len(month) > 2 or (year and len(year[0]) not in (2, 4)):
        return None
    if year:
        years = [int(year[0]) + (2000 if len(year[0]) == 2 else 0)]
    else:
        years = [near.year - 1, near.year, near.year + 1] if near else []
    dates = []
    for number in years:
        try:
            dates.append(dt.date(number, int(month), int(day)))
        except ValueError:
            continue
    return min(dates, key=lambda date: abs(date - (near or date)), default=None)


def _either_order(date: dt.date | None) -> Readings:
    return {"dmy": date, "mdy": date} if date else {}
