"""Any listing as a table that can be sorted, filtered and copied."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QEvent, QModelIndex, QObject, Qt
from PySide6.QtGui import QKeyEvent

from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.tables.editor import TableEditor
from foundry_planner._gui.tables.kinds import DayOfMonth, Figure, Kind
from foundry_planner._gui.tables.table import CellAt, Table, TableColumn, Tone
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.listing import Holds, ListColumn, Listing

_KINDS = {
    Holds.TEXT: Kind(width=6),
    Holds.DAY: DayOfMonth(width=6),
    Holds.WHOLE: Figure(width=6),
    Holds.HOURS: Figure(decimals=1),
}


class _ListTable(Table):
    """This table shows the listing that it was last given. A blank to fill in has no place on a screen."""

    def __init__(self, title: str, about: str, selects: Callable[[Any], Selection | None]) -> None:
        self.title, self.about, self._selects = title, about, selects
        self.listing: Listing[Any] | None = None

    def keys(self, problem: Problem) -> Sequence[int]:
        return range(len(self.listing.records) if self.listing else 0)

    def columns(self, result: Result) -> Sequence[TableColumn]:
        if not (listing := self.listing):
            return [TableColumn("", self.title, Kind(), lambda _, row: None)]
        return [_table_column(listing, column) for column in listing.columns if column.holds in _KINDS]

    def selection_of(self, problem: Problem, row: int) -> Selection | None:
        record = self.record(row)
        return None if record is None else self._selects(record)

    def record(self, row: int) -> Any:
        return _record(self.listing, row) if self.listing else None


def _record(listing: Listing[Any], row: int) -> Any:
    """None past the end, where a view may still ask while its rows are being replaced."""
    return listing.records[row] if row < len(listing.records) else None


def _table_column(listing: Listing[Any], column: ListColumn[Any]) -> TableColumn:
    def value(problem: Problem, row: int) -> Any:
        record = _record(listing, row)
        return None if record is None else column.value(record)

    def tone(row: int) -> Tone | None:
        record = _record(listing, row)
        return "late" if record is not None and listing.is_flagged(record) else None

    colour = product_colour if column.name == "product" else None
    return TableColumn(
        column.name, str(column.heading), _KINDS[column.holds], value, tone=tone, colour=colour
    )


class ListView(TableEditor):
    """It shows a listing. A click selects a line's run or order, and Enter goes to it in the schedule."""

    def __init__(
        self,
        document: Document,
        title: str,
        about: str,
        selects: Callable[[Any], Selection | None] = lambda _: None,
    ) -> None:
        self._list = _ListTable(title, about, selects)
        super().__init__(self._list, document)
        self.grid.setSelectionBehavior(self.grid.SelectionBehavior.SelectRows)
        self.grid.verticalHeader().hide()
        # Its owner answers a change with a new listing.
        document.changed.disconnect(self.lazily.request)
        self.grid.doubleClicked.connect(self._go_to)

    def show_listing(self, listing: Listing[Any], *, when_empty: str = "") -> None:
        self._list.listing, self._list.when_empty = listing, when_empty
        self.lazily.request()

    @property
    def current_record(self) -> Any:
        index = self.grid.currentIndex()
        return self._list.record(self.cells.rows[index.row()]) if index.isValid() else None

    def point_at(self, cell: CellAt) -> None:
        """Goes to that line without making it the document's selection."""
        self.lazily.flush()
        self._following = True
        self.grid.select_cells([CellAt(cell.row, number) for number in range(len(self.cells.columns))], cell)
        self.grid.scrollTo(self.grid.currentIndex())
        self._following = False

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if watched is self.grid and _is_enter(event):
            self._go_to(self.grid.currentIndex())
            return True
        return super().eventFilter(watched, event)

    def _go_to(self, index: QModelIndex) -> None:
        if not index.isValid():
            return
        if selection := self.table.selection_of(self.cells.problem, self.cells.rows[index.row()]):
            self._document.select(selection, reveal=True)


def _is_enter(event: QEvent) -> bool:
    keys = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
    return isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in keys
