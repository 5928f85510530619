"""Which of the tables in the files make up the month."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field

from foundry_planner._files import layout
from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.closed_days import is_closures, names_closures
from foundry_planner._files.reading.days import is_day
from foundry_planner._files.reading.exports import (
    doubts_of_orders,
    is_second_best,
    states_a_plant,
    without_lookalikes,
)
from foundry_planner._files.reading.finding import TableFinder, find_saved_table, refuse_if_huge
from foundry_planner._files.reading.grids.sheet import Book, Sheet
from foundry_planner._files.reading.kept import KEPT_SHEETS
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.mapping import named_headings
from foundry_planner._files.reading.missing import TABLE_SHEETS, several_sheets, unrecognised
from foundry_planner._files.reading.options import MAPPABLE_COLUMNS, ColumnMapping
from foundry_planner._files.reading.part_master import is_an_exports_master, without_prices
from foundry_planner._files.reading.run_list import find_run_list, is_shift_picture
from foundry_planner._files.reading.schedule import find_schedule
from foundry_planner._files.reading.setting_labels import setting_of
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.vocabulary import sheet_kind, words
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.making import usual_rates
from foundry_planner._model.names import name_key
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message, Names

_NAMING_FIELDS = {"orders": ("order", "product"), "departments": ("department",), "machines": ("department",)}
_RULES = (
    "settings", "calendar", "pins", "rates", "machines", "stock", "made", "mounted_today", "even_output",
    "routings",
)  # fmt: skip


@dataclass
class Chosen:
    """The tables that make up the month."""

    tables: defaultdict[str, list[Table]] = field(default_factory=lambda: defaultdict(list))
    """By kind. One table may come in several parts, as under repeated headings."""
    replaced_orders: list[Table] = field(default_factory=list)
    """Those of earlier files, which may be all that holds the plant's rates and dies."""
    saved_by_us: bool = False
    has_unread_sheets: bool = False
    faults_by_hour: list[Fault] = field(default_factory=list)
    """Of sheets that were not understood, and that only an hour plan would need."""


def choose_tables(
    books: Sequence[Book],
    mappings: Sequence[ColumnMapping],
    base: Problem | None,
    only: Collection[str] | None,
    log: Log,
) -> Chosen:
    """A later file's table replaces an earlier one's."""
    saved = {book: _is_saved_by_us(book) for book in books}
    mappings = [mapping for mapping in mappings if only is None or mapping.table in only]
    found = _found_in(books, saved, mappings, base, only)
    chosen = Chosen(saved_by_us=len(books) == 1 and saved[books[0]] and only is None)
    for book in books:
        wanted = [table for table in _own_tables(book, found, base) if only is None or table.kind in only]
        by_kind = _by_kind(wanted, chosen)
        if not by_kind and len(books) > 1 and not any(map(_is_kept_sheet, book.sheets)):
            raise unrecognised([book], next(iter(only or ()), "orders"))
        taken = _taken_from(by_kind, mappings, log)
        for kind, tables in taken.items():
            _put(chosen, kind, tables, log)
        used = {table.sheet for tables in taken.values() for table in tables}
        unread = [sheet for sheet in book.sheets if sheet not in used and _may_be_input(sheet, saved[book])]
        chosen.has_unread_sheets |= any(len(sheet.rows) > 1 for sheet in unread)
        if only is None:
            _tell_of_tables_out_of_place(taken, log)
            chosen.faults_by_hour += _unread_hour_sheets(unread)
            _account_for_unread(unread, saved[book], taken, log)
    return chosen


def _by_kind(tables: list[Table], so_far: Chosen) -> dict[str, list[Table]]:
    """Without the lists of products whose rates are prices."""
    by_kind: dict[str, list[Table]] = defaultdict(list)
    for table in tables:
        by_kind[table.kind].append(table)
    orders = by_kind.get("orders", so_far.tables.get("orders", ()))
    orders_give_rates = any("rate" in table.columns for table in orders)
    if masters := without_prices(by_kind.pop("products", ()), orders_give_rates=orders_give_rates):
        by_kind["products"] = masters
    return by_kind


def _found_in(
    books: Sequence[Book],
    saved: dict[Book, bool],
    mappings: Sequence[ColumnMapping],
    base: Problem | None,
    only: Collection[str] | None,
) -> dict[Book, list[Table]]:
    """Matrices are told by the names in the other tables, so they take a second look."""
    finder = TableFinder(mappings)
    found = {book: _tables_in(book, saved[book], finder, ()) for book in books}
    if only == {"orders"}:
        return found
    known = (*base.departments, *(product.name for product in base.products)) if base else ()
    names = set(map(name_key, known))
    for table in (table for tables in found.values() for table in tables):
        for naming in _NAMING_FIELDS.get(table.kind, ()):
            names |= table.keys(table.columns[naming]) if naming in table.columns else set()
    return {book: _tables_in(book, saved[book], finder, names) for book in books}


