"""Specialization and Rates: which departments can make each product, and how fast."""

from collections.abc import Iterator, Sequence

from foundry_planner._files.reading import numbers, units
from foundry_planner._files.reading.columns import PER_SHIFT
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.marks import is_no, read_marks
from foundry_planner._files.reading.product_departments import Crossing, crossings_of
from foundry_planner._files.reading.products import RATE, Catalogue
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.vocabulary import is_total, sheet_kind
from foundry_planner._model.names import name_key, with_likely_name
from foundry_planner._text import Message, Names

_USUAL_SPREAD = 5
"""An unnamed matrix is taken for rates only if they lie within this factor of the usual ones."""

_Said = dict[tuple[str, str | None], tuple[float, Cell]]


def names_used(tables: Sequence[Table]) -> set[str]:
    """The keys of the products and departments that the tables speak of."""
    keys = set()
    for table in tables:
        for field in ("label", "product", "department"):
            keys |= table.keys(table.columns[field]) if field in table.columns else set()
        keys |= {name_key(cell.text) for cell in table.others if table.is_matrix}
    return keys if any(table.exact for table in tables) else {key for key in keys if not is_total(key)}


def read_specialization(
    tables: Sequence[Table], catalogue: Catalogue, departments: Spelling, log: Log
) -> None:
    for entry in catalogue.entries.values():
        entry.departments = None
    crossings = [
        crossing for table in tables for crossing in crossings_of(table, catalogue.names, departments, log)
    ]
    marks = read_marks([crossing.mark for crossing in crossings], log)
    said: _Said = {}
    for crossing, is_able in zip(crossings, marks, strict=True):
        entry = catalogue.list_next(crossing.product)
        entry.cells.setdefault("name", crossing.product_cell)
        entry.cells.setdefault("departments", crossing.product_cell)
        if crossing.department is None or crossing.mark.value is None:
            continue
        _agrees(said, crossing, is_able, crossing.mark, log)
        if is_able and entry.departments is not None:
            entry.departments.add(crossing.department)
    _set_rates([c for c in crossings if c.rate.value is not None], catalogue, log)
    named = {crossing.department for crossing in crossings}
    if unnamed := tuple(name for name in departments.values() if name not in named):
        message = Message(
            "Specialization does not name {departments}, so nothing is made there.",
            departments=Names(unnamed),
        )
        log.tell(message)


def read_rates(tables: Sequence[Table], catalogue: Catalogue, departments: Spelling, log: Log) -> None:
    for table in tables:
        corner = next(iter(table.columns.values()))
        if sheet_kind(table.sheet.name)[0] != "rates":
            if not _resembles_usual_rates(
                crossings_of(table, catalogue.names, departments, Log()), catalogue
            ):
                log.skip_row(corner)
                continue
            log.tell(Message("The table at {cell} was read as rates by department.", cell=corner.address))
        if table.is_matrix:
            _check_title(table, log)
        crossings = [
            c for c in crossings_of(table, catalogue.names, departments, log) if c.rate.value is not None
        ]
        unknown = {c.product: c.product_cell for c in crossings if not catalogue.names.knows(c.product)}
        for name, cell in unknown.items():
            message = Message("The product “{name}” is missing from Specialization.", name=name)
            log.fault(
                with_likely_name(message, name, catalogue.names.values() if len(unknown) < 30 else ()), cell
            )
        _set_rates([c for c in crossings if c.product not in unknown], catalogue, log)


def _resembles_usual_rates(crossings: Iterator[Crossing], catalogue: Catalogue) -> bool:
    fits = [
        usual / _USUAL_SPREAD <= rate <= usual * _USUAL_SPREAD
        for crossing in crossings
        if catalogue.names.knows(crossing.product) and (usual := catalogue.entry(crossing.product).rate)
        for rate in numbers.readings(crossing.rate).values()
        if rate
    ]
    return sum(fits) >= 0.9 * len(fits)


def _set_rates(crossings: list[Crossing], catalogue: Catalogue, log: Log) -> None:
    def can_make(crossing: Crossing) -> bool:
        return crossing.department in (catalogue.entry(crossing.product).departments or ())

    # A dash is no rate, and nor is the 0 that fills a matrix where nothing can be made.
    crossings = [
        c for c in crossings if not (is_no(c.rate) and not (can_make(c) and numbers.readings(c.rate)))
    ]
    rates = numbers.read_numbers([c.rate for c in crossings], log, RATE)
    said: _Said = {}
    for crossing, rate in zip(crossings, rates, strict=True):
        if rate is None or crossing.department is None:
            continue
        if rate <= 0:
            log.unexpected(crossing.rate, Message("a rate above 0, or nothing for the usual rate"))
        elif _agrees(said, crossing, rate, crossing.rate, log):
            entry = catalogue.entry(crossing.product)
            entry.department_rates[crossing.department] = rate
            entry.cells.setdefault("department_rates", crossing.rate)


def _agrees(said: _Said, crossing: Crossing, value: float, cell: Cell, log: Log) -> bool:
    """With what an earlier row said of the same product and department. If not, that is a fault."""
    first_value, first = said.setdefault((name_key(crossing.product), crossing.department), (value, cell))
    if value != first_value:
        message = Message(
            "Two rows disagree about “{product}” in {department}; expected one value.",
            product=crossing.product,
            department=crossing.department,
        )
        log.fault(message, cell, first)
    return value == first_value


def _check_title(table: Table, log: Log) -> None:
    """A matrix has its unit in its title or its corner."""
    corner = table.columns["label"]
    above = [cell for up in (1, 2) for cell in table.sheet.line(corner.row - up)[:1]]
    for cell in (corner, *(cell for cell in above if sheet_kind(cell.text)[0] == "rates")):
        if not units.is_per_shift(cell.text):
            log.unexpected(cell, PER_SHIFT)
