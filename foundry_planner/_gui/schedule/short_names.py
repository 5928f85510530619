"""Short forms of a name that still tell it from all the others, for a bar with no room for the whole."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

_LEAST_PART = 3
"""Fewer letters say nothing."""
_LEAST_BEGINNING = 4
_WORD = re.compile(r"[^\s_/]+")
_BREAK = re.compile(r"\s+|(?<=\w)(?=[-_/.]\w)|(?<=[^\W\d])(?=\d)")


class ShortNames:
    """These are the names that one schedule shows, from which none of their short forms may be mistaken."""

    def __init__(self, names: tuple[str, ...]) -> None:
        self._names = names
        self._shared = _shared_length(names)
        self._word_counts = Counter(word for name in names for word in set(_WORD.findall(name)))

    def of(self, name: str) -> list[str]:
        """The best comes first: what follows the start that all names share, a word, or its beginning."""
        parts = [self._own_end(name), *filter(self._is_own_word, _WORD.findall(name))]
        beginnings = (name[:end] for end in range(len(name) - 2, self._telling_length(name) - 1, -1))
        return [
            *(part for part in parts if _LEAST_PART <= len(part) < len(name)),
            *(f"{beginning}…" for beginning in beginnings if beginning[-1].isalnum()),
        ]

    def _own_end(self, name: str) -> str:
        """A cut inside a number or a word is shown, or what is left would read as another part's name."""
        end, around_cut = name[self._shared :], name[max(0, self._shared - 1) : self._shared + 1]
        if self._shared and (around_cut.isdigit() or around_cut.isalpha()):
            return f"…{end}" if len(end) >= _LEAST_PART else ""
        return end.lstrip(" -_/.")

    def _is_own_word(self, word: str) -> bool:
        return self._word_counts[word] == 1

    def _telling_length(self, name: str) -> int:
        start = name[:_LEAST_BEGINNING]
        alike = (other for other in self._names if other != name and other.startswith(start))
        return max((_shared_length((name, other)) + 1 for other in alike), default=_LEAST_BEGINNING)


def _shared_length(names: Sequence[str]) -> int:
    """Of the start that all have."""
    for place, letters in enumerate(zip(*names, strict=False)):
        if len(set(letters)) > 1:
            return place
    return min(map(len, names), default=0)


@lru_cache(maxsize=4)
def short_names(names: tuple[str, ...]) -> ShortNames:
    return ShortNames(names)


def halves_of(name: str) -> list[tuple[str, str]]:
    """The ways to put it on two lines: at a space, before a hyphen, or between letters and a number."""
    return [(name[: found.start()], name[found.end() :]) for found in _BREAK.finditer(name)]
