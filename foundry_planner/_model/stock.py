"""Finished pieces: what a product has in hand this morning, and how deliveries and counts change that."""

from collections.abc import Mapping
from dataclasses import replace

from foundry_planner._model.problem import Problem, Stock


def made_so_far(problem: Problem) -> dict[str, float]:
    """Pieces made from day 1 up to last night, by product."""
    return dict(problem.actuals.made) if problem.actuals else {}


def in_hand(problem: Problem) -> dict[str, float]:
    """The pieces that can serve the open orders this morning, by product. Never negative."""
    pieces = made_so_far(problem)
    for stock in problem.stock:
        supply = stock.opening + pieces.get(stock.product, 0.0) + stock.unaccounted
        pieces[stock.product] = max(0.0, supply - stock.delivered)
    return pieces


def after_deliveries(problem: Problem, delivered: Mapping[str, float]) -> Problem:
    """With those pieces of each product gone to customers."""
    stocks = {stock.product: stock for stock in problem.stock}
    made = made_so_far(problem)
    for product, pieces in delivered.items():
        stock = stocks.get(product, Stock(product))
        stocks[product] = _balanced(
            replace(stock, delivered=stock.delivered + pieces), made.get(product, 0.0)
        )
    return replace(problem, stock=tuple(stocks.values()))


def after_recount(problem: Problem, expected: Mapping[str, float]) -> Problem:
    """Settles the stock once the planner has corrected the pieces made, which were `expected`.

    Pieces that turn up explain earlier deliveries first. They have left already, and must not be
    promised to another order.
    """
    made = made_so_far(problem)
    stocks = []
    for stock in problem.stock:
        counted = made.get(stock.product, 0.0)
        turned_up = max(0.0, counted - expected.get(stock.product, 0.0))
        explained = replace(stock, unaccounted=max(0.0, stock.unaccounted - turned_up))
        stocks.append(_balanced(explained, counted))
    return replace(problem, stock=tuple(stocks))


def with_corrected_stock(problem: Problem, corrected: Stock) -> Problem:
    """With the planner's own opening stock or deliveries for a product.

    As in `after_recount`, pieces that the correction frees explain earlier deliveries first.
    """
    stocks = {stock.product: stock for stock in problem.stock}
    old = stocks.get(corrected.product, Stock(corrected.product))
    freed = max(0.0, (corrected.opening - corrected.delivered) - (old.opening - old.delivered))
    explained = replace(corrected, unaccounted=max(0.0, old.unaccounted - freed))
    stocks[corrected.product] = _balanced(explained, made_so_far(problem).get(corrected.product, 0.0))
    return replace(problem, stock=tuple(stock for stock in stocks.values() if stock != Stock(stock.product)))


def _balanced(stock: Stock, made: float) -> Stock:
    """What was delivered beyond all that there was came from elsewhere, and is no debt on later output."""
    beyond_supply = round(stock.delivered - stock.opening - made, 6)
    return replace(stock, unaccounted=max(stock.unaccounted, beyond_supply))
