"""What a planner has put on our own sheets, and a save would not write again."""

import re
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from foundry_planner._files.read_in import was_read
from foundry_planner._files.reading.grids.opening import open_book
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import quote
from foundry_planner._files.writing.keeping.archive import Archive
from foundry_planner._files.writing.keeping.rereading import held_by
from foundry_planner._files.writing.keeping.unread import UnreadCells
from foundry_planner._files.writing.ownership import Signature, SignedSheet, signed_sheets
from foundry_planner._text import Message, Names

_CHARTS = Message("charts")
_THINGS = {
    _CHARTS: "chart",
    Message("pictures"): "pic|picture|oleObject",
    Message("text boxes or shapes"): "sp|cxnSp|control",
    Message("comments"): "comment",
    Message("formulas"): "f",
    Message("links"): "hyperlink",
    Message("Excel tables"): "tablePart|pivotTableDefinition",
    Message("conditional formatting"): "cfRule",
    Message("data validation"): "dataValidation",
}
"""All but cells' values that a sheet can hold, with the XML tags that show each."""
_MOST_LISTED = 4


def losses_on_our_sheets(path: Path, archive: Archive, signature: Signature) -> list[Message]:
    """Each is a phrase for a list."""
    sheets = signed_sheets(path, signature)
    return [*_added_things(archive, sheets), *_typed_in(path, signature, sheets)]


def _added_things(archive: Archive, sheets: Sequence[SignedSheet]) -> list[Message]:
    parts = archive.sheet_parts()
    markup = {sheet.name: _markup_of(archive, parts[sheet.name]) for sheet in sheets}
    losses = []
    for thing, tags in _THINGS.items():
        pattern = re.compile(rf"<(?:\w+:)?(?:{tags})[\s/>]".encode())
        places = [
            sheet.name
            for sheet in sheets
            if len(pattern.findall(markup[sheet.name])) > (sheet.charts if thing is _CHARTS else 0)
        ]
        if places:
            names = Names(tuple(places), _MOST_LISTED)
            losses.append(Message("{things} on {sheets}", things=thing, sheets=names))
    return losses


def _markup_of(archive: Archive, sheet: str) -> bytes:
    """Of the sheet and what lies on it, without the insides of its charts."""
    attached = [
        part for kind in ("drawing", "comments", "pivotTable") for part in archive.linked(sheet, kind)
    ]
    return b"".join(archive.parts[part] for part in (sheet, *attached))


def _typed_in(path: Path, signature: Signature, sheets: Sequence[SignedSheet]) -> list[Message]:
    annotated = [sheet.name for sheet in sheets if sheet.is_annotated]
    edited = [sheet for sheet in sheets if sheet.is_edited and not sheet.is_annotated]
    losses = []
    if annotated:
        losses.append(Message("what was typed on {sheets}", sheets=Names(tuple(annotated), _MOST_LISTED)))

    lists = {sheet.name: sheet for sheet in sheets if sheet.is_list and sheet.may_be_edited}
    unread = _unread_cells(path, lists) if lists else []
    losses += [Message("“{text}” in {cell}", text=quote(c, 24), cell=c.address) for c in unread or ()]
    if unread is not None and was_read(path):
        return losses

    already_named = {cell.sheet.name for cell in unread or ()}
    if changed := tuple(sheet.name for sheet in edited if sheet.name not in already_named):
        losses.append(
            Message("changes to {sheets} that were not read in", sheets=Names(changed, _MOST_LISTED))
        )
    elif not losses and not signature.knows_contents and (signature.was_saved_again or unread is None):
        losses.append(Message("any changes made in another program, which were not read in"))
    return losses


def _unread_cells(path: Path, lists: Mapping[str, SignedSheet]) -> Collection[Cell] | None:
    """Of the sheets that are named. None if the workbook cannot be read at all."""
    book = open_book(path)
    held = held_by(book)
    if held is None:
        return None
    unread = UnreadCells(held)
    cells: list[Cell] = []
    for sheet in book.sheets:
        if signed := lists.get(sheet.name):
            if signed.is_input:
                cells += unread.in_columns(sheet, signed.width)
            cells += unread.in_rows(sheet)
    return dict.fromkeys(cells)
