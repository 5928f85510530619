"""The set of departments that is short of the most capacity, by maximum flow and minimum cut."""

from collections.abc import Iterable, Sequence

Job = tuple[int, Sequence[int]]
"""An amount of work, and the departments that it may be shared among."""


def overloaded_sets(jobs: Iterable[Job], capacity: Sequence[int]) -> list[frozenset[int]]:
    """Disjoint sets, each with less capacity than the jobs that are confined to it. Empty if all fit."""
    flow = _Flow(capacity)
    sets: list[frozenset[int]] = []
    # The least flexible first, so that little has to be moved afterwards.
    for amount, able in sorted(jobs, key=lambda job: len(job[1])):
        if full := flow.place(amount, tuple(able)):
            sets = [s for s in sets if not s & full] + [full.union(*(s for s in sets if s & full))]
    return sets


class _Flow:
    def __init__(self, capacity: Sequence[int]) -> None:
        self._free = list(capacity)
        self._placed: list[dict[tuple[int, ...], int]] = [{} for _ in capacity]
        """For each department, its work by the departments that could do it."""

    def place(self, amount: int, able: tuple[int, ...]) -> frozenset[int]:
        """Places all that it can. If some is left, gives the full departments that were in reach."""
        while amount > 0:
            end = max(able, key=self._free.__getitem__)
            came_from: dict[int, tuple[int, tuple[int, ...]] | None] = {end: None}
            if not self._free[end]:
                came_from = dict.fromkeys(able)
                if (found := self._find_room(came_from)) is None:
                    return frozenset(came_from)
                end = found
            moves, start = [], end
            while step := came_from[start]:
                moves.append((*step, start))
                start = step[0]
            moved = min(amount, self._free[end], *(self._placed[source][work] for source, work, _ in moves))
            for source, work, target in moves:
                self._add(source, work, -moved)
                self._add(target, work, moved)
            self._add(start, able, moved)
            amount -= moved
        return frozenset()

    def _find_room(self, came_from: dict[int, tuple[int, tuple[int, ...]] | None]) -> int | None:
        """Breadth first, along work that could move to another department."""
        queue = list(came_from)
        for source in queue:
            for work, amount in self._placed[source].items():
                for target in work if amount else ():
                    if target not in came_from:
                        came_from[target] = (source, work)
                        if self._free[target]:
                            return target
                        queue.append(target)
            if len(queue) == len(self._free):
                break
        return None

    def _add(self, department: int, work: tuple[int, ...], amount: int) -> None:
        self._placed[department][work] = self._placed[department].get(work, 0) + amount
        self._free[department] -= amount
