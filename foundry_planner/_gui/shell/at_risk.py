"""The orders at risk, as a list that leads to each."""

from PySide6.QtWidgets import QWidget

from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.shell.listing import show_listing
from foundry_planner._model.problem import day_of
from foundry_planner._text import current_language, tr


def show_orders_at_risk(parent: QWidget, document: Document) -> None:
    """The most pressing come first."""
    problem, number = document.problem, current_language().number
    orders = sorted(document.result.evaluation.at_risk, key=lambda order: (order.slack, order.due))
    columns = {
        tr("Order"): [order.order for order in orders],
        tr("Customer"): [order.customer or "" for order in orders],
        tr("Product"): [order.product for order in orders],
        tr("Quantity"): [number(order.quantity) for order in orders],
        tr("Due"): [str(day_of(problem, order.due)) for order in orders],
        tr("Slack, days"): [number(order.slack or 0) for order in orders],
    }
    if not any(order.customer for order in orders):
        del columns[tr("Customer")]
    targets = [Selection(order.product, order.order, day=order.day_complete) for order in orders]
    show_listing(parent, document, tr("Orders at risk"), columns, targets)
