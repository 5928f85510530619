"""Changes to a month that must follow through every reference to a name, the plan included."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from itertools import count
from typing import Any, TypeVar

from foundry_planner._gui.tables.lookup import product_rows
from foundry_planner._model.die_stops import stoppable_dies
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import (
    DAY_MINUTES,
    Changeover,
    Machine,
    Pin,
    Problem,
    Product,
    numbered_machines,
)

_BY_PLACE = ("calendar", "routings", "changeovers")
"""The tables whose rows may name a machine or a department."""
_Row = TypeVar("_Row")
_Span = TypeVar("_Span", Pin, Run)


@dataclass(frozen=True)
class Draft:
    """A month in the middle of an edit."""

    problem: Problem
    plan: Plan

    def having(self, **values: Any) -> "Draft":
        return Draft(replace(self.problem, **values), self.plan)

    def with_row(self, table: str, row: int, **values: Any) -> "Draft":
        rows = getattr(self.problem, table)
        return self.having(**{table: (*rows[:row], replace(rows[row], **values), *rows[row + 1 :])})


def without(rows: tuple[_Row, ...], gone: Collection[int]) -> tuple[_Row, ...]:
    return tuple(row for number, row in enumerate(rows) if number not in gone)


def free_name(name: Callable[[int], str], taken: Iterable[str], first: int = 1) -> str:
    used = {other.casefold() for other in taken}
    return next(name(number) for number in count(first) if name(number).casefold() not in used)


def product_named(problem: Problem, name: str) -> Product:
    row = product_rows(problem.products).get(name)
    return Product(name, None) if row is None else problem.products[row]


def is_blank(product: Product, problem: Problem) -> bool:
    """Whether the planner has said nothing of it. A plant's only department is given unasked."""
    unasked = problem.departments if len(problem.departments) == 1 else ()
    is_bare = product in (Product(product.name), Product(product.name, None, unasked))
    return is_bare and product.name not in problem.routed_products


def with_product(draft: Draft, name: str, **values: Any) -> Draft:
    """Adds the product if it is new."""
    row = product_rows(draft.problem.products).get(name)
    if row is not None:
        product = draft.problem.products[row]
        return draft if replace(product, **values) == product else draft.with_row("products", row, **values)
    return draft.having(products=(*draft.problem.products, replace(Product(name, None), **values)))


def rename_product(draft: Draft, old: str, new: str) -> Draft:
    def named(name: str) -> str:
        return new if name == old else name

    problem, actuals = draft.problem, draft.problem.actuals
    if actuals:
        actuals = replace(
            actuals,
            made=tuple((named(product), pieces) for product, pieces in actuals.made),
            mounted=tuple((machine, named(product)) for machine, product in actuals.mounted),
            made_today=tuple((named(product), pieces) for product, pieces in actuals.made_today),
        )
    draft = _map_spans(draft, lambda span: replace(span, product=named(span.product)))
    if old in stoppable_dies(problem):
        draft = draft.having(calendar=_renamed(problem.calendar, "where", old, new))
    return draft.having(
        products=_renamed(_renamed(problem.products, "die", old, new), "name", old, new),
        routings=_renamed(problem.routings, "product", old, new),
        changeovers=_with_end_renamed(problem, old, new),
        orders=_renamed(problem.orders, "product", old, new),
        machines=_renamed(problem.machines, "mounted", old, new),
        stock=_renamed(problem.stock, "product", old, new),
        actuals=actuals,
    )


def _with_end_renamed(problem: Problem, old: str, new: str) -> tuple[Changeover, ...]:
    if any(product.family == old for product in problem.products):
        return problem.changeovers  # The lines go on naming the family.
    return _renamed(_renamed(problem.changeovers, "old", old, new), "new", old, new)


