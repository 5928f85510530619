"""Refusing pins that no plan can hold. That takes a solver, so it is no part of reading a file."""

from foundry_planner._files.reading import Reading
from foundry_planner._model.faults import InputError
from foundry_planner._model.problem import Problem
from foundry_planner._solvers.engine import engine_for


def require_legal_pins(problem: Problem, reading: Reading) -> None:
    """Raises InputError with the cells that the pins were read from."""
    try:
        engine_for(problem).check_pins(problem)
    except InputError as error:
        raise InputError(map(reading.locate, error.faults)) from error
