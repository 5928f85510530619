"""Finds the tables on a sheet, wherever they stand."""

import re
from collections.abc import Collection, Sequence

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.changeover_matrix import has_from_to_corner, matrices_on
from foundry_planner._files.reading.closed_days import closures_in, names_closures
from foundry_planner._files.reading.days import is_date, is_day
from foundry_planner._files.reading.declared_words import own_meaning
from foundry_planner._files.reading.grids.sheet import Cell, Sheet
from foundry_planner._files.reading.headings import fields_of, list_roles_of, segments
from foundry_planner._files.reading.list_headings import lists_in, two_row_order_list
from foundry_planner._files.reading.mapping import mapped_table, repeats
from foundry_planner._files.reading.marks import is_mark
from foundry_planner._files.reading.matrix_headings import matrices_in
from foundry_planner._files.reading.options import ColumnMapping
from foundry_planner._files.reading.setting_labels import bare_settings_in, setting_of, split_setting
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.vocabulary import sheet_kind
from foundry_planner._model import limits
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.names import name_key
from foundry_planner._text import Message

MATRIX_KINDS = ("specialization", "rates")
_LISTS_OF_NAMES = ("routings", "changeovers", "melt")
"""Their rows may look like the headings of a matrix."""
_FIELDS_OF_RECORDS = ("quantity", "shifts", "from", "label", "machine")
_NUMBERED = re.compile(r"(?!.*day 1)[^(\[,\d]*\d")
"""Has a digit ahead of any remark, as most names in a long table do."""


class _NoNames(frozenset[str]):
    """It holds no name, and notes each that it is asked for."""

    def __init__(self) -> None:
        self.asked: set[object] = set()

    def __contains__(self, key: object) -> bool:
        self.asked.add(key)
        return False


class TableFinder:
    """It goes through a sheet a second time only if knowing names can change what it finds there."""

    def __init__(self, mappings: Sequence[ColumnMapping]) -> None:
        self._mappings = mappings
        self._first_looks: dict[Sheet, tuple[list[Table], _NoNames]] = {}

    def tables_on(self, sheet: Sheet, names: Collection[str]) -> list[Table]:
        if sheet not in self._first_looks:
            unknown = _NoNames()
            self._first_looks[sheet] = _find_tables(sheet, self._mappings, unknown), unknown
        tables, unknown = self._first_looks[sheet]
        return tables if unknown.asked.isdisjoint(names) else _find_tables(sheet, self._mappings, names)


def _find_tables(sheet: Sheet, mappings: Sequence[ColumnMapping], names: Collection[str]) -> list[Table]:
    """A table runs down to the next headings that overlap it, so repeated headings begin another.

    Matrices are told by the `names`, as keys, of departments and products.
    """
    named, _ = sheet_kind(sheet.name)
    mapped = _mapped_tables(sheet, mappings)
    tables: list[Table] = []
    running: list[Table] = []
    for row in sheet.rows:
        if any(table.mapped and repeats(table, row) for table in running):
            continue
        is_first = not any(table.rows for table in tables)
        found = [mapped[row]] if row in mapped else _tables_headed_in(sheet, row, names, running, is_first)
        running = [old for old in running if not any(_overlap(old, new) for new in found)]
        for table in running:
            table.rows.append(row)
            if table.kind == "orders" and (named == "orders" or len(sheet.book.sheets) == 1):
                refuse_if_huge(table)
        running += found
        tables += found
    return _settled(tables, sheet, names)


def _settled(tables: list[Table], sheet: Sheet, names: Collection[str]) -> list[Table]:
    """Some tables show what they are only once their rows are known."""
    named, _ = sheet_kind(sheet.name)
    for table in tables:
        if table.kind == "matrix":
            table.kind = _matrix_kind(table, named, names)
        elif table.kind == "specialization" and named == "rates" and "rate" in table.columns:
            table.kind = "rates"
    if named == "settings" and tables and tables[0].kind == named and tables[0].heading_row in tables[0].rows:
        # With no headings, the list begins at the top, whether or not its first name is known.
        tables[0].rows[:0] = [row for row in sheet.rows if row < tables[0].heading_row]
    is_for_changeovers = named == "changeovers" or has_from_to_corner(sheet)
    if is_for_changeovers and not any(table.kind == "changeovers" for table in tables):
        tables = matrices_on(sheet) or tables
    return [table for table in tables if table.kind != "matrix"]


