"""Which column of a table each column of a pasted block belongs in."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import starmap

from foundry_planner._files.reading.conversions import unit_for_cells
from foundry_planner._files.reading.declared_words import meaning_in
from foundry_planner._files.reading.units import is_per_shift
from foundry_planner._files.reading.vocabulary import heading_fields
from foundry_planner._gui.tables.blocks import Block
from foundry_planner._gui.tables.lookup import rows_by_key
from foundry_planner._gui.tables.table import Table, TableColumn
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model.names import name_key
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message, Names, tr

_ROWS_FOR_HEADINGS = 10
_OWN_HEADING = -1
"""The reader ranks its words from 0, the surest."""

Targets = dict[int, int]
"""For each column of the block that is used, the number of the table's column."""


@dataclass(frozen=True)
class Line:
    """A row of a block, numbered from 1 as the planner would count it."""

    number: int
    texts: tuple[str, ...]

    @property
    def is_blank(self) -> bool:
        return not any(map(str.strip, self.texts))


@dataclass(frozen=True)
class Placing:
    """The lines of a block that hold values, and where their cells go."""

    lines: Sequence[Line]
    columns: Sequence[TableColumn]
    targets: Targets
    by_name: bool
    """Each line goes to the row of its name, if the block has the names."""
    notes: tuple[str, ...] = ()

    @property
    def name_at(self) -> int | None:
        return next((at for at, number in self.targets.items() if number == 0 and self.by_name), None)


def place(table: Table, shown: Sequence[TableColumn], problem: Problem, block: Block, left: int) -> Placing:
    """By its headings if the block has them, and else side by side from column `left`. Raises Refusal."""
    lines = [Line(number, tuple(texts)) for number, texts in enumerate(block, 1)]
    columns = with_pasted_columns(table, shown)
    if table.passes_over_other_names and (placing := _as_master_list(table, columns, problem, lines)):
        return placing
    targets = _by_headings(columns, block[0], table.source)
    if len(block) < 2 or len(targets) < min(2, len(block[0])):
        return Placing(lines, shown, _side_by_side(len(block[0]), shown, left), table.by_name)
    if table.by_department and 0 not in targets and 0 not in targets.values():
        targets[0] = 0  # Whatever stands in a matrix's corner, the products are under it.
    unknown = _unused_headings(block[0], targets)
    if unknown.items and table.by_department:
        raise Refusal(table.unknown_across(unknown))
    # Orders under their headings are rows in their own right, not cells to lay over others.
    by_name = table.by_name or table.source == "orders"
    return Placing(_with_units(lines, columns, targets), columns, targets, by_name, _told_of(unknown))


def with_pasted_columns(table: Table, shown: Sequence[TableColumn]) -> list[TableColumn]:
    fields = {column.field for column in shown}
    return [*shown, *(column for column in table.pasted_columns() if column.field not in fields)]


def _as_master_list(
    table: Table, columns: Sequence[TableColumn], problem: Problem, lines: Sequence[Line]
) -> Placing | None:
    """A list of any parts, with any other columns. Its names stand in the column that has most of ours."""
    known = rows_by_key(table.keys(problem))
    width = len(lines[0].texts)
    matches = [sum(name_key(line.texts[at]) in known for line in lines) for at in range(width)]
    if width < 2 or not any(matches):
        return None
    name_at = matches.index(max(matches))
    ours = [line for line in lines if name_key(line.texts[name_at]) in known]
    heading, targets = _heading_of_master_list(columns, lines[: ours[0].number - 1], name_at)
    if heading:
        notes = _told_of(_unused_headings(heading.texts, targets))
    elif name_at == 0 and (lines[0] is ours[0] or _has_figures_beside_its_name(lines[0])):
        targets, notes = _side_by_side(width, columns, 0), ()
    else:
        raise Refusal(tr("No heading of the block was recognised. Head its column of rates “Rate”."))
    below = lines[heading.number :] if heading else lines
    if others := sum(not line.is_blank for line in below) - len(ours):
        notes += (tr("Passed over {n} [row|rows] for other parts.", n=others),)
    once_each = {tuple(line.texts[at] for at in targets): line for line in ours}
    return Placing(list(once_each.values()), columns, targets, by_name=True, notes=notes)


def _heading_of_master_list(
    columns: Sequence[TableColumn], above: Sequence[Line], name_at: int
) -> tuple[Line | None, Targets]:
    """The line that heads the most columns besides the names, whatever it calls those."""
    best: tuple[Line | None, Targets] = (None, {})
    most = 0
    for line in above[:_ROWS_FOR_HEADINGS]:
        headed = _by_headings(columns, line.texts).items()
        targets = {at: number for at, number in headed if at != name_at and number > 0}
        if len(targets) > most:
            best, most = (line, {name_at: 0, **targets}), len(targets)
    return best


def _has_figures_beside_its_name(line: Line) -> bool:
    return any(text.strip()[:1].isdigit() for text in line.texts[1:])


def _side_by_side(width: int, columns: Sequence[TableColumn], left: int) -> Targets:
    room = len(columns) - left
    if width > room:
        raise Refusal(
            tr(
                "The block has {n} [column|columns], but the table has only {room} from here on.",
                n=width,
                room=room,
            )
        )
    return {at: left + at for at in range(width)}


def _by_headings(
    columns: Sequence[TableColumn], headings: Sequence[str], source: str | None = None
) -> Targets:
    """A column's own heading comes first, and then the word that a file's reader is surest of."""
    claims = []
    for at, text in enumerate(headings):
        meanings = meaning_in(source, text) or heading_fields(text)
        for number, column in enumerate(columns):
            if name_key(text) == name_key(column.heading):
                claims.append((_OWN_HEADING, at, number))
            elif column.read_as in meanings and (column.read_as != "rate" or is_per_shift(text)):
                claims.append((meanings[column.read_as], at, number))
    targets: Targets = {}
    for _, at, number in sorted(claims):
        if at not in targets and number not in targets.values():
            targets[at] = number
    return targets


def _with_units(lines: Sequence[Line], columns: Sequence[TableColumn], targets: Targets) -> list[Line]:
    """The lines under the headings. A heading's unit goes into its cells, which are read with theirs."""
    units = {}
    for at, number in targets.items():
        if field := columns[number].declared:
            heading = lines[0].texts[at]
            if (unit := unit_for_cells(field, heading)) is None:
                message = Message(
                    "The cell holds “{text}”; expected {expected}.",
                    text=heading,
                    expected=field.label_with_unit,
                )
                raise Refusal(message)
            units[at] = unit

    def with_unit(at: int, text: str) -> str:
        is_bare = text[-1:].isdigit() and ":" not in text
        return text + units.get(at, "") if is_bare else text

    return [Line(line.number, tuple(starmap(with_unit, enumerate(line.texts)))) for line in lines[1:]]


def _unused_headings(headings: Sequence[str], targets: Targets) -> Names:
    return Names(tuple(text for at, text in enumerate(headings) if at not in targets and text.strip()))


def _told_of(unused: Names) -> tuple[str, ...]:
    return (tr("These columns were left out: {names}.", names=unused),) if unused.items else ()
