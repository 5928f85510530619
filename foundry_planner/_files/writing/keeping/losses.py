"""What a planner has put on our own sheets, and a save would not write again."""

import html
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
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

_TAGS = {
    Message("pictures"): "pic|picture|oleObject|legacyDrawingHF",
    Message("text boxes or shapes"): "sp|cxnSp|control",
    Message("comments"): "comment",
    Message("formulas"): "f",
    Message("links"): "hyperlink",
    Message("Excel tables"): "tablePart|pivotTableDefinition",
    Message("conditional formatting"): "cfRule",
    Message("data validation"): "dataValidation",
    Message("protection"): "sheetProtection",
}
"""What a sheet can hold and we never write, with the XML tags that show each."""
_PAGE_TEXT = re.compile(r"<(?:\w+:)?(?:odd|even|first)(?:Header|Footer)(?:\s[^>]*)?>([^<]+)")
_PAGE_CODE = re.compile(r'&(?:"[^"]*"|K.{6}|\d+|[A-Z])')
"""In a header or footer: a font, a colour, a size, or such a field as the page's number."""
_MOST_LISTED = 4


def losses_on_our_sheets(path: Path, archive: Archive, signature: Signature) -> list[Message]:
    """Each is a phrase for a list."""
    sheets = signed_sheets(path, signature)
    return [*_added_things(archive, signature, sheets), *_typed_in(path, signature, sheets)]


def _added_things(archive: Archive, signature: Signature, sheets: Sequence[SignedSheet]) -> list[Message]:
    places: dict[Message, list[str]] = defaultdict(list)
    for sheet in sheets:
        for thing in _things_on(archive, signature, sheet):
            places[thing].append(sheet.name)
    return [
        Message("{things} on {sheets}", things=thing, sheets=Names(tuple(names), _MOST_LISTED))
        for thing, names in places.items()
    ]


def _things_on(archive: Archive, signature: Signature, sheet: SignedSheet) -> Iterator[Message]:
    part = archive.sheet_parts()[sheet.name]
    markup = _markup_of(archive, part)
    are_ours = all(signature.wrote_chart(sheet.name, title) for title in _chart_titles(archive, part))
    if not are_ours or _count("chart", markup) > sheet.charts:
        yield Message("charts")
    yield from (thing for thing, tags in _TAGS.items() if _count(tags, markup))
    page_texts = (_PAGE_CODE.sub("", html.unescape(text)) for text in _PAGE_TEXT.findall(markup))
    if any(re.search(r"\w", text) for text in page_texts):
        yield Message("page headers or footers")


def _count(tags: str, markup: str) -> int:
    return len(re.findall(rf"<(?:\w+:)?(?:{tags})[\s/>]", markup))


def _chart_titles(archive: Archive, sheet: str) -> Iterator[str]:
    for drawing in archive.linked(sheet, "drawing"):
        for chart in archive.linked(drawing, "chart"):
            yield "".join(run.text or "" for run in archive.tree(chart).iterfind("chart/title//{*}t"))


def _markup_of(archive: Archive, sheet: str) -> str:
    """Of the sheet and what lies on it, without the insides of its charts."""
    attached = [
        part for kind in ("drawing", "comments", "pivotTable") for part in archive.linked(sheet, kind)
    ]
    return b"".join(archive.parts[part] for part in (sheet, *attached)).decode(errors="replace")


def _typed_in(path: Path, signature: Signature, sheets: Sequence[SignedSheet]) -> list[Message]:
    annotated = [sheet.name for sheet in sheets if sheet.is_annotated]
    edited = [sheet for sheet in sheets if sheet.is_edited and not sheet.is_annotated]
    losses = []
    if annotated:
        losses.append(Message("what was typed on {sheets}", sheets=Names(tuple(annotated), _MOST_LISTED)))

    lists = [sheet for sheet in sheets if sheet.is_list and sheet.may_be_edited]
    suspects = {sheet.name: sheet for sheet in (*lists, *(sheet for sheet in edited if sheet.retyped))}
    unread = _unread_cells(path, suspects) if suspects else []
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


def _unread_cells(path: Path, suspects: Mapping[str, SignedSheet]) -> Collection[Cell] | None:
    """Of the sheets that are named. None if the workbook cannot be read at all."""
    book = open_book(path)
    held = held_by(book)
    if held is None:
        return None
    unread = UnreadCells(held)
    cells: list[Cell] = []
    for sheet in book.sheets:
        if signed := suspects.get(sheet.name):
            if signed.is_input:
                cells += unread.in_columns(sheet, signed.width)
            if signed.is_list:
                cells += unread.in_rows(sheet)
            if not signed.is_annotated:
                cells += unread.among(sheet.cell(*place) for place in signed.retyped)
    return dict.fromkeys(cells)
