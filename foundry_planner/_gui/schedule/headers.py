"""Painting what stays in view: the time along the top and the rows' names down the side."""

import datetime as dt
from collections import defaultdict
from collections.abc import Callable, Sequence, Set
from dataclasses import dataclass

from PySide6.QtCore import QRectF
from PySide6.QtGui import QFontMetricsF, QPainter

from foundry_planner._gui.schedule import clock_axis, marks
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.frame import Frame
from foundry_planner._gui.schedule.lanes import Lane, RowsBy, machine_lanes
from foundry_planner._gui.schedule.look import Look
from foundry_planner._gui.schedule.wording import day_title
from foundry_planner._model.clock import clock_at, date_and_time
from foundry_planner._model.problem import SHIFTS_PER_DAY, Problem
from foundry_planner._model.timing import MINUTES_PER_DAY, shift_edges
from foundry_planner._text import current_language, tr

_SIGN_LANE = 13
_SIGN_STEP = 12
_PAD = 7
_BOLD = 1.16
"""How much wider a name is in bold, at the most."""

_Sign = Callable[[QPainter, float, float, Look], None]


@dataclass(frozen=True)
class Focus:
    """These are the products, days and rows that stand out."""

    products: frozenset[str] = frozenset()
    due_days: frozenset[int] = frozenset()
    row: int | None = None
    day: int | None = None
    able: frozenset[str] | None = None
    """During a drag, the machines that can take it."""


def header_height(problem: Problem, look: Look) -> int:
    return look.line * (2 if problem.start_date or problem.by_hour else 1) + _SIGN_LANE + 3


def names_width(problem: Problem, look: Look, lanes: Sequence[Lane] | None = None) -> int:
    """For the machines, if no other lanes are given."""
    lanes = machine_lanes(problem) if lanes is None else lanes
    return round(_group_width(lanes, look) + _name_width(lanes, look))


def _name_width(lanes: Sequence[Lane], look: Look) -> float:
    widest = max((look.width_of(lane.name) for lane in lanes), default=0.0) * _BOLD
    return min(max(widest, 3.2 * look.line), 11 * look.line) + 26


def _group_width(lanes: Sequence[Lane], look: Look) -> float:
    widest = max((look.width_of(group) for group in {lane.group for lane in lanes}), default=0.0) * _BOLD
    return min(widest, 8 * look.line) + 2 * _PAD + 4


def paint_row_names(painter: QPainter, board: Board, frame: Frame, look: Look, focus: Focus) -> None:
    split, rows = _group_width(board.lanes, look), frame.visible_rows
    area = QRectF(0, frame.top, frame.left, frame.body.height())
    with marks.clip(painter, area):
        for row in rows:
            cell = QRectF(split, frame.y(row), frame.left - split, frame.row_height)
            _lane_name(painter, board.lanes[row], cell, look, focus, is_selected=row == focus.row)
        for name, group in board.groups:
            if group.stop > rows.start and group.start < rows.stop:
                _group_name(painter, board, frame, look, name, group, split)
        marks.rule(painter, frame.left - 1, frame.top, 1, area.height(), look.tint(look.text, 0.45))


def _lane_name(
    painter: QPainter, lane: Lane, cell: QRectF, look: Look, focus: Focus, *, is_selected: bool
) -> None:
    font, colour = look.font, look.late if lane.is_clash else look.text
    if focus.able is not None and lane.name in focus.able:
        painter.fillRect(cell, look.tint(look.good, 0.2))
        marks.write(painter, cell.adjusted(0, 0, -4, 0), "✓", look.font, look.good, marks.RIGHT)
    elif focus.able is not None:
        colour = look.tint(look.text, 0.35)
    elif is_selected:
        painter.fillRect(cell, look.tint(look.accent, 0.16))
        font = look.bold
    marks.write(painter, cell.adjusted(_PAD, 0, -16, -1), lane.name, font, colour)
    marks.rule(painter, cell.left(), cell.bottom() - 1, cell.width(), 1, look.grid)


def _group_name(
    painter: QPainter, board: Board, frame: Frame, look: Look, name: str, rows: range, width: float
) -> None:
    top, bottom = max(frame.top, frame.y(rows.start)), frame.y(rows.stop)
    is_department = board.rows_by is RowsBy.MACHINE
    if is_department:
        marks.rule(
            painter, 0, top, 4, bottom - top - 1, look.department(board.detail.departments.index(name))
        )
    label = QRectF(4 + _PAD, min(top, bottom - frame.row_height), width - 4 - _PAD, frame.row_height)
    for line in _in_lines(name, label.width(), int((bottom - top) / frame.row_height), look):
        marks.write(painter, label, line, look.bold, look.text)
        label.translate(0, look.line)
    marks.rule(painter, 0, bottom - 1, frame.left, 1, look.tint(look.text, 0.45 if is_department else 0.25))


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
        if clock_axis.shows_clock(problem, frame, look):
            _days_with_clock(painter, problem, frame, look, _under_signs(board, frame, look, focus))
        else:
            step = label_step(problem, frame, look)
            for day in range(max(1, days.start - step), days.stop):
                if _is_labelled(problem, day, step):
                    _day_label(painter, problem, frame, look, day, step)
        if problem.actuals:
            _now(painter, problem, frame, look)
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


