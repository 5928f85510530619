"""Telling an order list on the clipboard from plain cells, and adding it to the month's orders."""

import re
from collections.abc import Sequence
from dataclasses import replace

from foundry_planner._files.reading.vocabulary import heading_fields
from foundry_planner._gui.tables.blocks import Block
from foundry_planner._gui.tables.lookup import rows_by_key
from foundry_planner._gui.tables.table import TableColumn
from foundry_planner._model.names import name_key
from foundry_planner._model.problem import Order, Problem

_FIGURE = re.compile(r"\s*[-−(]?[0-9]")
_ROWS_FOR_HEADINGS = 10
_MOST_TYPED_IN = 300
"""Rows. A table takes them one by one, which for thousands is far slower than reading them as a list."""
_NEEDED = {"product", "quantity", "due"}


def is_order_list(block: Block, columns: Sequence[TableColumn]) -> bool:
    """Whether it is for the reader. A copy of the table's own columns is not: it may hold only a few."""
    if len(block) < 2 or len(block[0]) < 2 or _is_copy_of(columns, block):
        return False
    has_known_headings = any(
        sum(bool(heading_fields(text)) for text in row) >= 2 and not _is_like_an_order(row)
        for row in block[:_ROWS_FOR_HEADINGS]
    )
    has_words_over_figures = _figures_in(block[0]) == 0 and any(map(_is_like_an_order, block[1:]))
    heads_a_schedule = "product" in heading_fields(block[0][0]) and name_key(block[0][0]).isalpha()
    return has_known_headings or has_words_over_figures or heads_a_schedule


def is_long_list(block: Block, columns: Sequence[TableColumn]) -> bool:
    """Whether it is many whole orders with no headings, in the order of the table's own columns."""
    width = len(block[0])
    return len(block) > _MOST_TYPED_IN and width <= len(columns) and _make_whole_orders(columns[:width])


def with_pasted_orders(month: Problem, read: Problem) -> Problem:
    """`read` has the pasted orders alone. Each replaces the month's order of its name, or is added."""
    orders = list(month.orders)
    rows = rows_by_key([order.name for order in orders])
    for order in read.orders:
        row = rows.get(name_key(order.name))
        if row is None:
            orders.append(order)
        else:
            orders[row] = _updated(orders[row], order)
    return replace(read, orders=tuple(orders))


def _updated(old: Order, new: Order) -> Order:
    """A list seldom has priorities, and may have no customers, so those that were given stay."""
    priority = old.priority if new.priority == 1 else new.priority
    return replace(new, name=old.name, priority=priority, customer=new.customer or old.customer)


def _is_copy_of(columns: Sequence[TableColumn], block: Block) -> bool:
    """An order's name that repeats is a sales order with several lines, which the reader tells apart."""
    headings = [name_key(text) for text in block[0]]
    headed = [column for column in columns if name_key(column.heading) in headings]
    if len(headed) < len(headings):
        return False
    if not _make_whole_orders(headed):
        return True
    if len(block) > _MOST_TYPED_IN:
        return False
    name_heading = name_key(columns[0].heading)
    if name_heading not in headings:
        return True
    names = [name_key(row[headings.index(name_heading)]) for row in block[1:]]
    return len(set(filter(None, names))) == sum(map(bool, names))


def _make_whole_orders(columns: Sequence[TableColumn]) -> bool:
    """Without any figure that is worked out, which the reader might take for a quantity."""
    return all(column.put for column in columns) and {column.field for column in columns} >= _NEEDED


def _is_like_an_order(row: Sequence[str]) -> bool:
    """A quantity and a due day, at the least."""
    return _figures_in(row) >= 2


def _figures_in(row: Sequence[str]) -> int:
    return sum(bool(_FIGURE.match(text)) for text in row)
