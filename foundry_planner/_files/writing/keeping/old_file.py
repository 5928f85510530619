"""The file that a save is about to replace."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from openpyxl import Workbook

from foundry_planner._files.layout import FORMAT_VERSION
from foundry_planner._files.read_in import is_as_saved
from foundry_planner._files.reading.grids.opening import open_book
from foundry_planner._files.reading.vocabulary import sheet_kind
from foundry_planner._files.writing.errors import WouldOverwrite
from foundry_planner._files.writing.keeping.archive import Archive
from foundry_planner._files.writing.keeping.losses import losses_on_our_sheets
from foundry_planner._files.writing.keeping.own_sheets import with_own_sheets
from foundry_planner._files.writing.keeping.properties import copy_properties
from foundry_planner._files.writing.keeping.rereading import held_by, without_sheets
from foundry_planner._files.writing.ownership import Signature
from foundry_planner._files.writing.page import content_of
from foundry_planner._text import Message, Names


def refuse_to_lose_work(path: Path) -> None:
    """Raises WouldOverwrite for what any new plan would lose."""
    signature = _signature_of(path)
    _refuse(path, _losses(path, signature))


def with_planners_work(path: Path, book: Workbook, *, overwrite: bool) -> bytes:
    """The new workbook with all that can be kept of the old one.

    Unless `overwrite` is set, raises WouldOverwrite if that is not everything.
    """
    with suppress(Exception):  # A stranger's file, or a damaged one, is refused below.
        _signature_of(path)
        copy_properties(path, book)
    content = content_of(book)
    try:
        signature = _signature_of(path)
        with _looking_through(path):
            old = Archive(path.read_bytes())
            signature = signature.with_added(_added_inputs(path, old, signature, book))
            kept = with_own_sheets(path, old, signature.sheets, content)
    except WouldOverwrite:
        if overwrite:
            return content
        raise
    if not overwrite:
        _refuse(path, [*kept.losses, *_losses(path, signature)])
    return kept.content


def _added_inputs(path: Path, old: Archive, signature: Signature, book: Workbook) -> list[str]:
    """The sheets that the planner added, that are read, and that the new workbook has as its own."""
    needed = {name.casefold() for name in book.sheetnames}
    added = [name for name in old.sheet_parts() if name not in signature.sheets and name.casefold() in needed]
    if not added:
        return []
    grids = open_book(path)
    held = held_by(grids)
    inputs = [name for name in added if sheet_kind(name)[0] not in ("schedule", "report")]
    return [name for name in inputs if held and held_by(without_sheets(grids, {name})) != held]


def _signature_of(path: Path) -> Signature:
    try:
        signature = Signature.of(path)
    except Exception as error:  # Whatever keeps us from knowing the file, it is not ours to replace.
        raise WouldOverwrite(
            Message("{file} was not saved by Foundry Planner, and all in it would be lost.", file=path)
        ) from error
    if signature.version > FORMAT_VERSION:
        raise WouldOverwrite(
            Message("{file} was saved by a newer Foundry Planner, and all in it would be lost.", file=path)
        )
    return signature


def _losses(path: Path, signature: Signature) -> list[Message]:
    with _looking_through(path):
        if is_as_saved(path):
            return []
        return losses_on_our_sheets(path, Archive(path.read_bytes()), signature)


@contextmanager
def _looking_through(path: Path) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # Damage surfaces as any error at all.
        raise WouldOverwrite(
            Message("{file} could not be looked through, and anything added to it would be lost.", file=path)
        ) from error


def _refuse(path: Path, losses: Sequence[Message]) -> None:
    if losses:
        raise WouldOverwrite(
            Message("Saving over {file} would lose: {things}.", file=path, things=Names(tuple(losses)))
        )