def _days_with_clock(
    painter: QPainter, problem: Problem, frame: Frame, look: Look, taken: Sequence[QRectF]
) -> None:
    """Three tiers: the day, which stays in view as it scrolls by, the clock, and the shifts."""
    dark, edges = look.tint(look.text, 0.35), shift_edges(problem)
    for day in frame.visible_days:
        left, right = max(frame.x(day), frame.left), frame.x(day + 1)
        title = day_title(
            problem, day, short=look.width_of(day_title(problem, day)) * _BOLD + 8 > frame.day_width
        )
        width = look.width_of(title) * _BOLD
        marks.rule(painter, frame.x(day), 0, 1, frame.top, dark)
        marks.write(
            painter,
            QRectF(min(left + 4, right - width - 4), 2, width, look.line),
            title,
            look.bold,
            look.text,
        )
        for shift in range(SHIFTS_PER_DAY):
            start, end = (frame.x_of((day - 1) * MINUTES_PER_DAY + edge) for edge in edges[shift : shift + 2])
            _shift_name(painter, frame, look, shift + 1, max(start, frame.left), end, taken)
    for tick in clock_axis.ticks(problem, frame, look):
        x = frame.x_of(tick.minute)
        if frame.left - 4 * look.line < x < frame.width:
            height = frame.top - look.line - 3 if tick.is_shift_edge else look.line - 3
            marks.rule(painter, x, look.line + 3, 1, height, dark)
            place = QRectF(x + 3, look.line + 1, 4 * look.line, look.line)
            colour = look.text if tick.is_shift_edge else look.muted
            marks.write(painter, place, _clock_label(problem, tick.minute), look.small, colour)


def _shift_name(
    painter: QPainter,
    frame: Frame,
    look: Look,
    number: int,
    left: float,
    right: float,
    taken: Sequence[QRectF],
) -> None:
    """It gives way to the signs that have `taken` its place."""
    name = tr("Shift {number}", number=number)
    place = QRectF(left + 3, frame.top - _SIGN_LANE - 2, look.width_of(name, small=True), _SIGN_LANE)
    if place.right() + 5 < right and not any(map(place.intersects, taken)):
        marks.write(painter, place, name, look.small, look.muted)


def _clock_label(problem: Problem, minute: int) -> str:
    """Midnight bears its date, as the night shift runs on into the next."""
    on_the_wall = date_and_time(problem, minute)
    if on_the_wall and on_the_wall.time() == dt.time(0) and minute % MINUTES_PER_DAY:
        return current_language().date(on_the_wall.date(), short=True)
    return f"{clock_at(problem, minute):%H:%M}"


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


def _signs_by_day(board: Board, frame: Frame, focus: Focus) -> dict[int, list[_Sign]]:
    """Right to left: a selected order is due, a late order is due, a rule is broken."""
    days_of: dict[_Sign, Set[int]] = {
        lambda painter, x, y, look: marks.due_sign(painter, x, y, look.accent): focus.due_days,
        marks.late_sign: {order.due for order in board.late_orders},
        marks.broken_sign: {violation.day for violation in board.violations},
    }
    signs = defaultdict(list)
    for sign, days in days_of.items():
        for day in days & set(frame.visible_days):
            signs[day].append(sign)
    return signs


def _signs(painter: QPainter, board: Board, frame: Frame, look: Look, focus: Focus) -> None:
    y = frame.top - 2 - _SIGN_LANE / 2
    for day, signs in _signs_by_day(board, frame, focus).items():
        for place, sign in enumerate(signs):
            sign(painter, frame.x(day + 1) - 7 - place * _SIGN_STEP, y, look)


def _under_signs(board: Board, frame: Frame, look: Look, focus: Focus) -> list[QRectF]:
    """The parts of the header that the signs and the tag of the present time cover."""
    covered = [_now_tag(board.problem, frame, look)] if board.problem.actuals else []
    for day, signs in _signs_by_day(board, frame, focus).items():
        width = len(signs) * _SIGN_STEP
        covered.append(QRectF(frame.x(day + 1) - width, 0, width, frame.top))
    return covered


def _now_text(problem: Problem) -> str:
    if problem.by_hour:
        return tr("Now, {time}", time=f"{clock_at(problem, problem.now):%H:%M}")
    return tr("Today")


def _now_tag(problem: Problem, frame: Frame, look: Look) -> QRectF:
    left, top = round(frame.x_of(problem.now)) - 1, frame.top - _SIGN_LANE - 1
    return QRectF(left, top, look.width_of(_now_text(problem), small=True) + 6, _SIGN_LANE)


def _now(painter: QPainter, problem: Problem, frame: Frame, look: Look) -> None:
    tag = _now_tag(problem, frame, look)
    painter.fillRect(tag, look.accent)
    marks.write(painter, tag, _now_text(problem), look.small, look.ground, marks.CENTRE)
