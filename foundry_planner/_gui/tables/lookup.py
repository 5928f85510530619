"""Finding products and their orders by name, without a search through thousands of rows for each cell."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from foundry_planner._model.names import name_key
from foundry_planner._model.problem import Changeover, Order, Product

_Rows = TypeVar("_Rows")
_Index = TypeVar("_Index")


def _kept_for_the_last_rows(build: Callable[[_Rows], _Index]) -> Callable[[_Rows], _Index]:
    """Rows are told by identity, since `lru_cache` would hash every one of them at each call."""
    last: tuple[_Rows, _Index] | None = None

    def index_of(rows: _Rows) -> _Index:
        nonlocal last
        kept = last
        if kept is None or kept[0] is not rows:
            kept = last = (rows, build(rows))
        return kept[1]

    return index_of


@_kept_for_the_last_rows
def product_rows(products: tuple[Product, ...]) -> Mapping[str, int]:
    """The first row of each name."""
    return {products[row].name: row for row in reversed(range(len(products)))}


@_kept_for_the_last_rows
def order_rows(orders: tuple[Order, ...]) -> Mapping[str, Sequence[int]]:
    """The rows of each product's orders."""
    rows = defaultdict(list)
    for row, order in enumerate(orders):
        rows[order.product].append(row)
    return dict(rows)


@_kept_for_the_last_rows
def changeover_rows(lines: tuple[Changeover, ...]) -> Mapping[tuple[str | None, ...], int]:
    """By (old, new, where)."""
    return {(line.old, line.new, line.where): row for row, line in enumerate(lines)}


def rows_by_key(names: Sequence[object], first_row: int = 0) -> dict[str, int]:
    """The first row of each name from `first_row` on, by its `name_key`."""
    return {name_key(str(names[row])): row for row in reversed(range(first_row, len(names)))}
