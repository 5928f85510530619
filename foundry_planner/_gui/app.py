"""Starts the window, and replaces it when the language changes."""

import gc
import signal
import sys
from collections.abc import Sequence
from itertools import count
from pathlib import Path

from PySide6.QtCore import QEvent, QLibraryInfo, QLocale, QObject, QSettings, QTimer, QTranslator
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from foundry_planner._gui.document import Document
from foundry_planner._gui.shell import preferences
from foundry_planner._gui.shell.appearance import follow_appearance
from foundry_planner._gui.shell.errors import ErrorReporter
from foundry_planner._gui.shell.recovery import Recovery
from foundry_planner._gui.shell.window import MainWindow
from foundry_planner._resources import resource_path
from foundry_planner._text import use_language
from foundry_planner._text.catalog import load_language
from foundry_planner._version import __version__

_FIRST_PAINT_MS = 60


def run(paths: Sequence[Path]) -> int:
    """Show the window with those files open, until it is closed."""
    application = QApplication.instance() or QApplication(sys.argv[:1])
    prepare()
    # Qt's loop would sit on Ctrl-C. Unsaved work is offered back at the next start.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    workspace = Workspace()
    with ErrorReporter(workspace.recovery.write_now):
        QTimer.singleShot(_FIRST_PAINT_MS, workspace, lambda: workspace.begin(paths))
        code = application.exec()
    workspace.end()
    return code


def prepare() -> None:
    """Once, after the QApplication is made."""
    QApplication.setOrganizationName("foundry-planner")
    QApplication.setApplicationName("foundry-planner")
    QApplication.setApplicationVersion(__version__)
    QApplication.setDesktopFileName("foundry-planner")
    QApplication.setWindowIcon(QIcon(str(resource_path("icon.png"))))
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    # Painting asks for the interpreter's lock again and again while a file is read or written.
    sys.setswitchinterval(0.0005)
    _collect_garbage_here()
    follow_appearance()


def _collect_garbage_here() -> None:
    """Left to itself the collector runs on any thread, and a chart's items must be freed on this one."""
    ticks = count(1)
    timer = QTimer(QApplication.instance(), interval=1000)
    timer.timeout.connect(lambda: gc.collect(1 if next(ticks) % 60 else 2))
    timer.start()
    gc.freeze()
    gc.disable()


class Workspace(QObject):
    """What outlives any one window: the document, its recovery copy and the language."""

    def __init__(self) -> None:
        super().__init__()
        self.document = Document(self)
        self.recovery = Recovery(self.document)
        self._qt_words = QTranslator(self)
        self._apply_language()
        self.window = self._new_window()

    def begin(self, paths: Sequence[Path]) -> None:
        if not self.window.files.offer_recovery() and paths:
            self.window.files.open(paths)
        _start_a_search_process()
        self.window.tabs.build_when_idle()

    def end(self) -> None:
        """Takes the window down before the document, whose undo stack signals as it goes."""
        self.window.planning.solver.stop_and_wait()
        self.document.undo_stack.blockSignals(True)
        self.document.forget_views()
        self.window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        QApplication.removeTranslator(self._qt_words)

    def _switch_language(self, code: str) -> None:
        preferences.remember("language", code)
        old = self.window
        old.remember_layout()
        self.document.forget_views()
        self._apply_language()
        self.window = self._new_window()
        self.window.tabs.turn_to(old.tabs.currentIndex())
        old.hide()
        old.deleteLater()

    def _apply_language(self) -> None:
        language = load_language(preferences.recall("language", "") or None)
        use_language(language)
        # The system's locale also knows the region, and so how numbers are typed there.
        system, chosen = QLocale.system(), QLocale(language.code)
        QLocale.setDefault(system if system.language() == chosen.language() else chosen)
        QApplication.removeTranslator(self._qt_words)
        folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        if self._qt_words.load(f"qtbase_{language.code}", folder):
            QApplication.installTranslator(self._qt_words)

    def _new_window(self) -> MainWindow:
        window = MainWindow(self.document, self.recovery)
        window.language_chosen.connect(self._switch_language)
        window.show()
        return window


def _start_a_search_process() -> None:
    """Not on a thread: two threads that import one package can each find it half made."""
    from foundry_planner._solvers.background import warm_up

    warm_up()
