"""An export's workbook: which sheet is the order list, and which of its other tables are not the plant's."""

import re

from foundry_planner._files.reading.closed_days import is_closures
from foundry_planner._files.reading.headings import fields_of, list_roles_of
from foundry_planner._files.reading.orders.phrases import speaks_of_work_order
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.vocabulary import sheet_kind, words

_OLD_COPY = re.compile(
    r"\b(old|copy|backup|bak|archive\w*|previous|prev|last (week|month|year)|history|стар\w+|копия|архив"
    r"|прошл\w+|предыдущ\w+|история)\b"
)
_OTHER_LIST = re.compile(
    r"\b(wip|in progress|in process|stock|inventory|master|shipped|shipments|closed|completed|invoices?"
    r"|purchas\w+|нзп|незаверш\w+|склад|остатки|справочник|отгружен\w*|закрыт\w+|выполненн\w+|закупки)\b"
)
_WIDE = 14
"""No list that a planner keeps beside the plant's tables has so many columns."""
_PLANT_TABLES = ("specialization", "departments", "machines", "pins", "calendar", "rates")


def doubts_of_orders(table: Table) -> tuple[bool, ...]:
    """What speaks against this being the open orders, the weightiest first."""
    name = table.sheet.name
    roles = {role for heading in table.headings for role in list_roles_of(heading)}
    roles |= {role for role, _ in table.picks}
    is_whole = bool(roles & {"quantity", "ordered"}) and "due" in roles
    return (
        not is_whole and not table.is_schedule,
        bool(_OLD_COPY.search(words(name)) or re.search(r"\(\d\)$", name)),
        bool(_OTHER_LIST.search(words(name))),
    )


def is_second_best(table: Table) -> bool:
    """Beside a list of sales orders, work orders or pieces by the day are what is done about them."""
    orders = [heading for heading in table.headings if list_roles_of(heading).get("order", 2) < 2]
    return table.is_schedule or (bool(orders) and all(speaks_of_work_order(cell.text) for cell in orders))


def states_a_plant(tables: list[Table]) -> bool:
    """Surely, and not by the chance of a "Work centre" beside a "Qty"."""
    return any(
        (table.kind == "departments" and fields_of(table.columns["machines"]).get("machines") == 0)
        or (table.kind in ("departments", "machines") and (table.mapped or _is_named(table)))
        for table in tables
    )


def without_lookalikes(tables: list[Table], *, has_plant: bool, has_rates: bool) -> list[Table]:
    """Of one file's tables. The flags say what the other files, or the open month, already give.

    Work in progress has machines, parts and dates as our pins do, and a part master's rate is a price. So
    a file that only brings orders changes the plant just by a sheet that is named for that.
    """
    orders = [table for table in tables if table.kind == "orders" and table.rows]
    is_wide = any(len(table.headings) >= _WIDE for table in orders)
    if not orders or states_a_plant(tables) or not (has_plant or is_wide):
        return tables
    doubtful = (*_PLANT_TABLES, "products", "dies") if has_rates else _PLANT_TABLES
    return [
        table
        for table in tables
        if table.kind not in doubtful or _is_named(table) or table.mapped or _is_plainly_ours(table)
    ]


def _is_named(table: Table) -> bool:
    kind, rank = sheet_kind(table.sheet.name)
    return rank < 2 and (kind == table.kind or (kind, table.kind) == ("rates", "products"))


def _is_plainly_ours(table: Table) -> bool:
    """A matrix of the plant's own names, a list of closed days, or a list with nothing but our columns."""
    is_bare = not table.others and all(fields_of(cell).get(f) == 0 for f, cell in table.columns.items())
    return table.is_matrix or is_closures(table) or is_bare
