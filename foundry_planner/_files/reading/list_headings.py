"""Whether a row of cells heads a list, and of what."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.days import is_day
from foundry_planner._files.reading.declared_words import newer_roles, own_meaning
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.headings import (
    LABEL_FIELDS,
    assign,
    fields_of,
    first_cells,
    list_roles_of,
    meaning_of,
)
from foundry_planner._files.reading.orders.schedules import period_headings
from foundry_planner._files.reading.places import PLACE_ROLES
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.vocabulary import words


@dataclass(frozen=True)
class Shape:
    """The fields by which a kind of list is known."""

    required: tuple[str, ...]
    optional: tuple[str, ...] = ()
    foreign: tuple[str, ...] = ()
    """Fields that show the table to be something else."""
    needs_its_name: bool = False
    telling: tuple[str, ...] = ()
    """On a sheet that is not named for it, it needs one of these too."""
    one_of: tuple[str, ...] = ()
    """It needs one of these on any sheet."""


_MASTER_ONLY = tuple(role for role in newer_roles("products") if role not in newer_roles("routings"))
_NOT_A_MASTER = ("quantity", "due", "from")
_PRODUCTS = Shape(
    ("product",),
    ("rate", "dies", *newer_roles("products"), *PLACE_ROLES),
    _NOT_A_MASTER,
    telling=("cycle", "cavities", "tonnage"),
    one_of=("rate", "dies", *newer_roles("products")),
)
_RATE_LIST = Shape(("product", "rate"), ("dies",), ("quantity", "due", "machine"))
SHAPES = {
    "pins": Shape(("machine", "product", "from"), ("to",), ("quantity", "pieces")),
    "calendar": Shape(
        ("from",),
        ("shifts", "to", "where", "machine", "department", *newer_roles("calendar")),
        ("product",),
        telling=("shifts",),
        one_of=("shifts", "hours"),
    ),
    "machines": Shape(
        ("machine",),
        ("department", "mounted", *newer_roles("machines")),
        ("from", "quantity", "order", "rate", "cycle"),
        telling=("department", "tonnage"),
    ),
    "routings": Shape(
        ("product",),
        (*newer_roles("routings"), *PLACE_ROLES),
        (*_NOT_A_MASTER, "dies", *_MASTER_ONLY),
        telling=("cycle",),
        one_of=PLACE_ROLES,
    ),
    "products": _PRODUCTS,
    "departments": Shape(("department", "machines"), (), ("product", "order")),
    "specialization": Shape(("product", "department"), ("can", "rate"), ("quantity", "machine")),
    "rate list": _RATE_LIST,
    "dies": Shape(("product", "dies"), (), ("quantity", "due", "machine")),
    "settings": Shape(("setting", "value")),
    "changeovers": Shape(
        ("to",), (*newer_roles("changeovers"), *PLACE_ROLES), needs_its_name=True, one_of=("hours", "cost")
    ),
    "melt": Shape(("kg a day",), newer_roles("melt"), needs_its_name=True),
    "stock": Shape(("product", "opening stock"), newer_roles("stock"), needs_its_name=True),
    "made": Shape(("product", "pieces"), needs_its_name=True),
    "mounted_today": Shape(("machine", "product"), needs_its_name=True),
    "even_output": Shape(("day", "pieces"), needs_its_name=True),
}
"""Orders are tried first and then these in turn, unless the sheet is named for one."""
_KIND_OF_SHAPE = {"rate list": "products"}
_MOST_COPIES = 10


def two_row_order_list(line: list[Cell]) -> Table | None:
    """Headings over two rows that are not merged, as a text file has them: the lower row has gaps."""
    sheet, row = line[0].sheet, line[0].row
    upper = sheet.line(row - 1)
    is_words = len(upper) > 1 and all(isinstance(cell.value, str) for cell in (*upper, *line))
    # A row of units, such as "pcs", has none of these.
    adds_a_role = is_words and any(
        list_roles_of(c).keys() & {"product", "quantity", "delivered"} for c in line
    )
    if not adds_a_role or any(re.search(r"\d", cell.text) for cell in (*upper, *line)):
        return None
    by_column = {cell.column: cell for cell in (*upper, *line)}
    table = _order_list([by_column[column] for column in sorted(by_column)])
    if table:
        table.heading_row = row
    return table


def lists_in(parts: list[list[Cell]], named: str | None) -> Iterator[Table]:
    """A gap parts two tables only if each is whole by itself."""
    group: list[Cell] = []
    for part in parts:
        alone = _list(part, named) if group else None
        if group and (table := _list(group, named)) and (alone or _starts_a_matrix(part)):
            yield table
            group = []
        elif alone and not ((joined := _list(group + part, named)) and joined.kind == alone.kind):
            group = []
        group += part
    if group and (table := _list(group, named)):
        yield table


def _starts_a_matrix(part: list[Cell]) -> bool:
    return (
        len(part) > 1 and bool(LABEL_FIELDS & fields_of(part[0]).keys()) and not any(map(fields_of, part[1:]))
    )


def _list(cells: list[Cell], named: str | None) -> Table | None:
    meanings = [(cell, meaning_of(cell)) for cell in cells]
    table = _shaped(named, meanings, is_named=True) if named in SHAPES else None
    if table and not _is_misnamed(table):
        return _unless_a_schedule(table)
    if orders := _order_list(cells):
        return orders
    for kind in SHAPES:
        if table := _shaped(kind, meanings, is_named=False):
            return _unless_a_schedule(table)
    return None


def _is_misnamed(table: Table) -> bool:
    """A sheet called Products may well hold the orders, or their specialization."""
    if table.kind != "products":
        return False
    others = {field for cell in table.others for field, rank in fields_of(cell).items() if rank <= 1}
    has_details = any(role in table.columns for role in newer_roles("products"))
    has_place = any(role in table.columns for role in PLACE_ROLES)
    return {"quantity", "due"} <= others or "can" in others or (has_place and not has_details)


def _order_list(cells: list[Cell]) -> Table | None:
    """Its columns here only mark where it stands: their roles are decided once its rows are known."""
    meanings = [(cell, list_roles_of(cell)) for cell in cells]
    columns = assign(meanings, ("quantity", "ordered", "due", "order", "product", "customer"))
    if "ordered" in columns:
        columns.setdefault("quantity", columns.pop("ordered"))
    is_sure = any(map(fields_of, cells)) or len(cells) > 3
    is_list = is_sure and {"quantity", "due"} <= columns.keys() and len(columns) > 2
    is_schedule = not is_list and "product" in columns and _heads_deliveries(cells)
    if not is_list and not is_schedule:
        return None
    columns |= assign([m for m in meanings if m[0] not in columns.values()], ("rate", "dies", "priority"))
    others = [cell for cell in cells if cell not in columns.values()]
    return Table("orders", cells[0].sheet, cells[0].row, columns, others, is_schedule=is_schedule)


def _heads_deliveries(cells: list[Cell]) -> bool:
    """A plan of work has days across too, but names machines."""
    periods = period_headings(cells)
    names_machines = any(fields_of(cell).get("machine") == 0 for cell in cells)
    return bool(periods) and not names_machines and all(map(_numbers_follow, periods))


def _shaped(name: str, usual: list[tuple[Cell, Mapping[str, float]]], *, is_named: bool) -> Table | None:
    shape, kind = SHAPES[name], _KIND_OF_SHAPE.get(name, name)
    if shape.needs_its_name and not is_named:
        return None
    meanings = [(cell, _meaning_in(name, cell, fields)) for cell, fields in usual]
    if not _are_headings(name, meanings, is_named=is_named):
        return None
    if not is_named and _has_foreign_heading(shape, meanings):
        return None
    columns = assign(meanings, (*shape.required, *shape.optional))
    if kind == "specialization" and (by_order := assign(meanings, ("order",))):
        columns.setdefault("product", by_order["order"])
    if not is_named and _is_anybodys_list(kind, columns):
        return None
    columns = {field: cell for field, cell in columns.items() if not _heads_names(kind, field, cell)}
    choices = [shape.one_of] if is_named else [shape.one_of, shape.telling]
    has_choices = all(not choice or any(field in columns for field in choice) for choice in choices)
    if not has_choices or not all(field in columns for field in shape.required):
        return None
    others = [cell for cell, _ in meanings if cell not in columns.values()]
    first = meanings[0][0]
    return Table(kind, first.sheet, first.row, columns, others)


def _meaning_in(kind: str, cell: Cell, usual: Mapping[str, float]) -> Mapping[str, float]:
    own = own_meaning(kind, cell)
    # "Tooling" heads the number of dies, or their names.
    if own and not ("die" in own and "dies" in fields_of(cell) and _counts_follow(cell)):
        return own
    if kind in ("products", "routings", "changeovers"):
        return {field: rank for field, rank in usual.items() if field not in PLACE_ROLES or rank <= 1}
    return usual


def _are_headings(kind: str, meanings: list[tuple[Cell, Mapping[str, float]]], *, is_named: bool) -> bool:
    """It takes two that mean something, of which one is no guess. A list of machines needs only theirs."""
    meant = [cell for cell, fields in meanings if fields]
    if is_named and kind == "machines" and len(meant) == 1:
        return fields_of(meant[0]).get("machine") == 0
    return len(meant) > 1 and any(fields_of(cell) or own_meaning(kind, cell) for cell in meant)


def _has_foreign_heading(shape: Shape, meanings: list[tuple[Cell, Mapping[str, float]]]) -> bool:
    ranks = [*(fields for _, fields in meanings), *(own_meaning("products", cell) for cell, _ in meanings)]
    return any(rank == 0 and field in shape.foreign for fields in ranks for field, rank in fields.items())


def _unless_a_schedule(table: Table) -> Table | None:
    """Machines with days across are a plan, not the list of machines."""
    return None if table.kind == "machines" and sum(map(is_day, table.others)) > 2 else table


def _is_anybodys_list(kind: str, columns: dict[str, Cell]) -> bool:
    """On a sheet that is not named for it, a table of rules needs sure headings."""
    ranks = {field: meaning_of(cell).get(field, 0) for field, cell in columns.items()}
    if kind == "pins" and "to" not in columns:
        return True  # As likely a record of what was made.
    if kind in ("pins", "calendar"):
        return any(rank > 1 for field, rank in ranks.items() if field != "product")
    if kind == "machines" and "department" not in columns:
        return ranks.get("machine", 0) > 0
    return ranks.get("machine", 0) > 1 or (kind == "dies" and ranks.get("dies", 0) > 0)


def _heads_names(kind: str, field: str, heading: Cell) -> bool:
    """The dies' names may stand under "Tooling", and those of holidays under "Name"."""
    rank = fields_of(heading).get(field, 0)
    if field == "dies":
        return rank > 0 and not _numbers_follow(heading)
    return (kind, field) == ("calendar", "machine") and rank > 1


def _numbers_follow(heading: Cell) -> bool:
    filled = [cell for cell in first_cells(heading) if cell.value is not None]
    return not filled or any(map(numbers.readings, filled))


def _counts_follow(heading: Cell) -> bool:
    filled = [cell for cell in first_cells(heading) if words(cell.text)]
    smallest = [min(numbers.readings(cell).values(), default=_MOST_COPIES) for cell in filled]
    return all(count < _MOST_COPIES for count in smallest)
