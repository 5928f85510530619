"""What a reading leaves to be asked, and the reading once the planner has answered."""

from dataclasses import replace

from foundry_planner._files.reading import Reading
from foundry_planner._model.demand import horizon_notices
from foundry_planner._model.faults import Fault, Place
from foundry_planner._model.making import (
    is_placed,
    lacks_rate,
)
from foundry_planner._model.problem import Problem, Product
from foundry_planner._model.validation import find_faults
from foundry_planner._text import Message, Names


class DescribedReading(Reading):
    """A reading that holds what the planner has typed, and so is in no file yet."""


def is_half_built(reading: Reading) -> bool:
    """Whether it is a month that was saved as it stood. Its gaps are then filled in the window's tables."""
    return reading.saved_by_us and not reading.unknown_products


def products_to_ask(reading: Reading) -> tuple[Product, ...]:
    """Those that are unknown or have no rate. With no machines yet, every product has to be placed."""
    problem, unknown = reading.problem, set(reading.unknown_products)
    if not problem.machines:
        return problem.products
    ordered = {order.product for order in problem.orders}
    return tuple(
        product
        for product in problem.products
        if product.name in unknown or (product.name in ordered and lacks_rate(problem, product))
    )


def faults_of_the_files(reading: Reading) -> tuple[Fault, ...]:
    """Without those that the planner is going to be asked about, and those that no cell is to blame for."""
    problem, asked = reading.problem, {product.name for product in products_to_ask(reading)}
    if is_half_built(reading):
        return tuple(fault for fault in reading.faults if fault.places[:1] != (Place("orders"),))
    asked_later = {Place("orders"), Place("machines")}
    for row, product in enumerate(problem.products):
        if product.name in asked and lacks_rate(problem, product):
            asked_later.add(Place("products", row, "rate"))
    for row, order in enumerate(problem.orders):
        if order.product in asked:
            asked_later.add(Place("orders", row, "product"))
    return tuple(
        fault for fault in reading.faults if fault.cells and asked_later.isdisjoint(fault.places[:1])
    )


def with_answers(reading: Reading, answers: Problem) -> Reading:
    """`answers` has the days, the plant, the products that were asked about, and what is not made here."""
    read, left_out = reading.problem, set(answers.not_made_here)
    described = {product.name: _placed(product, answers) for product in answers.products}
    dropped = left_out & described.keys()
    forgotten = dropped & set(reading.unknown_products)
    problem = replace(
        read,
        days=answers.days,
        departments=answers.departments,
        machines=answers.machines,
        calendar=answers.calendar,
        not_made_here=answers.not_made_here,
        products=tuple(described.get(p.name, p) for p in read.products if p.name not in forgotten),
        orders=tuple(order for order in read.orders if order.product not in dropped),
    )
    # These depend on the days and the rates, which have only now been given.
    outdated = horizon_notices(read)
    notices = [notice for notice in reading.notices if notice not in outdated]
    if dropped:
        notices.append(
            Message(
                "Left out {n} [order|orders] for parts that are not made here: {products}. "
                "They are listed under Plant.",
                n=len(read.orders) - len(problem.orders),
                products=Names(tuple(name for name in described if name in dropped)),
            )
        )
    return DescribedReading(
        problem=problem,
        plan=reading.plan,
        saved_by_us=reading.saved_by_us,
        notices=(*notices, *horizon_notices(problem)),
        faults=find_faults(problem),
    )


def _placed(product: Product, plant: Problem) -> Product:
    is_obvious = len(plant.departments) == 1 and not is_placed(plant, product)
    return replace(product, departments=plant.departments) if is_obvious else product
