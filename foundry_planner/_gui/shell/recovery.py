"""A copy of unsaved work, to be offered back after a crash.

Each running window has a file of its own and holds a lock beside it. A file whose lock can be taken
was left by a window that died.
"""

import logging
import secrets
from collections.abc import Generator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from foundry_planner._files.atomic import replacing
from foundry_planner._gui.document import Document, Origin
from foundry_planner._gui.shell.preferences import data_folder
from foundry_planner._gui.shell.snapshot import Snapshot

_LOG = logging.getLogger(__name__)
_DELAY_MS = 500


class Recovery(QObject):
    """Writes the document's unsaved work to disk soon after each change, and finds what a crash left."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._path = data_folder() / "recovery" / f"{secrets.token_hex(8)}.json"
        self._lock = _lock_for(self._path)
        # One thread, so that writes land in order and a slow disk never holds the window.
        self._disk = ThreadPoolExecutor(1)
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self._write_soon)
        document.undo_stack.indexChanged.connect(self._note_change)
        document.undo_stack.cleanChanged.connect(self._note_change)

    def write_now(self) -> bool:
        """Whether the disk is now up to date."""
        return self._disk.submit(self._store, self._snapshot()).result()

    def close(self) -> None:
        """The planner has saved the work or let it go."""
        self._timer.stop()
        self._disk.submit(self._store, None).result()
        self._lock.unlock()

    def abandoned(self) -> Generator[tuple[Path, Snapshot], None, None]:
        """Newest first. Each is locked while it is looked at, so that only one window offers it."""
        for path in sorted(self._path.parent.glob("*.json"), key=_age):
            lock = _lock_for(path)
            if path == self._path or path.name.startswith(".") or not _take(lock):
                continue
            try:
                yield path, Snapshot.from_json(path.read_text(encoding="utf-8"))
            except (OSError, ValueError):
                _LOG.exception("Could not read the recovery copy %s", path)
            finally:
                lock.unlock()

    def restore(self, path: Path, snapshot: Snapshot) -> None:
        origin = Origin(snapshot.name, Path(snapshot.path) if snapshot.path else None, snapshot.written)
        self._document.open(snapshot.problem, snapshot.plan, origin)
        self._document.undo_stack.resetClean()
        if self.write_now():
            self.discard(path)

    def discard(self, path: Path) -> None:
        with suppress(OSError):
            path.unlink()

    def _note_change(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _write_soon(self) -> None:
        self._disk.submit(self._store, self._snapshot())

    def _snapshot(self) -> Snapshot | None:
        if not self._document.unsaved:
            return None
        origin, result = self._document.origin, self._document.kept
        path = str(origin.path) if origin.path else None
        return Snapshot(result.problem, result.plan, origin.name, path, origin.written)

    def _store(self, snapshot: Snapshot | None) -> bool:
        try:
            if snapshot is None:
                self._path.unlink(missing_ok=True)
                return True
            self._path.parent.mkdir(parents=True, exist_ok=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            with replacing(self._path) as temporary:
                temporary.write_text(snapshot.to_json(), encoding="utf-8")
        except OSError:
            _LOG.exception("Could not keep the recovery copy")
            return False
        return True


def _lock_for(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # Stale only once its process is gone, however old it is.
    return lock


def _take(lock: QLockFile) -> bool:
    """Qt never counts a lock file as stale if it names no process, as after a power cut."""
    if lock.tryLock(0):
        return True
    file = Path(lock.fileName())
    try:
        file.read_bytes()
    except OSError:  # A living window's lock can be read.
        with suppress(OSError):
            file.unlink()
    else:
        lock.removeStaleLockFile()  # It fails for a living window, which holds the file through the system.
    return lock.tryLock(0)


def _age(path: Path) -> float:
    try:
        return -path.stat().st_mtime
    except OSError:
        return 0.0
