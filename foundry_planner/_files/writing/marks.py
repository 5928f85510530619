"""What a cell of the schedule shows besides its product. Each mark survives a black-and-white print."""

from collections.abc import Iterator
from dataclasses import replace
from enum import Flag, auto

import numpy as np
from numpy.typing import NDArray
from openpyxl.styles import Side

from foundry_planner._files.writing.look import HAIRLINE, HEAVY, MUTED, RED, TEXT, WHITE, Look
from foundry_planner._model.calendar import shifts_of
from foundry_planner._model.problem import SHIFTS_PER_DAY, Problem
from foundry_planner._model.result import Result
from foundry_planner._model.timing import Period, whole_days
from foundry_planner._text import Message


class Mark(Flag):
    """A cell can bear any number of these."""

    NONE = 0
    CHANGEOVER = auto()
    CARRIED_OVER = auto()
    PINNED = auto()
    LATE = auto()
    SHORT = auto()
    CLOSED = auto()
    DOWN = auto()
    PAST = auto()
    BROKEN = auto()


LEGEND = {
    Mark.CHANGEOVER: Message("Changeover"),
    Mark.CARRIED_OVER: Message("Carried over"),
    Mark.PINNED: Message("Pinned"),
    Mark.LATE: Message("Late work"),
    Mark.SHORT: Message("Short day"),
    Mark.CLOSED: Message("Closed"),
    Mark.DOWN: Message("Downtime"),
    Mark.PAST: Message("Past"),
    Mark.BROKEN: Message("Breaks a rule"),
}

_CLOSED_GREY, _DOWN_GREY = "D5D8DC", "6B7280"
_DARK_RED = "7A0C06"
_RED_LINE = Side("medium", color=RED)


def look_of(marks: Mark, colour: str | None) -> Look:
    """`colour` is the product's, or None for an idle machine."""
    look = Look(align="center", fill=colour, number_format=TEXT, bottom=HAIRLINE)
    if not colour:
        look = replace(look, left=HAIRLINE)
    if Mark.PAST in marks:
        look = replace(look, ink=MUTED, fill=_faded(colour) if colour else None)
    if Mark.SHORT in marks:
        look = replace(look, dotted=True)
    if Mark.CLOSED in marks:
        look = replace(look, fill=_CLOSED_GREY, ink=MUTED)
    if Mark.DOWN in marks:
        look = replace(look, fill=_DOWN_GREY, ink=WHITE)
    if Mark.CHANGEOVER in marks:
        look = replace(look, bold=True, left=HEAVY)
    if Mark.LATE in marks:
        look = replace(look, ink=_DARK_RED, bottom=Side("mediumDashed", color=RED))
    if Mark.BROKEN in marks:
        look = replace(look, left=_RED_LINE, right=_RED_LINE, top=_RED_LINE, bottom=_RED_LINE, bold=True)
        look = replace(look, ink=WHITE, fill=RED, dotted=False)
    return replace(look, italic=Mark.CARRIED_OVER in marks, underline=Mark.PINNED in marks)


def _faded(colour: str) -> str:
    return bytes((part + 2 * 255) // 3 for part in bytes.fromhex(colour)).hex()


def marks_of(result: Result) -> dict[tuple[str, int], Mark]:
    """By machine and day, for the problem's machines within the horizon."""
    problem = result.problem
    names = [machine.name for machine in problem.machines]
    marks = {(name, day): Mark.NONE for name in names for day in range(1, problem.days + 1)}

    for mark, where in _calendar_marks(problem).items():
        for row, column in np.argwhere(where).tolist():
            marks[names[row], column + 1] |= mark
    for mark, machine, period in _plan_marks(result):
        for day in range(max(1, period.first_day), min(period.last_day, problem.days) + 1):
            if (machine, day) in marks:
                marks[machine, day] |= mark
    return marks


def _plan_marks(result: Result) -> Iterator[tuple[Mark, str, Period]]:
    """Each with its machine, and when it applies."""
    # A pin is marked even where no run holds it.
    for pin in result.problem.pins:
        yield Mark.PINNED, pin.machine, whole_days(pin.first_day, pin.last_day)
    for violation in result.evaluation.violations:
        if violation.machine:
            yield Mark.BROKEN, violation.machine, whole_days(violation.day, violation.day)
    for run in result.evaluation.runs:
        if run.changeover:
            yield Mark.CHANGEOVER, run.machine, run.changeover_period
        if run.carried_over:
            yield Mark.CARRIED_OVER, run.machine, run.period
        for overdue in run.overdue_periods:
            yield Mark.LATE, run.machine, overdue


def _calendar_marks(problem: Problem) -> dict[Mark, NDArray[np.bool_]]:
    """Where each applies, by [machine, day]. A machine is down if it is closed while its department works."""
    shifts = shifts_of(problem)
    departments = np.array([machine.department for machine in problem.machines])
    department_works = np.zeros(shifts.shape, dtype=bool)
    for name in set(departments.tolist()):
        department_works[departments == name] = shifts[departments == name].any(axis=0)
    return {
        Mark.SHORT: (shifts > 0) & (shifts < SHIFTS_PER_DAY),
        Mark.CLOSED: (shifts == 0) & ~department_works,
        Mark.DOWN: (shifts == 0) & department_works,
        Mark.PAST: np.broadcast_to(np.arange(1, problem.days + 1) < problem.today, shifts.shape),
    }
