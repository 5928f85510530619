"""The Pinned table, the stock, and the actuals of a month under way."""

from collections.abc import Mapping, Sequence

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.days import DayReader, Reach
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.row_kinds import records_of
from foundry_planner._files.reading.spans import last_cell, read_spans
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Record, Table, column
from foundry_planner._model.problem import Actuals, Pin, Stock
from foundry_planner._text import Message


def read_pins(
    tables: Sequence[Table], machines: Spelling, products: Spelling, days: DayReader, log: Log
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
            pins.append(Pin(machines.of(machine), products.of(product), *span))
    return tuple(pins)


def read_stock(tables: Sequence[Table], products: Spelling, log: Log) -> tuple[Stock, ...]:
    """An empty cell is no pieces."""
    records = records_of(tables, log, products)
    columns = {"opening": "opening stock", "delivered": "delivered so far", "unaccounted": "unaccounted"}
    pieces = {
        field: numbers.read_numbers(column(records, heading), log, Message("a number of pieces"))
        for field, heading in columns.items()
    }
    stocks = []
    for row, record in enumerate(records):
        cells = {field: record[heading] for field, heading in columns.items()}
        log.sources("stock", row, product=record["product"], **cells)
        product = products.of(record.name("product", log) or "")
        stocks.append(Stock(product, **{field: pieces[field][row] or 0.0 for field in columns}))
    return tuple(stocks)


def read_actuals(
    today: int, tables: Mapping[str, Sequence[Table]], machines: Spelling, products: Spelling, log: Log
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
    return Actuals(
        today,
        made=tuple(zip(names(made, "product", products), pieces(made), strict=True)),
        mounted=tuple(
            zip(names(mounted, "machine", machines), names(mounted, "product", products), strict=True)
        ),
        even_output=tuple(pieces(shares)),
    )
