"""A name of its own for each order, although a list repeats an order's number over its lines."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.table import Record
from foundry_planner._model.names import name_key
from foundry_planner._model.problem import Order
from foundry_planner._text import Message, Names

_TYPED_LIST_COLUMNS = 8


def told_apart(orders: Sequence[Order], lines: Sequence[Record], log: Log) -> tuple[Order, ...]:
    """By the list's line numbers where those differ, and else by counting: "SO-1/10", "SO-1/2"."""
    sharing = defaultdict(list)
    for index, order in enumerate(orders):
        sharing[name_key(order.name)].append(index)
    taken = set(sharing)
    named, renamed = list(orders), []
    has_repeats = len(sharing) < len(orders)
    for indices in sharing.values():
        first = lines[indices[0]]
        # A numbered line keeps its name on the morning when its order's other lines have shipped.
        keeps_its_number = has_repeats and bool(line_number(first))
        if first.table.exact or (len(indices) == 1 and not keeps_its_number):
            continue
        keys = [_identity(orders[index], lines[index]) for index in indices]
        uses = Counter(keys)
        suffixes = _suffixes([lines[index] for index in indices])
        for index, key, suffix in zip(indices, keys, suffixes, strict=True):
            # What may be a row pasted twice keeps its name, and is refused with both cells.
            if uses[key] == 1:
                name = _unused(f"{orders[index].name}/{suffix}", taken)
                named[index] = replace(orders[index], name=name)
                renamed.append(name)
    if renamed:
        names = Names(tuple(renamed), most=4)
        log.tell(Message("Rows that share a name were numbered: {orders}.", orders=names))
    return tuple(named)


def line_number(line: Record) -> str:
    return line["line"].text.lstrip("0")


def _identity(order: Order, line: Record) -> tuple[object, ...]:
    """Equal for two lines of one order that cannot be told from a slip."""
    table, name = line.table, line["order"]
    if len(table.headings) > _TYPED_LIST_COLUMNS and not table.is_schedule:
        return line.row, table
    if not line["product"].column and name.origin not in table.sheet.origins:
        # The order's name is all that names the product, and so cannot stand for two deliveries.
        return ()
    if table.is_schedule:
        return order.product, order.due, order.customer
    return tuple(cell.value for cell in table.sheet.line(line.row))


def _suffixes(lines: Sequence[Record]) -> list[str]:
    numbers = [line_number(line) for line in lines]
    if not all(numbers):
        return [str(count) for count in range(1, len(lines) + 1)]
    uses, seen = Counter(numbers), Counter[str]()
    suffixes = []
    for number in numbers:
        seen[number] += 1
        suffixes.append(number if uses[number] == 1 else f"{number}.{seen[number]}")
    return suffixes


def _unused(name: str, taken: set[str]) -> str:
    while name_key(name) in taken:
        name += "'"
    taken.add(name_key(name))
    return name
