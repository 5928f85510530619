"""The smoke test's hand inside the bundle: it solves and prints in the real window, then quits."""

import ctypes
import importlib
import json
import pkgutil
import sys
import time
import traceback
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QLibraryInfo, QTimer, QTranslator
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

import foundry_planner
from foundry_planner._resources import resource_path


def attach(report: Path) -> None:
    """Call before the window starts. What is seen, or what went wrong, goes to `report` as JSON."""
    if _is_under_wine():
        QApplication.setDesktopSettingsAware(False)  # Wine 8 aborts when Qt asks for the system's colours.
    application = QApplication(sys.argv[:1])
    seen: dict[str, object] = {}
    steps = _drive(seen, report.with_suffix(".pdf"))
    timer = QTimer(application, interval=10)

    def step() -> None:
        try:
            next(steps)
            return
        except StopIteration:
            pass
        except Exception:
            seen["error"] = traceback.format_exc()
        timer.stop()
        report.write_text(json.dumps(seen), encoding="utf-8")
        application.exit(0)

    timer.timeout.connect(step)
    timer.start()


def _drive(seen: dict[str, object], pdf: Path) -> Iterator[None]:
    """Yields whenever it waits for the window."""
    from foundry_planner._gui.shell.window import MainWindow

    (window,) = (widget for widget in QApplication.topLevelWidgets() if isinstance(widget, MainWindow))
    while not (window.document.is_open and window.windowHandle().isExposed()):
        yield from _wait()
    window.repaint()
    seen["usable_at"] = time.time()

    window.menus.actions["solve"].trigger()
    while window.document.busy:
        yield from _wait()
    seen["status"] = window.document.result.status

    from foundry_planner._gui.printing.contents import Contents
    from foundry_planner._gui.printing.printout import pdf_of

    pdf.write_bytes(pdf_of(window.document.result, "A4", Contents()))
    translations = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    seen["russian"] = QTranslator().load("qtbase_ru", translations)
    seen["svg"] = not QIcon(str(resource_path("icon.svg"))).pixmap(32).isNull()
    # Much is imported only on first use, so a library that was left out would show up late.
    for module in pkgutil.walk_packages(foundry_planner.__path__, "foundry_planner."):
        importlib.import_module(module.name)


def _is_under_wine() -> bool:
    return sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version")


def _wait() -> Iterator[None]:
    if dialog := QApplication.activeModalWidget():
        raise RuntimeError(f"a dialog opened: {dialog.windowTitle()}")
    yield
