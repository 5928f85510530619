"""The list's products as a table, in which the planner says how each is made."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import PIECES, RATE, Kind, Mark, Number
from foundry_planner._gui.tables.machines import DEPARTMENT
from foundry_planner._gui.tables.products import can_make_column
from foundry_planner._gui.tables.table import Table, TableColumn, Tone, field_column
from foundry_planner._gui.tables.typed import Among
from foundry_planner._model.first_month import FIRST_DEPARTMENT
from foundry_planner._model.making import (
    is_placed,
    lacks_rate,
)
from foundry_planner._model.names import name_key, nearest_name, tidy
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import Problem, Product
from foundry_planner._model.result import Result
from foundry_planner._text import tr

_MOST_COMPARED = 30
"""Looking for a like name is slow, and past this many parts the cause is not a slip of the finger."""


def lacks_department(product: Product, problem: Problem) -> bool:
    """A plant's only department makes everything."""
    return not is_placed(problem, product) and len(problem.departments) != 1


def undescribed(problem: Problem) -> tuple[str, ...]:
    left_out = set(problem.not_made_here)
    return tuple(
        product.name
        for product in problem.products
        if product.name not in left_out
        and (lacks_rate(problem, product) or lacks_department(product, problem))
    )


class Parts(Table):
    """Its rows are the products of a draft that holds only those that are asked about."""

    by_name = ticks = passes_over_other_names = True

    def __init__(self, listed: Problem, asked: Sequence[str]) -> None:
        """`listed` is the month as it was read, with the list's orders."""
        self.title = tr("Products")
        self.about = tr(
            "Type the rates, or paste them. A pasted parts list with headings is matched by product name. "
            "Ctrl+D fills down, and Space ticks all selected cells."
        )
        self._is_new_plant = not listed.machines
        self._lines = Counter(order.product for order in listed.orders)
        self._pieces = dict.fromkeys(self._lines, 0.0)
        for order in listed.orders:
            self._pieces[order.product] += order.quantity
        spare = [product.name for product in listed.products if product.name not in self._lines]
        compared = asked if len(asked) <= _MOST_COMPARED else ()
        self._like = {name: nearest_name(name, spare) for name in compared}

    def keys(self, problem: Problem) -> Sequence[str]:
        return [product.name for product in problem.products]

    def columns(self, result: Result) -> Sequence[TableColumn]:
        shown = result.problem
        left_out = set(shown.not_made_here)

        def faint(row: int) -> Tone | None:
            return "faint" if _name(shown, row) in left_out else None

        def note(problem: Problem, row: int) -> str | None:
            return None if _name(problem, row) in left_out else self._note(problem, row)

        rate_hint, dies_hint = (
            tr("Pieces a shift on one machine."),
            tr("The most machines that can hold the product on one day. Empty for no limit."),
        )
        dies = Number(whole=True, optional=True, width=6)
        departments = shown.departments if len(shown.departments) > 1 else ()
        return [
            TableColumn("name", tr("Product"), Kind(), _name, tone=faint, colour=product_colour),
            field_column(
                "products", "rate", tr("Pieces a shift"), RATE, rate_hint, tone=faint, read_as="rate"
            ),
            *map(can_make_column, departments),
            field_column("products", "dies", tr("Dies"), dies, dies_hint, tone=faint, read_as="dies"),
            TableColumn(
                "not_made_here",
                tr("Not made here"),
                Mark(width=6),
                lambda problem, row: _name(problem, row) in problem.not_made_here,
                _put_not_made_here,
                tr("Its lines are left out of this list and of later ones."),
            ),
            TableColumn("lines", tr("Orders"), Number(width=6), lambda p, row: self._lines[_name(p, row)]),
            TableColumn("pieces", tr("Pieces"), PIECES, lambda p, row: self._pieces.get(_name(p, row))),
            TableColumn("note", tr("Still needed"), Kind(), note),
        ]

    def pasted_columns(self) -> Sequence[TableColumn]:
        def departments(problem: Problem, row: int) -> frozenset[str]:
            return frozenset(problem.products[row].departments)

        kind = _DepartmentNames(optional=True, may_be_new=self._is_new_plant)
        return [
            TableColumn(
                "departments", tr("Departments"), kind, departments, _put_departments, read_as="department"
            )
        ]

    def _note(self, problem: Problem, row: int) -> str | None:
        product = problem.products[row]
        needs = {
            (True, True): tr("Rate and departments"),
            (True, False): tr("Rate"),
            (False, True): tr("Departments"),
        }.get((lacks_rate(problem, product), lacks_department(product, problem)))
        like = self._like.get(product.name)
        if needs and like:
            return tr("{needs}. The plant knows a like name: “{name}”.", needs=needs, name=like)
        return needs


@dataclass(frozen=True, kw_only=True)
class _DepartmentNames(Kind):
    """Names with commas between them. A plant that is being set up takes any, and another only its own."""

    may_be_new: bool

    def _read(self, text: str, problem: Problem, among: Among) -> Any:
        known = {name_key(name): name for name in problem.departments}
        parts = [text] if name_key(text) in known else filter(tidy, re.split("[,;]", text))
        if self.may_be_new:
            return frozenset(known.get(name_key(part), tidy(part)) for part in parts)
        return frozenset(DEPARTMENT.parse(part, problem) for part in parts)


def _name(problem: Problem, row: int) -> str:
    return problem.products[row].name


def _put_not_made_here(draft: Draft, row: int, is_left_out: bool) -> Draft:
    name = _name(draft.problem, row)
    others = tuple(other for other in draft.problem.not_made_here if other != name)
    return draft.having(not_made_here=(*others, name) if is_left_out else others)


def _put_departments(draft: Draft, row: int, names: frozenset[str]) -> Draft:
    """New departments have no machines yet, so that the planner is asked for them."""
    problem = draft.problem
    departments = problem.departments
    if new := sorted(names - set(departments)):
        is_stand_in = departments == (FIRST_DEPARTMENT,) and not problem.machines
        is_used = FIRST_DEPARTMENT in names or any(product.departments for product in problem.products)
        departments = (*new,) if is_stand_in and not is_used else (*departments, *new)
    able = tuple(name for name in departments if name in names)
    return draft.having(departments=departments).with_row("products", row, departments=able)
