"""solve, check, inspect and template."""

import argparse
import time
from dataclasses import replace

from foundry_planner._cli import console
from foundry_planner._cli.canonical import problem_json
from foundry_planner._cli.console import ExitCode
from foundry_planner._cli.inputs import read, require_legal_pins, require_plan
from foundry_planner._cli.result_json import json_lines, result_json
from foundry_planner._cli.searching import deliver, searching
from foundry_planner._cli.summary import problem_summary, result_summary
from foundry_planner._files.reading import Reading, ReadOptions
from foundry_planner._files.writing import check_output, write_template
from foundry_planner._model.days.month import month_of
from foundry_planner._model.evaluation import evaluate
from foundry_planner._model.plan import Plan, days_of_plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result, Status
from foundry_planner._solvers.days.bound import least_changeovers
from foundry_planner._solvers.days.diagnosis import explain, impossibilities
from foundry_planner._text import tr


def solve(arguments: argparse.Namespace) -> int:
    reading = _read(arguments)
    problem = reading.problem if arguments.alpha is None else replace(reading.problem, alpha=arguments.alpha)
    if arguments.output:
        check_output(arguments.output, overwrite=arguments.overwrite)
    with searching(arguments) as search:
        result = search(problem, arguments.algorithm, start=reading.plan, **arguments.parameters)
        return deliver(result, _lines(result, arguments), arguments)


def check(arguments: argparse.Namespace) -> int:
    reading = _read(arguments)
    result = _judged(reading.problem, require_plan(reading, arguments.files[0]))
    console.answer(*_lines(result, arguments))
    return ExitCode.GOOD if result.evaluation.complete else ExitCode.INCOMPLETE


def inspect(arguments: argparse.Namespace) -> int:
    problem = _read(arguments).problem
    if arguments.json:
        console.answer(*json_lines(problem_json(problem)))
    else:
        console.answer(*problem_summary(problem, impossibilities(problem)))
    return ExitCode.GOOD


def template(arguments: argparse.Namespace) -> int:
    write_template(arguments.output, overwrite=arguments.overwrite)
    console.tell(tr("Saved {file}.", file=arguments.output))
    return ExitCode.GOOD


def _read(arguments: argparse.Namespace) -> Reading:
    reading = read(arguments.files, ReadOptions(date_order=arguments.date_order))
    require_legal_pins(reading.problem, reading)
    return reading


def _lines(result: Result, arguments: argparse.Namespace) -> list[str]:
    return json_lines(result_json(result)) if arguments.json else result_summary(result)


def _judged(problem: Problem, plan: Plan) -> Result:
    """With only what can be proven on the spot."""
    began = time.perf_counter()
    if impossibilities(problem):
        result = Result(problem=problem, plan=plan, proven_infeasible=True)
    else:
        past = evaluate(problem, days_of_plan(plan, 1, problem.today - 1)).changeovers
        result = Result(problem=problem, plan=plan, lower_bound=past + least_changeovers(month_of(problem)))
    reasons = explain(result)
    seconds = time.perf_counter() - began
    proof = seconds if result.status is Status.OPTIMAL else None
    return replace(result, reasons=reasons, seconds=seconds, seconds_to_proof=proof)
