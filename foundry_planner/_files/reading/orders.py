"""The Orders table."""

import math
import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.days import DayReader
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.headings import fields_of, is_by_weight
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.products import Catalogue
from foundry_planner._files.reading.table import Record, Table, column, records_of
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.names import name_key
from foundry_planner._model.problem import Order
from foundry_planner._text import Message, Names

_NOT_PER_SHIFT = re.compile(
    r"\b(hours?|hr|h|hourly|day|daily|min|minute|week|час|ч|часовая|сутки|сут|день|мин)\b"
)
_THOUSANDS = re.compile(r"\b(thousands?|000s?|1000|k|тыс|тысяч|тысячах)\b")


def order_records(tables: Sequence[Table], products: Collection[str], log: Log) -> list[Record]:
    """`products` are the keys of the names that the specialization has."""
    for table in tables:
        if not table.mapped and not table.exact:
            _settle_product_column(table, products, log)
            _refuse_twin_columns(table, log)
        check_units(table, log)
    return _without_bare_totals(records_of(tables, log, products), log)


def read_orders(records: list[Record], catalogue: Catalogue, days: DayReader, log: Log) -> tuple[Order, ...]:
    """A faulty value is logged and gets a stand-in, so that the other faults can be found too."""
    quantity_cells = column(records, "quantity")
    every_number = [*quantity_cells, *column(records, "rate")]
    pieces = Message("a number of pieces")
    quantities = numbers.read_numbers(
        quantity_cells, log, pieces, required=True, pieces=True, beside=every_number
    )
    priorities = numbers.read_numbers(
        column(records, "priority"), log, Message("a weight, such as 1 or 2"), beside=every_number
    )
    dues = days.read(column(records, "due"))
    _refuse_shared_quantities(quantity_cells, log)

    products = [_product(record, catalogue, log) for record in records]
    catalogue.read_rates_and_dies(records, products, log, beside=every_number)
    orders: list[Order] = []
    kept, empty = [], []
    for record, product, quantity, due, priority in zip(
        records, products, quantities, dues, priorities, strict=True
    ):
        if product is None:
            continue
        name = (
            record.name("order", log, required=False) if record["product"].value is not None else None
        ) or product
        if quantity == 0 and not record.table.exact:
            empty.append(name)
            continue
        cell = {field: record[field] for field in ("quantity", "due", "priority")}
        name_cell, product_cell = (
            record[one] if record[one].value is not None else record[other]
            for one, other in (("order", "product"), ("product", "order"))
        )
        log.sources("orders", len(orders), name=name_cell, product=product_cell, **cell)
        kept.append(record)
        orders.append(Order(name, product, _or_one(quantity), int(_or_one(due)), _or_one(priority)))
    if empty:
        log.tell(
            Message(
                "Passed over {n} [order|orders] for 0 pieces: {orders}.",
                n=len(empty),
                orders=Names(tuple(empty)),
            )
        )
    return _told_apart(orders, kept, log)


def _or_one(value: float | None) -> float:
    return 1 if value is None else value


def check_units(table: Table, log: Log) -> None:
    """A heading's unit is never dropped if it changes what the numbers mean."""
    rate, quantity = table.columns.get("rate"), table.columns.get("quantity")
    if rate and _NOT_PER_SHIFT.search(_with_units(rate)) and not re.search("shift|смен", words(rate.text)):
        log.unexpected(rate, Message("rates in pieces a shift"))
    if quantity and (
        _THOUSANDS.search(_with_units(quantity))
        or (is_by_weight(quantity) and not (rate and is_by_weight(rate)))
    ):
        log.unexpected(quantity, Message("quantities in single pieces"))
    elif rate and is_by_weight(rate) and not (quantity and is_by_weight(quantity)):
        log.unexpected(rate, Message("rates in pieces a shift"))


def _with_units(heading: Cell) -> str:
    """Units may stand in a row of their own."""
    below = heading.sheet.cell(heading.row + 1, heading.column).text
    return words(heading.text if re.search(r"\d", below) else f"{heading.text} {below}")


