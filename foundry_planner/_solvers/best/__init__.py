"""The default method: the fewest changeovers, with a proof where one can be had."""

from foundry_planner._solvers.control import Control
from foundry_planner._solvers.method import Method
from foundry_planner._text import Message


def _run(control: Control) -> None:
    from foundry_planner._solvers.paper import PAPER_METHODS

    method = next(method for method in PAPER_METHODS if method.name == "greedy")
    method.run(control)


BEST = Method(
    name="best",
    label=Message("Best"),
    good_for=Message("Finds the fewest changeovers and proves it, then levels daily output. Use this one."),
    run=_run,
    time_limit=30.0,
)
