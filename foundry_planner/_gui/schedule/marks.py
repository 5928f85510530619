"""The schedule's signs. Each has a shape of its own, so none rests on colour alone."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetricsF, QImage, QPainter, QPen, QPolygonF

from foundry_planner._gui.schedule.look import Look

LEFT = (Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter).value
RIGHT = (Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter).value
CENTRE = Qt.AlignmentFlag.AlignCenter.value
_WIDEST_LETTER = 1.2
"""Of the font's size."""
_ONE_LINE = Qt.TextFlag.TextSingleLine.value | Qt.TextFlag.TextDontClip.value


@contextmanager
def clip(painter: QPainter, rect: QRectF) -> Iterator[None]:
    painter.save()
    try:
        painter.setClipRect(rect, Qt.ClipOperation.IntersectClip)
        yield
    finally:
        painter.restore()


@contextmanager
def crisp(painter: QPainter) -> Iterator[None]:
    """Upright rectangles need no smoothing, and are painted several times faster without it."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    try:
        yield
    finally:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)


def write(painter: QPainter, rect: QRectF, text: str, font: QFont, colour: QColor, align: int = LEFT) -> None:
    """One line. What does not fit is cut in the middle, since names tend to differ at their ends."""
    surely_fits = 0 < len(text) * font.pixelSize() * _WIDEST_LETTER < rect.width()
    if not surely_fits:
        text = QFontMetricsF(font).elidedText(text, Qt.TextElideMode.ElideMiddle, rect.width() + 1)
    painter.setFont(font)
    painter.setPen(colour)
    painter.drawText(rect, align | _ONE_LINE, text)


def rule(painter: QPainter, x: float, y: float, width: float, height: float, colour: QColor) -> None:
    """A line that stays sharp at a fractional position."""
    painter.fillRect(QRectF(round(x), round(y), width, height), colour)


def outline(painter: QPainter, rect: QRectF, colour: QColor, width: float, *, dashed: bool = False) -> None:
    painter.setPen(QPen(colour, width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(rect, 2, 2)


def hatch(painter: QPainter, rect: QRectF, colour: QColor) -> None:
    """Drawn line by line: Qt's pattern brushes turn to grey mist at a printer's resolution."""
    painter.setPen(QPen(colour, 0.9))
    painter.translate(rect.bottomLeft())
    painter.drawLines(_hatching(round(rect.width(), 2), round(rect.height(), 2)))
    painter.translate(-rect.bottomLeft())


@lru_cache(maxsize=64)
def _hatching(width: float, height: float) -> list[QLineF]:
    """From the bottom left corner."""
    lines = [QLineF(width, -height, width, 0)]
    for offset in range(2 - int(height), int(width), 4):
        start, end = max(0, -offset), min(height, width - offset)
        lines.append(QLineF(offset + start, -start, offset + end, -end))
    return lines


def quick_hatch(painter: QPainter, rect: QRectF, colour: QColor) -> None:
    """As `hatch`, from a tile of pixels, for the hundreds of changeovers that a screen may show."""
    painter.setBrushOrigin(rect.topLeft().toPoint())
    painter.fillRect(rect, _hatch_tile(colour.rgb(), painter.device().devicePixelRatioF()))
    painter.fillRect(QRectF(rect.right() - 1, rect.top(), 1, rect.height()), colour)


@lru_cache(maxsize=128)
def _hatch_tile(colour: int, pixel_ratio: float) -> QBrush:
    step = round(4 * pixel_ratio)
    size = 8 * step
    tile = QImage(size, size, QImage.Format.Format_ARGB32_Premultiplied)
    tile.fill(Qt.GlobalColor.transparent)
    with QPainter(tile) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(colour), 0.9 * pixel_ratio))
        painter.drawLines([QLineF(x - size - 1, size + 1, x + 1, -1) for x in range(0, 2 * size + 1, step)])
    tile.setDevicePixelRatio(pixel_ratio)
    return QBrush(tile)


def middle_strip(rect: QRectF) -> QRectF:
    return QRectF(rect.left(), round(rect.center().y()) - 2, rect.width(), 4)


def bottom_strip(rect: QRectF) -> QRectF:
    return rect.adjusted(0, rect.height() - max(3, min(5, round(rect.height() / 4.5))), 0, 0)


def teeth(painter: QPainter, rect: QRectF, colour: QColor) -> None:
    """A saw edge along the bottom."""
    count = max(1, round(rect.width() / 6))
    step, bottom = rect.width() / count / 2, rect.bottom()
    points = [
        (rect.left() + index * step, bottom - (4.5 if index % 2 else 1)) for index in range(2 * count + 1)
    ]
    _fill(painter, [(rect.left(), bottom), *points, (rect.right(), bottom)], colour)


def late_sign(painter: QPainter, x: float, y: float, look: Look) -> None:
    _fill(painter, [(x, y - 5.5), (x + 6, y + 5), (x - 6, y + 5)], look.late)
    painter.fillRect(QRectF(x - 0.75, y - 2, 1.5, 3.6), look.ground)
    painter.fillRect(QRectF(x - 0.75, y + 2.5, 1.5, 1.5), look.ground)


def broken_sign(painter: QPainter, x: float, y: float, look: Look) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(look.late)
    painter.drawEllipse(QPointF(x, y), 5.5, 5.5)
    painter.setPen(QPen(look.ground, 1.5))
    painter.drawLines([QLineF(x - 2, y - 2, x + 2, y + 2), QLineF(x - 2, y + 2, x + 2, y - 2)])


def pin_sign(painter: QPainter, x: float, y: float, colour: QColor) -> None:
    half = [(0.5, 5.5), (0.6, 1.5), (4, 1.5), (2, -1), (2, -3.5), (3, -5)]
    _fill(
        painter, [(x + dx, y + dy) for dx, dy in half] + [(x - dx, y + dy) for dx, dy in half[::-1]], colour
    )


def carried_sign(painter: QPainter, x: float, y: float, colour: QColor) -> None:
    for left in (x - 4, x):
        _fill(painter, [(left, y - 3.5), (left + 4, y), (left, y + 3.5)], colour)


def wait_sign(painter: QPainter, x: float, y: float, colour: QColor) -> None:
    """An hourglass."""
    _fill(painter, [(x - 4, y - 5), (x + 4, y - 5), (x - 4, y + 5), (x + 4, y + 5)], colour)


def due_sign(painter: QPainter, x: float, y: float, colour: QColor) -> None:
    _fill(painter, [(x, y - 5), (x + 5, y), (x, y + 5), (x - 5, y)], colour)


def arrow_sign(painter: QPainter, x: float, y: float, colour: QColor, *, up: bool) -> None:
    tip = -4.5 if up else 4.5
    _fill(painter, [(x, y + tip), (x + 5, y - tip), (x - 5, y - tip)], colour)


def _fill(painter: QPainter, points: list[tuple[float, float]], colour: QColor) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawPolygon(QPolygonF([QPointF(x, y) for x, y in points]))
