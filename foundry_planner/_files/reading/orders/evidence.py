"""The evidence for and against each role that a column of an order list may have.

Each function in `EVIDENCE` looks at one thing: the heading, the values, arithmetic between columns, or the
names that the plant knows. A new kind of list is mended by a new piece of evidence, not in `roles`.
"""

import math
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from foundry_planner._files.reading import units
from foundry_planner._files.reading.marks import is_mark
from foundry_planner._files.reading.orders import phrases
from foundry_planner._files.reading.orders.arithmetic import (
    MOST_LINES,
    complete_rows,
    difference,
    holds_on_most,
    is_product,
    ordered_beside,
    price_for,
    unit_of,
)
from foundry_planner._files.reading.orders.columns import ListColumn, OrderList
from foundry_planner._files.reading.orders.phrases import AMOUNTS, BARE
from foundry_planner._files.reading.orders.priorities import as_weight
from foundry_planner._files.reading.orders.product_codes import codes_in
from foundry_planner._files.reading.orders.statuses import Standing, is_flag, standing_of
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.names import name_key
from foundry_planner._text import Message

# A sure heading weighs 10, a usual one 7, a guessed one 5.5 and a bare word 4.
_SURE_HEADING, _STEP_A_RANK = 10, 3
_SLIGHT, _STRONG, _DECISIVE = 1.0, 8.0, 12.0
VETO = -math.inf

_MAYBE_MONEY = ("amount", "volume", "объем")
_LAST_LINE_NUMBER = 99_999


class Clue(NamedTuple):
    """A weight for or against a role, and the words that tell the planner why."""

    role: str
    weight: float
    why: Message
    proposes: bool = False
    """Whether it can bring the role up, rather than only bear on one that other evidence has."""


Clues = Iterator[Clue]


def heading(column: ListColumn, _: OrderList) -> Clues:
    for role, rank in column.ranks.items():
        is_maybe_money = words(column.heading.text) in _MAYBE_MONEY
        weight = _SURE_HEADING - _STEP_A_RANK * (rank + 0.5 * is_maybe_money)
        yield Clue(role, weight, Message("by its heading"), proposes=True)


def another_unit(column: ListColumn, orders: OrderList) -> Clues:
    """A column in the wrong unit is taken only for want of another, and then refused with its heading."""
    why = Message("it is in another unit")
    if "due" in column.ranks and units.has_foreign_unit("due", column.heading):
        yield Clue("due", -_STRONG, why)
    if "rate" in column.ranks and units.has_foreign_unit("rate", column.heading):
        yield Clue("rate", VETO if orders.is_export and orders.plant.has_rates else -_STRONG, why)
    if column.ranks.keys() & AMOUNTS and (measure := unit_of(column)):
        ordered = ordered_beside(column, orders)
        is_alike = ordered is None or unit_of(ordered) == measure
        yield from (Clue(role, -_STRONG if is_alike else VETO, why) for role in AMOUNTS)


def under_a_money_heading(column: ListColumn, _: OrderList) -> Clues:
    """A report may have "Ordered" and "Shipped" twice: under "Quantity", and under "Amount"."""
    above = column.heading.sheet.cell(column.heading.row - 1, column.heading.column)
    is_over_it = above.origin != column.heading.origin and len(above.sheet.rows.get(above.row, ())) > 1
    if (
        is_over_it
        and phrases.speaks_of_money(above.text)
        and not phrases.speaks_of_pieces(column.heading.text)
    ):
        yield from (Clue(role, -_STRONG, Message("it is money")) for role in AMOUNTS)


def other_goods(column: ListColumn, _: OrderList) -> Clues:
    if phrases.speaks_of_other_goods(column.heading.text):
        why = Message("it counts something other than the ordered pieces")
        yield from (Clue(role, -_STRONG if role == "ordered" else VETO, why) for role in AMOUNTS)


def work_order_heading(column: ListColumn, orders: OrderList) -> Clues:
    """In a list of sales orders, what is said of a work order is not said of the line."""
    if phrases.speaks_of_work_order(column.heading.text) and _sales_order(orders):
        why = Message("it belongs to a work order")
        yield from (Clue(role, -_STRONG, why) for role in ("order", "ordered", "due", "product"))
        others = ("quantity", "delivered", "cancelled", "status", "line", "priority")
        is_only_amount = ordered_beside(column, orders) is None
        for role in others:
            yield Clue(role, -_STRONG if role == "quantity" and is_only_amount else VETO, why)


def kind_of_values(column: ListColumn, orders: OrderList) -> Clues:
    if not column.filled:
        why = Message("it is empty")
        yield from (Clue(role, -_STRONG, why) for role in ("order", "product", "ordered", "due", "customer"))
        yield Clue("quantity", VETO if ordered_beside(column, orders) else -_STRONG, why)
        return
    if "due" in column.ranks and not column.holds_days:
        yield Clue("due", -_STRONG, Message("it holds no days"))
    if column.ranks.keys() & {*AMOUNTS, "rate", "dies"} and not column.holds_numbers:
        why = Message("it holds no numbers")
        for role in (*AMOUNTS, "rate", "dies"):
            # Under a sure heading these are slips, which are to be refused with their cells.
            is_slip = column.ranks.get(role, BARE) <= 0.5 and role != "delivered"
            is_needed = role in ("quantity", "ordered") or not orders.is_export
            yield Clue(role, -_STRONG if is_needed and (is_slip or role == "rate") else VETO, why)


