"""The zip archive of XML parts that most workbooks are."""

import posixpath
import re
from collections.abc import Callable, Iterable
from typing import IO
from urllib.parse import unquote
from xml.parsers import expat
from zipfile import ZipFile

from foundry_planner._files.reading.grids.sheet import CELLS, UNPACKED_MEGABYTES, keep_within

Attributes = dict[str, str]

_CHUNK = 1 << 20


class Package:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        # 1C and others capitalise the names of parts, or write them with backslashes.
        self._parts = {_plain(part.filename): part for part in archive.infolist()}
        # A part is never unpacked beyond the size that it declares.
        keep_within(UNPACKED_MEGABYTES, sum(part.file_size for part in archive.infolist()) / 1e6)

    def __contains__(self, name: str) -> bool:
        return _plain(name) in self._parts

    def open(self, name: str) -> IO[bytes]:
        return self._archive.open(self._parts[_plain(name)])

    def limit_cells(self, names: Iterable[str], marker: re.Pattern[bytes]) -> None:
        """Counts filled cells by their marker, which is many times quicker than parsing them."""
        count = 0
        for name in names:
            with self.open(name) as part:
                while chunk := part.read(_CHUNK):
                    count += len(marker.findall(chunk))
                    keep_within(CELLS, count)

    def parse(
        self,
        name: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        """Streams the part. Tags and attributes keep their prefixes."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = start
        parser.EndElementHandler = end
        parser.CharacterDataHandler = text
        parser.EntityDeclHandler = _refuse_entities
        with self.open(name) as part:
            while chunk := part.read(_CHUNK):
                parser.Parse(chunk)
        parser.Parse(b"", True)

    def elements(self, name: str, *tags: str) -> list[tuple[str, Attributes]]:
        """Those with these tags, in document order and without prefixes."""
        found = []

        def start(tag: str, attributes: Attributes) -> None:
            if local(tag) in tags:
                found.append((local(tag), {local(key): value for key, value in attributes.items()}))

        self.parse(name, start)
        return found

    def relations(self, name: str = "") -> dict[str, tuple[str, str]]:
        """(kind, part) by id, for the parts that this one refers to."""
        folder, file = posixpath.split(name)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        return {
            link["Id"]: (link["Type"].rpartition("/")[2], posixpath.join(folder, unquote(link["Target"])))
            for _, link in (self.elements(listing, "Relationship") if listing in self else ())
        }


def local(name: str) -> str:
    return name.rpartition(":")[2]


def _plain(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/")).lstrip("/").lower()


def _refuse_entities(*_: object) -> None:
    raise ValueError("no spreadsheet program declares XML entities")
