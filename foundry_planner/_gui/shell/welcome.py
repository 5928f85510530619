"""What the window shows while no month is open."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import (
    QIcon,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QPalette,
    QPen,
    QShortcut,
    QShowEvent,
)
from PySide6.QtWidgets import (
    QAbstractButton,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from foundry_planner._gui import theme
from foundry_planner._gui.shell import preferences
from foundry_planner._gui.shell.files import EXAMPLES, Files
from foundry_planner._gui.shell.icons import icon
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import APPLICATION
from foundry_planner._gui.shell.saving import Saving
from foundry_planner._resources import resource_path
from foundry_planner._text import tr

_COLUMNS = 3
_CARD_WIDTH = 21
"""In heights of a line."""


class Welcome(QScrollArea):
    """Offers the ways to start, the recent files and the examples, each as a card.

    It scrolls, since its height would otherwise be the least of the whole window, also while it is hidden.
    """

    def __init__(self, files: Files, saving: Saving) -> None:
        super().__init__()
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidgetResizable(True)
        start = [
            Card(
                "schedule",
                tr("Start from an order list…"),
                tr(
                    "The export of your ERP, as it is. Choose it, drop it here or paste it with Ctrl+V. "
                    "You are asked only for what it lacks."
                ),
                files.choose_list,
            ),
            Card(
                "open",
                tr("Open a workbook…"),
                tr("Your orders and plant, from Excel or CSV. Or drop the files here."),
                files.choose,
            ),
            Card("new", tr("New empty month"), tr("Type or paste the departments and orders."), files.new),
            Card(
                "sheet",
                tr("Get a template…"),
                tr("A workbook to fill in, with a note on each column."),
                saving.save_template,
            ),
        ]
        examples = [
            Card("schedule", str(example.title), str(example.about), partial(files.open_example, example))
            for example in EXAMPLES
        ]
        recent = [
            Card("sheet", path.name, str(path.parent), partial(files.open, [path]), one_line=True)
            for path in preferences.recent_files()[: 2 * _COLUMNS]
        ]
        self._first = start[0]
        pasting = QShortcut(QKeySequence.StandardKey.Paste, self)
        pasting.activated.connect(files.open_pasted)

        column = QVBoxLayout()
        column.addStretch(2)
        column.addLayout(_masthead())
        for heading, cards in ((tr("Start"), start), (tr("Recent"), recent), (tr("Examples"), examples)):
            if cards:
                column.addSpacing(18)
                column.addWidget(Label(heading, ink=theme.muted, bold=True))
                column.addLayout(_grid_of(cards, 2 if cards is start else _COLUMNS))
        column.addStretch(3)
        page = QWidget()
        layout = QHBoxLayout(page)
        layout.addStretch()
        layout.addLayout(column)
        layout.addStretch()
        self.setWidget(page)

    def showEvent(self, event: QShowEvent) -> None:
        self._first.setFocus()


def _masthead() -> QHBoxLayout:
    logo = QLabel()
    logo.setPixmap(QIcon(str(resource_path("icon.png"))).pixmap(72, 72))
    words = QVBoxLayout()
    words.setSpacing(0)
    words.addWidget(Label(APPLICATION, scale=2.2, bold=True))
    words.addWidget(
        Label(
            tr("The month's orders on your machines, with the fewest changeovers."),
            ink=theme.muted,
            scale=1.15,
        )
    )
    row = QHBoxLayout()
    row.setSpacing(16)
    row.addWidget(logo)
    row.addLayout(words, 1)
    return row


def _grid_of(cards: "list[Card]", columns: int) -> QGridLayout:
    grid = QGridLayout()
    grid.setSpacing(12)
    for at, card in enumerate(cards):
        grid.addWidget(card, *divmod(at, columns))
    for column in range(columns):
        grid.setColumnStretch(column, 1)
    return grid


class Card(QAbstractButton):
    """A large button with a symbol, a title and a few words about it."""

    def __init__(
        self, symbol: str, title: str, about: str, run: Callable[[], object], *, one_line: bool = False
    ) -> None:
        super().__init__(text=title)
        self.setAccessibleDescription(about)
        self._symbol, self._about, self._one_line = symbol, about, one_line
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setShortcut("")  # An ampersand in a file's name marks no key.
        self.clicked.connect(lambda: run())

    def sizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        return QSize(metrics.height() * _CARD_WIDTH, metrics.height() * (2 if self._one_line else 4) + 26)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        lit, metrics = self.underMouse() or self.hasFocus(), self.fontMetrics()
        words = self.rect().adjusted(56, 12, -12, -8)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(theme.accent() if lit else theme.grid(), 1.5 if self.hasFocus() else 1))
            painter.setBrush(theme.mix(theme.background(), theme.accent(), 0.07 if lit else 0))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1.5, 1.5, -1.5, -1.5), 8, 8)
            icon(self._symbol, theme.accent()).paint(painter, QRect(16, 15, 26, 26))
            about = self._about
            if self._one_line:
                about = metrics.elidedText(about, Qt.TextElideMode.ElideMiddle, words.width())
            painter.setPen(theme.muted())
            painter.drawText(words.adjusted(0, metrics.height() + 3, 0, 0), Qt.TextFlag.TextWordWrap, about)
            font = self.font()
            font.setBold(True)
            painter.setFont(font)
            painter.setPen(theme.text())
            title = painter.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideMiddle, words.width())
            painter.drawText(words, Qt.TextFlag.TextSingleLine, title)
