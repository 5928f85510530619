"""The mouse on the schedule: selecting, dragging runs, and panning."""

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QApplication, QToolTip

from foundry_planner._gui.schedule.dragging import Aim, Drag, Drop, Grip
from foundry_planner._gui.schedule.editor import Editor
from foundry_planner._gui.schedule.frame import Cell
from foundry_planner._gui.schedule.lanes import RowsBy
from foundry_planner._gui.schedule.wording import Line
from foundry_planner._model.edit import Refused
from foundry_planner._model.timing import Period, day_at

_Type, _Modifier, _Cursor = QEvent.Type, Qt.KeyboardModifier, Qt.CursorShape
_EDGE = 6
"""Pixels at each end of a bar by which it is stretched."""
_LEAST_STRETCHED = 9
"""A narrower bar is only moved, or there would be nothing left to hold it by."""
_MANY_RUNS = 300
_REST_MILLISECONDS = 15
"""Judging a plan of many runs takes longer than a frame, so it waits until the pointer has rested so long."""


class Mouse(QObject):
    """It turns presses, moves and releases on the Gantt into selections and edits."""

    opened = Signal()
    """A double click, on the cell that is now selected."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor.gantt)
        self._editor, self._gantt, self._picking = editor, editor.gantt, editor.picking
        self._pressed: QPointF | None = None
        self._moved = self._panning = False
        self._modifiers = _Modifier.NoModifier
        self._drag: Drag | None = None
        self._tried: Aim | None = None
        self._band_from: Cell | None = None
        self._edge_timer = QTimer(self, interval=30)
        self._edge_timer.timeout.connect(self._scroll_at_edge)
        self._judge_timer = QTimer(self, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        self._judge_timer.timeout.connect(self._judge)
        self._gantt.installEventFilter(self)
        self._gantt.viewport().installEventFilter(self)
        self._gantt.axis_changed.connect(self._follow)
        editor.document.changed.connect(self.cancel)
        editor.document.busy_changed.connect(self.cancel)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if isinstance(event, QMouseEvent) and watched is not self.parent():
            self._gantt.pointer, self._modifiers = event.position(), event.modifiers()
            if kind == _Type.MouseMove:
                self._move()
            elif kind == _Type.MouseButtonRelease:
                self._release()
            elif kind == _Type.MouseButtonDblClick and self._is_plain_on_cell(event):
                self.opened.emit()
            else:
                self._press(event.button())
            return True
        if isinstance(event, QKeyEvent) and self._pressed is not None:
            # While the button is down, keys belong to the drag and not to the window's shortcuts.
            event.accept()
            if kind != _Type.ShortcutOverride:
                self._key(event)
            return True
        if kind == _Type.FocusOut:
            self.cancel()
        return False

    def cancel(self) -> None:
        if self._pressed is None:
            return
        self._pressed = self._drag = self._tried = self._band_from = self._gantt.band = None
        self._moved = self._panning = False
        self._edge_timer.stop()
        self._judge_timer.stop()
        self._gantt.viewport().unsetCursor()
        self._gantt.viewport().update()
        if self._gantt.trial:
            self._gantt.show_trial(None)

    def _is_plain_on_cell(self, event: QMouseEvent) -> bool:
        plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        return plain and self._gantt.frame.cell_at(event.position()) is not None

    def _press(self, button: Qt.MouseButton) -> None:
        if self._pressed is not None:
            self.cancel()
            return
        gantt, point = self._gantt, self._gantt.pointer
        frame, left = gantt.frame, button == Qt.MouseButton.LeftButton
        gantt.setFocus(Qt.FocusReason.MouseFocusReason)
        gantt.say()
        if not frame.rows or not (left or button == Qt.MouseButton.MiddleButton):
            return
        self._pressed, self._panning = point, not left or point.y() < frame.top
        if not self._panning:
            self._take_hold(point)

    def _take_hold(self, point: QPointF) -> None:
        """Selects what was pressed on, and readies the drag or the rubber band that may follow."""
        gantt, picked = self._gantt, self._picking.runs
        frame, board, cell = gantt.frame, gantt.board, gantt.frame.nearest_cell(point)
        kept = picked if self._adding else ()
        if point.y() >= frame.body.bottom():
            self._picking.pick(kept)
        elif point.x() < frame.left:
            self._picking.pick(
                [*kept, *(bar.run for bar in board.bars(cell.row))], board.machine_at(cell.row)
            )
        elif bar := gantt.bar_near(cell):
            grip = self._grip(point)
            together = picked if bar.run in picked and grip is Grip.BODY else ()
            runs = (*(run for run in together if run != bar.run), bar.run)
            if not self._adding:
                gantt.pick_at(cell, runs)
            self._drag = Drag(board, runs, grip, cell)
        else:
            self._band_from = cell
            if not self._adding:
                gantt.pick_at(cell, [])

    @property
    def _adding(self) -> bool:
        return bool(self._modifiers & (_Modifier.ControlModifier | _Modifier.ShiftModifier))

    @property
    def _drop(self) -> Drop:
        if self._modifiers & _Modifier.ControlModifier:
            return Drop.COPY
        return Drop.SWAP if self._modifiers & _Modifier.ShiftModifier else Drop.MOVE

    def _grip(self, point: QPointF) -> Grip:
        frame, board = self._gantt.frame, self._gantt.board
        cell = frame.cell_at(point)
        if not self._editor.enabled or not cell or cell.minute < board.problem.now:
            return Grip.BODY
        # A setter's bar is a changeover, whose length is not the planner's to choose.
        if board.rows_by is RowsBy.SETTER or not (bar := self._gantt.bar_near(cell)):
            return Grip.BODY
        rect = frame.during(cell.row, bar.period)
        edge = min(_EDGE, rect.width() / 4, frame.day_width / 4)
        if rect.width() < _LEAST_STRETCHED or rect.left() + edge < point.x() < rect.right() - edge:
            return Grip.BODY
        return Grip.END if point.x() > rect.center().x() else Grip.START

    def _move(self) -> None:
        gantt, point = self._gantt, self._gantt.pointer
        if self._pressed is None:
            stretching = self._grip(point) is not Grip.BODY
            gantt.viewport().setCursor(_Cursor.SizeHorCursor if stretching else _Cursor.ArrowCursor)
            return
        if not self._moved and (point - self._pressed).manhattanLength() < self._threshold():
            return
        if not self._moved:
            self._begin()
        if self._panning and self._pressed is not None:
            travel, self._pressed = self._pressed - point, point
            gantt.scroll_by(travel.x(), travel.y())
        self._follow()

    def _threshold(self) -> float:
        """Never so far that a move by one narrow step would pass for a click."""
        return min(QApplication.startDragDistance(), max(3.0, self._gantt.step / self._gantt.frame.pixel / 2))

    def _begin(self) -> None:
        self._moved = True
        QToolTip.hideText()
        if self._drag and (not self._editor.enabled or self._drag.cell.minute < self._drag.board.problem.now):
            if self._editor.enabled:
                self._gantt.say([Line(str(self._drag.handling.past_is_locked), "bad")])
            self.cancel()
        elif self._panning:
            self._gantt.viewport().setCursor(_Cursor.ClosedHandCursor)
        elif self._drag or self._band_from:
            self._edge_timer.start()
            if self._drag:
                self._gantt.pick_at(self._drag.cell, self._drag.runs)

    def _target(self) -> Cell:
        """Off the edge, the nearest place in view."""
        frame, point = self._gantt.frame, self._gantt.pointer
        x = max(frame.left, min(point.x(), frame.width - 1))
        return frame.nearest_cell(QPointF(x, max(frame.top, min(point.y(), frame.height - 1))))

    def _aim(self, drag: Drag) -> Aim:
        return drag.aim(self._target(), self._drop, self._gantt.frame.pixel)

    def _follow(self) -> None:
        """After the pointer has moved over the chart, or the chart under the pointer."""
        if not self._moved:
            return
        gantt, drag = self._gantt, self._drag
        if drag and (aim := self._aim(drag)) != self._tried:
            self._tried = aim
            trial = drag.sketch(aim, gantt.trial)
            gantt.show_trial(trial)
            is_large = len(drag.board.result.plan.runs) > _MANY_RUNS
            self._judge_timer.start(_REST_MILLISECONDS if is_large else 0)
            cursor = _Cursor.ClosedHandCursor if drag.grip is Grip.BODY else _Cursor.SizeHorCursor
            gantt.viewport().setCursor(_Cursor.ForbiddenCursor if trial.refused else cursor)
        elif drag:
            gantt.follow_pointer()
        elif self._band_from:
            gantt.band = gantt.cell_rect(self._band_from) | gantt.cell_rect(self._target())
            gantt.viewport().update()

    def _judge(self) -> None:
        trial = self._gantt.trial
        if self._drag and trial and trial.unjudged:
            self._gantt.show_trial(self._drag.judged(trial.unjudged, self._drop))

    def _release(self) -> None:
        drag, band_from, moved, panning = self._drag, self._band_from, self._moved, self._panning
        if self._pressed is None:
            return
        if drag and moved:
            self._let_go(drag)
            return
        self.cancel()
        pointer, frame = self._gantt.pointer, self._gantt.frame
        if drag:
            self._click(drag)
        elif band_from and moved:
            self._pick_between(band_from, self._target())
        elif panning and not moved and pointer.y() < frame.top:
            self._picking.pick_day(day_at(self._target().minute) if pointer.x() >= frame.left else None)

    def _let_go(self, drag: Drag) -> None:
        """The trial stays on show until the edit replaces it, which spares drawing the old plan again."""
        try:
            self._editor.commit(drag.edit(self._aim(drag)), self._target().minute)
        except Refused as refusal:
            self.cancel()
            self._gantt.say([Line(str(refusal), "bad")])
        self.cancel()

    def _click(self, drag: Drag) -> None:
        run, runs = drag.runs[-1], self._picking.runs if self._adding else ()
        toggled = [other for other in runs if other != run] if run in runs else [*runs, run]
        self._gantt.pick_at(drag.cell, toggled)

    def _pick_between(self, corner: Cell, other: Cell) -> None:
        top, bottom = sorted((corner.row, other.row))
        first, last = sorted((corner.minute, other.minute))
        bars = (bar for row in range(top, bottom + 1) for bar in self._gantt.board.bars(row))
        touched = [bar.run for bar in bars if bar.period.shared_with(Period(first, last + 1))]
        if touched:
            self._picking.pick([*(self._picking.runs if self._adding else ()), *touched])

    def _key(self, event: QKeyEvent) -> None:
        modifiers: dict[int, Qt.KeyboardModifier] = {
            Qt.Key.Key_Shift: _Modifier.ShiftModifier,
            Qt.Key.Key_Control: _Modifier.ControlModifier,
        }
        if event.key() == Qt.Key.Key_Escape or event.matches(QKeySequence.StandardKey.Undo):
            self.cancel()
        elif modifier := modifiers.get(event.key()):
            down = event.type() == _Type.KeyPress
            self._modifiers = self._modifiers | modifier if down else self._modifiers & ~modifier
            self._follow()

    def _scroll_at_edge(self) -> None:
        frame, point = self._gantt.frame, self._gantt.pointer
        dx = min(0.0, point.x() - frame.left) + max(0.0, point.x() - frame.width + 4)
        dy = min(0.0, point.y() - frame.top) + max(0.0, point.y() - frame.height + 4)
        self._gantt.scroll_by(max(-60.0, min(dx, 60.0)), max(-60.0, min(dy, 60.0)))