def _own_tables(book: Book, found: dict[Book, list[Table]], base: Problem | None) -> list[Table]:
    elsewhere = [table for other, tables in found.items() if other is not book for table in tables]
    has_plant = states_a_plant(elsewhere) or bool(base and base.machines)
    tables, has_rates = found[book], gives_rates(elsewhere, base)
    if has_rates and not states_a_plant(tables) and any(table.kind == "orders" for table in tables):
        tables = [table for table in tables if not is_an_exports_master(table)]
    return without_lookalikes(tables, has_plant=has_plant, has_rates=has_rates)


def gives_rates(tables: Iterable[Table], base: Problem | None) -> bool:
    in_base = base is not None and any(usual_rates(base).values())
    return in_base or any(
        table.rows and (table.columns.keys() & {"rate", "cycle"} or table.kind == "rates") for table in tables
    )


def _taken_from(
    by_kind: dict[str, list[Table]], mappings: Sequence[ColumnMapping], log: Log
) -> dict[str, list[Table]]:
    taken = {kind: _best(tables, mappings) for kind, tables in by_kind.items()}
    # A second list of products and departments, with rates, is the rates.
    spare = [table for table in by_kind.get("specialization", ()) if table not in taken["specialization"]]
    rates = [table for table in spare if "rate" in table.columns and not table.sheet.hidden]
    if rates and "rates" not in taken:
        taken["rates"] = rates
    for table in (table for tables in taken.values() for table in tables):
        refuse_if_huge(table)
    if orders := taken.get("orders"):
        _apply_picks_without_headings(orders, mappings)
        others = {t.sheet.label: None for t in by_kind["orders"] if t.sheet is not orders[0].sheet and t.rows}
        if others and sheet_kind(orders[0].sheet.name) != ("orders", 0):
            message = Message(
                "The orders were read from the sheet “{sheet}”, and not from: {others}.",
                sheet=orders[0].sheet.label,
                others=Names(tuple(others)),
            )
            log.tell(message)
    return taken


def _apply_picks_without_headings(orders: list[Table], mappings: Sequence[ColumnMapping]) -> None:
    """A choice that only takes roles away names no heading by which to find its list."""
    for mapping in mappings:
        if mapping.table == "orders" and mapping.columns and not named_headings(mapping):
            for table in (table for table in orders if not table.exact and not table.picks):
                table.picks, table.mapped = mapping.columns, True


def _put(chosen: Chosen, kind: str, tables: list[Table], log: Log) -> None:
    # A date above a list of orders adds to the settings, and holidays to the calendar.
    adds = all(_is_stray_setting(table) or is_closures(table) for table in tables)
    kept = [old for old in chosen.tables[kind] if adds or is_closures(old)]
    replaced = [old for old in chosen.tables[kind] if old not in kept and old.rows]
    chosen.tables[kind] = [*kept, *tables]
    if kind == "orders":
        chosen.replaced_orders[:0] = replaced
    if replaced:
        message = Message(
            "The table {table} in {later} replaces the one in {earlier}; the two are not added together.",
            table=TABLE_SHEETS[kind].name,
            later=tables[0].sheet.book.path.name,
            earlier=replaced[0].sheet.book.path.name,
        )
        log.tell(message)


def _is_saved_by_us(book: Book) -> bool:
    """Raises InputError for a newer format, before anything in it can be misunderstood."""
    for sheet in book.sheets:
        for row in sheet.rows if sheet_kind(sheet.name) == ("settings", 0) else ():
            label, *values = sheet.line(row)
            if setting_of(label) != "version" or not values:
                continue
            version = min(numbers.readings(values[0]).values(), default=None)
            if version is not None and 1 <= version <= layout.FORMAT_VERSION:
                return True
            message = Message(
                "The workbook has format version {version}, and this program reads up to {known}. "
                "It was saved by a newer Foundry Planner: please update.",
                version=values[0].text,
                known=layout.FORMAT_VERSION,
            )
            raise InputError([Fault(message, cells=(values[0].address,))])
    return False


def _is_report(sheet: Sheet, saved: bool) -> bool:
    """A planner's own sheet may be called Summary; ours come together."""
    if sheet_kind(sheet.name)[0] == "schedule":
        return is_shift_picture(sheet)
    if sheet_kind(sheet.name)[0] != "report":
        return False
    reports = sum(sheet_kind(other.name)[0] == "report" for other in sheet.book.sheets)
    return saved or reports > 1 or words(sheet.name) == "runs"


def _is_kept_sheet(sheet: Sheet) -> bool:
    kind, rank = sheet_kind(sheet.name)
    return kind in KEPT_SHEETS and rank == 0


def _may_be_input(sheet: Sheet, saved: bool) -> bool:
    return bool(sheet.rows) and not _is_report(sheet, saved) and not _is_kept_sheet(sheet)


