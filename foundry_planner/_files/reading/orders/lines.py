"""From a list's rows to its lines, each with its own order, product and due day, wherever those stand."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.marks import is_no
from foundry_planner._files.reading.orders.columns import ListColumn, OrderList
from foundry_planner._files.reading.orders.product_codes import codes_in
from foundry_planner._files.reading.orders.roles import Roles
from foundry_planner._files.reading.row_kinds import records_of
from foundry_planner._files.reading.table import Record, Table
from foundry_planner._files.reading.vocabulary import is_total
from foundry_planner._model.names import name_key
from foundry_planner._text import Message

_OF_THE_ORDER = ("order", "customer", "due", "priority")
"""What a report may give only on an order's first row."""


def lines_of(orders: OrderList, roles: Roles, log: Log) -> list[Record]:
    """Gives the list's table its columns. `quantity` is the ordered pieces where it has no open ones."""
    table, known = orders.table, orders.plant.products
    _set_columns(orders, roles)
    _leave_out_group_headings(orders, roles, log)
    lines = records_of([table], log, known)
    if table.exact:
        return lines
    for column in (*roles.statuses, *orders.periods):
        log.use_column(column.heading)
    if not orders.periods:
        lines = _without_bare_totals(lines, known, log)
    lines = [_with_its_groups(line, orders, roles) for line in lines]
    lines = _with_product_filled_down(lines, log)
    if orders.periods:
        _refuse_unknown_periods(orders, log)
        lines = list(_deliveries(lines, orders.periods, log))
    else:
        lines = _continued(lines, roles, log)
    return _with_plain_codes(lines, known, log)


def status_field(number: int) -> str:
    return f"status {number}"


def _set_columns(orders: OrderList, roles: Roles) -> None:
    table = orders.table
    headings = table.headings
    table.columns = {role: column.heading for role, column in roles.columns.items() if not column.level}
    if "ordered" in table.columns:
        table.columns.setdefault("quantity", table.columns["ordered"])
    table.others = [heading for heading in headings if heading not in table.columns.values()]


def _leave_out_group_headings(orders: OrderList, roles: Roles, log: Log) -> None:
    """A lone label whose level has no role may be an order that lacks its numbers, and stays to be judged."""
    product = roles.columns.get("product")
    headings = set()
    for column in orders.columns:
        if column.level is None:
            continue
        for row, label in column.level.labels.items():
            repeats_the_product = product is not None and product.at(row).text == label.text
            if roles.of(column) or repeats_the_product or column.level.is_summed:
                headings.add(label.row)
            if column.level.is_summed:
                log.skip_row(label)
    orders.table.rows = [row for row in orders.table.rows if row not in headings]


def _with_its_groups(line: Record, orders: OrderList, roles: Roles) -> Record:
    """With its groups' labels, and whatever else their headings give that the line leaves blank."""
    cells = {status_field(number): column.at(line.row) for number, column in enumerate(roles.statuses)}
    cells |= {role: column.at(line.row) for role, column in roles.columns.items() if column.level}
    for level in (column.level for column in reversed(orders.columns) if column.level):
        if not level.is_summed or line.row not in level.labels:
            continue
        group = Record(line.table, level.labels[line.row].row)
        for field in ("due", "customer", "priority"):
            if cells.get(field, line[field]).value is None:
                cells[field] = group[field]
    return _with(line, cells)


def _with(line: Record, cells: dict[str, Cell]) -> Record:
    return replace(line, elsewhere={**line.elsewhere, **cells}) if cells else line


def _refuse_unknown_periods(orders: OrderList, log: Log) -> None:
    """Pieces between two days' columns are due at some time too, and must not be dropped."""
    first, last = (period.heading.column for period in (orders.periods[0], orders.periods[-1]))
    for column in orders.columns:
        is_between = first < column.heading.column < last and column not in orders.periods
        if is_between and column.holds_numbers and not is_total(column.heading.text):
            log.unexpected(column.heading, Message("a date or a week"))


def _deliveries(lines: Sequence[Record], periods: Sequence[ListColumn], log: Log) -> Iterator[Record]:
    """A schedule's row gives a line for each of its filled cells."""
    for line in lines:
        names = [line[field].text for field in ("order", "product") if line[field].value is not None]
        if all(map(is_total, names)):
            log.skip_row(line.table.sheet.line(line.row)[0])
            continue
        for period in periods:
            cell = period.at(line.row)
            if cell.value is not None and not is_no(cell):
                yield _with(line, {"quantity": cell, "due": period.heading})


