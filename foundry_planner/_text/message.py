"""A sentence as a template and its fields.

Templates are literals, so that they can be collected for translation. `{name}` is a field, and
`[one|many]` follows the number in the field `n`: "{n} [order is|orders are] late". A sentence with
two counts takes the second as a nested `Message`.
"""

import datetime as dt
from dataclasses import dataclass
from numbers import Real

from foundry_planner._text.language import current_language


class Message:
    """Text that is put into the current language each time `str` is called on it."""

    __slots__ = ("fields", "template")

    def __init__(self, template: str, /, **fields: object) -> None:
        self.template = template
        self.fields = fields

    def __str__(self) -> str:
        count = self.fields.get("n")
        # The form follows the number as it is shown, to two decimals.
        n = round(float(count), 2) if isinstance(count, Real) else None
        text = current_language().translate(self.template, n)
        return text.format_map({name: _show(value) for name, value in self.fields.items()})

    def __repr__(self) -> str:
        return f"Message({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.template, self.fields) == (other.template, other.fields)

    def __hash__(self) -> int:
        return hash(self.template)


def tr(template: str, /, **fields: object) -> str:
    """Text in the current language, for showing at once."""
    return str(Message(template, **fields))


@dataclass(frozen=True)
class Day:
    """A day of the horizon in a sentence: "5 March" if it has a date, else "day 5"."""

    number: int
    date: dt.date | None = None

    def __str__(self) -> str:
        return current_language().date(self.date) if self.date else tr("day {number}", number=self.number)


@dataclass(frozen=True)
class Exact:
    """A number in a sentence, not rounded to two decimals: an alpha of 0.904 must not read as 0.9."""

    value: float

    def __str__(self) -> str:
        decimals = next((places for places in range(6) if round(self.value, places) == self.value), 6)
        return current_language().number(self.value, decimals)


@dataclass(frozen=True)
class Names:
    """A list in a sentence, cut short after `most` items."""

    items: tuple[object, ...]
    most: int = 8

    def __str__(self) -> str:
        shown = ", ".join(_show(item) for item in self.items[: self.most])
        rest = len(self.items) - self.most
        return tr("{names} and {n} more", names=shown, n=rest) if rest > 0 else shown


def _show(value: object) -> str:
    if isinstance(value, Real):
        return current_language().number(float(value))
    if isinstance(value, dt.date):
        return current_language().date(value)
    return str(value)
