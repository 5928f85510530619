"""What the planner can do to a table. Each edit is one undo step, or is refused with its reason."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QMimeData, QObject, QTimer, Signal
from PySide6.QtWidgets import QApplication

from foundry_planner._gui.document import Document
from foundry_planner._gui.tables import blocks, pasting
from foundry_planner._gui.tables.cell_view import CellView
from foundry_planner._gui.tables.edits import Draft, tidied
from foundry_planner._gui.tables.kinds import Mark
from foundry_planner._gui.tables.model import Index, TableModel
from foundry_planner._gui.tables.table import CellAt, Table
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._gui.waiting import wait_for
from foundry_planner._model import limits
from foundry_planner._model.problem import Problem
from foundry_planner._text import tr

_CELLS_AT_ONCE = 500
"""A larger block is read on another thread, so that the window goes on painting."""


class Commands(QObject):
    """The edits of one table, with the model and the view whose selection they act on."""

    refused = Signal(str)
    noted = Signal(str)
    grown = Signal(object)
    """These cells were added or pasted, and are to be shown."""

    def __init__(self, table: Table, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._table, self._document = table, document
        self.cells = TableModel(table, document, self)
        self.grid = CellView(self.cells, self.type)
        self.grid.ticked.connect(self.tick)
        self.grid.typing_ended.connect(self._end_adding)
        self._just_added: Problem | None = None
        """The month as it was when a new row was opened for typing."""
        self.take_list: Callable[[str, blocks.Block, bool], bool] | None = None
        """Is offered a block first, with whether it would be appended, and answers whether it took it."""
        self.in_place = False
        """The change under way is to cells that the planner is looking at."""

    def type(self, index: Index, text: str) -> bool:
        if self.cells.problem != self._document.problem:
            return False  # The table is hidden and out of date, so the row may now be another.
        column, row = self.cells.column(index), self.cells.rows[index.row()]
        put = column.retype or column.put
        assert put is not None

        def change(draft: Draft) -> Draft:
            return put(draft, row, column.kind.parse(text, draft.problem))

        return self._edit(tr("Change {column}", column=column.heading), change)

    def tick(self) -> None:
        marks = [index for index in self._selected() if isinstance(self.cells.column(index).kind, Mark)]
        tick = not all(map(self.cells.value, marks))
        self._fill(tr("Change specialization"), marks, "1" if tick else "0")

    def clear(self) -> None:
        """Whole rows are deleted; any other cells are emptied."""
        if self._table.add_label and self.grid.selectionModel().selectedRows():
            self.delete_rows()
        else:
            self._fill(tr("Clear cells"), self._selected(), "")

    def add_row(self) -> None:
        self.add_row_by(str(self._table.add_label), self._table.add)

    def add_row_by(self, verb: str, add: Callable[[Draft], Draft]) -> None:
        if self._edit(verb, add):
            self.grown.emit([CellAt(len(self.cells.keys) - 1, 0)])
            self.grid.setFocus()
            self.grid.edit(self.grid.currentIndex())
            self._just_added = self._document.problem

    def fill_down(self) -> None:
        """Each column's top selected cell is copied to the others. A lone cell takes the one above it."""
        cells, selected = self.cells, self._selected()
        if len({index.row() for index in selected}) == 1 and selected[0].row() > 0:
            selected = [*(cells.index(index.row() - 1, index.column()) for index in selected), *selected]
        by_column: dict[int, list[Index]] = {}
        for index in selected:
            # Names are each row's own, so whole rows may be selected.
            if cells.column(index).field != "name":
                by_column.setdefault(index.column(), []).append(index)

        def change(draft: Draft) -> Draft:
            for top, *below in by_column.values():
                draft = pasting.fill(
                    self._table, cells.columns, draft, map(cells.cell, below), cells.text(top)
                )
            return draft

        self._edit(tr("Fill down"), change)

    def delete_rows(self) -> None:
        if rows := {self.cells.rows[line] for line, _ in self.grid.selected_cells()}:
            self._edit(
                tr("Delete {n} [row|rows]", n=len(rows)), lambda draft: self._table.delete(draft, rows)
            )

    def copy(self, *, headings: bool = False) -> None:
        """Cells that are apart are closed up, as Excel does."""
        selected, cells = self.grid.selected_cells(), self.cells
        if not selected:
            return
        lines, numbers = (sorted(set(part)) for part in zip(*selected, strict=True))
        block = [[cells.text(cells.index(line, number)) for number in numbers] for line in lines]
        columns = [cells.columns[number] for number in numbers]
        if headings:
            block.insert(0, [column.heading for column in columns])
        data = QMimeData()
        data.setText(blocks.as_text(block))
        data.setHtml(blocks.as_html(block, [column.kind.is_text for column in columns]))
        QApplication.clipboard().setMimeData(data)

    def cut(self) -> None:
        self.copy()
        self.clear()

    def paste(self, *, at_end: bool = False) -> None:
        """One value fills the selection. A block starts at its top left, or after the last row."""
        text = QApplication.clipboard().text()
        if not text:
            self.refused.emit(tr("There is no text on the clipboard."))
            return
        try:
            block = blocks.block_of(text)
        except Refusal as refusal:
            self.refused.emit(str(refusal))
            return
        selected = [] if at_end else self.grid.selected_cells()
        if len(block) == len(block[0]) == 1 and len(selected) > 1:
            self._fill(tr("Paste"), self._selected(), block[0][0])
            return
        top, left = selected[0] if selected else (len(self.cells.rows), 0)
        appends = top == len(self.cells.rows) and left == 0
        if self.take_list and self.take_list(text, block, appends):
            return
        done: list[pasting.Pasted] = []

        def change(draft: Draft) -> Draft:
            limit = limits.ROWS.get(self._table.source or "", limits.ROWS["orders"])
            if len(block) > limit.most + 1:
                raise Refusal(limit.passed(len(block)))
            cells = self.cells
            work = partial(pasting.paste, self._table, cells.columns, draft, block, cells.rows[top:], left)
            done.append(wait_for(work) if len(block) * len(block[0]) > _CELLS_AT_ONCE else work())
            return done[0].draft

        if self._edit(tr("Paste"), change):
            self.grown.emit(done[0].cells)
            self.noted.emit(done[0].note)

    def replace_month(self, verb: str, problem: Problem) -> bool:
        return self._edit(verb, lambda draft: Draft(problem, draft.plan))

    def _end_adding(self, given_up: bool) -> None:
        """Esc takes a new row away again, as its made-up values would otherwise count."""
        added, self._just_added = self._just_added, None
        if given_up and added is self._document.problem:
            self._document.undo_stack.undo()

    def _selected(self) -> list[Index]:
        return [self.cells.index(*cell) for cell in self.grid.selected_cells()]

    def _fill(self, verb: str, indexes: list[Index], text: str) -> None:
        cells = [self.cells.cell(index) for index in indexes]
        self._edit(verb, lambda draft: pasting.fill(self._table, self.cells.columns, draft, cells, text))

    def _edit(self, verb: str, change: Callable[[Draft], Draft]) -> bool:
        document = self._document
        if document.busy:
            return False
        before = Draft(document.problem, document.plan)
        try:
            draft = tidied(document.problem, change(before))
            for table, limit in limits.ROWS.items():
                if (count := len(getattr(draft.problem, table))) > limit.most:
                    raise Refusal(limit.passed(count))
        except Refusal as refusal:
            self.refused.emit(str(refusal))
            return False
        self.in_place = True
        try:
            document.edit_problem(verb, draft.problem, draft.plan)
        finally:
            self.in_place = False
        self.noted.emit("")
        if note := self._table.note_on(before, draft):
            # Enter is about to move on to the next cell, which would wipe the note out.
            QTimer.singleShot(0, self, lambda: self.noted.emit(note))
        return True
