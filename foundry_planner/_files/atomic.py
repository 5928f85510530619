"""Replacing a file in one step, so that a failure leaves the old one whole."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Gives a temporary path to write to, which takes the place of `path` if the block ends well."""
    target = Path(os.path.realpath(path))  # A link stays a link.
    temporary = create_beside(target)
    try:
        yield temporary
        with temporary.open("rb+") as file:
            os.fsync(file.fileno())
        # There may be no old file, and some network drives have no modes.
        with suppress(OSError):
            shutil.copymode(target, temporary)
        temporary.replace(target)
    finally:
        with suppress(OSError):
            temporary.unlink()


def create_beside(target: Path) -> Path:
    """A new empty file in the same folder. It keeps the suffix, by which some writers choose a format."""
    temporary = target.with_name(f".saving-{secrets.token_hex(6)}{target.suffix}")
    temporary.touch(exist_ok=False)
    return temporary
