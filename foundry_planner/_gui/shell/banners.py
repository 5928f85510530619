"""Notices above the tabs, which the planner can act on or dismiss."""

from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QPlainTextEdit, QPushButton, QToolButton, QVBoxLayout, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.shell.icons import icon
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import show_in_dialog
from foundry_planner._text import tr

_MOST_LETTERS = 300


class Banners(QWidget):
    """The stack of notices, with at most one on each topic."""

    dismissed = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.shown: dict[str, Banner] = {}
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(8, 6, 8, 0)
        self._layout.setSpacing(4)
        self.hide()

    def post(
        self,
        topic: str,
        sentences: Sequence[object],
        buttons: Mapping[str, Callable[[], object]] | None = None,
    ) -> None:
        self.dismiss(topic)
        if sentences:
            banner = self.shown[topic] = Banner([str(sentence) for sentence in sentences], buttons or {})
            banner.close_button.clicked.connect(lambda: self.dismiss(topic))
            self._layout.addWidget(banner)
            self.show()

    def dismiss(self, topic: str) -> None:
        if banner := self.shown.pop(topic, None):
            banner.hide()
            banner.deleteLater()
            self.setVisible(bool(self.shown))
            self.dismissed.emit(topic)

    def dismiss_all(self) -> None:
        for topic in list(self.shown):
            self.dismiss(topic)


class Banner(QWidget):
    """One notice, with its buttons. A long one is cut short, and can be read in full."""

    def __init__(self, sentences: list[str], buttons: Mapping[str, Callable[[], object]]) -> None:
        super().__init__()
        self.text = " ".join(sentences)
        self._sentences = sentences
        shown = self.text
        if len(shown) > _MOST_LETTERS:
            shown = shown[:_MOST_LETTERS].rsplit(" ", 1)[0] + "…"
            buttons = {tr("Read all"): self._show_all, **buttons}
        self.close_button = QToolButton(autoRaise=True)
        self.close_button.setText(tr("Dismiss"))
        self.close_button.setToolTip(tr("Dismiss"))
        self.close_button.setIcon(icon("close", theme.mix(theme.background(), theme.text(), 0.5)))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(36, 4, 6, 4)
        layout.addWidget(Label(shown, wrap=True), 1)
        for text, run in buttons.items():
            button = QPushButton(text)
            button.clicked.connect(lambda _=False, run=run: run())
            layout.addWidget(button)
        layout.addWidget(self.close_button)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(theme.mix(theme.background(), theme.accent(), 0.35))
            painter.setBrush(theme.mix(theme.background(), theme.accent(), 0.09))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)
            icon("info", theme.accent()).paint(
                painter, 12, 0, 16, self.height(), Qt.AlignmentFlag.AlignCenter
            )

    def _show_all(self) -> None:
        view = QPlainTextEdit(readOnly=True, plainText="\n\n".join(self._sentences))
        show_in_dialog(self.window(), tr("Notices"), view)
