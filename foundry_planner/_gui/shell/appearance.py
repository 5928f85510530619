"""The light and dark palettes, and the choice between them."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from foundry_planner._gui.shell import preferences

_Role = QPalette.ColorRole
_SCHEMES = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}

# (light, dark)
_COLOURS = {
    (_Role.Window,): ("#f3f4f6", "#272b31"),
    (_Role.Base, _Role.ToolTipBase): ("#ffffff", "#1b1e23"),
    (_Role.AlternateBase,): ("#f7f8fa", "#21252b"),
    (_Role.Button,): ("#f8f9fa", "#353a42"),
    (_Role.Text, _Role.WindowText, _Role.ButtonText, _Role.ToolTipText): ("#1b1f24", "#e6e8eb"),
    (_Role.PlaceholderText,): ("#6d737c", "#969ca5"),
    (_Role.Highlight, _Role.Accent): ("#1f66c1", "#3574c9"),
    (_Role.HighlightedText,): ("#ffffff", "#ffffff"),
    (_Role.Link,): ("#1f66c1", "#6fb0ff"),
    (_Role.Mid,): ("#d3d6db", "#444a54"),
}
_DISABLED_TEXT = ("#a0a5ad", "#6f757e")
_DARK_BOX = "#565d68"


def follow_appearance() -> None:
    # Fusion draws from the palette alone, so the window looks the same on every system.
    QApplication.setStyle("Fusion")
    QApplication.styleHints().colorSchemeChanged.connect(_set_palette)
    choose_appearance(preferences.recall("appearance", ""))


def choose_appearance(name: str) -> None:
    """The name is "light", "dark", or empty to follow the system."""
    preferences.remember("appearance", name)
    QApplication.styleHints().setColorScheme(_SCHEMES.get(name, Qt.ColorScheme.Unknown))
    _set_palette()


def _set_palette() -> None:
    # Not every platform lets the scheme be set, so the choice is looked at first.
    scheme = _SCHEMES.get(preferences.recall("appearance", ""), QApplication.styleHints().colorScheme())
    dark = scheme == Qt.ColorScheme.Dark
    palette = QPalette(QColor(_COLOURS[_Role.Button,][dark]), QColor(_COLOURS[_Role.Window,][dark]))
    for roles, colours in _COLOURS.items():
        for role in roles:
            palette.setColor(role, QColor(colours[dark]))
    for role in (_Role.Text, _Role.WindowText, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED_TEXT[dark]))
    palette.setColor(QPalette.ColorGroup.Disabled, _Role.Base, palette.color(_Role.Window))
    QApplication.setPalette(palette)
    # Fusion outlines a box in a shade darker than the window, which cannot be seen in the dark.
    if dark:
        palette.setColor(_Role.Base, QColor(_DARK_BOX))
    for kind in ("QCheckBox", "QRadioButton"):
        QApplication.setPalette(palette, kind)  # type: ignore[arg-type]
