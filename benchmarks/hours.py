"""Measures hour plans: plan and bound against time beside CP-SAT, and growth from one shop to ten.

python -m benchmarks.hours            everything, in about ten minutes; needs `pip install ortools`
python -m benchmarks.hours --parts curves --files march.xlsx
"""

import argparse
import json
import math
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.best import MONTHS, print_head, print_row, solve_alone
from foundry_planner import read_month, solve
from foundry_planner._model.hours.building import shop_of

PARTS = ("curves", "cost", "growth")
FILES = [MONTHS / f"{name}-01.xlsx" for name in ("shop", "busy", "season", "melt")]
HALLS = 7
MOMENTS = (1, 3, 10, 30)
"""Seconds."""


def curves(paths, python):
    print_head("Month", "Solver", *(f"{seconds} s" for seconds in MOMENTS))
    for path in paths:
        problem = read_month(path).problem
        history = solve(problem, time_limit=MOMENTS[-1]).history
        # The last column is the result, which may come a moment after the limit.
        moments = (*MOMENTS[:-1], math.inf)
        ours = [next((m for m in reversed(history) if m.seconds <= at), None) for at in moments]
        print_row(path.stem, "`best`", *(f"{m.objective:g}" if m and m.complete else "–" for m in ours))
        print_row("", "its bound", *(f"{math.floor(m.bound)}" if m and m.bound else "–" for m in ours))
        plans = _by_cp_sat(problem, python)
        theirs = [next((p for p in reversed(plans) if p["seconds"] <= at), None) for at in moments]
        print_row("", "CP-SAT", *(f"{p['hours']:g}, {p['late']} late" if p else "–" for p in theirs))


def cost_month():
    """shop-01, as a planner would price it who knows only two costs."""
    problem = read_month(MONTHS / "shop-01.xlsx").problem
    products = [replace(product, holding_cost=0.01) for product in problem.products]
    return replace(problem, products=products, changeover_cost=120)


def cost():
    print_head("Goal", "Cost", "Changeover hours", "Bound on the goal")
    for goal in ("changeovers", "cost"):
        result = solve(replace(cost_month(), goal=goal))
        evaluation = result.evaluation
        total = f"{evaluation.cost.total:,.0f}" if evaluation.complete else "not complete"
        print_row(goal, total, f"{evaluation.changeover_hours:g}", f"{math.floor(result.bound or 0):,}")


def growth():
    works = read_month(MONTHS / "works-01.xlsx").problem
    print_head(
        "Size", "Machines", "Orders", "Limit, s", "First complete, s", "Hours", "Bound", "Whole, s", "MB"
    )
    shop = read_month(MONTHS / "shop-01.xlsx").problem
    for problem, limit in (
        (shop, 30),
        (_first_halls(works, 2), 45),
        (works, 120),
    ):
        result, megabytes = solve_alone(problem, limit)
        first = next((f"{m.seconds:.1f}" for m in result.history if m.complete), "never")
        sizes = (
            f"{len(problem.machines) / len(shop.machines):.2g}",
            len(problem.machines),
            len(problem.orders),
            limit,
        )
        figures = (f"{result.evaluation.changeover_hours:g}", math.floor(result.bound or 0))
        print_row(*sizes, first, *figures, f"{result.seconds:.1f}", f"{megabytes:.0f}")


def _first_halls(works, halls):
    """The works is seven like halls, which share only their setters."""
    machines = works.machines[: len(works.machines) * halls // HALLS]
    places = {name for machine in machines for name in (machine.name, machine.department)}
    routings = [routing for routing in works.routings if routing.where in places]
    made = {routing.product for routing in routings}
    return replace(
        works,
        machines=machines,
        departments=[name for name in works.departments if name in places],
        routings=routings,
        products=[product for product in works.products if product.name in made],
        orders=[order for order in works.orders if order.product in made],
        stock=[stock for stock in works.stock if stock.product in made],
        calendar=[entry for entry in works.calendar if entry.where in (None, *places)],
        changeovers_at_once=math.ceil(works.changeovers_at_once * halls / HALLS),
    )


def _by_cp_sat(problem, python):
    shop = shop_of(problem)
    open_by_day = shop.open_minutes.max(axis=0).cumsum()
    tasks = [
        {
            "product": int(product),
            "die": int(shop.die[product]),
            "due": int(open_by_day[due // 1440 - 1]),
            "minutes": {
                int(m): math.ceil(pieces / shop.pace[m, product])
                for m in np.flatnonzero(shop.pace[:, product])
            },
        }
        for product, pieces, due in zip(shop.order_product, shop.order_quantity, shop.order_due, strict=True)
        if pieces > 0
    ]
    month = {
        "tasks": tasks,
        "horizon": int(open_by_day[-1]),
        "changeovers": shop.changeover_minutes.tolist(),
        "class": shop.changeover_class.tolist(),
        "mounted": shop.mounted.tolist(),
        "copies": shop.die_copies.tolist(),
        "setters": shop.setters,
        "time_limit": MOMENTS[-1],
    }
    program = [python, str(Path(__file__).with_name("cp_sat.py"))]
    done = subprocess.run(program, input=json.dumps(month), stdout=subprocess.PIPE, text=True, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--files", nargs="+", type=Path, default=FILES)
    parser.add_argument("--cp-sat-python", default=sys.executable, help="a Python that has ortools")
    arguments = parser.parse_args()
    if "curves" in arguments.parts:
        curves(arguments.files, arguments.cp_sat_python)
    if "cost" in arguments.parts:
        cost()
    if "growth" in arguments.parts:
        growth()


if __name__ == "__main__":
    main()
