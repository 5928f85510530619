"""Waiting for slow work, such as a large file, while the window goes on painting."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtGui import QGuiApplication

_Value = TypeVar("_Value")


def wait_for(work: Callable[[], _Value]) -> _Value:
    """Runs `work`, which must touch no widget, on another thread. Keys and clicks are held until it ends."""
    loop, timer = QEventLoop(), QTimer(interval=10)
    QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        with ThreadPoolExecutor(1) as pool:
            future = pool.submit(work)
            timer.timeout.connect(lambda: loop.quit() if future.done() else None)
            timer.start()
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        return future.result()
    finally:
        timer.stop()
        QGuiApplication.restoreOverrideCursor()
