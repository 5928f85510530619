"""A table that was found on a sheet, and its records."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from foundry_planner._files.reading.grids.sheet import Cell, Sheet, Unreadable, column_letters
from foundry_planner._files.reading.log import Log
from foundry_planner._model.names import name_key
from foundry_planner._text import Message

GROUP_MARK = "↳"
"""Begins the name of a column that stands for a report's group headings."""


@dataclass(eq=False)
class Table:
    """Headings on a sheet, and the rows under them."""

    kind: str
    sheet: Sheet
    heading_row: int
    columns: dict[str, Cell]
    """Each field's heading. A matrix has the one field `label`."""
    others: list[Cell] = field(default_factory=list)
    """The remaining headings."""
    rows: list[int] = field(default_factory=list)
    mapped: bool = False
    """The planner picked its columns."""
    picks: tuple[tuple[str, str], ...] = ()
    """For orders, the roles that the planner gave: (role, column's name), with no name for no column."""
    is_schedule: bool = False
    """Orders with a column for each day or week."""
    exact: bool = False
    """It was saved by this program, so every row is a record and names are as written."""
    embedded: bool = False
    """A matrix that shares its rows with a list."""

    @property
    def is_matrix(self) -> bool:
        return "label" in self.columns

    @cached_property
    def headings(self) -> list[Cell]:
        """All of them, from the left, as the table was found."""
        return sorted({*self.columns.values(), *self.others}, key=lambda heading: heading.column)

    @property
    def corner(self) -> Cell:
        """The cell by which the table is named to the planner."""
        return next(iter(self.columns.values()), None) or self.others[0]

    @property
    def span(self) -> range:
        reads_others = self.is_matrix or self.is_schedule or not self.columns
        headings = [*self.columns.values(), *(self.others if reads_others else ())]
        return range(min(cell.column for cell in headings), max(cell.column for cell in headings) + 1)

    def below(self, heading: Cell) -> list[Cell]:
        return [self.sheet.cell(row, heading.column) for row in self.rows]

    def keys(self, heading: Cell) -> set[str]:
        return {name_key(cell.text) for cell in self.below(heading) if cell.value is not None}


@dataclass(frozen=True)
class Record:
    """A row of a table, by field."""

    table: Table
    row: int
    elsewhere: Mapping[str, Cell] = field(default_factory=dict, compare=False)
    """Fields that come from another cell, such as a group's heading."""

    def __getitem__(self, field: str) -> Cell:
        """For a field that the table lacks, an empty cell in column 0."""
        if field in self.elsewhere:
            return self.elsewhere[field]
        heading = self.table.columns.get(field)
        sheet = self.table.sheet
        return sheet.cell(self.row, heading.column) if heading else Cell(sheet, self.row, 0)

    def name(self, field: str, log: Log, *, required: bool = True) -> str | None:
        return name_in(self[field], log, exact=self.table.exact, required=required)


def name_in(cell: Cell, log: Log, *, exact: bool, required: bool = True) -> str | None:
    if isinstance(cell.value, Unreadable) or (required and cell.value is None):
        log.unexpected(cell, Message("a name"))
    elif cell.value is not None:
        return cell.value if exact and isinstance(cell.value, str) else cell.text
    return None


def column(records: Sequence[Record], field: str) -> list[Cell]:
    return [record[field] for record in records]


def column_names(line: Sequence[Cell], headings: Sequence[Cell]) -> dict[Cell, str]:
    """A heading that is empty, or stands twice in its `line`, is told apart by its column's letter."""
    uses = Counter(name_key(cell.text) for cell in line if cell.origin[1] == cell.column)
    return {
        heading: heading.text
        if heading.text and uses[name_key(heading.text)] <= 1
        else f"{heading.text} ({column_letters(heading.column)})".lstrip()
        for heading in headings
    }
