"""An unexpected error goes to the log and gets a calm dialog; the window carries on."""

import faulthandler
import logging
import platform
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import ExitStack, suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal, qVersion
from PySide6.QtWidgets import QApplication, QMessageBox

from foundry_planner._gui.shell.preferences import data_folder
from foundry_planner._gui.shell.questions import APPLICATION
from foundry_planner._text import tr
from foundry_planner._version import __version__

_LOG = logging.getLogger("foundry_planner")
_QUIET_SECONDS = 5


def log_path() -> Path:
    return data_folder() / "foundry-planner.log"


class ErrorReporter(QObject):
    """Catches what nothing else caught, for as long as its `with` block lasts."""

    _caught = Signal(str)

    def __init__(self, keep_work: Callable[[], object]) -> None:
        super().__init__()
        self._showing = False
        self._keep_work = keep_work
        self._undo = ExitStack()
        self._quiet_until: dict[str, float] = {}
        # Queued, as the error may have come from another thread or from the middle of painting.
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def __enter__(self) -> "ErrorReporter":
        with suppress(OSError):  # A profile that cannot be written to must not stop the start.
            self._open_log()
        _LOG.setLevel(logging.INFO)
        _LOG.info(
            "Started %s: Python %s, Qt %s, %s",
            *(__version__, platform.python_version(), qVersion(), platform.system()),
        )
        self._undo.callback(setattr, sys, "excepthook", sys.excepthook)
        self._undo.callback(setattr, threading, "excepthook", threading.excepthook)
        sys.excepthook = self._report
        threading.excepthook = lambda it: self._report(it.exc_type, it.exc_value, it.exc_traceback)
        return self

    def __exit__(self, *_: object) -> None:
        self._undo.close()

    def _open_log(self) -> None:
        data_folder().mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(log_path(), maxBytes=500_000, backupCount=1, encoding="utf-8")
        handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
        _LOG.addHandler(handler)
        self._undo.callback(handler.close)
        self._undo.callback(_LOG.removeHandler, handler)
        if not faulthandler.is_enabled():
            faulthandler.enable(self._undo.enter_context((data_folder() / "crash.log").open("a")))
            self._undo.callback(faulthandler.disable)

    def _report(
        self, kind: type[BaseException], error: BaseException | None, trace: TracebackType | None
    ) -> None:
        details = "".join(traceback.format_exception(kind, error, trace))
        _LOG.error("Unexpected error\n%s", details)
        self._caught.emit(details)

    def _show(self, details: str) -> None:
        # An error in painting comes back with every repaint, and a dialog each time would lock the window.
        if self._showing or time.monotonic() < self._quiet_until.get(details, 0.0):
            self._quiet_until[details] = time.monotonic() + _QUIET_SECONDS
            return
        self._keep_work()
        comfort = tr(
            "An unexpected error interrupted the last step. Your work is still here, and you can go on "
            "or save it. The details are in the log, which the Help menu opens."
        )
        box = QMessageBox(QMessageBox.Icon.Warning, APPLICATION, comfort, parent=QApplication.activeWindow())
        box.setDetailedText(details)
        box.setDefaultButton(box.addButton(tr("Close"), QMessageBox.ButtonRole.RejectRole))
        self._showing = True
        box.exec()
        self._showing = False
        self._quiet_until[details] = time.monotonic() + _QUIET_SECONDS
        box.deleteLater()
