"""Why a file was not saved."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from foundry_planner._files.access import may_write
from foundry_planner._files.atomic import create_beside
from foundry_planner._text import Message


class OutputError(Exception):
    """The file was not written, and any old one is whole. `str` says what happened."""


class WouldOverwrite(OutputError):
    """Saving would destroy the planner's own work. It can be done with `overwrite=True`."""


@contextmanager
def explaining_failure(path: Path) -> Iterator[None]:
    """Turns the system's errors into an OutputError in a planner's words."""
    try:
        yield
    except OSError as error:
        raise OutputError(_cause(path, error)) from error


def _cause(path: Path, error: OSError) -> Message:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return Message("{file} was not saved: the disk is full.", file=path)
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return Message("{file} was not saved: there is no folder {folder}.", file=path, folder=path.parent)
    if error.errno in (errno.EACCES, errno.EPERM, errno.EBUSY, errno.EROFS):
        if not os.access(path, os.F_OK) or not _may_write_beside(path):
            return Message("{file} was not saved: you may not write in its folder.", file=path)
        if not may_write(path):
            return Message("{file} was not saved: it is read-only.", file=path)
        return Message(
            "{file} was not saved: it is locked, probably by Excel. Close it there, or choose another name.",
            file=path,
        )
    return Message("{file} was not saved: {cause}.", file=path, cause=error.strerror or error)


def _may_write_beside(path: Path) -> bool:
    """Only trying tells, on Windows and on network drives."""
    try:
        create_beside(Path(os.path.realpath(path))).unlink()
    except OSError:
        return False
    return True
