from foundry_planner._solvers.best import BEST
from foundry_planner._solvers.control import Control


def find_complete(control: Control) -> None:
    BEST.run(control)