def remove_products(draft: Draft, names: Collection[str]) -> Draft:
    """With their routings, and the changeover and calendar lines that nothing is left for."""
    problem = draft.problem
    products = tuple(product for product in problem.products if product.name not in names)
    gone = _changeover_ends(problem.products) - _changeover_ends(products)
    dies_gone = set(stoppable_dies(problem)) - {product.die_name for product in products}
    return draft.having(
        calendar=tuple(entry for entry in problem.calendar if entry.where not in dies_gone),
        products=products,
        routings=tuple(routing for routing in problem.routings if routing.product not in names),
        changeovers=tuple(line for line in problem.changeovers if gone.isdisjoint((line.old, line.new))),
    )


def _changeover_ends(products: Iterable[Product]) -> set[str]:
    return {name for product in products for name in (product.name, product.family) if name}


def _with_place_renamed(draft: Draft, old: str, new: str) -> Draft:
    tables = {table: _renamed(getattr(draft.problem, table), "where", old, new) for table in _BY_PLACE}
    return draft.having(**tables)


def _without_places(draft: Draft, names: Collection[str]) -> Draft:
    rows = {table: getattr(draft.problem, table) for table in _BY_PLACE}
    return draft.having(**{table: [row for row in rows[table] if row.where not in names] for table in rows})


def rename_machine(draft: Draft, old: str, new: str) -> Draft:
    def named(name: str) -> str:
        return new if name == old else name

    problem, actuals = draft.problem, draft.problem.actuals
    if actuals:
        mounted = tuple((named(machine), product) for machine, product in actuals.mounted)
        actuals = replace(
            actuals, mounted=mounted, unfinished=_renamed(actuals.unfinished, "machine", old, new)
        )
    draft = _map_spans(draft, lambda span: replace(span, machine=named(span.machine)))
    return _with_place_renamed(draft, old, new).having(
        machines=_renamed(problem.machines, "name", old, new),
        actuals=actuals,
    )


def _renamed(rows: tuple[Any, ...], field: str, old: str, new: str) -> tuple[Any, ...]:
    return tuple(replace(row, **{field: new}) if getattr(row, field) == old else row for row in rows)


def rename_department(draft: Draft, old: str, new: str) -> Draft:
    """Machines that are numbered after the department take its new name too."""

    def named(name: str) -> str:
        return new if name == old else name

    problem = draft.problem
    draft = _with_place_renamed(draft, old, new).having(
        departments=tuple(map(named, problem.departments)),
        machines=_renamed(problem.machines, "department", old, new),
        products=tuple(
            replace(
                product,
                departments=tuple(map(named, product.departments)),
                department_rates=tuple((named(d), rate) for d, rate in product.department_rates),
            )
            for product in problem.products
        ),
    )
    taken = {machine.name for machine in problem.machines}
    for machine in problem.machines:
        number = machine.name.removeprefix(f"{old}-")
        numbered = machine.department == old and number != machine.name and number.isdigit()
        if numbered and f"{new}-{number}" not in taken:
            draft = rename_machine(draft, machine.name, f"{new}-{number}")
    return draft


def remove_machines(draft: Draft, names: Collection[str]) -> Draft:
    problem, actuals = draft.problem, draft.problem.actuals
    if actuals:
        mounted = tuple((machine, product) for machine, product in actuals.mounted if machine not in names)
        unfinished = tuple(owed for owed in actuals.unfinished if owed.machine not in names)
        actuals = replace(actuals, mounted=mounted, unfinished=unfinished)
    draft = _map_spans(draft, lambda span: None if span.machine in names else span)
    return _without_places(draft, names).having(
        machines=tuple(m for m in problem.machines if m.name not in names),
        actuals=actuals,
    )


def remove_departments(draft: Draft, names: Collection[str]) -> Draft:
    draft = remove_machines(draft, {m.name for m in draft.problem.machines if m.department in names})
    problem = draft.problem
    return _without_places(draft, names).having(
        departments=tuple(name for name in problem.departments if name not in names),
        products=tuple(
            replace(
                product,
                departments=tuple(name for name in product.departments if name not in names),
                department_rates=tuple(
                    (name, rate) for name, rate in product.department_rates if name not in names
                ),
            )
            for product in problem.products
        ),
    )


