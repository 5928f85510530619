"""Which line of a new order list is which line of the last one.

Lines that share an order number are named `SO-1/1`, `SO-1/2` and so on, and a lone line plain `SO-1`. A
line's name may therefore shift when another ships, and the name alone cannot tell who is who.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from operator import attrgetter

from foundry_planner._model.names import name_key
from foundry_planner._model.problem import Order


class OrderNumbers:
    """Tells the order number within the name of a line.

    A slash may also belong to the number itself, as in `SO/2027/0412`. So what stands before one counts
    as a number only if some line bears just that name, or is its first line.
    """

    def __init__(self, names: Iterable[str]) -> None:
        self._numbers = {name_key(name).removesuffix("/1") for name in names}

    def of(self, name: str) -> str:
        parts = name_key(name).split("/")
        beginnings = ("/".join(parts[:count]) for count in range(1, len(parts)))
        return next((number for number in beginnings if number in self._numbers), name_key(name))


def match_orders(old: Sequence[Order], new: Sequence[Order]) -> dict[Order, Order]:
    """For each line of `new` that was in `old` too, the line that it was."""
    numbers = OrderNumbers(order.name for order in (*old, *new))

    def number_and_product(order: Order) -> Hashable:
        return numbers.of(order.name), order.product

    def number_and_due_day(order: Order) -> Hashable:
        return numbers.of(order.name), order.due

    earlier: dict[Order, Order] = {}
    old_groups = _grouped(old, number_and_product)
    for group, lines in _grouped(new, number_and_product).items():
        earlier |= _Releases(old_groups[group], lines).matched()
    # A line that keeps its number and its day, but names another product, was corrected.
    return earlier | _pairs(*_unmatched(old, new, earlier), number_and_due_day)


class _Releases:
    """The lines of one order for one product, in two lists. The surest likeness is tried first."""

    def __init__(self, old: Sequence[Order], new: Sequence[Order]) -> None:
        self._old, self._new = sorted(old, key=attrgetter("due")), sorted(new, key=attrgetter("due"))
        self._earlier: dict[Order, Order] = {}

    def matched(self) -> dict[Order, Order]:
        for likeness in (("name", "due", "quantity"), ("due", "quantity"), ("name", "due"), ("due",)):
            self._earlier |= self._pairs_by(attrgetter(*likeness))
        self._match_moved(attrgetter("quantity"))
        self._match_moved(lambda order: name_key(order.name))
        self._match_moved(attrgetter("product"))
        return self._earlier

    def _pairs_by(self, likeness: Callable[[Order], Hashable]) -> dict[Order, Order]:
        return _pairs(*_unmatched(self._old, self._new, self._earlier), likeness)

    def _match_moved(self, likeness: Callable[[Order], Hashable]) -> None:
        """In a rolling schedule the first release ships and a new one joins at the end. That is no move."""
        pairs = self._pairs_by(likeness)
        self._earlier |= {new: old for new, old in pairs.items() if not self._overtakes(old, new)}

    def _overtakes(self, old: Order, new: Order) -> bool:
        """Whether the line would have passed another release, with no name of its own to vouch for it."""
        if name_key(old.name) == name_key(new.name):
            return False
        return any((old.due - was.due) * (new.due - now.due) < 0 for now, was in self._earlier.items())


def _grouped(orders: Iterable[Order], key: Callable[[Order], Hashable]) -> dict[Hashable, list[Order]]:
    groups = defaultdict(list)
    for order in orders:
        groups[key(order)].append(order)
    return groups


def _unmatched(
    old: Iterable[Order], new: Iterable[Order], earlier: dict[Order, Order]
) -> tuple[list[Order], list[Order]]:
    taken = set(earlier.values())
    return [order for order in old if order not in taken], [order for order in new if order not in earlier]


def _pairs(
    old: Iterable[Order], new: Iterable[Order], likeness: Callable[[Order], Hashable]
) -> dict[Order, Order]:
    """Old lines by the new lines that are like them. Among several, it is the first that have left."""
    old_groups = _grouped(old, likeness)
    pairs: dict[Order, Order] = {}
    for key, lines in _grouped(new, likeness).items():
        pairs.update(zip(reversed(lines), reversed(old_groups[key]), strict=False))
    return pairs
