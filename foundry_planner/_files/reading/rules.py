"""The Calendar and Pinned tables, the stock, and the actuals of a month under way."""

import re
from collections.abc import Mapping, Sequence

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.closed_days import is_closures
from foundry_planner._files.reading.dates import weekday_spans
from foundry_planner._files.reading.days import DayReader, day_number, is_day
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Record, Table, column, records_of
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.problem import Actuals, CalendarEntry, Pin, Stock
from foundry_planner._text import Message

_CLOSED = ("closed", "off", "holiday", "none", "выходной", "закрыто", "праздник", "нет", "простой")
_EVERYWHERE = (
    "",
    "all",
    "plant",
    "whole plant",
    "everywhere",
    "all machines",
    "все",
    "везде",
    "завод",
    "весь завод",
)


def read_calendar(
    tables: Sequence[Table], places: Spelling, days: DayReader, log: Log
) -> tuple[CalendarEntry, ...]:
    """`places` are the machines and departments. An empty To means the one day."""
    records = records_of(tables, log, places)
    shift_cells = [
        cell._replace(value=0.0) if is_closures(record.table) or words(cell.text) in _CLOSED else cell
        for record, cell in zip(records, column(records, "shifts"), strict=True)
    ]
    shifts = numbers.read_counts(shift_cells, log, required=True)
    dated = [record for record in records if not weekday_spans(record["from"].text)]
    dated_spans = dict(zip(dated, _spans(dated, days), strict=True))
    entries: list[CalendarEntry] = []
    for record, count in zip(records, shifts, strict=True):
        weekly = record not in dated_spans
        field = next((f for f in ("machine", "where", "department") if record[f].value is not None), "where")
        wheres = _wheres(record, field, places, log)
        for span in _weekdays(record, log) if weekly else [dated_spans[record]]:
            if span is None or count is None:
                continue
            for where in wheres:
                cells = {"first": record["from"], "last": _last(record), "shifts": record["shifts"]}
                log.sources("calendar", len(entries), where=record[field], **cells)
                entries.append(CalendarEntry(*span, count, where, weekly))
    return tuple(entries)


def read_pins(
    tables: Sequence[Table], machines: Spelling, products: Spelling, days: DayReader, log: Log
) -> tuple[Pin, ...]:
    records = records_of(tables, log, machines.keys() | products.keys())
    pins: list[Pin] = []
    for record, span in zip(records, _spans(records, days), strict=True):
        machine, product = record.name("machine", log), record.name("product", log)
        if machine is not None and product is not None and span:
            cells = {"machine": record["machine"], "product": record["product"]}
            log.sources("pins", len(pins), first_day=record["from"], last_day=_last(record), **cells)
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

    made = records_of(tables["made"], log, products)
    mounted = [
        r for r in records_of(tables["mounted_today"], log, machines) if r["product"].value is not None
    ]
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
        made=tuple(zip((products.of(r.name("product", log) or "") for r in made), pieces(made), strict=True)),
        mounted=tuple(
            (machines.of(r.name("machine", log) or ""), products.of(r.name("product", log) or ""))
            for r in mounted
        ),
        even_output=tuple(pieces(shares)),
    )


def _last(record: Record) -> Cell:
    return record["from"] if record["to"].text in ("", "-", "–", "—") else record["to"]


def _ends(record: Record) -> tuple[Cell, Cell]:
    """One cell may hold both: "10.03 - 12.03"."""
    first, last = record["from"], _last(record)
    if first == last and isinstance(first.value, str) and not is_day(first):
        ends = [first._replace(value=end) for end in re.split(" ?[-–—] ?", first.text)]
        if len(ends) == 2 and all(map(is_day, ends)) and len({day_number(end) is None for end in ends}) == 1:
            return ends[0], ends[1]
    return first, last


def _spans(records: Sequence[Record], days: DayReader) -> list[tuple[int, int] | None]:
    """From and To are one column as far as the order of day and month goes."""
    pairs = [_ends(record) for record in records]
    cells = list(dict.fromkeys(cell for pair in pairs for cell in pair))
    day = dict(zip(cells, days.read(cells), strict=True))
    ends = [(day[first], day[last]) for first, last in pairs]
    return [None if first is None or last is None else (first, last) for first, last in ends]


def _weekdays(record: Record, log: Log) -> list[tuple[int, int]]:
    firsts, lasts = weekday_spans(record["from"].text), weekday_spans(_last(record).text)
    if firsts == lasts:
        return firsts
    if len(firsts) == len(lasts) == 1 and all(first == last for first, last in (*firsts, *lasts)):
        return [(firsts[0][0], lasts[0][0])]
    log.unexpected(record["to"], Message("the last weekday, since From holds a weekday"))
    return []


def _wheres(record: Record, field: str, places: Spelling, log: Log) -> list[str | None]:
    name = record.name(field, log, required=False)
    if name is not None and (places.knows(name) or record.table.exact):
        return [places.of(name)]
    if name is None or words(name) in _EVERYWHERE:
        return [None]
    parts = re.split(r"\s*[,;]\s*", name)
    return [places.of(part) for part in parts] if all(map(places.knows, parts)) else [name]
