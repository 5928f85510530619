"""The panel beside the tabs: Problems, and under them the selection.

Problems stand on top so that the list keeps still while a click in it changes the selection.
"""

from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.document import Document
from foundry_planner._gui.shell.details import Details
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.problems import Problems
from foundry_planner._text import tr


class SidePanel(QWidget):
    """Shares its height between the Problems list and the selection's details."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.problems, self.details = Problems(document), Details(document)
        self._headings = [Label(title, bold=True) for title in (tr("Problems"), tr("Selection"))]
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(0)
        for heading, body in zip(self._headings, (self.problems, self.details), strict=True):
            heading.setContentsMargins(10, 8, 10, 3)
            body.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
            self._layout.addWidget(heading)
            self._layout.addWidget(body, 1)
        self.setMinimumWidth(self.fontMetrics().height() * 16)
        self.problems.listed.connect(self._share_height)
        document.selection_changed.connect(self._share_height)

    def toggle(self) -> None:
        self.setHidden(not self.isHidden())

    def go_to_problems(self) -> None:
        self.show()
        self.problems.setFocus()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_height()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.background())
            painter.fillRect(0, self._headings[1].y(), self.width(), 1, theme.grid())

    def _share_height(self) -> None:
        """Problems take what they need, but leave up to half for the selection."""
        room = max(2, self.height() - 2 * self._headings[0].sizeHint().height())
        wanted = sum(map(self.problems.sizeHintForRow, range(self.problems.count()))) + 10
        top = min(wanted, max(room // 2, room - self.details.wanted_height()))
        self._layout.setStretchFactor(self.problems, top)
        self._layout.setStretchFactor(self.details, room - top)
        self.update()