def _mapped_tables(sheet: Sheet, mappings: Sequence[ColumnMapping]) -> dict[int, Table]:
    """By their headings' row. Of the mappings for one kind, the first that fits wins."""
    by_kind: dict[str, Table] = {}
    for mapping in mappings:
        if mapping.table not in by_kind and (table := mapped_table(sheet, mapping)):
            by_kind[mapping.table] = table
    return {table.heading_row: table for table in by_kind.values()}


def _tables_headed_in(
    sheet: Sheet, row: int, names: Collection[str], running: list[Table], is_first: bool
) -> list[Table]:
    if running and _is_like_the_row_above(sheet, row):
        return []
    orders = next((table for table in running if table.kind == "orders" and _is_line_of(table, row)), None)
    if orders:
        # A line may hold a heading's word, such as "Casting". Only a table beside it can begin here.
        width = range(orders.headings[0].column, orders.headings[-1].column + 2)
        line = [sheet.cell(row, column) for column in sorted(sheet.rows[row].keys() - width)]
    else:
        line = sheet.line(row)
    found = []
    if line and _may_be_headings(line, names, running):
        found = _headings_in(segments(line), sheet_kind(sheet.name)[0], names, running, is_first)
        is_second_row = not any(table.rows for table in running)
        if not found and is_second_row and (both := two_row_order_list(line)):
            found = [both]
    return _with_closures(found, line, running) if line else []


def _is_like_the_row_above(sheet: Sheet, row: int) -> bool:
    """With texts, numbers and dates in the same columns, it is one more record of a long table."""
    cells, above = sheet.rows[row], sheet.rows.get(row - 1, {})
    if len(cells) < 3 or cells.keys() != above.keys():
        return False
    kinds = list(map(type, cells.values()))
    return set(kinds) != {str} and kinds == list(map(type, above.values()))


def _is_line_of(orders: Table, row: int) -> bool:
    """Whether the row has numbers and dates where headings would have words."""
    sheet, cells = orders.sheet, orders.sheet.rows[row]
    if orders.mapped or orders.is_schedule:
        is_filled = 2 * len(cells) > len(orders.headings) and row - 1 in sheet.rows
        return is_filled and any(numbers.readings(cell) for cell in sheet.line(row))
    quantity, due = (sheet.cell(row, orders.columns[field].column) for field in ("quantity", "due"))
    if is_date(due):
        return len(cells) > 2
    # A matrix may have numbers for its departments, but its corner is a heading.
    has_numbers = bool(numbers.readings(quantity)) and (is_day(due) or len(cells) > 4)
    return has_numbers and not fields_of(sheet.cell(row, min(cells)))


def find_saved_table(sheet: Sheet, kind: str) -> list[Table]:
    """A sheet that this program wrote has one table, and no name in it is mistaken for a heading."""
    for row in sheet.rows:
        line = sheet.line(row)
        if kind in MATRIX_KINDS and "product" in fields_of(line[0]):
            table: Table | None = Table(kind, sheet, row, {"label": line[0]}, line[1:])
        else:
            table = next(lists_in(segments(line), kind), None)
        if table and table.kind == kind:
            table.rows, table.exact = [below for below in sheet.rows if below > row], True
            return [table]
    return []


def refuse_if_huge(table: Table) -> None:
    """Spares the reading of a list that is far too long. The margin is for notes and totals."""
    limit = limits.ROWS.get("products" if table.kind in MATRIX_KINDS else table.kind)
    # Most lines of an export may be closed, and only the open ones count.
    margin = 5 if table.kind == "orders" and len(table.others) > 2 else 1.5
    if not limit or table.kind == "products" or len(table.rows) <= margin * limit.most:
        return
    is_pairs = table.kind in MATRIX_KINDS and not table.is_matrix
    if is_pairs and len(table.keys(table.columns["product"])) <= 1.5 * limit.most:
        return
    message = Message("{what}: over the limit of {most}.", what=limit.what, most=limit.most)
    raise InputError([Fault(message, cells=(table.corner.address,))])


def _may_be_headings(line: list[Cell], names: Collection[str], running: list[Table]) -> bool:
    """A quick test that spares most rows of a long table the full one."""
    wordy = [cell for cell in line if isinstance(cell.value, str) and not _NUMBERED.match(cell.value)]
    if any(fields_of(cell) or setting_of(cell) for cell in wordy) or split_setting(line[0]):
        return True
    if not running and _has_rarer_heading(wordy):
        return True
    return not _is_a_record(line, running) and any(name_key(c.text) in names for c in line)


