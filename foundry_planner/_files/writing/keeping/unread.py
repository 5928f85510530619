"""The rows and columns of our input sheets that the reader passes over, such as totals and notes."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

from openpyxl.worksheet.worksheet import Worksheet

from foundry_planner._files.reading.grids.sheet import Cell, Sheet
from foundry_planner._files.reading.setting_labels import setting_of
from foundry_planner._files.reading.vocabulary import sheet_kind
from foundry_planner._files.writing.inputs import add_inputs
from foundry_planner._files.writing.keeping.rereading import Held, held_by, without_column, without_row
from foundry_planner._files.writing.page import new_workbook
from foundry_planner._model.names import name_key

_MOST_TRIED = 12
"""Rows of a sheet, as each takes a reading."""


class UnreadCells:
    """It compares sheets with what their month would be saved as, and tries out whatever is not there."""

    def __init__(self, held: Held) -> None:
        self._held = held
        book = new_workbook()
        add_inputs(book, held.problem, versioned=True)
        self._saved = {sheet_kind(sheet.title): sheet for sheet in book.worksheets}

    def in_rows(self, sheet: Sheet) -> list[Cell]:
        """The first cell of each row that is not read."""
        # Those with the fewest cells come first, since they are the likeliest to be notes.
        suspects = sorted(self._rows_not_saved(sheet), key=lambda first: len(sheet.rows[first.row]))
        tried = islice(suspects, _MOST_TRIED)
        return [first for first in tried if held_by(without_row(sheet, first.row)) == self._held]

    def in_columns(self, sheet: Sheet, width: int) -> list[Cell]:
        """The first cell of each column that is not read, and each heading that holds a remark.

        The sheet had so many columns when it was saved.
        """
        tops: dict[int, Cell] = {}
        for row in sheet.rows:
            for cell in sheet.line(row):
                tops.setdefault(cell.column, cell)
        saved = self._saved.get(sheet_kind(sheet.name))
        if saved is not None and saved.title == sheet.name:
            headings = {_key(cell.value) for cell in saved[1]}
            suspects = [top for top in tops.values() if _key(top.text) not in headings]
        else:  # Headings in another language cannot be compared.
            headings = set()
            suspects = list(tops.values()) if len(tops) > width else []
        return [
            top
            for top in suspects
            if _adds_a_remark(top, headings) or held_by(without_column(sheet, top.column)) == self._held
        ]

    def among(self, derived: Iterable[Cell]) -> list[Cell]:
        """Those cells of derived columns that are more than a name, which the month holds anyway."""
        problem, runs = self._held.problem, self._held.plan.runs if self._held.plan else ()
        names = [*problem.departments, *(machine.name for machine in problem.machines)]
        names += [product.name for product in problem.products]
        names += [name for run in runs for name in (run.machine, run.product)]
        known = set(map(_key, names))
        return [cell for cell in derived if _key(cell.text) not in known]

    def _rows_not_saved(self, sheet: Sheet) -> Iterator[Cell]:
        saved = self._saved.get(sheet_kind(sheet.name))
        unmatched = Counter(_first_values(saved) if saved else ())
        is_settings = sheet_kind(sheet.name)[0] == "settings"
        firsts = [sheet.line(row)[0] for row in sheet.rows]
        has_our_headings = saved is not None and _key(saved["A1"].value) in {_key(c.text) for c in firsts}
        least_headings = saved.max_column if saved else 1
        for first in firsts:
            is_heading = first.row == 1 and not has_our_headings and len(sheet.rows[1]) >= least_headings
            if unmatched[_key(first.text)] > 0:
                unmatched[_key(first.text)] -= 1
            elif not is_heading and not (is_settings and setting_of(first)):
                yield first


def _adds_a_remark(top: Cell, headings: Iterable[str]) -> bool:
    """Such as "Quantity (ask sales)". A mark sets it off, unlike the other wording "Customer name"."""
    return any(re.match(rf"{re.escape(heading)} ?[^\w ].*\w", _key(top.text)) for heading in headings)


def _first_values(sheet: Worksheet) -> Iterator[str]:
    for row in sheet.values:
        yield from islice((_key(value) for value in row if value is not None), 1)


def _key(value: object) -> str:
    return name_key(str(value))
