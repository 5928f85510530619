"""The kinds of value in a cell: how each is shown, and read back from what is typed."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from foundry_planner._files.reading.dates import weekday_spans
from foundry_planner._gui.tables.typed import Among, Refusal, read_date, read_day, read_mark, read_number
from foundry_planner._model import limits
from foundry_planner._model.names import name_key, tidy, with_likely_name
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message, current_language, tr


@dataclass(frozen=True, kw_only=True)
class Kind:
    """The base of all kinds is plain text. None stands for an empty cell."""

    align: ClassVar[str] = "left"
    is_text: ClassVar[bool] = True
    width: int = 12
    """The least, in average characters."""
    optional: bool = False

    def show(self, value: Any, problem: Problem) -> str:
        return self.text(value, problem)

    def text(self, value: Any, problem: Problem) -> str:
        """What `parse` reads back as the same value."""
        return "" if value is None else str(value)

    def parse(self, text: str, problem: Problem, among: Among = ()) -> Any:
        """Raises Refusal."""
        return None if self.optional and not tidy(text) else self._read(text, problem, among)

    def choices(self, problem: Problem) -> Sequence[str]:
        return ()

    def _read(self, text: str, problem: Problem, among: Among) -> Any:
        if not tidy(text):
            raise Refusal(tr("A name is missing."))
        return tidy(text)


@dataclass(frozen=True)
class Choice(Kind):
    """A name, spelt as it is already known. One that is not known is refused if there is a reason to give."""

    names: Callable[[Problem], Sequence[str]]
    unknown: Callable[[str], Message] | None = None
    blank_shown: Message | None = None

    def show(self, value: Any, problem: Problem) -> str:
        return str(value or self.blank_shown or "")

    def choices(self, problem: Problem) -> Sequence[str]:
        return self.names(problem)

    def _read(self, text: str, problem: Problem, among: Among) -> Any:
        name, names = super()._read(text, problem, among), self.names(problem)
        key = name_key(name)
        known = next((other for other in names if name_key(other) == key), None)
        if known is None and self.unknown:
            raise Refusal(with_likely_name(self.unknown(name), name, names))
        return known or name


@dataclass(frozen=True)
class SeveralOf(Kind):
    """Any number of known names, typed with commas between them."""

    each: Choice

    def text(self, value: Any, problem: Problem) -> str:
        return ", ".join(value)

    def choices(self, problem: Problem) -> Sequence[str]:
        return self.each.choices(problem)

    def _read(self, text: str, problem: Problem, among: Among) -> Any:
        names = self.each.names(problem)
        parts = [text] if name_key(text) in map(name_key, names) else re.split("[,;]", text)
        given = {self.each.parse(part, problem) for part in parts if tidy(part)}
        return tuple(name for name in names if name in given)


@dataclass(frozen=True, kw_only=True)
class Figure(Kind):
    """A number that is only shown."""

    align = "right"
    is_text = False
    width: int = 8
    decimals: int = 0

    def figure(self, value: float | None) -> str:
        return "" if value is None else current_language().number(value, self.decimals)

    def change(self, old: float, new: float) -> str:
        size = round(new, self.decimals) - round(old, self.decimals)
        sign = "+" if size > 0 else "−"
        return sign + self.figure(abs(size)) if size else self.figure(0)

    def show(self, value: Any, problem: Problem) -> str:
        return self.figure(value)

    def text(self, value: Any, problem: Problem) -> str:
        return "" if value is None else exact(round(value, self.decimals))


@dataclass(frozen=True, kw_only=True)
class Number(Kind):
    """A number that is typed, and refused if it is out of range."""

    align = "right"
    is_text = False
    whole: bool = False
    pieces: bool = False
    """Fractions are rare, so 1,234 is over a thousand."""
    zero: bool = False
    most: int | None = None
    blank: float | None = None
    """What an empty cell means, as in a workbook."""

    def show(self, value: Any, problem: Problem) -> str:
        if value is None:
            return ""
        rounds = not self.pieces and round(value, 2) != value
        return exact(value) if rounds else current_language().number(value)

    def text(self, value: Any, problem: Problem) -> str:
        return "" if value is None else exact(value)

    def _read(self, text: str, problem: Problem, among: Among) -> Any:
        if self.blank is not None and not tidy(text):
            return self.blank
        least, most = self._limits()
        expected = self._expected()
        number = read_number(text, among, expected, whole=self.whole, pieces=self.pieces)
        if number > limits.LARGEST:
            raise Refusal(tr("“{text}” is over the limit of {most}.", text=tidy(text), most=most))
        if not least <= number <= most:
            raise Refusal(
                tr("“{text}” is out of range; expected {expected}.", text=tidy(text), expected=expected)
            )
        return number

    def _limits(self) -> tuple[float, float]:
        least, most = (1, limits.COUNT) if self.whole else (limits.SMALLEST, limits.LARGEST)
        return 0 if self.zero else least, self.most or most

    def _expected(self) -> Message:
        least, most = self._limits()
        if self.whole:
            return Message("a whole number from {least} to {most}", least=least, most=most)
        if self.most:
            return Message("a number from {least} to {most}", least=least, most=most)
        return Message("a number, 0 or more") if self.zero else Message("a number above 0")


RATE = Number(optional=True, width=8)
PIECES = Number(pieces=True, zero=True)


def exact(value: float) -> str:
    """With a fourth decimal where three would look like thousands."""
    text = re.sub(r"^([1-9][0-9]{0,2}\.[0-9]{3})$", r"\g<1>0", f"{value:.14g}")
    return text.replace(".", current_language().number(0.5)[1])


class Mark(Kind):
    """A yes or no, shown as a box to tick."""

    align = "centre"
    is_text = False

    def show(self, value: Any, problem: Problem) -> str:
        return ""

    def text(self, value: Any, problem: Problem) -> str:
        return "1" if value else "0"

    def _read(self, text: str, problem: Problem, among: Among) -> Any:
        return read_mark(text, among)


class Date(Kind):
    """A date of the calendar, which needs no month to be understood."""

    align = "right"
    is_text = False

    def show(self, value: Any, problem: Problem) -> str:
        return tr("{date} {year}", date=value, year=str(value.year)) if value else ""

    def _read(self, text: str, problem: Problem, among: Among) -> Any:
        date = read_date(text)
        if date.year not in limits.YEARS:
            first, last = str(limits.YEARS[0]), str(limits.YEARS[-1])
            raise Refusal(tr("The year must be from {first} to {last}.", first=first, last=last))
        return date


class DayOfMonth(Kind):
    """A day's number, or its date if the month has dates."""

    align = "right"
    is_text = False

    def show(self, value: Any, problem: Problem) -> str:
        if value is None or not problem.start_date or not (date := problem.date_of(value)):
            return self.text(value, problem)
        language = current_language()
        day = language.date(date, short=True)
        if date.year != problem.start_date.year:
            return tr("{date} {year}", date=day, year=str(date.year))
        return tr("{weekday} {date}", weekday=language.weekday(date.isoweekday(), short=True), date=day)

    def text(self, value: Any, problem: Problem) -> str:
        # Every spreadsheet takes 2027-03-05, whatever its language.
        return "" if value is None else str(problem.date_of(value) or value)

    def _read(self, text: str, problem: Problem, among: Among) -> Any:
        day = read_day(text, among, problem)
        if abs(day) > limits.FARTHEST_DAY:
            raise Refusal(
                tr("“{text}” is more than {n} [day|days] from day 1.", text=text, n=limits.FARTHEST_DAY)
            )
        return day


