"""Columns of days: numbers from 1, or dates counted from the start date."""

import datetime as dt
import re
from collections.abc import Callable, Iterable, Sequence

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.dates import Readings, date_readings
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.options import DateOrder
from foundry_planner._text import Message

_ORDERS: tuple[DateOrder, ...] = ("dmy", "mdy")
_SERIAL_DATES = range(30_000, 80_000)
"""The numbers behind Excel's dates from 1982 on, which show when a cell loses its format."""
_USUAL_HORIZON = 93
_ANY_LEAP_YEAR = dt.date(2000, 7, 1)
_NUMBERED_DAY = re.compile(
    r"(?:day|день) ?(\d{1,4})|(\d{1,4}) ?(?:st|nd|rd|th|-?[йе])(?: day| день)?", re.IGNORECASE
)


class DayReader:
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

    def read(self, cells: Sequence[Cell], *, required: bool = True) -> list[int | None]:
        """None for a cell that is empty, or faulty and logged."""
        start = self.start
        dated = [cell for cell in cells if day_number(cell) is None and is_day(cell)]
        if dated and not start and not self._start_is_explained:
            message = Message(
                "“{text}” is a date, but there is no start date to count it from. "
                "Add “Start date” to Settings, or give days as numbers from 1.",
                text=dated[0].text,
            )
            self._log.fault(message, dated[0])
            self._start_is_explained = True
        if serial := next(filter(_is_serial, dated), None):
            message = Message(
                "Numbers such as {text} in {cell} were read as Excel's dates.",
                text=serial.text,
                cell=serial.address,
            )
            self._log.tell(message)
        self._refuse_swapped(dated)
        order = self._order(dated, lambda order: self._fit(dated, order, start)) if start else None

        days: list[int | None] = []
        for cell in cells:
            if (found := self._dates(cell)) or (not start and day_number(cell) is None and is_day(cell)):
                date = found.get(order) if order else None
                days.append((date - start).days + 1 if date and start else None)
                continue
            days.append(day_number(cell))
            if days[-1] is None and (required or cell.value is not None):
                self._log.unexpected(cell, Message("a day's number, or a date that exists"))
        return days

    def _refuse_swapped(self, cells: Sequence[Cell]) -> None:
        """Excel set to the other order makes 04/03 the third of April, and leaves 20/03 as text."""
        stored = {cell: cell.value for cell in cells if isinstance(cell.value, dt.date)}
        if not (self.start and stored) or any(date.day > 12 for date in stored.values()):
            return
        typed = next((cell for cell in cells if len(self._dates(cell)) == 1), None)
        swapped = {cell: date.replace(month=date.day, day=date.month) for cell, date in stored.items()}
        if typed and all(self._is_inside(date, self.start) for date in swapped.values()):
            for cell in (cell for cell, date in stored.items() if not self._is_inside(date, self.start)):
                message = Message(
                    "The cell holds {date}, among dates that Excel left as text, such as “{text}”. "
                    "It may have swapped day and month in {meant}. Type these dates again.",
                    date=stored[cell],
                    text=typed.text,
                    meant=swapped[cell],
                )
                self._log.fault(message, cell)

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
        else:
            book = doubtful.sheet.book
            shown = self._orders_shown(cell for cell in self._every_day_cell if cell.sheet.book is book)
            worse, order = sorted(_ORDERS, key=fit)
            if len(shown) == 1:
                order = next(iter(shown))
            elif not ((fit(order) == 1 and fit(worse) <= 0.5) or (fit(order) > 0.5 and fit(worse) == 0)):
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
    if isinstance(cell.value, str) and (match := _NUMBERED_DAY.fullmatch(cell.text)):
        return int(match[1] or match[2])
    if not numbers.is_in("days", cell):
        return None
    number = min(numbers.readings(cell).values(), key=abs, default=0.5)
    is_whole = abs(number - round(number)) < 1e-9
    return round(number) if is_whole and abs(number) < _SERIAL_DATES.start else None


def is_day(cell: Cell) -> bool:
    if isinstance(cell.value, dt.date) or day_number(cell) is not None or _is_serial(cell):
        return True
    return isinstance(cell.value, str) and bool(date_readings(cell.text, _ANY_LEAP_YEAR))


def _is_serial(cell: Cell) -> bool:
    return bool(re.fullmatch(r"[0-9]{5}([.,][0-9]+)?", cell.text)) and int(cell.text[:5]) in _SERIAL_DATES
