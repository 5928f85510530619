"""From files to a problem and its plan."""

import os
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from foundry_planner._files.reading.choosing import Chosen, choose_tables
from foundry_planner._files.reading.grids.opening import open_book
from foundry_planner._files.reading.grids.sheet import Book
from foundry_planner._files.reading.kept import (
    choices_after,
    kept_choices,
    kept_parts,
    orders_mapping,
    with_kept,
)
from foundry_planner._files.reading.log import Log, located
from foundry_planner._files.reading.missing import unmet_choice
from foundry_planner._files.reading.month import MonthReader
from foundry_planner._files.reading.options import (
    AmbiguousDates,
    ColumnMapping,
    ReadOptions,
    SeveralSheets,
    TableNotFound,
)
from foundry_planner._files.reading.orders.reading import LeftOut, OrdersReader
from foundry_planner._files.reading.requiring import require_tables
from foundry_planner._files.reading.run_list import RunList
from foundry_planner._files.reading.schedule import read_schedule
from foundry_planner._files.reading.soundness import all_faults
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Table
from foundry_planner._model import limits
from foundry_planner._model.demand import horizon_notices
from foundry_planner._model.faults import Fault, InputError, Place
from foundry_planner._model.left_out import left_out_notices
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message


@dataclass(frozen=True)
class Reading:
    """A month as it was read, with what the planner should know of that."""

    problem: Problem
    plan: Plan | None = None
    notices: tuple[Message, ...] = ()
    """What was guessed or passed over, and which orders are planned otherwise than given."""
    saved_by_us: bool = False
    """It came from one workbook that this program saved, which may be saved over."""
    addresses: Mapping[Place, str] = field(default_factory=dict, repr=False, compare=False)
    faults: tuple[Fault, ...] = ()
    """Every cell was understood, but the month is not sound until these are mended."""
    unknown_products: tuple[str, ...] = ()
    """Ordered parts that the plant does not know. The problem has them, with no department."""
    left_out: tuple[LeftOut, ...] = ()

    def locate(self, fault: Fault) -> Fault:
        """With the cells that its places were read from."""
        return located(fault, self.addresses)


def read_files(
    paths: Sequence[str | os.PathLike[str]],
    *,
    options: ReadOptions = ReadOptions(),  # noqa: B008 - it is frozen
    base: Problem | None = None,
    only: Collection[str] | None = None,
) -> Reading:
    """As `read_books`, but a month that is not sound raises InputError too."""
    reading = read_books(open_books(paths), options=options, base=base, only=only)
    if reading.faults:
        raise InputError(reading.faults)
    return reading


def read_books(
    books: Sequence[Book],
    *,
    options: ReadOptions = ReadOptions(),  # noqa: B008 - it is frozen
    base: Problem | None = None,
    only: Collection[str] | None = None,
) -> Reading:
    """A later file's table replaces an earlier one's, and any table its part of `base`.

    `only` names the tables to read, such as `{"orders"}`. Raises InputError, with every fault, if a
    cell cannot be understood.
    """
    return FilesReader(books, options, base, only).read()


