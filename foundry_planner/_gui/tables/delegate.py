"""How a cell is drawn and opened for typing."""

from collections.abc import Callable
from functools import lru_cache

from PySide6.QtCore import QAbstractItemModel, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QPainter, QPen, QPixmap
from PySide6.QtWidgets import (
    QApplication,
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from foundry_planner._gui import theme
from foundry_planner._gui.tables.cell_box import CellBox
from foundry_planner._gui.tables.kinds import Mark
from foundry_planner._gui.tables.model import Index, TableModel

_State = QStyle.StateFlag
_LIT = _State.State_Selected | _State.State_HasFocus
_BOX = 15


class CellDelegate(QStyledItemDelegate):
    """Every cell is typed as text, so that typing and pasting take the same things."""

    def __init__(self, cells: TableModel, submit: Callable[[Index, str], None], parent: QWidget) -> None:
        super().__init__(parent)
        self._cells, self._submit = cells, submit

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        cells = self._cells
        box = CellBox(parent, cells.column(index).kind.choices(cells.problem))
        box.left.connect(self._finish)
        return box

    def _finish(self) -> None:
        box = self.sender()
        self.commitData.emit(box)
        self.closeEditor.emit(box, self.EndEditHint.NoHint)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        assert isinstance(editor, QLineEdit)
        if not editor.isModified():
            editor.setText(self._cells.text(index))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, QLineEdit)
        self._submit(index, editor.text())

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        """The button that lists the choices takes its room from the next cell, not from the text."""
        assert isinstance(editor, QLineEdit)
        button = 2 * option.rect.height() if editor.completer() else 0
        viewport = editor.parentWidget()
        room = max(0, viewport.width() - 1 - option.rect.right()) if viewport else 0
        editor.setGeometry(option.rect.adjusted(0, 0, min(button, room), 0))


class MarkDelegate(CellDelegate):
    """Only for a table with ticks, as painting through Python slows every cell."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        """A large plant shows hundreds of ticks at once, so a plain one asks the model for nothing more."""
        is_mark = isinstance(self._cells.columns[index.column()].kind, Mark)
        if not is_mark or option.state & _LIT:
            super().paint(painter, option, index)
        if is_mark:
            look = (painter.device().devicePixelRatioF(), QApplication.palette().cacheKey())
            painter.drawPixmap(box_in(option.rect), _tick_box(self._cells.value(index), *look))


def box_in(cell: QRect) -> QRect:
    box = QRect(0, 0, _BOX, _BOX)
    box.moveCenter(cell.center())
    return box


@lru_cache(maxsize=8)
def _tick_box(ticked: bool, scale: float, palette_key: int) -> QPixmap:
    """Drawn here, as the style's empty box cannot be seen on a dark ground."""
    picture = QPixmap(round(_BOX * scale), round(_BOX * scale))
    picture.setDevicePixelRatio(scale)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(theme.background() if ticked else theme.mix(theme.background(), theme.text(), 0.4))
        painter.setBrush(theme.accent() if ticked else theme.background())
        painter.drawRoundedRect(QRectF(0.5, 0.5, _BOX - 1, _BOX - 1), 3, 3)
        if ticked:
            painter.setPen(QPen(theme.background(), 1.8))
            painter.drawPolyline([QPointF(4, 7.6), QPointF(6.6, 10.2), QPointF(11.2, 4.8)])
    return picture
