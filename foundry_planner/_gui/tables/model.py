"""Any Table as a Qt model of the open month, sorted and filtered."""

import re
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from foundry_planner._gui import theme
from foundry_planner._gui.checks import marks_of
from foundry_planner._gui.document import Document
from foundry_planner._gui.shell.icons import icon
from foundry_planner._gui.tables.kinds import Mark
from foundry_planner._gui.tables.table import CellAt, Table, TableColumn
from foundry_planner._model.faults import Fault, Place
from foundry_planner._model.problem import Problem

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_ALIGNMENTS = {
    "left": Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter,
    "right": Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter,
    "centre": Qt.AlignmentFlag.AlignCenter,
}
_WIDE = 16
_LONGEST_HEADING = 10
_SURELY_SHOWN = 30
"""Letters. A longer text may be cut, so it has a tooltip."""
_MOST_COMPARED = 600
"""Cells; about a screenful."""
_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable


class Sorting(NamedTuple):
    """The column by whose values the rows are shown, and which way."""

    number: int
    descending: bool


class TableModel(QAbstractTableModel):
    """A table as Qt's views want it. It never resets, so a view keeps its scroll position and widths."""

    def __init__(self, table: Table, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.table, self._document = table, document
        self.result = document.result
        self.keys: Sequence[Hashable] = ()
        self.columns: Sequence[TableColumn] = ()
        self.rows: list[int] = []
        """The table's row on each line of the view."""
        self.faults: dict[CellAt, list[Fault]] = {}
        self.filter = ""
        self.sorting: Sorting | None = None
        self._looks: dict[tuple[int, int], dict[int, Any]] = {}
        self.unchanged_columns: set[int] = set()
        """Those in which the last refresh is known to have changed nothing that is in view."""
        self._empty_ink = theme.muted()
        self._worked_out_ground: QColor | None = None
        """It sets apart the cells that cannot be typed in, in a table where others can."""

    @property
    def problem(self) -> Problem:
        return self.result.problem

    @property
    def ends_in_remark(self) -> bool:
        """The last column is free text, and takes whatever room is left."""
        return self.columns[-1].put is None and self.columns[-1].kind.is_text

    def refresh(self, *, keep_order: bool = False) -> None:
        """With `keep_order`, no row moves away or is filtered out while the planner types in it."""
        result = self._document.result
        keys, columns = self.table.keys(result.problem), self.table.columns(result)
        kept = keep_order and len(keys) == len(self.keys)
        rows = self.rows if kept else self._arranged(result.problem, len(keys), columns)
        headings = [column.heading for column in columns]
        same_cells = kept and keys == self.keys and headings == [column.heading for column in self.columns]
        self._mix_colours(columns)
        # Qt asks for cells while rows come and go, so they go before the result changes and come after.
        self._shrink(len(rows), len(columns))
        self.result, self.keys = result, keys
        self._grow(rows, columns)
        self._mark_faults()
        drawn, self._looks = self._looks, {}
        self.unchanged_columns = set()
        # Ticks are painted without asking for a look, so there is none to compare.
        if same_cells and not self.table.ticks and 0 < len(drawn) <= _MOST_COMPARED:
            self._redraw_changed(drawn)
            return
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(columns) - 1)
        if rows:
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(rows) - 1)
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(columns) - 1))

    def cells_of(self, place: Place) -> list[CellAt]:
        """A field that has no column of its own is shown in the first."""
        numbers = {column.field: number for number, column in enumerate(self.columns)}
        return [
            CellAt(row, numbers.get(field or "", 0))
            for row, field in self.table.locate(self.problem, place)
            if row >= self.table.first_row
        ]

    def cell(self, index: Index) -> CellAt:
        return CellAt(self.rows[index.row()], index.column())

    def column(self, index: Index) -> TableColumn:
        return self.table.column_at(self.columns, *self.cell(index))

    def value(self, index: Index) -> Any:
        return self.column(index).get(self.problem, self.rows[index.row()])

    def text(self, index: Index) -> str:
        """As it is typed, and copied."""
        return self.column(index).kind.text(self.value(index), self.problem)

    def shown(self, problem: Problem, columns: Sequence[TableColumn], row: int, number: int) -> str:
        column = self.table.column_at(columns, row, number)
        return column.kind.show(column.get(problem, row), problem)

    def heading(self, number: int) -> str:
        """A long one is broken near its middle, so that a column of figures stays narrow."""
        text = self.columns[number].heading
        if len(text) > _SURELY_SHOWN:
            text = f"{text[: _SURELY_SHOWN // 2]}…{text[-_SURELY_SHOWN // 2 :]}"
        gaps = [at for at, letter in enumerate(text) if letter == " "]
        if len(text) <= _LONGEST_HEADING or not gaps:
            return text
        at = min(gaps, key=lambda at: abs(2 * at - len(text)))
        return f"{text[:at]}\n{text[at + 1 :]}"

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        if not index.isValid():
            return Qt.ItemFlag.NoItemFlags
        return _EDITABLE if self.column(index).put and not self._document.busy else _READ_ONLY

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return self._margin(section) if role == _Role.DisplayRole else None
        if section >= len(self.columns):
            return None
        if role == _Role.DisplayRole:
            return self.heading(section)
        if role == _Role.TextAlignmentRole and section == len(self.columns) - 1 and self.ends_in_remark:
            return _ALIGNMENTS["left"]
        column = self.columns[section]
        return theme.plain_tip(column.hint or column.heading) if role == _Role.ToolTipRole else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        at = (index.row(), index.column())
        if at not in self._looks:
            self._looks[at] = self._look(self.cell(index)) if index.isValid() else {}
        return self._looks[at].get(role)

    def _margin(self, line: int) -> Hashable:
        if line >= len(self.rows):
            return None
        row = self.rows[line]
        # A wide matrix scrolls its names out of sight, so the margin repeats them.
        wide = self.table.by_department and len(self.columns) > _WIDE
        return self.keys[row] if wide and row < len(self.keys) else row - self.table.first_row + 1

    def _mix_colours(self, columns: Sequence[TableColumn]) -> None:
        """Once for each refresh, as hundreds of cells have them."""
        self._empty_ink = theme.muted()
        can_be_edited = any(column.put for column in columns)
        self._worked_out_ground = theme.mix(theme.background(), theme.text(), 0.04) if can_be_edited else None

    def _mark_faults(self) -> None:
        self.faults = {}
        for fault in marks_of(self.problem):
            for cell in {cell for place in fault.places for cell in self.cells_of(place)}:
                self.faults.setdefault(cell, []).append(fault)

    def _redraw_changed(self, drawn: dict[tuple[int, int], dict[int, Any]]) -> None:
        """Painting a screenful of cells takes longer than judging the plan, and an edit changes few."""
        self.unchanged_columns = {number for _, number in drawn}
        for (line, number), old in drawn.items():
            look = self._looks[line, number] = self._look(CellAt(self.rows[line], number))
            if look != old:
                self.unchanged_columns.discard(number)
                index = self.index(line, number)
                self.dataChanged.emit(index, index)

    def _look(self, cell: CellAt) -> dict[int, Any]:
        column = self.table.column_at(self.columns, *cell)
        value = column.get(self.problem, cell.row)
        shown = column.kind.show(value, self.problem)
        if value is None and column.otherwise:
            shown = column.otherwise(cell.row)
        look: dict[int, Any] = {
            _Role.DisplayRole: shown,
            _Role.TextAlignmentRole: _ALIGNMENTS[column.kind.align],
        }
        if len(shown) > _SURELY_SHOWN:
            look[_Role.ToolTipRole] = theme.plain_tip(shown)
        if column.colour and value:
            look[_Role.DecorationRole] = QColor(column.colour(self.problem, value))
        if isinstance(column.kind, Mark):
            look[_Role.AccessibleTextRole] = column.kind.text(value, self.problem)
        return look | self._colours(cell, column, is_empty=value is None)

    def _colours(self, cell: CellAt, column: TableColumn, *, is_empty: bool) -> dict[int, Any]:
        """Each later cause outranks the earlier ones, and a fault outranks them all."""
        look: dict[int, Any] = {}
        if not column.put and self._worked_out_ground:
            look[_Role.BackgroundRole] = self._worked_out_ground
        tone = column.tone(cell.row) if column.tone else None
        if tone == "late":
            look[_Role.ForegroundRole] = theme.late()
        elif tone == "faint":
            look[_Role.BackgroundRole], look[_Role.ForegroundRole] = theme.closed(), theme.muted()
        if is_empty:
            look[_Role.ForegroundRole] = self._empty_ink
        if faults := self.faults.get(cell):
            look[_Role.BackgroundRole] = theme.mix(theme.background(), theme.late(), 0.2)
            look[_Role.DecorationRole] = icon("warning", theme.late())
            look[_Role.ToolTipRole] = theme.plain_tip("\n".join(map(str, faults)))
        return look

    def _arranged(self, problem: Problem, count: int, columns: Sequence[TableColumn]) -> list[int]:
        rows = list(range(self.table.first_row, count))
        numbers = [n for n, column in enumerate(columns) if not isinstance(column.kind, Mark)]
        for word in self.filter.casefold().split():
            rows = [
                row
                for row in rows
                if any(word in self.shown(problem, columns, row, n).casefold() for n in numbers)
            ]
        if not self.sorting or self.sorting.number >= len(columns):
            return rows
        number, descending = self.sorting
        values = {row: self.table.column_at(columns, row, number).get(problem, row) for row in rows}
        filled = sorted(
            (row for row in rows if values[row] is not None),
            key=lambda row: _sort_key(values[row]),
            reverse=descending,
        )
        return filled + [row for row in rows if values[row] is None]

    def _shrink(self, rows: int, columns: int) -> None:
        if rows < len(self.rows):
            self.beginRemoveRows(_ROOT, rows, len(self.rows) - 1)
            self.rows = self.rows[:rows]
            self.endRemoveRows()
        if columns < len(self.columns):
            self.beginRemoveColumns(_ROOT, columns, len(self.columns) - 1)
            self.columns = self.columns[:columns]
            self.endRemoveColumns()

    def _grow(self, rows: list[int], columns: Sequence[TableColumn]) -> None:
        self.rows, self.columns = rows[: len(self.rows)], columns[: len(self.columns)]
        if len(columns) > len(self.columns):
            self.beginInsertColumns(_ROOT, len(self.columns), len(columns) - 1)
            self.columns = columns
            self.endInsertColumns()
        if len(rows) > len(self.rows):
            self.beginInsertRows(_ROOT, len(self.rows), len(rows) - 1)
            self.rows = rows
            self.endInsertRows()


def _sort_key(value: Any) -> tuple[bool, list[Any]]:
    """Numbers first, then text with the numbers in it by size: A-2 before A-10."""
    if isinstance(value, int | float):
        return False, [value]
    parts = re.split(r"([0-9]{1,18})", str(value).casefold())
    return True, [int(part) if at % 2 else part for at, part in enumerate(parts)]
