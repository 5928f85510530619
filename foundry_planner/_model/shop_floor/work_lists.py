"""The shift list for those who run the machines, and the list for those who set them."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.calendar import working_days
from foundry_planner._model.clock import clock_at
from foundry_planner._model.fulfilment import order_title
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.listing import Holds, ListColumn, Listing
from foundry_planner._model.shop_floor.stints import Share, Stints, stints_of
from foundry_planner._model.timing import Period, TimedRun, duration
from foundry_planner._text import Message, Names, tr

_MOST_ORDERS_NAMED = 6
_CRUMB_RATE = 0.1
"""Pieces a minute. Of a slower product, every piece matters."""


@dataclass(frozen=True)
class Scope:
    """This is what a list covers: some days of one machine, of one department or of the whole plant."""

    first_day: int
    last_day: int
    department: str | None = None
    machine: str | None = None

    @property
    def days(self) -> range:
        return range(self.first_day, self.last_day + 1)


@dataclass(frozen=True, slots=True)
class Task:
    """This is one line of a list: some work on a timed run, and what comes of it."""

    run: TimedRun
    day: int
    shift: int
    period: Period
    changeover_minutes: int
    changeover_goes_on: bool
    """It is not over by the end of `period`."""
    pieces: int
    shares: Sequence[Share]


class _TasksOnDemand(Sequence[Task]):
    """It has a task for each of some stints. A large plant has thousands, of which few are looked at."""

    def __init__(self, stints: Stints, chosen: NDArray[np.int64]) -> None:
        self._stints, self._chosen = stints, chosen
        self._known: dict[int, Task] = {}

    def __len__(self) -> int:
        return len(self._chosen)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return _TasksOnDemand(self._stints, self._chosen[index])
        if index not in self._known:
            self._known[index] = _task(self._stints, self._chosen[[index]])
        return self._known[index]


def whole_plan(problem: Problem) -> Scope:
    """All that lies ahead."""
    return Scope(min(problem.today, problem.days), problem.days)


def next_working_day(problem: Problem, now: dt.datetime) -> int:
    """The day that lists are wanted for: tomorrow, or the first day of a month that has not begun."""
    current = problem.today if problem.actuals else 0
    if problem.start_date:
        by_the_wall = (now - dt.datetime.combine(problem.start_date, problem.day_starts)).days + 1
        if by_the_wall <= problem.days:
            current = max(current, by_the_wall)
    later = np.flatnonzero(working_days(problem)[current:])
    return current + 1 + int(later[0]) if len(later) else min(max(1, current), problem.days)


def shift_list(result: Result, scope: Scope) -> Listing[Task]:
    """A line for each stint, by day, machine and time."""
    problem, stints = result.problem, stints_of(result)
    chosen = np.flatnonzero(_within(stints, scope))
    chosen = chosen[np.lexsort((stints.start[chosen], stints.machine[chosen], stints.day[chosen]))]
    columns: tuple[ListColumn[Task], ...] = (
        _DAY,
        _DEPARTMENT,
        _MACHINE,
        _SHIFT,
        ListColumn("time", Message("Time"), Holds.TEXT, lambda task: _times(problem, task.period)),
        _PRODUCT,
        ListColumn("first", Message("Changeover"), Holds.TEXT, lambda task: _changeover(problem, task)),
        _PIECES,
        ListColumn("orders", Message("For orders"), Holds.TEXT, _orders),
        ListColumn("count", Message("Counted"), Holds.BLANK),
    )
    return Listing(columns, _TasksOnDemand(stints, chosen))


def setters_list(result: Result, scope: Scope) -> Listing[Task]:
    """A line for each changeover that is not over yet, with the whole run after it, by day and time."""
    problem, stints = result.problem, stints_of(result)
    runs, firsts, counts = np.unique(stints.run, return_index=True, return_counts=True)
    is_within = _within(stints, scope)
    tasks = []
    for index, first, count in zip(runs.tolist(), firsts.tolist(), counts.tolist(), strict=True):
        run = stints.runs[index]
        is_ahead = run.start_minute >= problem.now or stints.running_from[index] > problem.now
        if run.changeover and is_ahead and is_within[first]:
            tasks.append(_task(stints, np.arange(first, first + count)))
    tasks.sort(key=lambda task: task.period.start_minute)

    dies = {product.name: product.die_name for product in problem.products}
    columns: tuple[ListColumn[Task], ...] = (
        _DAY,
        _SHIFT,
        ListColumn(
            "time", Message("Time"), Holds.TEXT, lambda task: _clock(problem, task.period.start_minute)
        ),
        _DEPARTMENT,
        _MACHINE,
        ListColumn("off", Message("Die off"), Holds.TEXT, lambda task: _die_off(task.run, dies)),
        ListColumn(
            "on", Message("Die on"), Holds.TEXT, lambda task: dies.get(task.run.product, task.run.product)
        ),
        ListColumn("length", Message("Length"), Holds.TEXT, lambda task: duration(task.changeover_minutes)),
        _PRODUCT,
        _PIECES,
        ListColumn("until", Message("Runs until"), Holds.DAY, lambda task: task.period.last_day),
        ListColumn("orders", Message("For orders"), Holds.TEXT, _order_names),
        ListColumn("done", Message("Done"), Holds.BLANK),
    )
    # In a day plan every changeover begins with the day.
    listing = Listing(columns, tasks) if problem.by_hour else Listing(columns, tasks).without("shift")
    dies_have_names = any(product.die for product in problem.products)
    return listing if dies_have_names else listing.without("product")


def _within(stints: Stints, scope: Scope) -> NDArray[np.bool_]:
    is_chosen = [
        scope.department in (None, machine.department) and scope.machine in (None, machine.name)
        for machine in stints.problem.machines
    ]
    on_its_days = (scope.first_day <= stints.day) & (stints.day <= scope.last_day)
    within: NDArray[np.bool_] = on_its_days & np.array(is_chosen, dtype=bool)[stints.machine]
    return within


def _task(stints: Stints, parts: NDArray[np.int64]) -> Task:
    """Of some stints of one run, which follow each other."""
    first, last = parts[0], parts[-1]
    pieces, minutes = int(stints.pieces[parts].sum()), int(stints.running_minutes[parts].sum())
    return Task(
        run=stints.runs[stints.run[first]],
        day=int(stints.day[first]),
        shift=int(stints.shift[first]),
        period=Period(int(stints.start[first]), int(stints.end[last])),
        changeover_minutes=int(stints.changeover_minutes[parts].sum()),
        changeover_goes_on=bool(stints.running_from[stints.run[last]] > stints.end[last]),
        pieces=pieces,
        shares=_without_crumb(stints.shares(parts), pieces / max(1, minutes)),
    )


def _without_crumb(shares: list[Share], pieces_a_minute: float) -> list[Share]:
    """A run ends on a whole minute, and so a piece or two into the next order, which is not worth naming."""
    if len(shares) < 2 or shares[-1].pieces >= pieces_a_minute + 1 or pieces_a_minute < _CRUMB_RATE:
        return shares
    order, pieces = shares[-1]
    return shares if order and pieces >= order.quantity else shares[:-1]


def _clock(problem: Problem, minute: int) -> str:
    return f"{clock_at(problem, minute):%H:%M}"


def _times(problem: Problem, period: Period) -> str:
    return f"{_clock(problem, period.start_minute)}–{_clock(problem, period.end_minute)}"


def _changeover(problem: Problem, task: Task) -> str | None:
    if task.changeover_goes_on:
        return tr("goes on after {time}", time=_clock(problem, task.period.end_minute))
    if task.changeover_minutes:
        return tr("until {time}", time=_clock(problem, task.period.start_minute + task.changeover_minutes))
    return None


def _die_off(run: TimedRun, dies: dict[str, str]) -> str:
    if run.previous_product is None:
        return "–"
    return dies.get(run.previous_product, run.previous_product) if run.die_change else tr("stays on")


def _order_names(task: Task) -> str | None:
    names = tuple(share.order.name if share.order else tr("for stock") for share in task.shares)
    return str(Names(names, most=_MOST_ORDERS_NAMED)) or None


def _orders(task: Task) -> str | None:
    """Each with its customer, and with its pieces unless one takes them all."""
    names = [order_title(s.order.name, s.order.customer) if s.order else tr("for stock") for s in task.shares]
    if len(names) > 1:
        names = [
            tr("{order}: {pieces}", order=name, pieces=share.pieces)
            for name, share in zip(names, task.shares, strict=True)
        ]
    named, rest = "; ".join(names[:_MOST_ORDERS_NAMED]), len(names) - _MOST_ORDERS_NAMED
    return tr("{names} and {n} more", names=named, n=rest) if rest > 0 else named or None


_DAY = ListColumn[Task]("day", Message("Day"), Holds.DAY, lambda task: task.day)
_DEPARTMENT = ListColumn[Task](
    "department", Message("Department"), Holds.TEXT, lambda task: task.run.department
)
_SHIFT = ListColumn[Task]("shift", Message("Shift"), Holds.WHOLE, lambda task: task.shift)
_MACHINE = ListColumn[Task]("machine", Message("Machine"), Holds.TEXT, lambda task: task.run.machine)
_PRODUCT = ListColumn[Task]("product", Message("Product"), Holds.TEXT, lambda task: task.run.product)
_PIECES = ListColumn[Task]("pieces", Message("Pieces"), Holds.WHOLE, lambda task: task.pieces or None)
