"""From a problem to its `Shop`, and between a plan and its runs there.

It holds for a problem that is still being built, too: what refers to nothing is left out.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from foundry_planner._model.calendar import OpenTime, open_times
from foundry_planner._model.demand import demands_of, serving_order
from foundry_planner._model.die_stops import die_stops
from foundry_planner._model.hours.bare_machines import with_bare_machines
from foundry_planner._model.hours.changeovers import changeover_tables
from foundry_planner._model.hours.shop import DAY, EMPTY, Absence, Floats, Ints, Shop, ShopPlan, ShopRun
from foundry_planner._model.making import die_copies, makings_of, plant_of, usual_rates
from foundry_planner._model.melt import metal_in
from foundry_planner._model.plan import Plan, Run, pinned_run
from foundry_planner._model.problem import Goal, Problem, Product, minutes_in
from foundry_planner._model.safety import days_aimed_at
from foundry_planner._model.stock import in_hand

MOST_PRODUCTS = 1000
"""The tables grow with the square of the products, so a longer list keeps only those that are in play."""

_Fields = dict[str, Any]
"""Some of a shop's fields, by name."""


@lru_cache(maxsize=8)
def shop_of(problem: Problem) -> Shop:
    """The products with an order come first. One with none may still be run: it can shorten a changeover."""
    shop = _shop(problem, _products_of(problem, also=()))
    return with_bare_machines(shop, problem.actuals.dies_taken_off) if problem.actuals else shop


@lru_cache(maxsize=2)
def whole_shop_of(problem: Problem, also: tuple[str, ...]) -> Shop:
    """The shop from minute 0, in which the past is measured. It has the products of `also`, too."""
    return _shop(replace(problem, actuals=None), _products_of(problem, also))


def shop_plan(shop: Shop, plan: Plan) -> ShopPlan:
    """Leaves out what the shop has no machine, product or time for."""
    return tuple(sorted((part for run in plan.runs if (part := shop_run(shop, run))), key=in_plan_order))


def shop_run(shop: Shop, run: Run) -> ShopRun | None:
    return _indexed(run, shop.machine_index, shop.product_index, shop.first_minute, shop.last_minute)


def in_plan_order(run: ShopRun) -> tuple[int, int, int]:
    return run.machine, run.start, run.end


def named_runs(shop: Shop, runs: Iterable[ShopRun]) -> tuple[Run, ...]:
    return tuple(
        Run.between(shop.machines[machine], shop.products[product], int(start), int(end))
        for machine, product, start, end in runs
    )


def _indexed(
    run: Run, machines: Mapping[str, int], products: Mapping[str, int], first_minute: int, last_minute: int
) -> ShopRun | None:
    start, end = max(run.start_minute, first_minute), min(run.end_minute, last_minute)
    if start >= end or run.machine not in machines or run.product not in products:
        return None
    return ShopRun(machines[run.machine], products[run.product], start, end)


def _products_of(problem: Problem, also: tuple[str, ...]) -> tuple[Product, ...]:
    known = {product.name: product for product in problem.products}
    names = [order.product for order in problem.orders]
    if len(known) <= MOST_PRODUCTS:
        names += known
    names += _mounted(problem).values()
    names += (machine.mounted for machine in problem.machines if machine.mounted)
    names += (pin.product for pin in problem.pins)
    names += in_hand(problem)
    return tuple(known.get(name) or Product(name) for name in dict.fromkeys([*names, *also]))


def _mounted(problem: Problem) -> dict[str, str]:
    if problem.actuals:
        return dict(problem.actuals.mounted)
    return {machine.name: machine.mounted for machine in problem.machines if machine.mounted}


