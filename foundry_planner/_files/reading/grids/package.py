"""The zip archive of XML parts that most workbooks are."""

import posixpath
import re
from collections.abc import Iterable, Iterator
from typing import IO, NamedTuple
from urllib.parse import unquote
from zipfile import ZipFile

from foundry_planner._files.reading.grids import markup
from foundry_planner._files.reading.grids.sheet import CELLS, UNPACKED_MEGABYTES, keep_within


class Link(NamedTuple):
    """One part's reference to another."""

    kind: str
    part: str


class Package:
    """An open archive, whose parts are found by name."""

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

    def chunks(self, name: str) -> Iterator[bytes]:
        with self.open(name) as part:
            while chunk := part.read(markup.CHUNK):
                yield chunk

    def limit_cells(self, names: Iterable[str], marker: re.Pattern[bytes]) -> None:
        """Counts filled cells by their marker, which is many times quicker than parsing them."""
        count = 0
        for name in names:
            for chunk in self.chunks(name):
                count += len(marker.findall(chunk))
                keep_within(CELLS, count)

    def stream(self, name: str, *tags: str) -> Iterator[markup.Found]:
        return markup.stream(self.chunks(name), tags)

    def relations(self, name: str = "") -> dict[str, Link]:
        """The parts that this one refers to, by id."""
        folder, file = posixpath.split(name)
        listing = posixpath.join(folder, "_rels", f"{file}.rels")
        links = {}
        for element, _ in self.stream(listing, "Relationship") if listing in self else ():
            kind = element.attrib["Type"].rpartition("/")[2]
            links[element.attrib["Id"]] = Link(
                kind, posixpath.join(folder, unquote(element.attrib["Target"]))
            )
        return links

    def parts_by_kind(self, name: str = "") -> dict[str, str]:
        """Those that this one refers to, and that the archive has."""
        return {link.kind: link.part for link in self.relations(name).values() if link.part in self}


def _plain(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/")).lstrip("/").lower()
