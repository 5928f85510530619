"""What is painted over the schedule on screen only: the selection, differences and notes."""

import html
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from PySide6.QtCore import QPointF, QRect, QRectF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QHelpEvent, QPainter, QPen
from PySide6.QtWidgets import QToolTip, QWidget

from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.bar import Bar
from foundry_planner._gui.schedule.bars import bar_rect
from foundry_planner._gui.schedule.board import Board, Stretch
from foundry_planner._gui.schedule.captions import squeezed
from foundry_planner._gui.schedule.closed_time import gaps_in
from foundry_planner._gui.schedule.frame import Frame
from foundry_planner._gui.schedule.look import Look, translucent
from foundry_planner._gui.schedule.wording import Line
from foundry_planner._model.plan import Run
from foundry_planner._model.spans import outside, period_of
from foundry_planner._model.timing import Period

_PAD, _LEADING = 8, 2
_LONGEST_LINE = 76
"""In letters."""


def paint_outlines(
    painter: QPainter, frame: Frame, stretches: Iterable[Stretch], colour: QColor, *, dashed: bool = False
) -> None:
    rows = frame.visible_rows
    # Dashes are worked out along the whole of a line, however little of it is in view.
    near = frame.body.adjusted(-9, -9, 9, 9)
    for row, period in stretches:
        if row in rows and period.shared_with(frame.visible_time):
            rect = bar_rect(frame, row, period).adjusted(-0.5, -0.5, 0.5, 0.5) & near
            marks.outline(painter, rect, colour, 1.2 if dashed else 2, dashed=dashed)


def paint_differences(
    painter: QPainter,
    board: Board,
    frame: Frame,
    look: Look,
    other: Mapping[str, Sequence[Run]],
    *,
    fade: bool,
) -> None:
    """Time that differs is outlined. With `fade`, what both plans share steps back."""
    veil = translucent(look.ground, 0.5)
    for row in frame.stale_rows:
        bars = board.bars(row)
        shared, changed = _compared(
            [bar for bar in bars if bar.period.shared_with(frame.visible_time)], other
        )
        with marks.crisp(painter):
            for period in shared if fade else ():
                painter.fillRect(bar_rect(frame, row, period).adjusted(-0.5, -0.5, 0.5, 0.5), veil)
        paint_outlines(painter, frame, [Stretch(row, period) for period in changed], look.accent)
        ours = [bar.run for bar in bars]
        moved = [run for run in other.get(board.machine_at(row) or "", ()) if run not in ours]
        for gone in outside(moved, ours) if moved else ():
            paint_outlines(painter, frame, [Stretch(row, period_of(gone))], look.accent, dashed=True)
            rect = bar_rect(frame, row, period_of(gone)).adjusted(4, 0, -2, 0)
            if caption := squeezed(look, gone.product, board.short_names, rect.width(), rect.height()):
                caption.paint(painter, rect.left(), rect.center().y(), look.accent)


def _compared(bars: Iterable[Bar], other: Mapping[str, Sequence[Run]]) -> tuple[list[Period], list[Period]]:
    """The periods of the bars in which the other plan has the same product, and those in which it has not."""
    shared: list[Period] = []
    changed: list[Period] = []
    for bar in bars:
        theirs = [period_of(run) for run in other.get(bar.run.machine, ()) if run.product == bar.run.product]
        differing = gaps_in(bar.period, theirs)
        changed += differing
        shared += gaps_in(bar.period, differing)
    return shared, changed


def note_rect(area: QRectF, near: QPointF | None, lines: Sequence[Line], look: Look) -> QRectF:
    """A card lies beside a point, clear of its row; with no point, in the bottom corner."""
    lines = _wrapped(lines)
    widest = max(
        QFontMetricsF(font).horizontalAdvance(line.text)
        for font, line in zip(_fonts_of(lines, look), lines, strict=True)
    )
    card = QRectF(0, 0, min(widest + 2 * _PAD, area.width() - 4), len(lines) * (look.line + _LEADING) + _PAD)
    if near is None:
        card.moveBottomRight(area.bottomRight() - QPointF(_PAD, _PAD))
    else:
        below = near.y() + 2 * look.line
        top = below if below + card.height() < area.bottom() else near.y() - 2 * look.line - card.height()
        card.moveTo(max(2.0, min(near.x() + 16, area.right() - card.width() - 2)), max(2.0, top))
    return card


def _wrapped(lines: Sequence[Line]) -> list[Line]:
    """One long sentence would widen the card over half of the schedule."""
    return [Line(part, line.tone) for line in lines for part in _parts_of(line.text)]


@lru_cache(maxsize=256)
def _parts_of(text: str) -> list[str]:
    return textwrap.wrap(text, _LONGEST_LINE, subsequent_indent="   ", break_on_hyphens=False) or [""]


def _fonts_of(lines: Sequence[Line], look: Look) -> list[QFont]:
    return [look.font if index or len(lines) == 1 else look.bold for index in range(len(lines))]


def paint_note(painter: QPainter, card: QRectF, lines: Sequence[Line], look: Look) -> None:
    lines, step = _wrapped(lines), look.line + _LEADING
    painter.setPen(QPen(look.tint(look.text, 0.45), 1))
    painter.setBrush(look.tint(look.text, 0.03))
    painter.drawRoundedRect(card, 4, 4)
    for index, (font, line) in enumerate(zip(_fonts_of(lines, look), lines, strict=True)):
        rect = QRectF(card.left() + _PAD, card.top() + _PAD / 2 + index * step, card.width() - 2 * _PAD, step)
        colour = {"plain": look.text, "good": look.good, "bad": look.late, "faint": look.muted}[line.tone]
        marks.write(painter, rect, line.text, font, colour)


def show_tooltip(event: QHelpEvent, widget: QWidget, lines: Sequence[Line]) -> None:
    """Names are escaped. Bad news is bold, since a tooltip has a ground of its own that no colour suits."""
    shown = (
        f"<b>{html.escape(line.text)}</b>" if not index or line.tone == "bad" else html.escape(line.text)
        for index, line in enumerate(lines)
    )
    text = f"<p style='white-space:pre'>{'<br>'.join(shown)}</p>" if lines else ""
    # It goes once the pointer moves on, rather than stay over a bar that it does not describe.
    QToolTip.showText(event.globalPos(), text, widget, QRect(event.x() - 12, event.y() - 8, 24, 16))
