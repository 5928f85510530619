"""Copying a planner's sheets into a new workbook.

They are copied as XML, and only the numbers of styles and texts are changed. Loading and saving them
with openpyxl would drop shapes and redraw charts.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from xml.etree.ElementTree import Element

from foundry_planner._files.writing.keeping.archive import LINK_ID, Archive
from foundry_planner._files.writing.keeping.styles import StyleMover

_SHARED_TEXT = re.compile(rb"<si\s*/>|<si>(.*?)</si>", re.DOTALL)
_SHARED_TEXT_CELL = re.compile(rb'(<c\s[^>]*?\bt=)"s"([^>/]*>)\s*<v>(\d+)</v>')
_CELL_STYLE = re.compile(rb'(<(?:c|row)\s(?:[^>]*?\s)?s="|<col\s[^>]*?\bstyle=")(\d+)')
_CONDITIONAL_STYLE = re.compile(rb'([dD]xfId=")(\d+)')
_NUMBER_FORMAT = re.compile(rb'(numFmtId=")(\d+)')
_TAG_WITH_NUMBERS = re.compile(rb'<[^<>]*(?:xfId|numFmtId)="[^<>]*>')
_STORED_RESULT = re.compile(rb"(</f>|<f\s[^>]*/>)\s*<v>[^<]*</v>")
_SELECTED_TAB = re.compile(rb'(<sheetView\s[^>]*?)\btabSelected="\w+"')

_SHARED_BY_SHEETS = ("sheetMetadata", "person", "connections", "FeaturePropertyBag")
"""Kinds of parts that belong to the workbook, and that cells, tick boxes or pivot tables name by number."""
_WORKBOOK_SECTIONS = (
    *("fileVersion", "workbookPr", "workbookProtection", "bookViews", "sheets"),
    *("externalReferences", "definedNames", "calcPr", "pivotCaches"),
)
"""In the order that Excel insists on."""


def graft(source: Archive, target: Archive, sheets: Sequence[str], names: Sequence[Element]) -> None:
    """Adds these sheets and defined names of `source` to `target`."""
    _Graft(source, target).add(sheets, names)


def forget_results(archive: Archive, sheets: Sequence[str]) -> None:
    """Has their formulas calculated afresh on opening: LibreOffice would show what the old plan gave."""
    parts = archive.sheet_parts()
    for sheet in sheets:
        archive.parts[parts[sheet]] = _STORED_RESULT.sub(rb"\1", archive.parts[parts[sheet]])


class _Graft:
    """This is one copying, with the names that the parts have got in their new workbook."""

    def __init__(self, source: Archive, target: Archive) -> None:
        self._source, self._target = source, target
        self._old_workbook, self._workbook = source.tree(source.workbook), target.tree(target.workbook)
        self._old_links = {link.id: link for link in source.links(source.workbook)}
        self._copies: dict[str, str] = {}
        (old_styles,) = source.linked(source.workbook, "styles")
        (self._styles_part,) = target.linked(target.workbook, "styles")
        self._style_sheet = target.tree(self._styles_part)
        self._styles = StyleMover(source.tree(old_styles), self._style_sheet)
        shared = b"".join(source.parts[part] for part in source.linked(source.workbook, "sharedStrings"))
        self._texts: list[bytes] = _SHARED_TEXT.findall(shared)

    def add(self, sheets: Sequence[str], names: Sequence[Element]) -> None:
        our_tabs = _tab_names(self._workbook)
        self._add_tabs(sheets)
        self._add_names(names, our_tabs)
        for view in self._workbook.iterfind("bookViews/workbookView"):
            view.set("activeTab", str(_tab_names(self._workbook).index(our_tabs[0])))
        self._add_what_sheets_share()
        self._target.put_tree(self._target.workbook, self._workbook)
        self._target.put_tree(self._styles_part, self._style_sheet)

    def _add_tabs(self, sheets: Sequence[str]) -> None:
        """A sheet stays behind the one that it followed, and those at the end stay at the end."""
        tabs, old_tabs = self._section("sheets"), _tab_names(self._old_workbook)
        for place, tab in enumerate(self._old_workbook.iterfind("sheets/sheet")):
            if old_tabs[place] not in sheets:
                continue
            present = _tab_names(self._workbook)
            ahead = [present.index(name) for name in old_tabs[:place] if name in present]
            is_at_end = set(old_tabs[place:]) <= set(sheets)
            copy = self._linked_copy(tab)
            copy.set("sheetId", str(len(tabs) + 1))
            tabs.insert(len(tabs) if is_at_end else max(ahead, default=-1) + 1, copy)

    def _add_names(self, names: Sequence[Element], our_tabs: list[str]) -> None:
        """A name that is local to a sheet gives that sheet's place among the tabs."""
        tabs, old_tabs = _tab_names(self._workbook), _tab_names(self._old_workbook)
        ours = self._workbook.findall("definedNames/definedName")
        for group, tabs_before in ((ours, our_tabs), (names, old_tabs)):
            for name in group:
                if place := name.get("localSheetId"):
                    name.set("localSheetId", str(tabs.index(tabs_before[int(place)])))
        if names:
            self._section("definedNames").extend(names)

    def _add_what_sheets_share(self) -> None:
        source, target = self._source, self._target
        for entry in self._old_workbook.iterfind("externalReferences/*"):
            self._section("externalReferences").append(self._linked_copy(entry))
        for entry in self._old_workbook.iterfind("pivotCaches/*"):
            if self._old_links[entry.attrib[LINK_ID]].target in self._copies:
                self._section("pivotCaches").append(self._linked_copy(entry))
        for link in self._old_links.values():
            if link.kind in _SHARED_BY_SHEETS:
                target.add_link(target.workbook, replace(link, target=self._copy(link.target)))
        # Our own sheets take no colour or font from the theme.
        for theme in source.linked(source.workbook, "theme"):
            if not source.links(theme):
                target.parts[target.linked(target.workbook, "theme")[0]] = source.parts[theme]

    def _linked_copy(self, entry: Element) -> Element:
        """Of an entry in the workbook's own part, with the part that it stands for."""
        link = self._old_links[entry.attrib[LINK_ID]]
        new_id = self._target.add_link(self._target.workbook, replace(link, target=self._copy(link.target)))
        return Element(entry.tag, entry.attrib | {LINK_ID: new_id})

    def _copy(self, part: str) -> str:
        """With all that it needs. Gives its new name."""
        if part not in self._copies:
            source, target = self._source, self._target
            content_type = source.content_type(part)
            content = source.parts[part]
            if "spreadsheetml." in content_type and content_type.endswith("+xml"):
                content = self._renumbered(content)
            self._copies[part] = target.add_part(part, content, content_type)
            links = [
                replace(link, target=self._copy(link.target)) if source.holds(link) else link
                for link in source.links(part)
            ]
            target.put_links(self._copies[part], links)
        return self._copies[part]

    def _renumbered(self, xml: bytes) -> bytes:
        xml = _renumber(_CELL_STYLE, self._styles.cell_style, xml)
        xml = _TAG_WITH_NUMBERS.sub(self._renumbered_tag, xml)
        xml = _SHARED_TEXT_CELL.sub(self._with_its_text, xml)
        # Two selected tabs would have the planner type into both.
        return _SELECTED_TAB.sub(rb"\1", xml)

    def _renumbered_tag(self, tag: re.Match[bytes]) -> bytes:
        xml = _renumber(_CONDITIONAL_STYLE, self._styles.conditional_style, tag[0])
        return _renumber(_NUMBER_FORMAT, self._styles.number_format, xml)

    def _with_its_text(self, cell: re.Match[bytes]) -> bytes:
        before_type, after_type, number = cell.groups()
        return b'%b"inlineStr"%b<is>%b</is>' % (before_type, after_type, self._texts[int(number)])

    def _section(self, name: str) -> Element:
        section = self._workbook.find(name)
        if section is None:
            self._workbook.append(section := Element(name))
            self._workbook[:] = sorted(self._workbook, key=lambda other: _WORKBOOK_SECTIONS.index(other.tag))
        return section


def _tab_names(workbook: Element) -> list[str]:
    return [tab.attrib["name"] for tab in workbook.iterfind("sheets/sheet")]


def _renumber(pattern: re.Pattern[bytes], new_number: Callable[[int], int], xml: bytes) -> bytes:
    """The pattern's groups are what leads up to a number, and the number."""
    return pattern.sub(lambda match: b"%b%d" % (match[1], new_number(int(match[2]))), xml)
