"""Blocks of cells, as spreadsheets put them on the clipboard, and pasting them into a table."""

import html
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from foundry_planner._files.reading.vocabulary import heading_fields
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import Mark
from foundry_planner._gui.tables.table import Table, TableColumn
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model.names import name_key
from foundry_planner._model.problem import Problem
from foundry_planner._text import Names, tr

Block = list[list[str]]

# Excel quotes a cell only if it holds a tab or a line break; any other quotation mark is the planner's own.
_QUOTED = re.compile(r'(?<![^\t\n])"((?:[^"]|"")*)"(?![^\t\n])')


def block_of(text: str) -> Block:
    def unquoted(match: re.Match[str]) -> str:
        inner = match[1]
        return " ".join(inner.replace('""', '"').split()) if re.search(r"[\t\n]", inner) else match[0]

    text = _QUOTED.sub(unquoted, re.sub(r"\r\n?", "\n", text))
    rows = [line.split("\t") for line in text.removesuffix("\n").split("\n")]
    width = max(map(len, rows))
    return [row + [""] * (width - len(row)) for row in rows]


def as_text(block: Block) -> str:
    return "".join("\t".join(re.sub(r"[\t\r\n]", " ", cell) for cell in row) + "\n" for row in block)


def as_html(block: Block, is_text: Sequence[bool]) -> str:
    """Spreadsheets prefer this form, in which `00417` and `=1+1` can be marked as text."""
    marks = [" style='mso-number-format:\"\\@\"' sdnum='1033;0;@'" if text else "" for text in is_text]
    rows = (
        "".join(f"<td{mark}>{html.escape(cell)}</td>" for cell, mark in zip(row, marks, strict=True))
        for row in block
    )
    return "<meta charset='utf-8'><table>" + "".join(f"<tr>{row}</tr>" for row in rows) + "</table>"


@dataclass(frozen=True)
class Pasted:
    draft: Draft
    cells: list[tuple[int, int]]
    """Row and column of each cell that was set."""
    note: str = ""


@dataclass(frozen=True)
class _Entry:
    line: int
    row: int
    number: int
    column: TableColumn
    value: Any


def paste(
    table: Table, columns: Sequence[TableColumn], draft: Draft, block: Block, rows: Sequence[int], left: int
) -> Pasted:
    """Puts a block over `rows`, from column `left` on, and adds rows as needed. All of it, or Refusal."""
    targets, note = _by_headings(table, columns, block)
    lines = list(enumerate(block, 1))[1 if targets else 0 :]
    # Orders under their headings are a list in its own right, not cells to lay over others.
    by_name = table.by_name or (bool(targets) and table.source == "orders")
    if not targets:
        if left + len(block[0]) > len(columns):
            raise Refusal(
                tr(
                    "The block has {n} [column|columns], but the table has only {room} from here on.",
                    n=len(block[0]),
                    room=len(columns) - left,
                )
            )
        targets = {at: left + at for at in range(len(block[0]))}
    name_at = next((at for at, number in targets.items() if number == 0 and by_name), None)
    names = set() if name_at is None else _names([cells[name_at] for _, cells in lines])
    among = {at: tuple(cells[at] for _, cells in lines) for at in targets}
    # Whether a cross means yes or no is settled by the whole block, not by its column.
    marked = [at for at, number in targets.items() if isinstance(columns[number].kind, Mark)]
    among |= dict.fromkeys(marked, tuple(dict.fromkeys(text for at in marked for text in among[at])))

    entries: list[_Entry] = []
    refusals: list[str] = []
    for position, (line, cells) in enumerate(lines):
        row = rows[position] if position < len(rows) else None
        if not any(map(str.strip, cells)) and (row is None or name_at is not None):
            continue
        if name_at is not None:
            row, name = _row_named(table, draft.problem, cells[name_at], row, names)
            cells = [*cells[:name_at], name, *cells[name_at + 1 :]]
        added = row is None
        if row is None:
            if not table.add_label:
                raise Refusal(tr("Row {line} of the block has no place in this table.", line=line))
            draft = table.add(draft)
            row = len(table.keys(draft.problem)) - 1
        for at, number in sorted(targets.items(), key=lambda target: target[1]):
            column = table.column_at(columns, row, number)
            if column.put:
                alike = among[at] if column is columns[number] else ()
                try:
                    value = column.kind.parse(cells[at], draft.problem, alike)
                    if added and value in (None, ()):
                        continue  # A new order's blanks must not wipe its product's rate or dies.
                    draft = column.put(draft, row, value)
                    entries.append(_Entry(line, row, number, column, value))
                except Refusal as refusal:
                    refusals.append(_refused(line, column, str(refusal)))
    if refusals:
        raise Refusal("\n".join(refusals))
    return Pasted(_agreed(draft, entries), [(e.row, e.number) for e in entries], note)


