"""Columns of days: numbers from 1, or dates counted from the start date."""

import datetime as dt
import re
from collections.abc import Callable, Iterable, Sequence
from enum import Enum, auto

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.dates import (
    Readings,
    clock_times,
    date_readings,
    nearest_year,
    year_first_reading,
)
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log, quote
from foundry_planner._files.reading.options import DateOrder
from foundry_planner._model import limits
from foundry_planner._text import Message

_ORDERS: tuple[DateOrder, ...] = ("dmy", "mdy")
_SERIAL_DATES = range(30_000, 80_000)
"""The numbers behind Excel's dates from 1982 on, which show when a cell loses its format."""
_USUAL_HORIZON = 93
_ANY_LEAP_YEAR = dt.date(2000, 7, 1)
_LAST_YEAR_OF_SMALL_NUMBERS = 1905
"""A day's number in a date's format shows as a date of 1900, or of 1904 in workbooks from old Macs."""
_SERIAL = re.compile(r"(?P<days>[0-9]{5})(?:[.,][0-9]+)?")
_ENDS_OF_A_DAY = (dt.time(0, 0), dt.time(23, 59))
_NUMBERED_DAY = re.compile(
    r"(?:day|день) ?(\d{1,4})|(\d{1,4}) ?(?:st|nd|rd|th|-?[йе])(?: day| день)?", re.IGNORECASE
)


class Reach(Enum):
    """Which dates make sense in a column. Any other is refused as the date that was typed."""

    ANY = auto()
    NEAR = auto()
    """Within ten years of the start, either way."""
    AHEAD = auto()
    """From the start to the end of the longest plan."""
    PLANNED = auto()
    """From the start to the last day."""


