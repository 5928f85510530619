"""A preview of the file, in which the planner points out a table whose headings were not recognised."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QSpinBox,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from foundry_planner._files.reading import MAPPABLE_COLUMNS, ColumnMapping, likely_columns
from foundry_planner._gui import theme
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import buttons_for
from foundry_planner._model.names import name_key
from foundry_planner._text import Message, Names, tr

_TITLES = {
    "orders": Message("Where are the orders?"),
    "departments": Message("Where are the departments?"),
    "specialization": Message("Where is the specialization?"),
}


@dataclass(frozen=True)
class Sheet:
    label: str
    name: str
    rows: Sequence[Sequence[str]]


class ColumnPicker(QDialog):
    def __init__(self, parent: QWidget, table: str, sheets: Sequence[Sheet]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Choose columns"))
        self._table, self._sheets, self._columns = table, sheets, MAPPABLE_COLUMNS[table]
        self.sheet = QComboBox()
        self.sheet.addItems([sheet.label for sheet in sheets])
        self.sheet.setCurrentIndex(max(range(len(sheets)), key=lambda at: _filled(sheets[at].rows)))
        self.heading_row = QSpinBox(minimum=1)
        self.fields = {column.field: QComboBox(minimumContentsLength=18) for column in self._columns}
        self.preview = QTableWidget()
        self.preview.setAccessibleName(tr("Preview"))
        self.preview.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.preview.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.preview.setTabKeyNavigation(False)
        self.preview.setWordWrap(False)
        self.advice = Label(wrap=True)
        buttons = buttons_for(self, tr("Cancel"))
        self.go = buttons.addButton(tr("Read"), QDialogButtonBox.ButtonRole.AcceptRole)
        self._lay_out(buttons)

        self.sheet.currentIndexChanged.connect(self._show_sheet)
        self.heading_row.valueChanged.connect(self._offer_headings)
        self.preview.verticalHeader().sectionClicked.connect(lambda row: self.heading_row.setValue(row + 1))
        for box in self.fields.values():
            box.currentIndexChanged.connect(self._show_choice)
        self._show_sheet()

    def mapping(self) -> ColumnMapping:
        headings = self._headings()
        columns = tuple((field, headings[at]) for field, at in self._chosen().items())
        return ColumnMapping(self._table, columns, self._sheets[self.sheet.currentIndex()].name)

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        form = QFormLayout()
        form.addRow(tr("Sheet"), self.sheet)
        form.addRow(tr("Headings are in row"), self.heading_row)
        form.addRow(Label(tr("Columns"), bold=True))
        for column in self._columns:
            self.fields[column.field].setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            form.addRow(str(column.label), self.fields[column.field])
        if self._table == "specialization":
            matrix = tr("Choose no department column if the departments are the headings.")
            form.addRow(Label(matrix, ink=theme.muted, wrap=True))
        middle = QHBoxLayout()
        middle.addLayout(form)
        middle.addWidget(self.preview, 1)
        layout = QVBoxLayout(self)
        layout.addWidget(Label(str(_TITLES[self._table]), bold=True, scale=1.15))
        about = tr(
            "Pick the sheet and its columns. The choice is remembered for files with the same headings."
        )
        layout.addWidget(Label(about, ink=theme.muted, wrap=True))
        layout.addLayout(middle, 1)
        layout.addWidget(self.advice)
        layout.addWidget(buttons)
        self.resize(64 * self.fontMetrics().height(), 34 * self.fontMetrics().height())

    def _rows(self) -> Sequence[Sequence[str]]:
        return self._sheets[self.sheet.currentIndex()].rows

    def _headings(self) -> Sequence[str]:
        return self._rows()[min(self.heading_row.value(), len(self._rows())) - 1]

    def _chosen(self) -> dict[str, int]:
        return {field: box.currentData() for field, box in self.fields.items() if box.currentIndex() > 0}

    def _show_sheet(self) -> None:
        rows = self._rows()
        self.preview.clear()
        self.preview.setRowCount(len(rows))
        self.preview.setColumnCount(max(map(len, rows)))
        for number, row in enumerate(rows):
            for at in range(self.preview.columnCount()):
                self.preview.setItem(number, at, QTableWidgetItem(row[at] if at < len(row) else ""))
        self.heading_row.blockSignals(True)
        self.heading_row.setMaximum(len(rows))
        # Headings are most likely the first row with the most words in it.
        words = [sum(any(map(str.isalpha, cell)) for cell in row) for row in rows]
        self.heading_row.setValue(words.index(max(words)) + 1)
        self.heading_row.blockSignals(False)
        self._offer_headings()

    def _offer_headings(self) -> None:
        headings, metrics = self._headings(), self.fontMetrics()
        likely = likely_columns(self._table, headings)
        for column in self._columns:
            box = self.fields[column.field]
            box.blockSignals(True)
            box.clear()
            box.addItem(tr("Choose…") if column.required else tr("Not in this file"))
            for at, heading in enumerate(headings):
                if heading.strip():
                    box.addItem(heading, at)
                    if likely.get(column.field) == at:
                        box.setCurrentIndex(box.count() - 1)
            box.blockSignals(False)
        for at in range(self.preview.columnCount()):
            # A title above the table would make its column far too wide.
            below = (row[at] for row in self._rows()[self.heading_row.value() - 1 :] if at < len(row))
            widest = max(map(metrics.horizontalAdvance, below), default=0) + 2 * metrics.height()
            self.preview.setColumnWidth(at, min(max(widest, 5 * metrics.height()), 14 * metrics.height()))
        self._show_choice()

    def _show_choice(self) -> None:
        chosen, top = self._chosen(), self.heading_row.value() - 1
        labels = {
            chosen[column.field]: str(column.label) for column in self._columns if column.field in chosen
        }
        self.preview.setHorizontalHeaderLabels(
            [labels.get(at, "") for at in range(self.preview.columnCount())]
        )
        for row in range(self.preview.rowCount()):
            for at in range(self.preview.columnCount()):
                if item := self.preview.item(row, at):
                    tint = (0.14 * (at in labels) + 0.14 * (row == top)) * (row >= top)
                    item.setBackground(theme.mix(theme.background(), theme.accent(), tint))
                    item.setForeground(theme.text() if row >= top else theme.muted())
        obstacle = self._obstacle(chosen)
        self.advice.say(obstacle, theme.warning)
        self.go.setEnabled(not obstacle)

    def _obstacle(self, chosen: dict[str, int]) -> str:
        if missing := tuple(c.label for c in self._columns if c.required and c.field not in chosen):
            return tr("Still to choose: {columns}.", columns=Names(missing))
        headings = self._headings()
        for at in chosen.values():
            if list(chosen.values()).count(at) > 1:
                return tr("“{heading}” is chosen twice.", heading=headings[at])
            if list(map(name_key, headings)).count(name_key(headings[at])) > 1:
                return tr("Two columns are headed “{heading}”. Rename one in the file.", heading=headings[at])
        return ""


def _filled(rows: Sequence[Sequence[str]]) -> int:
    return sum(bool(cell) for row in rows for cell in row)
