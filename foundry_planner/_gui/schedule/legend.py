"""The key to the schedule's signs. It names only those that the plan uses."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.closed_time import closed_time_of
from foundry_planner._gui.schedule.lanes import RowsBy
from foundry_planner._gui.schedule.look import Look
from foundry_planner._text import tr

_SAMPLE, _GAP = 16, 14


@dataclass(frozen=True)
class Key:
    """This is one entry of a legend: its words, and how to paint its sample."""

    text: str
    paint: Callable[[QPainter, QRectF], None]


def swatch(text: str, colour: QColor, look: Look) -> Key:
    def paint(painter: QPainter, rect: QRectF) -> None:
        painter.fillRect(rect, colour)
        marks.outline(painter, rect, look.tint(look.text, 0.5), 0.6)

    return Key(text, paint)


def sign(text: str, paint: Callable[[QPainter, float, float], None]) -> Key:
    return Key(text, lambda painter, rect: paint(painter, rect.center().x(), rect.center().y()))


def schedule_keys(
    board: Board, look: Look, *, due_days: bool = False, differences: bool = False
) -> list[Key]:
    def changeover(painter: QPainter, rect: QRectF) -> None:
        marks.hatch(painter, rect, look.text)
        marks.outline(painter, rect, look.muted, 0.8)

    keys = [] if board.rows_by is RowsBy.SETTER else [Key(tr("Changeover"), changeover)]
    if differences:
        keys += [
            Key(tr("Differs"), lambda painter, rect: marks.outline(painter, rect, look.accent, 2)),
            Key(
                tr("Only in the other plan"),
                lambda p, rect: marks.outline(p, rect, look.accent, 1, dashed=True),
            ),
        ]
    if any(closed_time_of(board.problem).of_machines):
        keys.append(
            swatch(tr("Closed time") if board.problem.by_hour else tr("Closed shifts"), look.closed, look)
        )
    if board.problem.by_hour:
        keys += _hour_keys(board, look)
    if any(machine.mounted for machine in board.machines):
        keys.append(sign(tr("Carried over"), lambda p, x, y: marks.carried_sign(p, x, y, look.text)))
    if board.problem.pins:
        keys.append(sign(tr("Pinned"), lambda p, x, y: marks.pin_sign(p, x, y, look.text)))
    if board.late_orders:
        keys += [
            sign(tr("Late order"), lambda p, x, y: marks.late_sign(p, x, y, look)),
            Key(tr("Made after the due day"), lambda painter, rect: marks.teeth(painter, rect, look.late)),
        ]
    if board.violations:
        keys.append(sign(tr("Broken rule"), lambda p, x, y: marks.broken_sign(p, x, y, look)))
    if due_days:
        keys.append(sign(tr("Due day"), lambda p, x, y: marks.due_sign(p, x, y, look.accent)))
    if board.planned and board.has_repeated_colours and not look.plain_bars:
        keys.append(_stripe_key(look))
    return keys


def _stripe_key(look: Look) -> Key:
    def paint(painter: QPainter, rect: QRectF) -> None:
        painter.fillRect(marks.bottom_strip(rect), look.muted)
        marks.outline(painter, rect, look.muted, 0.8)

    return Key(tr("Same colour, other product"), paint)


def _hour_keys(board: Board, look: Look) -> list[Key]:
    problem, keys = board.problem, []
    has_shared = problem.changeovers_at_once or problem.changeovers_per_day or problem.melt
    if has_shared or any(product.dies for product in problem.products):
        keys.append(sign(tr("Waits"), lambda p, x, y: marks.wait_sign(p, x, y, look.warning)))
    if board.rows_by is RowsBy.DIE:
        text = tr("Kept on an idle machine")
        keys.append(Key(text, lambda painter, rect: painter.fillRect(marks.middle_strip(rect), look.muted)))
    return keys


def paint_keys(painter: QPainter, rect: QRectF, keys: Sequence[Key], look: Look) -> float:
    """As many as fit on one line, from the left. Returns where they end."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    metrics, x = QFontMetricsF(look.small), rect.left()
    for key in keys:
        width = min(metrics.horizontalAdvance(key.text), 14 * look.line)
        if x + _SAMPLE + 4 + width > rect.right():
            marks.write(painter, QRectF(x, rect.top(), _GAP, rect.height()), "…", look.small, look.muted)
            return rect.right()
        key.paint(painter, QRectF(x, rect.center().y() - 5, _SAMPLE, 10))
        x += _SAMPLE + 4
        marks.write(painter, QRectF(x, rect.top(), width, rect.height()), key.text, look.small, look.muted)
        x += width + _GAP
    return x
