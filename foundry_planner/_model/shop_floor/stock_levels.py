"""Each product's stock from day to day, against its deliveries."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.day_series import DaySeries
from foundry_planner._model.shop_floor.listing import Holds, ListColumn, Listing
from foundry_planner._model.shop_floor.weekly_load import weeks_of
from foundry_planner._model.shop_floor.work_lists import whole_plan
from foundry_planner._model.stock import in_hand
from foundry_planner._text import Message, Names, tr

ABOUT_STOCK = Message(
    "Stock is counted at the end of a day, after the orders due on it have left. Below 0, pieces are owed."
)


@dataclass(frozen=True, eq=False)
class StockLevels:
    """This is one product's stock from today on. An order that was due earlier counts as due today."""

    product: str
    days: range
    in_hand: float
    due: NDArray[np.float64]
    """[day]"""
    stock: NDArray[np.float64]
    """[day]; at its end, after that day's deliveries."""
    orders: list[Fulfilment]
    week_ends: list[int]

    @property
    def made(self) -> float:
        return float(self.stock[-1] + self.due.sum() - self.in_hand)

    @property
    def short_days(self) -> list[int]:
        return [self.days[at] for at in np.flatnonzero(self.stock < 0)]

    @property
    def series(self) -> DaySeries:
        return DaySeries(
            title=self.product,
            days=self.days,
            bars=self.due.tolist(),
            bars_name=tr("Pieces due"),
            line=self.stock.tolist(),
            line_name=tr("In stock"),
            bad_days=self.short_days,
            bad_name=tr("Pieces are owed"),
            product=self.product,
        )


@dataclass(frozen=True, slots=True)
class StockLine:
    """This is a day on which some of a product is due, or the end of a week in which some is made."""

    product: str
    day: int
    before: float
    """The stock on the product's line before this one, or else this morning."""
    made: float
    due: float
    stock: float
    orders: tuple[Fulfilment, ...]


def stock_levels(result: Result) -> list[StockLevels]:
    """For each product that is due, made or in hand."""
    problem, detail = result.problem, detail_of(result.evaluation)
    days, held = whole_plan(problem).days, in_hand(problem)
    orders = defaultdict(list)
    for order in result.evaluation.orders:
        if order.quantity:
            orders[order.product].append(order)
    supplies = dict(
        zip(detail.products, (detail.made - detail.taken[:, None])[:, days[0] - 1 :], strict=True)
    )
    found, week_ends = [], [week[-1] for week in weeks_of(problem, days)]
    for product in dict.fromkeys([*(product.name for product in problem.products), *supplies]):
        supply = supplies.get(product, np.full(len(days), held.get(product, 0.0)))
        due = np.zeros(len(days))
        for order in orders[product]:
            due[max(0, order.due - days[0])] += order.quantity
        stock = supply - due.cumsum()
        stock[np.abs(stock) <= TOLERANCE] = 0.0
        if due.any() or stock.any():
            found.append(
                StockLevels(product, days, held.get(product, 0.0), due, stock, orders[product], week_ends)
            )
    return found


def stock_summary(levels: list[StockLevels]) -> Listing[StockLevels]:
    """A line for each product."""
    columns: tuple[ListColumn[StockLevels], ...] = (
        ListColumn("product", Message("Product"), Holds.TEXT, lambda of: of.product),
        ListColumn("in_hand", Message("In hand"), Holds.WHOLE, lambda of: of.in_hand),
        ListColumn("made", Message("To be made"), Holds.WHOLE, lambda of: of.made),
        ListColumn("due", Message("Pieces due"), Holds.WHOLE, lambda of: float(of.due.sum())),
        ListColumn("peak", Message("Peak stock"), Holds.WHOLE, lambda of: max(0.0, float(of.stock.max()))),
        ListColumn("left", Message("Left at the end"), Holds.WHOLE, lambda of: _as_counted(of.stock[-1])),
        ListColumn("short", Message("First short"), Holds.DAY, lambda of: min(of.short_days, default=None)),
    )
    listing = Listing(columns, levels, is_flagged=lambda of: bool(of.short_days))
    return listing if any(map(listing.is_flagged, levels)) else listing.without("short")


def deliveries(levels: Iterable[StockLevels]) -> Listing[StockLine]:
    """By product and day."""
    columns: tuple[ListColumn[StockLine], ...] = (
        ListColumn("product", Message("Product"), Holds.TEXT, lambda line: line.product),
        ListColumn("day", Message("Day"), Holds.DAY, lambda line: line.day),
        ListColumn("before", Message("Brought forward"), Holds.WHOLE, lambda line: _as_counted(line.before)),
        ListColumn("made", Message("Made since"), Holds.WHOLE, lambda line: line.made),
        ListColumn("due", Message("Pieces due"), Holds.WHOLE, lambda line: line.due),
        ListColumn("stock", Message("Left in stock"), Holds.WHOLE, lambda line: _as_counted(line.stock)),
        ListColumn("orders", Message("For orders"), Holds.TEXT, _orders),
    )
    lines = [line for of in levels for line in _deliveries_of(of)]
    return Listing(columns, lines, is_flagged=lambda line: line.stock < 0)


def _deliveries_of(levels: StockLevels) -> Iterator[StockLine]:
    orders = defaultdict(list)
    for order in levels.orders:
        orders[max(order.due, levels.days[0])].append(order)
    before = levels.in_hand
    for day in sorted({*orders, *levels.week_ends}):
        at = day - levels.days[0]
        due, stock = float(levels.due[at]), float(levels.stock[at])
        made = max(0.0, round(stock + due - before, 6))
        if due or made or (not orders and day == levels.days[-1]):
            yield StockLine(levels.product, day, before, made, due, stock, tuple(orders.get(day, ())))
        before = stock


def _as_counted(stock: float) -> float:
    """A part of a piece that is owed is a piece owed, and must not read as 0."""
    return float(stock if stock >= 0 else np.floor(round(stock, 6)))


def _orders(line: StockLine) -> str | None:
    return str(Names(tuple(order.title for order in line.orders))) or None
