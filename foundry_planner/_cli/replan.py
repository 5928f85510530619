"""The `replan` command."""

import argparse
from dataclasses import asdict, replace
from itertools import groupby

from foundry_planner._cli import console
from foundry_planner._cli.inputs import read, require_plan
from foundry_planner._cli.pins import require_legal_pins
from foundry_planner._cli.replan_flags import News
from foundry_planner._cli.result_json import json_lines, result_json
from foundry_planner._cli.searching import deliver, searching
from foundry_planner._cli.summary import result_summary, section, table
from foundry_planner._files.layout import Heading
from foundry_planner._files.reading import ReadOptions
from foundry_planner._files.writing import check_output
from foundry_planner._model.demand import horizon_notices
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.replan import Difference, actuals_from_plan, differences
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.registry import DEFAULT_METHOD
from foundry_planner._text import Message, tr


def replan(arguments: argparse.Namespace) -> int:
    options = ReadOptions(date_order=arguments.date_order)
    several = len(arguments.files) > 1
    # The floor, and what has been made, come from the month as it was planned.
    saved = read(arguments.files[:1], options, quietly=several)
    plan = require_plan(saved, arguments.files[0])
    reading = read(arguments.files, options) if several else saved
    if reading.problem.start_date != saved.problem.start_date:
        raise InputError([Fault(Message("A later file has another start date than the saved plan."))])

    news = News(reading.problem, arguments.date_order)
    actuals = actuals_from_plan(saved.problem, plan, news.today(arguments.today, saved.problem))
    problem = news.applied(arguments, actuals)
    if faults := find_faults(problem):
        raise InputError(replace(fault, places=()) for fault in faults)
    require_legal_pins(problem, reading)
    console.tell(*(notice for notice in horizon_notices(problem) if notice not in reading.notices))
    if arguments.output:
        check_output(arguments.output, overwrite=arguments.overwrite)

    with searching(arguments) as search:
        result = search(problem, DEFAULT_METHOD, start=plan, keep_plan=not arguments.afresh)
        moved = differences(plan, result.plan)
        if arguments.json:
            lines = json_lines({**result_json(result), "moved": [asdict(change) for change in moved]})
        else:
            lines = [*result_summary(result), *_moves(problem, moved)]
        return deliver(result, lines, arguments)


def _moves(problem: Problem, moved: tuple[Difference, ...]) -> list[str]:
    """A line for each stretch of days that changed in the same way."""
    if not moved:
        return ["", tr("Nothing moved: the plan stays as it was.")]
    rows = []
    stretches = groupby(enumerate(moved), lambda at: (at[1].machine, at[1].old, at[1].new, at[1].day - at[0]))
    for (machine, old, new, _), stretch in stretches:
        days = [day_of(problem, change.day) for _, change in stretch]
        rows.append((machine, days[0], days[-1], old or tr("idle"), new or tr("idle")))
    headings = (Heading.MACHINE, Heading.FROM, Heading.TO, tr("Was"), tr("Now"))
    return section(
        tr("{n} [machine-day|machine-days] changed", n=len(moved)), table(rows, headings), whole=True
    )
