"""Which of a planner's own sheets can go into the new workbook unharmed."""

import html
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree.ElementTree import Element

from foundry_planner._files.reading.grids.opening import open_book
from foundry_planner._files.reading.grids.sheet import Book, Sheet
from foundry_planner._files.writing.keeping.archive import Archive
from foundry_planner._files.writing.keeping.grafting import forget_results, graft
from foundry_planner._files.writing.keeping.rereading import grids_of, held_by, without_sheets
from foundry_planner._text import Message, Names

_FORMULA = re.compile(r"<(?:\w+:)?(?:f|formula\d?|calculatedColumnFormula)(?:\s[^>]*)?>([^<]+)<")
_PIVOT_SOURCE = re.compile(r'<worksheetSource\s[^>]*?\bsheet="([^"]*)"')
_SHEET_IN_FORMULA = re.compile(r"'((?:[^']|'')+)'!|(?<![\]\w.])([\w.]+)!")
_TIED_TO_WORKBOOK = re.compile(rb'<c\s[^>]*\bvm="|<\w+:(?:slicer|timelineRef|worksheet)\s')
"""Pictures in cells and slicers have parts that are not copied, and prefixed tags are not renumbered."""
_BUILT_IN_NAME = "_xlnm."


@dataclass
class Kept:
    """This is the new workbook with the planner's sheets, and what would be lost or harmed all the same."""

    content: bytes
    losses: list[Message] = field(default_factory=list)


def with_own_sheets(path: Path, old: Archive, ours: Collection[str], content: bytes) -> Kept:
    """`ours` names the sheets that we wrote in the `old` workbook, and `content` is the new one."""
    sheets = _OwnSheets(old, ours, content)
    if not sheets.kept and not sheets.names():
        return Kept(content, sheets.losses())
    sheets.leave_out_what_would_break()
    new_book = grids_of(sheets.grafted())
    sheets.leave_out_what_would_be_read(new_book)
    moved = sheets.pointing_at_moved_columns(open_book(path), new_book)
    return Kept(sheets.grafted(), [*sheets.losses(), *moved])


