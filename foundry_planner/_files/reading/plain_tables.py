"""Routings, Changeovers and Melt: tables whose rows are just their declared fields."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from foundry_planner._files.reading.changeover_matrix import matrix_lines
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.places import name_or_anything, place_cell, places_in
from foundry_planner._files.reading.row_kinds import records_of
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Record, Table
from foundry_planner._files.reading.values import read_column
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.kinds import Name, Refers
from foundry_planner._model.inputs.tables import InputTable
from foundry_planner._text import Message

Names = Mapping[Refers, Spelling]

_TOTALS = ("total", "всего", "итого")


def read_plain(declared: InputTable, tables: Sequence[Table], names: Names, log: Log) -> tuple[Any, ...]:
    rows: list[Any] = []
    crossings: dict[tuple[object, ...], int] = {}
    for table in tables:
        lines = matrix_lines(table, names, log) if table.is_matrix else _lines(declared, table, names, log)
        for values, cells in lines:
            index = len(rows)
            if table.is_matrix:
                # A matrix of hours and one of costs fill in the same lines.
                key = tuple(values[name] for name in declared.key)
                earlier = crossings.setdefault(key, index)
                if earlier < index and _fills_gaps(values, rows[earlier]):
                    index = earlier
            log.sources(declared.name, index, **cells)
            if index < len(rows):
                rows[index] = replace(rows[index], **values)
            else:
                rows.append(declared.row_type(**values))
    return tuple(rows)


def _fills_gaps(values: Mapping[str, Any], row: object) -> bool:
    return all(getattr(row, name) in (None, value) for name, value in values.items())


def _lines(
    declared: InputTable, table: Table, names: Names, log: Log
) -> Iterator[tuple[dict[str, Any], dict[str, Cell]]]:
    known = {key for spelling in names.values() for key in spelling}
    # Among limits on melt, a total is one too.
    records = records_of([table], log, known.union(_TOTALS) if declared.name == "melt" else known)
    fields = declared.fields
    amounts = {
        name: read_column(f, records, log) for name, f in fields.items() if not isinstance(f.kind, Name)
    }
    for index, record in enumerate(records):
        cells = {name: record[field.role] for name, field in fields.items()}
        values = {name: fields[name].or_default(column[index]) for name, column in amounts.items()}
        for name in fields.keys() - amounts.keys() - {"where"}:
            values[name] = _name(fields[name], record, names, log)
        if declared.name == "melt" and values["alloy"] is None and words(cells["alloy"].text) in _TOTALS:
            # It may be a mere sum, which would then hold back the alloys that have no line.
            message = Message(
                "The total in {cell} was read as a limit on all metal together.", cell=cells["alloy"].address
            )
            log.tell(message)
        if "where" not in fields:
            yield values, cells
            continue
        for where in places_in(record, names[Refers.PLACE], log):
            yield values | {"where": where}, cells | {"where": place_cell(record)}


def _name(field: Field, record: Record, names: Names, log: Log) -> str | None:
    assert isinstance(field.kind, Name)
    refers = field.kind.refers
    name = record.name(field.role, log, required=refers is Refers.PRODUCT)
    if refers is Refers.PRODUCT:
        return names[refers].of(name or "")
    if name is None or refers is None:
        return name
    return name_or_anything(name, names[refers])
