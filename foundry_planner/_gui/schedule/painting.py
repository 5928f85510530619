"""Painting the schedule. The screen, the printer and the exported image all go through here."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.bars import BarPainter, lost_part
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.frame import Frame
from foundry_planner._gui.schedule.headers import Focus, paint_days, paint_machines, starts_week
from foundry_planner._gui.schedule.look import Look, translucent
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import SHIFTS_PER_DAY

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
        _ground(painter, board, frame, look, focus)
        bars = BarPainter(painter, board, frame, look, focus.products, other)
        for row in frame.visible_rows:
            bars.paint_row(row)
        _unable_rows(painter, board, frame, look, focus)
        _past(painter, board, frame, look)
        _due_days(painter, frame, look, focus)
    paint_machines(painter, board, frame, look, focus)
    paint_days(painter, board, frame, look, focus)


def _ground(painter: QPainter, board: Board, frame: Frame, look: Look, focus: Focus) -> None:
    body, rows = frame.body, frame.visible_rows
    if focus.day:
        painter.fillRect(frame.columns(focus.day, focus.day), look.tint(look.accent, 0.07))
    for row in rows:
        if focus.able and board.machines[row].name in focus.able:
            painter.fillRect(frame.span(row, 1, frame.days) & body, look.tint(look.good, 0.1))
    if rows:
        _lost_shifts(painter, board, frame, look)
    _rules(painter, board, frame, look)


def _rules(painter: QPainter, board: Board, frame: Frame, look: Look) -> None:
    """Lines between days and between machines; darker between weeks and between departments."""
    body, rows, days = frame.body, frame.visible_rows, frame.visible_days
    week = look.tint(look.text, 0.25)
    for day in days:
        if starts_week(board.problem, day):
            marks.rule(painter, frame.x(day), body.top(), 1, body.height(), week)
        elif frame.day_width >= 8:
            marks.rule(painter, frame.x(day), body.top(), 1, body.height(), look.grid)
    marks.rule(painter, frame.x(frame.days + 1) - 1, body.top(), 1, body.height(), week)
    last_rows = {group.stop - 1 for _, group in board.departments}
    for row in rows:
        colour = look.tint(look.text, 0.45) if row in last_rows else look.grid
        marks.rule(painter, body.left(), frame.y(row + 1) - 1, body.width(), 1, colour)


def _lost_shifts(painter: QPainter, board: Board, frame: Frame, look: Look) -> None:
    rows, days = frame.visible_rows, frame.visible_days
    shifts = board.shifts[rows.start : rows.stop, days.start - 1 : days.stop - 1]
    for column in np.flatnonzero((shifts < SHIFTS_PER_DAY).any(axis=0)).tolist():
        # Machines next to each other mostly share a calendar, and so one rectangle.
        counts = shifts[:, column]
        edges = [0, *(np.flatnonzero(np.diff(counts)) + 1).tolist(), len(counts)]
        for first, stop in pairwise(edges):
            if (count := int(counts[first])) < SHIFTS_PER_DAY:
                part = lost_part(frame, rows.start + first, days.start + column, count)
                part.setBottom(round(frame.y(rows.start + stop)))
                painter.fillRect(part, look.closed)


def _unable_rows(painter: QPainter, board: Board, frame: Frame, look: Look, focus: Focus) -> None:
    if focus.able is None:
        return
    for row in frame.visible_rows:
        if board.machines[row].name not in focus.able:
            painter.fillRect(frame.span(row, 1, frame.days) & frame.body, translucent(look.ground, 0.7))


def _past(painter: QPainter, board: Board, frame: Frame, look: Look) -> None:
    if not board.problem.actuals:
        return
    today, body = board.problem.today, frame.body
    veil = translucent(look.tint(look.text, 0.12), 0.5)
    painter.fillRect(frame.columns(1, today - 1) & body, veil)
    painter.fillRect(QRectF(round(frame.x(today)) - 1, body.top(), 2, body.height()), look.accent)


def _due_days(painter: QPainter, frame: Frame, look: Look, focus: Focus) -> None:
    painter.setPen(QPen(look.accent, 2, Qt.PenStyle.DashLine))
    for day in focus.due_days:
        x = round(frame.x(day + 1)) - 1
        painter.drawLine(QLineF(x, frame.top, x, frame.body.bottom()))