def _has_rarer_heading(cells: list[Cell]) -> bool:
    """One that only an export, or only the table that the sheet is named for, would have."""
    if any(own_meaning(sheet_kind(cell.sheet.name)[0], cell) for cell in cells):
        return True
    return len(cells) > 3 and any("due" in list_roles_of(cell) for cell in cells)


def _is_a_record(line: list[Cell], running: list[Table]) -> bool:
    """Of a table above, so that the names in it do not head a matrix."""
    sheet, row, last = line[0].sheet, line[0].row, line[-1].column
    for table in running:
        if table.kind in _LISTS_OF_NAMES and last <= table.headings[-1].column:
            return True
        telling = [table.columns[field].column for field in _FIELDS_OF_RECORDS if field in table.columns]
        if last < table.span.stop and any(column in sheet.rows[row] for column in telling):
            return True
    return False


def _headings_in(
    parts: list[list[Cell]], named: str | None, names: Collection[str], running: list[Table], is_first: bool
) -> list[Table]:
    found = list(lists_in(parts, named))
    is_expected = is_first and named in MATRIX_KINDS and not any(t.kind == "specialization" for t in found)
    for matrix in matrices_in(parts, names, is_expected):
        hosts = [table for table in found if matrix.columns["label"] in table.columns.values()]
        if all(table.kind in ("orders", "departments", "products") for table in hosts):
            taken = [cell for table in hosts for cell in table.columns.values()]
            matrix.others = [cell for cell in matrix.others if cell not in taken]
            matrix.embedded = bool(hosts)
            found += [matrix] if matrix.others else []
    for table in bare_settings_in(parts, named == "settings"):
        above = [old for old in running if _overlap(old, table)]
        is_taken = any(_overlap(new, table) for new in found) or any(old.kind == "settings" for old in above)
        if not is_taken and (not above or _leaves_the_table_above(table)):
            found.append(table)
    return found


def _with_closures(found: list[Table], line: list[Cell], running: list[Table]) -> list[Table]:
    sheet, row = line[0].sheet, line[0].row
    for part in segments(line):
        is_inside = any(part[0].column in table.span or part[-1].column in table.span for table in running)
        title = sheet.cell(row - 1, part[0].column)
        is_titled = names_closures(title.text) and [title] in segments(sheet.line(row - 1))
        # Only a gap or a title ends what stands above, be it a table or headings that are not known.
        is_apart = is_titled or all(sheet.cell(row - 1, cell.column).value is None for cell in part)
        if is_inside and not is_apart:
            continue
        if closures := closures_in(part, may_be_headless=is_titled or (is_apart and not is_inside)):
            rivals = [table for table in found if _overlap(table, closures)]
            # A list of repairs may look like one of pins or machines.
            is_named = names_closures(sheet.name)
            if all(
                (is_named and table.kind in ("pins", "machines")) or _has_only_hours(table)
                for table in rivals
            ):
                found = [*(table for table in found if table not in rivals), closures]
    return found


def _has_only_hours(table: Table) -> bool:
    """Under a title such as Repairs, those are the hours that are lost, and not those that are open."""
    return table.kind == "calendar" and "shifts" not in table.columns


def _leaves_the_table_above(settings: Table) -> bool:
    """A department may be called Alpha, but then no other setting follows it."""
    first = next(iter(settings.columns.values()))
    stacked = {setting_of(settings.sheet.cell(first.row + down, first.column)) for down in (0, 1)} - {None}
    stands_apart = settings.sheet.cell(first.row - 1, first.column).value is None
    return "across" in settings.columns or len(stacked) > 1 or (stands_apart and stacked != {"alpha"})


def _overlap(one: Table, other: Table) -> bool:
    return one.span.start < other.span.stop and other.span.start < one.span.stop


def _matrix_kind(table: Table, named: str | None, names: Collection[str]) -> str:
    """By its title, its sheet's name or what it holds. It stays a mere "matrix" if it is neither."""
    label = table.columns["label"]
    titles = [table.sheet.cell(label.row - up, label.column).text for up in (1, 2)]
    for kind in (*(sheet_kind(title)[0] for title in titles), named):
        if kind in MATRIX_KINDS:
            return kind
    headings = [cell for cell in table.others if name_key(cell.text) in names]
    cells = [cell for heading in headings for cell in table.below(heading) if cell.value is not None]
    if 2 * sum(map(is_mark, cells)) > len(cells):
        return "specialization"
    is_numbers = 2 * sum(bool(numbers.readings(cell)) for cell in cells) > len(cells)
    return "rates" if is_numbers and not table.embedded else "matrix"
