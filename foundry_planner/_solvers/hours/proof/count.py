"""A bound in a few milliseconds, from the first time that each product is mounted.

Every product that must be made is mounted a first time, after a product that was mounted earlier or at the
beginning of a machine's plan. Those links form a tree, so no plan's changeovers undercut the cheapest tree.
"""

from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.hours.shop import Bools, Floats, Shop


@lru_cache(maxsize=2)
def quick_bound(shop: Shop) -> float:
    """On the objective of what lies ahead: changeover hours, or cost."""
    if shop.by_cost:
        return _least_sum(shop, shop.changeover_cost) + _least_cost_of_pieces(shop)
    return least_changeover_hours(shop)


def least_changeover_hours(shop: Shop) -> float:
    return _least_sum(shop, shop.changeover_minutes) / 60


def most_changeover_hours(shop: Shop) -> float:
    """What is left of the machines' time after every product's pieces, or its least run if that is longer."""
    needed = np.flatnonzero(must_run(shop) & shop.pace.any(axis=0))
    pace = shop.pace[:, needed]
    pieces = np.maximum(shop.need[needed, -1] - TOLERANCE, 0.0) * ~shop.may_be_late[needed]
    is_changed_to = shop.mounted[:, None] != needed
    least_run = np.where(pace > 0, shop.least_run[:, needed] * is_changed_to, np.inf)
    minutes = np.maximum(pieces / pace.max(axis=0, initial=0.0), least_run.min(axis=0, initial=np.inf))
    return float(shop.open_minutes.sum() - minutes.sum()) / 60


def _least_sum(shop: Shop, table: NDArray[Any]) -> float:
    """Over a complete plan's changeovers, of their minutes or their costs."""
    needed = must_run(shop) & shop.pace.any(axis=0)
    return _cheapest_forest(_prices(shop, table).tobytes(), (*needed.tolist(), True), len(shop.machines))


@lru_cache(maxsize=2)
def _cheapest_forest(packed_prices: bytes, kept: tuple[bool, ...], machines: int) -> float:
    """Remembered by the prices themselves, which most edits of the data leave as they were."""
    prices = with_detours(np.frombuffer(packed_prices).reshape(len(kept), -1), np.array(kept))
    best = _cheapest_tree(prices)
    # A machine begins only once. So each beginning may be charged a toll, if one a machine is paid back.
    for toll in _tolls(prices):
        tolled = prices.copy()
        tolled[-1] += toll
        bound = _cheapest_tree(tolled) - toll * machines
        if bound < best:
            break
        best = bound
    return best


def must_run(shop: Shop) -> Bools:
    """[product]; every complete plan has a run of it."""
    needed: Bools = (shop.need[:, -1] > TOLERANCE) & ~shop.may_be_late
    for pin in shop.pins:
        needed[pin.product] |= bool(shop.clock.open_between(pin.machine, pin.start, pin.end))
    return needed


def _prices(shop: Shop, table: NDArray[Any]) -> Floats:
    """[from, to], on the machine where it is least. The last index is the beginning of a machine's plan."""
    beginning = len(shop.products)
    prices = np.full((beginning + 1, beginning + 1), np.inf)
    seen = set()
    for machine, kind in enumerate(shop.changeover_class.tolist()):
        able = np.flatnonzero(shop.pace[machine])
        first = table[kind, shop.mounted[machine], able]
        prices[beginning, able] = np.minimum(prices[beginning, able], first)
        if (kind, able.tobytes()) not in seen:
            seen.add((kind, able.tobytes()))
            block = np.ix_(able, able)
            prices[block] = np.minimum(prices[block], table[kind][block])
    return prices


def _tolls(prices: Floats) -> list[float]:
    """A few of the prices themselves, the lowest first."""
    distinct = np.unique(prices[np.isfinite(prices) & (prices > 0)])
    return [float(toll) for toll in distinct[:: 1 + len(distinct) // 4]]


def with_detours(prices: Floats, kept: Bools) -> Floats:
    """The prices among the kept ones, where the way from one to another may lead through any of the rest."""
    order = np.argsort(~kept, kind="stable")
    prices = prices[np.ix_(order, order)]
    for through in reversed(range(int(kept.sum()), len(kept))):
        before, after, rest = prices[:through, through], prices[through, :through], prices[:through, :through]
        sources = np.flatnonzero(before < np.inf)
        rest[sources] = np.minimum(rest[sources], before[sources, None] + after)
    return prices[: kept.sum(), : kept.sum()]


def _cheapest_tree(prices: Floats) -> float:
    """The price of reaching every node from the last one, by Edmonds' method.

    Each node pays for its cheapest way in. Where those ways form a circle, the circle becomes one node,
    which must pay what more it takes to come in from outside.
    """
    ways_in, total = prices.T.copy(), 0.0  # [to, from], so that each node's ways in lie side by side.
    root = len(prices) - 1
    merged_into = np.arange(len(prices))
    reached = merged_into == root
    np.fill_diagonal(ways_in, np.inf)
    for start in range(root):
        path = [int(merged_into[start])]
        while not reached[node := path[-1]]:
            ways = ways_in[node]
            source = int(ways.argmin())
            price = float(ways[source])
            total += price
            ways -= price
            source = int(merged_into[source])
            if source in path:
                while (member := path.pop()) != source:
                    merged_into[merged_into == member] = source
                    np.minimum(ways_in[source], ways_in[member], out=ways_in[source])
                ways_in[source][merged_into == source] = np.inf
            path.append(source)
        reached[path] = True
    return total


def _least_cost_of_pieces(shop: Shop) -> float:
    """Opening stock is held until it leaves, and each other piece is made or else is late at the end."""
    making = np.where(shop.pace > 0, shop.piece_cost, np.inf).min(axis=0, initial=np.inf)
    never_making = shop.late_cost * shop.count_length[-1:].sum()
    each = np.where(shop.may_be_late, np.minimum(making, never_making), making)
    pieces = np.maximum(shop.need[:, -1] - TOLERANCE, 0.0)
    return cost_of_opening_stock(shop) + float(np.where(np.isfinite(each), each, 0.0) @ pieces)


def cost_of_opening_stock(shop: Shop) -> float:
    return float(shop.holding_cost @ np.maximum(shop.idle_position, 0.0) @ shop.count_length)
