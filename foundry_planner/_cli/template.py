"""The template command: a workbook to fill in, or the plant that an order list lacks."""

import argparse
import datetime as dt
from pathlib import Path

from foundry_planner._cli import console
from foundry_planner._cli.console import ExitCode
from foundry_planner._cli.inputs import options_of, read_unfinished
from foundry_planner._cli.interrupts import deferring_ctrl_c
from foundry_planner._files import layout
from foundry_planner._files.reading import ReadOptions
from foundry_planner._files.writing import OutputError, write_template
from foundry_planner._model.faults import InputError, Place
from foundry_planner._model.first_month import blank_month, with_suggested_period
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message, tr


def template(arguments: argparse.Namespace) -> int:
    output, order_list = arguments.output, arguments.order_list
    listed = _read_alone(order_list, options_of(arguments)) if order_list else None
    if order_list and output.exists() and output.samefile(order_list):
        raise OutputError(
            Message("{file} is the order list itself. Save the plant under another name.", file=output)
        )
    with deferring_ctrl_c():
        write_template(output, overwrite=arguments.overwrite, listed=listed)
    console.tell(tr("Saved {file}.", file=output))
    if listed:
        advice = tr(
            "It lists {n} [product|products]. Fill in the machines under {departments} and the rates under "
            "{products}, and check {settings} and {calendar}. Then run:",
            n=len(listed.products),
            departments=layout.DEPARTMENTS.name,
            products=Message("Products"),
            settings=layout.SETTINGS.name,
            calendar=layout.CALENDAR.name,
        )
        console.tell(advice, f'  foundry-planner solve "{output}" "{order_list}"')
    return ExitCode.GOOD


def _read_alone(path: Path, options: ReadOptions) -> Problem:
    """The list's orders and products, in the days that suit them."""
    today = dt.date.today()
    base = blank_month(today)
    first = read_unfinished([path], options, base=base, only={"orders"})
    base = with_suggested_period(base, first.problem, today)
    reading = read_unfinished([path], options, base=base, only={"orders"})
    if not reading.problem.orders:
        raise InputError(fault for fault in reading.faults if Place("orders") in fault.places)
    return reading.problem
