"""Arithmetic on stretches of a machine's time, which runs and pins both are."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from foundry_planner._model.plan import Run, pinned_run
from foundry_planner._model.problem import DAY_MINUTES, Pin, Problem
from foundry_planner._model.timing import Period, whole_days

Span = TypeVar("Span", Run, Pin)


def period_of(span: Run | Pin) -> Period:
    return Period(
        (span.first_day - 1) * DAY_MINUTES + span.from_minute,
        (span.last_day - 1) * DAY_MINUTES + span.to_minute,
    )


def during(span: Span, period: Period) -> Span:
    """The same work at another time."""
    return replace(
        span,
        first_day=period.first_day,
        last_day=period.last_day,
        from_minute=period.start_minute % DAY_MINUTES,
        to_minute=(period.end_minute - 1) % DAY_MINUTES + 1,
    )


def length(span: Run | Pin) -> int:
    """The days that it touches."""
    return span.last_day - span.first_day + 1


def overlap(one: Run | Pin, other: Run | Pin) -> int:
    """The minutes for which both are on the same machine."""
    if one.machine != other.machine or one.first_day > other.last_day or other.first_day > one.last_day:
        return 0
    shared = period_of(one).shared_with(period_of(other))
    return shared.end_minute - shared.start_minute if shared else 0


def clipped(span: Span, first_day: int, last_day: int) -> Span:
    """Its length is below 1 if nothing of it lies within those days."""
    return _within(span, whole_days(first_day, last_day))


def ahead_part(problem: Problem, run: Run) -> Run | None:
    """What is left of it from now on, within the horizon."""
    ahead = period_of(run).shared_with(Period(problem.now, problem.days * DAY_MINUTES))
    return during(run, ahead) if ahead else None


def shifted(span: Span, machine: str, days: int) -> Span:
    return replace(span, machine=machine, first_day=span.first_day + days, last_day=span.last_day + days)


def by_machine(spans: Iterable[Span]) -> defaultdict[str, list[Span]]:
    grouped: defaultdict[str, list[Span]] = defaultdict(list)
    for span in spans:
        grouped[span.machine].append(span)
    return grouped


def inside(spans: Iterable[Span], windows: Iterable[Run]) -> list[Span]:
    """The parts of `spans` that the windows cover."""
    grouped = by_machine(windows)
    return [
        _within(span, period_of(window))
        for span in spans
        for window in grouped.get(span.machine, ())
        if overlap(span, window)
    ]


def outside(spans: Iterable[Span], holes: Iterable[Run]) -> list[Span]:
    """What is left of `spans`, in their order, once the holes are cut out."""
    grouped = by_machine(holes)
    left: list[Span] = []
    for span in spans:
        parts = [span]
        for hole in grouped.get(span.machine, ()):
            if overlap(span, hole):
                parts = [rest for part in parts for rest in _around(part, period_of(hole))]
        left += parts
    return left


def next_run(runs: Iterable[Run], machine: str | None, product: str | None, minute: int) -> Run | None:
    """The product's run on the machine at that minute, or else its next. Runs are sorted."""
    own = (run for run in runs if run.machine == machine and run.product == product)
    return next((run for run in own if run.end_minute > minute), None)


def pinned_runs(problem: Problem) -> list[Run]:
    """The pins as the runs that they ask for. In a day plan, a pin holds the whole of each day."""
    return [pinned_run(pin) if problem.by_hour else as_run(pin) for pin in problem.pins]


def as_run(pin: Pin) -> Run:
    """Of whole days."""
    return Run(pin.machine, pin.product, pin.first_day, pin.last_day)


def as_pin(run: Run) -> Pin:
    """Of whole days."""
    return Pin(run.machine, run.product, run.first_day, run.last_day)


def _within(span: Span, window: Period) -> Span:
    start, end = period_of(span)
    return during(span, Period(max(start, window.start_minute), min(end, window.end_minute)))


def _around(span: Span, hole: Period) -> list[Span]:
    start, end = period_of(span)
    sides = (Period(start, min(end, hole.start_minute)), Period(max(start, hole.end_minute), end))
    return [during(span, side) for side in sides if side.start_minute < side.end_minute]
