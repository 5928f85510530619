"""Everything that is wrong with a file, in one list."""

import re
from collections.abc import Sequence

from PySide6.QtCore import Qt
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

from foundry_planner._files.reading import Review
from foundry_planner._gui import theme
from foundry_planner._gui.importing.described import faults_of_the_files
from foundry_planner._gui.importing.steps import Step
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import buttons_for
from foundry_planner._model.faults import Fault
from foundry_planner._text import Names, tr

_MOST_SHOWN = 1000
"""Past this, a list only takes long to lay out. A copy has them all."""
_ASKED_LATER = {("orders", "product"), ("products", "rate"), ("machines", None), ("orders", None)}
_ADDRESS = re.compile(r"(?P<sheet>.*)![A-Z]+(?P<row>[0-9]+)")


def faults_in(review: Review) -> tuple[Fault, ...]:
    """What the planner is to correct or answer."""
    if review.reading:
        return faults_of_the_files(review.reading)
    faults = review.error.faults if review.error else ()
    return tuple(fault for fault in faults if not _may_be_asked_later(fault)) or faults


def _may_be_asked_later(fault: Fault) -> bool:
    """Beside a list's bad cells, its unknown parts and the plant that it lacks would only distract."""
    return any((place.table, place.field) in _ASKED_LATER for place in fault.places[:1])


def faults_by_row(faults: Sequence[Fault], sheet: str) -> dict[int, str]:
    """The first fault in each row of that sheet."""
    by_row: dict[int, str] = {}
    for fault in faults:
        address = _ADDRESS.fullmatch(fault.cells[0]) if fault.cells else None
        if address and address["sheet"].endswith(sheet):
            by_row.setdefault(int(address["row"]), str(fault.message))
    return by_row


class FaultTable(QTableWidget):
    """Each fault has a row, with its cells and what is wrong there."""

    def __init__(self) -> None:
        super().__init__(0, 2)
        self._faults: Sequence[Fault] = ()
        self.setAccessibleName(tr("Faults"))
        self.setHorizontalHeaderLabels([tr("Cell"), tr("What is wrong")])
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setVerticalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().hide()
        copying = QShortcut(QKeySequence.StandardKey.Copy, self)
        copying.setContext(Qt.ShortcutContext.WidgetShortcut)
        copying.activated.connect(self._copy_selected)

    def show_faults(self, faults: Sequence[Fault]) -> None:
        self._faults = faults
        rows = [("\n".join(fault.cells), str(fault.message)) for fault in faults[:_MOST_SHOWN]]
        if len(faults) > _MOST_SHOWN:
            rows.append(("", tr("And {n} more.", n=len(faults) - _MOST_SHOWN)))
        # Rows that size themselves would all be measured again at each cell that is set.
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setRowCount(len(rows))
        for row, (cells, message) in enumerate(rows):
            self.setItem(row, 0, QTableWidgetItem(cells))
            self.setItem(row, 1, QTableWidgetItem(message))
        self.setColumnHidden(0, not any(fault.cells for fault in faults))
        self.setColumnWidth(0, self.sizeHintForColumn(0) + self.fontMetrics().height())
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)

    def copy_all(self) -> None:
        _copy(self._faults)

    def _copy_selected(self) -> None:
        rows = {index.row() for index in self.selectionModel().selectedRows()}
        _copy([fault for row, fault in enumerate(self._faults) if row in rows] or self._faults)


class FaultList(QDialog):
    """For a file that cannot be opened, and for faults that lie outside the order list."""

    def __init__(
        self, parent: QWidget, files: Names, faults: Sequence[Fault], *, can_review: bool, can_correct: bool
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Cannot read the file"))
        self.list = FaultTable()
        self.list.show_faults(faults)
        roles, buttons = QDialogButtonBox.ButtonRole, buttons_for(self, tr("Close"))
        self.copy_button = buttons.addButton(tr("Copy all"), roles.ResetRole)
        self.review_button = buttons.addButton(tr("Show what was read…"), roles.ActionRole)
        self.review_button.setVisible(can_review)
        self.correct_button = buttons.addButton(tr("Correct them here"), roles.ActionRole)
        self.correct_button.setVisible(can_correct)
        self.again_button = buttons.addButton(tr("Read again"), roles.ActionRole)

        layout = QVBoxLayout(self)
        count = tr("{n} [fault|faults] in {files}", n=len(faults), files=files)
        layout.addWidget(Label(count, bold=True, scale=1.15, wrap=True))
        advice = tr("Nothing was taken from it. Correct the file, save it, and read it again.")
        if can_correct:
            advice = tr(
                "Correct the file, save it and read it again, or correct the faults in the tables here."
            )
        layout.addWidget(Label(advice, ink=theme.muted, wrap=True))
        layout.addWidget(self.list, 1)
        layout.addWidget(buttons)
        self.again_button.setDefault(True)
        line = self.fontMetrics().height()
        self.resize(50 * line, (12 + 2 * min(len(faults), 10)) * line)

        self.again_button.clicked.connect(lambda: self.done(Step.READ_AGAIN))
        self.review_button.clicked.connect(lambda: self.done(Step.REVIEW))
        self.correct_button.clicked.connect(self.accept)
        self.copy_button.clicked.connect(self.list.copy_all)


def _copy(faults: Sequence[Fault]) -> None:
    QApplication.clipboard().setText("".join(f"{fault}\n" for fault in faults))
