"""Reading, as much of it as the Python interface promises."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem


@dataclass(frozen=True)
class MonthFile:
    """What a month's files hold."""

    problem: Problem
    plan: Plan | None
    """None if there is no `Schedule` sheet or, for an hour plan, no `Runs`."""
    notices: tuple[str, ...]
    """What was skipped, guessed or settled."""


def read_month(
    *paths: str | os.PathLike[str],
    date_order: Literal["dmy", "mdy"] | None = None,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
    skip_unknown: bool = False,
) -> MonthFile:
    """Read workbooks or CSV files; a later file's table replaces an earlier one's.

    `date_order` settles dates such as 03/04/2027. `sheet` and `columns`, headings by field, point out the
    orders. `skip_unknown` leaves out parts that the plant lacks. Raises InputError, which lists every fault.
    """
    from foundry_planner._files.read_in import remember_as_read
    from foundry_planner._files.reading import read_files
    from foundry_planner._files.reading.options import ROLE_LABELS, options_for_orders

    if not paths:
        raise ValueError("give at least one file")
    if date_order not in (None, "dmy", "mdy"):
        raise ValueError('date_order must be "dmy" or "mdy"')
    if not ROLE_LABELS.keys() >= (columns or {}).keys():
        raise ValueError(f"the keys of columns must be among: {', '.join(ROLE_LABELS)}")
    options = options_for_orders(date_order, sheet, (columns or {}).items(), skip_unknown)
    reading = read_files(paths, options=options)
    remember_as_read(paths)
    return MonthFile(reading.problem, reading.plan, tuple(map(str, reading.notices)))
