"""`replan --open-orders`: reading the list, and telling what it changed."""

import argparse
from collections.abc import Sequence
from dataclasses import replace

from foundry_planner._cli import console
from foundry_planner._cli.inputs import read
from foundry_planner._cli.result_json import number
from foundry_planner._cli.summary import section, table
from foundry_planner._files.layout import Heading
from foundry_planner._files.reading import ReadOptions
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.names import name_key, with_likely_name
from foundry_planner._model.open_orders import (
    OpenList,
    OrderChange,
    base_for_reading,
    compare_list,
    notices_of_the_file,
)
from foundry_planner._model.order_change_wording import tally, what_changed
from foundry_planner._model.problem import Order, Problem
from foundry_planner._text import Message, current_language, tr


def read_open_list(
    arguments: argparse.Namespace, options: ReadOptions, morning: Problem, rush_orders: Sequence[Order]
) -> OpenList:
    """`rush_orders` count as lines of the list."""
    base = base_for_reading(morning)
    reading = read([arguments.open_orders], options, base=base, only={"orders"}, quietly=True)
    console.tell(*notices_of_the_file(reading.notices, reading.problem))
    listed = replace(reading.problem, orders=(*reading.problem.orders, *rush_orders))
    open_list = compare_list(morning, listed, reading.left_out)
    return replace(open_list, changes=_with_cancelled(open_list.changes, arguments.cancelled))


def change_lines(changes: Sequence[OrderChange], problem: Problem) -> list[str]:
    if not changes:
        return ["", str(tally(changes))]
    has_customers = any(change.customer for change in changes)
    rows = []
    for change in changes:
        customer = [change.customer or ""] if has_customers else []
        order = change.order
        rows.append((order.name, *customer, order.product, what_changed(change, problem), _outcome(change)))
    customer_heading = [Heading.CUSTOMER] if has_customers else []
    headings = (Heading.ORDER, *customer_heading, Heading.PRODUCT, tr("Difference"), "")
    return section(str(tally(changes)), table(rows, headings))


def change_json(change: OrderChange) -> dict[str, object]:
    return {
        "order": change.order.name,
        "product": change.order.product,
        "customer": change.customer,
        "change": change.kind.value,
        "old": _order_json(change.old) if change.old else None,
        "new": _order_json(change.new) if change.new else None,
        "delivered": number(change.delivered),
        "cancelled": number(change.lost - change.delivered),
    }


def _order_json(order: Order) -> dict[str, object]:
    return {
        "order": order.name,
        "product": order.product,
        "quantity": number(order.quantity),
        "due": order.due,
        "priority": number(order.priority),
    }


def _outcome(change: OrderChange) -> str:
    if not change.lost:
        return ""
    pieces = current_language().number(change.lost)
    if change.cancelled:
        return tr("{pieces} cancelled", pieces=pieces)
    return tr("{pieces} delivered", pieces=pieces)


def _with_cancelled(changes: Sequence[OrderChange], names: Sequence[str]) -> tuple[OrderChange, ...]:
    """A name is a line's as the plan has it, or an order number, which stands for all its lines."""
    reduced = [change.order.name for change in changes if change.lost]
    cancelled, faults = set(), []
    for name in names:
        lines = [line for line in reduced if f"{name_key(line)}/".startswith(f"{name_key(name)}/")]
        cancelled.update(lines)
        if not lines:
            message = Message("No order {name} has shrunk or left the list.", name=name)
            faults.append(Fault(with_likely_name(message, name, reduced), cells=(f"--cancelled {name}",)))
    if faults:
        raise InputError(faults)
    return tuple(
        replace(change, cancelled=True) if change.lost and change.order.name in cancelled else change
        for change in changes
    )
