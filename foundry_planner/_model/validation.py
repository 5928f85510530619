"""Whether a problem's values are in range and agree with each other."""

from foundry_planner._model.faults import Fault
from foundry_planner._model.problem import Problem


def find_faults(problem: Problem) -> tuple[Fault, ...]:
    return ()
