"""What the dialogs of a reading share: where they lead, and how they take Enter."""

from enum import IntEnum

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractSpinBox, QDialog


class Step(IntEnum):
    """What comes next, as a dialog's `exec` answers it. The first two are Qt's own Rejected and Accepted."""

    GIVE_UP = 0
    GO_ON = 1
    READ_AGAIN = 2
    REVIEW = 3
    ADD_PLANT = 4
    WITHOUT_ORDERS = 5
    DONE = 6


class FormDialog(QDialog):
    """Enter in a number or a date only ends the typing, so that the planner sees what it has changed."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not (is_enter and isinstance(self.focusWidget(), QAbstractSpinBox)):
            super().keyPressEvent(event)
