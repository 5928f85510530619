"""What a table of the month is, apart from how it is drawn: its rows, its columns and their edits."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from foundry_planner._gui.document import Selection
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import Kind
from foundry_planner._model.faults import Place
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result
from foundry_planner._text import Names, tr

Tone = Literal["late", "faint"]
Put = Callable[[Draft, int, Any], Draft]


class CellAt(NamedTuple):
    """A cell by the table's own row, however the view is sorted, and by its column's number."""

    row: int
    number: int


@dataclass(frozen=True)
class TableColumn:
    """One column of a table: its heading, its kind of value, and how a value is fetched and stored."""

    field: str
    """As in a `Place`."""
    heading: str
    kind: Kind
    get: Callable[[Problem, int], Any]
    put: Put | None = None
    """None for a figure that is worked out. May raise Refusal."""
    hint: str = ""
    retype: Put | None = None
    """Stands in for `put` when one cell is typed over, rather than pasted."""
    tone: Callable[[int], Tone | None] | None = None
    colour: Callable[[Problem, Any], str] | None = None
    """Of a swatch beside the value."""
    otherwise: Callable[[int], str] | None = None
    """What holds while a cell is empty. It is shown faintly in its place."""
    read_as: str = ""
    """What the reader calls it, so that a pasted heading may be any of a file's words for it."""
    declared: Field | None = None


class Table(ABC):
    """A part of the month as rows and columns. Rows are numbered as the problem holds them."""

    title: str
    about: str
    """What the table is for; shown under it."""
    source: str | None = None
    """The table of a `Place` that has the same rows."""
    when_empty = ""
    add_label: str | None = None
    """None if the rows are fixed."""
    filtered = True
    """It may be long enough to need a filter."""
    first_row = 0
    """Earlier rows are not shown."""
    by_name = False
    """Column 0 names the row, so a pasted name goes to the row that has it."""
    paste_renames = False
    """A pasted name that no row has replaces the name under it, rather than adding a row."""
    by_department = False
    """It is a matrix: the last columns are departments, or other names of the plant."""
    ticks = False
    """Some of its cells are ticked, not typed."""
    passes_over_other_names = False
    """A pasted row whose name the table lacks is passed over, rather than refused."""
    asked_for: frozenset[str] = frozenset()
    """The fields of those `optional_columns` that the planner wants to see although they are empty."""

    @abstractmethod
    def keys(self, problem: Problem) -> Sequence[Hashable]:
        """One for each row, by which it is found again after others are added or deleted."""

    @abstractmethod
    def columns(self, result: Result) -> Sequence[TableColumn]: ...

    def is_needed(self, problem: Problem) -> bool:
        """Whether its tab is shown without being asked for."""
        return True

    def unknown_across(self, names: Names) -> str:
        """Why a pasted matrix with these headings is refused."""
        return tr("The plant has no department named {names}.", names=names)

    def note_on(self, before: Draft, after: Draft) -> str:
        """What the planner should be told of an edit."""
        return ""

    def optional_columns(self) -> Sequence[TableColumn]:
        """Those that are shown only once they hold something or are asked for."""
        return ()

    def pasted_columns(self) -> Sequence[TableColumn]:
        """Those that a block under headings may fill although they are not shown."""
        return self.optional_columns()

    def column_at(self, columns: Sequence[TableColumn], row: int, number: int) -> TableColumn:
        return columns[number]

    def add(self, draft: Draft) -> Draft:
        """With one more row at the end."""
        raise NotImplementedError

    def delete(self, draft: Draft, rows: Collection[int]) -> Draft:
        raise NotImplementedError

    def locate(self, problem: Problem, place: Place) -> list[tuple[int, str | None]]:
        """The row and field of each cell that shows the place."""
        return [(place.row, place.field)] if place.table == self.source and place.row is not None else []

    def selection_of(self, problem: Problem, row: int) -> Selection | None:
        return None

    def row_of(self, problem: Problem, selection: Selection) -> int | None:
        return None


def field_column(
    table: str, field: str, heading: str, kind: Kind, hint: str = "", **more: Any
) -> TableColumn:
    """A column that is just a field of the rows of one of the problem's tuples."""
    return TableColumn(
        field,
        heading,
        kind,
        lambda problem, row: getattr(getattr(problem, table)[row], field),
        lambda draft, row, value: draft.with_row(table, row, **{field: value}),
        hint,
        **more,
    )
