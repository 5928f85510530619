"""Reading the files of a command."""

import argparse
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path

from foundry_planner._cli import console
from foundry_planner._files import layout
from foundry_planner._files.read_in import remember_as_read
from foundry_planner._files.reading import (
    AmbiguousDates,
    Reading,
    ReadOptions,
    SeveralSheets,
    TableNotFound,
    open_books,
    read_books,
)
from foundry_planner._files.reading.options import ROLE_LABELS, options_for_orders
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message, Names


def options_of(arguments: argparse.Namespace) -> ReadOptions:
    skip_unknown = getattr(arguments, "skip_unknown", False)
    options = options_for_orders(arguments.date_order, arguments.sheet, arguments.column, skip_unknown)
    flags = {name: getattr(arguments, name, None) for name in ("plan_by", "goal")}
    return replace(options, settings=tuple((name, value) for name, value in flags.items() if value))


def read(
    paths: Sequence[Path],
    options: ReadOptions,
    *,
    base: Problem | None = None,
    only: Collection[str] | None = None,
    quietly: bool = False,
) -> Reading:
    """Raises InputError for a month that is not sound, too."""
    reading = read_unfinished(paths, options, base=base, only=only)
    if reading.unknown_products:
        advice = Message(
            "Describe new parts in the plant's workbook, or add --skip-unknown if they are not made here."
        )
        raise InputError([*reading.faults, Fault(advice)])
    if not reading.problem.orders and reading.faults:
        advice = Message("Add them to the Orders sheet, or give an order list after the plant's file.")
        raise InputError([*reading.faults, Fault(advice)])
    if reading.faults:
        raise InputError(reading.faults)
    if only is None:
        remember_as_read(paths)
    if not quietly:
        console.tell(*reading.notices)
    return reading


def read_unfinished(
    paths: Sequence[Path],
    options: ReadOptions,
    *,
    base: Problem | None = None,
    only: Collection[str] | None = None,
) -> Reading:
    """Where the window would ask, the error names the flag that answers."""
    try:
        return read_books(open_books(paths), options=options, base=base, only=only)
    except (AmbiguousDates, TableNotFound) as error:
        advice = _advice(error, paths)
        raise InputError([*error.faults, *([Fault(advice)] if advice else [])]) from error


def _advice(error: AmbiguousDates | TableNotFound, paths: Sequence[Path]) -> Message | None:
    if isinstance(error, AmbiguousDates):
        return Message("Add --date-order dmy if the day comes first, or --date-order mdy if the month does.")
    if error.table == "departments" and not isinstance(error, SeveralSheets):
        return Message(
            "To plan a bare order list, first describe the plant: "
            "foundry-planner template plant.xlsx --from {file}",
            file=paths[-1],
        )
    if error.table != "orders":
        return None
    if isinstance(error, SeveralSheets):
        return Message("Or add --sheet with the name of the one that is meant.")
    return Message(
        "Say which is which with --sheet NAME and --column FIELD=HEADING. The fields are: {fields}.",
        fields=Names(tuple(ROLE_LABELS), most=len(ROLE_LABELS)),
    )


def require_plan(reading: Reading, path: Path) -> Plan:
    if reading.plan is None:
        message = Message(
            "{file} holds no plan: it has no {sheet} sheet. Make one with solve and -o.",
            file=path,
            sheet=layout.plan_sheet(reading.problem).name,
        )
        raise InputError([Fault(message)])
    return reading.plan
