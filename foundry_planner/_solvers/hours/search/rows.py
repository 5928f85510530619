"""Plans as the search states them, a row of lots for each machine, and how a plan's runs become lots."""

from typing import NamedTuple

import numpy as np

from foundry_planner._model.hours.shop import Shop, ShopPlan, ShopRun
from foundry_planner._solvers.hours.search.kernel.state import NONE


class RowLot(NamedTuple):
    """A row's lot has the fields of the kernel's `Lot` that timing does not set."""

    product: int
    pieces: float
    release: int = 0
    pin: int = NONE


Rows = list[list[RowLot]]
"""[machine][position]"""


def in_ticks(shop: Shop, runs: ShopPlan) -> ShopPlan:
    """The same runs, with each time given as the machine's open minutes before it."""
    machines, products, *minutes = np.array(runs, dtype=np.int64).reshape(-1, 4).T
    starts, ends = shop.clock.open_between(machines, 0, np.clip(minutes, 0, shop.last_minute))
    return tuple(map(ShopRun, machines.tolist(), products.tolist(), starts.tolist(), ends.tolist()))


def open_pins(shop: Shop) -> ShopPlan:
    """In ticks, by machine and time. Pins of one product that overlap or touch are one."""
    pins: list[ShopRun] = []
    for pin in sorted(in_ticks(shop, shop.pins), key=lambda pin: (pin.machine, pin.start)):
        last = pins[-1] if pins else None
        if last and (last.machine, last.product) == (pin.machine, pin.product) and pin.start <= last.end:
            pins[-1] = last._replace(end=max(last.end, pin.end))
        elif pin.start < pin.end:
            pins.append(pin)
    return tuple(pins)


def rows_of(shop: Shop, plan: ShopPlan) -> Rows:
    """A lot for each run, released when the run starts. The plan may break rules, and even its pins."""
    runs: list[list[ShopRun]] = [[] for _ in shop.machines]
    for run in sorted(in_ticks(shop, plan), key=lambda run: run.start):
        if shop.pace[run.machine, run.product]:
            runs[run.machine].append(run)
    pins = open_pins(shop)
    for pin in pins:
        runs[pin.machine] = _around_pin(runs[pin.machine], pin)
    return [_row(shop, machine, own, pins) for machine, own in enumerate(runs)]


def without_releases(row: list[RowLot]) -> list[RowLot]:
    return [lot._replace(release=0) if lot.pin == NONE else lot for lot in row]


def _around_pin(runs: list[ShopRun], pin: ShopRun) -> list[ShopRun]:
    """The runs with the pin as one of them, and nothing else in its time."""
    before = [run._replace(end=min(run.end, pin.start)) for run in runs if run.start < pin.start]
    after = [run._replace(start=max(run.start, pin.end)) for run in runs if run.end > pin.end]
    return [*before, pin, *after]


def _row(shop: Shop, machine: int, runs: list[ShopRun], pins: ShopPlan) -> list[RowLot]:
    pin_index = {pin: index for index, pin in enumerate(pins)}
    minutes = shop.changeover_minutes[shop.changeover_class[machine]]
    held, setup, free = int(shop.mounted[machine]), int(shop.owed_changeover[machine]), 0
    row: list[RowLot] = []
    if (setup or shop.owed_run[machine]) and not (runs and runs[0].product == held):
        row.append(RowLot(held, float(shop.pace[machine, held])))
    for run in runs:
        if run.product != held:
            setup = int(minutes[held, run.product])
        length, pace = run.end - run.start, float(shop.pace[machine, run.product])
        lot = RowLot(run.product, pace * max(0, length - setup), run.start, pin_index.get(run, NONE))
        if row and run.product == held and run.start == free and NONE in (lot.pin, row[-1].pin):
            last = row.pop()
            lot = last._replace(pieces=last.pieces + lot.pieces, pin=max(last.pin, lot.pin))
        row.append(lot)
        held, setup, free = run.product, max(0, setup - length), run.end
    # A run that is all changeover must not be taken for an empty lot.
    return [lot._replace(pieces=max(lot.pieces, 1e-6)) for lot in row]
