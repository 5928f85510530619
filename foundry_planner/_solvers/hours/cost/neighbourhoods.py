"""Which changeovers are chosen anew at each step, and how many."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from foundry_planner._model.hours.shop import Bools, Floats
from foundry_planner._solvers.hours.proof.flow import Flow

_FIRST_SIZE = 120.0
_FAR = 1000.0
"""More than any two periods are apart."""


@dataclass
class Kind:
    """A kind of neighbourhood frees the changeovers nearest to a random place, and learns how many."""

    distances: Callable[[Flow, Floats, int, Floats], Floats]
    """[arc, period], from a machine's flow, its changeovers, its turn and each period's distance."""
    size: float = _FIRST_SIZE
    gain: float = math.inf
    """Cost saved in a second, of late."""

    def learn(self, saved: float, seconds: float, seconds_aimed_at: float) -> None:
        rate = saved / max(seconds, 0.01)
        self.gain = rate if self.gain == math.inf else 0.7 * self.gain + 0.3 * rate
        if seconds < seconds_aimed_at / 2:
            self.size *= 1.25
        elif seconds > seconds_aimed_at:
            self.size *= 0.8


class Neighbourhoods:
    """It draws neighbourhoods, more often of the kinds that have paid."""

    def __init__(self, flows: Sequence[Flow], seed: int) -> None:
        self._flows, self._chance = flows, np.random.default_rng(abs(seed))
        self._able = np.array([flow.periods.shop.pace[flow.pool.machines[0]] > 0 for flow in flows])
        self._product_distance = np.zeros(0)
        self._kinds = [Kind(way) for way in (_one_machine, _two_machines, _four_machines, self._few_products)]

    def pick_kind(self) -> Kind:
        if self._chance.random() < 0.3:
            return max(self._kinds, key=lambda kind: kind.gain)
        return self._kinds[self._chance.integers(len(self._kinds))]

    def draw(self, kind: Kind, taken: Sequence[Floats]) -> Bools:
        """For the machines' [arc, period] one after another, flattened: whether it is free."""
        periods = len(self._flows[0].periods)
        apart = np.abs(np.arange(periods) - self._chance.uniform(-0.5, periods - 0.5))
        self._product_distance = self._chance.random(self._able.shape[1] + 1)
        machines = zip(self._flows, taken, self._turns(), strict=True)
        distances = np.concatenate([kind.distances(*machine, apart).ravel() for machine in machines])
        freed: Bools = distances <= np.sort(distances)[min(int(kind.size), len(distances) - 1)]
        return freed

    def _turns(self) -> list[int]:
        """[machine]; a random order, in which each tends to share products with those before it."""
        order = [int(self._chance.integers(len(self._flows)))]
        while len(order) < len(self._flows):
            shared = (self._able & self._able[order].any(axis=0)).sum(axis=1)
            appeal = (shared + 0.01) * self._chance.random(len(shared))
            appeal[order] = -1
            order.append(int(appeal.argmax()))
        return [order.index(machine) for machine in range(len(order))]

    def _few_products(self, flow: Flow, taken: Floats, turn: int, apart: Floats) -> Floats:
        """A long stretch, in which a machine keeps to what it makes thereabouts and a few products more."""
        arcs, periods = flow.pool.arcs, np.arange(len(apart))
        held = flow.pool.node_of(flow.periods.shop.mounted[flow.pool.machines[0]])
        balance = np.zeros((flow.pool.nodes, len(apart)))
        balance[held, 0] = 1
        np.add.at(balance, arcs.target, taken)
        is_in_play = balance > 0
        np.subtract.at(balance, arcs.source, taken)
        is_in_play[:, 1:] |= balance.cumsum(axis=1)[:, :-1] > 0
        is_near = is_in_play @ (np.abs(periods[:, None] - periods) <= 1)
        strangeness = np.where(is_near, 0.0, self._product_distance[flow.pool.states, None])
        strangeness = np.maximum(strangeness[arcs.source], strangeness[arcs.target])
        distances: Floats = apart + 25 * strangeness + _FAR * (turn >= 3)
        return distances


def _one_machine(flow: Flow, taken: Floats, turn: int, apart: Floats) -> Floats:
    return np.broadcast_to(apart + _FAR * turn, taken.shape)


def _two_machines(flow: Flow, taken: Floats, turn: int, apart: Floats) -> Floats:
    return _one_machine(flow, taken, turn // 2, apart)


def _four_machines(flow: Flow, taken: Floats, turn: int, apart: Floats) -> Floats:
    return _one_machine(flow, taken, turn // 4, apart)
