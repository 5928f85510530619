"""Painting one machine's runs and pins."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from foundry_planner._gui import theme
from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.board import Bar, Board
from foundry_planner._gui.schedule.frame import Frame
from foundry_planner._gui.schedule.look import Look, translucent
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import SHIFTS_PER_DAY
from foundry_planner._model.spans import outside
from foundry_planner._model.timing import Period, TimedRun, whole_days

_SIGN = 13
"""The room that a sign takes on a bar."""


def bar_rect(frame: Frame, row: int, period: Period) -> QRectF:
    cell = frame.during(row, period)
    gap = 2 if frame.row_height > 21 else 1
    left, top = round(cell.left()) + 1.5, round(cell.top()) + gap + 0.5
    right, bottom = round(cell.right()) - 0.5, round(cell.bottom()) - gap - 1.5
    return QRectF(left, top, max(1.0, right - left), bottom - top)


@dataclass(frozen=True)
class BarPainter:
    """It paints the bars of one frame, a row at a time."""

    painter: QPainter
    board: Board
    frame: Frame
    look: Look
    lit: frozenset[str]
    """Products that stand out; the rest fade."""
    other: Mapping[str, Sequence[Run]] | None
    """Another plan's runs by machine, whose outlines a name must keep clear of."""

    def paint_row(self, row: int) -> None:
        days, bars = self.frame.visible_days, self.board.bars(row)
        self._unheld_pins(row)
        for bar in bars:
            if bar.last_day >= days.start and bar.first_day < days.stop:
                self._bar(row, bar)

    def _bar(self, row: int, bar: Bar) -> None:
        painter, look = self.painter, self.look
        rect = bar_rect(self.frame, row, bar.period)
        fill, ink = look.product(self.board.problem, bar.run.product), look.on_bar
        if self.lit and bar.run.product not in self.lit:
            fill, ink = look.tint(fill, 0.33), look.tint(look.text, 0.8)
        painter.fillRect(rect, fill)
        self._lost_shifts(row, bar, rect, fill)
        marks.outline(painter, rect, ink if look.plain_bars else theme.mix(fill, ink, 0.42), 1)

        text_from = rect.left()
        for changeover in bar.changeovers:
            time = self.frame.during(row, changeover)
            hatched = QRectF(
                max(rect.left(), time.left()), rect.top(), max(3.0, time.width() - 1), rect.height()
            )
            marks.hatch(painter, hatched & rect, theme.mix(fill, ink, 0.75))
            if changeover.start_minute == bar.period.start_minute:
                text_from = hatched.right()
        if bar.carried_over and rect.width() > _SIGN:
            marks.carried_sign(painter, rect.left() + 7, rect.center().y(), ink)
            text_from += _SIGN - 2
        for part in bar.parts:
            self._edges(row, part, ink)
        if bar.violations:
            marks.outline(painter, rect, look.late, 2)
        self._label(row, bar, rect, text_from, fill, ink)

    def _edges(self, row: int, timed: TimedRun, ink: QColor) -> None:
        """Teeth along the bottom where it is overdue, and a line along the top where it is pinned."""
        for period in timed.overdue_periods:
            part = bar_rect(self.frame, row, period) & self.frame.body
            if not part.isEmpty():
                marks.teeth(self.painter, part, self._alarm.late)
        for period in timed.pinned_periods:
            part = bar_rect(self.frame, row, period)
            self.painter.fillRect(QRectF(part.left(), part.top() - 0.5, part.width(), 2.5), ink)

    @property
    def _alarm(self) -> Look:
        """Bars are light in either theme, so signs on them keep a dark red."""
        if self.look.plain_bars:
            return self.look
        return replace(self.look, late=QColor("#c0271e"), ground=QColor("white"))

    def _lost_shifts(self, row: int, bar: Bar, rect: QRectF, fill: QColor) -> None:
        shifts = self.board.shifts[row, bar.first_day - 1 : bar.last_day].tolist()
        for day, count in enumerate(shifts, bar.first_day):
            if count < SHIFTS_PER_DAY:
                # Grey, with a trace of the product: the die stays on, and nothing is made.
                shade = theme.mix(fill, self.look.closed, 0.8)
                self.painter.fillRect(lost_part(self.frame, row, day, count) & rect, shade)

    def _label(self, row: int, bar: Bar, rect: QRectF, left: float, fill: QColor, ink: QColor) -> None:
        """The name and then the signs, kept in view while the bar scrolls under the machine names."""
        look, name = self.look, bar.run.product
        seen, left = self._room_for_label(row, bar, rect, left)
        signs_width = _SIGN * (bool(bar.violations) + bar.late + bar.pinned)
        font, width = look.font, look.metrics.horizontalAdvance(name)
        if left + width + signs_width > seen.right():
            font, width = look.small, QFontMetricsF(look.small).horizontalAdvance(name)
        right, name_ink, middle = seen.right(), ink, rect.center().y()
        if left + width > right:
            if self._free_after(row, bar) > width + 4:
                left, right, name_ink = rect.right() + 3, rect.right() + 3 + width, look.text
            elif seen.width() < min(width, 24):
                width = 0
            else:
                # The name matters more than the changeover's hatching, so it covers the middle of it.
                left = max(seen.left() + 1, right - width - 1)
                self.painter.fillRect(QRectF(left, middle - 4, right - left - 0.5, 8), fill)
        if width:
            place = QRectF(left, rect.top(), right - left, rect.height())
            marks.write(self.painter, place, name, font, name_ink)
        x = left + width + 9
        if x + signs_width - _SIGN + 5 > seen.right():
            # With no room beside the name, the signs sit on the first corner: names differ at their ends.
            x = seen.left() + 5
            if left < seen.left() + _SIGN:
                middle = rect.top() + 2
        self._signs(bar, x, middle, ink)

    def _room_for_label(self, row: int, bar: Bar, rect: QRectF, left: float) -> tuple[QRectF, float]:
        """The part of the bar that holds the label, and where the name may begin."""
        seen, today = rect & self.frame.body, self.board.problem.today
        if bar.first_day < today <= bar.last_day:
            ahead = seen & self.frame.columns(today, bar.last_day)
            if ahead.width() > 4 * self.look.line:
                seen, left = ahead, ahead.left() + 2  # Clear of the veil over the past.
                for changeover in bar.changeovers:
                    if changeover.first_day == today:
                        left = ahead.left() + self.frame.during(row, changeover).width()
        return seen, max(left, seen.left()) + 3

    def _signs(self, bar: Bar, x: float, y: float, ink: QColor) -> None:
        if bar.violations:
            marks.broken_sign(self.painter, x, y, self._alarm)
            x += _SIGN
        if bar.late:
            marks.late_sign(self.painter, x, y, self._alarm)
            x += _SIGN
        if bar.pinned:
            marks.pin_sign(self.painter, x, y + 1, ink)

    def _free_after(self, row: int, bar: Bar) -> float:
        later = [other.first_day for other in self.board.bars(row) if other.first_day > bar.last_day]
        outlined = (self.other or {}).get(self.board.machines[row].name, ())
        later += [max(run.first_day, bar.last_day + 1) for run in outlined if run.last_day > bar.last_day]
        limit = min([self.frame.body.right(), *map(self.frame.x, later)])
        return limit - self.frame.x(bar.last_day + 1)

    def _unheld_pins(self, row: int) -> None:
        """Pins with no run on them, as before a solve."""
        pins, look = self.board.pins(row), self.look
        if not pins:
            return
        for pin in outside(pins, (bar.run for bar in self.board.bars(row))):
            rect = bar_rect(self.frame, row, whole_days(pin.first_day, pin.last_day))
            broken = self.board.planned and pin.last_day >= self.board.problem.today
            self.painter.fillRect(rect, translucent(look.product(self.board.problem, pin.product), 0.3))
            marks.outline(self.painter, rect, look.late if broken else look.muted, 1.3, dashed=True)
            marks.pin_sign(self.painter, rect.left() + 8, rect.center().y(), look.text)
            marks.write(self.painter, rect.adjusted(_SIGN + 3, 0, -2, 0), pin.product, look.font, look.text)


def lost_part(frame: Frame, row: int, day: int, shifts: int) -> QRectF:
    """The shifts that a machine lacks on a day, as the end of its cell."""
    cell = frame.span(row, day, day)
    left, top = round(cell.left() + cell.width() * shifts / SHIFTS_PER_DAY), round(cell.top())
    return QRectF(left, top, round(cell.right()) - left, round(cell.bottom()) - top)
