"""The chart of runs over time: what is in view, and how it is scrolled and zoomed."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from PySide6.QtCore import QEvent, QMargins, QPointF, QRect, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import (
    QHelpEvent,
    QNativeGestureEvent,
    QPainter,
    QPaintEvent,
    QRegion,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QToolTip, QWidget

from foundry_planner._gui.document import Document
from foundry_planner._gui.lazy import WhenShown
from foundry_planner._gui.schedule import clock_axis, marks, overlays, wording
from foundry_planner._gui.schedule.bar import Bar
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.dragging import Trial
from foundry_planner._gui.schedule.frame import Cell, Frame
from foundry_planner._gui.schedule.headers import Focus, header_height, names_width
from foundry_planner._gui.schedule.lanes import RowsBy
from foundry_planner._gui.schedule.look import screen_look, translucent
from foundry_planner._gui.schedule.painting import paint_schedule
from foundry_planner._gui.schedule.picking import Picking
from foundry_planner._gui.schedule.wording import Line
from foundry_planner._model.kind import kind_of
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.spans import by_machine
from foundry_planner._model.timing import MINUTES_PER_DAY, Period, day_at, whole_days
from foundry_planner._text import tr

ZOOM_STEP = 1.25
_WIDEST_DAY = 200
"""In a day plan. An hour plan zooms on until four hours fill the view."""
_CLOSEST_MINUTES = 240
_REACH = 4
"""Pixels on each side of its middle within which a short run is picked."""
_NARROWEST_DAY_AT_FIRST = 14
_SHORT_RUN_LINES = 2
"""The width that a name needs on two lines, in heights of a line."""
_WORTH_SCROLLING = 1.5
"""A smaller gain in width does not make up for losing sight of the whole month."""
_NOTE_MILLISECONDS = 6000
_BEYOND_OUTLINE = QMargins(6, 3, 6, 3)
"""The pen has a width, and a short run is drawn wider than it is."""


class Gantt(QAbstractScrollArea):
    """This widget shows the document's plan, or the plan that a drag would leave."""

    axis_changed = Signal()
    board_changed = Signal()
    """The plan on show, its rows or the theme are others."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.picking = Picking(document, self)
        self.trial: Trial | None = None
        self.pointer = QPointF()
        self.band: QRectF | None = None
        self.note: Sequence[Line] = ()
        self.other: dict[str, list[Run]] | None = None
        self.look = screen_look(self.font())
        self._board = Board(document.result, planned=document.has_plan)
        self._drag_painted = QRegion()
        self._picked_row = 0
        """Among dies or setters, where a machine's name does not tell it."""
        self._margins, self._outline = self._measure_margins(), _outline(self._board)
        self._fitting = WhenShown(self, self._fit_to_outline)
        """Rows by die or setter take long to arrange, which an edit in another tab should not wait for."""
        self._day_width: float | None = None
        """None until the planner zooms; 0 to fit the whole horizon."""
        self._short_run_days = math.inf
        """Of the month's first hour plan, by which the zoom goes until the planner sets it."""
        self._note_timer = QTimer(self, singleShot=True, interval=_NOTE_MILLISECONDS)
        self._note_timer.timeout.connect(self.say)

        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Schedule"))
        self.viewport().setMouseTracking(True)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.picking.changed.connect(self.viewport().update)
        document.opened.connect(self._start_afresh)
        document.changed.connect(self._show_result)
        document.changed.connect(self._zoom_to_first_plan)
        self._zoom_to_first_plan()

    @property
    def board(self) -> Board:
        """What is on show, which during a drag is not yet the document's."""
        return self.trial.board if self.trial else self._board

    @property
    def settled_board(self) -> Board:
        return self._board

    @property
    def frame(self) -> Frame:
        (left, top), size = self._margins, self.viewport().size()
        days, rows, line = self._board.problem.days, len(self._board.lanes), self.look.line
        fitting = max(1.0, size.width() - left) / days
        wanted = self._day_width
        if wanted is None:
            wanted = self._first_day_width(fitting)
        # The viewport's own height changes with the scroll bar, and rows must not jump on zooming.
        room = self.height() - top
        if self._board.problem.by_hour:  # It is mostly seen zoomed.
            room -= self.horizontalScrollBar().sizeHint().height()
        # Changeovers are short, so a setter's row has room for names that stand upright.
        tallest = 6 * line if self._board.rows_by is RowsBy.SETTER else 2 * line + 2
        return Frame(
            days=days,
            rows=len(self.board.lanes),
            left=left,
            top=top,
            width=size.width(),
            height=size.height(),
            day_width=max(wanted, fitting),
            row_height=max(line + 4, min(room // max(1, rows), tallest)),
            scroll_x=self.horizontalScrollBar().value(),
            scroll_y=self.verticalScrollBar().value(),
        )

    def _first_day_width(self, fitting: float) -> float:
        """All days, unless many runs would then be too narrow for a name. But never under a week."""
        week = fitting * self._board.problem.days / 7
        legible = min(_SHORT_RUN_LINES * self.look.line / self._short_run_days, week)
        if fitting < _NARROWEST_DAY_AT_FIRST:
            return max(legible, 2 * _NARROWEST_DAY_AT_FIRST)
        return legible if legible > _WORTH_SCROLLING * fitting else 0

    @property
    def step(self) -> int:
        """The minutes that an arrow key goes."""
        return clock_axis.key_step(self._board.problem, self.frame)

    @property
    def cell(self) -> Cell | None:
        """Where the keyboard is."""
        board, picked = self._board, self.picking.cell
        if not picked or not board.lanes:
            return None
        if board.rows_by is RowsBy.MACHINE:
            return (
                Cell(board.row_of[picked.machine], picked.minute) if picked.machine in board.row_of else None
            )
        rows = [stretch.row for stretch in board.stretches_of(self.picking.runs[-1:])]
        row = rows[0] if rows and self._picked_row not in rows else self._picked_row
        return Cell(min(row, len(board.lanes) - 1), picked.minute)

    def bar_near(self, cell: Cell) -> Bar | None:
        """The one that a click there means."""
        return self.board.bar_at(*cell, reach=_REACH * self.frame.pixel if self.board.problem.by_hour else 0)

    def pick_at(self, cell: Cell, runs: Iterable[Run], *, keep_cell: bool = False) -> None:
        self._picked_row = cell.row
        minute = kind_of(self.board.problem).snap(cell.minute).start_minute
        self.picking.pick(
            runs, self.board.machine_at(cell.row), cell.minute if keep_cell else minute, keep_cell=keep_cell
        )

    def cell_rect(self, cell: Cell) -> QRectF:
        """A machine-day, or a quarter of an hour."""
        return self.frame.during(cell.row, kind_of(self.board.problem).snap(cell.minute))

    def show_rows(self, rows_by: RowsBy) -> None:
        if rows_by is not self._board.rows_by:
            self._show_result(rows_by)
            self.verticalScrollBar().setValue(0)
            for stretch in self._board.stretches_of(self.picking.runs[-1:])[:1]:
                self.centre_row(stretch.row)

    def focus(self) -> Focus:
        selection, board = self.document.selection, self.board
        products = {run.product for run in self.picking.runs} or {selection.product or ""} - {""}
        orders = board.orders_of(selection.product) if len(products) == 1 else []
        due_days = frozenset(order.due for order in orders if selection.order in (None, order.order))
        if self.trial:
            return Focus(due_days=due_days, able=self.trial.able)
        row = self.cell.row if self.cell else None
        if board.rows_by is RowsBy.MACHINE:
            row = board.row_of.get(selection.machine or "")
        return Focus(frozenset(products), due_days, row, selection.day)

    def zoom(self, factor: float, x: float | None = None) -> None:
        """The time at `x`, or else the selection, stays where it is."""
        frame = self.frame
        x = self._anchor() if x is None else max(x, frame.left)
        widest = self._day_width_for(_CLOSEST_MINUTES) if self._board.problem.by_hour else _WIDEST_DAY
        wanted = min(frame.day_width * factor, widest)
        self.set_axis(wanted, frame.time_at(x) - (x - frame.left) / wanted)

    def zoom_to(self, minutes: int) -> None:
        """So many fill the view, from the day or shift that is selected, or else from now if that is seen."""
        frame = self.frame
        now = frame.x_of(self._board.problem.now)
        first = now if frame.left <= now < frame.width else frame.left
        minute = frame.minute_at(self._anchor(default=first + 1))
        into_day = minute % MINUTES_PER_DAY
        start = minute - into_day % min(minutes, MINUTES_PER_DAY)
        self.set_axis(self._day_width_for(minutes), 1 + start / MINUTES_PER_DAY)

    def _anchor(self, default: float | None = None) -> float:
        """Where the selection is if it is in view, and else the middle."""
        frame, cell, day = self.frame, self.picking.cell, self.document.selection.day
        if cell or day:
            x = frame.x_of(cell.minute) if cell else frame.x(day or 1)
            if frame.left <= x <= frame.width:
                return x
        return frame.body.center().x() if default is None else default

    def _day_width_for(self, minutes: int) -> float:
        frame = self.frame
        return max(1.0, frame.width - frame.left) * MINUTES_PER_DAY / minutes

    def fit(self) -> None:
        self.set_axis(0, 1)

    def set_axis(self, day_width: float, time_at_left: float) -> None:
        frame = self.frame
        self._day_width = day_width if day_width * frame.days > frame.width - frame.left + 1 else 0
        self._lay_out()
        self.horizontalScrollBar().setValue(round((time_at_left - 1) * self.frame.day_width))

    def scroll_by(self, dx: float, dy: float) -> None:
        for bar, distance in ((self.horizontalScrollBar(), dx), (self.verticalScrollBar(), dy)):
            bar.setValue(bar.value() + round(distance))

    def scroll_to(self, row: int | None, day: int | None) -> None:
        self.bring_into_view(row, whole_days(day, day) if day else None)

    def scroll_to_minute(self, row: int | None, minute: int) -> None:
        start = minute - minute % self.step
        self.bring_into_view(row, Period(start, start + self.step))

    def bring_into_view(self, row: int | None, period: Period | None) -> None:
        """By scrolling as little as it takes; to the start, if not all of it fits."""
        frame = self.frame
        rect = frame.during(row or 0, period or Period(0, 1))
        dx = min(rect.left() - frame.left, max(0.0, math.ceil(rect.right() - frame.width)))
        dy = min(rect.top() - frame.top, max(0.0, rect.bottom() - frame.height))
        self.scroll_by(dx if period else 0, 0 if row is None else dy)

    def centre_row(self, row: int) -> None:
        """Unless it is well in view."""
        rows = self.frame.visible_rows
        if row not in rows[1:-1]:
            self.scroll_by(0, (row - rows.start - len(rows) // 2) * self.frame.row_height)

    def show_differences(self, other: Plan | None) -> None:
        self.other = None if other is None else by_machine(other.runs)
        self._redraw()

    def show_trial(self, trial: Trial | None) -> None:
        old, shown = self.trial, self.board
        self.trial, self.note = trial, ()
        if self.board is not shown:
            self._redraw()
        elif old and trial:
            self.follow_pointer()
        else:
            self.viewport().repaint()

    def follow_pointer(self) -> None:
        """Paints afresh only where the drag's outline and card were, and where they are now.

        It does so at once, so that the pointer's rest is counted from the end of the frame.
        """
        self.viewport().repaint(self._drag_painted | self._drag_region())

    def _drag_region(self) -> QRegion:
        if not self.trial:
            return QRegion()
        frame, trial = self.frame, self.trial
        outlined = (frame.during(*stretch) & frame.body for stretch in (*trial.placed, *trial.pushed))
        region = QRegion()
        for rect in (self._card(self.pointer, trial.lines), *outlined):
            if not rect.isEmpty():
                region |= rect.toAlignedRect().marginsAdded(_BEYOND_OUTLINE)
        return region

    def _card(self, near: QPointF | None, lines: Sequence[Line]) -> QRectF:
        return overlays.note_rect(QRectF(self.viewport().rect()), near, lines, self.look)

    def say(self, lines: Sequence[Line] = ()) -> None:
        """A note in the corner, for a few seconds."""
        self.note = lines
        self.setAccessibleDescription(" ".join(line.text for line in lines))
        if lines:
            self._note_timer.start()
        self.viewport().update()

    def explain(self, point: QPointF) -> list[Line]:
        frame, board = self.frame, self.board
        if point.x() >= frame.body.right() or point.y() >= frame.body.bottom():
            return []
        cell = frame.nearest_cell(point)
        if point.y() < frame.top:
            return wording.about_day(board, day_at(cell.minute)) if point.x() >= frame.left else []
        if point.x() < frame.left:
            return wording.about_row(board, cell.row)
        bar = self.bar_near(cell)
        lines = wording.about_cell(board, cell, bar)
        if self.other is not None and (machine := board.machine_at(cell.row)):
            lines += wording.about_other_plan(board, cell.minute, bar, self.other.get(machine, []))
        return lines

    def paintEvent(self, event: QPaintEvent) -> None:
        board, look = self.board, self.look
        frame = replace(
            self.frame, stale=QRectF(event.region().intersected(self._scrolled_area()).boundingRect())
        )
        with QPainter(self.viewport()) as painter:
            painter.fillRect(self.viewport().rect(), look.ground)
            paint_schedule(painter, board, frame, look, self.focus(), self.other)
            with marks.clip(painter, frame.body):
                self._paint_selection(painter, frame)
            if trial := self.trial:
                overlays.paint_note(painter, self._card(self.pointer, trial.lines), trial.lines, look)
            elif self.note:
                overlays.paint_note(painter, self._card(None, self.note), self.note, look)
        self._drag_painted = self._drag_region()

    def _paint_selection(self, painter: QPainter, frame: Frame) -> None:
        board, look = self.board, self.look
        if trial := self.trial:
            overlays.paint_outlines(painter, frame, trial.lifted, look.muted, dashed=True)
            overlays.paint_outlines(painter, frame, trial.pushed, look.accent)
            colour = look.late if trial.refused else look.text
            overlays.paint_outlines(painter, frame, trial.placed, colour, dashed=trial.refused)
            return
        if self.other is not None:
            overlays.paint_differences(
                painter, board, frame, look, self.other, fade=not self.focus().products
            )
        overlays.paint_outlines(painter, frame, board.stretches_of(self.picking.runs), look.text)
        if self.hasFocus() and (cell := self.cell):
            rect = self.cell_rect(cell).adjusted(1, 0, 0, -1)
            rect.setWidth(max(1.0, rect.width()))
            marks.outline(painter, rect, look.accent, 1.5)
        if self.band:
            painter.fillRect(self.band, translucent(look.accent, 0.15))
            marks.outline(painter, self.band, look.accent, 1)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            lines = [] if self.trial else self.explain(QPointF(event.pos()))
            overlays.show_tooltip(event, self.viewport(), lines)
            return True
        if isinstance(event, QNativeGestureEvent):
            if event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
                self.zoom(1 + event.value(), event.position().x())
            return True
        return super().viewportEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn, pixels = event.angleDelta(), event.pixelDelta()
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(ZOOM_STEP ** (turn.y() / 120), event.position().x())
            return
        distance = QPointF(pixels) if not pixels.isNull() else QPointF(turn) / 40 * self.frame.row_height
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.scroll_by(-distance.x() - distance.y(), 0)
        else:
            self.scroll_by(-distance.x(), -distance.y())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        viewport, area = self.viewport(), self._scrolled_area()
        if dx or self.trial or self.note or self.band:
            viewport.update()
        else:
            # Only the rows that come into view are painted, and the names, which keep to the top of it.
            viewport.scroll(0, dy, area)
            viewport.update(0, area.top(), area.left(), area.height())
        self.axis_changed.emit()

    def _scrolled_area(self) -> QRect:
        return self.viewport().rect().adjusted(*self._margins, 0, 0)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange, QEvent.Type.StyleChange):
            self.look = screen_look(self.font())
            self._margins = self._measure_margins()
            self._lay_out()
            self._redraw()
        super().changeEvent(event)

    def _start_afresh(self) -> None:
        self._day_width, self._short_run_days, self.other = None, math.inf, None
        self._show_result(RowsBy.MACHINE)
        self._lay_out()
        self.horizontalScrollBar().setValue(0)
        self.verticalScrollBar().setValue(0)

    def _zoom_to_first_plan(self) -> None:
        """Later plans leave the zoom alone, so that nothing jumps under an edit or a repair."""
        kept = self.document.kept
        if not kept.plan.runs or not kept.problem.by_hour:
            short_run_days = math.inf
        elif self._short_run_days == math.inf and self._board.result is kept:
            short_run_days = self._board.short_run_days
        else:
            return
        if short_run_days != self._short_run_days:
            self._short_run_days = short_run_days
            self._lay_out()
            if self._day_width is None:
                self.horizontalScrollBar().setValue(round((kept.problem.today - 1) * self.frame.day_width))

    def _show_result(self, rows_by: RowsBy | None = None) -> None:
        if self.underMouse():
            QToolTip.hideText()
        old, document = self._board, self.document
        self._board = Board(document.result, planned=document.has_plan, rows_by=rows_by or old.rows_by)
        self.trial, self.note = None, ()
        if old.problem.by_hour and not document.problem.by_hour and self._day_width:
            self._day_width = min(self._day_width, _WIDEST_DAY)
        self._fitting.request()
        if rows_by or old.rows_by is RowsBy.MACHINE:
            self._fitting.flush()
        self._redraw()

    def _fit_to_outline(self) -> None:
        if (outline := _outline(self._board)) != self._outline:
            self._margins, self._outline = self._measure_margins(), outline
            self._lay_out()

    def _measure_margins(self) -> tuple[int, int]:
        board = self._board
        return names_width(board.problem, self.look, board.lanes), header_height(board.problem, self.look)

    def _lay_out(self) -> None:
        frame = self.frame
        for bar, count, step, room in (
            (self.horizontalScrollBar(), frame.days, frame.day_width, frame.width - frame.left),
            (self.verticalScrollBar(), frame.rows, frame.row_height, frame.height - frame.top),
        ):
            bar.setRange(0, max(0, round(count * step - room)))
            bar.setSingleStep(round(min(step, room / 8)))
            bar.setPageStep(round(room))
        self.viewport().update()
        self.axis_changed.emit()

    def _redraw(self) -> None:
        self.viewport().update()
        self.board_changed.emit()


def _outline(board: Board) -> tuple[object, ...]:
    """All that the margins and the scroll bars depend on."""
    problem = board.problem
    return (
        problem.days,
        problem.start_date,
        problem.plan_by,
        [(lane.group, lane.name) for lane in board.lanes],
    )