def fill(
    table: Table, columns: Sequence[TableColumn], draft: Draft, cells: Iterable[tuple[int, int]], text: str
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


def _by_headings(table: Table, columns: Sequence[TableColumn], block: Block) -> tuple[dict[int, int], str]:
    """If the block begins with the table's headings, the column that each of its own belongs in."""
    numbers = (_column_headed(table, columns, text) for text in block[0])
    targets = {at: number for at, number in enumerate(numbers) if number is not None}
    if len(block) < 2 or len(set(targets.values())) < max(len(targets), min(2, len(block[0]))):
        return {}, ""
    if table.by_department and 0 not in targets and 0 not in targets.values():
        targets[0] = 0  # Whatever stands in a matrix's corner, the products are under it.
    unknown = Names(tuple(text for at, text in enumerate(block[0]) if at not in targets and text.strip()))
    if unknown.items and table.by_department:
        raise Refusal(tr("The plant has no department named {names}.", names=unknown))
    return targets, tr("These columns were left out: {names}.", names=unknown) if unknown.items else ""


def _column_headed(table: Table, columns: Sequence[TableColumn], text: str) -> int | None:
    """The column with that heading or, of the orders, the one that a file would mean by it."""
    headings, fields = [name_key(column.heading) for column in columns], [column.field for column in columns]
    if name_key(text) in headings:
        return headings.index(name_key(text))
    meant = heading_fields(text) if table.source == "orders" else {}
    surest = ("name" if field == "order" else field for field, rank in meant.items() if rank == 0)
    return next((fields.index(field) for field in surest if field in fields), None)


def _names(texts: Sequence[str]) -> set[str]:
    counts = Counter(filter(None, map(name_key, texts)))
    if twice := next((text for text in texts if counts[name_key(text)] > 1), None):
        raise Refusal(tr("“{name}” is listed twice; expected each name once.", name=twice))
    return set(counts)


def _row_named(
    table: Table, problem: Problem, name: str, under: int | None, pasted: set[str]
) -> tuple[int | None, str]:
    """The row for a pasted name, or None for a new one, and the name as the table spells it."""
    names = [str(key) for key in table.keys(problem)]
    for row, known in enumerate(names):
        if row >= table.first_row and name_key(known) == name_key(name):
            return row, known
    renames = under is not None and table.paste_renames and name_key(names[under]) not in pasted
    return under if renames else None, name


def _agreed(draft: Draft, entries: list[_Entry]) -> Draft:
    """Rows may share a value, as a product's orders share its rate. A blank gives way; a clash is refused."""

    def lost() -> list[_Entry]:
        given = (entry for entry in entries if entry.value is not None)
        return [entry for entry in given if entry.column.get(draft.problem, entry.row) != entry.value]

    for entry in lost():
        if entry.column.put and entry.column.get(draft.problem, entry.row) is None:
            draft = entry.column.put(draft, entry.row, entry.value)
    if clashes := lost():
        reason = tr("Another cell of the block contradicts it.")
        raise Refusal("\n".join(_refused(entry.line, entry.column, reason) for entry in clashes))
    return draft


def _refused(line: int, column: TableColumn, reason: str) -> str:
    return tr("Row {line}, {column}: {reason}", line=line, column=column.heading, reason=reason)
