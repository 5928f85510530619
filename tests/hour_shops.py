"""Small problems and plans by the hour, for tests."""

import random
from dataclasses import replace

from foundry_planner._model.evaluation import detail_of, evaluate
from foundry_planner._model.making import makings_of
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import (
    CalendarEntry,
    Changeover,
    Machine,
    MeltLimit,
    Order,
    Problem,
    Product,
    Routing,
    Stock,
)
from tests.builders import make_problem


def hour_problem(*orders, days=3, parts=None, **rules):
    """As `make_problem`, where a machine makes a piece a minute and a changeover takes two hours.

    `parts` gives further fields of products, by name.
    """
    rules = {"rate": 480, "changeover_hours": 2, "plan_by": "hour"} | rules
    problem = make_problem(*orders, days=days, **rules)
    products = {product.name: product for product in problem.products}
    for name, fields in (parts or {}).items():
        products[name] = replace(products.get(name, Product(name, 480, problem.departments)), **fields)
    return replace(problem, products=tuple(products.values()))


def hour_plan(*runs):
    """Runs are (machine, product, start minute, end minute)."""
    return Plan(tuple(Run.between(*run) for run in runs))


def tiny_shop(seed):
    """A few machines and days, in which each rule of an hour plan is drawn now and then."""
    rng = random.Random(seed)

    def maybe(chance, *values):
        return rng.choice(values) if rng.random() < chance else None

    days, names = rng.randint(1, 4), ("P", "Q", "R", "S")[: rng.randint(2, 4)]
    machines = tuple(
        Machine(name, name[0], maybe(0.5, *names)) for name in ("A-1", "A-2", "B-1")[: rng.randint(1, 3)]
    )
    departments = tuple(dict.fromkeys(machine.department for machine in machines))
    places = [None, *departments, *(machine.name for machine in machines)]
    copies = {die: maybe(0.7, 1, 1, 2) for die in ("D", "E", *names)}
    products = []
    for name in names:
        die = maybe(0.6, "D", "E")
        speed = rng.choice([{"rate": rng.choice([240, 500])}, {"cycle": 70, "cavities": maybe(0.5, 2)}])
        products.append(
            Product(
                name,
                **speed,
                die=die,
                dies=copies[die or name],
                scrap=maybe(0.3, 0.04) or 0.0,
                family=maybe(0.5, "F", "G"),
                changeover_hours=maybe(0.4, 0, 1.5, 5),
                least_run=maybe(0.25, 1, 4),
                alloy=maybe(0.8, "Al", "Zn"),
                weight=maybe(0.8, 0.5, 2),
                holding_cost=maybe(0.5, 0.01, 0.2),
                late_cost=maybe(0.4, 0, 1),
            )
        )
    routings = [
        Routing(name, where, maybe(0.3, 300), None, None, maybe(0.15, 0, 2), maybe(0.4, 0.1, 0.3))
        for name in names
        for where in rng.sample(places, rng.randint(1, 2))
    ]
    sides = [None, *names, *sorted({product.family for product in products if product.family})]
    lines = {
        (rng.choice([*sides, "-"]), rng.choice(sides), rng.choice(places)) for _ in range(rng.randint(0, 5))
    }
    alloys = [None, *sorted({product.alloy for product in products if product.alloy})]
    calendar = []
    while rng.random() < 0.5:
        first = rng.randint(1, days)
        calendar.append(CalendarEntry(first, first, where=rng.choice(places), hours=rng.choice([0, 5.5, 16])))
    return Problem(
        days=days,
        plan_by="hour",
        goal=maybe(0.3, "cost") or "changeovers",
        alpha=maybe(0.2, 0.3) or 0.0,
        departments=departments,
        machines=machines,
        products=tuple(products),
        routings=tuple(routings),
        orders=tuple(
            Order(f"O{row}", rng.choice(names), rng.randint(1, 700), rng.randint(1, days))
            for row in range(rng.randint(1, 5))
        ),
        stock=tuple(Stock(name, rng.randint(1, 400)) for name in names if rng.random() < 0.25),
        changeovers=tuple(
            Changeover(old, new, rng.choice([0, 0.25, 3, 9]), where, maybe(0.3, 0, 70))
            for old, new, where in sorted(lines, key=str)
            if old != new or old not in names
        ),
        calendar=tuple(calendar),
        melt=tuple(MeltLimit(alloy, rng.choice([600, 2500])) for alloy in alloys if rng.random() < 0.2),
        shift_hours=maybe(0.3, 7.5, 4) or 8.0,
        efficiency=maybe(0.3, 0.85) or 1.0,
        changeover_hours=maybe(0.7, 1, 2),
        same_die_hours=maybe(0.4, 0.5) or 0.0,
        same_family_hours=maybe(0.4, 0.75),
        changeovers_at_once=maybe(0.4, 1, 1, 2),
        changeovers_per_day=maybe(0.3, 1, 2, 3),
        changeover_cost=rng.choice([10, 55]),
        count_every=maybe(0.4, 2, 3) or 1,
        warehouse=maybe(0.2, 300, 1500),
    )


def random_hour_plan(problem, seed):
    """Runs that their machines can make and that do not overlap. Any other rule may be broken."""
    rng, runs = random.Random(seed), []
    for machine in problem.machines:
        able = [product for product, machines in makings_of(problem).items() if machine.name in machines]
        end = 0
        while able and rng.random() < 0.8:
            start = end + rng.choice([0, 0, 60, rng.randint(1, 900)])
            end = min(1440 * problem.days, start + rng.choice([120, 480, rng.randint(1, 1500), 900]))
            if start < end:
                runs.append((machine.name, rng.choice(able), start, end))
    return hour_plan(*runs)


def planted_shop(seed):
    """A tiny shop with a complete plan: its orders ask for all that some legal plan makes, as it is made."""
    shop = replace(tiny_shop(seed), alpha=0.0, stock=(), warehouse=None)
    for attempt in range(10):
        plan = random_hour_plan(shop, 10 * seed + attempt)
        detail = detail_of(evaluate(shop, plan))
        if not detail.violations and detail.output.sum() > 1:
            orders = (
                Order(f"{product}{day}", product, pieces, day)
                for product, output in zip(detail.products, detail.output.tolist(), strict=True)
                for day, pieces in enumerate(output, 1)
                if pieces
            )
            melt = shop.melt if any(product.weight for product in shop.products) else ()
            return replace(shop, orders=tuple(orders), melt=melt), plan
    return None
