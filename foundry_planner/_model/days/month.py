"""A problem as arrays: the form that evaluation and every method work on.

It covers only the days still to be planned and the products that have an order. Everything is
indexed from 0. A *grid* is a plan in this form: [machine, day] holds a product's index, or IDLE.
"""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.calendar import shifts_of
from foundry_planner._model.demand import demands_of, serving_order
from foundry_planner._model.making import die_copies, makings_of, plant_of, usual_rates
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Bools = NDArray[np.bool_]
Grid = NDArray[np.int64]

IDLE = -1


@dataclass(frozen=True, eq=False)
class Month:
    """These are the days still to be planned, as read-only arrays."""

    machines: tuple[str, ...]
    products: tuple[str, ...]
    departments: tuple[str, ...]
    first_day: int
    """The number of the day in column 0."""
    department: Ints
    """[machine]"""
    rate: Floats
    """[machine, product]; 0 where the machine cannot make it."""
    shifts: Ints
    """[machine, day]"""
    mounted: Ints
    """[machine]; IDLE if empty."""
    pinned: Grid
    dies: Ints
    """[product]; the number of machines where there is no limit."""
    changeover_cap: int
    """The number of machines where there is no limit."""
    floor: Floats
    """[day]"""
    share: Floats
    """[day]; its part of all open machine-shifts."""
    order_product: Ints
    order_quantity: Floats
    """[order]; what is still to be made."""
    order_due: Ints
    order_target: Floats
    """[order]; the product's output at which the order is complete."""
    order_priority: Floats
    order_weight: Floats
    """[order]; lateness for one piece missing for one day."""

    def __post_init__(self) -> None:
        for value in vars(self).values():
            if isinstance(value, np.ndarray):
                value.flags.writeable = False

    @property
    def days(self) -> int:
        return len(self.floor)

    @cached_property
    def need(self) -> Floats:
        """[product, day]; pieces that must have been made by the day's end."""
        due = np.zeros((len(self.products), self.days))
        np.add.at(due, (self.order_product, self.order_due), self.order_quantity)
        return due.cumsum(axis=1)

    def empty_grid(self) -> Grid:
        return np.full(self.shifts.shape, IDLE, dtype=np.int64)

    def grid_of(self, plan: Plan) -> Grid:
        """Leaves out what the month has no machine, product or day for."""
        return _grid(plan.runs, self.machines, self.products, self.first_day, self.days)

    def plan_of(self, grid: Grid) -> Plan:
        return Plan(
            tuple(
                Run(self.machines[m], self.products[p], first + self.first_day, last + self.first_day)
                for m, p, first, last in runs_in(grid)
            )
        )


class GridRun(NamedTuple):
    """A run as it lies in a grid, by indices. It includes its last day."""

    machine: int
    product: int
    first: int
    last: int


def runs_in(grid: Grid) -> list[GridRun]:
    """By machine and then day."""
    padded = np.pad(grid, ((0, 0), (1, 1)), constant_values=IDLE)
    busy = grid != IDLE
    machines, firsts = np.nonzero(busy & (grid != padded[:, :-2]))
    lasts = np.nonzero(busy & (grid != padded[:, 2:]))[1]
    columns = (machines, grid[machines, firsts], firsts, lasts)
    return list(map(GridRun, *(column.tolist() for column in columns)))


@lru_cache(maxsize=8)
def month_of(problem: Problem) -> Month:
    """Holds for a problem that is still being built, too: what refers to nothing is left out."""
    return _month(problem, other_products=())


@lru_cache(maxsize=4)
def whole_month_of(problem: Problem, other_products: tuple[str, ...] = ()) -> Month:
    """The month from day 1, in which past days are measured.

    What was made does not depend on what is still ordered, so it holds every product of the plant, and
    `other_products` too. Those with an order come first, and have the same index as in `month_of`.
    """
    plant_products = tuple(product.name for product in problem.products)
    return _month(replace(problem, actuals=None), plant_products + other_products)


