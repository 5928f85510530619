"""Everything that is wrong with a file, in one list."""

from collections.abc import Sequence
from enum import IntEnum

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from foundry_planner._gui import theme
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import buttons_for
from foundry_planner._model.faults import Fault
from foundry_planner._text import Names, tr

_MOST_SHOWN = 1000
"""Past this, a list only takes long to lay out. A copy has them all."""


class Next(IntEnum):
    """What `exec` answers."""

    GIVE_UP = 0
    READ_AGAIN = 1
    CHOOSE_COLUMNS = 2
    CORRECT_HERE = 3


class FaultList(QDialog):
    def __init__(
        self,
        parent: QWidget,
        files: Names,
        faults: Sequence[Fault],
        *,
        can_choose: bool,
        can_correct: bool,
        lacks_plant: bool,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Cannot read the file"))
        self._faults = faults
        self.list = _list_of(faults[:_MOST_SHOWN])
        roles, buttons = QDialogButtonBox.ButtonRole, buttons_for(self, tr("Close"))
        self.copy_button = buttons.addButton(tr("Copy all"), roles.ResetRole)
        self.choose_button = buttons.addButton(tr("Choose columns…"), roles.ActionRole)
        self.choose_button.setVisible(can_choose)
        self.correct_button = buttons.addButton(tr("Correct them here"), roles.ActionRole)
        self.correct_button.setVisible(can_correct)
        self.again_button = buttons.addButton(tr("Read again"), roles.AcceptRole)

        layout = QVBoxLayout(self)
        count = tr("{n} [fault|faults] in {files}", n=len(faults), files=files)
        layout.addWidget(Label(count, bold=True, scale=1.15, wrap=True))
        advice = tr("Nothing was taken from it. Correct the file, save it, and read it again.")
        if can_correct:
            advice = tr(
                "Correct the file, save it and read it again, or correct the faults in the tables here."
            )
        elif lacks_plant:
            advice = tr(
                "If the plant is in another file, open both together. Or open the plant or a new month, "
                "and use File > Import orders."
            )
        layout.addWidget(Label(advice, ink=theme.muted, wrap=True))
        layout.addWidget(self.list, 1)
        if len(faults) > _MOST_SHOWN:
            layout.addWidget(Label(tr("And {n} more.", n=len(faults) - _MOST_SHOWN)))
        layout.addWidget(buttons)
        self.again_button.setDefault(True)
        line = self.fontMetrics().height()
        self.resize(50 * line, (12 + 2 * min(len(faults), 10)) * line)

        self.choose_button.clicked.connect(lambda: self.done(Next.CHOOSE_COLUMNS))
        self.correct_button.clicked.connect(lambda: self.done(Next.CORRECT_HERE))
        self.copy_button.clicked.connect(lambda: _copy(faults))
        QShortcut(QKeySequence.StandardKey.Copy, self).activated.connect(self._copy_selected)

    def _copy_selected(self) -> None:
        rows = sorted(index.row() for index in self.list.selectionModel().selectedRows())
        _copy([self._faults[row] for row in rows] or self._faults)


def _copy(faults: Sequence[Fault]) -> None:
    QApplication.clipboard().setText("".join(f"{fault}\n" for fault in faults))


def _list_of(faults: Sequence[Fault]) -> QTableWidget:
    table = QTableWidget(len(faults), 2)
    table.setAccessibleName(tr("Faults"))
    table.setHorizontalHeaderLabels([tr("Cell"), tr("What is wrong")])
    table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
    table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
    table.setVerticalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
    table.setTabKeyNavigation(False)
    for row, fault in enumerate(faults):
        table.setItem(row, 0, QTableWidgetItem("\n".join(fault.cells)))
        table.setItem(row, 1, QTableWidgetItem(str(fault.message)))
    table.resizeColumnToContents(0)
    table.setColumnWidth(0, table.columnWidth(0) + table.fontMetrics().height())
    table.setColumnHidden(0, not any(fault.cells for fault in faults))
    table.horizontalHeader().setStretchLastSection(True)
    table.horizontalHeader().setHighlightSections(False)
    table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    table.verticalHeader().hide()
    return table