def _settle_product_column(table: Table, products: Collection[str], log: Log) -> None:
    """Of a code and a name, the product is whichever the specialization goes by."""
    present = table.columns.get("product") or table.columns["order"]
    if not table.keys(present).isdisjoint(products):
        return
    rivals = [cell for cell in table.others if {"product", "order"} & fields_of(cell).keys()]
    for rival in (*rivals, table.columns.get("order", present)):
        if not table.keys(rival).isdisjoint(products):
            unused = [table.columns.pop("product")] if "product" in table.columns else []
            table.others = [cell for cell in (*table.others, *unused) if cell != rival]
            if rival in rivals:
                table.columns["product"] = rival
            log.tell(Message("Products were taken from the column “{heading}”.", heading=rival.text))
            return


def _refuse_twin_columns(table: Table, log: Log) -> None:
    for field in ("quantity", "due", "rate", "dies", "priority"):
        if not (heading := table.columns.get(field)):
            continue
        for rival in table.others:
            is_as_sure = fields_of(rival).get(field, 9) == fields_of(heading).get(field)
            if not is_as_sure or is_by_weight(rival) or not table.keys(rival):
                continue
            if field == "rate" and _NOT_PER_SHIFT.search(words(rival.text)):
                continue
            if [cell.text for cell in table.below(rival)] != [cell.text for cell in table.below(heading)]:
                message = Message(
                    "“{one}” and “{other}” mean the same but hold different values. "
                    "Rename the column that is not meant.",
                    one=heading.text,
                    other=rival.text,
                )
                log.fault(message, heading, rival)


def _without_bare_totals(records: list[Record], log: Log) -> list[Record]:
    """A sum with no label equals all the quantities above it, or those since the last sum."""
    kept, total, subtotal = [], 0.0, 0.0
    for record in records:
        quantity = max(numbers.readings(record["quantity"]).values(), default=0.0)
        is_nameless = record["order"].value is None and record["product"].value is None
        if (
            is_nameless
            and any(math.isclose(quantity, part) for part in (total, subtotal))
            and record["due"].value is None
        ):
            log.skip_row(record.table.sheet.line(record.row)[0])
            subtotal = 0.0
        else:
            kept.append(record)
            total, subtotal = total + quantity, subtotal + quantity
    return kept


def _refuse_shared_quantities(cells: list[Cell], log: Log) -> None:
    merged = [cell for cell in cells if cell.origin[0] != cell.row]
    for cell in {cell.address: cell for cell in merged}.values():
        log.fault(Message("One quantity is merged over several orders; expected one for each."), cell)


def _product(record: Record, catalogue: Catalogue, log: Log) -> str | None:
    has_product = record["product"].value is not None or "order" not in record.table.columns
    name = record.name("product" if has_product else "order", log)
    return None if name is None else catalogue.names.add(name)


def _told_apart(orders: list[Order], records: list[Record], log: Log) -> tuple[Order, ...]:
    """Names the lines of one sales order, and the deliveries of a product that have no order number.

    The same order for the same product twice is left to be refused: it may be a row pasted twice.
    """
    names = Counter(name_key(order.name) for order in orders)
    lines = Counter((name_key(order.name), order.product) for order in orders)
    deliveries = Counter((name_key(order.name), order.product, order.due) for order in orders)
    numbered: Counter[str] = Counter()
    renamed = []
    for row, (order, record) in enumerate(zip(orders, records, strict=True)):
        key = name_key(order.name)
        if names[key] == 1 or record.table.exact:
            continue
        is_unnumbered = record["order"].value is None or record["order"].origin in record.table.sheet.origins
        if lines[key, order.product] == 1 or (
            is_unnumbered and deliveries[key, order.product, order.due] == 1
        ):
            numbered[key] += 1
            orders[row] = replace(order, name=f"{order.name}/{numbered[key]}")
            renamed.append(orders[row].name)
    if renamed:
        log.tell(
            Message("Rows that share a name were numbered: {orders}.", orders=Names(tuple(renamed), most=4))
        )
    return tuple(orders)
