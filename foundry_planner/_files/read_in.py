"""Which files this process has read or saved, so that a save can tell edits it has seen from others."""

import hashlib
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

_fingerprints: set[bytes] = set()
_saved: set[bytes] = set()


def remember_as_read(paths: Iterable[str | os.PathLike[str]]) -> None:
    """Goes by content, so a file that is changed afterwards counts as unread again."""
    for path in map(Path, paths):
        with suppress(OSError):
            if path.is_file():  # A pipe cannot be read twice.
                _fingerprints.add(_fingerprint(path))


def was_read(path: Path) -> bool:
    return _fingerprint(path) in _fingerprints


def remember_as_saved(content: bytes) -> None:
    _saved.add(hashlib.sha256(content).digest())


def is_as_saved(path: Path) -> bool:
    return _fingerprint(path) in _saved


def _fingerprint(path: Path) -> bytes:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").digest()
