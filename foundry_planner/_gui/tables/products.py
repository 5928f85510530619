"""The products: what is known of each, which departments can make it, and how fast."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from foundry_planner._gui.document import Selection
from foundry_planner._gui.tables import edits
from foundry_planner._gui.tables.declared import DeclaredTable, declared_column
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import RATE, Kind, Mark, refuse_if_taken
from foundry_planner._gui.tables.orders import product_names
from foundry_planner._gui.tables.table import Table, TableColumn, field_column
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model.faults import Place
from foundry_planner._model.inputs.tables import PRODUCTS, STOCK
from foundry_planner._model.making import is_placed
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import Problem, Product, Stock
from foundry_planner._model.result import Result
from foundry_planner._model.stock import with_corrected_stock
from foundry_planner._text import Names, tr


class _Products(Table):
    """This is a table with a row for each product."""

    source = "products"
    by_name = True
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
        return edits.remove_products(draft, {problem.products[row].name for row in rows})

    def locate(self, problem: Problem, place: Place) -> list[tuple[int, str | None]]:
        return super().locate(problem, place) if place.field in self.fields else []

    def selection_of(self, problem: Problem, row: int) -> Selection:
        return Selection(product=problem.products[row].name)

    def row_of(self, problem: Problem, selection: Selection) -> int | None:
        names = product_names(problem)
        return names.index(selection.product) if selection.product in names else None


class Products(_Products, DeclaredTable):
    """This is the part master."""

    fields = tuple(PRODUCTS.fields)
    always = ("name", "rate", "dies", "cycle", "cavities")
    always_by_hour = ("die", "family", "changeover_hours")

    def __init__(self) -> None:
        super().__init__(PRODUCTS)
        self.add_label = tr("Add product")
        self.about = tr("Give each product a Rate or a Cycle. Everything else is optional.")

    def every_column(self) -> list[TableColumn]:
        columns = {column.field: column for column in super().every_column()}
        columns["name"] = _name_column()
        columns["dies"] = replace(columns["dies"], retype=_retype_dies)
        return [*columns.values(), _stock_column()]

    def fields_in_use(self, problem: Problem) -> set[str]:
        has_stock = any(stock.opening for stock in problem.stock)
        return super().fields_in_use(problem) | ({"opening"} if has_stock else set())

    def is_needed(self, problem: Problem) -> bool:
        has_details = any(field.since > 1 for field in PRODUCTS.fields_in_use(problem))
        return problem.by_hour or has_details or bool(problem.routings)


def _retype_dies(draft: Draft, row: int, dies: int | None) -> Draft:
    """Products that share a die agree on its copies."""
    products, die = draft.problem.products, draft.problem.products[row].die_name
    return draft.having(products=[replace(p, dies=dies) if p.die_name == die else p for p in products])


def _stock_column() -> TableColumn:
    def stock_of(problem: Problem, row: int) -> Stock:
        name = problem.products[row].name
        return next((stock for stock in problem.stock if stock.product == name), Stock(name))

    def put(draft: Draft, row: int, pieces: float) -> Draft:
        stock = replace(stock_of(draft.problem, row), opening=pieces)
        return Draft(with_corrected_stock(draft.problem, stock), draft.plan)

    column = declared_column(STOCK, STOCK.fields["opening"])
    return replace(column, get=lambda problem, row: stock_of(problem, row).opening or None, put=put)


class _ByDepartment(_Products):
    """This is a table with a column for each department. Routings and tonnage may do its job instead."""

    by_department = True

    def is_needed(self, problem: Problem) -> bool:
        is_used = any(product.departments or product.department_rates for product in problem.products)
        return is_used or not any(is_placed(problem, product) for product in problem.products)


class Specialization(_ByDepartment):
    """A tick says that the department can make the product."""

    fields = (None, "name", "departments")
    ticks = True

    def __init__(self) -> None:
        self.title, self.add_label = tr("Specialization"), tr("Add product")
        self.about = tr("Tick each department that can make the product. Space ticks all selected cells.")

    def columns(self, result: Result) -> Sequence[TableColumn]:
        return [_name_column(), *map(can_make_column, result.problem.departments)]


class Rates(_ByDepartment):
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
