"""Painting the schedule. The screen, the printer and the exported image all go through here."""

from collections.abc import Mapping, Sequence
from itertools import groupby

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from foundry_planner._gui.schedule import clock_axis, marks
from foundry_planner._gui.schedule.bars import BarPainter
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.frame import Frame
from foundry_planner._gui.schedule.headers import Focus, paint_days, paint_row_names, starts_week
from foundry_planner._gui.schedule.lanes import RowsBy
from foundry_planner._gui.schedule.look import Look, translucent
from foundry_planner._model.plan import Run

_NO_FOCUS = Focus()


def paint_schedule(
    painter: QPainter,
    board: Board,
    frame: Frame,
    look: Look,
    focus: Focus = _NO_FOCUS,
    other: Mapping[str, Sequence[Run]] | None = None,
) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    with marks.clip(painter, frame.body):
        closed = _closed_rects(board, frame)
        _ground(painter, board, frame, look, focus)
        _shade(painter, closed, look.closed)
        bars = BarPainter(painter, board, frame, look, focus.products, other)
        bars.paint_fills()
        # Grey, with a trace of the product: the die stays on, and nothing is made.
        # A dark grey must be thinner, or the dark names on the bars could not be read.
        is_dark = look.closed.lightness() < look.text.lightness()
        _shade(painter, closed, translucent(look.closed, 0.45 if is_dark else 0.8))
        _rules_between_rows(painter, board, frame, look)
        bars.paint_details()
        _unable_rows(painter, board, frame, look, focus)
        _past(painter, board, frame, look)
        _due_days(painter, frame, look, focus)
    paint_row_names(painter, board, frame, look, focus)
    paint_days(painter, board, frame, look, focus)


def _ground(painter: QPainter, board: Board, frame: Frame, look: Look, focus: Focus) -> None:
    body, rows = frame.body, frame.visible_rows
    if focus.day and not clock_axis.shows_clock(board.problem, frame, look):
        painter.fillRect(frame.columns(focus.day, focus.day) & body, look.tint(look.accent, 0.07))
    for row in rows:
        if board.lanes[row].is_clash:
            painter.fillRect(frame.span(row, 1, frame.days) & body, look.tint(look.late, 0.1))
        elif focus.able and board.machine_at(row) in focus.able:
            painter.fillRect(frame.span(row, 1, frame.days) & body, look.tint(look.good, 0.1))
    _rules_of_time(painter, board, frame, look)


def _rules_of_time(painter: QPainter, board: Board, frame: Frame, look: Look) -> None:
    """The longer the time that a line marks, the darker it is."""
    top, height = frame.body.top(), frame.body.height()
    dark, faint = look.tint(look.text, 0.25), look.tint(look.text, 0.06)
    ticks = list(clock_axis.ticks(board.problem, frame, look))
    has_hours = not all(tick.is_shift_edge for tick in ticks)
    for tick in ticks:
        colour = look.grid if has_hours and tick.is_shift_edge else faint
        marks.rule(painter, frame.x_of(tick.minute), top, 1, height, colour)
    for day in frame.visible_days:
        if has_hours or starts_week(board.problem, day):
            marks.rule(painter, frame.x(day), top, 1, height, dark)
        elif frame.day_width >= 8:
            marks.rule(painter, frame.x(day), top, 1, height, look.grid)
    marks.rule(painter, frame.x(frame.days + 1) - 1, top, 1, height, dark)


def _rules_between_rows(painter: QPainter, board: Board, frame: Frame, look: Look) -> None:
    body, dark = frame.body, look.tint(look.text, 0.45 if board.rows_by is RowsBy.MACHINE else 0.25)
    last_rows = {group.stop - 1 for _, group in board.groups}
    for row in frame.visible_rows:
        colour = dark if row in last_rows else look.grid
        marks.rule(painter, body.left(), frame.y(row + 1) - 1, body.width(), 1, colour)


def _closed_rects(board: Board, frame: Frame) -> list[QRectF]:
    """Machines next to each other mostly share a calendar, and so one rectangle."""
    rects = []
    for closed, alike in groupby(frame.visible_rows, board.closed):
        rows = list(alike)
        top, bottom = round(frame.y(rows[0])), round(frame.y(rows[-1] + 1))
        for period in closed:
            if seen := period.shared_with(frame.visible_time):
                left, right = round(frame.x_of(seen.start_minute)), round(frame.x_of(seen.end_minute))
                rects.append(QRectF(left, top, max(1, right - left), bottom - top))
    return rects


def _shade(painter: QPainter, rects: Sequence[QRectF], colour: QColor) -> None:
    with marks.crisp(painter):
        for rect in rects:
            painter.fillRect(rect, colour)


def _unable_rows(painter: QPainter, board: Board, frame: Frame, look: Look, focus: Focus) -> None:
    if focus.able is None:
        return
    for row in frame.visible_rows:
        if board.machine_at(row) not in focus.able:
            painter.fillRect(frame.span(row, 1, frame.days) & frame.body, translucent(look.ground, 0.7))


def _past(painter: QPainter, board: Board, frame: Frame, look: Look) -> None:
    if not board.problem.actuals:
        return
    now, body = frame.x_of(board.problem.now), frame.body
    past = QRectF(body.left(), body.top(), max(0.0, min(now, body.right()) - body.left()), body.height())
    painter.fillRect(past, translucent(look.tint(look.text, 0.12), 0.5))
    painter.fillRect(QRectF(round(now) - 1, body.top(), 2, body.height()), look.accent)


def _due_days(painter: QPainter, frame: Frame, look: Look, focus: Focus) -> None:
    """A dash for each row, so that the line scrolls with them."""
    for day in focus.due_days.intersection(frame.visible_days):
        for row in frame.stale_rows:
            marks.rule(
                painter, frame.x(day + 1) - 2, frame.y(row), 2, round(0.65 * frame.row_height), look.accent
            )
