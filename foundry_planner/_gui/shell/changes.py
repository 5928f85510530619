"""What a repair or a replan has moved, as a list that leads to each change."""

from collections.abc import Sequence

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.shell.questions import show_in_dialog
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.replan import Difference, stretches_of
from foundry_planner._text import tr


def show_changes(parent: QWidget, document: Document, changed: Sequence[Difference]) -> None:
    problem, stretches = document.problem, stretches_of(_in_schedule_order(document.problem, changed))
    view = QTreeWidget()
    view.setRootIsDecorated(False)
    view.setAlternatingRowColors(True)
    view.setHeaderLabels([tr("Machine"), tr("From"), tr("To"), tr("Was"), tr("Now")])
    for first, last in stretches:
        days = (str(day_of(problem, change.day)) for change in (first, last))
        QTreeWidgetItem(view, [first.machine, *days, first.old or "–", first.new or "–"])
    for column in range(view.columnCount()):
        view.setColumnWidth(
            column, max(view.header().sectionSizeHint(column), view.sizeHintForColumn(column)) + 16
        )

    def go_to() -> None:
        change, _ = stretches[view.currentIndex().row()]
        document.select(Selection(machine=change.machine, day=change.day), reveal=True)

    view.itemSelectionChanged.connect(go_to)
    dialog = show_in_dialog(parent, tr("What changed"), view)
    # Small and in the corner, so that the changes that it leads to can be seen.
    columns = sum(map(view.columnWidth, range(view.columnCount())))
    margins = 4 * view.fontMetrics().height()
    dialog.resize(min(columns + margins, parent.width() - margins), round(dialog.height() * 0.6))
    dialog.move(parent.geometry().bottomRight() - dialog.rect().bottomRight() - QPoint(24, 56))
    document.changed.connect(dialog.reject)


def _in_schedule_order(problem: Problem, changed: Sequence[Difference]) -> list[Difference]:
    rows = {machine.name: row for row, machine in enumerate(problem.machines)}
    return sorted(changed, key=lambda change: (rows.get(change.machine, len(rows)), change.machine))
