"""A list for people, apart from whether it is shown in the window, on paper or in a workbook."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Any, Generic, TypeVar

from foundry_planner._model.problem import Problem, day_of
from foundry_planner._text import Message, current_language, tr

Record = TypeVar("Record")


class Holds(Enum):
    """What a column holds decides how its values are written."""

    TEXT = auto()
    DAY = auto()
    WHOLE = auto()
    HOURS = auto()
    BLANK = auto()
    """It is filled in by hand."""


@dataclass(frozen=True)
class ListColumn(Generic[Record]):
    """This is one column of a listing. A value of None leaves its cell empty."""

    name: str
    heading: Message
    holds: Holds
    value: Callable[[Record], Any] = lambda _: None

    @property
    def is_figure(self) -> bool:
        return self.holds in (Holds.WHOLE, Holds.HOURS)

    def text(self, problem: Problem, record: Record) -> str:
        value = self.value(record)
        if value is None:
            return ""
        if self.holds is Holds.DAY:
            return short_day(problem, value) if problem.start_date else str(day_of(problem, value))
        if self.is_figure:
            return current_language().number(value, 1 if self.holds is Holds.HOURS else 0)
        return str(value)


@dataclass(frozen=True)
class Listing(Generic[Record]):
    """A listing is some records, and the columns in which they are shown."""

    columns: tuple[ListColumn[Record], ...]
    records: Sequence[Record]
    is_flagged: Callable[[Record], bool] = lambda _: False
    """Whether a record tells of trouble."""

    def without(self, *names: str) -> "Listing[Record]":
        return replace(self, columns=tuple(column for column in self.columns if column.name not in names))


def short_day(problem: Problem, day: int) -> str:
    """Such as "Fri 5 Mar", or the bare number in a month with no dates."""
    date, language = problem.date_of(day), current_language()
    if date is None:
        return str(day)
    weekday = language.weekday(date.isoweekday(), short=True)
    return tr("{weekday} {date}", weekday=weekday, date=language.date(date, short=True))
