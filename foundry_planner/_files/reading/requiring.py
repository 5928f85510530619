"""Whether the files hold the tables that a month needs."""

from collections.abc import Collection, Sequence

from foundry_planner._files.reading.choosing import Chosen
from foundry_planner._files.reading.grids.sheet import Book
from foundry_planner._files.reading.headings import fields_of
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.missing import has_near_headings, unrecognised
from foundry_planner._files.reading.options import (
    TableNotFound,
)
from foundry_planner._files.reading.part_master import has_details, routings_in
from foundry_planner._files.reading.table import Table
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message


def require_tables(
    chosen: Chosen, books: Sequence[Book], base: Problem | None, only: Collection[str] | None, log: Log
) -> None:
    tables = chosen.tables
    _find_places_in_other_tables(tables, is_whole_month=only is None and base is None, log=log)
    if only is not None:
        missing = [kind for kind in only if not tables[kind]]
    elif base is not None:
        missing = [] if any(tables.values()) else ["orders"]
    else:
        missing = _missing_from_a_month(chosen, books)
    if missing:
        # A file with none of the tables is simply not a month.
        told = missing[:1] if len(missing) == 3 else missing
        raise TableNotFound(
            [fault for kind in told for fault in unrecognised(books, kind).faults], missing[0]
        )


def _find_places_in_other_tables(tables: dict[str, list[Table]], *, is_whole_month: bool, log: Log) -> None:
    """Where products are made may stand in a part master, or in the orders."""
    says_where = any(table.rows for table in (*tables["specialization"], *tables["routings"]))
    for master in tables["products"]:
        tables["routings"] += routings_in(master, are_wanted=not says_where)
    has_machines = tables["departments"] or tables["machines"]
    if is_whole_month and has_machines and not (tables["specialization"] or tables["routings"]):
        tables["specialization"] = [pairs for table in tables["orders"] if (pairs := _as_pairs(table, log))]


def _missing_from_a_month(chosen: Chosen, books: Sequence[Book]) -> list[str]:
    tables = chosen.tables
    has_master = any(table.exact or has_details(table) for table in tables["products"])
    is_there = {
        "orders": tables["orders"],
        "departments": tables["departments"] or tables["machines"],
        "specialization": tables["specialization"] or tables["routings"] or has_master,
    }
    missing = [kind for kind, found in is_there.items() if not found]
    # A plant that has no orders yet is a month to be completed, not a file that was misunderstood.
    is_bare_plant = missing == ["orders"] and not chosen.has_unread_sheets and not has_near_headings(books)
    return [] if is_bare_plant else missing


def _as_pairs(orders: Table, log: Log) -> Table | None:
    """The orders may themselves say where each is made."""
    department = next((cell for cell in orders.others if fields_of(cell).get("department") == 0), None)
    product = orders.columns.get("product") or orders.columns.get("order")
    if department is None or product is None:
        return None
    log.tell(
        Message("The specialization was taken from the orders' column “{heading}”.", heading=department.text)
    )
    columns = {"product": product, "department": department}
    rows = [row for row in orders.rows if orders.sheet.cell(row, department.column).value is not None]
    return Table("specialization", orders.sheet, orders.heading_row, columns, rows=rows)
