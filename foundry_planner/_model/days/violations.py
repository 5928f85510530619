"""The rules that no plan may break, as a plan breaks them."""

from collections.abc import Iterator

import numpy as np

from foundry_planner._model.days.measure import Measures
from foundry_planner._model.days.month import IDLE, Grid, Month, runs_in
from foundry_planner._model.detail import Violation
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._text import Message


def find_violations(
    problem: Problem, plan: Plan, month: Month, grid: Grid, measures: Measures
) -> tuple[Violation, ...]:
    found = [*_in_runs(problem, plan, month), *_in_grid(problem, month, grid, measures)]
    return tuple(sorted(found, key=lambda violation: violation.day))


def _in_runs(problem: Problem, plan: Plan, month: Month) -> Iterator[Violation]:
    """What a grid has no way to hold."""
    machines, products = set(month.machines), set(month.products)
    latest: dict[str, Run] = {}
    for run in plan.runs:
        if 1 <= run.first_day <= run.last_day < problem.today:
            continue
        names = {"machine": run.machine, "product": run.product}
        # Of a run that is under way, only the days from today on are judged.
        day = max(run.first_day, problem.today) if run.first_day >= 1 else run.first_day
        at = (day, run.machine, run.product)
        if run.machine not in machines:
            yield Violation("machine", Message("There is no machine {machine}.", **names), *at)
        elif run.product not in products:
            yield Violation(
                "product", Message("{machine} holds {product}, which has no order.", **names), *at
            )
        elif not 1 <= run.first_day <= run.last_day <= problem.days:
            yield Violation(
                "horizon", Message("{product} on {machine} lies outside the horizon.", **names), *at
            )
        before = latest.get(run.machine)
        if before and before.last_day >= run.first_day:
            message = Message(
                "{machine} holds both {other} and {product} on {day}.",
                other=before.product,
                day=day_of(problem, day),
                **names,
            )
            yield Violation("overlap", message, *at)
        if not before or run.last_day > before.last_day:
            latest[run.machine] = run


def _in_grid(problem: Problem, month: Month, grid: Grid, measures: Measures) -> Iterator[Violation]:
    def on_machines(products: Grid) -> Iterator[tuple[int, str, str]]:
        for m, p, first, _ in runs_in(products):
            yield first + month.first_day, month.machines[m], month.products[p]

    for day, machine, product in on_machines(np.where(measures.unable, grid, IDLE)):
        message = Message("{machine} cannot make {product}.", machine=machine, product=product)
        yield Violation("specialization", message, day, machine, product)
    for day, machine, product in on_machines(np.where(measures.closed_starts, grid, IDLE)):
        message = Message(
            "{machine} is changed over on {day}, when it is closed.",
            machine=machine,
            day=day_of(problem, day),
        )
        yield Violation("closed", message, day, machine, product)
    for day, machine, product in on_machines(np.where(measures.off_pin, month.pinned, IDLE)):
        message = Message(
            "{machine} is not on {product} on {day}, as pinned.",
            machine=machine,
            product=product,
            day=day_of(problem, day),
        )
        yield Violation("pin", message, day, machine, product)
    for p, count, first, _ in runs_in(np.where(measures.over_dies, measures.in_use, IDLE)):
        day = first + month.first_day
        message = Message(
            "{product} has {n} [die|dies], but is on {machines} from {day}.",
            product=month.products[p],
            n=int(month.dies[p]),
            machines=Message("{n} [machine|machines]", n=count),
            day=day_of(problem, day),
        )
        yield Violation("dies", message, day, product=month.products[p])
    for column in np.flatnonzero(measures.over_cap).tolist():
        day = column + month.first_day
        message = Message(
            "{n} [changeover|changeovers] on {day}; the setters can do {cap}.",
            n=int(measures.starts[:, column].sum()),
            day=day_of(problem, day),
            cap=month.changeover_cap,
        )
        yield Violation("changeovers", message, day)
