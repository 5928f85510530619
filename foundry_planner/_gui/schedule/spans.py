"""Arithmetic on stretches of machine-days, which runs and pins both are."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from foundry_planner._model.plan import Run
from foundry_planner._model.problem import Pin

Span = TypeVar("Span", Run, Pin)


def length(span: Run | Pin) -> int:
    return span.last_day - span.first_day + 1


def overlap(one: Run | Pin, other: Run | Pin) -> int:
    """The machine-days that both cover."""
    if one.machine != other.machine:
        return 0
    return max(0, min(one.last_day, other.last_day) - max(one.first_day, other.first_day) + 1)


def clipped(span: Span, first_day: int, last_day: int) -> Span:
    """Its length is below 1 if nothing of it lies within those days."""
    return replace(span, first_day=max(span.first_day, first_day), last_day=min(span.last_day, last_day))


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
        clipped(span, window.first_day, window.last_day)
        for span in spans
        for window in grouped.get(span.machine, ())
        if overlap(span, window)
    ]


def outside(spans: Iterable[Span], holes: Iterable[Run]) -> list[Span]:
    """What is left of `spans`, in their order, once the holes are cut out."""
    grouped = by_machine(holes)
    left: list[Span] = []
    for span in spans:
        if span.machine not in grouped:
            left.append(span)
            continue
        parts = [span]
        for hole in grouped[span.machine]:
            if overlap(span, hole):
                before = [clipped(part, part.first_day, hole.first_day - 1) for part in parts]
                after = [clipped(part, hole.last_day + 1, part.last_day) for part in parts]
                parts = [part for part in before + after if length(part) > 0]
        left += parts
    return left


def as_run(pin: Pin) -> Run:
    return Run(pin.machine, pin.product, pin.first_day, pin.last_day)


def as_pin(run: Run) -> Pin:
    return Pin(run.machine, run.product, run.first_day, run.last_day)
