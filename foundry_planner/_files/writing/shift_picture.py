"""The `Schedule` sheet of an hour plan: a picture of its runs, shift by shift. It is never read."""

import datetime as dt
from collections import defaultdict
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

import numpy as np
from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from foundry_planner._files import layout
from foundry_planner._files.writing.look import (
    HEADING,
    MUTED,
    NAVY,
    PALE_BLUE,
    RULE,
    TITLE,
    Look,
    in_language,
)
from foundry_planner._files.writing.marks import Mark, look_of
from foundry_planner._files.writing.page import Page, day_value
from foundry_planner._files.writing.period import period_of
from foundry_planner._files.writing.schedule import ScheduleRow, ends_department, put_legend, put_names
from foundry_planner._model.calendar import open_times
from foundry_planner._model.clock import clock_at
from foundry_planner._model.hours.open_clock import OpenClock
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import DAY_MINUTES, SHIFTS_PER_DAY, Problem, minutes_in
from foundry_planner._model.result import Result
from foundry_planner._model.timing import TimedRun
from foundry_planner._text import tr

_HEADING_ROW = layout.SCHEDULE_HEADING_ROW
_NOTE_ROW, _DAY_ROW = _HEADING_ROW - 2, _HEADING_ROW - 1
_FIRST_COLUMN = len(layout.SCHEDULE.headings) + 1
_SHIFT_WIDTHS = (5.5, 10.0)
_CLOSED_WIDTH = 2.0
_PAGE_WIDTH, _PRINT_SCALE = 215, 62
"""Characters across a printed page, at this percentage of the full size."""
_SMALL = 7


class _Shift(NamedTuple):
    """This is what one shift of one machine shows."""

    runs: tuple[TimedRun, ...]
    marks: Mark


class _Bar(NamedTuple):
    """A bar is so many shifts in a row that show the same."""

    shift: _Shift
    length: int


class _Shifts:
    """These are all shifts of the horizon, with each machine's open time in them."""

    def __init__(self, problem: Problem) -> None:
        edges = np.array([minutes_in(shift * problem.shift_hours) for shift in range(SHIFTS_PER_DAY + 1)])
        days = np.arange(problem.days)[:, None] * DAY_MINUTES
        self.starts, self.ends = (days + edges[:-1]).ravel(), (days + edges[1:]).ravel()
        spans = [np.array(time.spans, dtype=np.int64).reshape(-1, 2) for time in open_times(problem)]
        self._clock = OpenClock(spans, problem.days * DAY_MINUTES)
        self.open = self._clock.open_between(np.arange(len(spans))[:, None], self.starts, self.ends)
        """[machine, shift]"""
        self.worked: list[bool] = (self.open.sum(axis=0) > 0).tolist()
        """[shift]; some machine is open."""

    def shown_in(self, row: int, runs: tuple[TimedRun, ...]) -> dict[int, list[TimedRun]]:
        """By shift. A run is shown where it takes half of the open time, and at least where it takes most."""
        shown = defaultdict(list)
        for run in runs:
            within = (np.clip(edges, run.start_minute, run.end_minute) for edges in (self.starts, self.ends))
            minutes = self._clock.open_between(row, *within)
            fills = np.flatnonzero(2 * minutes > self.open[row]).tolist()
            nearest = minutes.argmax() if minutes.any() else np.abs(self.starts - run.start_minute).argmin()
            for shift in fills or [int(nearest)]:
                shown[shift].append(run)
        return shown


def add_shift_picture(book: Workbook, result: Result) -> None:
    problem, shifts = result.problem, _Shifts(result.problem)
    page = Page(book, layout.SCHEDULE, tab=NAVY)
    longest = max((len(run.product) for run in result.plan.runs), default=0)
    width = float(np.clip(0.8 * longest + 1, *_SHIFT_WIDTHS))
    widths = np.where(shifts.worked, width, _CLOSED_WIDTH).tolist()
    for column, shift_width in enumerate(widths, _FIRST_COLUMN):
        page.set_width(column, shift_width)
    rows = [ScheduleRow(machine.name, machine.department) for machine in problem.machines]
    put_names(page, rows)
    _put_headings(page, problem, shifts)

    room = _PAGE_WIDTH - sum(map(page.width_of, range(1, _FIRST_COLUMN)))
    shifts_a_page = SHIFTS_PER_DAY * max(1, int(room / width / SHIFTS_PER_DAY))
    pages = [slice(first, first + shifts_a_page) for first in range(0, len(widths), shifts_a_page)]
    used = set()
    for row in range(len(rows)):
        cells = _cells_of(result, shifts, row)
        # No bar runs over from one printed page to the next, where it would have no name.
        bars = [_Bar(cell, len(list(alike))) for part in pages for cell, alike in groupby(cells[part])]
        _put_bars(page, problem, _HEADING_ROW + 1 + row, bars, ends_department(rows, row))
        used |= {cell.marks for cell in cells}
    put_legend(page, used)

    page.sheet.freeze_panes = f"{get_column_letter(_FIRST_COLUMN)}{_HEADING_ROW + 1}"
    page.sheet.print_title_rows = f"1:{_HEADING_ROW}"
    page.sheet.print_title_cols = f"A:{get_column_letter(_FIRST_COLUMN - 1)}"
    page.set_up_printing(landscape=True)
    page.break_before([_FIRST_COLUMN + part.start for part in pages[1:]], _PRINT_SCALE)


