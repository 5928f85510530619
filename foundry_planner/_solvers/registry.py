"""Every method, in the order in which they are offered."""

from foundry_planner._solvers.best import BEST
from foundry_planner._solvers.method import Method
from foundry_planner._solvers.paper import PAPER_METHODS

METHODS: dict[str, Method] = {method.name: method for method in (BEST, *PAPER_METHODS)}
DEFAULT_METHOD = BEST.name
