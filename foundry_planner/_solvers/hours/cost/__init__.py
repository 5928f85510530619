"""Makes plans cheaper with linear and integer programs, and bounds their cost.

`retiming` gives a plan's lots their best times and quantities. `resequencing` chooses the lots anew.
"""

from foundry_planner._solvers.hours.control import Control

__all__ = ["find_cheapest"]


def find_cheapest(control: Control) -> None:
    """Improves the best plan, whoever found it. HiGHS may be slow to stop, so this is for a child process."""
    from foundry_planner._solvers.hours.cost.economising import economise

    economise(control)
