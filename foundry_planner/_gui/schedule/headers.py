"""Painting what stays in view: the days along the top and the machines down the side."""

import datetime as dt
from dataclasses import dataclass

from PySide6.QtCore import QRectF
from PySide6.QtGui import QFontMetricsF, QPainter

from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.frame import Frame
from foundry_planner._gui.schedule.look import Look
from foundry_planner._model.problem import Problem
from foundry_planner._text import current_language, tr

_SIGN_LANE = 13
_PAD = 7


@dataclass(frozen=True)
class Focus:
    """These are the products, days and machines that stand out."""

    products: frozenset[str] = frozenset()
    due_days: frozenset[int] = frozenset()
    row: int | None = None
    day: int | None = None
    able: frozenset[str] | None = None
    """During a drag, the machines that can take it."""


def header_height(problem: Problem, look: Look) -> int:
    return look.line * (2 if problem.start_date else 1) + _SIGN_LANE + 3


def names_width(problem: Problem, look: Look) -> int:
    bold = QFontMetricsF(look.bold)
    machines = max((bold.horizontalAdvance(machine.name) for machine in problem.machines), default=0.0)
    return round(_department_width(problem, look) + min(max(machines, 3.2 * look.line), 11 * look.line)) + 26


def _department_width(problem: Problem, look: Look) -> float:
    bold = QFontMetricsF(look.bold)
    widest = max((bold.horizontalAdvance(name) for name in problem.departments), default=0.0)
    return min(widest, 8 * look.line) + 2 * _PAD + 4


def paint_machines(painter: QPainter, board: Board, frame: Frame, look: Look, focus: Focus) -> None:
    split, rows = _department_width(board.problem, look), frame.visible_rows
    area = QRectF(0, frame.top, frame.left, frame.body.height())
    with marks.clip(painter, area):
        for row in rows:
            name, y = board.machines[row].name, frame.y(row)
            cell = QRectF(split, y, frame.left - split, frame.row_height)
            font, colour = look.font, look.text
            if focus.able is not None and name in focus.able:
                painter.fillRect(cell, look.tint(look.good, 0.2))
                marks.write(painter, cell.adjusted(0, 0, -4, 0), "✓", look.font, look.good, marks.RIGHT)
            elif focus.able is not None:
                colour = look.tint(look.text, 0.35)
            elif row == focus.row:
                painter.fillRect(cell, look.tint(look.accent, 0.16))
                font = look.bold
            marks.write(painter, cell.adjusted(_PAD, 0, -16, -1), name, font, colour)
            marks.rule(painter, split, cell.bottom() - 1, cell.width(), 1, look.grid)
        for name, group in board.departments:
            if group.stop > rows.start and group.start < rows.stop:
                top, bottom = max(frame.top, frame.y(group.start)), frame.y(group.stop)
                colour = look.department(board.detail.departments.index(name))
                marks.rule(painter, 0, top, 4, bottom - top - 1, colour)
                label = QRectF(
                    4 + _PAD, min(top, bottom - frame.row_height), split - 4 - _PAD, frame.row_height
                )
                for line in _in_lines(name, label.width(), int((bottom - top) / frame.row_height), look):
                    marks.write(painter, label, line, look.bold, look.text)
                    label.translate(0, look.line)
                marks.rule(painter, 0, bottom - 1, frame.left, 1, look.tint(look.text, 0.45))
        marks.rule(painter, frame.left - 1, frame.top, 1, area.height(), look.tint(look.text, 0.45))


def _in_lines(name: str, width: float, most: int, look: Look) -> list[str]:
    """A department's name may run on beside its next machines."""
    bold, (first, *words) = QFontMetricsF(look.bold), name.split(" ")
    lines = [first]
    for word in words:
        if len(lines) < most and bold.horizontalAdvance(f"{lines[-1]} {word}") > width:
            lines.append(word)
        else:
            lines[-1] += f" {word}"
    return lines


def paint_days(painter: QPainter, board: Board, frame: Frame, look: Look, focus: Focus) -> None:
    problem, days, right = board.problem, frame.visible_days, frame.body.right()
    if not days:
        return
    painter.fillRect(QRectF(0, 0, right, frame.top), look.tint(look.text, 0.045))
    _corner(painter, problem, frame, look)
    with marks.clip(painter, QRectF(frame.left, 0, right - frame.left, frame.top)):
        for day in days:
            cell = QRectF(frame.x(day), 0, frame.day_width, frame.top)
            if day == focus.day:
                painter.fillRect(cell, look.tint(look.accent, 0.2))
            elif not board.plant_shifts[day - 1]:
                painter.fillRect(cell, look.closed)
        step = label_step(problem, frame, look)
        for day in range(max(1, days.start - step), days.stop):
            if _is_labelled(problem, day, step):
                _day_label(painter, problem, frame, look, day, step)
        if problem.actuals:
            _today(painter, frame, look, problem.today)
        _signs(painter, board, frame, look, focus)
    marks.rule(painter, 0, frame.top - 1, right, 1, look.tint(look.text, 0.45))


