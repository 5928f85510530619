"""Bars that could be taken for their neighbours, since a large month has more products than colours."""

from collections.abc import Sequence

from foundry_planner._gui.schedule.bar import Bar
from foundry_planner._model.palette import colourings_of
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import Problem


def look_alikes_in(problem: Problem, row: Sequence[Bar], above_and_below: Sequence[Bar]) -> set[Run]:
    """Of two products of one colour that touch, the one that is listed later is marked."""
    colourings = colourings_of(problem)

    def is_taken_for(bar: Bar, other: Bar) -> bool:
        own, theirs = colourings.get(bar.run.product), colourings.get(other.run.product)
        return bool(own and theirs and own.code == theirs.code and own.place > theirs.place)

    marked = set()
    for place, bar in enumerate(row):
        start, end = bar.period
        beside = row[max(0, place - 1) : place + 2]
        across = [b for b in above_and_below if b.period.start_minute < end and start < b.period.end_minute]
        if any(is_taken_for(bar, other) for other in (*beside, *across)):
            marked.add(bar.run)
    return marked