class DayReader:
    """Reads columns of days, and settles for each whether its dates have the day or the month first."""

    def __init__(self, log: Log, told: DateOrder | None, every_day_cell: Sequence[Cell]) -> None:
        self.start: dt.date | None = None
        self.horizon: int | None = None
        self.undecided: str | None = None
        """A date whose order of day and month nothing settles."""
        self._log, self._told, self._every_day_cell = log, told, every_day_cell
        self._start_is_explained = False

    def read_start(self, cell: Cell, due_cells: Sequence[Cell]) -> None:
        found = self._dates(cell)
        if not found:
            self._log.unexpected(cell, Message("a date with its year, such as 01.03.2027"))
        elif order := self._order([cell], lambda order: self._fit(due_cells, order, found[order])):
            self.start = found[order]
        self._start_is_explained = self.start is None

    def read(
        self, cells: Sequence[Cell], *, required: bool = True, reach: Reach = Reach.NEAR
    ) -> list[int | None]:
        """None for a cell that is empty, or faulty and logged."""
        dated = [cell for cell in cells if is_date(cell)]
        day_of_date = self._count_dates(dated, reach)
        days = []
        for cell in cells:
            if cell in day_of_date:
                days.append(day_of_date[cell])
                continue
            days.append(day_number(cell))
            if days[-1] is None and (required or cell.value is not None):
                self._log.unexpected(cell, Message("a day's number, or a date that exists"))
        return days

    def _count_dates(self, cells: Sequence[Cell], reach: Reach) -> dict[Cell, int | None]:
        start = self.start
        if start is None:
            self._ask_for_start(cells)
            return dict.fromkeys(cells)
        self._tell_of_serials(cells)
        self._doubt_stored_dates(cells, start)
        if self._refuse_year_first(cells, start):
            return dict.fromkeys(cells)
        order = self._order(cells, lambda order: self._fit(cells, order, start))
        return {cell: self._count(cell, order, start, reach) if order else None for cell in cells}

    def _count(self, cell: Cell, order: DateOrder, start: dt.date, reach: Reach) -> int | None:
        date = self._dates(cell).get(order)
        if date is None:
            self._log.fault(_no_such_day(cell, start), cell)
            return None
        day = (date - start).days + 1
        if refusal := self._out_of_reach(cell, date, day, reach):
            self._log.fault(refusal, cell)
            return None
        return day

    def _out_of_reach(self, cell: Cell, date: dt.date, day: int, reach: Reach) -> Message | None:
        text = quote(cell)
        if isinstance(cell.value, dt.date) and date.year <= _LAST_YEAR_OF_SMALL_NUMBERS:
            # In a calendar, the very first date stands for "since always".
            if reach is Reach.ANY and date <= dt.date(1900, 1, 1):
                return None
            return Message(
                "The cell holds {text}, which stands for no date, or is a small number in a date's format. "
                "Type the real date or, for a day's number, set the cell's format to General.",
                text=text,
            )
        if reach is Reach.ANY:
            return None
        if abs(day) > limits.FARTHEST_DAY:
            return Message(
                "“{text}” lies in {year}, over ten years from the start date. "
                "It may be a slip, or stand for no date; expected the real one.",
                text=text,
                year=str(date.year),
            )
        if reach is Reach.NEAR:
            return None
        if day < 1:
            return Message("“{text}” lies before the start date, {start}.", text=text, start=str(self.start))
        if reach is Reach.PLANNED and self.horizon and day > self.horizon:
            return Message("“{text}” lies after the last day that is planned.", text=text)
        if day > limits.DAYS.most:
            return Message(
                "“{text}” lies over two years after the start date, which no plan covers.", text=text
            )
        return None

    def _ask_for_start(self, cells: Sequence[Cell]) -> None:
        if cells and not self._start_is_explained:
            message = Message(
                "“{text}” is a date, but there is no start date to count it from. "
                "Add “Start date” to Settings, or give days as numbers from 1.",
                text=cells[0].text,
            )
            self._log.fault(message, cells[0])
            self._start_is_explained = True

    def _tell_of_serials(self, cells: Sequence[Cell]) -> None:
        if serial := next(filter(_is_serial, cells), None):
            message = Message(
                "Numbers such as {text} in {cell} were read as Excel's dates.",
                text=serial.text,
                cell=serial.address,
            )
            self._log.tell(message)

    def _doubt_stored_dates(self, cells: Sequence[Cell], start: dt.date) -> None:
        """Excel set to the other order makes 04/03 the third of April, and leaves 20/03 as text."""
        stored = {cell: cell.value for cell in cells if isinstance(cell.value, dt.date)}
        if any(date.day > 12 for date in stored.values()):
            return
        strays = [cell for cell, date in stored.items() if not self._is_inside(date, start)]
        # The start date may have been swapped with the rest, though it takes several dates to show that.
        starts = [start, _swapped(start)] if start.day <= 12 and len(set(stored.values())) > 2 else [start]
        fit_swapped = any(
            all(self._is_inside(_swapped(date), first) for date in stored.values()) for first in starts
        )
        if not (strays and fit_swapped):
            return
        if typed := next((cell for cell in cells if len(self._dates(cell)) == 1), None):
            for cell in strays:
                message = Message(
                    "The cell holds {date}, among dates that Excel left as text, such as “{text}”. "
                    "It may have swapped day and month in {meant}. Type these dates again.",
                    date=stored[cell],
                    text=typed.text,
                    meant=_swapped(stored[cell]),
                )
                self._log.fault(message, cell)
        elif len(stored) == len(cells):
            message = Message(
                "Day and month seem swapped: {cell} holds {date}, outside the days planned, "
                "where {meant} may be meant. The dates were read as they stand.",
                cell=strays[0].address,
                date=stored[strays[0]],
                meant=_swapped(stored[strays[0]]),
            )
            self._log.tell(message)

    def _refuse_year_first(self, cells: Sequence[Cell], start: dt.date) -> bool:
        """Whether the column as a whole lies nearer the start if 27-03-20 has its year first."""

        def is_near(date: dt.date) -> bool:
            return abs((date - start).days) <= 366

        typed = [cell for cell in cells if isinstance(cell.value, str)]
        year_first = {cell: date for cell in typed if (date := year_first_reading(cell.text))}
        near_as_usual = {cell for cell in typed if any(map(is_near, self._dates(cell).values()))}
        near_year_first = [cell for cell, date in year_first.items() if is_near(date)]
        if len(near_year_first) <= len(near_as_usual):
            return False
        gained = [cell for cell in near_year_first if cell not in near_as_usual]
        message = Message(
            "“{text}” may have its year first, and mean {date}. "
            "Write the years in this column with four digits.",
            text=gained[0].text,
            date=str(year_first[gained[0]]),
        )
        self._log.fault(message, gained[0])
        return True

    def _is_inside(self, date: dt.date, start: dt.date) -> bool:
        return 0 <= (date - start).days < (self.horizon or _USUAL_HORIZON)

    def _dates(self, cell: Cell) -> Readings:
        value = cell.value
        if isinstance(value, dt.date):
            return dict.fromkeys(_ORDERS, value)
        if not isinstance(value, str | float) or day_number(cell) is not None:
            return {}
        if _is_serial(cell):
            return dict.fromkeys(_ORDERS, cell.sheet.book.epoch + dt.timedelta(int(cell.text[:5])))
        if isinstance(value, float) and not value.is_integer():
            return {}
        return date_readings(cell.text, self.start)

    def _order(self, cells: Sequence[Cell], fit: Callable[[DateOrder], float]) -> DateOrder | None:
        """By the column's own dates, the planner's word, the rest of the file, then the horizon."""
        shown = self._orders_shown(cells)
        if len(shown) > 1:
            message = Message(
                "“{day_first}” has the day first and “{month_first}” the month; "
                "expected one order in a column.",
                day_first=shown["dmy"].text,
                month_first=shown["mdy"].text,
            )
            self._log.fault(message, *shown.values())
            return None
        doubtful = next((cell for cell in cells if len(set(self._dates(cell).values())) > 1), None)
        if doubtful is None or shown or self._told:
            order = next(iter(shown), self._told or "dmy")
        elif inferred := self._order_of_the_file(doubtful) or _order_that_fits(fit):
            order = inferred
        else:
            self._ask(doubtful)
            return None
        if doubtful:
            date = self._dates(doubtful)[order]
            message = Message(
                "Dates such as “{text}” in {cell} were read as {date}.",
                text=doubtful.text,
                cell=doubtful.address,
                date=date,
            )
            self._log.tell(message)
        return order

    def _order_of_the_file(self, doubtful: Cell) -> DateOrder | None:
        book = doubtful.sheet.book
        shown = self._orders_shown(cell for cell in self._every_day_cell if cell.sheet.book is book)
        return next(iter(shown)) if len(shown) == 1 else None

    def _orders_shown(self, cells: Iterable[Cell]) -> dict[DateOrder, Cell]:
        shown: dict[DateOrder, Cell] = {}
        for cell in cells:
            if len(found := self._dates(cell)) == 1:
                shown.setdefault(next(iter(found)), cell)
        return shown

    def _fit(self, cells: Sequence[Cell], order: DateOrder, start: dt.date) -> float:
        """The share of the telling dates that then fall within the horizon."""
        typed = [found for found in map(self._dates, cells) if found]
        if self.start:
            typed = [found for found in typed if len(set(found.values())) > 1]
        dates = [found.get(order) or next(iter(found.values())) for found in typed]
        return sum(self._is_inside(date, start) for date in dates) / max(1, len(dates))

    def _ask(self, cell: Cell) -> None:
        found = self._dates(cell)
        self.undecided = self.undecided or cell.text
        message = Message(
            "“{text}” may be {day_first} or {month_first}, and nothing in the file shows which.",
            text=cell.text,
            day_first=found["dmy"],
            month_first=found["mdy"],
        )
        self._log.fault(message, cell)


