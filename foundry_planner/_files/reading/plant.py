"""The Departments and Machines tables."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.row_kinds import records_of
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Record, Table, column
from foundry_planner._files.reading.values import read_column
from foundry_planner._model import limits
from foundry_planner._model.faults import Fault, InputError, Place
from foundry_planner._model.inputs.tables import MACHINES
from foundry_planner._model.names import name_key, nearest_name
from foundry_planner._model.problem import Machine, numbered_machines
from foundry_planner._text import Message

_ONE_DEPARTMENT = "Plant"
_EMPTY = ("-", "–", "—", "none", "empty", "нет", "пусто")


def read_plant(
    department_tables: Sequence[Table], machine_tables: Sequence[Table], used: Collection[str], log: Log
) -> tuple[tuple[str, ...], tuple[Machine, ...]]:
    """Either table will do alone. `used` are the keys of names that other tables speak of."""
    machine_records = records_of(machine_tables, log, used)
    records = records_of(department_tables, log, used)
    named = [(record, name) for record in records if (name := record.name("department", log)) is not None]
    departments = [name for _, name in named]
    spelling = Spelling(departments)
    for row, (record, _) in enumerate(named):
        log.sources("departments", row, name=record["department"])

    machines: list[Machine] = []
    listed = defaultdict(list)
    newer = [field for field in MACHINES.fields.values() if field.since > 1]
    columns = {field.name: read_column(field, machine_records, log) for field in newer}
    stated = tuple(departments)
    for index, record in enumerate(machine_records):
        details = {field.name: field.or_default(columns[field.name][index]) for field in newer}
        name, department = record.name("machine", log), _department(record, details["tonnage"], stated, log)
        if name is None or department is None:
            continue
        if not department_tables and not spelling.knows(department):
            log.sources("departments", len(departments), name=record["department"])
            departments.append(spelling.add(department))
        cells = {field: record[field] for field in ("department", "mounted")}
        cells |= {field.name: record[field.role] for field in newer}
        log.sources("machines", len(machines), name=record["machine"], **cells)
        listed[spelling.of(department)].append(
            record["department" if record["department"].column else "machine"]
        )
        machines.append(Machine(name, spelling.of(department), _mounted(record, used, log), **details))

    count_cells = column([record for record, _ in named], "machines")
    counts = numbers.read_counts(count_cells, log)
    is_misspelt = not listed.keys() <= set(departments)
    for (_, name), cell, count in zip(named, count_cells, counts, strict=True):
        if listed[name]:
            if count not in (None, len(listed[name])) and not is_misspelt:
                log.fault(_counts_differ(name, count, len(listed[name])), cell, listed[name][0])
        elif spelling.of(name) is name:
            machines += _numbered(name, cell, count, len(machines), log)
    return tuple(departments), tuple(machines)


def _counts_differ(department: str, count: int | None, listed: int) -> Message:
    return Message(
        "{department} has {n} [machine|machines] here, but Machines lists {listed}.",
        department=department,
        n=count,
        listed=listed,
    )


def with_mounted_spelled(machines: Sequence[Machine], products: Spelling, log: Log) -> tuple[Machine, ...]:
    """A mounted product needs no order, so a slip in its name can only be pointed out."""
    for row, machine in enumerate(machines):
        if machine.mounted and not products.knows(machine.mounted):
            likely = nearest_name(machine.mounted, products.values()) if len(products) < 2_000 else None
            if likely and (cell := log.addresses.get(Place("machines", row, "mounted"))):
                message = Message(
                    "“{name}” in {cell} is no known product, so the machine counts as empty. "
                    "Did you mean “{likely}”?",
                    name=machine.mounted,
                    cell=cell,
                    likely=likely,
                )
                log.tell(message)
    return tuple(replace(m, mounted=m.mounted and products.of(m.mounted)) for m in machines)


def _department(record: Record, tonnage: float | None, stated: Sequence[str], log: Log) -> str | None:
    """A list with no departments is grouped by size."""
    if "department" in record.table.columns:
        return record.name("department", log)
    if len(stated) > 1:
        message = Message("Machines needs the column Department, since there are several departments.")
        log.fault(message, record.table.corner)
        return None
    if stated:
        return stated[0]
    return _ONE_DEPARTMENT if tonnage is None else f"{tonnage:g} t"


def _mounted(record: Record, used: Collection[str], log: Log) -> str | None:
    key = name_key(record["mounted"].text)
    if key in _EMPTY and key not in used and not record.table.exact:
        return None
    return record.name("mounted", log, required=False)


def _numbered(
    department: str, cell: Cell, count: int | None, first_row: int, log: Log
) -> tuple[Machine, ...]:
    if cell.value is None or (count is not None and count < 0):
        log.unexpected(cell, Message("the number of machines"))
    if count is None or count < 0:
        count = 1
    limit = limits.ROWS["machines"]
    if first_row + count > limit.most:
        raise InputError([Fault(limit.passed(first_row + count), cells=(cell.address,))])
    for row in range(first_row, first_row + count):
        log.sources("machines", row, name=cell, department=cell)
    return numbered_machines(department, count)
