"""The orders that a remedy moves, cuts or leaves out, as one table for every view."""

from collections.abc import Sequence
from dataclasses import dataclass
from numbers import Real

from foundry_planner._model.problem import Problem, day_of
from foundry_planner._text import Day, Message, current_language

Cell = str | float | Day | Message


@dataclass(frozen=True)
class OrderChange:
    """An order change is one order as it was given, and as it would be."""

    order: str
    customer: str | None
    product: str
    quantity: float
    due: int
    new_quantity: float
    """0 if it is left out."""
    new_due: int | None
    """None if it is left out."""


@dataclass(frozen=True)
class ChangeColumn:
    """A change column is a heading, with a cell for each change."""

    heading: Message
    cells: tuple[Cell, ...]
    is_text: bool = False

    @property
    def texts(self) -> list[str]:
        number = current_language().number
        return [number(float(cell)) if isinstance(cell, Real) else str(cell) for cell in self.cells]


def order_changes(problem: Problem, changed: Problem) -> tuple[OrderChange, ...]:
    """By due day, as that is the order in which customers must be told."""
    new_orders = {order.name: order for order in changed.orders}
    changes = []
    for order in sorted(problem.orders, key=lambda order: order.due):
        new = new_orders.get(order.name)
        if new != order:
            given = (order.name, order.customer, order.product, order.quantity, order.due)
            changes.append(
                OrderChange(*given, new.quantity, new.due) if new else OrderChange(*given, 0, None)
            )
    return tuple(changes)


def change_columns(problem: Problem, changes: Sequence[OrderChange]) -> list[ChangeColumn]:
    """Customers are shown if any order has one, and new quantities if any is cut."""

    def new_due(change: OrderChange) -> Cell:
        return Message("left out") if change.new_due is None else day_of(problem, change.new_due)

    columns = [ChangeColumn(Message("Order"), tuple(change.order for change in changes), is_text=True)]
    if any(order.customer for order in problem.orders):
        customers = tuple(change.customer or "" for change in changes)
        columns.append(ChangeColumn(Message("Customer"), customers, is_text=True))
    columns += [
        ChangeColumn(Message("Product"), tuple(change.product for change in changes), is_text=True),
        ChangeColumn(Message("Quantity"), tuple(change.quantity for change in changes)),
        ChangeColumn(Message("Due"), tuple(day_of(problem, change.due) for change in changes)),
        ChangeColumn(Message("New due day"), tuple(map(new_due, changes))),
    ]
    if any(0 < change.new_quantity != change.quantity for change in changes):
        columns.append(
            ChangeColumn(Message("New quantity"), tuple(change.new_quantity for change in changes))
        )
    return columns
