"""Builds the kernel's state for a shop, with an empty plan."""

import random
from typing import Any

import numpy as np

from foundry_planner._model.hours.shop import DAY, Floats, Ints, Shop, ShopPlan
from foundry_planner._solvers.hours.search.kernel import proposing
from foundry_planner._solvers.hours.search.kernel import state as records
from foundry_planner._solvers.hours.search.kernel.state import MOST_SPLICES, NEVER, NONE, State
from foundry_planner._solvers.hours.search.marks import least_pressure, marks_of
from foundry_planner._solvers.hours.search.native.records import table_of
from foundry_planner._solvers.hours.search.prices import Prices
from foundry_planner._solvers.hours.search.rows import open_pins

_LUCK_LEVELS = 2048


def empty_state(
    shop: Shop,
    prices: Prices,
    *,
    seed: int,
    longest_row: int,
    priority: Floats,
    weighs_lateness: bool,
    former: ShopPlan,
) -> State:
    """`former` is the plan under repair, in ticks and by machine."""
    machines, rows = len(shop.machines), len(shop.machines) + MOST_SPLICES
    lot_room = 24 + 2 * longest_row + 3 * len(shop.order_due) // max(1, machines)
    run_room = lot_room + (shop.days if len(shop.melt_limit) else 0)
    marks, mark_product = marks_of(shop, prices, priority, weighs_lateness=weighs_lateness)
    spans, first_span, day_tick = _calendar(shop)
    pins = open_pins(shop)
    floors, stores = _gauges(shop, prices)
    best = table_of(records.Standing, 1)[0]
    best.late = np.inf
    search = _search(shop, prices, seed, lot_room, run_room)
    search.gives_up = weighs_lateness
    caps = shop.changeovers_per_day
    return State(
        search=search,
        standing=table_of(records.Standing, 1)[0],
        best=best,
        luck=-np.log((np.arange(_LUCK_LEVELS) + 0.5) / _LUCK_LEVELS),
        move_mix=_move_mix(search.idles or bool(former), gives_up=weighs_lateness),
        machines=_machines(shop, pins, former),
        products=_products(shop, mark_product),
        routings=_routings(shop, prices),
        makers=_own(np.nonzero(shop.pace.T)[1]),
        kin=_own(np.argsort(shop.family, kind="stable")),
        changeover_minutes=_shared(shop.changeover_minutes, np.int32),
        changeover_cost=_shared(shop.changeover_cost if shop.by_cost else np.zeros((1, 1, 1)), np.float64),
        spans=spans,
        first_span=first_span,
        day_tick=day_tick,
        pins=_stretches(pins),
        former=_stretches(former),
        marks=marks,
        floors=floors,
        stores=stores,
        resources=_resources(shop),
        # A run claims its die and a setter, and the setter once more for each closing that it meets.
        claims=_spare_claims(machines * (2 * run_room + spans.shape[1])),
        changeovers_left=_own(() if caps is None else caps),
        melt_left=np.array(shop.melt_limit, dtype=np.float64, order="C"),
        melt_use=_shared(shop.melt_use, np.float64),
        lots=table_of(records.Lot, rows, lot_room),
        runs=table_of(records.Run, rows, run_room),
        best_runs=table_of(records.Run, machines, run_room),
        splices=table_of(records.Splice, MOST_SPLICES),
        fresh=table_of(records.Lot, 2 * lot_room),
        drafts=_drafts(machines),
        touched=np.zeros(len(shop.products), dtype=np.int64),
    )


def _own(values: Any) -> Ints:
    return np.array(values, dtype=np.int64, order="C")


def _shared(values: np.ndarray, kind: type) -> Any:
    """Not copied if it need not be. Compiled code takes only arrays of exactly one kind and layout."""
    view: Any = np.ascontiguousarray(values, dtype=kind).view()
    view.flags.writeable = False
    return view


def _parts(sorted_keys: Any, keys: Any) -> tuple[Any, Any]:
    """Where each key's entries begin and end."""
    return np.searchsorted(sorted_keys, keys), np.searchsorted(sorted_keys, keys, side="right")


def _search(shop: Shop, prices: Prices, seed: int, lot_room: int, run_room: int) -> Any:
    search = table_of(records.Search, 1)[0]
    search.first_minute = shop.first_minute
    setters_bind = shop.setters is not None and shop.setters < len(shop.machines)
    search.first_setters = len(shop.die_copies) if setters_bind else NONE
    search.by_cost = shop.by_cost
    search.minute_price, search.changeover_fee = prices.changeover_minute, prices.changeover
    search.idles = shop.by_cost or shop.warehouse is not None or shop.floor.any()
    search.lot_room, search.run_room = lot_room, run_room
    search.chance = random.Random(seed).getrandbits(62) + 1
    search.patience = NEVER * prices.unit
    search.pressure_rise = search.pressure_fall = search.reweigh_every = 1
    return search


