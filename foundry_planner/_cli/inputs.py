"""Reading the files of a command."""

from collections.abc import Collection, Sequence
from pathlib import Path

from foundry_planner._cli import console
from foundry_planner._files import layout
from foundry_planner._files.reading import AmbiguousDates, Reading, ReadOptions, read_files
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message


def read(
    paths: Sequence[Path],
    options: ReadOptions,
    *,
    base: Problem | None = None,
    only: Collection[str] | None = None,
    quietly: bool = False,
) -> Reading:
    try:
        reading = read_files(paths, options=options, base=base, only=only)
    except AmbiguousDates as error:
        advice = Message(
            "Add --date-order dmy if the day comes first, or --date-order mdy if the month does."
        )
        raise InputError([*error.faults, Fault(advice)]) from error
    if not quietly:
        console.tell(*reading.notices)
    return reading


def require_plan(reading: Reading, path: Path) -> Plan:
    if reading.plan is None:
        message = Message(
            "{file} holds no plan: it has no {sheet} sheet. Make one with solve and -o.",
            file=path,
            sheet=layout.SCHEDULE.name,
        )
        raise InputError([Fault(message)])
    return reading.plan
