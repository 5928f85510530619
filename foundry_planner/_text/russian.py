"""Russian, from a Qt catalogue and Qt's locale data. Needs no application object and no display."""

import datetime as dt
from pathlib import Path

from PySide6.QtCore import QLocale, QTranslator

from foundry_planner._resources import resource_path
from foundry_planner._text.language import Language

CONTEXT = "foundry_planner"
"""Every string stands in this one context of the catalogue."""

_LONG, _SHORT = QLocale.FormatType.LongFormat, QLocale.FormatType.ShortFormat


class Russian(Language):
    """The language whose sentences come from the catalogue, with English for any that it lacks."""

    code = "ru"

    def __init__(self, catalogue: Path | None = None) -> None:
        self._locale = QLocale("ru_RU")
        self._translator = QTranslator()
        self._translator.load(str(catalogue or resource_path("translations", "foundry_planner_ru.qm")))

    def translate(self, template: str, n: float | None) -> str:
        text = self._translator.translate(CONTEXT, template, None, -1 if n is None else _same_form_as(n))
        return text or super().translate(template, n)

    def number(self, value: float, decimals: int | None = None) -> str:
        marks = {ord(","): self._locale.groupSeparator(), ord("."): self._locale.decimalPoint()}
        return super().number(value, decimals).translate(marks)

    def date(self, value: dt.date, *, short: bool = False) -> str:
        """The month is in the genitive: "5 марта"."""
        return f"{value.day} {self._locale.monthName(value.month, _SHORT if short else _LONG).rstrip('.')}"

    def month(self, number: int, *, short: bool = False) -> str:
        return self._locale.standaloneMonthName(number, _SHORT if short else _LONG).rstrip(".").capitalize()

    def weekday(self, number: int, *, short: bool = False) -> str:
        return self._locale.standaloneDayName(number, _SHORT if short else _LONG).capitalize()


def _same_form_as(n: float) -> int:
    """A count that Qt can take. The last two digits decide, and a fraction goes like 2: "1,5 смены"."""
    return int(abs(n) % 100) if float(n).is_integer() else 2
