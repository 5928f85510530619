"""The order book, with how each order fares."""

from collections.abc import Collection, Sequence
from typing import Any

from foundry_planner._gui.checks import is_planned
from foundry_planner._gui.document import Selection
from foundry_planner._gui.tables import edits
from foundry_planner._gui.tables.declared import declared_column
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import PIECES, RATE, Choice, DayOfMonth, Figure, Kind, Number
from foundry_planner._gui.tables.lookup import order_rows
from foundry_planner._gui.tables.table import Table, TableColumn, Tone, field_column
from foundry_planner._model.faults import Place
from foundry_planner._model.inputs.tables import ORDERS
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import Order, Problem, Product, day_of
from foundry_planner._model.result import Result
from foundry_planner._model.whole_pieces import whole_made, whole_missing
from foundry_planner._text import tr


def product_names(problem: Problem) -> list[str]:
    return [product.name for product in problem.products]


class Orders(Table):
    """One row an order. Rate and dies belong to its product, and are shared with its other orders."""

    source = "orders"

    def __init__(self) -> None:
        self.title, self.add_label = tr("Orders"), tr("Add order")
        self.about = tr("Type over a cell to change it, or paste rows from Excel, with or without headings.")

    def keys(self, problem: Problem) -> Sequence[str]:
        return [order.name for order in problem.orders]

    def columns(self, result: Result) -> Sequence[TableColumn]:
        columns = self.given_columns()
        for column in self.optional_columns():
            is_used = any(getattr(order, column.field) for order in result.problem.orders)
            if is_used or column.field in self.asked_for:
                columns.append(column)
        if is_planned(result):
            columns += _fulfilment_columns(result)
        return columns

    def optional_columns(self) -> Sequence[TableColumn]:
        return [declared_column(ORDERS, field) for field in ORDERS.fields.values() if field.since > 1]

    def given_columns(self) -> list[TableColumn]:
        return [
            TableColumn(
                "name",
                tr("Order"),
                Kind(),
                lambda problem, row: problem.orders[row].name,
                _put_name,
                read_as="order",
            ),
            TableColumn(
                "product",
                tr("Product"),
                Choice(product_names, optional=True),
                lambda problem, row: problem.orders[row].product,
                _put_product,
                tr("Orders for one product share its runs. Left empty, it is the order's name."),
                retype=_retype_product,
                colour=product_colour,
                read_as="product",
            ),
            field_column(
                "orders", "quantity", tr("Quantity"), Number(pieces=True), tr("Pieces."), read_as="quantity"
            ),
            field_column(
                "orders",
                "due",
                tr("Due"),
                DayOfMonth(),
                tr("A day's number or, given a start date, a date."),
                read_as="due",
            ),
            of_product("rate", tr("Rate"), RATE, tr("Pieces a shift, for all orders of the product.")),
            of_product(
                "dies",
                tr("Dies"),
                Number(whole=True, optional=True),
                tr("The most machines that can hold the product on one day. Empty for no limit."),
            ),
            field_column(
                "orders",
                "priority",
                tr("Priority"),
                Number(blank=1.0),
                tr("When not everything fits, a late order counts this many times. Usually 1."),
            ),
        ]

    def add(self, draft: Draft) -> Draft:
        """Quantity and rate have no sensible default, so they stay marked until they are given."""
        problem = draft.problem
        taken = [*self.keys(problem), *product_names(problem)]
        name = edits.free_name(lambda n: tr("Order {number}", number=str(n)), taken, len(problem.orders) + 1)
        return draft.having(
            orders=(*problem.orders, Order(name, name, 0, problem.days)),
            products=(*problem.products, Product(name, None)),
        )

    def delete(self, draft: Draft, rows: Collection[int]) -> Draft:
        return draft.having(orders=edits.without(draft.problem.orders, rows))

    def locate(self, problem: Problem, place: Place) -> list[tuple[int, str | None]]:
        if place.table != "products" or place.row is None or place.field == "department_rates":
            return super().locate(problem, place)
        name = problem.products[place.row].name
        field = place.field if place.field in self.product_fields() else "product"
        return [(row, field) for row in order_rows(problem.orders).get(name, ())]

    def product_fields(self) -> tuple[str, ...]:
        return ("rate", "dies")

    def selection_of(self, problem: Problem, row: int) -> Selection:
        return Selection(product=problem.orders[row].product, order=problem.orders[row].name)

    def row_of(self, problem: Problem, selection: Selection) -> int | None:
        for row, order in enumerate(problem.orders):
            if order.name == selection.order or (not selection.order and order.product == selection.product):
                return row
        return None


