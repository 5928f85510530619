"""CSV and TSV, in whichever encoding and with whichever separator."""

import codecs
import csv
import re
from collections.abc import Iterator
from itertools import islice

from foundry_planner._files.reading.grids.sheet import (
    LINE,
    LINES,
    BadFile,
    Book,
    Unreadable,
    Value,
    keep_within,
)
from foundry_planner._text import Message

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CYRILLIC = ("Windows-1251", "CP866", "KOI8-R")
_ERROR = re.compile(
    r"#(N/A|DIV/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|Н/Д|ДЕЛ/0!|ЗНАЧ!|ССЫЛКА!|ИМЯ\?|ЧИСЛО!|ПУСТО!|##+)"
)
_SAMPLE = 200_000


def decoded(data: bytes, book: Book) -> str | None:
    """None if the bytes are not text."""
    if encoding := next((name for mark, name in _MARKS if data.startswith(mark)), _bare_utf16(data)):
        text = data.decode(encoding)
    else:
        try:
            text = data.decode("utf-8")
        except UnicodeDecodeError:
            book.guessed_encoding = _code_page(data[:_SAMPLE])
            text = data.decode(book.guessed_encoding, "replace")
    sample = text[:_SAMPLE]
    if len(re.findall(r"[\x00-\x08\x0e-\x19\x1c-\x1f\ufffd]", sample)) > 2 + len(sample) / 50:
        return None
    return text.replace("\0", "").rstrip("\x1a")


def read_delimited(text: str, book: Book) -> None:
    sheet = book.add_sheet(book.path.stem)
    sheet.label = book.path.name
    if told := re.match(r'"?sep=(.)"?[;,\t]*(?:\r\n?|\n)', text, re.IGNORECASE):
        text = text[told.end() :]
    book.separator = told[1] if told else _separator(text[:_SAMPLE])
    for row, fields in enumerate(_rows(text, book.separator), 1):
        keep_within(LINES, row)
        for column, field in enumerate(fields, 1):
            if not field:
                continue
            if _swallows_rows(field, book.separator, len(fields)):
                raise BadFile(Message("A quotation mark in row {row} is never closed.", row=str(row)))
            sheet.put(row, column, _value(field.strip()))


def _rows(text: str, separator: str) -> Iterator[list[str]]:
    return csv.reader(_lines(text), delimiter=separator, skipinitialspace=True)


def _lines(text: str) -> Iterator[str]:
    """One by one, where a StringIO would take four bytes a letter."""
    for line in re.finditer(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+", text):
        keep_within(LINE, line.end() - line.start())
        yield line[0]


def _swallows_rows(field: str, separator: str, width: int) -> bool:
    """Whether a quoted field holds what looks like whole rows of the table, not a note's lines."""
    return any(
        len(cells := line.split(separator)) >= max(3, width)
        and sum(cell.strip().isdigit() for cell in cells) >= 2
        for line in field.splitlines()[1:]
    )


def _value(field: str) -> Value:
    if _ERROR.fullmatch(field):
        return Unreadable(field)
    # How exports keep Excel from dropping a code's zeros.
    kept = re.fullmatch(r'="(.*)"|\'(\d+)', field)
    return (kept[1] or kept[2] or "") if kept else field


def _separator(sample: str) -> str:
    """The one that splits the most rows. Commas also stand in numbers and text, so they count for less."""

    def splits(separator: str) -> float:
        try:
            count = sum(min(len(row) - 1, 3) for row in islice(_rows(sample, separator), 500) if row)
        except csv.Error:
            return 0
        return count * (0.45 if separator == "," else 1)

    return max("\t;|,", key=splits)


def _bare_utf16(data: bytes) -> str | None:
    """Without a byte-order mark, UTF-16 shows by the zero in every digit and separator."""
    sample = data[:_SAMPLE]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if len(data) % 2 or max(even, odd) <= len(sample) / 10 or min(even, odd) > max(even, odd) / 10:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _code_page(sample: bytes) -> str:
    """Cyrillic comes in whole words beyond ASCII, and accents singly among Latin letters.

    General detectors need more text than a short list of orders has.
    """
    sample = sample.replace(b"\xa0", b"")
    in_words = sum(map(len, re.findall(rb"[\x80-\xff]{2,}", sample)))
    alone = len(re.findall(rb"(?<![A-Za-z\x80-\xff])[\xb9\xc0-\xd6\xd9-\xff](?![A-Za-z\x80-\xff])", sample))
    accents = len(re.findall(rb"[A-Za-z][\xc0-\xff]+|[\xc0-\xff]+[A-Za-z]", sample))
    if in_words + alone <= 2 * accents or not in_words + alone:
        return "Windows-1252"

    def plausibility(encoding: str) -> int:
        text = sample.decode(encoding, "replace")
        common = len(re.findall("[оеаинтсрвлк]", text, re.IGNORECASE))
        odd = len(re.findall("[а-я][А-Я]|[\u2500-\u25ff\u0402-\u040f\u0452-\u045f\ufffd]", text))
        # KOI8-R and Windows-1251 have their capitals the other way round.
        inverted = len(re.findall(r"\b[а-я][А-Я]{3}", text))
        return common - 3 * odd - 5 * inverted

    # The older code pages must win clearly, since a few letters fit any of them.
    return max(_CYRILLIC, key=lambda name: plausibility(name) + (5 if name == _CYRILLIC[0] else 0))