class _OwnSheets:
    """It starts by keeping every sheet, and leaves out those that cannot be kept, each with its reason."""

    def __init__(self, old: Archive, ours: Collection[str], content: bytes) -> None:
        self._old, self._content = old, content
        self._parts = old.sheet_parts()
        self._new_names = list(Archive(content).sheet_parts())
        self.kept = [name for name in self._parts if name not in ours]
        self._left_out: list[Message] = []
        self._formulas = {name: _formulas_in(old, self._parts[name]) for name in self.kept}

    def leave_out_what_would_break(self) -> None:
        taken = {name.casefold() for name in self._new_names}
        for name in list(self.kept):
            if name.casefold() in taken:
                self._leave_out(name, Message("the sheet {sheet}, whose name the plan needs", sheet=name))
            elif _TIED_TO_WORKBOOK.search(self._old.parts[self._parts[name]]):
                self._leave_out(name, Message("the sheet {sheet}, which cannot be copied whole", sheet=name))
        self._leave_out_what_points_nowhere()

    def leave_out_what_would_be_read(self, new_book: Book) -> None:
        """Such a sheet would be read again beside our copy of it, and undo what is edited later."""
        own = set(self.kept)
        meant = held_by(without_sheets(new_book, own))
        if held_by(new_book) == meant:
            return
        culprits = [name for name in self.kept if held_by(without_sheets(new_book, own - {name})) != meant]
        for name in culprits or list(self.kept):
            reason = Message("the sheet {sheet}, which would be read as a part of the month", sheet=name)
            self._leave_out(name, reason)
        self._leave_out_what_points_nowhere()

    def pointing_at_moved_columns(self, old_book: Book, new_book: Book) -> Iterator[Message]:
        """Such a sheet is kept, as its formulas can be mended."""
        old_sheets = {sheet.name: sheet for sheet in old_book.sheets}
        moved = {
            sheet.name
            for sheet in new_book.sheets
            if sheet.name in old_sheets and _columns_differ(old_sheets[sheet.name], sheet)
        }
        for name in self.kept:
            if targets := sorted(self._targets_of(name) & moved):
                yield Message(
                    "the meaning of the formulas on {sheet}, since columns move on {sheets}",
                    sheet=name,
                    sheets=Names(tuple(targets)),
                )

    def names(self) -> list[Element]:
        """The defined names to keep."""
        return [name for name in self._own_names() if not self._gone(self._sheets_under(name))]

    def losses(self) -> list[Message]:
        lost_names = [
            Message("the range name {name}", name=name.attrib["name"])
            for name in self._own_names()
            if self._gone(self._sheets_under(name)) and not _is_built_in(name)
        ]
        return [*self._left_out, *lost_names]

    def grafted(self) -> bytes:
        new = Archive(self._content)
        graft(self._old, new, self.kept, self.names())
        if any(self._targets_of(name) - set(self.kept) for name in self.kept):
            forget_results(new, self.kept)
        return new.packed()

    def _leave_out(self, name: str, reason: Message) -> None:
        self.kept.remove(name)
        self._left_out.append(reason)

    def _leave_out_what_points_nowhere(self) -> None:
        while broken := next((name for name in self.kept if self._gone(self._targets_of(name))), None):
            reason = Message(
                "the sheet {sheet}, whose formulas need {sheets}",
                sheet=broken,
                sheets=Names(tuple(self._gone(self._targets_of(broken)))),
            )
            self._leave_out(broken, reason)

    def _gone(self, sheets: set[str]) -> list[str]:
        return sorted(sheets - {*self._new_names, *self.kept})

    def _targets_of(self, sheet: str) -> set[str]:
        """The sheets that its formulas point at, themselves or through a defined name."""
        formulas = self._formulas[sheet]
        words = set(re.findall(r"[\w.]+", formulas.casefold()))
        used = [name.text or "" for name in self._own_names() if name.attrib["name"].casefold() in words]
        return self._sheets_in(" ".join([formulas, *used]))

    def _sheets_in(self, formulas: str) -> set[str]:
        found = _SHEET_IN_FORMULA.findall(formulas)
        named = {(quoted.replace("''", "'") or bare).casefold() for quoted, bare in found}
        return {sheet for sheet in self._parts if sheet.casefold() in named}

    def _sheets_under(self, name: Element) -> set[str]:
        """Those that it points at, and the one that it is local to."""
        return self._sheets_in(name.text or "") | ({self._home_of(name)} - {""})

    def _home_of(self, name: Element) -> str:
        place = name.get("localSheetId")
        return list(self._parts)[int(place)] if place else ""

    def _own_names(self) -> list[Element]:
        """All but the print areas and filters of our sheets, which are written afresh."""
        names = self._old.tree(self._old.workbook).iterfind("definedNames/definedName")
        return [name for name in names if not _is_built_in(name) or self._home_of(name) in self.kept]


def _is_built_in(name: Element) -> bool:
    return name.attrib["name"].startswith(_BUILT_IN_NAME)


def _formulas_in(archive: Archive, sheet: str) -> str:
    """Those of its cells, charts, rules and pivot tables, as one text."""
    parts = [archive.parts[part] for part in archive.family(sheet) if part.endswith(".xml")]
    markup = b"".join(parts).decode(errors="replace")
    pivot_sources = ["'{}'!".format(name.replace("'", "''")) for name in _PIVOT_SOURCE.findall(markup)]
    return html.unescape(" ".join([*_FORMULA.findall(markup), *pivot_sources]))


def _columns_differ(old: Sheet, new: Sheet) -> bool:
    """Whether a heading in the first row would stand elsewhere, or give way to another."""
    before, after = ([cell.text for cell in sheet.line(1)] for sheet in (old, new))
    is_table = list(new.rows.get(1, ())) == list(range(1, len(after) + 1)) and not new.merged
    return is_table and any(one != other for one, other in zip(before, after, strict=False))
