"""The candidates for each step of a pass, as a rule sees them."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from foundry_planner.search._arrays import Bits, Bools, Floats
from foundry_planner.search._walk import Walk

_CHUNK = 2048
"""Candidates handed to a walk at once: this bounds its memory, and the wait for a stop."""
_DRAWS = 128


class Stopped(Exception):
    """The caller asked the search to stop."""


class Rule(Protocol):
    """A rule chooses among the candidates of each step."""

    def choices(self, steps: "Steps") -> Iterator[int]:
        """The bit to flip at each step, until no candidate is left."""


class Steps(ABC):
    """Finds, draws and scores the candidates of one pass, and counts its evaluations."""

    def __init__(self, walk: Walk, rng: np.random.Generator | None, stop: Callable[[], bool]) -> None:
        self.evaluations = 0
        self._walk = walk
        self._rng = rng
        self._stop = stop

    @property
    def rng(self) -> np.random.Generator:
        if self._rng is None:
            raise ValueError("this rule draws at random: pass rng, such as numpy.random.default_rng(0)")
        return self._rng

    def candidates(self) -> Bits:
        return self._candidates_among(self._pool())

    def sample(self, count: int, weights: Floats | None) -> Bits:
        """That many different candidates, or all if there are fewer."""
        pool = self._pool()
        if weights is None:
            order = self.rng.permutation(pool)
        else:
            # Sorting by waiting times is the same as drawing by weight, one after another.
            order = pool[np.argsort(self.rng.exponential(size=len(pool)) / _weights_of(weights, pool))]
        found, tried = pool[:0], 0
        while len(found) < count and tried < len(order):
            block = order[tried : 2 * tried + count]
            found = np.concatenate([found, self._candidates_among(block)])
            tried += len(block)
        return found[:count]

    def draws(self, weights: Floats | None) -> Iterator[int]:
        """One candidate for each step."""
        while len(bits := self.sample(1, weights)):
            yield int(bits[0])

    def merits(self, bits: Bits) -> Floats:
        merits = self._in_chunks(self._walk.merits, bits)
        if merits.shape != bits.shape or np.isnan(merits).any():
            raise ValueError("λ must give one number for each candidate, and never NaN")
        return merits

    def _candidates_among(self, bits: Bits) -> Bits:
        return bits[self._in_chunks(self._admits, bits)] if len(bits) else bits

    def _in_chunks(self, function: Callable[[Bits], NDArray[Any]], bits: Bits) -> NDArray[Any]:
        if len(bits) <= _CHUNK:
            return function(bits)
        parts = []
        for at in range(0, len(bits), _CHUNK):
            if self._stop():
                raise Stopped
            parts.append(function(bits[at : at + _CHUNK]))
        return np.concatenate(parts)

    @abstractmethod
    def _pool(self) -> Bits:
        """Bits among which all the candidates are."""

    @abstractmethod
    def _admits(self, bits: Bits) -> Bools: ...


class PrimalSteps(Steps):
    """A candidate is a better neighbour that is feasible. Finding that out is its evaluation."""

    def _pool(self) -> Bits:
        return self._walk.improving()

    def _admits(self, bits: Bits) -> Bools:
        self.evaluations += len(bits)
        return self._walk.feasible_after(bits)


class DualSteps(Steps):
    """A candidate is any worse neighbour. Only those that are scored or stepped on are evaluated.

    Most of the pool are candidates, so a few can be drawn without looking at the rest.
    """

    def __init__(self, walk: Walk, rng: np.random.Generator | None, stop: Callable[[], bool]) -> None:
        super().__init__(walk, rng, stop)
        self._worsening = walk.worsening()

    def sample(self, count: int, weights: Floats | None) -> Bits:
        pool, plenty = self._worsening, 2 * count + 16
        if weights is None and plenty < len(pool):
            found = self._candidates_among(pool[self.rng.choice(len(pool), plenty, replace=False)])
            if len(found) >= count:
                return found[:count]
        return super().sample(count, weights)

    def draws(self, weights: Floats | None) -> Iterator[int]:
        pool, can_worsen = self._worsening, self._walk.can_worsen
        if not len(pool):
            return
        chances = None if weights is None else _weights_of(weights, pool) / _weights_of(weights, pool).sum()
        while True:
            before = self.evaluations
            for bit in self.rng.choice(pool, _DRAWS, p=chances).tolist():
                if can_worsen(bit):
                    self.evaluations += 1
                    yield bit
            if self.evaluations == before:
                # Not one draw was a candidate, so few are left. Look through them all.
                if not len(last := self.sample(1, weights)):
                    return
                self.evaluations += 1
                yield int(last[0])

    def merits(self, bits: Bits) -> Floats:
        merits = super().merits(bits)
        self.evaluations += len(bits)
        return merits

    def _pool(self) -> Bits:
        return self._worsening

    def _admits(self, bits: Bits) -> Bools:
        return self._walk.can_worsen_each(bits)


def checked_weights(weights: ArrayLike | None) -> Floats | None:
    if weights is None:
        return None
    array = np.array(weights, dtype=np.float64)
    if array.ndim != 1 or not (np.isfinite(array) & (array > 0)).all():
        raise ValueError("weights must be one finite number above 0 for each bit")
    return array


def _weights_of(weights: Floats, bits: Bits) -> Floats:
    if len(bits) and bits.max() >= len(weights):
        raise ValueError(f"there are {len(weights)} weights, but the problem has more bits")
    return weights[bits]
