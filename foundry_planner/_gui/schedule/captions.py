"""Fitting a name into a bar that is too short for it in the usual type."""

from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter

from foundry_planner._gui.schedule.lettering import Lettering
from foundry_planner._gui.schedule.look import Look
from foundry_planner._gui.schedule.short_names import ShortNames, halves_of


class Caption(NamedTuple):
    """This is a name, or the telling part of one, as it is written on a bar."""

    lines: tuple[str, ...]
    lettering: Lettering
    is_upright: bool = False
    """It reads from the bottom up."""

    @property
    def width(self) -> float:
        return self._across if self.is_upright else self._along

    @property
    def height(self) -> float:
        return self._along if self.is_upright else self._across

    @property
    def _along(self) -> float:
        return max(map(self.lettering.width_of, self.lines))

    @property
    def _across(self) -> float:
        return len(self.lines) * self.lettering.size

    def paint(self, painter: QPainter, left: float, middle: float, ink: QColor) -> None:
        if self.is_upright:
            painter.save()
            painter.translate(QPointF(round(left + self.width / 2), round(middle + self.height / 2)))
            painter.rotate(-90)
            self._replace(is_upright=False).paint(painter, 0, 0, ink)
            painter.restore()
            return
        for place, line in enumerate(self.lines):
            below = (place - (len(self.lines) - 1) / 2) * self.lettering.size
            self.lettering.write(painter, left, middle + below, line, ink)


def squeezed(look: Look, name: str, among: ShortNames, width: float, height: float) -> Caption | None:
    """The whole name if it can be had, or else a part that no other name has. None is better than a stub."""
    for caption in _captions(look.small_letters, look.tiny_letters, name, among):
        if caption.width <= width and caption.height <= height:
            return caption.caption
    return None


class _Measured(NamedTuple):
    """This is a caption with its size, which a frame asks for hundreds of times."""

    caption: Caption
    width: float
    height: float


@lru_cache(maxsize=4096)
def _captions(small: Lettering, tiny: Lettering, name: str, among: ShortNames) -> list[_Measured]:
    """The best comes first."""

    def on_two_lines(lettering: Lettering) -> list[Caption]:
        captions = (Caption(halves, lettering) for halves in halves_of(name))
        return sorted(captions, key=lambda caption: caption.width)[:1]

    captions = [
        *(Caption((name,), lettering) for lettering in (small, tiny)),
        *(Caption((name,), lettering, is_upright=True) for lettering in (small, tiny)),
        *on_two_lines(small),
        *on_two_lines(tiny),
        *(Caption((part,), lettering) for part in among.of(name) for lettering in (small, tiny)),
    ]
    return [_Measured(caption, caption.width, caption.height) for caption in captions]
