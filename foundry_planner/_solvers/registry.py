"""Every method, in the order in which they are offered."""

from foundry_planner._solvers.days.best import BEST
from foundry_planner._solvers.days.paper import PAPER_METHODS
from foundry_planner._solvers.method import Method

METHODS: dict[str, Method] = {method.name: method for method in (BEST, *PAPER_METHODS)}
DEFAULT_METHOD = BEST.name
