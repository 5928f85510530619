"""Specialization and Rates: a value for a product in a department, as a matrix or as a list of pairs."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.grids.sheet import Cell, Unreadable
from foundry_planner._files.reading.headings import fields_of
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.marks import is_mark, is_no, read_marks
from foundry_planner._files.reading.products import RATE, Catalogue
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Table, name_in, records_of
from foundry_planner._files.reading.vocabulary import is_total, sheet_kind
from foundry_planner._model.names import name_key, nearest_name, with_likely_name
from foundry_planner._text import Message

_USUAL_SPREAD = 5
"""An unnamed matrix is taken for rates only if they lie within this factor of the usual ones."""


class _Crossing(NamedTuple):
    product: str
    product_cell: Cell
    department: str | None
    """None for a product that is listed with no department."""
    mark: Cell
    rate: Cell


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
    crossings = [crossing for table in tables for crossing in _crossings(table, catalogue, departments, log)]
    marks = read_marks([crossing.mark for crossing in crossings], log)
    said: dict[tuple[str, str], tuple[bool, Cell]] = {}
    for crossing, is_able in zip(crossings, marks, strict=True):
        entry = catalogue.list_next(crossing.product)
        entry.cells.setdefault("name", crossing.product_cell)
        entry.cells.setdefault("departments", crossing.product_cell)
        if crossing.department is None or crossing.mark.value is None:
            continue
        was_able, earlier = said.setdefault(
            (name_key(crossing.product), crossing.department), (is_able, crossing.mark)
        )
        if was_able != is_able:
            message = Message(
                "One row says that {department} can make “{product}”, and another that it cannot.",
                department=crossing.department,
                product=crossing.product,
            )
            log.fault(message, crossing.mark, earlier)
        if is_able and entry.departments is not None:
            entry.departments.add(crossing.department)
    _set_rates([c for c in crossings if c.rate.value is not None], catalogue, log)


def read_rates(tables: Sequence[Table], catalogue: Catalogue, departments: Spelling, log: Log) -> None:
    for table in tables:
        if sheet_kind(table.sheet.name)[0] != "rates":
            if not _resembles_usual_rates(_crossings(table, catalogue, departments, Log()), catalogue):
                log.skip_row(next(iter(table.columns.values())))
                continue
            log.tell(
                Message("The table at {cell} was read as rates by department.", cell=table.others[0].address)
            )
        crossings = [c for c in _crossings(table, catalogue, departments, log) if c.rate.value is not None]
        unknown = {c.product: c.product_cell for c in crossings if not catalogue.names.knows(c.product)}
        for name, cell in unknown.items():
            message = Message("The product “{name}” is missing from Specialization.", name=name)
            log.fault(
                with_likely_name(message, name, catalogue.names.values() if len(unknown) < 30 else ()), cell
            )
        _set_rates([c for c in crossings if c.product not in unknown], catalogue, log)


def _resembles_usual_rates(crossings: Iterator[_Crossing], catalogue: Catalogue) -> bool:
    fits = [
        usual / _USUAL_SPREAD <= rate <= usual * _USUAL_SPREAD
        for crossing in crossings
        if catalogue.names.knows(crossing.product) and (usual := catalogue.entry(crossing.product).rate)
        for rate in numbers.readings(crossing.rate).values()
        if rate
    ]
    return sum(fits) >= 0.9 * len(fits)


def _set_rates(crossings: list[_Crossing], catalogue: Catalogue, log: Log) -> None:
    def can_make(crossing: _Crossing) -> bool:
        return crossing.department in (catalogue.entry(crossing.product).departments or ())

    # A dash is no rate, and nor is the 0 that fills a matrix where nothing can be made.
    crossings = [
        c for c in crossings if not (is_no(c.rate) and not (can_make(c) and numbers.readings(c.rate)))
    ]
    said: dict[tuple[str, str], tuple[float, Cell]] = {}
    for crossing, rate in zip(
        crossings, numbers.read_numbers([c.rate for c in crossings], log, RATE), strict=True
    ):
        if rate is None or crossing.department is None:
            continue
        first_rate, first = said.setdefault(
            (name_key(crossing.product), crossing.department), (rate, crossing.rate)
        )
        if rate <= 0:
            log.unexpected(crossing.rate, Message("a rate above 0, or nothing for the usual rate"))
        elif rate != first_rate:
            message = Message(
                "“{product}” has two rates in {department}.",
                product=crossing.product,
                department=crossing.department,
            )
            log.fault(message, crossing.rate, first)
        else:
            entry = catalogue.entry(crossing.product)
            entry.department_rates[crossing.department] = rate
            entry.cells.setdefault("department_rates", crossing.rate)


def _crossings(table: Table, catalogue: Catalogue, departments: Spelling, log: Log) -> Iterator[_Crossing]:
    read = _matrix if table.is_matrix else _pairs
    return read(table, catalogue.names, departments, log)


def _matrix(table: Table, products: Spelling, departments: Spelling, log: Log) -> Iterator[_Crossing]:
    across = {name_key(cell.text) for cell in table.others}
    down = table.keys(table.columns["label"])
    upright = len(across & departments.keys()) + len(down & products.keys())
    is_turned = not table.exact and len(across & products.keys()) + len(down & departments.keys()) > upright
    headed, labelled = (products, departments) if is_turned else (departments, products)

    table.others = [cell for cell in table.others if _holds_values(table, cell, headed, log)]
    labels = [record["label"] for record in records_of([table], log, labelled)]
    product_cells, department_cells = (table.others, labels) if is_turned else (labels, table.others)
    named = [(cell, _department(cell, cell.text, departments, log)) for cell in department_cells]
    for product_cell in product_cells:
        if (product := name_in(product_cell, log, exact=table.exact)) is None:
            continue
        nothing = table.sheet.cell(product_cell.row, 0)
        if not named:
            yield _Crossing(product, product_cell, None, nothing, nothing)
        for department_cell, department in named:
            label, heading = (department_cell, product_cell) if is_turned else (product_cell, department_cell)
            cell = table.sheet.cell(label.row, heading.column)
            yield _Crossing(
                product, product_cell, department, cell, cell if table.kind == "rates" else nothing
            )


def _holds_values(table: Table, heading: Cell, known: Spelling, log: Log) -> bool:
    """Tells a misspelt or unknown name, which is to be refused, from a column of notes."""
    cells = [cell for cell in table.below(heading) if cell.value is not None]
    fitting = sum(bool(numbers.readings(cell)) if table.kind == "rates" else is_mark(cell) for cell in cells)
    is_aside = bool(fields_of(heading)) or is_total(heading.text)
    if known.knows(heading.text) or isinstance(heading.value, Unreadable):
        holds = True
    elif is_aside or not cells:
        holds = False
    else:
        holds = 2 * fitting > len(cells) and (
            not table.embedded or bool(nearest_name(heading.text, known.values()))
        )
    if holds:
        log.use_column(heading)
    else:
        log.skip_column(heading)
    return holds


def _pairs(table: Table, products: Spelling, departments: Spelling, log: Log) -> Iterator[_Crossing]:
    _adopt_column_of_marks(table, log)
    known: Collection[str] = products.keys() | departments.keys()
    for record in records_of([table], log, known):
        if (product := record.name("product", log)) is None:
            continue
        cell = record["department"]
        mark = record["can"] if "can" in table.columns else cell._replace(value=True)
        if record.name("department", log) is None:
            continue
        listed = [cell.text] if departments.knows(cell.text) else re.split(r"\s*[,;/]\s*", cell.text)
        for name in filter(None, listed):
            yield _Crossing(
                product, record["product"], _department(cell, name, departments, log), mark, record["rate"]
            )


def _adopt_column_of_marks(table: Table, log: Log) -> None:
    """Whatever it is called: to pass over its noes would turn them into yeses."""
    for heading in table.others if "can" not in table.columns else ():
        cells = [cell for cell in table.below(heading) if cell.value is not None]
        if all(map(is_mark, cells)) and any(map(is_no, cells)) and not all(map(is_no, cells)):
            table.columns["can"] = heading
            log.tell(
                Message(
                    "The column “{heading}” was read as whether the department can make the product.",
                    heading=heading.text,
                )
            )
            return


def _department(cell: Cell, name: str, departments: Spelling, log: Log) -> str | None:
    if departments.knows(name):
        return departments.of(name)
    if name_in(cell, log, exact=False) is not None:
        message = Message("There is no department “{name}”.", name=name)
        log.fault(with_likely_name(message, name, departments.values()), cell)
    return None
