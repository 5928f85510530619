"""From bytes to text, in whichever encoding, and from text to a cell's value."""

import codecs
import re
from contextlib import suppress

from foundry_planner._files.reading.grids.sheet import Book, Unreadable, Value

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CYRILLIC = ("Windows-1251", "CP866", "KOI8-R")
_NOT_TEXT = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f\ufffd]")
_DECLARATION = re.compile(rb"""<(?:meta\b[^<>]*?charset|\?xml\b[^<>]*?encoding)\s*=\s*["']?([\w-]+)""", re.I)
_ERROR = re.compile(
    r"#(N/A|DIV/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|Н/Д|ДЕЛ/0!|ЗНАЧ!|ССЫЛКА!|ИМЯ\?|ЧИСЛО!|ПУСТО!|##+)"
)
# How exports keep Excel from dropping a code's zeros.
_GUARDED_CODE = re.compile(r'="(.*)"|\'(\d+)')
_SAMPLE = 200_000


def decoded(data: bytes, book: Book, charset: str | None = None) -> str | None:
    """None if the bytes are not text. `charset` is what the file's wrapping says of it."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding := marked or _bare_utf16(data):
        text = data.decode(encoding)
    else:
        text = _unmarked_text(data, charset or _declared_charset(data), book)
    sample = text[:_SAMPLE]
    if len(_NOT_TEXT.findall(sample)) > 2 + len(sample) / 50:
        return None
    return text.replace("\0", "").rstrip("\x1a")


def value_of_text(text: str) -> Value:
    """What a field means in a format that holds nothing but text."""
    text = text.strip()
    if _ERROR.fullmatch(text):
        return Unreadable(text)
    if code := _GUARDED_CODE.fullmatch(text):
        return code[1] or code[2] or ""
    return text


def _unmarked_text(data: bytes, charset: str | None, book: Book) -> str:
    # Declarations are often wrong, while other encodings are hardly ever valid UTF-8 by chance.
    with suppress(UnicodeDecodeError):
        return data.decode("utf-8")
    if charset and not charset.lower().startswith(("utf", "unicode")):
        with suppress(UnicodeError, LookupError):
            # As in browsers, Latin-1 stands for the Windows code page that extends it.
            return data.decode("cp1252" if codecs.lookup(charset).name == "iso8859-1" else charset)
    book.guessed_encoding = code_page(data)
    return data.decode(book.guessed_encoding, "replace")


def _declared_charset(data: bytes) -> str | None:
    declaration = _DECLARATION.search(data[:_SAMPLE])
    return declaration[1].decode() if declaration else None


def _bare_utf16(data: bytes) -> str | None:
    """Without a byte-order mark, UTF-16 shows by the zero in every digit and separator."""
    sample = data[:_SAMPLE]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    has_many_zeros = max(even, odd) > len(sample) / 10
    are_on_one_side = min(even, odd) <= max(even, odd) / 10
    if len(data) % 2 or not (has_many_zeros and are_on_one_side):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def code_page(sample: bytes) -> str:
    """Cyrillic comes in whole words beyond ASCII, and accents singly among Latin letters.

    General detectors need more text than a short list of orders has.
    """
    sample = sample[:_SAMPLE].replace(b"\xa0", b"")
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