def _without_bare_totals(lines: Sequence[Record], products: Collection[str], log: Log) -> list[Record]:
    """A sum equals all the quantities above it, or those since the last sum."""
    kept: list[Record] = []
    total, subtotal, since_last = 0.0, 0.0, 0
    for line in lines:
        quantity = max(numbers.readings(line["quantity"]).values(), default=0.0)
        # Formulas that are filled down past the last order give 0.
        sums = [total, subtotal] if _names(line) else [total, subtotal, 0.0]
        is_a_sum = any(math.isclose(quantity, part) for part in sums)
        if is_a_sum and _may_be_a_sum(line, kept[since_last:], products):
            log.skip_row(line.table.sheet.line(line.row)[0])
            subtotal, since_last = 0.0, len(kept)
        else:
            kept.append(line)
            total, subtotal = total + quantity, subtotal + quantity
    return kept


def _names(line: Record) -> list[str]:
    return [line[field].text for field in ("order", "product") if line[field].value is not None]


def _may_be_a_sum(line: Record, summed: Sequence[Record], products: Collection[str]) -> bool:
    names = _names(line)
    if names and all(is_total(name) and name_key(name) not in products for name in names):
        return True
    if line["due"].value is not None or len(names) > 1:
        return False
    if not names:
        return True
    # A subtotal bears the name of what it sums.
    has_both_columns = line["order"].column and line["product"].column
    return bool(has_both_columns and summed) and all(names[0] in _names(other) for other in summed)


def _with_product_filled_down(lines: list[Record], log: Log) -> list[Record]:
    """As in a pivot table, which names each product once, at the left of its first row."""
    if not lines or "product" not in lines[0].table.columns:
        return lines
    table = lines[0].table
    named = [line["product"].text for line in lines if line["product"].value is not None]
    is_leftmost = table.columns["product"] == table.headings[0]
    if not is_leftmost or len(set(named)) < len(named) or len(lines) - len(named) < 2:
        return lines
    filled = lines[:1]
    for line in lines[1:]:
        is_blank = line["product"].value is None
        filled.append(_with(line, {"product": filled[-1]["product"]}) if is_blank else line)
    heading = table.columns["product"].text
    log.tell(Message("A blank under “{heading}” was read as the name above it.", heading=heading))
    return filled


def _continued(lines: list[Record], roles: Roles, log: Log) -> list[Record]:
    """A row with a product and no order continues the order above it, if it lacks that order's other data."""
    further = [line for line in lines if _lacks_its_order(line)]
    if not further or "order" not in further[0].table.columns or _lacks_its_order(lines[0]):
        return lines
    fields = [*_OF_THE_ORDER, *map(status_field, range(len(roles.statuses)))]
    given_once = [
        field
        for field in fields
        if all(line[field].value is None for line in further) and lines[0][field].value is not None
    ]
    heads = {line.row for line, below in pairwise(lines) if _only_heads(line) and _lacks_its_order(below)}
    if given_once == ["order"] and not heads:
        return lines
    continued, first = [], lines[0]
    for line in lines:
        if _lacks_its_order(line):
            blank = [field for field in fields if field in given_once or field.startswith("status")]
            line = _with(line, {field: first[field] for field in blank if line[field].value is None})
        else:
            first = line
        if line.row not in heads:
            continued.append(line)
    message = Message(
        "{n} [row|rows] with no order, such as {cell}, [continues|continue] the order above.",
        n=len(further),
        cell=further[0]["product"].address,
    )
    log.tell(message)
    return continued


def _lacks_its_order(line: Record) -> bool:
    product = line["product"]
    return line["order"].value is None and product.value is not None and product.row == line.row


def _only_heads(line: Record) -> bool:
    """Whether the row gives an order, and none of its lines."""
    return line["product"].value is None and line["quantity"].value is None


def _with_plain_codes(lines: list[Record], products: Collection[str], log: Log) -> list[Record]:
    codes = codes_in({line["product"].text for line in lines} - {""}, products)
    if not codes:
        return lines
    text, code = min(codes.items())
    log.tell(Message("Products such as “{text}” were read as {code}.", text=text, code=code))

    def with_code(line: Record) -> Record:
        cell = line["product"]
        return _with(line, {"product": cell._replace(value=codes[cell.text])} if cell.text in codes else {})

    return [with_code(line) for line in lines]


def joined_parts(tables: Sequence[Table]) -> list[Table]:
    """A list whose headings are repeated on each page is one list."""
    joined: dict[tuple[object, ...], Table] = {}
    for table in [table for table in tables if table.rows] or tables[-1:]:
        shape = (table.sheet, *((heading.column, heading.text) for heading in table.headings))
        if shape in joined:
            joined[shape].rows += table.rows
        else:
            joined[shape] = replace(table, rows=list(table.rows))
    return list(joined.values())
