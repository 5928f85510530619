"""Writes the example workbooks in resources/examples: python packaging/make_examples.py

An invented aluminium foundry with high-pressure, low-pressure and gravity die casting, and an invented
high-pressure shop that plans by the hour. Its customers are invented too.
"""

import datetime as dt
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from foundry_planner._files.writing import write_plan
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import (
    CalendarEntry,
    Changeover,
    Machine,
    MeltLimit,
    Order,
    Pin,
    PlanBy,
    Problem,
    Product,
    Stock,
    numbered_machines,
)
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


class Casting(NamedTuple):
    """A casting is a part of the high-pressure shop, with what its customer calls off."""

    name: str
    die: str
    tonnage: tuple[float, ...]
    cycle: float
    cavities: int
    weight: float
    alloy: str
    customer: str
    quantity: int
    due_days: tuple[int, ...]


COMMON, TOUGH = "AlSi9Cu3", "AlSi10Mg"
SMALL, MIDDLE, LARGE = (350, 650), (650, 1100), (1100,)
DRIVES, PUMPS, LIGHTS = "Northgate Drives", "Eastfield Pumps", "Harbour Lighting"
FRIDAYS, FORTNIGHTLY = (5, 12, 19, 26), (10, 24)
CASTINGS = (
    Casting("Gear case", "D-101", LARGE, 92, 1, 7.8, COMMON, DRIVES, 2_200, FRIDAYS),
    Casting("Gear case HD", "D-101", LARGE, 98, 1, 8.4, COMMON, DRIVES, 1_100, FORTNIGHTLY),
    Casting("Bell housing", "D-102", LARGE, 85, 1, 6.5, COMMON, DRIVES, 2_900, (9, 17, 30)),
    Casting("Subframe node", "D-103", LARGE, 78, 1, 4.9, TOUGH, DRIVES, 2_600, (12, 26)),
    Casting("Oil pan", "D-104", MIDDLE, 64, 1, 3.6, COMMON, DRIVES, 3_400, FRIDAYS),
    Casting("Cam cover", "D-105", MIDDLE, 58, 1, 2.7, COMMON, DRIVES, 4_200, (8, 18, 29)),
    Casting("Pump body 40", "D-201", MIDDLE, 61, 2, 1.9, TOUGH, PUMPS, 6_400, FORTNIGHTLY),
    Casting("Pump body 50", "D-201", MIDDLE, 66, 2, 2.3, TOUGH, PUMPS, 3_800, (16, 31)),
    Casting("Motor frame", "D-202", MIDDLE, 70, 1, 4.1, COMMON, PUMPS, 2_700, (4, 15, 25)),
    Casting("Street lamp", "D-301", MIDDLE, 72, 1, 3.9, COMMON, LIGHTS, 3_300, (11, 23)),
    Casting("End shield A", "D-203", SMALL, 42, 2, 0.9, COMMON, PUMPS, 7_500, FRIDAYS),
    Casting("End shield B", "D-203", SMALL, 42, 2, 0.95, COMMON, PUMPS, 5_200, FORTNIGHTLY),
    Casting("Fan hub", "D-204", SMALL, 38, 4, 0.35, COMMON, PUMPS, 21_000, (9, 23)),
    Casting("Filter head", "D-205", SMALL, 47, 2, 0.8, TOUGH, PUMPS, 8_800, (3, 17, 31)),
    Casting("Heat sink 60", "D-302", SMALL, 45, 2, 0.7, TOUGH, LIGHTS, 6_000, (8, 22)),
    Casting("Heat sink 90", "D-302", SMALL, 49, 2, 1.0, TOUGH, LIGHTS, 4_400, (15, 29)),
    Casting("Junction box", "D-303", SMALL, 40, 2, 0.6, COMMON, LIGHTS, 9_600, (12, 26)),
    Casting("Bracket L", "D-106", SMALL, 36, 4, 0.3, TOUGH, DRIVES, 12_000, (11, 25)),
    Casting("Bracket R", "D-106", SMALL, 36, 4, 0.3, TOUGH, DRIVES, 12_000, (11, 25)),
    Casting("Hinge", "D-304", SMALL, 31, 8, 0.08, COMMON, LIGHTS, 9_000, (18,)),
)


def die_casting() -> Problem:
    """A month by the hour: parts that share dies, one crew of setters, two furnaces, and costs to try."""
    presses = {
        350: ("Filter head", "End shield A"),
        650: ("Oil pan", "Motor frame", None),
        1100: ("Gear case", None),
    }
    deliveries = sorted((day, casting) for casting in CASTINGS for day in casting.due_days)
    return Problem(
        days=31,
        start_date=dt.date(2027, 3, 1),
        plan_by=PlanBy.HOUR,
        departments=tuple(f"{tonnage} t" for tonnage in presses),
        machines=tuple(
            Machine(f"P{tonnage}-{number}", f"{tonnage} t", mounted, tonnage)
            for tonnage, held in presses.items()
            for number, mounted in enumerate(held, 1)
        ),
        products=tuple(map(_as_a_product, CASTINGS)),
        orders=tuple(
            Order(f"SO-{31001 + row}", casting.name, casting.quantity, day, customer=casting.customer)
            for row, (day, casting) in enumerate(deliveries)
        ),
        stock=(Stock("Gear case", 600), Stock("Filter head", 4_000)),
        changeovers=(
            Changeover(COMMON, TOUGH, hours=5),
            Changeover(TOUGH, COMMON, hours=4),
            Changeover("Gear case", "Gear case HD", hours=2),
        ),
        melt=(MeltLimit(COMMON, 19_000), MeltLimit(TOUGH, 8_000)),
        calendar=(
            CalendarEntry(SATURDAY, SATURDAY, 1, weekly=True),
            CalendarEntry(SUNDAY, SUNDAY, 0, weekly=True),
            CalendarEntry(17, 17, 0, "P650-2", from_minute=120, to_minute=600),
        ),
        efficiency=0.85,
        same_die_hours=0.75,
        changeovers_at_once=1,
        changeover_cost=140,
    )


def _as_a_product(casting: Casting) -> Product:
    """Its family is its alloy, since going over to the other one means emptying the holding furnace."""
    return Product(
        casting.name,
        dies=1,
        cycle=casting.cycle,
        cavities=casting.cavities,
        scrap=0.04,
        die=casting.die,
        family=casting.alloy,
        tonnage=casting.tonnage,
        changeover_hours={SMALL: 2, MIDDLE: 3, LARGE: 3.5}[casting.tonnage],
        least_run=4,
        alloy=casting.alloy,
        weight=casting.weight,
        holding_cost=round(0.004 * casting.weight, 4),
    )


EXAMPLES = {
    "simple-month": simple_month,
    "plant-rules": plant_rules,
    "die-casting": die_casting,
    "overloaded": overloaded,
}

if __name__ == "__main__":
    for name, build in EXAMPLES.items():
        write_plan(FOLDER / f"{name}.xlsx", Result(problem=build(), plan=Plan()), overwrite=True)
