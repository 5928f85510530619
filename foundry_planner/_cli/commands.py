"""solve, check and inspect."""

import argparse
import time
from dataclasses import replace

from foundry_planner._cli import console
from foundry_planner._cli.canonical import problem_json
from foundry_planner._cli.console import ExitCode
from foundry_planner._cli.inputs import options_of, read, require_plan
from foundry_planner._cli.pins import require_legal_pins
from foundry_planner._cli.problem_summary import problem_summary
from foundry_planner._cli.result_json import json_lines, result_json
from foundry_planner._cli.searching import deliver, searching
from foundry_planner._cli.summary import result_summary
from foundry_planner._files.reading import Reading
from foundry_planner._files.writing import check_output
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result, Status
from foundry_planner._solvers.engine import engine_for
from foundry_planner._solvers.judge import judge


def solve(arguments: argparse.Namespace) -> int:
    reading = _read(arguments)
    require_legal_pins(reading.problem, reading)
    problem = reading.problem if arguments.alpha is None else replace(reading.problem, alpha=arguments.alpha)
    if arguments.output:
        check_output(arguments.output, overwrite=arguments.overwrite)
    with searching(arguments) as search:
        result = search(problem, arguments.algorithm, start=reading.plan, **arguments.parameters)
        return deliver(result, _lines(result, arguments), arguments)


def check(arguments: argparse.Namespace) -> int:
    reading = _read(arguments)
    require_legal_pins(reading.problem, reading)
    result = _timed_judgement(reading.problem, require_plan(reading, arguments.files[0]))
    console.answer(*_lines(result, arguments))
    return ExitCode.GOOD if result.evaluation.complete else ExitCode.INCOMPLETE


def inspect(arguments: argparse.Namespace) -> int:
    reading = _read(arguments)
    problem = reading.problem
    require_legal_pins(problem, reading)
    if arguments.json:
        console.answer(*json_lines(problem_json(problem)))
    else:
        console.answer(*problem_summary(problem, engine_for(problem).impossibilities(problem)))
    return ExitCode.GOOD


def _read(arguments: argparse.Namespace) -> Reading:
    return read(arguments.files, options_of(arguments))


def _lines(result: Result, arguments: argparse.Namespace) -> list[str]:
    return json_lines(result_json(result)) if arguments.json else result_summary(result)


def _timed_judgement(problem: Problem, plan: Plan) -> Result:
    began = time.perf_counter()
    result = judge(problem, plan)
    seconds = time.perf_counter() - began
    seconds_to_proof = seconds if result.status is Status.OPTIMAL else None
    return replace(result, seconds=seconds, seconds_to_proof=seconds_to_proof)
