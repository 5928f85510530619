"""Line icons, drawn in whatever colour the theme calls for."""

from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from foundry_planner._gui import theme

_RING = "M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0"
_SHEET = "M6 3h8l5 5v13H6zM14 3v5h5"
# Paths on a grid of 24 by 24.
_PATHS = {
    "new": _SHEET + "M12.5 11.5v6M9.5 14.5h6",
    "sheet": _SHEET + "M9 12h7v6H9zM9 15h7M12 12v6",
    "open": "M3 19V5h6l2 2.5h8V11M3 19l3-8h16l-3 8z",
    "save": "M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-7h8v7",
    "export": "M17 9V7l-4-4H4v18h13v-2M10 14h12M19 11l3 3l-3 3",
    "print": "M7 8V3h10v5M7 17H3V8h18v9h-4M7 13h10v8H7z",
    "undo": "M8 5L4 9l4 4M4 9h11a5 5 0 0 1 0 10h-5",
    "redo": "M16 5l4 4l-4 4M20 9H9a5 5 0 0 0 0 10h5",
    "solve": "M7 4.5v15L19.5 12z",
    "stop": "M6 6h12v12H6z",
    "replan": "M4 5h16v15H4zM4 9.5h16M8 3v4M16 3v4M8.5 15h7M13 12.5l2.5 2.5l-2.5 2.5",
    "promise": "M3 4h18v13H11l-5 4v-4H3zM9.7 8.6a2.3 2.3 0 1 1 2.3 2.4v1M12 14.2v.2",
    "schedule": "M3 5h9v3H3zM8 10.5h13v3H8zM5 16h10v3H5z",
    "close": "M7 7l10 10M17 7L7 17",
    "down": "M7 10l5 5l5-5",
    "good": _RING + "M7.8 12.3l3 3l5.5-6",
    "info": _RING + "M12 11v5.5M12 7.6v.2",
    "waiting": _RING + "M12 7v5l3.5 2",
    "warning": "M12 3.5L22 20.5H2zM12 10v4.5M12 17.5v.2",
    "fault": _RING + "M9 9l6 6M15 9l-6 6",
    "remedy": "M9 17c0-3-3-4-3-8a6 6 0 0 1 12 0c0 4-3 5-3 8zM10 20.5h4",
}


def icon(name: str, colour: QColor | None = None) -> QIcon:
    ink = colour or theme.mix(theme.background(), theme.text(), 0.82)
    return _drawn(name, ink.name(), theme.mix(theme.background(), theme.text(), 0.33).name())


@lru_cache(maxsize=128)
def _drawn(name: str, ink: str, disabled_ink: str) -> QIcon:
    drawn = QIcon()
    for mode, colour in ((QIcon.Mode.Normal, ink), (QIcon.Mode.Disabled, disabled_ink)):
        renderer = QSvgRenderer(
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="{_PATHS[name]}" '
            f'fill="none" stroke="{colour}" stroke-width="1.6" stroke-linecap="round" '
            'stroke-linejoin="round"/></svg>'.encode()
        )
        for size in (16, 24, 32, 64):
            pixmap = QPixmap(size, size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                renderer.render(painter)
            drawn.addPixmap(pixmap, mode)
    return drawn
