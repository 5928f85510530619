"""The grid of cells: typing, ticking, sorting and keeping its place."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import groupby
from operator import itemgetter

from PySide6.QtCore import (
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QSizePolicy,
    QTableView,
    QToolTip,
    QWidget,
)

from foundry_planner._gui import theme
from foundry_planner._gui.tables.delegate import CellDelegate, MarkDelegate, box_in
from foundry_planner._gui.tables.kinds import Mark
from foundry_planner._gui.tables.model import Index, Sorting, TableModel
from foundry_planner._gui.tables.table import CellAt

_Hint = QAbstractItemDelegate.EndEditHint
_WIDEST_COLUMN = 44
"""In average characters."""
_LINES_MEASURED = 50


class CellView(QTableView):
    """A table's cells, which take keys and clicks as a spreadsheet's do."""

    ticked = Signal()
    """The selected marks are to be turned over."""
    sorting_changed = Signal()
    typing_ended = Signal(bool)
    """With True if the planner gave it up with Esc."""

    def __init__(self, cells: TableModel, typed: Callable[[Index, str], bool]) -> None:
        """`typed` takes a cell's new text, and answers whether it was accepted."""
        super().__init__()
        self.cells, self._typed = cells, typed
        self.empty_text = ""
        self.refusal = ""
        """Why the last edit was refused."""
        self._refused: tuple[int, int] | None = None
        self._fitted: dict[int, tuple[str, int]] = {}
        self.setModel(cells)
        self.setItemDelegate((MarkDelegate if cells.table.ticks else CellDelegate)(cells, self.submit, self))
        self.setAccessibleName(cells.table.title)
        self.setWordWrap(False)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.setMinimumHeight(5 * self.fontMetrics().height())
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setEditTriggers(
            self.EditTrigger.DoubleClicked | self.EditTrigger.EditKeyPressed | self.EditTrigger.AnyKeyPressed
        )
        # Tab moves on only while typing, so that the keyboard can leave the table.
        self.setTabKeyNavigation(False)
        self.verticalHeader().setDefaultSectionSize(round(self.fontMetrics().height() * 1.6))
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        header.setSortIndicatorShown(True)
        header.sectionPressed.disconnect()
        header.sortIndicatorChanged.connect(self._sort)

    def selected_cells(self) -> list[tuple[int, int]]:
        """Line and column of each, from the top left."""
        blocks = self.selectionModel().selection()
        return sorted(
            {
                (line, number)
                for block in map(blocks.at, range(blocks.count()))
                for line in range(block.top(), block.bottom() + 1)
                for number in range(block.left(), block.right() + 1)
            }
        )

    def select_cells(self, cells: Iterable[CellAt], current: CellAt | None) -> None:
        """It does not scroll."""
        lines = {row: line for line, row in enumerate(self.cells.rows)}
        width, selection = len(self.cells.columns), QItemSelection()
        shown = sorted({(number, lines[row]) for row, number in cells if row in lines and number < width})
        # Cells one under another are selected as one range, as thousands of ranges would slow the view.
        for number, in_column in groupby(shown, itemgetter(0)):
            for top, bottom in _stretches([line for _, line in in_column]):
                selection.select(self.cells.index(top, number), self.cells.index(bottom, number))
        self.setAutoScroll(False)
        if current and current.row in lines:
            index = self.cells.index(lines[current.row], min(current.number, width - 1))
            self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.NoUpdate)
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self.setAutoScroll(True)

    def refresh(self, *, keep_order: bool = False) -> None:
        """The selection stays with its rows, wherever they now stand."""
        cells, index = self.cells, self.currentIndex()
        rows, keys, width = cells.rows, cells.keys, len(cells.columns)
        selected, current = self.selected_cells(), cells.cell(index) if index.isValid() else None
        self.setAutoScroll(False)
        cells.refresh(keep_order=keep_order)
        self.setAutoScroll(True)
        if (rows, width, len(keys)) != (cells.rows, len(cells.columns), len(cells.keys)):
            now = _followed(keys, cells.keys)
            kept = [CellAt(now[rows[line]], number) for line, number in selected if rows[line] in now]
            if current:
                nearest = min(current.row, len(cells.keys) - 1)
                current = CellAt(now.get(current.row, nearest), current.number)
            if current and selected and not kept:
                kept = [current]
            self.select_cells(kept, current)
        self.fit_columns(anew=False)
        # The style draws grid lines a shade darker than this role, which would hide them on a dark ground.
        lines = QPalette()
        lines.setColor(QPalette.ColorRole.Window, theme.grid().lighter(120))
        if lines.window() != self.palette().window():
            self.setPalette(lines)

    def fit_columns(self, *, anew: bool = True) -> None:
        """Unless `anew`, a column only ever widens, and not once the planner has set its width."""
        columns, header = self.cells.columns, self.horizontalHeader()
        self._fitted = {number: fit for number, fit in self._fitted.items() if number < len(columns)}
        for number, column in enumerate(columns):
            field, width = (None, 0) if anew else self._fitted.get(number, (None, 0))
            may_widen = width == self.columnWidth(number) and number not in self.cells.unchanged_columns
            if field != column.field or may_widen:
                width = max(self._width_of(number), width if field == column.field else 0)
                if width != self.columnWidth(number):
                    header.setStretchLastSection(False)  # Only now, as this repaints every cell.
                    self.setColumnWidth(number, width)
                self._fitted[number] = (column.field, width)
        header.setStretchLastSection(self.cells.ends_in_remark)

    def _width_of(self, number: int) -> int:
        """For the heading and the lines about those in view."""
        cells, metrics, column = self.cells, self.fontMetrics(), self.cells.columns[number]
        letter, top = metrics.averageCharWidth(), max(0, self.rowAt(0))
        sorted_by = cells.sorting is not None and cells.sorting.number == number
        widths = [
            column.kind.width * letter,
            max(map(metrics.horizontalAdvance, cells.heading(number).split("\n")))
            + (5 if sorted_by else 2) * letter,
        ]
        if cells.ends_in_remark and number == len(cells.columns) - 1:
            return max(widths)  # It takes the room that is left, and is given in full under the table.
        # A matrix has many columns, and all of them narrow.
        is_in_matrix = cells.table.by_department and number >= 2
        for row in () if is_in_matrix else cells.rows[top : top + _LINES_MEASURED]:
            icon = column.colour is not None or (row, number) in cells.faults
            text = cells.shown(cells.problem, cells.columns, row, number)
            widths.append(metrics.horizontalAdvance(text) + 2 * letter + icon * (metrics.height() + letter))
        return min(max(widths), _WIDEST_COLUMN * letter)

    def submit(self, index: Index, text: str) -> None:
        unchanged = text == self.cells.text(index)
        self._refused = None if unchanged or self._typed(index, text) else (index.row(), index.column())

    def closeEditor(self, editor: QWidget, hint: _Hint) -> None:
        """Enter goes down and Tab across, unless the text is refused: it then stays to be corrected."""
        here, refused, self._refused = self.currentIndex(), self._refused, None
        if refused == (here.row(), here.column()) and hint not in (_Hint.NoHint, _Hint.RevertModelCache):
            below = editor.mapToGlobal(editor.rect().bottomLeft())
            QToolTip.showText(below, theme.plain_tip(self.refusal), editor)
            return
        QToolTip.hideText()
        super().closeEditor(editor, hint)
        if hint == _Hint.SubmitModelCache and (next_down := here.siblingAtRow(here.row() + 1)).isValid():
            self.setCurrentIndex(next_down)
        self.typing_ended.emit(hint == _Hint.RevertModelCache)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        index, idle = self.currentIndex(), self.state() != self.State.EditingState
        enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        space = event.key() == Qt.Key.Key_Space
        if idle and ((space and self._has_selected_marks()) or ((enter or space) and self._is_mark(index))):
            self.ticked.emit()
        elif idle and enter and index.isValid():
            self.edit(index, self.EditTrigger.EditKeyPressed, event)
        elif not enter:
            super().keyPressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        point = event.position().toPoint()
        index = self.indexAt(point)
        plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        on_box = self._is_mark(index) and box_in(self.visualRect(index)).contains(point)
        if plain and on_box and self.selected_cells() == [(index.row(), index.column())]:
            self.ticked.emit()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if not self._is_mark(self.indexAt(event.position().toPoint())):
            super().mouseDoubleClickEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.cells.rows:
            with QPainter(self.viewport()) as painter:
                painter.setPen(theme.muted())
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.viewport().rect(), flags, self.empty_text)

    def _is_mark(self, index: QModelIndex) -> bool:
        return index.isValid() and isinstance(self.cells.column(index).kind, Mark)

    def _has_selected_marks(self) -> bool:
        numbers = {number for _, number in self.selected_cells()}
        return any(isinstance(self.cells.columns[number].kind, Mark) for number in numbers)

    def _sort(self, number: int, order: Qt.SortOrder) -> None:
        self.cells.sorting = Sorting(number, order == Qt.SortOrder.DescendingOrder) if number >= 0 else None
        self.sorting_changed.emit()


def _stretches(lines: Sequence[int]) -> list[tuple[int, int]]:
    """The first and last of each unbroken stretch of these ascending lines."""
    present = set(lines)
    firsts = [line for line in lines if line - 1 not in present]
    lasts = [line for line in lines if line + 1 not in present]
    return list(zip(firsts, lasts, strict=True))


def _followed(before: Sequence[Hashable], after: Sequence[Hashable]) -> dict[int, int]:
    """Where each row has gone. With none added or deleted, a changed key is only an edit."""
    if len(before) == len(after):
        return {row: row for row in range(len(before))}
    rows = {key: row for row, key in enumerate(after)}
    return {row: rows[key] for row, key in enumerate(before) if key in rows}