@dataclass(frozen=True)
class Weekday:
    """A day of every week, from Monday 1 to Sunday 7."""

    number: int

    def __str__(self) -> str:
        return current_language().weekday(self.number)


class DayOrWeekday(DayOfMonth):
    """A day of the month, or a weekday that holds for every week."""

    def show(self, value: Any, problem: Problem) -> str:
        if isinstance(value, Weekday):
            return tr("{weekday}, weekly", weekday=value)
        return super().show(value, problem)

    def text(self, value: Any, problem: Problem) -> str:
        return str(value) if isinstance(value, Weekday) else super().text(value, problem)

    def choices(self, problem: Problem) -> Sequence[str]:
        return [str(Weekday(number)) for number in range(1, 8)]

    def _read(self, text: str, problem: Problem, among: Among) -> Any:
        spans = weekday_spans(text)
        if not spans:
            return super()._read(text, problem, tuple(other for other in among if not weekday_spans(other)))
        first, last = spans[0]
        if len(spans) > 1 or first != last:
            raise Refusal(tr("Give one weekday in From, and the last of the stretch in To."))
        return Weekday(first)


def refuse_if_taken(name: str, old: str, taken: Iterable[str]) -> None:
    """Two things of one name could never be told apart again."""
    if name_key(name) != name_key(old) and name_key(name) in map(name_key, taken):
        raise Refusal(tr("The name “{name}” is already in use.", name=name))