def whole_pieces(column: ListColumn, _: OrderList) -> Clues:
    if "ordered" in column.ranks and not all(number.is_integer() for number in column.numbers):
        yield Clue("ordered", -_SLIGHT, Message("it holds fractions"))


def many_blanks(column: ListColumn, orders: OrderList) -> Clues:
    """A "Ship date" that few lines have is the day on which they were shipped."""
    rivals = [other for other in orders.columns if other.ranks.get("due", BARE) < BARE]
    fullest = max((len(rival.filled) for rival in rivals), default=0)
    if "due" in column.ranks and len(column.filled) < MOST_LINES * fullest:
        yield Clue("due", -_STRONG / 2, Message("many lines have none"))


def line_numbers(column: ListColumn, orders: OrderList) -> Clues:
    """An "Item" may be a product, or the number of a line of its order."""
    if "line" not in column.ranks:
        return
    are_small = all(0 <= number <= _LAST_LINE_NUMBER for number in column.numbers)
    are_numbers = bool(column.filled) and column.holds_numbers and are_small
    has_other_product = any(c.ranks.get("product", 3) <= BARE for c in orders.columns if c is not column)
    if not are_numbers:
        yield Clue("line", VETO, Message("it holds no line numbers"))
    elif has_other_product:
        yield Clue("product", -_STRONG, Message("it holds line numbers"))


def known_products(column: ListColumn, orders: OrderList) -> Clues:
    if not column.texts or column.ranks.keys() - {"product", "order", "line"} or column in orders.periods:
        return
    known = orders.plant.products
    matches = sum(name_key(text) in known for text in column.texts) + len(codes_in(column.texts, known))
    share = matches / len(column.texts)
    # A few marks or small numbers may be products' names by chance.
    may_be_chance = all(len(text) <= 2 for text in column.texts) and not column.ranks
    is_named_so = bool(column.ranks.keys() & {"product", "order"})
    if matches and (is_named_so or share >= 0.5) and not may_be_chance:
        why = Message("it holds the plant's products")
        yield Clue("product", _DECISIVE * (1 + share), why, proposes=True)


def codes_before_descriptions(column: ListColumn, _: OrderList) -> Clues:
    """Two parts may share a description, but no code."""
    if "product" in column.ranks and column.texts and all(re.search(r"\d", text) for text in column.texts):
        yield Clue("product", _SLIGHT, Message("it holds codes"))


def customers_by_name(column: ListColumn, _: OrderList) -> Clues:
    """A planner knows customers by their names, and not by their accounts' numbers."""
    if "customer" in column.ranks and all(re.fullmatch(r"\S*\d\S*", text) for text in column.texts):
        yield Clue("customer", -_STRONG / 2, Message("it holds codes"))


def group_labels(column: ListColumn, orders: OrderList) -> Clues:
    """Where nothing else names the product, a report is grouped by it, and "Name" is then the customer's."""
    levels = [other for other in orders.columns if other.level]
    if not levels:
        return
    if column is levels[-1] and not column.ranks:
        yield Clue("product", _SURE_HEADING / 2, Message("the lines are grouped by it"), proposes=True)
    elif words(column.heading.text) == "name":
        if not any(other.ranks.get("product", BARE) < BARE and not other.level for other in orders.columns):
            yield Clue("customer", _SLIGHT, Message("by its heading"), proposes=True)
    elif column.level and column.level.is_summed and "order" in column.ranks:
        yield Clue("order", _SLIGHT, Message("the lines are grouped by it"))


def ordered_less_another(column: ListColumn, orders: OrderList) -> Clues:
    if "quantity" in column.ranks and (found := difference(column, orders)):
        why = Message("it is “{ordered}” less “{gone}”", ordered=found[0].name, gone=found[1].name)
        yield Clue("quantity", _SLIGHT, why)


def balance_of_something_else(column: ListColumn, orders: OrderList) -> Clues:
    """A bare "Balance" may be money, or the stock."""
    if column.ranks.get("quantity") != BARE or difference(column, orders):
        return
    ordered = ordered_beside(column, orders)
    if ordered is None:
        return
    if holds_on_most(lambda balance, pieces: balance == pieces, column, ordered):
        return
    sums = [other for other in orders.columns if phrases.speaks_of_money(other.heading.text)]
    is_a_sum = any(column.sample_numbers == other.sample_numbers for other in sums)
    has_cents = not all(number.is_integer() for number in column.numbers)
    pairs = complete_rows(column, ordered)
    if is_a_sum or has_cents or price_for(column, ordered, orders):
        yield Clue("quantity", VETO, Message("it is money"))
    elif sum(balance > pieces for balance, pieces in pairs) > (1 - MOST_LINES) * len(pairs) / 4:
        yield Clue("quantity", VETO, Message("it is more than was ordered"))


