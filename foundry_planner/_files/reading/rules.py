"""The Pinned table, the stock, and the actuals of a month under way."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import compress

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.clock_spans import clock_ends, timed
from foundry_planner._files.reading.days import DayReader, Reach
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.plain_tables import read_plain
from foundry_planner._files.reading.row_kinds import records_of
from foundry_planner._files.reading.spans import last_cell, read_spans
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Record, Table, column
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.faults import Fault, Place
from foundry_planner._model.inputs.kinds import Refers
from foundry_planner._model.inputs.tables import STOCK
from foundry_planner._model.problem import DAY_MINUTES, Actuals, Pin, Problem, Stock, Unfinished
from foundry_planner._text import Message

_MADE_TODAY = ("of which today", "из них сегодня")
_CHANGEOVER_LEFT = ("changeover minutes left", "осталось минут переналадки")
_DIE_TAKEN_OFF = ("die taken off", "пресс форма снята")
_RUN_LEFT = ("least run minutes left", "осталось минут наименьшей партии")


def read_pins(
    tables: Sequence[Table],
    machines: Spelling,
    products: Spelling,
    problem: Problem,
    days: DayReader,
    log: Log,
) -> tuple[Pin, ...]:
    records = records_of(tables, log, machines.keys() | products.keys())
    # A month may have been saved half built, with a pin beyond its days, and must open to be mended.
    reach = Reach.NEAR if any(table.exact for table in tables) else Reach.PLANNED
    pins: list[Pin] = []
    for record, span in zip(records, read_spans(records, days, reach), strict=True):
        machine, product = record.name("machine", log), record.name("product", log)
        if machine is not None and product is not None and span:
            cells = {"machine": record["machine"], "product": record["product"]}
            log.sources("pins", len(pins), first_day=record["from"], last_day=last_cell(record), **cells)
            stretch = timed(span, clock_ends(record, looks_beside=False), problem)
            pins.append(Pin(machines.of(machine), products.of(product), *stretch))
    return tuple(pins)


def read_stock(tables: Sequence[Table], products: Spelling, log: Log) -> tuple[Stock, ...]:
    return read_plain(STOCK, tables, {Refers.PRODUCT: products}, log)


def with_opening(
    stocks: Sequence[Stock], openings: Mapping[str, tuple[float, Cell]], log: Log
) -> tuple[Stock, ...]:
    """With the Stock column of Products, which must agree with a sheet of stock that was read too."""
    found = list(stocks)
    rows = {stock.product: row for row, stock in enumerate(stocks)}
    for product, (pieces, cell) in openings.items():
        if product not in rows and not pieces:
            continue
        if (row := rows.setdefault(product, len(found))) == len(found):
            found.append(Stock(product))
        other = log.addresses.get(Place("stock", row, "opening"))
        if other and found[row].opening not in (0, pieces):
            message = Message("“{name}” has two different opening stocks; expected one.", name=product)
            log.faults.append(Fault(message, cells=(cell.address, other)))
        log.sources("stock", row, opening=cell)
        found[row] = replace(found[row], opening=pieces)
    return tuple(found)


def read_actuals(
    now: int, tables: Mapping[str, Sequence[Table]], machines: Spelling, products: Spelling, log: Log
) -> Actuals:
    def pieces(records: list[Record]) -> list[float]:
        found = numbers.read_numbers(
            column(records, "pieces"), log, Message("a number of pieces"), required=True
        )
        return [number or 0.0 for number in found]

    def names(records: list[Record], field: str, spelling: Spelling) -> list[str]:
        return [spelling.of(record.name(field, log) or "") for record in records]

    made = records_of(tables["made"], log, products)
    every_machine = records_of(tables["mounted_today"], log, machines)
    mounted = [record for record in every_machine if record["product"].value is not None]
    shares = records_of(tables["even_output"], log)
    for field, records, key in (
        ("made", made, "product"),
        ("mounted", mounted, "machine"),
        ("even_output", shares, "pieces"),
    ):
        for row, record in enumerate(records):
            log.sources("actuals", row, **{field: record[key]})
    days_gone, minute = divmod(now, DAY_MINUTES)
    made_today = numbers.read_numbers(_beside(made, _MADE_TODAY, log), log, Message("a number of pieces"))
    left = (
        numbers.read_counts(_beside(mounted, heading, log), log) for heading in (_CHANGEOVER_LEFT, _RUN_LEFT)
    )
    owed = zip(names(mounted, "machine", machines), *left, strict=True)
    taken_off = numbers.read_counts(_beside(mounted, _DIE_TAKEN_OFF, log), log)
    return Actuals(
        days_gone + 1,
        made=tuple(zip(names(made, "product", products), pieces(made), strict=True)),
        mounted=tuple(
            zip(names(mounted, "machine", machines), names(mounted, "product", products), strict=True)
        ),
        even_output=tuple(pieces(shares)),
        minute=minute,
        dies_taken_off=tuple(compress(names(mounted, "machine", machines), taken_off)),
        made_today=tuple(
            (name, count)
            for name, count in zip(names(made, "product", products), made_today, strict=True)
            if count
        ),
        unfinished=tuple(
            Unfinished(name, setting or 0, run or 0) for name, setting, run in owed if setting or run
        ),
    )


def _beside(records: Sequence[Record], phrases: Collection[str], log: Log) -> list[Cell]:
    """A column that only an hour plan's actuals have. Empty cells, if it is not there."""
    cells = []
    for record in records:
        heading = next((cell for cell in record.table.others if words(cell.text) in phrases), None)
        if heading:
            log.use_column(heading)
        cells.append(record.table.sheet.cell(record.row, heading.column) if heading else record[""])
    return cells
