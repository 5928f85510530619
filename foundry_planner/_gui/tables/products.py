"""Products by department: which can make what, and how fast."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from foundry_planner._gui.document import Selection
from foundry_planner._gui.tables import edits
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import RATE, Kind, Mark, refuse_if_taken
from foundry_planner._gui.tables.orders import product_names
from foundry_planner._gui.tables.table import Table, TableColumn, field_column
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model.faults import Place
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import Problem, Product
from foundry_planner._model.result import Result
from foundry_planner._text import Names, tr


class _Products(Table):
    """A table with a row for each product and a column for each department."""

    source = "products"
    by_name = by_department = True
    fields: tuple[str | None, ...]
    """Those of a product that are edited here."""

    def keys(self, problem: Problem) -> Sequence[str]:
        return product_names(problem)

    def add(self, draft: Draft) -> Draft:
        products = draft.problem.products
        name = edits.free_name(
            lambda n: tr("Product {number}", number=str(n)), product_names(draft.problem), len(products) + 1
        )
        return draft.having(products=(*products, Product(name, None)))

    def delete(self, draft: Draft, rows: Collection[int]) -> Draft:
        problem = draft.problem
        ordered = {order.product for order in problem.orders}
        if needed := tuple(name for row in rows if (name := problem.products[row].name) in ordered):
            raise Refusal(tr("There are orders for {products}. Delete those first.", products=Names(needed)))
        return draft.having(products=edits.without(problem.products, rows))

    def locate(self, problem: Problem, place: Place) -> list[tuple[int, str | None]]:
        return super().locate(problem, place) if place.field in self.fields else []

    def selection_of(self, problem: Problem, row: int) -> Selection:
        return Selection(product=problem.products[row].name)

    def row_of(self, problem: Problem, selection: Selection) -> int | None:
        names = product_names(problem)
        return names.index(selection.product) if selection.product in names else None


class Specialization(_Products):
    """A tick says that the department can make the product."""

    fields = (None, "name", "departments")
    ticks = True

    def __init__(self) -> None:
        self.title, self.add_label = tr("Specialization"), tr("Add product")
        self.about = tr("Tick each department that can make the product. Space ticks all selected cells.")

    def columns(self, result: Result) -> Sequence[TableColumn]:
        return [_name_column(), *map(can_make_column, result.problem.departments)]


class Rates(_Products):
    """Each product has a usual rate, and may have another in any department."""

    fields = ("rate", "department_rates")

    def __init__(self) -> None:
        self.title, self.add_label = tr("Rates"), tr("Add product")
        self.about = tr(
            "Pieces a shift. An empty cell means the usual rate; in a shaded one the department cannot "
            "make the product."
        )

    def columns(self, result: Result) -> Sequence[TableColumn]:
        usual = field_column("products", "rate", tr("Usual rate"), RATE, read_as="rate")
        return [_name_column(), usual, *(_rate_column(result.problem, d) for d in result.problem.departments)]


def _name_column() -> TableColumn:
    def rename(draft: Draft, row: int, name: str) -> Draft:
        old = draft.problem.products[row].name
        refuse_if_taken(name, old, product_names(draft.problem))
        return edits.rename_product(draft, old, name) if name != old else draft

    column = field_column("products", "name", tr("Product"), Kind(), colour=product_colour, read_as="product")
    return replace(
        column, put=rename, hint=tr("A new name is taken up by the orders, the pins and the plan.")
    )


def can_make_column(department: str) -> TableColumn:
    def get(problem: Problem, row: int) -> bool:
        return department in problem.products[row].departments

    def put(draft: Draft, row: int, can: bool) -> Draft:
        if can == get(draft.problem, row):
            return draft
        able = set(draft.problem.products[row].departments) ^ {department}
        departments = tuple(name for name in draft.problem.departments if name in able)
        return draft.with_row("products", row, departments=departments)

    return TableColumn(f"can:{department}", department, Mark(width=6), get, put)


def _rate_column(shown: Problem, department: str) -> TableColumn:
    def get(problem: Problem, row: int) -> float | None:
        return dict(problem.products[row].department_rates).get(department)

    def put(draft: Draft, row: int, rate: float | None) -> Draft:
        if rate == get(draft.problem, row):
            return draft
        rates = {**dict(draft.problem.products[row].department_rates), department: rate}
        ordered = tuple((name, rates[name]) for name in draft.problem.departments if rates.get(name))
        return draft.with_row("products", row, department_rates=ordered)

    return TableColumn(
        f"rate:{department}",
        department,
        RATE,
        get,
        put,
        tone=lambda row: None if department in shown.products[row].departments else "faint",
    )
