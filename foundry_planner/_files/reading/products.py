"""What several tables say of each product, gathered into one."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.declared_words import DETAILS, OPENING_STOCK
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Record, column
from foundry_planner._files.reading.values import read_column
from foundry_planner._model.faults import Place
from foundry_planner._model.inputs.kinds import Name
from foundry_planner._model.problem import Product
from foundry_planner._text import Message

RATE = Message("a rate in pieces a shift")
_OWN_DETAILS = tuple(field for field in DETAILS if field is not OPENING_STOCK)


@dataclass
class Entry:
    """What is known of one product so far."""

    rate: float | None = None
    dies: int | None = None
    departments: set[str] | None = None
    """None until the plant lists the product."""
    department_rates: dict[str, float] = field(default_factory=dict)
    details: dict[str, Any] = field(default_factory=dict)
    """The values of the other fields of Product."""
    cells: dict[str, Cell] = field(default_factory=dict)
    """By the field of Product."""


class Catalogue:
    """The products, under one spelling each, while the tables are being read."""

    def __init__(self, base: Iterable[Product] = ()) -> None:
        self.entries = {
            product.name: Entry(
                product.rate,
                product.dies,
                set(product.departments),
                dict(product.department_rates),
                {field.name: field.of(product) for field in _OWN_DETAILS},
            )
            for product in base
        }
        self.names = Spelling(self.entries)

    @property
    def unlisted(self) -> set[str]:
        """Ordered products that the specialization lacks. The problem has them, with no department."""
        return {name for name, entry in self.entries.items() if entry.departments is None}

    def entry(self, name: str) -> Entry:
        return self.entries.setdefault(self.names.add(name), Entry())

    def list_next(self, name: str) -> Entry:
        """Products come in the order of the specialization."""
        entry = self.entry(name)
        if entry.departments is None:
            entry.departments = set()
            self.entries[self.names.of(name)] = self.entries.pop(self.names.of(name))
        return entry

    def put_first(self, names: Iterable[str]) -> None:
        """So that the products' order does not depend on how the specialization is laid out."""
        self.entries = {name: self.entries[name] for name in (*names, *self.entries)}

    def read_rates_and_dies(
        self, records: Sequence[Record], names: Sequence[str | None], log: Log, beside: Iterable[Cell] = ()
    ) -> None:
        """A product's rows must agree, but one of them is enough to give the value."""
        rates = numbers.read_numbers(column(records, "rate"), log, RATE, beside=beside)
        dies_cells = [numbers.limit_in(cell) for cell in column(records, "dies")]
        dies = numbers.read_counts(dies_cells, log)
        for record, name, rate, dies_cell, count in zip(records, names, rates, dies_cells, dies, strict=True):
            if name is None:
                continue
            entry = self.entry(name)
            if _is_news(entry, "rate", record["rate"], rate, name, log) and record["rate"].value is not None:
                entry.rate = 1 if rate is None else rate
            if _is_news(entry, "dies", dies_cell, count, name, log):
                entry.dies = count

    def read_details(self, records: Sequence[Record], log: Log) -> None:
        """A column that is there replaces what the month had, and a product's rows must agree."""
        for declared in DETAILS:
            values = read_column(declared, records, log)
            if isinstance(declared.kind, Name):
                spelling = Spelling()
                values = [value and spelling.add(value) for value in values]
            for record, value in zip(records, values, strict=True):
                name, cell = record["product"].text, record[declared.role]
                entry = self.entry(name)
                earlier = entry.details.get(declared.name) if declared.name in entry.cells else None
                if cell.column and earlier is None:
                    entry.cells[declared.name], entry.details[declared.name] = cell, value
                elif value not in (None, earlier):
                    _refuse_second_value(name, cell, entry.cells[declared.name], log)

    def opening_stocks(self) -> dict[str, tuple[float, Cell]]:
        """By product, for the Stock cells that were filled in."""
        return {
            name: (pieces, entry.cells[OPENING_STOCK.name])
            for name, entry in self.entries.items()
            if (pieces := entry.details.get(OPENING_STOCK.name)) is not None
        }

    def fill_gaps(self, records: Sequence[Record], names: Sequence[str]) -> None:
        """Takes the rates and dies that nothing else gives from rows that are otherwise not read."""
        spare = Catalogue()
        spare.read_rates_and_dies(records, [name or None for name in names], quiet := Log())
        for name, found in spare.entries.items() if not quiet.faults else ():
            entry = self.entry(name)
            if entry.rate is None:
                entry.rate = found.rate
            if entry.dies is None and "dies" not in entry.cells:
                entry.dies = found.dies

    def products(self, departments: Sequence[str], log: Log) -> tuple[Product, ...]:
        """Those that the specialization lists, and then the rest."""
        products: list[Product] = []
        for name, entry in sorted(self.entries.items(), key=lambda item: item[1].departments is None):
            for field_name, cell in entry.cells.items():
                log.source(Place("products", len(products), field_name), cell)
            able = tuple(d for d in departments if d in (entry.departments or ()))
            rates = tuple((d, entry.department_rates[d]) for d in departments if d in entry.department_rates)
            details = {f.name: f.or_default(entry.details.get(f.name)) for f in _OWN_DETAILS}
            products.append(Product(name, entry.rate, able, entry.dies, rates, **details))
        return tuple(products)


def _is_news(entry: Entry, field: str, cell: Cell, value: float | None, name: str, log: Log) -> bool:
    """Whether the cell is the first in the files to give the value. A later one that differs is a fault."""
    if not cell.column:
        return False
    first = entry.cells.get(field)
    if first is None or (first.value is None and cell.value is not None):
        entry.cells[field] = cell
        return True
    if value is not None and numbers.readings(first) and value != getattr(entry, field):
        _refuse_second_value(name, cell, first, log)
    return False


def _refuse_second_value(name: str, cell: Cell, first: Cell, log: Log) -> None:
    message = Message(
        "“{name}” has {value} here and {other} in another row; expected one value for the product.",
        name=name,
        value=cell.text,
        other=first.text,
    )
    log.fault(message, cell, first)
