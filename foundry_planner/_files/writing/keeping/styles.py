"""Cells name their style by its place in a list, so a sheet needs new numbers in another workbook."""

from copy import deepcopy
from xml.etree.ElementTree import Element, SubElement

_SECTIONS = (
    *("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles"),
    *("dxfs", "tableStyles", "colors", "extLst"),
)
"""In the order that Excel insists on."""
_TRAITS = {"fontId": "fonts", "fillId": "fills", "borderId": "borders"}
_FIRST_CUSTOM_FORMAT = 164


class StyleMover:
    """It copies styles from one style sheet to another as they are asked for, and gives their new numbers."""

    def __init__(self, source: Element, target: Element) -> None:
        self._source, self._target = source, target
        self._moved: dict[tuple[str, int], int] = {}
        for whole in ("tableStyles", "colors"):
            self._copy_section(whole)

    def cell_style(self, number: int) -> int:
        return self._move("cellXfs", number)

    def conditional_style(self, number: int) -> int:
        return self._move("dxfs", number)

    def number_format(self, number: int) -> int:
        custom = self._source.find(f"numFmts/numFmt[@numFmtId='{number}']")
        if custom is None:
            return number
        if ("numFmts", number) not in self._moved:
            formats = self._section("numFmts")
            free = max([_FIRST_CUSTOM_FORMAT, *(int(other.attrib["numFmtId"]) + 1 for other in formats)])
            self._append("numFmts", Element("numFmt", custom.attrib, numFmtId=str(free)))
            self._moved["numFmts", number] = free
        return self._moved["numFmts", number]

    def _move(self, section: str, number: int) -> int:
        if (section, number) not in self._moved:
            style = deepcopy(self._source.findall(f"{section}/*")[number])
            if style.tag == "xf":
                self._move_traits(style)
            self._moved[section, number] = self._append(section, style)
        return self._moved[section, number]

    def _move_traits(self, style: Element) -> None:
        for attribute, section in _TRAITS.items():
            style.set(attribute, str(self._move(section, int(style.get(attribute, 0)))))
        style.set("numFmtId", str(self.number_format(int(style.get("numFmtId", 0)))))
        # It no longer rests on a named style, so every trait is its own.
        style.set("xfId", "0")
        for trait in ("NumberFormat", "Font", "Fill", "Border", "Alignment", "Protection"):
            style.set(f"apply{trait}", "1")

    def _copy_section(self, name: str) -> None:
        if (section := self._source.find(name)) is None:
            return
        copy = self._section(name)
        copy.attrib, copy[:] = dict(section.attrib), list(deepcopy(section))
        for element in copy.iterfind(".//*[@dxfId]"):
            element.set("dxfId", str(self.conditional_style(int(element.attrib["dxfId"]))))

    def _append(self, name: str, entry: Element) -> int:
        section = self._section(name)
        section.append(entry)
        section.set("count", str(len(section)))
        return len(section) - 1

    def _section(self, name: str) -> Element:
        section = self._target.find(name)
        if section is None:
            section = SubElement(self._target, name)
            self._target[:] = sorted(self._target, key=lambda other: _SECTIONS.index(other.tag))
        return section
