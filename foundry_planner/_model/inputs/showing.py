"""A declared field's value as a person reads it."""

from typing import Any

from foundry_planner._model.clock import DayAndMinute, clock_at, day_shown
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.kinds import Choice, Clock, DayNumber, Flag, Moment
from foundry_planner._model.inputs.tables import is_timed
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._text import Exact, current_language, tr


def text_of(problem: Problem, row: object, field: Field) -> str:
    value = field.of(row)
    match field.kind:
        case Moment() as kind:
            day, time = moment_shown(problem, row, value, kind)
            name = weekday_name(day) if is_weekly(row) else day_of(problem, day)
            return f"{name} {time}".strip()
        case DayNumber():
            return str(day_of(problem, value))
    return value_text(field, value)


def value_text(field: Field, value: Any) -> str:
    """Of a field whose values mean the same in any month."""
    if value is None:
        return ""
    match field.kind:
        case Choice() as choice:
            return str(choice.label_of(value))
        case Clock():
            return f"{value:%H:%M}"
        case Flag():
            return tr("yes") if value else ""
    if isinstance(value, tuple):
        return sizes_text(value)
    return str(Exact(value) if isinstance(value, float) else value)


def sizes_text(sizes: tuple[float, ...]) -> str:
    """One size alone would mean that size or any larger, so it is written twice."""
    return "/".join(f"{size:.15g}" for size in (sizes * 2 if len(sizes) == 1 else sizes))


def moment_shown(problem: Problem, row: Any, day: int, kind: Moment) -> tuple[int, str]:
    """The day's number as the clock has it, and the time. A row of whole days has no times."""
    if not is_timed(row):
        return day, ""
    moment = DayAndMinute(day, getattr(row, kind.minute))
    by_calendar = problem.start_date is not None or is_weekly(row)
    return day_shown(problem, moment, by_calendar=by_calendar), f"{clock_at(problem, moment.minute):%H:%M}"


def is_weekly(row: object) -> bool:
    return getattr(row, "weekly", False)


def weekday_name(weekday: int) -> str:
    return current_language().weekday((weekday - 1) % 7 + 1)
