"""Reading, as much of it as the Python interface promises."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem


@dataclass(frozen=True)
class MonthFile:
    problem: Problem
    plan: Plan | None
    """None if there is no `Schedule` sheet."""
    notices: tuple[str, ...]
    """What was skipped, guessed or settled."""


def read_month(*paths: str | os.PathLike[str], date_order: Literal["dmy", "mdy"] | None = None) -> MonthFile:
    """Read workbooks or CSV files; a later file's table replaces an earlier one's.

    `date_order` settles dates such as 03/04/2027. Raises InputError, which lists every fault.
    """
    from foundry_planner._files.reading import ReadOptions, read_files

    if not paths:
        raise ValueError("give at least one file")
    if date_order not in (None, "dmy", "mdy"):
        raise ValueError('date_order must be "dmy" or "mdy"')
    reading = read_files([Path(path) for path in paths], options=ReadOptions(date_order=date_order))
    return MonthFile(reading.problem, reading.plan, tuple(map(str, reading.notices)))
