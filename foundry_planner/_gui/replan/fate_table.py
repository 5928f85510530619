"""A list of orders in which the planner ticks what has become of each."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtWidgets import QApplication, QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from foundry_planner._gui import theme
from foundry_planner._model.open_orders import Fate
from foundry_planner._model.problem import Order
from foundry_planner._text import tr

_Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_WIDEST_COLUMN = 60
"""In average characters."""


@dataclass(frozen=True)
class FateRow:
    """One order, with a text for each of the table's own headings."""

    order: Order
    customer: str | None
    details: tuple[str, ...]
    fate: Fate | None
    """None if there is nothing to choose."""


class FateTable(QTableView):
    """A tick in one of several selected rows goes for them all."""

    chosen = Signal()

    def __init__(
        self, title: str, rows: Sequence[FateRow], headings: Sequence[str], fates: Mapping[Fate, str]
    ):
        super().__init__(wordWrap=False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setAccessibleName(title)
        self.cells = _Cells(self, rows, headings, fates)
        self.setModel(self.cells)
        self.setItemDelegate(_VisibleBoxes(self))
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(round(1.6 * self.fontMetrics().height()))
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setMaximumSectionSize(_WIDEST_COLUMN * self.fontMetrics().averageCharWidth())
        header.setResizeContentsPrecision(100)
        header.resizeSections(QHeaderView.ResizeMode.ResizeToContents)
        for column in range(header.count()):
            header.resizeSection(column, header.sectionSize(column) + self.fontMetrics().height())
        self.setColumnHidden(self.cells.headings.index(tr("Customer")), not any(row.customer for row in rows))

    @property
    def fates(self) -> list[Fate | None]:
        """One for each row."""
        return self.cells.fates

    def choose(self, row: int, fate: Fate) -> None:
        selected = {
            number
            for block in self.selectionModel().selection().toList()
            for number in range(block.top(), block.bottom() + 1)
        }
        for number in selected if row in selected else [row]:
            if self.fates[number] is not None:
                self.fates[number] = fate
        cells = self.cells
        cells.dataChanged.emit(cells.index(0, 0), cells.index(cells.rowCount() - 1, cells.columnCount() - 1))
        self.chosen.emit()


class _VisibleBoxes(QStyledItemDelegate):
    """It colours the boxes as other check boxes are. In a table's own colours they vanish in the dark."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: _Index) -> None:
        super().initStyleOption(option, index)
        option.palette = QApplication.palette("QCheckBox")  # type: ignore[call-overload]


class _Cells(QAbstractTableModel):
    """It has the columns of text first, and then one of ticks for each fate."""

    def __init__(
        self, table: FateTable, rows: Sequence[FateRow], headings: Sequence[str], fates: Mapping[Fate, str]
    ) -> None:
        super().__init__(table)
        self._table = table
        self._texts = [(row.order.name, row.customer or "", row.order.product, *row.details) for row in rows]
        self.fates = [row.fate for row in rows]
        text_headings = [tr("Order"), tr("Customer"), tr("Product"), *headings]
        self.headings = [*text_headings, *fates.values()]
        self._fate_of_column = dict(enumerate(fates, len(text_headings)))

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._texts)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        is_heading = orientation == Qt.Orientation.Horizontal and role == _Role.DisplayRole
        return self.headings[section] if is_heading else None

    def flags(self, index: _Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags | Qt.ItemFlag.ItemIsUserCheckable if self._has_tick(index) else flags

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        if column in self._fate_of_column:
            if role != _Role.CheckStateRole or not self._has_tick(index):
                return None
            is_ticked = self.fates[row] is self._fate_of_column[column]
            return Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked
        if role == _Role.ToolTipRole:
            return theme.plain_tip(self._texts[row][column])
        return self._texts[row][column] if role == _Role.DisplayRole else None

    def setData(self, index: _Index, value: Any, role: int = _Role.EditRole) -> bool:
        if role != _Role.CheckStateRole or not self._has_tick(index):
            return False
        self._table.choose(index.row(), self._fate_of_column[index.column()])
        return True

    def _has_tick(self, index: _Index) -> bool:
        return index.column() in self._fate_of_column and self.fates[index.row()] is not None
