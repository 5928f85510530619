"""What a cell of the schedule shows besides its product. Each mark survives a black-and-white print."""

from dataclasses import replace
from enum import Flag, auto

import numpy as np
from openpyxl.styles import Side

from foundry_planner._files.writing.look import HAIRLINE, HEAVY, MUTED, RED, TEXT, WHITE, Look
from foundry_planner._model.calendar import shifts_of
from foundry_planner._model.days.month import month_of
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.problem import SHIFTS_PER_DAY
from foundry_planner._model.result import Result
from foundry_planner._text import Message


class Mark(Flag):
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
    problem, detail, month = result.problem, detail_of(result.evaluation), month_of(result.problem)
    shifts = shifts_of(problem)
    department_open = np.zeros((len(month.departments), problem.days), dtype=bool)
    np.logical_or.at(department_open, month.department, shifts > 0)
    down = (shifts == 0) & department_open[month.department]
    by_machine_day = {
        Mark.CHANGEOVER: detail.starts,
        Mark.SHORT: (shifts > 0) & (shifts < SHIFTS_PER_DAY),
        Mark.CLOSED: (shifts == 0) & ~down,
        Mark.DOWN: down,
        Mark.PAST: np.broadcast_to(np.arange(1, problem.days + 1) < problem.today, shifts.shape),
    }
    marks = {(name, day): Mark.NONE for name in month.machines for day in range(1, problem.days + 1)}

    def add(mark: Mark, machine: str, first: int, last: int) -> None:
        for day in range(max(1, first), min(last, problem.days) + 1):
            if (machine, day) in marks:
                marks[machine, day] |= mark

    for mark, where in by_machine_day.items():
        for row, column in np.argwhere(where).tolist():
            marks[month.machines[row], column + 1] |= mark
    for pin in problem.pins:
        add(Mark.PINNED, pin.machine, pin.first_day, pin.last_day)
    for violation in result.evaluation.violations:
        if violation.machine:
            add(Mark.BROKEN, violation.machine, violation.day, violation.day)

    late: dict[str, list[tuple[int, int]]] = {}
    for order in result.evaluation.shortfalls:
        late.setdefault(order.product, []).append((order.due + 1, order.day_complete or problem.days))
    mounted = {machine.name: machine.mounted for machine in problem.machines}
    for run in result.plan.runs:
        if run.first_day == 1 and mounted.get(run.machine) == run.product:
            add(Mark.CARRIED_OVER, run.machine, run.first_day, run.last_day)
        for first, last in late.get(run.product, ()):
            add(Mark.LATE, run.machine, max(first, run.first_day), min(last, run.last_day))
    return marks
