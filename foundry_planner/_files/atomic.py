"""Replacing a file in one step, so that a failure leaves the old one whole."""

import os
import re
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from foundry_planner._files.access import copy_permissions

_TEMPORARY_NAME = re.compile(r"\.saving-[0-9a-f]{12}(\.\w+)?")
_LONGEST_SAVE = 60
"""Seconds after which a temporary file that is no longer written to counts as left by a killed save."""


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Gives a temporary path to write to, which takes the place of `path` if the block ends well."""
    target = Path(os.path.realpath(path))  # A link stays a link.
    temporary = create_beside(target)
    try:
        _remove_leftovers(temporary)
        yield temporary
        with temporary.open("rb+") as file:
            os.fsync(file.fileno())
        copy_permissions(target, temporary)
        temporary.replace(target)
    finally:
        with suppress(OSError):
            temporary.unlink()


def create_beside(target: Path) -> Path:
    """A new empty file in the same folder. It keeps the suffix, by which some writers choose a format."""
    temporary = target.with_name(f".saving-{secrets.token_hex(6)}{target.suffix}")
    temporary.touch(exist_ok=False)
    return temporary


def _remove_leftovers(fresh: Path) -> None:
    """From the folder of a file that was just made, whose date gives the time by the drive's own clock."""
    with suppress(OSError):
        now = fresh.stat().st_mtime
        for other in fresh.parent.glob(".saving-*"):
            with suppress(OSError):
                if _TEMPORARY_NAME.fullmatch(other.name) and now - other.stat().st_mtime > _LONGEST_SAVE:
                    other.unlink()
