"""Standard output and error, which may be closed, full or unable to show a letter."""

import codecs
import errno
import io
import os
import re
import sys
from contextlib import suppress
from enum import IntEnum
from typing import TextIO

from foundry_planner._files.writing import OutputError
from foundry_planner._text import Message

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")
_PLAIN = dict(zip("“”«»’–—−…×\xa0\u202f", (*'""""\'---', "...", "x", " ", " "), strict=True))


class ExitCode(IntEnum):
    """How a command ended. Scripts rely on these numbers."""

    GOOD = 0
    INCOMPLETE = 1
    REFUSED = 2
    INTERNAL = 3
    INTERRUPTED = 130


def prepare() -> None:
    codecs.register_error("plainer", _plainer)
    for stream in _text_streams():
        stream.reconfigure(errors="plainer")


def make_room_for(text: str) -> None:
    """Redirected output turns to UTF-8 if its code page cannot hold the text. A terminal keeps its own.

    Both streams turn together, as they may lead to one file.
    """
    redirected = [stream for stream in _text_streams() if not stream.isatty()]
    if not all(_can_hold(stream.encoding, text) for stream in redirected):
        for stream in redirected:
            with suppress(OSError):
                stream.reconfigure(encoding="utf-8", errors="plainer")


def answer(*lines: object) -> None:
    """To standard output. A reader that has gone, as `head` does, is no fault."""
    try:
        _write(sys.stdout, lines)
    except OSError as error:
        if _is_closed_pipe(error):
            return
        raise OutputError(
            Message("The answer could not be printed: {cause}.", cause=error.strerror)
        ) from error


def tell(*lines: object) -> None:
    """To standard error."""
    with suppress(OSError):
        _write(sys.stderr, lines)


def finish() -> None:
    """Python flushes both streams as it exits, and complains if it cannot."""
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError):
            _write(stream, ())


def printable(text: object) -> str:
    """Names come from files, and must not drive the terminal."""
    return _CONTROL.sub(" ", str(text))


def _text_streams() -> list[io.TextIOWrapper]:
    return [stream for stream in (sys.stdout, sys.stderr) if isinstance(stream, io.TextIOWrapper)]


def _can_hold(encoding: str, text: str) -> bool:
    """Punctuation that has a plain twin is no reason to leave the code page."""
    try:
        text.translate(str.maketrans(_PLAIN)).encode(encoding)
    except UnicodeEncodeError:
        return False
    return True


def _is_closed_pipe(error: OSError) -> bool:
    return isinstance(error, BrokenPipeError) or (sys.platform == "win32" and error.errno == errno.EINVAL)


def _plainer(error: UnicodeError) -> tuple[str | bytes, int]:
    """For what the console lacks: plain punctuation, and a letter's number so that names stay distinct."""
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    return _PLAIN.get(letter) or letter.encode("ascii", "backslashreplace").decode(), error.start + 1


def _write(stream: TextIO | None, lines: tuple[object, ...]) -> None:
    if stream is None:
        return
    text = "".join(printable(line) + "\n" for line in lines)
    make_room_for(text)
    try:
        stream.write(text)
        stream.flush()
    except OSError:
        with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), stream.fileno())
        raise
