"""Bars that could be taken for their neighbours, since a large month has more products than colours."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from foundry_planner._gui.schedule.bar import Bar
from foundry_planner._model.palette import colourings_of
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import Problem


def look_alikes_in(problem: Problem, row: Sequence[Bar], above_and_below: Sequence[Bar]) -> set[Run]:
    """Of two products of one colour that touch, the one that is listed later is marked."""
    colourings = colourings_of(problem)
    by_colour: defaultdict[str, list[Bar]] = defaultdict(list)
    for bar in row:
        if own := colourings.get(bar.run.product):
            by_colour[own.code].append(bar)
    touching = [*pairwise(row), *pairwise(reversed(row))]
    for other in above_and_below:
        if theirs := colourings.get(other.run.product):
            alike = by_colour[theirs.code]
            touching += ((bar, other) for bar in alike if bar.period.shared_with(other.period))
    marked = set()
    for bar, other in touching:
        own, theirs = colourings.get(bar.run.product), colourings.get(other.run.product)
        if own and theirs and own.code == theirs.code and own.place > theirs.place:
            marked.add(bar.run)
    return marked
