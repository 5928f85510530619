"""CSV, TSV and pasted blocks, with whichever separator."""

import re
from itertools import islice
from pathlib import Path

from foundry_planner._files.reading.grids.decoding import value_of_text
from foundry_planner._files.reading.grids.paged_text import is_paged, read_paged
from foundry_planner._files.reading.grids.quoting import Splitter
from foundry_planner._files.reading.grids.sheet import (
    LINES,
    BadFile,
    Book,
    Sheet,
    keep_within,
)
from foundry_planner._model.faults import Fault, InputError

_TOLD_SEPARATOR = re.compile(r'"?sep=(.)"?[;,\t]*(?:\r\n?|\n)', re.IGNORECASE)
_SAMPLE_LETTERS, _SAMPLE_ROWS = 200_000, 500


def book_of_text(text: str, name: str) -> Book:
    """A block from the clipboard, as one sheet of that name. Raises InputError past a limit."""
    book = Book(Path(name), separator="\t")
    text = text.removeprefix("\ufeff").replace("\0", "")
    try:
        if is_paged(text):
            read_paged(text, book.add_sheet(name))
        else:
            _fill(book.add_sheet(name), text, "\t")
    except BadFile as error:
        raise InputError([Fault(error.message, cells=(name,))]) from None
    return book


def block_of(text: str) -> list[list[str]]:
    """The clipboard's cells as plain text, in rows of one width. Raises InputError past a limit."""
    try:
        rows = list(Splitter(text, "\t").rows())
    except BadFile as error:
        raise InputError([Fault(error.message)]) from None
    width = max(map(len, rows), default=0)
    return [row + [""] * (width - len(row)) for row in rows]


def read_delimited(text: str, book: Book) -> None:
    if told := _TOLD_SEPARATOR.match(text):
        book.separator, text = told[1], text[told.end() :]
    else:
        book.separator = _separator(text[:_SAMPLE_LETTERS])
    _fill(book.add_file_sheet(), text, book.separator)


def _fill(sheet: Sheet, text: str, separator: str) -> None:
    for row, fields in enumerate(Splitter(text, separator).rows(), 1):
        keep_within(LINES, row)
        for column, field in enumerate(fields, 1):
            if field:
                sheet.put(row, column, value_of_text(field))


def _separator(sample: str) -> str:
    """The one that splits the most rows. Commas also stand in numbers and text, so they count for less."""

    def splits(separator: str) -> float:
        rows = islice(Splitter(sample, separator).rows(), _SAMPLE_ROWS)
        count = sum(min(len(row) - 1, 3) for row in rows)
        return count * (0.45 if separator == "," else 1)

    return max("\t;|,", key=splits)
