"""Boundary-point search for constrained pseudo-Boolean optimisation, after I. S. Masich (2006).

It maximises a monotone function of bits under constraints that it can only evaluate. State a
`Problem`, pick a scheme (`primal` or `dual`) and a rule for choosing the next bit.
"""

from foundry_planner.search._adaptive import Adaptive
from foundry_planner.search._genetic import genetic
from foundry_planner.search._greedy import Greedy
from foundry_planner.search._modified import Modified
from foundry_planner.search._problem import BatchProblem, Problem, by_objective, by_ratio, penalized
from foundry_planner.search._random import Random
from foundry_planner.search._result import Result
from foundry_planner.search._schemes import dual, primal
from foundry_planner.search._walk import Walk

__all__ = [
    "Adaptive",
    "BatchProblem",
    "Greedy",
    "Modified",
    "Problem",
    "Random",
    "Result",
    "Walk",
    "by_objective",
    "by_ratio",
    "dual",
    "genetic",
    "penalized",
    "primal",
]
