"""A month as it was understood, as lines for a person to read."""

from collections import Counter
from collections.abc import Sequence

from foundry_planner._cli.summary import listed, section, table
from foundry_planner._files.layout import Heading, Setting
from foundry_planner._model.die_stops import die_stops
from foundry_planner._model.fulfilment import order_title
from foundry_planner._model.inputs import tables
from foundry_planner._model.inputs.showing import text_of
from foundry_planner._model.inputs.tables import InputTable
from foundry_planner._model.making import department_rates, usual_rates
from foundry_planner._model.problem import Problem, Product, day_of
from foundry_planner._model.result import Reason
from foundry_planner._model.run_wording import time_of
from foundry_planner._model.timing import now_of
from foundry_planner._text import Names, current_language, tr


def problem_summary(problem: Problem, impossibilities: Sequence[Reason]) -> list[str]:
    counts = Counter(machine.department for machine in problem.machines)
    departments = [(name, counts[name]) for name in problem.departments]
    sections = {
        tr("Settings"): _settings(problem),
        tr("Departments"): table(departments, (Heading.DEPARTMENT, Heading.MACHINES)),
        tr("Orders"): _orders(problem),
    }
    if _has_newer_fields(problem, tables.PRODUCTS):
        sections[tr("Products")] = _declared(problem, tables.PRODUCTS)
    if _has_newer_fields(problem, tables.MACHINES):
        sections[tr("Machines")] = _declared(problem, tables.MACHINES)
    else:
        mounted = [(machine.name, machine.mounted) for machine in problem.machines if machine.mounted]
        sections[tr("Mounted")] = table(mounted, (Heading.MACHINE, Heading.PRODUCT))
    for declared in (tables.STOCK, *tables.PLAIN_TABLES, tables.CALENDAR, tables.PINS):
        sections[str(declared.title)] = _declared(problem, declared)
    sections[tr("Dies that are away")] = _die_stops(problem)
    sections[tr("No complete plan exists")] = listed(impossibilities)
    size = (
        tr("{n} [order|orders]", n=len(problem.orders)),
        tr("{n} [machine|machines]", n=len(problem.machines)),
        tr("{n} [day|days]", n=problem.days),
    )
    return [
        str(Names(size)),
        *(line for title, body in sections.items() for line in section(title, body, whole=True)),
    ]


def _settings(problem: Problem) -> list[str]:
    shown = [field for name, field in tables.SETTINGS.items() if field.is_set(problem) or name == "alpha"]
    rows: list[tuple[object, object]] = [(f.label_with_unit, text_of(problem, problem, f)) for f in shown]
    if problem.actuals:
        rows.append((Setting.TODAY, now_of(problem)))
    return table(rows)


def _orders(problem: Problem) -> list[str]:
    number = current_language().number
    ordered = {order.product for order in problem.orders}
    making = {p.name: _how_it_is_made(problem, p) for p in problem.products if p.name in ordered}
    rows = [
        (
            order_title(order.name, order.customer),
            order.product,
            number(order.quantity),
            day_of(problem, order.due),
            number(order.priority),
            *making[order.product],
        )
        for order in problem.orders
    ]
    headings = (Heading.ORDER, Heading.PRODUCT, Heading.QUANTITY, Heading.DUE, Heading.PRIORITY)
    return table(rows, (*headings, Heading.RATE, Heading.DIES, tr("Departments")))


def _how_it_is_made(problem: Problem, product: Product) -> tuple[object, ...]:
    """Its good pieces a shift, its dies, and its departments with their own rates."""
    number, usual = current_language().number, usual_rates(problem)[product.name]
    rates = department_rates(problem, product)
    where = [name if rate == usual else f"{name} ({number(rate)})" for name, rate in rates.items()]
    return number(usual), product.dies or "", ", ".join(where)


def _die_stops(problem: Problem) -> list[str]:
    rows = []
    for die, period in sorted(die_stops(problem)):
        products = tuple(product.name for product in problem.products if product.die_name == die)
        rows.append((die, time_of(problem, period), Names(products)))
    return table(rows, (tr("Die"), tr("Away"), tr("Products")))


def _has_newer_fields(problem: Problem, declared: InputTable) -> bool:
    return any(field.since > 1 for field in declared.fields_in_use(problem))


def _declared(problem: Problem, declared: InputTable) -> list[str]:
    used = set(declared.fields_in_use(problem))
    is_calendar = declared is tables.CALENDAR
    fields = [f for f in declared.fields.values() if f in used or (is_calendar and f.since == 1)]
    rows = []
    for row in declared.rows(problem):
        texts = {field.name: text_of(problem, row, field) for field in fields}
        if "where" in texts:
            texts["where"] = texts["where"] or tr("whole plant")
        if is_calendar and row.hours is not None and not declared.fields["shifts"].is_set(row):
            texts["shifts"] = ""
        rows.append(list(texts.values()))
    return table(rows, [field.label_with_unit for field in fields])
