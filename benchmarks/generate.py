"""Draws months of the same kinds as those in `months/`, each with a plan that shows it can be met.

    python -m benchmarks.generate tight 7 tight-7.xlsx --scale 2

| Family    | Drawn as                                                                          |
|-----------|-----------------------------------------------------------------------------------|
| `typical` | The paper's plant and 36 log-normal orders that take 45 to 68% of all shifts      |
| `tight`   | The same at 80 to 92%                                                             |
| `even`    | The same at 55 to 65%, with alpha 0.9                                             |
| `large`   | `typical` at ten times the size                                                   |
| `quarter` | Three `typical` order books, due one month after another                          |
| `plant`   | Orders cut from a plan that keeps a calendar, dies and a cap on daily changeovers |

`draw_overloaded` turns such months into ones that do not fit.
"""

import argparse
import math
import random
import string
from dataclasses import dataclass, replace
from pathlib import Path

from foundry_planner._model.calendar import shifts_of
from foundry_planner._model.evaluation import evaluate
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import (
    SHIFTS_PER_DAY,
    CalendarEntry,
    Machine,
    Order,
    Problem,
    Product,
    numbered_machines,
)
from foundry_planner._model.replan import actuals_from_plan

FAMILIES = ("typical", "tight", "even", "large", "quarter", "plant")

DAYS = 31
ORDERS = 36
MACHINES = (12, 9, 7)
RATES = (40, 50)
QUANTITIES = (20, 25_000)
LOADS = {"typical": (0.45, 0.68), "tight": (0.80, 0.92), "even": (0.55, 0.65), "quarter": (0.58, 0.67)}
RUN_LENGTHS = (3, 3, 4, 4, 5, 7, 10, 13, 16, 20, 24, 31, 31)
CHANGEOVERS_PER_DAY = 4


@dataclass(frozen=True)
class Overload:
    """An overload says how a month that fits is turned into one that does not."""

    family: str
    factor: float
    """Orders are this many times as large, give or take 30%."""
    sooner: float = 1.0
    """Due days are multiplied by this."""
    priorities: tuple[int, ...] = (1,)
    lines: int = 1
    """Each order is cut into so many, due on different days."""
    cap: int | None = None
    """Changeovers a day."""
    today: int = 1
    scale: int = 1


OVERLOADS = {
    "slightly": Overload("tight", 1.4),
    "early": Overload("typical", 1.2, sooner=0.5),
    "fourfold": Overload("typical", 7),
    "priorities": Overload("typical", 3, priorities=(1, 1, 2, 5)),
    "dies": Overload("plant", 1.3),
    "setters": Overload("plant", 0.9, cap=1),
    "mid-month": Overload("plant", 1.25, priorities=(1, 1, 3), today=10),
    "lines": Overload("typical", 2.5, priorities=(1, 1, 1, 3), lines=30, scale=2),
}


@dataclass
class _Job:
    """A product, its orders as (quantity, due day), and its runs as (machine, first day, last day)."""

    rate: int
    departments: set[str]
    orders: list[tuple[int, int]]
    runs: list[tuple[str, int, int]]
    dies: int | None = None
    mounted_on: tuple[str, ...] = ()


def draw_month(family: str, seed: int, scale: int = 1) -> Problem:
    """A month that has a complete plan. `scale` multiplies departments, machines and orders."""
    return draw_month_and_plan(family, seed, scale)[0]


def draw_month_and_plan(family: str, seed: int, scale: int = 1) -> tuple[Problem, Plan]:
    """The month, and a complete plan for it that is far from the best."""
    if family not in FAMILIES:
        raise ValueError(f"family must be one of {', '.join(FAMILIES)}, not {family!r}")
    if scale < 1:
        raise ValueError(f"scale must be 1 or more, not {scale}")
    rng = random.Random(f"{family} {seed} {scale}")
    if family == "large":
        family, scale = "typical", 10 * scale
    while True:
        problem, plan = _draw(rng, family, scale)
        if evaluate(problem, plan).complete:
            return problem, plan


