"""Lets a month that was saved half-built be opened again.

The reader refuses a workbook with faults. So a snapshot is kept under the workbook's checksum, and
stands in for it for as long as the file is unchanged, wherever it is moved.
"""

import hashlib
import logging
from pathlib import Path

from foundry_planner._files.atomic import replacing
from foundry_planner._gui.shell.preferences import data_folder
from foundry_planner._gui.shell.snapshot import Snapshot


def keep_draft(workbook: Path, snapshot: Snapshot) -> None:
    try:
        draft = _draft_path(workbook)
        draft.parent.mkdir(parents=True, exist_ok=True)
        with replacing(draft) as temporary:
            temporary.write_text(snapshot.to_json(), encoding="utf-8")
    except OSError:
        logging.getLogger(__name__).exception("Could not keep a draft of %s", workbook)


def draft_of(workbook: Path) -> Snapshot | None:
    try:
        # The size comes first in the name, so that no other file need be read through.
        if any(_folder().glob(f"{workbook.stat().st_size}-*.json")):
            return Snapshot.from_json(_draft_path(workbook).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        pass
    return None


def _folder() -> Path:
    return data_folder() / "drafts"


def _draft_path(workbook: Path) -> Path:
    content = workbook.read_bytes()
    return _folder() / f"{len(content)}-{hashlib.sha256(content).hexdigest()}.json"
