"""What a table says of each product in each department, whether it is a matrix or a list of pairs."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from foundry_planner._files.layout import Heading
from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.columns import tell_guess
from foundry_planner._files.reading.grids.sheet import Cell, Unreadable
from foundry_planner._files.reading.headings import fields_of
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.marks import is_mark, is_no
from foundry_planner._files.reading.row_kinds import records_of
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Record, Table, name_in
from foundry_planner._files.reading.vocabulary import heading_fields, is_total
from foundry_planner._model.names import name_key, nearest_name, with_likely_name
from foundry_planner._text import Message


class Crossing(NamedTuple):
    """It is what a table says of one product in one department."""

    product: str
    product_cell: Cell
    department: str | None
    """None for a product that is listed with no department."""
    mark: Cell
    rate: Cell


def crossings_of(table: Table, products: Spelling, departments: Spelling, log: Log) -> Iterator[Crossing]:
    read = _matrix if table.is_matrix else _pairs
    return read(table, products, departments, log)


def _matrix(table: Table, products: Spelling, departments: Spelling, log: Log) -> Iterator[Crossing]:
    across = {name_key(cell.text) for cell in table.others}
    down = table.keys(table.columns["label"])
    upright = len(across & departments.keys()) + len(down & products.keys())
    is_turned = not table.exact and len(across & products.keys()) + len(down & departments.keys()) > upright
    headed, labelled = (products, departments) if is_turned else (departments, products)
    if across.isdisjoint(headed) and (listing := _listing_columns(table, departments)):
        table.columns = {"product": table.columns["label"], "department": listing[0]}
        table.others.remove(listing[0])
        yield from _pairs(table, products, departments, log)
        return

    table.others = [cell for cell in table.others if _holds_values(table, cell, headed, log)]
    labels = [record["label"] for record in records_of([table], log, labelled)]
    product_cells, department_cells = (table.others, labels) if is_turned else (labels, table.others)
    named = [(cell, _department(cell, cell.text, departments, log)) for cell in department_cells]
    for product_cell in product_cells:
        if (product := name_in(product_cell, log, exact=table.exact)) is None:
            continue
        nothing = table.sheet.cell(product_cell.row, 0)
        if not named:
            yield Crossing(product, product_cell, None, nothing, nothing)
        for department_cell, department in named:
            label, heading = (department_cell, product_cell) if is_turned else (product_cell, department_cell)
            cell = table.sheet.cell(label.row, heading.column)
            yield Crossing(
                product, product_cell, department, cell, cell if table.kind == "rates" else nothing
            )


def _holds_values(table: Table, heading: Cell, known: Spelling, log: Log) -> bool:
    """Tells a misspelt or unknown name, which is to be refused, from a column of notes."""
    cells = [cell for cell in table.below(heading) if cell.value is not None]
    fitting = sum(bool(numbers.readings(cell)) if table.kind == "rates" else is_mark(cell) for cell in cells)
    is_aside = bool(fields_of(heading)) or is_total(heading.text)
    if known.knows(heading.text) or isinstance(heading.value, Unreadable):
        holds = True
    elif is_aside or not cells:
        holds = False
    else:
        holds = 2 * fitting > len(cells) and (
            not table.embedded or bool(nearest_name(heading.text, known.values()))
        )
    if holds:
        log.use_column(heading)
    else:
        log.skip_column(heading)
    return holds


def _pairs(table: Table, products: Spelling, departments: Spelling, log: Log) -> Iterator[Crossing]:
    further = _listing_columns(table, departments)
    for heading in further:
        log.use_column(heading)
        tell_guess(heading, Heading.DEPARTMENT, log)
    _refuse_unknown_marks(table, further, log)
    records = records_of([table], log, products.keys() | departments.keys())
    is_by_department = len({record["department"].text for record in records}) == len(records)
    for record, cells in zip(records, _filled_down(records, log), strict=True):
        product_cell, department_cell = cells["product"], cells["department"]
        product = name_in(product_cell, log, exact=table.exact)
        if product is None or name_in(department_cell, log, exact=table.exact) is None:
            continue
        parts = re.split(r"\s*[,;]\s*", product)
        is_list = is_by_department and not products.knows(product) and sum(map(products.knows, parts)) > 1
        for cell in (department_cell, *(table.sheet.cell(record.row, other.column) for other in further)):
            mark = record["can"] if "can" in table.columns else cell._replace(value=True)
            rate = record["rate"] if cell is department_cell else record["rate"]._replace(value=None)
            for name in _listed(cell, departments):
                department = _department(cell, name, departments, log)
                for part in filter(None, parts) if is_list else [product]:
                    yield Crossing(part, product_cell, department, mark, rate)


def _listed(cell: Cell, departments: Spelling) -> list[str]:
    if departments.knows(cell.text):
        return [cell.text]
    return [name for name in re.split(r"\s*[,;/]\s*", cell.text) if name.strip("-–—")]


def _listing_columns(table: Table, departments: Spelling) -> list[Cell]:
    """Columns such as "Alternative", which hold departments' names. A 1 may be anything."""
    found = []
    for heading in table.others if table.kind == "specialization" else ():
        names = {name for cell in table.below(heading) for name in _listed(cell, departments)}
        if names and all(map(departments.knows, names)) and not all(map(str.isdigit, names)):
            found.append(heading)
    return found


def _filled_down(records: list[Record], log: Log) -> Iterator[dict[str, Cell]]:
    """As in a pivot table, a blank in the left column stands for the name above it."""
    above: Cell | None = None
    for record in records:
        cells = {field: record[field] for field in ("product", "department")}
        left = min(cells, key=lambda field: cells[field].column)
        if cells[left].value is None and above and above.row == record.row - 1:
            cells[left] = above._replace(row=record.row)
            heading = record.table.columns[left].text
            log.tell(Message("A blank under “{heading}” was read as the name above it.", heading=heading))
        above = cells[left]
        yield cells


def _refuse_unknown_marks(table: Table, further: list[Cell], log: Log) -> None:
    """To pass over its noes might turn them into yeses, and to heed them might do the opposite."""
    for heading in table.others if "can" not in table.columns else ():
        cells = [
            cell for cell in table.below(heading) if Record(table, cell.row)["product"].value is not None
        ]
        answers = {cell.value is None or is_no(cell) for cell in cells}
        is_marks = all(cell.value is None or is_mark(cell) for cell in cells)
        if is_marks and len(answers) > 1 and heading not in further and not fields_of(heading):
            message = Message(
                "“{heading}” holds yes and no. If they say whether the department can make the product, "
                "head the column “Can make”; if not, head it “Note”.",
                heading=heading.text,
            )
            log.fault(message, heading)


def _department(cell: Cell, name: str, departments: Spelling, log: Log) -> str | None:
    if departments.knows(name):
        return departments.of(name)
    if len(same := [known for known in departments.values() if _bare(known) == _bare(name)]) == 1:
        log.tell(Message("“{name}” was read as the department {department}.", name=name, department=same[0]))
        return same[0]
    if name_in(cell, log, exact=False) is not None:
        message = Message("There is no department “{name}”.", name=name)
        log.fault(with_likely_name(message, name, departments.values()), cell)
    return None


def _bare(department: str) -> str:
    """The key of "A" for "Dept. A", and of "2" for "Цех № 2"."""
    kind, _, rest = department.partition(" ")
    return name_key(
        rest.lstrip("№# ") if rest and heading_fields(kind).get("department") == 0 else department
    )
