"""Walking the schedule with the keyboard. Keys that edit are the shortcuts of the Plan menu."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent

from foundry_planner._gui.schedule.frame import Cell
from foundry_planner._gui.schedule.gantt import Gantt
from foundry_planner._gui.schedule.wording import about_cell
from foundry_planner._model.timing import MINUTES_PER_DAY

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
        if not frame.rows:
            return False
        first_in_view = frame.nearest_cell(frame.body.topLeft())
        cell = self._next_cell(gantt.cell or first_in_view, event.key())
        if cell is None:
            return False
        cell = cell if gantt.cell else first_in_view
        bar = board.bar_at(*cell)
        kept = picking.runs if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else ()
        runs = [*(run for run in kept if not bar or run != bar.run), *([bar.run] if bar else [])]
        gantt.pick_at(cell, runs, keep_cell=True)
        gantt.scroll_to_minute(*cell)
        gantt.setAccessibleDescription(" ".join(line.text for line in about_cell(board, cell, bar)))
        return True

    def _next_cell(self, cell: Cell, key: int) -> Cell | None:
        """None for a key that does not move it."""
        frame, stops = self._gantt.frame, self._stops(cell.row)
        page = max(1, len(frame.visible_rows) - 2)
        rows: dict[int, int] = {
            _Key.Key_Up: -1,
            _Key.Key_Down: 1,
            _Key.Key_PageUp: -page,
            _Key.Key_PageDown: page,
        }
        minutes: dict[int, int] = {
            _Key.Key_Left: max((stop for stop in stops if stop < cell.minute), default=0),
            _Key.Key_Right: min((stop for stop in stops if stop > cell.minute), default=cell.minute),
            _Key.Key_Home: 0,
            _Key.Key_End: max(stops),
        }
        if key in rows:
            return cell._replace(row=max(0, min(cell.row + rows[key], frame.rows - 1)))
        return cell._replace(minute=minutes[key]) if key in minutes else None

    def _stops(self, row: int) -> list[int]:
        """The steps of the time axis and the start of every run, so that none is too short to be reached."""
        board = self._gantt.board
        steps = range(0, board.problem.days * MINUTES_PER_DAY, self._gantt.step)
        return [*steps, *(bar.period.start_minute for bar in board.bars(row))]