def _move_mix(adjusts_times: bool, *, gives_up: bool) -> Ints:
    chances = {
        proposing.RELOCATE: 25,
        proposing.SWAP: 28,
        proposing.CROSS: 10,
        proposing.POUR: 8,
        proposing.MERGE: 8,
        proposing.SPLIT: 10,
        proposing.POSTPONE: 8,
        proposing.RESCUE: 25 if gives_up else 5,
        proposing.REFIT: 20 if adjusts_times or gives_up else 1,
        proposing.DELAY: 16 if adjusts_times else 1,
        proposing.INTRODUCE: 4 if adjusts_times else 1,
    }
    return _own(np.repeat(list(chances), list(chances.values())))


def _calendar(shop: Shop) -> tuple[Any, Ints, Ints]:
    machines = len(shop.machines)
    spans = table_of(records.Span, machines, 1 + max(map(len, shop.open_spans), default=0))
    spans.start = spans.end = spans.tick = NEVER
    first_span = np.zeros((machines, shop.days + 1), dtype=np.int64)
    for machine, own in enumerate(shop.open_spans):
        starts, ends = own.T
        row = spans[machine, : len(own)]
        row.start, row.end, row.tick = starts, ends, np.cumsum(ends - starts) - (ends - starts)
        first_span[machine] = np.searchsorted(starts, DAY * np.arange(shop.days + 1))
        spans.tick[machine, len(own)] = (ends - starts).sum()
    return spans, first_span, _own(np.pad(shop.open_minutes.cumsum(axis=1), ((0, 0), (1, 0))))


def _machines(shop: Shop, pins: ShopPlan, former: ShopPlan) -> Any:
    machines = table_of(records.Machine, len(shop.machines))
    machines.changeover_class, machines.mounted = shop.changeover_class, shop.mounted
    machines.ticks = shop.open_minutes.sum(axis=1)
    machines.owed_changeover = np.minimum(shop.owed_changeover, machines.ticks)
    machines.owed_run = np.minimum(shop.owed_run, machines.ticks - machines.owed_changeover)
    machines.has_pins[[pin.machine for pin in pins]] = True
    parts = _parts([run.machine for run in former], np.arange(len(machines)))
    machines.first_former, machines.end_former = parts
    return machines


def _products(shop: Shop, mark_product: Ints) -> Any:
    products, indices = table_of(records.Product, len(shop.products)), np.arange(len(shop.products))
    products.die, products.family, products.need = shop.die, shop.family, shop.need[:, -1]
    products.melts = shop.melt_use.any(axis=0)
    products.first_mark, products.end_mark = _parts(mark_product, indices)
    products.first_maker, products.end_maker = _parts(np.nonzero(shop.pace.T)[0], indices)
    products.first_kin, products.end_kin = _parts(np.sort(shop.family), shop.family)
    return products


def _routings(shop: Shop, prices: Prices) -> Any:
    routings = table_of(records.Routing, *shop.pace.shape)
    routings.pace, routings.least_run = shop.pace, shop.least_run
    routings.minute_cost = prices.running_minute + (shop.pace * shop.piece_cost if shop.by_cost else 0.0)
    return routings


def _stretches(runs: ShopPlan) -> Any:
    stretches = table_of(records.Stretch, len(runs))
    _, stretches.product, stretches.begin, stretches.end = np.array(runs, dtype=np.int64).reshape(-1, 4).T
    return stretches


def _gauges(shop: Shop, prices: Prices) -> tuple[Any, Any]:
    floors = table_of(records.Gauge, shop.days if shop.floor.any() else 0)
    stores = table_of(records.Gauge, 0 if shop.warehouse is None else len(shop.warehouse))
    if len(floors):
        floors.limit = shop.floor
    if len(stores):
        stores.limit = shop.warehouse
        stores.level = np.maximum(shop.idle_position, 0.0).sum(axis=0)
    pace = shop.pace[shop.pace > 0].mean() if shop.pace.any() else 1.0
    for gauges in (floors, stores):
        gauges.pressure = gauges.least_pressure = least_pressure(prices, pace)
    return floors, stores


def _resources(shop: Shop) -> Any:
    """The dies, and then the setters of each day."""
    copies = np.where(shop.die_copies < len(shop.machines), shop.die_copies, NEVER)
    resources = table_of(records.Resource, len(copies) + shop.days)
    resources.copies = np.append(copies, np.full(shop.days, NEVER if shop.setters is None else shop.setters))
    resources.first_claim = NONE
    return resources


def _spare_claims(count: int) -> Any:
    claims = table_of(records.Claim, count)
    claims.following = np.arange(1, count + 1)
    return claims


def _drafts(machines: int) -> Any:
    drafts = table_of(records.Draft, MOST_SPLICES)
    drafts.row = machines + np.arange(MOST_SPLICES)
    return drafts