def _shop(problem: Problem, products: tuple[Product, ...]) -> Shop:
    machine_index = {machine.name: row for row, machine in enumerate(problem.machines)}
    index = {product.name: number for number, product in enumerate(products)}
    first_minute = min(problem.now, problem.days * DAY - 1)
    tables = changeover_tables(problem, products)
    open_spans = _open_spans(open_times(problem), first_minute)
    open_minutes = np.array([(spans[:, 1] - spans[:, 0]).sum() for spans in open_spans], dtype=np.int64)
    making = _making(plant_of(problem), tuple(index))
    orders = _orders(problem, index)
    pins = Plan(tuple(map(pinned_run, problem.pins))).runs
    held = (_indexed(pin, machine_index, index, first_minute, problem.days * DAY) for pin in pins)
    return Shop(
        machines=tuple(machine.name for machine in problem.machines),
        products=tuple(index),
        days=problem.days,
        shift_minutes=max(1, minutes_in(problem.shift_hours)),
        open_spans=open_spans,
        changeover_class=tables.machine_class,
        changeover_minutes=tables.minutes,
        changeover_cost=tables.cost,
        setters=problem.changeovers_at_once,
        changeovers_per_day=_changeovers_per_day(problem),
        first_minute=first_minute,
        pins=tuple(sorted(filter(None, held), key=in_plan_order)),
        **making,
        **orders,
        **_dies(problem, products, making["pace"], first_minute),
        **_beginning(problem, index, making["pace"], open_minutes),
        **_floor(problem, open_spans, float(orders["order_quantity"].sum())),
        **_melt(problem, products),
        **_money(problem, products, index),
    )


@lru_cache(maxsize=2)
def _open_spans(times: tuple[OpenTime, ...], first_minute: int) -> tuple[Ints, ...]:
    ahead = {}
    for time in set(times):
        spans = np.array(time.spans, dtype=np.int64).reshape(-1, 2)
        ahead[time] = np.maximum(spans[spans[:, 1] > first_minute], first_minute)
    return tuple(ahead[time] for time in times)


def _changeovers_per_day(problem: Problem) -> Ints | None:
    if not problem.changeovers_per_day:
        return None
    left = np.full(problem.days, problem.changeovers_per_day, dtype=np.int64)
    if problem.actuals:
        left[problem.today - 1 : problem.today] -= problem.actuals.changeovers_today
    return np.maximum(left, 0)


@lru_cache(maxsize=2)
def _making(plant: Problem, products: tuple[str, ...]) -> _Fields:
    machine_index = {machine.name: row for row, machine in enumerate(plant.machines)}
    rate, least_hours, piece_cost = np.zeros((3, len(plant.machines), len(products)))
    makings = makings_of(plant)
    for product, name in enumerate(products):
        for machine, making in makings.get(name, {}).items():
            cell = machine_index[machine], product
            rate[cell], least_hours[cell], piece_cost[cell] = making.rate, making.least_run, making.piece_cost
    return {
        "pace": rate / max(60 * plant.shift_hours, 1e-9),
        "least_run": np.rint(60 * least_hours).astype(np.int64),
        "piece_cost": piece_cost,
    }


def _dies(problem: Problem, products: Sequence[Product], pace: Floats, first_minute: int) -> _Fields:
    dies = _numbered(product.die_name for product in products)
    families = _numbered(product.family or product for product in products)
    limits, machines = die_copies(problem), len(problem.machines)
    die_of = np.array([dies[product.die_name] for product in products], dtype=np.int64)
    copies = np.array([min(limits.get(die) or machines, machines) for die in dies], dtype=np.int64)
    absences = []
    for name, (start, end) in die_stops(problem):
        if name in dies and end > first_minute:
            die = dies[name]
            # With no number of copies, it has one for each machine that can take it, and all are away.
            copies[die] = limits.get(name) or max(1, pace[:, die_of == die].any(axis=1).sum())
            absences += [Absence(die, max(start, first_minute), end)] * (
                1 if name in limits else int(copies[die])
            )
    return {
        "die": die_of,
        "die_copies": copies,
        "die_absences": tuple(absences),
        "family": np.array([families[product.family or product] for product in products], dtype=np.int64),
    }


def _numbered(things: Iterable[Any]) -> dict[Any, int]:
    return {thing: number for number, thing in enumerate(dict.fromkeys(things))}


def _beginning(problem: Problem, index: Mapping[str, int], pace: Floats, open_minutes: Ints) -> _Fields:
    """A machine owes no more than it has open time for, and nothing for a product that it cannot make."""
    held = _mounted(problem)
    mounted = np.array([index.get(held.get(m.name, ""), EMPTY) for m in problem.machines], dtype=np.int64)
    unfinished = {work.machine: work for work in problem.actuals.unfinished} if problem.actuals else {}
    owed_changeover, owed_run = np.zeros((2, len(mounted)), dtype=np.int64)
    for row, machine in enumerate(problem.machines):
        if (work := unfinished.get(machine.name)) and mounted[row] != EMPTY and pace[row, mounted[row]]:
            owed_changeover[row] = min(work.changeover_minutes, open_minutes[row])
            owed_run[row] = min(work.run_minutes, open_minutes[row] - owed_changeover[row])
    return {"mounted": mounted, "owed_changeover": owed_changeover, "owed_run": owed_run}


