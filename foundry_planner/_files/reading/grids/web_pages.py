"""Web pages and web archives (HTML and MHTML), which many systems export under the name .xls."""

import codecs
import email
import html
import re
from pathlib import PurePosixPath
from urllib.parse import unquote

from foundry_planner._files.reading.grids.decoding import decoded, value_of_text
from foundry_planner._files.reading.grids.html_tables import HtmlCell, HtmlRow, HtmlTable, Page
from foundry_planner._files.reading.grids.number_formats import as_code, as_shown, named_format
from foundry_planner._files.reading.grids.sheet import (
    CELLS,
    DAMAGED,
    BadFile,
    Book,
    Sheet,
    Unreadable,
    Value,
    keep_within,
)
from foundry_planner._text import Message

_MAIL_HEADERS = re.compile(
    rb"(?:[\w-]+:.*\n|[ \t].*\n){0,30}?(?:mime-version:|content-type: *multipart/)", re.I
)
_PADDING = re.compile(rb"(?<![ \t])[ \t]++(?=\r?\n)")
_PAGE = re.compile(r"<(!doctype html|html|head|body|table|frameset)\b", re.IGNORECASE)
_CELL = re.compile(r"<t[dh]\b", re.IGNORECASE)
_LISTED_SHEET = re.compile(
    r'<x:ExcelWorksheet>\s*<x:Name>(?P<name>[^<]*)</x:Name>(?:\s*<x:WorksheetSource\s+HRef="(?P<file>[^"]*)")?',
    re.IGNORECASE,
)
_CLASS_RULE = re.compile(r"\.([\w-]+)\s*\{([^{}]*)\}")
_NUMBER_FORMAT = re.compile(r"""mso-number-format:\s*(?:"([^"]*)"|'([^']*)'|((?:\\.|[^;])*))""")
_CSS_ESCAPE = re.compile(r"\\(?:(00[0-9A-F]{2}|04[0-9A-F]{2})|(.))")
_HIDDEN = re.compile(r"display:\s*none")
_WIDEST_SPAN = 1_000
_NARROWEST_RECORD = 3


def is_web_archive(data: bytes) -> bool:
    return bool(_MAIL_HEADERS.match(_as_mail(data[:4_000])))


def is_web_page(beginning: str) -> bool:
    return bool(_PAGE.search(beginning))


def read_web_archive(data: bytes, book: Book) -> None:
    pages = {}
    for number, part in enumerate(email.message_from_bytes(_as_mail(data)).walk()):
        content = part.get_payload(decode=True)
        if part.get_content_type() == "text/html" and isinstance(content, bytes):
            file = _file_name(str(part.get("Content-Location", number)))
            pages[file] = decoded(content, book, part.get_content_charset()) or ""
    _read_pages(pages, book)


def read_web_page(text: str, book: Book) -> None:
    _read_pages({book.path.name: text}, book)


def _as_mail(data: bytes) -> bytes:
    """As the email package needs it, after whatever an editor or a transfer has done to its lines."""
    data = data.removeprefix(codecs.BOM_UTF8).lstrip()
    if b"\n" not in data:
        data = data.replace(b"\r", b"\n")
    return _PADDING.sub(b"", data)


def _file_name(location: str) -> str:
    return PurePosixPath(unquote(location.strip()).replace("\\", "/")).name


def _read_pages(texts: dict[str, str], book: Book) -> None:
    """`texts` are by file name. Each page that has a table becomes a sheet."""
    # Excel draws its sheet tabs with a table of their own.
    texts = {file: text for file, text in texts.items() if file != "tabstrip.htm"}
    keep_within(CELLS, sum(len(_CELL.findall(text)) for text in texts.values()))
    pages = {file: Page(text) for file, text in texts.items()}
    if any(page.is_cut_short for page in pages.values()):
        raise BadFile(DAMAGED)
    names = _sheet_names(texts)
    for file, page in pages.items():
        if any(isinstance(part, HtmlTable) for part in page.body.content):
            sheet = book.add_sheet(names[file]) if file in names else book.add_file_sheet()
            _Layout(sheet, page.styles).add_content(page.body)
    if book.sheets:
        return
    if any(page.has_frames for page in pages.values()):
        message = Message(
            "This web page only frames sheets that are kept in other files, usually in a folder beside it. "
            "Open it in Excel and save it as .xlsx."
        )
        raise BadFile(message)
    raise BadFile(Message("This web page holds no table."))


