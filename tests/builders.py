"""Small problems for tests."""

import random
from dataclasses import replace

from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import (
    CalendarEntry,
    Machine,
    Order,
    Pin,
    Problem,
    Product,
    Routing,
    numbered_machines,
)
from foundry_planner._model.validation import find_faults


def make_problem(
    *orders, days=10, machines=None, rate=10, alpha=0.0, dies=None, can=None, mounted=None, **rules
):
    """Orders are (product, quantity, due) or with a priority too; `machines` counts them by department.

    `dies` and `can` (departments) go by product, `mounted` by machine.
    """
    machines = machines or {"A": 2}
    names = [order[0] for order in orders]
    return Problem(
        days=days,
        alpha=alpha,
        orders=tuple(
            Order(f"{order[0]}/{row + 1}" if names.count(order[0]) > 1 else order[0], *order)
            for row, order in enumerate(orders)
        ),
        products=tuple(
            Product(name, rate, tuple((can or {}).get(name, machines)), (dies or {}).get(name))
            for name in dict.fromkeys(names)
        ),
        departments=tuple(machines),
        machines=tuple(
            Machine(machine.name, department, (mounted or {}).get(machine.name))
            for department, count in machines.items()
            for machine in numbered_machines(department, count)
        ),
        **rules,
    )


def make_plan(*runs):
    """Runs are (machine, product, first day, last day)."""
    return Plan(tuple(Run(*run) for run in runs))


def tiny_problem(seed, *, plant_rules=True):
    """A month small enough to search exhaustively. Its pins always leave a legal plan."""
    rng = random.Random(seed)

    def rule(chance):
        return plant_rules and rng.random() < chance

    days = rng.randint(2, 6)
    departments = ("A", "B")[: rng.randint(1, 2)]
    names = ("P", "Q", "R")[: rng.randint(1, 3)]
    products = []
    for name in names:
        able = tuple(d for d in departments if rng.random() < 0.7) or (rng.choice(departments),)
        special = tuple((d, rng.choice([4, 7.5, 12])) for d in able if rule(0.25))
        dies = rng.randint(1, 2) if rule(0.35) else None
        products.append(Product(name, rng.choice([5, 8, 10]), able, dies, special))
    machines = tuple(
        Machine(machine.name, department, rng.choice(names) if rule(0.3) else None)
        for department in departments
        for machine in numbered_machines(department, rng.randint(1, 4 - len(departments)))
    )

    ordered = [*products, *(product for product in products * 2 if rule(0.25))]
    load = rng.choice([0.3, 0.6, 0.9, 1.2]) * len(machines) / len(ordered)
    orders = []
    for row, product in enumerate(ordered, 1):
        due = rng.choice([days, rng.randint(1, days)])
        quantity = rng.randint(1, max(1, round(load * 3 * due * product.rate)))
        orders.append(Order(f"O{row}", product.name, quantity, due, rng.choice([2, 5]) if rule(0.2) else 1))

    calendar = []
    while rule(0.4):
        first = rng.randint(1, days)
        where = rng.choice([None, rng.choice(departments), rng.choice(machines).name])
        calendar.append(CalendarEntry(first, min(days, first + rng.randint(0, 1)), rng.randint(0, 2), where))

    pins = []
    if rule(0.3):
        machine, first = rng.choice(machines), rng.randint(1, days)
        able = [product.name for product in products if machine.department in product.departments]
        closed = any(entry.shifts == 0 and entry.first == 1 for entry in calendar)
        if able and not closed:
            pins.append(Pin(machine.name, rng.choice(able), first, rng.randint(first, days)))

    return Problem(
        days=days,
        alpha=rng.choice([0.0, 0.3, 0.5, 0.8, 1.0]),
        orders=tuple(orders),
        products=tuple(products),
        departments=departments,
        machines=machines,
        changeovers_per_day=rng.randint(1, 2) if rule(0.3) else None,
        calendar=tuple(calendar),
        pins=tuple(pins),
    )


def tiny_routed_problem(seed):
    """A tiny month in which machines of one department differ, by their routings or their sizes."""
    rng, problem = random.Random(f"routed {seed}"), tiny_problem(seed)
    machines = tuple(replace(machine, tonnage=rng.choice([400, 700])) for machine in problem.machines)
    places = [None, *problem.departments, *(machine.name for machine in machines)]
    products, routings = [], []
    for product in problem.products:
        tonnage = rng.choice([None, None, 400, 700, (400,)])
        speed = {"rate": product.rate} if rng.random() < 0.5 else {"cycle": 28_800 / product.rate}
        scrap = rng.choice([0, 0, 0.2])
        products.append(Product(product.name, dies=product.dies, tonnage=tonnage, scrap=scrap, **speed))
        for where in () if tonnage else rng.sample(places, rng.randint(1, 3)):
            routings.append(Routing(product.name, where, rng.choice([None, 4, 12])))
    short_day = [CalendarEntry(2, 2, hours=rng.choice([7, 20]))] if rng.random() < 0.3 else []
    routed = replace(
        problem,
        products=products,
        machines=machines,
        routings=routings,
        calendar=(*problem.calendar, *short_day),
    )
    return replace(routed, pins=()) if find_faults(routed) else routed
