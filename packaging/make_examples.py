"""Writes the example workbooks in resources/examples: python packaging/make_examples.py

An invented aluminium foundry with high-pressure, low-pressure and gravity die casting.
"""

import datetime as dt
from dataclasses import replace
from pathlib import Path

from foundry_planner._files.writing import write_plan
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import CalendarEntry, Order, Pin, Problem, Product, numbered_machines
from foundry_planner._model.result import Result

FOLDER = Path(__file__).resolve().parents[1] / "resources" / "examples"

HIGH, LOW, GRAVITY = "HPDC", "LPDC", "Gravity"
MACHINES = {HIGH: 12, LOW: 9, GRAVITY: 7}
SATURDAY, SUNDAY = 6, 7

# Product, pieces a shift, departments, quantity, due day.
BOOK = (
    ("Gear case", 44, (HIGH,), 11_200, 31),
    ("Oil pan", 48, (HIGH,), 6_400, 26),
    ("Cam cover", 50, (HIGH,), 3_600, 31),
    ("Bell housing", 40, (HIGH, LOW), 3_200, 19),
    ("End shield", 50, (HIGH, GRAVITY), 2_400, 31),
    ("Heat sink", 50, (HIGH,), 1_500, 15),
    ("Motor frame", 42, (HIGH, LOW), 1_500, 24),
    ("Fan hub", 49, (HIGH, GRAVITY), 900, 10),
    ("Filter head", 47, (HIGH, LOW, GRAVITY), 1_250, 31),
    ("Lamp body", 50, (HIGH,), 600, 12),
    ("Junction box", 48, (HIGH,), 1_100, 31),
    ("Bracket L", 50, (HIGH, GRAVITY), 750, 22),
    ("Bracket R", 50, (HIGH, GRAVITY), 750, 22),
    ("Rocker arm", 46, (HIGH,), 320, 26),
    ("Hinge", 50, (HIGH, LOW, GRAVITY), 120, 17),
    ("Wheel 16", 41, (LOW,), 7_200, 31),
    ("Wheel 17", 40, (LOW,), 3_400, 23),
    ("Cyl. head", 40, (LOW, GRAVITY), 2_600, 29),
    ("Knuckle", 43, (LOW,), 1_600, 16),
    ("Swing arm", 42, (LOW,), 950, 31),
    ("Crankcase", 40, (HIGH, LOW), 1_400, 31),
    ("Hub carrier", 44, (LOW, GRAVITY), 640, 11),
    ("Impeller", 45, (LOW, GRAVITY), 480, 31),
    ("Volute", 42, (LOW, GRAVITY), 820, 25),
    ("Yoke", 46, (HIGH, LOW), 260, 24),
    ("Pump body", 43, (GRAVITY,), 5_200, 31),
    ("Manifold", 41, (GRAVITY,), 2_200, 19),
    ("Piston 92", 50, (GRAVITY,), 3_000, 31),
    ("Caliper", 45, (LOW, GRAVITY), 1_700, 26),
    ("Valve body", 46, (GRAVITY,), 900, 12),
    ("Flange 80", 49, (HIGH, LOW, GRAVITY), 540, 31),
    ("Flange 100", 47, (HIGH, LOW, GRAVITY), 380, 29),
    ("Elbow", 48, (LOW, GRAVITY), 300, 9),
    ("Pulley", 47, (HIGH, GRAVITY), 700, 30),
    ("Bearing cap", 50, (HIGH, LOW, GRAVITY), 420, 18),
    ("Handwheel", 45, (GRAVITY,), 80, 23),
)


def simple_month() -> Problem:
    """The paper's model at the paper's size: one order a product, and work round the clock."""
    return Problem(
        days=31,
        start_date=dt.date(2027, 3, 1),
        departments=tuple(MACHINES),
        machines=tuple(m for name, count in MACHINES.items() for m in numbered_machines(name, count)),
        products=tuple(Product(name, rate, departments) for name, rate, departments, _, _ in BOOK),
        orders=tuple(
            Order(f"SO-{24101 + row}", name, quantity, due)
            for row, (name, _, _, quantity, due) in enumerate(BOOK)
        ),
    )


def plant_rules() -> Problem:
    """The same order book under every plant rule, with large orders called off in two parts."""
    month = _with_weekends_and_dies(simple_month())
    orders = []
    for order in month.orders:
        if order.quantity >= 3_000:
            first = round(0.4 * order.quantity, -2)
            orders.append(Order(f"{order.name}/1", order.product, first, order.due - 9, priority=2))
            order = Order(f"{order.name}/2", order.product, order.quantity - first, order.due)
        orders.append(order)
    mounted = {
        "HPDC-1": "Gear case",
        "HPDC-2": "Gear case",
        "HPDC-4": "Oil pan",
        "HPDC-5": "Bell housing",
        "HPDC-7": "Heat sink",
        "HPDC-9": "Fan hub",
        "LPDC-1": "Wheel 16",
        "LPDC-2": "Wheel 16",
        "LPDC-4": "Wheel 17",
        "LPDC-6": "Knuckle",
        "Gravity-1": "Pump body",
        "Gravity-3": "Manifold",
        "Gravity-4": "Valve body",
    }
    slower = {"End shield": ((GRAVITY, 38),), "Bell housing": ((LOW, 34),), "Cyl. head": ((GRAVITY, 35),)}
    maintenance = (CalendarEntry(16, 18, 0, "HPDC-7"), CalendarEntry(23, 25, 0, "LPDC-6"))
    return replace(
        month,
        orders=tuple(orders),
        products=tuple(replace(p, department_rates=slower.get(p.name, ())) for p in month.products),
        machines=tuple(replace(machine, mounted=mounted.get(machine.name)) for machine in month.machines),
        calendar=(*month.calendar, CalendarEntry(8, 8, 0), *maintenance),
        changeovers_per_day=4,
        pins=(Pin("LPDC-9", "Impeller", 15, 18),),
    )


def overloaded() -> Problem:
    """Two bottlenecks: Heat sink outgrows its one die, and rush orders swamp Gravity before 12 March."""
    month = _with_weekends_and_dies(simple_month())
    rush = {"Manifold": (3_300, 12), "Valve body": (2_500, 12), "Piston 92": (4_600, 12)}
    changed = rush | {"Heat sink": (2_300, 15)}
    return replace(
        month,
        orders=tuple(
            Order(order.name, order.product, *changed.get(order.product, (order.quantity, order.due)))
            for order in month.orders
        ),
        products=tuple(replace(p, dies=4) if p.name in rush else p for p in month.products),
    )


def _with_weekends_and_dies(month: Problem) -> Problem:
    dies = {"Gear case": 4, "Oil pan": 3, "Wheel 16": 3, "Wheel 17": 2, "Bell housing": 3, "Pump body": 3}
    dies |= {"Cam cover": 2, "Manifold": 2, "Knuckle": 2}
    return replace(
        month,
        products=tuple(replace(product, dies=dies.get(product.name, 1)) for product in month.products),
        calendar=(
            CalendarEntry(SATURDAY, SATURDAY, 2, weekly=True),
            CalendarEntry(SUNDAY, SUNDAY, 0, weekly=True),
        ),
    )


EXAMPLES = {"simple-month": simple_month, "plant-rules": plant_rules, "overloaded": overloaded}

if __name__ == "__main__":
    for name, build in EXAMPLES.items():
        write_plan(FOLDER / f"{name}.xlsx", Result(problem=build(), plan=Plan()), overwrite=True)
