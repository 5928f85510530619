"""The language that text is shown in. English is built in, and needs no Qt."""

import datetime as dt
import re

_PLURAL = re.compile(r"\[([^\[\]|]*)\|([^\[\]|]*)\]")
# Spelled out because `strftime` follows the process's locale, not the chosen language.
_MONTHS = ("January", "February", "March", "April", "May", "June", "July", "August", "September",
           "October", "November", "December")  # fmt: skip
_WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")


class Language:
    """English. Another language overrides these methods."""

    code = "en"

    def translate(self, template: str, n: float | None) -> str:
        """The template in this language, in the plural form for `n`."""
        return _PLURAL.sub(r"\1" if n == 1 else r"\2", template)

    def number(self, value: float, decimals: int | None = None) -> str:
        """With thousands grouped. Without `decimals`, as many as are needed, up to two."""
        if decimals is not None:
            return f"{value:,.{decimals}f}"
        return f"{value:,.2f}".rstrip("0").rstrip(".")

    def date(self, value: dt.date, *, short: bool = False) -> str:
        """Day and month: "5 March", or "5 Mar"."""
        return f"{value.day} {self.month(value.month, short=short)}"

    def month(self, number: int, *, short: bool = False) -> str:
        return _MONTHS[number - 1][: 3 if short else None]

    def weekday(self, number: int, *, short: bool = False) -> str:
        """Monday is 1."""
        return _WEEKDAYS[number - 1][: 3 if short else None]


_current = Language()


def current_language() -> Language:
    return _current


def use_language(language: Language) -> None:
    global _current
    _current = language