def set_machine_count(draft: Draft, department: str, wanted: int) -> Draft:
    """Machines come and go at the end of their department."""
    machines = draft.problem.machines
    rows = [row for row, machine in enumerate(machines) if machine.department == department]
    if wanted <= len(rows):
        return remove_machines(draft, {machines[row].name for row in rows[wanted:]})
    taken = {machine.name.casefold() for machine in machines}
    numbered = numbered_machines(department, wanted + len(machines))
    added: list[Machine] = [machine for machine in numbered if machine.name.casefold() not in taken]
    if rows:
        added = [replace(machine, tonnage=machines[rows[-1]].tonnage) for machine in added]
    at = rows[-1] + 1 if rows else len(machines)
    return draft.having(machines=(*machines[:at], *added[: wanted - len(rows)], *machines[at:]))


def set_days(draft: Draft, days: int) -> Draft:
    """Runs and pins end with the horizon."""
    return _map_spans(draft, lambda span: until(span, days)).having(days=days)


def tidied(before: Problem, draft: Draft) -> Draft:
    """With what goes without saying, and without what the edit has left behind and no table would show."""
    draft = _without_unordered(before, draft)
    draft = _without_made_of_unknown(draft)
    return _in_the_only_department(before, draft)


def _in_the_only_department(before: Problem, draft: Draft) -> Draft:
    """With one department there is nothing to choose, so it makes every product that is new to it."""
    problem = draft.problem
    is_placed_otherwise = problem.routings or any(product.tonnage for product in problem.products)
    if len(problem.departments) != 1 or is_placed_otherwise:
        return draft
    old_names = {product.name for product in before.products} if before.departments else set()
    products = tuple(
        product if product.name in old_names else replace(product, departments=problem.departments)
        for product in problem.products
    )
    return draft if products == problem.products else draft.having(products=products)


def _without_made_of_unknown(draft: Draft) -> Draft:
    actuals, known = draft.problem.actuals, {product.name for product in draft.problem.products}
    draft = draft.having(stock=tuple(stock for stock in draft.problem.stock if stock.product in known))
    if not actuals:
        return draft
    made = tuple((product, pieces) for product, pieces in actuals.made if product in known)
    return draft.having(actuals=replace(actuals, made=made))


def _without_unordered(before: Problem, draft: Draft) -> Draft:
    """A product that has lost its last order is no longer planned, and is forgotten if it is blank."""
    dropped = {order.product for order in before.orders} - {order.product for order in draft.problem.orders}
    if not dropped:
        return draft
    yesterday, actuals = draft.problem.today - 1, draft.problem.actuals
    untouched = dropped - {product for product, pieces in (actuals.made if actuals else ()) if pieces}
    untouched -= {stock.product for stock in draft.problem.stock}
    draft = _map_spans(draft, lambda span: until(span, yesterday) if span.product in dropped else span)
    problem = draft.problem
    forgotten = {
        product.name
        for product in problem.products
        if product.name in untouched and (_is_only_a_rate(product) or is_blank(product, problem))
    }
    draft = remove_products(draft, forgotten - problem.routed_products)
    return draft.having(pins=tuple(pin for pin in problem.pins if pin.product not in dropped))


def _is_only_a_rate(product: Product) -> bool:
    return product == Product(product.name, product.rate, (), product.dies, product.department_rates)


def until(span: _Span, day: int) -> _Span | None:
    if span.last_day <= day:
        return span
    return replace(span, last_day=day, to_minute=DAY_MINUTES) if span.first_day <= day else None


def _map_spans(draft: Draft, change: Callable[[Any], Any]) -> Draft:
    """Changes pins and runs alike; None drops one."""
    pins = tuple(filter(None, map(change, draft.problem.pins)))
    return Draft(replace(draft.problem, pins=pins), Plan(tuple(filter(None, map(change, draft.plan.runs)))))
