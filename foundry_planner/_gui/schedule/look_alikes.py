"""Bars that could be taken for their neighbours, since a large month has more products than colours."""

from collections.abc import Sequence

from foundry_planner._gui.schedule.bar import Bar
from foundry_planner._model.palette import colourings_of
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import Problem


def look_alikes_in(problem: Problem, row: Sequence[Bar], above_and_below: Sequence[Bar]) -> set[Run]:
    """Of two products of one colour that touch, the one that is listed later is marked."""
    colourings = colourings_of(problem)
    last_of_colour: dict[str, int] = {}
    for bar in row:
        if own := colourings.get(bar.run.product):
            last_of_colour[own.code] = max(own.place, last_of_colour.get(own.code, 0))
    marked = set()
    for other in (*row, *above_and_below):
        theirs = colourings.get(other.run.product)
        if theirs and theirs.place < last_of_colour.get(theirs.code, 0):
            for bar in _touching(other, row):
                own = colourings.get(bar.run.product)
                if own and own.code == theirs.code and own.place > theirs.place:
                    marked.add(bar.run)
    return marked


def _touching(other: Bar, row: Sequence[Bar]) -> Sequence[Bar]:
    """Its neighbours if it is in the row, and else the bars that share time with it."""
    for at, bar in enumerate(row):
        if bar is other:
            return row[max(0, at - 1) : at + 2]
    start, end = other.period
    return [bar for bar in row if bar.period.start_minute < end and start < bar.period.end_minute]
