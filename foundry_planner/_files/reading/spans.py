"""The stretch of days between From and To, in the calendar and in pins."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from foundry_planner._files.reading.dates import is_clock_time, without_hours
from foundry_planner._files.reading.days import DayReader, Reach, day_number, is_day
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.table import Record
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model import limits

_NO_END = re.compile(
    r"(until )?further notice|indefinite(ly)?|open( ended)?|бессрочно|до (отмены|особого распоряжения)"
)
# An ISO date has dashes of its own, so a dash between spaces is tried first.
_DASHES = (" [-–—] ", " ?[-–—] ?")


class Span(NamedTuple):
    """The numbers of a first and a last day."""

    first: int
    last: int


def read_spans(records: Sequence[Record], days: DayReader, reach: Reach) -> list[Span | None]:
    """None where a day is faulty. From and To are one column as far as the order of day and month goes."""
    pairs = [_ends(record, reach) for record in records]
    cells = list(dict.fromkeys(cell for pair in pairs for cell in pair))
    day_in = dict(zip(cells, days.read(cells, reach=reach), strict=True))
    ends = [(day_in[first], day_in[last]) for first, last in pairs]
    return [None if first is None or last is None else Span(first, last) for first, last in ends]


def last_cell(record: Record) -> Cell:
    """From, if To is empty or gives only the hour of the same day."""
    text = record["to"].text
    return record["from"] if text in ("", "-", "–", "—") or is_clock_time(text) else record["to"]


def _day_in(cell: Cell) -> Cell:
    """The day's number alone, of "3 14:00"."""
    if not isinstance(cell.value, str):
        return cell
    bare = cell._replace(value=without_hours(cell.text))
    return cell if day_number(bare) is None else bare


def _ends(record: Record, reach: Reach) -> tuple[Cell, Cell]:
    """One cell may hold both: "10.03 - 12.03"."""
    first, last = _day_in(record["from"]), _day_in(last_cell(record))
    if reach is Reach.ANY and _NO_END.fullmatch(words(last.text)) and first != last:
        return first, last._replace(value=float(limits.FARTHEST_DAY))
    if first != last or not isinstance(first.value, str) or is_day(first):
        return first, last
    for dash in _DASHES:
        ends = [first._replace(value=end) for end in re.split(dash, first.text)]
        are_of_one_kind = len({day_number(end) is None for end in ends}) == 1
        if len(ends) == 2 and all(map(is_day, ends)) and are_of_one_kind:
            return ends[0], ends[1]
    return first, last
