"""The orders that a remedy moves, cuts or leaves out, as a list that leads to each."""

from collections.abc import Callable

from PySide6.QtWidgets import QPushButton, QWidget

from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.shell.listing import show_listing
from foundry_planner._model.order_changes import change_columns
from foundry_planner._model.result import Remedy
from foundry_planner._text import tr


def show_remedy_orders(
    parent: QWidget, document: Document, remedy: Remedy, apply: Callable[[], None]
) -> None:
    columns = {
        str(column.heading): column.texts for column in change_columns(document.problem, remedy.orders)
    }
    targets = [Selection(change.product, change.order) for change in remedy.orders]
    button = QPushButton(tr("Apply"), autoDefault=False)
    button.clicked.connect(apply)
    show_listing(parent, document, tr("Orders that would change"), columns, targets, button)
