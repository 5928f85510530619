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
from foundry_planner._gui.schedule.spans import inside, outside
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import SHIFTS_PER_DAY

_SIGN = 13
"""The room that a sign takes on a bar."""


def bar_rect(frame: Frame, row: int, first_day: int, last_day: int) -> QRectF:
    cell = frame.span(row, first_day, last_day)
    gap = 2 if frame.row_height > 21 else 1
    left, top = round(cell.left()) + 1.5, round(cell.top()) + gap + 0.5
    right, bottom = round(cell.right()) - 0.5, round(cell.bottom()) - gap - 1.5
    return QRectF(left, top, max(1.0, right - left), bottom - top)


@dataclass(frozen=True)
class BarPainter:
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
        rect = bar_rect(self.frame, row, bar.first_day, bar.last_day)
        fill, ink = look.product(self.board.problem, bar.run.product), look.on_bar
        if self.lit and bar.run.product not in self.lit:
            fill, ink = look.tint(fill, 0.33), look.tint(look.text, 0.8)
        painter.fillRect(rect, fill)
        # Grey, with a trace of the product: the die stays on, and nothing is made.
        self._lost_shifts(row, bar, rect, theme.mix(fill, look.closed, 0.8))
        marks.outline(painter, rect, ink if look.plain_bars else theme.mix(fill, ink, 0.42), 1)

        text_from = rect.left()
        for day in bar.changeovers:
            left = max(rect.left(), self.frame.x(day))
            shift = QRectF(
                left, rect.top(), max(3.0, self.frame.day_width / SHIFTS_PER_DAY - 1), rect.height()
            )
            marks.hatch(painter, shift & rect, theme.mix(fill, ink, 0.75))
            text_from = shift.right() if day == bar.first_day else text_from
        if bar.carried_over and rect.width() > _SIGN:
            marks.carried_sign(painter, rect.left() + 7, rect.center().y(), ink)
            text_from += _SIGN - 2
        for order in bar.late_orders:
            if late := self.board.late_days(order):
                part = bar_rect(self.frame, row, late.start, late.stop - 1) & rect & self.frame.body
                if not part.isEmpty():
                    marks.teeth(painter, part, self._alarm.late)
        pins = [pin for pin in inside(self.board.pins(row), [bar.run]) if pin.product == bar.run.product]
        for pin in pins:
            part = bar_rect(self.frame, row, pin.first_day, pin.last_day) & rect
            painter.fillRect(QRectF(part.left(), rect.top() - 0.5, part.width(), 2.5), ink)
        if bar.violations:
            marks.outline(painter, rect, look.late, 2)
        self._label(row, bar, rect, text_from, fill, ink, pinned=bool(pins))

    @property
    def _alarm(self) -> Look:
        """Bars are light in either theme, so signs on them keep a dark red."""
        if self.look.plain_bars:
            return self.look
        return replace(self.look, late=QColor("#c0271e"), ground=QColor("white"))

    def _lost_shifts(self, row: int, bar: Bar, rect: QRectF, shade: QColor) -> None:
        shifts = self.board.shifts[row, bar.first_day - 1 : bar.last_day].tolist()
        for day, count in enumerate(shifts, bar.first_day):
            if count < SHIFTS_PER_DAY:
                self.painter.fillRect(lost_part(self.frame, row, day, count) & rect, shade)

    def _label(
        self, row: int, bar: Bar, rect: QRectF, left: float, fill: QColor, ink: QColor, *, pinned: bool
    ) -> None:
        """The name and then the signs, kept in view while the bar scrolls under the machine names."""
        painter, look, name = self.painter, self.look, bar.run.product
        seen = rect & self.frame.body
        ahead = seen & self.frame.columns(self.board.problem.today, bar.last_day)
        if bar.first_day < self.board.problem.today <= bar.last_day and ahead.width() > 4 * look.line:
            seen = ahead  # Clear of the veil over the past.
            hatched = self.board.problem.today in bar.changeovers
            left = seen.left() + (self.frame.day_width / SHIFTS_PER_DAY if hatched else 2)
        left, middle = max(left, seen.left()) + 3, rect.center().y()
        signs = bool(bar.violations) + bool(bar.late_orders) + pinned
        font, width = look.font, look.metrics.horizontalAdvance(name)
        if left + width + signs * _SIGN > seen.right():
            font, width = look.small, QFontMetricsF(look.small).horizontalAdvance(name)
        right, name_ink = seen.right(), ink
        if left + width > right:
            if self._free_after(row, bar) > width + 4:
                left, right, name_ink = rect.right() + 3, rect.right() + 3 + width, look.text
            elif seen.width() < min(width, 24):
                width = 0
            else:
                # The name matters more than the changeover's hatching, so it covers the middle of it.
                left = max(seen.left() + 1, right - width - 1)
                painter.fillRect(QRectF(left, middle - 4, right - left - 0.5, 8), fill)
        if width:
            marks.write(painter, QRectF(left, rect.top(), right - left, rect.height()), name, font, name_ink)
        # With no room beside the name, the signs sit on the first corner: names differ at their ends.
        x = left + width + 9
        if x + (signs - 1) * _SIGN + 5 > seen.right():
            x, middle = seen.left() + 5, rect.top() + (2 if left < seen.left() + _SIGN else rect.height() / 2)
        if bar.violations:
            marks.broken_sign(painter, x, middle, self._alarm)
        if bar.late_orders:
            marks.late_sign(painter, x + _SIGN * bool(bar.violations), middle, self._alarm)
        if pinned:
            marks.pin_sign(painter, x + _SIGN * (signs - 1), middle + 1, ink)

    def _free_after(self, row: int, bar: Bar) -> float:
        later = [other.first_day for other in self.board.bars(row) if other.first_day > bar.last_day]
        outlined = (self.other or {}).get(self.board.machines[row].name, ())
        later += [max(run.first_day, bar.last_day + 1) for run in outlined if run.last_day > bar.last_day]
        limit = min([self.frame.body.right(), *map(self.frame.x, later)])
        return limit - self.frame.x(bar.last_day + 1)

    def _unheld_pins(self, row: int) -> None:
        """Pins with no run on them, as before a solve."""
        pins, look = self.board.pins(row), self.look
        for pin in outside(pins, (bar.run for bar in self.board.bars(row))) if pins else ():
            rect = bar_rect(self.frame, row, pin.first_day, pin.last_day)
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
