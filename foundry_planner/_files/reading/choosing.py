"""Which of the tables in the files make up the month."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field

from foundry_planner._files import layout
from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.closed_days import is_closures, names_closures
from foundry_planner._files.reading.days import is_day
from foundry_planner._files.reading.finding import find_saved_table, find_tables, refuse_if_huge
from foundry_planner._files.reading.grids.sheet import Book, Sheet
from foundry_planner._files.reading.headings import fields_of, setting_of
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.missing import several_sheets, unrecognised
from foundry_planner._files.reading.options import MAPPABLE_COLUMNS, ColumnMapping
from foundry_planner._files.reading.schedule import find_schedule
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.units import has_foreign_unit
from foundry_planner._files.reading.vocabulary import sheet_kind, words
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.names import name_key
from foundry_planner._text import Message

_NAMING_FIELDS = {"orders": ("order", "product"), "departments": ("department",), "machines": ("department",)}
_RULES = (
    "settings",
    "calendar",
    "pins",
    "rates",
    "machines",
    "stock",
    "made",
    "mounted_today",
    "even_output",
)


@dataclass
class Chosen:
    tables: defaultdict[str, list[Table]] = field(default_factory=lambda: defaultdict(list))
    """By kind. One table may come in several parts, as under repeated headings."""
    saved_by_us: bool = False


def choose_tables(
    books: Sequence[Book],
    mappings: Sequence[ColumnMapping],
    known_names: Iterable[str],
    only: Collection[str] | None,
    log: Log,
) -> Chosen:
    """A later file's table replaces an earlier one's."""
    saved = {book: _is_saved_by_us(book) for book in books}
    mappings = [mapping for mapping in mappings if only is None or mapping.table in only]
    found = {book: _tables_in(book, saved[book], mappings, ()) for book in books}
    names = {name_key(name) for name in known_names}
    for table in (table for tables in found.values() for table in tables):
        for naming in _NAMING_FIELDS.get(table.kind, ()):
            names |= table.keys(table.columns[naming]) if naming in table.columns else set()

    chosen = Chosen(saved_by_us=len(books) == 1 and saved[books[0]] and only is None)
    for book in books:
        by_kind: dict[str, list[Table]] = defaultdict(list)
        for table in _tables_in(book, saved[book], mappings, names):
            if only is None or table.kind in only:
                by_kind[table.kind].append(table)
        if any("rate" in table.columns for table in by_kind.get("orders", chosen.tables.get("orders", ()))):
            _drop_other_rates(by_kind)
        if not by_kind and len(books) > 1:
            raise unrecognised([book], next(iter(only or ()), "orders"))
        taken = {kind: _best(tables, mappings) for kind, tables in by_kind.items()}
        # A second list of products and departments, with rates, is the rates.
        spare = [t for t in by_kind.get("specialization", ()) if t not in taken["specialization"]]
        if "rates" not in taken and (
            rates := [t for t in spare if "rate" in t.columns and not t.sheet.hidden]
        ):
            taken["rates"] = rates
        for kind, tables in taken.items():
            for table in tables:
                refuse_if_huge(table)
            # A date above a list of orders adds to the settings, and holidays to the calendar.
            adds = all(_is_stray_setting(table) or is_closures(table) for table in tables)
            chosen.tables[kind] = [*(old for old in chosen.tables[kind] if adds or is_closures(old)), *tables]
        if only is None:
            _account_for_sheets(book, saved[book], taken, log)
    return chosen


def _drop_other_rates(by_kind: dict[str, list[Table]]) -> None:
    """Where the orders give the rates, a list with "Unit rate" or "Rate, $" is of something else."""
    kept = [
        table
        for table in by_kind.pop("products", ())
        if "rate" in fields_of(table.columns["rate"]) and not has_foreign_unit("rate", table.columns["rate"])
    ]
    if kept:
        by_kind["products"] = kept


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
    if sheet_kind(sheet.name)[0] != "report":
        return False
    reports = sum(sheet_kind(other.name)[0] == "report" for other in sheet.book.sheets)
    return saved or reports > 1 or words(sheet.name) == "runs"


def _tables_in(
    book: Book, saved: bool, mappings: Sequence[ColumnMapping], names: Collection[str]
) -> list[Table]:
    tables, rest = [], []
    for sheet in book.sheets:
        kind, rank = sheet_kind(sheet.name)
        if kind == "schedule" and (schedule := find_schedule(sheet, saved)):
            tables.append(schedule)
        elif saved and kind and rank == 0 and kind != "report" and (own := find_saved_table(sheet, kind)):
            tables += own
        elif not _is_report(sheet, saved):
            rest.append(sheet)
    ours = {table.kind for table in tables} - {"calendar"}
    for sheet in rest:
        for table in find_tables(sheet, mappings, names):
            # What a planner adds to a saved plan is their own, but for closed days and moved tables.
            if not saved or (table.kind not in ours and table.kind not in ("products", "dies")):
                tables.append(table)
    return tables


def _best(tables: list[Table], mappings: Sequence[ColumnMapping]) -> list[Table]:
    """The parts of the table on the sheet that is most surely meant."""
    kind = tables[0].kind
    picked = next(
        (m.sheet for m in mappings if m.table == kind and any(t.sheet.name == m.sheet for t in tables)), None
    )

    def doubt(table: Table) -> tuple[int, ...]:
        named, rank = sheet_kind(table.sheet.name)
        return (
            not (table.mapped and table.sheet.name == picked),
            not table.rows and kind in MAPPABLE_COLUMNS,
            table.sheet.hidden,
            rank if named == kind else 3,
            not table.mapped,
            table.embedded or _is_stray_setting(table),
        )

    if kind == "calendar":
        # Holidays and maintenance are often kept apart, and both hold.
        return [table for table in tables if not table.sheet.hidden] or tables
    least = min(map(doubt, tables))
    firsts = list({table.sheet: table for table in reversed(tables) if doubt(table) == least}.values())[::-1]
    if kind != "settings" and any(table.sheet.rows != firsts[0].sheet.rows for table in firsts):
        raise several_sheets(firsts)
    sheets = [table.sheet for table in (firsts if kind == "settings" else firsts[:1])]
    return [table for table in tables if table.sheet in sheets and table.embedded <= firsts[0].embedded]


def _is_stray_setting(table: Table) -> bool:
    is_headless = table.kind == "settings" and (table.heading_row in table.rows or "across" in table.columns)
    return is_headless and sheet_kind(table.sheet.name)[0] != "settings"


def _account_for_sheets(book: Book, saved: bool, taken: dict[str, list[Table]], log: Log) -> None:
    """A sheet of rules that cannot be read is a fault: a plan that ignored it would be wrong."""
    used = {table.sheet for tables in taken.values() for table in tables}
    for rule, sheet_name in (("calendar", layout.CALENDAR.name), ("pins", layout.PINNED.name)):
        for table in taken.get(rule, ()):
            if table.rows and sheet_kind(table.sheet.name)[0] != rule and not is_closures(table):
                cell = table.columns["from"].address
                log.tell(Message("The table at {cell} was read as {table}.", cell=cell, table=sheet_name))
    for sheet in book.sheets:
        kind, rank = sheet_kind(sheet.name)
        if sheet in used and sheet.hidden:
            log.tell(Message("The hidden sheet “{sheet}” was read.", sheet=sheet.label))
        if sheet in used or not sheet.rows or _is_report(sheet, saved):
            continue
        is_rules = kind in _RULES and rank == 0 and len(sheet.rows) > 1 and not sheet.hidden
        if kind and kind not in taken and (is_rules or (saved and kind == "schedule")):
            log.faults += unrecognised([book], kind, sheet).faults
        elif names_closures(sheet.name) and not sheet.hidden and _holds_records(sheet):
            log.faults += unrecognised([book], "calendar", sheet).faults
        else:
            log.skip_sheet(sheet)


def _holds_records(sheet: Sheet) -> bool:
    """Rather than headings alone."""
    return len(sheet.rows) > 1 or any(map(is_day, sheet.line(next(iter(sheet.rows)))))