def label_step(problem: Problem, frame: Frame, look: Look) -> int:
    """Every day has a label, or else every so many weeks."""
    widest = "00" if problem.start_date else "0" * len(str(problem.days))
    if frame.day_width >= QFontMetricsF(look.small).horizontalAdvance(widest) + 2:
        return 1
    return 7 * (int(4 * look.line / (7 * frame.day_width)) + 1)


def starts_week(problem: Problem, day: int) -> bool:
    return _is_labelled(problem, day, 7)


def _is_labelled(problem: Problem, day: int, step: int) -> bool:
    return (day - 1 + (problem.start_date.weekday() if problem.start_date else 0)) % step == 0


def _day_label(painter: QPainter, problem: Problem, frame: Frame, look: Look, day: int, step: int) -> None:
    language, date, x = current_language(), problem.date_of(day), frame.x(day)
    align, inset = (marks.CENTRE, -3) if step == 1 else (marks.LEFT, 3)
    upper = QRectF(x + inset, 2, frame.day_width * step - 2 * inset, look.line)
    colour = look.accent if problem.actuals and day == problem.today else look.text
    font = look.font if frame.day_width * step > 1.5 * look.line else look.small
    if starts_week(problem, day) or (date and date.day == 1 and step == 1):
        marks.rule(painter, x, 0, 1, frame.top, look.tint(look.text, 0.25))
    if not date:
        marks.write(painter, upper, str(day), font, colour, align)
        return
    number = str(date.day) if step == 1 else language.date(date, short=True)
    marks.write(painter, upper.translated(0, look.line - 1), number, font, colour, align)
    if step == 1 and date.day == 1 and day > frame.visible_days.start:
        month = language.month(date.month, short=True)
        marks.write(painter, upper.adjusted(-8, 0, 8, 0), month, look.scaled(0.84, bold=True), colour, align)
    else:
        marks.write(painter, upper, _weekday(date, upper.width(), look), look.small, look.muted, align)


def _weekday(date: dt.date, width: float, look: Look) -> str:
    """As many of its letters as there is room for."""
    name = current_language().weekday(date.isoweekday(), short=True)
    if width > 2.3 * look.line:
        return name
    return name[:2] if width > 1.7 * look.line else name[:1]


def _corner(painter: QPainter, problem: Problem, frame: Frame, look: Look) -> None:
    rect = QRectF(_PAD, 2, frame.left - 2 * _PAD, look.line)
    if date := problem.date_of(frame.visible_days.start):
        month = current_language().month(date.month, short=True)
        title = tr("{month} {year}", month=month, year=str(date.year))
        marks.write(painter, rect.translated(0, look.line - 1), title, look.bold, look.text, marks.RIGHT)
    else:
        marks.write(painter, rect, tr("Day"), look.font, look.muted, marks.RIGHT)


def _signs(painter: QPainter, board: Board, frame: Frame, look: Look, focus: Focus) -> None:
    """Under each day, right to left: a late order is due, a selected order is due, a rule is broken."""
    y, days = frame.top - 2 - _SIGN_LANE / 2, frame.visible_days
    late = {order.due for order in board.late_orders}
    broken = {violation.day for violation in board.violations}
    for day in (late | broken | focus.due_days) & set(days):
        x = frame.x(day + 1) - 7
        if day in focus.due_days:
            marks.due_sign(painter, x, y, look.accent)
            x -= 12
        if day in late:
            marks.late_sign(painter, x, y, look)
            x -= 12
        if day in broken:
            marks.broken_sign(painter, x, y, look)


def _today(painter: QPainter, frame: Frame, look: Look, day: int) -> None:
    width = QFontMetricsF(look.small).horizontalAdvance(tr("Today")) + 6
    tag = QRectF(round(frame.x(day)) - 1, frame.top - _SIGN_LANE - 1, width, _SIGN_LANE)
    painter.fillRect(tag, look.accent)
    marks.write(painter, tag, tr("Today"), look.small, look.ground, marks.CENTRE)
