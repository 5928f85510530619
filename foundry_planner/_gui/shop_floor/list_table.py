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
        is_listed = self.listing is not None and row < len(self.listing.records)
        return self._selects(self.listing.records[row]) if self.listing and is_listed else None


def _table_column(listing: Listing[Any], column: ListColumn[Any]) -> TableColumn:
    def tone(row: int) -> Tone | None:
        return "late" if listing.is_flagged(listing.records[row]) else None

    return TableColumn(
        column.name,
        str(column.heading),
        _KINDS[column.holds],
        lambda _, row: column.value(listing.records[row]) if row < len(listing.records) else None,
        tone=lambda row: tone(row) if row < len(listing.records) else None,
        colour=product_colour if column.name == "product" else None,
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
        self.grid.doubleClicked.connect(self._go_to)

    def show_listing(self, listing: Listing[Any], *, when_empty: str = "") -> None:
        self._list.listing, self._list.when_empty = listing, when_empty
        self.lazily.request()

    @property
    def current_record(self) -> Any:
        index, listing = self.grid.currentIndex(), self._list.listing
        if not listing or not index.isValid() or self.cells.rows[index.row()] >= len(listing.records):
            return None
        return listing.records[self.cells.rows[index.row()]]

    def point_at(self, cell: CellAt) -> None:
        """Goes to that line without making it the document's selection."""
        self.lazily.flush()
        self._following = True
        self.grid.select_cells([CellAt(cell.row, number) for number in range(len(self.cells.columns))], cell)
        self.grid.scrollTo(self.grid.currentIndex())
        self._following = False

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        is_key = (
            watched is self.grid and isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress
        )
        if is_key and isinstance(event, QKeyEvent) and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._go_to(self.grid.currentIndex())
            return True
        return super().eventFilter(watched, event)

    def _go_to(self, index: QModelIndex) -> None:
        if index.isValid() and (
            selection := self.table.selection_of(self.cells.problem, self.cells.rows[index.row()])
        ):
            self._document.select(selection, reveal=True)
