"""The table that the planner has pointed out by its headings."""

import re

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.grids.sheet import Cell, Sheet
from foundry_planner._files.reading.options import ColumnMapping
from foundry_planner._files.reading.orders.schedules import period_headings
from foundry_planner._files.reading.table import GROUP_MARK, Table, column_names
from foundry_planner._model.names import name_key

_ROWS_SEARCHED = 200
"""From the top of a sheet. Further down, the same headings are found as a repetition."""
_COUNTS = ("quantity", "ordered", "machines")


def mapped_table(sheet: Sheet, mapping: ColumnMapping) -> Table | None:
    """Its headings, if the sheet has them."""
    if mapping.heading_row is not None:
        is_there = sheet.name == mapping.sheet and mapping.heading_row in sheet.rows
        return _table_at(sheet, mapping.heading_row, mapping) if is_there else None
    wanted = {name_key(re.sub(r" ?\([A-Z]{1,3}\)$", "", name)) for name in named_headings(mapping)} - {""}
    wanted |= set(map(name_key, named_headings(mapping)))
    rows = list(sheet.rows)[:_ROWS_SEARCHED] if wanted else []
    likely = [row for row in rows if any(name_key(cell.text) in wanted for cell in sheet.line(row))]
    tables = [table for row in likely if (table := _table_at(sheet, row, mapping))]
    # A title such as "Date: …" may have the one heading that was named, but has few others.
    return max(tables, key=lambda table: len(sheet.rows[table.heading_row]), default=None)


def repeats(table: Table, row: int) -> bool:
    """Whether the row has the table's headings again, as on a new page."""
    return table.sheet.rows[row] == table.sheet.rows[table.heading_row]


def named_headings(mapping: ColumnMapping) -> list[str]:
    """Those that must stand in the table's heading row."""
    return [name for _, name in mapping.columns if name and not name.startswith(GROUP_MARK)]


def _table_at(sheet: Sheet, row: int, mapping: ColumnMapping) -> Table | None:
    headings = _headings(sheet, row)
    names = column_names(sheet.line(row), headings)
    by_name = {name_key(name): heading for heading, name in names.items()}
    if not all(name_key(name) in by_name for name in named_headings(mapping)):
        return None
    columns = {field: by_name[name_key(name)] for field, name in mapping.columns if name_key(name) in by_name}
    if mapping.table != "orders" and not _is_whole(mapping.table, columns):
        return None
    if mapping.table == "specialization" and "department" not in columns:
        columns = {"label": columns["product"]}
    others = [heading for heading in headings if heading not in columns.values()]
    table = Table(mapping.table, sheet, row, columns, others, mapped=True)
    if mapping.table == "orders":
        table.picks = tuple(
            (role, names[by_name[name_key(name)]] if name_key(name) in by_name else name)
            for role, name in mapping.columns
        )
        table.is_schedule = "due" not in columns and bool(period_headings(headings))
    # In a file with no headings the planner picks columns by their first row, which is data.
    if any(numbers.readings(columns[field]) for field in _COUNTS if field in columns):
        table.rows = [row]
    return table


def _headings(sheet: Sheet, row: int) -> list[Cell]:
    """With the empty ones under which most of the next rows hold something."""
    line = [cell for cell in sheet.line(row) if cell.origin[1] == cell.column]
    below = [sheet.rows[other] for other in range(row + 1, row + 20) if other in sheet.rows]
    bare = {column for cells in below for column in cells if column not in sheet.rows[row]}
    filled = [column for column in bare if 2 * sum(column in cells for cells in below) > len(below)]
    # A heading over two rows may stand in the upper one alone.
    has_upper = len(sheet.rows.get(row - 1, ())) > 1
    gaps = [sheet.cell(row - 1 if has_upper else row, column) for column in filled]
    return sorted((*line, *gaps), key=lambda cell: cell.column)


def _is_whole(kind: str, columns: dict[str, Cell]) -> bool:
    return "product" in columns if kind == "specialization" else {"department", "machines"} <= columns.keys()