def _put_headings(page: Page, problem: Problem, shifts: _Shifts) -> None:
    page.put(1, 1, layout.SCHEDULE.name, TITLE)
    page.put(1, _FIRST_COLUMN, period_of(problem), Look(size=11, ink=MUTED))
    page.fit_row(1, 1, TITLE.size)
    note = tr(
        "A picture of the plan, to the nearest shift. To change the plan, edit {sheet}.",
        sheet=layout.RUNS.name,
    )
    page.put(_NOTE_ROW, _FIRST_COLUMN, note, Look(size=9, ink=MUTED))
    day_look = Look(size=9, bold=True, align="center", fill=PALE_BLUE, shrink=True, left=RULE)
    for day in range(problem.days):
        value, first = day_value(problem, day + 1), _FIRST_COLUMN + SHIFTS_PER_DAY * day
        number_format = in_language("ddd d mmm") if isinstance(value, dt.date) else "0"
        look = replace(day_look, number_format=number_format)
        page.put_across(_DAY_ROW, first, first + SHIFTS_PER_DAY - 1, value, look)
    shift_look = replace(HEADING, size=8, bold=False, align="center", wrap=False, shrink=True)
    for column, (start, is_open) in enumerate(zip(shifts.starts.tolist(), shifts.worked, strict=True)):
        time = f"{clock_at(problem, start):%H:%M}" if is_open else None
        page.put(_HEADING_ROW, _FIRST_COLUMN + column, time, shift_look)


def _cells_of(result: Result, shifts: _Shifts, row: int) -> list[_Shift]:
    problem, evaluation = result.problem, result.evaluation
    machine = problem.machines[row]
    shown = shifts.shown_in(row, evaluation.runs_on(machine.name))
    colleagues = [other.department == machine.department for other in problem.machines]
    colleagues_work = shifts.open[colleagues].sum(axis=0) > 0
    broken = [v.minute for v in evaluation.violations if v.machine == machine.name and v.minute is not None]
    cells = []
    for shift, (start, end) in enumerate(zip(shifts.starts.tolist(), shifts.ends.tolist(), strict=True)):
        runs = tuple(shown.get(shift, ()))
        is_closed = not shifts.open[row, shift]
        applies = {
            Mark.CLOSED: is_closed and not colleagues_work[shift],
            Mark.DOWN: is_closed and colleagues_work[shift],
            Mark.PAST: end <= problem.now,
            Mark.CHANGEOVER: any(run.changeover for run in runs),
            Mark.CARRIED_OVER: any(run.carried_over for run in runs),
            Mark.PINNED: any(run.pinned for run in runs),
            Mark.LATE: any(a < end and start < b for run in runs for a, b in run.overdue_periods),
            Mark.BROKEN: any(start <= minute < end for minute in broken),
        }
        cells.append(_Shift(runs, Mark(sum(mark.value for mark, holds in applies.items() if holds))))
    return cells


def _put_bars(page: Page, problem: Problem, row: int, bars: list[_Bar], is_ruled: bool) -> None:
    column, begun = _FIRST_COLUMN, set[int]()
    for cell, length in bars:
        # A run that closed time has cut in two has its changeover only in the first part.
        is_new = any(run.changeover and id(run) not in begun for run in cell.runs)
        begun.update(map(id, cell.runs))
        colour = product_colour(problem, cell.runs[-1].product).lstrip("#") if cell.runs else None
        look = look_of(cell.marks if is_new else cell.marks & ~Mark.CHANGEOVER, colour)
        look = replace(
            look, size=_SMALL if len(cell.runs) > 1 else 9, wrap=len(cell.runs) > 1, shrink=len(cell.runs) < 2
        )
        if is_ruled and Mark.BROKEN not in cell.marks:
            look = replace(look, bottom=RULE)
        for at in range(column, column + length):
            page.put(row, at, None, look)
        if cell.runs:
            page.put(row, column, "\n".join(run.product for run in cell.runs), look)
        if cell.runs and length > 1:
            page.join(row, column, column + length - 1)
        column += length
    page.fit_row(row, max(2, *(len(bar.shift.runs) for bar in bars)), _SMALL)
