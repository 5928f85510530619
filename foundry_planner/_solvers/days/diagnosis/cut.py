"""The set of departments that is short of the most capacity, by maximum flow and minimum cut."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

Able = tuple[int, ...]
"""The departments that a piece of work may be shared among."""


class _Transfer(NamedTuple):
    """A transfer moves work that the `able` departments could do from one of them to another."""

    source: int
    able: Able
    target: int


def overloaded_sets(
    jobs: Iterable[tuple[int, Sequence[int]]], capacity: Sequence[int]
) -> list[frozenset[int]]:
    """Disjoint sets, each with less capacity than the jobs that are confined to it. Empty if all fit.

    A job is an amount of work, and the departments that are able to do it.
    """
    flow = _Flow(capacity)
    sets: list[frozenset[int]] = []
    # The least flexible first, so that little has to be moved afterwards.
    for amount, able in sorted(jobs, key=lambda job: len(job[1])):
        if full := flow.place(amount, tuple(able)):
            touching = [found for found in sets if found & full]
            sets = [found for found in sets if not found & full] + [full.union(*touching)]
    return sets


class _Flow:
    """The flow holds the work placed so far, and moves it between departments to make room for more."""

    def __init__(self, capacity: Sequence[int]) -> None:
        self._free = list(capacity)
        self._placed: list[dict[Able, int]] = [{} for _ in capacity]
        """For each department, its work by the departments that could do it."""

    def place(self, amount: int, able: Able) -> frozenset[int]:
        """Places all that it can. If some is left, gives the full departments that were in reach.

        No work in those can move to any other, so together they hold only work that is confined to them.
        """
        while amount > 0:
            with_room = max(able, key=self._free.__getitem__)
            reached_by: dict[int, _Transfer | None] = dict.fromkeys(able)
            if not self._free[with_room]:
                if (found := self._find_room(reached_by)) is None:
                    return frozenset(reached_by)
                with_room = found
            chain, entry = [], with_room
            while step := reached_by[entry]:
                chain.append(step)
                entry = step.source
            movable = [self._placed[step.source][step.able] for step in chain]
            moved = min(amount, self._free[with_room], *movable)
            for step in chain:
                self._add(step.source, step.able, -moved)
                self._add(step.target, step.able, moved)
            self._add(entry, able, moved)
            amount -= moved
        return frozenset()

    def _find_room(self, reached_by: dict[int, _Transfer | None]) -> int | None:
        """Breadth first, along work that could move to another department."""
        queue = list(reached_by)
        for source in queue:
            for able, amount in self._placed[source].items():
                for target in able if amount else ():
                    if target not in reached_by:
                        reached_by[target] = _Transfer(source, able, target)
                        if self._free[target]:
                            return target
                        queue.append(target)
            if len(queue) == len(self._free):
                break
        return None

    def _add(self, department: int, able: Able, amount: int) -> None:
        self._placed[department][able] = self._placed[department].get(able, 0) + amount
        self._free[department] -= amount
