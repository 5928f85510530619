"""Ctrl-C during work that must end in good order."""

import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_GRACE = 3.0
"""Seconds after a Ctrl-C in which another is taken for a stutter, not for an order to give up."""


@contextmanager
def deferring_ctrl_c() -> Iterator[Callable[[], bool]]:
    """Gives a function that says whether Ctrl-C was pressed. The block goes on, to end its own work."""
    presses: list[float] = []

    def on_interrupt(*_: object) -> None:
        presses.append(time.monotonic())
        if presses[-1] > presses[0] + _GRACE:
            raise KeyboardInterrupt

    if threading.current_thread() is not threading.main_thread():  # Which alone gets signals.
        yield lambda: False
        return
    previous = signal.signal(signal.SIGINT, on_interrupt)
    try:
        yield lambda: bool(presses)
    finally:
        signal.signal(signal.SIGINT, previous)
