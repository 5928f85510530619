"""A problem as JSON that depends on what it means, and not on how it was laid out."""

import datetime as dt
from collections import Counter
from collections.abc import Mapping

import numpy as np

from foundry_planner._cli.result_json import number, run_json
from foundry_planner._model.calendar import open_times, shifts_of
from foundry_planner._model.days.month import IDLE, runs_in
from foundry_planner._model.die_stops import die_stops
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.tables import (
    MACHINES,
    ORDERS,
    PLAIN_TABLES,
    PRODUCTS,
    SETTINGS,
    InputTable,
)
from foundry_planner._model.making import department_rates, makings_of
from foundry_planner._model.plan import Plan, pinned_run
from foundry_planner._model.problem import (
    DAY_MINUTES,
    DEFAULT_BACKLOG_DUE,
    SHIFTS_PER_DAY,
    Actuals,
    Problem,
    Product,
)


def problem_json(problem: Problem) -> dict[str, object]:
    """Lists are sorted, defaults are spelled out, and products with no order are left out."""
    ordered = {order.product for order in problem.orders}
    counts = Counter(machine.department for machine in problem.machines)
    pins = Plan(tuple(map(pinned_run, problem.pins)))
    tells_machines_apart = bool(problem.routings) or any(product.tonnage for product in problem.products)
    return {
        "days": problem.days,
        "alpha": number(problem.alpha),
        "start_date": problem.start_date.isoformat() if problem.start_date else None,
        "changeovers_per_day": problem.changeovers_per_day,
        "backlog_due": min(problem.days, problem.backlog_due or DEFAULT_BACKLOG_DUE),
        "orders": [
            {
                "order": order.name,
                "product": order.product,
                "quantity": number(order.quantity),
                "due": order.due,
                "priority": number(order.priority),
                **_newer(order, ORDERS.fields),
            }
            for order in sorted(problem.orders, key=lambda order: (order.name, order.product, order.due))
        ],
        "products": [
            {
                "product": product.name,
                "rate": product.rate and number(product.rate),
                "dies": product.dies,
                "departments": _rates_by_department(problem, product),
                **_newer(product, PRODUCTS.fields),
                **({"machines": _rates_by_machine(problem, product)} if tells_machines_apart else {}),
            }
            for product in sorted(problem.products, key=lambda product: product.name)
            if product.name in ordered
        ],
        "departments": [
            {"department": name, "machines": counts[name]} for name in sorted(problem.departments)
        ],
        "machines": [
            {
                "machine": machine.name,
                "department": machine.department,
                "mounted": machine.mounted,
                **_newer(machine, MACHINES.fields),
            }
            for machine in sorted(problem.machines, key=lambda machine: machine.name)
        ],
        "calendar": _calendar(problem),
        **_die_stops(problem),
        "pins": [run_json(run, with_minutes=problem.by_hour) for run in pins.runs],
        "actuals": _actuals(problem.actuals) if problem.actuals else None,
        **_stock(problem),
        **_newer(problem, SETTINGS),
        **{table.name: _rows(problem, table) for table in PLAIN_TABLES if table.rows(problem)},
        **_closed_minutes(problem),
    }


def _newer(row: object, fields: Mapping[str, Field]) -> dict[str, object]:
    """Fields that came after version 1 of the workbook stand only where they are set."""
    return {
        name: _value(field.of(row)) for name, field in fields.items() if field.since > 1 and field.is_set(row)
    }


def _value(value: object) -> object:
    if isinstance(value, tuple):
        return sorted(map(number, value))
    if isinstance(value, dt.time):
        return f"{value:%H:%M}"
    return number(value) if isinstance(value, float) else value


def _rows(problem: Problem, table: InputTable) -> list[dict[str, object]]:
    rows = sorted(set(table.rows(problem)), key=lambda row: [getattr(row, name) or "" for name in table.key])
    return [{name: _value(field.of(row)) for name, field in table.fields.items()} for row in rows]


def _rates_by_machine(problem: Problem, product: Product) -> dict[str, float]:
    """Good pieces a shift."""
    makings = makings_of(problem)[product.name]
    return {machine: number(round(makings[machine].rate, 9)) for machine in sorted(makings)}


def _rates_by_department(problem: Problem, product: Product) -> dict[str, float]:
    rates = department_rates(problem, product)
    return {name: number(rates[name]) for name in sorted(rates)}


def _closed_minutes(problem: Problem) -> dict[str, object]:
    """For an hour plan, whose calendar whole shifts cannot tell: when each set of machines is closed."""
    if not problem.by_hour:
        return {}
    machines: dict[tuple[tuple[int, int], ...], list[str]] = {}
    for machine, time in zip(problem.machines, open_times(problem), strict=True):
        edges = [0, *(edge for span in time.spans for edge in span), problem.days * DAY_MINUTES]
        closed = tuple(gap for gap in zip(edges[::2], edges[1::2], strict=True) if gap[0] < gap[1])
        machines.setdefault(closed, []).append(machine.name)
    sets = [
        {"machines": sorted(names), "minutes": list(map(list, gaps))}
        for gaps, names in sorted(machines.items())
        if gaps
    ]
    return {"closed": sets}


def _calendar(problem: Problem) -> list[dict[str, object]]:
    """What the entries come to: each stretch of short or closed days, with the machines that have it."""
    shifts = shifts_of(problem)
    machines: dict[tuple[int, int, int], list[str]] = {}
    for row, count, first, last in runs_in(np.where(shifts < SHIFTS_PER_DAY, shifts, IDLE)):
        machines.setdefault((first + 1, last + 1, count), []).append(problem.machines[row].name)
    return [
        {"first_day": first, "last_day": last, "shifts": count, "machines": sorted(names)}
        for (first, last, count), names in sorted(machines.items())
    ]


def _stock(problem: Problem) -> dict[str, object]:
    """Nothing, for a month with no opening stock and no deliveries."""
    stocks = [
        {
            "product": stock.product,
            "opening": number(stock.opening),
            "delivered": number(stock.delivered),
            "unaccounted": number(stock.unaccounted),
        }
        for stock in sorted(problem.stock, key=lambda stock: stock.product)
    ]
    return {"stock": stocks} if stocks else {}


def _die_stops(problem: Problem) -> dict[str, object]:
    """Nothing, for a month in which no die is away."""
    stops = [{"die": die, **period._asdict()} for die, period in sorted(die_stops(problem))]
    return {"die_stops": stops} if stops else {}


def _actuals(actuals: Actuals) -> dict[str, object]:
    return {
        "today": actuals.today,
        "made": {product: number(pieces) for product, pieces in sorted(actuals.made) if pieces},
        "mounted": dict(sorted(actuals.mounted)),
        "even_output": [number(round(pieces, 6)) for pieces in actuals.even_output],
        **_time_of_day(actuals),
    }


def _time_of_day(actuals: Actuals) -> dict[str, object]:
    """Only those that say something, which in a day plan none does."""
    parts = {
        "minute": actuals.minute,
        "made_today": {product: number(pieces) for product, pieces in sorted(actuals.made_today)},
        "changeovers_today": actuals.changeovers_today,
        "dies_taken_off": sorted(actuals.dies_taken_off),
        "unfinished": {
            work.machine: {"changeover_minutes": work.changeover_minutes, "run_minutes": work.run_minutes}
            for work in sorted(actuals.unfinished, key=lambda work: work.machine)
        },
    }
    return {name: value for name, value in parts.items() if value}