class FilesReader:
    """One reading. What it had understood can be looked at even after it has raised InputError."""

    def __init__(
        self, books: Sequence[Book], options: ReadOptions, base: Problem | None, only: Collection[str] | None
    ) -> None:
        self._books, self._base, self._only, self._log = books, base, only, Log()
        # A file that only brings one table does not speak for the month.
        self._keepers = books if only is None else ()
        self._choices = kept_choices(self._keepers, base)
        options = _with_sheets_spelled(options, books)
        self._given, self._options = options, with_kept(options, self._choices)
        self._chosen = Chosen()
        self.orders = OrdersReader(self._log, self._options.date_order)

    def tables(self, kind: str) -> list[Table]:
        return self._chosen.tables[kind]

    def read(self) -> Reading:
        log = self._log
        self._choose_tables()
        reader = MonthReader(self._chosen, self._base, self.orders, self._options, log)
        problem = reader.read(kept_parts(self._keepers, self._base))
        problem = replace(problem, list_choices=choices_after(self._given, self._choices))
        plan, run_list = _read_plan(self.tables("schedule"), problem, reader, log)
        unlisted = reader.unlisted
        unknown = tuple(product.name for product in problem.products if product.name in unlisted)
        faults = all_faults(problem, unknown, log)
        if reader.days.undecided:
            raise AmbiguousDates(log.faults, reader.days.undecided)
        if log.faults or (faults and not _is_of_usual_size(problem)):
            raise InputError(faults)
        for notice in run_list.stale_pieces(problem) if run_list and problem.by_hour and not faults else ():
            log.tell(notice)
        return Reading(
            problem,
            plan,
            notices=(*log.notices(), *horizon_notices(problem), *left_out_notices(problem)),
            saved_by_us=self._chosen.saved_by_us and self._base is None,
            addresses=log.addresses,
            faults=faults,
            unknown_products=unknown,
            left_out=reader.left_out,
        )

    def _choose_tables(self) -> None:
        books, log = self._books, self._log
        try:
            self._chosen = choose_tables(books, self._options.mappings, self._base, self._only, log)
        except TableNotFound as error:
            if not isinstance(error, SeveralSheets):
                self._require_what_was_pointed_out()
            raise
        self._require_what_was_pointed_out()
        require_tables(self._chosen, books, self._base, self._only, log)
        for book in books:
            if encoding := book.guessed_encoding:
                log.tell(Message("{file} was read as {encoding}.", file=book.path.name, encoding=encoding))

    def _require_what_was_pointed_out(self) -> None:
        """To read something else than the planner named, in silence, would be worse than to refuse."""
        mapping = orders_mapping(self._given)
        is_wanted = self._only is None or "orders" in self._only
        if mapping is None or not is_wanted or self._chosen.saved_by_us:
            return
        if not any(_fulfils(table, mapping) for table in self.tables("orders")):
            raise unmet_choice(self._books, mapping)


def _with_sheets_spelled(options: ReadOptions, books: Sequence[Book]) -> ReadOptions:
    """As in Excel, the case of a sheet's name does not matter."""
    names = Spelling(sheet.name for book in books for sheet in book.sheets)
    mappings = (replace(m, sheet=names.of(m.sheet)) if m.sheet else m for m in options.mappings)
    return replace(options, mappings=tuple(mappings))


def _fulfils(table: Table, mapping: ColumnMapping) -> bool:
    return mapping.sheet in (None, table.sheet.name) and (table.mapped or table.exact or not mapping.columns)


def _is_of_usual_size(problem: Problem) -> bool:
    """Whether the window's tables and charts can hold it."""
    has_dates = problem.start_date is None or problem.start_date.year in limits.YEARS
    days = [
        problem.backlog_due or 0,
        *(order.due for order in problem.orders),
        *(day for entry in problem.calendar for day in (entry.first, entry.last)),
        *(day for pin in problem.pins for day in (pin.first_day, pin.last_day)),
    ]
    return (
        has_dates
        and 1 <= problem.today <= problem.days
        and problem.days <= limits.DAYS.most
        and all(abs(day) <= limits.FARTHEST_DAY for day in days)
        and all(len(getattr(problem, table)) <= limit.most for table, limit in limits.ROWS.items())
    )


def open_books(paths: Sequence[str | os.PathLike[str]]) -> list[Book]:
    """Raises InputError with every file that cannot be opened."""
    books, faults = [], list[Fault]()
    for path in paths:
        try:
            books.append(open_book(Path(path)))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(faults)
    workbooks = [book for book in books if book.separator is None]
    for book in workbooks if len(workbooks) > 1 else ():
        for sheet in book.sheets:
            sheet.label = f"[{book.path.name}]{sheet.name}"
    return books


def _read_plan(
    tables: list[Table], problem: Problem, reader: MonthReader, log: Log
) -> tuple[Plan | None, RunList | None]:
    """The plan, and the list that it was read from if it is by the hour."""
    if not tables:
        return None, None
    table, faults_before = tables[0], len(log.faults)
    run_list = RunList(table, problem, reader.days, log) if "starts" in table.columns else None
    plan = run_list.plan if run_list else read_schedule(table, problem, reader.days, log)
    if len(log.faults) > faults_before and not table.exact and not reader.days.undecided:
        # A planner's own sheet of that name is no reason to refuse their orders.
        del log.faults[faults_before:]
        log.skip_sheet(table.sheet)
        return None, None
    return plan, run_list
