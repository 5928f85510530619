"""Colours that carry meaning. Ask for them when painting: they follow the light or dark palette."""

import html
from functools import lru_cache

from PySide6.QtGui import QColor, QGuiApplication, QPalette

_Role = QPalette.ColorRole

# Neighbours differ in lightness as well as hue, so a stack of them reads for the colour-blind too.
_DEPARTMENTS = (
    ("#3f76b5", "#6aa1e0"),
    ("#e3a23f", "#e6b15c"),
    ("#3f9c8c", "#55b5a5"),
    ("#a98ad0", "#b79fdb"),
    ("#7b6a58", "#a8947e"),
    ("#8fc4e3", "#a9d3ec"),
    ("#8a9a3b", "#a9b95c"),
    ("#d98cab", "#e0a3bc"),
)


def is_dark() -> bool:
    return background().lightness() < text().lightness()


def background() -> QColor:
    """Of tables and charts."""
    return QGuiApplication.palette().color(_Role.Base)


def text() -> QColor:
    return QGuiApplication.palette().color(_Role.Text)


def muted() -> QColor:
    """Text of the second rank."""
    return mix(background(), text(), 0.64)


def grid() -> QColor:
    return mix(background(), text(), 0.13)


def closed() -> QColor:
    """The ground of a closed day."""
    return mix(background(), text(), 0.09)


def accent() -> QColor:
    return _by_theme("#1f66c1", "#6fb0ff")


def late() -> QColor:
    """Late work and broken rules."""
    return _by_theme("#c0271e", "#ff8a80")


def warning() -> QColor:
    return _by_theme("#9a5b00", "#f0b95a")


def good() -> QColor:
    return _by_theme("#1b7339", "#72d28f")


def on_product() -> QColor:
    """Text on a product's colour, which is light in either theme."""
    return QColor("#1b1f24")


def department(index: int) -> QColor:
    return _by_theme(*_DEPARTMENTS[index % len(_DEPARTMENTS)])


def mix(ground: QColor, colour: QColor, amount: float) -> QColor:
    """`ground` tinted with that much of `colour`, from 0 to 1."""
    return QColor(_mixed(ground.rgb(), colour.rgb(), amount))


@lru_cache(maxsize=4096)
def _mixed(ground: int, colour: int, amount: float) -> int:
    """A frame of the schedule mixes hundreds of colours, and the same ones every time."""
    ends = ((ground >> shift & 255, colour >> shift & 255, shift) for shift in (16, 8, 0))
    return sum(round(start + (end - start) * amount) << shift for start, end, shift in ends)


def plain_tip(words: str) -> str:
    """A tooltip that shows the words as they are. Qt would take a name like `<b>x</b>` for markup."""
    return f"<p style='white-space:pre-wrap'>{html.escape(words)}</p>" if words else ""


def _by_theme(light: str, dark: str) -> QColor:
    return QColor(dark if is_dark() else light)
