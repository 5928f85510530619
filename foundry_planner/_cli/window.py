"""Opening the window, or saying why it cannot open."""

import argparse
import os
import sys

from foundry_planner._cli import console
from foundry_planner._cli.console import ExitCode
from foundry_planner._resources import resource_path
from foundry_planner._text import tr


def open_window(arguments: argparse.Namespace) -> int:
    if sys.platform not in ("win32", "darwin") and not any(
        map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    ):
        return _refuse(tr("The window needs a display, and there is none."))
    try:
        _explain_if_qt_cannot_start()
        from foundry_planner._gui.app import run
    except ImportError as error:
        return _refuse(tr("The window cannot open, since a library is missing: {cause}", cause=error))
    return run([resource_path("examples/simple-month.xlsx")] if arguments.example else arguments.files)


def _explain_if_qt_cannot_start() -> None:
    """With a display that does not answer, Qt aborts the process and advises reinstalling."""
    from PySide6.QtCore import QMessageLogContext, QtMsgType, qInstallMessageHandler

    def handle(kind: QtMsgType, _context: QMessageLogContext, text: str) -> None:
        if kind == QtMsgType.QtFatalMsg and "platform plugin" in text:
            os._exit(
                _refuse(tr("The window cannot open: the display does not answer, or Qt lacks a library."))
            )
        console.tell(*text.splitlines())

    qInstallMessageHandler(handle)


def _refuse(cause: str) -> int:
    console.tell(cause, tr("The commands work without it: see foundry-planner --help."))
    return ExitCode.REFUSED
