"""A workbook as its XML parts, which can be copied from one to another byte for byte."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import count
from urllib.parse import quote, unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from foundry_planner._files.reading.grids.sheet import UNPACKED_MEGABYTES, keep_within

LINK_ID = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"
_LINKS_NAMESPACE = "http://schemas.openxmlformats.org/package/2006/relationships"
_CONTENT_TYPES = "[Content_Types].xml"


@dataclass(frozen=True)
class PartLink:
    """This is one part's reference to another part, or to something outside the workbook."""

    id: str
    type: str
    target: str
    is_external: bool = False

    @property
    def kind(self) -> str:
        return self.type.rpartition("/")[2]


class Archive:
    """It holds all the parts of one workbook in memory, by name."""

    def __init__(self, content: bytes) -> None:
        with zipfile.ZipFile(io.BytesIO(content)) as packed:
            keep_within(UNPACKED_MEGABYTES, sum(part.file_size for part in packed.infolist()) / 1e6)
            self.parts = {name: packed.read(name) for name in packed.namelist()}
        self._content_types = self.tree(_CONTENT_TYPES)
        (self.workbook,) = self.linked("", "officeDocument")

    def packed(self) -> bytes:
        self.put_tree(_CONTENT_TYPES, self._content_types)
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as packed:
            for name, part in self.parts.items():
                packed.writestr(name, part)
        return content.getvalue()

    def tree(self, part: str) -> Element:
        """With the part's main namespace left off its tags, so that they are short to name."""
        root = ElementTree.fromstring(self.parts[part])
        namespace = root.tag.rpartition("}")[0] + "}"
        for element in root.iter():
            element.tag = element.tag.removeprefix(namespace)
        root.set("xmlns", namespace.strip("{}"))
        return root

    def put_tree(self, part: str, root: Element) -> None:
        self.parts[part] = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)

    def sheet_parts(self) -> dict[str, str]:
        """By the sheet's name, in the order of the tabs."""
        targets = {link.id: link.target for link in self.links(self.workbook)}
        sheets = self.tree(self.workbook).iterfind("sheets/sheet")
        return {sheet.attrib["name"]: targets[sheet.attrib[LINK_ID]] for sheet in sheets}

    def links(self, part: str) -> list[PartLink]:
        if _listing_of(part) not in self.parts:
            return []
        links = []
        for entry in self.tree(_listing_of(part)):
            target, is_external = entry.attrib["Target"], entry.get("TargetMode") == "External"
            if not is_external and not target.startswith("#"):
                target = posixpath.normpath(posixpath.join(posixpath.dirname(part), unquote(target)))
                target = target.lstrip("/")
            links.append(PartLink(entry.attrib["Id"], entry.attrib["Type"], target, is_external))
        return links

    def put_links(self, part: str, links: Iterable[PartLink]) -> None:
        root = Element("Relationships", xmlns=_LINKS_NAMESPACE)
        for link in links:
            entry = ElementTree.SubElement(root, "Relationship", Id=link.id, Type=link.type)
            if link.is_external:
                entry.set("TargetMode", "External")
            if self.holds(link):
                entry.set(
                    "Target", quote(posixpath.relpath(f"/{link.target}", f"/{posixpath.dirname(part)}"))
                )
            else:
                entry.set("Target", link.target)
        if len(root):
            self.put_tree(_listing_of(part), root)

    def add_link(self, part: str, link: PartLink) -> str:
        """Gives the id that it gets."""
        links = self.links(part)
        taken = {other.id for other in links}
        new_id = next(name for number in count(1) if (name := f"rId{number}") not in taken)
        self.put_links(part, [*links, replace(link, id=new_id)])
        return new_id

    def holds(self, link: PartLink) -> bool:
        return not link.is_external and link.target in self.parts

    def linked(self, part: str, kind: str) -> list[str]:
        return [link.target for link in self.links(part) if link.kind == kind and self.holds(link)]

    def family(self, part: str) -> list[str]:
        """The part, and all that it needs: a sheet's drawings, their charts and pictures, and so on."""
        members = [part]
        for member in members:
            for link in self.links(member):
                if self.holds(link) and link.target not in members:
                    members.append(link.target)
        return members

    def content_type(self, part: str) -> str:
        by_name = {entry.get("PartName"): entry for entry in self._content_types}
        by_extension = {entry.get("Extension", "").lower(): entry for entry in self._content_types}
        entry = by_name.get(f"/{part}", by_extension.get(part.rpartition(".")[2].lower()))
        return "application/octet-stream" if entry is None else entry.attrib["ContentType"]

    def add_part(self, name: str, content: bytes, content_type: str) -> str:
        """Gives the name that it gets, which has another number if that one is taken."""
        stem, extension = posixpath.splitext(name)
        numbers = count(1)
        while name in self.parts:
            name = f"{re.sub(r'[0-9]+$', '', stem)}{next(numbers)}{extension}"
        self.parts[name] = content
        self._content_types.append(Element("Override", PartName=f"/{name}", ContentType=content_type))
        return name


def _listing_of(part: str) -> str:
    folder, file = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{file}.rels")
