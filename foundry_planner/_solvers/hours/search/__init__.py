"""Finds hour plans by simulated annealing over rows of lots.

`kernel` is the inner loop, and `native` compiles it. The rest prepares its work and shares out the time.
"""

from foundry_planner._solvers.hours.search.compiling import compiled_kernel
from foundry_planner._solvers.hours.search.mending import repair
from foundry_planner._solvers.hours.search.starting import first_plan
from foundry_planner._solvers.hours.search.strategy import find_complete, search

__all__ = ["compiled_kernel", "find_complete", "first_plan", "repair", "search"]
