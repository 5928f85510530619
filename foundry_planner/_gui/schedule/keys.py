"""Walking the schedule with the keyboard. Keys that edit are the shortcuts of the Plan menu."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent

from foundry_planner._gui.schedule.gantt import Gantt
from foundry_planner._gui.schedule.wording import about_cell

_Key = Qt.Key


class Keys(QObject):
    """It moves the selected cell with the arrow keys, and clears it with Esc."""

    def __init__(self, gantt: Gantt) -> None:
        super().__init__(gantt)
        self._gantt = gantt
        gantt.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and self._press(event)

    def _press(self, event: QKeyEvent) -> bool:
        gantt, picking = self._gantt, self._gantt.picking
        frame, board = gantt.frame, gantt.board
        if event.key() == _Key.Key_Escape and (picking.cell or gantt.focus().products):
            picking.pick([])
            gantt.say()
            return True
        page = max(1, len(frame.visible_rows) - 2)
        steps: dict[int, tuple[int, int]] = {
            _Key.Key_Left: (0, -1),
            _Key.Key_Right: (0, 1),
            _Key.Key_Up: (-1, 0),
            _Key.Key_Down: (1, 0),
            _Key.Key_PageUp: (-page, 0),
            _Key.Key_PageDown: (page, 0),
            _Key.Key_Home: (0, -frame.days),
            _Key.Key_End: (0, frame.days),
        }
        if event.key() not in steps or not frame.rows:
            return False
        row, day = frame.nearest_cell(frame.body.topLeft())
        if (cell := picking.cell) and cell.machine in board.row_of:
            rows, days = steps[event.key()]
            row = max(0, min(board.row_of[cell.machine] + rows, frame.rows - 1))
            day = max(1, min(cell.day + days, frame.days))
        bar = board.bar_at(row, day)
        kept = picking.runs if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else ()
        runs = [*(run for run in kept if not bar or run != bar.run), *([bar.run] if bar else [])]
        picking.pick(runs, board.machines[row].name, day, keep_cell=True)
        gantt.scroll_to(row, day)
        gantt.setAccessibleDescription(" ".join(line.text for line in about_cell(board, row, day)))
        return True
