"""The marks within a day that an hour plan's time axis gains as it is zoomed: shifts, and then hours."""

from collections.abc import Iterator
from typing import NamedTuple

from foundry_planner._gui.schedule.frame import Frame
from foundry_planner._gui.schedule.look import Look
from foundry_planner._model.problem import Problem
from foundry_planner._model.timing import MINUTES_PER_DAY, shift_edges

_STEPS = (15, 30, 60, 120, 240)
"""The minutes between clock times, from the closest zoom."""


class Tick(NamedTuple):
    """A tick is a marked minute of the plan."""

    minute: int
    is_shift_edge: bool


def shows_clock(problem: Problem, frame: Frame, look: Look) -> bool:
    """Whether there is room to write the time at which each shift starts."""
    return problem.by_hour and problem.shift_hours * 60 / frame.pixel >= _room_for_time(look)


def ticks(problem: Problem, frame: Frame, look: Look) -> Iterator[Tick]:
    """Those of the days in view, in order. None in a day plan, or where shifts would crowd."""
    edges = shift_edges(problem)
    if not problem.by_hour or problem.shift_hours * 60 / frame.pixel < look.line:
        return
    room = _room_for_time(look) * frame.pixel
    step = next((step for step in _STEPS if step >= 1.25 * room), MINUTES_PER_DAY)
    between = (
        minute
        for minute in range(0, MINUTES_PER_DAY, step)
        if all(abs(minute - edge) >= room for edge in (*edges, MINUTES_PER_DAY))
    )
    of_a_day = sorted({*edges, *between} - {MINUTES_PER_DAY})
    for day in frame.visible_days:
        for minute in of_a_day:
            yield Tick((day - 1) * MINUTES_PER_DAY + minute, minute in edges)


def key_step(problem: Problem, frame: Frame) -> int:
    """The minutes that an arrow key goes: the least of a few round steps that can be seen at this zoom."""
    if not problem.by_hour:
        return MINUTES_PER_DAY
    steps = (15, 60, shift_edges(problem)[1])
    return next((step for step in steps if step >= 6 * frame.pixel), MINUTES_PER_DAY)


def _room_for_time(look: Look) -> float:
    return look.width_of("00:00", small=True) + 10
