"""The heat map of load by department and week, over the orders behind the chosen cell."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, QRectF, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import (
    QHeaderView,
    QSplitter,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from foundry_planner._gui import theme
from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.lazy import WhenShown
from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.look import Look, screen_look
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shop_floor.list_table import ListView
from foundry_planner._model.shop_floor.weekly_load import ABOUT_LOAD, LoadCell, LoadPart, WeeklyLoad
from foundry_planner._text import tr

_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_Role = Qt.ItemDataRole


def paint_load_cell(painter: QPainter, rect: QRectF, cell: LoadCell, look: Look) -> None:
    colour = QColor(cell.colour)
    if look.plain_bars:
        colour = QColor.fromHsl(0, 0, colour.lightness())
    painter.fillRect(rect.adjusted(1, 1, -1, -1), colour)
    upper = QRectF(rect.left(), rect.center().y() - look.line, rect.width(), look.line)
    marks.write(painter, upper, cell.percent, look.bold, look.on_bar, marks.CENTRE)
    marks.write(painter, upper.translated(0, look.line), cell.hours, look.small, look.on_bar, marks.CENTRE)


class _Cells(QAbstractTableModel):
    """This model has a row for each department, and a column for each week."""

    load: WeeklyLoad | None = None

    def show_load(self, load: WeeklyLoad) -> None:
        self.beginResetModel()
        self.load = load
        self.endResetModel()

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return len(self.load.departments) if self.load and not parent.isValid() else 0

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return len(self.load.weeks) if self.load and not parent.isValid() else 0

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if not self.load or role != _Role.DisplayRole:
            return None
        if orientation == Qt.Orientation.Vertical:
            return self.load.departments[section]
        return self.load.week_title(section)

    def data(self, index: _Index, role: int = _Role.DisplayRole) -> Any:
        if not self.load or role != _Role.DisplayRole:
            return None
        cell = self.load.cell(index.row(), index.column())
        return f"{cell.percent}, {cell.hours}"


class _Tiles(QStyledItemDelegate):
    """It paints a cell in its colour, with a frame round the chosen one."""

    def __init__(self, cells: _Cells, view: QTableView) -> None:
        super().__init__(view)
        self._cells, self._view = cells, view

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        assert self._cells.load
        look, rect = screen_look(self._view.font()), QRectF(option.rect)
        painter.save()
        paint_load_cell(painter, rect, self._cells.load.cell(index.row(), index.column()), look)
        if option.state & QStyle.StateFlag.State_Selected:
            marks.outline(painter, rect.adjusted(2, 2, -2, -2), theme.on_product(), 2)
        painter.restore()


class LoadPage(QSplitter):
    """A click on a cell of its heat map lists the orders behind that cell."""

    def __init__(self, document: Document) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._document, self._cells = document, _Cells(self)
        self.map = QTableView(showGrid=False)
        self.map.setTabKeyNavigation(False)
        self.map.setModel(self._cells)
        self.map.setItemDelegate(_Tiles(self._cells, self.map))
        self.map.setAccessibleName(tr("Weekly load"))
        self.map.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        metrics, across, down = self.fontMetrics(), self.map.horizontalHeader(), self.map.verticalHeader()
        across.setMinimumSectionSize(metrics.horizontalAdvance(LoadCell(10_000, 10_000).hours))
        down.setMinimumSectionSize(round(2.4 * metrics.height()))
        down.setMaximumWidth(30 * metrics.averageCharWidth())
        for header in (across, down):
            header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.orders = ListView(document, tr("Orders"), str(ABOUT_LOAD), _selection_of)
        self.title = Label(bold=True)
        self.orders.bar.insertWidget(0, self.title)
        self.addWidget(self.map)
        self.addWidget(self.orders)
        self.setSizes([1000, 1000])
        self.setFocusProxy(self.map)

        self._lazily = WhenShown(self, self._refresh)
        self.map.selectionModel().currentChanged.connect(self._list_orders)
        document.opened.connect(self.map.selectionModel().clear)
        document.changed.connect(self._lazily.request)

    def _refresh(self) -> None:
        """The chosen cell stays. At first it is the fullest."""
        chosen, load = self.map.currentIndex(), WeeklyLoad(self._document.result)
        at = (chosen.row(), chosen.column())
        self._cells.show_load(load)
        if not self._cells.hasIndex(*at):
            at = load.fullest
        self.map.setCurrentIndex(self._cells.index(*at))
        self._list_orders()

    def _list_orders(self) -> None:
        load, index = self._cells.load, self.map.currentIndex()
        if load and index.isValid():
            department, week = index.row(), index.column()
            names = {"department": load.departments[department], "week": load.week_title(week)}
            self.title.say(
                tr("{department}, {week}: {hours}", hours=load.cell(department, week).hours, **names)
            )
            self.orders.show_listing(load.behind(department, week), when_empty=tr("Nothing runs here then."))


def _selection_of(part: LoadPart) -> Selection | None:
    return Selection(product=part.order.product, order=part.order.name) if part.order else None
