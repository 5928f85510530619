"""When two names are the same, and which name a misspelt one stands for."""

import difflib
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from foundry_planner._text import Message

_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))
_LOOK_ALIKE = str.maketrans("авекмнорстухё–—", "abekmhopctyxe--")


def tidy(name: str) -> str:
    """Without stray spaces and invisible characters."""
    return " ".join(unicodedata.normalize("NFC", name).translate(_INVISIBLE).split())


@lru_cache(maxsize=65_536)
def name_key(name: str) -> str:
    """Equal for names that differ only in case and stray spaces."""
    return tidy(name).casefold()


def nearest_name(name: str, known: Iterable[str]) -> str | None:
    """Sees through Cyrillic letters typed for Latin ones, and zeros that Excel has dropped."""
    by_shape = {_shape(other): other for other in known}
    close = difflib.get_close_matches(_shape(name), by_shape, n=1, cutoff=0.65)
    return by_shape[close[0]] if close else None


def with_likely_name(message: Message, name: str, known: Iterable[str]) -> Message:
    likely = nearest_name(name, known)
    return Message("{fault} Did you mean “{name}”?", fault=message, name=likely) if likely else message


@lru_cache(maxsize=65_536)
def _shape(name: str) -> str:
    return name_key(name).translate(_LOOK_ALIKE).replace(" ", "").lstrip("0")
