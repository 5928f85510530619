"""What the numbers in one column of an order list come to, beside those in the others."""

import math
from collections.abc import Callable, Sequence
from itertools import combinations

from foundry_planner._files.reading import units
from foundry_planner._files.reading.orders import phrases
from foundry_planner._files.reading.orders.columns import ListColumn, OrderList

MOST_LINES = 0.8
"""The share of the lines on which arithmetic must hold. Lists have discounts, returns and slips."""


def is_borne_out(balance: ListColumn, orders: OrderList) -> bool:
    """Whether the values show a bare "Balance" to be of the ordered pieces: untouched lines owe them all."""
    ordered = ordered_beside(balance, orders)
    if ordered is None or difference(balance, orders):
        return True
    pairs = complete_rows(balance, ordered)
    return 4 * sum(left == pieces for left, pieces in pairs) >= len(pairs)


def parts_of(ordered: ListColumn, orders: OrderList) -> tuple[ListColumn, ListColumn] | None:
    """Two columns whose headings mean nothing to us, but which add up to the ordered pieces."""
    strange = [c for c in orders.columns if not c.ranks and c.holds_numbers and any(c.numbers)]
    for one, other in combinations(strange, 2):
        if holds_on_most(lambda whole, some, rest: whole == some + rest, ordered, one, other):
            return one, other
    return None


def unit_of(column: ListColumn) -> str | None:
    return units.measure_in(units.full_heading(column.heading))


def ordered_beside(column: ListColumn, orders: OrderList) -> ListColumn | None:
    """The other column that most surely holds the ordered pieces."""
    others = [
        other
        for other in orders.columns
        if other is not column and "ordered" in other.ranks and other.numbers
    ]

    def doubt(other: ListColumn) -> tuple[bool, bool, float]:
        title = other.heading.text
        is_aside = phrases.speaks_of_work_order(title) or phrases.speaks_of_money(title)
        return unit_of(other) is not None, is_aside, other.ranks["ordered"]

    return min(others, key=doubt, default=None)


def difference(balance: ListColumn, orders: OrderList) -> tuple[ListColumn, ListColumn] | None:
    """(ordered, gone), if the balance is the one less the other."""
    ordered = ordered_beside(balance, orders)
    for gone in orders.columns if ordered and balance.numbers else ():
        if ordered is None or gone in (balance, ordered) or not any(gone.numbers):
            continue
        rows = list(zip(balance.sample_numbers, ordered.sample_numbers, gone.sample_numbers, strict=True))
        # Rows on which nothing is gone would agree with any column.
        telling = [(left or 0, pieces, less) for left, pieces, less in rows if pieces and less]
        agreeing = sum(math.isclose(max(left, 0), max(pieces - less, 0)) for left, pieces, less in telling)
        if telling and agreeing >= MOST_LINES * len(telling) and any(left > 0 for left, _, _ in telling):
            return ordered, gone
    return None


def price_for(total: ListColumn, pieces: ListColumn, orders: OrderList) -> bool:
    others = [other for other in orders.columns if other not in (total, pieces)]
    return any(is_product(total, pieces, other) for other in others)


def is_product(total: ListColumn, pieces: ListColumn, each: ListColumn) -> bool:
    if not total.numbers or set(each.numbers) <= {0, 1}:
        return False
    return holds_on_most(lambda t, p, e: t > 0 and math.isclose(t, p * e, rel_tol=0.002), total, pieces, each)


def holds_on_most(test: Callable[..., bool], *columns: ListColumn) -> bool:
    rows = [row for row in complete_rows(*columns) if any(row[:1])]
    return bool(rows) and sum(test(*row) for row in rows) >= MOST_LINES * len(rows)


def complete_rows(*columns: ListColumn) -> list[Sequence[float]]:
    """The sample's rows in which each of the columns has a number."""
    rows = zip(*(column.sample_numbers for column in columns), strict=True)
    return [[number for number in row if number is not None] for row in rows if None not in row]