def draw_overloaded(kind: str, seed: int) -> Problem:
    """A month that does not fit, made from one that does. `OVERLOADS` describes the kinds."""
    if kind not in OVERLOADS:
        raise ValueError(f"kind must be one of {', '.join(OVERLOADS)}, not {kind!r}")
    overload, rng = OVERLOADS[kind], random.Random(f"{kind} {seed}")
    problem, plan = draw_month_and_plan(overload.family, seed, overload.scale)
    if overload.today > 1:
        problem = replace(problem, actuals=actuals_from_plan(problem, plan, overload.today))
    orders = []
    for order in problem.orders:
        for line in range(overload.lines):
            quantity = order.quantity * overload.factor / overload.lines * rng.uniform(0.7, 1.3)
            due = rng.randint(order.due // 3 + 1, order.due) if line else order.due
            due = math.ceil(overload.sooner * due)
            priority = rng.choice(overload.priorities)
            name, customer = f"SO-{1001 + len(orders)}", f"Customer {rng.randint(1, 12)}"
            orders.append(Order(name, order.product, math.ceil(quantity), due, priority, customer))
    return replace(
        problem, orders=tuple(orders), changeovers_per_day=overload.cap or problem.changeovers_per_day
    )


def _draw(rng: random.Random, family: str, scale: int) -> tuple[Problem, Plan]:
    """`scale` plants side by side, each of which can meet its own orders."""
    departments = tuple(string.ascii_uppercase[i] if i < 26 else f"D{i + 1}" for i in range(3 * scale))
    months = 3 if family == "quarter" else 1
    problem = Problem(days=months * DAYS, departments=departments, alpha=0.9 if family == "even" else 0.5)
    jobs: list[_Job] = []
    machines: list[Machine] = []
    calendar = _weekends() if family == "plant" else []
    for first in range(0, len(departments), 3):
        own = departments[first : first + 3]
        site = [m for name, count in zip(own, MACHINES, strict=True) for m in numbered_machines(name, count)]
        machines += site
        if family == "plant":
            starts = {machine.name: rng.randint(8, 24) for machine in rng.sample(site, 4)}
            calendar += [CalendarEntry(day, day + 2, 0, name) for name, day in starts.items()]
            jobs += _cut_from_plan(rng, Problem(days=DAYS, machines=tuple(site), calendar=tuple(calendar)))
        else:
            for month in range(months):
                jobs += _order_book(rng, site, rng.uniform(*LOADS[family]), month * DAYS)
    if scale > 1:
        # Without a way out to another plant, the month would fall apart into small ones.
        for job in jobs:
            job.departments.add(rng.choice(departments))
    rng.shuffle(jobs)
    cap = CHANGEOVERS_PER_DAY * scale if family == "plant" else None
    problem = replace(problem, machines=tuple(machines), calendar=tuple(calendar), changeovers_per_day=cap)
    return _with_jobs(problem, jobs)


def _with_jobs(problem: Problem, jobs: list[_Job]) -> tuple[Problem, Plan]:
    products, orders, runs, mounted = [], [], [], {}
    several = any(len(job.orders) > 1 for job in jobs)
    for number, job in enumerate(jobs, 1):
        name = f"P{number:02}"
        able = tuple(department for department in problem.departments if department in job.departments)
        products.append(Product(name, job.rate, able, job.dies))
        for quantity, due in job.orders:
            orders.append(Order(f"SO-{1001 + len(orders)}" if several else name, name, quantity, due))
        runs += [Run(machine, name, first, last) for machine, first, last in job.runs]
        mounted |= dict.fromkeys(job.mounted_on, name)
    machines = tuple(replace(machine, mounted=mounted.get(machine.name)) for machine in problem.machines)
    return replace(problem, products=tuple(products), orders=tuple(orders), machines=machines), Plan(
        tuple(runs)
    )


def _order_book(rng: random.Random, site: list[Machine], load: float, offset: int) -> list[_Job]:
    """One month's orders for one plant, drawn again until they fit."""
    departments = list(dict.fromkeys(machine.department for machine in site))
    while True:
        jobs = []
        weights = [rng.lognormvariate(0, 1.3) for _ in range(ORDERS)]
        rates = [rng.randint(*RATES) for _ in range(ORDERS)]
        quantities = _quantities(weights, rates, load * len(site) * SHIFTS_PER_DAY * DAYS)
        for rate, quantity in zip(rates, quantities, strict=True):
            able = {name for name in departments if rng.random() < 0.6} or {rng.choice(departments)}
            due = DAYS if rng.random() < 0.45 else rng.randint(7, DAYS)
            jobs.append(_Job(rate, able, [(quantity, offset + due)], []))
        if _schedule(jobs, site, offset):
            return jobs


def _quantities(weights: list[float], rates: list[int], shifts: float) -> list[int]:
    """In proportion to the weights as far as the limits allow, and together worth that many shifts."""
    factor = 1.0
    for _ in range(30):
        quantities = [min(max(factor * weight, QUANTITIES[0]), QUANTITIES[1]) for weight in weights]
        factor *= shifts / sum(quantity / rate for quantity, rate in zip(quantities, rates, strict=True))
    return [round(quantity) for quantity in quantities]


def _schedule(jobs: list[_Job], site: list[Machine], offset: int) -> bool:
    """Gives each job its runs, earliest due day first. The next try spares departments that ran out."""
    price = dict.fromkeys((machine.department for machine in site), 0)
    queue = sorted(jobs, key=lambda job: (job.orders[0][1], len(job.departments)))
    for _ in range(100):
        free = dict.fromkeys(site, offset + 1)
        stuck = next((job for job in queue if not _place(job, free, price)), None)
        if stuck is None:
            # Every machine runs on to the month's end, which holds the floor.
            ends = {(machine.name, day - 1) for machine, day in free.items()}
            for job in jobs:
                job.runs = [(m, a, offset + DAYS if (m, b) in ends else b) for m, a, b in job.runs]
            return True
        for department in stuck.departments:
            price[department] += 1
    return False


def _place(job: _Job, free: dict[Machine, int], price: dict[str, int]) -> bool:
    quantity, due = job.orders[0]
    shifts = math.ceil(quantity / job.rate)
    job.runs = []
    able = [machine for machine in free if machine.department in job.departments and free[machine] <= due]
    for machine in sorted(able, key=lambda machine: free[machine] + price[machine.department]):
        length = min(math.ceil((shifts + 1) / SHIFTS_PER_DAY), due - free[machine] + 1)
        job.runs.append((machine.name, free[machine], free[machine] + length - 1))
        free[machine] += length
        shifts -= SHIFTS_PER_DAY * length - 1
        if shifts <= 0:
            return True
    return False


def _weekends() -> list[CalendarEntry]:
    return [
        CalendarEntry(day, day, shifts) for first, shifts in ((7, 0), (6, 2)) for day in range(first, DAYS, 7)
    ]


def _cut_from_plan(rng: random.Random, site: Problem) -> list[_Job]:
    """Fills each machine with runs, then orders most of what each product's runs make."""
    departments = list(dict.fromkeys(machine.department for machine in site.machines))
    changeovers = [0] * (DAYS + 1)
    jobs: list[_Job] = []
    made: list[list[int]] = []
    for machine, shifts in zip(site.machines, shifts_of(site).tolist(), strict=True):
        first, mounted = 1, rng.random() < 0.65
        while first <= DAYS:
            if not mounted and (shifts[first - 1] == 0 or changeovers[first] == CHANGEOVERS_PER_DAY):
                first += 1
                continue
            last = min(first + rng.choice(RUN_LENGTHS) - 1, DAYS)
            last = DAYS if last > DAYS - 2 else last
            changeovers[first] += not mounted
            spare = [i for i, job in enumerate(jobs) if len(job.runs) == 1 and job.runs[0][0] != machine.name]
            if spare and rng.random() < 0.1:
                index = rng.choice(spare)
            else:
                index = len(jobs)
                jobs.append(_Job(rng.randint(*RATES), {rng.choice(departments)}, [], []))
                made.append([0] * DAYS)
            jobs[index].departments.add(machine.department)
            jobs[index].runs.append((machine.name, first, last))
            for day in range(first, last + 1):
                made[index][day - 1] += shifts[day - 1] - (day == first and not mounted)
            if mounted:
                jobs[index].mounted_on += (machine.name,)
            first, mounted = last + 1, False
    for job, shifts in zip(jobs, made, strict=True):
        _order_from(rng, job, shifts)
    return [job for job in jobs if job.orders]


def _order_from(rng: random.Random, job: _Job, shifts: list[int]) -> None:
    days = [day for day in range(1, DAYS + 1) if shifts[day - 1]]
    ends = [days[len(days) // 2], days[-1]] if len(days) > 7 and rng.random() < 0.75 else days[-1:]
    for start, end in zip([0, *ends], ends, strict=False):
        quantity = int(job.rate * sum(shifts[start:end]) * rng.uniform(0.74, 0.94))
        job.orders.append((quantity, min(end + rng.randint(0, 3), DAYS)))
    at_once = max(sum(first <= day <= last for _, first, last in job.runs) for day in range(1, DAYS + 1))
    job.dies = at_once + (rng.random() < 0.03)


def main() -> None:
    from foundry_planner._files.writing import write_plan
    from foundry_planner._model.result import Result

    parser = argparse.ArgumentParser(description="Draw a month and save it as a workbook.")
    parser.add_argument("family", choices=FAMILIES)
    parser.add_argument("seed", type=int)
    parser.add_argument("workbook", type=Path)
    parser.add_argument("--scale", type=int, default=1, choices=range(1, 11), metavar="1..10")
    given = parser.parse_args()
    write_plan(given.workbook, Result(problem=draw_month(given.family, given.seed, given.scale), plan=Plan()))


if __name__ == "__main__":
    main()
