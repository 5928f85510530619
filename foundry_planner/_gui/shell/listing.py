"""A small list beside the schedule, each of whose rows leads to a place in it."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QDialog, QPushButton, QTreeWidget, QTreeWidgetItem, QWidget

from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.shell.questions import show_in_dialog


def show_listing(
    parent: QWidget,
    document: Document,
    title: str,
    columns: Mapping[str, Sequence[str]],
    targets: Sequence[Selection],
    *buttons: QPushButton,
) -> None:
    """`columns` has the texts under each heading. The list closes once the month changes."""
    view = QTreeWidget()
    view.setRootIsDecorated(False)
    view.setAlternatingRowColors(True)
    view.setUniformRowHeights(True)
    view.setHeaderLabels(list(columns))
    view.addTopLevelItems([QTreeWidgetItem(list(row)) for row in zip(*columns.values(), strict=True)])
    for column in range(view.columnCount()):
        needed = max(view.header().sectionSizeHint(column), view.sizeHintForColumn(column))
        view.setColumnWidth(column, needed + 16)
    view.itemSelectionChanged.connect(
        lambda: document.select(targets[view.currentIndex().row()], reveal=True)
    )

    for earlier in parent.findChildren(QDialog, title):
        earlier.reject()
    dialog = show_in_dialog(parent, title, view, *buttons)
    dialog.setObjectName(title)
    # Small and in the corner, so that what it leads to can be seen.
    width = sum(map(view.columnWidth, range(view.columnCount())))
    margins = 4 * view.fontMetrics().height()
    dialog.resize(min(width + margins, parent.width() - margins), round(dialog.height() * 0.6))
    dialog.move(parent.geometry().bottomRight() - dialog.rect().bottomRight() - QPoint(24, 56))
    document.changed.connect(dialog.reject)
