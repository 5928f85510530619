"""One table of the month with its buttons, its filter and a line that says what is wrong."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QMenu,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from foundry_planner._gui import theme
from foundry_planner._gui.document import Document
from foundry_planner._gui.lazy import WhenShown
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.tables.commands import Commands
from foundry_planner._gui.tables.table import CellAt, Table, TableColumn
from foundry_planner._model.faults import Place
from foundry_planner._text import tr

_MOST_LINES = 4
_Keys = QKeySequence.StandardKey


class TableEditor(QWidget):
    """Any table as a widget, kept in step with a document."""

    def __init__(self, table: Table, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.table, self._document = table, document
        self.commands = Commands(table, document, self)
        self.cells, self.grid = self.commands.cells, self.commands.grid
        self.filter = QLineEdit(placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.filter.setAccessibleName(tr("Filter"))
        self.filter.setMaximumWidth(30 * self.fontMetrics().averageCharWidth())
        self.message = Label(wrap=True)
        self.add_button = QPushButton(table.add_label or "", autoDefault=False)
        self.delete_button = QPushButton(tr("Delete rows"), autoDefault=False)
        self.columns_button = QPushButton(tr("More columns"), autoDefault=False)
        self.bar = QHBoxLayout()
        self._count = QLabel()
        self._edits: list[QAction] = []
        self._offers: dict[str, QAction] = {}
        """For the field of each optional column, the action that shows it."""
        self._following = False
        self._afresh = False
        self.lazily = WhenShown(self, self._refresh)
        self._lay_out()
        self._add_actions()

        self.add_button.clicked.connect(self.commands.add_row)
        self.delete_button.clicked.connect(self.commands.delete_rows)
        self.filter.textChanged.connect(self.lazily.request)
        self.filter.installEventFilter(self)
        self.grid.sorting_changed.connect(self.lazily.request)
        # Not `currentChanged`, which a table sends for its first row on merely getting the focus.
        self.grid.selectionModel().selectionChanged.connect(self._moved)
        self.grid.selectionModel().selectionChanged.connect(self._enable)
        self.commands.refused.connect(self._refuse)
        self.commands.noted.connect(self._explain)
        self.commands.grown.connect(self.show_cells)
        document.opened.connect(self._start_afresh)
        document.changed.connect(self.lazily.request)
        document.busy_changed.connect(self._enable)
        document.selection_changed.connect(self._follow)

    def reveal(self, place: Place) -> bool:
        """Goes to the place, if this table shows it."""
        whole = place.row is None and place.table == self.table.source
        if not whole and not self.table.locate(self._document.problem, place):
            return False
        _bring_forward(self)
        self.lazily.flush()
        self.show_cells(self.cells.cells_of(place))
        self.grid.setFocus()
        return True

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The table's keys come before the window's own, such as the one that deletes a run."""
        if watched is self.filter:
            return self._leave_filter(event)
        if isinstance(event, QKeyEvent) and self.grid.state() != self.grid.State.EditingState:
            keys = QKeySequence(event.keyCombination())
            action = next((action for action in self.grid.actions() if keys in action.shortcuts()), None)
            if action and event.type() == QEvent.Type.KeyPress:
                action.trigger()
            if action:
                event.accept()
                return True
        return False

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.lazily.request()

    def _leave_filter(self, event: QEvent) -> bool:
        """Enter or Down goes on to the rows that were found, and never to a dialog's main button."""
        keys = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Down)
        if not (
            isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in keys
        ):
            return False
        self.grid.setFocus()
        self.show_cells([CellAt(row, 0) for row in self.cells.rows[:1]])
        return True

    def _lay_out(self) -> None:
        bar, layout = self.bar, QVBoxLayout(self)
        layout.addLayout(bar)  # First, as a button that is shown without a parent is a window of its own.
        for widget in (self.add_button, self.delete_button):
            bar.addWidget(widget)
            widget.setVisible(self.table.add_label is not None)
        bar.addWidget(self.columns_button)
        bar.addStretch()
        bar.addWidget(self._count)
        bar.addWidget(self.filter)
        self.filter.setVisible(self.table.filtered)
        layout.addWidget(self.grid, 1)
        layout.addWidget(self.message)
        self.setFocusProxy(self.grid)

    def _add_actions(self) -> None:
        def add(text: str, keys: _Keys | str, run: Callable[[], object], *, edits: bool = True) -> None:
            """Keys that are given as text may be several, parted by semicolons."""
            action = QAction(text, self.grid)
            action.setShortcuts(
                QKeySequence.keyBindings(keys)
                if isinstance(keys, _Keys)
                else QKeySequence.listFromString(keys)
            )
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            action.triggered.connect(lambda: run())
            self.grid.addAction(action)
            if edits:
                self._edits.append(action)

        commands = self.commands
        add(tr("Cut"), _Keys.Cut, commands.cut)
        add(tr("Copy"), _Keys.Copy, commands.copy, edits=False)
        add(tr("Copy with headings"), "Ctrl+Shift+C", lambda: commands.copy(headings=True), edits=False)
        add(tr("Paste"), _Keys.Paste, commands.paste)
        add(tr("Fill down"), "Ctrl+D", commands.fill_down)
        # The key that a Mac calls "delete" is Backspace.
        add(tr("Clear cells"), "Del; Backspace", commands.clear)
        if self.table.add_label:
            add(tr("Paste as new rows"), "Ctrl+Shift+V", lambda: commands.paste(at_end=True))
            add(self.table.add_label, "Ins", commands.add_row)
            add(tr("Delete rows"), "Ctrl+Del; Ctrl+Backspace", commands.delete_rows)
        add(tr("Sort by this column"), "Alt+Up", self._sort_by_current, edits=False)
        add(tr("Filter"), _Keys.Find, self.filter.setFocus, edits=False)
        for column in self.table.optional_columns():
            self._offer(column)
        self.grid.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        header = self.grid.horizontalHeader()
        header.addActions(list(self._offers.values()))
        header.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        menu = QMenu(self.columns_button)
        menu.addActions(list(self._offers.values()))
        self.columns_button.setMenu(menu)
        self.grid.installEventFilter(self)

    def _offer(self, column: TableColumn) -> None:
        action = QAction(tr("Show the column “{heading}”", heading=column.heading), self.grid)
        action.triggered.connect(lambda: self._ask_for(column.field))
        self.grid.addAction(action)
        self._offers[column.field] = action

    def _ask_for(self, field: str) -> None:
        self.table.asked_for |= {field}
        self.lazily.request()

    def _sort_by_current(self) -> None:
        number = self.grid.currentIndex().column()
        again = self.cells.sorting == (number, False)
        order = Qt.SortOrder.DescendingOrder if again else Qt.SortOrder.AscendingOrder
        self.grid.horizontalHeader().setSortIndicator(number, order)

    def _start_afresh(self) -> None:
        self._afresh = True
        self.table.asked_for = frozenset()
        self.grid.reset()
        self.grid.scrollToTop()
        self.filter.clear()
        self.grid.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)

    def _refresh(self) -> None:
        cells = self.cells
        cells.filter, self._following = self.filter.text(), True
        self.grid.refresh(keep_order=self.commands.in_place)
        self._following = False
        if self._afresh:
            self._afresh = False
            self.grid.fit_columns()
        total = len(cells.keys) - self.table.first_row
        hidden = len(cells.rows) < total
        self._count.setText(tr("{shown} of {n} [row|rows]", shown=len(cells.rows), n=total) if hidden else "")
        invitation = self.table.when_empty or tr("Nothing here yet. Add a row, or paste from Excel.")
        self.grid.empty_text = tr("No row matches the filter.") if hidden else invitation
        for field, offer in self._offers.items():
            offer.setVisible(all(column.field != field for column in cells.columns))
        self.columns_button.setVisible(any(offer.isVisible() for offer in self._offers.values()))
        self._enable()
        self._explain()

    def showEvent(self, event: QEvent) -> None:
        self._follow()

    def _enable(self) -> None:
        free = not self._document.busy and any(column.put for column in self.cells.columns)
        for action in self._edits:
            action.setEnabled(free)
        self.add_button.setEnabled(free)
        self.delete_button.setEnabled(free and self.grid.selectionModel().hasSelection())

    def show_cells(self, cells: list[CellAt]) -> None:
        if not cells:
            return
        if not {row for row, _ in cells} <= set(self.cells.rows):
            self.filter.clear()
        self.grid.select_cells(cells, cells[0])
        self.grid.scrollTo(self.grid.currentIndex())

    def _moved(self) -> None:
        index = self.grid.currentIndex()
        if self._following or not index.isValid():
            return
        self._explain()
        if selection := self.table.selection_of(self.cells.problem, self.cells.rows[index.row()]):
            self._following = True
            self._document.select(selection)
            self._following = False

    def _follow(self) -> None:
        """Goes to what was selected in another view."""
        if self._following or not self.isVisible():
            return
        problem, index, selection = self.cells.problem, self.grid.currentIndex(), self._document.selection
        here = self.table.selection_of(problem, self.cells.rows[index.row()]) if index.isValid() else None
        if here and here.product == selection.product and selection.order in (None, here.order):
            return
        row = self.table.row_of(problem, selection)
        if row is not None and row in self.cells.rows:
            self._following = True
            self.show_cells([CellAt(row, max(0, index.column()))])
            self._following = False

    def _explain(self, note: str = "") -> None:
        """The current cell's fault, else any other, else the row's remark, else what the table is for."""
        faults, index = self.cells.faults, self.grid.currentIndex()
        if note or not faults:
            self._say(note or self._remark() or self.table.about, bad=False)
            return
        cell = self.cells.cell(index) if index.isValid() and self.cells.cell(index) in faults else min(faults)
        line = cell.row - self.table.first_row + 1
        self._say("\n".join(tr("Row {line}: {fault}", line=line, fault=f) for f in faults[cell]), bad=True)

    def _remark(self) -> str:
        """The last column of the selected row, if it has no room there."""
        cells, index, last = self.cells, self.grid.currentIndex(), len(self.cells.columns) - 1
        if not index.isValid() or not cells.ends_in_remark or not self.grid.selectionModel().hasSelection():
            return ""
        text = cells.text(index.siblingAtColumn(last))
        room = min(
            self.grid.columnWidth(last), self.grid.viewport().width() - self.grid.columnViewportPosition(last)
        )
        return text if self.fontMetrics().horizontalAdvance(text) > room - 8 else ""

    def _refuse(self, reason: str) -> None:
        self.grid.refusal = reason
        self._say(tr("Nothing was changed. {reason}", reason=reason), bad=True)

    def _say(self, text: str, *, bad: bool) -> None:
        lines = text.split("\n")
        if len(lines) > _MOST_LINES:
            lines[_MOST_LINES - 1 :] = [tr("And {n} more.", n=len(lines) - _MOST_LINES + 1)]
        self.message.say("\n".join(lines), theme.late if bad else theme.muted)


def _bring_forward(widget: QWidget) -> None:
    """Turns to every tab that the widget lies in."""
    holder = widget.parentWidget()
    while holder:
        if isinstance(holder, QTabWidget):
            pages = (holder.widget(index) for index in range(holder.count()))
            holder.setCurrentIndex(
                next(at for at, page in enumerate(pages) if page and page.isAncestorOf(widget))
            )
        holder = holder.parentWidget()
