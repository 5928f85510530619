"""Finished pieces by product: what the month opened with, what has been delivered, and what is in hand."""

from collections.abc import Sequence
from dataclasses import replace

from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import PIECES, Kind
from foundry_planner._gui.tables.products import Products
from foundry_planner._gui.tables.table import Table, TableColumn
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import Problem, Stock
from foundry_planner._model.result import Result
from foundry_planner._model.stock import in_hand, made_so_far, with_corrected_stock
from foundry_planner._text import tr


class StockTable(Table):
    """It has a row for each product: first those of `Problem.stock`, and then any other."""

    source = "stock"
    by_name = True

    def __init__(self) -> None:
        self.title = tr("Stock and deliveries")
        self.about = tr(
            "Pieces in hand serve the open orders before any more are made. If an order was taken as "
            "delivered but was cancelled, take its pieces off the deliveries."
        )

    def keys(self, problem: Problem) -> Sequence[str]:
        names = [*(stock.product for stock in problem.stock), *(product.name for product in problem.products)]
        return list(dict.fromkeys(names))

    def is_needed(self, problem: Problem) -> bool:
        """Opening stock alone is shown among the products, if those are."""
        has_deliveries = any(stock.delivered for stock in problem.stock)
        return has_deliveries or (bool(problem.stock) and not Products().is_needed(problem))

    def columns(self, result: Result) -> Sequence[TableColumn]:
        names, made, left = self.keys(result.problem), made_so_far(result.problem), in_hand(result.problem)

        def stock_in(problem: Problem, row: int) -> Stock:
            return next((stock for stock in problem.stock if stock.product == names[row]), Stock(names[row]))

        def put_opening(draft: Draft, row: int, pieces: float) -> Draft:
            stock = replace(stock_in(draft.problem, row), opening=pieces)
            return Draft(with_corrected_stock(draft.problem, stock), draft.plan)

        def put_delivered(draft: Draft, row: int, pieces: float) -> Draft:
            stock = replace(stock_in(draft.problem, row), delivered=pieces)
            return Draft(with_corrected_stock(draft.problem, stock), draft.plan)

        return [
            TableColumn("product", tr("Product"), Kind(), lambda _, row: names[row], colour=product_colour),
            TableColumn(
                "opening",
                tr("Opening stock"),
                PIECES,
                lambda problem, row: stock_in(problem, row).opening,
                put_opening,
            ),
            TableColumn("made", tr("Made so far"), PIECES, lambda _, row: made.get(names[row], 0.0)),
            TableColumn(
                "delivered",
                tr("Delivered so far"),
                PIECES,
                lambda problem, row: stock_in(problem, row).delivered,
                put_delivered,
            ),
            TableColumn("in_hand", tr("In hand"), PIECES, lambda _, row: left.get(names[row], 0.0)),
        ]