def day_number(cell: Cell) -> int | None:
    """None if the cell holds anything but the number of a day."""
    if not isinstance(cell.value, str | float):
        return None
    if isinstance(cell.value, str) and (match := _NUMBERED_DAY.fullmatch(cell.text)):
        return int(match[1] or match[2])
    number = min(numbers.readings(cell).values(), key=abs, default=None)
    if number is None or not numbers.is_in("days", cell) or _is_sign_doubtful(cell, number):
        return None
    is_whole = abs(number - round(number)) < 1e-9
    return round(number) if is_whole and abs(number) < _SERIAL_DATES.start else None


def is_day(cell: Cell) -> bool:
    """Whether it holds a day's number or a date."""
    return day_number(cell) is not None or is_date(cell)


def is_date(cell: Cell) -> bool:
    if isinstance(cell.value, dt.date) or _is_serial(cell):
        return True
    if not isinstance(cell.value, str) or day_number(cell) is not None:
        return False
    return bool(date_readings(cell.text, _ANY_LEAP_YEAR))


def times_in(cell: Cell) -> list[dt.time]:
    """The times of day that are stored or typed in it, but for those at which a day begins and ends."""
    if cell.time_of_day:
        times = [cell.time_of_day.replace(second=0)]
    elif _is_serial(cell):
        minutes = round(float(cell.text.replace(",", ".")) % 1 * 24 * 60)
        times = [dt.time(minutes // 60 % 24, minutes % 60)]
    else:
        times = clock_times(cell.text)
    return [time for time in times if time not in _ENDS_OF_A_DAY]


def _is_sign_doubtful(cell: Cell, number: float) -> bool:
    """As a day, "10-" is more likely "from the tenth" and "(10)" a guess than either is negative."""
    return number < 0 and cell.text.endswith(("-", "–", "−", ")"))


def _is_serial(cell: Cell) -> bool:
    serial = _SERIAL.fullmatch(cell.text)
    return serial is not None and int(serial["days"]) in _SERIAL_DATES


def _swapped(date: dt.date) -> dt.date:
    return date.replace(month=date.day, day=date.month)


def _order_that_fits(fit: Callable[[DateOrder], float]) -> DateOrder | None:
    """One order must put all the dates within the horizon, or the other none, and by a clear margin."""
    worse, better = sorted(_ORDERS, key=fit)
    is_clear = (fit(better) == 1 and fit(worse) <= 0.5) or (fit(better) > 0.5 and fit(worse) == 0)
    return better if is_clear else None


def _no_such_day(cell: Cell, start: dt.date) -> Message:
    """For 29 February without its year."""
    year = nearest_year(month=2, day=29, near=start)
    return Message("The cell holds “{text}”, but {year} has no such day.", text=quote(cell), year=str(year))