def same_as_ordered(column: ListColumn, orders: OrderList) -> Clues:
    """A "Ship qty" or an "Invoiced" that is always the whole line does not say that it is all gone."""
    ordered = ordered_beside(column, orders) if column.ranks.get("delivered", 0) >= 1 else None
    if ordered and column.sample_numbers == ordered.sample_numbers:
        yield Clue("delivered", VETO, Message("it repeats “{heading}”", heading=ordered.name))


def price(column: ListColumn, orders: OrderList) -> Clues:
    """A "Rate" that does not say "a shift" may be what a piece costs."""
    if "rate" not in column.ranks or re.search("shift|смен", words(units.full_heading(column.heading))):
        return
    amounts = [other for other in orders.columns if other.ranks.keys() & {"ordered", "quantity"}]
    for pieces in amounts:
        for total in orders.columns:
            is_money = not total.ranks.keys() & AMOUNTS or phrases.speaks_of_money(total.heading.text)
            if is_money and total not in (column, pieces) and is_product(total, pieces, column):
                why = Message(
                    "it is a price: times “{pieces}” it gives “{total}”", pieces=pieces.name, total=total.name
                )
                yield Clue("rate", VETO, why)
                return
    if not orders.plant.has_rates or not re.search(r"\brate\b", words(column.heading.text)):
        return
    sums = [other for other in orders.columns if phrases.speaks_of_money(other.heading.text)]
    has_a_price = any(re.search("price|цена", words(other.heading.text)) for other in sums)
    if orders.is_export or (not has_a_price and any(other not in amounts[:1] for other in sums)):
        yield Clue("rate", VETO, Message("it may be a price, and the plant has its own rates"))


def status_of_the_line(column: ListColumn, orders: OrderList) -> Clues:
    if "status" not in column.ranks:
        return
    title = column.heading.text
    are_marks = all(map(is_mark, column.filled))
    if phrases.speaks_of_other_matter(title):
        yield Clue("status", VETO, Message("it is the status of something else"))
    elif is_flag(title) and not are_marks:
        yield Clue("status", VETO, Message("it holds no marks"))
    elif is_flag(title) and column.numbers and set(column.numbers) <= {0, 1}:
        yield from (Clue(role, VETO, Message("it holds marks")) for role in ("delivered", "cancelled"))
    elif "state" in words(title) and {standing_of(c, title) for c in column.filled} <= {Standing.UNKNOWN}:
        yield Clue("status", VETO, Message("it holds no statuses"))


def status_of_a_work_order(column: ListColumn, orders: OrderList) -> Clues:
    """A plain "Status" in a list that names a work order beside each sales order may be of either."""
    if (
        "status" not in column.ranks
        or len(words(column.heading.text).split()) > 1
        or not _sales_order(orders)
    ):
        return
    of_work = [other for other in orders.columns if phrases.speaks_of_work_order(other.heading.text)]
    if not of_work or any("status" in other.ranks for other in of_work):
        return
    stands_with_it = any(other.heading.column == column.heading.column - 1 for other in of_work)
    has_its_blanks = any(True in _blanks(other) and _blanks(other) == _blanks(column) for other in of_work)
    if stands_with_it or has_its_blanks or _ends_lines_that_are_owed(column, orders):
        yield Clue("status", VETO, Message("it belongs to a work order"))


def priority_of_another_kind(column: ListColumn, orders: OrderList) -> Clues:
    if "priority" in column.ranks and orders.is_export:
        weights = [as_weight(cell).value for cell in column.filled]
        has_words = sum(isinstance(weight, str) for weight in weights) > len(column.numbers)
        if has_words or any(number <= 0 for number in column.numbers):
            yield Clue("priority", VETO, Message("it holds no weights above 0"))


EVIDENCE: tuple[Callable[[ListColumn, OrderList], Clues], ...] = (
    heading,
    another_unit,
    under_a_money_heading,
    other_goods,
    work_order_heading,
    kind_of_values,
    whole_pieces,
    many_blanks,
    line_numbers,
    known_products,
    codes_before_descriptions,
    customers_by_name,
    group_labels,
    ordered_less_another,
    balance_of_something_else,
    same_as_ordered,
    price,
    status_of_the_line,
    status_of_a_work_order,
    priority_of_another_kind,
)


def _blanks(column: ListColumn) -> list[bool]:
    return [cell.value is None for cell in column.sample]


def _sales_order(orders: OrderList) -> bool:
    return any(
        column.ranks.get("order", BARE) < BARE and not phrases.speaks_of_work_order(column.heading.text)
        for column in orders.columns
    )


def _ends_lines_that_are_owed(status: ListColumn, orders: OrderList) -> bool:
    """Whether most lines that it calls closed or complete still have pieces open."""
    balances = [column for column in orders.columns if column.ranks.get("quantity", BARE) < BARE]
    if not balances:
        return False
    owed = [
        (left or 0) > 0
        for cell, left in zip(status.sample, balances[0].sample_numbers, strict=True)
        if standing_of(cell, status.heading.text) in (Standing.CLOSED, Standing.FINISHED)
    ]
    return 2 * sum(owed) > len(owed)
