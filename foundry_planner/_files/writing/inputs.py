"""The problem, as the sheets that are read back."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from openpyxl import Workbook

from foundry_planner._files import layout
from foundry_planner._files.layout import Setting, Sheet
from foundry_planner._files.writing.look import WHOLE, Look
from foundry_planner._files.writing.page import Page, day_value
from foundry_planner._files.writing.table import MARK, NAME, NUMBER, SheetColumn, put_table
from foundry_planner._model.problem import Actuals, CalendarEntry, Problem, Product, numbered_machines
from foundry_planner._text import current_language

_PIECES = replace(NUMBER, number_format=WHOLE)


def add_inputs(book: Workbook, problem: Problem, *, versioned: bool) -> None:
    _add_orders(book, problem)
    counts = Counter(machine.department for machine in problem.machines)
    _add(book, layout.DEPARTMENTS, [NAME, NUMBER], [(name, counts[name]) for name in problem.departments])
    able = {product.name: dict.fromkeys(product.departments, 1.0) for product in problem.products}
    _add_matrix(book, layout.SPECIALIZATION, problem, able, MARK)
    _add_settings(book, problem, versioned)

    numbered = tuple(m for name in problem.departments for m in numbered_machines(name, counts[name]))
    named = () if problem.machines == numbered else problem.machines
    _add(book, layout.MACHINES, [NAME] * 3, [(m.name, m.department, m.mounted) for m in named])
    rates = {p.name: dict(p.department_rates) for p in problem.products if p.department_rates}
    _add_matrix(book, layout.RATES, problem, rates, NUMBER)
    calendar = [(*_span(problem, entry), entry.where, entry.shifts) for entry in problem.calendar]
    _add(book, layout.CALENDAR, [NUMBER, NUMBER, NAME, NUMBER], calendar)
    pins = [
        (pin.machine, pin.product, day_value(problem, pin.first_day), day_value(problem, pin.last_day))
        for pin in problem.pins
    ]
    _add(book, layout.PINNED, [NAME, NAME, NUMBER, NUMBER], pins)

    ordered = {order.product for order in problem.orders}
    if others := [p for p in problem.products if p.name not in ordered and (p.rate, p.dies) != (None, None)]:
        _add(book, layout.OTHER_PRODUCTS, [NAME, NUMBER, NUMBER], [(p.name, p.rate, p.dies) for p in others])
    if problem.not_made_here:
        _add(book, layout.NOT_MADE_HERE, [NAME], [(name,) for name in problem.not_made_here])
    if problem.list_choices:
        _add(book, layout.LIST_CHOICES, [NAME, NAME], problem.list_choices)
    if problem.stock:
        stocks = [(s.product, s.opening, s.delivered, s.unaccounted) for s in problem.stock]
        _add(book, layout.STOCK, [NAME, _PIECES, _PIECES, _PIECES], stocks)
    if problem.actuals:
        _add_actuals(book, problem, problem.actuals)


def _add(book: Workbook, sheet: Sheet, looks: Sequence[Look], rows: Iterable[Sequence[object]]) -> Page:
    page = Page(book, sheet)
    columns = [SheetColumn(heading, look, 15) for heading, look in zip(sheet.headings, looks, strict=True)]
    put_table(page, columns, rows)
    return page


def _add_orders(book: Workbook, problem: Problem) -> None:
    products = {product.name: product for product in problem.products}
    rows: list[tuple[object, ...]] = []
    for order in problem.orders:
        product = products.get(order.product, Product(order.product, None))
        due = day_value(problem, order.due)
        rows.append(
            (order.name, product.name, order.quantity, due, product.rate, product.dies, order.priority)
        )
    sheet, looks = layout.ORDERS, [NAME, NAME, _PIECES, NUMBER, NUMBER, NUMBER, NUMBER]
    if any(order.customer for order in problem.orders):
        sheet = replace(sheet, headings=(*sheet.headings, layout.Heading.CUSTOMER))
        looks.append(NAME)
        rows = [(*row, order.customer) for row, order in zip(rows, problem.orders, strict=True)]
    _add(book, sheet, looks, rows)


def _add_matrix(
    book: Workbook, sheet: Sheet, problem: Problem, values: dict[str, dict[str, float]], look: Look
) -> None:
    page = Page(book, sheet)
    columns = [
        SheetColumn(sheet.headings[0], NAME, 15),
        *(SheetColumn(name, look, 6) for name in problem.departments),
    ]
    put_table(page, columns, [(name, *map(row.get, problem.departments)) for name, row in values.items()])
    page.sheet.freeze_panes = "B2"
    page.sheet.print_title_cols = "A:A"


def _add_settings(book: Workbook, problem: Problem, versioned: bool) -> None:
    rows: list[tuple[object, object]] = [
        (Setting.DAYS, problem.days),
        (Setting.ALPHA, problem.alpha),
        (Setting.START_DATE, problem.start_date),
        (Setting.CHANGEOVERS_PER_DAY, problem.changeovers_per_day),
        (Setting.BACKLOG_DUE, problem.backlog_due),
    ]
    if problem.actuals:
        rows.append((Setting.TODAY, day_value(problem, problem.today)))
    if versioned:
        rows.append((Setting.FORMAT_VERSION, layout.version_for(problem)))
    _add(book, layout.SETTINGS, [NAME, NUMBER], rows)


def _span(problem: Problem, entry: CalendarEntry) -> tuple[object, object]:
    if entry.weekly:
        return current_language().weekday(entry.first), current_language().weekday(entry.last)
    return day_value(problem, entry.first), day_value(problem, entry.last)


def _add_actuals(book: Workbook, problem: Problem, actuals: Actuals) -> None:
    _add(book, layout.MADE, [NAME, _PIECES], actuals.made)
    _add(book, layout.MOUNTED_TODAY, [NAME, NAME], actuals.mounted)
    shares = [(day_value(problem, day), pieces) for day, pieces in enumerate(actuals.even_output, 1)]
    _add(book, layout.EVEN_OUTPUT, [NUMBER, _PIECES], shares)