def of_product(field: str, heading: str, kind: Kind, hint: str) -> TableColumn:
    """A value that the order shares with the others of its product."""

    def get(problem: Problem, row: int) -> Any:
        return getattr(edits.product_named(problem, problem.orders[row].product), field)

    def put(draft: Draft, row: int, value: Any) -> Draft:
        return edits.with_product(draft, draft.problem.orders[row].product, **{field: value})

    return TableColumn(field, heading, kind, get, put, hint, read_as=field)


def _put_name(draft: Draft, row: int, name: str) -> Draft:
    """A product that is still blank and named after its order goes on being so."""
    order = draft.problem.orders[row]
    draft = draft.with_row("orders", row, name=name)
    if order.product == order.name and _is_only_order_of_blank_product(draft.problem, row):
        return _put_product(draft, row, None)
    return draft


def _put_product(draft: Draft, row: int, name: str | None) -> Draft:
    problem, order = draft.problem, draft.problem.orders[row]
    name = name or str(Choice(product_names).parse(order.name, problem))
    if name == order.product:
        return edits.with_product(draft, name)
    if _is_only_order_of_blank_product(problem, row):
        draft = draft.having(products=tuple(p for p in problem.products if p.name != order.product))
    return edits.with_product(draft.with_row("orders", row, product=name), name)


def _retype_product(draft: Draft, row: int, name: str | None) -> Draft:
    """A new name over a product's only order renames the product, which keeps its rates and runs."""
    problem = draft.problem
    if name and name not in product_names(problem) and _is_only_order(problem, row):
        return edits.rename_product(draft, problem.orders[row].product, name)
    return _put_product(draft, row, name)


def _is_only_order(problem: Problem, row: int) -> bool:
    return len(order_rows(problem.orders)[problem.orders[row].product]) == 1


def _is_only_order_of_blank_product(problem: Problem, row: int) -> bool:
    product = edits.product_named(problem, problem.orders[row].product)
    has_stock = any(stock.product == product.name for stock in problem.stock)
    return edits.is_blank(product, problem) and not has_stock and _is_only_order(problem, row)


def _fulfilment_columns(result: Result) -> list[TableColumn]:
    orders = result.evaluation.orders

    def why(problem: Problem, row: int) -> str | None:
        order, fares = problem.orders[row], orders[row]
        if fares.missing:
            return str(result.reason_for(order.name) or "")
        if fares.due > order.due:
            return tr("Already overdue; planned as due on {day}.", day=day_of(problem, fares.due))
        if fares.quantity < order.quantity:
            return tr("Due after the last day; {n} [piece is|pieces are] planned now.", n=fares.quantity)
        return None

    def made(problem: Problem, row: int) -> float:
        return whole_made(orders[row].quantity, orders[row].missing)

    def missing(problem: Problem, row: int) -> int | None:
        return whole_missing(orders[row].missing) or None

    def late(row: int) -> Tone | None:
        return "late" if orders[row].missing else None

    return [
        TableColumn("made", tr("Made by due day"), PIECES, made),
        TableColumn(
            "complete", tr("Complete on"), DayOfMonth(), lambda _, row: orders[row].day_complete, tone=late
        ),
        TableColumn(
            "missing",
            tr("Missing"),
            PIECES,
            missing,
            tone=late,
        ),
        TableColumn("slack", tr("Slack, days"), Figure(), lambda _, row: orders[row].slack),
        TableColumn("outcome", tr("Outcome"), Kind(), lambda _, row: str(orders[row].standing), tone=late),
        TableColumn("why", tr("Why"), Kind(), why),
    ]
