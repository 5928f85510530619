"""Laying a block of cells over a table: all of it, or nothing and the reasons."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from foundry_planner._gui.tables.blocks import Block
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import Mark, SeveralOf
from foundry_planner._gui.tables.lookup import rows_by_key
from foundry_planner._gui.tables.placing import Line, Placing, place
from foundry_planner._gui.tables.table import CellAt, Table, TableColumn
from foundry_planner._gui.tables.typed import Among, Refusal
from foundry_planner._model.names import name_key
from foundry_planner._text import tr


@dataclass(frozen=True)
class Pasted:
    """The month after a paste, the cells that were set, and what the planner should know of it."""

    draft: Draft
    cells: list[CellAt]
    note: str = ""


@dataclass(frozen=True)
class _Entry:
    """A value that a line of the block has put into a cell."""

    line: int
    cell: CellAt
    column: TableColumn
    value: Any


def paste(
    table: Table, columns: Sequence[TableColumn], draft: Draft, block: Block, rows: Sequence[int], left: int
) -> Pasted:
    """Puts a block over `rows`, from column `left` on, and adds rows as needed. Raises Refusal."""
    placing = place(table, columns, draft.problem, block, left)
    paster = _Paster(table, placing, draft)
    for position, line in enumerate(placing.lines):
        paster.put_line(line, rows[position] if position < len(rows) else None)
    return paster.finish(len(columns))


def fill(
    table: Table, columns: Sequence[TableColumn], draft: Draft, cells: Iterable[CellAt], text: str
) -> Draft:
    """The same text in every cell that can be edited."""
    for row, number in cells:
        column = table.column_at(columns, row, number)
        if column.put:
            try:
                draft = column.put(draft, row, column.kind.parse(text, draft.problem))
            except Refusal as refusal:
                raise Refusal(tr("{column}: {reason}", column=column.heading, reason=refusal)) from None
    return draft


class _Paster:
    """Puts a block in line by line, and gathers every refusal so that all can be told at once."""

    def __init__(self, table: Table, placing: Placing, draft: Draft) -> None:
        self._table, self._placing, self._draft = table, placing, draft
        self._keys = table.keys(draft.problem)
        self._row_count = len(self._keys)
        self._rows_by_name = rows_by_key(self._keys, table.first_row)
        self._pasted_names = _names_in(placing)
        self._among = _texts_by_column(placing)
        self._entries: list[_Entry] = []
        self._refusals: list[str] = []

    def put_line(self, line: Line, under: int | None) -> None:
        """`under` is the row that the line lies over, if the table reaches so far."""
        name_at, texts, row = self._placing.name_at, list(line.texts), under
        if line.is_blank and (under is None or name_at is not None):
            return
        if name_at is not None:
            row = self._rows_by_name.get(name_key(texts[name_at]))
            if row is not None:
                texts[name_at] = str(self._keys[row])
            elif under is not None and self._may_rename(under):
                row = under
        # A new order's blanks must not wipe its product's rate or dies, nor a part master's what was typed.
        keeps_old_values = row is None or self._table.passes_over_other_names
        if row is None:
            row = self._add_row(line)
        for at, number in sorted(self._placing.targets.items(), key=lambda target: target[1]):
            if texts[at].strip() or not keeps_old_values or self._is_required(row, number):
                self._put(line.number, CellAt(row, number), texts[at], self._among[at])

    def finish(self, columns_shown: int) -> Pasted:
        if not self._refusals:
            self._settle_shared_values()
        if self._refusals:
            raise Refusal("\n".join(self._refusals))
        cells = sorted(entry.cell for entry in self._entries if entry.cell.number < columns_shown)
        return Pasted(self._draft, cells, " ".join(self._placing.notes))

    def _may_rename(self, row: int) -> bool:
        return self._table.paste_renames and name_key(str(self._keys[row])) not in self._pasted_names

    def _is_required(self, row: int, number: int) -> bool:
        """Whether an empty cell means something, or is refused, rather than standing for no value."""
        kind = self._table.column_at(self._placing.columns, row, number).kind
        return not kind.optional and not isinstance(kind, SeveralOf)

    def _add_row(self, line: Line) -> int:
        if not self._table.add_label:
            raise Refusal(tr("Row {line} of the block has no place in this table.", line=line.number))
        self._draft = self._table.add(self._draft)
        self._row_count += 1
        return self._row_count - 1

    def _put(self, line: int, cell: CellAt, text: str, among: Among) -> None:
        column = self._table.column_at(self._placing.columns, *cell)
        if not column.put:
            return
        # Where each row has its own kind of value, as in the settings, the other rows settle nothing.
        alike = among if column is self._placing.columns[cell.number] else ()
        try:
            value = column.kind.parse(text, self._draft.problem, alike)
            self._draft = column.put(self._draft, cell.row, value)
        except Refusal as refusal:
            self._refuse(line, column, str(refusal))
        else:
            self._entries.append(_Entry(line, cell, column, value))

    def _settle_shared_values(self) -> None:
        """A product's orders share its rate. A blank gives way, and a clash is refused."""
        for entry in self._overwritten():
            if entry.column.put and entry.column.get(self._draft.problem, entry.cell.row) is None:
                self._draft = entry.column.put(self._draft, entry.cell.row, entry.value)
        for entry in self._overwritten():
            self._refuse(entry.line, entry.column, tr("Another cell of the block contradicts it."))

    def _overwritten(self) -> list[_Entry]:
        given = (entry for entry in self._entries if entry.value is not None)
        problem = self._draft.problem
        return [entry for entry in given if entry.column.get(problem, entry.cell.row) != entry.value]

    def _refuse(self, line: int, column: TableColumn, reason: str) -> None:
        self._refusals.append(
            tr("Row {line}, {column}: {reason}", line=line, column=column.heading, reason=reason)
        )


def _names_in(placing: Placing) -> set[str]:
    """The keys of the names by which the lines go to their rows."""
    if placing.name_at is None:
        return set()
    names = [line.texts[placing.name_at] for line in placing.lines]
    counts = Counter(filter(None, map(name_key, names)))
    for name in names:
        if counts[name_key(name)] > 1:
            raise Refusal(tr("“{name}” is listed twice; expected each name once.", name=name))
    return set(counts)


def _texts_by_column(placing: Placing) -> dict[int, Among]:
    """For each column of the block, the texts that together settle what one of them means."""
    among = {at: tuple(dict.fromkeys(line.texts[at] for line in placing.lines)) for at in placing.targets}
    # Whether a cross means yes or no is settled by the whole block, not by its column.
    marked = [at for at, number in placing.targets.items() if isinstance(placing.columns[number].kind, Mark)]
    marks = tuple(dict.fromkeys(text for at in marked for text in among[at]))
    return among | dict.fromkeys(marked, marks)
