"""Which changes of a repair hang together, so that they can only be taken back together."""

from collections.abc import Mapping
from typing import TypeVar

_Change = TypeVar("_Change")


def trades_among(products_of: Mapping[_Change, set[int]]) -> list[list[_Change]]:
    """Each group of two or more changes that are linked by the products that they touch."""
    groups: list[tuple[list[_Change], set[int]]] = []
    for change, own_products in products_of.items():
        changes, products, apart = [change], set(own_products), []
        for other_changes, other_products in groups:
            if products & other_products:
                changes += other_changes
                products |= other_products
            else:
                apart.append((other_changes, other_products))
        groups = [*apart, (changes, products)]
    return [changes for changes, _ in groups if len(changes) > 1]
