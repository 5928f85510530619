"""The file that a save is about to replace."""

from collections.abc import Sequence
from pathlib import Path

from foundry_planner._files.layout import FORMAT_VERSION
from foundry_planner._files.writing.errors import WouldOverwrite
from foundry_planner._files.writing.keeping.archive import Archive
from foundry_planner._files.writing.keeping.losses import losses_on_our_sheets
from foundry_planner._files.writing.keeping.own_sheets import with_own_sheets
from foundry_planner._files.writing.ownership import Signature
from foundry_planner._text import Message, Names


def refuse_to_lose_work(path: Path) -> None:
    """Raises WouldOverwrite for what any new plan would lose."""
    signature = _signature_of(path)
    _refuse(path, _losses(path, signature))


def with_planners_work(path: Path, content: bytes, *, overwrite: bool) -> bytes:
    """The new workbook with all that can be kept of the old one.

    Unless `overwrite` is set, raises WouldOverwrite if that is not everything.
    """
    try:
        signature = _signature_of(path)
        kept, losses = _keep_sheets(path, signature, content)
    except WouldOverwrite:
        if overwrite:
            return content
        raise
    if not overwrite:
        _refuse(path, [*losses, *_losses(path, signature)])
    return kept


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
    try:
        return losses_on_our_sheets(path, Archive(path.read_bytes()), signature)
    except Exception as error:  # Damage surfaces as any error at all.
        raise _unknown(path) from error


def _keep_sheets(path: Path, signature: Signature, content: bytes) -> tuple[bytes, list[Message]]:
    try:
        kept = with_own_sheets(path, Archive(path.read_bytes()), signature.sheets, content)
    except Exception as error:
        raise _unknown(path) from error
    return kept.content, kept.losses


def _unknown(path: Path) -> WouldOverwrite:
    return WouldOverwrite(
        Message("{file} could not be looked through, and anything added to it would be lost.", file=path)
    )


def _refuse(path: Path, losses: Sequence[Message]) -> None:
    if losses:
        raise WouldOverwrite(
            Message("Saving over {file} would lose: {things}.", file=path, things=Names(tuple(losses)))
        )
