"""The box in which a cell is typed."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QCompleter, QLineEdit, QWidget

from foundry_planner._gui.shell.icons import icon
from foundry_planner._text import tr

_Key = Qt.Key
_ENDS = (_Key.Key_Tab, _Key.Key_Backtab, _Key.Key_Return, _Key.Key_Enter)
_CONTROL = Qt.KeyboardModifier.ControlModifier
_COMMAND_MODIFIERS = (_CONTROL, _CONTROL | Qt.KeyboardModifier.ShiftModifier)
"""Listed, since on Windows PySide's `~` of a modifier drops all the others."""


class CellBox(QLineEdit):
    """A line of text that offers the known names, and tells when the planner has turned elsewhere."""

    left = Signal()
    """The planner has turned to a button or a shortcut that takes no focus, such as Save or Solve."""

    def __init__(self, parent: QWidget, choices: Sequence[str]) -> None:
        super().__init__(parent)
        if choices:
            self._names = QCompleter(list(choices), self)
            self._names.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            self._names.setFilterMode(Qt.MatchFlag.MatchContains)
            self.setCompleter(self._names)
            offer = self.addAction(icon("down"), QLineEdit.ActionPosition.TrailingPosition)
            offer.setToolTip(tr("List the choices (Alt+Down)"))
            offer.setShortcut("Alt+Down")
            offer.triggered.connect(self._offer_all)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if window := self.window().windowHandle():
            window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.MouseButtonPress and isinstance(event, QMouseEvent):
            cells, under = self.parentWidget(), self.window().childAt(event.position().toPoint())
            if self.isVisible() and cells and not (under and cells.isAncestorOf(under)):
                self.left.emit()
        return False

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and self._closes_the_list(event):
            QApplication.sendEvent(self, QKeyEvent(event.type(), event.key(), event.modifiers()))
            event.accept()
            return True
        handled = super().event(event)
        if (
            event.type() == QEvent.Type.ShortcutOverride
            and isinstance(event, QKeyEvent)
            and not event.isAccepted()
        ):
            modifier = _Key.Key_Shift <= event.key() <= _Key.Key_Alt
            command = event.modifiers() in _COMMAND_MODIFIERS
            if (command and not modifier) or _Key.Key_F1 <= event.key() <= _Key.Key_F12:
                self.left.emit()
        return handled

    def _closes_the_list(self, event: QKeyEvent) -> bool:
        """The list of choices hands its keys straight to the box, so the table would never see them."""
        ends = event.type() == QEvent.Type.KeyPress and event.key() in _ENDS
        popup = self._names.popup() if ends and self.completer() else None
        if not popup or not popup.isVisible():
            return False
        popup.hide()
        return True

    def _offer_all(self) -> None:
        self._names.setCompletionPrefix("")
        self._names.complete()
