"""Opens a file by what it holds, whatever its name says, or tells why it cannot be opened."""

import io
import re
import stat
from pathlib import Path
from zipfile import ZipFile

from foundry_planner._files.reading.grids import web_pages
from foundry_planner._files.reading.grids.decoding import decoded
from foundry_planner._files.reading.grids.delimited import read_delimited
from foundry_planner._files.reading.grids.ods import read_ods
from foundry_planner._files.reading.grids.package import Package
from foundry_planner._files.reading.grids.paged_text import is_paged, read_paged
from foundry_planner._files.reading.grids.sheet import DAMAGED, FILE_MEGABYTES, BadFile, Book, keep_within
from foundry_planner._files.reading.grids.xlsb import read_xlsb
from foundry_planner._files.reading.grids.xlsx import read_xlsx
from foundry_planner._files.reading.grids.xml_spreadsheet import is_xml_spreadsheet, read_xml_spreadsheet
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._text import Message

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_BARE_XLS = re.compile(rb"\x09(\x00\x04|[\x02\x04]\x06|\x08[\x06\x08\x10])\x00")
"""The first record of a sheet in the oldest formats, which have no container."""
_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_MARKUP = re.compile(r"\s*<")
_BEGINNING = 100_000

_PASSWORD = Message("The workbook is protected by a password. Save a copy without one, and open that.")
_DOCUMENT = Message("a text document or a presentation")
_PICTURE = Message("a picture")
_ARCHIVE = Message("an archive")
_SIGNATURES = {
    b"%PDF": Message("a PDF document"),
    b"\x89PNG": _PICTURE,
    b"\xff\xd8\xff": _PICTURE,
    b"GIF8": _PICTURE,
    b"\x1f\x8b": _ARCHIVE,
    b"Rar!": _ARCHIVE,
    b"7z\xbc\xaf": _ARCHIVE,
    b"{\\rtf": _DOCUMENT,
}


def open_book(path: Path) -> Book:
    """Raises InputError."""
    book = Book(path)
    try:
        _load(_bytes(path), book)
        for sheet in book.sheets:
            sheet.finish()
    except BadFile as error:
        raise InputError([Fault(error.message, cells=(path.name or str(path),))]) from None
    except MemoryError:
        raise
    except Exception as error:
        # Damage surfaces as any error at all.
        message = _PASSWORD if str(error) == "Workbook is encrypted" else DAMAGED
        raise InputError([Fault(message, cells=(path.name,))]) from error
    return book


def _bytes(path: Path) -> bytes:
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise _wrong_kind(Message("a folder"))
        keep_within(FILE_MEGABYTES, status.st_size / 1e6)
        with path.open("rb") as file:
            # A pipe has no size until it is read.
            data = file.read(status.st_size or FILE_MEGABYTES.most * 10**6 + 1)
    except FileNotFoundError:
        raise BadFile(Message("There is no such file in {folder}.", folder=path.absolute().parent)) from None
    except PermissionError:
        raise BadFile(Message("The file may not be read, or another program has locked it.")) from None
    except OSError as error:
        raise BadFile(Message("The file cannot be read: {cause}.", cause=error.strerror)) from None
    keep_within(FILE_MEGABYTES, len(data) / 1e6)
    if not data:
        raise BadFile(Message("The file is empty."))
    return data


def _load(data: bytes, book: Book) -> None:
    if data.startswith(_ZIP):
        _load_package(data, book)
    elif data.startswith(_COMPOUND) or _BARE_XLS.match(data):
        _load_compound(data, book)
    elif book.path.name.startswith("~$"):
        raise _wrong_kind(Message("the lock file that Excel keeps beside an open workbook"))
    elif kind := next((kind for start, kind in _SIGNATURES.items() if data.startswith(start)), None):
        raise _wrong_kind(kind)
    elif web_pages.is_web_archive(data):
        web_pages.read_web_archive(data, book)
    elif (text := decoded(data, book)) is not None:
        _load_text(text, book)
    elif _is_named_as_workbook(book):
        raise BadFile(DAMAGED)
    else:
        raise _wrong_kind(Message("some other program's data"))


def _load_text(text: str, book: Book) -> None:
    markup = text[:_BEGINNING] if _MARKUP.match(text) else ""
    if is_xml_spreadsheet(markup):
        read_xml_spreadsheet(text, book)
    elif web_pages.is_web_page(markup):
        web_pages.read_web_page(text, book)
    elif markup.lstrip().startswith("<?xml"):
        raise _wrong_kind(Message("an XML file of some other program"))
    elif is_paged(text):
        book.separator = "|"
        read_paged(text, book.add_file_sheet())
    elif _is_named_as_workbook(book) and not re.search("[,;\t|]", text):
        raise _wrong_kind(Message("plain text"))
    else:
        read_delimited(text, book)


def _is_named_as_workbook(book: Book) -> bool:
    return book.path.suffix.lower() in _WORKBOOK_SUFFIXES


def _load_package(data: bytes, book: Book) -> None:
    package = Package(ZipFile(io.BytesIO(data)))
    main = package.parts_by_kind().get("officeDocument", "xl/workbook.xml").lstrip("/")
    if "content.xml" in package:
        _load_open_document(package, book)
    elif "encrypted-package" in package:
        raise BadFile(_PASSWORD)
    elif main.startswith(("word/", "ppt/")):
        raise _wrong_kind(_DOCUMENT)
    elif "Index/Document.iwa" in package:
        raise _wrong_kind(Message("an Apple Numbers document"))
    elif main not in package:
        raise BadFile(DAMAGED) if "[Content_Types].xml" in package else _wrong_kind(_ARCHIVE)
    elif main.endswith(".bin"):
        read_xlsb(package, main, book)
    else:
        read_xlsx(package, main, book)


def _load_open_document(package: Package, book: Book) -> None:
    manifest = "META-INF/manifest.xml"
    if manifest in package and any(package.stream(manifest, "encryption-data")):
        raise BadFile(_PASSWORD)
    if "mimetype" in package and b"spreadsheet" not in package.open("mimetype").read(100):
        raise _wrong_kind(_DOCUMENT)
    read_ods(package, book)


def _load_compound(data: bytes, book: Book) -> None:
    def has_stream(name: str) -> bool:
        return f"{name}\0".encode("utf-16-le") in data

    if has_stream("EncryptedPackage"):
        raise BadFile(_PASSWORD)
    if not has_stream("Workbook") and (has_stream("WordDocument") or has_stream("PowerPoint Document")):
        raise _wrong_kind(_DOCUMENT)

    # xlrd is loaded only for the files that need it.
    from foundry_planner._files.reading.grids.xls import read_xls

    read_xls(data, book)


def _wrong_kind(kind: Message) -> BadFile:
    return BadFile(
        Message("This is {kind}; expected .xlsx, .xlsm, .xls, .xlsb, .ods, CSV or TSV.", kind=kind)
    )
