"""Painting the runs and pins in view."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from foundry_planner._gui import theme
from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.bar import Bar
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.captions import squeezed
from foundry_planner._gui.schedule.frame import Frame
from foundry_planner._gui.schedule.lanes import RowsBy
from foundry_planner._gui.schedule.look import Look, translucent
from foundry_planner._model.plan import Run
from foundry_planner._model.spans import outside, period_of
from foundry_planner._model.timing import Period, Wait
from foundry_planner._text import tr

_SIGN = 13
"""The room that a sign takes on a bar."""
_LEAST_WIDTH = 2.0
"""Inside its outline, however short the run."""
_INSET = 3
"""Between a name and what is on its left."""
_LEAST_HATCHED = 4
"""A narrower changeover is filled, as hatching would not show."""


class _Paint(NamedTuple):
    """These are the colours of one product's bars."""

    fill: QColor
    ink: QColor
    edge: QColor
    changeover: QColor


class _Shown(NamedTuple):
    """This is a bar in view, with its place and its colours."""

    row: int
    bar: Bar
    rect: QRectF
    paint: _Paint
    free_until: int
    """The minute up to which its row is empty after it."""


class _Room(NamedTuple):
    """This is the part of a bar that holds its label."""

    edge: float
    left: float
    """Where the name may begin, clear of the changeover."""
    right: float


def bar_rect(frame: Frame, row: int, period: Period) -> QRectF:
    gap = 2 if frame.row_height > 21 else 1
    y = frame.y(row)
    left, top = round(frame.x_of(period.start_minute)) + 1.5, round(y) + gap + 0.5
    right, bottom = round(frame.x_of(period.end_minute)) - 0.5, round(y + frame.row_height) - gap - 1.5
    return QRectF(left, top, max(_LEAST_WIDTH, right - left), bottom - top)


