"""Lists that are printed as text, with bars between the columns and a head on each page, as SAP's are."""

import re
from collections.abc import Iterator
from itertools import groupby, islice, pairwise
from typing import NamedTuple

from foundry_planner._files.reading.grids.decoding import value_of_text
from foundry_planner._files.reading.grids.quoting import lines_of
from foundry_planner._files.reading.grids.sheet import LINES, Sheet, keep_within

_DRAWN_BARS = str.maketrans(dict.fromkeys("│║¦", "|") | {"\f": None})
_RULE = re.compile(r"(?=.*[-=─═]{3})[-=_+:| \u2500-\u256c]+")
_NUMBER = re.compile(r"\d[\d .,-]*")
_SAMPLE_LINES = 200
_TALLEST_HEADING = 3


class _Line(NamedTuple):
    """A line of the file, numbered from 1."""

    number: int
    text: str

    @property
    def is_rule(self) -> bool:
        return bool(_RULE.fullmatch(self.text))

    @property
    def is_row(self) -> bool:
        return self.text.lstrip().startswith("|") and self.text.count("|") > 1 and not self.is_rule

    @property
    def bars(self) -> list[int]:
        """Where its cells begin and end. The last bar may be missing."""
        bars = [bar.start() for bar in re.finditer(r"\|", self.text)]
        return bars if self.text.endswith("|") else [*bars, len(self.text)]


def is_paged(text: str) -> bool:
    lines = list(islice(_lines(text), _SAMPLE_LINES))
    return any(line.is_rule for line in lines) and sum(line.is_row for line in lines) > 1


def read_paged(text: str, sheet: Sheet) -> None:
    """A row has the number of its line. Rules are left out, and so is what each page repeats."""
    heading: list[list[str]] = []
    columns: list[int] = []
    page_head: set[str] = set()
    for are_rows, run in groupby(_lines(text), key=lambda line: line.is_row):
        lines = list(run)
        if not are_rows:
            _put_text(lines, sheet, page_head, is_first=not heading)
            continue
        top = [_cells(line, line.bars) for line in lines[:_TALLEST_HEADING]]
        if top == heading and len(lines) == len(top):
            # Each page may have widths of its own.
            columns, lines = lines[0].bars, []
        elif _begins_a_wider_table(lines[0], columns):
            heading, columns = top, lines[0].bars
        for line in lines:
            for column, cell in enumerate(_cells(line, columns), 1):
                sheet.put(line.number, column, value_of_text(cell))


def _begins_a_wider_table(line: _Line, columns: list[int]) -> bool:
    """A box of totals may come before the list. A row with a bar in its text has more bars too."""
    if len(line.bars) <= len(columns):
        return False
    has_numbers = any(_NUMBER.fullmatch(cell) for cell in _cells(line, line.bars))
    return not (has_numbers and _is_set_to(line, columns))


def _is_set_to(line: _Line, columns: list[int]) -> bool:
    """Whether it has a bar under each of the heading's, and ends with it."""
    return columns[-1:] == line.bars[-1:] and set(columns) <= set(line.bars)


def _lines(text: str) -> Iterator[_Line]:
    for number, line in enumerate(lines_of(text), 1):
        keep_within(LINES, number)
        yield _Line(number, line.translate(_DRAWN_BARS).rstrip())


def _put_text(lines: list[_Line], sheet: Sheet, page_head: set[str], *, is_first: bool) -> None:
    """Later pages have the head of the first, with another page number."""
    for line in lines:
        wording = re.sub(r"[\d\s]", "", line.text)
        if line.is_rule or (wording in page_head and not is_first):
            continue
        if is_first:
            page_head.add(wording)
        sheet.put(line.number, 1, " ".join(line.text.split()))


def _cells(line: _Line, columns: list[int]) -> list[str]:
    """Cut under the heading's bars where the line is set to them, since a cell's own text may hold a bar."""
    own = columns if _is_set_to(line, columns) else line.bars
    starts = {start: line.text[start + 1 : end].strip() for start, end in pairwise(own)}
    if set(own) < set(columns):
        # A total's label may run over several columns.
        return [starts.get(start, "") for start in columns[:-1]]
    return list(starts.values())
