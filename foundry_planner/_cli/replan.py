"""The `replan` command."""

import argparse
from dataclasses import replace

from foundry_planner._cli import console
from foundry_planner._cli.inputs import options_of, read, require_plan
from foundry_planner._cli.moves import move_lines, moved_json
from foundry_planner._cli.open_orders import change_json, change_lines, read_open_list
from foundry_planner._cli.pins import require_legal_pins
from foundry_planner._cli.replan_flags import expected_actuals, with_flags
from foundry_planner._cli.result_json import json_lines, result_json
from foundry_planner._cli.searching import deliver, searching
from foundry_planner._cli.summary import result_summary
from foundry_planner._files.reading import Reading, ReadOptions
from foundry_planner._files.writing import check_output
from foundry_planner._model.demand import horizon_notices
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.open_orders import OrderChange, apply_list, notices_of_the_file
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.replan import differences
from foundry_planner._model.result import Result
from foundry_planner._model.stock import after_recount
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.registry import DEFAULT_METHOD
from foundry_planner._text import Message, Names


def replan(arguments: argparse.Namespace) -> int:
    if arguments.cancelled and not arguments.open_orders:
        raise InputError([Fault(Message("--cancelled needs --open-orders."))])
    options = options_of(arguments)
    saved, reading = _read_month(arguments, options)
    plan = require_plan(saved, arguments.files[0])

    # The floor, and what has been made, come from the month as it was planned.
    expected = expected_actuals(arguments.today, saved.problem, plan, arguments.date_order)
    problem = with_flags(replace(reading.problem, actuals=expected), arguments)
    problem = after_recount(problem, dict(expected.made))

    start, changes = plan, None
    if arguments.open_orders:
        morning = replace(problem, orders=reading.problem.orders)
        rush_orders = problem.orders[len(morning.orders) :]
        open_list = read_open_list(arguments, options, morning, rush_orders)
        update = apply_list(morning, plan, open_list)
        problem, start, changes = update.problem, update.plan, open_list.changes
        console.tell(*update.notices)
    if faults := find_faults(problem):
        raise InputError(replace(fault, places=()) for fault in faults)
    require_legal_pins(problem, reading)
    already_told = () if arguments.open_orders else reading.notices
    console.tell(*(notice for notice in horizon_notices(problem) if notice not in already_told))
    if arguments.output:
        check_output(arguments.output, overwrite=arguments.overwrite)

    with searching(arguments) as search:
        result = search(problem, DEFAULT_METHOD, start=start, keep_plan=not arguments.afresh)
        return deliver(result, _report(result, plan, changes, as_json=arguments.json), arguments)


def _read_month(arguments: argparse.Namespace, options: ReadOptions) -> tuple[Reading, Reading]:
    """The saved plan alone, and with the tables of any later files."""
    # A sheet or a column that the flags name is the order list's, never the saved plan's.
    plain = ReadOptions(date_order=options.date_order, settings=options.settings)
    saved = reading = read(arguments.files[:1], plain, quietly=True)
    if len(arguments.files) > 1:
        reading = read(arguments.files, plain if arguments.open_orders else options, quietly=True)
    if reading.problem.start_date != saved.problem.start_date:
        raise InputError([Fault(Message("A later file has another start date than the saved plan."))])
    if arguments.open_orders:
        console.tell(*notices_of_the_file(reading.notices, reading.problem))
    else:
        console.tell(*reading.notices, *_open_list_advice(saved.problem, reading.problem))
    return saved, reading


def _open_list_advice(saved: Problem, replaced: Problem) -> list[Message]:
    """A plain file is the whole order book, which is wrong for one that leaves out what has shipped."""
    quantities = {order.name: order.quantity for order in replaced.orders}
    reduced = tuple(order.name for order in saved.orders if quantities.get(order.name, 0) < order.quantity)
    if not reduced:
        return []
    advice = Message(
        "These orders have shrunk or gone, and the pieces made for them will serve others: {orders}. "
        "If they were delivered, give the file with --open-orders.",
        orders=Names(reduced),
    )
    return [advice]


def _report(
    result: Result, old_plan: Plan, changes: tuple[OrderChange, ...] | None, *, as_json: bool
) -> list[str]:
    """`changes` is None if no list was given."""
    moved = differences(old_plan, result.plan)
    if as_json:
        data = {**result_json(result), "moved": moved_json(result.problem, moved)}
        if changes is not None:
            data["order_changes"] = [change_json(change) for change in changes]
        return json_lines(data)
    orders = [] if changes is None else change_lines(changes, result.problem)
    return [*result_summary(result), *orders, *move_lines(result.problem, moved)]
