"""Opened files together with the planner's answers so far. All reading is done off the window's thread."""

import datetime as dt
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import partial

from foundry_planner._files.reading import (
    MAPPABLE_COLUMNS,
    ColumnMapping,
    Reading,
    ReadOptions,
    Review,
    SeveralSheets,
    TableNotFound,
    read_books,
    review,
)
from foundry_planner._files.reading.grids.sheet import Book
from foundry_planner._files.reading.options import DateOrder
from foundry_planner._gui.waiting import wait_for
from foundry_planner._model.faults import InputError
from foundry_planner._model.first_month import blank_month, with_suggested_period
from foundry_planner._model.problem import Problem


def missing_table(error: InputError | None) -> str | None:
    """The table that the files lack, if that is the error."""
    if isinstance(error, TableNotFound) and not isinstance(error, SeveralSheets):
        return error.table
    return None


class Attempt:
    """Reads the same books again after each answer. Files that lack a plant are read into a blank month."""

    def __init__(self, base: Problem | None, only: Collection[str] | None) -> None:
        self.books: Sequence[Book] = ()
        self.options = ReadOptions()
        self._given_base, self._given_only = base, only
        self._base, self._only = base, only
        self._today = dt.date.today()

    @property
    def tables(self) -> list[str]:
        """Those that the planner can point out, the main one first."""
        return [table for table in MAPPABLE_COLUMNS if self._given_only is None or table in self._given_only]

    @property
    def opens_a_month(self) -> bool:
        return self._given_base is None

    @property
    def sets_the_days(self) -> bool:
        """Whether the days come from a month that the files are read into, rather than from the files."""
        return self._base is not None

    def use(self, books: Sequence[Book]) -> None:
        self.books = books
        self._look_for_the_plant()

    def choose(self, mapping: ColumnMapping) -> None:
        others = (other for other in self.options.mappings if other.table != mapping.table)
        self.options = replace(self.options, mappings=(mapping, *others))

    def chosen(self, table: str) -> ColumnMapping | None:
        return next((mapping for mapping in self.options.mappings if mapping.table == table), None)

    def choose_date_order(self, order: DateOrder | None) -> None:
        self.options = replace(self.options, date_order=order)

    def review(self, table: str) -> Review:
        if table != "orders":
            self._look_for_the_plant()
        seen = self._review(table)
        missing = missing_table(seen.error)
        lacks_plant = missing == "departments" and table == "orders"
        lacks_specialization = missing == "specialization" and table != missing
        if self._base is None and (lacks_plant or lacks_specialization):
            self._base = blank_month(self._today)
            # Beside a bare list, sheets and columns that look like a plant's tables are the ERP's own.
            self._only = {"orders"} if lacks_plant else None
            return self._review(table)
        return seen

    def confirmed(self, seen: Review) -> Review:
        """Read once more with the orders' roles as choices, so that the month keeps them."""
        if seen.table != "orders":
            return self.review(self.tables[0])
        earlier = self.chosen("orders")
        if seen.is_known and not earlier:
            return seen
        taken_away = [(role, "") for role, heading in (earlier.columns if earlier else ()) if not heading]
        self.choose(replace(seen.mapping, columns=(*seen.mapping.columns, *taken_away)))
        return self._review("orders")

    def in_suggested_period(self, reading: Reading) -> Reading:
        """A month that has its plant or some orders keeps its days, and so does one that suits the list."""
        if self._base is None or self._has_its_days(reading.problem):
            return reading
        suggested = with_suggested_period(self._base, reading.problem, self._today)
        try:
            return reading if suggested == self._base else self._read(suggested)
        except InputError:
            return reading  # The planner can still set the days, and is then told what does not fit.

    def read_from(self, start: dt.date) -> Reading:
        """Raises InputError."""
        return self._read(replace(self._base or blank_month(start), start_date=start))

    def plant_alone(self) -> Reading | None:
        """The files as a month with no orders, if they hold a plant."""
        try:
            reading = self._read(blank_month(self._today))
        except InputError:
            return None
        return reading if reading.problem.machines else None

    def _has_its_days(self, read: Problem) -> bool:
        given = self._given_base
        if given is None:
            return False
        suits_the_list = any(1 <= order.due <= read.days for order in read.orders)
        return bool(given.machines or given.orders or suits_the_list)

    def _look_for_the_plant(self) -> None:
        self._base, self._only = self._given_base, self._given_only

    def _review(self, table: str) -> Review:
        return wait_for(
            partial(review, self.books, table, options=self.options, base=self._base, only=self._only)
        )

    def _read(self, base: Problem) -> Reading:
        return wait_for(partial(read_books, self.books, options=self.options, base=base, only=self._only))
