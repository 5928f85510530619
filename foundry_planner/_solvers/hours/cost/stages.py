"""One clock for the whole plant, cut into stages in which every rule is linear in time."""

import numpy as np
from numpy.typing import ArrayLike

from foundry_planner._model.hours.open_clock import OpenClock
from foundry_planner._model.hours.shop import Bools, Ints, Shop
from foundry_planner._solvers.hours.proof.periods import finest_periods


class Stages:
    """A stage lies within one period, and each machine is open for all of it or for none.

    A *tick* is a minute in which any machine is open. The shop must have one.
    """

    def __init__(self, shop: Shop) -> None:
        self.periods = finest_periods(shop)
        minutes = np.unique(
            np.concatenate([self.periods.edges, *(spans.ravel() for spans in shop.open_spans)])
        )
        is_open = np.diff(shop.clock.reading(np.arange(len(shop.machines))[:, None], minutes)) > 0
        works = is_open.any(axis=0)
        starts, ends, is_open = minutes[:-1][works], minutes[1:][works], is_open[:, works]
        self._clock = OpenClock([np.column_stack([starts, ends])], shop.last_minute)
        period = np.searchsorted(self.periods.edges, starts, side="right") - 1
        begins = np.append(True, (np.diff(period) > 0) | np.diff(is_open).any(axis=0))

        self.edges: Ints = self.tick_of(np.append(starts[begins], shop.last_minute))
        """[stage + 1]; ticks."""
        self.period: Ints = period[begins]
        self.is_open: Bools = is_open[:, begins]
        """[machine, stage]"""
        lengths = self.is_open * np.diff(self.edges)
        self.offset: Ints = lengths.cumsum(axis=1) - lengths - self.is_open * self.edges[:-1]
        """[machine, stage]; its open minutes before a tick are this, and the tick too if it is open."""

    def tick_of(self, minute: ArrayLike) -> Ints:
        return self._clock.open_between(0, 0, np.asarray(minute))

    def start_minute(self, tick: ArrayLike) -> Ints:
        return self.end_minute(np.add(tick, 1)) - 1

    def end_minute(self, tick: ArrayLike) -> Ints:
        return self._clock.after(0, 0, np.asarray(tick))

    def stage_of(self, tick: ArrayLike, leans_later: ArrayLike) -> Ints:
        """A tick on the edge between two stages is given to the one that it leans to."""
        leaning = np.add(tick, np.where(leans_later, 1e-4, -1e-4))
        return np.clip(np.searchsorted(self.edges, leaning) - 1, 0, len(self.period) - 1)