def _sheet_names(texts: dict[str, str]) -> dict[str, str]:
    """By file name. Excel lists them in the head of the first page."""
    first_file = next(iter(texts), "")
    names: dict[str, str] = {}
    for listed in _LISTED_SHEET.finditer(texts.get(first_file, "")):
        names.setdefault(_file_name(listed["file"] or first_file), html.unescape(listed["name"]))
    return names


class _Layout:
    """Puts a page's text and tables on a sheet, each below the last."""

    def __init__(self, sheet: Sheet, styles: str) -> None:
        self._sheet, self._last_row = sheet, 0
        self._class_styles = dict(_CLASS_RULE.findall(styles))

    def add_content(self, holder: HtmlCell) -> None:
        text = ""
        for part in holder.content:
            if isinstance(part, str):
                text += part
            else:
                self._add_lines(text)
                self._add_table(part)
                text = ""
        self._add_lines(text)

    def _add_lines(self, text: str) -> None:
        for line in text.splitlines():
            if line.strip():
                self._last_row += 1
                self._sheet.put(self._last_row, 1, line.strip())

    def _add_table(self, table: HtmlTable) -> None:
        covered_until: dict[int, int] = {}
        for index, row in enumerate(table.rows):
            if _is_layout(row):
                for cell in row.cells:
                    self.add_content(cell)
            else:
                self._add_row(row, covered_until, rows_left=len(table.rows) - index)

    def _add_row(self, html_row: HtmlRow, covered_until: dict[int, int], rows_left: int) -> None:
        """`covered_until` is, for each column, the last row that a cell from above reaches."""
        self._last_row += 1
        row, column = self._last_row, 1
        for cell in html_row.cells:
            while covered_until.get(column, 0) >= row:
                column += 1
            width = min(_span(cell, "colspan") or 1, _WIDEST_SPAN)
            height = min(_span(cell, "rowspan") or rows_left, rows_left)
            self._sheet.put(row, column, self._value(cell))
            self._sheet.merge(row, column, row + height - 1, column + width - 1)
            if height > 1:
                covered_until.update(dict.fromkeys(range(column, column + width), row + height - 1))
            column += width
        if _HIDDEN.search(html_row.attributes.get("style", "")) and row in self._sheet.rows:
            self._sheet.hidden_rows.add(row)

    def _value(self, cell: HtmlCell) -> Value:
        """Excel and LibreOffice keep a number's exact value beside the text that shows it."""
        shown, attributes = _text_in(cell), cell.attributes
        exact = attributes.get("x:num", attributes.get("sdval"))
        value = value_of_text(shown)
        # LibreOffice gives an error the exact value 0.
        if exact is None or isinstance(value, Unreadable):
            return value
        try:
            number = float(exact or shown)
        except ValueError:
            return value
        if number_format := self._number_format(cell):
            return as_shown(number, number_format, self._sheet.book.epoch)
        return as_code(number, shown)

    def _number_format(self, cell: HtmlCell) -> str:
        if "sdnum" in cell.attributes:
            # Two languages come before the format.
            return "".join(cell.attributes["sdnum"].split(";", 2)[2:])
        class_style = self._class_styles.get(cell.attributes.get("class", ""), "")
        declared = _NUMBER_FORMAT.search(f"{cell.attributes.get('style', '')};{class_style}")
        if declared is None:
            return ""
        escaped = declared[1] or declared[2] or declared[3] or ""
        return named_format(_CSS_ESCAPE.sub(lambda escape: escape[2] or chr(int(escape[1], 16)), escaped))


def _is_layout(row: HtmlRow) -> bool:
    """Whether the row only arranges other tables, rather than being a record with a small table in a cell."""
    tables = [part for cell in row.cells for part in cell.content if isinstance(part, HtmlTable)]
    if not tables:
        return False
    if any(_is_layout(inner) for table in tables for inner in table.rows):
        return True
    is_record = _filled_cells(row) >= _NARROWEST_RECORD
    for table in tables:
        widths = [width for width in map(_filled_cells, table.rows) if width]
        has_rows_and_columns = len(widths) > 1 and max(widths) > 1
        if has_rows_and_columns or (sum(widths) > 1 and not is_record):
            return True
    return False


def _filled_cells(row: HtmlRow) -> int:
    return sum(bool(_text_in(cell)) for cell in row.cells)


def _text_in(cell: HtmlCell) -> str:
    text = ""
    for part in cell.content:
        if isinstance(part, str):
            text += part
        else:
            text += "".join(f" {_text_in(inner)} " for row in part.rows for inner in row.cells)
    return text.strip()


def _span(cell: HtmlCell, name: str) -> int:
    text = cell.attributes.get(name, "").strip()
    return int(text) if text.isdecimal() else 1
