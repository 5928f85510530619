"""Pins that contradict each other or the plant, as far as can be seen without a search."""

from collections import defaultdict
from collections.abc import Iterator

from foundry_planner._model.faults import Fault, Place
from foundry_planner._model.making import (
    die_copies,
    makings_of,
)
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._text import Message


def pin_conflicts(problem: Problem, rows: list[int]) -> Iterator[Fault]:
    """`rows` are the pins whose own names and days are sound."""
    rows = sorted(rows, key=lambda row: problem.pins[row].first_day)
    yield from _on_unable_machines(problem, rows)
    yield from _on_one_machine_day(problem, rows)
    yield from _over_the_dies(problem, rows)


def _on_unable_machines(problem: Problem, rows: list[int]) -> Iterator[Fault]:
    department = {machine.name: machine.department for machine in problem.machines}
    index = {product.name: row for row, product in enumerate(problem.products)}
    for row in rows:
        pin = problem.pins[row]
        if (product := index.get(pin.product)) is None or pin.last_day < problem.today:
            continue
        able = makings_of(problem)[pin.product]
        if pin.machine in able:
            continue
        if any(department[machine] == department[pin.machine] for machine in able):
            message = Message(
                "{product} is pinned to {machine}, which cannot make it.",
                product=pin.product,
                machine=pin.machine,
            )
        else:
            message = Message(
                "{product} is pinned to {machine}, but department {department} cannot make it.",
                product=pin.product,
                machine=pin.machine,
                department=department[pin.machine],
            )
        yield Fault(message, (Place("pins", row, "product"), Place("products", product, "departments")))


def _on_one_machine_day(problem: Problem, rows: list[int]) -> Iterator[Fault]:
    longest: dict[str, int] = {}
    for row in rows:
        pin = problem.pins[row]
        earlier_row = longest.setdefault(pin.machine, row)
        earlier = problem.pins[earlier_row]
        if pin.first_day <= earlier.last_day and pin.product != earlier.product:
            message = Message(
                "{machine} is pinned to both {product} and {other} on {day}.",
                machine=pin.machine,
                product=earlier.product,
                other=pin.product,
                day=day_of(problem, pin.first_day),
            )
            yield Fault(message, (Place("pins", row, "machine"), Place("pins", earlier_row, "machine")))
        if pin.last_day > earlier.last_day:
            longest[pin.machine] = row


def _over_the_dies(problem: Problem, rows: list[int]) -> Iterator[Fault]:
    by_product = defaultdict(list)
    for row in rows:
        by_product[problem.pins[row].product].append(row)
    copies = die_copies(problem)
    for index, product in enumerate(problem.products):
        if (dies := copies.get(product.die_name, 0)) < 1:
            continue
        holding: list[int] = []
        for row in by_product[product.name]:
            day = max(problem.pins[row].first_day, problem.today)
            holding = [held for held in (*holding, row) if problem.pins[held].last_day >= day]
            machines = {problem.pins[held].machine for held in holding}
            if len(machines) > dies:
                message = Message(
                    "{product} has {n} [die|dies], but on {day} it is pinned to more machines: {machines}.",
                    product=product.name,
                    n=dies,
                    day=day_of(problem, day),
                    machines=", ".join(sorted(machines)),
                )
                places = [Place("pins", held, "machine") for held in reversed(holding)]
                yield Fault(message, (*places, Place("products", index, "dies")))
                break
