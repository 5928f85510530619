"""Rows of products, routings, changeovers and melt that contradict each other, or lack what they need."""

from collections.abc import Iterator

from foundry_planner._model.faults import Fault, Place
from foundry_planner._model.inputs.tables import CHANGEOVERS, PLAIN_TABLES, PRODUCTS, InputTable
from foundry_planner._model.making import lacks_rate
from foundry_planner._model.problem import Goal, Problem
from foundry_planner._text import Message


def contradictions(problem: Problem) -> Iterator[Fault]:
    for table in PLAIN_TABLES:
        yield from _rows_that_disagree(problem, table)
    yield from _dies_that_disagree(problem)
    yield from _missing_rates(problem)
    yield from _tonnage_of_no_machine(problem)
    yield from _empty_changeovers(problem)
    yield from _melt_without_weights(problem)
    yield from _goal_without_costs(problem)


def _rows_that_disagree(problem: Problem, table: InputTable) -> Iterator[Fault]:
    rows, fields = table.rows(problem), table.fields.values()
    first_rows: dict[tuple[object, ...], int] = {}
    for index, row in enumerate(rows):
        first = first_rows.setdefault(tuple(getattr(row, name) for name in table.key), index)
        if first == index:
            continue
        if field := next((field for field in fields if field.of(row) != field.of(rows[first])), None):
            message = Message(
                "Two rows of {table} are for the same thing, but differ in {what}; expected one row.",
                table=table.title,
                what=field.label,
            )
            yield Fault(message, (Place(table.name, index, field.name), Place(table.name, first, field.name)))


def _dies_that_disagree(problem: Problem) -> Iterator[Fault]:
    first_rows: dict[str, int] = {}
    for row, product in enumerate(problem.products):
        if product.dies is None:
            continue
        first_row = first_rows.setdefault(product.die_name, row)
        first = problem.products[first_row]
        if first_row != row and first.dies != product.dies:
            message = Message(
                "“{product}” and “{other}” share the die {die}, but give {copies} and {other_copies} "
                "for Dies; expected one number.",
                product=product.name,
                other=first.name,
                die=product.die_name,
                copies=product.dies,
                other_copies=first.dies,
            )
            yield Fault(message, (Place("products", row, "dies"), Place("products", first_row, "dies")))


def _missing_rates(problem: Problem) -> Iterator[Fault]:
    ordered = {order.product for order in problem.orders}
    speaks_of_cycles = bool(problem.routings) or any(product.cycle for product in problem.products)
    for row, product in enumerate(problem.products):
        if product.name not in ordered or not lacks_rate(problem, product):
            continue
        if speaks_of_cycles:
            message = Message("“{name}” has neither a Rate nor a Cycle; expected one.", name=product.name)
            places = (Place("products", row, "cycle"), Place("products", row, "name"))
            yield Fault(message, (Place("products", row, "rate"), *places))
        else:
            message = Message("“{name}” has no rate; expected its pieces a shift.", name=product.name)
            yield Fault(message, (Place("products", row, "rate"),))


def _tonnage_of_no_machine(problem: Problem) -> Iterator[Fault]:
    if any(machine.tonnage is not None for machine in problem.machines):
        return
    needed = {order.product for order in problem.orders} - problem.routed_products
    for row, product in enumerate(problem.products):
        if product.name in needed and product.tonnage is not None and not product.departments:
            message = Message(
                "“{name}” is placed by its Tonnage, but no machine has one. Give Machines a Tonnage column.",
                name=product.name,
            )
            yield Fault(message, (Place("products", row, "tonnage"),))
            return


def _empty_changeovers(problem: Problem) -> Iterator[Fault]:
    for row, line in enumerate(problem.changeovers):
        if line.hours is None and line.cost is None:
            message = Message("The line gives neither Hours nor a Cost; expected at least one.")
            yield Fault(message, (Place(CHANGEOVERS.name, row, "hours"),))


def _melt_without_weights(problem: Problem) -> Iterator[Fault]:
    """The limit would hold of nothing, and yet seem to be kept."""
    if problem.melt and problem.by_hour and not any(product.weight for product in problem.products):
        message = Message(
            "Melt is limited, but no product has a weight. Fill in the column {column} of {table}.",
            column=PRODUCTS.fields["weight"].label,
            table=PRODUCTS.title,
        )
        yield Fault(message, (Place("melt", 0, "kg_a_day"),))


def _goal_without_costs(problem: Problem) -> Iterator[Fault]:
    if problem.goal == Goal.COST and not has_costs(problem):
        message = Message(
            "The goal is cost, but no costs are given. Fill in Holding cost or Late cost in Products, "
            "Piece cost in Routings, Cost in Changeovers, or Changeover cost in Settings."
        )
        yield Fault(message, (Place("goal"),))


def has_costs(problem: Problem) -> bool:
    return (
        bool(problem.changeover_cost)
        or any(product.holding_cost or product.late_cost for product in problem.products)
        or any(routing.piece_cost for routing in problem.routings)
        or any(line.cost for line in problem.changeovers)
    )
