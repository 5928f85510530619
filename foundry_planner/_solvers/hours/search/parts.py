"""Divides a plant into parts that share no product or die, so that each can be searched by itself."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from foundry_planner._model.hours.shop import EMPTY, Ints, Shop, ShopPlan

_LEAST_ORDERS = 100
"""A smaller part gains little from standing alone, and is joined to another."""
_LEAST_SETTERS = 2
"""With fewer to itself, a part would lose too much by not borrowing the others'."""


@dataclass(frozen=True, eq=False)
class Part:
    """A part is a shop of some of the plant's machines. Its products keep the plant's indices."""

    shop: Shop
    machines: tuple[int, ...]
    """The plant's index of each."""

    def own(self, plan: ShopPlan) -> ShopPlan:
        """Its runs in a plan of the plant."""
        return _runs_on(self.machines, plan)

    def in_plant(self, plan: ShopPlan) -> ShopPlan:
        return tuple(run._replace(machine=self.machines[run.machine]) for run in plan)


def whole(shop: Shop) -> list[Part]:
    return [Part(shop, tuple(range(len(shop.machines))))]


def parts_of(shop: Shop) -> list[Part]:
    """Legal plans of the parts make a legal plan of the plant. Setters are shared out among them."""
    has_plant_rule = (
        shop.changeovers_per_day is not None
        or shop.warehouse is not None
        or len(shop.melt_limit)
        or shop.floor.any()
    )
    most = len(shop.order_due) // _LEAST_ORDERS
    if shop.setters is not None:
        most = min(most, shop.setters // _LEAST_SETTERS)
    if has_plant_rule or most < 2:
        return whole(shop)
    groups = _balanced(shop, _islands(shop), most)
    if len(groups) < 2:
        return whole(shop)
    return [
        _part(shop, group, setters)
        for group, setters in zip(groups, _shared_setters(shop, groups), strict=True)
    ]


def _islands(shop: Shop) -> list[list[int]]:
    """The sets of machines that are linked by the dies that they can use."""
    island = np.arange(len(shop.machines))
    machines, products = np.nonzero(shop.pace)
    holders = np.flatnonzero(shop.mounted != EMPTY)
    machines, dies = np.append(machines, holders), shop.die[np.append(products, shop.mounted[holders])]
    for die in np.unique(dies):
        linked = island[machines[dies == die]]
        island[np.isin(island, linked)] = linked.min()
    return [np.flatnonzero(island == name).tolist() for name in np.unique(island)]


def _orders_of(shop: Shop, machines: list[int]) -> Ints:
    return np.flatnonzero(shop.pace[machines].sum(axis=0)[shop.order_product])


def _balanced(shop: Shop, islands: list[list[int]], most: int) -> list[list[int]]:
    """Joins the two with the fewest orders, until few and large enough are left."""
    sized = sorted((len(_orders_of(shop, machines)), machines) for machines in islands)
    while len(sized) > most or (len(sized) > 1 and sized[0][0] < _LEAST_ORDERS):
        (orders, machines), (more_orders, more_machines), *others = sized
        sized = sorted([(orders + more_orders, sorted(machines + more_machines)), *others])
    return [machines for _, machines in sized]


def _shared_setters(shop: Shop, groups: list[list[int]]) -> Iterable[int | None]:
    """Each beyond the least goes to the group that has the most machines to a setter."""
    if shop.setters is None:
        return [None] * len(groups)
    sizes, setters = np.array([len(group) for group in groups]), np.full(len(groups), _LEAST_SETTERS)
    for _ in range(min(shop.setters, len(shop.machines)) - setters.sum()):
        setters[np.argmax(sizes / setters)] += 1
    return map(int, setters)


def _runs_on(machines: Iterable[int], plan: ShopPlan) -> ShopPlan:
    own_index = {machine: index for index, machine in enumerate(machines)}
    return tuple(run._replace(machine=own_index[run.machine]) for run in plan if run.machine in own_index)


def _part(shop: Shop, machines: list[int], setters: int | None) -> Part:
    orders = _orders_of(shop, machines)
    by_machine = (
        "pace",
        "least_run",
        "changeover_class",
        "mounted",
        "owed_changeover",
        "owed_run",
        "piece_cost",
    )
    by_order = [name for name in vars(shop) if name.startswith("order_")]
    own = replace(
        shop,
        machines=tuple(shop.machines[machine] for machine in machines),
        open_spans=tuple(shop.open_spans[machine] for machine in machines),
        die_copies=np.minimum(shop.die_copies, len(machines) + len(shop.die_absences)),
        setters=setters,
        pins=_runs_on(machines, shop.pins),
        **{name: getattr(shop, name)[machines] for name in by_machine},
        **{name: getattr(shop, name)[orders] for name in by_order},
    )
    return Part(own, tuple(machines))
