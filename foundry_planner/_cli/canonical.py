"""A problem as JSON that depends on what it means, and not on how it was laid out."""

from collections import Counter

import numpy as np

from foundry_planner._cli.result_json import number, run_json
from foundry_planner._model.calendar import shifts_of
from foundry_planner._model.days.month import IDLE, runs_in
from foundry_planner._model.plan import Plan, pinned_run
from foundry_planner._model.problem import DEFAULT_BACKLOG_DUE, SHIFTS_PER_DAY, Actuals, Problem


def problem_json(problem: Problem) -> dict[str, object]:
    """Lists are sorted, defaults are spelled out, and products with no order are left out."""
    ordered = {order.product for order in problem.orders}
    counts = Counter(machine.department for machine in problem.machines)
    pins = Plan(tuple(map(pinned_run, problem.pins)))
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
                **({"customer": order.customer} if order.customer else {}),
            }
            for order in sorted(problem.orders, key=lambda order: (order.name, order.product, order.due))
        ],
        "products": [
            {
                "product": product.name,
                "rate": number(product.rate or 0),
                "dies": product.dies,
                "departments": {name: number(product.rate_in(name)) for name in sorted(product.departments)},
            }
            for product in sorted(problem.products, key=lambda product: product.name)
            if product.name in ordered
        ],
        "departments": [
            {"department": name, "machines": counts[name]} for name in sorted(problem.departments)
        ],
        "machines": [
            {"machine": machine.name, "department": machine.department, "mounted": machine.mounted}
            for machine in sorted(problem.machines, key=lambda machine: machine.name)
        ],
        "calendar": _calendar(problem),
        "pins": [run_json(run, with_minutes=problem.by_hour) for run in pins.runs],
        "actuals": _actuals(problem.actuals) if problem.actuals else None,
        **_stock(problem),
    }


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


def _actuals(actuals: Actuals) -> dict[str, object]:
    return {
        "today": actuals.today,
        "made": {product: number(pieces) for product, pieces in sorted(actuals.made) if pieces},
        "mounted": dict(sorted(actuals.mounted)),
        "even_output": [number(round(pieces, 6)) for pieces in actuals.even_output],
    }
