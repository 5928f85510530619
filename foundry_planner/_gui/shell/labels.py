"""Labels that never take a name for markup, in colours that follow the theme."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel

from foundry_planner._gui import theme


class Label(QLabel):
    """A line of plain text. With `elide` it gives way when there is no room, and its tooltip has it all."""

    def __init__(
        self,
        text: str = "",
        *,
        ink: Callable[[], QColor] = theme.text,
        scale: float = 1.0,
        bold: bool = False,
        wrap: bool = False,
        elide: bool = False,
    ) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
        self._elide = elide
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * scale)
        font.setBold(bold)
        self.setFont(font)
        self.say(text, ink)

    def say(self, text: str, ink: Callable[[], QColor] | None = None) -> None:
        if ink:
            self._ink = ink
        self.setText(text)
        if self._elide:
            self.setToolTip(theme.plain_tip(text))
        self.update()

    def minimumSizeHint(self) -> QSize:
        size = super().minimumSizeHint()
        return QSize(0, size.height()) if self._elide else size

    def paintEvent(self, event: QPaintEvent) -> None:
        text, flags = self.text(), self.alignment().value
        if self._elide:
            text = self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, self.width() + 1)
        if self.wordWrap():
            flags |= Qt.TextFlag.TextWordWrap.value
        with QPainter(self) as painter:
            faded = theme.mix(theme.background(), theme.text(), 0.38)
            painter.setPen(self._ink() if self.isEnabled() else faded)
            painter.drawText(self.contentsRect(), flags, text)


def menu_text(name: str) -> str:
    """A name for a menu or a button, where a lone ampersand would mark a key."""
    return name.replace("&", "&&")