def _tables_in(book: Book, saved: bool, finder: TableFinder, names: Collection[str]) -> list[Table]:
    run_list = find_run_list(book, saved)
    tables, rest = [run_list] if run_list else [], []
    for sheet in book.sheets:
        kind, rank = sheet_kind(sheet.name)
        if kind == "schedule" and not run_list and (schedule := find_schedule(sheet, saved)):
            tables.append(schedule)
        elif not _may_be_input(sheet, saved):
            continue
        elif saved and kind and rank == 0 and (own := find_saved_table(sheet, kind)):
            tables += own
        else:
            rest.append(sheet)
    ours = {table.kind for table in tables} - {"calendar"}
    for sheet in rest:
        for table in finder.tables_on(sheet, names):
            # What a planner adds to a saved plan is their own, but for closed days and moved tables.
            if not saved or (table.kind not in ours and table.kind not in ("products", "dies", "routings")):
                tables.append(table)
    return tables


def _best(tables: list[Table], mappings: Sequence[ColumnMapping]) -> list[Table]:
    """The parts of the table on the sheet that is most surely meant."""
    kind = tables[0].kind
    if kind in ("calendar", "changeovers"):
        # Holidays and maintenance are often kept apart, as are the matrices of departments, and all hold.
        return [table for table in tables if not table.sheet.hidden] or tables
    sheet_names = {table.sheet.name for table in tables}
    picked = next((m.sheet for m in mappings if m.table == kind and m.sheet in sheet_names), None)
    doubts = {table: _doubts(table, picked) for table in tables}
    least = min(doubts.values())
    firsts: dict[Sheet, Table] = {}
    for table in (table for table in tables if doubts[table] == least):
        firsts.setdefault(table.sheet, table)
    first, *rivals = firsts.values()
    # Products may stand beside the Other products of a saved month.
    all_hold = kind == "settings" or all(sheet_kind(sheet.name) == ("products", 0) for sheet in firsts)
    if not all_hold and any(rival.sheet.rows != first.sheet.rows for rival in rivals):
        raise several_sheets([first, *rivals])
    sheets = firsts.keys() if all_hold else {first.sheet}
    on_them = [table for table in tables if table.sheet in sheets and table.embedded <= first.embedded]
    return [table for table in on_them if table.is_schedule <= first.is_schedule]


def _doubts(table: Table, picked_sheet: str | None) -> tuple[int, ...]:
    """What speaks against a table being the one meant, the weightiest first."""
    named, rank = sheet_kind(table.sheet.name)
    is_orders = table.kind == "orders"
    return (
        table.sheet.name != picked_sheet,
        not table.rows and table.kind in MAPPABLE_COLUMNS,
        table.sheet.hidden,
        *(doubts_of_orders(table) if is_orders else ()),
        rank if named == table.kind else 3,
        not table.mapped,
        is_orders and is_second_best(table),
        table.embedded or _is_stray_setting(table),
    )


def _is_stray_setting(table: Table) -> bool:
    is_headless = table.kind == "settings" and (table.heading_row in table.rows or "across" in table.columns)
    return is_headless and sheet_kind(table.sheet.name)[0] != "settings"


def _tell_of_tables_out_of_place(taken: dict[str, list[Table]], log: Log) -> None:
    for rule in ("calendar", "pins", "routings"):
        for table in taken.get(rule, ()):
            if table.rows and sheet_kind(table.sheet.name)[0] != rule and not is_closures(table):
                cell, name = table.columns.get("from", table.corner).address, TABLE_SHEETS[rule].name
                log.tell(Message("The table at {cell} was read as {table}.", cell=cell, table=name))
    for table in (table for tables in taken.values() for table in tables if table.sheet.hidden):
        log.tell(Message("The hidden sheet “{sheet}” was read.", sheet=table.sheet.label))


def _account_for_unread(sheets: list[Sheet], saved: bool, taken: Collection[str], log: Log) -> None:
    """A sheet of rules that cannot be read is a fault: a plan that ignored it would be wrong."""
    for sheet in sheets:
        kind, rank = sheet_kind(sheet.name)
        is_rules = kind in _RULES and rank == 0 and len(sheet.rows) > 1 and not sheet.hidden
        if kind and kind not in taken and (is_rules or (saved and kind == "schedule")):
            log.faults += unrecognised([sheet.book], kind, sheet).faults
        elif names_closures(sheet.name) and not sheet.hidden and _holds_records(sheet):
            log.faults += unrecognised([sheet.book], "calendar", sheet).faults
        else:
            log.skip_sheet(sheet)


def _unread_hour_sheets(sheets: list[Sheet]) -> list[Fault]:
    faults: list[Fault] = []
    for sheet in sheets:
        kind, rank = sheet_kind(sheet.name)
        if kind in ("changeovers", "melt") and rank == 0 and len(sheet.rows) > 1 and not sheet.hidden:
            faults += unrecognised([sheet.book], kind, sheet).faults
    return faults


def _holds_records(sheet: Sheet) -> bool:
    """Rather than headings alone."""
    return len(sheet.rows) > 1 or any(map(is_day, sheet.line(next(iter(sheet.rows)))))
