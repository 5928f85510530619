"""Gets a plan into a new chain: the pins first, and then as much else as is legal."""

from concurrent.futures import wait
from typing import TYPE_CHECKING, Any

from foundry_planner._model.hours.measure import measure
from foundry_planner._model.hours.shop import Shop, ShopPlan
from foundry_planner._solvers.hours.search.chain import Chain
from foundry_planner._solvers.hours.search.compiling import compiled_kernel
from foundry_planner._solvers.hours.search.greedy import greedy_rows
from foundry_planner._solvers.hours.search.kernel.state import NEVER, NONE
from foundry_planner._solvers.hours.search.rows import RowLot, Rows, rows_of

if TYPE_CHECKING:
    from foundry_planner._solvers.hours.search.native.machine_code import Compiled

_LOADING_SECONDS = 0.25
"""Enough to read the compiled kernel from the cache."""
_MOST_UNCOMPILED_EFFORT = 4_000
_LEADS = (0, *(15 << doubling for doubling in range(10)), NEVER)
"""How many ticks before its pin a lot may try to begin, to find a setter or to fit its least run."""


def first_plan(shop: Shop) -> ShopPlan | None:
    """A legal plan, or None if no way was found to hold the pins.

    It waits for compiling only if there are very many pins. Meanwhile a large plant gets just its pins.
    """
    future = compiled_kernel()
    kernel = future.result() if wait([future], timeout=_LOADING_SECONDS).done else None
    # The greedy rows know nothing of the warehouse, and may overfill it. The base is little but the pins.
    greedy, base = fresh_rows(shop), rows_of(shop, ())
    if kernel is None and not _is_small(base):
        kernel = future.result()
    for rows in (greedy, base) if kernel or _is_small(greedy) else (base,):
        chain = chain_with(shop, kernel, rows)
        if chain and measure(shop, plan := chain.present_plan()).legal:
            return plan
    return None


def fresh_rows(shop: Shop) -> Rows:
    return greedy_rows(shop, rows_of(shop, ()))


def chain_with(shop: Shop, kernel: "Compiled | None", rows: Rows, **options: Any) -> Chain | None:
    """None if no way was found to hold the pins. The options are those of a Chain."""
    chain = Chain(shop, kernel, longest_row=max(map(len, rows), default=0), **options)
    base = rows_of(shop, ())
    # No other lot may take a setter or a die that a pin, or a changeover under way, cannot do without.
    bound = [machine for machine, row in enumerate(base) if row]
    bound.sort(key=lambda machine: (not shop.owed_changeover[machine], base[machine][0].release))
    unsettled = {machine for machine in bound if not _place_early_enough(chain, machine, base[machine])}
    # A second pass finds room where the base stood in the way of the rows' own times.
    for _ in range(2 if bound else 1):
        unsettled -= {machine for machine, row in enumerate(rows) if _place_most_of(chain, machine, row)}
    return None if unsettled else chain


def _is_small(rows: Rows) -> bool:
    """Whether plain Python can time them in a moment. Each lot is checked against all busy machines."""
    return sum(map(len, rows)) * sum(map(bool, rows)) <= _MOST_UNCOMPILED_EFFORT


def _place_early_enough(chain: Chain, machine: int, base: list[RowLot]) -> bool:
    """Releases the pinned lots earlier, one at a time, until they all fit."""
    tries = [0] * len(base)
    while True:
        row = [
            lot._replace(release=max(0, lot.release - _LEADS[tried]))
            for lot, tried in zip(base, tries, strict=True)
        ]
        if chain.place_row(machine, row):
            return True
        movable = [
            position for position in range(min(len(base), chain.failed_at + 1)) if row[position].release
        ]
        if not movable:
            return False
        tries[movable[-1]] += 1


def _place_most_of(chain: Chain, machine: int, row: list[RowLot]) -> bool:
    """Leaves out the lots that stand in the way of a pin or a least run."""
    row = list(row)
    while not chain.place_row(machine, row):
        loose = [position for position, lot in enumerate(row[: chain.failed_at + 1]) if lot.pin == NONE]
        if not loose:
            return False
        del row[loose[-1]]
    return True
