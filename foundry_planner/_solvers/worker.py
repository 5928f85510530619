"""A child process that runs one function at a time.

Python threads share one lock and HiGHS cannot always be interrupted, so work that must neither
stall the caller nor outlive a stop runs here. `multiprocessing` would import the caller's main
script again in the child, which a library must not do; this talks over the standard pipes.
"""

import contextlib
import os
import pickle
import queue
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any


class WorkerError(RuntimeError):
    """The child process ended without an answer."""


class Channel:
    """The running function's line to its caller."""

    def __init__(self, pipe: IO[bytes]) -> None:
        self._pipe = pipe
        self.inbox: queue.SimpleQueue[Any] = queue.SimpleQueue()
        """What the caller passes to `Worker.tell`."""

    def send(self, note: object) -> None:
        _write(self._pipe, ("note", note))


class Worker:
    """The parent's handle on one child process, which can be given one call after another."""

    def __init__(self) -> None:
        self.done = False
        self.result: Any = None
        self._process = _spawn()
        self._received: queue.SimpleQueue[tuple[str, Any]] = queue.SimpleQueue()
        self._to_send: queue.SimpleQueue[tuple[str, Any] | None] = queue.SimpleQueue()
        # Pipes block, and the child needs a moment to start, so threads stand at both ends.
        self._threads = [threading.Thread(target=job, daemon=True) for job in (self._read, self._send)]
        for thread in self._threads:
            thread.start()

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def start(self, function: Callable[..., object], *args: object) -> None:
        """Call `function(channel, *args)` in the child. It must be importable by name."""
        self.done, self.result = False, None
        self._to_send.put(("call", (function, args)))

    def prepare(self, function: Callable[[], object]) -> None:
        """Call `function()` in the child, with no answer. It must return at once."""
        self._to_send.put(("prepare", function))

    def tell(self, note: object) -> None:
        self._to_send.put(("note", note))

    def notes(self, wait: float = 0.0) -> list[Any]:
        """What the function has sent since the last call. Raises what the function raised."""
        notes: list[Any] = []
        while not self.done:
            try:
                kind, value = self._received.get(timeout=0 if notes else wait)
            except queue.Empty:
                break
            if kind == "note":
                notes.append(value)
            elif kind == "error":
                self.done = True
                raise value
            else:
                self.done, self.result = True, value
        return notes

    def close(self) -> None:
        self._process.kill()
        self._to_send.put(None)
        self._process.wait()
        for thread in self._threads:
            thread.join()

    def _read(self) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe, contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
            while True:
                self._received.put(pickle.load(pipe))
        self._received.put(("error", WorkerError("the search process ended unexpectedly")))

    def _send(self) -> None:
        assert self._process.stdin
        with contextlib.suppress(OSError), self._process.stdin as pipe:
            while message := self._to_send.get():
                _write(pipe, message)


def serve() -> int:
    """The child's main loop. It ends when the parent closes the pipe or dies."""
    incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Nothing that a library prints or reads may touch the pipes.
    with Path(os.devnull).open("r+b") as null:
        os.dup2(null.fileno(), 0)
        os.dup2(null.fileno(), 1)
    calls: queue.SimpleQueue[tuple[Callable[..., object], Channel, tuple[object, ...]]] = queue.SimpleQueue()

    def listen() -> None:
        channel = Channel(outgoing)
        try:
            while True:
                kind, value = pickle.load(incoming)
                if kind == "call":
                    channel = Channel(outgoing)
                    function, args = value
                    calls.put((function, channel, args))
                elif kind == "prepare":
                    value()
                else:
                    channel.inbox.put(value)
        finally:
            os._exit(0)  # The parent is gone, and the main thread may be deep inside HiGHS.

    threading.Thread(target=listen, daemon=True).start()
    while True:
        function, channel, args = calls.get()
        try:
            _write(outgoing, ("result", function(channel, *args)))
        except Exception as error:
            error.add_note(traceback.format_exc())
            _write(outgoing, ("error", error))


def _write(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
    pipe.flush()


def _spawn() -> "subprocess.Popen[bytes]":
    # One thread each: two busy processes already fill two cores.
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "--worker"]
    if not getattr(sys, "frozen", False):
        # The child must find the same modules as this process, and none from the working folder.
        environment["PYTHONPATH"] = os.pathsep.join([*filter(None, sys.path), str(Path(__file__).parents[2])])
        command[1:1] = ["-P", "-m", "foundry_planner"]
    flags = 0
    if sys.platform == "win32":
        flags = subprocess.CREATE_NO_WINDOW | subprocess.CREATE_NEW_PROCESS_GROUP
    return subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=environment,
        creationflags=flags,
        start_new_session=True,  # Ctrl-C is for the parent to answer.
    )