class BarPainter:
    """It paints the bars of one frame in two coats, so that closed time can be shaded between them."""

    def __init__(
        self,
        painter: QPainter,
        board: Board,
        frame: Frame,
        look: Look,
        lit: frozenset[str],
        other: Mapping[str, Sequence[Run]] | None,
    ) -> None:
        """`lit` products stand out. `other` is another plan, whose outlines a name must keep clear of."""
        self._painter, self._board, self._frame, self._look = painter, board, frame, look
        self._lit, self._other = lit, other or {}
        self._paints: dict[str, _Paint] = {}
        self._shades: dict[tuple[int, bool], _Paint] = {}
        self._shown = [shown for row in frame.stale_rows for shown in self._in_view(row)]
        # A short run is drawn wider than it is, and must not be covered by its neighbour.
        self._shown.sort(key=lambda shown: shown.rect.width() <= _LEAST_WIDTH)

    def paint_fills(self) -> None:
        board = self._board
        has_stripes = board.has_repeated_colours and not self._look.plain_bars
        with marks.crisp(self._painter):
            for shown in self._shown:
                self._painter.fillRect(shown.rect, shown.paint.fill)
                if has_stripes and (marked := board.look_alikes(shown.row)) and shown.bar.run in marked:
                    self._stripe(shown)
                for changeover in shown.bar.changeovers:
                    self._changeover(shown, changeover)

    def paint_details(self) -> None:
        self._outlines()
        for row in self._frame.stale_rows:
            self._unheld_pins(row)
            self._die_away(row)
        for shown in self._shown:
            if shown.bar.wait:
                self._wait(shown, shown.bar.wait)
            if shown.bar.die_held_from is not None:
                self._die_held(shown)
            if shown.bar.has_signs:
                self._edges(shown)
            if shown.bar.has_signs or self._has_room_for_name(shown):
                self._label(shown)

    def _in_view(self, row: int) -> Iterator[_Shown]:
        frame, bars = self._frame, self._board.bars(row)
        first, last = frame.visible_time
        for place, bar in enumerate(bars):
            if bar.period.end_minute > first and bar.drawn_from < last:
                free_until = bars[place + 1].drawn_from if place + 1 < len(bars) else last
                rect = bar_rect(frame, row, bar.period)
                yield _Shown(row, bar, rect, self._paint_of(bar.run.product), free_until)

    def _paint_of(self, product: str) -> _Paint:
        if product not in self._paints:
            colour = self._look.product(self._board.problem, product)
            is_faded = self._is_faded(product)
            shade = (colour.rgb(), is_faded)
            if shade not in self._shades:
                self._shades[shade] = self._mixed(colour, is_faded)
            self._paints[product] = self._shades[shade]
        return self._paints[product]

    def _is_faded(self, product: str) -> bool:
        return bool(self._lit) and product not in self._lit

    def _stripe(self, shown: _Shown) -> None:
        product, rect = shown.bar.run.product, shown.rect
        colour = self._look.stripe(self._board.problem, product)
        if self._is_faded(product):
            colour = self._look.tint(colour, 0.33)
        self._painter.fillRect(marks.bottom_strip(rect), colour)

    def _mixed(self, fill: QColor, is_faded: bool) -> _Paint:
        look, ink = self._look, self._look.on_bar
        if is_faded:
            fill, ink = look.tint(fill, 0.33), look.tint(look.text, 0.8)
        edge = ink if look.plain_bars else theme.mix(fill, ink, 0.42)
        return _Paint(fill, ink, edge, theme.mix(fill, ink, 0.45 if is_faded else 0.75))

    def _changeover(self, shown: _Shown, changeover: Period) -> None:
        rect, frame = shown.rect, self._frame
        left = max(rect.left(), frame.x_of(changeover.start_minute), frame.left - 20)
        right = min(rect.right(), frame.x_of(changeover.end_minute), frame.width + 20)
        if changeover.start_minute == changeover.end_minute or right < frame.left or left > frame.width:
            return
        part = QRectF(left, rect.top(), max(1.0, right - left), rect.height())
        if part.width() < _LEAST_HATCHED:
            self._painter.fillRect(part, shown.paint.changeover)
        elif self._look.on_paper:
            marks.hatch(self._painter, part, shown.paint.changeover)
        else:
            marks.quick_hatch(self._painter, part, shown.paint.changeover)

    def _outlines(self) -> None:
        by_colour = defaultdict(list)
        for shown in self._shown:
            by_colour[shown.paint.edge.rgb()].append(shown.rect)
        with marks.crisp(self._painter):
            self._painter.setBrush(Qt.BrushStyle.NoBrush)
            for colour, rects in by_colour.items():
                self._painter.setPen(QPen(QColor(colour), 1))
                self._painter.drawRects(rects)

    def _wait(self, shown: _Shown, wait: Wait) -> None:
        """A dotted line through the idle time. In the row of a die or a setter, a line under other bars."""
        painter, look, rect = self._painter, self._look, shown.rect
        left, right = (
            max(self._frame.x_of(wait.since), self._frame.left) + 2,
            min(rect.left(), self._frame.width) - 2,
        )
        if right <= left:
            return
        if self._board.rows_by is not RowsBy.MACHINE:
            painter.fillRect(QRectF(round(left), rect.bottom() + 0.5, round(right - left), 1), look.warning)
            return
        y = round(rect.center().y()) + 0.5
        if right - left >= _SIGN - 3:
            marks.wait_sign(painter, right - 4, y, look.warning)
            right -= _SIGN - 2
            if (width := look.width_of(str(wait), small=True)) + 12 < right - left:
                place = QRectF(right - width, rect.top(), width, rect.height())
                marks.write(painter, place, str(wait), look.small, look.warning)
                right -= width + 4
        if right > left:
            painter.setPen(QPen(look.warning, 1.5, Qt.PenStyle.DotLine))
            painter.drawLine(QLineF(left, y, right, y))

    def _die_away(self, row: int) -> None:
        look = self._look
        for period in self._board.lanes[row].away:
            if seen := period.shared_with(self._frame.visible_time):
                rect = bar_rect(self._frame, row, seen)
                self._painter.fillRect(rect, look.tint(look.warning, 0.18))
                marks.outline(self._painter, rect, look.warning, 1.3, dashed=True)
                marks.write(self._painter, rect.adjusted(4, 0, -2, 0), tr("Away"), look.font, look.text)

    def _die_held(self, shown: _Shown) -> None:
        held = bar_rect(self._frame, shown.row, shown.bar.taken)
        held.setRight(shown.rect.left())
        self._painter.fillRect(marks.middle_strip(held), shown.paint.edge)

    def _edges(self, shown: _Shown) -> None:
        """Teeth along the bottom where it is overdue, a line along the top where it is pinned."""
        frame, row, whole = self._frame, shown.row, shown.rect & self._frame.body
        for timed in shown.bar.parts:
            for period in timed.overdue_periods:
                if not (part := bar_rect(frame, row, period) & whole).isEmpty():
                    marks.teeth(self._painter, part, self._alarm.late)
            for period in timed.pinned_periods:
                part = bar_rect(frame, row, period) & whole
                self._painter.fillRect(
                    QRectF(part.left(), part.top() - 0.5, part.width(), 2.5), shown.paint.ink
                )
        if shown.bar.violations:
            marks.outline(self._painter, shown.rect, self._look.late, 2)

    @cached_property
    def _alarm(self) -> Look:
        """Bars are light in either theme, so signs on them keep a dark red."""
        if self._look.plain_bars:
            return self._look
        return replace(self._look, late=QColor("#c0271e"), ground=QColor("white"))

    def _has_room_for_name(self, shown: _Shown) -> bool:
        least, rect = self._look.tiny_letters.size, shown.rect
        return rect.width() >= least or self._frame.x_of(shown.free_until) - rect.left() >= least

    def _label(self, shown: _Shown) -> None:
        """The name and then the signs, kept in view while the bar scrolls under the rows' names."""
        bar, rect = shown.bar, shown.rect
        room = self._room_for_label(shown)
        if room.right <= room.edge:
            return
        signs_width = _SIGN * (bool(bar.violations) + bar.late + bar.pinned)
        left, width = self._name(shown, room, signs_width)
        if not signs_width:
            return
        x, y = left + width + 9, rect.center().y()
        if x + signs_width - _SIGN + 5 > room.right:
            # With no room beside the name, the signs sit on the first corner: names differ at their ends.
            x = room.edge + 5
            if width and left < room.edge + _SIGN:
                y = rect.top() + 2
        self._signs(bar, x, y, shown.paint.ink)

    def _name(self, shown: _Shown, room: _Room, signs_width: int) -> tuple[float, float]:
        """Writes it where it reads best, and returns its left end and its width."""
        look, rect, name = self._look, shown.rect, shown.bar.label
        if (
            self._board.rows_by is not RowsBy.MACHINE
            and room.left + look.width_of(name, small=True) > room.right
        ):
            name = shown.bar.run.machine
        letters, width = look.letters, look.letters.width_of(name)
        if room.left + width + signs_width > room.right:
            letters, width = look.small_letters, look.small_letters.width_of(name)
        if room.left + width <= room.right:
            letters.write(self._painter, room.left, rect.center().y(), name, shown.paint.ink)
            return room.left, width
        if self._free_after(shown) > width + 4:
            letters.write(self._painter, rect.right() + 3, rect.center().y(), name, look.text)
            return rect.right() + 3, width
        return self._squeezed_name(shown, room, name)

    def _squeezed_name(self, shown: _Shown, room: _Room, name: str) -> tuple[float, float]:
        rect, middle = shown.rect, shown.rect.center().y()
        caption = squeezed(
            self._look, name, self._board.short_names, room.right - room.edge - 1, rect.height()
        )
        if caption is None:
            return room.left, 0
        left = max(room.edge + 1, min(room.left, room.right - caption.width - 1))
        if left < room.left - _INSET:
            # The name matters more than the changeover's hatching, so it covers the middle of it.
            behind = QRectF(left, middle - caption.height / 2 + 1, caption.width, caption.height - 2)
            self._painter.fillRect(behind & rect.adjusted(0, 0, -0.5, 0), shown.paint.fill)
        caption.paint(self._painter, left, middle, shown.paint.ink)
        return left, caption.width

    def _room_for_label(self, shown: _Shown) -> _Room:
        frame, bar, rect = self._frame, shown.bar, shown.rect
        edge, right = max(rect.left(), frame.left), min(rect.right(), frame.width)
        begins, now = bar.period.start_minute, self._board.problem.now
        # Clear of the veil over the past, if that leaves room.
        if begins < now < bar.period.end_minute and right - frame.x_of(now) > 4 * self._look.line:
            begins, edge = now, max(edge, frame.x_of(now) + 2)
        left = edge
        for changeover in bar.changeovers:
            if changeover.start_minute <= begins:
                left = max(left, frame.x_of(changeover.end_minute))
        if bar.carried_over and rect.width() > _SIGN:
            marks.carried_sign(self._painter, rect.left() + 7, rect.center().y(), shown.paint.ink)
            left = max(left, rect.left() + _SIGN - 2)
        return _Room(edge, left + _INSET, right)

    def _signs(self, bar: Bar, x: float, y: float, ink: QColor) -> None:
        if bar.violations:
            marks.broken_sign(self._painter, x, y, self._alarm)
            x += _SIGN
        if bar.late:
            marks.late_sign(self._painter, x, y, self._alarm)
            x += _SIGN
        if bar.pinned:
            marks.pin_sign(self._painter, x, y + 1, ink)

    def _free_after(self, shown: _Shown) -> float:
        end, until = shown.bar.period.end_minute, shown.free_until
        for run in self._other.get(shown.bar.run.machine, ()):
            if run.end_minute > end:
                until = min(until, max(run.start_minute, end))
        return min(self._frame.x_of(until), self._frame.body.right()) - shown.rect.right()

    def _unheld_pins(self, row: int) -> None:
        """Pins with no run on them, as before a solve."""
        painter, board, look = self._painter, self._board, self._look
        if not (pins := board.pins(row)):
            return
        for pin in outside(pins, (bar.run for bar in board.bars(row))):
            if not board.is_open_during(row, period_of(pin)) and board.problem.by_hour:
                continue
            rect = bar_rect(self._frame, row, period_of(pin))
            is_broken = board.planned and pin.end_minute > board.problem.now
            painter.fillRect(rect, translucent(look.product(board.problem, pin.product), 0.3))
            marks.outline(painter, rect, look.late if is_broken else look.muted, 1.3, dashed=True)
            marks.pin_sign(painter, rect.left() + 8, rect.center().y(), look.text)
            marks.write(painter, rect.adjusted(_SIGN + 3, 0, -2, 0), pin.product, look.font, look.text)
