"""Machines that are alike, and the network of changeovers through which they move."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from foundry_planner._model.hours.shop import Bools, Floats, Ints, Shop


class Arcs(NamedTuple):
    """An arc into a product is a changeover. An arc into a hub is free, and only the first half of one."""

    source: Ints
    target: Ints
    hours: Floats
    cost: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class Pool:
    """A pool's machines differ only in their calendars, their pins and what they hold at first.

    Its nodes are the products that it can make, then whatever else a machine begins with, then hubs. A hub
    stands for the many changeovers that take the same from any product of a die, a family or the pool.
    """

    machines: Ints
    products: Ints
    states: Ints
    """[node]; what a machine can hold: `products` and then the others. Hubs come after these."""
    nodes: int
    arcs: Arcs
    kin: Bools
    """[kin, node]; sets that a machine must come into to make one of their products: first each product
    by itself, then dies, families and the like. A hub is in the set if all that it stands for are."""

    @cached_property
    def entries(self) -> Bools:
        """[kin, arc]; it leads in from outside."""
        return self.kin[:, self.arcs.target] & ~self.kin[:, self.arcs.source]

    @cached_property
    def changeovers(self) -> Ints:
        """The arcs into products."""
        return np.flatnonzero(self.arcs.target < len(self.products))

    def node_of(self, product: int) -> int:
        return int(np.flatnonzero(self.states == product)[0])


def pools_of(shop: Shop) -> list[Pool]:
    alike = defaultdict(list)
    for machine in range(len(shop.machines)):
        rows = (shop.pace[machine], shop.least_run[machine], shop.piece_cost[machine])
        alike[shop.changeover_class[machine], *(row.tobytes() for row in rows)].append(machine)
    return [pool_of(shop, members) for members in alike.values() if shop.pace[members[0]].any()]


def pool_of(shop: Shop, machines: Sequence[int], *, with_hubs: bool = True) -> Pool:
    products = np.flatnonzero(shop.pace[machines[0]])
    states = np.append(products, np.setdiff1d(shop.mounted[list(machines)], products))
    network = _Network(shop, machines[0], states, products)
    groups = [np.eye(len(products), dtype=bool)]
    inner = np.arange(len(products))
    for labels in (shop.die[products], _clans(shop, products), np.zeros_like(products)):
        for label in np.unique(labels):
            members = labels == label
            if len(set(inner[members])) == 1:
                continue
            if with_hubs:
                network.add_hub(np.flatnonzero(members), inner)
            groups.append(members[None])
        inner = labels
    if with_hubs:
        groups += _clusters(network.prices[: len(products)], known=np.vstack(groups))
    sets = np.pad(np.vstack(groups), ((0, 0), (0, len(states) - len(products))))
    stands_for = np.array(network.stands_for)
    return Pool(
        machines=np.array(machines),
        products=products,
        states=states,
        nodes=len(stands_for),
        arcs=network.arcs(),
        kin=(~sets).astype(float) @ stands_for.T == 0,
    )


def _clans(shop: Shop, products: Ints) -> Ints:
    """[product]; families, joined where they share a die, so that each die lies within one clan."""
    clan, die = shop.family[products].copy(), shop.die[products]
    for shared in np.flatnonzero(np.bincount(die) > 1):
        clan[np.isin(clan, clan[die == shared])] = clan[die == shared][0]
    return clan


def _clusters(prices: Floats, known: Bools) -> list[Bools]:
    """Sets that are linked by cheap changeovers, for a plant that lists those but names no families."""
    if known.sum(axis=0).mean() > 2.5:
        return []
    both_ways = np.maximum(prices, prices.T)
    seen, clusters = {members.tobytes() for members in known}, []
    for most in np.unique(np.quantile(both_ways, [0.1, 0.2, 0.35, 0.5, 0.7], method="lower")):
        linked = both_ways <= most
        for _ in range(len(prices).bit_length()):
            linked = linked.astype(float) @ linked > 0
        for members in linked:
            if members.tobytes() not in seen:
                seen.add(members.tobytes())
                clusters.append(members[None])
    return clusters


class _Network:
    """It gathers hubs from the narrowest to the widest, and gives an arc to each changeover they miss."""

    def __init__(self, shop: Shop, machine: int, states: Ints, products: Ints) -> None:
        block = shop.changeover_class[machine], states[:, None], products
        self._hours = shop.changeover_minutes[block] / 60
        self.prices = shop.changeover_cost[block] if shop.by_cost else self._hours
        """[state, product]; in the objective."""
        self._missed = (states[:, None] != products) & (shop.changeover_minutes[block] <= shop.last_minute)
        self._widest = np.arange(len(states))
        """[state]; the widest hub so far that it leads to, or itself."""
        self._arcs: list[Arcs] = []
        self.stands_for = list(np.eye(len(states), dtype=bool))
        """[node][state]"""

    def add_hub(self, members: Ints, inner: Ints) -> None:
        """It is left out if it saves no arcs. `inner` labels the narrower sets, which have their own arcs."""
        block = np.ix_(members, members)
        across = inner[members, None] != inner[members]
        hours = (self._hours[block] * across).max(axis=0)
        cost = (self.prices[block] * across).max(axis=0)
        is_same = (self._hours[:, members] == hours) & (self.prices[:, members] == cost)
        if (is_same[members] & across).sum() <= 2 * len(members):
            return
        self._missed[block] &= ~(is_same[members] & across)
        others = np.arange(len(inner), len(self._widest))
        beginnings = others[is_same[others].all(axis=1) & (len(members) == len(inner))]
        self._missed[beginnings] = False

        hub, leading = len(self.stands_for), np.append(members, beginnings)
        below = np.unique(self._widest[leading])
        free = np.zeros(len(below))
        self._arcs.append(Arcs(below, np.full_like(below, hub), free, free))
        self._arcs.append(Arcs(np.full_like(members, hub), members, hours, cost))
        self._widest[leading] = hub
        self.stands_for.append(self._widest == hub)

    def arcs(self) -> Arcs:
        source, target = np.nonzero(self._missed)
        direct = Arcs(source, target, self._hours[self._missed], self.prices[self._missed])
        return Arcs(*(np.concatenate(field) for field in zip(direct, *self._arcs, strict=True)))
