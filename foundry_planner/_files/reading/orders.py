"""The Orders table."""

import math
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.columns import check_columns, settle_product_column
from foundry_planner._files.reading.days import DayReader
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.products import Catalogue
from foundry_planner._files.reading.table import Record, Table, column, records_of
from foundry_planner._files.reading.vocabulary import is_total, words
from foundry_planner._model.names import name_key
from foundry_planner._model.problem import Order
from foundry_planner._text import Message, Names

_STATUS = ("status", "state", "order status", "статус", "состояние", "статус заказа")
_NOT_OPEN = (
    "cancel",
    "closed",
    "complete",
    "done",
    "shipped",
    "on hold",
    "отмен",
    "закрыт",
    "выполнен",
    "отгружен",
)


def order_records(tables: Sequence[Table], products: Collection[str], log: Log) -> list[Record]:
    """`products` are the keys of the names that the specialization has."""
    for table in tables:
        settle_product_column(table, products, log)
        check_columns(table, log)
    records = _without_bare_totals(records_of(tables, log, products), products, log)
    _tell_of_closed_orders(records, log)
    return records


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
    _tell_of_fractions(records, quantities, log)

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


def _without_bare_totals(records: list[Record], products: Collection[str], log: Log) -> list[Record]:
    """A sum equals all the quantities above it, or those since the last sum."""
    kept, total, subtotal = [], 0.0, 0.0
    for record in records:
        quantity = max(numbers.readings(record["quantity"]).values(), default=0.0)
        names = [record[field].text for field in ("order", "product") if record[field].value is not None]
        if names:
            may_be_sum = all(is_total(name) and name_key(name) not in products for name in names)
            sums = [total, subtotal]
        else:
            # Formulas that are filled down past the last order give 0.
            may_be_sum, sums = record["due"].value is None, [total, subtotal, 0.0]
        if may_be_sum and any(math.isclose(quantity, part) for part in sums):
            log.skip_row(record.table.sheet.line(record.row)[0])
            subtotal = 0.0
        else:
            kept.append(record)
            total, subtotal = total + quantity, subtotal + quantity
    return kept


def _tell_of_closed_orders(records: list[Record], log: Log) -> None:
    closed = [
        cell
        for record in records
        for heading in record.table.others
        if words(heading.text) in _STATUS
        and words((cell := record.table.sheet.cell(record.row, heading.column)).text).startswith(_NOT_OPEN)
    ]
    if closed:
        message = Message(
            "{n} [order|orders] with a status such as “{text}” in {cell} [is|are] planned like any other.",
            n=len(closed),
            text=closed[0].text,
            cell=closed[0].address,
        )
        log.tell(message)


def _tell_of_fractions(records: list[Record], quantities: list[float | None], log: Log) -> None:
    """4.200, typed for thousands, becomes 4.2 in an English Excel."""
    for record, quantity in zip(records, quantities, strict=True):
        if quantity and abs(quantity - round(quantity)) > 1e-6 and not record.table.exact:
            cell = record["quantity"]
            message = Message(
                "Quantities such as {text} in {cell} are not whole pieces.", text=cell.text, cell=cell.address
            )
            log.tell(message)
            return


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