def _month(problem: Problem, other_products: tuple[str, ...]) -> Month:
    known = {product.name: product for product in problem.products}
    ordered = tuple(order.product for order in problem.orders)
    names = tuple(dict.fromkeys(ordered + other_products))
    index = {name: p for p, name in enumerate(names)}
    machines = tuple(machine.name for machine in problem.machines)
    departments = tuple(dict.fromkeys((*problem.departments, *(m.department for m in problem.machines))))
    department = np.array([departments.index(m.department) for m in problem.machines], dtype=np.int64)

    usual, rate = usual_rates(problem), _rates(plant_of(problem), names)
    copies = die_copies(problem)
    dies = np.full(len(names), len(machines), dtype=np.int64)
    usual_rate = np.ones(len(names))
    for p, name in enumerate(names):
        if product := known.get(name):
            dies[p] = min(copies.get(product.die_name) or len(machines), len(machines))
            usual_rate[p] = usual[name] or 1.0

    demands = demands_of(problem)
    order_product = np.array([index[order.product] for order in problem.orders], dtype=np.int64)
    quantity = np.array([demand.quantity - demand.made for demand in demands], dtype=np.float64)
    priority = np.array([order.priority for order in problem.orders], dtype=np.float64)
    target, served = np.zeros(len(demands)), np.zeros(len(names))
    for o in serving_order(problem, demands):
        served[order_product[o]] += quantity[o]
        target[o] = served[order_product[o]]

    today = min(problem.today, problem.days)
    shifts = shifts_of(problem)[:, today - 1 :]
    share = shifts.sum(axis=0) / max(1, shifts.sum())
    if problem.actuals:
        mounted = dict(problem.actuals.mounted)
        kept = (problem.actuals.even_output + (0.0,) * problem.days)[today - 1 : problem.days]
        even_output = np.where(share > 0, kept, 0.0)
    else:
        mounted = {machine.name: machine.mounted or "" for machine in problem.machines}
        even_output = quantity.sum() * share
    pins = tuple(Run(pin.machine, pin.product, pin.first_day, pin.last_day) for pin in problem.pins)

    return Month(
        machines=machines,
        products=names,
        departments=departments,
        first_day=today,
        department=department,
        rate=rate,
        shifts=shifts,
        mounted=np.array([index.get(mounted.get(name, ""), IDLE) for name in machines], dtype=np.int64),
        pinned=_grid(pins, machines, names, today, len(share)),
        dies=dies,
        changeover_cap=min(problem.changeovers_per_day or len(machines), len(machines)),
        floor=problem.alpha * even_output,
        share=share,
        order_product=order_product,
        order_quantity=quantity,
        order_due=np.array([max(0, demand.due - today) for demand in demands], dtype=np.int64),
        order_target=target,
        order_priority=priority,
        order_weight=priority / usual_rate[order_product],
    )


@lru_cache(maxsize=4)
def _rates(plant: Problem, products: tuple[str, ...]) -> Floats:
    """[machine, product]; cached, since it is the slowest part of a month and outlasts most edits."""
    makings, rate = makings_of(plant), np.zeros((len(plant.machines), len(products)))
    for column, name in enumerate(products):
        of_product = makings.get(name, {})
        rate[:, column] = [making.rate if (making := of_product.get(m.name)) else 0.0 for m in plant.machines]
    return rate


def _grid(
    runs: tuple[Run, ...], machines: tuple[str, ...], products: tuple[str, ...], first_day: int, days: int
) -> Grid:
    row = {name: m for m, name in enumerate(machines)}
    index = {name: p for p, name in enumerate(products)}
    grid = np.full((len(machines), days), IDLE, dtype=np.int64)
    for run in runs:
        if run.machine in row and run.product in index:
            span = slice(max(0, run.first_day - first_day), max(0, run.last_day - first_day + 1))
            grid[row[run.machine], span] = index[run.product]
    return grid