def _orders(problem: Problem, index: Mapping[str, int]) -> _Fields:
    demands, rates = demands_of(problem), usual_rates(problem)
    rows = sorted(serving_order(problem, demands), key=lambda row: index[problem.orders[row].product])
    orders = [problem.orders[row] for row in rows]
    product = np.array([index[order.product] for order in orders], dtype=np.int64)
    quantity = np.array([demands[row].quantity - demands[row].made for row in rows], dtype=np.float64)
    of_each_product = np.split(quantity, np.flatnonzero(np.diff(product)) + 1)
    # An order that is made already keeps its due day, though that may have passed.
    today = min(problem.today, problem.days)
    due_day = np.array([max(demands[row].due, today) for row in rows], dtype=np.int64)
    priority = np.array([order.priority for order in orders], dtype=np.float64)
    return {
        "order_index": np.array(rows, dtype=np.int64),
        "order_product": product,
        "order_quantity": quantity,
        "order_target": np.concatenate([quantities.cumsum() for quantities in of_each_product]),
        "order_due": due_day * DAY,
        "order_aim": np.maximum(days_aimed_at(problem, due_day), today) * DAY,
        "order_priority": priority,
        "order_weight": priority / np.array([rates.get(order.product) or 1.0 for order in orders]),
    }


def _floor(problem: Problem, open_spans: Sequence[Ints], to_make: float) -> _Fields:
    starts, ends = np.vstack([np.zeros((0, 2), dtype=np.int64), *open_spans]).T
    minutes = np.bincount(starts // DAY, ends - starts, problem.days)
    share = minutes / max(1, minutes.sum())
    if not problem.actuals:
        return {"floor": problem.alpha * to_make * share, "share": share}
    even_output = (problem.actuals.even_output + (0.0,) * problem.days)[: problem.days]
    floor = problem.alpha * np.where(share > 0, even_output, 0.0)
    floor[problem.today - 1 : problem.today] -= sum(pieces for _, pieces in problem.actuals.made_today)
    return {"floor": np.maximum(floor, 0.0), "share": share}


def _melt(problem: Problem, products: Sequence[Product]) -> _Fields:
    limit = np.zeros((len(problem.melt), problem.days))
    use = np.zeros((len(problem.melt), len(products)))
    made_today = dict(problem.actuals.made_today) if problem.actuals else {}
    for row, line in enumerate(problem.melt):
        limit[row] = line.kg_a_day
        use[row] = [metal_in(product, line.alloy) for product in products]
        poured = use[row] @ [made_today.get(product.name, 0.0) for product in products]
        limit[row, problem.today - 1 : problem.today] -= poured
    return {"melt_limit": np.maximum(limit, 0.0), "melt_use": use}


def _money(problem: Problem, products: Sequence[Product], index: Mapping[str, int]) -> _Fields:
    by_cost, every = problem.goal == Goal.COST, max(1, problem.count_every)
    days = np.arange(problem.today - 1, problem.days)
    count_day = days[(days % every == every - 1) | (days == problem.days - 1)]

    leaving = np.zeros((len(products), problem.days))
    for order, demand in zip(problem.orders, demands_of(problem), strict=True):
        leaving[index[order.product], demand.due - 1] += demand.quantity
    stock = in_hand(problem)
    opening = np.array([stock.get(product.name, 0.0) for product in products], dtype=np.float64)
    idle_position = opening[:, None] - leaving.cumsum(axis=1)[:, count_day]
    stock_left = np.maximum(idle_position, 0.0).sum(axis=0)
    return {
        "by_cost": by_cost,
        "holding_cost": np.array([product.holding_cost or 0.0 for product in products], dtype=np.float64),
        "late_cost": np.array([product.late_cost or 0.0 for product in products], dtype=np.float64),
        "may_be_late": np.array([by_cost and p.late_cost is not None for p in products], dtype=bool),
        "count_day": count_day,
        "count_length": count_day % every + 1,
        "idle_position": idle_position,
        "warehouse": None if problem.warehouse is None else np.maximum(problem.warehouse, stock_left),
    }
