"""Which line of a new order list is which line of the last one.

Lines that share an order number are named `SO-1/1`, `SO-1/2` and so on, and a lone line plain `SO-1`. A
line's name may therefore shift when another ships, and the name alone cannot tell who is who.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from operator import attrgetter
from typing import NamedTuple, Protocol

from foundry_planner._model.names import name_key
from foundry_planner._model.problem import Order


class LeftOutLine(Protocol):
    """A line that stands in the list but asks for nothing."""

    @property
    def order(self) -> str: ...
    @property
    def product(self) -> str: ...
    @property
    def cancelled(self) -> bool: ...
    @property
    def due(self) -> int | None: ...


class Matching(NamedTuple):
    """It says what has become of each line of the old list."""

    earlier: dict[Order, Order]
    """For each new line that was in the old list too, the line that it was."""
    gone: list[Order]
    cancelled: set[Order]
    """Those of `gone` that the new list itself shows as cancelled."""


class _OrderNumbers:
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


def match_orders(old: Sequence[Order], new: Sequence[Order], left_out: Sequence[LeftOutLine]) -> Matching:
    """`left_out` are the closed and cancelled lines of the list that `new` came from."""
    numbers = _OrderNumbers([*(order.name for order in (*old, *new)), *(line.order for line in left_out)])

    def number_and_product(order: Order) -> Hashable:
        return numbers.of(order.name), name_key(order.product)

    def number_and_due_day(order: Order) -> Hashable:
        return numbers.of(order.name), order.due

    closed_groups: dict[Hashable, list[LeftOutLine]] = defaultdict(list)
    for line in left_out:
        closed_groups[numbers.of(line.order), name_key(line.product)].append(line)
    old_groups = _grouped(old, number_and_product)
    earlier: dict[Order, Order] = {}
    for group, lines in _grouped(new, number_and_product).items():
        # A release that the list shows as closed on its day has not moved to another.
        closed_days = {line.due for line in closed_groups[group]} - {line.due for line in lines}
        candidates = [order for order in old_groups[group] if order.due not in closed_days]
        earlier |= _Releases(candidates, lines).matched()

    # A line that keeps its number and its day, but names another product, was corrected.
    gone, added = _unmatched(old, new, earlier)
    unexplained = [order for order in gone if not closed_groups[number_and_product(order)]]
    earlier |= _pairs(unexplained, added, number_and_due_day)

    gone, _ = _unmatched(old, new, earlier)
    cancelled = {order for order in gone if _is_cancelled(order, closed_groups[number_and_product(order)])}
    return Matching(earlier, gone, cancelled)


def _is_cancelled(order: Order, closed_lines: Sequence[LeftOutLine]) -> bool:
    """In doubt it was delivered: that may have pieces made twice, but leaves no customer short."""
    on_its_day = [line for line in closed_lines if line.due in (order.due, None)]
    by_name = [line for line in closed_lines if "/" in line.order and line.order == order.name]
    likely = by_name or on_its_day
    return bool(likely) and all(line.cancelled for line in likely)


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
