"""Waiting for slow work, such as a large file, while the window goes on painting."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtGui import QGuiApplication

_Value = TypeVar("_Value")


@contextmanager
def waiting_cursor() -> Iterator[None]:
    QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QGuiApplication.restoreOverrideCursor()


def wait_for(work: Callable[[], _Value]) -> _Value:
    """Runs `work`, which must touch no widget, on another thread. Keys and clicks are held until it ends."""
    loop, timer = QEventLoop(), QTimer(interval=10)
    with waiting_cursor(), ThreadPoolExecutor(1) as pool:
        future = pool.submit(work)
        timer.timeout.connect(lambda: loop.quit() if future.done() else None)
        timer.start()
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        timer.stop()
    return future.result()
