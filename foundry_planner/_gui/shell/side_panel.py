"""The panel beside the tabs: the selection above, and Problems below."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from foundry_planner._gui.document import Document
from foundry_planner._gui.shell.details import Details
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.problems import Problems
from foundry_planner._text import tr


class SidePanel(QSplitter):
    def __init__(self, document: Document) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False)
        self.details, self.problems = Details(document), Problems(document)
        self.addWidget(_section(tr("Selection"), self.details))
        self.addWidget(_section(tr("Problems"), self.problems))
        self.setMinimumWidth(self.fontMetrics().height() * 15)
        self.setSizes([400, 600])

    def toggle(self) -> None:
        self.setHidden(not self.isHidden())

    def go_to_problems(self) -> None:
        self.show()
        self.problems.setFocus()


def _section(title: str, body: QWidget) -> QWidget:
    section, heading = QWidget(), Label(title, bold=True)
    section.setBackgroundRole(QPalette.ColorRole.Base)
    section.setAutoFillBackground(True)
    heading.setContentsMargins(10, 8, 10, 3)
    layout = QVBoxLayout(section)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    layout.addWidget(heading)
    layout.addWidget(body, 1)
    return section
