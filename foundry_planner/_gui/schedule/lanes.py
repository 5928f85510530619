"""The schedule's rows: one for each machine, for each copy of a die, or for each setter."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cache
from typing import TypeVar

from foundry_planner._gui.schedule.bar import Bar
from foundry_planner._gui.schedule.closed_time import closed_time_of, gaps_in
from foundry_planner._model.die_stops import die_stops
from foundry_planner._model.making import die_copies
from foundry_planner._model.problem import Problem
from foundry_planner._model.timing import Period, Wait
from foundry_planner._text import Message, tr

_Use = TypeVar("_Use", bound=Bar | Period)


class RowsBy(Enum):
    """This is what a row of the schedule stands for. The value is its name in a menu."""

    MACHINE = Message("By machine")
    DIE = Message("By die")
    SETTER = Message("By setter")


@dataclass(frozen=True)
class Lane:
    """A lane is one row of the schedule."""

    group: str
    """A machine's department, the die of which this is a copy, or the setters."""
    name: str
    bars: tuple[Bar, ...] = ()
    """By start. A machine's are left out, as the board lays them out only when they come into view."""
    is_clash: bool = False
    """It holds the work for which no copy or setter is left."""
    away: tuple[Period, ...] = ()
    """When this copy of a die is away for repair."""


def machine_lanes(problem: Problem) -> list[Lane]:
    return [Lane(machine.department, machine.name) for machine in problem.machines]


def die_lanes(problem: Problem, bars_by_machine: Iterable[Sequence[Bar]]) -> list[Lane]:
    """For each die that is used, as many rows as it is ever on machines at once."""
    die_of = {product.name: product.die_name for product in problem.products}
    by_die: defaultdict[str, list[Bar | Period]] = defaultdict(list)
    for stop in die_stops(problem):
        by_die[stop.die].append(stop.period)
    for bars in bars_by_machine:
        free_from = problem.now
        for bar in bars:
            die = die_of.get(bar.run.product, bar.run.product)
            by_die[die].append(_in_row_of_die(problem, bar, die, free_from))
            free_from = max(free_from, bar.period.end_minute)
    copies, lanes = die_copies(problem), []
    copy_name = cache(lambda number: tr("Copy {number}", number=number))  # There may be hundreds of dies.
    for die in sorted(by_die):
        for number, uses in enumerate(_packed(by_die[die]), 1):
            is_clash = number > copies.get(die, number)
            name = tr("No copy") if is_clash else copy_name(number)
            bars = tuple(use for use in uses if isinstance(use, Bar))
            away = tuple(use for use in uses if isinstance(use, Period))
            lanes.append(Lane(die, name, bars, is_clash, away))
    return lanes


def setter_lanes(problem: Problem, bars_by_machine: Iterable[Sequence[Bar]]) -> list[Lane]:
    """A day plan limits the changeovers of a day, all of which take its first shift."""
    setters = problem.changeovers_at_once if problem.by_hour else problem.changeovers_per_day
    packed = _packed(_changeovers(problem, bars_by_machine)) or [()]
    lanes = []
    for number, bars in enumerate(packed, 1):
        is_clash = number > (setters or number)
        name = tr("No setter") if is_clash else tr("Setter {number}", number=number)
        lanes.append(Lane(tr("Setters"), name, bars, is_clash))
    return lanes


def _in_row_of_die(problem: Problem, bar: Bar, die: str, free_from: int) -> Bar:
    machine, product = bar.run.machine, bar.run.product
    # In a day plan a die is free on any day on which no machine runs it.
    is_kept = problem.by_hour and not bar.parts[0].die_change and free_from < bar.period.start_minute
    return bar._replace(
        label=machine if die == product else f"{machine} · {product}",
        wait=_wait_for(bar, "die"),
        die_held_from=free_from if is_kept else None,
    )


def _changeovers(problem: Problem, bars_by_machine: Iterable[Sequence[Bar]]) -> Iterator[Bar]:
    """A setter is at work only while the machine is open, so closed time cuts a changeover in parts."""
    for closed, bars in zip(closed_time_of(problem).of_machines, bars_by_machine, strict=True):
        for bar in bars:
            label, wait = f"{bar.run.machine} · {bar.run.product}", _wait_for(bar, "setter", "changeovers")
            for changeover in bar.changeovers:
                for period in gaps_in(changeover, closed):
                    yield bar._replace(period=period, label=label, changeovers=(), wait=wait)
                    wait = None


def _wait_for(bar: Bar, *kinds: str) -> Wait | None:
    return bar.wait if bar.wait and bar.wait.kind in kinds else None


def _packed(uses: Iterable[_Use]) -> list[tuple[_Use, ...]]:
    """By start, each goes in the first row that is free. No other way needs fewer rows."""
    rows: list[list[_Use]] = []
    free_from: list[int] = []
    for use in sorted(uses, key=_time_taken):
        start, end = _time_taken(use)
        row = next((row for row, minute in enumerate(free_from) if minute <= start), len(rows))
        if row == len(rows):
            rows.append([])
            free_from.append(0)
        rows[row].append(use)
        free_from[row] = end
    return [tuple(row) for row in rows]


def _time_taken(use: Bar | Period) -> Period:
    return use.taken if isinstance(use, Bar) else use
