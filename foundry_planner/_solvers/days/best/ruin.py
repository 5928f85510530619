"""The first half of a packing step: taking a few related lots off the board."""

from collections.abc import Iterable

from foundry_planner._solvers.days.best.lots import Lot
from foundry_planner._solvers.days.best.placing import Placer

_MOST_MACHINES, _MOST_LOTS = 3, 3
"""What one step clears: so many machines, and so many lots in a row on each."""
_MOST_WAITING = 3
"""Products that lack something and get a try at the room that a step frees."""


def ruin(placer: Placer, waiting: list[int], split: list[int]) -> set[int]:
    """Clear lots from a few machines that could trade work, and give the products to place again.

    It mostly starts from a product that is `waiting` for room, or else from one that is `split` into
    more lots than it needs.
    """
    rng, board = placer.rng, placer.board
    if waiting and rng.random() < 0.7:
        first = rng.choice(waiting)
    elif split and rng.random() < 0.5:
        first = rng.choice(split)
    else:
        first = rng.randrange(len(board.lots))
    products = [first]
    if rng.random() < 0.5:
        products += _take_off(placer, board.lots[first])
    if split and rng.random() < 0.2:
        products += _take_off(placer, board.lots[rng.choice(split)])
    for _ in range(rng.randint(1, _MOST_MACHINES)):
        products += _take_off(placer, _lots_in_the_way(placer, rng.choice(products)))
    if len(waiting) > _MOST_WAITING:
        waiting = rng.sample(waiting, _MOST_WAITING)
    return {*products, *waiting}


def _lots_in_the_way(placer: Placer, product: int) -> list[Lot]:
    """A few neighbours on a machine that the product is on, or could be on."""
    rng, board = placer.rng, placer.board
    if board.lots[product] and rng.random() < 0.3:
        machine = rng.choice(board.lots[product]).machine
    elif placer.machines[product]:
        machine = rng.choice(placer.machines[product])
    else:
        return []
    row = board.rows[machine]
    if not row:
        return []
    length = rng.randint(1, min(len(row), _MOST_LOTS))
    position = rng.randint(0, len(row) - length)
    return [lot for _, _, lot in row[position : position + length]]


def _take_off(placer: Placer, lots: Iterable[Lot]) -> list[int]:
    products = []
    for lot in lots:
        placer.take_off(lot)
        products.append(lot.product)
    return products
