"""The problem, as the sheets that are read back."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from openpyxl import Workbook

from foundry_planner._files import layout
from foundry_planner._files.layout import Setting, SheetLayout
from foundry_planner._files.writing.look import WHOLE, Look
from foundry_planner._files.writing.page import Page, day_value, minute_value
from foundry_planner._files.writing.table import MARK, NAME, NUMBER, SheetColumn, put_table
from foundry_planner._model.inputs import tables
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.kinds import Choice, Clock, DayNumber, Flag, Moment, Name, Unit
from foundry_planner._model.inputs.showing import is_weekly, moment_shown, sizes_text, text_of, weekday_name
from foundry_planner._model.inputs.tables import InputTable
from foundry_planner._model.problem import (
    DAY_MINUTES,
    SHIFTS_PER_DAY,
    Actuals,
    CalendarEntry,
    Problem,
    Product,
    Stock,
    Unfinished,
    UsualAlpha,
    numbered_machines,
)
from foundry_planner._text import Message

_PIECES = replace(NUMBER, number_format=WHOLE)


class _Column(NamedTuple):
    """This is a column of an input sheet, with its cells."""

    heading: Message
    look: Look
    cells: Sequence[object]


def add_inputs(book: Workbook, problem: Problem, *, versioned: bool) -> None:
    """A workbook that is not `versioned` is a template, and has every sheet, column and setting."""
    is_template = not versioned
    has_master = _needs_products_sheet(problem)
    _add_orders(book, problem, with_rates=not has_master)
    stock = problem.stock
    if has_master:
        stock = add_products(book, problem)
    elif is_template:
        add_products(book, replace(problem, products=(), stock=()), every_column=True)
    _add_plant(book, problem, has_master=has_master, is_template=is_template)
    _add_calendar(book, problem, is_template)
    _add_table(book, problem, tables.PINS)
    for table in tables.PLAIN_TABLES:
        if table.rows(problem) or is_template:
            _add_table(book, problem, table)

    ordered = {order.product for order in problem.orders}
    others = [p for p in problem.products if p.name not in ordered and (p.rate, p.dies) != (None, None)]
    if others and not has_master:
        _add(book, layout.OTHER_PRODUCTS, [NAME, NUMBER, NUMBER], [(p.name, p.rate, p.dies) for p in others])
    if problem.not_made_here:
        _add(book, layout.NOT_MADE_HERE, [NAME], [(name,) for name in problem.not_made_here])
    if problem.list_choices:
        _add(book, layout.LIST_CHOICES, [NAME, NAME], problem.list_choices)
    if stock:
        _add_table(book, problem, tables.STOCK)
    if problem.actuals:
        _add_actuals(book, problem, problem.actuals)


def _needs_products_sheet(problem: Problem) -> bool:
    return bool(problem.routings) or any(field.since > 1 for field in tables.PRODUCTS.fields_in_use(problem))


def _add(book: Workbook, sheet: SheetLayout, looks: Sequence[Look], rows: Iterable[Sequence[object]]) -> None:
    columns = [SheetColumn(heading, look, 15) for heading, look in zip(sheet.headings, looks, strict=True)]
    put_table(Page(book, sheet), columns, rows)


def _add_columns(book: Workbook, title: Message, columns: Sequence[_Column]) -> None:
    sheet = SheetLayout(title, tuple(column.heading for column in columns))
    rows = zip(*(column.cells for column in columns), strict=True)
    _add(book, sheet, [column.look for column in columns], rows)


def _add_table(book: Workbook, problem: Problem, table: InputTable, *, every_column: bool = False) -> None:
    _add_columns(book, table.title, list(_columns(problem, table, every_column).values()))


def _columns(problem: Problem, table: InputTable, every_column: bool = False) -> dict[str, _Column]:
    """By field. One that is newer than its table is left out unless it is used."""
    used = set(table.fields_in_use(problem))
    return {
        name: _column(problem, field, table.rows(problem))
        for name, field in table.fields.items()
        if field.since <= table.since or field in used or every_column
    }


def _column(problem: Problem, field: Field, rows: Sequence[object]) -> _Column:
    if isinstance(field.kind, Name):
        look = NAME
    elif isinstance(field.kind, Flag):
        look = MARK
    else:
        look = _PIECES if field.unit is Unit.PIECES else NUMBER
    return _Column(field.label, look, [_cell(problem, row, field) for row in rows])


def _cell(problem: Problem, row: Any, field: Field) -> object:
    value = field.of(row)
    if field.since > 1 and not field.is_set(row):
        return None
    match field.kind:
        case Moment() as kind:
            day, time = moment_shown(problem, row, value, kind)
            shown = weekday_name(day) if is_weekly(row) else day_value(problem, day)
            return f"{shown} {time}" if time else shown
        case DayNumber():
            return day_value(problem, value)
        case Choice() | Clock():
            return text_of(problem, row, field)
    return sizes_text(value) if isinstance(value, tuple) else value


def _add_orders(book: Workbook, problem: Problem, *, with_rates: bool) -> None:
    columns = _columns(problem, tables.ORDERS)
    listed = list(columns.values())
    if with_rates:
        known = {product.name: product for product in problem.products}
        products = [known.get(order.product, Product(order.product)) for order in problem.orders]
        at = list(columns).index("priority")
        listed[at:at] = [
            _column(problem, tables.PRODUCTS.fields[name], products) for name in ("rate", "dies")
        ]
    _add_columns(book, tables.ORDERS.title, listed)


def add_products(book: Workbook, problem: Problem, *, every_column: bool = False) -> tuple[Stock, ...]:
    """Gives the stock that is left for a sheet of its own, because a column could not hold it."""
    columns = list(_columns(problem, tables.PRODUCTS, every_column).values())
    opening = {stock.product: stock.opening for stock in problem.stock if stock.opening}
    as_a_column = tuple(Stock(p.name, opening[p.name]) for p in problem.products if p.name in opening)
    fits = problem.stock == as_a_column
    if every_column or (problem.stock and fits):
        cells = [opening.get(product.name) for product in problem.products]
        columns.append(_Column(layout.Heading.STOCK, _PIECES, cells))
    _add_columns(book, tables.PRODUCTS.title, columns)
    return () if fits else problem.stock


def _add_plant(book: Workbook, problem: Problem, *, has_master: bool, is_template: bool) -> None:
    counts = Counter(machine.department for machine in problem.machines)
    _add(book, layout.DEPARTMENTS, [NAME, NUMBER], [(name, counts[name]) for name in problem.departments])
    able = {product.name: dict.fromkeys(product.departments, 1.0) for product in problem.products}
    if any(able.values()) or not has_master:
        _add_matrix(book, layout.SPECIALIZATION, problem, able, MARK)
    _add_settings(book, problem, is_template)

    numbered = tuple(m for name in problem.departments for m in numbered_machines(name, counts[name]))
    named = () if problem.machines == numbered and not has_master else problem.machines
    _add_table(book, replace(problem, machines=named), tables.MACHINES, every_column=is_template)
    rates = {p.name: dict(p.department_rates) for p in problem.products if p.department_rates}
    if rates or not has_master:
        _add_matrix(book, layout.RATES, problem, rates, NUMBER)


def _add_matrix(
    book: Workbook, sheet: SheetLayout, problem: Problem, values: dict[str, dict[str, float]], look: Look
) -> None:
    page = Page(book, sheet)
    columns = [
        SheetColumn(sheet.headings[0], NAME, 15),
        *(SheetColumn(name, look, 6) for name in problem.departments),
    ]
    put_table(page, columns, [(name, *map(row.get, problem.departments)) for name, row in values.items()])
    page.sheet.freeze_panes = "B2"
    page.sheet.print_title_cols = "A:A"


def _add_settings(book: Workbook, problem: Problem, is_template: bool) -> None:
    version = layout.version_for(problem)
    rows: list[tuple[object, object]] = []
    for field in tables.SETTINGS.values():
        value = _cell(problem, problem, field)
        # Left empty, it goes on following the kind of plan. Version 1 knows only one kind.
        if isinstance(value, UsualAlpha) and (version > 1 or is_template):
            value = None
        if field.since == 1 or value is not None or problem.by_hour or is_template:
            rows.append((field.label, value))
    if problem.actuals:
        rows += _today(problem, problem.actuals)
    if not is_template:
        rows.append((Setting.FORMAT_VERSION, version))
    _add(book, layout.SETTINGS, [NAME, NUMBER], rows)


def _add_calendar(book: Workbook, problem: Problem, is_template: bool) -> None:
    """A line gives Shifts or Hours, and of an entry that has both, the one that holds."""

    def settled(entry: CalendarEntry) -> CalendarEntry:
        has_fewer_shifts = entry.hours is not None and entry.shifts * problem.shift_hours < entry.hours
        return replace(entry, hours=None) if has_fewer_shifts and entry.shifts < SHIFTS_PER_DAY else entry

    calendar = tuple(map(settled, problem.calendar))
    columns = _columns(replace(problem, calendar=calendar), tables.CALENDAR, is_template)
    shifts = [entry.shifts if entry.hours is None else None for entry in calendar]
    columns["shifts"] = columns["shifts"]._replace(cells=shifts)
    _add_columns(book, tables.CALENDAR.title, list(columns.values()))


def _today(problem: Problem, actuals: Actuals) -> list[tuple[object, object]]:
    if not actuals.minute:
        return [(Setting.TODAY, day_value(problem, actuals.today))]
    # As text, since a date at midnight could not be told from a date with no time.
    now = minute_value(problem, (actuals.today - 1) * DAY_MINUTES + actuals.minute)
    text = now if isinstance(now, str) else f"{now:%Y-%m-%d %H:%M}"
    return [(Setting.TODAY, text), (Setting.CHANGEOVERS_TODAY, actuals.changeovers_today)]


def _add_actuals(book: Workbook, problem: Problem, actuals: Actuals) -> None:
    heading, today = layout.Heading, dict(actuals.made_today)
    products, machines = [name for name, _ in actuals.made], [name for name, _ in actuals.mounted]
    made = [
        _Column(heading.PRODUCT, NAME, products),
        _Column(heading.PIECES, _PIECES, [pieces for _, pieces in actuals.made]),
    ]
    if today:
        made.append(_Column(heading.MADE_TODAY, _PIECES, [today.get(name) for name in products]))
    _add_columns(book, layout.MADE.name, made)
    mounted = [
        _Column(heading.MACHINE, NAME, machines),
        _Column(heading.PRODUCT, NAME, [product for _, product in actuals.mounted]),
    ]
    if owing := {work.machine: work for work in actuals.unfinished}:
        owed = [owing.get(name, Unfinished(name)) for name in machines]
        mounted += [
            _Column(heading.CHANGEOVER_LEFT, NUMBER, [work.changeover_minutes or None for work in owed]),
            _Column(heading.LEAST_RUN_LEFT, NUMBER, [work.run_minutes or None for work in owed]),
        ]
    if actuals.dies_taken_off:
        marks = [1 if name in actuals.dies_taken_off else None for name in machines]
        mounted.append(_Column(heading.DIE_TAKEN_OFF, MARK, marks))
    _add_columns(book, layout.MOUNTED_TODAY.name, mounted)
    shares = [(day_value(problem, day), pieces) for day, pieces in enumerate(actuals.even_output, 1)]
    _add(book, layout.EVEN_OUTPUT, [NUMBER, _PIECES], shares)
