"""Putting a workbook on disk without harm to what is there.

The sheets' modules are imported late, as openpyxl and pandas would slow every start.
"""

import os
from pathlib import Path

from foundry_planner._files.atomic import create_beside, replacing
from foundry_planner._files.read_in import remember_as_saved
from foundry_planner._files.writing.errors import OutputError, WouldOverwrite, explaining_failure
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result
from foundry_planner._text import Message


def write_plan(path: str | os.PathLike[str], result: Result, *, overwrite: bool = False) -> None:
    """Save the problem, the plan and their reports as one .xlsx workbook, in one step.

    A result with no runs and no algorithm saves just the problem. Raises OutputError, and leaves
    any old file whole. Unless `overwrite` is set, that includes WouldOverwrite for a file that
    was not saved by this function, or holds anything added since that was not read in and cannot
    be kept. Sheets that were added to it are kept, if no harm comes to them.
    """
    from foundry_planner._files.writing.keeping.old_file import with_planners_work
    from foundry_planner._files.writing.page import content_of
    from foundry_planner._files.writing.workbook import plan_workbook

    path = Path(path)
    check_output(path, overwrite=True)
    with explaining_failure(path):
        book = plan_workbook(result)
        content = (
            with_planners_work(path, book, overwrite=overwrite) if _has_content(path) else content_of(book)
        )
        _save(content, path)
    remember_as_saved(content)


def write_template(
    path: str | os.PathLike[str], *, overwrite: bool = False, listed: Problem | None = None
) -> None:
    """Save a workbook to fill in, for the products of `listed` if that is given.

    It replaces no file at all, unless `overwrite` is set.
    """
    from foundry_planner._files.writing.page import content_of
    from foundry_planner._files.writing.template import template_workbook

    check_output(path, overwrite=True)
    if not overwrite and _has_content(Path(path)):
        raise WouldOverwrite(Message("{file} already exists, and would be replaced.", file=Path(path)))
    with explaining_failure(Path(path)):
        _save(content_of(template_workbook(listed)), Path(path))


def check_output(path: str | os.PathLike[str], *, overwrite: bool = False) -> None:
    """Raises what `write_plan` would, as far as that can be known beforehand."""
    path = Path(path)
    with explaining_failure(path):
        if path.exists() and not path.is_file():
            raise OutputError(Message("{file} was not saved: it is a folder or a device.", file=path))
        if path.suffix.lower() != ".xlsx":
            raise OutputError(Message("{file} was not saved: its name must end in .xlsx.", file=path))
        create_beside(Path(os.path.realpath(path))).unlink()
        if path.exists():
            path.open("rb+").close()  # Fails if it is read-only, or Excel holds it.
        if not overwrite and _has_content(path):
            from foundry_planner._files.writing.keeping.old_file import refuse_to_lose_work

            refuse_to_lose_work(path)


def _has_content(path: Path) -> bool:
    return path.exists() and path.stat().st_size > 0


def _save(content: bytes, path: Path) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(content)
