"""The kinds of value that an input field can hold, each with its range."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from foundry_planner._model import limits
from foundry_planner._text import Message, Names


class Unit(Enum):
    """A unit's value is its sign, as it stands in a heading."""

    SECONDS = Message("s")
    HOURS = Message("h")
    KILOGRAMS = Message("kg")
    KILOGRAMS_A_DAY = Message("kg a day")
    TONNES = Message("t")
    PIECES = Message("pieces")
    PIECES_A_SHIFT = Message("pieces a shift")
    MONEY = Message("each")
    MONEY_AN_HOUR = Message("an hour")
    MONEY_A_PIECE_DAY = Message("a piece a day")


class Refers(Enum):
    """This is what a name must stand for."""

    PRODUCT = auto()
    DEPARTMENT = auto()
    PLACE = auto()
    """A machine or a department."""
    PLACE_OR_DIE = auto()
    PRODUCT_OR_FAMILY = auto()
    ALLOY = auto()


class Kind:
    """A kind knows which values are in range. The comparisons are written so that NaN fails them."""

    def complaint(self, what: Message, value: Any) -> Message | None:
        """What is wrong with a value that is not empty, if anything."""
        return None


@dataclass(frozen=True)
class Name(Kind):
    """A name is any text. With `refers`, it stands for something that another table lists."""

    refers: Refers | None = None


@dataclass(frozen=True)
class Whole(Kind):
    """This is a count."""

    least: int = 1
    most: int = limits.COUNT

    def complaint(self, what: Message, value: float) -> Message | None:
        if self.least <= value <= self.most and value == int(value):
            return None
        return Message(
            "{what} is {value}; expected a whole number from {least} to {most}.",
            what=what,
            value=exact(value),
            least=self.least,
            most=self.most,
        )


@dataclass(frozen=True)
class Amount(Kind):
    """This is a number that may have a fraction. Unless `least` is 0, it must be above 0."""

    unit: Unit | None = None
    least: float = limits.SMALLEST
    most: float = limits.LARGEST

    def complaint(self, what: Message, value: float) -> Message | None:
        if self.least <= value <= self.most:
            return None
        if self.least and not value > 0:
            return Message("{what} is {value}; expected a number above 0.", what=what, value=exact(value))
        return Message(
            "{what} is {value}; the limits are {least} and {most}.",
            what=what,
            value=exact(value),
            least=exact(self.least),
            most=self.most,
        )


@dataclass(frozen=True)
class Sizes(Amount):
    """This is one amount, or a list of them such as 400/700."""

    def complaint(self, what: Message, value: float | Sequence[float]) -> Message | None:
        sizes = value if isinstance(value, Sequence) else [value]
        return next(filter(None, (Amount.complaint(self, what, size) for size in sizes)), None)


@dataclass(frozen=True)
class Share(Kind):
    """This is a fraction, which may be typed as a percentage."""

    least: float = 0
    most: float = 1

    def complaint(self, what: Message, value: float) -> Message | None:
        if self.least <= value <= self.most:
            return None
        if (self.least, self.most) == (0, 1):
            return Message("{what} is {value}; expected a number from 0 to 1.", what=what, value=exact(value))
        return Message(
            "{what} is {value}; expected a fraction from {least} to {most}, or a percentage with its % sign.",
            what=what,
            value=exact(value),
            least=self.least,
            most=self.most,
        )


@dataclass(frozen=True)
class DayNumber(Kind):
    """This is a day counted from 1, which the planner sees as a date if there is a start date."""

    def complaint(self, what: Message, value: float) -> Message | None:
        if abs(value) <= limits.FARTHEST_DAY and value == int(value):
            return None
        return Message(
            "{what} is day {value}; expected a whole day within {most} days of the start.",
            what=what,
            value=exact(value),
            most=limits.FARTHEST_DAY,
        )


@dataclass(frozen=True)
class Moment(Kind):
    """This is one end of a stretch of days, which may carry a clock time. Its row judges it."""

    minute: str
    """The row's attribute that holds the minute within that day."""
    is_end: bool = False


@dataclass(frozen=True)
class Date(Kind):
    """This is a date of the calendar."""

    def complaint(self, what: Message, value: dt.date) -> Message | None:
        if value.year in limits.YEARS:
            return None
        return Message(
            "The start date is in the year {year}; expected {first} to {last}.",
            year=str(value.year),
            first=str(limits.YEARS[0]),
            last=str(limits.YEARS[-1]),
        )


@dataclass(frozen=True)
class Clock(Kind):
    """This is a time of day."""

    def complaint(self, what: Message, value: object) -> Message | None:
        if isinstance(value, dt.time) and not value.second and not value.microsecond:
            return None
        return Message("{what} is {value}; expected a time such as 06:00.", what=what, value=str(value))


@dataclass(frozen=True)
class Flag(Kind):
    """This is a yes or a no."""


@dataclass(frozen=True)
class Option:
    """An option is one value of a choice, with its label and the other phrases for it."""

    value: str
    label: Message
    phrases: str


@dataclass(frozen=True)
class Choice(Kind):
    """This is one of a few options."""

    options: tuple[Option, ...]

    @property
    def expected(self) -> Message:
        return Message("one of: {options}", options=Names(tuple(option.label for option in self.options)))

    def label_of(self, value: str) -> object:
        return next((option.label for option in self.options if option.value == value), value)

    def complaint(self, what: Message, value: str) -> Message | None:
        if any(option.value == value for option in self.options):
            return None
        return Message(
            "{what} is {value}; expected {expected}.", what=what, value=value, expected=self.expected
        )


HOURS = Amount(Unit.HOURS, least=0, most=limits.HOURS)


def exact(value: float) -> str:
    """A message rounds numbers, which would show a faulty 1.001 as a sound 1."""
    return f"{value:.12g}"
