"""Splits delimited text into rows of fields.

The csv module takes every quotation mark at the start of a field for an opening one, so that a ditto
mark or a stray one joins rows. Here a field is quoted only if the mark is closed as a program would.
"""

import re
from collections.abc import Iterator

from foundry_planner._files.reading.grids.sheet import LINE, keep_within

_LINE = re.compile(r"([^\r\n]*)(?:\r\n?|\n|\Z)")
_NUMERIC = re.compile(r"\s*\d[\d\s.,/-]*")


def lines_of(text: str) -> Iterator[str]:
    """One by one, and broken only where an editor would break them."""
    for line in _LINE.finditer(text):
        keep_within(LINE, line.end() - line.start())
        yield line[1]


class Splitter:
    """Reads a text's rows, whose fields are parted by one separator."""

    def __init__(self, text: str, separator: str) -> None:
        self._text, self._separator = text, separator
        ends = rf"{re.escape(separator)}\r\n"
        closing = rf'" *(?=[{ends}]|\Z)'
        self._quoted = re.compile(rf' *"((?:[^"]++|"")*+){closing}')
        # Some programs quote every field, and do not double the marks inside it.
        self._carelessly_quoted = re.compile(rf' *"([^{ends}]*){closing}')
        self._bare = re.compile(rf"([^{ends}]*)")

    def rows(self) -> Iterator[list[str]]:
        position = 0
        while position < len(self._text):
            line = self._match(_LINE, position)
            keep_within(LINE, len(line[1]))
            if '"' in line[1]:
                fields, end = self._fields_from(position)
                position = self._match(_LINE, end).end()
            else:
                fields, position = line[1].split(self._separator), line.end()
            yield fields

    def _fields_from(self, position: int) -> tuple[list[str], int]:
        """The fields of the row that begins there, and where it ends."""
        fields: list[str] = []
        while True:
            quoted = self._quoted.match(self._text, position)
            if quoted and not self._joins_cells(quoted, fields):
                found = quoted
                fields.append(found[1].replace('""', '"'))
            else:
                found = self._carelessly_quoted.match(self._text, position) or self._match(
                    self._bare, position
                )
                fields.append(found[1])
            if not self._text.startswith(self._separator, found.end()):
                return fields, found.end()
            position = found.end() + 1

    def _joins_cells(self, quoted: re.Match[str], before: list[str]) -> bool:
        """Whether two lone marks only happen to pair up, with other cells or rows between them."""
        content, separator = quoted[1], self._separator
        first, *later = re.split(r"\r\n?|\n", content)
        if separator == "\t":
            # Tab moves to the next cell, so a note of several lines holds none.
            return ("\t" in content and bool(later)) or content.isspace()
        if separator not in content or not later:
            return False
        after = self._match(_LINE, quoted.end())[1]
        opening_row = [*before, *first.split(separator)]
        later_rows = [line.split(separator) for line in f'{content}"{after}'.splitlines()[1:]]
        return any(_are_rows_of_one_table(opening_row, row) for row in later_rows)

    def _match(self, pattern: re.Pattern[str], position: int) -> re.Match[str]:
        """For a pattern that matches empty text too."""
        match = pattern.match(self._text, position)
        assert match
        return match


def _are_rows_of_one_table(one: list[str], other: list[str]) -> bool:
    """Whether they are as wide as each other, with a number in the same column."""
    return len(one) == len(other) and any(
        _NUMERIC.fullmatch(above) and _NUMERIC.fullmatch(below)
        for above, below in zip(one, other, strict=True)
    )
