"""The main window. It lays the parts out and wires them together; each does its own work."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QSize, Qt, QTimer, QUrl
from PySide6.QtGui import QCloseEvent, QDesktopServices, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QSplitter, QStackedWidget, QVBoxLayout, QWidget

from foundry_planner._gui.document import Document
from foundry_planner._gui.shell import preferences
from foundry_planner._gui.shell.commands import printing_of
from foundry_planner._gui.shell.headline import Headline
from foundry_planner._gui.shell.menus import Menus
from foundry_planner._gui.shell.parts import WindowParts
from foundry_planner._gui.shell.questions import APPLICATION
from foundry_planner._gui.shell.recovery import Recovery
from foundry_planner._gui.shell.status import StatusBar
from foundry_planner._gui.shell.toolbar import ToolBar
from foundry_planner._gui.shell.welcome import Welcome
from foundry_planner._text import Message, tr

_ROOMY = QSize(1920, 1080)
_MESSAGE_MS = 6000


class MainWindow(WindowParts):
    """The one window of the application."""

    def __init__(self, document: Document, recovery: Recovery) -> None:
        super().__init__(document, recovery)
        self._recovery = recovery
        self.welcome = Welcome(self.files, self.saving)
        self.headline = Headline(document)
        self.status = StatusBar(document, self.planning.solver, self.methods)
        self.menus = Menus(self)
        self.toolbar = ToolBar(self.menus, self.methods)
        self._lay_out()
        self._wire()
        self._restore_layout()
        self._show_state()
        self.setAcceptDrops(True)

    def remember_layout(self) -> None:
        preferences.remember("layout/window", self.saveGeometry())
        if self.document.is_open:
            preferences.remember("layout/side_hidden", int(self.side.isHidden()))
            preferences.remember("layout/across", self._across.saveState())

    def closeEvent(self, event: QCloseEvent) -> None:
        self.commit_typing()
        # A planner who closes in mid-solve is asked only about what was unsaved before it.
        unsaved = self.document.unsaved
        self.planning.solver.stop_and_wait()
        if unsaved and not self.saving.may_discard():
            event.ignore()
            return
        # Quitting closes every window once more, and that must not ask again.
        self.document.undo_stack.setClean()
        self.remember_layout()
        self._recovery.close()
        event.accept()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "menus"):
            self.menus.colour_icons()
        super().changeEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_files(event) and not self.document.busy:
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        # Later, since a question asked during the drop would hold up the program it came from.
        QTimer.singleShot(0, self, partial(self.files.open, _dropped_files(event)))
        event.acceptProposedAction()

    def _lay_out(self) -> None:
        self._across = QSplitter(childrenCollapsible=False)
        self._across.addWidget(self.tabs)
        self._across.addWidget(self.side)
        self._across.setStretchFactor(0, 1)
        self._across.setSizes([1000, self.fontMetrics().height() * 21])
        self._pages = QStackedWidget()
        self._pages.addWidget(self.welcome)
        self._pages.addWidget(self._across)
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.headline)
        layout.addWidget(self.banners)
        layout.addWidget(self._pages, 1)
        self.setCentralWidget(centre)
        self.addToolBar(self.toolbar)
        self.setStatusBar(self.status)

    def _wire(self) -> None:
        self.document.opened.connect(self._start_afresh)
        self.document.busy_changed.connect(self._show_state)
        self.document.undo_stack.cleanChanged.connect(self._show_state)
        # The exported copy is no longer the month on screen.
        self.document.changed.connect(partial(self.banners.dismiss, "export"))
        self.files.noticed.connect(self._show_notices)
        self.saving.saved.connect(self._show_saved)
        self.saving.checked.connect(self._warn_of_faults)
        self.saving.exported.connect(self._show_exported)
        self.tabs.print_wanted.connect(lambda parts, scope: printing_of(self).preview(parts, scope))
        self.planning.compared.connect(self.tabs.show_differences)
        self.planning.refused.connect(self.side.problems.show_refusal)
        self.planning.refused.connect(self.side.go_to_problems)
        self.side.problems.remedy_chosen.connect(self.planning.apply)
        self.side.problems.place_chosen.connect(self.tabs.reveal)

    def _restore_layout(self) -> None:
        if not self.restoreGeometry(preferences.recall("layout/window", QByteArray())):
            room = self.screen().availableSize()
            self.resize(room.boundedTo(_ROOMY) * 0.9)
            if room.height() <= _ROOMY.height():
                self.setWindowState(Qt.WindowState.WindowMaximized)
        self._across.restoreState(preferences.recall("layout/across", QByteArray()))
        if preferences.recall("layout/side_hidden", 0):
            self.side.hide()

    def _start_afresh(self) -> None:
        self.banners.dismiss_all()
        self._show_state()
        self.tabs.turn_to(self.tabs.currentIndex())

    def _show_state(self) -> None:
        document = self.document
        name = (document.origin.name or tr("New month")).replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] – {APPLICATION}" if document.is_open else f"{APPLICATION}[*]")
        self.setWindowModified(document.unsaved)
        self.methods.setEnabled(not document.busy)
        for part in (self.toolbar, self.headline, self.status):
            part.setVisible(document.is_open)
        self._pages.setCurrentIndex(int(document.is_open))

    def _show_notices(self, notices: Sequence[Message]) -> None:
        self.banners.post("reading", notices)

    def _show_saved(self, path: Path) -> None:
        self._show_state()
        self.status.showMessage(tr("Saved as {file}", file=path), _MESSAGE_MS)

    def _show_exported(self, path: Path) -> None:
        show = partial(QDesktopServices.openUrl, QUrl.fromLocalFile(path))
        self.banners.post(
            "export",
            [tr("Saved as {file}", file=path)],
            {tr("Open in Excel") if path.suffix.lower() == ".xlsx" else tr("Open"): show},
        )

    def _warn_of_faults(self, faulty: bool) -> None:
        warning = tr("It was saved with faults in the data. They are listed again when it is opened.")
        self.banners.post("faults", [warning] if faulty else [])


def _dropped_files(event: QDropEvent) -> list[Path]:
    return [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
