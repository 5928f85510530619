"""The headings of a delivery schedule, which has a row a product and a column for each day or week."""

import datetime as dt
import re
from collections.abc import Sequence

from foundry_planner._files.reading.dates import week_start
from foundry_planner._files.reading.days import is_date
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.vocabulary import words

_OVERDUE = re.compile(r"past due|overdue|backlog|arrears|late|просроч\w+|долг|задолженность|отставание")
_A_YEAR_OF_53_WEEKS = dt.date(2020, 12, 1)


def period_headings(headings: Sequence[Cell]) -> list[Cell]:
    """Empty unless at least two are dates or weeks."""
    dated = {cell for cell in headings if _is_dated(cell) or is_week(cell)}
    if len(dated) < 2:
        return []
    return [cell for cell in headings if cell in dated or _is_overdue(cell)]


def is_week(heading: Cell) -> bool:
    return isinstance(heading.value, str) and week_start(heading.text, _A_YEAR_OF_53_WEEKS) is not None


def as_due_day(heading: Cell, start: dt.date | None) -> Cell:
    """A week's pieces are due on its Monday, since the customer may want them on any of its days."""
    if _is_overdue(heading):
        return heading._replace(value=0.0)
    if is_week(heading):
        return heading._replace(value=week_start(heading.text, start or _A_YEAR_OF_53_WEEKS))
    return heading


def _is_dated(heading: Cell) -> bool:
    return not isinstance(heading.value, float) and is_date(heading)


def _is_overdue(heading: Cell) -> bool:
    return bool(_OVERDUE.fullmatch(words(heading.text)))
